"""NEAREST, and what a plan says without it."""

import pytest
from kit import TEMPORARY, column, layer, refusal, run, words


def lane(**more):
    """Three homes are nearest to a. With b it is enough only if one of them walks on."""
    return {
        "DEMAND": layer("Homes", [0, 10, 40, 100]),
        "CANDIDATES": layer("Plots", [5, 100], code=["a", "b"]),
        "CANDIDATE_ID": "code",
        "RADIUS": 70,
        "CAPACITY": 2,
        **more,
    }


def plots():
    return layer("Plots", [5, 100, 55], code=["a", "b", "c"])


def test_without_it_the_summary_and_the_report_say_who_is_sent_farther(tmp_path):
    found = run("capacitatedcoverage", lane(), COUNT=2, REPORT=tmp_path / "plan.html")
    summary, report = found["SUMMARY"], words(tmp_path / "plan.html")
    assert "The plan sends 1 home past their nearest open site." in summary
    assert "Set NEAREST" in summary
    assert "The plan sends 1 home past their nearest open site." in report
    for text in (summary, report):
        assert "the fullest site would be 1 · a. It would be 150 % full" in text


@pytest.mark.parametrize("tool", ["fewestsites", "capacitatedcoverage", "shortesttravel"])
def test_the_capacities_hold_at_the_nearest_sites(tool):
    found = run(tool, lane(CANDIDATES=plots()), COUNT=2, NEAREST=True)
    assert column(found["SITES"], "site_id") == ["a", "c"]
    assert column(found["ASSIGNMENTS"], "site_id") == ["a", "a", "c", "c"]
    assert "NEAREST" not in found["SUMMARY"]
    assert not found["log"].doubts


def test_a_site_that_must_overfill_is_named():
    assert "a (3). Raise CAPACITY" in refusal("fewestsites", lane(), NEAREST=True)


def test_scenarios_keep_the_rule():
    settings = lane(MODEL=2, COUNTS="2", CAPACITY_FACTORS="1, 1.5", SCENARIOS=TEMPORARY)
    assert column(run("comparescenarios", settings)["SCENARIOS"], "covered") == [4, 4]
    assert column(run("comparescenarios", settings, NEAREST=True)["SCENARIOS"], "covered") == [2, 4]


def test_a_site_that_overflows_today_is_named():
    found = run("fewestsites", lane(), EXISTING=layer("Today", [6], name=["Mill"]), EXISTING_ID="name", NEAREST=True)
    assert "overflows already, and may get no fuller: Mill (3 / 2)" in found["SUMMARY"]


@pytest.mark.parametrize(("tool", "more"), [("fewestsites", {}), ("comparescenarios", {"MODEL": 0})])
def test_it_needs_a_capacity(tool, more):
    assert "NEAREST has no effect without a CAPACITY" in run(tool, lane(CAPACITY=None, **more), NEAREST=True)["log"]


def test_an_evaluation_is_the_same_with_it():
    settings = {"DEMAND": lane()["DEMAND"], "EXISTING": layer("Today", [5, 100]), "CAPACITY": 2}
    assert run("evaluateplan", settings, NEAREST=True)["SUMMARY"] == run("evaluateplan", settings)["SUMMARY"]


def test_where_no_site_can_open_the_run_says_how_many_it_takes():
    told = refusal("capacitatedcoverage", lane(CANDIDATES=plots()), COUNT=1, NEAREST=True, RADIUS=5000)
    assert "no plan with 1 site was found" in told
    assert "A plan with 2 sites serves everyone" in told


def test_with_decay_the_summary_gives_the_use_that_is_proven():
    given = {"DEMAND": layer("Homes", [0, 50]), "CANDIDATES": layer("Plots", [0])}
    found = run("maxcoverage", given, RADIUS=100, COUNT=1, DECAY=1)
    assert "expected use of the sites. This plan reaches 1.5." in found["SUMMARY"]
