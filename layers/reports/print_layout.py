"""A plan on one A4 page: title, map, legend, scale and the sites' table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTableColumn,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ... import compat
from ...i18n import tr
from ..styling.palette import GREY
from ..styling.plan_styles import site_name

_MAP = QRectF(10, 31, 205, 169)
_SIDE_X, _SIDE_WIDTH = 219, 68
_LEGEND_ROW_MM = 5.6


def plan_layout(
    project: QgsProject,
    title: str,
    finding: str,
    explained: Sequence[QgsVectorLayer],
    layers: Sequence[QgsMapLayer],
) -> QgsPrintLayout:
    """`layers` are drawn, the first on top; the legend explains `explained`, the first of which is listed."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    _label(layout, title, QRectF(10, 8, 277, 10), 17, bold=True)
    _label(layout, finding, QRectF(10, 18, 277, 12), 9.5)
    chart = _map(layout, explained[-1], layers)
    _scale_bar(layout, chart)
    top = _MAP.top() + _legend(layout, chart, explained) + 3
    _table(layout, explained[0], QRectF(_SIDE_X + 1, top, _SIDE_WIDTH, _MAP.bottom() - top))
    return layout


def _place(item: Any, box: QRectF) -> None:
    item.attemptMove(QgsLayoutPoint(box.left(), box.top()))
    item.attemptResize(QgsLayoutSize(box.width(), box.height()))


def _text_format(size: float, bold: bool = False) -> QgsTextFormat:
    font = QFont()
    font.setBold(bold)
    font.setPointSizeF(size)
    return QgsTextFormat.fromQFont(font)


def _label(layout: QgsPrintLayout, text: str, box: QRectF, size: float, bold: bool = False) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text.replace("[%", "[\u200b%"))  # "[% … %]" would be run as an expression
    compat.set_label_format(label, _text_format(size, bold))
    layout.addLayoutItem(label)
    _place(label, box)


def _map(layout: QgsPrintLayout, focus: QgsVectorLayer, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
    chart = QgsLayoutItemMap(layout)
    layout.addLayoutItem(chart)
    _place(chart, _MAP)
    chart.setLayers(layers)
    chart.setKeepLayerSet(True)
    project = layout.project()
    chart.setCrs(project.crs() if project.crs().isValid() else focus.crs())
    extent = QgsCoordinateTransform(focus.crs(), chart.crs(), project).transformBoundingBox(focus.extent())
    units_per_mm = 1.06 * max(extent.width() / _MAP.width(), extent.height() / _MAP.height()) or 1
    size = _MAP.size() * units_per_mm
    chart.setExtent(QgsRectangle.fromCenterAndSize(extent.center(), size.width(), size.height()))
    chart.setFrameEnabled(True)
    chart.setFrameStrokeColor(QColor(GREY))
    return chart


def _scale_bar(layout: QgsPrintLayout, chart: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(chart)
    bar.applyDefaultSize(compat.METRES)
    bar.setNumberOfSegmentsLeft(0)
    bar.setTextFormat(_text_format(8))
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    layout.addLayoutItem(bar)
    bar.attemptMove(QgsLayoutPoint(_MAP.left() + 3, _MAP.bottom() - 10))


def _legend(layout: QgsPrintLayout, chart: QgsLayoutItemMap, layers: Sequence[QgsVectorLayer]) -> float:
    """Returns its height."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(chart)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    rows = 0
    for layer in layers:
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-style", "hidden")
        rows += len(legend.model().layerLegendNodes(node))
    compat.set_legend_format(legend, _text_format(7.5))
    legend.setSymbolWidth(4)
    legend.setSymbolHeight(2.5)
    legend.setBoxSpace(1)
    legend.setBackgroundEnabled(False)
    layout.addLayoutItem(legend)
    legend.attemptMove(QgsLayoutPoint(_SIDE_X, _MAP.top() - 2))
    return min(rows * _LEGEND_ROW_MM + 2, _MAP.height() - 30)


def _table(layout: QgsPrintLayout, sites: QgsVectorLayer, box: QRectF) -> None:
    """By priority, stop or demand served. Those that do not fit go onto further pages."""
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(sites)
    columns = []
    regions = sites.fields().lookupField("site_id") < 0
    listed = [
        (tr("Priority"), "priority", 22),
        (tr("Sites"), "points", 18),
        (tr("People"), 'format_number("people", 0)', 20),
    ]
    if not regions:
        served = 'format_number("served", if("served" % 1 = 0, 0, 1))'
        listed = [(tr("Site"), site_name(sites), 30), (tr("Role"), "role", 14), (tr("Serves"), served, 16)]
    for heading, expression, width in listed:
        columns.append(column := QgsLayoutTableColumn(heading))
        column.setAttribute(expression)
        column.setWidth(width)
    columns[-1].setHAlignment(Qt.AlignmentFlag.AlignRight)
    table.setColumns(columns)
    order = QgsLayoutTableColumn()
    order.setAttribute("priority" if regions else "stop" if sites.fields().lookupField("stop") >= 0 else '-"served"')
    table.setSortColumns([order])
    table.setMaximumNumberOfFeatures(max(1, sites.featureCount()))
    table.setHeaderTextFormat(_text_format(7.5, bold=True))
    table.setContentTextFormat(_text_format(7.5))
    table.setCellMargin(0.8)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor(GREY))
    table.setHeaderMode(QgsLayoutItemAttributeTable.HeaderMode.AllFrames)
    frame = QgsLayoutFrame(layout, table)
    _place(frame, box)
    table.addFrame(frame)
    table.setResizeMode(QgsLayoutItemAttributeTable.ResizeMode.ExtendToNextPage)
