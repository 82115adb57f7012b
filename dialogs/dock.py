"""The dock: it joins the pages to the project, the map and the tools."""

from __future__ import annotations

import math
from copy import deepcopy
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..algorithms.plain_words import in_plain_words, tool_of
from ..algorithms.result import Reported
from ..algorithms.siting.papers import comparison_report
from ..algorithms.siting.papers.print_layout import plan_layout
from ..algorithms.siting.papers.site_sheets import site_sheets
from ..algorithms.siting.result import PlanResult
from ..bridge import interpreter
from ..engine.records import wire
from ..i18n import tr
from ..reports.page import paragraph
from . import widgets
from .canvas import map_view, plan_group
from .canvas.marks import Marks
from .hand_over import HandOver
from .question.form import Form
from .question.questions import questions
from .readiness import Readiness
from .runner import Runner
from .siting import curve
from .siting.container_editor import ContainerEditor
from .siting.result_page import ResultPage
from .siting.scenario_page import ScenarioPage
from .siting.what_if_tool import WhatIfTool
from .siting.why_page import WhyPage
from .store import Curve, Store, StoredPlan, WhatIf, picking
from .town import Inputs, OsmDialog, open_sample
from .trucks import TruckDialog

ASK, RESULT, SCENARIOS, WHY = range(4)
_MOST_MARKED = 40  # sites in and out: beyond that it is another plan, not a change


class Dock(QgsDockWidget):
    """Call `close_down` before deleting it."""

    def __init__(self, iface: Any) -> None:
        super().__init__("Dropsite", iface.mainWindow())
        self.setObjectName("DropsitePanel")
        self._canvas, self._project = iface.mapCanvas(), QgsProject.instance()
        self.store, self._readiness = Store(self._project), Readiness(self._project, self)
        self.form, self.result, self.scenarios = Form(), ResultPage(self._project), ScenarioPage(self.store)
        self.runner = Runner(self._readiness)
        self.tool, self.changes = WhatIfTool(self._canvas, self.form.parameters), Marks(self._canvas)
        self.why = WhyPage(self._canvas, self.store)
        self._hand_over = HandOver(iface, self.runner, self.store)
        self.trucks = TruckDialog(self._canvas, self.runner, self._hand_over, self.store, self)
        self.sample = widgets.button(tr("No data yet? Open the sample town"), partial(open_sample, iface))
        self.osm = OsmDialog(self._canvas, self)
        self.from_osm = widgets.button(tr("Start from an OpenStreetMap file…"), self.osm.ask)
        self._inputs = Inputs(self.osm, self._canvas, self.form, self.runner, self._hand_over)
        self._deleted: StoredPlan | None = None
        self.editor: ContainerEditor | None = None
        self.tabs = QTabWidget()
        for page, title in (
            (self.form, tr("Question")),
            (self.result, tr("Result")),
            (self.scenarios, tr("Scenarios")),
            (self.why, tr("Why here?")),
        ):
            self.tabs.addTab(widgets.scrolling(page), title)
        self.setWidget(body := QWidget())
        body.setMinimumWidth(self.fontMetrics().horizontalAdvance("m" * 27))
        layout = widgets.stack(body, [self.from_osm, self.sample, self.tabs, self.runner], {self.tabs: 1})
        layout.setContentsMargins(0, 2, 0, 0)

        self._regard = QTimer(self, singleShot=True, interval=0, timeout=self.form.guess_layers)
        self._watched = [
            (self._project.layersAdded, self._regard.start),
            (self._project.layersRemoved, self._regard.start),
            (self._project.layersWillBeRemoved["QStringList"], self._let_go),
            (self._project.cleared, self._load),
            (self._project.readProject, self._load),
        ]
        for signal, slot in self._watched:
            signal.connect(slot)
        self._connect()
        self._load()

    def close_down(self) -> None:
        """End any run, and leave no trace on the map or the project's signals."""
        if self.runner.run is not None:
            self.runner.run.abandon()
        for signal, slot in self._watched:
            signal.disconnect(slot)
        self._regard.stop()
        self.result.table.link(None)
        self.tool.reset()
        self.changes.show()
        self._canvas.unsetMapTool(self.tool)
        self._readiness.rest()
        self.tool.deleteLater()
        self.why.close_down()
        self.trucks.close_down()

    def _connect(self) -> None:
        result, scenarios, hand_over = self.result, self.scenarios, self._hand_over
        for signal in (self.form.changed, self.runner.busy_changed, self.tool.changed):
            signal.connect(self.refresh)
        for signal, action in (
            (self.runner.go.clicked, self._go),
            (self.form.propose.clicked, self._inputs.propose),
            (self.form.measure.clicked, self._inputs.measure),
            (result.undo.clicked, self._clear),
            (self.trucks.changed, self._show_routes),
            (scenarios.draw.clicked, self._draw_curve),
            (scenarios.compare.clicked, hand_over.open_comparison),
            (self._inputs.imported, partial(self.tabs.setCurrentIndex, ASK)),
            (self.closed, self._readiness.rest),
            *((button.clicked, partial(self._arm, mode)) for mode, button in result.modes.items()),
        ):
            signal.connect(lambda _=False, action=action: action())
        for signal, act_on in (
            (result.containers.clicked, self._edit_containers),
            (result.report.clicked, hand_over.open_report),
            (result.one_page.triggered, partial(hand_over.open_layout, plan_layout)),
            (result.sheets.triggered, partial(hand_over.open_layout, site_sheets)),
            (result.document.triggered, hand_over.open_document),
            (result.lookup.triggered, partial(hand_over.open_for_residents, "LOOKUP")),
            (result.letters.triggered, partial(hand_over.open_for_residents, "LETTERS")),
            (result.lists.linkActivated, hand_over.open_lists),
            (result.copy.clicked, hand_over.copy_command),
            (result.keep.clicked, self._keep),
            (result.trucks.linkActivated, self.trucks.ask),
            (scenarios.keep.clicked, self._keep),
            (scenarios.name.returnPressed, self._keep),
            (scenarios.remove.clicked, self._delete),
        ):
            signal.connect(lambda _=False, act_on=act_on: act_on(self.store.shown) if self.store.shown else None)
        scenarios.picked.connect(lambda place: self._recall(self.store.kept[place]))
        scenarios.curve.picked.connect(self._solve_point)
        result.table.picked.connect(partial(map_view.go_to, self._canvas))
        result.stream.activated.connect(lambda _: self._show_stream(result.stream.currentData()))
        self.why.swapped.connect(self._swap)
        for signal in (self.tabs.currentChanged, self.visibilityChanged):
            signal.connect(self.refresh)
            signal.connect(self._arm_why)
        self.tool.missed.connect(self.runner.tell)

    def refresh(self) -> None:
        ready, idle, question = interpreter.is_ready(), self.runner.run is None, self.form.question
        if self.tool.candidates != self.form.candidates:
            self.tool.reset(self.form.candidates)
        if not ready:
            title = tr("Update the solver") if interpreter.installed() else tr("Install the solver")
        elif self.store.shown and (self.tabs.currentIndex() != ASK or (self.tool.what_if and question.chooses)):
            title = tr("Solve again")
        else:
            title = tr("Find the plan") if question.chooses else tr("Show me")
        self.runner.go.setText(title)
        self.runner.go.setToolTip("" if ready else tr("The solver is installed once, which takes about a minute."))
        self.runner.go.setEnabled(idle and (not ready or (self.form.sound and not self.store.locked)))
        for button in (self.sample, self.from_osm):
            button.setVisible(not self._project.mapLayers())
        self.from_osm.setEnabled(idle)
        for button in (self.form.propose, self.form.measure):
            button.setEnabled(ready and idle)
        has_curve = question.curve_by == "BUDGET" or question.curve_by in self.form.parameters()
        self.scenarios.draw.setEnabled(ready and idle and self.form.sound and has_curve)
        self.tabs.setTabEnabled(RESULT, self.store.shown is not None)
        self.tabs.setTabEnabled(WHY, self.store.shown is not None and "SITES" in self.store.shown.files)
        self.why.setEnabled(idle)
        self.result.show_what_if(self.tool.what_if, marked=bool(self.changes.rings))

    # The project

    def _let_go(self, layer_ids: list[str]) -> None:
        run = self.runner.run
        if run is not None and set(layer_ids) & set(map(str, run.parameters.values())):
            run.cancel(wait=True)
        if (listed := self._listed_layer()) is not None and listed.id() in layer_ids:
            self.result.table.link(None)
            self.changes.show()
            self.why.clear()
        self.form.forget(layer_ids)

    def _load(self) -> None:
        if self.runner.run is not None and self.runner.run.tool_id != "setupengine":
            self.runner.run.cancel(wait=True)
        self._readiness.rest()
        self.trucks.hide()
        self.store.load()
        self.changes.show()
        self.tool.reset()
        self.form.reset()
        self.runner.tell("")
        complaint = tr("This project's plans were stored by a newer Dropsite. Update the plugin to work on them.")
        self.runner.complain(complaint if self.store.locked else "")
        if self.store.shown:
            self._restore(self.store.shown)
            self._list(self.store.shown)
        self.scenarios.refresh()
        self.refresh()
        self.tabs.setCurrentIndex(RESULT if self.store.shown else ASK)

    # Runs

    def _go(self) -> None:
        if not interpreter.is_ready():
            self.runner.start("setupengine", {}, (), lambda *_: self.runner.tell(tr("The solver is ready.")))
            return
        self._solve(self.form.question.tool, self._parameters(), self._what_if(), RESULT)

    def _parameters(self) -> dict[str, Any]:
        """The form's, with the sites of the plan on the map where only those are to be put in order."""
        parameters, sites = self.form.parameters(), plan_group.layers(self._project).get("SITES")
        if parameters.get("PLAN_SITES"):
            parameters["PLAN_SITES"] = picking(self.tool.candidates_of(sites) if sites is not None else [])
        return parameters

    def _solve(self, tool: str, parameters: dict[str, Any], what_if: WhatIf, tab: int) -> None:
        before, earlier = self.store.shown, {}
        is_reworded = before is not None and before.is_reworded_by(tool, parameters, what_if)
        if before is not None and (is_reworded or (what_if and before.answers(tool, parameters))):
            keeps = is_reworded or (self.result.keep_others.isChecked() and tab == RESULT)
            earlier = self.store.earlier_files(before, parameters, what_if, keeps)

        def done(result: Any, files: dict[str, Path], _: str) -> None:
            routes = []
            if before is not None and is_reworded and result.is_like(before.result):
                result.proof, result.since_draft = before.result.proof, before.result.since_draft and result.since_draft
                if result.paper.currency == before.result.paper.currency:
                    routes = list(map(self.store.copied, before.routes))
            still_there = {name: path for name, path in earlier.items() if path.exists()}
            plan = StoredPlan(wire.packed(result), self.store.attached(files | still_there), tool, parameters, what_if)
            plan.result, plan.routes = result, routes
            plan.fresh_bound = plan.bound_after(before) if before is not None and earlier else None
            self.store.plans.append(plan)
            self._canvas.unsetMapTool(self.tool)
            if before is not None and before.has_sites and before.result.since_draft and "START_PLAN" not in earlier:
                self._spare_shown()
            self._show(plan)
            self.tabs.setCurrentIndex(tab)
            self._readiness.warm_up()

        if parameters.get("PLAN_SITES") == picking([]):
            self.runner.complain(tr("No plan with new sites is on the map. Find a plan first, or remove the tick."))
            return
        given = what_if.applied_to(parameters) | {name: str(path) for name, path in earlier.items()}
        outputs = (*questions()[tool].outputs_for(given), *questions()[tool].aside)
        self.runner.start(tool, given, outputs, done, cured=self._cured)

    def _cured(self, settings: dict[str, Any]) -> None:
        self.form.take(settings)
        self._go()

    def _draw_curve(self) -> None:
        question, parameters = self.form.question, self.form.parameters()
        what_if = replace(self.tool.up_to_date(), containers=[])
        tool, settings, output = curve.run_for(question, parameters)

        def done(_: Reported, files: dict[str, Path], __: str) -> None:
            points = curve.points_in(files[output], question.curve_by)
            self.store.curve = Curve(question.tool, parameters, what_if, points)
            self._stored()

        self.runner.start(tool, what_if.applied_to(parameters) | settings, (output,), done)

    def _solve_point(self, count: int) -> None:
        if (drawn := self.store.curve) is not None and self.runner.run is None:
            parameters = {**drawn.parameters, questions()[drawn.tool].curve_by: count}
            self._restore(replace(drawn, parameters=parameters))
            self._solve(drawn.tool, parameters, deepcopy(drawn.what_if), SCENARIOS)

    # Plans

    def _listed_layer(self) -> QgsVectorLayer | None:
        layers = plan_group.layers(self._project)
        return layers.get("SITES", layers.get("REGIONS"))

    def _show(self, plan: StoredPlan) -> None:
        before = None if self.store.shown is plan else self.store.shown
        self.store.shown = plan
        earlier = before.result if before and before.answers(plan.tool, plan.parameters) else None
        self.trucks.hide()
        plan_group.show(self.store, plan)
        self.changes.show()
        self._list(plan, paragraph(*comparison_report.change(earlier, plan.result)) if earlier else "", earlier)
        layer, drawn = self._listed_layer(), plan_group.layers(self._project).values()
        is_in_view = plan.has_sites and any(map(partial(map_view.shows, self._canvas), drawn))
        if layer is not None and (not is_in_view or (before is None and map_view.dwarfs(self._canvas, layer))):
            map_view.frame(self._canvas, layer)
        elif layer is not None and earlier:
            self._mark_changes(earlier, plan.result, layer)
        if before is not None and not before.name:
            self.store.discard(before)
        self._stored()

    def _show_routes(self) -> None:
        if (plan := self.store.shown) is not None:
            plan_group.show(self.store, plan)
            self._list(plan)
        self._stored()

    def _show_stream(self, stream: str) -> None:
        self.trucks.bring_forward(stream)
        plan_group.show_style(self._project, stream)
        self.result.stream.setCurrentIndex(self.result.stream.findData(stream))

    def _mark_changes(self, before: PlanResult, after: PlanResult, layer: QgsVectorLayer) -> None:
        marks = []
        for kind, plan, other in (("in", after, before), ("out", before, after)):
            sites = comparison_report.only_in(plan, other)
            marks += [(kind, QgsPointXY(*site.xy), layer.crs()) for site in sites if math.isfinite(site.xy[0])]
        self.changes.show(marks if len(marks) <= _MOST_MARKED else ())
        map_view.take_in(self._canvas, [ring.place for ring in self.changes.rings])

    def _list(self, plan: StoredPlan, change: str = "", before: PlanResult | None = None) -> None:
        with in_plain_words(tool_of(plan.tool)):
            self.result.show_plan(plan, self._listed_layer(), change, before.paper.caveats if before else ())

    def _stored(self) -> None:
        self.store.save()
        self.scenarios.refresh()
        self.refresh()

    def _restore(self, plan: StoredPlan | Curve) -> None:
        self.form.restore(plan.tool, plan.parameters)
        if questions()[plan.tool].chooses:
            self.tool.reset(self.form.candidates, deepcopy(plan.what_if))

    def _recall(self, plan: StoredPlan) -> None:
        self._spare_shown()
        self._restore(plan)
        self._show(plan)

    def _spare_shown(self) -> None:
        """Neither a look at a scenario nor a fresh start must cost a plan that was worked on."""
        if (shown := self.store.shown) is not None and not shown.name and shown is not self._deleted:
            shown.name = self.store.free_name(shown, "")
            self.runner.tell(tr("The plan that was on the map is kept as “{name}”.", name=shown.name))

    def _keep(self, plan: StoredPlan) -> None:
        plan.name = self.store.free_name(plan, self.scenarios.name.text().strip())
        plan_group.rename(self._project, plan)
        self._stored()
        self.runner.tell(tr("Kept as “{name}”. Rename and compare it under Scenarios.", name=plan.name))

    def _delete(self, plan: StoredPlan) -> None:
        """The plan stays on the map until the next one, and can be kept again until then."""
        plan.name, self._deleted = "", plan
        plan_group.rename(self._project, plan)
        self._stored()

    # What-ifs

    def _what_if(self) -> WhatIf:
        """They wait while a question is asked that has no candidates."""
        what_if = self.tool.up_to_date() if self.form.question.chooses else WhatIf()
        return what_if if "STREAMS" in self.form.question.fields else replace(what_if, containers=[])

    def _edit_containers(self, plan: StoredPlan) -> None:
        """On the settings of the plan that is shown, whatever the form has been changed to since."""
        layers = plan_group.layers(self._project)
        chosen = [site["site_id"] for site in layers["SITES"].selectedFeatures()] if "SITES" in layers else []
        if len(chosen) != 1:
            self.runner.tell(tr("Select one site in the list first. Then press Containers."))
            return

        def check() -> None:
            self.form.restore(plan.tool, plan.parameters)
            self.tool.what_if.set_containers(editor.site.degrees, editor.rows())
            self.result.keep_others.setChecked(True)
            self._solve(plan.tool, dict(plan.parameters), self._what_if(), RESULT)

        site = next(site for site in plan.result.sites if site.site_id == chosen[0])
        editor = self.editor = ContainerEditor(plan.result, site, self.store.layer(plan, "CONTAINERS"), self)
        editor.accepted.connect(check)
        editor.finished.connect(editor.deleteLater)
        editor.open()

    def _clear(self) -> None:
        self.changes.show()
        self.tool.reset(self.form.candidates)

    def _arm(self, mode: str) -> None:
        armed = self.result.modes[mode].isChecked()
        self._canvas.unsetMapTool(self.tool)
        if armed:
            self.tool.mode = mode
            self.tool.setButton(self.result.modes[mode])  # which is then down for as long as the tool is in use
            self._canvas.setMapTool(self.tool)
            self.runner.tell(paragraph(self.result.modes[mode].toolTip(), tr("Then press “Solve again”.")))
            self._readiness.warm_up()
            if mode == "required":
                plan_group.tick(self._project, self.form.candidates, True)
            elif mode == "banned":
                self.tool.ban_selected()

    def _arm_why(self) -> None:
        if armed := self.isUserVisible() and self.tabs.currentIndex() == WHY:
            self.changes.show()
            self._readiness.warm_up()
        if self.why.armed != armed and self.form.question.chooses:
            plan_group.tick(self._project, self.form.candidates, armed)
        self.why.arm(armed)

    def _swap(self, comes: QgsPointXY, goes: QgsPointXY | None, sites: QgsVectorLayer) -> None:
        """On the settings of the plan that is shown, whatever the form has been changed to since."""
        if (plan := self.store.shown) is not None:
            self._restore(plan)
            if goes is not None:
                self.tool.impose("banned", sites, goes)
            self.tool.impose("required", sites, comes)
            self._solve(plan.tool, dict(plan.parameters), self._what_if(), RESULT)
