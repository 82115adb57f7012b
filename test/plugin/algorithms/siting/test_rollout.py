import pytest
from dropsite.layers.parameter_text import read_years
from kit import TEMPORARY, column, headless, layer, refusal, run, street, words
from qgis.core import QgsProcessingException


def given():
    return {**street(), "WEIGHT": "people", "BY_YEAR": TEMPORARY}


def years(found):
    return dict(zip(column(found["SITES"], "site_id"), column(found["SITES"], "year")))


def test_sites_homes_and_report_go_by_year(tmp_path):
    found = run("rollout", given(), COUNTS="1, 0, 1", REPORT=tmp_path / "r.html")
    assert years(found) == {"b": 1, "c": 3}
    assert found["OBJECTIVE"] == 26
    assert found["STATUS"] == "optimal"
    assert column(found["BY_YEAR"], "covered") == [7, 7, 12]
    assert column(found["BY_YEAR"], "new_sites") == [1, 0, 1]
    assert column(found["ASSIGNMENTS"], "year") == [None, None, 1, 1, 3, None]
    assert [rule.label() for rule in found["SITES"].renderer().rootRule().children()][-1] == "New site in year 3"
    assert all(part in words(tmp_path / "r.html") for part in ("Build them over 3 years", "Year by year", "57.1 %"))


def test_money_carries_over():
    found = run("rollout", given(), BUDGETS="3 2 0", SITE_COST="price", BANNED="code = 'b'")
    assert years(found) == {"a": 1, "c": 2}
    assert column(found["BY_YEAR"], "unspent") == [2, 0, 0]


def test_a_finished_plan_is_put_in_order_from_its_own_sites():
    today = layer("Bins", [2000])
    plan = run("maxcoverage", given(), COUNT=2, BANNED="code = 'b'", EXISTING=today)["SITES"]
    again = {**given(), "CANDIDATES": plan, "CANDIDATE_ID": "site_id", "EXISTING": today}
    found = run("rollout", again, COUNTS=[1, 1], PLAN_SITES="\"role\" != 'existing'")
    assert {site: year for site, year in years(found).items() if year} == {"a": 1, "c": 2}
    assert found["log"].doubts == []
    assert "room for only 1" in refusal("rollout", again, COUNTS="1", PLAN_SITES="\"role\" != 'existing'")


def test_a_site_is_given_up_in_its_year():
    found = run("rollout", given(), COUNTS="0 1", EXISTING=layer("Bins", [5000]), MAY_CLOSE=1, CLOSED=TEMPORARY)
    assert years(found) == {"b": 1, "c": 2}
    assert column(found["CLOSED"], "year") == [1]


def test_through_qgis_process(town, tmp_path):
    found = headless(
        "rollout",
        DEMAND=town["buildings"],
        CANDIDATES=town["plots"],
        RADIUS=150,
        COUNTS="2,2,3",
        SITES=tmp_path / "s.gpkg",
        BY_YEAR=tmp_path / "y.csv",
    )
    assert sorted(column(found["SITES"], "year")) == [1, 1, 2, 2, 3, 3, 3]


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({}, "Give the new sites"),
        ({"COUNTS": "1.5"}, "whole"),
        ({"COUNTS": "1 1", "BUDGETS": "5", "SITE_COST": 1}, "one for each year"),
        ({"BUDGETS": "5 5"}, "Set SITE_COST"),
        ({"COUNTS": "99999999999999999999 1"}, "COUNTS"),
        *(({"BUDGETS": text, "SITE_COST": 1}, "thousands") for text in ("1 500, 1 500", "1.500 1.500", "12,500")),
    ],
)
def test_refusals(settings, said):
    assert said in refusal("rollout", given(), **settings)


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("2,2,3", [2, 2, 3]),
        ("3 2 2", [3, 2, 2]),
        ("2x5, 0", [5, 5, 0]),
        ("1,5; 2", [1.5, 2]),
        ("100, 200, 300", [100, 200, 300]),
        ("0.5 0", [0.5, 0]),
    ],
)
def test_years_keep_their_order_and_repeats(text, figures):
    assert read_years(text, "BUDGETS") == figures


@pytest.mark.parametrize("text", ["10,000 20,000", "1,500, 2,500", "10 000", "20.000; 30.000", "1-3", "-1", "many"])
def test_doubtful_years_are_refused(text):
    with pytest.raises(QgsProcessingException, match="BUDGETS"):
        read_years(text, "BUDGETS")
