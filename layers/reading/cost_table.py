"""Travel costs from a table: ours, QGIS's, QNEAT3's, ORS Tools', Valhalla's, or a wide matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...engine.arrays import Floats, Ints
from ...i18n import tr
from . import cost_units
from .ids import DEMAND_ID, SITE_ID, Names
from .input_layer import InputLayer
from .number_columns import numbers_of

_FROM = (DEMAND_ID, "origin_id", "FROM_ID", "InputID", "source", "from", "from_site")
_TO = (SITE_ID, "destination_id", "TO_ID", "TargetID", "target", "to", "to_site")
_DISTANCE = ("cost", "total_cost", "DIST_KM", "distance")
_DURATION = ("cost", "total_cost", "DURATION_H", "duration")


@dataclass(frozen=True)
class Columns:
    """The fields that the planner named; "" leaves one to be recognised. `timed` prefers durations."""

    demand: str = ""
    site: str = ""
    cost: str = ""
    timed: bool = False
    prefix: str = ""  # of the parameters that name them


@dataclass(frozen=True, eq=False)
class IdColumn:
    """The distinct `cells` of a column of ids, and each row's `index` among them."""

    cells: list[Any]
    index: Ints

    @classmethod
    def of(cls, column: Sequence[Any]) -> IdColumn:
        """From each row's cell."""
        cells = {cell: number for number, cell in enumerate(dict.fromkeys(column))}
        return cls(list(cells), np.fromiter(map(cells.__getitem__, column), np.int64, len(column)))


@dataclass(frozen=True, eq=False)
class CostTable:
    """A row for each pair, with its ids not yet matched. `column` names the costs' field, or is "" in a matrix."""

    layer: InputLayer
    start: IdColumn
    end: IdColumn
    cost: Floats
    column: str = ""


def read(
    table: InputLayer, named: Columns, starts: Sequence[Names], ends: Sequence[Names], feedback: QgsProcessingFeedback
) -> CostTable:
    """`starts` and `ends` are the ids that it may use, by which a matrix is recognised."""
    return _wide(table, named, starts, ends, feedback) or _long(table, named, feedback)


def _long(table: InputLayer, named: Columns, feedback: QgsProcessingFeedback) -> CostTable:
    indices = []
    for name, usual, parameter in (
        (named.demand, _FROM, "FROM_FIELD"),
        (named.site, _TO, "TO_FIELD"),
        (named.cost, _usual_costs(table, named.timed), "COST_FIELD"),
    ):
        index = table.index(name, named.prefix + parameter) if name else table.find(*usual)
        if index is None:
            raise table.error(
                tr(
                    "the column for {parameter} was not recognised. Set {parameter} to one of: {fields}.",
                    parameter=named.prefix + parameter,
                    fields=", ".join(table.fields.names()),
                )
            )
        indices.append(index)
    origin, target, cost = (table.fields[index].name() for index in indices)
    feedback.pushInfo(
        table.says(
            tr("from “{origin}” to “{target}”, at the cost in “{cost}”.", origin=origin, target=target, cost=cost)
        )
    )
    start, end = (IdColumn.of(table.column(index)) for index in indices[:2])
    return CostTable(table, start, end, _costs(table, table.column(indices[2]), cost), cost)


def _usual_costs(table: InputLayer, timed: bool) -> list[str]:
    """The names of the cost column, the likeliest first. The only one that names a length or a time will do."""

    def by_unit(kind: Sequence[str]) -> list[str]:
        names = [name for name in table.fields.names() if cost_units.named_in(name) in kind]
        return names if len(names) == 1 else []

    lengths, times = by_unit(cost_units.LENGTHS), by_unit(cost_units.TIMES)
    return [*_DURATION, *times] if timed else [*_DISTANCE, *_DURATION, *lengths, *times]


def _wide(
    table: InputLayer, named: Columns, starts: Sequence[Names], ends: Sequence[Names], feedback: QgsProcessingFeedback
) -> CostTable | None:
    """A row for each demand point and a column for each site, or the other way round; None for any other table."""
    names = table.fields.names()
    if named.site or named.cost or table.find(*_TO[1:]) is not None or table.find(*_DISTANCE, *_DURATION) is not None:
        return None
    key = table.index(named.demand, "FROM_FIELD") if named.demand else int(names[:1] == ["fid"])
    columns = list(range(key + 1, len(names)))
    heads = [names[column] for column in columns]

    def known(cells: Sequence[Any], choices: Sequence[Names]) -> float:
        return max(Names.knows(own.find(cells)).sum() / max(len(cells), len(own.ids)) for own in choices)

    if not heads or not (known(heads, ends) or known(heads, starts)):
        return None
    keys = table.column(key)
    turned = known(heads, starts) * known(keys, ends) > known(heads, ends) * known(keys, starts)
    feedback.pushInfo(
        table.says(
            tr("a matrix with a row for each site and a column for each demand point.")
            if turned
            else tr("a matrix with a row for each demand point and a column for each site.")
        )
    )
    stacked = InputLayer(table.name, table.fields, fids=table.fids * len(columns), rows=table.rows, file=table.file)
    cost = _costs(stacked, [cell for column in columns for cell in table.column(column)], tr("cost"))
    down, across = IdColumn.of(keys * len(columns)), IdColumn(heads, np.arange(len(heads)).repeat(len(keys)))
    return CostTable(table, across, down, cost) if turned else CostTable(table, down, across, cost)


def _costs(table: InputLayer, cells: list[Any], name: str) -> Floats:
    endless = ("inf", "Inf", "infinity", "Infinity", float("inf"))
    cost = numbers_of(table, [None if cell in endless else cell for cell in cells], name)
    if len(rows := np.flatnonzero(cost < 0)):
        raise table.error(
            tr(
                "“{name}” is negative in {features}. Leave the cost empty where there is no way.",
                name=name,
                features=table.some(rows),
            )
        )
    return cost
