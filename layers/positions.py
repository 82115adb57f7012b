"""Where features are: one point or one flat shape each, in a common CRS."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsGeometryEngine,
    QgsLineString,
    QgsPointXY,
    QgsUnitTypes,
)

from .. import compat
from ..bridge import log
from ..engine.arrays import Floats, finite_rows, lower_quantile
from ..engine.messages import Note
from ..i18n import tr
from .input_layer import InputLayer

_NOWHERE = (math.nan, math.nan)
_STRAY_M = 50_000.0
_LINE_HEAD = 9  # bytes of WKB before a line's coordinates


@dataclass(frozen=True)
class Frame:
    """The CRS of a run: the demand layer's. Where that has none, coordinates are metres."""

    crs: QgsCoordinateReferenceSystem
    transforms: QgsCoordinateTransformContext

    @property
    def wkt(self) -> str:
        return wkt_of(self.crs)

    def points(self, layer: InputLayer, measured: bool = True) -> Floats:
        """A point for each feature, NaN where it has no usable position. Unless `measured`, they are only drawn."""
        if not layer.geometries:
            if not measured:
                return np.full((len(layer), 2), np.nan)
            raise layer.error(
                "this table has no geometry, and no columns that were recognised as positions. Name them in "
                "{parameter}_POSITION, or use a layer of points or polygons. The fields are: {fields}.",
                parameter=layer.parameter,
                fields=", ".join(layer.fields.names()),
            )
        xy = centres(layer.geometries, layer.crs.isGeographic())
        log.check_cancel()
        if measured:
            self._check_crs(layer, xy)
        self._screen(layer, xy)
        if transform := self._transform(layer):
            xy = all_moved(xy, transform)
        lost = ~finite_rows(xy)
        xy[lost] = np.nan
        if lost.any() and not lost.all():
            layer.caveat(
                "there is no usable position in {features}. Such features are left out.",
                features=layer.some(np.flatnonzero(lost)),
            )
        return xy

    def union(self, layer: InputLayer) -> QgsGeometry:
        shapes = self.shapes(layer, compat.POLYGON_KIND)
        return QgsGeometry.unaryUnion([shape.makeValid() for shape in shapes if shape])

    def shapes(self, layer: InputLayer, *kinds: Any, quiet: bool = False) -> list[QgsGeometry | None]:
        """Each geometry without curves, Z or M. One of none of these `kinds` is None, and a caveat unless `quiet`."""
        self._check_crs(layer, middles(layer.geometries))
        transform = self._transform(layer)
        shapes = []
        for row, geometry in enumerate(layer.geometries):
            if not row % 4096:
                log.check_cancel()
            shapes.append(flat(geometry, transform) if not geometry.isEmpty() and geometry.type() in kinds else None)
        lost = [row for row, shape in enumerate(shapes) if shape is None]
        if len(lost) == len(shapes):
            wanted = kinds_in_words(kinds)
            raise layer.error("there are no usable {kinds} here. Choose another layer, or check its CRS.", kinds=wanted)
        if lost and not quiet:
            layer.caveat(
                "there is no usable geometry in {features}. Such features are left out.", features=layer.some(lost)
            )
        return shapes

    def _transform(self, layer: InputLayer) -> QgsCoordinateTransform | None:
        if not (layer.crs.isValid() and self.crs.isValid()) or layer.crs == self.crs:
            return None
        return QgsCoordinateTransform(layer.crs, self.crs, self.transforms)

    def _check_crs(self, layer: InputLayer, xy: Floats) -> None:
        if not len(xy := xy[finite_rows(xy)]):
            return
        cure = Note("Set {parameter}_CRS to the CRS that they are in.", parameter=layer.parameter)
        if layer.crs.isGeographic() and not in_degree_range(xy):
            if in_degree_range(xy[:, ::-1]):
                raise layer.error(
                    "the latitudes are beyond 90°, so x and y seem swapped. Run “Swap X and Y coordinates” on it first."
                )
            raise layer.error("its CRS is in degrees, but its coordinates are not. {cure}", cure=cure)
        if layer.crs.isValid():
            return
        if like_degrees(xy):
            raise layer.error(
                "there is no CRS, and the coordinates look like degrees. {cure} For GPS it is EPSG:4326.", cure=cure
            )
        if self.crs.isGeographic():
            raise layer.error(
                "there is no CRS, so the coordinates cannot be matched with the other layers. {cure}", cure=cure
            )
        if self.crs.isValid():
            layer.caveat("there is no CRS, so the coordinates are assumed to be in {crs}.", crs=crs_name(self.crs))
        else:
            layer.caveat("there is no CRS, so the coordinates are assumed to be metres.")

    def _screen(self, layer: InputLayer, xy: Floats) -> None:
        """Blank out impossible positions and the (0, 0) of a failed geocoding, and point out other strays."""
        if layer.crs.isGeographic():
            xy[(np.abs(xy) > (360, 90)).any(axis=1)] = np.nan
        placed = np.flatnonzero(finite_rows(xy))
        if len(placed) < 3:
            return
        offset = xy[placed] - lower_quantile(xy[placed])
        if layer.crs.isGeographic():
            offset[:, 0] = (offset[:, 0] + 180) % 360 - 180
        unit = QgsUnitTypes.fromUnitToUnitFactor(layer.crs.mapUnits(), compat.METRES) if layer.crs.isValid() else 1
        metres = np.hypot(*offset.T) * unit
        stray = placed[metres > max(_STRAY_M, 10 * lower_quantile(metres, 0.6))]
        at_origin = ~xy[stray].any(axis=1)
        xy[stray[at_origin]] = np.nan
        if len(stray := stray[~at_origin]):
            layer.caveat("the position is far from all the rest in {features}.", features=layer.some(stray))


def kinds_in_words(kinds: Collection[Any]) -> str:
    words = {compat.POINT_KIND: tr("points"), compat.LINE_KIND: tr("lines"), compat.POLYGON_KIND: tr("polygons")}
    return " / ".join(word for kind, word in words.items() if kind in kinds)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def in_degree_range(xy: Floats) -> bool:
    """Whether most of these could be a longitude and a latitude."""
    return bool(len(xy) and (np.abs(xy) <= (360, 90)).all(axis=1).mean() >= 0.5)


def like_degrees(xy: Floats) -> bool:
    """Whether these are far likelier degrees than metres: close together, or finer than a millimetre."""
    in_range = (np.abs(xy) <= (360, 90)).all(axis=1)
    if not in_degree_range(xy) or not (xy % 1).any():
        return False
    if in_range.mean() > 0.9 and np.ptp(xy[in_range], axis=0).max() < 5:
        return True
    fine = np.abs(xy * 1000 - np.round(xy * 1000)) > 1e-6
    return bool(fine.mean() > 0.5 and np.median(np.abs(xy - np.median(xy, axis=0))) < 1)


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.description() or tr("a CRS of its own"))


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS as the engine takes it."""
    return str(crs.toWkt(compat.WKT2)) if crs.isValid() else ""


def wkb_of(shapes: Iterable[QgsGeometry | None]) -> list[bytes]:
    return [b"" if shape is None else bytes(shape.asWkb()) for shape in shapes]


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def prepared(shape: QgsGeometry) -> QgsGeometryEngine:
    """For many quick tests against one shape, which must outlive the result."""
    engine = QgsGeometry.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    return engine


def ruler(crs: QgsCoordinateReferenceSystem, transforms: QgsCoordinateTransformContext) -> QgsDistanceArea:
    """Measures on the ellipsoid of the CRS."""
    ground = QgsDistanceArea()
    ground.setSourceCrs(crs, transforms)
    ground.setEllipsoid(crs.ellipsoidAcronym())
    return ground


def box_middles(shapes: Iterable[QgsGeometry]) -> Floats:
    points = (shape.boundingBox().center() for shape in shapes)
    return np.array([(point.x(), point.y()) for point in points]).reshape(-1, 2)


def middles(geometries: list[QgsGeometry]) -> Floats:
    """Roughly where some of them lie."""
    return box_middles(shape for shape in geometries[:: 1 + len(geometries) // 300] if not shape.isEmpty())


def centres(geometries: list[QgsGeometry], degrees: bool) -> Floats:
    """Plain points take half the time if none need be asked what it is."""
    if set(map(QgsGeometry.wkbType, geometries)) == {compat.POINT}:
        pairs = ((point.x(), point.y()) for point in map(QgsGeometry.asPoint, geometries))
    else:
        pairs = (_centre(geometry, degrees) for geometry in geometries)
    return np.fromiter(chain.from_iterable(pairs), float, 2 * len(geometries)).reshape(-1, 2)


def _centre(geometry: QgsGeometry, degrees: bool) -> tuple[float, float]:
    if geometry.wkbType() == compat.POINT:
        point = geometry.asPoint()
        return point.x(), point.y()
    if geometry.isEmpty():
        return _NOWHERE
    box = geometry.boundingBox()
    if degrees and 180 < box.width() <= 360:  # it lies across the antimeridian
        x, y = np.mean([(vertex.x() % 360, vertex.y()) for vertex in geometry.vertices()], axis=0)
        return (x + 180) % 360 - 180, y
    centroid = geometry.centroid()
    # A self-crossing polygon can have its centroid anywhere.
    point = centroid.asPoint() if not centroid.isEmpty() and box.contains(centroid.asPoint()) else box.center()
    return point.x(), point.y()


def all_moved(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
    """Points in another CRS, or NaN. They are moved all at once, as the vertices of a line.

    One point that cannot be moved fails the line, or has all of it moved by a rougher operation. Halving finds it.
    """
    found, rows = np.full(xy.shape, np.nan), finite_rows(xy)
    line = QgsLineString(*xy[rows].T.tolist())
    with contextlib.suppress(QgsCsException):
        line.transform(transform)
        if len(xy) < 2 or not transform.fallbackOperationOccurred():
            found[rows] = np.frombuffer(bytes(line.asWkb())[_LINE_HEAD:], float).reshape(-1, 2)
            return np.where(finite_rows(found)[:, None], found, np.nan)
    return np.concatenate([all_moved(half, transform) for half in np.array_split(xy, 2)]) if len(xy) > 1 else found


def flat(geometry: QgsGeometry, transform: QgsCoordinateTransform | None) -> QgsGeometry | None:
    """A copy without curves, Z or M; None if it cannot be transformed."""
    shape = QgsGeometry(geometry)
    if shape.wkbType() not in (compat.POINT, compat.LINE, compat.POLYGON, compat.MULTIPOLYGON):
        shape = QgsGeometry(geometry.constGet().segmentize())
        shape.get().dropZValue()
        shape.get().dropMValue()
    try:
        if transform:
            shape.transform(transform)
    except QgsCsException:
        return None
    return shape


def to_farthest_edge(shape: QgsGeometry, middle: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> float:
    """In whole metres, from a point in a polygon; 0 for any other shape."""
    if shape.type() != compat.POLYGON_KIND or shape.isEmpty():
        return 0
    ground = ruler(crs, QgsCoordinateTransformContext())
    return float(np.ceil(max(ground.measureLine(middle.asPoint(), QgsPointXY(one)) for one in shape.vertices())))
