"""Numbers as people type them. The decimal sign is decided for a whole column, never cell by cell."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.PyQt.QtCore import QLocale

_BLANKS = {"", "null", "na", "n/a", "#n/a", "nan", "none", "\\n"}
_SIGNS = str.maketrans({"\u2212": "-", "\u2019": " ", "'": " ", "\u200b": None, "\ufeff": None, "．": ".", "，": ","})
_POINT, _COMMA = QLocale("en_US"), QLocale("de_DE")


@dataclass
class Numbers:
    """A column's `values`, NaN where blank, and the rows that are no numbers or could be read in two ways.

    The column itself does not settle those that are `twofold`; nothing settles those that are `ambiguous`.
    """

    values: list[float]
    unreadable: list[int] = field(default_factory=list)
    ambiguous: list[int] = field(default_factory=list)
    twofold: list[int] = field(default_factory=list)


def is_blank(cell: Any) -> bool:
    """NULL, NaN, or one of their spellings."""
    return cell is None or cell != cell or (isinstance(cell, str) and cell.strip().casefold() in _BLANKS)


def read_numbers(cells: Sequence[Any], comma_decimals: bool = False, decimal: str = "") -> Numbers:
    """Read a column. `decimal` is its file's one decimal sign; `comma_decimals` tells that the file has some commas.

    They matter only where the column itself shows no sign. One of only "1,234" is then ambiguous. One of only "1.234"
    is how programs write, and is read so, unless there are decimal commas.
    """
    numbers = Numbers([math.nan] * len(cells))
    texts: dict[str, list[int]] = {}
    for row, cell in enumerate(cells):
        if isinstance(cell, (int, float)):
            numbers.values[row] = float(cell)
        elif cell is not None:
            texts.setdefault(str(cell), []).append(row)

    readings = {text: _readings(text) for text in texts if not is_blank(text)}
    by_point = [text for text, (point, comma) in readings.items() if comma is None and point is not None]
    by_comma = [text for text, (point, comma) in readings.items() if point is None and comma is not None]
    unshown = not by_point and not by_comma
    commas = decimal == "," if unshown else len(by_comma) > len(by_point)
    for text, (point, comma) in readings.items():
        value = comma if commas else point
        if value is None:
            numbers.unreadable += texts[text]
            continue
        if point != comma and unshown:
            numbers.twofold += texts[text]
            if not decimal and comma_decimals and "," in text and comma is not None:
                value = comma
            elif not decimal and ("," in text or comma_decimals):
                numbers.ambiguous += texts[text]
        for row in texts[text]:
            numbers.values[row] = value
    numbers.unreadable += [row for row, value in enumerate(numbers.values) if math.isinf(value)]
    numbers.unreadable.sort()
    numbers.ambiguous.sort()
    return numbers


def decimal_sign(cells: Iterable[Any]) -> str:
    """The decimal sign that a column of numbers shows; "" if it shows none, or is mostly something else."""
    readings = [_readings(cell) for cell in set(cells) if isinstance(cell, str) and not is_blank(cell)]
    kinds = Counter((point is not None, comma is not None) for point, comma in readings)
    points, commas = kinds[True, False], kinds[False, True]
    if points == commas or kinds[False, False] > max(points, commas):
        return ""
    return "." if points > commas else ","


def _readings(text: str) -> tuple[float | None, float | None]:
    """The value with a decimal point, and with a decimal comma."""
    text = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", text.translate(_SIGNS).strip())
    (point, by_point), (comma, by_comma) = _POINT.toDouble(text), _COMMA.toDouble(text)
    small = text.lstrip("+-")[:2]  # no number of thousands begins with 0
    return point if by_point and small != "0," else None, comma if by_comma and small != "0." else None
