"""Ground metres from coordinates in any CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, finite_rows
from ..messages import InputError

MAX_SCALE_ERROR = 0.005


def points(xy: ArrayLike) -> Floats:
    xy = np.asarray(xy, float)
    if xy.size and (xy.ndim != 2 or xy.shape[1] != 2):
        raise InputError("Coordinates need two columns: x and y, or longitude and latitude.")
    return xy.reshape(-1, 2)


class Ground:
    """Measures on the map's own plane. `Ground.of` picks the right kind for a CRS."""

    geodesic = False

    def __init__(self, plane_unit_m: float = 1.0) -> None:
        self.plane_unit_m = plane_unit_m

    @property
    def plane_crs(self) -> str:
        """The plane's own, where that is not the data's."""
        return ""

    @staticmethod
    def of(crs: Any, xy: Floats) -> Ground:
        """Planar where `crs` measures true over `xy`, else geodesic. Without a CRS, coordinates are metres."""
        if not crs:
            return Ground()
        import pyproj  # slow to load, and not needed for bare coordinates

        try:
            crs = pyproj.CRS.from_user_input(crs)
        except pyproj.exceptions.CRSError as error:
            raise InputError("The CRS cannot be read ({why}). Reproject the layer.", why=str(error)) from error
        plane = Ground(crs.axis_info[0].unit_conversion_factor)
        xy = xy[finite_rows(xy)]
        if crs.geodetic_crs is None or not len(xy):
            return plane
        globe = Globe(crs, xy)
        return globe if crs.is_geographic or _scale_error(plane, globe, xy) >= MAX_SCALE_ERROR else plane

    def to_space(self, xy: Floats) -> Floats:
        """Coordinates for a KD-tree: their distances never exceed ground metres, and keep their order."""
        return xy * self.plane_unit_m

    def to_plane(self, xy: Floats) -> Floats:
        """Flat coordinates in metres, for geometry."""
        return xy * self.plane_unit_m

    def from_plane(self, xy: Floats) -> Floats:
        return xy / self.plane_unit_m

    def metres(self, start: Floats, end: Floats) -> Floats:
        return np.hypot(*(start - end).T) * self.plane_unit_m


class Globe(Ground):
    """Measures on the ellipsoid; geometry is done in an equidistant projection centred on the data."""

    geodesic = True

    def __init__(self, crs: Any, xy: Floats) -> None:
        import pyproj

        super().__init__()
        self._geod = crs.get_geod()
        self._to_angles = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
        self._degrees_per_unit = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
        space = self.to_space(xy[:: max(1, len(xy) // 1000)])
        space = space[finite_rows(space)]
        x, y, z = np.median(space, axis=0) if len(space) else (1.0, 0.0, 0.0)
        lon, lat = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y) * (1 - self._geod.es))])
        self._local = pyproj.Proj(proj="aeqd", lon_0=lon, lat_0=lat, a=self._geod.a, b=self._geod.b)
        self._centre, self._geodetic_crs = (lat, lon), crs.geodetic_crs

    @property
    def plane_crs(self) -> str:
        import pyproj

        centred = pyproj.crs.coordinate_operation.AzimuthalEquidistantConversion(*self._centre)
        return str(pyproj.crs.ProjectedCRS(centred, "Local grid", geodetic_crs=self._geodetic_crs.to_2d()).to_wkt())

    def _degrees(self, xy: Floats) -> tuple[Floats, Floats]:
        lon, lat = (np.asarray(angle) * self._degrees_per_unit for angle in self._to_angles.transform(*_columns(xy)))
        valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
        return np.where(valid, lon, np.nan), np.where(valid, lat, np.nan)

    def to_space(self, xy: Floats) -> Floats:
        lon, lat = np.radians(self._degrees(xy))
        normal = self._geod.a / np.sqrt(1 - self._geod.es * np.sin(lat) ** 2)
        across = normal * np.cos(lat)
        return np.column_stack([across * np.cos(lon), across * np.sin(lon), normal * (1 - self._geod.es) * np.sin(lat)])

    def to_plane(self, xy: Floats) -> Floats:
        return np.column_stack(self._local(*_columns(np.column_stack(self._degrees(xy)))))

    def from_plane(self, xy: Floats) -> Floats:
        angles = np.column_stack(self._local(*_columns(xy), inverse=True)) / self._degrees_per_unit
        return np.column_stack(self._to_angles.transform(*_columns(angles), direction="INVERSE"))

    def metres(self, start: Floats, end: Floats) -> Floats:
        angles = np.column_stack([*self._degrees(start), *self._degrees(end)])
        return np.asarray(self._geod.inv(*_columns(angles))[2])


def _columns(table: Floats) -> Any:
    """pyproj takes an array of one element for a scalar; a list it leaves alone."""
    return table.T.tolist() if len(table) == 1 else table.T


def _scale_error(plane: Ground, globe: Globe, xy: Floats) -> float:
    """The worst error of a short step in four directions, at the corners of the data less its few strays."""
    low, middle, high = np.sort(xy, axis=0)[np.rint(np.array([0.001, 0.5, 0.999]) * (len(xy) - 1)).astype(int)]
    corners = np.array([low, high, middle, [low[0], high[1]], [high[0], low[1]]])
    start = np.repeat(corners, 4, axis=0)
    end = start + np.tile(plane.from_plane(np.array([[10, 0], [0, 10], [7, 7], [7, -7]])), (len(corners), 1))
    with np.errstate(divide="ignore", invalid="ignore"):
        error = np.abs(plane.metres(start, end) / globe.metres(start, end) - 1)
    return float(np.nan_to_num(error, nan=np.inf).max())
