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


def warned(found):
    return any("far larger than a reach" in warning for warning in found["log"].warnings)


def test_the_cure_that_the_warning_names_works():
    site = layer("Site", [(600, 600)])
    assert "PEOPLE=residents and SPREAD=30" in run("evaluateplan", district(), EXISTING=site)["log"]
    spread = run("estimatedemand", BUILDINGS=district()["DEMAND"], PEOPLE="residents", SPREAD=30)
    found = run("evaluateplan", district(), DEMAND=spread["OUTPUT"], WEIGHT="people", EXISTING=site)
    assert found["COVERED"] == pytest.approx(900 * math.pi * 180**2 / 1200**2, rel=0.02)
    assert spread["log"].warnings + found["log"].warnings == []


@pytest.mark.parametrize(
    ("tool", "more", "warns"),
    [
        ("fewestsites", {"RADIUS": 1000}, False),
        ("fewestsites", {"RADIUS": 2, "UNIT": 1}, True),
        ("fewestsites", {"RADIUS": 15, "UNIT": 1}, False),
        ("shortesttravel", {"RADIUS": None}, True),
        ("comparescenarios", {"RADII": "200, 2000"}, True),
    ],
)
def test_the_reach_decides(tool, more, warns):
    assert warned(run(tool, district(), CANDIDATES=layer("Plots", [(600, 600)]), COUNT=1, **more)) == warns


@pytest.mark.parametrize(("side", "warns"), [(0.001, False), (0.02, True)])
def test_degrees_are_measured_on_the_ground(side, warns):
    area = layer("Areas", [f"POLYGON((0 50, {side} 50, {side} {50 + side}, 0 50))"], crs="EPSG:4326")
    assert warned(run("evaluateplan", DEMAND=area, EXISTING=area)) == warns


def test_a_long_building_among_houses_is_no_large_area():
    homes = layer("Homes", [box(0, 0, 250, 20), *(box(x, 50, x + 9, 59) for x in range(0, 300, 20))])
    assert not warned(run("evaluateplan", DEMAND=homes, EXISTING=layer("Site", [0]), RADIUS=50, WEIGHT="$area"))
