"""The p-centre, by bisection over set covers: the least radius that serves everyone. A value is minus a radius."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Optional

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ...travel.costs import Costs
from ..best import Best, Enough
from ..clock import Clock
from ..covering.goal import Goal
from ..covering.set_cover import cheapest_cover
from ..rules import Rules

_NEW_WITNESSES = 40  # added at a time: fewer set covers to solve against larger ones
_NEARLY = 0.9  # of the radius: a point this far away is a likely witness too; fewer set covers against larger ones
_SWAPS, _MOST_SWAP_CELLS = 1000, 5_000_000  # for one cover: sparing the exact search against work in vain
_CHECK_STEPS = 50  # swaps between looks at the clock
_STRIDE = 1.3  # small radii have few pairs, so the search comes up from the bound in steps of this ratio
_CLOSE = 0.005  # within this gap, try just below the best plan: one proof against many halvings
_ATTEMPT_TIME = 0.25  # for any radius but that last one: settling it against trying others
_GUESS_TIME, _PROOF_TIME = 0.4, 0.5  # at most: an early end against time to raise the bound by halvings

Attempt = Callable[[float, Clock], Optional[Floats]]


def bisect(best: Best, attempt: Attempt, clock: Clock) -> None:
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
        if not _try(best, attempt, radius, clock.part(1 if last else _ATTEMPT_TIME)):
            if last:
                return
            given_up = radius


def _try(best: Best, attempt: Attempt, radius: float, clock: Clock) -> bool:
    """Whether the radius is settled, by a plan or by a proof."""
    costs = attempt(radius, clock)
    if costs is not None:
        best.tighten(-float(costs[costs > radius].min(initial=-best.value)))
    return costs is not None or -best.value <= radius


def least_radius(costs: Costs, needed: Mask, rules: Rules, best: Best, clock: Clock) -> None:
    """Proofs are dear, so swaps find the radius first, and a single proof just below it mostly ends the search."""
    witnesses, before = _Witnesses(costs, needed, rules, best, clock.random()), -np.inf
    while best.value > before and not best.proven and not clock.over:
        bisect(best, witnesses.guess, clock.part(_GUESS_TIME))
        if best.proven or not witnesses.can_swap:
            break
        before = best.value
        _try(best, witnesses.attempt, float(np.nextafter(-before, 0)), clock.part(_PROOF_TIME))
    bisect(best, witnesses.attempt, clock)


class _Witnesses:
    """Row generation: covers a few hard-to-reach points, the witnesses, and adds those left out until none is."""

    def __init__(self, costs: Costs, needed: Mask, rules: Rules, best: Best, rng: np.random.Generator) -> None:
        self._costs, self._needed, self._rules, self._best, self._rng = costs, needed, rules, best, rng
        self._least, nearest = costs.quick_least(), costs.nearest_few(1)[0]
        self._place = np.append(nearest.site, 0)[nearest.starts[:-1]]
        self._chosen, self._latest = np.zeros(costs.n_demand, bool), best.sites
        self._table = np.zeros((costs.n_sites, 0))  # sites × witnesses, for the swaps
        self._note(np.where(needed, costs.least(rules.may), 0), 0)

    @property
    def can_swap(self) -> bool:
        return self._rules.only_count and self._chosen.sum() * self._costs.n_sites <= _MOST_SWAP_CELLS

    def guess(self, radius: float, clock: Clock) -> None:
        """By swaps alone, from the latest plan. Few sites move, so few of the points that it had in reach are lost."""
        rules = self._rules
        while self.can_swap and not clock.over:
            reach = self._table <= radius
            reach = (reach & rules.free[:, None])[:, ~reach[rules.must].any(axis=0)]
            start = np.concatenate([np.flatnonzero(self._latest & rules.free), np.flatnonzero(rules.free)])
            sites = _cover_by_swaps(reach, start[: int(rules.slots - rules.must.sum())], _SWAPS, self._rng, clock)
            if sites is None or self._serves_all(rules.must | mask_of(sites, len(rules.must)), radius):
                return

    def attempt(self, radius: float, clock: Clock) -> Floats | None:
        """As `bisect` asks."""
        while -self._best.value > radius and not clock.over:
            enough, costs = Enough(clock, -self._rules.slots), self._costs.of_demand(self._chosen)
            goal = Goal.everyone(costs.where(costs.cost <= radius), self._chosen)
            unlimited = replace(self._rules, slots=np.inf)
            cheapest_cover(goal, unlimited, np.ones(costs.n_sites), enough, clock.quiet(), repeatable=False)
            if not enough.found:
                return costs.cost if enough.settled else None
            if not self._serves_all(enough.sites, radius):
                self.guess(radius, clock)
        return None

    def _serves_all(self, is_open: Mask, radius: float) -> bool:
        """Offer a plan that serves the witnesses. If it leaves others out, some of those become witnesses."""
        travel = np.where(self._needed, self._least(is_open), 0)
        if self._offer(is_open, travel) <= radius:
            return True
        self._note(travel, radius)
        return False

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
        self._latest = is_open
        self._best.offer(is_open, -(worst := float(travel.max())))
        return worst

    def _note(self, travel: Floats, radius: float) -> None:
        """Add the farthest points beyond `radius` or nearly so, from different places."""
        beyond = np.flatnonzero((travel > _NEARLY * radius) & ~self._chosen)
        beyond = beyond[np.argsort(-travel[beyond], kind="stable")]
        place = self._place[beyond]
        new = np.sort(beyond[np.sort(np.unique(place, return_index=True)[1])[:_NEW_WITNESSES]])
        self._chosen[new] = True
        if self.can_swap:
            own = self._costs.of_demand(mask_of(new, len(travel)))
            table = np.full((own.n_sites, len(new)), np.inf)
            table[own.site, np.searchsorted(new, own.demand)] = own.cost
            self._table = np.hstack([self._table, table])


def _cover_by_swaps(reach: Mask, start: Ints, steps: int, rng: np.random.Generator, clock: Clock) -> Ints | None:
    """As many sites as in `start`, and mostly the same, that reach every row. `reach` is sites × rows.

    Rows that stay uncovered grow heavier until a swap takes them in: the vertex weighting of Zhang and others (2020).
    It finds covers, and never shows that there is none.
    """
    if not len(start) or not reach.any(axis=0).all():
        return None
    rows_of, sites = reach.astype(np.float32), start.copy()
    held, weight = rows_of[sites], np.ones(reach.shape[1], np.float32)
    counts, last_slot, last_site = held.sum(axis=0), -1, -1
    for step, luck in enumerate(rng.random(steps).tolist()):
        missed = np.flatnonzero(counts == 0)
        if not len(missed):
            return sites
        if step % _CHECK_STEPS == 0 and clock.over:
            break
        weight[missed] += 1
        able = np.flatnonzero(reach[:, missed[int(luck * len(missed))]])
        offered, alone = rows_of[able], held * (weight * (counts == 1))
        change = offered @ alone.T - alone.sum(axis=1) + (offered[:, missed] @ weight[missed])[:, None]
        if step:  # the last swap may not be undone at once
            change[:, last_slot] = change[able == last_site] = -np.inf
        pick, last_slot = divmod(int(change.argmax()), len(sites))
        counts += offered[pick] - held[last_slot]
        last_site, sites[last_slot], held[last_slot] = sites[last_slot], able[pick], offered[pick]
    return None
