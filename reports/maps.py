"""A report's maps: layers in their own styles, drawn by QGIS at the scale that they have in print."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsMapHitTest,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsRenderContext,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen
from qgis.PyQt.QtSvg import QSvgRenderer

from .. import compat
from ..engine.arrays import Floats
from ..i18n import number
from ..layers import name_fields
from ..layers.addresses import Addresses
from ..layers.input_layer import InputLayer
from ..layers.writing import input_styles, symbols
from ..layers.writing.output_layer import OutputLayer, integers, points, texts
from ..layers.writing.symbols import INK, typeface
from .page import View

PAGE_MM, HALF_MM, INSET_MM, _DPI = 180, 88, 30, 230
_FIRST_MM = (126, 138)  # the most width and height of a first page's map that has its legend beside it
_WIDE = 0.8  # a map of a lower shape takes the page's width
_SYMBOL_PX, _VEIL = QSize(60, 52), QColor(255, 255, 255, 210)


@dataclass(frozen=True)
class Drawn:
    """Layers, the first on top. Only the `explained` are in the legend."""

    explained: Sequence[QgsVectorLayer]
    beneath: Sequence[QgsVectorLayer]
    transforms: QgsCoordinateTransformContext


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
    style = partial(symbols.plain, symbol=symbol.clone())
    return OutputLayer([integers("n", np.arange(len(parts)))], compat.POLYGON, layer.crs, parts, style=style)


def dots(xy: Floats, crs: QgsCoordinateReferenceSystem, symbol: QgsSymbol, title: str) -> OutputLayer:
    style = partial(symbols.plain, symbol=symbol.clone(), title=title)
    return OutputLayer([integers("n", np.arange(len(xy)))], compat.POINT, crs, points(xy), style=style)


def _parts(layer: InputLayer, wkb_type: object) -> list[tuple[int, object]]:
    shapes = enumerate(layer.geometries)
    return [(row, part) for row, shape in shapes if not shape.isEmpty() for part in shape.coerceToType(wkb_type)]


def overview_mm(view: View) -> float:
    """The width of a first page's map."""
    return PAGE_MM if view.shape < _WIDE and not view.insets else min(_FIRST_MM[0], _FIRST_MM[1] / view.shape)


def _settings(view: View, crs: str, drawn: Drawn, width_mm: float, dpi: float) -> QgsMapSettings:
    width, pixels = view.box[2] - view.box[0], round(width_mm / 25.4 * dpi)
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem.fromWkt(crs))
    settings.setTransformContext(drawn.transforms)
    settings.setOutputSize(QSize(pixels, round(pixels * view.shape)))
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
    return settings


def draw(view: View, crs: str, drawn: Drawn, width_mm: float, fineness: float = 1) -> bytes:
    """A PNG with a scale bar and the view's marks, at a share of the usual resolution."""
    settings = _settings(view, crs, drawn, width_mm, dpi := _DPI * fineness)
    image, (left, _, right, top) = _canvas(settings.outputSize(), Qt.GlobalColor.white, dpi), view.box
    with QPainter(image) as painter:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    page, per_m = QRectF(image.rect()), image.width() / (right - left)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(QFont(typeface(), 8))
        painter.setPen(QPen(QColor(INK), dpi / 70))
        for letter, (x0, y0, x1, y1) in view.marks.items():
            square = QRectF((x0 - left) * per_m, (top - y1) * per_m, (x1 - x0) * per_m, (y1 - y0) * per_m)
            if page.intersects(square):
                painter.drawRect(square)
                _tag(painter, letter, square, page)
        power = 10.0 ** math.floor(math.log10((right - left) / 4))
        bar_m = max(step * power for step in (1, 2, 5) if step * power <= (right - left) / 4 * (1 + 1e-9))
        words = f"{number(bar_m / 1000)} km" if bar_m >= 1000 else f"{number(bar_m)} m"
        line = painter.fontMetrics().height()
        bar = QRectF(line / 2, page.bottom() - 1.5 * line, bar_m * per_m, line)
        room = bar.adjusted(0, 0, max(painter.fontMetrics().horizontalAdvance(words) - bar.width(), 0), 0)
        painter.fillRect(room, _VEIL)
        painter.drawText(room, Qt.AlignmentFlag.AlignCenter, words)
        painter.drawLine(bar.bottomLeft(), bar.bottomRight())
        painter.setPen(QPen(QColor("#bbbbbb"), dpi / 70))
        painter.drawRect(page)
    return _png(image)


def _tag(painter: QPainter, letter: str, square: QRectF, page: QRectF) -> None:
    """Beside the square's upper corner, on the side that has more room."""
    side = painter.fontMetrics().height() * 1.1
    left = square.left() - side if square.center().x() < page.center().x() and square.left() > side else square.right()
    tag = QRectF(min(left, page.right() - side), max(square.top(), 0), side, side)
    painter.fillRect(tag, _VEIL)
    painter.drawRect(tag)
    painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, letter)


def legend(views: Sequence[View], crs: str, drawn: Mapping[str, Drawn]) -> list[tuple[bytes, str]]:
    """The symbol as a PNG, and the words, of each class that is drawn in any of these views or their insets."""
    rows = {}
    for name in dict.fromkeys(view.layers for view in views):
        own = replace(drawn[name], beneath=[])
        shown = [one for view in views if view.layers == name for one in (view, *view.insets)]
        hits = [QgsMapHitTest(_settings(view, crs, own, PAGE_MM, _DPI)) for view in shown]
        for hit in hits:
            hit.run()
        for layer in (layer for layer in own.explained if layer.isSpatial()):
            for item in layer.renderer().legendSymbolItems():
                if item.symbol() is not None and any(hit.legendKeyVisible(item.ruleKey(), layer) for hit in hits):
                    rows[item.label() or layer.name()] = _symbol(item.symbol())
    return [(symbol, words) for words, symbol in rows.items()]


def _symbol(symbol: QgsSymbol) -> bytes:
    image = _canvas(_SYMBOL_PX, Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        symbol.drawPreviewIcon(painter, _SYMBOL_PX, QgsRenderContext.fromQPainter(painter))
    return _png(image)


def chart_as_png(svg: str, width_mm: float) -> tuple[bytes, float]:
    """Also its height against its width."""
    renderer, pixels = QSvgRenderer(svg.encode()), round(width_mm / 25.4 * _DPI)
    shape = renderer.viewBoxF().height() / renderer.viewBoxF().width()
    image = _canvas(QSize(pixels, round(pixels * shape)), Qt.GlobalColor.white)
    with QPainter(image) as painter:
        renderer.render(painter)
    return _png(image), shape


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
