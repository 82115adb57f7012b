"""A report's maps: layers in their own styles, drawn by QGIS at the scale that they have in print."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from .. import compat
from ..engine.arrays import Floats
from ..engine.messages import number
from ..layers import name_fields
from ..layers.addresses import Addresses
from ..layers.input_layer import InputLayer
from ..layers.writing import input_styles
from ..layers.writing.output_layer import OutputLayer, integers, points, texts
from .page import View

_PAGE_MM, _GAP_MM, _DPI = 180, 4, 230
_SYMBOL_PX = QSize(60, 52)


@dataclass(frozen=True)
class Drawn:
    """Layers, the first on top. Only the `explained` are in the legend."""

    explained: Sequence[QgsVectorLayer]
    beneath: Sequence[QgsVectorLayer]
    transforms: QgsCoordinateTransformContext


@dataclass(frozen=True)
class Picture:
    """A PNG. The scale bar's length, and each mark's left, top, width and height, are per cent of its size."""

    png: bytes
    bar_length: float
    bar_text: str
    marks: dict[str, list[float]]


@contextmanager
def in_memory(
    explained: Sequence[OutputLayer], beneath: Sequence[OutputLayer], transforms: QgsCoordinateTransformContext
) -> Iterator[Drawn]:
    """Outputs as layers, for as long as a tool's thread needs them."""
    layers = [result.in_memory() for result in (*explained, *beneath)]
    try:
        yield Drawn(layers[: len(explained)], layers[len(explained) :], transforms)
    finally:
        # PyQt hears of a deletion in this thread too late, and then takes a new layer at that address for deleted.
        for layer in layers:
            layer.moveToThread(QgsApplication.instance().thread())


def streets(addresses: Addresses) -> list[OutputLayer]:
    layer = addresses.streets
    if layer is None:
        return []
    parts = _parts(layer, compat.LINE)
    names = texts("name", [addresses.names[row] or None for row, _ in parts])
    rules = name_fields.words_in(layer, layer.find("rule"))
    columns = [names, texts("rule", [rules[row] for row, _ in parts])]
    style = partial(input_styles.streets, name_field="name")
    return [OutputLayer(columns, compat.LINE, layer.crs, [part for _, part in parts], style=style)]


def outlines(layer: InputLayer, symbol: QgsSymbol) -> OutputLayer:
    parts = [part for _, part in _parts(layer, compat.POLYGON)]
    style = partial(_plainly, symbol, "")
    return OutputLayer([integers("n", np.arange(len(parts)))], compat.POLYGON, layer.crs, parts, style=style)


def dots(xy: Floats, crs: QgsCoordinateReferenceSystem, symbol: QgsSymbol, title: str) -> OutputLayer:
    style = partial(_plainly, symbol, title)
    return OutputLayer([integers("n", np.arange(len(xy)))], compat.POINT, crs, points(xy), style=style)


def _parts(layer: InputLayer, wkb_type: object) -> list[tuple[int, object]]:
    shapes = enumerate(layer.geometries)
    return [(row, part) for row, shape in shapes if not shape.isEmpty() for part in shape.coerceToType(wkb_type)]


def _plainly(symbol: QgsSymbol, title: str, layer: QgsVectorLayer) -> None:
    layer.setName(title)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol.clone()))


def draw(view: View, crs: str, drawn: Drawn, across: int, fineness: float = 1) -> Picture:
    """One of so many maps `across` the page, at a share of the usual resolution."""
    left, bottom, right, top = view.box
    width, height = right - left, top - bottom
    dpi = _DPI * fineness
    pixels = round((_PAGE_MM - _GAP_MM * (across - 1)) / across / 25.4 * dpi)
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem.fromWkt(crs))
    settings.setTransformContext(drawn.transforms)
    settings.setOutputSize(QSize(pixels, round(pixels * height / width)))
    settings.setOutputDpi(dpi)
    settings.setExtent(QgsRectangle(*view.box))
    labels = settings.labelingEngineSettings()
    labels.setFlag(compat.CUT_LABELS, False)
    settings.setLabelingEngineSettings(labels)
    settings.setLayers([layer for layer in (*drawn.explained, *drawn.beneath) if layer.isSpatial()])
    scale = QgsExpressionContextScope()
    scale.setVariable("map_scale", width / (pixels / dpi * 0.0254))  # also where there is no CRS to tell it
    context = QgsExpressionContext()
    context.appendScope(scale)  # given to the constructor, it would be freed twice
    settings.setExpressionContext(context)
    image = _canvas(settings.outputSize(), Qt.GlobalColor.white, dpi)
    with QPainter(image) as painter:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()

    power = 10.0 ** math.floor(math.log10(width / 5))
    bar_m = max(step * power for step in (1, 2, 5) if step * power <= width / 5 * (1 + 1e-9))
    marks = {}
    for letter, (x0, y0, x1, y1) in view.marks.items():
        shares = (x0 - left) / width, (top - y1) / height, (x1 - x0) / width, (y1 - y0) / height
        marks[letter] = [100 * share for share in shares]
    bar = f"{number(bar_m / 1000)} km" if bar_m >= 1000 else f"{number(bar_m)} m"
    return Picture(_png(image), 100 * bar_m / width, bar, marks)


def legend(drawn: Drawn) -> list[tuple[bytes, str]]:
    """Each class's symbol as a PNG, with its words."""
    rows = []
    for layer in (layer for layer in drawn.explained if layer.isSpatial()):
        for item in (item for item in layer.renderer().legendSymbolItems() if item.symbol() is not None):
            image = _canvas(_SYMBOL_PX, Qt.GlobalColor.transparent)
            with QPainter(image) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                item.symbol().drawPreviewIcon(painter, _SYMBOL_PX, QgsRenderContext.fromQPainter(painter))
            rows.append((_png(image), item.label() or layer.name()))
    return rows


def _canvas(size: QSize, colour: Qt.GlobalColor, dpi: float = _DPI) -> QImage:
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    image.fill(colour)
    return image


def _png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")
    return bytes(buffer.data())
