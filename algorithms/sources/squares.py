"""Pedestrian squares, which OpenStreetMap draws as areas, as lines that can be walked: around, and across."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY, QgsSpatialIndex

from ... import compat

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
        rings = [[(corner.x(), corner.y()) for corner in ring] for part in _polygons(square) for ring in part]
        near = [other for other in index.intersects(square.boundingBox()) if other != row]
        met = Counter(spot for other in near for spot in _spots(shapes[other]))
        ends = [spot for other in near if other >= len(squares) for spot in _ends(shapes[other])]
        doors = [spot for ring in rings for spot in ring if spot in met]
        stretch = math.cos(math.radians(square.boundingBox().center().y())) if degrees else 1.0
        ways = _across(square, rings, doors, ends, stretch) if rings else ()
        found.append([_line(spots) for spots in (*rings, *ways)])
    return found


def _polygons(square: QgsGeometry) -> Iterator[list[list[QgsPointXY]]]:
    return (part.asPolygon() for part in square.coerceToType(compat.POLYGON))


def _spots(shape: QgsGeometry) -> list[Spot]:
    return [(vertex.x(), vertex.y()) for vertex in shape.vertices()]


def _ends(line: QgsGeometry) -> list[Spot]:
    spots = _spots(line)
    return spots[:1] + spots[-1:]


def _line(spots: Sequence[Spot]) -> QgsGeometry:
    return QgsGeometry(QgsLineString(*map(list, zip(*spots))))


def _across(
    square: QgsGeometry, rings: list[list[Spot]], doors: list[Spot], ends: list[Spot], stretch: float
) -> list[tuple[Spot, Spot]]:
    ground = square.makeValid().buffer(_SLACK * square.boundingBox().width(), 1)
    if ground.isEmpty():
        return []
    (inside := QgsGeometry.createGeometryEngine(ground.constGet())).prepareGeometry()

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
    length = np.where(np.eye(len(spots), dtype=bool), 0, np.inf)
    for (one, start), (other, end) in combinations(enumerate(spots), 2):
        if is_on(start, end):
            length[one, other] = length[other, one] = math.hypot((start[0] - end[0]) * stretch, start[1] - end[1])
    return [(spots[one], spots[other]) for one, other in _on_shortest_ways(length, len(doors))]


def _on_shortest_ways(length: np.ndarray, n_doors: int) -> list[tuple[int, int]]:
    """The steps of the shortest ways among the first `n_doors` (Floyd and Warshall)."""
    following = np.tile(np.arange(len(length)), (len(length), 1))
    for by in range(len(length)):
        shorter = (through := length[:, by, None] + length[by]) < length * (1 - 1e-9)
        length, following = np.where(shorter, through, length), np.where(shorter, following[:, by, None], following)
    steps = set()
    for at, goal in combinations(range(n_doors), 2):
        while at != goal and np.isfinite(length[at, goal]):
            steps.add((min(at, onward := int(following[at, goal])), max(at, onward)))
            at = onward
    return sorted(steps)
