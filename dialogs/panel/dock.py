"""The dock: it joins the pages to the project, the map and the tools."""

from __future__ import annotations

import os
from collections.abc import Callable
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QTabWidget, QVBoxLayout, QWidget

from ...bridge import interpreter
from ...i18n import tr
from ...layers.reports.print_layout import plan_layout
from ...layers.reports.site_sheets import site_sheets
from ..sample_town import open_sample
from . import figures, papers, plan_group, widgets
from .command import command
from .form import Form
from .questions import questions
from .result_page import ResultPage, site_names
from .runner import Runner
from .scenario_page import ScenarioPage
from .store import Curve, Plan, Store, WhatIf
from .what_if_tool import WhatIfTool

ASK, RESULT, SCENARIOS = range(3)
_CURVE_POINTS, _CURVE_SECONDS = 12, 5


class Dock(QgsDockWidget):
    """Call `close_down` before deleting it."""

    def __init__(self, iface: Any) -> None:
        super().__init__("Dropsite", iface.mainWindow())
        self.setObjectName("DropsitePanel")
        self._iface, self._project = iface, QgsProject.instance()
        self.store = Store(self._project)
        self.form, self.result, self.scenarios, self.runner = Form(), ResultPage(), ScenarioPage(), Runner()
        self.tool = WhatIfTool(iface.mapCanvas())
        self.sample = widgets.button(tr("No data yet? Open the sample town"), partial(open_sample, iface))
        self.tabs = QTabWidget()
        for page, title in (
            (self.form, tr("Question")),
            (self.result, tr("Result")),
            (self.scenarios, tr("Scenarios")),
        ):
            self.tabs.addTab(widgets.scrolling(page), title)
        self.setWidget(body := QWidget())
        body.setMinimumWidth(self.fontMetrics().horizontalAdvance("m" * 25))
        layout = QVBoxLayout(body)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setSpacing(3)
        for part in (self.sample, self.tabs, self.runner):
            layout.addWidget(part)

        self._regard = QTimer(self, singleShot=True, interval=0, timeout=self.form.guess_layers)
        self._watched = [
            (self._project.layersAdded, self._layers_changed),
            (self._project.layersRemoved, self._layers_changed),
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
        self.result.link(None)
        self.tool.reset()
        self._iface.mapCanvas().unsetMapTool(self.tool)
        self.tool.deleteLater()

    def _connect(self) -> None:
        result, scenarios = self.result, self.scenarios
        for signal in (
            self.form.changed,
            self.runner.busy_changed,
            self.tabs.currentChanged,
            self.tool.changed,
            self.visibilityChanged,
        ):
            signal.connect(self.refresh)
        for button, action in (
            (self.runner.go, self._go),
            (self.form.propose, self._propose),
            (result.undo, lambda: self.tool.reset(self.form.parameters().get("CANDIDATES", ""))),
            (result.report, self._open_report),
            (scenarios.compare, self._compare),
            (result.copy, self._copy_command),
            (result.keep, self._keep),
            (scenarios.keep, self._keep),
            (scenarios.remove, self._delete),
            (scenarios.draw, self._draw_curve),
            *((button, partial(self._arm, mode)) for mode, button in result.modes.items()),
        ):
            button.clicked.connect(lambda _=False, action=action: action())
        result.one_page.triggered.connect(lambda: self._make_layout(plan_layout))
        result.sheets.triggered.connect(lambda: self._make_layout(site_sheets))
        scenarios.name.returnPressed.connect(self._keep)
        scenarios.table.cellClicked.connect(lambda _, column: self._recall(self.store.kept[column]))
        scenarios.table.horizontalHeader().sectionClicked.connect(lambda column: self._recall(self.store.kept[column]))
        scenarios.curve.picked.connect(self._solve_point)
        self.tool.deactivated.connect(lambda: [button.setChecked(False) for button in result.modes.values()])
        self.tool.missed.connect(lambda: self.runner.tell(tr("There is no candidate there. Zoom in, or choose Add.")))

    def refresh(self) -> None:
        """Bring the buttons in line with the state of things."""
        ready, idle, question = interpreter.is_ready(), self.runner.run is None, self.form.question
        candidates = self.form.parameters().get("CANDIDATES", "")
        if not self.tool.applies_to(candidates):
            self.tool.reset(candidates)
        again = self.tabs.currentIndex() != ASK or bool(self.tool.what_if)
        title = (
            tr("Solve again")
            if again and self.store.shown
            else tr("Find the plan")
            if question.chooses
            else tr("Show me")
        )
        self.runner.go.setText(title if ready else tr("Install the solver (once, about a minute)"))
        self.runner.go.setEnabled(not ready or (self.form.sound and not self.store.locked))
        self.sample.setVisible(not self._project.mapLayers())
        self.form.propose.setEnabled(ready and idle)
        self.scenarios.draw.setEnabled(ready and idle and self.form.sound and question.sweep_model is not None)
        self.tabs.setTabEnabled(RESULT, self.store.shown is not None)
        self.result.show_what_if(self.tool.what_if)

    # The project

    def _layers_changed(self) -> None:
        self._regard.start()

    def _let_go(self, layer_ids: list[str]) -> None:
        run = self.runner.run
        if run is not None and set(layer_ids) & set(map(str, run.parameters.values())):
            run.cancel(wait=True)
        if any(
            layer.id() in layer_ids
            for output, layer in plan_group.layers(self._project).items()
            if output in ("SITES", "REGIONS")
        ):
            self.result.link(None)
        self.form.forget(layer_ids)

    def _load(self) -> None:
        if self.runner.run is not None and self.runner.run.tool_id != "setupengine":
            self.runner.run.cancel(wait=True)
        self.store = Store(self._project)
        self.tabs.setCurrentIndex(ASK)
        self.runner.complain(
            tr("This project's plans were stored by a newer Dropsite. Update the plugin to work on them.")
            if self.store.locked
            else ""
        )
        if self.store.shown:
            self._restore(self.store.shown)
            self._list(self.store.shown)
        self.scenarios.show_store(self.store)
        self.refresh()

    # Runs

    def _go(self) -> None:
        if not interpreter.is_ready():
            self.runner.start("setupengine", {}, (), lambda *_: self.runner.tell(tr("The solver is ready.")))
            return
        self._solve(self.form.question.tool, self.form.parameters(), deepcopy(self.tool.what_if), RESULT)

    def _solve(self, tool: str, parameters: dict[str, Any], what_if: WhatIf, tab: int) -> None:
        def done(values: dict[str, Any], files: dict[str, Path], warnings: list[str]) -> None:
            plan = Plan(tool, parameters, what_if, values, warnings=warnings)
            self.store.add(plan, files)
            self._show(plan)
            self.tabs.setCurrentIndex(tab)

        outputs = (*questions()[tool].outputs, "BRIEF", *["REPORT"] * (tool == "underservedregions"))
        self.runner.start(tool, {**parameters, **what_if.parameters()}, outputs, done)

    def _propose(self) -> None:
        def done(values: dict[str, Any], files: dict[str, Path], _: list[str]) -> None:
            layer = QgsVectorLayer(self.store.attach(files["OUTPUT"]), tr("Proposed candidates"), "ogr")
            self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False))
            self.form.choose("CANDIDATES", layer)
            self.runner.tell(values["SUMMARY"])

        asked = self.form.parameters()
        parameters = {
            name: asked[name] for name in ("DEMAND", "WEIGHT", *["RADIUS"] * (not asked["UNIT"])) if name in asked
        }
        self.runner.start(
            "generatecandidates", {**parameters, "COUNT": max(100, 5 * asked.get("COUNT", 0))}, ("OUTPUT",), done
        )

    def _draw_curve(self) -> None:
        question, parameters, what_if = self.form.question, self.form.parameters(), deepcopy(self.tool.what_if)

        def done(_: dict[str, Any], files: dict[str, Path], __: list[str]) -> None:
            rows = QgsVectorLayer(str(files["SCENARIOS"]), "", "ogr")
            points = [
                [row["count"], row["share"]] for row in rows.getFeatures() if row["status"] in ("optimal", "feasible")
            ]
            self.store.curve = Curve(question.tool, parameters, what_if, points)
            self._stored()

        step = -(-max(2 * parameters["COUNT"], _CURVE_POINTS) // _CURVE_POINTS)
        counts = ", ".join(map(str, {parameters["COUNT"], *range(step, step * _CURVE_POINTS + 1, step)}))
        sweep = {
            "MODEL": question.sweep_model,
            "COUNTS": counts,
            "TIME_LIMIT": min(parameters["TIME_LIMIT"], _CURVE_SECONDS),
        }
        self.runner.start("comparescenarios", {**parameters, **what_if.parameters(), **sweep}, ("SCENARIOS",), done)

    def _solve_point(self, count: int) -> None:
        if (curve := self.store.curve) is not None and self.runner.run is None:
            parameters = {**curve.parameters, "COUNT": count}
            self._restore(Plan(curve.tool, parameters, curve.what_if, {}))
            self._solve(curve.tool, {**parameters}, deepcopy(curve.what_if), SCENARIOS)

    # Plans

    def _show(self, plan: Plan) -> None:
        before, self.store.shown = self.store.shown, plan
        plan_group.show(self._project, self.store, plan)
        if (sites := plan_group.layers(self._project).get("SITES")) is not None:
            plan.sites = dict(site_names(sites).values())
        self._list(plan, figures.change(before, plan) if before is not plan else "")
        if before is not None and before is not plan and not before.name:
            self.store.discard(before)
        self._stored()

    def _list(self, plan: Plan, change: str = "") -> None:
        layers = plan_group.layers(self._project)
        self.result.show_plan(plan, layers.get("SITES", layers.get("REGIONS")), change)

    def _stored(self) -> None:
        self.store.save()
        self.scenarios.show_store(self.store)
        self.refresh()

    def _restore(self, plan: Plan) -> None:
        self.form.restore(plan.tool, plan.parameters)
        self.tool.reset(self.form.parameters().get("CANDIDATES", ""), deepcopy(plan.what_if))

    def _recall(self, plan: Plan) -> None:
        self._restore(plan)
        self._show(plan)

    def _keep(self) -> None:
        if (plan := self.store.shown) is not None:
            plan.name = self.scenarios.name.text().strip() or tr("Plan {n}", n=len(self.store.kept) + 1)
            plan_group.rename(self._project, plan)
            self._stored()
            self.tabs.setCurrentIndex(SCENARIOS)

    def _delete(self) -> None:
        """The plan stays on the map until the next one, and can be kept again until then."""
        if (plan := self.store.shown) is not None:
            plan.name = ""
            plan_group.rename(self._project, plan)
            self._stored()

    def _arm(self, mode: str) -> None:
        canvas, armed = self._iface.mapCanvas(), self.result.modes[mode].isChecked()
        self.tool.mode = mode
        (canvas.setMapTool if armed else canvas.unsetMapTool)(self.tool)
        for name, button in self.result.modes.items():
            button.setChecked(armed and name == mode)

    # Handing over

    def _open_report(self) -> None:
        if (plan := self.store.shown) is not None:
            self._open(partial(papers.report, self._project, self.store, plan))

    def _compare(self) -> None:
        plans = [plan for plan in self.store.kept if figures.scenario(self.store, plan)]
        self._open(partial(papers.comparison, self._project, self.store, plans))

    def _open(self, make: Callable[[], str]) -> None:
        try:
            with widgets.waiting():
                path = make()
        except OSError as fault:
            self.runner.complain(tr("The report cannot be written ({why}).", why=str(fault)))
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self.runner.complain(tr("No browser opened. The report is {path}.", path=path))

    def _make_layout(self, make: papers.LayoutMaker) -> None:
        if (plan := self.store.shown) is not None:
            self._iface.openLayoutDesigner(papers.add_layout(self._project, self.store, plan, make))

    def _copy_command(self) -> None:
        if (plan := self.store.shown) is not None:
            words, temporary = command(self._project, plan, windows=os.name == "nt")
            QApplication.clipboard().setText(words)
            self.runner.tell(tr("The command is on the clipboard."))
            self.runner.complain(
                tr("Save {layers} to a file first: qgis_process cannot see it as it is.", layers=temporary)
                if temporary
                else ""
            )
