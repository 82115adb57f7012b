"""Counts of people by area: census areas, a raster's pixels, or a whole town."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
    QgsRectangle,
)

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ...engine.arrays import Floats
from ...engine.records.regions import PeopleRaster, Raster
from ...layers import known_layers
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, prepared, wkt_of
from ..places.demand import ground_m2
from ..run import Run
from ..tool import Tool

_MOST_PIXELS, _MOST_INHABITED_PIXELS = 100_000_000, 1_000_000
# The side of a square, and more people per m² than any such square holds: the densest km² on earth has about 0.2.
_DENSEST = ((1000, 0.25), (100, 2.0))


@dataclass(frozen=True, eq=False)
class Zones:
    """The `shapes` are in the run's CRS, and None where there is none or it lies outside the study area."""

    layer: InputLayer
    shapes: list[QgsGeometry | None]
    counts: Floats
    is_census: bool = False


def declare_raster(tool: Tool, advanced: bool = False) -> None:
    tool.add(
        QgsProcessingParameterRasterLayer("POPULATION_RASTER", "Population raster, instead", optional=True),
        "People in each pixel, in its first band.",
        advanced=advanced,
    )


def raster_of(run: Run) -> QgsRasterLayer | None:
    if not run.has("POPULATION_RASTER"):
        return None
    with known_layers.resolved(run.value("POPULATION_RASTER"), run.context, QgsRasterLayer) as given:
        raster = run.tool.parameterAsRasterLayer({"POPULATION_RASTER": given}, "POPULATION_RASTER", run.context)
    if raster is None or not raster.isValid():
        raise stop("POPULATION_RASTER cannot be opened. Check the path.")
    return raster


def of_census(run: Run, frame: Frame, area: QgsGeometry | None) -> Zones:
    census = run.layer("CENSUS")
    counts = run.required_formula("CENSUS_PEOPLE").amounts(census, blank=0)
    return _cut(Zones(census, frame.shapes(census, compat.POLYGON_KIND), counts, is_census=True), area)


def of_raster(raster: QgsRasterLayer, frame: Frame, area: QgsGeometry | None, extent: QgsRectangle | None) -> Zones:
    """The inhabited pixels in the `area`, or else those that touch the `extent`, or else all."""
    extent = area.boundingBox() if area else extent
    grid = read_population(raster, raster.extent() if extent is None else extent, frame).raster
    rows, columns = np.nonzero(grid.values > 0)
    if not len(rows):
        raise stop("{raster}: it has no people here.", raster=raster.name())
    if len(rows) > _MOST_INHABITED_PIXELS:
        raise stop("{raster}: it has too many inhabited pixels. Give a STUDY_AREA.", raster=raster.name())
    across, down = columns[:, None] + (0, 1, 1, 0), rows[:, None] + (0, 0, 1, 1)
    x, y = (start + across * by_column + down * by_row for start, by_column, by_row in np.reshape(grid.affine, (2, 3)))
    squares = (QgsGeometry.fromPolygonXY([list(map(QgsPointXY, *corners))]) for corners in zip(x.tolist(), y.tolist()))
    layer = InputLayer.of_points(raster.name(), raster.crs() if grid.crs else QgsCoordinateReferenceSystem(), squares)
    shapes = frame.shapes(layer, compat.POLYGON_KIND, quiet=True)
    shapes = [shape if shape and (extent is None or shape.boundingBoxIntersects(extent)) else None for shape in shapes]
    counts = grid.values[rows, columns].astype(float) * [shape is not None for shape in shapes]
    return _cut(Zones(layer, shapes, counts), area)


def _cut(zones: Zones, area: QgsGeometry | None) -> Zones:
    if area is None:
        return zones
    within = prepared(area)
    shapes, counts = list(zones.shapes), zones.counts.copy()
    for row, shape in enumerate(shapes):
        if shape is not None and not within.contains(shape.constGet()):
            whole = shape.makeValid()
            part = whole.intersection(area) if within.intersects(whole.constGet()) else QgsGeometry()
            share = part.area() / whole.area() if not part.isEmpty() and whole.area() else 0
            shapes[row], counts[row] = part if share > 0 else None, counts[row] * share
    if not counts.any():
        raise zones.layer.error("none of its people live in the study area. Check that each has the right CRS.")
    return Zones(zones.layer, shapes, counts, zones.is_census)


def read_population(raster: QgsRasterLayer, extent: QgsRectangle, frame: Frame) -> PeopleRaster:
    """The pixels of the first band that lie around `extent`. Each holds a count of people."""
    layer = InputLayer(raster.name(), QgsFields())
    dataset = gdal.Open(raster.source()) if raster.providerType() == "gdal" else None
    if dataset is None:
        raise layer.error("only a raster file can give the population. Export it as a GeoTIFF first.")
    if raster.crs().isValid() != frame.crs.isValid():
        log.caveat("Only one of the raster and the study area has a CRS. Both are assumed to have that CRS.")
    try:
        extent = QgsCoordinateTransform(frame.crs, raster.crs(), frame.transforms).transformBoundingBox(extent)
    except QgsCsException:
        extent = QgsRectangle()
    affine, size = dataset.GetGeoTransform(), (dataset.RasterXSize, dataset.RasterYSize)
    corners = [(x, y) for x in (extent.xMinimum(), extent.xMaximum()) for y in (extent.yMinimum(), extent.yMaximum())]
    pixels = np.array([gdal.ApplyGeoTransform(gdal.InvGeoTransform(affine), *corner) for corner in corners])
    (left, top), (right, bottom) = (
        np.clip(end, 0, size).astype(int).tolist() for end in (pixels.min(axis=0) - 2, pixels.max(axis=0) + 3)
    )
    if right <= left or bottom <= top:
        raise layer.error("this layer does not reach the study area. Check that each layer has the right CRS.")
    if (right - left) * (bottom - top) > _MOST_PIXELS:
        raise layer.error(
            "more than {limit} of its pixels lie in the study area. Make it coarser first.", limit=_MOST_PIXELS
        )

    band = dataset.GetRasterBand(1)
    window = (left, top, right - left, bottom - top)
    values = np.frombuffer(band.ReadRaster(*window, buf_type=gdal.GDT_Float64), float).reshape(window[3], window[2])
    known = np.frombuffer(band.GetMaskBand().ReadRaster(*window), np.uint8).reshape(values.shape) > 0
    for blank in raster.dataProvider().userNoDataValues(1):
        known &= (values < blank.min()) | (values > blank.max())
    values = np.where(known & np.isfinite(values), values * (band.GetScale() or 1) + (band.GetOffset() or 0), 0)
    if band.GetColorInterpretation() in (gdal.GCI_PaletteIndex, gdal.GCI_RedBand):
        raise layer.error("its pixels are colours or classes, not counts of people. Choose a population raster.")
    if negative := (values < 0).sum():
        layer.caveat("{n} {n:pixel is|pixels are} negative, and {n:counts|count} as 0.", n=negative)
        values = values.clip(0)
    ring = [gdal.ApplyGeoTransform(affine, left + x, top + y) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    pixel = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring]])
    pixel_m2 = ground_m2(pixel, raster.crs() if raster.crs().isValid() else frame.crs, frame)
    if pixel_m2 > 0 and (density := _impossible_density(values, pixel_m2)):
        raise layer.error(
            "its values make {density} people per km², an impossible density. Each pixel must hold a count of "
            "people, not a density or a code. Check that, and its no-data value.",
            density=round(density * 1e6),
        )
    x, y = gdal.ApplyGeoTransform(affine, left, top)
    return PeopleRaster(raster.name(), Raster(values, [x, *affine[1:3], y, *affine[4:]], wkt_of(raster.crs())))


def _impossible_density(values: Floats, pixel_m2: float) -> float:
    """The people per m² in the fullest block of pixels, if no town has as many; else 0."""
    for side_m, most in _DENSEST:
        step = max(1, round(side_m / math.sqrt(pixel_m2)))
        blocks = values
        for axis in (0, 1):
            blocks = np.add.reduceat(blocks, np.arange(0, values.shape[axis], step), axis)
        block_m2 = pixel_m2 * math.prod(min(step, size) for size in values.shape)
        if (density := float(blocks.max()) / block_m2) > most:
            return density
    return 0.0
