"""Travel along streets."""

import pytest
from kit import TEMPORARY, at, box, column, layer, line, run, shapes, street
from qgis.core import QgsGeometry
from ring_road import DETOUR, DIRECT, both_ways, ring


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
