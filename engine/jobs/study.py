"""From a study's facts to what the models take."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask, firsts
from ..floors import Floors
from ..messages import InputError
from ..problem import Problem
from ..records.parts import Facts
from ..records.siting import NearestSites, TripChanges
from ..travel.base import Travel
from ..travel.straight import pairs_closer_than
from .reporter import Reporter
from .travelling import travel_of


class Study:
    """Its way of travelling, its districts, its problem, and its truck if it has one."""

    def __init__(self, facts: Facts, reporter: Reporter) -> None:
        self._history, self._travel = facts.history, travel_of(_with_former_sites(facts), reporter)
        self.travel = self._travel.to_first(len(facts.sites.xy))
        self.floors = _floors(facts, self.travel.site_located)
        self.problem = _problem(facts, self.travel, self.floors, reporter)
        self.truck = None
        if facts.truck:
            from .truck import Truck

            self.truck = Truck(facts, facts.truck, self.problem, reporter)

    def nearest(self, today: Mask, planned: Mask, n_homes: int) -> NearestSites:
        """Of these sites, with a row for each stream. A site within reach is the one that the plan has for a home."""
        site, cost = [], []
        for sites in (*today, *planned):
            in_reach = self.problem.costs.nearest_site(sites)
            site.append(np.where(in_reach < 0, self.travel.nearest(sites), in_reach))
            cost.append(self.travel.least(sites))
        shape = 2, len(today), -1
        return NearestSites(np.reshape(site, shape)[:, :, :n_homes], np.reshape(cost, shape)[:, :, :n_homes])

    def trips_to(self, takes: Mask) -> Floats:
        """For each stream of an earlier plan, everyone's trip to the nearest site that `takes` it."""
        return np.array(list(map(self._travel.least, takes)))

    @cached_property
    def draft_trips(self) -> Floats | None:
        return self.trips_to(self._history.draft.takes) if self._history else None

    def since_draft(self, trips: Floats, reach: Floats) -> TripChanges | None:
        """`trips` are the new plan's, as in `trips_to`, for the first so many demand points."""
        if self.draft_trips is None:
            return None
        before = self.draft_trips[:, : trips.shape[1]]
        longer = np.subtract(trips, before, out=np.zeros(trips.shape), where=~np.isclose(trips, before, rtol=1e-6))
        most, was_in_reach = longer.max(axis=0), np.isfinite(before) & (before <= reach * (1 + 1e-9))
        return TripChanges(np.where(most > 0, most, longer.min(axis=0)), np.logical_and.reduce(was_in_reach))


def _with_former_sites(facts: Facts) -> Facts:
    if facts.history is None:
        return facts
    sites, former = facts.sites, facts.history.former_xy
    existing = np.append(sites.existing, np.zeros(len(former), bool))
    return replace(facts, sites=replace(sites, xy=np.concatenate([sites.xy, former]), existing=existing))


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
