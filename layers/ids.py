"""Features' ids, and how ids that were written differently are matched."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, ClassVar, Union

import numpy as np

from ..engine.arrays import Ints, Mask
from ..engine.messages import Note
from .input_layer import InputLayer

Id = Union[int, str]
DEMAND_ID, SITE_ID = "demand_id", "site_id"  # the id fields of our own outputs
FEATURE_IDS = "$id"  # in place of an id field
_NUMBER = re.compile(r"[+-]?\d+(?:[.,]\d+)?")


def as_text(value: Any) -> str:
    """An id as it would be typed: 7.0 is "7"."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).replace("\u200b", "").strip()


def read_ids(layer: InputLayer, field: str, parameter: str, site_of: Ints | None = None) -> list[Id]:
    """The values of `field`, all whole numbers or all text, checked to be present and unique; else the feature ids.

    Rows that `site_of` puts in one site may share an id.
    """
    if field in ("", FEATURE_IDS):
        return list(layer.fids)
    cells = layer.column(layer.index(field, parameter))
    whole = all(isinstance(cell, int) or (isinstance(cell, float) and cell.is_integer()) for cell in cells)
    ids: list[Id] = [int(cell) if whole else as_text(cell) for cell in cells]
    layer.refuse(
        [value == "" for value in ids],
        "the id field “{field}” is empty in {features}. Fill them in, or leave {parameter} empty.",
        field=field,
        parameter=parameter,
    )
    if len(set(ids)) < len(ids):
        owners = range(len(ids)) if site_of is None else site_of.tolist()
        first = dict(zip(reversed(ids), reversed(owners)))
        if shared := list(dict.fromkeys(value for value, owner in zip(ids, owners) if first[value] != owner)):
            fault = Note(
                "the id field “{field}” has duplicate values ({values}). "
                "Choose a field that is unique, or leave {parameter} empty to use the feature ids.",
                field=field,
                values=shared,
                parameter=parameter,
            )
            merging = Note("If such rows are one site, raise MERGE_WITHIN to join them.")
            raise layer.error(fault if site_of is None else fault.then(merging))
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


@dataclass(frozen=True, eq=False)
class Names:
    """The ids that a table may use, and the place that each stands for.

    A place may have several. Those in `lent` are another place's, and serve only where a table has none of its own.
    """

    LEFT_OUT: ClassVar[int] = -3  # the id is known, but its place is no part of this run

    ids: list[Id]
    place: Ints
    lent: tuple[int, ...] = ()

    def plus(self, ids: Sequence[Id], places: Ints, lent: Mask | bool = False) -> Names:
        """With those further ids that are not taken."""
        taken = set(map(str, self.ids))
        found = {_loosely(str(value)): place for value, place in zip(self.ids, self.place.tolist())}
        rows = []
        for row, (value, place) in enumerate(zip(map(str, ids), places.tolist())):
            if value not in taken and found.get(key := _loosely(value)) != place:
                taken.add(value)
                found[key] = place
                rows.append(row)
        borrowed = len(self.ids) + np.flatnonzero(np.broadcast_to(lent, len(ids))[rows])
        return Names(
            [*self.ids, *(ids[row] for row in rows)],
            np.append(self.place, places[rows]),
            (*self.lent, *borrowed.tolist()),
        )

    def find(self, cells: Sequence[Any]) -> Ints:
        """The place of each cell's id; or LEFT_OUT, or what `Matcher` gives for an id that it cannot find."""
        rows = np.array(Matcher(self.ids).rows(cells), int)
        place = np.where(rows < 0, rows, self.place[np.maximum(rows, 0)])
        lent = np.isin(rows, self.lent)
        place[lent & np.isin(place, place[~lent])] = self.LEFT_OUT
        return place

    @classmethod
    def knows(cls, found: Ints) -> Mask:
        """Which of the results of `find` are known ids."""
        return np.asarray((found >= 0) | (found == cls.LEFT_OUT))


def _loosely(text: str) -> Any:
    if _NUMBER.fullmatch(text):
        return Decimal(text.replace(",", "."))
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())
