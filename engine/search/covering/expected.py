"""Expected use with decay, where many sites are in reach of each point.

As a Cover it has a row for each point's n nearest sites, and so grows with the square of their number. Here each pair
stands for the row that ends with it, and running sums take the place of the matrix.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, firsts, members, spans, totals
from ...travel.costs import Costs
from ..best import Best
from ..clock import Clock
from ..lagrangian import Dual, Relaxed, descend
from ..landscape import Landscape
from ..rules import Rules
from .cover import Cover, reach_matrix

_RINGS = 4  # steps in which use falls for the annealer: a true aim against speed


@dataclass(frozen=True, eq=False)
class Expected:
    """A pair with a point's (n + 1)th open site adds earned × chance[n]. Both fall from near to far."""

    costs: Costs
    earned: Floats
    chance: Floats
    size = np.inf  # as that of a Cover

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

    def gains(self, is_open: Mask) -> ExpectedGains:
        """A plan under change."""
        return ExpectedGains(self, is_open)

    def given(self, rules: Rules) -> Expected:
        """Decided sites would save little."""
        return self

    def landscape(self, usual: float, hot: float, cold: float) -> Landscape:
        """For the annealer, as a Cover with a few rings around each point."""
        costs, most = self.costs, np.append(self.earned, 0)[self.costs.starts[:-1]]
        rings = [costs.where(self.earned * _RINGS > (ring + 0.5) * most[costs.demand]) for ring in range(_RINGS)]
        matrix, weight = sparse.vstack(list(map(reach_matrix, rings)), "csr"), np.tile(most / _RINGS, _RINGS)
        return Cover(matrix, weight, self.chance, np.zeros(len(weight), int)).merged().landscape(usual, hot, cold)

    def bound(self, rules: Rules, last: Dual | None, best: Best, clock: Clock, steps: int) -> Dual:
        """As that of a Cover."""
        costs, step, chance = self.costs, self.step, self.chance
        lengths, most, earned = np.diff(costs.starts), costs.rank + 1, np.append(0, chance.cumsum())
        weight = np.where(step > 0, step, 1)

        def relax(price: Floats) -> Relaxed:
            profit, x, reduced = rules.most_profit(totals(costs.site, _from_here(price, lengths), costs.n_sites))
            taken = np.minimum(np.searchsorted(-chance, -price / weight), most) * (step > 0)
            bound = float(np.einsum("i,i", step, earned[taken]) - np.einsum("i,i", price, taken)) + profit
            error = len(price) * np.finfo(float).eps * float(price.sum())  # of the running sums
            return Relaxed(bound + error, _up_to_here(x[costs.site], lengths) - taken, x, reduced)

        at = last.multipliers if last else step * np.append(chance, 0)[_up_to_here(best.sites[costs.site], lengths)]
        return descend(relax, at, step * chance[0], step, best, clock, steps)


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


def _up_to_here(values: Any, lengths: Ints) -> Any:
    """Running sums that start anew after each of `lengths`."""
    running = np.concatenate([[0], values.cumsum()])
    return running[1:] - running[lengths.cumsum() - lengths].repeat(lengths)


def _from_here(values: Floats, lengths: Ints) -> Floats:
    """The same from the far end."""
    return np.asarray(_up_to_here(values[::-1], lengths[::-1])[::-1])
