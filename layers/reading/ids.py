"""Features' ids, and how ids that were written differently are matched."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Union

from ...i18n import tr
from .input_layer import InputLayer

Id = Union[int, str]
_NUMBER = re.compile(r"[+-]?\d+(?:[.,]\d+)?")


def as_text(value: Any) -> str:
    """An id as it would be typed: 7.0 is "7"."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).replace("\u200b", "").strip()


def read_ids(layer: InputLayer, field: str, parameter: str) -> list[Id]:
    """The values of `field`, all whole numbers or all text, checked to be present and unique; else the feature ids."""
    if not field:
        return list(layer.fids)
    cells = layer.column(layer.index(field, parameter))
    whole = all(isinstance(cell, int) or (isinstance(cell, float) and cell.is_integer()) for cell in cells)
    ids: list[Id] = [int(cell) if whole else as_text(cell) for cell in cells]
    if blank := [row for row, value in enumerate(ids) if value == ""]:
        raise layer.error(
            tr(
                "the id field “{field}” is empty in {features}. Fill them in, or leave {parameter} empty.",
                field=field,
                features=layer.some(blank),
                parameter=parameter,
            )
        )
    if len(set(ids)) < len(ids):
        first = {value: row for row, value in reversed(list(enumerate(ids)))}
        raise layer.error(
            tr(
                "the id field “{field}” has duplicate values ({values}). "
                "Choose a field that is unique, or leave {parameter} empty to use the feature ids.",
                field=field,
                values=list(dict.fromkeys(value for row, value in enumerate(ids) if first[value] != row)),
                parameter=parameter,
            )
        )
    return ids


class Matcher:
    """Finds ids by their exact text, or else by value: 7, 7.0, "7" and "007" agree, and so do "a1" and "A1"."""

    MISSING, AMBIGUOUS = -1, -2

    def __init__(self, ids: Sequence[Id]) -> None:
        self._exact = {str(value): row for row, value in enumerate(ids)}
        self._loose: dict[Any, int] = {}
        for text, row in self._exact.items():
            key = _loosely(text)
            self._loose[key] = self.AMBIGUOUS if key in self._loose else row

    def rows(self, cells: Sequence[Any]) -> list[int]:
        """The row of each cell's id, or MISSING, or AMBIGUOUS where it could mean several."""
        known = {cell: self._row(cell) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def _row(self, cell: Any) -> int:
        text = as_text(cell)
        loose = self._loose.get(_loosely(text), self.MISSING)
        # A number has lost its spelling, so 7 cannot choose between "7" and "007".
        return self._exact.get(text, loose) if isinstance(cell, str) else loose


def _loosely(text: str) -> Any:
    return (
        Decimal(text.replace(",", "."))
        if _NUMBER.fullmatch(text)
        else " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    )
