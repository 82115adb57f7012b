"""What each collection point accepts, as cities record it: in lists, in a tick for each, or in OpenStreetMap's tags."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from typing import Any

import numpy as np

from ... import compat
from ...bridge.cures import Cure
from ...engine.arrays import Mask
from ...layers import tags, ticks
from ...layers.input_layer import InputLayer
from ...layers.numbers import is_blank
from ...layers.ticks import is_not_stated, meaning_of, word_of, words_in, yes_or_no
from .material_lists import has_exception, is_kin, items_of, name_of, parts_of, taken_by

_OSM = "recycling:"
_OSM_COLUMN = re.compile(r"recycling[:_](?!type$)", re.IGNORECASE)
_USUAL_FIELDS = ("materials", "material", "streams", "stream", "fractions", "fraction", "waste_types", "waste_type")


def listing(names: list[str]) -> str:
    return ("; " if any("," in name for name in names) else ", ").join(names)


@dataclass(frozen=True, eq=False)
class MaterialField:
    """A field of lists.

    Attributes:
        takes: each row's materials.
        known: all the materials that it names, if only to say no to them.
        answered: the rows that say anything about materials.
    """

    index: int
    cells: list[Any]
    takes: list[list[str]]
    known: set[str]
    answered: list[bool]

    @cached_property
    def _kinds(self) -> set[type]:
        return set(map(type, self.cells))

    def cell_for(self, names: Sequence[str], first: Any = None) -> Any:
        """A cell that says that a site takes these materials. `first` is that of the site's first row."""
        return list(names) if list in self._kinds else ";".join(names)


class _Ticks(MaterialField):
    def cell_for(self, names: Sequence[str], first: Any = None) -> Any:
        if not self.known & set(names):
            return first
        return next((cell for cell, taken in zip(self.cells, self.takes) if taken), "1")


@dataclass(frozen=True, eq=False)
class _Tags(MaterialField):
    prefix: str

    def cell_for(self, names: Sequence[str], first: Any = None) -> Any:
        found = {**tags.unpacked(first), **{self.prefix + name.replace(" ", "_"): "yes" for name in names}}
        return found if dict in self._kinds else json.dumps(found, ensure_ascii=False)


@dataclass(frozen=True, eq=False)
class Materials:
    """`accepts` has the rows that take each known material, and `asked` the materials that MATERIAL names."""

    fields: list[MaterialField]
    accepts: dict[str, Mask]
    asked: list[str]

    @property
    def title(self) -> str:
        """What was asked for, less those that are a kind of another."""
        first = [name for name in self.asked if not any(name != other and is_kin(name, other) for other in self.asked)]
        return " / ".join(first or self.asked)

    @property
    def wanted(self) -> list[str]:
        """What was asked for, with its kinds."""
        return self.kinds_of(self.asked)

    @property
    def unsaid(self) -> Mask:
        """The rows with no material on record. A row that says no to each material has been filled in."""
        return np.asarray(~np.any([field.answered for field in self.fields], axis=0))

    def kinds_of(self, names: Sequence[str]) -> list[str]:
        """The known materials that count as one of these."""
        kinds = (kind for name in names for kind in sorted(self.accepts, key=name.__ne__) if is_kin(kind, name))
        return list(dict.fromkeys(kinds))

    def taking(self, names: Sequence[str]) -> Mask:
        """The rows that take any of these known materials."""
        none = np.zeros(len(self.fields[0].cells) if self.fields else 0, bool)
        return np.asarray(np.any([none, *(self.accepts[name] for name in names)], axis=0))


def fields_for(layer: InputLayer, names: Collection[str]) -> list[str]:
    """Where MATERIALS is empty: a field that is called like it, OpenStreetMap's tags, or one for each of `names`."""
    titles = layer.fields.names()
    if (index := layer.find(*_USUAL_FIELDS)) is not None:
        return [titles[index]]
    keys = [*titles, *(key for row in layer.packed_tags() for key in row)]
    if any(map(_OSM_COLUMN.match, keys)):
        return [f"{_OSM}*"]
    return [title for title in titles if any(is_kin(name_of(title), name) for name in names)]


def ask_for_fields(layer: InputLayer, parameter: str) -> Exception:
    """The error where `parameter` needs materials, and no field is known to have them."""
    texts = [field.name() for field in layer.fields if field.type() == compat.TEXT]
    return layer.error(
        "{parameter} needs to know what each site takes. Set MATERIALS to the fields that record it, or add a field "
        "“materials” with words such as “glass;paper”.",
        *(Cure({"MATERIALS": name}) for name in texts),
        parameter=parameter,
    )


def read(layer: InputLayer, names: list[str], wanted: str, yes: str) -> Materials:
    if wanted and not (names := names or fields_for(layer, items_of(wanted))):
        raise ask_for_fields(layer, "MATERIAL")
    indices, yes_words = _indices(layer, names), words_in(yes)
    fields = {index: tagged for index in indices if (tagged := _of_osm(layer, index, yes_words | {"only"}))}
    others = {index: name_of(layer.fields[index].name()) for index in indices if index not in fields}
    asked = {part for item in items_of(wanted) for part in (item, *parts_of(item))}
    asked_fields = {index for index, name in others.items() if name in asked}
    unnamed = [index for index in others if not asked & set(map(word_of, layer.column(index)))]
    ticked = ticks.read(layer, unnamed, yes_words, asked_fields)
    for index, name in others.items():
        if index in ticked:
            cells = layer.column(index)
            # An empty field may be one for lists.
            known = {name} if name in asked or not all(map(is_blank, cells)) else set()
            takes = [[name] if tick else [] for tick in ticked[index]]
            fields[index] = _Ticks(index, cells, takes, known, _filled(cells))
        else:
            fields[index] = _of_lists(layer, index)

    accepts = {name: np.zeros(len(layer), bool) for name in sorted(set().union(*(f.known for f in fields.values())))}
    for field in fields.values():
        for row, taken in enumerate(field.takes):
            for name in taken:
                accepts[name][row] = True
    return Materials(list(fields.values()), accepts, _wanted(layer, list(accepts), wanted) if wanted else [])


def _indices(layer: InputLayer, names: list[str]) -> list[int]:
    """ "recycling:*" stands for all of OpenStreetMap's columns, and for its packed tags."""
    indices = []
    for name in names:
        found = []
        if name.casefold() == f"{_OSM}*":
            titles = enumerate(layer.fields.names())
            found = [index for index, title in titles if _OSM_COLUMN.match(title)]
            found += [] if (packed := layer.find(*tags.COLUMNS)) is None else [packed]
        indices += found or [layer.index(name, "MATERIALS")]
    return list(dict.fromkeys(indices))


def _of_osm(layer: InputLayer, index: int, yes_words: set[str]) -> MaterialField | None:
    """A column of packed tags, or one that is named after a tag; None for any other."""
    title, cells = layer.fields[index].name().casefold(), layer.column(index)
    single = title.startswith(_OSM)
    rows = [{title: cell} if single else tags.unpacked(cell) for cell in cells]
    if not any(rows):
        return None
    # A map with keys of its own, such as {"glass": true}, holds nothing but materials.
    prefixed = title in tags.COLUMNS or any(key.startswith((_OSM, "amenity")) for row in rows for key in row)
    said = [
        {
            name_of(key): meaning_of(word_of(value), yes_words)
            for key, value in row.items()
            if key.startswith(_OSM) or not prefixed
        }
        for row in rows
    ]
    if unclear := [row for row, tags in enumerate(said) if None in tags.values()]:
        layer.caveat(
            "“{field}” says neither yes nor no to “{name}” or another material in {features}. That counts as no.",
            field=layer.fields[index].name(),
            name=next(name for name, meaning in said[unclear[0]].items() if meaning is None),
            features=layer.some(unclear),
        )
    takes = [[name for name, meaning in tags.items() if meaning] for tags in said]
    if single:
        return _Ticks(index, cells, takes, set().union(*said), _filled(cells))
    return _Tags(index, cells, takes, set().union(*said), list(map(bool, said)), _OSM if prefixed else "")


def _of_lists(layer: InputLayer, index: int) -> MaterialField:
    cells = layer.column(index)
    takes = []
    for cell in cells:
        names = [] if is_not_stated(cell) else taken_by(cell)
        takes.append([name for name in names if (name.isalnum() and len(name) == 1) or yes_or_no(name) is None])
    if rows := [row for row, names in enumerate(takes) if any(map(has_exception, names))]:
        raise layer.error(
            "“{field}” says what is not taken in {features}, such as “{text}”. List only what is taken there.",
            field=layer.fields[index].name(),
            features=layer.some(rows),
            text=str(cells[rows[0]]),
        )
    return MaterialField(index, cells, takes, {name for names in takes for name in names}, _filled(cells))


def _filled(cells: list[Any]) -> list[bool]:
    return [not (is_blank(cell) or is_not_stated(cell)) for cell in cells]


def _wanted(layer: InputLayer, known: list[str], text: str) -> list[str]:
    """The materials that `text` lists, or an error that lists those there are."""
    if not known:
        raise layer.error(
            "MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them."
        )
    names = [part for item in items_of(text) for part in ([item] if item in known else parts_of(item))]
    for name in names:
        if not any(is_kin(kind, name) for kind in known):
            raise layer.error(
                "no point accepts “{name}”. The materials here are: {present}.",
                *(Cure({"MATERIAL": near}) for near in get_close_matches(name, known)),
                name=name,
                present=listing(known),
            )
    return list(dict.fromkeys(names))
