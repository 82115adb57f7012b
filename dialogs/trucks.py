"""The dialog that routes the trucks for the plan on the map, and hands the routes over. They are kept with the plan."""

from __future__ import annotations

import re
import shutil
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLabel, QWidget

from .. import compat
from ..algorithms.plain_words import tool_of
from ..algorithms.result import Reported
from ..algorithms.routes import truck_types
from ..algorithms.routes.calendar import cycle_for, weekday
from ..algorithms.routes.driving import side_names, turning_names
from ..bridge import interpreter
from ..bridge.solver import ROUTER
from ..engine.containers import DAYS_A_YEAR
from ..engine.messages import Note
from ..engine.records import wire
from ..i18n import tr
from ..layers.positions import wgs84
from ..reports.page import paragraph
from . import fields, widgets
from .canvas import plan_group
from .hand_over import HandOver
from .question.table_editor import table
from .runner import Runner
from .settings import SettingsDialog
from .store import Routed, Store, StoredPlan

PEOPLE, LOADS, CONTAINERS = range(3)  # what a plan knows of its sites
_ONLY_FOR = {"KG_YEAR": (PEOPLE,), "EVERY": (PEOPLE, LOADS), "TRUCK_VOLUME": (CONTAINERS,)}
_OUTPUTS = ("ROUTES", "SCHEDULE", "LEFT_OUT", "REPORT", "SHEETS", "GPX")
_OF_STREETS = re.compile(
    r"CROSSINGS|TOLERANCE|NO_TURNS|NETWORK_\w+|TRUCK_(REACH|WEIGHT|HEIGHT|WIDTH|LENGTH|AXLE)|(END_)?LEVEL_FIELD|"
    r"DIRECTION_FIELD|VALUE_\w+|DEFAULT_DIRECTION|STREET_NAME|LANGUAGE"
)


class Place(QWidget):
    """A layer, or else points that were clicked on the map: one, or with `several` a further one at each press."""

    changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, nothing: str, several: bool) -> None:
        super().__init__()
        self._canvas, self._nothing, self._several = canvas, nothing, several
        self._points: list[str] = []
        self._layer = fields.layer(compat.POINT_LAYERS | compat.POLYGON_LAYERS | compat.TABLE_LAYERS, nothing)
        self.tool = QgsMapToolEmitPoint(canvas)
        self.click = widgets.button(tr("Click on the map"), self._arm)
        self.click.setAutoDefault(False)
        self.field = fields.Field(self, self.changed, self._get, self._put, widgets.row(self._layer.widget, self.click))
        self.tool.canvasClicked.connect(self._clicked)
        self._layer.widget.activated.connect(lambda _: self._put(self._layer.get()))
        self._put(None)

    def _get(self) -> str | None:
        return "; ".join(self._points) + " [EPSG:4326]" if self._points else self._layer.get()

    def _put(self, value: str | None) -> None:
        typed = bool(value and value.endswith("]"))
        self._points = value.rpartition(" [")[0].split("; ") if value and typed else []
        words = tr("{n} {n:point|points} on the map", n=len(self._points)) if typed else self._nothing
        self._layer.widget.setAllowEmptyLayer(False)
        self._layer.widget.setAllowEmptyLayer(True, words)
        self._layer.put(None if typed else value)
        self._layer.widget.setCurrentIndex(max(0, self._layer.widget.currentIndex()))
        self.changed.emit()

    def _arm(self) -> None:
        self._canvas.setMapTool(self.tool)
        self.click.window().hide()

    def _clicked(self, point: QgsPointXY, *_: object) -> None:
        crs = self._canvas.mapSettings().destinationCrs()
        at = QgsCoordinateTransform(crs, wgs84(), QgsProject.instance()).transform(point)
        earlier = self._points if self._several else []
        self._put("; ".join([*earlier, f"{at.x():.7f},{at.y():.7f}"]) + " [EPSG:4326]")
        self._canvas.unsetMapTool(self.tool)
        self.click.window().show()


class TruckDialog(QDialog):
    """It keeps its entries, so that the next scenario is routed alike."""

    changed = pyqtSignal()  # the shown plan has other routes for the map

    def __init__(self, canvas: QgsMapCanvas, runner: Runner, hand_over: HandOver, store: Store, dock: QWidget) -> None:
        super().__init__(dock, windowTitle=tr("Trucks for this plan"), minimumWidth=540)
        self._runner, self._store = runner, store
        self.depot, self.tips = Place(canvas, tr("Choose a layer"), False), Place(canvas, tr("At the depot"), True)

        declared = tool_of("collectionroutes").parameterDefinition

        def usual(name: str) -> float:
            return float(declared(name).defaultValue())

        types = table("TRUCK_TYPES", truck_types.FORM, tr("One type, as below: use a table…"))
        rows = (
            ("DEPOT", tr("Depot"), self.depot.field),
            ("TIPS", tr("Unloading sites"), self.tips.field),
            ("KG_YEAR", "", fields.number(23, 1, 1e5, tr(" kg a year"))),
            ("EVERY", tr("Emptied every"), fields.number(7, 1, 28, tr(" days"))),
            ("REST_DAYS", tr("Rest days"), fields.line(tr("None; or such as Sat Sun"))),
            ("TRUCK_TYPES", truck_types.FORM.title(), types),
            ("TRUCKS", tr("Trucks"), fields.number(0, 0, 999, nothing=tr("As few as possible"))),
            ("TRUCK_CAPACITY", tr("A truck carries"), fields.number(0, 0, 1e6, " kg", tr("Not known"))),
            ("TRUCK_VOLUME", tr("A truck holds"), fields.number(0, 0, 1e4, tr(" m³ of loose waste"), tr("Not known"))),
            ("SIDE", tr("Stops must lie"), fields.choice(side_names())),
            ("U_TURNS", tr("A truck may turn round"), fields.choice(turning_names())),
            ("START", tr("The shift starts at"), fields.line("06:00")),
            ("SHIFT", tr("Shift"), fields.number(usual("SHIFT") / 60, 0.5, 24, tr(" hours"), per=1 / 60)),
            ("BREAK", tr("Break"), fields.number(usual("BREAK"), 0, 240, tr(" minutes"))),
            ("EARLIEST", tr("No emptying before"), fields.line(tr("Any time; or such as 07:00, or glass 08:00"))),
            ("STOP_TIME", tr("At a stop"), fields.number(usual("STOP_TIME"), 0.1, 240, tr(" minutes"))),
            ("UNLOAD_TIME", tr("Unloading"), fields.number(usual("UNLOAD_TIME"), 0, 240, tr(" minutes"))),
            ("COST_PER_KM", tr("Cost of a kilometre"), fields.number(-0.1, -0.1, 1e7, nothing=tr("Not known"))),
            ("COST_PER_HOUR", tr("Cost of an hour, with the crew"), fields.number(0, 0, 1e8, nothing=tr("Not known"))),
            ("TIME_LIMIT", tr("Search for"), fields.number(usual("TIME_LIMIT"), 1, 3600, tr(" seconds"))),
        )
        self.fields = {name: field for name, _, field in rows}
        self.fields["REST_DAYS"].put(f"{weekday(6)} {weekday(7)}")
        self._further: dict[str, Any] = {}  # settings that have no field here
        self.settings: SettingsDialog | None = None
        self._form = QFormLayout(self)
        hints = (
            tr("Give the depot and the size of the truck. To get a cost, give both prices."),
            tr("The fields below fill only the empty cells of the table."),
        )
        self._form.addRow(hint := widgets.text(hints[0]))
        types.changed.connect(lambda: hint.setText(hints[bool(types.get())]))
        for name, label, field in rows:
            self._form.addRow(QLabel(label), field.shown)
            field.shown.setToolTip(widgets.tip(declared(name).help()) if declared(name) else "")
        self.stream = widgets.narrow(QComboBox())
        self.report, self.sheets, self.gpx = map(widgets.button, (tr("Report"), tr("Drivers' sheets"), tr("Save GPX…")))
        self._papers = widgets.row(self.stream, self.report, self.sheets, self.gpx)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, accepted=self.accept, rejected=self.reject)
        self.go = buttons.addButton("", QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.more = buttons.addButton(tr("More settings…"), QDialogButtonBox.ButtonRole.ResetRole)
        self.more.clicked.connect(self._ask_for_more)
        for part in (self._papers, buttons):
            self._form.addRow(part)
        self.depot.changed.connect(lambda: self.go.setEnabled(bool(self.fields["DEPOT"].get())))
        self.chooser = QFileDialog(self, tr("Save GPX"), "", "GPX (*.gpx)")
        self.chooser.selectFile(tr("routes") + ".gpx")
        self.chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        self.chooser.setDefaultSuffix("gpx")
        self.chooser.fileSelected.connect(self._save_gpx)
        self.accepted.connect(self._start)
        for place in (self.depot, self.tips):
            place.click.clicked.connect(lambda: runner.tell(tr("Click the place on the map.")))
            place.changed.connect(lambda: runner.tell(""))
        self.stream.activated.connect(lambda _: self.bring_forward(self.stream.currentText()))
        self.report.clicked.connect(lambda: hand_over.open_file(lambda: self._path("REPORT"), self._about()))
        self.sheets.clicked.connect(lambda: hand_over.open_file(lambda: self._path("SHEETS"), self._about()))
        self.gpx.clicked.connect(lambda: self.chooser.open())

    def ask(self, plan: StoredPlan) -> None:
        """With the entries that the plan was routed by; or, in a project just opened, that another was."""
        if self._runner.run is not None:
            return
        if plan.routes:
            self.restore(plan.routes[-1].entries)
        elif not self.fields["DEPOT"].get():
            others = [routed for other in self._store.plans for routed in other.routes]
            self.restore(others[-1].entries if others else {})
        one, streams = plan.result.paper.counted.singular, [routed.stream for routed in plan.routes]
        self._form.labelForField(self.fields["KG_YEAR"].shown).setText(tr("Waste of each {one}", one=one))
        for name, kinds in _ONLY_FOR.items():
            for part in (self.fields[name].shown, self._form.labelForField(self.fields[name].shown)):
                part.setVisible(_knows(plan) in kinds)
        self.stream.clear()
        self.stream.addItems(streams)
        self.stream.setVisible(len(streams) > 1)
        self._papers.setVisible(bool(streams))
        self.go.setText(tr("Find the routes") if _has_router() else tr("Add the router (2 MB) and find the routes"))
        self.go.setEnabled(bool(self.fields["DEPOT"].get()))
        self.adjustSize()
        self.show()

    def _ask_for_more(self) -> None:
        of_plan = self._of_plan(self._store.shown) if self._store.shown else {}
        given = {name: value for name, value in {**of_plan, **self.entries()}.items() if value is not None}
        dialog = self.settings = SettingsDialog(tool_of("collectionroutes"), given, (*self.fields, *of_plan), self)
        dialog.accepted.connect(lambda: self.restore(dialog.settings()))
        dialog.open()

    def close_down(self) -> None:
        for tool in (self.depot.tool, self.tips.tool):
            tool.canvas().unsetMapTool(tool)
            tool.deleteLater()

    def entries(self) -> dict[str, Any]:
        return {**self._further, **{name: field.get() for name, field in self.fields.items()}}

    def restore(self, entries: Mapping[str, Any]) -> None:
        """Put them back, or take those of a cure."""
        self._further |= {name: value for name, value in entries.items() if name not in self.fields}
        for name in entries.keys() & self.fields.keys():
            self.fields[name].put(entries[name])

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

    def _cured(self, settings: dict[str, Any]) -> None:
        self.restore(settings)
        self._start()

    def _of_plan(self, plan: StoredPlan) -> dict[str, Any]:
        store = self._store
        given = {name: value for name, value in plan.parameters.items() if _OF_STREETS.fullmatch(name)}
        if store.project.mapLayer(network := plan.parameters.get("NETWORK", "")) is not None:
            given["NETWORK"] = network
        return given | {
            "STOPS": store.path(plan, "CONTAINERS" if _knows(plan) == CONTAINERS else "SITES"),
            "PLAN_NAME": plan_group.title(replace(plan, name="") if plan.routes else plan),  # see `for_new_routes`
            "CURRENCY": plan.result.paper.currency,
            "PLACE_NAME": store.named(plan).paper.place,
        }

    def _start(self) -> None:
        if (plan := self._store.shown) is None:
            return
        if not _has_router():
            self._runner.start("setupengine", {"WITH_PYVRP": True}, (), lambda *_: self._start())
            return
        store, knows, entries = self._store, _knows(plan), self.entries()

        def done(result: Reported, files: dict[str, Path], _: str) -> None:
            result.paper = replace(result.paper, caveats=[*result.paper.caveats, *doubts])
            routes = [Routed(wire.packed(result), store.attached(files), "", entries)]
            routed = store.for_new_routes(plan)
            store.let_go(routed.routes if routed in store.plans else routes)
            routed.routes = routes
            if routed is store.shown:
                plan_group.tick_routes(store.project, True)
            self.changed.emit()
            spared = "" if routed is plan else tr("“{name}” keeps its earlier routes.", name=plan.name)
            where = tr("The routes' report, the drivers' sheets and GPX are under Trucks.")
            self._runner.tell(paragraph(spared, where))

        given = self._of_plan(plan) | _parameters(entries, knows)
        doubts, kg_year = [], entries["KG_YEAR"]
        if knows == PEOPLE and kg_year == self.fields["KG_YEAR"].initial:
            doubts.append(Note("The waste is assumed to be {n} kg a year each, as is typical of glass.", n=kg_year))
        has_calendar = knows == CONTAINERS or entries.get("VISITS") or entries.get("DAYS")
        if not has_calendar and int(given["VISITS"]) * entries["EVERY"] < given["DAYS"]:
            doubts.append(Note("Because of the rest days, there is at most one emptying on each working day."))
        self._runner.start("collectionroutes", given, _OUTPUTS, done, cured=self._cured)


def _knows(plan: StoredPlan) -> int:
    return CONTAINERS if "CONTAINERS" in plan.files else LOADS if plan.parameters.get("LOAD") else PEOPLE


def _has_router() -> bool:
    return interpreter.is_ready() and bool(interpreter.chosen_python() or interpreter.find().has(ROUTER))


def _parameters(entries: Mapping[str, Any], knows: int) -> dict[str, Any]:
    """For `collectionroutes`. Containers bring their days and their loads; sites are emptied over whole weeks."""
    given = {
        name: value for name, value in entries.items() if value is not None and knows in _ONLY_FOR.get(name, (knows,))
    }
    every, kg_year = given.pop("EVERY", None), given.pop("KG_YEAR", None)
    given["STOP_TIME"] = str(entries["STOP_TIME"])
    if every:
        days, visits = cycle_for(every, entries["REST_DAYS"] or "")
        load = f'"served" * {kg_year * days / visits / DAYS_A_YEAR:.6f}' if kg_year else '"load"'
        given = {"DAYS": days, "VISITS": str(visits), "LOAD": load} | given
    return given
