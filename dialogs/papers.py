"""Stored plans on paper, made when they are asked for: reports and print layouts."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsMapLayerStyle, QgsPrintLayout, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ..algorithms.brief import Brief
from ..algorithms.siting.layers import district_styles
from ..algorithms.siting.papers import comparison_report, plan_report
from ..algorithms.siting.papers.site_sheets import site_sheets
from ..algorithms.sources import provenance
from ..i18n import tr
from ..layers import name_fields
from ..layers.input_layer import InputLayer
from ..layers.plane import Plane
from ..layers.writing import input_styles
from ..reports import html_file, views, workbook
from ..reports.counted import Counted
from ..reports.layout_items import Shown
from ..reports.maps import Drawn
from ..reports.page import Page, Section, View, hyphenated
from .canvas import plan_group
from .results import is_result
from .siting import figures
from .store import Plan, Store

LayoutMaker = Callable[[QgsProject, Brief, Shown], QgsPrintLayout]
_EXPLAINED = ("SITES", "CLOSED", "TOUR", "ASSIGNMENTS", "REGIONS")
_WORKBOOK = re.compile(r'<a\b[^>]*href="data:application/[^"]*"[^>]*>.*?</a>', re.DOTALL)


def report(project: QgsProject, store: Store, plan: Plan) -> str:
    """The path of a plan's report. Regions, and plans of format 1, have theirs stored."""
    brief = store.brief(plan)
    if "REPORT" in plan.files:
        return without_lists(store.path(plan, "REPORT"))
    if brief is None or brief.planned is None:
        raise OSError(tr("it could not be made when the plan was; see the warnings under Details"))
    layers = store.layers(plan)
    page = _with_trucks(brief.page, plan) if plan.routes else brief.page
    return _saved(page, html_file.render(page, {"": _drawn(project, plan, layers)}))


def without_lists(stored: str) -> str:
    """The path of a copy of a stored report. Before version 0.2, one had a workbook with every home in it."""
    html = _WORKBOOK.sub("", Path(stored).read_text(encoding="utf-8"))
    (path := _folder() / f"{provenance.own_stem(stored)}.html").write_text(html, encoding="utf-8")
    return str(path)


def lists(project: QgsProject, store: Store, plan: Plan) -> str:
    """The path of a workbook with a plan's sites and homes."""
    brief = store.brief(plan)
    counted, unit = (brief.counted, brief.unit) if brief else (Counted(tr("resident"), tr("residents"), 0), "")
    path = _folder() / f"{file_stem(plan_group.title(plan) + ' ' + tr('lists'))}.xlsx"
    workbook.write(plan_report.sheets(store.layers(plan), counted, unit), project.transformContext(), path)
    return str(path)


def _with_trucks(page: Page, plan: Plan) -> Page:
    """After the section on the yearly cost, or else after the first."""
    by_lift = tr("Budget by the routes if the town runs the trucks, and by the lift if a contractor charges so.")
    priced = "CONTAINERS" in plan.files and figures.has_prices(plan)
    cautions = comparison_report.route_cautions(page.name, figures.route_warnings(plan))
    text = [
        figures.trucks(plan),
        *[by_lift] * priced,
        tr("Owning the trucks counts only as far as the prices of a kilometre and an hour cover it."),
        tr("The routes have a report of their own."),
        *[tr("Read the warnings on the routes, at the end.")] * bool(cautions),
    ]
    place = 2 if "CONTAINERS" in plan.files else 1
    trucks = Section(tr("The trucks"), [" ".join(text)])
    return replace(page, sections=[*page.sections[:place], trucks, *page.sections[place:], *cautions])


def comparison(project: QgsProject, store: Store, plans: Sequence[Plan]) -> str:
    """The path of a report on these plans, each of which has a brief."""
    page = comparison_report.page([scenario for plan in plans if (scenario := figures.scenario(store, plan))])
    drawn = {str(place): _drawn(project, plan, store.layers(plan)) for place, plan in enumerate(plans)}
    return _saved(page, html_file.render(page, drawn))


def add_layout(project: QgsProject, store: Store, plan: Plan, make: LayoutMaker) -> QgsPrintLayout:
    """Of the plan on the map. It gets copies of the plan's layers, so that later plans leave it whole.

    Beneath them lie the streets, and whatever else is on the map but for the plan's inputs.
    """
    own, root = plan_group.layers(project), project.layerTreeRoot()
    view = own["SITES"].styleManager().currentStyle() if "CONTAINERS" in own else None
    if view is not None:  # the words are about every stream, and so must the map be
        plan_group.show_style(project, "")
    explained = [plan_group.lasting_copy(project, own[output]) for output in _EXPLAINED if output in own]
    if view is not None:
        plan_group.show_style(project, view)
    inputs = {value for name, value in plan.parameters.items() if isinstance(value, str)}
    inputs -= {plan.parameters.get(name) for name in ("EXISTING", "DEMAND") if "REGIONS" in own}
    beneath = [layer for layer in root.checkedLayers() if layer.id() not in inputs and not is_result(layer)]
    styles = {}
    if "BY_DISTRICT" in own:
        beneath.insert(0, plan_group.lasting_copy(project, own["BY_DISTRICT"]))
    if streets := _plain_streets(project, plan):
        (style := QgsMapLayerStyle()).readFromLayer(streets)
        beneath.insert(0, project.mapLayer(plan.parameters["NETWORK"]))
        styles[beneath[0].id()] = style.xmlData()
    brief = store.brief(plan) or _brief_of_format_1(project, plan, explained[-1])
    others = store.layer(plan, "ALTERNATIVES") if make is site_sheets else None
    others = None if others is None else plan_group.lasting_copy(project, others)
    layout = make(project, brief, Shown(explained, beneath, styles, others))
    name, number = layout.name(), 1
    while project.layoutManager().layoutByName(layout.name()):
        layout.setName(f"{name} {(number := number + 1)}")
    project.layoutManager().addLayout(layout)
    return layout


def _drawn(project: QgsProject, plan: Plan, layers: dict[str, QgsVectorLayer]) -> Drawn:
    explained = [layers[output] for output in _EXPLAINED if output in layers]
    beneath = [layers.get("BY_DISTRICT"), _plain_streets(project, plan)]
    if beneath[0] is not None:
        district_styles.outlines(beneath[0])
    return Drawn(explained, [layer for layer in beneath if layer is not None], project.transformContext())


def _plain_streets(project: QgsProject, plan: Plan) -> QgsVectorLayer | None:
    """A copy of the plan's street layer that belongs to no project, styled as a backdrop."""
    streets = project.mapLayer(plan.parameters.get("NETWORK", ""))
    if streets is None or not streets.isValid():
        return None
    copy, index = streets.clone(), name_fields.line_name_field(InputLayer(streets.name(), streets.fields()))
    input_styles.streets(copy, "" if index is None else streets.fields()[index].name())
    copy.setScaleBasedVisibility(False)
    copy.setOpacity(1)
    return copy


def _brief_of_format_1(project: QgsProject, plan: Plan, framed: QgsVectorLayer) -> Brief:
    """From its summary, and the extent of a layer."""
    extent, sentences = framed.extent(), plan.values["SUMMARY"].splitlines()
    corners = np.array(
        [(x, y) for x in (extent.xMinimum(), extent.xMaximum()) for y in (extent.yMinimum(), extent.yMaximum())]
    )
    plane = Plane.around(corners, framed.crs(), project.transformContext())
    box, homes = views.framing(plane, corners, np.ones(4)), project.mapLayer(plan.parameters.get("DEMAND", ""))
    page = Page(
        project.title() or (provenance.place_of(homes.source(), homes) if homes else ""),
        plan_group.title(plan),
        sentences["REGION_COUNT" not in plan.values],
        [],
        figures.of_values(plan),
        View(box, figures.verdict(plan)) if box else None,
        [],
        plane.wkt,
        "",
    )
    return Brief(page, Counted(tr("resident"), tr("residents"), 0))


def file_stem(title: str) -> str:
    """Short enough for any system."""
    return hyphenated(title)[:80]


def _folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="report-", dir=QgsProcessingUtils.tempFolder()))


def _saved(page: Page, html: str) -> str:
    path = _folder() / f"{file_stem(page.title)}.html"
    path.write_text(html, encoding="utf-8")
    return str(path)
