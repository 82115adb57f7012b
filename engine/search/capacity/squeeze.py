"""Room for the last needed points, by the breakout method (Morris, 1993).

They overfill a site, whose points then shift or swap to its neighbours. A site that stays overfilled counts for ever
more, so that the excess travels until it finds room.
"""

from __future__ import annotations

import numpy as np

from ...arrays import grouped, spans
from ..clock import Clock
from .task import Allocation, Task

_PATIENCE, _PATIENCE_PER_SITE = 100, 5  # moves without a new low in the excess: a fit against time for other sites
_GROWTH = 1.5  # of a stuck site's weight: reaching far room sooner against stirring up the assignment
_NOISE = 0.2  # on that growth, which breaks cycles
_HEAVIEST = 1e12  # keeps the weights finite
_MOST_SWAPPED = 250  # pairs on each side of a swap: choice against the square of this in work
_TRAVEL = 1e-4  # of the lightest load, for the longest way: enough to choose among moves that are otherwise alike


def squeezed(task: Task, plan: Allocation, clock: Clock) -> Allocation:
    """With every needed point placed; or `plan`, if that fails. `task` has the pairs of the open sites alone."""
    costs, rng, pair_of = task.costs, clock.random(stream=9), plan.pair_of.copy()
    left_out = np.flatnonzero(task.needed & (pair_of < 0))
    pair_of[left_out] = costs.starts[left_out]
    over, weight = task.filled(pair_of) - task.capacity, np.ones(costs.n_sites)
    by_site, starts = grouped(costs.site, costs.n_sites)
    load = task.load[costs.demand]
    travel = costs.cost * (_TRAVEL * load[load > 0].min() / (costs.cost.max() or 1))
    lowest, idle = np.inf, 0
    while len(overfilled := np.flatnonzero(over > 0)):
        lowest, idle = (excess, 0) if (excess := over[overfilled].sum()) < lowest else (lowest, idle + 1)
        if clock.over or idle > _PATIENCE + _PATIENCE_PER_SITE * plan.is_open.sum():
            return plan
        site = overfilled[rng.integers(len(overfilled))]
        here = by_site[starts[site] : starts[site + 1]]
        now = pair_of[costs.demand[here]]
        out = spans(costs.starts, costs.demand[here[now == here]])[0]
        out = rng.permutation(out[costs.site[out] != site])[:_MOST_SWAPPED]
        back = rng.permutation(here[(now != here) & (now >= 0)])[:_MOST_SWAPPED]
        # A move sends the pair `go` out, and in a swap brings the pair `come` in from the same other site.
        row, column = np.nonzero(costs.site[out][:, None] == costs.site[pair_of[costs.demand[back]]])
        go, come = np.append(out, out[row]), np.append(np.full(len(out), -1), back[column])
        other, moved = costs.site[go], load[go] - load[come] * (come >= 0)
        change = weight[site] * (np.maximum(over[site] - moved, 0) - over[site])
        change += weight[other] * (np.maximum(over[other] + moved, 0) - np.maximum(over[other], 0))
        if not (change < 0).any():
            weight[site] = min(weight[site] * (_GROWTH + _NOISE * rng.random()), _HEAVIEST)
            continue
        way = travel[go] - travel[pair_of[costs.demand[go]]]
        way += (travel[come] - travel[pair_of[costs.demand[come]]]) * (come >= 0)
        best = np.where(change < 0, change + way * weight[site], np.inf).argmin()
        pair_of[costs.demand[go[best]]] = go[best]
        if come[best] >= 0:
            pair_of[costs.demand[come[best]]] = come[best]
        over[site] -= moved[best]
        over[other[best]] += moved[best]
    return Allocation(plan.is_open, pair_of)
