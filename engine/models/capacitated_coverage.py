"""Where do N sites serve the most, when sites fill up and near beats far? A capacitated MCLP with tiers.

After Leuveano and others (2024, Yogyakarta) and Rosni and others (2025, Seremban). With y_ij = 1 when i goes to j:

    maximise    Σ weight_i · y_ij                               the weight served
    then        Σ weight_i · y_ij over cost_ij ≤ inner radius   for each inner radius, from the smallest
    then        − Σ weight_i · cost_ij · y_ij                   shorter travel
    subject to  Σ_j y_ij ≤ 1
                Σ_i load_i · y_ij ≤ capacity_j · x_j
                Σ x_j ≥ 1 over the sites that reach i           with reach_all
                the rules on x: COUNT, BUDGET, existing and required sites, spacing
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from .. import verify
from ..arrays import Mask
from ..messages import InputError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.finish import finished, finishing, tiered_verdict
from ..search.capacity.missing_room import missing_room
from ..search.capacity.solver import Solver
from ..search.capacity.task import Task
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.floors.forms import Filling
from ..search.local_search import fill
from ..search.median.nearest import NearestGains
from ..search.median.ties import travel_to_nearest
from ..search.rules import Rules
from . import nearest_site
from .district_floors import Floored
from .limits import limited_rules, sites_that_reach_all, unused_count
from .nearest_site import overflow_today
from .rounding import within_true_limits

_SEARCH_TIME = 0.93  # for all radii: more served against time to shorten the ways
_TIER_TIME = 0.6  # for each radius but the last: its figure against those of the later ones
_ROOMY_TIME = 0.15  # of that, for the case without capacities: a bound and a start against the search itself
_FAVOUR = 3  # on top of their weight, for those whom the floors need: a start that meets them against a better one
_FINISH_S = 4  # at most, to polish the assignment: shorter ways against a later answer


@within_true_limits
def capacitated_coverage(
    problem: Problem,
    count: int | None = None,
    *,
    budget: float | None = None,
    inner_radii: Sequence[float] = (),
    reach_all: bool = False,
    search: Search | None = None,
) -> Plan:
    """Serve the most weight. The plan is proven when that figure and each inner radius's are."""
    clock = Clock.start(search)
    inner = _inner_radii(problem, inner_radii)
    rules = limited_rules(problem, count, budget)
    if problem.floors:
        free = partial(capacitated_coverage, count=count, budget=budget, inner_radii=inner, reach_all=reach_all)
        floored = Floored(problem, problem.floors, rules, free, clock)
        floored.guide(partial(free, inner_radii=()), lambda needed: problem.weight * (1 + _FAVOUR * needed))
        plan = floored.unchanged or _with_floors(problem, rules, inner, reach_all, floored, clock)
        plan.without_floors = floored.free
    elif problem.fills_nearest:
        reaching = sites_that_reach_all(problem, rules, clock) if reach_all else None
        plan = nearest_site.most_served(problem, rules, inner, reaching, clock)
    else:
        plan = _most_served(problem, rules, inner, reach_all, clock)
    plan.inner_radii = inner
    plan.notes = overflow_today(plan) if problem.fills_nearest else missing_room(plan, rules)
    plan.notes += unused_count(plan, count, budget)
    verify.capacitated_coverage(plan, count, budget, reach_all)
    return plan


def _task(problem: Problem, rules: Rules, inner: tuple[float, ...], reach_all: bool) -> Task:
    task = Task.of(problem, rules)
    task = task.aiming(*(task.served_within(radius) for radius in (None, *inner)), task.short_travel())
    return replace(task, goal=Goal.everyone(problem.costs, problem.needs_site)) if reach_all else task


def _no_plan_yet(task: Task, stage: int, clock: Clock) -> Best:
    scale = task.weight_scale
    return Best(clock.quiet() if stage else clock, np.inf, scale.exact, lambda value: value / scale.factor)


def _with_floors(
    problem: Problem, rules: Rules, inner: tuple[float, ...], reach_all: bool, floored: Floored, clock: Clock
) -> Plan:
    nearest, searching = problem.fills_nearest or problem.capacity is None, clock.part(_SEARCH_TIME)
    task, tiers = (nearest_site.task_for_coverage if nearest else _task)(problem, rules, inner, reach_all), []
    greedy = floored.standing(rules.start()).repair(task.rules)
    starts = floored.starts(Filling(task, nearest), *([greedy] if nearest else []))
    for stage in range(len(inner) + 1):
        tiers.append(best := _no_plan_yet(task, stage, clock))
        best.tighten(float(task.weight.sum()))
        floored.bound(best, lambda figure: figure * task.weight_scale.factor)
        part = searching.part(1 if stage == len(inner) else _TIER_TIME)
        starts = [floored.search(Filling(task, nearest, stage), best, starts, part)]
    found = floored.finished(task, starts[0], clock)
    verdict = tiered_verdict(task, tiers, found.is_open, task.figures(found))
    return Plan.of_pairs(problem, found.is_open, task.costs, found.pair_of, *verdict)


def _most_served(problem: Problem, rules: Rules, inner: tuple[float, ...], reach_all: bool, clock: Clock) -> Plan:
    task = _task(problem, rules, inner, reach_all)
    start = sites_that_reach_all(problem, rules, clock) if reach_all else rules.start()
    solver, tiers = Solver(task, clock), []
    searching = clock.part(_SEARCH_TIME)
    for stage, radius in enumerate((None, *inner)):
        part = searching.part(1 if stage == len(inner) else _TIER_TIME)
        best = _no_plan_yet(task, stage, part)
        roomy = _without_capacity(task, radius, part)
        best.tighten(roomy.bound)
        solver.try_sites(roomy.is_open)
        if solver.plan is None:
            solver.try_sites(start)
        solver.optimise(stage, best, part)
        tiers.append(best)

    if solver.plan is not None:
        solver.try_sites(_filled_up(problem, task, solver.plan.is_open))
    solver.refine(len(inner) + 1, clock)
    found = finished(problem, solver, finishing(clock, _FINISH_S))
    verdict = tiered_verdict(task, tiers, found.is_open, task.figures(found))
    return Plan.of_pairs(problem, found.is_open, task.costs, found.pair_of, *verdict)


def _inner_radii(problem: Problem, radii: Sequence[float]) -> tuple[float, ...]:
    outer = float(problem.reach.max())
    if not all(0 < radius <= outer for radius in radii):
        raise InputError("INNER_RADII must be more than 0, and less than RADIUS ({radius}).", radius=outer)
    return tuple(sorted({float(radius) for radius in radii} - {outer}))


def _without_capacity(task: Task, radius: float | None, clock: Clock) -> Best:
    """Plain coverage gives a bound, and sites that are hard to beat where there is room enough."""
    clock = clock.quiet().part(_ROOMY_TIME)
    best = Best(clock, float(task.weight.sum()), task.weight_scale.exact)
    most_cover(Cover.of(task.costs.within(radius), task.weight), task.rules, best, clock)
    return best


def _filled_up(problem: Problem, task: Task, is_open: Mask) -> Mask:
    """With the sites that are still allowed opened where they shorten travel most."""
    plan = NearestGains(travel_to_nearest(problem), is_open)
    fill(plan, task.rules)
    return plan.is_open
