"""Search for the smallest radius at which the allowed sites serve everyone: the p-centre. A value is minus a radius."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Mask, mask_of
from ..travel.costs import Costs
from .best import Best
from .cheapest_cover import cheapest_cover
from .clock import Clock
from .goal import Goal
from .rules import Rules

_NEW_WITNESSES = 40


def bisect(radii: Floats, best: Best, attempt: Callable[[float, Clock], bool], clock: Clock) -> None:
    """Try radii between the bound and the best plan. An `attempt` offers what it finds, and is true if none can exist."""
    given_up = -np.inf
    while not best.proven and not clock.over:
        left = radii[(radii >= -best.bound) & (radii < -best.value)]
        if not len(left):
            best.tighten(best.value)
            return
        fresh = left[left > given_up]
        radius = float(fresh[len(fresh) // 2] if len(fresh) else left[-1])
        if attempt(radius, clock.part(0.25 if len(fresh) > 1 else 1)):
            larger = radii[radii > radius]
            best.tighten(-float(larger[0]) if len(larger) else -np.inf)
        elif -best.value > radius:
            if not len(fresh):
                return
            given_up = radius


class Witnesses:
    """Covers only a few hard-to-reach points, and adds those that the answer leaves out, until it leaves out none."""

    def __init__(self, costs: Costs, needed: Mask, rules: Rules, best: Best) -> None:
        self._costs, self._needed, self._rules, self._best = costs, needed, rules, best
        self._chosen = np.zeros(costs.n_demand, bool)
        self._note(self.offer(best.sites), -best.bound)

    def offer(self, is_open: Mask) -> Floats:
        """Offer a plan, and return how far each point travels in it."""
        travel = np.where(self._needed, self._costs.least(is_open), 0)
        self._best.offer(is_open, -travel.max())
        return travel

    def attempt(self, radius: float, clock: Clock) -> bool:
        """As `bisect` asks."""
        near = self._costs.where(self._costs.cost <= radius)
        while not clock.over:
            found = Best(clock.quiet(), 0.0, whole=True)
            goal = Goal.everyone(near.where(self._chosen[near.demand]), self._chosen)
            cheapest_cover(goal, self._rules, np.zeros(near.n_sites), found, clock.quiet())
            if found.is_open is None:
                return found.impossible
            travel = self.offer(self._spread(found.is_open))
            if travel.max() <= radius:
                break
            self._note(np.where(self._needed, self._costs.least(found.is_open), 0), radius)
        return False

    def _spread(self, is_open: Mask) -> Mask:
        """Spend the sites that are left on whoever is farthest."""
        costs, is_open = self._costs, is_open.copy()
        while (addable := self._rules.addable(is_open)).any():
            farthest = int(np.where(self._needed, costs.least(is_open), 0).argmax())
            sites = costs.site[costs.starts[farthest] : costs.starts[farthest + 1]]
            sites = sites[(addable | is_open)[sites]]
            if not len(sites) or is_open[sites[0]]:
                break
            is_open[sites[0]] = True
        return is_open

    def _note(self, travel: Floats, radius: float) -> None:
        """Add the farthest points beyond `radius`, from different places."""
        beyond = np.flatnonzero(travel > radius)
        beyond = beyond[np.argsort(-travel[beyond], kind="stable")]
        place = self._costs.site[self._costs.starts[beyond]]
        self._chosen |= mask_of(beyond[np.sort(np.unique(place, return_index=True)[1])[:_NEW_WITNESSES]], len(travel))
