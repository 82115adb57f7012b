"""A report's map: the output layers in their own styles, drawn by QGIS."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRectangle,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ... import compat
from ...engine.arrays import Floats
from ...engine.messages import number
from ..reading.input_layer import InputLayer
from ..reading.positions import Frame
from ..writing.output_layer import OutputLayer, integers, points
from .page import Map, embedded

_WIDTH_PX, _DPI = 1600, 190
_SYMBOL_PX = QSize(56, 40)


def backdrop(layer: InputLayer, symbol: QgsSymbol, wkb_type: object) -> OutputLayer:
    """An input, to be drawn plainly beneath the results."""
    shapes = (
        part for shape in layer.geometries for part in (shape.coerceToType(wkb_type) if not shape.isEmpty() else ())
    )
    parts = list(shapes)
    return OutputLayer([integers("n", np.arange(len(parts)))], wkb_type, layer.crs, parts, style=_plainly(symbol))


def dots(xy: Floats, frame: Frame, symbol: QgsSymbol | None) -> OutputLayer:
    """Bare points."""
    return OutputLayer(
        [integers("n", np.arange(len(xy)))], compat.POINT, frame.crs, points(xy), style=symbol and _plainly(symbol)
    )


def _plainly(symbol: QgsSymbol) -> Callable[[QgsVectorLayer], None]:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(symbol.clone()))


def draw(frame: Frame, xy: Floats, explained: Sequence[OutputLayer], beneath: Sequence[OutputLayer] = ()) -> Map | None:
    """The layers, the first on top, around the points `xy`. Only `explained` are in the legend."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not len(xy):
        return None
    layers = [result.in_memory() for result in (*explained, *beneath)]
    crs, extent = _view(frame, xy)
    settings = QgsMapSettings()
    settings.setDestinationCrs(crs)
    settings.setTransformContext(frame.transforms)
    settings.setOutputSize(QSize(_WIDTH_PX, int(_WIDTH_PX * np.clip(extent.height() / extent.width(), 0.5, 0.9))))
    settings.setOutputDpi(_DPI)
    settings.setExtent(extent)
    labels = settings.labelingEngineSettings()
    labels.setFlag(compat.CUT_LABELS, False)
    settings.setLabelingEngineSettings(labels)
    settings.setLayers([layer for layer in layers if layer.isSpatial()])
    image = _canvas(settings.outputSize(), Qt.GlobalColor.white)
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()

    across_m = settings.visibleExtent().width()
    power = 10 ** math.floor(math.log10(across_m / 5))
    bar_m = max(step * power for step in (1, 2, 5) if step * power <= across_m / 5)
    legend = [row for layer in layers[: len(explained)] if layer.isSpatial() for row in _legend(layer)]
    for layer in layers:
        # PyQt hears of a deletion in this thread too late, and then takes a new layer at that address for deleted.
        layer.moveToThread(QgsApplication.instance().thread())
    return Map(
        _png(image), legend, bar_m / across_m, f"{number(bar_m / 1000)} km" if bar_m >= 1000 else f"{number(bar_m)} m"
    )


def _view(frame: Frame, xy: Floats) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """A projection in true metres with north up, and the points' extent in it, far strays aside."""
    crs, middle = frame.crs, np.quantile(xy, 0.5, axis=0, method="lower")
    away = np.hypot(*(xy - middle).T)
    xy = xy[away <= 10 * np.quantile(away, 0.9)]
    corners = [
        QgsPointXY(*point)
        for point in xy[np.r_[xy.argmin(axis=0), xy.argmax(axis=0), : len(xy) : 1 + len(xy) // 2000]].tolist()
    ]
    to_degrees = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), frame.transforms)
    if to_degrees.isValid():
        centre = to_degrees.transform(*middle.tolist())
        crs = QgsCoordinateReferenceSystem.fromProj(f"+proj=aeqd +lon_0={centre.x()} +lat_0={centre.y()} +datum=WGS84")
        corners = list(map(QgsCoordinateTransform(frame.crs, crs, frame.transforms).transform, corners))
    xy = np.array([(corner.x(), corner.y()) for corner in corners])
    margin = max(50.0, 0.04 * float(np.ptp(xy, axis=0).max()))
    return crs, QgsRectangle(*(xy.min(axis=0) - margin).tolist(), *(xy.max(axis=0) + margin).tolist())


def _legend(layer: QgsVectorLayer) -> list[tuple[str, str]]:
    rows = []
    for item in layer.renderer().legendSymbolItems():
        if item.symbol() is None:
            rows.append(("", item.label()))
            continue
        image = _canvas(_SYMBOL_PX, Qt.GlobalColor.transparent)
        painter = QPainter(image)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        context = QgsRenderContext.fromQPainter(painter)
        item.symbol().drawPreviewIcon(painter, _SYMBOL_PX, context)
        painter.end()
        rows.append((_png(image), item.label()))
    return rows


def _canvas(size: QSize, colour: Qt.GlobalColor) -> QImage:
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(_DPI / 0.0254))
    image.setDotsPerMeterY(round(_DPI / 0.0254))
    image.fill(colour)
    return image


def _png(image: QImage) -> str:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return embedded("png", bytes(buffer.data()))
