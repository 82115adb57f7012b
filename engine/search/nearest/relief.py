"""A quick first plan where any number of sites may open: split each overfull site's catchment until none is left."""

from __future__ import annotations

import numpy as np

from ...arrays import Mask, firsts, spans, totals
from ..capacity.task import Task
from ..clock import Clock


def relieved(task: Task, is_open: Mask, clock: Clock) -> Mask:
    """With more sites, whatever the rules say. Each round opens one for every overfull site, to take half its load."""
    costs, is_open, n_sites = task.costs, is_open & task.rules.may, task.costs.n_sites
    left_out = task.needed & costs.reachable & (costs.nearest_pair(is_open) < 0)
    is_open[costs.site[costs.starts[:-1][left_out]]] = True
    while not clock.over:
        pair_of = costs.nearest_pair(is_open)
        filled, site_of = task.filled(pair_of), np.append(costs.site, n_sites)[pair_of]
        pairs = spans(
            costs.starts, np.flatnonzero(np.append(filled > task.capacity, False)[site_of] & (task.load > 0))
        )[0]
        pairs = pairs[pairs < pair_of[costs.demand[pairs]]]
        if not len(pairs):
            break
        points = costs.demand[pairs]
        keys, index = np.unique(site_of[points].astype(np.int64) * n_sites + costs.site[pairs], return_inverse=True)
        overfull, helper = np.divmod(keys, n_sites)
        order = np.lexsort((np.abs(totals(index, task.load[points], len(keys)) - filled[overfull] / 2), overfull))
        is_open[helper[order[firsts(overfull[order])]]] = True
    return is_open
