"""What OpenStreetMap tags mean."""

import math

import pytest
from dropsite.algorithms.travel import osm, osm_values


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
    read = profile.read(tags)
    assert (read.access is osm.Access.OPEN) == usable
    assert (read.way or osm.BOTH) == direction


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
    assert osm_values.speed_kmh(cell) == pytest.approx(kmh)


def reading(profile, tags):
    return profile.read({"highway": "residential", **dict(pair.split("=") for pair in tags.split("|"))})


@pytest.mark.parametrize(
    ("tags", "access"),
    [
        ("access=private", "PPPP"),
        ("access=customers|foot=yes", "OPPP"),
        ("motor_vehicle=destination", "OOEE"),
        ("vehicle=no|bicycle=yes", "OOCC"),
        ("access=no|motorcar=yes", "CCOC"),
        ("motorcar=no", "OOCC"),
        ("motor_vehicle=no|hgv=yes", "OOCO"),
        ("hgv=no", "OOOC"),
        ("motor_vehicle=delivery", "OOCE"),
        ("access=agricultural;forestry", "CCCC"),
        ("access=permit", "CCCC"),
        ("vehicle=forestry; destination", "OEEE"),
        ("access=['yes', 'no']", "CCCC"),
        ("highway=['footway', 'steps']", "OCCC"),
        ("highway=(2:service,path)", "OOCC"),
        ("highway=residential;tertiary", "OOOO"),
        ("highway=pedestrian|motor_vehicle=destination", "OCEE"),
        ("service=emergency_access", "OOCC"),
        ("maxweight=7.5", "OOOC"),
        ("maxweight=26", "OOOO"),
        ("maxweight=7.5|maxweight:conditional=none @ destination", "OOOE"),
        ("maxheight=12'6\"", "OOOC"),
        ("maxwidth:physical=2,2 m", "OOOC"),
    ],
)
def test_access_for_walker_cyclist_car_and_truck(tags, access):
    assert "".join(reading(profile, tags).access.name[0] for profile in osm.PROFILES[1:]) == access
    assert reading(osm.TRUCK, tags).unclear == []


@pytest.mark.parametrize(
    ("tags", "ways"),
    [
        ("oneway=y", "BFFF"),
        ("oneway=n|junction=roundabout", "BBBB"),
        ("oneway=[false, true]", "BFFF"),
        ("oneway=reversible", "BNNN"),
        ("oneway=alternating", "BBBB"),
        ("oneway:motor_vehicle=-1", "BBRR"),
        ("oneway:vehicle=yes|oneway:hgv=no", "BFFB"),
        ("maxweight:forward=3.5", "BBBR"),
        ("oneway:foot=yes", "FBBB"),
        ("oneway=yes|cycleway:left=opposite_lane", "BBFF"),
        ("motor_vehicle:backward=no", "BBFF"),
        ("vehicle:forward=no|bicycle=yes", "BBRR"),
    ],
)
def test_directions_for_walker_cyclist_car_and_truck(tags, ways):
    letters = {osm.BOTH: "B", osm.FORWARD: "F", osm.BACKWARD: "R", osm.NEITHER: "N", None: "B"}
    assert "".join(letters[reading(profile, tags).way] for profile in osm.PROFILES[1:]) == ways


@pytest.mark.parametrize(
    ("text", "units", "most"),
    [
        ("3,5 t", osm_values.TONNES, 3.5),
        ("7,500 kg", osm_values.TONNES, 7.5),
        ("10 st", osm_values.TONNES, 9.0718),
        ("10000 lbs", osm_values.TONNES, 4.5359),
        ("12;7.5", osm_values.TONNES, 7.5),
        ("10'6\"", osm_values.METRES, 3.2004),
        ("10 ft 6 in", osm_values.METRES, 3.2004),
        ("10′6", osm_values.METRES, 3.2004),
        ("380 cm", osm_values.METRES, 3.8),
        ("default", osm_values.METRES, math.inf),
        ("low", osm_values.METRES, None),
        ("3 t", osm_values.METRES, None),
    ],
)
def test_limits_in_any_unit(text, units, most):
    assert osm_values.limit(text, units) == pytest.approx(most)
