"""Expected use with decay, where many sites are in reach of each point.

As a Cover it has a row for each point's n nearest sites, and so grows with the square of their number. Here each pair
stands for the row that ends with it, and running sums take the place of the matrix.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask, firsts, members, spans, totals
from ...travel.costs import Costs
from ..best import Best
from ..clock import Clock
from ..lagrangian import Relaxed, descend
from ..local_search import climb, keep_annealing, move_to
from ..parallel import side_by_side
from ..rules import Rules

_CLIMB_TIME, _BOUND_STEPS = 0.5, 3000  # a better first plan, and a tighter bound, against time


@dataclass(frozen=True, eq=False)
class Expected:
    """A pair with a point's (n + 1)th open site adds earned × chance[n]. Both fall from near to far."""

    costs: Costs
    earned: Floats
    chance: Floats

    @cached_property
    def step(self) -> Floats:
        """Each row's weight: what its pair earns more than the point's next one."""
        return self.earned - np.roll(self.earned * ~firsts(self.costs.demand), -1)

    @cached_property
    def pairs(self) -> list[Ints]:
        """Of each site."""
        return members(self.costs.site, self.costs.n_sites)

    def value(self, is_open: Mask) -> float:
        """What a plan is worth."""
        used = np.flatnonzero(is_open[self.costs.site])
        demand = self.costs.demand[used]
        return float(self.earned[used] @ self.chance[np.arange(len(used)) - np.searchsorted(demand, demand)])


class ExpectedGains:
    """A plan that knows its value, and what opening each shut site would add, as sites open and close."""

    def __init__(self, expected: Expected, is_open: Mask) -> None:
        self._expected, self._chance = expected, np.append(expected.chance, 0)
        self.is_open, self.value = is_open.copy(), expected.value(is_open)
        self.gain, self._by_pair = np.zeros(len(is_open)), np.zeros(len(expected.costs))
        self._renew(np.flatnonzero(expected.costs.reachable))

    def open(self, site: int) -> None:
        """Open a shut site."""
        self.value += self.gain[site]
        self.is_open[site] = True
        self._renew(self._expected.costs.demand[self._expected.pairs[site]])

    def close(self, site: int) -> None:
        """Close an open site."""
        self.is_open[site] = False
        self._renew(self._expected.costs.demand[self._expected.pairs[site]])
        self.value -= self.gain[site]

    def _renew(self, demand: Ints) -> None:
        pairs, lengths = spans(self._expected.costs.starts, demand)
        site = self._expected.costs.site[pairs]
        gain = _from_here(self._expected.step[pairs] * self._chance[_up_to_here(self.is_open[site], lengths)], lengths)
        self.gain += np.bincount(site, gain - self._by_pair[pairs], len(self.gain))
        self._by_pair[pairs] = gain


def most_use(expected: Expected, rules: Rules, best: Best, clock: Clock) -> None:
    """Swaps find a plan. Annealing improves it, while a Lagrangian bound comes down on the other core."""
    plan = ExpectedGains(expected, rules.start())

    def offer(is_open: Mask) -> None:
        if rules.allows(is_open):
            best.offer(is_open, expected.value(is_open))

    climb(plan, rules, clock.part(_CLIMB_TIME))
    offer(plan.is_open)
    best.tighten(expected.value(rules.may))
    # No site adds more to a larger plan than it would to this one.
    best.tighten(plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0])
    if best.proven or clock.over:
        return
    start, warm = best.sites, clock.warm_start(len(rules.may))
    if warm is not None:
        offer(warm > 0)
        move_to(plan, best.sites)
    site_value = (plan.value - expected.value(rules.must)) / max(1, int((plan.is_open & rules.free).sum()))
    side_by_side(
        best,
        clock,
        lambda clock: best.tighten(_bound(expected, rules, start, best, clock)),
        lambda clock: keep_annealing(plan, rules, best, offer, clock, site_value),
        repeatable=False,
    )


def _bound(expected: Expected, rules: Rules, start: Mask, best: Best, clock: Clock) -> float:
    """As for a Cover: price each row's "no more levels than open sites"."""
    costs, step, chance = expected.costs, expected.step, expected.chance
    lengths, most, earned = np.diff(costs.starts), costs.rank + 1, np.append(0, chance.cumsum())
    weight = np.where(step > 0, step, 1)

    def relax(price: Floats) -> Relaxed:
        profit, x, reduced = rules.most_profit(totals(costs.site, _from_here(price, lengths), costs.n_sites))
        taken = np.minimum(np.searchsorted(-chance, -price / weight), most) * (step > 0)
        bound = float(np.einsum("i,i", step, earned[taken]) - np.einsum("i,i", price, taken)) + profit
        error = len(price) * np.finfo(float).eps * float(price.sum())  # of the running sums
        return Relaxed(bound + error, _up_to_here(x[costs.site], lengths) - taken, x, reduced)

    at = step * np.append(chance, 0)[_up_to_here(start[costs.site], lengths)]
    return descend(relax, at, step * chance[0], step, best, clock, _BOUND_STEPS).bound


def _up_to_here(values: Any, lengths: Ints) -> Any:
    """Running sums that start anew after each of `lengths`."""
    running = np.concatenate([[0], values.cumsum()])
    return running[1:] - running[lengths.cumsum() - lengths].repeat(lengths)


def _from_here(values: Floats, lengths: Ints) -> Floats:
    """The same from the far end."""
    return np.asarray(_up_to_here(values[::-1], lengths[::-1])[::-1])
