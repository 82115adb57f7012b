"""The page that asks. Only the fields of the chosen question show, each with its problem beneath it.

Their labels and tooltips are the tool's own, so that the panel and the toolbox cannot drift apart.
"""

from __future__ import annotations

import contextlib
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldExpressionWidget, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QWidget

from ... import compat
from ...algorithms.containers import container_tables
from ...algorithms.plain_words import settings_in_words, short_label, tool_of
from ...algorithms.regions.region_styles import WORST
from ...algorithms.siting.districts import FLOORS
from ...algorithms.siting.rules import USUAL_COUNT
from ...algorithms.travel.tables import MINUTES
from ...i18n import tr
from .. import fields, widgets
from ..attachments import is_result
from ..settings import SettingsDialog
from . import checks, guess, table_editor
from .questions import Question, questions

_PARENT = {
    **dict.fromkeys(("WEIGHT", "LOAD", "DEMAND_RADIUS"), "DEMAND"),
    **dict.fromkeys(FLOORS, "DISTRICTS"),
    **dict.fromkeys(("CAPACITY", "SITE_COST", "SPACE"), "CANDIDATES"),
    **dict.fromkeys(("MATERIALS", "EXISTING_LITRES"), "EXISTING"),
}


def _fields() -> dict[str, fields.Field]:
    """In the order of the form."""
    areas, lines = compat.POLYGON_LAYERS | compat.TABLE_LAYERS, compat.LINE_LAYERS | compat.TABLE_LAYERS
    places = compat.POINT_LAYERS | areas
    return {
        "DEMAND": fields.layer(places, tr("Choose the homes")),
        "WEIGHT": fields.formula(tr("each home counts as 1")),
        "LOAD": fields.formula(tr("the same as the people")),
        "CANDIDATES": fields.layer(places, tr("No list of candidates")),
        "CAPACITY": fields.formula(tr("field or number")),
        "EXISTING": fields.layer(places, tr("None")),
        "EXISTING_CAPACITY": fields.number(1000, 0, 1e9),
        "MATERIAL": fields.word(tr("any")),
        "MATERIALS": fields.column(),
        "EXISTING_LITRES": fields.formula(tr("not known")),
        "MEASURED": fields.layer(places, tr("None")),
        "PRODUCERS": fields.layer(places, tr("None")),
        "STUDY_AREA": fields.layer(areas, tr("Around the homes")),
        "NETWORK": fields.layer(lines, tr("Straight lines")),
        "RADIUS": fields.number(300, 0.1, 1e6),
        "DEMAND_RADIUS": fields.formula(tr("the same for all")),
        "STREAMS": table_editor.table("STREAMS", container_tables.STREAMS),
        "CONTAINER_TYPES": table_editor.table("CONTAINER_TYPES", container_tables.TYPES),
        "SPACE": fields.formula(tr("12 m²")),
        "TOGETHER": fields.tick(),
        "COUNTS": fields.line(tr("such as 3, 3, 2")),
        "BUDGETS": fields.line(tr("no limit")),
        "COUNT": fields.number(USUAL_COUNT, 0, 100_000),
        "TARGET_SHARE": fields.number(100, 1, 100, " %", per=100),
        "BUDGET": fields.number(0, 0, 1e11, nothing=tr("None")),
        "SITE_COST": fields.formula(tr("field or number")),
        "PLAN_SITES": fields.tick(),
        "MAY_CLOSE": fields.number(0, 0, 100_000, nothing=tr("None")),
        "NEAREST": fields.tick(),
        "MINIMISE": fields.choice([tr("Total travel"), tr("The longest trip")]),
        "BETA": fields.balance(tr("coverage"), tr("short round")),
        "DEPOT": fields.layer(places, tr("None")),
        "DISTRICTS": fields.layer(areas, tr("None")),
        "DISTRICT_SHARE": fields.share(tr("such as 80 %")),
        "DISTRICT_SITES": fields.formula(tr("field or number")),
        "TIME_LIMIT": fields.number(60, 1, 86_400, " s"),
    }


class Form(QWidget):
    """`inputs` holds a widget for each parameter. The dock connects the buttons."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._fields = _fields()
        self.inputs: dict[str, Any] = {name: field.widget for name, field in self._fields.items()}
        self.problems = {name: widgets.complaint() for name in self._fields}
        self._labels = {name: widgets.text() for name in self._fields}
        self._layer_names = [name for name, box in self.inputs.items() if isinstance(box, QgsMapLayerComboBox)]
        self._chosen: set[str] = set()  # the fields that the planner filled in, whose layers no guess overrides
        self._yearly = False
        self.further: dict[str, Any] = {}  # settings for which the question shows no field
        self.asked = widgets.narrow(QComboBox())
        for question in questions().values():
            self.asked.addItem(f"{question.title}: {question.aim}", question.tool)
        self.asked.view().setMinimumWidth(self.asked.view().sizeHintForColumn(0) + 30)
        self._purpose, self._further_note = widgets.text(bold=True), widgets.text(small=True)
        self.clear_further = widgets.button(
            tr("Clear these settings"), lambda: self._take_further(dict.fromkeys(self.further))
        )
        self.propose = widgets.button(
            tr("Propose candidates"), tip=tr("Makes a new layer of places that suit the homes")
        )
        tip = tr("Work out the amounts from a log of weighings or sensor readings")
        self.measure = widgets.button(tr("From a log of readings…"), tip=tip)
        self.more = widgets.button(tr("More settings…"), self._ask_for_more, tr("All other settings of this tool"))
        self.settings: SettingsDialog | None = None
        self.unit = QComboBox()
        self.unit.addItems([tr("metres"), tr("minutes")])
        self._fields["RADIUS"].shown = widgets.row(self.inputs["RADIUS"], self.unit)
        self._lay_out()
        for name, field in self._fields.items():
            field.changed.connect(partial(self._field_changed, name))
            if name in self._layer_names:
                field.widget.activated.connect(lambda _, name=name: self._chosen.add(name))
        self.asked.currentIndexChanged.connect(self._ask)
        self.unit.activated.connect(lambda unit: self.inputs["RADIUS"].setValue(4 if unit == MINUTES else 300))
        self.guess_layers()

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(6, 6, 6, 4)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        for part in (self.asked, self._purpose):
            grid.addWidget(part, grid.rowCount(), 0, 1, 2)
        for name, field in self._fields.items():
            line = grid.rowCount()
            self._labels[name].setBuddy(field.widget)
            if isinstance(field.widget, QCheckBox):
                grid.addWidget(field.shown, line, 0, 1, 2)
            else:
                grid.addWidget(self._labels[name], line, 0)
                grid.addWidget(field.shown, line, 1)
            grid.addWidget(self.problems[name], line + 1, 0, 1, 2)
            if button := {"CANDIDATES": self.propose, "MEASURED": self.measure}.get(name):
                grid.addWidget(button, line + 2, 1)
        grid.setRowStretch(line := grid.rowCount(), 1)
        for part in (self._further_note, self.clear_further, self.more):
            grid.addWidget(part, line := line + 1, 0, 1, 2)

    @property
    def question(self) -> Question:
        return questions()[self.asked.currentData()]

    def layer(self, name: str) -> QgsVectorLayer | None:
        return self.inputs[name].currentLayer()

    @property
    def candidates(self) -> str:
        """Their layer's id, whether or not the question has a use for it."""
        return str(self._fields["CANDIDATES"].get() or "")

    def reset(self) -> None:
        self._chosen.clear()
        self.further = {}
        self.asked.setCurrentIndex(0)
        self.unit.setCurrentIndex(0)
        for field in self._fields.values():
            field.put(field.initial)
        self.guess_layers()

    def guess_layers(self) -> None:
        project = QgsProject.instance()
        likely = guess.layers(project)
        results = [layer for layer in project.mapLayers().values() if is_result(layer)]
        for name in self._layer_names:
            box, current = self.inputs[name], self.layer(name)
            box.blockSignals(True)  # a new list makes a box jump, and its fields would be guessed anew
            box.setExceptedLayerList(results)
            box.setLayer(current if name in self._chosen else likely.get(name))
            box.blockSignals(False)
            self._follow_layer(name)
        self._refresh()

    def forget(self, layer_ids: list[str]) -> None:
        """Let go of layers that are about to be removed, before their boxes jump to another."""
        for name in self._layer_names:
            if self._fields[name].get() in layer_ids:
                self._chosen.discard(name)
                self._fields[name].put(None)

    def choose(self, name: str, layer: QgsVectorLayer | None) -> None:
        """Pick a layer as the planner would."""
        self._chosen.add(name)
        self.inputs[name].setLayer(layer)

    def parameters(self) -> dict[str, Any]:
        """For the question's tool, with layers by their id."""
        values = {name: self._fields[name].get() for name in self._shown()}
        if "RADIUS" in values and self.question.tool != "underservedregions":
            values["UNIT"] = self.unit.currentIndex()
        if not values.get("MATERIAL") and "STREAMS" not in values:
            values.pop("MATERIALS", None)
        values = {**self._implied(), **self._further(), **values}
        return {name: value for name, value in values.items() if value is not None}

    def _implied(self) -> dict[str, Any]:
        if self.question.tool == "underservedregions":
            return {"COUNT": WORST, "INDICATOR": int(bool(self.layer("DEMAND")))}
        return {"UNIT": 0}

    def _further(self) -> dict[str, Any]:
        has, shown = tool_of(self.question.tool).parameterDefinition, self._shown()
        return {name: value for name, value in self.further.items() if name not in shown and has(name)}

    def _ask_for_more(self) -> None:
        shown = [*self._shown(), *(["UNIT"] if "RADIUS" in self._shown() else [])]
        dialog = self.settings = SettingsDialog(tool_of(self.question.tool), self.parameters(), shown, self)
        dialog.accepted.connect(lambda: self._take_further(dialog.settings()))
        dialog.open()

    def _take_further(self, settings: dict[str, Any]) -> None:
        implied, settings = self._implied(), self.further | settings
        self.further = {name: value for name, value in settings.items() if value not in (None, implied.get(name))}
        self._refresh()

    def take(self, settings: dict[str, Any]) -> None:
        """Those of a cure. None clears one."""
        self._chosen.update(settings)
        asked = settings.keys() & {*self.question.fields, "EXISTING_CAPACITY"}
        for name in (name for name in settings if name in asked):
            self._fields[name].put(settings[name])
        self._take_further({name: None if name in self._shown() else value for name, value in settings.items()})

    def _shown(self) -> list[str]:
        """The question's fields, less those that the others leave no use for."""
        asked, value = self.question.fields, lambda name: self._fields[name].get()
        today, budget = value("EXISTING"), any(value(name) for name in ("BUDGET", "BUDGETS") if name in asked)
        needed = {
            **dict.fromkeys(("MATERIAL", "MATERIALS", "MAY_CLOSE", "EXISTING_LITRES", "MEASURED"), today),
            **dict.fromkeys(FLOORS, value("DISTRICTS")),
            "COUNT": not budget,
            "SITE_COST": budget or "STREAMS" in asked,
        }
        lacks = "CAPACITY" in asked and checks.of_formula(value("CAPACITY") or "", self.layer("EXISTING"))
        return [name for name in asked if needed.get(name, True)] + (["EXISTING_CAPACITY"] if lacks else [])

    def restore(self, tool: str, parameters: dict[str, Any]) -> None:
        self.asked.setCurrentIndex(self.asked.findData(tool))
        self.unit.setCurrentIndex(parameters.get("UNIT", 0))
        self.further = {}
        self._chosen.update(self.question.fields)
        for name in sorted((*self.question.fields, "EXISTING_CAPACITY"), key=lambda name: name in _PARENT):
            field = self._fields[name]
            if name in parameters or name not in ("COUNT", "MATERIALS", "SITE_COST", "EXISTING_CAPACITY"):
                field.put(parameters.get(name, field.initial))
        shown = self.parameters()
        self._take_further({name: value for name, value in parameters.items() if shown.get(name) != value})

    @property
    def sound(self) -> bool:
        return not any(label.text() for label in self.problems.values())

    def _ask(self) -> None:
        """A container plan's budget and site cost are yearly, so neither carries over to another question, or back."""
        if (yearly := "STREAMS" in self.question.fields) != self._yearly:
            self._yearly = yearly
            self._fields["BUDGET"].put(None)
            self._fields["SITE_COST"].put(None if yearly else guess.field("SITE_COST", self.layer("CANDIDATES")))
        self._refresh()

    def _field_changed(self, name: str, *_: object) -> None:
        if name in _PARENT.values():
            self._follow_layer(name)
        elif name == "MATERIALS":
            self._list_materials()
        self._refresh()

    def _follow_layer(self, name: str) -> None:
        layer = self.layer(name)
        for child in (child for child, parent in _PARENT.items() if parent == name):
            if self.inputs[child].layer() is not layer:
                self.inputs[child].setLayer(layer)
                self.inputs[child].setField("" if child == "SITE_COST" and self._yearly else guess.field(child, layer))
                if child == "MATERIALS":
                    self._list_materials()

    def _list_materials(self) -> None:
        box, typed = self.inputs["MATERIAL"], self.inputs["MATERIAL"].currentText()
        box.clear()
        box.addItems(["", *guess.materials(self.layer("EXISTING"), self._fields["MATERIALS"].get())])
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)
        box.setEditText(typed)

    @pyqtSlot()
    def _refresh(self) -> None:
        question, shown = self.question, self._shown()
        tool = tool_of(question.tool)
        self._purpose.setText(tool.shortDescription())
        for name, field in self._fields.items():
            field.shown.setVisible(name in shown)
            label = field.widget if isinstance(field.widget, QCheckBox) else self._labels[name]
            label.setVisible(name in shown)
            if name in shown:
                definition = tool.parameterDefinition(name)
                label.setText(short_label(definition))
                for part in (label, field.shown):
                    part.setToolTip(widgets.tip(f"{definition.description()}\n{definition.help()}"))
            widgets.say(self.problems[name], self._problem(name, question) if name in shown else "")
        self.inputs["PLAN_SITES"].setText(tr("Take the sites of the plan on the map"))
        self.inputs["PLAN_SITES"].setToolTip(tr("All new sites of that plan are built, and no others"))
        self.unit.setVisible(has_unit := tool.parameterDefinition("UNIT") is not None)
        self.inputs["RADIUS"].setSuffix("" if has_unit else " m")
        self.propose.setVisible(question.chooses and not self.layer("CANDIDATES") and bool(self.layer("DEMAND")))
        self.measure.setVisible("MEASURED" in shown and not self.layer("MEASURED"))
        further = settings_in_words(tool, self._further())
        widgets.say(self._further_note, further and tr("Also set: {settings}", settings=further))
        self.clear_further.setVisible(bool(further))
        self.changed.emit()

    def _watch(self, layer: QgsVectorLayer) -> None:
        """So that a complaint goes once the planner has mended the layer."""
        for signal in (layer.subsetStringChanged, layer.crsChanged, layer.dataSourceChanged, layer.editingStopped):
            with contextlib.suppress(TypeError):  # it is connected already
                signal.connect(self._refresh, Qt.ConnectionType.UniqueConnection)

    def _problem(self, name: str, question: Question) -> str:
        value, widget = self._fields[name].get(), self.inputs[name]
        if name == "STUDY_AREA" and not (value or self.layer("DEMAND")):
            return tr("Choose the town's boundary, or the homes.")
        if name == "COUNTS" and not value and not self._fields["BUDGETS"].get():
            return tr("Type a number of sites for each year, or give the money below.")
        if name in ("COUNTS", "BUDGETS"):
            return checks.of_years(value or "")
        if not value and name in (*question.needs, *(["SITE_COST"] if "STREAMS" not in question.fields else [])):
            return tr("Choose a layer.") if name in self._layer_names else tr("Choose a field, or type a number.")
        if not value:
            return ""
        if isinstance(widget, QgsFieldExpressionWidget):
            return checks.of_formula(value, self.layer(_PARENT[name]))
        if name in self._layer_names:
            self._watch(layer := widget.currentLayer())
            if name == "DEPOT" and layer.featureCount() > 1:
                return tr("The depot layer needs just one feature.")
            has_no_sites = name == "EXISTING" and layer.featureCount() == 0 and not layer.subsetString()
            if not has_no_sites or name in question.needs:
                return checks.of_layer(layer, self.layer("DEMAND"))
        return ""
