"""How underserved regions look, and their indicator as a styled raster."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ... import compat
from ...engine.arrays import Floats, Singles
from ...engine.records.regions import Raster
from ...i18n import number, tr
from ...layers.writing import second_styles, symbols
from ...layers.writing.symbols import ALARM, INK, PAPER

WORST = 10
_NEED_TO_PLENTY = ("#a63603", "#fd8d3c", "#fdd0a2", "#f7f7f7")


def regions(layer: QgsVectorLayer) -> None:
    """The worst stand out with their priority. The others are pale, and numbered from close by."""
    worst, further = symbols.area(ALARM, INK, 0.35, 0.55), symbols.area("#f0a500", "#d9a441", 0.1, 0.16)
    title = tr("The {n} worst {n:region|regions}", n=min(WORST, layer.featureCount()))
    with symbols.legend(layer) as rule:
        rule(symbols.on_level(worst, 1), title, f'"priority" <= {WORST}')
        if layer.featureCount() > WORST:
            rule(further, tr("Further regions"), f'"priority" > {WORST}')
    symbols.label(
        layer,
        f'if("priority" <= {WORST} OR @map_scale < 12000, "priority", NULL)',
        placement=compat.LABEL_OVER,
        priority='10 - min(10, log10("priority") * 4)',
    )


def suggested(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, symbols.marker("star", PAPER, 3.2, INK), tr("Suggested point"))


def indicator(layer: QgsRasterLayer, surface: Floats | Singles) -> None:
    """Dark where the need is greatest."""
    known = surface[np.isfinite(surface)]
    high = float(np.quantile(known, 0.95) or known.max() or 1) if len(known) else 1.0
    stops = [high * (step / 3) ** 2 for step in range(4)]
    items = map(QgsColorRampShader.ColorRampItem, stops, map(QColor, _NEED_TO_PLENTY), map(number, stops))
    ramp = QgsColorRampShader(0, high)
    ramp.setColorRampItemList(list(items))
    shader = QgsRasterShader(0, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(high)
    renderer.setOpacity(0.55)
    layer.setRenderer(renderer)


def write_indicator(path: Path, raster: Raster) -> None:
    surface = raster.values
    memory = gdal.GetDriverByName("MEM").Create("", surface.shape[1], surface.shape[0], 1, gdal.GDT_Float32)
    memory.SetGeoTransform(raster.affine)
    memory.SetProjection(raster.crs)
    memory.GetRasterBand(1).SetNoDataValue(-1)
    memory.WriteRaster(0, 0, *surface.shape[::-1], np.nan_to_num(surface, nan=-1).astype(np.float32).tobytes())
    try:
        written = gdal.Translate(
            str(path), memory, creationOptions=["COMPRESS=DEFLATE"] if path.suffix.lower() in (".tif", ".tiff") else []
        )
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if written is None:
        raise OSError(gdal.GetLastErrorMsg())
    del written

    layer = QgsRasterLayer(str(path), path.stem)
    indicator(layer, surface)
    layer.setCustomProperty("dropsite/styles", [])  # which marks the style as ours
    second_styles.save(layer, path.with_suffix(".qml"))
