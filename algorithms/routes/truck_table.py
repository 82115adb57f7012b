"""A table of the truck's costs among the stops, the depot and the tips."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...bridge.listening import caveat
from ...engine.arrays import Ints
from ...engine.records.parts import Pairs
from ...i18n import tr
from ...layers.ids import SITE_ID, Id, Matcher, as_text
from ...layers.input_layer import InputLayer
from ..travel.cost_table import CostTable

_LIKELY = (SITE_ID, "stop_id", "id")


def id_choices(layer: InputLayer, chosen: str, parameter: str) -> dict[str, list[Id]]:
    """What a table may call the features, by field and the likeliest first. "" stands for the feature ids."""
    fields = (
        [layer.index(chosen, parameter)] if chosen else [*map(layer.find, _LIKELY), None, *range(len(layer.fields))]
    )
    found: dict[str, list[Id]] = {}
    for place, index in enumerate(fields):
        if index is not None:
            ids: list[Id] = [as_text(cell) for cell in layer.column(index)]
            if chosen or (all(ids) and len(set(ids)) == len(ids)):
                found.setdefault(layer.fields[index].name(), ids)
        elif place == len(_LIKELY):
            found[""] = list(layer.fids)
    return found


def best_fit(
    table: CostTable, layer: InputLayer, choices: dict[str, list[Id]], taken: Sequence[Id], parameter: str
) -> tuple[str, list[Id]]:
    """The choice that most of the table's ids fit, other than those that are `taken`."""
    cells = list(dict.fromkeys([*table.start.cells, *table.end.cells]))
    free = [cell for cell, row in zip(cells, Matcher(taken).rows(cells)) if row == Matcher.MISSING]
    fits = {name: len({row for row in Matcher(ids).rows(free) if row >= 0}) for name, ids in choices.items()}
    best = max(fits, key=fits.__getitem__)
    if not fits[best]:
        raise layer.error(
            tr(
                "{table} has none of its ids ({own}); it has {ids}. Set {parameter}, so that the stops, the depot and "
                "the tips all have ids of their own.",
                table=table.layer.name,
                own=next(iter(choices.values())),
                ids=list(map(as_text, free or cells)),
                parameter=parameter,
            )
        )
    return best, choices[best]


def read_legs(table: CostTable, ids: Sequence[Id], feedback: QgsProcessingFeedback) -> Pairs:
    """Between the nodes with these `ids`; a tip may have the depot's. If no pair is listed both ways, each holds for
    both.
    """
    says, matcher = table.layer.says, Matcher(ids)
    start, end = (np.array(matcher.rows(own.cells))[own.index] for own in (table.start, table.end))
    place: Ints = np.array(matcher.rows(list(map(as_text, ids))))
    if strangers := int(((start < 0) | (end < 0)).sum()):
        cells = [*table.start.cells, *table.end.cells]
        others = [as_text(cell) or "NULL" for cell, row in zip(cells, matcher.rows(cells)) if row < 0]
        told = tr(
            "{n} {n:row is|rows are} about other places ({ids}), and passed over.",
            n=strangers,
            ids=list(dict.fromkeys(others)),
        )
        caveat(feedback, says(told))
    if absent := [own for own, named in zip(ids, np.isin(place, [start, end])) if not named]:
        caveat(feedback, says(tr("{n} {n:place is|places are} in no row (ids {ids}).", n=len(absent), ids=absent)))
    usable = (start >= 0) & (end >= 0) & (start != end) & ~np.isnan(table.cost)
    start, end, cost = start[usable], end[usable], table.cost[usable]
    if repeats := len(cost) - len(np.unique(start * len(ids) + end)):
        caveat(feedback, says(tr("{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.", n=repeats)))
    if len(cost) and not np.isin(start * len(ids) + end, end * len(ids) + start).any():
        caveat(feedback, says(tr("no pair is listed both ways, so each cost is taken to hold for both.")))
        start, end, cost = np.append(start, end), np.append(end, start), np.tile(cost, 2)
    listed = len(set(place.tolist())) - len(set(absent))
    if (lacking := listed * (listed - 1) - len(np.unique(start * len(ids) + end))) > 0:
        feedback.pushInfo(says(tr("{n} {n:pair has|pairs have} no cost, so no truck drives {n:it|them}.", n=lacking)))
    for node in np.flatnonzero(place != np.arange(len(ids))).tolist():
        leaves, arrives, twin = start == place[node], end == place[node], place[node]
        start = np.concatenate([start, np.full(leaves.sum(), node), start[arrives], [node, twin]])
        end = np.concatenate([end, end[leaves], np.full(arrives.sum(), node), [twin, node]])
        cost = np.concatenate([cost, cost[leaves], cost[arrives], [0, 0]])
    return Pairs(start, end, cost)
