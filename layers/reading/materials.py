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
from qgis.core import QgsProcessingFeedback

from ... import compat
from ...bridge.cures import Cure
from ...bridge.listening import caveat
from ...engine.arrays import Mask
from ...i18n import tr
from . import tags
from .input_layer import InputLayer
from .material_lists import Lists, is_kin, items_of, joined_in, name_of, parts_of
from .numbers import is_blank
from .ticks import TickFields, is_not_stated, meaning_of, says_yes, word_of, words_in

_OSM = "recycling:"
_OSM_COLUMN = re.compile(r"recycling[:_](?!type$)", re.IGNORECASE)
_USUAL_FIELDS = ("materials", "material", "streams", "stream", "fractions", "fraction", "waste_types", "waste_type")


def listing(names: list[str]) -> str:
    """Materials in a sentence."""
    return ("; " if any("," in name for name in names) else ", ").join(names)


@dataclass(frozen=True, eq=False)
class Field:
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


class _Ticks(Field):
    def cell_for(self, names: Sequence[str], first: Any = None) -> Any:
        if not self.known & set(names):
            return first
        return next((cell for cell, own in zip(self.cells, self.takes) if own), "1")


@dataclass(frozen=True, eq=False)
class _Tags(Field):
    prefix: str

    def cell_for(self, names: Sequence[str], first: Any = None) -> Any:
        found = {**tags.unpacked(first), **{self.prefix + name.replace(" ", "_"): "yes" for name in names}}
        return found if dict in self._kinds else json.dumps(found, ensure_ascii=False)


@dataclass(frozen=True, eq=False)
class Materials:
    """`accepts` has the rows that take each known material, and `asked` the materials that MATERIAL names."""

    fields: list[Field]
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

    def kinds_of(self, names: Sequence[str]) -> list[str]:
        """The known materials that count as one of these."""
        kinds = (own for name in names for own in sorted(self.accepts, key=name.__ne__) if is_kin(own, name))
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
    packed = layer.find(*tags.COLUMNS)
    keys = [*titles, *(key for cell in ([] if packed is None else layer.column(packed)) for key in tags.unpacked(cell))]
    if any(map(_OSM_COLUMN.match, keys)):
        return [f"{_OSM}*"]
    return [title for title in titles if any(is_kin(name_of(title), name) for name in names)]


def ask_for_fields(layer: InputLayer, parameter: str) -> Exception:
    """The error where `parameter` needs materials, and no field is known to have them."""
    texts = [field.name() for field in layer.fields if field.type() == compat.TEXT]
    told = tr(
        "{parameter} needs to know what each site takes. Set MATERIALS to the fields that record it, or add a field "
        "“materials” with words such as “glass;paper”.",
        parameter=parameter,
    )
    return layer.error(told, *(Cure({"MATERIALS": name}) for name in texts))


def read(layer: InputLayer, names: list[str], wanted: str, yes: str, feedback: QgsProcessingFeedback) -> Materials:
    """From the values of MATERIALS, MATERIAL and YES_WORDS."""
    if wanted and not (names := names or fields_for(layer, items_of(wanted))):
        raise ask_for_fields(layer, "MATERIAL")
    indices, yes_words = _indices(layer, names), words_in(yes)
    fields = {index: own for index in indices if (own := _of_osm(layer, index, yes_words | {"only"}, feedback))}
    others = {index: name_of(layer.fields[index].name()) for index in indices if index not in fields}
    asked = {part for item in items_of(wanted) for part in (item, *parts_of(item))}
    asked_fields = {index for index, name in others.items() if name in asked}
    asked_fields -= {index for index in asked_fields if word_of(others[index]) in map(word_of, layer.column(index))}
    ticked = TickFields(layer, list(others), yes_words, set(map(word_of, asked)), asked_fields).read(feedback)
    for index, name in others.items():
        if index in ticked:
            cells = layer.column(index)
            known = (
                {name} if name in asked or not all(map(is_blank, cells)) else set()
            )  # an empty field may be one for lists
            fields[index] = _Ticks(index, cells, [[name] * tick for tick in ticked[index]], known, _filled(cells))
        else:
            fields[index] = _of_lists(layer, index, wanted, yes_words, feedback)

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


def _of_osm(layer: InputLayer, index: int, yes_words: set[str], feedback: QgsProcessingFeedback) -> Field | None:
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
    if unclear := [row for row, own in enumerate(said) if None in own.values()]:
        caveat(
            feedback,
            layer.says(
                tr(
                    "“{field}” says neither yes nor no to “{name}” or another material in {features}, which counts "
                    "as no.",
                    field=layer.fields[index].name(),
                    name=next(name for name, meaning in said[unclear[0]].items() if meaning is None),
                    features=layer.some(unclear),
                )
            ),
        )
    takes = [[name for name, meaning in own.items() if meaning] for own in said]
    if single:
        return _Ticks(index, cells, takes, set().union(*said), _filled(cells))
    return _Tags(index, cells, takes, set().union(*said), list(map(bool, said)), _OSM * prefixed)


def _of_lists(
    layer: InputLayer, index: int, wanted: str, yes_words: set[str], feedback: QgsProcessingFeedback
) -> Field:
    cells = layer.column(index)
    asked, rows = items_of(wanted), list(map(items_of, cells))
    distinct = {row: [item for item in row if item in asked or not is_not_stated(item)] for row in set(rows)}
    lists = Lists(distinct.values(), wanted)
    said = {row: lists.read(items) for row, items in distinct.items()}
    known = {name for own in said.values() for name in own.takes}
    yeses = {name for name in known if says_yes(word_of(name), yes_words)}
    known -= yeses | {name for name in known if meaning_of(word_of(name), ()) is False and not _is_code(name, wanted)}
    if vague := [row for row, items in enumerate(rows) if yeses.intersection(said[items].takes)]:
        caveat(
            feedback,
            layer.says(
                tr(
                    "“{field}” lists materials, but has “{words}” in {features}. That names none, and is passed over.",
                    field=layer.fields[index].name(),
                    words=sorted(yeses),
                    features=layer.some(vague),
                )
            ),
        )
    if refusing := [row for row, items in enumerate(rows) if said[items].refuses]:
        told = tr(
            "“{field}” also says what is not taken, in {features}. “{text}” is read as not taking: {names}.",
            field=layer.fields[index].name(),
            features=layer.some(refusing),
            text="; ".join(rows[refusing[0]]),
            names=listing(said[rows[refusing[0]]].refuses),
        )
        feedback.pushInfo(layer.says(told))
    known |= {name for own in said.values() for name in own.refuses}
    takes = {row: own.among(known) for row, own in said.items()}
    return Field(index, cells, [takes[row] for row in rows], known, _filled(cells))


def _filled(cells: list[Any]) -> list[bool]:
    return [not (is_blank(cell) or is_not_stated(cell)) for cell in cells]


def _is_code(name: str, wanted: str) -> bool:
    return len(name) == 1 and name in items_of(wanted)


def _wanted(layer: InputLayer, known: list[str], text: str) -> list[str]:
    """The materials that `text` lists, each by the longest name that fits; or an error that lists those there are."""
    if not known:
        raise layer.error(
            tr("MATERIAL is given, but no point has a material. Set MATERIALS to the fields that record them.")
        )
    broad = [part for item in items_of(text) for part in parts_of(item) if any(is_kin(name, part) for name in known)]
    if name_of(text) in known:
        return [name_of(text)]
    by_parts: dict[tuple[str, ...], str] = {(" ".join(parts_of(name)),): name for name in known}
    by_parts.update({parts_of(name): name for name in (*broad, *known)})
    found = []
    for parts in list(map(parts_of, items_of(text))) or [(text,)]:
        while parts:
            size = next((size for size in range(len(parts), 0, -1) if parts[:size] in by_parts), 0)
            if not size and len(joined := joined_in(parts[0])) > 1 and set(joined) <= set(known):
                parts = joined + parts[1:]
                continue
            if not size:
                raise layer.error(
                    tr(
                        "no point accepts “{name}”. The materials here are: {present}.",
                        name=parts[0],
                        present=listing(known),
                    ),
                    *(Cure({"MATERIAL": name}) for name in get_close_matches(parts[0], known)),
                )
            found.append(by_parts[parts[:size]])
            parts = parts[size:]
    return list(dict.fromkeys(found))
