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
    assert both_ways(ring(**columns), PROFILE=profile) == costs


@pytest.mark.parametrize(
    ("columns", "settings", "words"),
    [
        ({"access": ["odd"] * 2}, {"PROFILE": WALK}, "“access” is not understood on 2 lines"),
        ({"sort": ["local", "primary"]}, {"PROFILE": WALK}, "“local” (1). Those lines count as streets"),
        ({"highway": ["motorway", "path"]}, {"PROFILE": AS_GIVEN}, "as given, even 1 motorway line"),
        ({"maxheight": ["low", None]}, {"PROFILE": 4}, "“maxheight” is not understood"),
        ({}, {"PROFILE": DRIVE, "TRUCK_WEIGHT": 3}, "TRUCK_WEIGHT counts only"),
    ],
)
def test_what_is_assumed_is_told(columns, settings, words):
    places = {"DEMAND": layer("Homes", [0]), "CANDIDATES": layer("Plots", [100])}
    assert words in run("costmatrix", places, NETWORK=ring(**columns), **settings)["log"]


@pytest.mark.parametrize(
    ("columns", "settings", "words"),
    [
        ({"oneway": ["perhaps", None]}, {"PROFILE": DRIVE}, "“oneway” is not understood on 1 line: “perhaps” (1)"),
        ({"highway": ["lane", "path"]}, {}, "“highway” is not understood on 1 line: “lane” (1)"),
        ({"way": ["FT", "XX"]}, {"DIRECTION_FIELD": "way"}, "VALUE_FORWARD"),
        ({"oneway": ["F", "T"]}, {"PROFILE": DRIVE}, "false"),
    ],
)
def test_rules_that_could_mean_two_things_stop_the_run(columns, settings, words):
    places = {"DEMAND": layer("Homes", [0]), "CANDIDATES": layer("Plots", [100])}
    assert words in refusal("costmatrix", places, NETWORK=ring(**columns), **settings)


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


def test_left_empty_the_profile_is_walking_where_the_lines_have_road_classes():
    assert both_ways(ring(highway=["motorway", "path"])) == [DETOUR] * 2
    assert both_ways(ring()) == [DIRECT] * 2


@pytest.mark.parametrize(
    "limit", [{"maxweight": ["3.5", None]}, {"maxaxleload": ["2", None]}, {"maxlength": ["5", None]}]
)
def test_left_empty_the_trucks_profile_keeps_to_its_limits(limit):
    given = {"NETWORK": ring(highway=["residential"] * 2, **limit), "TIME_LIMIT": 2}
    stops = {"STOPS": layer("Bins", [100]), "DEPOT": layer("Yard", [0])}
    assert run("collectionroutes", given, **stops)["TOTAL_LENGTH"] == pytest.approx(2 * DETOUR, rel=0.01)
    plots = {"DEMAND": layer("Homes", [0]), "CANDIDATES": layer("Plots", [0, 100]), "COUNT": 2}
    assert run("coveringtour", given, **plots)["TOUR_LENGTH"] == pytest.approx(2 * DETOUR, rel=0.01)
