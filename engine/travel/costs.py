"""Sparse travel costs between demand and sites."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, firsts, grouped, groups, runs, spans, starts_of, tokens, totals
from ..messages import InputError

MAX_PAIRS = 100_000_000
_ROUNDING = 1e-9


def inclusive(radius: float | None) -> float:
    """The limit to compare costs with, so that a point exactly at `radius` survives unit conversions."""
    return np.inf if radius is None else radius * (1 + _ROUNDING)


def check_pairs(pairs: int) -> None:
    """Refuse a table of costs that would not fit in memory."""
    if pairs > MAX_PAIRS:
        raise InputError(
            "More than {limit} pairs of a home and a site are within reach. Set a smaller RADIUS, use fewer "
            "candidates, or merge the homes into blocks.",
            limit=MAX_PAIRS,
        )


@dataclass(frozen=True, eq=False)
class Costs:
    """One entry for each pair in reach, sorted by demand and then from near to far; of equals, by site.

    Build it with `from_pairs` or `from_matrix`. A pair that is missing is out of reach.
    """

    n_demand: int
    n_sites: int
    demand: Ints
    site: Ints
    cost: Floats

    @classmethod
    def from_pairs(cls, n_demand: int, n_sites: int, demand: ArrayLike, site: ArrayLike, cost: ArrayLike) -> Costs:
        """From parallel arrays in any order. NaN and infinity are out of reach; of repeats the cheapest counts."""
        demand, site, cost = np.asarray(demand, np.int64), np.asarray(site, np.int64), np.asarray(cost, float)
        if not demand.shape == site.shape == cost.shape == (len(cost),):
            raise InputError("demand, site and cost must be arrays of one length.")
        if ((demand < 0) | (demand >= n_demand) | (site < 0) | (site >= n_sites)).any():
            raise InputError("A pair names a home or a site that does not exist. Count both from 0.")
        if (cost < 0).any():
            raise InputError("Some travel costs are negative. Use NaN for a pair that is out of reach.")
        known = np.isfinite(cost)
        demand, site, cost = demand[known], site[known], cost[known]
        key = demand * n_sites + site
        order = np.argsort(key, kind="stable")
        first = firsts(key[order])
        cost = np.minimum.reduceat(cost[order], np.flatnonzero(first)) if len(cost) else cost
        demand, site = demand[order[first]].astype(np.int32), site[order[first]].astype(np.int32)
        by_cost = _near_to_far(starts_of(demand, n_demand), cost)
        return cls(n_demand, n_sites, demand, site[by_cost], cost[by_cost])

    @classmethod
    def from_matrix(cls, matrix: ArrayLike) -> Costs:
        """From a row for each demand point and a column for each site."""
        matrix = np.asarray(matrix, float)
        if matrix.ndim != 2:
            raise InputError("The matrix needs a row for each home and a column for each site.")
        demand, site = np.nonzero(~np.isnan(matrix))
        return cls.from_pairs(matrix.shape[0], matrix.shape[1], demand, site, matrix[demand, site])

    def __len__(self) -> int:
        return len(self.cost)

    @cached_property
    def starts(self) -> Ints:
        """Where each demand point's pairs begin."""
        return np.searchsorted(self.demand, np.arange(self.n_demand + 1, dtype=self.demand.dtype))

    @property
    def reachable(self) -> Mask:
        """The demand that has a pair."""
        return np.diff(self.starts) > 0

    @property
    def rank(self) -> Ints:
        """For each pair, how many sites are nearer to its demand."""
        return np.arange(len(self)) - self.starts[self.demand]

    def by_site(self, amount: Floats) -> Floats:
        """For each site, the sum of `amount` over the demand in its reach."""
        if len(self) == self.n_demand * self.n_sites:
            return np.full(self.n_sites, float(amount.sum()))
        return totals(self.site, amount.repeat(np.diff(self.starts)), self.n_sites)

    def where(self, keep: Mask) -> Costs:
        """Only the pairs marked in `keep`."""
        return self if keep.all() else self.at(keep)

    def of_demand(self, demand: Mask) -> Costs:
        """Only the pairs of this demand; quick where that is little."""
        return self.at(self.pairs_of(demand))

    def of_sites(self, sites: Mask) -> Costs:
        """Only the pairs of these sites."""
        return self.where(sites[self.site])

    def but(self, **changes: Any) -> Costs:
        return Costs(**{field.name: getattr(self, field.name) for field in fields(Costs)} | changes)

    def pairs_of(self, demand: Mask) -> Ints:
        return spans(self.starts, np.flatnonzero(demand))[0]

    def nearest_few(self, count: int) -> tuple[Costs, Floats]:
        """Each demand point's first `count` pairs, and the cost of its next one, or infinity."""
        first, lengths = self.starts[:-1], np.diff(self.starts)
        if lengths.max() <= count:
            return self, np.full(self.n_demand, np.inf)
        pairs = runs(first, np.minimum(lengths, count))
        return self.at(pairs), np.where(lengths > count, self.cost[np.minimum(first + count, len(self) - 1)], np.inf)

    def at(self, pairs: Ints | Mask) -> Costs:
        """Only these pairs, which must be in rising order."""
        return Costs(self.n_demand, self.n_sites, self.demand[pairs], self.site[pairs], self.cost[pairs])

    def within(self, radius: float | Floats | None) -> Costs:
        """Only the pairs that cost `radius` or less, which may be a figure for each demand point."""
        return self if radius is None else self.up_to(radius * inclusive(1.0))

    def up_to(self, limit: float | Floats) -> Costs:
        """Only the pairs that cost their demand point its `limit` or less, with no allowance for rounding."""
        return self.where(self.cost <= (np.repeat(limit, np.diff(self.starts)) if np.ndim(limit) else limit))

    def up_to_nearest(self, sites: Mask) -> Costs:
        """Without the pairs beyond the nearest of `sites`: while those are open, nobody goes so far."""
        last = self.nearest_pair(sites)
        return self.where(np.arange(len(self)) <= np.where(last < 0, len(self), last)[self.demand])

    def nearer_sets(self) -> tuple[Ints, Ints]:
        """Each pair stands for the set of its site and its point's nearer ones. As `groups`, for those sets."""
        running = np.append(np.zeros(1, np.uint64), tokens(self.n_sites)[self.site].cumsum())
        return groups(running[1:] - running[self.starts[self.demand]])

    def nearest_pair(self, sites: Mask) -> Ints:
        """Each demand point's pair with the nearest of `sites`, or -1."""
        pairs = np.flatnonzero(sites[self.site])
        pairs = pairs[firsts(self.demand[pairs])]
        nearest = np.full(self.n_demand, -1)
        nearest[self.demand[pairs]] = pairs
        return nearest

    def nearest_site(self, sites: Mask) -> Ints:
        """Each demand point's nearest of `sites`, or -1."""
        return np.append(self.site, -1)[self.nearest_pair(sites)]

    def pair_with(self, site_of: Ints) -> Ints:
        """Each demand point's pair with its site in `site_of`, or -1."""
        used, pair_of = np.flatnonzero(self.site == site_of[self.demand]), np.full(self.n_demand, -1)
        pair_of[self.demand[used]] = used
        return pair_of

    def least(self, sites: Mask) -> Floats:
        """Each demand point's cost to the nearest of `sites`, or infinity."""
        pairs = self.nearest_pair(sites)
        return np.where(pairs >= 0, self.cost[pairs], np.inf) if len(self) else np.full(self.n_demand, np.inf)

    def quick_least(self) -> Callable[[Mask], Floats]:
        """As `least`, for many calls with few sites each."""
        pairs, starts = grouped(self.site, self.n_sites)

        def least(sites: Mask) -> Floats:
            of_open, found = pairs[spans(starts, np.flatnonzero(sites))[0]], np.full(self.n_demand, np.inf)
            np.minimum.at(found, self.demand[of_open], self.cost[of_open])
            return found

        return least


def _near_to_far(starts: Ints, cost: Floats) -> Ints:
    """Sort within rows. Rows of one length are sorted as one block, which is far quicker than a sort of all."""
    order = np.arange(len(cost))
    lengths = np.diff(starts)
    for length in np.unique(lengths[lengths > 1]):
        first = starts[:-1][lengths == length, None]
        block = first + np.arange(length)
        order[block] = first + np.argsort(cost[block], axis=1, kind="stable")
    return order
