"""A town as it lies on the ground: a CRS in which it is neither stretched nor shrunk."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsUnitTypes

from .. import compat
from ..engine.arrays import Floats, finite_rows, lower_quantile
from .positions import all_moved, wgs84, wkt_of

_STEP_M = 100.0  # over which a CRS is compared with the ground
_TRUE = 0.01  # the most that a step may be off in a CRS that is kept


@dataclass(frozen=True, eq=False)
class Plane:
    """`crs` is in true metres around `origin`, which is in `source`. `steps` takes offsets from there to metres."""

    source: QgsCoordinateReferenceSystem
    crs: QgsCoordinateReferenceSystem
    transforms: QgsCoordinateTransformContext
    origin: Floats
    steps: Floats

    @classmethod
    def around(
        cls, xy: Floats, source: QgsCoordinateReferenceSystem, transforms: QgsCoordinateTransformContext
    ) -> Plane:
        """The source CRS itself where that is true at these points' middle, else the UTM zone there."""
        xy = xy[finite_rows(xy)]
        origin = lower_quantile(xy) if len(xy) else np.full(2, np.nan)
        same = cls(source, source, transforms, origin, np.eye(2))
        longitude, latitude = same.degrees(origin[None])[0]
        if not np.isfinite(longitude + latitude):
            return same
        zone = (32601 if latitude >= 0 else 32701) + int((longitude + 180) % 360 // 6)
        utm = QgsCoordinateReferenceSystem(f"EPSG:{zone}")
        step = _STEP_M * QgsUnitTypes.fromUnitToUnitFactor(compat.METRES, source.mapUnits())
        step *= -1 if source.isGeographic() and latitude > 0 else 1  # never past a pole
        corners = same._moved(origin + step * np.array([[0, 0], [1, 0], [0, 1]]), utm)
        steps = (corners[1:] - corners[0]) / step
        if not np.isfinite(steps).all() or np.abs(np.linalg.svd(steps, compute_uv=False) - 1).max() <= _TRUE:
            return same
        return cls(source, utm, transforms, origin, steps)

    @property
    def wkt(self) -> str:
        return wkt_of(self.crs)

    def metres(self, xy: Floats) -> Floats:
        """Offsets from the origin: quick for any number of points, and true enough to compare distances in a town."""
        offset = xy - self.origin
        if self.source.isGeographic():
            offset[:, 0] = (offset[:, 0] + 180) % 360 - 180
        return np.asarray(offset @ self.steps)

    def placed(self, xy: Floats) -> Floats:
        """Points in `crs`, exactly."""
        return xy if self.crs == self.source else self._moved(xy, self.crs)

    def degrees(self, xy: Floats) -> Floats:
        """Points as longitude and latitude; NaN where there is no CRS."""
        return self._moved(xy, wgs84())

    def _moved(self, xy: Floats, target: QgsCoordinateReferenceSystem) -> Floats:
        transform = QgsCoordinateTransform(self.source, target, self.transforms)
        return all_moved(xy, transform) if transform.isValid() else np.full(xy.shape, np.nan)
