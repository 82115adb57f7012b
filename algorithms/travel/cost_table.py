"""Travel costs from a table: ours, QGIS's, QNEAT3's, ORS Tools', Valhalla's, or a wide matrix."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np

from ...engine.arrays import Floats, Ints
from ...i18n import tr
from ...layers.ids import DEMAND_ID, SITE_ID, Names
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_of
from ...layers.numbers import is_blank
from . import cost_units

_FROM = (DEMAND_ID, "origin_id", "FROM_ID", "InputID", "source", "from", "from_site")
_TO = (SITE_ID, "destination_id", "TO_ID", "TargetID", "target", "to", "to_site")
_DISTANCE = ("cost", "total_cost", "DIST_KM", "distance")
_DURATION = ("cost", "total_cost", "DURATION_H", "duration")
_TIME = ("time", "travel_time", "traveltime", "total_time", "walk_time", "drive_time")  # if there is nothing likelier
_GLANCE = 50  # cells that tell whether costs are written as durations
_TWO_PARTS = re.compile(r"\s*\d+:[0-5]\d\s*")  # "02:30" may be hours and minutes, or minutes and seconds


@dataclass(frozen=True, eq=False)
class IdColumn:
    """The distinct `cells` of a column of ids, and each row's `index` among them."""

    cells: list[Any]
    index: Ints

    @classmethod
    def of(cls, column: Sequence[Any]) -> IdColumn:
        cells = {cell: number for number, cell in enumerate(dict.fromkeys(column))}
        return cls(list(cells), np.fromiter(map(cells.__getitem__, column), np.int64, len(column)))


@dataclass(frozen=True, eq=False)
class CostTable:
    """A row for each pair, with its ids not yet matched. `column` names the costs' field, or is "" in a matrix.

    `clock` tells that the costs were written as durations, and are now minutes.
    """

    layer: InputLayer
    start: IdColumn
    end: IdColumn
    cost: Floats
    column: str = ""
    clock: bool = False

    @property
    def ids(self) -> list[Any]:
        """The distinct cells of both columns."""
        return list(dict.fromkeys([*self.start.cells, *self.end.cells]))

    def parameter(self, name: str) -> str:
        """Those of the truck's table have a prefix."""
        return self.layer.parameter.removesuffix("COST_TABLE") + name


def long(table: InputLayer, named: dict[str, str], unit: str, timed: bool) -> CostTable:
    """A row for each pair. `named` gives the fields from, to and of the cost by parameter; "" is to be recognised."""
    indices = []
    for (parameter, name), usual in zip(named.items(), (_FROM, _TO, _usual_costs(table, unit, timed))):
        index = table.index(name, parameter) if name else table.find(*usual)
        if index is None:
            raise table.error(
                "the column for {parameter} was not recognised. Set {parameter} to one of: {fields}.",
                parameter=parameter,
                fields=", ".join(table.fields.names()),
            )
        indices.append(index)
    origin, target, cost = (table.fields[index].name() for index in indices)
    table.tell("from “{origin}” to “{target}”, at the cost in “{cost}”.", origin=origin, target=target, cost=cost)
    start, end = (IdColumn.of(table.column(index)) for index in indices[:2])
    costs, clock = _costs(table, table.column(indices[2]), cost)
    return CostTable(table, start, end, costs, cost, clock)


def _usual_costs(table: InputLayer, unit: str, timed: bool) -> list[str]:
    """The names of the cost column, the likeliest first. The only one that names a length or a time will do."""

    def by_unit(kind: Sequence[str]) -> list[str]:
        names = [name for name in table.fields.names() if cost_units.named_in(name) in kind]
        return names if len(names) == 1 else []

    stated, times = by_unit([unit] if unit else []), by_unit(cost_units.TIMES)
    if timed:
        return [*stated, *_DURATION, *times, *_TIME]
    lengths = by_unit(cost_units.METRIC) or by_unit(cost_units.IMPERIAL)
    return [*stated, *_DISTANCE, *_DURATION, *lengths, *times, *_TIME]


def wide(table: InputLayer, named: dict[str, str], starts: Sequence[Names], ends: Sequence[Names]) -> CostTable | None:
    """A row for each demand point and a column for each site, or the other way round; None for any other table."""
    names = table.fields.names()
    (parameter, first), *others = named.items()
    if any(name for _, name in others) or table.find(*_TO[1:], *_DISTANCE, *_DURATION) is not None:
        return None
    key = table.index(first, parameter) if first else int(names[:1] == ["fid"])
    columns = list(range(key + 1, len(names)))
    heads = [names[column] for column in columns]

    def known(cells: Sequence[Any], choices: Sequence[Names]) -> float:
        return max(Names.knows(names.find(cells)).sum() / max(len(cells), len(names.ids)) for names in choices)

    if not heads or not (known(heads, ends) or known(heads, starts)):
        return None
    keys = table.column(key)
    turned = known(heads, starts) * known(keys, ends) > known(heads, ends) * known(keys, starts)
    if starts is ends:
        table.tell("a matrix, from each row to each column.")
    elif turned:
        table.tell("a matrix with a row for each site and a column for each home.")
    else:
        table.tell("a matrix with a row for each home and a column for each site.")
    stacked = replace(table, fids=table.fids * len(columns))
    cost, clock = _costs(stacked, [cell for column in columns for cell in table.column(column)], tr("cost"))
    down, across = IdColumn.of(keys * len(columns)), IdColumn(heads, np.arange(len(heads)).repeat(len(keys)))
    start, end = (across, down) if turned else (down, across)
    return CostTable(table, start, end, cost, clock=clock)


def _costs(table: InputLayer, cells: list[Any], name: str) -> tuple[Floats, bool]:
    """The costs, and whether they were written as durations."""
    endless = ("inf", "Inf", "infinity", "Infinity", "NaT", float("inf"))
    cells = [None if cell in endless else cell for cell in cells]
    glance = list(islice((cell for cell in cells if not is_blank(cell)), _GLANCE))
    if clock := any(cost_units.minutes_in(cell) is not None or _TWO_PARTS.fullmatch(str(cell)) for cell in glance):
        cells = _minutes(table, cells, name)
    cost = numbers_of(table, cells, name)
    table.refuse(cost < 0, "“{name}” is negative in {features}. Leave the cost empty where there is no way.", name=name)
    return cost, clock


def _minutes(table: InputLayer, cells: list[Any], name: str) -> list[float | None]:
    minutes = [0.0 if cell in (0, "0") else cost_units.minutes_in(cell) for cell in cells]
    if rows := [row for row, cell in enumerate(cells) if minutes[row] is None and not is_blank(cell)]:
        raise table.error(
            "“{name}” is not a clear duration in {features}, such as “{value}”. Write hours, minutes and seconds "
            "throughout, as in 00:02:30, or plain numbers.",
            name=name,
            features=table.some(rows),
            value=str(cells[rows[0]]),
        )
    return minutes
