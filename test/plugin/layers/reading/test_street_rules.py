"""Directions and speeds from a street layer."""

import pytest
from kit import run, street
from ring_road import DETOUR, DIRECT, both_ways, ring

AS_GIVEN, WALK, CYCLE, DRIVE = range(4)


@pytest.mark.parametrize("form", ["columns", "other_tags", "fclass"])
@pytest.mark.parametrize(
    ("tags", "walk", "cycle", "drive"),
    [
        ({"highway": "motorway"}, [DETOUR] * 2, [DETOUR] * 2, [DIRECT, DETOUR]),
        ({"highway": "footway"}, [DIRECT] * 2, [DETOUR] * 2, [DETOUR] * 2),
        ({"highway": "primary", "oneway": "-1"}, [DIRECT] * 2, [DETOUR, DIRECT], [DETOUR, DIRECT]),
    ],
)
def test_profiles_read_tags_in_each_form(form, tags, walk, cycle, drive):
    others = ",".join(f'"{key}"=>"{value}"' for key, value in tags.items() if key != "highway")
    columns = {
        "columns": {"highway": [tags["highway"], "residential"], "oneway": [tags.get("oneway", ""), None]},
        "other_tags": {"highway": [tags["highway"], "residential"], "other_tags": [others, None]},
        "fclass": {
            "fclass": [tags["highway"], "residential"],
            "oneway": ["T" if "oneway" in tags else "F" if "motorway" in tags.values() else "B", "B"],
        },
    }[form]
    assert [both_ways(ring(**columns), PROFILE=profile) for profile in (WALK, CYCLE, DRIVE)] == [walk, cycle, drive]


def test_minutes_and_the_count_of_default_speeds():
    assert both_ways(ring(highway=["primary"] * 2, maxspeed=["6", "60"]), PROFILE=DRIVE, UNIT=1) == [0.3, 0.3]
    assert both_ways(None, UNIT=1, DEFAULT_SPEED=3) == [2, 2]
    found = run("maxcoverage", street(), COUNT=1, NETWORK=ring(kmh=[None, -3.0]), SPEED_FIELD="kmh", UNIT=1, RADIUS=2)
    assert "on 2 lines, which take the default speed of 5 km/h" in found["log"]


def test_qgis_direction_parameters():
    streets = ring(way=["with", "either"])
    assert both_ways(streets, DIRECTION_FIELD="way", VALUE_FORWARD="with") == [DIRECT, DETOUR]
    assert both_ways(streets, DIRECTION_FIELD="way", VALUE_BACKWARD="with") == [DETOUR, DIRECT]
    assert both_ways(streets, DIRECTION_FIELD="way", VALUE_BOTH="either", DEFAULT_DIRECTION=1) == [DETOUR, DIRECT]
