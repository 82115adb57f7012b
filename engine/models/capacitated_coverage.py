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
from ..messages import ConflictError, InputError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.task import Task
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.local_search import fill
from ..search.median.ties import travel_to_nearest
from ..search.rules import Rules
from . import filling
from .district_floors import Floored
from .fewest_sites import fewest_sites
from .limits import limited_rules, sites_that_reach_all, unused_count
from .rounding import within_true_limits

_TIER_TIME = 0.65  # for each radius but the last: its figure against those of the later ones
_FAVOUR = 3  # on top of their weight, for those whom the floors need: a start that meets them against a better one
_ADVICE_S = 5  # to count the sites that NEAREST takes: fewer of them against a later error
_ROUNDING = 1e-12  # relative: keeps a bound on the safe side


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
    floored = None
    if problem.floors:
        free = partial(capacitated_coverage, count=count, budget=budget, inner_radii=inner, reach_all=reach_all)
        floored = Floored(problem, problem.floors, rules, free, clock)
        floored.guide(partial(free, inner_radii=()), lambda needed: problem.weight * (1 + _FAVOUR * needed))
    if floored and (unchanged := floored.unchanged):
        plan = unchanged
    else:
        plan = _most_served(problem, rules, inner, reach_all, floored, clock)
        plan.notes += unused_count(plan, count, budget)
    plan.inner_radii, plan.without_floors = inner, floored.free if floored else None
    verify.capacitated_coverage(plan, count, budget, reach_all)
    return plan


def refuse_if_empty(plan: Plan, count: int | None, search: Search) -> None:
    """With NEAREST, a few sites overflow wherever they stand. A plan with none is no answer: say how many it takes."""
    problem = plan.problem
    if not problem.fills_nearest or plan.is_open.any() or not count or not problem.needs_site.any():
        return
    advice = replace(search, time_limit=_ADVICE_S, on_progress=None)
    enough = len(fewest_sites(problem.but(site_cost=1.0, floors=None), search=advice).open_sites)
    if enough > count:
        raise ConflictError(
            "With NEAREST, no plan with {count} {count:site|sites} was found in which no site overflows. A plan with "
            "{n} sites serves everyone in reach. Raise COUNT to {n}, raise CAPACITY, or switch NEAREST off.",
            count=count,
            n=enough,
        ).cured_by(COUNT=enough)


def _most_served(
    problem: Problem, rules: Rules, inner: tuple[float, ...], reach_all: bool, floored: Floored | None, clock: Clock
) -> Plan:
    task = filling.plain_task(problem, rules)
    task = task.aiming(*(task.served_within(radius) for radius in (None, *inner)), task.short_travel())
    if reach_all and filling.by_nearest(problem):
        task = replace(task, needed=problem.needs_site)
    elif reach_all:
        task = replace(task, goal=Goal.everyone(problem.costs, problem.needs_site))
    start = sites_that_reach_all(problem, rules, clock) if reach_all else None
    with_floors = floored.standing(rules.start()).repair(rules) if floored else None
    solver = filling.solver_for(problem, task, clock, floored, with_floors)
    if not solver.plan and problem.nearest:
        solver.check(problem, rules)
    scale, searching, tiers = task.weight_scale, clock.part(filling.SEARCH_TIME), []
    for stage, radius in enumerate((None, *inner)):
        part = searching.part(1 if stage == len(inner) else _TIER_TIME)
        best = Best(part.quiet() if stage else part, np.inf, scale.exact, lambda value: value / scale.factor)
        best.tighten(_most_that_fits(task))
        if floored:
            floored.bound(best, lambda figure: figure * scale.factor)
        else:  # plain coverage gives a bound, and sites that are hard to beat where there is room enough
            roomy = Best(part.quiet(), float(task.weight.sum()), scale.exact)
            cover = Cover.of(task.costs.within(radius), task.weight)
            most_cover(cover, task.rules, roomy, filling.roomy_part(problem, part))
            best.tighten(roomy.bound)
            solver.try_sites(roomy.is_open)
        solver.try_sites(start if not solver.plan else None)
        filling.search(problem, rules, solver, floored, best, part, stage)
        tiers.append(best)
    spare = travel_to_nearest(problem).gains(solver.plan.is_open)
    fill(spare, task.rules)  # the sites that are still allowed open where they shorten travel most
    solver.try_sites(spare.is_open)
    found = solver.finished(len(tiers), clock)
    for best, figure in zip(tiers, solver.figures):
        best.offer(found.is_open, figure)
    # A tier's best figure may be that of a plan which has since lost on an earlier one.
    proven = all(best.proven and not task.beats([best.value], [value]) for best, value in zip(tiers, solver.figures))
    objective, bound, first_proven = tiers[0].verdict()
    return filling.plan_of(problem, rules, task, found, (objective, objective if first_proven else bound, proven))


def _most_that_fits(task: Task) -> float:
    """A bound on the weight served: the points that weigh most for their load, in all the room that may open."""
    points = np.flatnonzero(task.costs.reachable & (task.load > 0))
    points = points[np.argsort(-task.weight[points] / task.load[points])]
    load, weight = (np.append(0, amount[points].cumsum()) for amount in (task.load, task.weight))
    fitting = float(np.interp(task.rules.most_profit(task.capacity)[0], load, weight))
    return (fitting + float(task.weight[task.load == 0].sum())) * (1 + _ROUNDING)


def _inner_radii(problem: Problem, radii: Sequence[float]) -> tuple[float, ...]:
    outer = float(problem.reach.max())
    if not all(0 < radius <= outer for radius in radii):
        raise InputError("INNER_RADII must be more than 0, and less than RADIUS ({radius}).", radius=outer)
    return tuple(sorted({float(radius) for radius in radii} - {outer}))
