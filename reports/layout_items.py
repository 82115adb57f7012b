"""The parts that print layouts are made of. Boxes are in millimetres from the page's top left corner."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from .. import compat
from ..engine.messages import WHOLE_FROM
from ..i18n import language
from ..layers.writing.symbols import GREY, INK, text_format
from .page import Box

_LEGEND_ROW_MM = 5.6


@dataclass(frozen=True)
class Shown:
    """What a layout's maps draw: the `explained` layers over those `beneath`, some of them in other `styles`, by id.

    Only the site sheets have a use for the `alternatives`.
    """

    explained: Sequence[QgsVectorLayer]
    beneath: Sequence[QgsMapLayer]
    styles: Mapping[str, str]
    alternatives: QgsVectorLayer | None = None


def blank(project: QgsProject, name: str, upright: bool) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    way = QgsLayoutItemPage.Orientation.Portrait if upright else QgsLayoutItemPage.Orientation.Landscape
    layout.pageCollection().page(0).setPageSize("A4", way)
    return layout


def literal(text: str) -> str:
    """For a label, which would run "[% … %]" as an expression."""
    return text.replace("[%", "[\u200b%").replace(" %", "\u00a0%")


def label(layout: QgsPrintLayout, text: str, box: QRectF, size: float, bold: bool = False, colour: str = INK) -> None:
    item = QgsLayoutItemLabel(layout)
    item.setText(text)
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    compat.set_label_format(item, text_format(size, bold, colour))
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)


def map_of(layout: QgsPrintLayout, box: QRectF, shown: Shown, crs: str, extent: Box) -> QgsLayoutItemMap:
    """A map that holds `extent`, with a metre as long across as up."""
    chart = QgsLayoutItemMap(layout)
    layout.addLayoutItem(chart)
    chart.attemptSetSceneRect(box)
    chart.setLayers([*shown.explained, *shown.beneath])
    chart.setKeepLayerSet(True)
    chart.setLayerStyleOverrides(dict(shown.styles))
    chart.setKeepLayerStyles(bool(shown.styles))
    chart.setCrs(QgsCoordinateReferenceSystem.fromWkt(crs))
    chart.zoomToExtent(QgsRectangle(*extent))
    chart.setFrameEnabled(True)
    chart.setFrameStrokeColor(QColor(GREY))
    return chart


def scale_bar(layout: QgsPrintLayout, chart: QgsLayoutItemMap, box: QRectF) -> None:
    """In the lower left corner of the map at `box`."""
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(chart)
    bar.applyDefaultSize(compat.METRES)
    bar.setTextFormat(text_format(8))
    bar.setHeight(1.5)
    bar.setBackgroundEnabled(True)
    bar.setLabelBarSpace(1)
    layout.addLayoutItem(bar)
    bar.attemptResize(size := bar.minimumSize())
    bar.attemptMove(QgsLayoutPoint(box.left() + 2, box.bottom() - size.height() - 2))


def legend(layout: QgsPrintLayout, chart: QgsLayoutItemMap, shown: Shown, left: float, top: float) -> float:
    """Returns where it ends."""
    item = QgsLayoutItemLegend(layout)
    item.setLinkedMap(chart)
    item.setAutoUpdateModel(False)
    item.setLegendFilterByMapEnabled(True)
    root, rows = item.model().rootGroup(), 0
    root.removeAllChildren()
    for layer in shown.explained:
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-style", "hidden")
        entries = item.model().layerLegendNodes(node)
        for index, entry in enumerate(entries):
            if "[%" in (words := str(entry.data(Qt.ItemDataRole.DisplayRole))):
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, literal(words))
        rows += len(entries)
        item.model().refreshLayerLegend(node)
    compat.set_legend_format(item, text_format(8))
    item.setSymbolWidth(4)
    item.setSymbolHeight(2.5)
    item.setBoxSpace(0)
    item.setBackgroundEnabled(False)
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(left, top))
    return top + rows * _LEGEND_ROW_MM + 2


def roughly(expression: str) -> str:
    """An expression for its value in words: whole, unless it is small."""
    decimals = f"if({expression} % 1 = 0 OR abs({expression}) >= {WHOLE_FROM}, 0, 1)"
    return f"format_number({expression}, {decimals}, '{language()}')"
