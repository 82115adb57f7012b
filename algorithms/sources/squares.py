"""Pedestrian squares, which OpenStreetMap draws as areas, as lines that can be walked: around, and across."""

import math
from collections.abc import Sequence
from itertools import combinations

from qgis.analysis import QgsGraph, QgsGraphAnalyzer
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY, QgsSpatialIndex

from ... import compat
from ...layers.positions import prepared

KINDS = ("pedestrian", "footway", "path", "living_street")
_MOST_CORNERS = 150  # of one square, to walk around: truer ways against the square of this in time
_SLACK = 1e-5  # of a square's width: a way along its edge is still on it

Spot = tuple[float, float]


def crossings(squares: Sequence[QgsGeometry], streets: Sequence[QgsGeometry], degrees: bool) -> list[list[QgsGeometry]]:
    """For each square, its outline and the shortest ways between the places where streets or other squares meet it."""
    index, shapes = QgsSpatialIndex(), [*squares, *streets]
    for row, shape in enumerate(shapes if squares else ()):
        index.addFeature(row, shape.boundingBox())
    found: list[list[QgsGeometry]] = []
    for row, square in enumerate(squares):
        parts = square.coerceToType(compat.POLYGON)
        rings = [[(corner.x(), corner.y()) for corner in ring] for part in parts for ring in part.asPolygon()]
        near = [other for other in index.intersects(square.boundingBox()) if other != row]
        courses = {other: [(vertex.x(), vertex.y()) for vertex in shapes[other].vertices()] for other in near}
        met = set().union(*courses.values())
        ends = [spot for other, spots in courses.items() if other >= len(squares) for spot in spots[:1] + spots[-1:]]
        doors = [spot for ring in rings for spot in ring if spot in met]
        stretch = math.cos(math.radians(square.boundingBox().center().y())) if degrees else 1.0
        ways = _across(square, rings, doors, ends, stretch) if rings else ()
        found.append([_line(spots) for spots in (*rings, *ways)])
    return found


def _line(spots: Sequence[Spot]) -> QgsGeometry:
    return QgsGeometry(QgsLineString(*map(list, zip(*spots))))


def _across(
    square: QgsGeometry, rings: list[list[Spot]], doors: list[Spot], ends: list[Spot], stretch: float
) -> list[tuple[Spot, Spot]]:
    ground = square.makeValid().buffer(_SLACK * square.boundingBox().width(), 1)
    if ground.isEmpty():
        return []
    inside = prepared(ground)

    def is_on(start: Spot, end: Spot) -> bool:
        way = _line([start, end])
        return bool(inside.contains(way.constGet()))

    doors = list(dict.fromkeys([*doors, *(spot for spot in ends if is_on(spot, (spot[0] + 1e-12, spot[1])))]))
    if len(doors) < 2:
        return []
    jutting = [
        corner
        for ring in rings
        for before, corner, after in zip([ring[-2], *ring], ring, ring[1:])
        if not is_on(before, after)
    ]
    doors = doors[:: 1 + len(doors) // _MOST_CORNERS]
    spots = list(dict.fromkeys([*doors, *jutting[:: 1 + len(jutting) // _MOST_CORNERS]]))
    graph = QgsGraph()
    for spot in spots:
        graph.addVertex(QgsPointXY(*spot))
    for (one, start), (other, end) in combinations(enumerate(spots), 2):
        if is_on(start, end):
            length = math.hypot((start[0] - end[0]) * stretch, start[1] - end[1])
            graph.addEdge(one, other, [length])
            graph.addEdge(other, one, [length])
    steps = set()
    for door in range(len(doors)):
        arriving, _ = QgsGraphAnalyzer.dijkstra(graph, door, 0)  # each spot's last edge on the way from the door
        for at in range(door):
            while arriving[at] >= 0:
                before = graph.edge(arriving[at]).fromVertex()
                steps.add((min(at, before), max(at, before)))
                at = before
    return [(spots[one], spots[other]) for one, other in sorted(steps)]
