"""Short travel in small, tight cases, where packing whole loads is what makes them hard.

Points shift and swap between sites by simulated annealing, and each site follows its points. A site may overfill for a
while, at a penalty.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ...arrays import mask_of, totals
from ..clock import Clock, time_out
from .task import Allocation, Task

_MOST_POINTS, _MOST_SITES = 1500, 2000  # for a full table of prices, and a round of a few seconds
_TEMPERATURES, _COLD = (0.6, 0.3), 0.04  # of a point's mean price, at the start of the rounds by turns and at their end
_SWEEPS, _MOVES_A_POINT = 300, 200  # in a round, and in a sweep
_SITES_IN_SIGHT = 3  # open ones, on average, among a point's choices: long moves against likely ones
_RISE, _FALL = 0.1, 0.02  # of a penalty in a sweep, while its site overfills and while it does not


def suits(task: Task) -> bool:
    """Whether the aim is travel, and the case is small enough."""
    return task.aims[0].by_pair and 1 < task.needed.sum() <= _MOST_POINTS and task.costs.n_sites <= _MOST_SITES


def packings(task: Task, start: Allocation, clock: Clock, rng: np.random.Generator) -> Iterator[Allocation]:
    """One for each round, until the time is up."""
    costs, rules, points, sites = task.costs, task.rules, np.flatnonzero(task.needed), np.flatnonzero(start.is_open)
    pair = np.full((costs.n_demand, costs.n_sites), -1)
    pair[costs.demand, costs.site] = np.arange(len(costs))
    pair, load, paid = pair[points], task.load[points], -task.figures(start)[0]
    price = np.where(pair >= 0, -task.aims[0].pair_value[pair], 2 * paid + 1)
    slot = np.searchsorted(sites, costs.site[start.pair_of[points]])
    place = np.array([np.count_nonzero(slot[:point] == slot[point]) for point in range(len(points))])
    members, slot_of_site = np.zeros((len(sites), len(points)), np.int64), np.full(costs.n_sites, -1)
    members[slot, place], slot_of_site[sites] = np.arange(len(points)), np.arange(len(sites))
    usable = np.flatnonzero(rules.may)
    near = usable[price[:, usable].argsort()[:, : 5 + _SITES_IN_SIGHT * len(usable) // len(sites)]]
    with time_out():
        from . import packing_kernel as kernel
    groups = kernel.Groups(
        price=price,
        near=np.ascontiguousarray(near),
        load=load,
        capacity=task.capacity,
        movable=rules.free & rules.only_count,
        site=sites,
        slot_of_site=slot_of_site,
        slot=slot,
        members=members,
        size=np.bincount(slot, minlength=len(sites)),
        place=place,
        filled=totals(slot, load, len(sites)),
        multiplier=np.zeros(len(sites)),
        best=sites[slot],
    )
    with time_out():  # as in `annealing/loading.py`
        kernel.sweep(groups, 0.0, 0, 0.0, rng)
    usual = paid / (load.sum() or 1)
    for hot in itertools.takewhile(lambda _: not clock.over, itertools.cycle(_TEMPERATURES)):
        record, groups.multiplier[:] = np.inf, usual
        for temperature in np.geomspace(hot, _COLD, _SWEEPS) * paid / len(points):
            if not clock.over:
                record = kernel.sweep(groups, record, _MOVES_A_POINT * len(points), temperature, rng)
                change = np.where(groups.filled > task.capacity[groups.site], 1 + _RISE, 1 - _FALL)
                groups.multiplier[:] = np.clip(groups.multiplier * change, usual / 100, usual * 1e6)
        pair_of = np.full(costs.n_demand, -1)
        pair_of[points] = pair[np.arange(len(points)), groups.best]
        yield Allocation(mask_of(groups.best, costs.n_sites) | rules.must, pair_of)
