"""Start from an OpenStreetMap file: the questions to ask, and the layers that come of it."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QFormLayout, QLineEdit, QRadioButton, QWidget

from ... import compat
from ...algorithms.plain_words import tool_of
from ...algorithms.town.import_osm import file_filter
from ...algorithms.town.importing.town_layers import credit
from ...i18n import tr
from ...layers.writing.layer_tree import unused_name
from .. import attachments, fields, widgets
from ..canvas import plan_group

# Each output, the first on top, and the form's field that takes it.
OUTPUTS = {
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


def add_town(project: QgsProject, files: Mapping[str, Path], place: str) -> dict[str, QgsVectorLayer | None]:
    """The imported layers go into the project, in a group. Returns them by the form's field; None for an empty one."""
    is_new = not project.mapLayers()
    title = unused_name(project, f"{place} (OpenStreetMap)".strip())
    group = project.layerTreeRoot().insertGroup(plan_group.place_below(project), title)
    layers: dict[str, QgsVectorLayer | None] = dict.fromkeys(OUTPUTS.values())
    for output, name in OUTPUTS.items():
        if QgsVectorLayer(str(files[output]), "", "ogr").featureCount():
            title = tool_of("importosm").parameterDefinition(output).description()
            layers[name] = layer = QgsVectorLayer(attachments.source_for(project, str(files[output])), title, "ogr")
            credit(layer)  # an older QGIS keeps it beside the file, where it is left behind
            group.addLayer(project.addMapLayer(layer, False))
            if is_new:
                project.setCrs(layer.crs())
    return layers
