"""What OpenStreetMap tags mean."""

import pytest
from dropsite.layers.reading import osm


@pytest.mark.parametrize(
    ("tags", "profile", "usable", "direction"),
    [
        ({"highway": "primary", "junction": "roundabout"}, osm.DRIVE, True, osm.FORWARD),
        ({"highway": "primary", "junction": "roundabout", "oneway": "no"}, osm.DRIVE, True, osm.BOTH),
        ({"highway": "residential", "oneway": "yes", "oneway:bicycle": "no"}, osm.CYCLE, True, osm.BOTH),
        ({"highway": "footway", "bicycle": "yes"}, osm.CYCLE, True, osm.BOTH),
        ({"highway": "footway", "access": "yes"}, osm.DRIVE, False, osm.BOTH),
        ({"highway": "service", "access": "private"}, osm.WALK, False, osm.BOTH),
        ({"highway": "service", "access": "no", "foot": "yes"}, osm.WALK, True, osm.BOTH),
        ({"highway": "trunk", "motorroad": "yes"}, osm.WALK, False, osm.BOTH),
        ({"highway": "construction", "foot": "yes"}, osm.WALK, False, osm.BOTH),
        ({}, osm.WALK, False, osm.BOTH),
    ],
)
def test_tags(tags, profile, usable, direction):
    assert (profile.may_use(tags), profile.direction(tags)) == (usable, direction)


@pytest.mark.parametrize(
    ("cell", "kmh"),
    [
        ("30 mph", 48.28032),
        ("DE:urban", 50),
        ("none", 130),
        ("DE:zone30", 30),
        ("50;30", 30),
        ("7,5", 7.5),
        ("signals", 0),
        (-5, 0),
        ("-5", 0),
        (None, 0),
    ],
)
def test_speed_limits(cell, kmh):
    assert osm.speed_kmh(cell) == pytest.approx(kmh)
