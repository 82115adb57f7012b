"""Outputs in each kind of file."""

import csv

from kit import TEMPORARY, column, layer, opened, run, street


def test_layers_of_one_geopackage_as_outputs(tmp_path):
    found = run(
        "fewestsites",
        street(),
        **{name: f"{tmp_path}/plan.gpkg|layername={name.lower()}" for name in ("SITES", "ASSIGNMENTS")},
    )
    assert (opened(found["SITES"]).labelsEnabled(), opened(found["ASSIGNMENTS"]).featureCount()) == (True, 6)


def test_text_never_becomes_a_formula_in_a_spreadsheet(tmp_path):
    plots = layer("Plots", [90, 250, 650], code=["=SUM(A1)", "@b", "-c"], **{"+name": ["x", "-1", "y"]})
    table = run("costmatrix", street(), CANDIDATES=plots, OUTPUT=tmp_path / "costs.csv")["OUTPUT"]
    found = run(
        "fewestsites", street(), CANDIDATES=plots, COST_TABLE=table, SITES=tmp_path / "sites.csv", LINES=TEMPORARY
    )
    header, *rows = csv.reader((tmp_path / "sites.csv").read_text(encoding="utf-8").splitlines())
    assert (header[-1], [row[0] for row in rows], rows[1][-1]) == ("'+name", ["'=SUM(A1)", "'@b", "'-c"], "-1")
    assert column(found["LINES"], "site_id")[0] == "=SUM(A1)"
