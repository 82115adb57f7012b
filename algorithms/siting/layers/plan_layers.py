"""A plan as layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString

from .... import compat
from ....engine.arrays import Floats, Ints, finite_rows
from ....engine.plan import DEMAND_STATUSES
from ....engine.records.siting import Round
from ....i18n import tr
from ....layers.positions import from_wkb
from ....layers.writing.output_layer import Column, OutputLayer, carrying, ids, integers, points, reals, texts
from ....layers.writing.palette import year_colours
from ...places.places import Places, Sites
from ..solved_plan import OUTCOMES, SolvedPlan
from ..study import DEPOT, Study
from . import home_styles, site_attributes, site_styles

_SAMPLE, _CLOSEST_M, _LONE_M = 200, 20.0, 2000.0  # for the spacing of sites: how many are asked, its least, and of one


def site_points(study: Study, rows: Ints, columns: list[Column], style: Any) -> OutputLayer:
    """Some of the sites as points, with their ids, `columns` and their own attributes."""
    sites, xy, layers = study.sites, study.sites.xy, site_attributes.carried(study.sites)
    return OutputLayer(
        [ids("site_id", sites.ids, rows), *columns, *_merged_ids(sites, rows)],
        compat.POINT if np.isfinite(xy).any() else compat.NO_GEOMETRY,
        study.frame.crs,
        points(xy[rows]),
        inputs=list(layers.values()),
        kept=[(layers[sites.origin[row][0]], sites.origin[row][1]) for row in rows],
        style=style,
    )


def _merged_ids(sites: Sites, rows: Ints) -> list[Column]:
    """The ids of all the rows of each site that has several."""
    merged = sites.listed.merged if sites.listed else {}
    if not merged:
        return []

    def listed(places: Places, lead: int) -> str | None:
        own = merged.get(lead, ()) if places is sites.today else ()
        return ", ".join(dict.fromkeys(str(sites.id_of(places, row)) for row in own)) or None

    return [texts("merged_ids", [listed(*sites.origin[row]) for row in rows])]


def site_columns(solved: SolvedPlan) -> list[Column]:
    """What is known of each open site."""
    rows, rules = solved.open_sites, solved.study.rules
    load = solved.answer.takings.load[rows]
    columns = [
        texts("role", solved.study.roles[rows].tolist()),
        integers("n_demand", solved.answer.takings.n_demand[rows]),
        reals("served", solved.answer.takings.served[rows]),
        reals("sole", solved.answer.sole[rows]),
    ]
    if rules.load is not None or rules.capacity is not None or solved.bin_size:
        columns.append(reals("load", load))
    if rules.capacity is not None:
        capacity = rules.capacity[rows]
        columns += [reals("capacity", capacity), reals("fill", load / np.where(capacity > 0, capacity, np.nan))]
    if solved.bin_size:
        columns.append(integers("bins", np.ceil(load / solved.bin_size * (1 - 1e-9))))
    if solved.answer.round:
        columns.append(integers("stop", solved.answer.round.stop[rows], solved.answer.round.stop[rows] > 0))
    return [*columns, *_year(solved, rows), integers("colour", solved.colours[rows])]


def _year(solved: SolvedPlan, rows: Ints) -> list[Column]:
    table = solved.answer.timetable
    return [integers("year", table.year[rows], table.year[rows] > 0)] if table else []


def _years(solved: SolvedPlan) -> dict[int, str]:
    table = solved.answer.timetable
    years = np.unique(table.year[solved.new_sites]).tolist() if table else []
    return dict(zip(years, year_colours(len(years))))


def _naming_columns(solved: SolvedPlan, rows: Ints) -> list[Column]:
    numbers, gain = solved.numbers[rows], np.append(np.nan, solved.answer.gains.gain)
    return [
        integers("site_no", numbers, numbers > 0),
        reals("gain", gain[numbers]),
        texts("street", [solved.streets.get(row) or None for row in rows.tolist()]),
        texts("label", solved.labels(rows)),
    ]


def sites(solved: SolvedPlan) -> OutputLayer:
    """SITES."""
    rows, columns = solved.open_sites, site_columns(solved)
    fill = next((column.values for column in columns if column.name == "fill"), ())
    style = partial(site_styles.sites, crowd=crowd_of(solved, any((share or 0) >= site_styles.FULL for share in fill)))
    result = site_points(solved.study, rows, [*columns, *_naming_columns(solved, rows)], style)
    result.other_styles = {tr("Catchments"): partial(style, by_catchment=True)}
    return result


def crowd_of(solved: SolvedPlan, any_full: bool = False) -> site_styles.Crowd:
    """What the sites' style must know of them."""
    study, subject = solved.study, solved.open_sites if solved.is_audit else solved.new_sites
    return site_styles.Crowd(
        roles=set(study.roles[solved.open_sites]),
        count=len(subject),
        spacing_m=_spacing_m(study.plane.metres(study.sites.xy[subject])),
        audit=solved.is_audit,
        any_full=any_full,
        on_round=solved.answer.round is not None,
        any_off_round=bool(len(solved.off_the_round)),
        years=_years(solved),
    )


def _spacing_m(metres: Floats) -> float:
    """The usual distance from a site to the next, by a sample."""
    metres = metres[finite_rows(metres)]
    if len(metres) < 2:
        return _LONE_M
    sample = metres[:: 1 + len(metres) // _SAMPLE]
    return max(float(np.median([np.partition(np.hypot(*(metres - site).T), 1)[1] for site in sample])), _CLOSEST_M)


def closed(solved: SolvedPlan) -> OutputLayer:
    """CLOSED."""
    rows = solved.closed_sites
    columns = [texts("role", ["closed"] * len(rows)), *_year(solved, rows), *_naming_columns(solved, rows)[2:]]
    return site_points(solved.study, rows, columns, site_styles.closed_sites)


def _trips(solved: SolvedPlan, rows: Ints) -> list[Column]:
    study, site_of = solved.study, solved.trips.site_of[rows]
    return [
        ids("demand_id", study.demand.ids, rows),
        ids("site_id", study.sites.ids, site_of),
        reals("cost", solved.trips.cost[rows]),
        integers("tier", solved.trips.tier[rows], site_of >= 0),
    ]


def assignments(solved: SolvedPlan) -> OutputLayer:
    """ASSIGNMENTS."""
    study, layer = solved.study, solved.study.demand.layer
    rows = np.arange(len(layer))
    columns = [
        *_trips(solved, rows),
        texts("status", np.array(DEMAND_STATUSES, object)[solved.trips.status].tolist()),
        reals("nearest", solved.trips.nearest_open),
        integers("colour", solved.colours[solved.trips.site_of], solved.trips.site_of >= 0),
        texts("outcome", np.array(OUTCOMES, object)[solved.outcomes].tolist()),
        reals("weight", study.weight),
        integers("sole", solved.trips.sole),
    ]
    if study.travel.demand_radius is not None:
        columns.append(reals("reach", np.asarray(study.travel.reach)))
    if table := solved.answer.timetable:
        columns.append(integers("year", table.since, table.since >= 0))
    tiers = [tr("Served within {reach}", reach=limit) if limit else tr("Served") for limit in solved.tier_limits]
    present = {
        (outcome, DEMAND_STATUSES[status])
        for outcome in OUTCOMES
        for status in np.unique(solved.trips.status[solved.coming_out(outcome)])
    }
    result = carrying(layer, columns, study.demand.xy)
    result.style = partial(home_styles.outcomes, present=present, audit=solved.is_audit, years=_years(solved))
    result.other_styles = {tr("Catchments"): partial(home_styles.catchments, tiers=tiers)}
    return result


def lines(solved: SolvedPlan) -> OutputLayer:
    """LINES."""
    study, site_of = solved.study, solved.trips.site_of
    rows = np.flatnonzero(site_of >= 0)
    geometries: Iterator[QgsGeometry]
    if solved.answer.routes is not None:
        geometries = map(from_wkb, solved.answer.routes)
    else:
        ends = np.column_stack([study.demand.xy[rows], study.sites.xy[site_of[rows]]])
        geometries = (
            QgsGeometry(QgsLineString([x, to_x], [y, to_y])) if x + to_x == x + to_x else QgsGeometry()
            for x, y, to_x, to_y in ends.tolist()
        )
    columns = [
        *_trips(solved, rows),
        reals("weight", study.weight[rows]),
        integers("colour", solved.colours[site_of[rows]]),
    ]
    return OutputLayer(columns, compat.LINE, study.frame.crs, geometries, style=home_styles.lines)


def tour(study: Study, driven: Round) -> OutputLayer:
    """TOUR."""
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


def service_areas(solved: SolvedPlan) -> OutputLayer:
    """SERVICE_AREAS."""
    study, rows = solved.study, solved.open_sites
    shapes = solved.answer.areas or [b""] * len(study.sites)
    return OutputLayer(
        [ids("site_id", study.sites.ids, rows), *site_columns(solved)],
        compat.MULTIPOLYGON,
        study.frame.crs,
        (from_wkb(shapes[row]) for row in rows),
        style=home_styles.service_areas,
    )
