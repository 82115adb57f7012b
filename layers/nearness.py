"""Which points lie near each other, in ground metres."""

import numpy as np
from qgis.core import QgsPointXY, QgsRectangle, QgsSpatialIndex

from ..engine.arrays import Floats, Ints, finite_rows
from .plane import Plane
from .positions import Frame

_ROUNDING_M = 1e-6


def in_metres(frame: Frame, *layers: Floats) -> list[Floats]:
    """Each layer's positions, on one plane."""
    plane = Plane.around(np.concatenate(layers), frame.crs, frame.transforms)
    return list(map(plane.metres, layers))


class Index:
    def __init__(self, points: Floats) -> None:
        self._points, self._index = points, QgsSpatialIndex()
        for row, (x, y) in zip(np.flatnonzero(finite_rows(points)).tolist(), points[finite_rows(points)].tolist()):
            self._index.addFeature(row, QgsRectangle(x, y, x, y))

    def nearest(self, places: Floats, within_m: float) -> Ints:
        """For each place, the nearest point within `within_m`, or -1."""
        # Newer QGIS ignores the greatest distance that its index is given.
        found = (self._index.nearestNeighbor(QgsPointXY(x, y), 1) if x == x else () for x, y in places.tolist())
        nearest = np.array([min(rows, default=-1) for rows in found], int)
        known = np.flatnonzero(nearest >= 0)
        nearest[known[np.hypot(*(self._points[nearest[known]] - places[known]).T) > within_m + _ROUNDING_M]] = -1
        return nearest

    def chains(self, within_m: float) -> Ints:
        """For each point, the first of those that steps of at most `within_m` lead to."""
        points, reach = self._points, within_m + _ROUNDING_M
        first, reached = np.arange(len(points)), ~finite_rows(points)
        for start in range(len(points)):
            chain = [] if reached[start] else [start]
            reached[start] = True
            for row in chain:
                near = np.array(self._index.intersects(QgsRectangle(*points[row] - reach, *points[row] + reach)))
                near = near[~reached[near] & (np.hypot(*(points[near] - points[row]).T) <= reach)]
                first[near], reached[near] = start, True
                chain += near.tolist()
        return first
