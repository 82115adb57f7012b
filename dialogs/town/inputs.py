"""The input layers that the panel makes itself: a town from OpenStreetMap, the sample town, candidates and amounts."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog

from ...algorithms.plain_words import in_plain_words, tool_of
from ...algorithms.result import Result, Tally
from ...algorithms.town.sample import package
from ...bridge import interpreter
from ...i18n import tr
from ...reports.page import paragraph
from .. import attachments
from ..canvas import map_view
from ..hand_over import HandOver
from ..question.form import Form
from ..runner import Runner
from .osm_start import OUTPUTS, OsmDialog, add_town


class Inputs(QObject):
    """Each goes into the project, and is chosen in the form."""

    imported = pyqtSignal()

    def __init__(self, osm: OsmDialog, canvas: QgsMapCanvas, form: Form, runner: Runner, hand_over: HandOver) -> None:
        super().__init__(osm)
        self._hand_over = hand_over
        self._osm, self._canvas, self._form, self._runner = osm, canvas, form, runner
        self._project = QgsProject.instance()
        osm.accepted.connect(self._import)

    def _import(self) -> None:
        def done(result: Tally, files: dict[str, Path], doubts: str) -> None:
            layers = add_town(self._project, files, result.figures["PLACE_NAME"])
            for name, layer in layers.items():
                self._form.choose(name, layer)
            attachments.move_inputs_out(self._project)
            if (homes := layers["DEMAND"]) is not None:
                map_view.frame_soon(self._canvas, homes)
            self.imported.emit()
            self._tell("importosm", result)
            self._runner.complain(doubts)

        if interpreter.is_ready():
            self._runner.start("importosm", self._osm.parameters(), tuple(OUTPUTS), done, self._import_failed)
        else:
            self._runner.start("setupengine", {}, (), lambda *_: self._import())

    def _tell(self, tool: str, result: Result) -> None:
        with in_plain_words(tool_of(tool)):
            self._runner.tell(paragraph(*result.summary()))

    def _import_failed(self, error: str) -> None:
        if error:
            self._osm.ask(error)

    def _add(self, file: Path, title: str, parameter: str) -> None:
        layer = QgsVectorLayer(attachments.source_for(self._project, str(file)), title, "ogr")
        self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False))
        attachments.move_inputs_out(self._project)
        self._form.choose(parameter, layer)

    def measure(self, settings: dict[str, Any] | None = None) -> None:
        """Ask for a log, unless the `settings` have one. Its report opens, so that its plots are looked at."""
        kinds = tr("Tables") + " (*.csv *.xlsx *.ods *.txt *.gz)"
        ask = partial(QFileDialog.getOpenFileName, self._form, tr("Log of readings"), filter=kinds)
        given = settings or {"READINGS": ask()[0]}

        def done(result: Result, files: dict[str, Path], _: str) -> None:
            self._add(files["OUTPUT"], tr("Measured amounts"), "MEASURED")
            self._hand_over.open_file(lambda: str(files["REPORT"]), tr("Measured waste"))
            self._tell("measuredwaste", result)

        if given["READINGS"]:
            outputs = "OUTPUT", "REPORT"
            self._runner.start("measuredwaste", given, outputs, done, cured=lambda cure: self.measure(given | cure))

    def propose(self) -> None:
        def done(result: Tally, files: dict[str, Path], _: str) -> None:
            self._add(files["OUTPUT"], tr("Proposed candidates"), "CANDIDATES")
            self._tell("generatecandidates", result)

        asked = self._form.parameters()
        shared = {"DEMAND", "WEIGHT", "NETWORK", *self._form.further, *(["RADIUS"] if not asked["UNIT"] else [])}
        parameters = {name: value for name, value in asked.items() if name in shared}
        parameters["COUNT"] = max(100, 5 * asked.get("COUNT", 0))
        self._runner.start("generatecandidates", parameters, ("OUTPUT",), done, cured=self._cured)

    def _cured(self, settings: dict[str, Any]) -> None:
        self._form.take(settings)
        self.propose()


def open_sample(iface: Any) -> None:
    project = QgsProject.instance()
    empty = not project.mapLayers()
    try:
        town = package.add_to(project, interpreter.home() / "sample_town.gpkg")["streets"]
    except OSError as error:
        iface.messageBar().pushCritical("Dropsite", tr("The sample town cannot be saved ({why}).", why=str(error)))
        return
    if empty:
        project.setCrs(town.crs())
    map_view.frame_soon(iface.mapCanvas(), town)
