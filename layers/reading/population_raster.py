"""People from a raster."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRectangle,
)

from ... import compat
from ...engine.records.regions import PeopleRaster, Raster
from ...i18n import tr
from .positions import Frame

MAX_PIXELS = 100_000_000


def read_population(raster: QgsRasterLayer, extent: QgsRectangle, frame: Frame) -> PeopleRaster:
    """The pixels of the first band that lie around `extent`. Each holds a count of people."""

    def fault(text: str) -> QgsProcessingException:
        return QgsProcessingException(f"{raster.name()}: {text}")

    dataset = gdal.Open(raster.source()) if raster.providerType() == "gdal" else None
    if dataset is None:
        raise fault(tr("only a raster file can give the population. Export it as a GeoTIFF first."))
    if raster.crs().isValid() != frame.crs.isValid():
        frame.feedback.pushWarning(
            tr("Only one of the raster and the study area has a CRS. They are taken to share it.")
        )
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
        raise fault(tr("it does not reach the study area. Check that each layer has the right CRS."))
    if (right - left) * (bottom - top) > MAX_PIXELS:
        raise fault(
            tr("more than {limit} of its pixels lie in the study area. Make it coarser first.", limit=MAX_PIXELS)
        )

    band = dataset.GetRasterBand(1)
    window = (left, top, right - left, bottom - top)
    values = np.frombuffer(band.ReadRaster(*window, buf_type=gdal.GDT_Float64), float).reshape(window[3], window[2])
    known = np.frombuffer(band.GetMaskBand().ReadRaster(*window), np.uint8).reshape(values.shape) > 0
    for blank in raster.dataProvider().userNoDataValues(1):
        known &= (values < blank.min()) | (values > blank.max())
    values = np.where(known & np.isfinite(values), values * (band.GetScale() or 1) + (band.GetOffset() or 0), 0)
    if (values < 0).any():
        raise fault(
            tr(
                "{n} pixels are negative, such as {value}. Set that as its no-data value.",
                n=(values < 0).sum(),
                value=values.min(),
            )
        )
    x, y = gdal.ApplyGeoTransform(affine, left, top)
    crs = raster.crs().toWkt(compat.WKT2) if raster.crs().isValid() else ""
    return PeopleRaster(raster.name(), Raster(values, [x, *affine[1:3], y, *affine[4:]], crs))
