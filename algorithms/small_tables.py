"""Small tables with named rows, such as of streams or types. They come as layers, as files, or as one line of text."""

from __future__ import annotations

import csv
import difflib
import io
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsField

from .. import compat
from ..engine.arrays import Floats
from ..i18n import LANGUAGES, speaking, tr
from ..layers import units
from ..layers.input_layer import InputLayer, fields_of
from ..layers.number_columns import numbers_of
from ..layers.numbers import is_blank
from .places.material_lists import items_of, name_of, parts_of

PARAMETERS = ("STREAMS", "CONTAINER_TYPES", "TRUCK_TYPES")
_ROW_END = " | "
_LEAST, MOST = 0.001, 1e12  # in a column without limits of its own
_MISSPELT = 0.75  # the likeness to a missing column from which an unknown one is taken for a slip
_UNITS = {"kg": units.KG, "m3": units.M3, "shift": units.MINUTES, "litres": units.LITRES, "area_m2": units.M2}
_SPELLINGS = {"litres": "liters", "stream": "name", "type": "name"}

Cells = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Form:
    """A table's columns. The `optional` ones may be missing, and those that `may_be_empty` must be there.

    `as_cells` gives a table's rows as they were understood, to be edited. The `typical` rows are offered for adding.
    """

    title: Callable[[], str]
    columns: Sequence[str]
    heads: Callable[[], Mapping[str, str]]
    optional: Sequence[str]
    money: Sequence[str]
    limits: Mapping[str, tuple[float, float]]
    starter: Cells
    typical: Cells
    as_cells: Callable[[InputLayer], list[list[str]]]
    may_be_empty: Sequence[str] = ()

    def layer_of(self, rows: Cells) -> InputLayer:
        """From rows that have its columns."""
        return layer_of(self.title(), [self.columns, *rows])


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


class Table:
    """Its rows go by the name in the first column of its `form`. Empty rows are passed over."""

    def __init__(self, layer: InputLayer, form: Form) -> None:
        self.layer, self._form, columns = layer, form, form.columns
        self._heads = []
        for code in LANGUAGES:
            with speaking(code):
                self._heads.append(form.heads())
        needed = [name for name in columns if name not in form.optional]
        if missing := [name for name in needed if self._index(name) is None]:
            raise layer.error(
                "the {n:column|columns} {missing} {n:is|are} missing. The table needs: {needed}. It has: {fields}.",
                n=len(missing),
                missing=", ".join(f"“{name}”" for name in missing),
                needed=", ".join(needed),
                fields=layer.choices(),
            )
        used = {*map(self._index, columns), layer.find("fid")}
        unknown = [name for index, name in enumerate(layer.fields.names()) if index not in used]
        lacking = {_bare(name): name for name in columns if self._index(name) is None}
        for name in unknown:
            if alike := difflib.get_close_matches(_bare(name), lacking, 1, _MISSPELT):
                raise layer.error(
                    "the column “{name}” is not understood. If it means “{meant}”, rename it. If not, remove it.",
                    name=name,
                    meant=lacking[alike[0]],
                )
        if unknown:
            layer.caveat(
                "{n:this column is|these columns are} not understood, and not used: {names}.",
                n=len(unknown),
                names=[f"“{name}”" for name in unknown],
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
        """By its name or its title in any language, in the singular or the plural."""
        heads = [own[column] for own in self._heads]
        names = column, *heads, *(head.partition("(")[0] for head in heads), _SPELLINGS.get(column, column)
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
        return self.layer.error("in row {row} ({name}), the column {column} is {said}. {cure}", **about)

    def numbers(self, column: str) -> Floats:
        per_cent = [column == "share" and isinstance(cell, str) and "%" in cell for cell in self.cells(column)]
        signs = "%" if column == "share" else ("€$£¥" if column in self._form.money else "")
        cells = [cell.strip().strip(signs) if isinstance(cell, str) else cell for cell in self.cells(column)]
        cells, sizes = map(list, zip(*(units.split(cell, _UNITS.get(column, {})) for cell in cells)))
        for row, cell in enumerate(cells):
            if isinstance(cell, str) and not is_blank(cell) and re.search(r"[^\d\s.,'%+\-eE]", cell):
                raise self.fault(row, column, tr("Write a number alone, without its unit."))
        values = numbers_of(self.layer, cells, column) * [size or 1 for size in sizes] / np.where(per_cent, 100, 1)
        least, most = self._form.limits.get(column, (0 if column in self._form.money else _LEAST, MOST))
        for row, value in enumerate(values.tolist()):
            if column == "share" and value > 1:
                raise self.fault(row, column, tr("Write it as a fraction, such as 0.85, or as 85 %."))
            if not (
                least <= value <= most
                or (value != value and column in (*self._form.optional, *self._form.may_be_empty))
            ):
                raise self.fault(row, column, tr("Write a number from {least} to {most}.", least=least, most=most))
        return values

    def words(self, column: str) -> list[list[str]]:
        return list(map(names_in, self.cells(column)))


def names_in(cell: Any) -> list[str]:
    return [] if is_blank(cell) else [name_of(part) for item in items_of(cell) for part in parts_of(item)]


def typed(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(value)
    return f"{value:.12g}" if isinstance(value, float) else value or ""
