"""A cost table's rows as pairs of a run's own places."""

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import Ints, Mask
from ...engine.records.parts import Pairs
from ...layers.ids import Matcher, Names, as_text
from ..places.places import Places, Sites
from ..travel.cost_table import CostTable, IdColumn


def read_pairs(table: CostTable, demand: Places, sites: Sites, former: Sequence[str] = ()) -> Pairs:
    """Match the table's ids to the layers'. A missing pair or an empty cost is out of reach."""
    layer, cost = table.layer, table.cost
    demand_row = _match(table, table.start, demand.known_as, demand.layer.name, "DEMAND_ID")
    site_row = _match(table, table.end, sites.known_as, sites.title, "CANDIDATE_ID")
    rows = [np.array(Matcher([name]).rows(table.end.cells))[table.end.index] == 0 for name in former]
    for place, of_site in enumerate(rows, len(sites)):
        site_row[of_site & (site_row < 0)] = place
    usable = (demand_row >= 0) & (site_row >= 0) & ~np.isnan(cost)
    pairs = Pairs(demand_row[usable], site_row[usable], cost[usable])
    if not (Names.knows(demand_row) & Names.knows(site_row) & ~np.isnan(cost)).any():
        raise layer.error("no row has a known home, a known site and a cost. Check COST_FIELD and the ids.")
    if blank := int(np.isnan(cost).sum()):
        layer.tell("{n} {n:pair has|pairs have} no cost, and {n:is|are} out of reach.", n=blank)
    _tell_of_repeats(table, usable)

    absent = np.bincount(site_row[site_row >= 0], minlength=len(sites))[: len(sites)] == 0
    if sites.today and sites.prefix and sites.existing.any() and absent[sites.existing].all():
        today_ids = [sites.id_of(sites.today, row) for row in range(len(sites.today))]
        if (np.array(Matcher(today_ids).rows(table.end.cells)) < 0).all():
            raise sites.today.layer.error(
                "its ids cannot be told apart from the candidates' ids in {table}. Set CANDIDATE_ID and EXISTING_ID "
                "to the fields that hold the table's site ids.",
                table=layer.name,
            )
    if absent.any():
        ids = [sites.ids[site] for site in np.flatnonzero(absent)]
        layer.caveat("{n} {n:site is|sites are} in no row (ids {ids}).", n=len(ids), ids=ids)
    return pairs


def read_legs(table: CostTable, names: Names, layer: str, parameter: str) -> Pairs:
    """A truck's costs among the places of `names`. A table that lists no pair both ways holds for both."""
    columns = table.start, table.end
    start, end = (_match(table, column, names, layer, parameter) for column in columns)
    usable = (start >= 0) & (end >= 0) & (start != end) & ~np.isnan(table.cost)
    _tell_of_repeats(table, usable)
    start, end, cost = start[usable], end[usable], table.cost[usable]
    # By the ids as they are listed: half a table may well lead to one row of a site, and away from another.
    here, there = (np.array(Matcher(names.ids).rows(column.cells))[column.index[usable]] for column in columns)
    if np.isin(here * len(names.ids) + there, there * len(names.ids) + here).any() or not len(cost):
        return Pairs(start, end, cost)
    table.layer.caveat("no pair is listed in both directions, so each cost is assumed to hold for both.")
    return Pairs(np.concatenate([start, end]), np.concatenate([end, start]), np.tile(cost, 2))


def _tell_of_repeats(table: CostTable, usable: Mask) -> None:
    """Two ids of one site are no repeat."""
    pairs = (table.start.index * len(table.end.cells) + table.end.index)[usable]
    if repeats := len(pairs) - len(np.unique(pairs)):
        table.layer.caveat("{n} {n:row repeats|rows repeat} a pair. The lowest cost counts.", n=repeats)


def _match(table: CostTable, column: IdColumn, names: Names, layer: str, parameter: str) -> Ints:
    found = names.find(column.cells)

    def examples(kind: int) -> list[str]:
        return list(dict.fromkeys(as_text(column.cells[cell]) or "NULL" for cell in np.flatnonzero(found == kind)))

    if unclear := examples(Matcher.AMBIGUOUS):
        raise table.layer.error(
            "the ids {ids} each fit several features of {layer}. Store the ids as text in both.",
            ids=unclear,
            layer=layer,
        )
    unknown, rows = examples(Matcher.MISSING), found[column.index]
    if not Names.knows(found).any():
        raise table.layer.error(
            "none of its ids ({ids}) is in {layer}, which has {own}. "
            "Set {parameter} to the field that holds them, and check {start} and {end}.",
            start=table.parameter("FROM_FIELD"),
            end=table.parameter("TO_FIELD"),
            ids=unknown,
            layer=layer,
            own=names.ids,
            parameter=parameter,
        )
    if unknown:
        table.layer.caveat(
            "{n} {n:row names an id that is|rows name ids that are} not in {layer} ({ids}), and {n:is|are} not used.",
            n=(rows == Matcher.MISSING).sum(),
            layer=layer,
            ids=unknown,
        )
    return rows
