"""The two tables of a container plan: the waste streams, and the types of container."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField

from ... import compat
from ...engine.arrays import Floats
from ...engine.containers import ContainerType, Stream
from ...i18n import tr
from ...layers.input_layer import InputLayer, fields_of
from ...layers.number_columns import numbers_of
from ...layers.numbers import is_blank
from ..places.material_lists import items_of, name_of, parts_of

_LEAST_KG_M3 = 2
STREAM_COLUMNS = ("stream", "kg_year", "kg_m3", "days", "reach", "share", "materials", "days_today")
TYPE_COLUMNS = ("type", "litres", "area_m2", "price", "years", "upkeep", "lift_cost", "streams")
_OPTIONAL = ("materials", "days_today", "streams")
_MAY_BE_0 = ("kg_year", "area_m2", "price", "upkeep", "lift_cost")
_MONEY = ("price", "upkeep", "lift_cost")
_ROW_END = " | "
LEAST_LITRES, MOST_LITRES = 20, 200_000
_LIMITS = {"litres": (LEAST_LITRES, MOST_LITRES), "share": (0, 1)}
_LEAST, _MOST = 0.001, 1e12  # in the other columns
_SPELLINGS = {"litres": "liters", "stream": "name", "type": "name"}
_FRACTIONS = ("0", "00", "5", "50", "25", "75", "33", "333", "67", "667")  # of a day, after a decimal comma

TYPICAL_STREAMS = (
    ("glass", "23", "300", "14 28", "200", "80 %", "glass; glass_bottles", ""),
    ("paper", "60", "100", "3.5 7 14", "200", "80 %", "paper; cardboard; newspaper; magazines; paper_packaging", ""),
    (
        *("packaging", "30", "30", "3.5 7 14", "200", "80 %"),
        *("packaging; plastic; plastic_packaging; plastic_bottles; cans; beverage_cartons", ""),
    ),
    ("organics", "60", "340", "3.5 7", "100", "80 %", "organics; organic; food_waste", ""),
    ("residual", "150", "110", "1 2 3.5 7", "100", "80 %", "residual; waste", ""),
)
STARTER_STREAMS = TYPICAL_STREAMS[:3]
STARTER_TYPES = (
    ("side-loaded", "3200", "3", "1120", "9", "60", "5", ""),
    ("wheeled", "1100", "1.6", "350", "8", "25", "3", ""),
    ("underground", "5000", "5", "7900", "15", "350", "9", ""),
)

Cells = Sequence[Sequence[str]]


def heads() -> dict[str, str]:
    return {
        "stream": tr("Stream"),
        "kg_year": tr("kg a person\nand year"),
        "kg_m3": tr("kg/m³"),
        "days": tr("Days between\nemptyings"),
        "reach": tr("Reach\n(m)"),
        "share": tr("Share to\nserve"),
        "materials": tr("Its names in\ntoday's list"),
        "days_today": tr("Days\ntoday"),
        "type": tr("Type"),
        "litres": tr("Litres"),
        "area_m2": tr("m²"),
        "price": tr("Price"),
        "years": tr("Life\n(years)"),
        "upkeep": tr("Upkeep\na year"),
        "lift_cost": tr("Cost of an\nemptying"),
        "streams": tr("Only for\nthese streams"),
    }


def _bare(head: str) -> str:
    return re.sub(r"\W|_", "", unicodedata.normalize("NFKC", head).casefold())


def as_line(rows: Cells) -> str:
    """A table, with its heads first, as the text of one parameter."""
    csv.writer(text := io.StringIO(), lineterminator=_ROW_END).writerows(
        [cell.replace("|", "/") for cell in row] for row in rows
    )
    return text.getvalue().removesuffix(_ROW_END)


def from_line(value: Any) -> list[list[str]] | None:
    """The rows of such a text; None for any other value."""
    if not isinstance(value, str) or not re.match(r"(stream|type),[\w ,]+(\||$)", value.strip(), re.IGNORECASE):
        return None
    return [row for row in csv.reader(map(str.strip, value.split("|")), skipinitialspace=True) if row]


def layer_of(name: str, rows: Cells) -> InputLayer:
    """The first row has the heads."""
    fields = fields_of(QgsField(head.strip(), compat.TEXT) for head in rows[0])
    cells = [[*row, *[""] * len(rows[0])][: len(rows[0])] for row in rows[1:]]
    return InputLayer(name, fields, fids=list(range(1, len(rows))), rows=cells)


class _Table:
    """Its rows go by the name in the first of its `columns`. Empty rows are passed over."""

    def __init__(self, layer: InputLayer, columns: Sequence[str]) -> None:
        self.layer = layer
        needed = [name for name in columns if name not in _OPTIONAL]
        if missing := [name for name in needed if self._index(name) is None]:
            raise layer.error(
                "the {n:column|columns} {missing} {n:is|are} missing. The table needs: {needed}. It has: {fields}.",
                n=len(missing),
                missing=", ".join(f"“{name}”" for name in missing),
                needed=", ".join(needed),
                fields=layer.choices(),
            )
        used = {*map(self._index, columns), layer.find("fid")}
        if unknown := [f"“{name}”" for index, name in enumerate(layer.fields.names()) if index not in used]:
            layer.caveat(
                "{n:this column is|these columns are} not understood, and not used: {names}.",
                n=len(unknown),
                names=unknown,
            )
        filled = np.any([[not is_blank(cell) for cell in self.cells(name)] for name in columns], axis=0)
        self.layer = layer = layer.only(np.flatnonzero(filled).tolist())
        self.names = ["" if is_blank(cell) else " ".join(str(cell).split()) for cell in self.cells(columns[0])]
        if not self.names:
            raise layer.error("the table has no rows. Add one for each {kind}.", kind=columns[0])
        for row, name in enumerate(self.names):
            if not name or ";" in name or name_of(name) in map(name_of, self.names[:row]):
                raise self.fault(row, columns[0], tr("Give each row a name of its own, without a semicolon."))

    def _index(self, column: str) -> int | None:
        """By its name or its title, in the singular or the plural."""
        names = column, heads()[column], heads()[column].partition("(")[0], _SPELLINGS.get(column, column)
        plain = [_bare(name).removesuffix("s") for name in self.layer.fields.names()]
        fits = (plain.index(wanted) for name in names if (wanted := _bare(name).removesuffix("s")) in plain)
        return next((index for index in (self.layer.find(column), *fits) if index is not None), None)

    def cells(self, column: str) -> list[Any]:
        index = self._index(column)
        return [None] * len(self.layer) if index is None else self.layer.column(index)

    def fault(self, row: int, column: str, cure: str) -> Exception:
        cell = self.cells(column)[row]
        said = tr("empty") if is_blank(cell) else f"“{cell}”"
        about = {"row": row + 1, "name": self.names[row] or "–", "column": column, "said": said, "cure": cure}
        return self.layer.error("in row {row} ({name}), {column} is {said}. {cure}", **about)

    def numbers(self, column: str) -> Floats:
        per_cent = [column == "share" and isinstance(cell, str) and "%" in cell for cell in self.cells(column)]
        signs = "%" if column == "share" else ("€$£¥" if column in _MONEY else "")
        cells = [cell.strip().strip(signs) if isinstance(cell, str) else cell for cell in self.cells(column)]
        for row, cell in enumerate(cells):
            if isinstance(cell, str) and not is_blank(cell) and re.search(r"[^\d\s.,'%+\-eE]", cell):
                raise self.fault(row, column, tr("Write a number alone, without its unit."))
        values = numbers_of(self.layer, cells, column) / np.where(per_cent, 100, 1)
        least, most = _LIMITS.get(column, (0 if column in _MAY_BE_0 else _LEAST, _MOST))
        for row, value in enumerate(values.tolist()):
            if column == "share" and value > 1:
                raise self.fault(row, column, tr("Write it as a fraction, such as 0.85, or as 85 %."))
            if not (least <= value <= most or (value != value and column in _OPTIONAL)):
                raise self.fault(row, column, tr("Write a number from {least} to {most}.", least=least, most=most))
        return values

    def days(self, row: int) -> list[float]:
        """A comma between two figures is a decimal sign before a usual fraction, and parts them before whole weeks."""
        words = []
        for word in re.split(r"[\s;/|]+", str(self.cells("days")[row])):
            parts = list(filter(None, word.split(",")))
            is_pair = len(parts) == 2 and all(map(str.isdecimal, parts))
            if is_pair and parts[1] in _FRACTIONS:
                parts = [".".join(parts)]
            elif is_pair and int(parts[1]) % 7:
                cure = tr(
                    "Write {one} for one figure, or {two} for a choice.", one=".".join(parts), two=" ".join(parts)
                )
                raise self.fault(row, "days", cure)
            words += parts
        if not words or not all(
            re.fullmatch(r"\d+\.?\d*|\.\d+", word) and 0.01 <= float(word) <= 3650 for word in words
        ):
            raise self.fault(row, "days", tr("Write the days between emptyings, such as 7, or 3.5 7 14 for a choice."))
        return sorted(set(map(float, words)))

    def words(self, column: str) -> list[list[str]]:
        return [
            [] if is_blank(cell) else [name_of(part) for item in items_of(cell) for part in parts_of(item)]
            for cell in self.cells(column)
        ]


def read_streams(layer: InputLayer) -> tuple[list[Stream], list[list[str]]]:
    """The streams, and for each its words in today's list."""
    table = _Table(layer, STREAM_COLUMNS)
    figures = (table.numbers(column).tolist() for column in ("kg_year", "kg_m3", "reach", "share", "days_today"))
    streams = [
        Stream(name, kg_year, kg_m3, table.days(row), reach, share, today if today == today else None)
        for row, (name, kg_year, kg_m3, reach, share, today) in enumerate(zip(table.names, *figures))
    ]
    if light := [stream.name for stream in streams if stream.kg_m3 < _LEAST_KG_M3]:
        raise layer.error("“kg_m3” of {names} is about as light as air. Give it in kg, not tonnes.", names=light)
    return streams, [words or [name_of(name)] for name, words in zip(table.names, table.words("materials"))]


def read_types(layer: InputLayer, streams: Sequence[str] | None) -> list[ContainerType]:
    """Each is for `streams` that there are, where those are known."""
    takes = (table := _Table(layer, TYPE_COLUMNS)).words("streams")
    known = {name_of(name): name for name in streams or [name for names in takes for name in names]}
    for row, names in enumerate(takes):
        if unknown := [name for name in names if name not in known]:
            about = {"name": unknown[0], "names": ", ".join(known.values())}
            raise table.fault(
                row, "streams", tr("There is no stream “{name}”. Name some of {names}, or none for all.", **about)
            )
    figures = zip(*(table.numbers(column).tolist() for column in TYPE_COLUMNS[1:-1]))
    return [
        ContainerType(name, litres, area_m2, price, years, upkeep, lift_cost, [known[word] for word in names])
        for name, (litres, area_m2, price, years, upkeep, lift_cost), names in zip(table.names, figures, takes)
    ]


def as_cells(layer: InputLayer, of_streams: bool) -> list[list[str]]:
    """A table's rows as they were understood, to be edited."""
    if not of_streams:
        types = read_types(layer, None)
        return [[kind.name, *(_typed(getattr(kind, name)) for name in TYPE_COLUMNS[1:])] for kind in types]
    rows = []
    for stream, words in zip(*read_streams(layer)):
        values = {**vars(stream), "stream": stream.name, "share": f"{100 * stream.share:.10g} %", "materials": words}
        values["days"] = " ".join(map(_typed, stream.days))
        rows.append([_typed(values[name]) for name in STREAM_COLUMNS])
    return rows


def _typed(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(value)
    return f"{value:.12g}" if isinstance(value, float) else value or ""
