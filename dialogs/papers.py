"""Stored plans on paper, made when they are asked for: reports and print layouts."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerStyle, QgsPrintLayout, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ..algorithms.plain_words import for_papers, tool_of
from ..algorithms.siting.layers import district_styles
from ..algorithms.siting.papers import comparison_report
from ..algorithms.siting.papers.site_sheets import site_sheets
from ..i18n import tr
from ..layers import name_fields
from ..layers.input_layer import InputLayer
from ..layers.writing import input_styles
from ..reports import document, html_file, workbook
from ..reports.layout_items import Shown
from ..reports.maps import Drawn
from ..reports.page import Page, hyphenated, paragraph
from .attachments import is_result
from .canvas import plan_group
from .store import Store, StoredPlan

LayoutMaker = Callable[[QgsProject, Any, Shown], QgsPrintLayout]  # from a result


def _for(plan: StoredPlan) -> AbstractContextManager[None]:
    return for_papers(tool_of(plan.tool), plan.result.paper.language)


def report(store: Store, plan: StoredPlan, suffix: str = "html") -> str:
    """The path of a plan's report. One whose maps need more than the plan's own layers is stored with it."""
    if "REPORT" in plan.files and suffix == "html":
        return store.path(plan, "REPORT")
    with _for(plan):
        page = (store.scenario(plan).plan if plan.routes else store.named(plan)).page()
        if plan.routes:
            place = 2 if plan.result.streams else 1  # after the yearly cost, or else after who gains
            sections = [*page.sections[:place], plan.week.section(), *page.sections[place:]]
            points = page.points and {**page.points, tr("The trucks"): paragraph(*plan.week.sentences())}
            page = replace(page, sections=sections, points=points)
        return _saved(page, {"": _drawn(store, plan)}, suffix)


def lists(store: Store, plan: StoredPlan) -> str:
    path = _folder() / f"{hyphenated(plan_group.title(plan) + ' ' + tr('lists'))}.xlsx"
    with _for(plan):
        workbook.write(plan.result.sheets(), store.layers(plan), store.project.transformContext(), path)
    return str(path)


def comparison(store: Store, plans: Sequence[StoredPlan]) -> str:
    with _for(plans[0]):
        page = comparison_report.page(list(map(store.scenario, plans)))
        drawn, results = {}, [plan.result for plan in plans]
        for place, plan in enumerate(plans):
            marks = comparison_report.differences(plan.result, results).in_memory()
            own = _drawn(store, plan, without="CHANGES")
            drawn[str(place)] = replace(own, explained=[marks, *own.explained])
        return _saved(page, drawn)


def add_layout(store: Store, plan: StoredPlan, make: LayoutMaker) -> QgsPrintLayout:
    """Of the plan on the map. It gets copies of the plan's layers, so that later plans leave it whole.

    Beneath them lie the streets, and whatever else is on the map but for the plan's inputs.
    """
    project = store.project
    ours, root = plan_group.layers(project), project.layerTreeRoot()
    view = ours["SITES"].styleManager().currentStyle() if "CONTAINERS" in ours else None
    if view is not None:  # the words are about every stream, and so must the map be
        plan_group.show_style(project, "")
    explained = [plan_group.lasting_copy(project, ours[output]) for output in plan.result.DRAWN if output in ours]
    if view is not None:
        plan_group.show_style(project, view)
    inputs = {value for name, value in plan.parameters.items() if isinstance(value, str)}
    inputs -= {plan.parameters.get(name) for name in ("EXISTING", "DEMAND") if "REGIONS" in ours}
    beneath = [layer for layer in root.checkedLayers() if layer.id() not in inputs and not is_result(layer)]
    styles = {}
    if "BY_DISTRICT" in ours:
        beneath.insert(0, plan_group.lasting_copy(project, ours["BY_DISTRICT"]))
    if streets := _plain_streets(project, plan):
        (style := QgsMapLayerStyle()).readFromLayer(streets)
        beneath.insert(0, project.mapLayer(plan.parameters["NETWORK"]))
        styles[beneath[0].id()] = style.xmlData()
    others = store.layer(plan, "ALTERNATIVES") if make is site_sheets else None
    others = None if others is None else plan_group.lasting_copy(project, others)
    with _for(plan):
        layout = make(project, store.named(plan), Shown(explained, beneath, styles, others))
    name, number = layout.name(), 1
    while project.layoutManager().layoutByName(layout.name()):
        layout.setName(f"{name} {(number := number + 1)}")
    project.layoutManager().addLayout(layout)
    return layout


def _drawn(store: Store, plan: StoredPlan, without: str = "") -> Drawn:
    layers = store.layers(plan)
    explained = [layers[output] for output in plan.result.DRAWN if output in layers and output != without]
    beneath = [layers.get("BY_DISTRICT"), _plain_streets(store.project, plan)]
    if beneath[0] is not None:
        district_styles.outlines(beneath[0])
    return Drawn(explained, [layer for layer in beneath if layer is not None], store.project.transformContext())


def _plain_streets(project: QgsProject, plan: StoredPlan) -> QgsVectorLayer | None:
    """A copy of the plan's street layer that belongs to no project, styled as a backdrop."""
    streets = project.mapLayer(plan.parameters.get("NETWORK", ""))
    if streets is None or not streets.isValid():
        return None
    copy, index = streets.clone(), name_fields.line_name_field(InputLayer(streets.name(), streets.fields()))
    input_styles.streets(copy, "" if index is None else streets.fields()[index].name())
    copy.setScaleBasedVisibility(False)
    copy.setOpacity(1)
    return copy


def _folder() -> Path:
    return Path(tempfile.mkdtemp(prefix="report-", dir=QgsProcessingUtils.tempFolder()))


def _saved(page: Page, drawn: dict[str, Drawn], suffix: str = "html") -> str:
    path = _folder() / f"{hyphenated(page.paper.title)}.{suffix}"
    (html_file.write if suffix == "html" else document.write)(page, drawn, path)
    return str(path)
