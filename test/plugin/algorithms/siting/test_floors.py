"""West has homes of 1, 2, 3 and 4 people; East has one of 5, and one of 6 that no plot reaches."""

import pytest
from kit import TEMPORARY, box, column, layer, refusal, run, street, words


def town(**columns):
    districts = layer("Wards", [box(-100, -100, 500, 100), box(500, -100, 3000, 100)], name=["West", "East"], **columns)
    return {**street(), "WEIGHT": "people", "DISTRICTS": districts, "BY_DISTRICT": TEMPORARY}


@pytest.mark.parametrize("tool", ["maxcoverage", "capacitatedcoverage"])
@pytest.mark.parametrize("floor", [{"DISTRICT_SHARE": "owed"}, {"DISTRICT_SITES": '"owed" * 2'}])
def test_a_floor_moves_the_site_and_the_summary_tells_its_cost(tool, floor, tmp_path):
    found = run(tool, town(owed=[0.0, 0.4]), COUNT=1, CAPACITY=50, REPORT=tmp_path / "r.html", **floor)
    assert column(found["SITES"], "site_id") == ["c"]
    assert found["OBJECTIVE"] == 5
    assert found["FLOOR_COST"] == 2
    assert column(found["BY_DISTRICT"], "meets") == [1, 1]
    assert found["STATUS"] == "optimal"
    assert "the town as a whole serves 2 residents fewer. Without them, 33.3 % would be served." in found["SUMMARY"]
    assert "the town as a whole serves 2 residents fewer" in words(tmp_path / "r.html")


def test_a_field_may_hold_per_cent_and_blanks():
    found = run("maxcoverage", town(owed=[None, "40 %"]), COUNT=1, DISTRICT_SHARE="owed")
    assert column(found["BY_DISTRICT"], "min_share") == [0, 0.4]
    assert "DISTRICT_SHARE is empty in 1 feature (id 1)" in found["CAVEATS"]
    assert "Each district with a minimum must have at least 40 % served." in found["SUMMARY"]


def test_fewest_sites_pays_in_sites():
    found = run("fewestsites", town(), TARGET_SHARE=0.2, DISTRICT_SHARE="40 %")
    assert found["OBJECTIVE"] == 2
    assert found["FLOOR_COST"] == 1
    assert "cost the town 1 site more" in found["SUMMARY"]
    assert "cost the town nothing" in run("fewestsites", town(), DISTRICT_SITES=1)["SUMMARY"]


def test_an_evaluation_passes_or_fails_each_district(tmp_path):
    given = {
        **town(meets=["theirs", "too"]),
        "CANDIDATES": None,
        "CANDIDATE_ID": None,
        "EXISTING": layer("Bins", [90, 650]),
    }
    found = run("evaluateplan", given, DISTRICT_SHARE=0.6, DISTRICT_SITES=1, REPORT=tmp_path / "r.html")
    judged = found["BY_DISTRICT"]
    assert [column(judged, name) for name in ("meets", "n_sites", "meets_in")] == [[1, 0], [1, 1], ["theirs", "too"]]
    assert found["DISTRICTS_SHORT"] == 1
    assert len(judged.renderer().rootRule().children()) == 2
    assert "1 of 2 districts is below its minimum: East (45.5 %)." in found["SUMMARY"]
    assert all(part in words(tmp_path / "r.html") for part in ("below its minimum", "Minimum met", "red districts"))


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"DISTRICT_SHARE": 0.5}, "East 45.4 % (< 50 %)"),
        ({"DISTRICT_SHARE": 0.4}, "cannot all be met together"),
        ({"DISTRICT_SHARE": 80}, "Wards: DISTRICT_SHARE is more than 1"),
        ({"DISTRICT_SITES": "nothing"}, "Wards"),
        ({"DISTRICT_SITES": 1, "DISTRICTS": None}, "DISTRICT_SITES needs the districts"),
    ],
)
def test_refusals(settings, said):
    assert said in refusal("maxcoverage", town(), COUNT=1, **settings)


def test_a_home_counts_in_each_district_that_holds_it():
    given = {"DEMAND": layer("Homes", [0, 1000], n=[1, 9]), "CANDIDATES": layer("Plots", [0, 1000]), "WEIGHT": "n"}
    districts = layer("Wards", [box(-100, -100, 3000, 100), box(-100, -100, 500, 100)])
    assert run("maxcoverage", given, DISTRICTS=districts, COUNT=1, DISTRICT_SHARE=0.1)["COVERED"] == 1
    assert "DISTRICT_SHARE" in refusal("maxcoverage", given, DISTRICTS=districts, COUNT=1, DISTRICT_SHARE=0.6)


def test_scenarios_keep_the_floors():
    found = run("comparescenarios", town(), COUNTS="1-2", RADII="100", DISTRICT_SITES=1, SCENARIOS=TEMPORARY)
    assert column(found["SCENARIOS"], "status") == ["impossible", "optimal"]
