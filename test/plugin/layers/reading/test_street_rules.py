"""Directions and speeds from a street layer."""

import pytest
from kit import column, layer, line, refusal, run, street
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


def warnings(streets, **settings):
    return run("costmatrix", DEMAND=layer("Homes", [0]), CANDIDATES=layer("Plots", [100]), NETWORK=streets, **settings)[
        "log"
    ].warnings


@pytest.mark.parametrize(
    ("columns", "profile", "costs"),
    [
        ({"oneway": ["Y", "N"]}, DRIVE, [DIRECT, DETOUR]),
        ({"highway": ["['steps', 'path']", "tertiary"]}, WALK, [DIRECT] * 2),
        ({"surface": ["paved"] * 2, "KLASSE": ["Motorway", "Living Street"]}, WALK, [DETOUR] * 2),
        ({"highway": ["A7", None], "class": ["motorway", "service"]}, WALK, [DETOUR] * 2),
        ({"access": ["no", None]}, WALK, [DETOUR] * 2),
        ({"highway": ["service"] * 2, "motor_vehi": ["destination", None]}, DRIVE, [DETOUR] * 2),
    ],
)
def test_tags_as_suppliers_write_them(columns, profile, costs):
    assert (both_ways(ring(**columns), PROFILE=profile), warnings(ring(**columns), PROFILE=profile)) == (costs, [])


@pytest.mark.parametrize(
    ("columns", "settings", "words"),
    [
        ({"oneway": ["perhaps", None]}, {"PROFILE": DRIVE}, "“oneway” is not understood on 1 line: “perhaps” (1)"),
        ({"access": ["odd"] * 2}, {"PROFILE": WALK}, "“access” is not understood on 2 lines"),
        ({"highway": ["lane", "path"]}, {"PROFILE": WALK}, "“lane” (1). Those lines are closed"),
        ({"sort": ["local", "primary"]}, {"PROFILE": WALK}, "“local” (1). Those lines are left open"),
        ({"sort": ["Autobahn", "Weg"]}, {"PROFILE": WALK}, "perhaps by: sort"),
        ({"maxaxleload": ["2", None]}, {"PROFILE": 4}, "1 line has a limit on length or axle load"),
        ({"maxheight": ["low", None]}, {"PROFILE": 4}, "“maxheight” is not understood"),
        ({"way": ["FT", "XX"]}, {"DIRECTION_FIELD": "way"}, "“xx” (1). Those lines take the default direction"),
        ({"oneway": ["F", "F"]}, {"PROFILE": DRIVE}, "If they mean false and true"),
        ({"highway": [None, "path"], "waterway": ["stream", None]}, {}, "as given, even 1 line that is no road"),
        ({"highway": ["motorway", "path"]}, {}, "as given, even 1 motorway line. Set PROFILE"),
        ({}, {"PROFILE": DRIVE, "TRUCK_WEIGHT": 3}, "no effect unless"),
    ],
)
def test_what_is_not_understood_is_a_warning(columns, settings, words):
    assert [words in warning for warning in warnings(ring(**columns), **settings)] == [True]


def test_the_truck_keeps_to_its_limits():
    streets = ring(highway=["residential"] * 2, maxweight=["7.5", None], hgv=[None, "yes"])
    assert [both_ways(streets, PROFILE=4, TRUCK_WEIGHT=weight) for weight in (None, 7)] == [[DETOUR] * 2, [DIRECT] * 2]
    places = {"DEMAND": layer("Homes", [0, 100]), "CANDIDATES": layer("Plots", [0, 100]), "RADIUS": 9, "COUNT": 2}
    assert run("coveringtour", places, NETWORK=streets, TRUCK_PROFILE=4)["TOUR_LENGTH"] == pytest.approx(2 * DETOUR)


@pytest.mark.parametrize(
    ("columns", "settings", "metres"),
    [
        ({"F_ZLEV": [0, 1, 0, 0], "T_ZLEV": [1, 0, 0, 0]}, {"PROFILE": WALK}, 1000),
        ({"NodeLevelF": list("MQMM"), "NodeLevelT": list("QMMM")}, {}, 1000),
        ({"bridge": ["T", "T", "F", "F"]}, {}, 1000),
        ({"a": [10, 20, 10, 10], "b": [20, 10, 10, 10]}, {"LEVEL_FIELD": "a", "END_LEVEL_FIELD": "b"}, 1000),
        ({"level": [1, 1, 3, 3], "layer": ["roads"] * 4}, {}, 200),
    ],
)
def test_level_fields_keep_an_overpass_apart(columns, settings, metres):
    over = [line((0, 300), (0, 0)), line((0, 0), (0, -300))]
    streets = layer(
        "Roads", [*over, line((-300, 0), (0, 0), (300, 0)), line((0, 300), (300, 300), (300, 0))], **columns
    )
    places = {"DEMAND": layer("Homes", [(0, 100)]), "CANDIDATES": layer("Plots", [100]), "NETWORK": streets}
    assert column(run("costmatrix", places, **settings)["OUTPUT"], "cost") == pytest.approx([metres])
    assert "needs LEVEL_FIELD" in refusal("costmatrix", places, END_LEVEL_FIELD=next(iter(columns)))
