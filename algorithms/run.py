"""One run of a tool: its parameters as checked values, its log and its outputs."""

from __future__ import annotations

import contextlib
import math
import re
from copy import copy
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProperty,
)

from .. import compat, i18n
from ..bridge import log
from ..bridge.cures import Cure, stop
from ..layers import known_layers
from ..layers.formulas import Formula
from ..layers.input_layer import InputLayer
from ..layers.parameter_text import read_list
from ..layers.positions import Frame, crs_name
from ..layers.tables import table_file
from ..layers.tables.locating import Input, located
from ..layers.writing.output_writer import OutputWriter
from . import small_tables
from .sources import opening, osm_features


def needs_shapes(source: Any) -> bool:
    """Whether this input takes only lines or polygons."""
    return set(source.dataTypes()) <= {compat.LINES, compat.POLYGONS}


class Run:
    """A parameter that was left out has its default; one that the tool lacks is empty."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        outputs: OutputWriter,
    ) -> None:
        self.tool, self.parameters, self.context, self.outputs = tool, parameters, context, outputs

        self.layers: dict[str, InputLayer] = {}  # each that was read
        self._inputs: dict[str, Input] = {}  # each is opened once
        self._settled: dict[str, Any] = {}
        self.truck_profile = ""  # the parameter that says how a truck travels, in a run that has one

    def but(self, parameters: dict[str, Any]) -> Run:
        """The same run with other parameters."""
        other = copy(self)
        other.parameters = parameters
        return other

    def settle(self, name: str, value: Any) -> None:
        """Give a parameter that was left empty, or that the tool lacks, the value that the input calls for."""
        self._settled[name] = value

    def is_changed(self, name: str) -> bool:
        if not self.has(name):
            return False
        plain, kind = self.but({}), self.tool.parameterDefinition(name).type()
        reader = {"number": Run.number, "enum": Run.choice, "boolean": Run.flag}.get(kind, Run.text)
        return not plain.has(name) or reader(self, name) != reader(plain, name)

    def value(self, name: str) -> Any:
        definition = self.tool.parameterDefinition(name)
        if definition is None:
            return self._settled.get(name)
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext(), definition.defaultValue())[0]
        if isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid():
            return None
        for choice in (value, self._settled.get(name), definition.defaultValue()):
            if not compat.is_null(choice) and not (isinstance(choice, str) and not choice.strip()):
                return choice
        return None

    def has(self, name: str) -> bool:
        return self.value(name) is not None

    def text(self, name: str) -> str:
        """A field name or other text. (QGIS's own reader swaps a faulty expression for the default, in silence.)"""
        if isinstance(value := self.value(name), QgsCoordinateReferenceSystem):
            return crs_name(value)
        return "" if value is None else str(value).strip()

    def number(self, name: str) -> float | None:
        if not self.has(name):
            return None
        if isinstance(typed := self.value(name), str) and re.fullmatch(r"\s*[1-9]\d{0,2}\.\d\d0\s*", typed):
            raise stop(
                "{name} “{text}” may have decimals or thousands. Write {one} or {other}.",
                name=name,
                text=typed,
                one=f"{float(typed):g}",
                other=typed.replace(".", ""),
            )
        with contextlib.suppress(ValueError, TypeError):
            if math.isfinite(value := float(self.value(name))):
                return value
        raise stop(
            "{name} must be a number, with a decimal point if any, not “{text}”.", name=name, text=self.text(name)
        )

    def positive(self, name: str) -> float | None:
        value = self.number(name)
        if value is not None and value <= 0:
            label = self.tool.parameterDefinition(name).description()
            raise stop("{name} (“{label}”) must be more than 0.", name=name, label=label)
        return value

    def whole(self, name: str) -> int | None:
        value = self.number(name)
        if value is not None and not value.is_integer():
            raise stop("{name} must be a whole number.", name=name)
        return None if value is None else int(value)

    def numbers(self, name: str) -> list[float]:
        """A list such as "100, 200" or a range such as "1-8"."""
        return read_list(self.listed(name), name, money=name == "BUDGETS")

    def listed(self, name: str) -> str:
        """Text, also where a script gave a list."""
        value = self.value(name)
        return ", ".join(map(str, value)) if isinstance(value, (list, tuple)) else self.text(name)

    def names(self, name: str) -> list[str]:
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
        return self.has(name) and bool(self.tool.parameterAsBoolean({name: self.value(name)}, name, self.context))

    def language(self) -> str:
        """Of the papers and the layers."""
        code = self.text("LANGUAGE").casefold().replace("-", "_").partition("_")[0] or i18n.language()
        if code not in i18n.LANGUAGES:
            cures = (Cure({"LANGUAGE": known}) for known in i18n.LANGUAGES)
            raise stop(
                "LANGUAGE cannot be “{text}”. Write one of: {codes}.",
                *cures,
                text=self.text("LANGUAGE"),
                codes=i18n.LANGUAGES,
            )
        return code

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A CRS, which is invalid if the parameter is empty. A bare number is an EPSG code."""
        if not self.has(name):
            return QgsCoordinateReferenceSystem()
        value = f"EPSG:{self.text(name)}" if self.text(name).isdigit() else self.value(name)
        if self.text(name).casefold() == "projectcrs" and (project := self.context.project()) is not None:
            value = project.crs()
        with known_layers.resolved(value, self.context) as given:
            crs = self.tool.parameterAsCrs({name: given}, name, self.context)
        if not crs.isValid():
            raise stop(
                "{name} “{text}” is not a known CRS. Give a code such as EPSG:25832.", name=name, text=self.text(name)
            )
        return crs

    def frame(self, crs: QgsCoordinateReferenceSystem) -> Frame:
        return Frame(crs, self.context.transformContext())

    def formula(self, name: str) -> Formula | None:
        return self.required_formula(name) if self.has(name) else None

    def required_formula(self, name: str) -> Formula:
        return Formula(self.text(name), name, self.context)

    def layer(self, name: str, with_positions: bool = True) -> InputLayer:
        """Read an input that must have features. `with_positions`, a table's coordinate columns are its geometry."""
        layer = self.read(name, with_positions)
        if not len(layer):
            raise layer.error(
                "the layer for {name} has no features. Check its filter and selection, or choose another.", name=name
            )
        return layer

    def table(self, name: str, form: small_tables.Form) -> InputLayer:
        """One that may also be typed as a line. Left empty, it has the form's first rows."""
        if not self.has(name):
            return form.layer_of(form.starter)
        if rows := small_tables.from_line(self.value(name)):
            self.layers[name] = small_tables.layer_of(form.title(), rows)
            return self.layers[name]
        return self.layer(name, with_positions=False)

    def optional_layer(self, name: str) -> InputLayer | None:
        """Read an input that may be left out, or be empty."""
        if not self.has(name):
            return None
        layer = self.read(name)
        if not len(layer):
            layer.caveat("the layer has no features, so it is not used.")
        return layer if len(layer) else None

    def read(self, name: str, with_positions: bool = True) -> InputLayer:
        given = self._input(name)
        layer = copy(given.layer)
        if with_positions and given.is_table:
            layer = located(given, self._all_inputs, self.frame(layer.crs), measured=not self.has("COST_TABLE"))
        if name == "EXISTING":
            layer = log.recalled("collection points", lambda: osm_features.only_sites(layer))
        self.layers[name] = layer
        return layer

    def afresh(self, name: str) -> InputLayer:
        """An input as it is, even if the run before has read one for this parameter."""
        layer = opening.read(name, self.value(name), self.context, self._code_page())
        layer.parameter, layer.decimal = name, ("", ".", ",")[self.choice("DECIMAL_SIGN")]
        return layer

    def _input(self, name: str) -> Input:
        if name in self._inputs:
            return self._inputs[name]
        layer = log.recalled(("layer", name), lambda: self.afresh(name))
        position = ", ".join(self.names(f"{name}_POSITION"))
        given = Input(layer, position, self.crs(f"{name}_CRS"), needs_shapes(self.tool.parameterDefinition(name)))
        if given.crs.isValid() and not given.is_table and given.crs != layer.crs:
            layer.crs = given.crs
            layer.tell("the coordinates are assumed to be in {crs}.", crs=crs_name(given.crs))
        self._inputs[name] = given
        return given

    def _code_page(self) -> str:
        code_page = table_file.encoding_named(self.text("ENCODING")) if self.has("ENCODING") else ""
        if code_page is None:
            raise stop(
                "ENCODING “{text}” is not known. Give a name such as Windows-1250, KOI8-R, Shift-JIS or CP949.",
                text=self.text("ENCODING"),
            )
        return code_page

    def _all_inputs(self) -> list[Input]:
        """Those that have positions. One that has a fault tells of it when the tool reads it."""
        inputs = []
        for name in (definition.name() for definition in self.tool.parameterDefinitions()):
            with contextlib.suppress(QgsProcessingException):
                if self.tool.parameterDefinition(f"{name}_CRS") and self.has(name) and len(self._input(name).sure_xy):
                    inputs.append(self._input(name))
        return inputs
