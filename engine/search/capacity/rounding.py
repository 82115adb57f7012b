"""Whole loads from a flow, by iterated rounding: heavy points are placed first, and light ones flow round them."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, totals
from ..clock import Clock
from .flow import best_flow, flow_merit
from .task import Task

_LIGHTER = 3.0  # each round places the points down to so many times lighter: a closer fit against more flows
_LIGHT = 0.15  # of the points are left for the last round: enough to fill every gap, against the size of the gaps
_MOST_ROUNDS = 6  # however widely the loads differ


def light_load(task: Task) -> float:
    """The heaviest load of the last round, by which rounding can overfill a site."""
    return float(np.quantile(task.load[task.load > 0], _LIGHT, method="lower"))


def rounded_flow(task: Task, pairs: Ints, held_back: float, clock: Clock) -> Ints:
    """Each point's pair among `pairs`, or -1. The flows leave `held_back` free at each site that can fill up."""
    costs, light = task.costs, light_load(task)
    pair_of, room, gain = np.full(costs.n_demand, -1), task.capacity.copy(), flow_merit(task, pairs)
    lighter = max(_LIGHTER, (task.load.max() / light) ** (1 / (_MOST_ROUNDS - 1)))
    while len(pairs):
        demand, site = costs.demand[pairs], costs.site[pairs]
        load = task.load[demand]
        flow = best_flow(task, pairs, gain, np.maximum(room - held_back * task.can_fill, 0))
        split = (flow > 0) & (flow < load)
        last = load.max() <= light or not split.any() or clock.over
        heavy = load > (0 if last else max(load.max() / lighter, light))
        whole = heavy & (flow == load)
        pair_of[demand[whole]] = pairs[whole]
        room -= totals(site[whole], load[whole], len(room))
        _place(task, pairs[heavy], flow[heavy], pair_of, room, last)
        pairs, gain = pairs[~heavy], gain[~heavy]
    return pair_of


def _place(task: Task, pairs: Ints, flow: Floats, pair_of: Ints, room: Floats, last: bool) -> None:
    """Each split point goes where most of it flows, if it fits. One that mostly flows nowhere stays out, if it may."""
    costs = task.costs
    demand = costs.demand[pairs]
    share = totals(demand, flow, costs.n_demand) / np.maximum(task.load, 1)
    wanted = (pair_of[demand] < 0) & (task.needed | (share > (0 if last else 0.5)))[demand]
    pairs, part = pairs[wanted], flow[wanted] / task.load[demand[wanted]]
    for pair in pairs[np.lexsort((costs.cost[pairs], -part))].tolist():
        point, site = costs.demand[pair], costs.site[pair]
        if pair_of[point] < 0 and task.load[point] <= room[site]:
            pair_of[point] = pair
            room[site] -= task.load[point]
