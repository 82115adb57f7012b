"""A bound on coverage that knows that sites are whole: Lagrangian decomposition into districts, each solved by CP-SAT.

Each row belongs to one district. A site that reaches rows of several has a copy in each, which pays a part of its
cost and opens as that district likes. Every plan is such a choice, so the districts' best add up to a bound.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, members, totals
from ..clock import Clock
from ..cpsat import Model
from ..rules import Rules
from .cover import Cover

_LEAST_SITES = 400  # fewer are not worth splitting
_ENTRIES_A_SECOND = 10_000  # that it gets through: a hopeless try against a wider gap
_TIME, _SMOOTHING_STEPS = 0.85, 400  # at most; and of the bisection: a narrower cut against time
_DISTRICT_SITES = 140  # larger is tighter, and slower
_LEAST_SIDE = 0.1  # of the sites, on either side of a cut: fewer cuts against narrower ones
_LEAST_TIE = 1e-6  # of the mean stake, for a row that has none
_EFFORTS = (0.5, 4, 16)  # for those that are not yet solved, by turns: an early bound against work done twice
_LEAST_STAKE = 1e-3  # of a row's weight, so that a site whose rows have no price still has its cost shared out
_FLOAT_ERROR = 1e-12  # relative to all that is added up for a bound


@dataclass(eq=False)
class _District:
    """`cover` and `rules` are over its own sites alone. None of its choices earns more than `most`."""

    cost: Floats
    cover: Cover
    rules: Rules
    chosen: Mask
    most: float
    solved: bool = False

    def solve(self, clock: Clock, effort: float) -> None:
        model = Model()
        x = self.rules.add_to(model, self.chosen)
        y, weight, _ = self.cover.merged().add_to(model, x)
        model.maximise(np.concatenate([y, x]), np.concatenate([weight, -self.cost]))
        outcome = model.solve(clock, effort=effort)
        self.most, self.solved = min(self.most, outcome.bound), outcome.finished
        if outcome.values is not None:
            self.chosen = outcome.values[x] > 0


def suits(cover: Cover, rules: Rules, clock: Clock) -> bool:
    """Whether one site meets a row, and the town is large but not too large."""
    in_time = cover.matrix.nnz <= _ENTRIES_A_SECOND * clock.left
    return len(cover.worth) == 1 and rules.free.sum() >= _LEAST_SITES and in_time


def most_profit(
    cover: Cover, rules: Rules, cost: Floats, multipliers: Floats, start: Mask, clock: Clock
) -> Iterator[float]:
    """Ever lower bounds on any plan's value less the `cost` of its free sites.

    `cover` holds the free sites alone, and one site meets a row. Of the rules, only the spacing counts. The first
    bound is the Lagrangian one at these `multipliers`.
    """
    weight, clock = cover.weight * cover.worth[0], clock.part(_TIME)
    cover = replace(cover, weight=weight, worth=np.ones(1))
    stake, reduced = multipliers + _LEAST_STAKE * weight, cover.columns @ multipliers - cost
    groups = districts(cover.matrix, multipliers, rules.free)
    home = np.zeros(len(cost), int)
    for number, sites in enumerate(groups):
        home[sites] = number
    appeal = sparse.csr_array((1.0 + start, (np.arange(len(cost)), home)), (len(cost), len(groups)))
    at_stake, parts = cover.columns @ stake, []
    district_of = np.ravel((cover.matrix @ appeal).argmax(axis=1))  # SciPy 1.13 gives a column
    for rows in filter(len, members(district_of, len(groups))):
        own = cover.only(rows)
        sites = np.unique(own.matrix.indices)
        own = replace(own, matrix=own.matrix[:, sites], constant=0.0)
        share = own.columns @ stake[rows] / at_stake[sites]
        limits = replace(Rules.of_count(np.zeros(len(sites), bool), len(sites)), clashes=rules.clashes[sites][:, sites])
        most = np.maximum(weight - multipliers, 0)[rows].sum() + np.maximum(reduced[sites] * share, 0).sum()
        paid = own.columns @ multipliers[rows] - reduced[sites] * share
        parts.append(_District(paid, own, limits, start[sites], float(most)))
    granted = cover.constant + float(np.maximum(-cost, 0)[rules.free & (at_stake == 0)].sum())
    granted += _FLOAT_ERROR * float(at_stake.sum() + np.abs(cost[rules.free]).sum() + weight.sum())
    for effort in _EFFORTS:
        for part in parts:
            if clock.over:
                return
            if not part.solved:
                part.solve(clock, effort)
                yield granted + sum(part.most for part in parts)


def districts(reach: sparse.csr_array, stake: Floats, sites: Mask) -> list[Ints]:
    """Groups of `sites` that share little demand, by spectral bisection. `reach` has a row for each `stake`."""
    sites_at = np.flatnonzero(sites)
    reach = reach[:, sites_at]
    ties = (reach.T @ sparse.diags_array(stake + _LEAST_TIE * (stake.mean() or 1)) @ reach).tocsr()
    waiting: list[Ints] = [np.arange(len(sites_at))]
    found: list[Ints] = []
    while waiting:
        if len(group := waiting.pop()) <= _DISTRICT_SITES:
            found.append(sites_at[group])
            continue
        own = ties[group][:, group]
        n_parts, part = sparse.csgraph.connected_components(own, directed=False)
        waiting += [group[side] for side in (members(part, n_parts) if n_parts > 1 else _halves(own))]
    return found


def _halves(ties: sparse.csr_array) -> list[Ints]:
    """Line the sites up from one end to the other, smooth that order, and cut it where least is shared."""
    size, degree = ties.shape[0], ties.sum(axis=1)
    end = sparse.csgraph.breadth_first_order(ties, 0, return_predecessors=False)[-1]
    place = np.argsort(sparse.csgraph.breadth_first_order(ties, end, return_predecessors=False)).astype(float)
    for _ in range(_SMOOTHING_STEPS):  # toward the Fiedler vector
        place = ties @ place / degree
        place -= place.mean()
        place /= np.abs(place).max() or 1
    order, pairs = np.argsort(place, kind="stable"), ties.tocoo()
    rank, before = np.argsort(order), np.arange(1, size)
    cut = totals(rank[pairs.row], pairs.data * np.sign(rank[pairs.col] - rank[pairs.row]), size).cumsum()[:-1]
    smaller = np.minimum(before, size - before)
    return np.split(order, [np.where(smaller >= _LEAST_SIDE * size, cut / before / before[::-1], np.inf).argmin() + 1])
