"""Loads and capacities in whole units, however far apart they are in size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask, totals
from ..problem import Problem
from ..travel.costs import Costs
from .scale import TOLERANCE, Scale


def loads_in_units(problem: Problem, sites: Mask) -> tuple[Costs, Scale, Floats, Floats]:
    """The pairs with `sites` whose load fits, the scale, the loads and the capacities.

    Loads are rounded down, so whatever fits in truth fits here.
    """
    costs = problem.costs if sites.all() else problem.costs.of_sites(sites)
    load, scale = problem.load, Scale.of(problem.load)
    capacity = np.full(problem.n_sites, np.inf) if problem.capacity is None else problem.capacity
    size, limit = (
        (scale.whole(load), scale.at_most(capacity)) if scale.exact else (load, capacity * (1 + TOLERANCE / 2))
    )
    if size.max() > limit.min():
        costs = costs.where(size[costs.demand] <= limit[costs.site])
    if not scale.exact:
        can_fill = capacity < costs.by_site(load)
        # A load beyond every site that can fill goes elsewhere or nowhere, so its size would only coarsen the scale.
        largest = capacity[can_fill].max(initial=0) or load[costs.reachable].max(initial=0)
        load = np.minimum(load, 2 * largest or np.inf)
        scale = Scale.of(load)
    load = scale.down(load)
    room = np.minimum(scale.at_most(capacity), costs.by_site(load))
    return costs, scale, load, room


def loads_at(costs: Costs, load: Floats, is_open: Mask) -> Floats:
    """Each site's load when everyone goes to the nearest of `is_open`."""
    pair = costs.nearest_pair(is_open)
    return totals(costs.site[pair[pair >= 0]], load[pair >= 0], costs.n_sites)


@dataclass(frozen=True, eq=False)
class Loads:
    """For when everyone goes to the nearest site. In whole units, in which whatever fits in truth fits too.

    `limit` is what each site may hold: its capacity, or what it gets among today's sites alone if that is more.
    """

    scale: Scale
    load: Floats
    limit: Floats

    @classmethod
    def of(cls, problem: Problem) -> Loads:
        """Those of a problem."""
        costs, true = problem.costs, problem.load * problem.costs.reachable
        scale = Scale.of(true)
        load = scale.down(true)
        limit = scale.at_most(np.full(problem.n_sites, np.inf) if problem.capacity is None else problem.capacity)
        if problem.existing.any():
            today = loads_at(costs, load if scale.exact else true, problem.existing)
            limit = np.maximum(limit, today if scale.exact else scale.at_most(today))
        return cls(scale, load, limit)
