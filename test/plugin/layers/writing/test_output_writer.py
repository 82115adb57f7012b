"""Outputs in each kind of file."""

import csv
import json

import pytest
from kit import TEMPORARY, column, degrees, layer, opened, refusal, run, saved, street


def test_layers_of_one_geopackage_as_outputs(tmp_path):
    found = run(
        "fewestsites",
        street(),
        **{name: f"{tmp_path}/plan.gpkg|layername={name.lower()}" for name in ("SITES", "ASSIGNMENTS")},
    )
    assert opened(found["SITES"]).labelsEnabled()
    assert opened(found["ASSIGNMENTS"]).featureCount() == 6


def test_text_never_becomes_a_formula_in_a_spreadsheet(tmp_path):
    plots = layer("Plots", [90, 250, 650], code=["=SUM(A1)", "@b", "-c"], **{"+name": ["x", "-1", "y"]})
    table = run("costmatrix", street(), CANDIDATES=plots, OUTPUT=tmp_path / "costs.csv")["OUTPUT"]
    found = run(
        "fewestsites", street(), CANDIDATES=plots, COST_TABLE=table, SITES=tmp_path / "sites.csv", LINES=TEMPORARY
    )
    header, *rows = csv.reader((tmp_path / "sites.csv").read_text(encoding="utf-8").splitlines())
    assert (header[-1]) == ("'+name")
    assert ([row[0] for row in rows]) == (["'=SUM(A1)", "'@b", "'-c"])
    assert rows[1][-1] == "-1"
    assert column(found["LINES"], "site_id")[0] == "=SUM(A1)"


def with_properties(path, **properties):
    point = {"type": "Point", "coordinates": [15, 52]}
    return saved(path, json.dumps({"type": "Feature", "properties": properties, "geometry": point}))


@pytest.mark.parametrize("suffix", ["", "gpkg", "geojson", "shp", "csv", "xlsx"])
@pytest.mark.parametrize("beside_candidates", [False, True])
def test_objects_and_lists_are_kept_as_json(suffix, beside_candidates, tmp_path):
    nested = {"bins": {"grün": 2, "lids": [1, None]}, "takes": ["glass", "cans"], "litres": [240, 1100]}
    given = {"DEMAND": degrees((15, 52)), "EXISTING": with_properties(tmp_path / "today.geojson", **nested)}
    given["SITES"] = tmp_path / f"sites.{suffix}" if suffix else TEMPORARY
    plots = with_properties(tmp_path / "plots.geojson", takes=7, name="far") if beside_candidates else None
    sites = run("maxcoverage" if plots else "evaluateplan", given, CANDIDATES=plots, COUNT=1)["SITES"]
    kept = {name: column(sites, name)[-1] for name in nested}
    assert {name: json.loads(cell) if isinstance(cell, str) else cell for name, cell in kept.items()} == nested


def test_a_shapefile_says_which_texts_it_cuts(tmp_path):
    today = with_properties(tmp_path / "today.geojson", notes=["é" * 200])
    found = run("evaluateplan", DEMAND=degrees((15, 52)), EXISTING=today, SITES=tmp_path / "sites.shp")
    assert (column(found["SITES"], "notes")) == (['["' + "é" * 126])
    assert "cuts long texts short (in notes)" in found["log"]


@pytest.mark.parametrize("suffix", ["shp", "dbf", "sqlite"])
def test_a_table_in_a_format_for_geometry(suffix, tmp_path):
    table = run("costmatrix", street(), OUTPUT=tmp_path / f"Costs.{suffix}")["OUTPUT"]
    assert sorted(column(table, "cost")) == pytest.approx([40, 50, 50, 70, 90, 90])


def test_a_table_leaves_no_geometry_of_the_shapefile_that_it_replaces(tmp_path):
    sites = run("fewestsites", street(), SITES=tmp_path / "out.shp")["SITES"]
    assert "would overwrite" in refusal("costmatrix", street(), CANDIDATES=sites, OUTPUT=tmp_path / "out.dbf")
    table = run("costmatrix", street(), OUTPUT=sites)["OUTPUT"]
    assert table == str(tmp_path / "out.dbf")
    assert not opened(table).isSpatial()
    assert list(tmp_path.glob("*.sh?")) == []


def test_a_format_that_cannot_hold_the_output_is_not_blamed_on_the_disk(tmp_path):
    message = refusal("costmatrix", street(), OUTPUT=tmp_path / "costs.gpx").replace(str(tmp_path), "")
    assert "another format" in message
    assert "disk" not in message
