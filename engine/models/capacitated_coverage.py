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

import numpy as np

from .. import verify
from ..arrays import Mask
from ..messages import InputError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.finish import LEAST_FINISH_S, finished
from ..search.capacity.missing_room import missing_room
from ..search.capacity.solver import Solver
from ..search.capacity.task import Task
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.local_search import fill
from ..search.median.nearest import NearestGains
from ..search.median.ties import travel_to_nearest
from . import nearest_site
from .limits import limited_rules, sites_that_reach_all, unused_count
from .rounding import within_true_limits

_SEARCH_TIME = 0.93  # for all radii: more served against time to shorten the ways
_TIER_TIME = 0.6  # for each radius but the last: its figure against those of the later ones
_ROOMY_TIME = 0.15  # of that, for the case without capacities: a bound and a start against the search itself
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
    if problem.fills_nearest:
        reaching = sites_that_reach_all(problem, rules, clock) if reach_all else None
        plan = nearest_site.most_served(problem, rules, inner, reaching, clock)
        plan.notes += unused_count(plan, count, budget)
        verify.capacitated_coverage(plan, count, budget, reach_all)
        return plan

    task = Task.of(problem, rules)
    task = task.aiming(*(task.served_within(radius) for radius in (None, *inner)), task.short_travel())
    start = task.rules.start()
    if reach_all:
        start = sites_that_reach_all(problem, task.rules, clock)
        task = replace(task, goal=Goal.everyone(problem.costs, problem.needs_site))

    solver, tiers = Solver(task, clock), []
    searching = clock.part(_SEARCH_TIME)
    for stage, radius in enumerate((None, *inner)):
        part = searching.part(1 if stage == len(inner) else _TIER_TIME)
        best = Best(
            part.quiet() if stage else part,
            np.inf,
            task.weight_scale.exact,
            lambda value: value / task.weight_scale.factor,
        )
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
    found = finished(problem, solver, clock.part(1, at_most=_FINISH_S).at_least(LEAST_FINISH_S))
    figures = task.figures(found)
    for best, figure in zip(tiers, figures):
        best.offer(found.is_open, figure)

    objective, bound, _ = tiers[0].verdict()
    # A tier's best figure may be that of a plan which has since lost on an earlier one.
    proven = all(best.proven and not task.beats([best.value], [figure]) for best, figure in zip(tiers, figures))
    plan = Plan.of_pairs(
        problem, found.is_open, task.costs, found.pair_of, objective, objective if tiers[0].proven else bound, proven
    )
    plan.inner_radii = inner
    plan.notes += missing_room(plan, rules) + unused_count(plan, count, budget)
    verify.capacitated_coverage(plan, count, budget, reach_all)
    return plan


def _inner_radii(problem: Problem, radii: Sequence[float]) -> tuple[float, ...]:
    outer = problem.radius or np.inf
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
