"""Areas far larger than the reach."""

import math

import pytest
from kit import box, layer, run


def district():
    return {
        "DEMAND": layer("Districts", [box(0, 0, 1200, 1200)], residents=[900]),
        "WEIGHT": "residents",
        "RADIUS": 180,
    }


def is_spread(found):
    return "evenly spread" in found["CAVEATS"]


def test_an_area_is_served_by_the_share_of_it_that_is_in_reach():
    found = run("evaluateplan", district(), EXISTING=layer("Site", [(600, 600)]))
    assert found["COVERED"] == pytest.approx(900 * math.pi * 180**2 / 1200**2, rel=0.02)


@pytest.mark.parametrize("tool", ["maxcoverage", "fewestsites", "capacitatedcoverage"])
def test_a_plan_claims_no_more_of_an_area_than_it_reaches(tool):
    found = run(tool, district(), CANDIDATES=layer("Plots", [(600, 600)]), COUNT=1, CAPACITY=900)
    assert found["COVERED"] == pytest.approx(900 * math.pi * 180**2 / 1200**2, rel=0.02)
    assert is_spread(found)


@pytest.mark.parametrize(("side", "spread"), [(0.0003, False), (0.02, True)])
def test_degrees_are_measured_on_the_ground(side, spread):
    area = layer("Areas", [f"POLYGON((0 50, {side} 50, {side} {50 + side}, 0 50))"], crs="EPSG:4326")
    assert is_spread(run("evaluateplan", DEMAND=area, EXISTING=area)) == spread


def test_a_long_building_among_houses_is_no_large_area():
    homes = layer("Homes", [box(0, 0, 250, 20), *(box(x, 50, x + 9, 59) for x in range(0, 300, 20))])
    assert not is_spread(run("evaluateplan", DEMAND=homes, EXISTING=layer("Site", [0]), RADIUS=50, WEIGHT="$area"))
