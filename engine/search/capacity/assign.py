"""Generalised assignment to chosen sites: a flow, rounded, then repaired by CP-SAT on small neighbourhoods."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of, spans
from ..clock import Clock
from ..cpsat import Model
from .flow import Room, merit
from .rounding import light_load, rounded_flow
from .squeeze import squeezed
from .task import Allocation, Task
from .whole_loads import completed, thinned

_NEAREST_SITES = 10  # open ones that a point may flow to, unless that fails: a smaller flow against a better one
_FEW_PAIRS = 5000  # below this, rounding is first tried with no room held back: shorter ways against a second try
_NEAR_TARGET, _FEW_LEFT = 0.002, 10  # of the target, or needed points: a larger shortfall is not worth repairing
_REPAIR_ROUNDS = 6  # of polishing, to meet the duties: saving these sites against time for others

_WINDOW_SITES, _WINDOW_POINTS = 4, 48  # at most: a larger window finds more, and takes longer
_WINDOW_EFFORT = 0.01  # for each: solving one against trying more
# A window's points by kind: those with no site, those who could change within it, and those who could make room.
_UNSERVED, _MOVERS, _STAYERS = _WINDOW_POINTS // 4, _WINDOW_POINTS // 2, _WINDOW_POINTS // 4
_SHORTLIST = 4  # each kind is drawn from so many times its number of the likeliest: variety against promise
_MERIT_SPAN = 2.0**40  # of a pair's merit: finer aims against sums that stay exact
_NEEDED_FIRST = 2.0**50  # more than any merit, so that needed points sort first


def assign(task: Task, is_open: Mask, clock: Clock) -> Allocation | None:
    """A good allocation that does the task's duties, or None. A task that buys its sites may open more, or fewer."""
    if not task.admits(is_open):
        return None
    own, pairs = task.among(is_open)
    plan = _allocated(own, is_open.copy(), clock)
    if plan is None:
        return None
    plan = plan.from_within(pairs)
    if task.buys and task.shortfall(plan):
        plan = completed(task, plan)
    if task.shortfall(plan):
        return None
    return thinned(task, plan, clock) if task.buys else plan


def _allocated(task: Task, is_open: Mask, clock: Clock) -> Allocation | None:
    """`task` has the pairs of the open sites alone. None where the duties cannot be done even by splitting points."""
    costs, nearest = task.costs, task.costs.nearest_pair(is_open)
    possible = not (task.needed & (nearest < 0)).any()
    if not possible and not task.buys:
        return None
    if (task.filled(nearest) <= task.capacity).all():
        return Allocation(is_open, nearest)
    usable = ((task.load > 0) & task.counted(is_open))[costs.demand]
    pairs, held_back = np.flatnonzero(usable & (costs.rank < _NEAREST_SITES)), [0.0]
    if task.needed.any() and possible:
        room = Room(replace(task, costs=costs.at(pairs)), task.needed)
        if not (possible := not room.left_over(is_open).any()) and len(pairs) < usable.sum():
            pairs, room = np.flatnonzero(usable), Room(task, task.needed)
            possible = not room.left_over(is_open).any()
        if not possible and not task.buys:
            return None
        gap = light_load(task) - 1
        if (
            possible
            and gap
            and not room.left_over(is_open, np.minimum(gap * task.can_fill / (task.capacity + 1), 1)).any()
        ):
            held_back = [0.0, gap] if len(pairs) < _FEW_PAIRS else [gap]
    for gap in held_back:
        found = rounded_flow(task, pairs, gap, clock)
        plan = settle(task, Allocation(is_open, np.where(task.load > 0, found, nearest)))
        if possible and task.needed.any() and task.shortfall(plan):
            plan = settle(task, squeezed(task, plan, clock))
        if not task.shortfall(plan):
            return plan
    hopeful = possible and task.shortfall(plan) <= (_NEAR_TARGET * task.target if task.target else _FEW_LEFT)
    return polish(task, plan, clock, rounds=_REPAIR_ROUNDS, repair_only=True) if hopeful else plan


def settle(task: Task, plan: Allocation) -> Allocation:
    """Let everyone take a place that is free: the unserved first, then those who would have a shorter way."""
    costs, pair_of = task.costs, plan.pair_of.copy()
    open_pairs = np.flatnonzero(plan.is_open[costs.site])
    demand, site = costs.demand[open_pairs], costs.site[open_pairs]
    counted = task.counted(plan.is_open)
    while True:
        room, now = task.capacity - task.filled(pair_of), pair_of[demand]
        better = (task.load[demand] <= room[site]) & ((now < 0) | (costs.cost[open_pairs] < costs.cost[now]))
        if not better.any():
            return Allocation(plan.is_open, pair_of)
        pairs = open_pairs[better]
        who = demand[better]
        saving = costs.cost[pair_of[who]] - costs.cost[pairs]
        keys = (
            costs.cost[pairs],
            -saving * (pair_of[who] >= 0),
            -task.weight[who],
            ~counted[who],
            ~task.needed[who],
            pair_of[who] >= 0,
        )
        for pair in pairs[np.lexsort(keys)].tolist():
            point, target = costs.demand[pair], costs.site[pair]
            old = pair_of[point]
            if task.load[point] <= room[target] and (old < 0 or costs.cost[pair] < costs.cost[old]):
                room[target] -= task.load[point]
                room[costs.site[old]] += task.load[point] * (old >= 0)
                pair_of[point] = pair


def polish(task: Task, plan: Allocation, clock: Clock, rounds: int, repair_only: bool = False) -> Allocation:
    """Re-solve the marginal points of a few neighbouring sites at a time, round after round while that helps."""
    costs, rng = task.costs, clock.random(stream=2)
    pairs = np.flatnonzero(plan.is_open[costs.site] & task.counted(plan.is_open)[costs.demand])
    gain = np.zeros(len(costs))
    gain[pairs] = merit(task, pairs, 1.0, span=_MERIT_SPAN, ratio=_WINDOW_POINTS)
    shortfall, figures, idle = task.shortfall(plan), task.figures(plan), 0
    for _ in range(rounds):
        now = plan.pair_of[costs.demand[pairs]]
        wanted = (
            (now < 0) & task.needed[costs.demand[pairs]]
            if repair_only and task.needed.any()
            else (now < 0) | (pairs < now)
        )
        idle += 1
        for site in rng.permutation(np.unique(costs.site[pairs[wanted]])):
            if clock.over or (repair_only and not shortfall):
                return plan
            trial = _resolved(task, plan, *_window(task, plan, pairs, gain, site, rng), gain, clock)
            lacking, scores = task.shortfall(trial), task.figures(trial)
            if lacking < shortfall or (lacking == shortfall and task.beats(scores, figures)):
                plan, shortfall, figures, idle = trial, lacking, scores, 0
        if idle > 1:
            break
    return plan


def _window(
    task: Task, plan: Allocation, pairs: Ints, gain: Floats, seed: int, rng: np.random.Generator
) -> tuple[Ints, Mask]:
    """Sites around `seed`, and the points that could change places among them at the least loss."""
    costs = task.costs
    demand, site = costs.demand[pairs], costs.site[pairs]
    now = plan.pair_of[demand]
    at = np.where(now >= 0, costs.site[now], -1)
    sites = mask_of(np.array([seed]), costs.n_sites + 1)
    regret = np.abs(np.where(now >= 0, gain[now], 0) - gain[pairs])
    for _ in range(int(rng.integers(1, _WINDOW_SITES))):
        across = np.flatnonzero((at >= 0) & (sites[at] != sites[site]))
        if len(across):
            link = across[np.argmin((regret[across] + 1) * rng.exponential(size=len(across)))]
            sites[[at[link], site[link]]] = True

    chosen = []
    inside = sites[site] & ((at < 0) | sites[at])
    for kind, size, key in (
        (
            inside & (at < 0),
            _UNSERVED,
            ~task.needed[demand] * _NEEDED_FIRST - gain[pairs] / np.maximum(task.load[demand], 1),
        ),
        (inside & (at >= 0) & (at != site), _MOVERS, regret),
        (inside & (at == site), _STAYERS, gain[pairs] / np.maximum(task.load[demand], 1)),
    ):
        among = np.flatnonzero(kind)
        among = among[np.argsort(key[among], kind="stable")[: _SHORTLIST * size]]
        urgent = task.needed[demand[among]] & (at[among] < 0)
        chosen.append(demand[among[np.argsort(rng.random(len(among)) - urgent)[:size]]])
    return np.unique(np.concatenate(chosen)), sites[:-1]


def _resolved(task: Task, plan: Allocation, points: Ints, sites: Mask, gain: Floats, clock: Clock) -> Allocation:
    costs, pair_of = task.costs, plan.pair_of.copy()
    entries, lengths = spans(costs.starts, points)
    row = np.arange(len(points)).repeat(lengths)[sites[costs.site[entries]]]
    pairs = entries[sites[costs.site[entries]]]
    pair_of[points] = -1
    places, column = np.unique(costs.site[pairs], return_inverse=True)
    model = Model()
    y = model.variables(np.ones(len(pairs)), hint=plan.pair_of[points[row]] == pairs)
    model.rows(len(points), (row, y, 1), lower=task.needed[points] & (plan.pair_of[points] >= 0), upper=1)
    model.rows(len(places), (column, y, task.load[points[row]]), upper=(task.capacity - task.filled(pair_of))[places])
    urgent = task.needed[points[row]] & (plan.pair_of[points[row]] < 0)
    model.maximise(y, gain[pairs] + urgent * (2 * np.abs(gain[pairs]).sum() + 1))
    outcome = model.solve(clock, effort=_WINDOW_EFFORT, cp_model_presolve=False, linearization_level=1)
    if outcome.values is None:
        return plan
    pair_of[points[row[outcome.values > 0]]] = pairs[outcome.values > 0]
    return Allocation(plan.is_open, pair_of)
