"""Travel costs from a table: ours, QGIS's, QNEAT3's, ORS Tools', Valhalla's, or a wide matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...engine.arrays import Floats, Ints
from ...engine.records.parts import Pairs
from ...i18n import tr
from .ids import Id, Matcher, as_text
from .input_layer import InputLayer
from .number_columns import numbers_of
from .places import Places, Sites

_FROM = ("demand_id", "origin_id", "FROM_ID", "InputID", "source", "from", "from_site")
_TO = ("site_id", "destination_id", "TO_ID", "TargetID", "target", "to", "to_site")
_DISTANCE = ("cost", "total_cost", "DIST_KM", "distance")
_DURATION = ("cost", "total_cost", "DURATION_H", "duration")


@dataclass(frozen=True)
class Columns:
    """The fields that the planner named; "" leaves one to be recognised. `minutes` prefers durations."""

    demand: str = ""
    site: str = ""
    cost: str = ""
    minutes: bool = False
    prefix: str = ""  # of the parameters that name them


def read_pairs(
    table: InputLayer, named: Columns, demand: Places, sites: Sites, feedback: QgsProcessingFeedback
) -> Pairs:
    """Match the table's ids to the layers'. A missing pair or an empty cost is out of reach."""
    from_cells, to_cells, cost = _wide(table, named, demand.ids, sites.ids, feedback) or _long(table, named, feedback)
    demand_row = _match(table, from_cells, demand.ids, demand.layer.name, "DEMAND_ID", feedback)
    site_row = _match(table, to_cells, sites.ids, sites.title, "CANDIDATE_ID", feedback)
    usable = (demand_row >= 0) & (site_row >= 0) & ~np.isnan(cost)
    pairs = Pairs(demand_row[usable], site_row[usable], cost[usable])
    if not usable.any():
        raise table.error(tr("no row has a known demand point, a known site and a cost. Check COST_FIELD and the ids."))
    if blank := int(np.isnan(cost).sum()):
        feedback.pushInfo(table.says(tr("{n} {n:pair has|pairs have} no cost, and {n:is|are} out of reach.", n=blank)))
    if repeats := len(pairs.cost) - len(np.unique(pairs.start * len(sites) + pairs.end)):
        feedback.pushWarning(
            table.says(tr("{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.", n=repeats))
        )

    absent = np.bincount(site_row[site_row >= 0], minlength=len(sites)) == 0
    if sites.today and sites.prefixed and absent[sites.existing].all():
        raise sites.today.layer.error(
            tr(
                "its ids cannot be told from the candidates' in {table}. "
                "Set CANDIDATE_ID and EXISTING_ID to the fields that hold the table's site ids.",
                table=table.name,
            )
        )
    if absent.any():
        ids = [sites.ids[site] for site in np.flatnonzero(absent)]
        feedback.pushWarning(table.says(tr("{n} {n:site is|sites are} in no row (ids {ids}).", n=len(ids), ids=ids)))
    return pairs


def read_legs(
    table: InputLayer, named: Columns, ids: Sequence[Id], sites: Sites, feedback: QgsProcessingFeedback
) -> Pairs:
    """The truck's costs between `ids`. A table that lists no pair both ways holds for both."""
    from_cells, to_cells, cost = _wide(table, named, ids, ids, feedback) or _long(table, named, feedback)
    start, end = (_match(table, cells, ids, sites.title, "CANDIDATE_ID", feedback) for cells in (from_cells, to_cells))
    usable = (start >= 0) & (end >= 0) & (start != end) & ~np.isnan(cost)
    start, end, cost = start[usable], end[usable], cost[usable]
    if np.isin(start * len(ids) + end, end * len(ids) + start).any() or not len(cost):
        return Pairs(start, end, cost)
    feedback.pushWarning(table.says(tr("no pair is listed both ways, so each cost is taken to hold for both.")))
    return Pairs(np.concatenate([start, end]), np.concatenate([end, start]), np.tile(cost, 2))


def _long(table: InputLayer, named: Columns, feedback: QgsProcessingFeedback) -> tuple[list[Any], list[Any], Floats]:
    indices = []
    for name, usual, parameter in (
        (named.demand, _FROM, "FROM_FIELD"),
        (named.site, _TO, "TO_FIELD"),
        (named.cost, _DURATION if named.minutes else _DISTANCE, "COST_FIELD"),
    ):
        index = table.index(name, named.prefix + parameter) if name else table.find(*usual)
        if index is None and parameter == "COST_FIELD" and not named.minutes:
            index = table.find(*_DURATION)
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
            tr(
                "from “{origin}” to “{target}”, at the cost in “{cost}”, in that column's own unit.",
                origin=origin,
                target=target,
                cost=cost,
            )
        )
    )
    return table.column(indices[0]), table.column(indices[1]), _costs(table, table.column(indices[2]), cost)


def _wide(
    table: InputLayer, named: Columns, demand_ids: Sequence[Id], site_ids: Sequence[Id], feedback: QgsProcessingFeedback
) -> tuple[list[Any], list[Any], Floats] | None:
    """A row for each demand point and a column for each site, or the other way round; None for any other table."""
    names = table.fields.names()
    if named.site or named.cost or table.find(*_TO[1:]) is not None or table.find(*_DISTANCE, *_DURATION) is not None:
        return None
    key = table.index(named.demand, "FROM_FIELD") if named.demand else int(names[:1] == ["fid"])
    columns = list(range(key + 1, len(names)))
    heads = [names[column] for column in columns]

    def known(cells: Sequence[Any], ids: Sequence[Id]) -> float:
        return sum(row >= 0 for row in Matcher(ids).rows(cells)) / max(len(cells), len(ids))

    if not heads or not (known(heads, site_ids) or known(heads, demand_ids)):
        return None
    keys = table.column(key)
    turned = known(heads, demand_ids) * known(keys, site_ids) > known(heads, site_ids) * known(keys, demand_ids)
    feedback.pushInfo(
        table.says(
            tr("a matrix with a row for each site and a column for each demand point.")
            if turned
            else tr("a matrix with a row for each demand point and a column for each site.")
        )
    )
    stacked = InputLayer(table.name, table.fields, fids=table.fids * len(columns), rows=table.rows)
    cost = _costs(stacked, [cell for column in columns for cell in table.column(column)], tr("cost"))
    down, across = keys * len(columns), [head for head in heads for _ in keys]
    return (across, down, cost) if turned else (down, across, cost)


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


def _match(
    table: InputLayer, cells: list[Any], ids: Sequence[Id], layer: str, parameter: str, feedback: QgsProcessingFeedback
) -> Ints:
    rows = np.array(Matcher(ids).rows(cells))

    def examples(kind: int) -> list[str]:
        return list(dict.fromkeys(as_text(cells[row]) or "NULL" for row in np.flatnonzero(rows == kind)))

    if unclear := examples(Matcher.AMBIGUOUS):
        raise table.error(
            tr(
                "the ids {ids} each fit several features of {layer}. Store the ids as text in both.",
                ids=unclear,
                layer=layer,
            )
        )
    unknown = examples(Matcher.MISSING)
    if (rows < 0).all():
        raise table.error(
            tr(
                "none of its ids ({ids}) is in {layer}, which has {own}. "
                "Set {parameter} to the field that holds them, and check FROM_FIELD (demand) and TO_FIELD (site).",
                ids=unknown,
                layer=layer,
                own=ids,
                parameter=parameter,
            )
        )
    if unknown:
        feedback.pushWarning(
            table.says(
                tr(
                    "{n} {n:row names an id|rows name ids} not in {layer} ({ids}), and {n:is|are} passed over.",
                    n=(rows < 0).sum(),
                    layer=layer,
                    ids=unknown,
                )
            )
        )
    return rows
