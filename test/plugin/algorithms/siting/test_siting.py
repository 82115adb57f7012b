"""What the siting tools share: their options and their refusals."""

import pytest
from kit import TEMPORARY, column, layer, line, refusal, run, street


def test_existing_and_required_sites():
    found = run("maxcoverage", street(), COUNT=1, EXISTING=layer("Today", [2010], note=["old"]), REQUIRED="code = 'c'")
    assert list(zip(column(found["SITES"], "site_id"), column(found["SITES"], "role"))) == [
        ("c", "required"),
        ("1", "existing"),
    ]
    assert found["SITE_COUNT"] == 1
    assert found["COVERED"] == 2
    assert column(found["SITES"], "note") == [None, "old"]


def test_a_site_that_adds_nothing_stays_shut():
    found = run("maxcoverage", street(), COUNT=3, RADIUS=600)
    assert found["SITE_COUNT"] == 1
    assert column(found["SITES"], "site_id") == ["b"]
    assert "Only 1 of the 3 new sites allowed opens" in found["log"]


@pytest.mark.parametrize(
    ("tool", "settings", "sites", "objective"),
    [
        ("maxcoverage", {"BUDGET": 3, "SITE_COST": "price"}, "ab", 4),
        ("maxcoverage", {"COUNT": 2, "MIN_SPACING": 200, "WEIGHT": "people < 5"}, "a", 3),
        ("maxcoverage", {"COUNT": 1, "DECAY": 1}, "a", 0.1 + 0.6 + 0.1),
        ("maxcoverage", {"COUNT": 1, "DECAY": 2, "HALF_USE_AT": 50, "WEIGHT": "people = 5"}, "c", 0.5),
        ("maxcoverage", {"COUNT": 2, "AVAILABILITY": 0.5}, "ab", 0.5 * 3 + 0.75),
        ("fewestsites", {"SITE_COST": "price * 10"}, "abc", 70),
        ("fewestsites", {"TARGET_SHARE": 0.5}, "a", 1),
        ("fewestsites", {"RADIUS": 600, "REDUNDANCY": 2, "WEIGHT": "people < 5"}, "ab", 2),
        ("fewestsites", {"RADIUS": 700, "CAPACITY": 3}, "ab", 2),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None}, "b", 250 + 200 + 70 + 50 + 450 + 1750),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None, "MINIMISE": 1}, "c", 1350),
    ],
)
def test_options(tool, settings, sites, objective):
    found = run(tool, street(), **settings)
    assert found["OBJECTIVE"] == pytest.approx(objective)
    if settings.get("DECAY") != 1 and "CAPACITY" not in settings:  # those two have ties
        assert "".join(column(found["SITES"], "site_id")) == sites


def test_moving_a_site():
    today = layer("Today", [-900, 2010], code=["idle", "busy"])
    found = run("maxcoverage", street(), COUNT=0, EXISTING=today, MAY_CLOSE=1, CLOSED=TEMPORARY)
    assert column(found["SITES"], "site_id") == ["a", "busy"]
    assert column(found["CLOSED"], "site_id") == ["idle"]
    assert found["CLOSED_COUNT"] == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"DEMAND": layer("Nobody", [])}, "Nobody: the layer for DEMAND has no features"),
        (lambda: {"WEIGHT": "3 - people"}, "Homes: “3 - people” is negative in 3 features (ids 4, 5, 6). Correct them"),
        (
            lambda: {"DEMAND": layer("Homes", [0, 1], n=["1", "many"]), "WEIGHT": "n"},
            "Homes: “n” is not a number in 1 feature (id 2), such as “many”",
        ),
        (lambda: {"WEIGHT": "peple"}, "Homes: there is no field “peple” for WEIGHT. Choose one of: people"),
        (lambda: {"WEIGHT": "people *"}, "is no field, number or working expression"),
        (lambda: {"WEIGHT": -2}, "Type a number from 0 to"),
        (lambda: {"WEIGHT": "people * 0"}, "is 0 everywhere"),
        (lambda: {"RADIUS": 0}, "must be more than 0"),
        (lambda: {"RADIUS": -5}, "must be a number of 0 or more"),
        (lambda: {"COUNT": None}, "Give the number of new sites"),
        (lambda: {"COUNT": 1.5}, "COUNT"),
        (
            lambda: {"CANDIDATES": layer("Plots", [0, 1], code=["a", "a"])},
            "Plots: the id field “code” has duplicate values (a)",
        ),
        (
            lambda: {"CANDIDATES": layer("Plots", [0, 1], code=["a", None])},
            "Plots: the id field “code” is empty in 1 feature",
        ),
        (
            lambda: {"NETWORK": layer("Roads", [line((0, 0), (9, 0))]), "COST_TABLE": layer("Costs", cost=[1])},
            "Travel can follow only one",
        ),
        (lambda: {"REQUIRED": "price > 1"}, "REQUIRED picks 2 sites, but COUNT is 1. Raise COUNT to 2"),
        (lambda: {"REQUIRED": "code = 'A'"}, "picks no feature. Check the spelling"),
        (lambda: {"BUDGET": 9}, "Set SITE_COST"),
        (lambda: {"REQUIRED": "code"}, "REQUIRED is neither true nor false"),
        (
            lambda: {"CANDIDATES": layer("Plots", [0], crs="EPSG:25832", code=["a"])},
            "Homes and Plots lie nowhere near each other",
        ),
        (
            lambda: {"NETWORK": layer("Roads", [line((0, 9000), (9, 9000))])},
            "Homes and Roads lie nowhere near each other",
        ),
        (lambda: {"DEMAND": layer("List", n=[1])}, "List: this table has no geometry"),
        (lambda: {"DEMAND": "/nowhere/homes.gpkg"}, "cannot be opened"),
    ],
)
def test_bad_input_gets_one_clear_error(change, words):
    assert words in refusal("maxcoverage", {**street(), "COUNT": 1, **change()})
