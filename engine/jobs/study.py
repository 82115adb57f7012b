"""From a study's facts to what the models take."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask, firsts
from ..floors import Floors
from ..messages import InputError
from ..problem import Problem
from ..records.parts import Facts
from ..travel.base import Travel
from ..travel.straight import pairs_closer_than
from .reporter import Reporter
from .travelling import travel_of


class Study:
    """Its way of travelling, its districts, its problem, and its truck if it has one."""

    def __init__(self, facts: Facts, reporter: Reporter) -> None:
        self.travel = travel_of(facts, reporter)
        self.floors = _floors(facts, self.travel.site_located)
        self.problem = _problem(facts, self.travel, self.floors, reporter)
        self.truck = None
        if facts.truck:
            from .truck import Truck

            self.truck = Truck(facts, facts.truck, self.problem, reporter)


def _problem(facts: Facts, travel: Travel, floors: Floors | None, reporter: Reporter) -> Problem:
    """The study as a model takes it. Existing sites with no position are not counted as such."""
    rules, ids, lost = facts.rules, facts.sites.ids, ~travel.site_located
    if (lost & rules.required).any():
        raise InputError(
            "{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.",
            layer=facts.sites.candidates_layer,
            ids=ids[lost & rules.required],
        )
    if lost.any():
        reporter.tell("Sites without a usable position serve nobody: ids {ids}.", ids=ids[lost], caveat=True)
    return Problem(
        travel.costs(facts.travel.widest),
        facts.travel.radius,
        weight=facts.demand.weight,
        load=rules.load,
        capacity=rules.capacity,
        site_cost=1.0 if rules.site_cost is None else rules.site_cost,
        existing=facts.sites.existing & ~lost,
        required=rules.required,
        too_close=pairs_closer_than(facts.sites.xy, rules.spacing_m, crs=facts.crs) if rules.spacing_m else (),
        may_close=rules.may_close,
        site_ids=ids,
        demand_ids=facts.demand.ids,
        nearest=rules.nearest,
        demand_radius=facts.travel.demand_radius,
        floors=floors,
    )


def _floors(facts: Facts, site_located: Mask) -> Floors | None:
    """Also where the study's districts are owed nothing. A site that nobody can get to is in none."""
    if (districts := facts.districts) is None:
        return None
    import shapely  # slow to load, and a plan by straight line may do without it

    from ..travel.streets import geometries

    shapes = shapely.make_valid(geometries(districts.outlines))
    xy = np.concatenate([facts.demand.xy, np.where(site_located[:, None], facts.sites.xy, np.nan)])
    zone, overlaps = _zones(shapes, xy)
    of_demand, of_site = np.split(zone, [len(facts.demand.xy)])
    return Floors(of_demand, of_site, districts.share, districts.sites, districts.names, overlaps)


def _zones(shapes: Any, xy: Floats) -> tuple[Ints, list[Ints]]:
    """As in `Floors`. A point on a border between districts is in the first of them alone."""
    import shapely

    shape, point = shapely.STRtree(shapely.points(xy)).query(shapes, "intersects")
    order = np.lexsort((shape, point))
    shape, point = shape[order], point[order]
    zone, count = np.full(len(xy), -1), np.bincount(point, minlength=len(xy))
    zone[point] = shape
    shape, point = shape[count[point] > 1], point[count[point] > 1]
    shapely.prepare(shapes)
    kept = shapely.contains_xy(shapes[shape], *xy[point].T)
    on_border = np.flatnonzero(~kept)
    kept[on_border[firsts(point[on_border])]] = True
    shape, point = shape[kept], point[kept]
    overlaps: dict[tuple[int, ...], int] = {}
    begins = np.flatnonzero(firsts(point))
    for row, districts in zip(point[begins].tolist(), np.split(shape, begins[1:])):
        if len(districts) == 1:
            zone[row] = districts[0]
        else:
            zone[row] = overlaps.setdefault(tuple(districts.tolist()), len(shapes) + len(overlaps))
    return zone, list(map(np.array, overlaps))
