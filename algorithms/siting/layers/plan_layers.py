"""A plan as layers."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields

from .... import compat
from ....engine.arrays import Ints, finite_rows
from ....engine.plan import DEMAND_STATUSES, Alternatives, Swaps
from ....engine.records.siting import Round
from ....i18n import tr
from ....layers.ids import as_text
from ....layers.input_layer import InputLayer, fields_of
from ....layers.number_columns import numbers_of
from ....layers.positions import from_wkb, to_farthest_edge
from ....layers.writing.output_layer import (
    Column,
    OutputLayer,
    carrying,
    columns_of,
    ids,
    integers,
    line_through,
    points,
    reals,
    texts,
)
from ....reports import maps
from ...places.existing import Existing
from ...places.places import Places, Sites
from ..earlier import NEXT_NO
from ..facts import Band, Change, District, PlanFacts, Site, Year
from ..solved_plan import OUTCOMES, SolvedPlan
from ..study import DEPOT, Study
from . import district_styles, home_styles, site_styles

_SAMPLE, _CLOSEST_M, _LONE_M = 200, 20.0, 2000.0  # for the spacing of sites: how many are asked, its least, and of one


def all_of(solved: SolvedPlan, plan: PlanFacts) -> dict[str, Callable[[], OutputLayer]]:
    """By output id, the first on top. Each is made only when it is needed."""
    study, swaps, driven = solved.study, solved.answer.alternatives, solved.answer.round
    makers: dict[str, Any] = {
        "SITES": lambda: sites(solved, plan),
        "CHANGES": partial(_changes, study, plan),
        "ALTERNATIVES": swaps and partial(_alternatives, solved, swaps),
        "UNCHOSEN": swaps and partial(_unchosen, study, swaps.forcing),
        "BY_YEAR": lambda: OutputLayer(columns_of(Year, plan.years)),
        "CLOSED": lambda: _closed(solved, plan),
        "TOUR": driven and partial(_tour, study, driven),
        "ASSIGNMENTS": lambda: assignments(solved, plan),
        "LINES": lambda: _lines(solved),
        "SERVICE_AREAS": lambda: _service_areas(solved, plan),
        "BY_DISTRICT": study.district_layer and partial(_by_district, study.district_layer, plan),
        "BY_BAND": lambda: OutputLayer(columns_of(Band, plan.bands)),
    }
    return {name: make for name, make in makers.items() if make}


def backdrop(study: Study, plan: PlanFacts) -> list[OutputLayer]:
    streets = maps.streets(study.names.addresses)
    if study.district_layer is None:
        return streets
    return [replace(_by_district(study.district_layer, plan), style=district_styles.outlines), *streets]


def site_points(study: Study, rows: Ints, columns: list[Column], style: Any) -> OutputLayer:
    """Some of the sites as points, with their ids, `columns` and their own attributes."""
    sites, xy, layers = study.sites, study.sites.xy, _attributes(study.sites)
    return OutputLayer(
        [ids("site_id", sites.ids, rows), *columns, *_merged_ids(sites, rows), *edges(study, rows)],
        compat.POINT if np.isfinite(xy).any() else compat.NO_GEOMETRY,
        study.frame.crs,
        points(xy[rows]),
        inputs=list(layers.values()),
        kept=[(layers[sites.origin[row][0]], sites.origin[row][1]) for row in rows],
        style=style,
    )


def edges(study: Study, rows: Ints) -> list[Column]:
    """A column, if any of these sites is a polygon: from its middle to its farthest edge. A point keeps its `edge_m`.

    The outputs have sites as points. With this, the routes can still measure TRUCK_REACH from the edge.
    """
    if study.streets is None:
        return []
    metres = np.zeros(len(rows))
    for place, site in enumerate(rows):
        places, row = study.sites.origin[site]
        layer, shape = places.layer, places.layer.geometries[row]
        known = None if (index := layer.find("edge_m")) is None else layer.rows[row][index]
        metres[place] = (
            known if isinstance(known, (int, float)) else to_farthest_edge(shape, shape.centroid(), layer.crs)
        )
    return [reals("edge_m", metres)] if metres.any() else []


def _merged_ids(sites: Sites, rows: Ints) -> list[Column]:
    """The ids of all the rows of each site that has several."""
    merged = sites.listed.merged if sites.listed else {}
    if not merged:
        return []

    def listed(places: Places, lead: int) -> str:
        members = merged.get(lead, ()) if places is sites.today else ()
        return ", ".join(dict.fromkeys(str(sites.id_of(places, row)) for row in members))

    return [texts("merged_ids", [listed(*sites.origin[row]) for row in rows])]


def _site_columns(plan: PlanFacts, *more: str) -> list[Column]:
    return columns_of(Site, plan.open_sites, "role", "n_demand", "served", "sole", *plan.measures, "colour", *more)


def sites(solved: SolvedPlan, plan: PlanFacts) -> OutputLayer:
    columns = _site_columns(plan, "site_no", "gain", "street", "label")
    if (history := solved.study.history) and history.start:
        columns.append(integers(NEXT_NO, [max(history.next_no, solved.numbers.max() + 1)] * len(solved.open_sites)))
    style = partial(site_styles.sites, plan=plan, spacing_m=spacing_m(solved))
    result = site_points(solved.study, solved.open_sites, columns, style)
    result.other_styles = {tr("Catchments"): partial(style, by_catchment=True)}
    return result


def spacing_m(solved: SolvedPlan) -> float:
    """The usual distance from one of the sites that are the subject to the next, in a sample."""
    study = solved.study
    metres = study.plane.metres(study.sites.xy[solved.open_sites if solved.is_audit else solved.new_sites])
    metres = metres[finite_rows(metres)]
    if len(metres) < 2:
        return _LONE_M
    sample = metres[:: 1 + len(metres) // _SAMPLE]
    usual = np.median([np.partition(np.hypot(*(metres - site).T), 1)[1] for site in sample])
    return max(float(usual), _CLOSEST_M)


def _trips(solved: SolvedPlan, rows: Ints) -> list[Column]:
    study, site_of = solved.study, solved.trips.site_of[rows]
    return [
        ids("demand_id", study.demand.ids, rows),
        ids("site_id", study.sites.ids, site_of),
        reals("cost", solved.trips.cost[rows]),
        integers("tier", solved.trips.tier[rows], site_of >= 0),
    ]


def assignments(solved: SolvedPlan, plan: PlanFacts) -> OutputLayer:
    study, layer = solved.study, solved.study.demand.layer
    statuses = [DEMAND_STATUSES[status] for status in solved.trips.status.tolist()]
    outcomes = [OUTCOMES[outcome] for outcome in solved.outcomes.tolist()]
    columns = [
        *_trips(solved, np.arange(len(layer))),
        texts("status", statuses),
        reals("nearest", solved.trips.nearest_open),
        integers("colour", solved.colours[solved.trips.site_of], solved.trips.site_of >= 0),
        texts("outcome", outcomes),
        reals("weight", study.weight),
        integers("sole", solved.trips.sole),
    ]
    if study.travel.demand_radius is not None:
        columns.append(reals("reach", np.asarray(study.travel.reach)))
    if table := solved.answer.timetable:
        columns.append(integers("year", table.since, table.since >= 0))
    if since := solved.answer.since_draft:
        columns.append(reals("longer", since.longer))
    limits = [*map(plan.reach.far, solved.answer.inner_radii), plan.within]
    tiers = [tr("Served within {reach}", reach=limit) if limit else tr("Served") for limit in limits]
    result = carrying(layer, columns, study.demand.xy)
    result.style = partial(home_styles.outcomes, plan=plan, present=set(zip(outcomes, statuses)))
    result.other_styles = {tr("Catchments"): partial(home_styles.catchments, tiers=tiers)}
    return result


def _lines(solved: SolvedPlan) -> OutputLayer:
    study, site_of = solved.study, solved.trips.site_of
    rows = np.flatnonzero(site_of >= 0)
    ends = np.stack([study.demand.xy[rows], study.sites.xy[site_of[rows]]], axis=1)
    straight = (line_through(pair[known]) for pair, known in zip(ends, np.isfinite(ends[:, :, 0])))
    geometries = straight if solved.answer.routes is None else map(from_wkb, solved.answer.routes)
    columns = [
        *_trips(solved, rows),
        reals("weight", study.weight[rows]),
        integers("colour", solved.colours[site_of[rows]]),
    ]
    return OutputLayer(columns, compat.LINE, study.frame.crs, geometries, style=home_styles.lines)


def _tour(study: Study, driven: Round) -> OutputLayer:
    start = driven.nodes
    names = [*map(str, study.sites.ids), DEPOT] if len(study.depot_xy) else study.sites.ids
    columns = [
        integers("leg", np.arange(1, len(start) + 1)),
        ids("from_id", names, start),
        ids("to_id", names, np.roll(start, -1)),
        reals("length", driven.leg_length),
    ]
    style = partial(site_styles.tour, depot=DEPOT if len(study.depot_xy) else "")
    return OutputLayer(columns, compat.LINE, study.frame.crs, map(from_wkb, driven.lines), style=style)


def _closed(solved: SolvedPlan, plan: PlanFacts) -> OutputLayer:
    names = ("role", "year", "street", "label") if plan.years else ("role", "street", "label")
    columns = columns_of(Site, plan.closed_sites, *names)
    return site_points(solved.study, solved.closed_sites, columns, site_styles.closed_sites)


def _changes(study: Study, plan: PlanFacts) -> OutputLayer:
    changes = plan.since_draft.changes if plan.since_draft else []
    names = [
        one.name
        for one in dataclasses.fields(Change)
        if one.name != "xy" and (plan.streams or one.name not in ("before", "after"))
    ]
    xy = np.reshape([one.xy for one in changes], (-1, 2))
    style = partial(site_styles.changes, present={one.change for one in changes})
    return OutputLayer(columns_of(Change, changes, *names), compat.POINT, study.frame.crs, points(xy), style=style)


def _service_areas(solved: SolvedPlan, plan: PlanFacts) -> OutputLayer:
    study, rows = solved.study, solved.open_sites
    shapes = (from_wkb(solved.answer.areas[row] if solved.answer.areas else b"") for row in rows)
    columns = [ids("site_id", study.sites.ids, rows), *_site_columns(plan)]
    return OutputLayer(columns, compat.MULTIPOLYGON, study.frame.crs, shapes, style=home_styles.service_areas)


def _by_district(areas: InputLayer, plan: PlanFacts) -> OutputLayer:
    names = ["n_demand", "weight", "covered", "share", "mean_cost", "today", "label"]
    if plan.has_floors:
        names += ["n_sites", "min_share", "min_sites", "meets"]
    result = carrying(areas, columns_of(District, plan.districts, *names))
    return replace(result, style=district_styles.verdicts if plan.has_floors else district_styles.shares)


def _losses(swaps: Swaps) -> list[Column]:
    return [reals("loss", swaps.loss + 0.0), reals("left_out", swaps.left_out + 0.0)]


def _alternatives(solved: SolvedPlan, alternatives: Alternatives) -> OutputLayer:
    """A point on each other plot, by the site's number and then by rank."""
    order, study = np.lexsort((alternatives.rank, solved.numbers[alternatives.best.site])), solved.study
    swaps = Swaps(*(column[order] for column in vars(alternatives.best).values()))
    here, there = (study.plane.metres(study.sites.xy[rows]) for rows in (swaps.site, swaps.other))
    columns = [
        ids("site_id", study.sites.ids, swaps.site),
        ids("other_id", study.sites.ids, swaps.other),
        integers("rank", alternatives.rank[order]),
        *_losses(swaps),
        reals("distance", np.hypot(*(there - here).T)),
        integers("site_no", solved.numbers[swaps.site]),
        texts("label", study.names.of_plots(swaps.other.tolist())),
    ]
    return replace(site_points(study, swaps.other, [], site_styles.alternatives), columns=columns)


def _unchosen(study: Study, swaps: Swaps) -> OutputLayer:
    columns = [*_losses(swaps), ids("instead_of", study.sites.ids, swaps.site)]
    return site_points(study, swaps.other, columns, site_styles.unchosen)


def _attributes(sites: Sites) -> dict[Places, InputLayer]:
    """What each layer's sites carry into an output, such that it can be the next run's existing sites."""
    layers = {places: places.layer for places in sites.groups}
    if listed := sites.listed:
        for places in layers:
            layers[places] = _merged(places, listed) if places is sites.today else _with_material(places.layer, listed)
    return layers


def _merged(today: Places, listed: Existing) -> InputLayer:
    """The lead of a site of several rows has the site's id, all its materials, and its whole capacity."""
    layer, columns = today.layer, {}
    if not listed.merged:
        return layer
    for field in listed.materials.fields:
        cells = columns[field.index] = list(field.cells)
        for lead, members in listed.merged.items():
            names = list(dict.fromkeys(name for row in members if listed.counts[row] for name in field.takes[row]))
            if set(names) != set(field.takes[lead]):
                cells[lead] = field.cell_for(names, cells[lead])
    if today.id_field:
        index = layer.index(today.id_field, "EXISTING_ID")
        columns[index] = [layer.rows[first][index] for first in listed.first.tolist()]
    if listed.capacity and (summed := layer.find(listed.capacity)) is not None:
        cells = columns[summed] = [None] * len(layer)
        amounts = listed.total(numbers_of(listed.counted, listed.counted.column(summed), listed.capacity))
        for lead, amount in zip(listed.leads.tolist(), np.round(amounts, 9).tolist()):
            cells[lead] = int(amount) if amount.is_integer() else amount

    fields = fields_of(_field_for(one, columns[at]) if at in columns else one for at, one in enumerate(layer.fields))
    rows = [list(row) for row in layer.rows]
    for index, cells in columns.items():
        as_words = fields[index].type() == compat.TEXT
        for row, cell in zip(rows, cells):
            row[index] = _as_words(cell) if as_words else cell
    return replace(layer, fields=fields, rows=rows)


def _with_material(layer: InputLayer, listed: Existing) -> InputLayer:
    """New sites take the material that was planned for, and say so as today's do."""
    if not listed.materials.wanted:
        return layer
    fields, cells = QgsFields(), []
    for field in listed.materials.fields:
        source, cell = listed.layer.fields[field.index], field.cell_for(listed.materials.wanted)
        if cell is not None and layer.find(source.name()) is None and field.index < len(listed.layer.own_fields()):
            fields.append(_field_for(source, [cell]))
            cells.append(cell)
    fields.extend(layer.fields)
    return replace(layer, fields=fields, rows=[cells + row for row in layer.rows]) if cells else layer


def _field_for(source: QgsField, cells: list[Any]) -> QgsField:
    kind = compat.TEXT if any(isinstance(cell, str) for cell in cells) else source.type()
    return QgsField(source.name(), kind, "", 0, 0, source.comment(), source.subType())


def _as_words(cell: Any) -> str | None:
    if compat.is_null(cell):
        return None
    return json.dumps(cell, ensure_ascii=False) if isinstance(cell, (dict, list)) else as_text(cell)
