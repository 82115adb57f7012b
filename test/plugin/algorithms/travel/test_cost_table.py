"""Cost tables."""

import pytest
from kit import column, layer, refusal, run, street


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_cost_table_gives_the_same_plan(town, tmp_path, suffix):
    layers = {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "EXISTING": town["containers"]}
    table = run("costmatrix", layers, NETWORK=town["streets"], RADIUS=260, OUTPUT=tmp_path / f"costs.{suffix}")[
        "OUTPUT"
    ]
    direct, read_back = (
        run("maxcoverage", layers, RADIUS=250, COUNT=4, **way)
        for way in ({"NETWORK": town["streets"]}, {"COST_TABLE": table})
    )
    assert column(direct["ASSIGNMENTS"], "site_id") == column(read_back["ASSIGNMENTS"], "site_id")


@pytest.mark.parametrize(
    ("names", "unit", "used"),
    [
        (("origin_id", "destination_id", "total_cost", "network_cost"), 0, "total_cost"),
        (("FROM_ID", "TO_ID", "DIST_KM", "DURATION_H"), 0, "DIST_KM"),
        (("FROM_ID", "TO_ID", "DURATION_H", "DIST_KM"), 1, "DURATION_H"),
        (("source", "target", "distance", "duration"), 0, "distance"),
        (("source", "target", "duration", "distance"), 1, "duration"),
        (("InputID", "TargetID", "Distance", "note"), 0, "Distance"),
        (("origin_id", "destinatio", "total_cost", "network_co"), 0, "total_cost"),
    ],
)
def test_other_tools_tables_are_recognised(names, unit, used):
    table = layer("Costs", **dict(zip(names, (["1", "2", "2"], [7.0, 7.0, 8.0], [3.0, None, 0.0], [99.0] * 3))))
    found = run(
        "fewestsites",
        DEMAND=layer("Homes", n=[1, 2, 3]),
        CANDIDATES=layer("Plots", n=["007", "8"]),
        CANDIDATE_ID="n",
        COST_TABLE=table,
        UNIT=unit,
        RADIUS=180 if used == "DURATION_H" else 3,
    )
    assert column(found["ASSIGNMENTS"], "site_id") == ["007", "8", None]
    assert f"at the cost in “{used}”" in found["log"]


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"von": [1], "nach": ["a"], "weg": [1]}, "Set FROM_FIELD to one of: von, nach, weg"),
        ({"demand_id": [1], "site_id": ["z"], "cost": [1]}, "none of its ids (z) is in Plots"),
        ({"demand_id": [1], "site_id": ["a"], "cost": [-1]}, "“cost” is negative in 1 feature"),
    ],
)
def test_a_bad_cost_table(columns, words):
    assert words in refusal("fewestsites", street(), COST_TABLE=layer("Costs", **columns))
