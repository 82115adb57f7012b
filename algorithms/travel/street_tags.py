"""A street layer's OpenStreetMap tags, wherever it keeps them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ... import compat
from ...engine.arrays import Ints
from ...layers import tags
from ...layers.input_layer import InputLayer
from . import osm
from .osm_values import spelled

_KEYS = frozenset((*osm.KEYS, "layer"))
_PACKED_KEYS = _KEYS | frozenset(osm.PACKED_TAGS)
_CLASS_COLUMNS = ("highway", "fclass")
# These tags take a road class as their value, and are none.
_LOOKALIKES = {*_KEYS, "construction", "proposed", "footway", "abandoned", "disused", "name"} - {"highway"}
_VAGUE = {"unknown", "road", "no", "service"}
_CLASSED_SHARE = 0.5  # of a column's filled cells, to be taken for road classes

Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class StreetTags:
    """Each distinct set of tags, and each line's row among them.

    Attributes:
        class_field: where the road classes were found; "" if nowhere.
        foreign: whether that column has another name than OpenStreetMap's, and so may hold classes of its own too.
    """

    kinds: list[osm.Tags]
    kind: Ints
    class_field: str
    foreign: bool

    def each(self, read: Callable[[osm.Tags], Value]) -> list[Value]:
        """`read` for every line; it is called once for lines that are tagged alike."""
        values = [read(kind) for kind in self.kinds]
        return [values[kind] for kind in self.kind.tolist()]


def read_tags(layer: InputLayer) -> StreetTags:
    """From columns, from `other_tags`, and from whichever column holds the road classes."""
    columns: dict[int, str] = {}
    for key in (*osm.KEYS[1:], "layer"):
        if (index := layer.find(key, key.replace(":", "_"))) is not None:
            columns.setdefault(index, key)  # a name that was cut short belongs to the plainest key
    class_field, foreign = "", False
    if (index := _class_column(layer)) is not None:
        columns[index], class_field = "highway", layer.fields[index].name()
        foreign = class_field.lower() not in _CLASS_COLUMNS
    cells = [
        [(key, text) if text else None for text in _spelled(layer.column(index))] for index, key in columns.items()
    ]
    packed = layer.find(*tags.COLUMNS)
    kinds: dict[tuple[tuple[str, str], ...], int] = {}
    kind = []
    for more, *pairs in zip(layer.packed_tags(), *cells):
        wanted = ((key, spelled(value)) for key, value in more.items() if key in _PACKED_KEYS)
        kind.append(kinds.setdefault((*wanted, *filter(None, pairs)), len(kinds)))
    # "none" is a speed limit, and elsewhere how Python writes a blank.
    found = [{key: text for key, text in kind if text and (text != "none" or "speed" in key)} for kind in kinds]
    if packed is not None and not class_field and any("highway" in kind for kind in found):
        class_field = layer.fields[packed].name()
    return StreetTags(found, np.array(kind, int), class_field, foreign)


def _spelled(cells: list[Any]) -> list[str]:
    if any(isinstance(cell, (list, dict)) for cell in cells):
        return list(map(spelled, cells))
    known = {cell: spelled(cell) for cell in set(cells)}
    return [known[cell] for cell in cells]


def _class_column(layer: InputLayer) -> int | None:
    def counted(index: int) -> tuple[int, int]:
        """The lines with a known class, and with any."""
        counts = Counter(filter(None, _spelled(layer.column(index))))
        roads = {text: osm.classes({"highway": text}) for text in counts}
        known = [text for text in counts if roads[text] and osm.CLASSES.issuperset(roads[text])]
        telling = layer.fields[index].name().lower() in _CLASS_COLUMNS or not _VAGUE.issuperset(known)
        return sum(counts[text] for text in known) * telling, sum(counts.values())

    for name in _CLASS_COLUMNS:
        if (index := layer.find(name)) is not None and counted(index)[0]:
            return index
    found = {}
    for index, field in enumerate(layer.fields):
        if field.type() == compat.TEXT and field.name().lower() not in _LOOKALIKES:
            known, filled = counted(index)
            if known and known >= _CLASSED_SHARE * filled:
                found[index] = known
    return max(found, key=found.__getitem__, default=None)
