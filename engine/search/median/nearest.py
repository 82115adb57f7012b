"""The p-median's objective, in which each point pays for its nearest open site: running gains, and the CP-SAT form."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, firsts, mask_of, members, runs, spans, totals
from ...travel.costs import Costs
from ..covering.cover import Cover
from ..cpsat import Model, Terms
from ..landscape import Landscape
from ..rules import Rules

MAX_RUNGS = 40_000  # in a model for CP-SAT: a chance of its proof against the time and memory of a large LP
_PAIRS_A_RUNG = 25  # at most, in a model that is worth counting


@dataclass(frozen=True, eq=False)
class Nearest:
    """Each demand point pays the cost of its nearest open site, or its `fallback`. The value is constant − payments.

    A point whose fallback is infinite must have a site.
    """

    costs: Costs
    fallback: Floats
    constant: float = 0.0

    @classmethod
    def of(cls, costs: Costs, payment: Floats, fallback: Floats, constant: float = 0.0) -> Nearest:
        """With a payment for each pair, which must rise with the cost."""
        return cls(costs.but(cost=payment), fallback, constant).capped(fallback)

    def paid(self, is_open: Mask) -> Floats:
        """What each demand point pays."""
        return np.minimum(self.costs.least(is_open), self.fallback)

    def value(self, is_open: Mask) -> float:
        """What a plan is worth."""
        return self.constant - float(self.paid(is_open).sum())

    def capped(self, cap: Floats) -> Nearest:
        """With nobody paying more than `cap`, and without the pairs which that makes pointless."""
        cap = np.minimum(cap, self.fallback)
        return Nearest(self.costs.where(self.costs.cost < cap[self.costs.demand]), cap, self.constant)

    def made_finite(self) -> Nearest:
        """With a penalty in place of each infinite fallback: more than all trips together, where a site can lack."""
        costs = self.costs
        farthest = np.append(costs.cost, 0)[costs.starts[1:] - 1] * costs.reachable
        penalty = farthest + 1 + farthest.sum() * (np.diff(costs.starts) < costs.n_sites)
        return replace(self, fallback=np.where(np.isinf(self.fallback), penalty, self.fallback))

    def given(self, rules: Rules) -> Nearest:
        """Over the free sites alone."""
        allowed = replace(self, costs=self.costs.of_sites(rules.may))
        return allowed.capped(allowed.paid(rules.must))

    def gains(self, is_open: Mask) -> NearestGains:
        """A plan under change."""
        return NearestGains(self, is_open)

    def landscape(self, usual: float, hot: float, cold: float) -> Landscape:
        """For the annealer. No fallback may be infinite."""
        saved = self.fallback[self.costs.demand] - self.costs.cost
        return Landscape(usual, hot, cold, costs=self.costs, pair_value=saved)

    @property
    def size(self) -> float:
        """As that of a Cover."""
        return np.inf if len(self.costs) > _PAIRS_A_RUNG * MAX_RUNGS else len(self.ladder.pair) / MAX_RUNGS

    def add_to(self, model: Model, x: Ints) -> Terms:
        """Add y_r ≤ y_below + x_site for each rung of the ladder. Returns the value's terms and constant."""
        ladder, costs, hint = self.ladder, self.costs, model.hinted(x)
        nearest = costs.nearest_pair(hint > 0)[costs.demand[ladder.pair]]
        rung = np.arange(len(ladder.pair))
        reached = (nearest >= 0) & (nearest <= ladder.pair)
        y = model.variables(np.ones(len(rung)), ladder.needed, hint=-1 if hint[0] < 0 else reached)
        upper = ladder.below >= 0
        terms = (rung, y, 1), (rung, x[costs.site[ladder.pair]], -1), (rung[upper], y[ladder.below[upper]], -1)
        model.rows(len(rung), *terms, upper=0)
        return y, ladder.saving, ladder.constant

    @cached_property
    def ladder(self) -> Ladder:
        """The same as coverage: a point saves each step between its costs when one of the nearer sites is open."""
        costs = self.costs
        last = np.roll(firsts(costs.demand), -1)
        needed = np.isinf(self.fallback)
        most = np.where(needed, np.append(costs.cost, 0)[costs.starts[1:] - 1], self.fallback)
        saving = np.where(last, most[costs.demand], np.roll(costs.cost, -1)) - costs.cost
        pair, rung = costs.nearer_sets()
        below = np.where(costs.rank[pair] > 0, rung[pair - 1], -1)
        needed = mask_of(rung[last & needed[costs.demand]], len(pair))
        return Ladder(costs, pair, below, totals(rung, saving, len(pair)), needed, self.constant - float(most.sum()))


@dataclass(frozen=True, eq=False)
class Ladder:
    """The radius formulation of the p-median (Elloumi, 2010): one variable, or rung, for a point's n nearest sites.

    Points that agree on that set share the rung. It is the rung `below` plus the site of `pair`, and earns `saving`
    when any of its sites is open. One of them has to be where it is `needed`.
    """

    costs: Costs
    pair: Ints
    below: Ints
    saving: Floats
    needed: Mask
    constant: float

    @property
    def entries(self) -> int:
        """The size of `as_cover`."""
        return int((self.costs.rank[self.pair] + 1).sum())

    def as_cover(self, worth: Floats) -> Cover:
        """With each rung spelled out as a row, for values that count more than the nearest site."""
        lengths = self.costs.rank[self.pair] + 1
        starts = np.concatenate([[0], lengths.cumsum()])
        entries = runs(self.pair + 1 - lengths, lengths)
        shape = (len(lengths), self.costs.n_sites)
        matrix = sparse.csr_array((np.ones(len(entries)), self.costs.site[entries], starts), shape)
        return Cover(matrix, self.saving, worth, np.zeros(len(lengths), int)).merged()


class NearestGains:
    """A plan that knows its value, and what opening each shut site would add, as sites open and close."""

    def __init__(self, nearest: Nearest, is_open: Mask) -> None:
        self.nearest = nearest
        costs = self._costs = nearest.costs
        self.is_open = is_open.copy()
        self.paid = nearest.paid(is_open)
        self.gain = totals(costs.site, np.maximum(self.paid[costs.demand] - costs.cost, 0), costs.n_sites)
        self._pairs = members(costs.site, costs.n_sites)

    @property
    def value(self) -> float:
        """What the plan is worth."""
        return self.nearest.constant - float(self.paid.sum())

    def open(self, site: int) -> None:
        """Open a shut site."""
        self.is_open[site] = True
        pairs = self._pairs[site]
        demand, cost = self._costs.demand[pairs], self._costs.cost[pairs]
        nearer = cost < self.paid[demand]
        self._pay(demand[nearer], cost[nearer], *spans(self._costs.starts, demand[nearer]))

    def close(self, site: int) -> None:
        """Close an open site."""
        self.is_open[site] = False
        costs, pairs = self._costs, self._pairs[site]
        demand = costs.demand[pairs]
        demand = demand[costs.cost[pairs] == self.paid[demand]]
        entries, lengths = spans(costs.starts, demand)
        usable = np.append(self.is_open[costs.site[entries]].nonzero()[0], len(entries))
        ends = lengths.cumsum()
        first = usable[np.searchsorted(usable, ends - lengths)]
        found = first < ends
        paid = self.nearest.fallback[demand]
        paid[found] = costs.cost[entries[first[found]]]
        self._pay(demand, paid, entries, lengths)

    def _pay(self, demand: Ints, paid: Floats, entries: Ints, lengths: Ints) -> None:
        cost = self._costs.cost[entries]
        change = np.maximum(paid.repeat(lengths), cost) - np.maximum(self.paid[demand].repeat(lengths), cost)
        self.gain += np.bincount(self._costs.site[entries], change, len(self.gain))
        self.paid[demand] = paid
