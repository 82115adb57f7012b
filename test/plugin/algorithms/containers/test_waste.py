"""A person brings 365 kg a year. A box holds 80 people at 10 days for 88 a year, or 40 at 20 for 51.5."""

import re

import pytest
from kit import TEMPORARY, column, cures, layer, refusal, run, words

TOOL = "containerplan"
HEAD = "stream,kg_year,kg_m3,days,reach,share,farthest,price_tonne | "
TYPES = "type,litres,area_m2,price,years,upkeep,lift_cost | box,1000,2,100,10,5,2"


def town(stream="glass,365,1000,10 20,100,0.3,,", **more):
    """30 people beside the one plot, 20 at 250 m, and 10 at 900 m."""
    return {
        "DEMAND": layer("Homes", [0, 250, 900], people=[30, 20, 10]),
        "WEIGHT": "people",
        "CANDIDATES": layer("Plots", [0]),
        "STREAMS": HEAD + stream,
        "CONTAINER_TYPES": TYPES,
        **dict.fromkeys(("CONTAINERS", "OVERFLOW"), TEMPORARY),
        **more,
    }


def with_today(**measured):
    """Three of today's sites with 10 people each. A plot is nearer to half of those at the first."""
    return town(
        "glass,365,1000,10 20,100,1,,",
        DEMAND=layer("Homes", [0, 200, 2000, 4000], people=[5, 5, 10, 10]),
        CANDIDATES=layer("Plots", [200]),
        EXISTING=layer("Today", [0, 2000, 4000, 9000], code=["A", "B", "C", "D"], litres=[1000] * 4),
        MEASURED=layer("Measured", **measured),
    )


def test_those_beyond_the_reach_bring_their_waste_too(tmp_path):
    found = run(TOOL, town(), REPORT=tmp_path / "r.html")
    assert found["COVERED"] == 30
    assert column(found["CONTAINERS"], "people") == [50]
    assert column(found["CONTAINERS"], "days") == [10]
    assert found["TONNES"] == pytest.approx(18.25)
    assert found["TONNES_MISSED"] == pytest.approx(3.65)
    assert "The other 3.6 tonnes are too far from any container" in words(tmp_path / "r.html")


@pytest.mark.parametrize(("farthest", "people"), [(100, 30), (1000, 60)])
def test_how_far_people_bring_it(farthest, people):
    assert column(run(TOOL, town(f"glass,365,1000,10 20,100,0.3,{farthest},"))["CONTAINERS"], "people") == [people]


def test_fees_and_sales_are_in_the_yearly_cost_but_do_not_steer(tmp_path):
    found = run(TOOL, town("glass,365,1000,10 20,100,0.3,,-40"), REPORT=tmp_path / "r.html")
    assert found["OBJECTIVE"] == 88
    assert found["YEARLY_COST"] == pytest.approx(88 - 40 * 18.25)
    assert column(found["CONTAINERS"], "cost_year") == [pytest.approx(found["YEARLY_COST"])]
    assert "Sales of glass" in words(tmp_path / "r.html")


def test_a_producer_loads_the_nearest_site_and_is_no_resident():
    found = run(TOOL, town(PRODUCERS=layer("Schools", [40, 5000], **{"Glass (t)": [14.6, None]})))
    assert column(found["CONTAINERS"], "kg_year") == [pytest.approx(90 * 365)]
    assert found["COVERED"] == 30
    assert found["MAX_COST"] == 0
    assert len(column(found["ASSIGNMENTS"], "status")) == 3


def test_measured_sites_keep_their_amounts_and_scale_the_others(tmp_path):
    given = with_today(site_id=["a", "B"], stream=["Glass", "glass"], kg_year=[14_600.0, 7300.0])
    found = run(TOOL, given, REPORT=tmp_path / "r.html")
    assert sorted(column(found["CONTAINERS"], "kg_year")) == pytest.approx([0, 7300, 7300, 7300, 10_950])
    assert found["TONNES_TODAY"] == pytest.approx(32.85)
    assert "measured at 2 of 4 sites" in words(tmp_path / "r.html")


def test_a_measured_recycling_centre_does_not_scale_the_town():
    given = with_today(site_id=["A"], kg_year=[50_000.0])
    kinds = ["centre", "container", "container"]
    today = layer("Today", [0, 2000, 4000], code=["A", "B", "C"], litres=[1000] * 3, Kind=kinds)
    assert run(TOOL, given, EXISTING=today)["TONNES_TODAY"] == pytest.approx(50 + 2 * 3.65)
    assert run(TOOL, given)["TONNES_TODAY"] == pytest.approx(3 * 50)


def test_typical_prices_never_pass_for_a_currency_of_another_worth(tmp_path):
    run(TOOL, town(), CONTAINER_TYPES=None, CURRENCY="Rp", REPORT=tmp_path / "r.html")
    assert re.findall(r"Rp ?\d", words(tmp_path / "r.html")) == []
    assert "The costs are in euros, not in Rp" in words(tmp_path / "r.html")
    assert "cannot be added" in refusal(TOOL, town(), CONTAINER_TYPES=None, CURRENCY="Rp", SITE_COST=500_000)


def test_a_producer_at_a_site_that_was_not_measured_keeps_its_own_amount():
    given = with_today(site_id=["B"], kg_year=[1825.0])
    found = run(TOOL, given, PRODUCERS=layer("Schools", [9000], glass=[5000]))
    assert max(column(found["CONTAINERS"], "kg_year")) == pytest.approx(5000)
    assert "get 50 % of the assumed amount" in found["CAVEATS"]
    assert {type(value) for value in found.values() if isinstance(value, float)} == {float}, "QGIS drops NumPy's"


def test_a_measured_fill_tells_of_overflow_also_where_no_home_is_near():
    found = run(TOOL, with_today(site_id=["D", "B"], fill_day=[0.07, None]))
    assert column(found["OVERFLOW"], "fill_today") == [pytest.approx(1.4)]
    assert column(found["OVERFLOW"], "basis") == ["measured"]


@pytest.mark.parametrize(
    ("given", "told"),
    [
        (lambda: town("glass,365,1000,10,100,0.3,50,"), "farthest is “50”"),
        (lambda: town(PRODUCERS=layer("Schools", [40], paper=[9])), "a column for each stream (glass)"),
        (lambda: town(MEASURED=layer("Measured", site_id=[1], kg_year=[9])), "Give today's sites (EXISTING)"),
        (lambda: with_today(site_id=["X"], kg_year=[9]), "none of its ids (X)"),
        (lambda: with_today(site_id=["A", "A"], kg_year=[9, 8]), "listed again"),
        (lambda: with_today(site_id=["A"], fill_day=[8]), "write 8 % as 0.08"),
        (lambda: with_today(site_id=["A"], kg_year=[3.6]), "If the figure is in tonnes"),
        (lambda: with_today(site=["A"], kg=[8]), "this layer needs the columns"),
    ],
)
def test_what_is_refused(given, told):
    assert told in refusal(TOOL, given())


def test_ids_that_fit_two_fields_are_not_guessed():
    given = {**with_today(site_id=[1, 2], kg_year=[9, 8]), "EXISTING": layer("Today", [0, 2000], no=[2, 1])}
    assert {"EXISTING_ID": "no"} in cures(TOOL, given)
