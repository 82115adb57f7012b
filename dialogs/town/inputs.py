"""The input layers that the panel makes itself: a town from OpenStreetMap, the sample town, and candidates."""

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.plain_words import in_plain_words, tool_of
from ...algorithms.result import Tally
from ...algorithms.town.sample import package
from ...bridge import interpreter
from ...i18n import tr
from ...reports.page import paragraph
from .. import attachments
from ..canvas import map_view
from ..question.form import Form
from ..runner import Runner
from .osm_start import OUTPUTS, OsmDialog, add_town


class Inputs(QObject):
    """Each goes into the project, and is chosen in the form."""

    imported = pyqtSignal()

    def __init__(self, osm: OsmDialog, canvas: QgsMapCanvas, form: Form, runner: Runner) -> None:
        super().__init__(osm)
        self._osm, self._canvas, self._form, self._runner = osm, canvas, form, runner
        self._project = QgsProject.instance()
        osm.accepted.connect(self._import)

    def _import(self) -> None:
        def done(result: Tally, files: dict[str, Path], doubts: str) -> None:
            layers = add_town(self._project, files, result.figures["PLACE_NAME"])
            for name, layer in layers.items():
                self._form.choose(name, layer)
            attachments.move_inputs_out(self._project)
            if (boundary := layers["STUDY_AREA"]) is not None:
                map_view.frame_soon(self._canvas, boundary)
            self.imported.emit()
            self._tell("importosm", result)
            self._runner.complain(doubts)

        if interpreter.is_ready():
            self._runner.start("importosm", self._osm.parameters(), tuple(OUTPUTS), done, self._import_failed)
        else:
            self._runner.start("setupengine", {}, (), lambda *_: self._import())

    def _tell(self, tool: str, result: Tally) -> None:
        with in_plain_words(tool_of(tool)):
            self._runner.tell(paragraph(*result.summary()))

    def _import_failed(self, error: str) -> None:
        if error:
            self._osm.ask(error)

    def propose(self) -> None:

        def done(result: Tally, files: dict[str, Path], _: str) -> None:
            source = attachments.source_for(self._project, str(files["OUTPUT"]))
            layer = QgsVectorLayer(source, tr("Proposed candidates"), "ogr")
            self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False))
            attachments.move_inputs_out(self._project)
            self._form.choose("CANDIDATES", layer)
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
