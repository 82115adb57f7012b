"""Whether a swap of two sites holds where sites fill up, and what trips it gives."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Ints, members, totals
from ..plan import Plan
from ..search.loads import loads_at
from ..travel.costs import Costs

_ROUNDING = 5e-10  # relative: a load this little above a capacity fits; half of what the verifier forgives


class Rehousing:
    """With NEAREST the sites decide. Otherwise all stay put, but those of the shut site, who must all find room."""

    def __init__(self, plan: Plan) -> None:
        problem, costs = plan.problem, plan.problem.costs
        self._plan, self._load = plan, plan.by_site(problem.load)
        self._pairs, self._open = members(costs.site, costs.n_sites), costs.of_sites(plan.is_open)
        today = loads_at(costs, problem.load, problem.existing) * problem.nearest
        self._limit = np.maximum(np.inf if problem.capacity is None else problem.capacity, today) * (1 + _ROUNDING)

    def tried(
        self, site: int, others: Ints, loss: Floats, left_out: Floats, by_trips: Callable[[Floats], float] | None
    ) -> tuple[Ints, Floats, Floats]:
        """Those of `others` that can take the place of `site`, with their true losses."""
        trips = [self._trips(site, other) for other in others.tolist()]
        holds = np.array([own is not None for own in trips], bool)
        if by_trips:
            loss = np.array([np.nan if own is None else by_trips(own) for own in trips])
        return others[holds], loss[holds], left_out[holds] * self._plan.problem.nearest

    def _trips(self, site: int, other: int) -> Floats | None:
        plan, problem, costs = self._plan, self._plan.problem, self._plan.problem.costs
        pairs = self._pairs[other]
        moving = (plan.site_of == site) & plan.served
        moving[costs.demand[pairs]] |= problem.nearest
        old, pairs = self._open.of_demand(moving), pairs[moving[costs.demand[pairs]]]
        old, new = old.where(old.site != site), costs.at(pairs)
        demand, to, cost = (np.append(getattr(old, name), getattr(new, name)) for name in ("demand", "site", "cost"))
        order = np.lexsort((to, cost, demand))
        choices = Costs(costs.n_demand, costs.n_sites, demand[order], to[order], cost[order])
        left = moving & plan.served
        load = self._load - totals(plan.site_of[left], problem.load[left], costs.n_sites)
        trips = np.where(moving, np.nan, plan.cost)
        if problem.nearest:
            taken = choices.nearest_pair(np.ones(costs.n_sites, bool))
            taken = taken[taken >= 0]
            trips[choices.demand[taken]] = choices.cost[taken]
            load += totals(choices.site[taken], problem.load[choices.demand[taken]], costs.n_sites)
            return trips if (load <= self._limit).all() else None
        points = np.flatnonzero(moving)
        first, last = (np.searchsorted(choices.demand, points, side) for side in ("left", "right"))
        for place in np.lexsort((-problem.load[points], last - first)).tolist():
            point, own = points[place], slice(first[place], last[place])
            fits = np.flatnonzero(load[choices.site[own]] + problem.load[point] <= self._limit[choices.site[own]])
            if not len(fits):
                return None
            load[choices.site[own][fits[0]]] += problem.load[point]
            trips[point] = choices.cost[own][fits[0]]
        return trips
