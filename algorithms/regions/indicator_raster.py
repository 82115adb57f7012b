"""The regions' indicator as a raster file."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsRasterLayer,
)

from ...engine.records.regions import Raster
from ...layers.writing import second_styles
from . import region_styles


def write_indicator(path: Path, raster: Raster) -> None:
    """A raster file that opens styled."""
    surface = raster.values
    memory = gdal.GetDriverByName("MEM").Create("", surface.shape[1], surface.shape[0], 1, gdal.GDT_Float32)
    memory.SetGeoTransform(raster.affine)
    memory.SetProjection(raster.crs)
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
    region_styles.indicator(layer, surface)
    layer.setCustomProperty("dropsite/styles", [])  # which marks the style as ours
    second_styles.save(layer, path.with_suffix(".qml"))
