"""The street that a place is on: the nearest line with a name, or else that of the nearest home with an address."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex
from qgis.PyQt.QtGui import QTransform

from ..engine.arrays import Floats, finite_rows
from . import name_fields
from .input_layer import InputLayer
from .plane import Plane
from .positions import moved

_NEAR_M = (50.0, 300.0)  # how far to look, at first and at most: a street beyond is no address
_NO_ADDRESS, _UNDERGROUND = ("motorway", "motorway_link"), ("yes", "T")


@dataclass(frozen=True, eq=False)
class Addresses:
    """`names` are those of the lines of `streets`. Positions are in the plane's source CRS."""

    plane: Plane
    streets: InputLayer | None
    names: list[str]
    homes: InputLayer | None
    home_xy: Floats

    def streets_at(self, xy: Floats) -> list[str]:
        """For each place; "" where none is near."""
        return [
            (self._by_line(place) or self._by_home(place)) if known else "" for place, known in zip(xy, finite_rows(xy))
        ]

    def streets_in(self, places: InputLayer) -> list[str]:
        """By their own field; "" where they have none."""
        return name_fields.streets_in(places, set(self.names))

    @cached_property
    def _lines(self) -> tuple[QgsSpatialIndex, Plane, QgsCoordinateTransform] | None:
        """The named lines, in their own CRS."""
        layer, plane = self.streets, self.plane
        if layer is None or not any(self.names):
            return None
        index, kinds = QgsSpatialIndex(), name_fields.words_in(layer, layer.find("highway", "fclass"))
        tunnels = name_fields.words_in(layer, layer.find("tunnel"))
        for row, (name, kind, tunnel, line) in enumerate(zip(self.names, kinds, tunnels, layer.geometries)):
            if name and kind not in _NO_ADDRESS and tunnel not in _UNDERGROUND and not line.isEmpty():
                index.addFeature(row, line.boundingBox())
        there = QgsCoordinateTransform(plane.source, layer.crs, plane.transforms)
        origin = np.array([moved(there, *plane.origin.tolist())])
        return index, Plane.around(origin, layer.crs if layer.crs.isValid() else plane.source, plane.transforms), there

    def _by_line(self, place: Floats) -> str:
        if self._lines is None or self.streets is None:
            return ""
        index, plane, there = self._lines
        at = np.array(moved(there, *place.tolist()))
        if not np.isfinite(at).all():
            return ""
        to_metres = QTransform(*plane.steps.ravel().tolist(), *(-at @ plane.steps).tolist())
        here, per_metre = QgsGeometry.fromPointXY(QgsPointXY(0, 0)), 1 / np.hypot(*plane.steps.T)
        for near_m in _NEAR_M:
            found = []
            for row in index.intersects(QgsRectangle(*(at - near_m * per_metre), *(at + near_m * per_metre))):
                line = QgsGeometry(self.streets.geometries[row])
                line.transform(to_metres)
                found.append((line.distance(here), self.names[row]))
            if found and min(found)[0] <= near_m:
                return str(min(found)[1])
        return ""

    @cached_property
    def _doors(self) -> tuple[Floats, list[str]]:
        """The homes that have a street, from west to east."""
        if self.homes is None or name_fields.street_field(self.homes) is None:
            return np.zeros((0, 2)), []
        streets = self.streets_in(self.homes)
        rows = np.flatnonzero(np.array(list(map(bool, streets))) & finite_rows(self.home_xy))
        metres = self.plane.metres(self.home_xy[rows])
        order = np.argsort(metres[:, 0], kind="stable")
        return metres[order], [streets[row] for row in rows[order]]

    def _by_home(self, place: Floats) -> str:
        doors, streets = self._doors
        at = self.plane.metres(place[None])[0]
        first, last = np.searchsorted(doors[:, 0], (at[0] - _NEAR_M[-1], at[0] + _NEAR_M[-1]))
        away = np.hypot(*(doors[first:last] - at).T)
        return streets[first + int(away.argmin())] if len(away) and away.min() <= _NEAR_M[-1] else ""
