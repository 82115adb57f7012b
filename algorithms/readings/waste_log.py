"""A log as it comes, long or wide, made into one list of readings."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints
from ...engine.records.readings import DISTANCE, PER_CENT, WEIGHED
from ...layers import name_fields, units
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer, plain_name
from ...layers.number_columns import numbers_of, read_column
from ...layers.numbers import is_blank, read_numbers
from ..run import Run

_GLANCE = 200  # cells that tell what a column holds
_DATE = re.compile(r"\d[./-]\s?\d{1,2}[./-]\s?\d|\d\W{0,2}[^\W\d]{3,}\W.*\d\d|[^\W\d]{3,}\W+\d+\w*\W+\d{4}|\d年")
_CLOCK = re.compile(r"(?i)\d{1,2}:\d\d(:\d\d)?\s*([ap]m)?")
_TIME = re.compile(r"date|time|datum|zeit|fecha|tanggal|waktu|^(day|tag|hari|d[ií]a|ts)$|_at$")
_SITES = (
    "site(_?(id|no|code|name))?|standort|sitio|lokasi|tps",
    "(container|bin|skip|sensor|device|location|beh[aä]lter|contenedor)(_?(id|no|nr|code|name))?",
    "id|name|code|address",
)
_STREAM = ("stream", "material", "fraction", "fraktion", "waste_type")
_KINDS = {
    WEIGHED: re.compile(r"(^|[\W_])(kg|t|tonnes|lbs?)($|[\W_])|weigh|gewicht|peso|berat|netto"),
    PER_CENT: re.compile(r"%|per_?cent|pct|prozent|fill|full|f[üu]e?ll|llenado"),
    DISTANCE: re.compile(r"(^|[\W_])[cm]m($|[\W_])|distan|abstand|jarak"),
}


@dataclass(frozen=True, eq=False)
class WasteLog:
    """Each reading has its place among the `sites`, which are ids with streams, and its place among the `times`.

    `kind` is what the title of the values' column tells. `unreadable` counts the values that were no numbers.
    """

    sites: list[tuple[str, str]]
    times: list[str]
    site: Ints
    time: Ints
    value: Floats
    kind: int | None
    unreadable: int


def read(run: Run, layer: InputLayer) -> WasteLog:
    """A wide log has a column for each site, or a column for each date."""
    names, plain = layer.fields.names(), list(map(plain_name, layer.fields.names()))
    given = {
        name: layer.index(run.text(name), name) if run.has(name) else None
        for name in ("SITE_FIELD", "TIME_FIELD", "VALUE_FIELD", "STREAM_FIELD")
    }
    site, time, value, stream = given.values()
    dated = [index for index, name in enumerate(names) if _DATE.search(name)] if time is None and value is None else []
    free = [index for index in range(len(names)) if index not in (*given.values(), *dated) and plain[index] != "fid"]
    glance = layer.only(list(range(0, len(layer), 1 + len(layer) // _GLANCE)))
    cells = [[_written(cell) for cell in glance.column(index) if not is_blank(cell)] for index in range(len(names))]

    def mostly(index: int, pattern: re.Pattern[str]) -> bool:
        return 2 * sum(bool(pattern.search(cell)) for cell in cells[index]) > len(cells[index])

    def take(*choices: Any) -> int | None:
        index = next((index for own in choices for index in own if index in free), None)
        return None if index is None else free.pop(free.index(index))

    clock = take(index for index in free if cells[index] and all(map(_CLOCK.fullmatch, cells[index])))
    if time is None and len(dated) < 2:
        by_name = [index for index in free if _TIME.search(plain[index])]
        time = take((index for index in (*by_name, *free) if mostly(index, _DATE)), by_name)
        if time is None:
            raise layer.error("no column holds dates. Set TIME_FIELD to one of: {fields}.", fields=layer.choices())
    stream = take([layer.find(*_STREAM)]) if stream is None else stream
    numeric = [index for index in free if 2 * len(read_numbers(_bare(cells[index])).unreadable) < len(cells[index])]
    if site is None:
        named = ([index for index in free if re.fullmatch(words, plain[index])] for words in _SITES)
        has_repeats = time is None or len(set(map(_written, layer.column(time)))) < len(layer) or len(numeric) < 2
        site = take(*named, [index for index in free if has_repeats and cells[index] and index not in numeric])
    if site is None:  # a wide log may have sites without readings
        numeric = [index for index in free if index in numeric or not cells[index]]
    columns = dated if time is None else [value] if value is not None else [one for one in numeric if one in free]
    if time is not None and site is not None and len(columns) > 1:
        telling = [index for index in columns if any(words.search(plain[index]) for words in _KINDS.values())]
        columns = telling if len(telling) == 1 else columns
    if not columns or (len(columns) > 1 and time is not None and site is not None):
        raise layer.error(
            "it is not clear which column holds the readings. Set VALUE_FIELD to one of: {fields}.",
            *(Cure({"VALUE_FIELD": names[index]}) for index in columns),
            fields=[names[index] for index in columns] or layer.choices(),
        )
    if site is None and time is None:
        raise layer.error("no column names the sites. Set SITE_FIELD to one of: {fields}.", fields=layer.choices())
    return _listed(layer, site, stream, [index for index in (time, clock) if index is not None], columns)


def _listed(layer: InputLayer, site: int | None, stream: int | None, time: list[int], columns: list[int]) -> WasteLog:
    """Where there is no column for the `site` or the `time`, that is the title of each of the value `columns`."""
    site_numbers, time_numbers, parts, unreadable = dict[tuple[str, str], int](), dict[str, int](), [], 0
    ids, streams = (_spelt_alike(name_fields.words_in(layer, index)) for index in (site, stream))
    times = list(map(" ".join, zip(*(map(_written, layer.column(index)) for index in time))))
    for index in columns:
        title, cells = layer.fields[index].name(), layer.column(index)
        if site is None and stream is None:
            site_numbers[title, ""] = len(site_numbers)
        values, faults = _numbers(layer, cells, title)
        rows = [row for row in np.flatnonzero(np.isfinite(values)).tolist() if site is None or ids[row]]
        unreadable += faults + int(np.isfinite(values).sum()) - len(rows)
        keys = ((title if site is None else ids[row], streams[row]) for row in rows)
        of_site = [site_numbers.setdefault(key, len(site_numbers)) for key in keys]
        of_time = [time_numbers.setdefault(times[row] if time else title, len(time_numbers)) for row in rows]
        parts.append(np.array([of_site, of_time, values[rows]]))
    of_sites, of_times, values = np.hstack(parts)
    title = plain_name(layer.fields[columns[0]].name()) if len(columns) == 1 else ""
    kind = next((kind for kind in reversed(_KINDS) if _KINDS[kind].search(title)), None)
    if unreadable > len(values) or not len(values):
        raise layer.error("most of its readings are no numbers, or have no site. Check VALUE_FIELD and SITE_FIELD.")
    return WasteLog(
        list(site_numbers), list(time_numbers), of_sites.astype(int), of_times.astype(int), values, kind, unreadable
    )


def _spelt_alike(words: list[str]) -> list[str]:
    """Each as it is first written, whatever its letter case."""
    first: dict[str, str] = {}
    spelling = {word: first.setdefault(word.strip().casefold(), word.strip()) for word in dict.fromkeys(words)}
    return [spelling[word] for word in words]


def _numbers(layer: InputLayer, cells: list[Any], title: str) -> tuple[Floats, int]:
    """In kg, where the title or the cells name a unit of weight; and how many cells are no numbers."""
    usual, bare = units.size_named(title, units.KG), _bare(cells)
    size_of = {cell: units.split(cell, units.KG)[1] or usual for cell in set(cells)}
    size = np.array([size_of[cell] for cell in cells])
    for row in (faults := read_column(layer, bare, title).unreadable):
        bare[row] = None
    return numbers_of(layer, bare, title) * size, len(faults)


def _bare(cells: list[Any]) -> list[Any]:
    """Without their units."""
    bare = {
        cell: re.sub(r"(?i)(?<=\d)\s*(%|kg|t|[cm]m|lbs?)$", "", cell) for cell in set(cells) if isinstance(cell, str)
    }
    return [bare.get(cell, cell) for cell in cells]


def _written(cell: Any) -> str:
    return str(cell.toString(Qt.DateFormat.ISODate)) if isinstance(cell, (QDate, QDateTime, QTime)) else as_text(cell)
