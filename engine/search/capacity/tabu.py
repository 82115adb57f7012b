"""Tabu search for short travel on small, tight cases, where packing whole loads is what makes them hard.

Points shift and swap between sites, which may overfill for a while at a price. Each site follows its points.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Ints, mask_of, totals
from ..clock import Clock
from .task import Allocation, Task

MAX_POINTS = 300  # each move weighs every swap of two points: larger cases against slower moves
_MAX_SITES = 10 * MAX_POINTS  # likewise for every site in place of every open one
_PATIENCE = 300  # moves without a better plan before a site is thrown elsewhere: depth against more throws
_MOST_THROWN = 2  # sites at a time: getting away against keeping what is good
_THROW_CHOICES = 3  # a site lands on one of a random point's nearest so many: variety against promise
_MOVES_PER_RELOCATION = 3  # between tries to move a site to its points: speed against sites that lag behind
_TENURE_FROM, _TENURE_BELOW = 5, 15  # moves before a point may go back: fewer cycles against fewer moves to choose from
_ABOVE_BASE, _ABOVE_RECORD = 1.003, 1.01  # a plan within both ratios is the next to throw from: roaming against focus
# At a move that overfills, and one that fits: plans that fit against short cuts.
_PENALTY_RISE, _PENALTY_FALL = 1.05, 0.9
_LEAST_PENALTY, _MOST_PENALTY = 1e-9, 1e9  # the second in records: keep the penalty from 0 and infinity
_NOISE = 1e-12  # relative: a smaller gain is rounding


def suits(task: Task) -> bool:
    """Whether the search applies, and a move is cheap."""
    return task.aims[0].by_pair and 1 < task.needed.sum() <= MAX_POINTS and task.costs.n_sites <= _MAX_SITES


def tabu(task: Task, start: Allocation, clock: Clock) -> Iterator[Allocation]:
    """Yields ever better allocations until the time is up."""
    costs, rules, rng, points = task.costs, task.rules, clock.random(stream=5), np.flatnonzero(task.needed)
    pair = np.full((costs.n_demand, costs.n_sites), -1)
    pair[costs.demand, costs.site] = np.arange(len(costs))
    pair, load, every = pair[points], task.load[points], np.arange(len(points))
    record = -task.figures(start)[0]
    price = np.where(pair >= 0, -task.aims[0].pair_value[pair], 2 * record + 1)
    heavier = load - load[:, None]  # what i's site gains when i swaps with j
    sites = np.flatnonzero(start.is_open)
    at = np.searchsorted(sites, costs.site[start.pair_of[points]])
    base, base_cost, penalty = (sites, at), record, (record + 1) / (load.sum() + 1)

    while len(sites) > 1 and not clock.over:
        sites, at = base[0].copy(), base[1].copy()
        for place in rng.integers(len(sites), size=rng.integers(1, _MOST_THROWN + 1)):
            if _move_site(
                task,
                sites,
                place,
                int(price[rng.integers(len(points))].argsort()[rng.integers(min(_THROW_CHOICES, costs.n_sites))]),
            ):
                at = np.where(
                    (at == place) | (price[:, sites[place]] < price[every, sites[at]]),
                    price[:, sites].argmin(axis=1),
                    at,
                )
        banned_until, best_here, idle, step = np.zeros((len(points), len(sites)), int), np.inf, 0, 0
        while idle < _PATIENCE:
            step, idle = step + 1, idle + 1
            filled = totals(at, load, len(sites))
            if step % _MOVES_PER_RELOCATION == 0:
                served = np.eye(len(sites))[at].T @ price + penalty * np.maximum(filled[:, None] - task.capacity, 0)
                saving = served[np.arange(len(sites)), sites][:, None] - served
                saving[:, sites] = saving[:, ~rules.may] = saving[rules.must[sites]] = 0
                place, site = divmod(int(saving.argmax()), costs.n_sites)
                if saving[place, site] > 0:
                    _move_site(task, sites, place, site)
            own, over = price[:, sites], filled - task.capacity[sites]
            paid, excess = own[every, at], np.maximum(over, 0)
            if not excess.any() and (cost := float(paid.sum())) < best_here and (pair[every, sites[at]] >= 0).all():
                best_here, idle = cost, 0
                if cost < base_cost * _ABOVE_BASE and cost < record * _ABOVE_RECORD:
                    base, base_cost = (sites.copy(), at.copy()), cost
                if cost < record * (1 - _NOISE):
                    record, pair_of = cost, np.full(costs.n_demand, -1)
                    pair_of[points] = pair[every, sites[at]]
                    yield Allocation(mask_of(sites, costs.n_sites), pair_of)
            penalty *= _PENALTY_RISE if excess.any() else _PENALTY_FALL
            penalty = min(max(penalty, _LEAST_PENALTY), _MOST_PENALTY * (record + 1))

            change = np.where(banned_until > step, np.inf, own - paid[:, None])
            change[every, at] = np.inf
            shift = change + penalty * (
                np.maximum(over + load[:, None], 0) - excess + (np.maximum(over[at] - load, 0) - excess[at])[:, None]
            )
            swap = change[:, at] + penalty * (np.maximum(over[at][:, None] + heavier, 0) - excess[at][:, None])
            swap += swap.T
            (point, place), (one, other) = (
                divmod(int(shift.argmin()), len(sites)),
                divmod(int(swap.argmin()), len(points)),
            )
            moves = (
                [(point, place)] if shift[point, place] <= swap[one, other] else [(one, at[other]), (other, at[one])]
            )
            for point, place in moves:
                banned_until[point, at[point]], at[point] = step + rng.integers(_TENURE_FROM, _TENURE_BELOW), place


def _move_site(task: Task, sites: Ints, place: int, site: int) -> bool:
    """Put `site` in the place of another, if the rules allow."""
    moved = np.where(np.arange(len(sites)) == place, site, sites)
    allowed = site not in sites and task.admits(mask_of(moved, task.costs.n_sites))
    sites[:] = moved if allowed else sites
    return allowed
