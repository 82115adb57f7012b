"""A layer's column as numbers. Where it does not show its own decimal sign, the rest of the table may."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..bridge.cures import Cure
from ..engine.arrays import Floats
from ..i18n import tr
from .input_layer import InputLayer
from .numbers import Numbers, decimal_sign, read_numbers

_GLANCE = 500  # rows that show how the other columns write numbers
_WHOLE = re.compile(r"\s*[1-9]\d{0,2}\s*")  # as they stand beside numbers with a thousands separator
_COORDINATE = re.compile(r"(?<![\d.])\d{1,3}\.\d{4,}(?![\d.])")


def _sign_in_file(layer: InputLayer, name: str) -> str:
    """The decimal sign that the file's whole column shows, or "": a filter may hide the rows that tell."""
    if layer.file is None or name not in layer.file.header:
        return ""
    index = layer.file.header.index(name)
    return decimal_sign(row[index] for row in layer.file.rows)


def _conventions(layer: InputLayer) -> tuple[bool, str]:
    """For `read_numbers`: whether the table has decimal commas, and its decimal sign if that is beyond doubt."""
    file = layer.file
    rows = file.rows if file else layer.rows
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


def _may_be_thousands(layer: InputLayer, cells: Sequence[Any], decimal: str) -> bool:
    """A program that writes "1.200" writes "800.000" too, and who separates by semicolons seldom has decimal points."""
    has_whole_numbers = any(isinstance(cell, str) and _WHOLE.fullmatch(cell) for cell in cells)
    return has_whole_numbers or bool(layer.file and layer.file.separator == ";" and not decimal)


def _texts(row: list[Any]) -> list[str]:
    return [cell if isinstance(cell, str) else "" for cell in row]


def read_column(layer: InputLayer, cells: Sequence[Any], name: str) -> Numbers:
    numbers = read_numbers(cells)
    if not (rows := numbers.twofold):
        return numbers
    if decimal := layer.decimal or _sign_in_file(layer, name):
        return read_numbers(cells, decimal=decimal)
    comma_decimals, decimal = _conventions(layer)
    numbers = read_numbers(cells, comma_decimals, decimal)
    if "." in cells[rows[0]] and decimal != "," and _may_be_thousands(layer, cells, decimal):
        numbers.ambiguous = sorted(rows)
    return numbers


def numbers_of(layer: InputLayer, cells: Sequence[Any], name: str) -> Floats:
    """`cells` as numbers, NaN where blank; or an error that shows the cells in the way."""
    if all(isinstance(cell, (int, float)) for cell in cells) and not np.isinf(values := np.array(cells, float)).any():
        return values
    numbers = read_column(layer, cells, name)
    if rows := numbers.unreadable:
        raise layer.error(
            "“{name}” is not a number in {features}, such as “{value}”. Correct them or filter them out.",
            name=name,
            features=layer.some(rows),
            value=str(cells[rows[0]]),
        )
    if rows := numbers.ambiguous:
        raise layer.error(
            "“{name}” is ambiguous in {features}: “{value}” may have decimals or thousands. Say which sign is the "
            "decimal one in DECIMAL_SIGN, or write the numbers without a thousands separator.",
            *(_reading_with(sign, str(cells[rows[0]])) for sign in ".,"),
            name=name,
            features=layer.some(rows),
            value=str(cells[rows[0]]),
        )
    if rows := numbers.twofold:
        about = {"name": name, "text": cells[rows[0]], "value": f"{numbers.values[rows[0]]:g}"}
        layer.tell("in “{name}”, “{text}” is read as {value}.", **about)
    return np.array(numbers.values)


def _reading_with(sign: str, text: str) -> Cure:
    value = read_numbers([text], decimal=sign).values[0]
    return Cure({"DECIMAL_SIGN": 1 if sign == "." else 2}, tr("“{text}” is {value}", text=text, value=f"{value:g}"))


def numbers_in(layer: InputLayer, name: str) -> Floats:
    """NaN where a cell is empty, or the field is missing."""
    index = layer.find(name) if name else None
    return np.full(len(layer), np.nan) if index is None else numbers_of(layer, layer.column(index), name)
