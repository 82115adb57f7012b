"""Which sets of sites may be open together: count, budget, existing and required sites, spacing."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask
from ..messages import ConflictError, InputError
from ..problem import Problem, whole_number
from .cpsat import Model
from .scale import TOLERANCE, Scale

LEAST_PRICE = 1e-6  # what a free site is taken to cost, where a gain is divided by its price


@dataclass(frozen=True, eq=False)
class Rules:
    """With x_j = 1 for an open site, existing ones included:

    must_j ≤ x_j ≤ may_j
    Σ x_j ≤ slots                    COUNT and the existing sites
    Σ price_j x_j ≤ money            BUDGET and the existing sites' price, in whole units
    Σ x_j ≥ keep over existing j     all but MAY_CLOSE; a kept site counts as one, and MAY_CHANGE more may go
    x_j + x_k ≤ 1                    for each pair in `clashes`

    `price` is 0 for a site that is open today and stays, or that BUDGET rules out. With no BUDGET it is not rounded.
    """

    must: Mask
    may: Mask
    existing: Mask
    price: Floats
    price_scale: Scale
    slots: float
    money: float
    keep: int
    clashes: sparse.csr_array

    @classmethod
    def of(cls, problem: Problem, count: int | None = None, budget: float | None = None) -> Rules:
        """The rules of a problem. Raises ConflictError where the fixed sites alone break them."""
        if budget is not None and not budget >= 0:
            raise InputError("BUDGET must be 0 or more.")
        existing = problem.existing
        ends = np.concatenate([problem.too_close, problem.too_close[:, ::-1]])
        clashes = sparse.csr_array((np.ones(len(ends), bool), ends.T), shape=(problem.n_sites, problem.n_sites))
        must = problem.required | (existing & (problem.may_close == 0)) | (problem.kept & (problem.may_change == 0))
        cost = np.where(existing & must, 0, problem.site_cost)
        if budget is None:
            too_dear, scale = np.zeros(problem.n_sites, bool), Scale.for_aim(cost)
            price = scale.units(cost)
        else:
            too_dear, scale, price = _prices_for(budget, cost, problem)
        rules = cls(
            must=must,
            may=~(clashes @ must) & ~too_dear & ~problem.shut,
            existing=existing | problem.kept,
            price=price,
            price_scale=scale,
            slots=np.inf if count is None else whole_number("COUNT", count) + int(existing.sum()),
            money=np.inf if budget is None else float(scale.at_most(budget)) + price[existing].sum(),
            keep=int(existing.sum() + problem.kept.sum()) - problem.may_close - problem.may_change,
            clashes=clashes,
        )
        _check(problem, rules, count, budget)
        return rules

    @classmethod
    def of_count(cls, must: Mask, slots: int) -> Rules:
        """With no rule but the number of sites, and those that must be among them."""
        every, clashes = np.ones(len(must), bool), sparse.csr_array((len(must), len(must)), dtype=bool)
        return cls(must, every, ~every, np.ones(len(must)), Scale(1.0, True), slots, np.inf, 0, clashes)

    @property
    def free(self) -> Mask:
        """The sites that are still to be decided."""
        return self.may & ~self.must

    @property
    def spaced(self) -> bool:
        """Whether any two sites exclude each other."""
        return bool(self.clashes.nnz)

    @property
    def only_count(self) -> bool:
        """Whether any site can take the place of any other."""
        return not self.spaced and self.money == np.inf and not (self.existing & self.free).any()

    def narrowed(self, opened: Mask | bool = False, shut: Mask | bool = False) -> Rules:
        """With more free sites decided."""
        return replace(self, must=self.must | opened, may=self.may & ~(shut & ~self.must))

    def start(self) -> Mask:
        """A plan that opens nothing by choice, and closes the dearest existing sites only if it has to."""
        is_open = self.must | (self.existing & self.may)
        closable = np.flatnonzero(is_open & ~self.must)
        for site in closable[np.argsort(-self.price[closable], kind="stable")]:
            if self.allows(is_open) or (is_open & self.existing).sum() <= self.keep:
                break
            is_open[site] = False
        return is_open

    def allows(self, is_open: Mask) -> bool:
        """Whether a plan keeps every rule."""
        return bool(
            not ((self.must & ~is_open) | (is_open & ~self.may)).any()
            and np.count_nonzero(is_open) <= self.slots
            and self.price @ is_open <= self.money
            and np.count_nonzero(is_open & self.existing) >= self.keep
            and not (self.spaced and (is_open & (self.clashes @ is_open)).any())
        )

    def addable(self, is_open: Mask) -> Mask:
        """The shut sites that may open next. While too few existing sites are open, only those."""
        if np.count_nonzero(is_open) >= self.slots:
            return np.zeros(len(is_open), bool)
        addable = self.may & ~is_open
        if self.money < np.inf:
            addable &= self.price <= self.money - self.price @ is_open
        if self.keep and np.count_nonzero(is_open & self.existing) < self.keep:
            addable &= self.existing
        if self.spaced:
            addable &= ~(self.clashes @ is_open)
        return addable

    def most_profit(self, profit: Floats) -> tuple[float, Floats, Floats]:
        """Bound Σ profit_j x_j from above, spacing aside.

        Returns the bound, the (possibly fractional) x that reaches it, and each site's reduced profit: deciding a
        free site against the sign of that figure lowers the bound by its size.
        """
        by_count = self._knapsack(profit, np.ones(len(profit)), self.slots, keeping=True)
        if self.money == np.inf:
            return by_count
        return min(by_count, self._knapsack(profit, self.price, self.money, keeping=False), key=lambda found: found[0])

    def _knapsack(self, profit: Floats, size: Floats, room: float, keeping: bool) -> tuple[float, Floats, Floats]:
        x = self.must.astype(float)
        free = self.free
        short = self.keep - np.count_nonzero(self.must & self.existing) if keeping else 0
        kept = np.zeros(0, np.int64)
        if short > 0:
            kept = np.flatnonzero(free & self.existing)
            kept = kept[np.argsort(-profit[kept])[:short]]
            x[kept] = 1
        order = np.flatnonzero(free & (x == 0) & (profit > 0))
        with np.errstate(divide="ignore"):
            order = order[np.argsort(-profit[order] / size[order])]
        used = size @ x + size[order].cumsum()
        fit = int(np.searchsorted(used, room, side="right"))
        x[order[:fit]] = 1
        rate = 0.0
        if fit < len(order):
            last = order[fit]
            if size @ x > room:
                return -np.inf, x, profit
            x[last] = 1 - (used[fit] - room) / size[last]
            rate = profit[last] / size[last]
        reduced = profit - rate * size
        if len(kept):  # the dual price of keeping enough existing sites, at which the worst one kept breaks even
            reduced = reduced + max(0.0, -reduced[kept].min()) * self.existing
        return float(profit @ x), x, reduced

    def add_to(self, model: Model, hint: Mask | None = None) -> Ints:
        """Add x and its rules to a model."""
        x = model.variables(self.may, self.must, -1 if hint is None else hint)
        if self.slots < np.inf:
            model.rows(1, (0, x, 1), upper=self.slots)
        if self.money < np.inf:
            model.rows(1, (0, x, self.price), upper=self.money)
        if self.keep:
            model.rows(1, (0, x[self.existing], 1), lower=self.keep)
        first, second = sparse.triu(self.clashes).nonzero()
        live = self.may[first] & self.may[second]
        pair = np.arange(live.sum())
        model.rows(len(pair), (pair, x[first[live]], 1), (pair, x[second[live]], 1), upper=1)
        return x


def _prices_for(budget: float, cost: Floats, problem: Problem) -> tuple[Mask, Scale, Floats]:
    """The sites that no plan can pay for, and whole prices that rule out no plan within the budget.

    A huge figure would make the rounding coarse, so those that cannot matter are left out.
    """
    existing = problem.existing
    most = budget + np.sort(cost[existing])[::-1][: problem.may_close].sum()
    too_dear = ~existing & ~problem.required & (cost > most * (1 + TOLERANCE))
    cost = np.where(too_dear, 0, cost)
    cost = np.where(existing, np.minimum(cost, cost[~existing].sum()), cost) if not Scale.of(cost).exact else cost
    scale = Scale.of(cost)
    return too_dear, scale, np.where(existing, scale.up(cost), scale.down(cost))


def _check(problem: Problem, rules: Rules, count: int | None, budget: float | None) -> None:
    """Name the rules that collide before any site is chosen."""
    crowded = rules.must & ~rules.may
    if crowded.any():
        raise ConflictError(
            "MIN_SPACING cannot be kept. The sites {ids} must all be open, and lie too close together. Lower "
            "MIN_SPACING, or change REQUIRED.",
            ids=problem.site_ids[crowded],
        )
    displaced = problem.existing & ~rules.may
    if displaced.sum() > problem.may_close:
        raise ConflictError(
            "MIN_SPACING cannot be kept. Required sites lie too close to {n} of today's sites (ids {ids}), and "
            "MAY_CLOSE is {may}. Lower MIN_SPACING, raise MAY_CLOSE to {n}, or change REQUIRED.",
            n=displaced.sum(),
            ids=problem.site_ids[displaced],
            may=problem.may_close,
        )
    start, required = rules.start(), problem.required & ~problem.existing
    if problem.kept.any() and not rules.allows(start):
        raise ConflictError("Not so many sites of START_PLAN can stay. Raise MAY_CHANGE.")
    if count is not None and start.sum() > rules.slots:
        raise ConflictError(
            "REQUIRED picks {n} {n:site|sites}, but COUNT is {count}. Raise COUNT to {least}, or require fewer sites.",
            n=required.sum(),
            count=count,
            least=required.sum() - problem.may_close,
        )
    if budget is not None and not rules.allows(start):
        raise ConflictError(
            "The required sites cost {cost}, but BUDGET is {budget}. Raise BUDGET, or require fewer sites.",
            cost=problem.site_cost[required].sum(),
            budget=budget,
        )
