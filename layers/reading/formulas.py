"""A number or a yes/no for each feature, from a field name, a number or a QGIS expression."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsDistanceArea,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ... import compat
from ...bridge.child import check_cancel
from ...engine.arrays import Floats, Mask
from ...i18n import tr
from .input_layer import InputLayer
from .numbers import Numbers, decimal_sign, is_twofold, read_numbers
from .ticks import yes_or_no

_GLANCE = 500  # rows that show how the other columns write numbers
_COORDINATE = re.compile(r"-?\d{1,3}\.\d{4,}")


def _conventions(layer: InputLayer, name: str) -> tuple[bool, str]:
    """For `read_numbers`: whether the table has decimal commas, and its decimal sign if that is beyond doubt."""
    file = layer.file
    rows = file.rows if file else layer.rows
    if file and name in file.header:  # a filter may hide the rows that tell
        index = file.header.index(name)
        if own := decimal_sign(row[index] for row in rows):
            return own == ",", own
    columns = [(decimal_sign(cells), cells) for cells in zip(*map(_texts, rows[:: len(rows) // _GLANCE + 1]))]
    commas, points = ([cells for sign, cells in columns if sign == wanted] for wanted in ",.")
    # In a workbook or a database, true numbers have a point whatever their authors type.
    if file is None or not file.separator or (commas and points):
        return bool(commas), ""
    if commas:  # one such column between commas may hold lists: "1,2"
        return True, "," if file.separator != "," or len(commas) > 1 else ""
    if file.separator == ";":  # those who write decimal commas still paste coordinates with points
        points = [cells for cells in points if not any(map(_COORDINATE.fullmatch, cells))]
    return False, "." if points else ""


def _texts(row: list[Any]) -> list[str]:
    return [cell if isinstance(cell, str) else "" for cell in row]


def read_column(layer: InputLayer, cells: Sequence[Any], name: str) -> Numbers:
    """`cells` as numbers. Where they do not show their decimal sign, the rest of the table may."""
    numbers = read_numbers(cells)
    return read_numbers(cells, *_conventions(layer, name)) if numbers.twofold else numbers


def numbers_of(
    layer: InputLayer, cells: Sequence[Any], name: str, feedback: QgsProcessingFeedback | None = None
) -> Floats:
    """`cells` as numbers, NaN where blank; or an error that shows the cells in the way."""
    if all(isinstance(cell, (int, float)) for cell in cells) and not np.isinf(values := np.array(cells, float)).any():
        return values
    numbers = read_column(layer, cells, name)
    if rows := numbers.unreadable:
        raise layer.error(
            tr(
                "“{name}” is not a number in {features}, such as “{value}”. Correct them or filter them out.",
                name=name,
                features=layer.some(rows),
                value=str(cells[rows[0]]),
            )
        )
    if rows := numbers.ambiguous:
        raise layer.error(
            tr(
                "“{name}” is ambiguous in {features}: “{value}” may have decimals or thousands. "
                "Write the numbers without a thousands separator, and with a decimal point throughout.",
                name=name,
                features=layer.some(rows),
                value=str(cells[rows[0]]),
            )
        )
    if feedback and numbers.twofold and abs(value := numbers.values[row := numbers.twofold[0]]) >= 1000:
        feedback.pushInfo(
            layer.says(
                tr(
                    "in “{name}”, “{text}” is read as {value}, going by the decimal sign of the file's other numbers.",
                    name=name,
                    text=cells[row],
                    value=f"{value:.0f}",
                )
            )
        )
    return np.array(numbers.values)


@dataclass(frozen=True)
class Formula:
    """What the planner typed into `parameter`."""

    text: str
    parameter: str
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    def fits(self, layer: InputLayer) -> bool:
        """Whether the layer has all the fields that this needs."""
        return layer.find(self.text) is not None or all(layer.find(name) is not None for name in self._fields())

    def amounts(self, layer: InputLayer, blank: float | None = None) -> Floats:
        """Numbers of 0 or more. A blank counts as `blank`, with a warning; without that it is an error."""
        name = self.text.strip('"') if self.text.count('"') == 2 else self.text
        if layer.find(self.text) is None and not (typed := read_numbers([self.text])).unreadable:
            if typed.ambiguous or not typed.values[0] >= 0:
                raise layer.error(
                    tr(
                        "{parameter} is “{text}”. Type a number of 0 or more, with a decimal point and no thousands "
                        "separator.",
                        parameter=self.parameter,
                        text=self.text,
                    )
                )
            return np.full(len(layer), typed.values[0])
        values = numbers_of(layer, self.cells(layer), name, self.feedback)
        if len(rows := np.flatnonzero(values < 0)):
            raise layer.error(
                tr(
                    "“{name}” is negative in {features}. Correct them or filter them out.",
                    name=name,
                    features=layer.some(rows),
                )
            )
        if len(rows := np.flatnonzero(np.isnan(values))):
            about = {"name": name, "features": layer.some(rows), "parameter": self.parameter}
            if blank is None:
                raise layer.error(
                    tr("“{name}” is empty in {features}. Fill them in, or use coalesce() in {parameter}.", **about)
                )
            self.feedback.pushWarning(
                layer.says(tr("“{name}” is empty in {features}, and counts as {blank} there.", blank=blank, **about))
            )
            values[rows] = blank
        return values

    def picks(self, layer: InputLayer) -> Mask:
        """The features for which this is true."""
        answers = [yes_or_no(cell) for cell in self.cells(layer)]
        if unclear := [row for row, answer in enumerate(answers) if answer is None]:
            raise layer.error(
                tr(
                    "{parameter} is neither true nor false in {features}. "
                    "Write a condition, such as \"kind\" = 'school'.",
                    parameter=self.parameter,
                    features=layer.some(unclear),
                )
            )
        return np.array(answers, bool)

    def cells(self, layer: InputLayer) -> list[Any]:
        """The raw value for each feature."""
        expression = QgsExpression(self.text)
        if (index := layer.find(self.text)) is not None:
            return layer.column(index)
        if expression.hasParserError():
            raise self._fault(layer, expression.parserErrorString())
        indices = [layer.index(name, self.parameter) for name in self._fields()]
        if expression.isField():
            return layer.column(indices[0])

        ruler = QgsDistanceArea()
        ruler.setSourceCrs(layer.crs, self.context.transformContext())
        ruler.setEllipsoid(layer.crs.ellipsoidAcronym())
        expression.setGeomCalculator(ruler)
        expression.setAreaUnits(compat.SQUARE_METRES)
        expression.setDistanceUnits(compat.METRES)
        scope = QgsExpressionContext(self.context.expressionContext())
        scope.setFields(layer.fields)
        expression.prepare(scope)
        typed = {index: column for index in indices if (column := _local_numbers(layer, index))}
        feature, cells = QgsFeature(layer.fields), []
        for row, attributes in enumerate(layer.rows):
            if not row % 4096:
                check_cancel(self.feedback)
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

    def _fields(self) -> list[str]:
        return sorted(QgsExpression(self.text).referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES})

    def _fault(self, layer: InputLayer, why: str) -> Exception:
        return layer.error(
            tr(
                "{parameter} “{text}” is no field, number or working expression ({why}). The fields are: {fields}.",
                parameter=self.parameter,
                text=self.text,
                why=" ".join(why.split()),
                fields=", ".join(layer.fields.names()),
            )
        )


def _local_numbers(layer: InputLayer, index: int) -> list[float | None] | None:
    """A text column of numbers such as "2,5", which an expression could not compute with, as numbers."""
    cells = layer.column(index)
    local = any(isinstance(cell, str) and ("," in cell or "\u00a0" in cell) for cell in cells)
    if not (local or any(map(is_twofold, cells))) or read_numbers(cells).unreadable:
        return None
    return [
        None if np.isnan(value) else value for value in numbers_of(layer, cells, layer.fields[index].name()).tolist()
    ]
