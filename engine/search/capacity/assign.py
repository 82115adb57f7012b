"""Generalised assignment to chosen sites: a flow, rounded, then repaired by CP-SAT on small neighbourhoods."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, Mask, grouped, mask_of, spans, totals
from ..clock import Clock
from ..cpsat import Model
from ..rules import LEAST_PRICE
from .flow import Room, light_load, merit, rounded_flow
from .squeeze import squeezed
from .task import Allocation, Task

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
    among_open, pairs = task.among(is_open)
    plan = _allocated(among_open, is_open.copy(), clock)
    if plan is None:
        return None
    plan = plan.from_within(pairs)
    if task.buys and task.shortfall(plan):
        plan = _completed(task, plan)
    if task.shortfall(plan):
        return None
    return _thinned(task, plan, clock) if task.buys else plan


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
        margin = np.minimum(gap * task.can_fill / (task.capacity + 1), 1)
        if possible and gap and not room.left_over(is_open, margin).any():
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


def _completed(task: Task, plan: Allocation) -> Allocation:
    """Open the site that takes most of the unserved for its price, again and again. It may fall short."""
    costs, load, rules = task.costs, task.load, task.rules
    is_open, pair_of = plan.is_open.copy(), plan.pair_of.copy()
    waiting = (pair_of < 0) & (task.needed | (bool(task.target) & (task.weight > 0) & task.counted(is_open)))
    worth = task.weight if task.target else np.maximum(load, 1)
    pairs = costs.pairs_of(waiting)
    # Each site takes first the points that bring most for their load, and of those the ones with fewest other sites.
    who = costs.demand[pairs]
    pairs = pairs[np.lexsort((-load[who], np.diff(costs.starts)[who], -(worth / np.maximum(load, 1))[who]))]
    by_site, starts = grouped(costs.site[pairs], costs.n_sites)
    in_reach = [totals(costs.site[pairs], amount[costs.demand[pairs]], costs.n_sites) for amount in (worth, load)]
    lacking = task.shortfall(plan)
    while lacking > 0:
        score = in_reach[0] * np.minimum(1, (task.capacity + 1) / (in_reach[1] + 1)) * rules.addable(is_open)
        site = int((score / np.maximum(rules.price, LEAST_PRICE)).argmax())
        if score[site] <= 0:
            break
        is_open[site], room, taken = True, task.capacity[site], []
        here = pairs[by_site[starts[site] : starts[site + 1]]]
        here = here[pair_of[costs.demand[here]] < 0]
        for pair, amount in zip(here.tolist(), load[costs.demand[here]].tolist()):
            if amount <= room:
                room -= amount
                taken.append(pair)
        points = costs.demand[taken]
        pair_of[points], (entries, lengths) = taken, spans(costs.starts, points)
        for total, amount in zip(in_reach, (worth, load)):
            total -= totals(costs.site[entries], amount[points].repeat(lengths), costs.n_sites)
        lacking -= task.weight[points].sum() if task.target else len(points)
    return Allocation(is_open, pair_of)


def _thinned(task: Task, plan: Allocation, clock: Clock) -> Allocation:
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
        pairs, who = open_pairs[better], demand[better]
        is_served = pair_of[who] >= 0
        saving = (costs.cost[pair_of[who]] - costs.cost[pairs]) * is_served
        keys = costs.cost[pairs], -saving, -task.weight[who], ~counted[who], ~task.needed[who], is_served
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
        if repair_only and task.needed.any():
            wanted = (now < 0) & task.needed[costs.demand[pairs]]
        else:
            wanted = (now < 0) | (pairs < now)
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
    for_load = gain[pairs] / np.maximum(task.load[demand], 1)
    for kind, size, key in (
        (inside & (at < 0), _UNSERVED, ~task.needed[demand] * _NEEDED_FIRST - for_load),
        (inside & (at >= 0) & (at != site), _MOVERS, regret),
        (inside & (at == site), _STAYERS, for_load),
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
