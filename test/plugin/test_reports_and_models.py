"""The HTML reports, and the example models."""

import html
import re

import pytest
from dropsite.algorithms.examples import example_files
from kit import box, column, headless, layer, run, street
from qgis.core import QgsApplication

HOSTILE = "<script>alert('{x} $a$ [% 1 %]')</script>"


def words(path):
    page = path.read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|(src|href)=\"(?!data:)", page)
    return html.unescape(re.sub(r"<[^>]+>", " ", page)).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("tool", "settings", "expected"),
    [
        (
            "fewestsites",
            {},
            ["With 3 new sites, 100 % of the demand is served within 100 m", "Before and after", "proven optimal"],
        ),
        ("maxcoverage", {"COUNT": 1}, ["Who is left out", "no open site is in reach: 2 demand points"]),
        ("capacitatedcoverage", {"COUNT": 1, "CAPACITY": 2, "INNER_RADII": 50}, ["Filled", "Served within 50 m"]),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None}, ["100 % of the demand is served."]),
        ("coveringtour", {"COUNT": 2}, ["the truck's round", "Stop"]),
        ("evaluateplan", {}, ["Today's 1 site serves 16.7 %", "Coverage by distance"]),
        ("comparescenarios", {"COUNTS": "0-4"}, ["What more sites buy", "Hamming", "stop paying after 3"]),
        ("comparescenarios", {"MODEL": 4, "COUNTS": 2, "BETAS": "0, 1"}, ["Coverage against the round"]),
        ("underservedregions", {}, ["Where a site is needed first"]),
    ],
)
def test_a_report_is_one_offline_page_in_which_names_stay_text(tool, settings, expected, tmp_path):
    layers = {
        "EXISTING": layer(HOSTILE, [2010], name=[HOSTILE]),
        "STUDY_AREA": layer("Town", [box(-50, -100, 2100, 100)]),
    }
    run(tool, {**street(), **layers, "CANDIDATE_ID": None}, **settings, REPORT=tmp_path / "report.html")
    text = words(tmp_path / "report.html")
    assert [phrase for phrase in [*expected, HOSTILE, "Settings"] if phrase not in text] == []
    assert "data:image/png" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_report_needs_no_geometry(tmp_path):
    tables = {
        "DEMAND": layer("Homes", n=[1]),
        "CANDIDATES": layer("Plots", n=[1]),
        "COST_TABLE": layer("Costs", demand_id=[1], site_id=[1], cost=[3]),
    }
    run("fewestsites", tables, REPORT=tmp_path / "report.html")
    assert "With 1 new site" in words(tmp_path / "report.html")


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_each_example_model_is_in_the_toolbox_and_runs(path, town, tmp_path):
    model = QgsApplication.processingRegistry().algorithmById(f"dropsite:{path.stem}")
    assert model.validate() == (True, [])
    layers = {
        "BUILDINGS": town["buildings"],
        "DEMAND": town["buildings"],
        "EXISTING": town["containers"],
        "STUDY_AREA": town["districts"],
    }
    found = run(path.stem, layers, COUNT=3, RADIUS=150, **{"plan:Sites": tmp_path / "sites.gpkg"})
    assert column(found["plan:Sites"], "role").count("new") == 3


def test_maumere_from_buildings_alone(data, tmp_path):
    outputs = {"plan:Sites": tmp_path / "sites.gpkg", "plan:Report": tmp_path / "report.html"}
    headless("buildingstoplan", BUILDINGS=f"{data}/towns/maumere_2012.gpkg|layername=buildings", **outputs)
    assert "With 10 new sites" in words(tmp_path / "report.html")
