"""Streets, profiles, cost tables and the audit."""

import pytest
from dropsite.layers.reading import osm
from kit import TEMPORARY, at, box, column, layer, line, opened, refusal, run, shapes, street
from qgis.analysis import (
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkDistanceStrategy,
    QgsVectorLayerDirector,
)
from qgis.core import QgsGeometry

AS_GIVEN, WALK, CYCLE, DRIVE = range(4)
DIRECT, DETOUR = 100, 300


def ring(**columns):
    """From (0, 0) to (100, 0): directly by the first line, or three times as far by the second."""
    return layer("Roads", [line((0, 0), (100, 0)), line((100, 0), (100, 100), (0, 100), (0, 0))], **columns)


def both_ways(streets, **settings):
    found = run(
        "costmatrix", DEMAND=layer("Homes", [0, 100]), CANDIDATES=layer("Plots", [0, 100]), NETWORK=streets, **settings
    )
    return [round(cost, 6) for cost in column(found["OUTPUT"], "cost") if cost]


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


def test_curves_barriers_and_tolerance():
    arc = layer("Roads", [f"CIRCULARSTRING({at(0)}, {at(50, 50)}, {at(100)})"], kind="CompoundCurve")
    assert both_ways(arc) == pytest.approx([157.08] * 2, abs=0.1)
    assert both_ways(ring(), BARRIERS=layer("Works", [box(40, -5, 60, 5)])) == [DETOUR] * 2
    gap = layer("Roads", [line((0, 0), (49, 0)), line((51, 0), (100, 0))])
    assert (both_ways(gap), both_ways(gap, TOLERANCE=2)) == ([], [DIRECT] * 2)


def test_points_far_from_any_street_are_marked_and_counted():
    found = run("fewestsites", street(), NETWORK=layer("Roads", [line((0, 0), (700, 0))]))
    assert (column(found["ASSIGNMENTS"], "status")[5], found["UNLOCATED"]) == ("unlocated", 1)
    assert "Homes: 1 point has no usable street of Roads within 500 m" in found["log"]


@pytest.mark.parametrize("one_way", [False, True])
def test_costs_agree_with_qgis_on_real_streets(data, one_way):
    roads = opened(f"{data}/towns/berlin_borsigwalde.gpkg|layername=roads")
    vertices = [shape.asPolyline()[0] for shape in shapes(roads)[::40]]
    director = QgsVectorLayerDirector(
        roads,
        roads.fields().indexOf("oneway") if one_way else -1,
        "yes",
        "-1",
        "",
        QgsVectorLayerDirector.Direction.DirectionBoth,
    )
    director.addStrategy(QgsNetworkDistanceStrategy())
    builder = QgsGraphBuilder(roads.crs(), True, 0, "WGS84")
    director.makeGraph(builder, [])
    graph = builder.graph()
    nodes = [graph.findVertex(vertex) for vertex in vertices]
    trees = [QgsGraphAnalyzer.dijkstra(graph, node, 0)[1] for node in nodes]
    main = [index for index, tree in enumerate(trees) if sum(tree[node] < 1e9 for node in nodes) > len(nodes) / 2]
    expected = {
        (home, site): trees[home][nodes[site]] for home in main for site in main if trees[home][nodes[site]] < 1e9
    }

    ends = layer("Ends", [vertices[index].asWkt() for index in main], crs="EPSG:4326", kind="Point", n=main)
    direction = {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "yes", "VALUE_BACKWARD": "-1"} if one_way else {}
    table = run("costmatrix", direction, DEMAND=ends, CANDIDATES=ends, DEMAND_ID="n", CANDIDATE_ID="n", NETWORK=roads)[
        "OUTPUT"
    ]
    found = dict(zip(zip(column(table, "demand_id"), column(table, "site_id")), column(table, "cost")))
    assert len(expected) > 3000
    assert found == pytest.approx(expected, rel=1e-4, abs=1e-3)


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_cost_table_gives_the_same_plan(town, tmp_path, suffix):
    layers = {"DEMAND": town["buildings"], "CANDIDATES": town["plots"], "EXISTING": town["containers"]}
    table = run("costmatrix", layers, NETWORK=town["streets"], RADIUS=260, OUTPUT=tmp_path / f"costs.{suffix}")[
        "OUTPUT"
    ]
    direct, read_back = (
        run("maxcoverage", layers, RADIUS=250, COUNT=4, **way)
        for way in ({"NETWORK": town["streets"]}, {"COST_TABLE": table})
    )
    assert column(direct["ASSIGNMENTS"], "site_id") == column(read_back["ASSIGNMENTS"], "site_id")


@pytest.mark.parametrize(
    ("names", "unit", "used"),
    [
        (("origin_id", "destination_id", "total_cost", "network_cost"), 0, "total_cost"),
        (("FROM_ID", "TO_ID", "DIST_KM", "DURATION_H"), 0, "DIST_KM"),
        (("FROM_ID", "TO_ID", "DURATION_H", "DIST_KM"), 1, "DURATION_H"),
        (("source", "target", "distance", "duration"), 0, "distance"),
        (("source", "target", "duration", "distance"), 1, "duration"),
        (("InputID", "TargetID", "Distance", "note"), 0, "Distance"),
        (("origin_id", "destinatio", "total_cost", "network_co"), 0, "total_cost"),
    ],
)
def test_other_tools_tables_are_recognised(names, unit, used):
    table = layer("Costs", **dict(zip(names, (["1", "2", "2"], [7.0, 7.0, 8.0], [3.0, None, 0.0], [99.0] * 3))))
    found = run(
        "fewestsites",
        DEMAND=layer("Homes", n=[1, 2, 3]),
        CANDIDATES=layer("Plots", n=["007", "8"]),
        CANDIDATE_ID="n",
        COST_TABLE=table,
        UNIT=unit,
        RADIUS=3,
    )
    assert column(found["ASSIGNMENTS"], "site_id") == ["007", "8", None]
    assert f"at the cost in “{used}”" in found["log"]


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"von": [1], "nach": ["a"], "weg": [1]}, "Set FROM_FIELD to one of: von, nach, weg"),
        ({"demand_id": [1], "site_id": ["z"], "cost": [1]}, "none of its ids (z) is in Plots"),
        ({"demand_id": [1], "site_id": ["a"], "cost": [-1]}, "“cost” is negative in 1 feature"),
    ],
)
def test_a_bad_cost_table(columns, words):
    assert words in refusal("fewestsites", street(), COST_TABLE=layer("Costs", **columns))


def test_the_audit():
    given = street()
    districts = layer(
        "Wards", [box(-10, -10, 200, 10), box(200, -10, 3000, 10), box(0, 50, 9, 59)], ward=["west", "east", "park"]
    )
    settings = {
        "DEMAND": given["DEMAND"],
        "EXISTING": given["CANDIDATES"],
        "CANDIDATE_ID": "code",
        "WEIGHT": "people",
        "RADIUS": 100,
    }
    found = run(
        "evaluateplan",
        settings,
        LOAD="people * 2",
        CAPACITY=12,
        BANDS="50, 100",
        DISTRICTS=districts,
        BY_BAND=TEMPORARY,
        BY_DISTRICT=TEMPORARY,
    )
    assert [column(found["SITES"], name) for name in ("site_id", "served", "sole", "load")] == [
        list("abc"),
        [3, 7, 5],
        [3, 4, 5],
        [6, 14, 10],
    ]
    assert (found["COVERED"], found["SITE_COUNT"], column(found["ASSIGNMENTS"], "status")[5]) == (15, 0, "uncovered")
    assert column(found["BY_BAND"], "weight") == [11, 4, 6]
    assert (column(found["BY_DISTRICT"], "ward"), column(found["BY_DISTRICT"], "share")) == (
        ["west", "east", "park"],
        [1, 0.6, None],
    )
    assert "1 site gets more load than it holds: b" in found["log"]


def test_the_river_stops_a_walk_but_not_a_straight_line(town):
    river = shapes(town["river"])[0]
    bridges = QgsGeometry.unaryUnion([shape for shape in shapes(town["streets"]) if shape.intersects(river)])
    settings = {
        "DEMAND": town["buildings"],
        "EXISTING": town["containers"],
        "RADIUS": 200,
        "LINES": TEMPORARY,
        "SERVICE_AREAS": TEMPORARY,
    }
    crow, walk = (
        run("evaluateplan", settings),
        run("evaluateplan", settings, NETWORK=town["streets"], FOLLOW_ROUTES=True),
    )
    swum = [
        home
        for home, way in zip(column(crow["LINES"], "demand_id"), shapes(crow["LINES"]))
        if way.intersects(river) and way.distance(bridges) > 150
    ]
    assert len(swum) > 20
    assert "uncovered" in {column(walk["ASSIGNMENTS"], "status")[home - 1] for home in swum[:10]}
    water = river.difference(bridges.buffer(1, 4))
    assert not any(way.intersects(water) for way in shapes(walk["LINES"]))
    assert [way.length() for way in shapes(walk["LINES"])] == pytest.approx(column(walk["LINES"], "cost"))
    assert sum(area.intersection(river).area() for area in shapes(walk["SERVICE_AREAS"])) < 0.4 * sum(
        area.intersection(river).area() for area in shapes(crow["SERVICE_AREAS"])
    )
