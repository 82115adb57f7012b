"""People from a raster."""

import math

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)

from ...bridge import log
from ...engine.arrays import Floats
from ...engine.records.regions import PeopleRaster, Raster
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wkt_of
from .demand import ground_m2

MAX_PIXELS = 100_000_000
# The side of a square, and more people per m² than any such square holds: the densest km² on earth has about 0.2.
_DENSEST = ((1000, 0.25), (100, 2.0))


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
    if (right - left) * (bottom - top) > MAX_PIXELS:
        raise layer.error(
            "more than {limit} of its pixels lie in the study area. Make it coarser first.", limit=MAX_PIXELS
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
