"""A population raster in, and an indicator raster out."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRectangle,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from .. import compat
from ..engine.arrays import Floats
from ..engine.jobs.wire import Parcel
from ..engine.messages import number
from ..i18n import tr
from .positions import Frame

MAX_PIXELS = 100_000_000
_NEED_TO_PLENTY = ("#a63603", "#fd8d3c", "#fdd0a2", "#f7f7f7")


def read_population(raster: QgsRasterLayer, extent: QgsRectangle, frame: Frame, job: Parcel) -> None:
    """Put the pixels of the first band that lie around `extent` into a job. Each holds a count of people."""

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
    job.arrays.update(raster=values, raster_affine=np.array([x, *affine[1:3], y, *affine[4:]]))
    job.values["raster_crs"] = raster.crs().toWkt(compat.WKT2) if raster.crs().isValid() else ""


def write_indicator(path: Path, surface: Floats, affine: Any, crs: str) -> None:
    """A raster file that opens styled: dark where the need is greatest."""
    memory = gdal.GetDriverByName("MEM").Create("", surface.shape[1], surface.shape[0], 1, gdal.GDT_Float32)
    memory.SetGeoTransform(affine)
    memory.SetProjection(crs)
    memory.GetRasterBand(1).SetNoDataValue(-1)
    memory.WriteRaster(0, 0, *surface.shape[::-1], np.nan_to_num(surface, nan=-1).astype(np.float32).tobytes())
    try:
        written = gdal.Translate(
            str(path), memory, creationOptions=["COMPRESS=DEFLATE"] * (path.suffix.lower() in (".tif", ".tiff"))
        )
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if written is None:
        raise OSError(gdal.GetLastErrorMsg())
    del written

    layer = QgsRasterLayer(str(path), path.stem)
    known = surface[np.isfinite(surface)]
    high = float(np.quantile(known, 0.95) or known.max() or 1) if len(known) else 1.0
    ramp = QgsColorRampShader(0, high)
    stops = [high * math.pow(step / 3, 2) for step in range(4)]
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(stop, QColor(colour), number(stop))
            for stop, colour in zip(stops, _NEED_TO_PLENTY)
        ]
    )
    shader = QgsRasterShader(0, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(high)
    renderer.setOpacity(0.55)
    layer.setRenderer(renderer)
    layer.saveNamedStyle(str(path.with_suffix(".qml")))
