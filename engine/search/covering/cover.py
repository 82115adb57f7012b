"""Coverage as rows of alike demand: the reductions, the running gains, and the CP-SAT form."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, fingerprints, firsts, groups, mask_of, places_within, spans, tokens, totals
from ...travel.costs import Costs
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Terms
from ..lagrangian import Dual, Relaxed, descend
from ..landscape import Landscape, Rows
from ..rules import Rules
from .subsets import contained

MAX_ENTRIES = 150_000  # of a dense model; beyond this CP-SAT would not get through its first LP
_SPARSE_ROW, _MAX_SPARSE_ENTRIES = 8, 1_000_000  # with fewer sites in a mean row the LP is easier, and may be larger


def reach_matrix(costs: Costs) -> sparse.csr_array:
    """Demand × sites, with 1 for each pair."""
    return sparse.csr_array((np.ones(len(costs)), costs.site, costs.starts), (costs.n_demand, costs.n_sites))


@dataclass(frozen=True, eq=False)
class Cover:
    """Row r is reached by the sites in `matrix[r]`, and counts `fixed_count[r]` more as open whatever is decided.

    The (n + 1)th site that reaches it adds weight[r] × worth[n]; beyond the end of `worth`, nothing.
    `constant` is what the rows that were settled are worth.
    """

    matrix: sparse.csr_array
    weight: Floats
    worth: Floats
    fixed_count: Ints
    constant: float = 0.0

    @classmethod
    def of(cls, costs: Costs, weight: Floats, worth: Floats | None = None, fixed_count: Ints | None = None) -> Cover:
        """Demand that the same sites reach becomes one row. By default only the first site counts."""
        matrix = reach_matrix(costs)
        worth = np.ones(1) if worth is None else worth
        return cls(matrix, weight, worth, np.zeros(len(weight), int) if fixed_count is None else fixed_count).merged()

    @cached_property
    def columns(self) -> sparse.csr_array:
        """The rows that each site reaches."""
        return self.matrix.T.tocsr()

    @cached_property
    def lengths(self) -> Ints:
        """How many sites reach each row."""
        return np.diff(self.matrix.indptr)

    @property
    def size(self) -> float:
        """As a share of the most that CP-SAT takes."""
        entries = self.matrix.nnz
        return float(entries / (_MAX_SPARSE_ENTRIES if entries < _SPARSE_ROW * len(self.weight) else MAX_ENTRIES))

    def gains(self, is_open: Mask) -> CoverGains:
        """A plan under change."""
        return CoverGains(self, is_open)

    def landscape(self, usual: float, hot: float, cold: float) -> Landscape:
        """For the annealer."""
        rows = Rows(self.matrix, self.weight, len(self.worth) - self.fixed_count)
        return Landscape(usual, hot, cold, (rows,), self.worth)

    def bound(self, rules: Rules, last: Dual | None, best: Best, clock: Clock, steps: int) -> Dual:
        """Lagrangian: price each row's "no more levels than open sites", and pick the sites by profit alone.

        The cover must hold the free sites alone. The descent goes on from `last`.
        """
        weight, fixed = self.weight, self.fixed_count
        ceiling, rising, settled = weight * self.worth[fixed], np.append(-self.worth, 0), self.earned(fixed)
        base = self.constant + float(weight @ settled)

        def relax(price: Floats) -> Relaxed:
            profit, x, reduced = rules.most_profit(self.columns @ price)
            if len(self.worth) == 1:
                taken: Ints | Mask = price < ceiling
                kept = float((ceiling - price).sum())
            else:
                taken = np.clip(np.searchsorted(rising, -price / weight) - fixed, 0, self.lengths)
                kept = float(weight @ (self.earned(fixed + taken) - settled) - price @ taken)
            return Relaxed(base + kept + profit, self.reached(x) - taken, x, reduced)

        return descend(relax, last.multipliers if last else ceiling / 2, ceiling, ceiling, best, clock, steps)

    def earned(self, counts: Ints) -> Floats:
        """What a unit of weight is worth when so many sites reach it."""
        return np.concatenate([[0], self.worth.cumsum()])[np.minimum(counts, len(self.worth))]

    def counts(self, is_open: Mask) -> Ints:
        """How many open sites reach each row."""
        return (self.matrix @ is_open.astype(float)).astype(int) + self.fixed_count

    def reached(self, x: Floats) -> Floats:
        """Each row's sum of `x`, which is mostly 0."""
        sites = x.nonzero()[0]
        entries, lengths = spans(self.columns.indptr, sites)
        return totals(self.columns.indices[entries], x[sites].repeat(lengths), len(self.weight))

    def value(self, is_open: Mask) -> float:
        """What a plan is worth."""
        return self.constant + float(self.weight @ self.earned(self.counts(is_open)))

    def only(self, rows: Ints) -> Cover:
        """With `rows` alone."""
        return replace(self, matrix=self.matrix[rows], weight=self.weight[rows], fixed_count=self.fixed_count[rows])

    def merged(self) -> Cover:
        """With equal rows as one, and without the rows that no choice can change."""
        live = (self.lengths > 0) & (self.fixed_count < len(self.worth)) & (self.weight > 0)
        constant = self.constant + float(self.weight[~live] @ self.earned(self.fixed_count[~live]))
        rows = np.flatnonzero(live)
        keys = fingerprints(self.matrix.indptr, tokens(self.matrix.shape[1])[self.matrix.indices])
        first, group = groups(keys[rows], self.fixed_count[rows])
        return replace(self.only(rows[first]), weight=totals(group, self.weight[rows], len(first)), constant=constant)

    def given(self, rules: Rules) -> Cover:
        """Over the free sites alone."""
        matrix = self.matrix.copy()
        matrix.data *= rules.free[matrix.indices]
        matrix.eliminate_zeros()
        return replace(self, matrix=matrix, fixed_count=self.counts(rules.must)).merged()

    def dominated_sites(self, rules: Rules, price: Floats | None = None) -> Mask:
        """Free sites that some best plan does without: they reach nothing, or only what another reaches, for no less.

        The second holds only where a row needs one site, and the other site can always take this one's place.
        """
        n_sites = self.matrix.shape[1]
        reach = np.diff(self.columns.indptr)
        plain = rules.free & ~rules.existing
        dominated = plain & (reach == 0)
        if (self.fixed_count < len(self.worth) - 1).any():
            return dominated
        site, other = contained(self.columns)
        swap = plain[site] & (plain & ~(rules.clashes @ rules.may))[other]
        better = (reach[other] > reach[site]) | (other < site)
        for cost in (price, rules.price if rules.money < np.inf else None):
            if cost is not None:
                swap &= cost[other] <= cost[site]
                better |= cost[other] < cost[site]
        return dominated | mask_of(site[swap & better], n_sites)

    def reduced(
        self, rules: Rules, clock: Clock, price: Floats | None = None, spared: Mask | None = None
    ) -> tuple[Cover, Rules]:
        """Drop dominated sites but the `spared`, and merge rows, until nothing changes or the time is up."""
        cover, droppable = self.given(rules), True if spared is None else ~spared
        while not clock.over and (dominated := cover.dominated_sites(rules, price) & droppable).any():
            rules = rules.narrowed(shut=dominated)
            cover = cover.given(rules)
        return cover, rules

    def sparsified(self) -> tuple[sparse.coo_array, Ints, Ints]:
        """Write each row as the largest row inside it, and the sites besides (Chen and others, 2023).

        The LP is as tight and several times smaller. Returns those sites, the rows, and the row inside each.
        """
        inner, wider = contained(self.matrix)
        order = np.lexsort((-self.lengths[inner], wider))
        order = order[self.lengths[inner[order]] < self.lengths[wider[order]]]
        order = order[firsts(wider[order])]
        inner, wider = inner[order], wider[order]
        replaced = sparse.csr_array((np.ones(len(wider)), (wider, inner)), shape=(len(self.weight),) * 2) @ self.matrix
        return (self.matrix - replaced).tocoo(), wider, inner

    def add_to(self, model: Model, x: Ints) -> Terms:
        """Add y_rn, "row r has its nth site", with Σ_n y_rn ≤ Σ_j x_j. Returns the value's terms and constant.

        `worth` must not rise. A row that one site reaches needs no variable: its weight goes onto that site.
        """
        single = self.lengths == 1
        alone = x[self.matrix.indices[self.matrix.indptr[:-1][single]]]
        shared = self.only(np.flatnonzero(~single))
        levels = np.minimum(shared.lengths, len(self.worth) - shared.fixed_count)
        row = np.arange(len(levels)).repeat(levels)
        level = places_within(levels) + shared.fixed_count[row]
        hint = model.hinted(x)
        y = model.variables(np.ones(len(row)), hint=-1 if hint[0] < 0 else shared.counts(hint > 0)[row] > level)
        if len(self.worth) == 1 and (levels == 1).all():
            reach, wider, inner = shared.sparsified()
        else:
            reach, wider, inner = shared.matrix.tocoo(), row[:0], row[:0]
        model.rows(len(levels), (row, y, 1), (reach.row, x[reach.col], -1), (wider, y[inner], -1), upper=0)
        worth = [self.weight[single] * self.worth[self.fixed_count[single]], shared.weight[row] * self.worth[level]]
        return np.concatenate([alone, y]), np.concatenate(worth), self.value(np.zeros(len(x), bool))


class CoverGains:
    """A plan that knows its value, and what opening each shut site would add, as sites open and close."""

    def __init__(self, cover: Cover, is_open: Mask) -> None:
        self.is_open = is_open.copy()
        self.value = cover.value(is_open)
        self.counts = cover.counts(is_open)
        self._weight = cover.weight
        self._worth = np.zeros((cover.lengths + cover.fixed_count).max(initial=0) + len(cover.worth) + 2)
        self._worth[: len(cover.worth)] = cover.worth
        self._starts, self._sites = cover.matrix.indptr.astype(np.intp), cover.matrix.indices.astype(np.intp)
        self._rows = np.split(cover.columns.indices.astype(np.intp), cover.columns.indptr[1:-1])
        self.gain = cover.columns @ (cover.weight * self._worth[self.counts])

    def open(self, site: int) -> None:
        """Open a shut site."""
        self.value += self.gain[site]
        self._count(site, 1)

    def close(self, site: int) -> None:
        """Close an open site."""
        self._count(site, -1)
        self.value -= self.gain[site]

    def _count(self, site: int, step: int) -> None:
        self.is_open[site] = step > 0
        rows = self._rows[site]
        before = self.counts[rows]
        self.counts[rows] = after = before + step
        change = self._worth[after] - self._worth[before]
        changed = change.nonzero()[0]
        rows = rows[changed]
        entries, lengths = spans(self._starts, rows)
        change = (change[changed] * self._weight[rows]).repeat(lengths)
        self.gain += np.bincount(self._sites[entries], change, len(self.gain))


class Reach:
    """A variable for each point of `demand`: whether an open site is in its reach. Alike points share theirs."""

    def __init__(self, costs: Costs, demand: Mask, rules: Rules) -> None:
        self._sure = costs.nearest_pair(rules.must) >= 0
        costs = costs.where(rules.free[costs.site] & (demand & ~self._sure)[costs.demand])
        self._points = np.flatnonzero(costs.reachable)
        first, self._row = groups(fingerprints(costs.starts, tokens(costs.n_sites)[costs.site])[self._points])
        matrix = reach_matrix(costs)
        self._cover = Cover(matrix[self._points[first]], np.ones(len(first)), np.ones(1), np.zeros(len(first), int))

    @property
    def size(self) -> float:
        """As that of a Cover."""
        return self._cover.size

    def add_to(self, model: Model, x: Ints) -> Ints:
        """Returns each point's variable, which can be 1 only where it is reached."""
        never, always = model.variables([0, 1], [0, 1], hint=[0, 1])
        of_row = np.empty(len(self._cover.weight), np.int64)
        of_row[np.argsort(self._cover.lengths > 1, kind="stable")] = self._cover.add_to(model, x)[0]
        reached = np.where(self._sure, always, never)
        reached[self._points] = of_row[self._row]
        return reached
