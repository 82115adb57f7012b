"""ALTERNATIVES and UNCHOSEN."""

from kit import TEMPORARY, column, layer, run, street

ASKED = {"WEIGHT": "people", "ALTERNATIVES": TEMPORARY, "UNCHOSEN": TEMPORARY}


def rows(source, *names):
    return list(zip(*(column(source, name) for name in names)))


def test_the_next_best_plots_and_the_cost_of_forcing_one():
    found = run("maxcoverage", street(), COUNT=1, **ASKED)
    assert rows(found["ALTERNATIVES"], "site_id", "other_id", "rank", "loss", "price") == [
        ("b", "a", 1, 1, 1),
        ("b", "c", 2, 2, 4),
    ]
    assert list(map(round, column(found["ALTERNATIVES"], "distance"))) == [160, 400]
    assert rows(found["UNCHOSEN"], "site_id", "loss", "instead_of") == [("a", 1, "b"), ("c", 2, "b")]
    assert column(found["ASSIGNMENTS"], "sole") == [0, 0, 1, 1, 0, 0]


def test_banned_and_unaffordable_plots_are_no_alternatives():
    assert column(run("maxcoverage", street(), COUNT=1, BANNED="code = 'a'", **ASKED)["ALTERNATIVES"], "other_id") == [
        "c"
    ]
    found = run("maxcoverage", street(), BUDGET=2, SITE_COST="price", **ASKED)
    assert column(found["ALTERNATIVES"], "other_id") == ["a"]
    assert column(found["UNCHOSEN"], "loss") == [1, None]


def test_fewest_sites_lose_money_and_shortest_travel_metres():
    plots = layer("Plots", [10, 30, 500], price=[1.0, 3.0, 1.0])
    town = {"DEMAND": layer("Homes", [0], people=[2]), "CANDIDATES": plots, "RADIUS": 100, **ASKED}
    assert rows(run("fewestsites", town, SITE_COST="price")["ALTERNATIVES"], "other_id", "loss") == [(2, 2)]
    found = run("shortesttravel", town, COUNT=1, RADIUS=None, ALTERNATIVE_COUNT=1)
    assert list(map(round, column(found["ALTERNATIVES"], "loss"))) == [40]


def test_a_plan_without_new_sites_has_none():
    assert column(run("maxcoverage", street(), COUNT=0, **ASKED)["ALTERNATIVES"], "rank") == []
