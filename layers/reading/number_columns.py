"""A layer's column as numbers. Where it does not show its own decimal sign, the rest of the table may."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...engine.arrays import Floats
from ...i18n import tr
from .input_layer import InputLayer
from .numbers import Numbers, decimal_sign, read_numbers

_GLANCE = 500  # rows that show how the other columns write numbers
_WHOLE = re.compile(r"\s*[1-9]\d{0,2}\s*")  # as they stand beside numbers with a thousands separator
_COORDINATE = re.compile(r"(?<![\d.])\d{1,3}\.\d{4,}(?![\d.])")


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
    # Those who write decimal commas, and so separate by semicolons, still paste coordinates with points.
    pasted = [cells for _, cells in columns if any(map(_COORDINATE.search, cells))]
    shown = [cells for cells in points if cells not in pasted] if file.separator == ";" else points + pasted
    return False, "." if shown else ""


def _may_be_thousands(layer: InputLayer, cell: Any, name: str) -> bool:
    """Whether nothing speaks for the decimal point in "1.234" but habit, and the semicolons speak against it."""
    return bool(layer.file and layer.file.separator == ";") and "." in cell and not _conventions(layer, name)[1]


def _has_whole_numbers(cells: Sequence[Any]) -> bool:
    return any(isinstance(cell, str) and _WHOLE.fullmatch(cell) for cell in cells)


def _texts(row: list[Any]) -> list[str]:
    return [cell if isinstance(cell, str) else "" for cell in row]


def read_column(layer: InputLayer, cells: Sequence[Any], name: str) -> Numbers:
    """`cells` as numbers, with their faults."""
    numbers = read_numbers(cells)
    if not (rows := numbers.twofold):
        return numbers
    numbers = read_numbers(cells, *_conventions(layer, name))
    # A program that pads "2.300" with zeros pads "800" too.
    padded = 2 * sum(cells[row].endswith("0") for row in rows) > len(rows)
    if padded and _has_whole_numbers(cells) and _may_be_thousands(layer, cells[rows[0]], name):
        numbers.ambiguous = sorted(rows)
    return numbers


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
    if feedback and (rows := numbers.twofold):
        _tell_reading(layer, name, cells, rows[0], numbers.values[rows[0]], feedback)
    return np.array(numbers.values)


def _tell_reading(
    layer: InputLayer, name: str, cells: Sequence[Any], row: int, value: float, feedback: QgsProcessingFeedback
) -> None:
    cell = cells[row]
    about = {"name": name, "text": cell, "value": f"{value:g}"}
    if abs(value) >= 1000:
        told = tr("in “{name}”, “{text}” is read as {value}, going by the file's decimal sign.", **about)
        feedback.pushInfo(layer.says(told))
    elif "." in cell:
        told = tr(
            "in “{name}”, the point in “{text}” is read as a decimal one. If it marks thousands, remove it.", **about
        )
        doubtful = _has_whole_numbers(cells) or _may_be_thousands(layer, cell, name)
        (feedback.pushWarning if doubtful else feedback.pushInfo)(layer.says(told))
