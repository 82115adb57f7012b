"""The LP relaxation with capacities, in units of load, and the bound that any prices on it give.

    maximise    Σ load_i · rate_ij · y_ij + Σ value_j · x_j
    subject to  Σ_j y_ij ≤ 1, or = 1 where i is needed             price: load_i · reward_i
                Σ_i load_i · y_ij ≤ capacity_j · x_j               price: toll_j
                y_ij ≤ x_j
                Σ weight_i · y_ij ≥ target                         price: premium
                G x ≤ h: count, budget, spacing and coverage       price: fee

Every plan is a solution, so by weak duality no plan is worth more than the Lagrangian at any prices of the right sign.
How the prices were found, in single precision or on a sample, has no bearing on that.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, firsts, spans, starts_of, totals
from ..covering.goal import Goal
from ..lagrangian import Dual
from ..rules import Rules
from .task import Task

_LEAST_LOAD = 1e-3  # of the mean: a lighter point counts as this, and the sites in its reach hold that much more
_NEARLY_ALL = 0.25  # of the sites: where points reach more, rows for their coverage cost much and never bind
_MULTIPLES = [1.0, *(1 - np.geomspace(1e-3, 0.5, 40))]
_ROUNDING = 1e-12  # of the size of a bound's terms: keeps it on the safe side


@dataclass
class Prices:
    """The multipliers. `reward` is 0 or less where a point need not be served."""

    reward: Floats
    toll: Floats
    fee: Floats
    premium: float = 0.0


@dataclass(frozen=True, eq=False)
class Relaxation:
    """`starts`, `site` and `rate` list each point's pairs. The first `n_limits` rows of `side` are the rules' own."""

    rules: Rules
    load: Floats
    density: Floats
    needed: Mask
    starts: Ints
    site: Ints
    rate: Floats
    capacity: Floats
    can_fill: Mask
    value: Floats
    target: float
    side: sparse.csr_array
    limit: Floats
    n_limits: int

    @classmethod
    def of(cls, task: Task) -> Relaxation:
        """Of the first aim."""
        costs, rules, aim = task.costs, task.rules, task.aims[0]
        load = np.maximum(task.load, _LEAST_LOAD * (task.load.mean() or 1))
        light = spans(costs.starts, np.flatnonzero(load > task.load))[0]
        capacity = task.capacity + totals(costs.site[light], (load - task.load)[costs.demand[light]], costs.n_sites)
        limits = _limits(rules)
        rows, limit = zip(*limits, _spacing(rules), *_coverage(task))
        rate = aim.pair_value / load.repeat(np.diff(costs.starts))
        return cls(
            rules,
            load,
            task.weight / load,
            task.needed,
            costs.starts,
            costs.site,
            rate,
            capacity,
            task.can_fill,
            aim.site_value,
            task.target,
            sparse.vstack(rows, format="csr"),
            np.concatenate(limit),
            len(limits),
        )

    def sample(self, size: int) -> tuple[Relaxation, Ints]:
        """About `size` points that carry their neighbours' loads, and for each point the one that stands for it.

        It is no relaxation: its prices only start the true ones.
        """
        lengths = np.diff(self.starts)
        nearest = [self.site[np.minimum(self.starts[:-1] + rank, len(self.site) - 1)] for rank in (2, 1, 0)]
        order = np.lexsort((*nearest, self.needed, lengths > 0))
        share = np.minimum(self.load[order] * (size / self.load.sum()), 1)
        stretch = (share.cumsum() - share / 2).astype(int)
        opening = firsts(stretch, nearest[-1][order], self.needed[order], lengths[order] > 0)
        group = np.empty(len(order), int)
        group[order] = opening.cumsum() - 1
        drawn = np.lexsort((np.random.default_rng(size).exponential(size=len(order)) / self.load, group))
        kept = drawn[firsts(group[drawn])]
        pairs, lengths = spans(self.starts, kept)
        return replace(
            self,
            load=totals(group, self.load, len(kept)),
            density=self.density[kept],
            needed=self.needed[kept],
            starts=np.append(0, lengths.cumsum()),
            site=self.site[pairs],
            rate=self.rate[pairs],
        ), group

    def offers(self, prices: Prices) -> Floats:
        """What each point adds to the rate of its pairs."""
        return prices.reward + prices.premium * self.density

    def pairs_above(self, floor: Floats, sites: Mask) -> tuple[Ints, Ints]:
        """The pairs of `sites` whose rate exceeds their point's `floor`, and their points."""
        pairs = np.flatnonzero(self.rate > floor.repeat(np.diff(self.starts)))
        pairs = pairs[sites[self.site[pairs]]]
        return pairs, np.arange(len(floor)).repeat(np.diff(np.searchsorted(pairs, self.starts)))

    def profits(self, prices: Prices) -> tuple[Floats, Floats]:
        """Each site's profit at its best toll, which a fractional knapsack finds; and that toll."""
        offer, n_sites = self.offers(prices), len(self.capacity)
        pairs, point = self.pairs_above(-offer, self.rules.may)
        site, rate, load = self.site[pairs], self.rate[pairs] + offer[point], self.load[point]
        crowded = np.flatnonzero((totals(site, load, n_sites) > self.capacity)[site])
        # Single precision orders them well enough, since any toll gives a bound.
        keys = site[crowded].astype(np.int64) << 32 | ~rate[crowded].astype(np.float32).view(np.uint32)
        crowded = crowded[np.argsort(keys)]
        at, filled = site[crowded], load[crowded].cumsum()
        filled -= np.append(0, filled)[starts_of(at, n_sites)][at]
        last, toll = crowded[filled > self.capacity[at]][::-1], np.zeros(n_sites)
        toll[site[last]] = rate[last]
        return self.value + self.capacity * toll + totals(site, load * np.maximum(rate - toll[site], 0), n_sites), toll

    def bound(self, prices: Prices, profit: Floats, share: Floats) -> Dual:
        """The Lagrangian, from the `profits` at these prices. The rules' own limits are priced exactly."""
        fee = np.where(np.arange(len(self.limit)) < self.n_limits, 0, prices.fee)
        earned = profit - self.value - self.side.T @ fee
        terms = np.array([fee @ self.limit, -self.load @ prices.reward, -prices.premium * self.target])

        def scaled(factor: float) -> Dual:
            value, _, reduced = self.rules.most_profit(self.value + factor * earned)
            size = factor * (np.abs(terms).sum() + np.abs(earned).sum()) + np.abs(self.value).sum()
            return Dual(float(value + factor * terms.sum() + _ROUNDING * size), factor * prices.reward, reduced, share)

        # Where only the sites have a value, what they earn is proportional to the prices, and so any multiple will do.
        factors = _MULTIPLES if self.value.any() and not self.rate.any() else [1.0]
        return min(map(scaled, factors), key=lambda dual: dual.bound)


_Rows = tuple[sparse.csr_array, Floats]


def _limits(rules: Rules) -> list[_Rows]:
    """Count, budget and the existing sites to keep; each scaled to coefficients of about 1."""
    every, price = np.ones(len(rules.may)), float(np.median(rules.price[rules.may])) or float(rules.price.max()) or 1
    rows = [(every, min(rules.slots, len(every)))]
    if rules.money < np.inf:
        rows.append((rules.price / price, rules.money / price))
    if (rules.existing & rules.free).any():
        rows.append((-every * rules.existing, -rules.keep))
    return [(sparse.csr_array(row[None]), np.array([limit], float)) for row, limit in rows]


def _spacing(rules: Rules) -> _Rows:
    pairs = np.column_stack(sparse.triu(rules.clashes).nonzero())
    pairs = pairs[rules.may[pairs].all(axis=1)]
    matrix = (np.ones(pairs.size), pairs.ravel(), 2 * np.arange(len(pairs) + 1))
    return sparse.csr_array(matrix, shape=(len(pairs), len(rules.may))), np.ones(len(pairs))


def _coverage(task: Task) -> list[_Rows]:
    """Needed points must be in reach. The rest implies that, but a lone light point's price rises sooner so."""
    goal, in_reach = task.goal, np.diff(task.costs.starts)[task.needed]
    if goal is None and len(in_reach) and in_reach.mean() < _NEARLY_ALL * task.costs.n_sites:
        goal = Goal.everyone(task.costs, task.needed)
    if goal is None:
        return []
    goal = goal.given(task.rules).without_implied()
    return [(-goal.cover.matrix, -goal.need.astype(float))]
