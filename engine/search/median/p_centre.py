"""The p-centre, by bisection over set covers: the least radius that serves everyone. A value is minus a radius."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Mask, mask_of
from ...travel.costs import Costs
from ..best import Best, Enough
from ..clock import Clock
from ..covering.goal import Goal
from ..covering.set_cover import cheapest_cover
from ..rules import Rules

_NEW_WITNESSES = 40  # added at a time: fewer set covers to solve against larger ones
_NEARLY = 0.9  # of the radius: a point this far away is a likely witness too; fewer set covers against larger ones
_STRIDE = 1.3  # small radii have few pairs, so the search comes up from the bound in steps of this ratio
_CLOSE = 0.005  # within this gap, try just below the best plan: one proof against many halvings
_ATTEMPT_TIME = 0.25  # for any radius but that last one: settling it against trying others


def bisect(best: Best, attempt: Callable[[float, Clock], Floats | None], clock: Clock) -> None:
    """Try radii between the bound and the best plan.

    An `attempt` offers what it finds. Where it proves that no plan exists, it returns the costs that its proof
    rests on: the next larger of those is then the bound.
    """
    given_up, first = 0.0, True
    while not best.proven and not clock.over:
        low, high = max(-best.bound, given_up), -best.value
        last = high - low <= _CLOSE * high
        radius = float(np.nextafter(high, 0)) if last else min((low + high) / 2, _STRIDE * low or np.inf)
        radius, first = low if first else radius, False  # one remote point often settles it
        costs = attempt(radius, clock.part(1 if last else _ATTEMPT_TIME))
        if costs is not None:
            best.tighten(-float(costs[costs > radius].min(initial=high)))
        elif -best.value > radius:
            if last:
                return
            given_up = radius


class Witnesses:
    """Row generation: covers a few hard-to-reach points, the witnesses, and adds those left out until none is."""

    def __init__(self, costs: Costs, needed: Mask, rules: Rules, best: Best) -> None:
        self._costs, self._needed, self._rules, self._best = costs, needed, rules, best
        self._least, nearest = costs.quick_least(), costs.nearest_few(1)[0]
        self._place = np.append(nearest.site, 0)[nearest.starts[:-1]]
        self._chosen = np.zeros(costs.n_demand, bool)
        self._note(np.where(needed, costs.least(rules.may), 0), 0)

    def attempt(self, radius: float, clock: Clock) -> Floats | None:
        """As `bisect` asks."""
        while not clock.over:
            found, own = Enough(clock, -self._rules.slots), self._costs.of_demand(self._chosen)
            goal = Goal.everyone(own.where(own.cost <= radius), self._chosen)
            unlimited = replace(self._rules, slots=np.inf)
            cheapest_cover(goal, unlimited, np.ones(own.n_sites), found, clock.quiet(), repeatable=False)
            if not found.found:
                return own.cost if found.settled else None
            travel = self._travel(found.sites)
            if self._offer(found.sites, travel) <= radius:
                break
            self._note(travel, radius)
        return None

    def _travel(self, is_open: Mask) -> Floats:
        return np.where(self._needed, self._least(is_open), 0)

    def _offer(self, is_open: Mask, travel: Floats) -> float:
        """Spend the sites that are left on whoever is farthest, and offer that plan. Returns its radius."""
        is_open = is_open.copy()
        while (addable := self._rules.addable(is_open)).any() and travel.max() > -self._best.bound:
            sites = self._costs.of_demand(mask_of(np.array([travel.argmax()]), len(travel))).site
            sites = sites[(addable | is_open)[sites]]
            if not len(sites) or is_open[sites[0]]:
                break
            is_open[sites[0]] = True
            travel = np.minimum(travel, self._least(mask_of(sites[:1], len(is_open))))
        self._best.offer(is_open, -(worst := float(travel.max())))
        return worst

    def _note(self, travel: Floats, radius: float) -> None:
        """Add the farthest points beyond `radius` or nearly so, from different places."""
        beyond = np.flatnonzero((travel > _NEARLY * radius) & ~self._chosen)
        beyond = beyond[np.argsort(-travel[beyond], kind="stable")]
        place = self._place[beyond]
        self._chosen |= mask_of(beyond[np.sort(np.unique(place, return_index=True)[1])[:_NEW_WITNESSES]], len(travel))
