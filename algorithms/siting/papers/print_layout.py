"""A result on one A4 page: the finding, the map, the figures and the first sites."""

import math
from collections.abc import Sequence

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutTableColumn,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ....i18n import tr
from ....layers.writing.symbols import GREY, NEW_SITE, text_format
from ....reports import layout_items as items
from ....reports.layout_items import Shown, label, literal
from ....reports.page import paragraph
from ...result import Reported
from ..facts import PlanFacts

_MAP = QRectF(10, 29, 203, 168)
_SIDE_X, _SIDE_WIDTH = 218, 69
_FIGURE_MM, _LEAST_ROW_MM = 13, 3  # the height of a row of figures, and of one of the table in the lowest typeface
_REMARK_LETTERS, _REMARK_LINE_MM = 200, 3  # of a line beneath the map
_GUTTER_MM = 3  # keeps two captions from reading as one
_HEADLINE_LETTERS, _NAME_LETTERS, _FIGURE_LETTERS = 85, 28, 9  # that fit a line


def plan_layout(project: QgsProject, result: Reported, shown: Shown) -> QgsPrintLayout:
    """The first explained layer is the one that is listed."""
    page, paper = result.page(), result.paper
    layout = items.blank(project, paper.title, upright=False)
    label(layout, literal(paper.title), QRectF(10, 9, 277, 6), 11, bold=True, colour=NEW_SITE)
    headline = paragraph(page.decision, page.finding)
    size = 16 if len(headline) <= _HEADLINE_LETTERS else 13 if len(headline) <= 2.4 * _HEADLINE_LETTERS else 10
    label(layout, literal(headline), QRectF(10, 16, 277, 12), size, bold=True)
    remarks = paragraph(page.overview.caption if page.overview else "", page.caveats, paper.credit)
    more_mm = _REMARK_LINE_MM * max(math.ceil(len(remarks) / _REMARK_LETTERS) - 2, 0)
    frame = _MAP.adjusted(0, 0, 0, -more_mm)
    chart = items.map_of(layout, frame, shown, paper.crs, page.overview.box if page.overview else (0, 0, 1, 1))
    items.scale_bar(layout, chart, frame)
    _figures(layout, page.figures)
    top = items.legend(layout, chart, shown, _SIDE_X, _MAP.top() + (len(page.figures) + 1) // 2 * _FIGURE_MM - 1)
    _table(layout, shown.explained[0], result, QRectF(_SIDE_X, top + 3, _SIDE_WIDTH, frame.bottom() - top - 3))
    label(layout, literal(remarks), QRectF(10, frame.bottom() + 1.5, 277, 6 + more_mm), 7, colour="#666666")
    return layout


def _figures(layout: QgsPrintLayout, figures: Sequence[Sequence[str]]) -> None:
    """Two to a row, in the size at which the longest fits."""
    size = 16 * _FIGURE_LETTERS / max([_FIGURE_LETTERS, *(len(figure) for figure, _ in figures)])
    for index, (figure, caption) in enumerate(figures):
        row, column = divmod(index, 2)
        left, top, width = _SIDE_X + column * _SIDE_WIDTH / 2, _MAP.top() + row * _FIGURE_MM, _SIDE_WIDTH / 2
        label(layout, literal(figure), QRectF(left, top, width, 7), size, bold=True, colour=NEW_SITE)
        label(layout, literal(caption), QRectF(left, top + 6.2, width - (0 if column else _GUTTER_MM), 7), 8)


def _table(layout: QgsPrintLayout, layer: QgsVectorLayer, result: Reported, box: QRectF) -> None:
    number, name = '"site_no"', '"label"'
    if not isinstance(result, PlanFacts):
        kind, name, condition, order = tr("Regions"), '"priority"', "TRUE", '"priority"'
        head, amount = result.paper.counted.heading, '"people"'
    elif result.new_sites:
        kind, condition, order = tr("New sites"), f"{number} IS NOT NULL", number
        by_gain = result.within and not result.streams
        head, amount = (tr("Newly served"), '"gain"') if by_gain else (tr("People served"), '"served"')
    else:
        kind, condition, order, head, amount = tr("Sites"), "TRUE", '-"served"', tr("People served"), '"served"'
    count = sum(1 for _ in layer.getFeatures(condition))
    name = f"if(length(to_string({name})) > {_NAME_LETTERS}, left({name}, {_NAME_LETTERS - 1}) || '…', {name})"

    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(layer)
    columns = []
    for heading, expression, width in ((kind, name, box.width() - 33), (head, items.roughly(amount), 30)):
        columns.append(column := QgsLayoutTableColumn(heading))
        column.setAttribute(expression)
        column.setWidth(width)
    columns[-1].setHAlignment(Qt.AlignmentFlag.AlignRight)
    table.setColumns(columns)
    by = QgsLayoutTableColumn()
    by.setAttribute(order)
    table.setSortColumns([by])
    table.setFeatureFilter(condition)
    table.setFilterFeatures(True)
    table.setMaximumNumberOfFeatures(max(1, min(count, int(box.height() / _LEAST_ROW_MM))))
    table.setHeaderTextFormat(text_format(7.5, bold=True))
    table.setContentTextFormat(text_format(7.5))
    table.setCellMargin(0.6)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor(GREY).lighter(140))
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(box)
    table.addFrame(frame)
    table.recalculateFrameSizes()
    while (shown := table.maximumNumberOfFeatures()) > 1 and table.totalSize().height() > 1.5 * box.height():
        table.setMaximumNumberOfFeatures(shown - 1)  # rows that do not fit count as a further frame
        table.recalculateFrameSizes()
    if shown < count:
        columns[0].setHeading(tr("{sites}: the first {n} of {all}", sites=kind, n=shown, all=count))
        table.setColumns(columns)
