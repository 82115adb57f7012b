"""Numbers as people type them. The decimal sign is decided for a whole column, never cell by cell."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

_BLANKS = {"", "null", "na", "n/a", "#n/a", "nan", "none", "\\n"}
_SIGNS = str.maketrans({"\u2212": "-", "\u2019": " ", "'": " ", "\u200b": None, "\ufeff": None, "．": ".", "，": ","})


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+|[1-9]\d{{0,2}}(?: \d{{3}})+)"
    return re.compile(rf"[+-]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?")


_POINT, _COMMA = _pattern(".", ","), _pattern(",", ".")


@dataclass
class Numbers:
    """A column's `values`, NaN where blank, and the rows that are no numbers or could be read in two ways."""

    values: list[float]
    unreadable: list[int] = field(default_factory=list)
    ambiguous: list[int] = field(default_factory=list)


def is_blank(cell: Any) -> bool:
    """NULL, NaN, or one of their spellings."""
    return cell is None or cell != cell or (isinstance(cell, str) and cell.strip().casefold() in _BLANKS)


def read_numbers(cells: Sequence[Any], comma_decimals: bool = False) -> Numbers:
    """Read a column. `comma_decimals` tells that its file writes other numbers with a decimal comma.

    A column of only "1,234" is ambiguous. One of only "1.234" is how programs write, and is read so, unless the file
    uses decimal commas.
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
    commas = len(by_comma) > len(by_point)
    for text, (point, comma) in readings.items():
        value = comma if commas else point
        if value is None:
            numbers.unreadable += texts[text]
            continue
        if point != comma and not by_point and not by_comma and ("," in text or comma_decimals):
            if comma_decimals and "," in text and comma is not None:
                value = comma
            else:
                numbers.ambiguous += texts[text]
        for row in texts[text]:
            numbers.values[row] = value
    numbers.unreadable = sorted(
        {*numbers.unreadable, *(row for row, value in enumerate(numbers.values) if math.isinf(value))}
    )
    numbers.ambiguous.sort()
    return numbers


def has_decimal_comma(text: str) -> bool:
    """Whether `text` is a number that only a decimal comma explains."""
    if "," not in text:
        return False
    point, comma = _readings(text)
    return point is None and comma is not None


def _readings(text: str) -> tuple[float | None, float | None]:
    """The value with a decimal point, and with a decimal comma."""
    text = " ".join(text.translate(_SIGNS).split())
    bare = text.replace(" ", "")
    return (
        float(bare.replace(",", "")) if _POINT.fullmatch(text) else None,
        float(bare.replace(".", "").replace(",", ".")) if _COMMA.fullmatch(text) else None,
    )
