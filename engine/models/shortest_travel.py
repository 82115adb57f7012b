"""Where do N sites make the walk shortest? The p-median and the p-centre (Hakimi, 1964).

minimise    Σ weight_i · cost_ij · y_ij        "total"
or          max cost_ij · y_ij                 "worst", and then the total
subject to  Σ_j y_ij = 1                       for everyone whom some site reaches
            y_ij ≤ x_j
            Σ_i load_i · y_ij ≤ capacity_j     where sites have one
            the rules on x: COUNT, existing and required sites, spacing
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .. import verify
from ..arrays import Floats, Ints, Mask, mask_of, totals
from ..messages import InputError, NoPlanError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.filling import Filling
from ..search.capacity.task import Allocation
from ..search.clock import Clock, Search
from ..search.median.nearest import Nearest
from ..search.median.p_centre import bisect, least_radius
from ..search.median.p_median import Median
from ..search.median.ties import without_idle_sites
from ..search.rules import Rules
from ..search.scale import CEILING, Scale
from ..travel.costs import Costs
from . import filling
from .limits import refuse_floors, sites_that_reach_all, unused_count
from .rounding import within_true_limits

MINIMISE = ("total", "worst")
_SITES_IN_SIGHT = 5  # open ones, on average, among a point's nearest few: fewer pairs against a second search of all
_SPARE_SITES = 10  # added to those few, for where open sites are sparser than on average
_PAIRS_A_SECOND, _LEAST_SET_UP_S = 3_000_000, 1  # that the search sets up, and the time that this may always take
_SAMPLE_PAIRS = 1_000_000  # that stand in for more than that: better sites against time
_MANY = 0.1  # of the demand: for more, reading all pairs is quicker than picking theirs out
_EXACT_TIES = 20_000  # pairs, below which a p-centre's total travel is searched in full: shorter ways against time
_TIES_S = 3  # at most, for that total: shorter ways against a later answer
_CENTRE_TIME = 0.9  # for the longest trip: its proof against time for the total
_ROUNDING = 1e-12  # relative: keeps a rescaled bound on the safe side


@within_true_limits
def shortest_travel(problem: Problem, count: int, *, minimise: str = "total", search: Search | None = None) -> Plan:
    """Serve everyone in reach of some site, with at most `count` new sites. The radius, if any, is a hard limit."""
    clock = Clock.start(search)
    if minimise not in MINIMISE:
        raise InputError("MINIMISE must be one of: {options}.", options=MINIMISE)
    refuse_floors(problem)
    rules = Rules.of(problem, count)
    start = sites_that_reach_all(problem, rules, clock)
    if problem.capacity is None:
        solve = _median if minimise == "total" else _centre
    else:
        solve = _median_with_room if minimise == "total" else _centre_with_room
    plan = solve(problem, rules, start, clock)
    plan.notes += unused_count(plan, count)
    verify.shortest_travel(plan, count, minimise)
    return plan


def _least_total(problem: Problem, rules: Rules, start: Mask, clock: Clock, prove: bool = True) -> Best:
    """Far pairs seldom matter, so the search starts with the nearest few, and takes all only if it must."""
    needed = problem.needs_site
    costs = problem.costs if needed.all() else problem.costs.of_demand(needed)
    few = math.ceil(_SITES_IN_SIGHT * problem.n_sites / max(rules.slots, 1)) + _SPARE_SITES
    near, beyond = costs.nearest_few(few)
    scale, by_weight = _scale_of(near), Scale.of(problem.weight)
    scale = _scale_of(costs) if scale.exact else scale
    factor = scale.factor * by_weight.factor
    whole = scale.exact and by_weight.exact and factor * problem.weight.sum() * costs.cost.max(initial=0) < CEILING
    weight, factor = (by_weight.whole(problem.weight), factor) if whole else (problem.weight, 1.0)

    def payment(demand: Ints, cost: Floats) -> Floats:
        finite = np.nan_to_num(cost, posinf=0)
        return np.where(np.isinf(cost), cost, weight[demand] * (scale.whole(finite) if whole else finite))

    def value(is_open: Mask) -> float:
        travel = near.least(is_open)
        if (far := needed & np.isinf(travel)).any():
            travel[far] = (costs if far.mean() > _MANY else costs.of_demand(far)).least(is_open)[far]
        return -float(payment(np.flatnonzero(needed), travel[needed]).sum())

    best = Best(clock, 0.0, whole, lambda value: -value / factor)
    best.offer(start, value(start))
    while True:
        if len(near) > _PAIRS_A_SECOND * max(clock.left, _LEAST_SET_UP_S):
            best.tighten(value(rules.may))
            found = _by_sample(costs, problem.weight, rules, best.sites, clock)
            best.offer(found, value(found))
            break
        fallback = np.zeros(len(needed))
        fallback[needed] = payment(np.flatnonzero(needed), beyond[needed])
        median = Median(Nearest.of(near, payment(near.demand, near.cost), fallback), rules, clock, value)
        (median.solve if prove else median.swap)(best, clock)
        if best.proven or clock.over or near is costs or not prove:
            break
        near, beyond = costs, np.full(len(needed), np.inf)
    idle = ~mask_of(costs.of_sites(best.sites).nearest_few(1)[0].site, problem.n_sites)
    tidy = without_idle_sites(rules, best.sites, idle)
    best.offer(tidy, value(tidy), on_tie=True)  # an existing site that stays after all may shorten a way
    return best


def _scale_of(costs: Costs) -> Scale:
    return Scale.of(costs.cost, total=float(costs.n_demand * costs.cost.max(initial=0)))


def _by_sample(costs: Costs, weight: Floats, rules: Rules, start: Mask, clock: Clock) -> Mask:
    """Good sites for a part of the demand, where there is no time to set up the search for all."""
    some = costs.of_demand(np.arange(costs.n_demand) % math.ceil(len(costs) / _SAMPLE_PAIRS) == 0)
    nearest = Nearest.of(some, weight[some.demand] * some.cost, np.where(some.reachable, np.inf, 0))
    best = Best(clock.quiet(), 0.0, whole=False)
    best.offer(start, nearest.value(start))
    Median(nearest, rules, clock).swap(best, clock)
    return best.sites


def _least_worst(problem: Problem, rules: Rules, start: Mask, clock: Clock) -> Best:
    costs, needed = problem.costs, problem.needs_site
    best = Best(clock, -float(costs.least(rules.may)[needed].max(initial=0)), whole=False, shown=lambda value: -value)
    best.offer(start, -costs.least(start)[needed].max(initial=0))
    least_radius(costs, needed, rules, best, clock)
    return best


def _median(problem: Problem, rules: Rules, start: Mask, clock: Clock) -> Plan:
    best = _least_total(problem, rules, start, clock)
    return Plan.to_nearest(problem, best.sites, *best.verdict())


def _centre(problem: Problem, rules: Rules, start: Mask, clock: Clock) -> Plan:
    best = _least_worst(problem, rules, start, clock.part(_CENTRE_TIME))
    equals, for_ties = filling.within(problem, -best.value), clock.quiet().part(1, at_most=_TIES_S)
    is_open = _least_total(equals, rules, best.sites, for_ties, prove=len(equals.costs) < _EXACT_TIES).sites
    best.offer(is_open, -problem.costs.least(is_open)[problem.needs_site].max(initial=0))
    return Plan.to_nearest(problem, is_open, *best.verdict())


def _serving_all(problem: Problem, rules: Rules, clock: Clock, *starts: Mask | None, radius: float = np.inf) -> Filling:
    task = replace(filling.plain_task(problem, rules, radius=radius), needed=problem.needs_site)
    return filling.solver_for(problem, task.aiming(task.short_travel()), clock, None, *starts)


def _with_most_room(problem: Problem, rules: Rules, start: Mask) -> Mask:
    """With the sites that are still allowed opened where most load has its nearest candidate."""
    costs, is_open = problem.costs, start.copy()
    near = totals(costs.site[costs.starts[:-1][costs.reachable]], problem.load[costs.reachable], problem.n_sites)
    for site in np.argsort(-near, kind="stable"):
        is_open[site] |= rules.addable(is_open)[site]
    return is_open


def _median_with_room(problem: Problem, rules: Rules, start: Mask, clock: Clock) -> Plan:
    roomy = _least_total(problem, rules, start, filling.roomy_part(problem, clock))
    solver = _serving_all(problem, rules, clock, roomy.sites, _with_most_room(problem, rules, roomy.sites))
    task, factor = solver.task, solver.task.weight_scale.factor
    best = Best(clock, 0.0, task.aims[0].whole, lambda value: -value / factor)
    best.tighten(-roomy.verdict()[1] * factor * (1 - _ROUNDING))
    filling.search(problem, rules, solver, None, best, clock.part(filling.SEARCH_TIME))
    found = solver.finished(1, clock)
    best.offer(found.is_open, solver.figures[0])
    return filling.plan_of(problem, rules, task, found, best.verdict())


def _centre_with_room(problem: Problem, rules: Rules, start: Mask, clock: Clock) -> Plan:
    roomy = _least_worst(problem, rules, start, filling.roomy_part(problem, clock))
    best = Best(clock, roomy.bound, whole=False, shown=lambda value: -value)
    start = _with_most_room(problem, rules, roomy.sites)
    kept = solver = _serving_all(problem, rules, clock.quiet(), roomy.sites, start)

    def keep(solver: Filling) -> None:
        nonlocal kept
        if solver.plan:
            worst = solver.task.costs.cost[solver.plan.pair_of[solver.task.needed]].max(initial=0)
            kept = solver if best.offer(solver.plan.is_open, -worst, on_tie=True) else kept

    def attempt(radius: float, clock: Clock) -> Floats | None:
        solver = _serving_all(problem, rules, clock.quiet(), best.is_open, start, radius=radius)
        possible = solver.find_any(clock)
        keep(solver)
        return None if possible else problem.costs.cost

    if not solver.plan:
        solver.check(problem, rules)
    if not solver.find_any(clock):
        raise solver.conflict(problem, rules)
    if not solver.plan:
        raise NoPlanError
    keep(solver)
    bisect(best, attempt, clock.part(_CENTRE_TIME))
    site_of = np.append(kept.task.costs.site, -1)[kept.plan.pair_of]
    solver = _serving_all(problem, rules, clock.quiet(), radius=-best.value)
    solver.offer(Allocation(kept.plan.is_open, solver.task.costs.pair_with(site_of)))
    solver.try_sites(None if clock.over else best.is_open)
    found = solver.finished(0, clock)
    keep(solver)
    return filling.plan_of(problem, rules, solver.task, found, best.verdict())
