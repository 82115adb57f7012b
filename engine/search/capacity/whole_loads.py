"""Greedy moves for a plan of least price: open sites until the duties are done, and close those to spare."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints, spans, totals
from ..clock import Clock
from ..rules import LEAST_PRICE
from .task import Allocation, Task


def completed(task: Task, plan: Allocation) -> Allocation:
    """Open the site that takes most of the unserved for its price, again and again. It may fall short."""
    costs, load, rules = task.costs, task.load, task.rules
    is_open, pair_of = plan.is_open.copy(), plan.pair_of.copy()
    waiting = (pair_of < 0) & (task.needed | (bool(task.target) & (task.weight > 0) & task.counted(is_open)))
    worth = task.weight if task.target else np.maximum(load, 1)
    pairs = costs.pairs_of(waiting)
    # Each site takes first the points that bring most for their load, and of those the ones with fewest other sites.
    who = costs.demand[pairs]
    pairs = pairs[np.lexsort((-load[who], np.diff(costs.starts)[who], -(worth / np.maximum(load, 1))[who]))]
    by_site = sparse.csr_array((pairs + 1, (costs.site[pairs], np.arange(len(pairs)))), (costs.n_sites, len(pairs) + 1))
    in_reach = [totals(costs.site[pairs], amount[costs.demand[pairs]], costs.n_sites) for amount in (worth, load)]
    lacking = task.shortfall(plan)
    while lacking > 0:
        score = in_reach[0] * np.minimum(1, (task.capacity + 1) / (in_reach[1] + 1)) * rules.addable(is_open)
        site = int((score / np.maximum(rules.price, LEAST_PRICE)).argmax())
        if score[site] <= 0:
            break
        is_open[site], room, taken = True, task.capacity[site], []
        own = by_site.data[by_site.indptr[site] : by_site.indptr[site + 1]] - 1
        own = own[pair_of[costs.demand[own]] < 0]
        for pair, amount in zip(own.tolist(), load[costs.demand[own]].tolist()):
            if amount <= room:
                room -= amount
                taken.append(pair)
        points = costs.demand[taken]
        pair_of[points], (entries, lengths) = taken, spans(costs.starts, points)
        for total, amount in zip(in_reach, (worth, load)):
            total -= totals(costs.site[entries], amount[points].repeat(lengths), costs.n_sites)
        lacking -= task.weight[points].sum() if task.target else len(points)
    return Allocation(is_open, pair_of)


def thinned(task: Task, plan: Allocation, clock: Clock) -> Allocation:
    """Close each site whose points all find room at the others, the emptiest for its price first."""
    costs, rules, room = task.costs, task.rules, task.capacity - task.filled(plan.pair_of)
    order = np.argsort((task.capacity - room) / np.maximum(rules.price, LEAST_PRICE), kind="stable")
    for site in order[(plan.is_open & rules.free & (rules.price > 0))[order]].tolist():
        if clock.over:
            break
        points = np.flatnonzero((costs.site[plan.pair_of] == site) & (plan.pair_of >= 0))
        trial, left = Allocation(plan.is_open.copy(), plan.pair_of.copy()), room.copy()
        trial.is_open[site] = False
        for point in points[np.argsort(-task.load[points])].tolist():
            pairs: Ints = np.arange(costs.starts[point], costs.starts[point + 1])
            pairs = pairs[trial.is_open[costs.site[pairs]] & (left[costs.site[pairs]] >= task.load[point])]
            trial.pair_of[point] = pairs[0] if len(pairs) else -1
            left[costs.site[pairs[:1]]] -= task.load[point]
            if not len(pairs) and task.needed[point]:
                break
        else:
            if task.accepts(trial):
                plan, room = trial, left
    return plan
