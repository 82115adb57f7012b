"""A Lagrangian bound for tours of any size.

Going round, a covered point is entered at least once: some stop reaches it whose predecessor does not. (Unless all
stops reach it, which is bounded apart.) So a short leg pays in overlap what it saves in length, and each stop can be
charged half of its cheapest leg in and out.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, totals
from ..clock import Clock
from ..lagrangian import Relaxed, descend
from .case import BestTour, TourCase

MAX_NODES, _MAX_CELLS = 1500, 2e8  # nodes, and nodes × rows, in dense tables: a bound against memory and time
_STEPS = 1000  # a tighter bound against time
_DESCENT_TIME = 0.8  # the rest is for the rounds that are bounded apart, without which there is no bound
_POTENTIAL_STEPS = 20  # a potential's scale is the span divided by this: more moves them slower than the rows' prices


def overlap_bound(case: TourCase, best: BestTour, clock: Clock) -> float:
    """An upper bound on the value. It takes three stops or more."""
    n_nodes, cover = len(case.fixed), case.cover
    if n_nodes > MAX_NODES or n_nodes * len(cover.weight) > _MAX_CELLS or case.n_stops < 3 or clock.over:
        return 0.0
    weight, n_rows, node = case.stakes(-best.value), len(cover.weight), np.arange(n_nodes)
    nothing = -case.beyond(weight) - float(weight.sum())
    reach = cover.columns.astype(bool).toarray()
    drive = case.alpha * case.legs + np.diag(np.full(n_nodes, np.inf))
    own = cover.columns @ weight
    span = float(np.median(drive.min(axis=1)) + own.max(initial=0))

    def relax(multipliers: Floats) -> Relaxed:
        price, potential = multipliers[:n_rows], multipliers[n_rows:] - span
        shared = (cover.columns @ sparse.diags_array(price) @ cover.matrix).toarray()
        # The potentials add up to nothing round any tour, and charge a node for being everyone's favourite neighbour.
        tilt = potential - potential[:, None]
        outward, inward = drive + shared + tilt, drive.T + shared + tilt
        (ahead, out_cost), (behind, in_cost) = _two_best(outward), _two_best(inward)
        clash = ahead[0] == behind[0]
        second_out = clash & (out_cost[1] + in_cost[0] < out_cost[0] + in_cost[1])
        ahead, behind = np.where(second_out, ahead[1], ahead[0]), np.where(clash & ~second_out, behind[1], behind[0])
        profit = shared.diagonal() - (outward[node, ahead] + inward[node, behind]) / 2
        stops = np.argsort(-np.where(case.fixed, np.inf, profit))[: case.n_stops]
        entered = (reach[stops] & ~reach[ahead[stops]]).sum(axis=0) + (reach[stops] & ~reach[behind[stops]]).sum(axis=0)
        x = totals(stops, np.ones(len(stops)), n_nodes)
        named = totals(np.concatenate([ahead[stops], behind[stops]]), np.full(2 * len(stops), 0.5), n_nodes)
        bound = nothing + float((weight - price).sum() + profit[stops].sum())
        return Relaxed(bound, np.concatenate([entered / 2 - 1, x - named]), x, profit)

    ceiling = np.concatenate([weight, np.full(n_nodes, 2 * span)])
    scale = np.concatenate([weight, np.full(n_nodes, span / _POTENTIAL_STEPS)])
    apart = descend(relax, ceiling / 2, ceiling, scale, best, clock.part(_DESCENT_TIME), steps=_STEPS).bound
    # A round whose stops all reach one row covers no more than all the nodes that reach that row.
    huddles = cover.matrix[np.flatnonzero(cover.lengths >= case.n_stops)]
    for sites in np.split(huddles.indices, huddles.indptr[1:-1]) if huddles.shape[0] else ():
        if clock.over:
            return 0.0
        if nothing + own[sites].sum() > apart:
            apart = max(apart, nothing + float(weight @ reach[sites].any(axis=0)))
    return apart


def _two_best(cost: Floats) -> tuple[Ints, Floats]:
    """Each row's two cheapest columns, and their costs."""
    row, first = np.arange(len(cost)), cost.argmin(axis=1)
    least = cost[row, first]
    cost[row, first] = np.inf
    second = cost.argmin(axis=1)
    cost[row, first] = least
    return np.array([first, second]), np.array([least, cost[row, second]])
