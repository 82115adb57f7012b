"""Plans that keep an earlier one. Four groups of homes lie 1 km apart, each with a plot; the first has a second."""

import pytest
from kit import TEMPORARY, column, layer, refusal, run, saved, words

PLOTS = {"a": 0, "b": 1000, "c": 2000, "d": 3000, "a2": 80}


def town(plots=PLOTS, **more):
    return {
        "DEMAND": layer("Homes", [0, -60, 1000, 2000, 3000], people=[30, 10, 25, 20, 5]),
        "WEIGHT": "people",
        "CANDIDATES": layer("Plots", list(plots.values()), plot=list(plots)),
        "RADIUS": 100,
        "COUNT": 3,
        "CHANGES": TEMPORARY,
        **more,
    }


def numbers(found):
    return dict(zip(column(found["SITES"], "plot"), column(found["SITES"], "site_no")))


@pytest.fixture
def draft():
    return run("maxcoverage", town())["SITES"]


def test_a_ban_moves_one_site_and_no_number(draft, tmp_path):
    found = run("maxcoverage", town(START_PLAN=draft, BANNED="plot = 'a'"), REPORT=tmp_path / "r.html")
    assert numbers(found) == {"b": 2, "c": 3, "a2": 4}
    assert [column(found["CHANGES"], name) for name in ("change", "from_no", "site_no")] == [["moved"], [1], [4]]
    assert column(found["CHANGES"], "distance") == [pytest.approx(80, abs=0.1)]
    assert found["WORSE_OFF"] == 40
    assert found["BETTER_OFF"] == 0
    assert column(found["ASSIGNMENTS"], "longer") == pytest.approx([80, 80, 0, 0, 0], abs=0.1)
    assert (
        "The search kept at least 2 sites of the earlier plan. Within these limits, no plan does better."
        in found["SUMMARY"]
    )
    assert "Moved 80 m, from 1 · plot 1" in words(tmp_path / "r.html")
    assert "It serves 10 fewer residents" in words(tmp_path / "r.html")


def test_neighbouring_moves_are_paired_by_their_least_sum():
    given = town({"a": 0, "b": 70, "a2": -90, "b2": 30}, COUNT=2, RADIUS=100)
    draft = run("maxcoverage", given, REQUIRED="plot IN ('a', 'b')")["SITES"]
    found = run("maxcoverage", given, DRAFT=draft, REQUIRED="plot IN ('a2', 'b2')")
    assert sorted(column(found["CHANGES"], "distance")) == pytest.approx([40, 90], abs=0.1)


def test_a_number_is_not_given_out_again_and_the_draft_stays_the_measure(draft):
    second = run("maxcoverage", town(START_PLAN=draft, COUNT=2))
    assert numbers(second) == {"a": 1, "b": 2}
    third = run("maxcoverage", town(START_PLAN=second["SITES"], DRAFT=draft, BANNED="plot = 'c'"))
    assert numbers(third) == {"a": 1, "b": 2, "d": 4}
    assert column(third["CHANGES"], "change") == ["went", "came"]


@pytest.mark.parametrize(("may_change", "served"), [(0, 55), (1, 75), (2, 85)])
def test_only_so_many_sites_may_change(may_change, served):
    poor = run("maxcoverage", town(REQUIRED="plot IN ('a2', 'c', 'd')"))["SITES"]
    assert run("maxcoverage", town(START_PLAN=poor, MAY_CHANGE=may_change))["COVERED"] == served


def test_sites_are_known_by_their_place_after_the_ids_have_shifted(draft):
    found = run("maxcoverage", town({"d": 3000, "c": 2000, "a2": 80, "a": 0}, START_PLAN=draft))
    assert numbers(found) == {"a": 1, "c": 3, "d": 4}


@pytest.mark.parametrize(
    ("tool", "more"),
    [
        ("fewestsites", {"TARGET_SHARE": 0.8}),
        ("capacitatedcoverage", {"CAPACITY": "50"}),
        ("shortesttravel", {"RADIUS": None}),
        ("coveringtour", {"BETA": 0}),
        ("rollout", {"COUNTS": "1, 2"}),
    ],
)
def test_every_tool_keeps_the_other_sites(draft, tool, more):
    found = numbers(run(tool, town(START_PLAN=draft, BANNED="plot = 'a'", **more)))
    assert found.items() >= {"b": 2, "c": 3, "a2": 4}.items()


def test_the_trips_to_a_banned_site_come_from_the_cost_table_too(tmp_path):
    table = saved(tmp_path / "costs.csv", "from,to,cost\n1,a,10\n1,a2,70\n3,b,10\n")
    given = town(COST_TABLE=table, CANDIDATE_ID="plot", COUNT=2)
    found = run("maxcoverage", given, START_PLAN=run("maxcoverage", given)["SITES"], BANNED="plot = 'a'")
    assert column(found["ASSIGNMENTS"], "longer") == [60, 0, 0, 0, 0]


def test_a_layer_that_is_no_plan_or_is_of_another_town_is_refused():
    assert "with their fields site_id and site_no" in refusal(
        "maxcoverage", town(START_PLAN=layer("Other", [0], n=[1]))
    )
    elsewhere = layer("Other", [5500], site_id=[77], site_no=[1])
    assert "none of its sites is among the candidates" in refusal("maxcoverage", town(START_PLAN=elsewhere))


def test_a_site_goes_by_the_planners_name_and_code():
    plots = layer("Plots", [0, 1000, 2000], name=["School", "Market", None], code=["K-7", "K-8", "K-9"])
    found = run("maxcoverage", town(CANDIDATES=plots))
    assert column(found["SITES"], "label") == ["1 · School (K-7)", "2 · Market (K-8)", "3 · K-9"]
