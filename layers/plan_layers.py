"""A plan as layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from .. import compat
from ..engine.arrays import Ints
from ..engine.plan import DEMAND_STATUSES
from ..i18n import tr
from . import styles
from .layer import Layer
from .positions import from_wkb
from .result import Column, Result, ids, integers, points, reals, texts
from .study import DEPOT, Answer, Study

_LEGEND_LETTERS = 24


def site_points(study: Study, rows: Ints, columns: list[Column], style: Any = None) -> Result:
    """Some of the sites as points, with their ids, `columns` and their own attributes."""
    sites, xy = study.sites, study.job.arrays["site_xy"]
    return Result(
        [ids("site_id", sites.ids, rows), *columns],
        compat.POINT if np.isfinite(xy).any() else compat.NO_GEOMETRY,
        study.frame.crs,
        points(xy[rows]),
        inputs=[places.layer for places in sites.groups],
        kept=[(sites.origin[row][0].layer, sites.origin[row][1]) for row in rows],
        style=style,
    )


def site_columns(answer: Answer) -> list[Column]:
    """What is known of each open site."""
    rows, job = answer.open_sites, answer.study.job
    load = answer["load"][rows]
    columns = [
        texts("role", answer.study.roles[rows].tolist()),
        integers("n_demand", answer["n_demand"][rows]),
        reals("served", answer["served"][rows]),
        reals("sole", answer["sole"][rows]),
    ]
    if "load" in job.arrays or "capacity" in job.arrays or job.values.get("bin_size"):
        columns.append(reals("load", load))
    if "capacity" in job.arrays:
        capacity = job.arrays["capacity"][rows]
        columns += [reals("capacity", capacity), reals("fill", load / np.where(capacity > 0, capacity, np.nan))]
    if bin_size := job.values.get("bin_size"):
        columns.append(integers("bins", np.ceil(load / bin_size * (1 - 1e-9))))
    if "stop" in answer.result.arrays:
        columns.append(integers("stop", answer["stop"][rows], answer["stop"][rows] > 0))
    return [*columns, integers("colour", answer.colours[rows])]


def sites(answer: Answer) -> Result:
    """SITES."""
    rows, columns = answer.open_sites, site_columns(answer)
    style = partial(
        styles.sites,
        roles=set(answer.study.roles[rows]),
        most_served=answer["served"].max(),
        extra=[column.name for column in columns],
    )
    return site_points(answer.study, rows, columns, style)


def closed(answer: Answer) -> Result:
    """CLOSED."""
    rows = answer.closed_sites
    return site_points(answer.study, rows, [texts("role", ["closed"] * len(rows))], styles.closed_sites)


def _trips(answer: Answer, rows: Ints) -> list[Column]:
    study, site_of = answer.study, answer["site_of"][rows]
    return [
        ids("demand_id", study.demand.ids, rows),
        ids("site_id", study.sites.ids, site_of),
        reals("cost", answer["cost"][rows]),
        integers("tier", answer["tier"][rows], site_of >= 0),
    ]


def assignments(answer: Answer) -> Result:
    """ASSIGNMENTS."""
    study, layer = answer.study, answer.study.demand.layer
    rows = np.arange(len(layer))
    columns = [
        *_trips(answer, rows),
        texts("status", np.array(DEMAND_STATUSES, object)[answer["status"]].tolist()),
        reals("nearest", answer["nearest_open"]),
        integers("colour", answer.colours[answer["site_of"]], answer["site_of"] >= 0),
    ]
    tiers = [
        tr("Served within {reach}", reach=study.far(limit)) if limit else tr("Served") for limit in answer.tier_limits
    ]
    present = {DEMAND_STATUSES[status] for status in np.unique(answer["status"])}
    result = carrying(layer, columns, study.demand.xy)
    result.style = partial(styles.assignments, legend=_legend(answer), tiers=tiers, statuses=present)
    return result


def carrying(layer: Layer, columns: list[Column], xy: Any = None, rows: Any = None) -> Result:
    """A layer's features, or those at `rows`, with `columns` added. Mixed kinds of geometry become the points `xy`."""
    rows = range(len(layer)) if rows is None else rows
    result = Result(columns, crs=layer.crs, inputs=[layer], kept=((layer, row) for row in rows))
    types = {geometry.wkbType() for geometry in layer.geometries if not geometry.isNull()}
    kinds = {QgsWkbTypes.geometryType(kind) for kind in types}
    if len(kinds) > 1 or kinds - set(compat.KINDS):
        result.wkb_type, result.geometries = compat.POINT, points(xy[list(rows)])
    elif len(types) == 1:
        result.wkb_type, result.geometries = types.pop(), (layer.geometries[row] for row in rows)
    elif types:
        result.wkb_type = QgsWkbTypes.multiType(QgsWkbTypes.flatType(QgsWkbTypes.linearType(types.pop())))
        result.geometries = (_as_type(layer.geometries[row], result.wkb_type) for row in rows)
    return result


def _as_type(geometry: QgsGeometry, wkb_type: Any) -> QgsGeometry:
    return next(iter(geometry.coerceToType(wkb_type)), QgsGeometry())


def lines(answer: Answer) -> Result:
    """LINES."""
    study, site_of = answer.study, answer["site_of"]
    rows = np.flatnonzero(site_of >= 0)
    geometries: Iterator[QgsGeometry]
    if "routes" in answer.result.shapes:
        geometries = map(from_wkb, answer.result.shapes["routes"])
    else:
        ends = np.column_stack([study.demand.xy[rows], study.job.arrays["site_xy"][site_of[rows]]])
        geometries = (
            QgsGeometry(QgsLineString([x, to_x], [y, to_y])) if x + to_x == x + to_x else QgsGeometry()
            for x, y, to_x, to_y in ends.tolist()
        )
    columns = [
        *_trips(answer, rows),
        reals("weight", study.weight[rows]),
        integers("colour", answer.colours[site_of[rows]]),
    ]
    return Result(
        columns, compat.LINE, study.frame.crs, geometries, style=partial(styles.lines, legend=_legend(answer))
    )


def tour(answer: Answer) -> Result:
    """TOUR."""
    study, start = answer.study, answer["tour"]
    names = [*map(str, study.sites.ids), DEPOT] if len(study.job.arrays["depot_xy"]) else study.sites.ids
    columns = [
        integers("leg", np.arange(1, len(start) + 1)),
        ids("from_id", names, start),
        ids("to_id", names, np.roll(start, -1)),
        reals("length", answer["leg_length"]),
    ]
    style = partial(styles.tour, depot=DEPOT if len(study.job.arrays["depot_xy"]) else "")
    return Result(columns, compat.LINE, study.frame.crs, map(from_wkb, answer.result.shapes["tour"]), style=style)


def service_areas(answer: Answer) -> Result:
    """SERVICE_AREAS."""
    study, rows = answer.study, answer.open_sites
    shapes = answer.result.shapes.get("areas") or [b""] * len(study.sites)
    return Result(
        [ids("site_id", study.sites.ids, rows), *site_columns(answer)],
        compat.MULTIPOLYGON,
        study.frame.crs,
        (from_wkb(shapes[row]) for row in rows),
        style=partial(styles.service_areas, legend=_legend(answer)),
    )


def _legend(answer: Answer) -> styles.Legend:
    names, legend = answer.study.sites.names(), {}
    for colour in np.unique(answer.colours[answer.open_sites]).tolist():
        own = [names[site] for site in np.flatnonzero(answer.colours == colour)]
        fit = max(1, int((np.cumsum([len(name) + 2 for name in own]) <= _LEGEND_LETTERS).sum()))
        shown, more = ", ".join(own[:fit]), len(own) - fit
        legend[colour] = tr("{names} and {n} more", names=shown, n=more) if more > 0 else shown
    return legend
