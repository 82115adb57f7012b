"""Roughly where a layer lies, how far that is from another, and which CRS would bring the two together."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsUnitTypes

from ... import compat
from ...engine.arrays import Floats, finite_rows
from .positions import all_moved

_METRES_A_DEGREE = 111_200.0
_FITS_M = 15_000.0  # a CRS is suggested if it brings a table this near
_SUGGESTIONS = 3


def wgs84() -> QgsCoordinateReferenceSystem:
    """The CRS of GPS."""
    return QgsCoordinateReferenceSystem("EPSG:4326")


@dataclass(frozen=True, eq=False)
class Whereabouts:
    """Some points of the layer `name`. Without a CRS they compare only with projected coordinates, as they stand."""

    name: str
    crs: QgsCoordinateReferenceSystem
    xy: Floats
    transforms: QgsCoordinateTransformContext
    _moved: dict[str, Floats] = field(default_factory=dict)

    def gaps_m(self, xy: Floats, crs: QgsCoordinateReferenceSystem) -> tuple[float, float]:
        """The usual distance from one of `xy` to the nearest of these points, and the other way round."""
        own = self._in(crs)
        if not len(own) or not len(xy):
            return math.inf, math.inf
        east, north = (xy[:, None, axis] - own[None, :, axis] for axis in (0, 1))
        if crs.isGeographic():
            east = ((east + 180) % 360 - 180) * np.cos(np.radians(own[:, 1]))
        metres = np.hypot(east, north) * _unit_m(crs)
        return float(np.median(metres.min(axis=1))), float(np.median(metres.min(axis=0)))

    def fitting_crs(self, xy: Floats) -> list[str]:
        """The projections made for this part of the world in which `xy` lies here, in either order; the best first."""
        if not len(here := self._in(wgs84())):
            return []
        lon, lat = here[len(here) // 2]
        few = Whereabouts(self.name, wgs84(), here[:: len(here) // 20 + 1], self.transforms)
        fits = []
        for known in osr.GetCRSInfoListFromDatabase("EPSG"):
            width = (known.east_lon_degree - known.west_lon_degree) % 360 or 360
            inside = (lon - known.west_lon_degree + 1) % 360 <= width + 2
            inside &= known.south_lat_degree - 1 <= lat <= known.north_lat_degree + 1
            if not inside or known.deprecated or known.type != osr.OSR_CRS_TYPE_PROJECTED:
                continue
            crs = QgsCoordinateReferenceSystem(f"EPSG:{known.code}")
            gap_m = min(*few.gaps_m(xy, crs), *few.gaps_m(xy[:, ::-1], crs)) if crs.isValid() else math.inf
            if gap_m <= _FITS_M:
                # Datums differ by less than the layers do, so among near ones today's come first.
                dated = not any(datum in known.name for datum in ("ETRS89", "WGS 84", "NAD83", "GDA", "SIRGAS", "20"))
                fits.append((gap_m // 2000, dated, len(known.name), f"EPSG:{known.code} ({known.name})"))
        return [fit[-1] for fit in sorted(fits)[:_SUGGESTIONS]]

    def _in(self, crs: QgsCoordinateReferenceSystem) -> Floats:
        if not self.crs.isValid():
            return self.xy[:0] if crs.isGeographic() else self.xy
        if not crs.isValid():
            return self.xy[:0]
        key = crs.authid() or crs.toWkt()
        if key not in self._moved:
            transform = QgsCoordinateTransform(self.crs, crs, self.transforms)
            xy = all_moved(self.xy, transform)
            self._moved[key] = xy[finite_rows(xy)]
        return self._moved[key]


def _unit_m(crs: QgsCoordinateReferenceSystem) -> float:
    if crs.isGeographic():
        return _METRES_A_DEGREE
    return float(QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), compat.METRES)) if crs.isValid() else 1.0
