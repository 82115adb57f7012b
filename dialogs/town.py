"""The input layers that the panel makes itself: a town from OpenStreetMap, the sample town, candidates and amounts."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLineEdit, QRadioButton, QWidget

from .. import compat
from ..algorithms.plain_words import in_plain_words, tool_of
from ..algorithms.result import Result, Tally
from ..algorithms.town import sample_town
from ..algorithms.town.import_osm import file_filter
from ..algorithms.town.importing.town_layers import credit
from ..bridge import interpreter
from ..i18n import tr
from ..layers.writing.layer_tree import unused_name
from ..reports.page import paragraph
from . import attachments, fields, widgets
from .canvas import map_view, plan_group
from .hand_over import HandOver
from .question.form import Form
from .runner import Runner

# Each output, the first on top, and the form's field that takes it.
_OF_OSM = {
    "EXISTING": "EXISTING",
    "CANDIDATES": "CANDIDATES",
    "HOMES": "DEMAND",
    "STREETS": "NETWORK",
    "DISTRICTS": "DISTRICTS",
    "BOUNDARY": "STUDY_AREA",
}


class OsmDialog(QDialog):
    """It keeps its entries, so that a wrong name can be corrected."""

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget) -> None:
        super().__init__(parent, windowTitle=tr("Start from an OpenStreetMap file"), minimumWidth=500)
        self._canvas = canvas
        self.file, self.place = QgsFileWidget(), QLineEdit(placeholderText=tr("such as your town's name"))
        self.file.setFilter(file_filter())
        self.chooser = QFileDialog(self, self.windowTitle(), "", file_filter())
        self.chooser.setFileMode(QFileDialog.FileMode.ExistingFile)
        self.chooser.fileSelected.connect(self.file.setFilePath)
        self.polygons = fields.layer(compat.POLYGON_LAYERS, tr("Choose a layer"))
        self.total = fields.number(0, 0, 1e8, nothing=tr("Not known: estimate it"))
        self.parts = {
            "": QRadioButton(tr("The whole file")),
            "PLACE": QRadioButton(tr("A place in it")),
            "AREA": QRadioButton(tr("Within polygons")),
            "EXTENT": QRadioButton(tr("What the map shows")),
        }
        self.parts[""].setChecked(True)
        self.complaint = widgets.complaint()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, accepted=self.accept, rejected=self.reject)
        self.go = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        about = tr(
            "Imports the homes, the streets, today's containers and candidate sites from one .osm or .pbf file. "
            "Geofabrik and BBBike offer such files for free. If your file holds a whole region, name your town."
        )
        form = QFormLayout(self)
        form.addRow(widgets.text(about))
        form.addRow(tr("File"), self.file)
        form.addRow(self.parts[""])
        form.addRow(self.parts["PLACE"], self.place)
        form.addRow(self.parts["AREA"], self.polygons.widget)
        form.addRow(self.parts["EXTENT"])
        form.addRow(tr("People in the whole area"), self.total.widget)
        form.addRow(self.complaint)
        form.addRow(buttons)
        self.place.textEdited.connect(lambda _: self.parts["PLACE"].setChecked(True))
        self.polygons.widget.activated.connect(lambda _: self.parts["AREA"].setChecked(True))
        toggles = [part.toggled for part in self.parts.values()]
        for signal in (self.file.fileChanged, self.place.textChanged, self.polygons.changed, *toggles):
            signal.connect(self.refresh)

    def ask(self, complaint: str = "") -> None:
        """Show it, with what went wrong the last time. The first time it goes straight to choosing a file."""
        widgets.say(self.complaint, complaint)
        self.parts["EXTENT"].setEnabled(bool(self._canvas.layers()))
        self.refresh()
        self.open()
        if not self.file.filePath():
            self.chooser.open()

    def refresh(self, *_: object) -> None:
        """Import waits for all that the chosen way needs."""
        self.go.setEnabled(all(self.parameters().values()))

    def parameters(self) -> dict[str, Any]:
        seen, crs = self._canvas.extent(), self._canvas.mapSettings().destinationCrs()
        extent = f"{seen.xMinimum()},{seen.xMaximum()},{seen.yMinimum()},{seen.yMaximum()} [{crs.authid()}]"
        values = {"PLACE": self.place.text().strip(), "AREA": self.polygons.get(), "EXTENT": extent}
        chosen = {name: value for name, value in values.items() if self.parts[name].isChecked()}
        parameters = {"FILE": self.file.filePath(), **chosen}
        return {**parameters, "TOTAL_PEOPLE": total} if (total := self.total.get()) else parameters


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
            layers = _add_town(self._project, files, result.figures["PLACE_NAME"])
            for name, layer in layers.items():
                self._form.choose(name, layer)
            attachments.move_inputs_out(self._project)
            if (homes := layers["DEMAND"]) is not None:
                map_view.frame_soon(self._canvas, homes)
            self.imported.emit()
            self._tell("importosm", result)
            self._runner.complain(doubts)

        if interpreter.is_ready():
            self._runner.start("importosm", self._osm.parameters(), tuple(_OF_OSM), done, self._osm.ask)
        else:
            self._runner.start("setupengine", {}, (), lambda *_: self._import())

    def _tell(self, tool: str, result: Result) -> None:
        with in_plain_words(tool_of(tool)):
            self._runner.tell(paragraph(*result.summary()))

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


def _add_town(project: QgsProject, files: Mapping[str, Path], place: str) -> dict[str, QgsVectorLayer | None]:
    """The imported layers go into the project, in a group. Returns them by the form's field; None for an empty one."""
    is_new = not project.mapLayers()
    title = unused_name(project, f"{place} (OpenStreetMap)".strip())
    group = project.layerTreeRoot().insertGroup(plan_group.place_below(project), title)
    layers: dict[str, QgsVectorLayer | None] = dict.fromkeys(_OF_OSM.values())
    for output, name in _OF_OSM.items():
        if QgsVectorLayer(str(files[output]), "", "ogr").featureCount():
            title = tool_of("importosm").parameterDefinition(output).description()
            layers[name] = layer = QgsVectorLayer(attachments.source_for(project, str(files[output])), title, "ogr")
            credit(layer)  # an older QGIS keeps it beside the file, where it is left behind
            group.addLayer(project.addMapLayer(layer, False))
            if is_new:
                project.setCrs(layer.crs())
    return layers


def open_sample(iface: Any) -> None:
    project = QgsProject.instance()
    empty = not project.mapLayers()
    try:
        town = sample_town.add_to(project, interpreter.home() / "sample_town.gpkg")["streets"]
    except OSError as error:
        iface.messageBar().pushCritical("Dropsite", tr("The sample town cannot be saved ({why}).", why=str(error)))
        return
    if empty:
        project.setCrs(town.crs())
    map_view.frame_soon(iface.mapCanvas(), town)
