"""The reference data as parameters."""

from kit import ROOT

PAPERS = ROOT / "test" / "papers"


def town_layers(data, name, demand="buildings"):
    path = data / "towns" / f"{name}.gpkg"
    return {"DEMAND": f"{path}|layername={demand}", "CANDIDATES": f"{path}|layername=candidates"}


def paper(name):
    files = {"DEMAND": "demand", "CANDIDATES": "candidates", "COST_TABLE": "costs"}
    return {
        "DEMAND_ID": "id",
        "CANDIDATE_ID": "id",
        **{key: PAPERS / name / f"{file}.csv" for key, file in files.items()},
    }


def san_francisco(data):
    folder = data / "san_francisco"
    files = {
        "DEMAND": folder / "tracts.csv",
        "CANDIDATES": folder / "stores.csv",
        "COST_TABLE": folder / "distances.csv",
    }
    fields = {"FROM_FIELD": "DestinationName", "TO_FIELD": "name", "COST_FIELD": "distance"}
    return {**files, **fields, "DEMAND_ID": "NAME", "CANDIDATE_ID": "NAME", "WEIGHT": "POP2000"}
