"""The HTML reports and their spreadsheets."""

import base64
import re
from xml.etree import ElementTree

import pytest
from kit import EAST, NORTH, box, column, degrees, layer, line, result_of, run, street, words
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

HOSTILE = "<script>alert('{x} $a$ [% 1 %]')</script>"


@pytest.fixture
def report(tmp_path):
    return tmp_path / "report.html"


def sheets(path):
    """Each sheet's rows."""
    book = ogr.Open(str(path))
    return {
        sheet.GetName(): [row.items() for row in sheet] for sheet in map(book.GetLayer, range(book.GetLayerCount()))
    }


@pytest.mark.parametrize(
    ("tool", "settings", "expected"),
    [
        ("fewestsites", {}, ["Open 3 new collection sites", "Today, 17 % do", "proven optimal"]),
        (
            "maxcoverage",
            {"COUNT": 1},
            ["Who is still left out", "The sites do not serve 2 homes", "No open site is in reach"],
        ),
        ("capacitatedcoverage", {"COUNT": 1, "CAPACITY": 2, "INNER_RADII": 50}, ["Fill", "within 50 m"]),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None}, ["the average trip to a site is"]),
        ("coveringtour", {"COUNT": 2}, ["the truck's round", "Stop"]),
        ("evaluateplan", {}, ["Today, 17 % of homes", "Coverage by distance"]),
        ("comparescenarios", {"COUNTS": "0-4"}, ["What further sites achieve", "Hamming", "After 3 sites"]),
        ("comparescenarios", {"MODEL": 4, "COUNTS": 2, "BETAS": "0, 1"}, ["Coverage against the round"]),
        ("underservedregions", {}, ["Where a site is needed first", "can still be close to a site"]),
    ],
)
def test_a_report_is_one_offline_page_in_plain_words_where_names_stay_text(tool, settings, expected, report):
    layers = {
        "EXISTING": layer(HOSTILE, [2010], name=[HOSTILE]),
        "STUDY_AREA": layer("Town", [box(-50, -100, 2100, 100)]),
    }
    run(tool, {**street(), **layers, "CANDIDATE_ID": None}, **settings, PLAN_NAME=HOSTILE, REPORT=report)
    text, markup = words(report), report.read_text(encoding="utf-8")
    assert [phrase for phrase in [*expected, HOSTILE, "settings and data"] if phrase not in text] == []
    assert re.findall(r"(?i:demand point)|\b[A-Z_]{5,}\b", text) == []
    assert '<img src="data:image/png' in markup
    for chart in re.findall(r"data:image/svg\+xml;base64,([^\"]+)", markup):
        assert ElementTree.fromstring(base64.b64decode(chart)).findall("{*}polyline")
    assert "base64,UEs" not in markup, "it holds a workbook"


def test_a_report_needs_no_geometry(report):
    tables = {
        "DEMAND": layer("Homes", n=[1]),
        "CANDIDATES": layer("Plots", n=[1]),
        "COST_TABLE": layer("Costs", demand_id=[1], site_id=[1], cost=[3]),
    }
    run("fewestsites", tables, REPORT=report)
    assert "Open 1 new collection site" in words(report)


def test_page_one_tells_the_place_the_gain_and_who_is_left_out_and_page_two_what_was_imposed(report):
    streets = layer("Streets", [line((0, 5), (2100, 5))], name=["Long Road"], osm_id=["1"])
    what_ifs = {"BANNED": "code = 'b'", "REQUIRED": "code = 'c'", "COUNT": 1, "MAP_STREETS": streets}
    names = {"PLACE_NAME": "Ashby", "PLAN_NAME": "Option B", "CREDIT": "Ashby Council"}
    run("maxcoverage", street(), EXISTING=layer("Today", [20]), WEIGHT="people", **what_ifs, **names, REPORT=report)
    first, rest = " ".join(words(report).split()).split("Who gains")
    for phrase in (
        "Ashby · Option B",
        "38 % of residents have a site within 100 m in a straight line. Today, 14 % do",
        "The plan newly serves 5 residents in 1 home.",
        "A, around Long Road",
        "Data: Ashby Council; © OpenStreetMap contributors.",
    ):
        assert phrase in first
    assert "Required (1): 1 · Long Road (c). Banned (1): Long Road (b)." in rest


@pytest.mark.parametrize(
    ("settings", "word"),
    [
        ({"WEIGHT": "waste_kg"}, "units of “waste_kg”"),
        ({"WEIGHT": "waste_kg", "WEIGHT_WORD": "kilograms"}, "kilograms"),
    ],
)
def test_a_weight_that_is_no_people_is_not_called_residents(settings, word, report):
    run("fewestsites", street(), DEMAND=layer("Homes", [0], waste_kg=[3]), **settings, REPORT=report)
    assert f"100 % of {word} have a site" in words(report)
    assert "resident" not in words(report)


def test_the_caveats_are_on_page_one_without_their_advice(report):
    run("fewestsites", street(), NETWORK=layer("Roads", [line((0, 0), (700, 0))]), REPORT=report)
    first = words(report).split("Who is still left out")[0]
    assert "no way to a usable street" in first
    assert "Raise" not in first, "advice is for the planner"


def test_long_lists_are_cut_short_and_whole_in_the_spreadsheet(report):
    places = [(300 * (n % 15), 300 * (n // 15)) for n in range(150)]
    town = {"DEMAND": layer("Homes", places), "CANDIDATES": layer("Plots", places, name=["=1+1"] * 150), "RADIUS": 50}
    found = run("maxcoverage", town, COUNT=140, REPORT=report, SPREADSHEET=report.with_name("lists.xlsx"))
    lists = sheets(found["SPREADSHEET"])
    assert "Only the first 120 of 140 are listed here" in words(report)
    assert {title: len(rows) for title, rows in lists.items()} == {
        "New sites": 140,
        "Homes left out": 10,
        "Homes served": 140,
    }
    assert [row["Number"] for row in lists["New sites"]] == list(range(1, 141))
    assert lists["New sites"][0]["name"] == "=1+1"
    assert round(lists["New sites"][0]["Latitude"]) == 52
    assert found["SPREADSHEET"].endswith("lists.xlsx")


def test_districts_and_sites_go_by_the_fields_that_tell_them_apart_and_the_map_shows_the_homes(report):
    districts = layer(
        "Districts",
        [box(-50, -50, 250, 50), box(250, -50, 2100, 50)],
        KAB_NAME=["NORTH"] * 2,
        KEC_NAME=["Ashby", "Brill"],
    )
    sites = layer("Sites", [20, 690, 40_000], STATIONNAME=["Mill Gate", "Dock Side", "Far Hill"], alias=["x", "y", "z"])
    given = {"DEMAND": street()["DEMAND"], "EXISTING": sites, "DISTRICTS": districts, "REPORT": report}
    found = run("evaluateplan", given)
    assert [name in words(report) for name in ("Ashby", "Brill", "NORTH", "Mill Gate")] == [True, True, False, True]
    assert column(found["SITES"], "label") == ["Mill Gate", "Dock Side", "Far Hill"]
    land = result_of("evaluateplan", given).geography
    assert 700 < land.box[2] - land.box[0] < 900
    assert [(box[0] + box[2]) / 2 - EAST for box, _ in land.insets] == pytest.approx([2000])
    assert land.unseen == 0
    extent = f"{EAST},{EAST + 400},{NORTH - 200},{NORTH + 200} [EPSG:25833]"
    land = result_of("evaluateplan", given, MAP_EXTENT=extent).geography
    assert land.box == pytest.approx([EAST, NORTH - 200, EAST + 400, NORTH + 200])
    assert land.unseen == 2
    found = run("evaluateplan", given, DISTRICT_NAME="KAB_NAME", EXISTING_NAME="alias")
    assert "NORTH (2)" in words(report)
    assert column(found["SITES"], "label") == ["x", "y", "z"]


def test_data_in_degrees_is_mapped_in_true_metres():
    homes = degrees((12.50, 55.70), (12.52, 55.70), (12.50, 55.71), (12.52, 55.71))
    paper = result_of("fewestsites", DEMAND=homes, CANDIDATES=homes).paper
    assert QgsCoordinateReferenceSystem.fromWkt(paper.crs).authid() == "EPSG:32633"


def test_the_worst_regions_are_counted_among_all(report):
    given = {"STUDY_AREA": layer("Town", [box(0, 0, 2000, 1500)]), "EXISTING": layer("Today", [(100, 100)])}
    count = run("underservedregions", given, REPORT=report)["REGION_COUNT"]
    assert f"The 10 worst of {count} regions with no site." in words(report)
    found = run("underservedregions", given, COUNT=3, REPORT=report)
    assert found["REGION_COUNT"] == 3
    assert found["SUMMARY"].splitlines()[0] == f"The 3 worst of {count} regions with no site."
    assert f"The 3 worst of {count} regions with no site." in words(report)
