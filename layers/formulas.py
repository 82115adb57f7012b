"""A number or a yes/no for each feature, from a field name, a number or a QGIS expression."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest, QgsProcessingContext

from .. import compat
from ..bridge import log
from ..bridge.cures import Cure
from ..engine.arrays import Floats, Mask
from ..i18n import tr
from . import units
from .input_layer import InputLayer, are_few, plain_name
from .number_columns import numbers_of
from .numbers import read_numbers
from .parameter_text import MOST_AMOUNT, without_per_cent
from .positions import ruler
from .ticks import yes_or_no

_LOCAL_SIGNS = re.compile(r"[,\u00a0]|\..*\.")


@dataclass(frozen=True)
class Formula:
    """What the planner typed into `parameter`."""

    text: str
    parameter: str
    context: QgsProcessingContext
    per_cent: bool = False  # "80 %" is read as 0.8

    def fits(self, layer: InputLayer) -> bool:
        return self._field(layer) is not None or all(layer.lookup(name) is not None for name in self._fields())

    @property
    def name(self) -> str:
        """For a message: a lone field without its quotes."""
        return self.text.strip('"') if self.text.count('"') == 2 else self.text

    def reads_fields(self, layer: InputLayer) -> bool:
        return self._field(layer) is not None or bool(self._fields())

    def amounts(self, layer: InputLayer, blank: float | None = None, measure: units.Measure | None = None) -> Floats:
        """Numbers of 0 or more. Without a figure for them, a `blank` is an error; and only a few may count as 0.

        They are converted to `measure` where a cell or the field's name has another unit.
        """
        name = self.name
        if self._field(layer) is None and not (typed := read_numbers(self._plain([self.text]))).unreadable:
            if typed.ambiguous or not 0 <= typed.values[0] <= MOST_AMOUNT:
                raise layer.error(
                    "{parameter} is “{text}”. Type a number from 0 to {most}, with a decimal point and no "
                    "thousands separator.",
                    most=MOST_AMOUNT,
                    parameter=self.parameter,
                    text=self.text,
                )
            return np.full(len(layer), typed.values[0])
        cells, sizes = self._plain(self.cells(layer)), [1.0]
        if measure:
            named = units.size_named(name, measure) if layer.find(name) is not None else 1
            parts = [units.split(cell, measure) for cell in cells]
            cells, sizes = [cell for cell, _ in parts], [size or named for _, size in parts]
        values = numbers_of(layer, cells, name) * sizes
        layer.refuse(values < 0, "“{name}” is negative in {features}. Correct them or filter them out.", name=name)
        layer.refuse(
            values > MOST_AMOUNT,
            "“{name}” is above the limit of {most} in {features}. Correct them.",
            name=name,
            most=MOST_AMOUNT,
        )
        if len(rows := np.flatnonzero(np.isnan(values))) and (blank is None or not np.isnan(blank)):
            about = {"name": name, "features": layer.some(rows), "parameter": self.parameter}
            if blank is None or (blank == 0 and not are_few(len(rows), len(layer))):
                filled = f"coalesce({self.expression(layer)}, 0)"
                raise layer.error(
                    "“{name}” is empty in {features}. Fill them in. If empty means 0, set {parameter} to {filled}.",
                    Cure({self.parameter: filled}, tr("Empty means 0")),
                    filled=filled,
                    **about,
                )
            layer.caveat("“{name}” is empty in {features}, and counts as {blank} there.", blank=blank, **about)
            values[rows] = blank
        return values

    def expression(self, layer: InputLayer) -> str:
        """As a part of a longer expression."""
        index = self._field(layer)
        return self.text if index is None else str(QgsExpression.quotedColumnRef(layer.fields[index].name()))

    def _plain(self, cells: list[Any]) -> list[Any]:
        return list(map(without_per_cent, cells)) if self.per_cent else cells

    def picks(self, layer: InputLayer) -> Mask:
        """The features for which this is true. A condition on fields that none meets is most likely a slip."""
        answers = [yes_or_no(cell) for cell in self.cells(layer)]
        layer.refuse(
            [answer is None for answer in answers],
            "{parameter} is neither true nor false in {features}. Write a condition, such as \"kind\" = 'school'.",
            parameter=self.parameter,
        )
        if not any(answers) and self._field(layer) is None and self._fields():
            raise layer.error(
                "{parameter} “{text}” picks no feature. Check the spelling and the letter case, or clear it.",
                Cure({self.parameter: None}),
                parameter=self.parameter,
                text=self.text,
            )
        return np.array(answers, bool)

    def cells(self, layer: InputLayer) -> list[Any]:
        """The raw value for each feature."""
        expression = QgsExpression(self.text)
        if (index := self._field(layer)) is not None:
            return layer.column(index)
        if expression.hasParserError():
            raise self._fault(layer, expression.parserErrorString())
        indices = [layer.index(name, self.parameter) for name in self._fields()]
        if expression.isField():
            return layer.column(indices[0])

        expression.setGeomCalculator(ruler(layer.crs, self.context.transformContext()))
        expression.setAreaUnits(compat.SQUARE_METRES)
        expression.setDistanceUnits(compat.METRES)
        scope = QgsExpressionContext(self.context.expressionContext())
        scope.setFields(layer.fields)
        expression.prepare(scope)
        adds = "+" in self.text and "'" not in self.text
        typed = {index: column for index in indices if (column := _local_numbers(layer, index, adds))}
        feature, cells = QgsFeature(layer.fields), []
        for row, attributes in enumerate(layer.rows):
            if not row % 4096:
                log.check_cancel()
            feature.setId(layer.fids[row])
            feature.setAttributes(attributes)
            for index, column in typed.items():
                feature.setAttribute(index, column[row])
            if layer.geometries:
                feature.setGeometry(layer.geometries[row])
            scope.setFeature(feature)
            value = expression.evaluate(scope)
            if expression.hasEvalError():
                raise self._fault(layer, f"{expression.evalErrorString()}; {layer.some([row])}")
            cells.append(None if compat.is_null(value) else value)
        return cells

    def _field(self, layer: InputLayer) -> int | None:
        """The field that the whole text names. An expression that only begins like a name cut short is not that."""
        index, expression = layer.lookup(self.text), QgsExpression(self.text)
        if index is None or expression.hasParserError() or expression.isField():
            return index
        return index if plain_name(layer.fields[index].name()) == plain_name(self.text) else None

    def _fields(self) -> list[str]:
        return sorted(QgsExpression(self.text).referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES})

    def _fault(self, layer: InputLayer, why: str) -> Exception:
        return layer.error(
            "{parameter} “{text}” is no field, number or working expression ({why}). The fields are: {fields}.",
            parameter=self.parameter,
            text=self.text,
            why=" ".join(why.split()),
            fields=layer.choices(),
        )


def _local_numbers(layer: InputLayer, index: int, adds: bool) -> list[float | None] | None:
    """A text column of numbers, as numbers: an expression cannot compute with "2,5", and adds "2" and "1" to "21"."""
    cells = layer.column(index)
    local = any(isinstance(cell, str) and (adds or _LOCAL_SIGNS.search(cell)) for cell in cells)
    numbers = read_numbers(cells)
    if numbers.unreadable or not (local or numbers.twofold):
        return None
    values = numbers_of(layer, cells, layer.fields[index].name())
    return [None if np.isnan(value) else value for value in values.tolist()]
