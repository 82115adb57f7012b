"""One run of a tool: its parameters as checked values, its log and its outputs."""

from __future__ import annotations

import math
from copy import copy
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProperty,
)

from .. import compat
from ..i18n import tr
from ..layers.reading import file_layers, osm_features, table_file
from ..layers.reading.formulas import Formula
from ..layers.reading.input_layer import InputLayer
from ..layers.reading.parameter_text import read_list
from ..layers.writing.output_writer import OutputWriter


class Run:
    """A parameter that was left out has its default; one that the tool lacks is empty."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        outputs: OutputWriter,
    ) -> None:
        self.tool, self.parameters, self.context, self.feedback, self.outputs = (
            tool,
            parameters,
            context,
            feedback,
            outputs,
        )

        self.titles: dict[str, str] = {}  # the name of each layer that was read

    def but(self, parameters: dict[str, Any]) -> Run:
        """The same run with other parameters."""
        other = copy(self)
        other.parameters = parameters
        return other

    def is_changed(self, name: str) -> bool:
        """Whether a parameter differs from its default."""
        plain, kind = self.but({}), self.tool.parameterDefinition(name).type()
        reader = {"number": Run.number, "enum": Run.choice, "boolean": Run.flag}.get(kind, Run.text)
        return self.has(name) and reader(self, name) != reader(plain, name)

    def value(self, name: str) -> Any:
        """The raw value, or None."""
        definition = self.tool.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext(), definition.defaultValue())[0]
        for choice in (value, definition.defaultValue()):
            if not compat.is_null(choice) and not (isinstance(choice, str) and not choice.strip()):
                return choice
        return None

    def has(self, name: str) -> bool:
        """Whether the parameter has a value."""
        return self.value(name) is not None

    def text(self, name: str) -> str:
        """A field name or other text. (QGIS's own reader swaps a faulty expression for the default, in silence.)"""
        return str(self.value(name)).strip() if self.has(name) else ""

    def number(self, name: str) -> float | None:
        """A number, or None."""
        if not self.has(name):
            return None
        value = float(self.value(name))
        if not math.isfinite(value):
            raise QgsProcessingException(tr("{name} must be a number.", name=name))
        return value

    def positive(self, name: str) -> float | None:
        """A number above 0, or None."""
        value = self.number(name)
        if value is not None and value <= 0:
            label = self.tool.parameterDefinition(name).description()
            raise QgsProcessingException(tr("{name} (“{label}”) must be more than 0.", name=name, label=label))
        return value

    def whole(self, name: str) -> int | None:
        """A whole number, or None."""
        value = self.number(name)
        if value is not None and not value.is_integer():
            raise QgsProcessingException(tr("{name} must be a whole number.", name=name))
        return None if value is None else int(value)

    def numbers(self, name: str) -> list[float]:
        """A list such as "100, 200" or a range such as "1-8"."""
        value = self.value(name)
        return read_list(" ".join(map(str, value)) if isinstance(value, (list, tuple)) else self.text(name), name)

    def names(self, name: str) -> list[str]:
        """Several field names."""
        value = self.value(name)
        return [
            str(part).strip()
            for part in (value if isinstance(value, (list, tuple)) else self.text(name).split(";"))
            if part
        ]

    def choice(self, name: str) -> int:
        """The index of an option."""
        return int(self.tool.parameterAsEnum({name: self.value(name)}, name, self.context)) if self.has(name) else 0

    def flag(self, name: str) -> bool:
        """A tick box."""
        return self.has(name) and bool(self.tool.parameterAsBoolean({name: self.value(name)}, name, self.context))

    def formula(self, name: str) -> Formula | None:
        """A field name, number or expression, or None."""
        return self.required_formula(name) if self.has(name) else None

    def required_formula(self, name: str) -> Formula:
        """One that is known to have a value."""
        return Formula(self.text(name), name, self.context, self.feedback)

    def layer(self, name: str, located: bool = True) -> InputLayer:
        """Read an input that must have features. If `located`, a table's coordinate columns become its geometry."""
        layer = self.read(name, self.value(name), located)
        if not len(layer):
            raise layer.error(
                tr(
                    "the layer for {name} has no features. Check its filter and selection, or choose another.",
                    name=name,
                )
            )
        return layer

    def optional_layer(self, name: str) -> InputLayer | None:
        """Read an input that may be left out, or be empty."""
        if not self.has(name):
            return None
        layer = self.read(name, self.value(name))
        if not len(layer):
            self.feedback.pushWarning(
                layer.says(tr("the layer for {name} has no features, and so no effect.", name=name))
            )
        return layer if len(layer) else None

    def read(self, name: str, value: Any, located: bool = True) -> InputLayer:
        """Read an input, once no output can overwrite it."""
        layer = file_layers.read(name, value, self.context, self.feedback, self.outputs.protect)
        osm_features.warn_of_strangers(name, layer, self.feedback)
        if located:
            table_file.locate(layer, self.feedback)
        self.titles[name] = layer.name
        return layer
