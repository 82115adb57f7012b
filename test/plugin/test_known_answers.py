"""Real data with known answers, through qgis_process."""

import csv

import pytest
from kit import TEMPORARY, column, headless, run
from known import paper, san_francisco, town_layers


@pytest.mark.parametrize(
    ("name", "demand", "radius", "count", "covered", "fewest", "unreachable"),
    [
        ("berlin_borsigwalde", "buildings", 300, 10, 2725, 30, 126),
        ("copenhagen_2011", "addresses", 400, 30, 22300, 130, 1385),
    ],
)
def test_towns(data, name, demand, radius, count, covered, fewest, unreachable):
    layers = town_layers(data, name, demand)
    most, least = (
        headless("maxcoverage", **layers, RADIUS=radius, COUNT=count),
        headless("fewestsites", **layers, RADIUS=radius),
    )
    assert most["STATUS"] == "optimal"
    assert least["STATUS"] == "optimal"
    assert least["SITE_COUNT"] == fewest
    # The published figures are planar, and these layers are in degrees.
    assert most["COVERED"] == pytest.approx(covered, rel=0.002)
    assert least["UNREACHABLE"] == pytest.approx(unreachable, abs=3)


def test_berlin_along_streets(data):
    layers = town_layers(data, "berlin_borsigwalde")
    found = headless(
        "maxcoverage",
        **layers,
        NETWORK=layers["DEMAND"].replace("=buildings", "=roads"),
        PROFILE=0,
        RADIUS=400,
        COUNT=10,
    )
    assert found["COVERED"] == 2184
    assert found["STATUS"] == "optimal"


def test_subulussalam(tmp_path):
    found = headless("fewestsites", **paper("subulussalam"), RADIUS=5, SITES=tmp_path / "sites.csv")
    assert found["SITE_COUNT"] == 24
    assert found["STATUS"] == "optimal"
    assert len(column(found["SITES"], "name")) == 24


@pytest.mark.parametrize(("capacity", "served"), [(31942, 63885), (25553.6, 56841)])
def test_seremban(capacity, served):
    found = run(
        "capacitatedcoverage",
        paper("seremban"),
        WEIGHT="kg_per_day",
        RADIUS=10,
        COUNT=3,
        CAPACITY=capacity,
        REACH_ALL=True,
    )
    assert found["COVERED"] == served
    assert found["STATUS"] == "optimal"


@pytest.mark.parametrize(
    ("tool", "settings", "objective"),
    [
        ("fewestsites", {"RADIUS": 5000}, 8),
        ("fewestsites", {"RADIUS": 8000}, 3),
        ("maxcoverage", {"RADIUS": 5000, "COUNT": 4}, 875_247),
        ("shortesttravel", {"COUNT": 4}, 2_848_268_129.71),
        ("shortesttravel", {"COUNT": 4, "MINIMISE": 1}, 7403.06),
    ],
)
def test_san_francisco(data, tool, settings, objective):
    found = headless(tool, **san_francisco(data), **settings)
    assert found["OBJECTIVE"] == pytest.approx(objective, abs=0.005)
    assert found["STATUS"] == "optimal"


def test_two_radii_from_plain_tables(data):
    files = {"DEMAND": data / "two_radius/households.csv", "CANDIDATES": data / "two_radius/candidates.csv"}
    found = run(
        "capacitatedcoverage", files, WEIGHT=3, LOAD="3 * 0.7", CAPACITY=10000, RADIUS=1500, INNER_RADII="750", COUNT=3
    )
    assert found["COVERED"] == 3 * 13919
    assert column(found["ASSIGNMENTS"], "tier").count(1) == 7473
    assert found["STATUS"] == "optimal"
    assert "assumed to be metres" in found["log"]


@pytest.mark.parametrize("place", range(6))
def test_san_francisco_year_by_year(data, place):
    with (data / "san_francisco" / "rollout.csv").open() as file:
        known = list(csv.DictReader(file))[place]
    found = run(
        "rollout", san_francisco(data), RADIUS=known["radius_m"], COUNTS=known["new_sites_per_year"], BY_YEAR=TEMPORARY
    )
    assert found["OBJECTIVE"] == int(known["best_person_years"])
    assert found["STATUS"] == "optimal"
    assert column(found["BY_YEAR"], "covered") == list(map(int, known["covered_by_year"].split()))
