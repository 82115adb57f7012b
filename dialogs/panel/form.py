"""The page that asks. Only the fields of the chosen question show, each with its problem beneath it."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsDoubleSpinBox, QgsFieldComboBox, QgsFieldExpressionWidget, QgsMapLayerComboBox, QgsSpinBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QSlider, QWidget

from ... import compat
from ...i18n import tr
from . import checks, guess, widgets
from .questions import Question, questions

_PARENT = {"WEIGHT": "DEMAND", "LOAD": "DEMAND", "CAPACITY": "CANDIDATES", "MATERIALS": "EXISTING"}
_WALK, _MINUTES, _BETA_STEPS = 1, 1, 20


class Form(QWidget):
    """`inputs` holds a widget for each parameter."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, Any] = {}
        self.problems: dict[str, QLabel] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self._chosen: set[str] = set()  # the layers that the planner picked, which no guess overrides
        self._grid = QGridLayout(self)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self.asked = widgets.narrow(QComboBox())
        for question in questions().values():
            self.asked.addItem(question.title, question.tool)
        self._grid.addWidget(widgets.text(tr("What do you want?"), bold=True), 0, 0, 1, 2)
        self._grid.addWidget(self.asked, 1, 0, 1, 2)
        self.propose = widgets.button(tr("Propose candidates"), tip=tr("Places that suit the homes, as a new layer"))
        self.unit = QComboBox()
        self.unit.addItems([tr("metres"), tr("minutes")])
        self._add_rows()
        self._grid.setRowStretch(self._grid.rowCount(), 1)
        self.asked.currentIndexChanged.connect(self._refresh)
        self.unit.activated.connect(lambda unit: self.inputs["RADIUS"].setValue(4 if unit == _MINUTES else 300))
        self.guess_layers()

    @property
    def question(self) -> Question:
        """The one that is asked."""
        return questions()[self.asked.currentData()]

    def layer(self, name: str) -> QgsVectorLayer | None:
        """The layer that is chosen for a parameter."""
        return self.inputs[name].currentLayer()

    def guess_layers(self) -> None:
        """Fill in the layers that the planner has not picked."""
        project = QgsProject.instance()
        likely, results = (
            guess.layers(project),
            [layer for layer in project.mapLayers().values() if layer.customProperty(guess.OUTPUT)],
        )
        for name, box in self.inputs.items():
            if isinstance(box, QgsMapLayerComboBox):
                current = box.currentLayer()
                box.setExceptedLayerList(results)
                box.setLayer(current if name in self._chosen else likely.get(name))
        self._refresh()

    def forget(self, layer_ids: list[str]) -> None:
        """Let go of layers that are about to be removed, before their boxes jump to another."""
        for name, box in self.inputs.items():
            if (
                isinstance(box, QgsMapLayerComboBox)
                and box.currentLayer() is not None
                and box.currentLayer().id() in layer_ids
            ):
                self._chosen.discard(name)
                box.setLayer(None)

    def choose(self, name: str, layer: QgsVectorLayer | None) -> None:
        """Pick a layer as the planner would."""
        self._chosen.add(name)
        self.inputs[name].setLayer(layer)

    def parameters(self) -> dict[str, Any]:
        """For the question's tool, with layers by their id."""
        question = self.question
        values = {name: self._value(name) for name in question.fields}
        if "NETWORK" in question.fields:
            values.update(PROFILE=_WALK, UNIT=self.unit.currentIndex() if "RADIUS" in values else 0)
        if "MATERIAL" in values and values["DEMAND"]:
            values["INDICATOR"] = 1
        existing = self.layer("EXISTING")
        if values.get("CAPACITY") and checks.of_formula(values["CAPACITY"], existing):
            values["EXISTING_CAPACITY"] = self._value("EXISTING_CAPACITY")
        return {name: value for name, value in values.items() if value not in (None, "")}

    def restore(self, tool: str, parameters: dict[str, Any]) -> None:
        """Show the settings of an earlier plan."""
        self.asked.setCurrentIndex(self.asked.findData(tool))
        self.unit.setCurrentIndex(parameters.get("UNIT", 0))
        for name, widget in sorted(self.inputs.items(), key=lambda entry: entry[0] in _PARENT):
            value = parameters.get(name)
            if name not in self.question.fields and value is None:
                continue
            if isinstance(widget, QgsMapLayerComboBox):
                self.choose(name, QgsProject.instance().mapLayer(value or ""))
            elif isinstance(widget, (QgsFieldExpressionWidget, QgsFieldComboBox)):
                widget.setField(value or "")
            elif isinstance(widget, QLineEdit):
                widget.setText(value or "")
            elif isinstance(widget, QComboBox):
                widget.setCurrentIndex(value or 0)
            elif value is not None:
                widget.setValue(round(value * _BETA_STEPS) if name == "BETA" else value)

    @property
    def sound(self) -> bool:
        """Whether no field has a problem."""
        return not any(label.text() for label in self.problems.values())

    def _add_rows(self) -> None:
        places = compat.POINT_LAYERS | compat.POLYGON_LAYERS
        self._add("DEMAND", tr("For whom"), self._layer_box("DEMAND", places, tr("Choose the homes")))
        self._add("WEIGHT", tr("Counting"), self._formula(tr("each as 1")))
        self._add("LOAD", tr("Their waste"), self._formula(tr("as counted")))
        self._add("CANDIDATES", tr("Sites could go"), self._layer_box("CANDIDATES", places, tr("No list of places")))
        self._grid.addWidget(self.propose, self._grid.rowCount(), 1)
        self._add("CAPACITY", tr("A site holds"), self._formula(tr("field or number")))
        self._add("EXISTING", tr("Today's sites"), self._layer_box("EXISTING", places, tr("None")))
        self._add("EXISTING_CAPACITY", tr("Each holds"), self._number(1000, 0, 1e9))
        self._add(
            "STUDY_AREA", tr("Within"), self._layer_box("STUDY_AREA", compat.POLYGON_LAYERS, tr("Choose the area"))
        )
        self._add("NETWORK", tr("Walking along"), self._layer_box("NETWORK", compat.LINE_LAYERS, tr("Straight lines")))
        reach = self._number(300, 0.1, 1e6)
        self._add("RADIUS", tr("At most"), reach, widgets.row(reach, self.unit))
        count = QgsSpinBox()
        count.setRange(0, 100_000)
        count.setValue(8)
        count.setShowClearButton(False)
        self._add("COUNT", tr("New sites"), count)
        shortest = widgets.narrow(QComboBox())
        shortest.addItems([tr("The average walk"), tr("The longest walk")])
        self._add("MINIMISE", tr("Shorten"), shortest)
        balance = QSlider(Qt.Orientation.Horizontal)
        balance.setRange(0, _BETA_STEPS)
        balance.setValue(_BETA_STEPS // 2)
        balance.setToolTip(
            tr("At the left only reach counts. At the right a short round counts most, but reach may too.")
        )
        self._add("BETA", tr("Favour"), balance, widgets.row(QLabel(tr("reach")), balance, QLabel(tr("round"))))
        self._add("DEPOT", tr("Depot"), self._layer_box("DEPOT", places, tr("None")))
        materials = widgets.narrow(QgsFieldComboBox())
        materials.setAllowEmptyFieldName(True)
        self._add("MATERIALS", tr("Materials in"), materials)
        material = QLineEdit()
        material.setPlaceholderText(tr("any material"))
        self._add("MATERIAL", tr("Gaps for"), material)
        seconds = self._number(60, 1, 86_400)
        seconds.setSuffix(" s")
        self._add("TIME_LIMIT", tr("Search up to"), seconds)

    def _add(self, name: str, title: str, widget: Any, shown: QWidget | None = None) -> None:
        label, line = QLabel(title), self._grid.rowCount()
        label.setBuddy(widget)
        self.inputs[name], self.problems[name], self._rows[name] = widget, widgets.complaint(), [label, shown or widget]
        self._grid.addWidget(label, line, 0)
        self._grid.addWidget(shown or widget, line, 1)
        self._grid.addWidget(self.problems[name], line + 1, 1)

    def _layer_box(self, name: str, kinds: Any, nothing: str) -> QgsMapLayerComboBox:
        box = widgets.narrow(QgsMapLayerComboBox())
        box.setFilters(kinds)
        box.setAllowEmptyLayer(True, nothing)
        box.setLayer(None)
        box.activated.connect(lambda _: self._chosen.add(name))
        box.layerChanged.connect(partial(self._layer_changed, name))
        return box

    def _formula(self, nothing: str) -> QgsFieldExpressionWidget:
        box = widgets.narrow(QgsFieldExpressionWidget())
        box.setAllowEmptyFieldName(True)
        box.findChild(QLineEdit).setPlaceholderText(nothing)
        box.findChild(QLineEdit).textChanged.connect(self._refresh)
        return box

    def _number(self, value: float, least: float, most: float) -> QgsDoubleSpinBox:
        box = QgsDoubleSpinBox()
        box.setDecimals(0 if least % 1 == 0 else 1)
        box.setRange(least, most)
        box.setValue(value)
        box.setShowClearButton(False)
        return box

    def _layer_changed(self, name: str, layer: QgsVectorLayer | None) -> None:
        for child in (child for child, parent in _PARENT.items() if parent == name):
            if self.inputs[child].layer() is not layer:
                self.inputs[child].setLayer(layer)
                self.inputs[child].setField(guess.field(child, layer))
        self._refresh()

    def _value(self, name: str) -> Any:
        widget = self.inputs[name]
        if isinstance(widget, QgsMapLayerComboBox):
            return widget.currentLayer().id() if widget.currentLayer() is not None else None
        if isinstance(widget, QgsFieldExpressionWidget):
            return widget.currentText().strip()
        if isinstance(widget, QgsFieldComboBox):
            return widget.currentField()
        if isinstance(widget, QLineEdit):
            return widget.text().strip()
        if isinstance(widget, QComboBox):
            return widget.currentIndex()
        return widget.value() / _BETA_STEPS if name == "BETA" else widget.value()

    def _refresh(self) -> None:
        question, parameters = self.question, self.parameters()
        for name, parts in self._rows.items():
            shown = name in question.fields or name in parameters
            for part in parts:
                part.setVisible(shown)
            widgets.say(self.problems[name], self._problem(name, question) if shown else "")
        self.unit.setVisible("NETWORK" in question.fields)
        self.propose.setVisible(question.chooses and "CANDIDATES" not in parameters and "DEMAND" in parameters)
        self.changed.emit()

    def _problem(self, name: str, question: Question) -> str:
        value, widget = self._value(name), self.inputs[name]
        if name in question.needs and not value:
            return (
                tr("Choose a layer.")
                if isinstance(widget, QgsMapLayerComboBox)
                else tr("Choose a field, or type a number.")
            )
        if isinstance(widget, QgsFieldExpressionWidget):
            return checks.of_formula(value, self.layer(_PARENT[name]))
        if isinstance(widget, QgsMapLayerComboBox) and value:
            if name == "DEPOT" and widget.currentLayer().featureCount() > 1:
                return tr("The depot layer needs just one feature.")
            return checks.of_layer(widget.currentLayer(), self.layer("DEMAND"))
        return ""
