"""Costs that are quicker to measure again than to keep: millions of pairs, of which a search reads a few."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask
from .costs import Costs

LISTED_PAIRS = 1_000_000  # so few are listed at once: memory against measuring them again
_BLOCK_PAIRS = 100_000  # measured at a time: fewer calls against staying in the cache


def measured(measure: Callable[[Ints, Ints], Floats], limit: Floats, sites: Mask) -> Costs:
    """The pairs of `sites` that cost a demand point its `limit` or less. `measure` gives the table for some of both."""
    costs = LazyCosts(measure, limit, sites)
    return costs if int((limit >= 0).sum()) * int(sites.sum()) > LISTED_PAIRS else costs.listed


class LazyCosts(Costs):
    """The pairs are listed only when `demand`, `site` or `cost` is asked for."""

    def __init__(self, measure: Callable[[Ints, Ints], Floats], limit: Floats, sites: Mask) -> None:
        vars(self).update(n_demand=len(limit), n_sites=len(sites))
        self._measure, self._limit, self._usable = measure, limit, sites
        self._demand, self._sites = np.flatnonzero(limit >= 0), np.flatnonzero(sites)

    def __repr__(self) -> str:
        return f"LazyCosts(n_demand={self.n_demand}, n_sites={self.n_sites})"

    def __len__(self) -> int:
        return int(self.starts[-1])

    def __getattr__(self, name: str) -> Any:
        if name not in ("demand", "site", "cost"):
            raise AttributeError(name)
        return getattr(self.listed, name)

    @cached_property
    def listed(self) -> Costs:
        return self._first(len(self._sites))[0]

    @cached_property
    def starts(self) -> Ints:
        lengths = np.zeros(self.n_demand + 1, int)
        lengths[self._demand + 1] = len(self._sites)
        if np.isfinite(self._limit[self._demand]).any():
            for demand, table in self._tables(self._sites):
                lengths[demand + 1] = (table < np.inf).sum(axis=1)
        return lengths.cumsum()

    def of_demand(self, demand: Mask) -> Costs:
        return measured(self._measure, np.where(demand, self._limit, -np.inf), self._usable)

    def of_sites(self, sites: Mask) -> Costs:
        return measured(self._measure, self._limit, self._usable & sites)

    def up_to(self, limit: float | Floats) -> Costs:
        if "listed" in vars(self):
            return self.listed.up_to(limit)
        return measured(self._measure, np.minimum(self._limit, limit), self._usable)

    def nearest_few(self, count: int) -> tuple[Costs, Floats]:
        return (self, np.full(self.n_demand, np.inf)) if np.diff(self.starts).max() <= count else self._first(count)

    def least(self, sites: Mask) -> Floats:
        least = np.full(self.n_demand, np.inf)
        for demand, table in self._tables(np.flatnonzero(sites & self._usable)):
            least[demand] = table.min(axis=1)
        return least

    def quick_least(self) -> Callable[[Mask], Floats]:
        return self.least

    def _tables(self, sites: Ints) -> Iterator[tuple[Ints, Floats]]:
        """Some demand at a time, with infinity for a pair that is out of reach."""
        size = _BLOCK_PAIRS // max(len(sites), 1) + 1
        for first in range(0, len(self._demand) if len(sites) else 0, size):
            demand = self._demand[first : first + size]
            table, limit = self._measure(demand, sites), self._limit[demand, None]
            yield demand, np.where(table <= limit, table, np.inf) if (limit < np.inf).any() else table

    def _first(self, count: int) -> tuple[Costs, Floats]:
        lengths, beyond = np.minimum(np.diff(self.starts), count), np.full(self.n_demand, np.inf)
        site, cost, done = np.empty(lengths.sum(), np.int32), np.empty(lengths.sum()), 0
        for demand, table in self._tables(self._sites):
            order = np.argsort(table, axis=1)
            rising = np.take_along_axis(table, order[:, : count + 1], axis=1)
            tied = ((rising[:, 1:] == rising[:, :-1]) & (rising[:, 1:] < np.inf)).any(axis=1)
            order[tied] = np.argsort(table[tied], axis=1, kind="stable")  # slower, so only where it matters
            if count < len(self._sites):
                beyond[demand] = rising[:, count]
            kept = rising[:, :count] < np.inf
            block = slice(done, done := done + int(kept.sum()))
            site[block], cost[block] = self._sites[order[:, :count][kept]], rising[:, :count][kept]
        demand = np.arange(self.n_demand, dtype=np.int32).repeat(lengths)
        return Costs(self.n_demand, self.n_sites, demand, site, cost), beyond
