"""Routes for the plan on the map, kept with that plan."""

import re
import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog

from ...algorithms.result import Reported
from ...bridge import interpreter
from ...bridge.solver import ROUTER
from ...engine.messages import Note
from ...engine.records import wire
from ...i18n import tr
from ..canvas import plan_group
from ..hand_over import HandOver
from ..runner import Runner
from ..store import Routed, Store, StoredPlan
from .truck_dialog import CONTAINERS, LOADS, PEOPLE, TruckDialog, parameters

_OUTPUTS = ("ROUTES", "SCHEDULE", "LEFT_OUT", "REPORT", "SHEETS", "GPX")
_OF_STREETS = re.compile(
    r"CROSSINGS|TOLERANCE|NO_TURNS|NETWORK_\w+|TRUCK_(REACH|WEIGHT|HEIGHT|WIDTH|LENGTH|AXLE)|(END_)?LEVEL_FIELD|"
    r"DIRECTION_FIELD|VALUE_\w+|DEFAULT_DIRECTION|STREET_NAME|LANGUAGE"
)


class Trucks(QObject):
    """Emits `changed` when the shown plan has other routes for the map."""

    changed = pyqtSignal()

    def __init__(self, dialog: TruckDialog, runner: Runner, hand_over: HandOver, store: Store) -> None:
        super().__init__(dialog)
        self.dialog, self._runner, self._store = dialog, runner, store
        self.chooser = QFileDialog(dialog, tr("Save GPX"), "", "GPX (*.gpx)")
        self.chooser.selectFile(tr("routes") + ".gpx")
        self.chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        self.chooser.setDefaultSuffix("gpx")
        self.chooser.fileSelected.connect(self._save_gpx)
        dialog.accepted.connect(self._start)
        for place in (dialog.depot, dialog.tips):
            place.click.clicked.connect(lambda: runner.tell(tr("Click the place on the map.")))
            place.changed.connect(lambda: runner.tell(""))
        dialog.stream.activated.connect(lambda _: self.bring_forward(dialog.stream.currentText()))
        dialog.report.clicked.connect(lambda: hand_over.open_file(lambda: self._path("REPORT"), self._about()))
        dialog.sheets.clicked.connect(lambda: hand_over.open_file(lambda: self._path("SHEETS"), self._about()))
        dialog.gpx.clicked.connect(lambda: self.chooser.open())

    def ask(self, plan: StoredPlan) -> None:
        """With the entries that the plan was routed by; or, in a project just opened, that another was."""
        if self._runner.run is not None:
            return
        earlier = plan.routes or [
            routed for other in self._store.plans for routed in other.routes if not self.dialog.entries()["DEPOT"]
        ]
        self.dialog.restore(earlier[-1].entries if earlier else {})
        self.dialog.of_plan = self._of_plan(plan)
        streams = [routed.stream for routed in plan.routes]
        self.dialog.ask(_knows(plan), plan.result.paper.counted.singular, _has_router(), streams)

    def bring_forward(self, stream: str) -> None:
        """Its routes go on the map, and the buttons hand them over."""
        if (plan := self._store.shown) is not None and stream in [routed.stream for routed in plan.routes[1:]]:
            plan.routes.sort(key=lambda routed: routed.stream != stream)
            self.changed.emit()

    def _about(self) -> str:
        plan = self._store.shown
        return f"{plan_group.title(plan)} {plan.routes[0].stream} {tr('routes')}" if plan and plan.routes else ""

    def _path(self, output: str) -> str:
        plan = self._store.shown
        if plan is None or not plan.routes or output not in plan.routes[0].files:
            raise OSError(tr("it could not be made with the routes; see the warnings under Details"))
        return self._store.path(plan.routes[0], output)

    def _save_gpx(self, path: str) -> None:
        try:
            shutil.copyfile(self._path("GPX"), path)
        except OSError as fault:
            self._runner.complain(tr("The routes cannot be saved ({why}).", why=str(fault)))
        else:
            self._runner.tell(tr("The routes are saved as {path}.", path=path))

    def _start(self) -> None:
        if (plan := self._store.shown) is None:
            return
        if not _has_router():
            self._runner.start("setupengine", {"WITH_PYVRP": True}, (), lambda *_: self._start())
            return
        self._route(plan, self.dialog.entries())

    def _cured(self, settings: dict[str, Any]) -> None:
        self.dialog.restore(settings)
        self._start()

    def _of_plan(self, plan: StoredPlan) -> dict[str, Any]:
        store = self._store
        given = {name: value for name, value in plan.parameters.items() if _OF_STREETS.fullmatch(name)}
        if store.project.mapLayer(network := plan.parameters.get("NETWORK", "")) is not None:
            given["NETWORK"] = network
        return given | {
            "STOPS": store.path(plan, "CONTAINERS" if _knows(plan) == CONTAINERS else "SITES"),
            "PLAN_NAME": plan_group.title(plan),
            "CURRENCY": plan.result.paper.currency,
            "PLACE_NAME": store.named(plan).paper.place,
        }

    def _route(self, plan: StoredPlan, entries: dict[str, Any]) -> None:
        store, knows = self._store, _knows(plan)

        def done(result: Reported, files: dict[str, Path], _: str) -> None:
            result.paper = replace(result.paper, caveats=[*result.paper.caveats, *doubts])
            routes = [Routed(wire.packed(result), store.attached(files), "", entries)]
            store.let_go(plan.routes if plan in store.plans else routes)
            plan.routes = routes
            if plan is store.shown:
                plan_group.tick_routes(store.project, True)
            self.changed.emit()
            self._runner.tell(tr("The routes' report, the drivers' sheets and GPX are under Trucks."))

        given = self._of_plan(plan) | parameters(entries, knows)
        doubts, kg_year = [], entries["KG_YEAR"]
        if knows == PEOPLE and kg_year == self.dialog.fields["KG_YEAR"].initial:
            doubts.append(Note("The waste is assumed to be {n} kg a year each, as is typical of glass.", n=kg_year))
        has_calendar = knows == CONTAINERS or entries.get("VISITS") or entries.get("DAYS")
        if not has_calendar and int(given["VISITS"]) * entries["EVERY"] < given["DAYS"]:
            doubts.append(Note("Because of the rest days, there is at most one emptying on each working day."))
        self._runner.start("collectionroutes", given, _OUTPUTS, done, cured=self._cured)


def _knows(plan: StoredPlan) -> int:
    return CONTAINERS if "CONTAINERS" in plan.files else LOADS if plan.parameters.get("LOAD") else PEOPLE


def _has_router() -> bool:
    return interpreter.is_ready() and bool(interpreter.chosen_python() or interpreter.find().has(ROUTER))
