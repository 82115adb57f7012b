"""Sharing out load among given sites as a flow, which may split a demand point; and rounding that to whole loads."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from ortools.graph.python import max_flow, min_cost_flow

from ...arrays import Floats, Ints, Mask, totals
from ..clock import Clock
from .classes import Classes
from .task import Task

_COST_RANGE = 2.0**60  # of the flow solver's 64-bit costs, which it multiplies by the number of nodes
_COST_HEADROOM = 16  # left unused of that: safety from overflow against finer aims
_LAST_AIM_STEPS = 1e4  # in a typical value of the last aim: its precision against the range left to keep aims apart
_FINER = 10  # times as many steps where the range allows
_OUTLIER = 1000  # in medians: a larger value counts as this. Its true weight against precision for the rest
_LEAST_RATIO = 2.0  # between one aim and the next, however small the range
_LIGHTER = 3.0  # each round places the points down to so many times lighter: a closer fit against more flows
_LIGHT = 0.15  # of the points are left for the last round: enough to fill every gap, against the size of the gaps
_MOST_ROUNDS = 6  # however widely the loads differ


def merit(task: Task, pairs: Ints, per: Floats | float, span: float, ratio: float) -> Floats:
    """All aims as one whole number for each pair, up to `span`. Each aim counts up to `ratio` times the next."""
    values = [aim.pair_value[pairs] / per for aim in task.aims if aim.pair_value[pairs].any()]
    values = [np.clip(value / np.median(np.abs(value[value != 0])), -_OUTLIER, _OUTLIER) for value in values]
    if not values:
        return np.zeros(len(pairs))
    peak = max(float(np.abs(value).max()) for value in values)
    ratio = max(_LEAST_RATIO, min(ratio * peak, (span / peak / _LAST_AIM_STEPS) ** (1 / max(1, len(values) - 1))))
    merged = sum(value / ratio**rank for rank, value in enumerate(values))
    steps = min(span / peak / 2, _LAST_AIM_STEPS * _FINER * ratio ** (len(values) - 1))
    return np.rint(merged * steps)


def light_load(task: Task) -> float:
    """The heaviest load of the last round, by which rounding can overfill a site."""
    return float(np.quantile(task.load[task.load > 0], _LIGHT, method="lower"))


def rounded_flow(task: Task, pairs: Ints, held_back: float, clock: Clock) -> Ints:
    """Each point's pair among `pairs`, or -1. The flows leave `held_back` free at each site that can fill up.

    This is iterated rounding: heavy points are placed first, and light ones flow round them.
    """
    costs, light = task.costs, light_load(task)
    pair_of, room = np.full(costs.n_demand, -1), task.capacity.copy()
    span = _COST_RANGE / (costs.n_demand + costs.n_sites + 1) / _COST_HEADROOM
    gain = merit(task, pairs, task.load[costs.demand[pairs]], span, ratio=2.0 * len(np.unique(costs.site[pairs])) + 2)
    lighter = max(_LIGHTER, (task.load.max() / light) ** (1 / (_MOST_ROUNDS - 1)))
    while len(pairs):
        demand, site = costs.demand[pairs], costs.site[pairs]
        load = task.load[demand]
        flow = _best_flow(task, pairs, gain, np.maximum(room - held_back * task.can_fill, 0))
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


def _best_flow(task: Task, pairs: Ints, gain: Floats, capacity: Floats) -> Floats:
    """The load on each of `pairs`, whose points all have some. Of the needed load, as much flows as fits."""
    costs = task.costs
    demand, source = np.unique(costs.demand[pairs], return_inverse=True)
    load, n_sites = task.load[demand], costs.n_sites
    sink = len(demand) + n_sites
    optional = np.flatnonzero(~task.needed[demand])
    network = min_cost_flow.SimpleMinCostFlow()
    network.add_arcs_with_capacity_and_unit_cost(
        np.concatenate([source, len(demand) + np.arange(n_sites), optional]).astype(np.int32),
        np.concatenate([len(demand) + costs.site[pairs], np.full(n_sites + len(optional), sink)]).astype(np.int32),
        np.concatenate([load[source], capacity, load[optional]]).astype(np.int64),
        np.concatenate([-gain, np.zeros(n_sites + len(optional))]).astype(np.int64),
    )
    network.set_nodes_supplies(np.arange(len(demand), dtype=np.int32), load.astype(np.int64))
    network.set_node_supply(sink, -int(load.sum()))
    if (status := network.solve_max_flow_with_min_cost()) != network.OPTIMAL:
        raise RuntimeError(f"The flow solver refused the network: {status}")
    return np.asarray(network.flows(np.arange(len(pairs), dtype=np.int32)), float)


class Room:
    """Tells quickly how much load a set of sites cannot take, whatever its weight."""

    def __init__(self, task: Task, demand: Mask) -> None:
        usable = (demand & (task.load > 0))[task.costs.demand]
        self.classes = Classes(replace(task, target=0.0, backup=None), (), usable, pooled=True)

    def left_over(self, is_open: Mask, margin: Floats | float = 0.0) -> Floats:
        """For each class, the load that finds no room when each site keeps `margin` of its capacity spare."""
        classes, size = self.classes, self.classes.size
        arcs = np.flatnonzero(is_open[classes.arc_site])
        n_classes, sites = len(size), np.flatnonzero(is_open)
        source, sink = n_classes + len(is_open), n_classes + len(is_open) + 1
        tails = np.concatenate([np.full(n_classes, source), classes.arc_class[arcs], n_classes + sites])
        heads = np.concatenate([np.arange(n_classes), n_classes + classes.arc_site[arcs], np.full(len(sites), sink)])
        limits = np.concatenate([size, size[classes.arc_class[arcs]], (classes.capacity * (1 - margin))[sites]])
        network = max_flow.SimpleMaxFlow()
        network.add_arcs_with_capacity(tails.astype(np.int32), heads.astype(np.int32), limits.astype(np.int64))
        network.solve(source, sink)
        return size - network.flows(np.arange(n_classes, dtype=np.int32))

    def relief(self, left_over: Floats) -> Floats:
        """How much of that each site could take at once."""
        classes = self.classes
        in_reach = totals(classes.arc_site, left_over[classes.arc_class], len(classes.capacity))
        return np.minimum(in_reach, classes.capacity)
