"""The colours, symbols, rules and labels from which all styles are made.

The main colours stay apart for colour-blind readers (Okabe and Ito's).
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ... import compat
from ...engine.arrays import Floats, Ints

SITE_COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#c9bb1f"),
    *("#7b4fa3", "#a6611a", "#8fd175", "#d7485f", "#1b5e5a", "#f2a48d"),
)
ALARM, INK, GREY, PAPER = "#d55e00", "#1a1a1a", "#8c8c8c", "#ffffff"
NEW_SITE, TODAYS_SITE, STREET = "#0b2545", "#5f6368", "#d9d9d9"
SERVED_TODAY, NEWLY_SERVED = "#b7bcc2", "#2b8fd6"
_YEARS = ("#2a0a4a", "#3f3fb0", "#1a86c8", "#009e73", "#6fae1c")

_NEIGHBOURS = 300  # the next sites to the east that a site's colour bears on: fewer clashes against time
ROUND = Qt.PenJoinStyle.RoundJoin


def year_colours(years: int) -> list[str]:
    """From dark for the first to light for the last. White figures can be read on each."""
    steps = np.array([list(bytes.fromhex(colour[1:])) for colour in _YEARS])
    at = np.linspace(0, len(steps) - 1, years)
    mixed = np.column_stack([np.interp(at, np.arange(len(steps)), channel) for channel in steps.T])
    return ["#" + bytes(colour).hex() for colour in np.rint(mixed).astype(int).reshape(-1, 3).tolist()]


def spread_colours(xy: Floats) -> Ints:
    """A colour's number, from 1, for each site, so that sites of one colour lie far apart."""
    order = np.argsort(np.nan_to_num(xy[:, 0]), kind="stable")
    x, y = np.nan_to_num(xy[order]).T
    colours, clearance = np.zeros(len(xy), int), np.full((len(SITE_COLOURS), len(xy)), np.inf)
    for site in range(len(xy)):
        colour, later = int(clearance[:, site].argmax()), slice(site, site + _NEIGHBOURS)
        colours[order[site]] = colour + 1
        away = np.hypot(x[later] - x[site], y[later] - y[site])
        np.minimum(clearance[colour, later], away, out=clearance[colour, later])
    return colours


def typeface() -> str:
    """Arial, or what stands in for it here: QGIS complains of a missing font whenever a project is opened."""
    return str(QFontInfo(QFont("Arial")).family() or "Arial")


def text_format(size: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    font = QFont(typeface())
    font.setBold(bold)
    font.setPointSizeF(size)
    text = QgsTextFormat.fromQFont(font)
    text.setColor(QColor(colour))
    return text


def tint(colour: str, strength: float) -> str:
    """`colour` thinned with white."""
    full = QColor(colour)
    return str(QColor(*(round(255 - (255 - part) * strength) for part in full.getRgb()[:3])).name())


def _stroke(colour: str | None, width: float) -> dict[str, str]:
    return {"outline_color": colour, "outline_width": str(width)} if colour else {"outline_style": "no"}


def marker(
    shape: str, colour: str, size: float, outline: str | None = None, width: float = 0.3, sized: str = ""
) -> QgsMarkerSymbol:
    """A simple marker; sizes are millimetres. On the map, it may be `sized` by an expression."""
    mark = QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "size": str(size), **_stroke(outline, width)})
    if sized:
        follow(mark.symbolLayer(0), compat.SIZE, on_the_map(sized))
    return mark


def line(colour: str, width: float, opacity: float = 1.0) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
    )
    symbol.setOpacity(opacity)
    return symbol


def area(colour: str, outline: str | None = None, width: float = 0.2, opacity: float = 1.0) -> QgsFillSymbol:
    """A fill whose outline stays solid."""
    symbol = QgsFillSymbol.createSimple(_stroke(outline, width))
    fill = QColor(colour)
    fill.setAlphaF(opacity)
    symbol.setColor(fill)
    return symbol


def border() -> QgsFillSymbol:
    """A thin grey outline with no fill, for areas that are only context."""
    return area(PAPER, GREY, 0.25, opacity=0)


def marked(fill: QgsFillSymbol, centre: QgsMarkerSymbol) -> QgsFillSymbol:
    middle = QgsCentroidFillSymbolLayer()
    middle.setSubSymbol(centre)
    fill.appendSymbolLayer(middle)
    return fill


def along(mark: QgsMarkerSymbol, every_mm: float | None) -> QgsMarkerLineSymbolLayer:
    """A marker repeated along a line, or without `every_mm` at its start."""
    placing = {"placement": "interval", "interval": str(every_mm), "offset_along_line": "6"}
    marks = QgsMarkerLineSymbolLayer.create(placing if every_mm else {"placement": "firstvertex", "rotate": "0"})
    marks.setSubSymbol(mark)
    return marks


def small_dot(colour: str, least_mm: float = 0.4) -> QgsMarkerSymbol:
    """A home, at a size that follows the scale."""
    return marker("circle", colour, 1.8, sized=f"clamp({least_mm}, 9000 / @map_scale, 1.6)")


def lettering(text: str, colour: str, size: float) -> QgsFontMarkerSymbolLayer:
    letters = QgsFontMarkerSymbolLayer(typeface(), text, size, QColor(colour))
    letters.setFontStyle("Bold")
    letters.setOffset(QPointF(0, -0.1 * size))
    return letters


def follow(part: QgsSymbolLayer, aspect: Any, expression: str) -> None:
    """Let one aspect of a symbol follow an expression."""
    part.setDataDefinedProperty(aspect, QgsProperty.fromExpression(expression))


def on_the_map(expression: str) -> str:
    """The expression where a feature is drawn. A legend then shows the symbol as it was made, whatever the scale.

    The legend of an atlas does have a feature: that of its sheet.
    """
    return f"if($geometry IS NULL OR @legend_column_count IS NOT NULL, NULL, {expression})"


def catchment_colour(strength: float = 1.0) -> str:
    """An expression for the colour that a feature's site has."""
    colours = ", ".join(f"'{tint(colour, strength)}'" for colour in SITE_COLOURS)
    return f'array_get(array({colours}), "colour" - 1)'


def on_level(symbol: Any, level: int) -> Any:
    """`symbol`, drawn above all those of its layer that have a lower level."""
    for part in symbol.symbolLayers():
        part.setRenderingPass(level)
    return symbol


@contextmanager
def legend(layer: QgsVectorLayer) -> Iterator[Callable[..., None]]:
    """Gives a function that adds a rule, which is one row of a legend. The layer is then drawn by those rules."""
    root = QgsRuleBasedRenderer.Rule(None)

    def rule(symbol: QgsSymbol, title: str, condition: str = "", ticked: bool = True) -> None:
        root.appendChild(row := QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
        row.setActive(ticked)

    yield rule
    layer.setRenderer(QgsRuleBasedRenderer(root))


def plain(layer: QgsVectorLayer, symbol: QgsSymbol, title: str = "") -> None:
    """Draw all features alike. Without a `title`, a legend shows the layer's name."""
    if title:
        with legend(layer) as rule:
            rule(symbol, title)
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def label(
    layer: QgsVectorLayer,
    expression: str,
    size: float = 9,
    placement: Any = compat.LABEL_AROUND,
    priority: str = "",
    colour: str = INK,
    bold: bool = True,
    away_mm: float = 0.4,
    overrun_mm: float = 0,
) -> None:
    """Labels with a halo. Where they collide, the higher `priority` (an expression, 0 to 10) stays."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.1 * size)
    halo.setColor(QColor(PAPER))
    text = text_format(size, bold, colour)
    text.setNamedStyle("Bold" if bold else "")
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.offsetType, settings.dist = placement, compat.LABEL_FROM_SYMBOL, away_mm
    settings.setFormat(text)
    if placement == compat.LABEL_ALONG:  # a street's name, which gives way to all others
        settings.priority, settings.dist = 0, 0
        settings.lineSettings().setMergeLines(True)
        settings.lineSettings().setOverrunDistance(overrun_mm)
        settings.obstacleSettings().setIsObstacle(False)
    if priority:
        settings.dataDefinedProperties().setProperty(compat.LABEL_PRIORITY, QgsProperty.fromExpression(priority))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
