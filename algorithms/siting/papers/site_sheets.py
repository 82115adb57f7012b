"""An atlas with a sheet for each new site, to take along for a check on the spot."""

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutItemShape,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from .... import compat
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.symbols import GREY, INK, NEW_SITE, PAPER
from ....reports import layout_items as items
from ....reports.layout_items import Shown, label, literal
from ....reports.page import Box
from ..facts import PlanFacts
from ..layers import site_styles
from ..words import plan_words
from . import site_tables

_MAP, _WHERE = QRectF(10, 29, 190, 122), QRectF(10, 155, 62, 50)
_SCALE, _RING_MM = 2500, 6
_OTHERS_TOP, _CHECKS_TOP, _CHECK_MM = 208, 232, 7
_OTHERS_LINES = 4
_OF_THIS_SHEET = """to_string("site_id") = to_string(attribute(@atlas_feature, 'site_id'))"""


def site_sheets(project: QgsProject, plan: PlanFacts, shown: Shown) -> QgsPrintLayout:
    """The first explained layer holds the sites. Where none is new, each of them gets a sheet."""
    paper, sites, others = plan.paper, shown.explained[0], shown.alternatives
    if others is not None:
        site_styles.alternatives(others, _OF_THIS_SHEET)
        shown = replace(shown, explained=[sites, others, *shown.explained[1:]])
    number, name = '"site_no"', '"label"'
    any_new = bool(plan.new_sites)
    layout = items.blank(project, tr("{title}: site sheets", title=paper.title), upright=True)
    label(layout, literal(paper.title), QRectF(10, 10, 190, 6), 11, bold=True, colour=NEW_SITE)
    label(layout, f"[% {name} %]", QRectF(10, 17, 190, 10), 18, bold=True)

    whole = plan.geography.box or (0, 0, 1, 1)
    across, up = _MAP.width() * _SCALE / 1000, _MAP.height() * _SCALE / 1000
    chart = items.map_of(layout, _MAP, shown, paper.crs, (whole[0], whole[1], whole[0] + across, whole[1] + up))
    chart.setAtlasDriven(True)
    chart.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)
    items.scale_bar(layout, chart, _MAP)
    ring = QRectF(0, 0, _RING_MM, _RING_MM)
    ring.moveCenter(_MAP.center())  # where the sheet's own site is
    _shape(layout, ring, symbols.area(PAPER, NEW_SITE, 0.6, opacity=0), QgsLayoutItemShape.Shape.Ellipse)
    _locator(layout, chart, shown, paper.crs, whole)
    label(layout, _facts(sites, plan), QRectF(77, _WHERE.top(), 60, _WHERE.height()), 9)
    items.legend(layout, chart, shown, 139, _WHERE.top() - 2)
    if plan.streams:
        label(layout, tr("Containers"), QRectF(10, _OTHERS_TOP, 190, 6), 11, bold=True, colour=NEW_SITE)
        kits = r"""replace("equipment", '; ', '\n')""" if len(plan.streams) <= _OTHERS_LINES else '"equipment"'
        label(layout, f"[% {kits} %]", QRectF(10, _OTHERS_TOP + 6, 190, 18), 9)
    if others is not None:
        label(layout, tr("Other places nearby"), QRectF(10, _OTHERS_TOP, 190, 6), 11, bold=True, colour=NEW_SITE)
        label(layout, _alternatives(others, plan), QRectF(10, _OTHERS_TOP + 6, 190, 18), 9)
    _checks(layout)
    label(layout, literal(paper.credit), QRectF(10, 284, 190, 5), 7, colour="#666666")

    atlas = layout.atlas()
    atlas.setCoverageLayer(sites)
    atlas.setFilterFeatures(True)
    atlas.setFilterExpression("$geometry IS NOT NULL" + (f" AND {number} IS NOT NULL" if any_new else ""))
    atlas.setSortFeatures(True)
    atlas.setSortExpression(number if any_new else '-"served"')
    atlas.setPageNameExpression(name)
    atlas.setFilenameExpression("'site_' || @atlas_featurenumber")
    atlas.setEnabled(True)
    return layout


def _locator(layout: QgsPrintLayout, chart: QgsLayoutItemMap, shown: Shown, crs: str, whole: Box) -> None:
    """The town's streets, or else its homes, with the sheet's map marked."""
    streets = [layer for layer in shown.beneath if layer.id() in shown.styles]
    small = items.map_of(layout, _WHERE, Shown([], streets or shown.explained[-1:], shown.styles), crs, whole)
    mark = QgsLayoutItemMapOverview(tr("This sheet"), small)
    mark.setLinkedMap(chart)
    mark.setFrameSymbol(symbols.area(NEW_SITE, NEW_SITE, 0.6, opacity=0.4))
    small.overviews().addOverview(mark)


def _facts(sites: QgsVectorLayer, plan: PlanFacts) -> str:
    def line(title: str, expression: str) -> str:
        return f"[% coalesce({QgsExpression.quotedString(title + ': ')} || ({expression}) || '\\n', '') %]"

    def people(field: str) -> str:
        word = QgsExpression.quotedString(" " + plan.paper.counted.plural)
        return f"if({field} IS NULL, NULL, {items.roughly(field)} || {word})"

    fields, crs = sites.fields().names(), sites.crs()
    lines = ([line(tr("Place"), '"name"')] if "name" in fields else []) + [line(tr("Id"), '"site_id"')]
    if crs.isValid():
        source = QgsExpression.quotedString(crs.authid() or "WKT:" + crs.toWkt(compat.WKT2))
        spot = f"transform($geometry, {source}, 'EPSG:4326')"
        lines.append(line(tr("Position"), f"round(y({spot}), 5) || ', ' || round(x({spot}), 5)"))
    if plan.new_sites and plan.within and not plan.streams:
        lines.append(line(tr("Newly served, after the sites with lower numbers"), people('"gain"')))
    lines += [line(tr("People served"), people('"served"')), line(tr("Have no other site"), people('"sole"'))]
    for field, (title, _) in site_tables.measures(plan, served=False, load=False).items():
        lines.append(line(title, """round(100 * "fill") || ' ' || char(37)""" if field == "fill" else f'"{field}"'))
    return "".join(lines)


def _alternatives(others: QgsVectorLayer, plan: PlanFacts) -> str:
    quoted = QgsExpression.quotedString
    loss = items.roughly('"loss"')
    away = f"""coalesce(', ' || format_number("distance", 0) || {quoted(" " + tr("m away"))}, '')"""
    loses = f"""if("loss" > 0, {loss} || {quoted(" " + plan_words.loss(plan))}, {quoted(tr("as good"))})"""
    line = f"""{site_styles.OPTION} || '  ' || "label" || {away} || ': ' || {loses}"""
    lines = f"aggregate({quoted(others.id())}, 'concatenate', {line}, {_OF_THIS_SHEET}, '\\n', \"rank\")"
    none = quoted(tr("No single other candidate can replace this site under the rules."))
    given = quoted(tr("The search did not choose this site. It was required, or it is one of today's sites."))
    return f"[% if(\"role\" = 'new', coalesce(nullif({lines}, ''), {none}), {given}) %]"


def _checks(layout: QgsPrintLayout) -> None:
    label(layout, tr("Check at the site"), QRectF(10, _CHECKS_TOP, 90, 6), 11, bold=True, colour=NEW_SITE)
    label(layout, tr("Notes, name and date"), QRectF(110, _CHECKS_TOP, 90, 6), 11, bold=True, colour=NEW_SITE)
    checks = (
        tr("There is level room for the containers"),
        tr("The truck can stop and lift, clear of wires and trees"),
        tr("The pavement stays wide enough for a wheelchair"),
        tr("Doors, windows, hydrants and crossings are clear"),
        tr("The land is public, or its owner agrees"),
        tr("People can get there safely, also after dark"),
    )
    for row, check in enumerate(checks, 1):
        top = _CHECKS_TOP + row * _CHECK_MM + 1
        _shape(layout, QRectF(10, top, 3.5, 3.5), symbols.area(PAPER, INK))
        label(layout, check, QRectF(16, top, 92, _CHECK_MM), 9)
    _shape(layout, QRectF(110, _CHECKS_TOP + _CHECK_MM + 1, 90, len(checks) * _CHECK_MM - 3), symbols.area(PAPER, GREY))


def _shape(layout: QgsPrintLayout, box: QRectF, fill: Any, kind: Any = QgsLayoutItemShape.Shape.Rectangle) -> None:
    shape = QgsLayoutItemShape(layout)
    shape.setShapeType(kind)
    shape.setSymbol(fill)
    layout.addLayoutItem(shape)
    shape.attemptSetSceneRect(box)
