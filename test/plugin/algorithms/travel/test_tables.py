"""The unit of a cost table."""

import pytest
from dropsite.algorithms.travel import cost_units
from kit import TEMPORARY, column, cures, layer, refusal, run, words


def trips(**costs):
    """Homes that are 100 m and 2 km from a site."""
    return {
        "DEMAND": layer("Homes", [100, 2000]),
        "CANDIDATES": layer("Plots", [0]),
        "COST_TABLE": layer("Trips", FROM_ID=[1, 2], TO_ID=[1, 1], **costs),
        "COUNT": 1,
    }


def ors():
    return trips(DURATION_H=[0.025, 0.5], DIST_KM=[0.125, 2.5])


@pytest.mark.parametrize(
    ("settings", "cost", "reach", "warnings"),
    [
        ({"COST_UNIT": 5, "UNIT": 1, "RADIUS": 5}, 1.5, "5 min", 0),
        ({"COST_UNIT": 2}, 125, "300 m", 0),
        ({"COST_UNIT": 2, "UNIT": 1, "RADIUS": 5}, 1.5, "5 min", 1),
        ({"COST_UNIT": 5, "DEFAULT_SPEED": 4}, 100, "300 m", 0),
        ({"COST_UNIT": 3, "UNIT": 1, "RADIUS": 0.001}, 0.025 / 60, "0.001 min", 1),
        ({"UNIT": 1, "RADIUS": 5}, 1.5, "5 min", 0),
        ({}, 125, "300 m", 0),
        ({"RADIUS": 1}, 0.125, "1 km", 0),
    ],
)
def test_a_named_unit_is_converted(settings, cost, reach, warnings):
    found = run("maxcoverage", ors(), **settings)
    assert column(found["ASSIGNMENTS"], "cost") == [pytest.approx(cost), None]
    assert f"served within {reach}." in found["SUMMARY"]
    assert len(found["log"].doubts) == warnings


def test_a_time_does_not_become_a_length_without_a_speed():
    assert "Set UNIT to minutes" in refusal("maxcoverage", ors(), COST_UNIT=5)


@pytest.mark.parametrize(
    ("costs", "unit", "said"),
    [
        ([130.0, 2500.0], 0, "5 m"),
        ([0.13, 2.5], 0, "5 km"),
        ([1.5, 30.0], 1, "5 min"),
        ([1.5, 30.0], 0, "5 min"),
        ([3.0, 3.0], 0, "5"),
    ],
)
def test_a_unit_is_evident_from_the_positions(costs, unit, said):
    found = run("maxcoverage", trips(cost=costs), UNIT=unit, RADIUS=5)
    assert f"served within {said}." in found["SUMMARY"]
    assert found["log"].doubts == []


@pytest.mark.parametrize("costs", [[90.0, 1800.0], [0.025, 0.5]], ids=["seconds", "hours"])
def test_costs_that_are_not_in_the_reachs_unit_stop_with_their_cure(costs):
    given = {**trips(cost=costs), "UNIT": 1, "RADIUS": 5}
    found = run("maxcoverage", given, **cures("maxcoverage", given)[0])
    assert column(found["ASSIGNMENTS"], "cost") == [pytest.approx(1.5), None]


@pytest.mark.parametrize(
    ("name", "units"),
    [
        ("walkMinutes", ["min"]),
        ("Time (s)", ["s"]),
        ("km_driven", ["km"]),
        ("hours_walk", ["h"]),
        ("dist_m", ["m"]),
        ("min_dist", []),
        ("dist_min", []),
        ("time_m", []),
    ],
)
def test_a_unit_in_a_columns_name(name, units):
    assert cost_units.named_in(name).split() == units


def test_legends_bands_and_the_report_name_the_unit(tmp_path):
    given = {**ors(), "EXISTING": layer("Bins", [0]), "RADIUS": 2, "BANDS": 1, "BY_BAND": TEMPORARY}
    found = run("evaluateplan", given, REPORT=tmp_path / "report.html")
    assert column(found["BY_BAND"], "band")[0] == "up to 1 km"
    assert "have a site within 2 km" in words(tmp_path / "report.html")


@pytest.mark.parametrize("unit", [0, 2])
def test_the_trucks_table(unit):
    found = run(
        "coveringtour",
        DEMAND=layer("Homes", [0]),
        CANDIDATES=layer("Plots", [0, 1000], site_id=["w", "e"]),
        TOUR_COST_TABLE=layer("Drives", FROM_ID=["w", "e"], TO_ID=["e", "w"], DIST_KM=[1.0, 2.0]),
        TOUR_COST_UNIT=unit,
        COUNT=2,
    )
    assert found["TOUR_LENGTH"] == 3000
    assert "round is 3,000 m long" in found["SUMMARY"]


@pytest.mark.parametrize(
    ("costs", "settings", "cost", "reach", "warnings"),
    [
        ({"miles": [0.1, 1.5]}, {"RADIUS": 1}, 0.1, "1 mile", 0),
        ({"miles": [0.1, 1.5], "km": [0.16, 2.4]}, {"COST_UNIT": 6}, 160.9344, "300 m", 0),
        ({"miles": [0.1, 1.5], "km": [0.16, 2.4]}, {"RADIUS": 1}, 0.16, "1 km", 0),
        ({"length_ft": [400, 8000]}, {"RADIUS": 500}, 121.92, "500 m", 0),
        ({"feet": [400, 8000]}, {"COST_UNIT": 7}, 121.92, "300 m", 0),
        ({"time": [1.5, 30.0]}, {"UNIT": 1, "RADIUS": 5}, 1.5, "5 min", 0),
        ({"time": ["00:01:30", "1:00:00"]}, {"RADIUS": 5}, 1.5, "5 min", 0),
        ({"time": ["PT1M30S", "0 days 00:30:00"]}, {"UNIT": 1, "RADIUS": 5, "COST_UNIT": 3}, 1.5, "5 min", 0),
        ({"cost": ["900", "1.120"]}, {"RADIUS": 1000, "COST_UNIT": 1, "DECIMAL_SIGN": 2}, 900, "1,000 m", 0),
    ],
)
def test_miles_feet_and_durations(costs, settings, cost, reach, warnings):
    found = run("maxcoverage", trips(**costs), **settings)
    assert column(found["ASSIGNMENTS"], "cost")[0] == pytest.approx(cost)
    assert f"served within {reach}." in found["SUMMARY"]
    assert len(found["log"].doubts) == warnings


def test_unclear_durations_are_refused():
    assert "not a clear duration" in refusal("maxcoverage", trips(time=["01:30", "30:00"]))
    assert "its costs are durations" in refusal("maxcoverage", trips(time=["0:01:30", "0:30:00"]), COST_UNIT=2)


def test_a_cost_of_nothing_between_distant_points_stops_the_run():
    assert run("maxcoverage", trips(dist_m=[0, 2400]))["COVERED"] == 1
    given = trips(dist_m=[120, 0])
    assert [run("maxcoverage", given, **cure)["COVERED"] for cure in cures("maxcoverage", given)] == [1, 2]
