"""The street that a place is on: the nearest line with a name, or else that of the nearest home with an address."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsFeature, QgsGeometry, QgsPointXY, QgsSpatialIndex

from ..engine.arrays import Floats, finite_rows
from . import name_fields
from .input_layer import InputLayer
from .plane import Plane
from .positions import flat

_NEAR_M = 300.0  # a street beyond is no address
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
            (self._by_line(placed) or self._by_home(place)) if np.isfinite(placed).all() else ""
            for place, placed in zip(xy, self.plane.placed(xy))
        ]

    def streets_in(self, places: InputLayer) -> list[str]:
        """By their own field; "" where they have none."""
        return name_fields.streets_in(places, set(self.names))

    @cached_property
    def _lines(self) -> QgsSpatialIndex:
        """The named lines, in the plane's true metres."""
        index, layer, plane = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries), self.streets, self.plane
        if layer is None:
            return index
        kinds = name_fields.words_in(layer, layer.find("highway", "fclass"))
        tunnels = name_fields.words_in(layer, layer.find("tunnel"))
        source = layer.crs if layer.crs.isValid() else plane.source
        to_plane = QgsCoordinateTransform(source, plane.crs, plane.transforms)
        for row, (name, kind, tunnel, line) in enumerate(zip(self.names, kinds, tunnels, layer.geometries)):
            if name and kind not in _NO_ADDRESS and tunnel not in _UNDERGROUND and not line.isEmpty():
                feature = QgsFeature(row)
                feature.setGeometry(flat(line, to_plane) or QgsGeometry())
                index.addFeature(feature)
        return index

    def _by_line(self, placed: Floats) -> str:
        lines, spot = self._lines, QgsGeometry.fromPointXY(QgsPointXY(*placed))
        nearest = lines.nearestNeighbor(spot.asPoint(), 1)  # newer QGIS would ignore a greatest distance
        return min((self.names[row] for row in nearest if lines.geometry(row).distance(spot) <= _NEAR_M), default="")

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
        first, last = np.searchsorted(doors[:, 0], (at[0] - _NEAR_M, at[0] + _NEAR_M))
        away = np.hypot(*(doors[first:last] - at).T)
        return streets[first + int(away.argmin())] if len(away) and away.min() <= _NEAR_M else ""
