"""Today's list: rows that are one site, candidates that are such a site, and materials."""

import processing
import pytest
from kit import EAST, NORTH, TEMPORARY, box, column, layer, refusal, run, street


def stations():
    """Paper and two of glass at candidate a; paper at c."""
    return layer(
        "Bins",
        [90, 650, 90, 90],
        tag=["p1", "p2", "g1", "g2"],
        takes=["paper", "paper", "glass", "Glass"],
        litres=[None, 9, 2, 3],
    )


def glass():
    return {**street(), "EXISTING": stations(), "EXISTING_ID": "tag", "MATERIALS": "takes", "MATERIAL": "glass"}


def roles(found):
    return dict(zip(column(found["SITES"], "site_id"), column(found["SITES"], "role")))


def reprojected(source, crs):
    return processing.run("native:reprojectlayer", {"INPUT": source, "TARGET_CRS": crs, "OUTPUT": TEMPORARY})["OUTPUT"]


def test_rows_on_one_spot_are_one_site():
    given = {"DEMAND": street()["DEMAND"], "EXISTING": stations(), "CAPACITY": "coalesce(litres, 1)", "RADIUS": 100}
    found = run("evaluateplan", given, MATERIALS="takes")
    assert [column(found["SITES"], name) for name in ("site_id", "capacity", "sole", "takes", "merged_ids")] == [
        [1, 2],
        [6, 9],
        [3, 1],
        ["paper;glass", "paper"],
        ["1, 3, 4", None],
    ]
    assert "4 rows make 2 sites" in found["log"]
    assert found["log"].doubts == []
    assert column(run("evaluateplan", given, MERGE_WITHIN=-1)["SITES"], "capacity") == [1, 9, 2, 3]


def test_a_glass_site_has_its_first_rows_id_and_its_glass_rows_capacity():
    found = run("evaluateplan", glass(), CANDIDATES=None, CAPACITY="litres")
    assert [column(found["SITES"], name) for name in ("site_id", "capacity", "litres")] == [["p1"], [5], [5]]
    assert found["COVERED"] == 3
    assert found["SUMMARY"].splitlines()[0] == "There is 1 site today (glass)."


@pytest.mark.parametrize("crs", ["EPSG:25833", "EPSG:4326", "EPSG:3857"])
def test_chains_of_rows_within_ground_metres(crs):
    rows = layer("Bins", [0, 18, 9, 29, 500, 509, 518, 527])
    found = run("evaluateplan", DEMAND=reprojected(rows, crs), EXISTING=rows, MERGE_WITHIN=10, CAPACITY=1)
    assert column(found["SITES"], "site_id") == [1, 4, 5]
    assert column(found["SITES"], "capacity") == [3, 1, 4]
    assert ["27 m long, which begin at 1 feature (id 5)" in warning for warning in found["log"].doubts] == [True]


def test_only_the_rows_of_one_site_may_share_an_id():
    given = {"DEMAND": street()["DEMAND"], "EXISTING": layer("Bins", [0, 3], hub=["h", "h"]), "EXISTING_ID": "hub"}
    assert "raise MERGE_WITHIN" in refusal("evaluateplan", given)
    assert column(run("evaluateplan", given, MERGE_WITHIN=3)["SITES"], "site_id") == ["h"]


def test_degrees_with_no_crs_are_not_merged_as_metres():
    found = run(
        "evaluateplan",
        DEMAND=layer("Homes", n=[1]),
        EXISTING=layer("Bins", ["POINT(9.51 47.1)", "POINT(9.52 47.1)"], crs=""),
        COST_TABLE=layer("Costs", demand_id=[1, 1], site_id=[1, 2], cost=[5, 6]),
    )
    assert column(found["SITES"], "site_id") == [1, 2]


@pytest.mark.parametrize(
    ("tool", "settings"),
    [
        ("fewestsites", {}),
        ("maxcoverage", {"COUNT": 3}),
        ("capacitatedcoverage", {"COUNT": 3, "CAPACITY": 5, "EXISTING_CAPACITY": "litres"}),
        ("shortesttravel", {"COUNT": 3}),
        ("coveringtour", {"COUNT": 2, "REQUIRED": "code = 'a'"}),
        ("comparescenarios", {"COUNTS": 3, "RADII": 100}),
    ],
)
def test_a_candidate_is_the_site_it_lies_on_if_that_takes_the_material(tool, settings):
    assert roles(run(tool, glass(), **settings)) == {"b": "new", "c": "new", "p1": "existing"}


def test_a_table_for_all_materials_serves_each():
    assert set(column(run("costmatrix", glass())["OUTPUT"], "site_id")) == {"b", "c", "p1"}
    found = run("fewestsites", glass(), COST_TABLE=run("costmatrix", glass(), MATERIAL=None)["OUTPUT"])
    assert column(found["ASSIGNMENTS"], "site_id") == ["p1", "p1", "b", "b", "c", None]
    assert found["log"].doubts == []


def test_a_site_answers_to_all_its_ids_in_both_tables():
    walks = layer("Walks", demand_id=[1, 1, 2, 3, 4, 5], site_id=["g1", "p1", "g2", "a", "b", "c"], cost=[7, 8, 9] * 2)
    drives = layer("Drives", from_id=["g1", "b", "b", "c"], to_id=["b", "g2", "c", "a"], cost=[1, 5, 10, 100])
    found = run("coveringtour", glass(), COST_TABLE=walks, COST_UNIT=1, TOUR_COST_TABLE=drives, COUNT=2)
    assert column(found["ASSIGNMENTS"], "cost")[:3] == [7, 9, 7]
    assert found["TOUR_LENGTH"] == 111
    assert "repeat" not in found["log"]
    assert "passed over" not in found["log"]


@pytest.mark.parametrize("crs", ["EPSG:25833", "EPSG:4326"])
def test_a_plot_does_not_open_twice(crs, tmp_path):
    plots = layer("Plots", [box(0, 0, 20, 30), box(900, 0, 920, 30)], holds=[1, 1])
    given = {"DEMAND": reprojected(layer("Homes", [0, 20]), crs), "CANDIDATES": plots, "CAPACITY": "holds", "COUNT": 1}
    first = run("capacitatedcoverage", given, SITES=tmp_path / "first.gpkg")["SITES"]
    again, apart = (run("capacitatedcoverage", given, EXISTING=first, MERGE_WITHIN=within) for within in (None, -1))
    assert [(found["SITE_COUNT"], found["COVERED"]) for found in (again, apart)] == [(0, 1), (1, 2)]


def test_candidates_are_matched_pair_by_pair():
    found = run("fewestsites", street(), EXISTING=layer("Today", [90, 2010], code=["a", "b"]))
    assert roles(found) == {"b": "new", "c": "new", "Ea": "existing", "Eb": "existing"}


@pytest.mark.parametrize(
    ("settings", "opened"),
    [
        ({}, {"a": "new"}),
        ({"REQUIRED": "code = 'c'"}, {"1": "existing"}),
        ({"ADDED_SITES": f"{EAST + 650},{NORTH}"}, {"1": "existing"}),
        ({"BANNED": "code = 'c'", "MAY_CLOSE": 0}, {"1": "existing"}),
    ],
)
def test_rules_for_a_candidate_on_an_existing_site(settings, opened):
    given = {**street(), "EXISTING": layer("Today", [650]), "COUNT": 0, "MAY_CLOSE": 1}
    assert roles(run("maxcoverage", given, **settings)) == opened


@pytest.mark.parametrize(
    "columns",
    [
        {"takes": ["paper", "glass", "tins"]},
        {"glass": ["nee", "ja", "nee"], "paper": ["ja", "nee", "nee"], "tins": ["nee", "nee", "ja"]},
        {"other_tags": [f'"recycling:{name}"=>"yes"' for name in ("paper", "glass", "tins")]},
    ],
)
def test_a_plan_for_a_material_can_be_evaluated_for_it(columns, tmp_path):
    given = {**street(), "EXISTING": layer("Bins", [2000, 2000, 700], **columns), "MATERIALS": list(columns)}
    plan = run("fewestsites", given, MATERIAL="glass", SITES=tmp_path / "plan.gpkg")
    found = run("evaluateplan", given, EXISTING_ID="site_id", EXISTING=plan["SITES"], MATERIAL="glass")
    assert column(found["SITES"], "site_id") == ["a", "b", "c", "1"]
    assert found["COVERED"] == 6


def test_a_known_material_that_no_site_takes(tmp_path):
    bins = layer("Bins", [90, 90], glass=["yes", "yes"], oil=["no", None])
    given = {**street(), "EXISTING": bins, "MATERIALS": ["glass", "oil"], "MATERIAL": "oil", "CAPACITY": 9}
    plan = run("fewestsites", given)
    assert roles(plan) == dict.fromkeys("abc", "new")
    assert "0 of 1 site take oil" in plan["log"]
    drawn = {"REPORT": tmp_path / "report.html", "LINES": TEMPORARY, "SERVICE_AREAS": TEMPORARY}
    audit = run("evaluateplan", given, CANDIDATE_ID=None, **drawn)
    assert audit["COVERED"] == 0
    assert roles(audit) == {}
    assert set(column(audit["ASSIGNMENTS"], "status")) == {"uncovered"}
    area = {"STUDY_AREA": layer("Town", [box(0, -50, 200, 50)]), "REGIONS": TEMPORARY, "INDICATOR": 2, **drawn}
    assert column(run("underservedregions", given, **area)["REGIONS"], "points") == [0, 0]


def test_a_region_counts_sites_and_not_rows():
    area = {"STUDY_AREA": layer("Town", [box(0, -50, 100, 50)]), "RADIUS": 100, "REGIONS": TEMPORARY}
    assert column(run("underservedregions", area, EXISTING=stations())["REGIONS"], "points") == [1]


def test_kin_are_counted_in_sites():
    bins = layer("Bins", [0, 500, 500, 900, 1500], takes=["glass", *["glass (white, brown)"] * 3, "oil, no glass"])
    given = {"DEMAND": layer("Homes", [0, 500, 900, 1500]), "EXISTING": bins, "MATERIALS": ["takes"], "RADIUS": 50}
    found = run("evaluateplan", given, MATERIAL="glass")
    assert found["COVERED"] == 3
    assert run("evaluateplan", given, MATERIAL="glass (white, brown)")["COVERED"] == 2
