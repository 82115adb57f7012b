"""The three models with capacities, when everyone walks to the nearest open site whatever a plan says.

Each keeps its own aims and rules, and gains these, with y_ij = 1 when i goes to j:

    Σ y_ik ≥ x_j over j and the sites k before it     for each j in reach of i; of equals, the first comes first
    Σ_i load_i · y_ij ≤ limit_j · x_j

limit_j is the capacity; for an existing site, the load that it gets among today's sites alone if that is more.
So the sites decide everything, and nobody is turned away.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, Mask, mask_of
from ..messages import NoPlanError, Note, number
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.finish import tiered_verdict
from ..search.capacity.shortage import least_price_of_room
from ..search.capacity.task import Allocation, Task
from ..search.clock import Clock
from ..search.covering.cover import Cover
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.loads import Loads, loads_at
from ..search.median.p_centre import bisect
from ..search.nearest.conflicts import no_plan
from ..search.nearest.duties import allocation, task_of
from ..search.nearest.relief import relieved
from ..search.nearest.solver import Solver
from ..search.rules import Rules
from ..search.scale import TOLERANCE, Scale

# For the case without capacities, and where no site can fill: a bound and a start against the search itself.
_ROOMY_TIME, _AMPLE_TIME = 0.08, 0.85
_SEARCH_TIME = 0.95  # for the aims that are proven: their figures against time to break ties
_TIER_TIME = 0.7  # for each radius but the last: its figure against those of the later ones
_FIRST_PLAN_TIME = 0.6  # at most, for any plan of a p-centre: an answer against a short longest trip
_RELIEF_S = 0.5  # at least, for a first plan with few sites: a fair answer against the time limit
_TIES_S = 5  # at most: shorter ways against a later answer
_MOST_TRIES = 20  # sites that are shut or reopened one by one at the end: a tidy plan against the time limit
_ROUNDING = 1e-12  # relative: keeps a rescaled bound on the safe side


def roomy_part(problem: Problem, clock: Clock) -> Clock:
    """The time for the search without capacities, which is the better one where they never bind."""
    ample = problem.capacity is None or problem.costs.by_site(problem.load) <= problem.capacity
    return clock.quiet().part(_AMPLE_TIME if np.all(ample) else _ROOMY_TIME)


def task_for_fewest(problem: Problem, rules: Rules, goal: Goal, redundancy: int) -> Task:
    task = task_of(problem, rules, Loads.of(problem), redundancy)
    if goal.of_everyone:
        task = replace(task, needed=problem.needs_site)
    else:
        scale = Scale.of(problem.weight)  # that of the goal
        task = replace(task, target=goal.target, weight=scale.whole(problem.weight), weight_scale=scale)
    return task.aiming_at_price()


def fewest(problem: Problem, rules: Rules, goal: Goal, redundancy: int, roomy: Best, clock: Clock) -> Plan:
    """The cheapest sites that meet `goal`. `roomy` is the search without capacities."""
    solver = Solver(task := task_for_fewest(problem, rules, goal, redundancy), clock)
    best = Best(clock, roomy.bound, roomy.whole, roomy.shown)
    best.tighten(-least_price_of_room(task))
    solver.try_sites(task.rules.may)
    solver.try_sites(roomy.is_open)
    if roomy.is_open is not None:
        solver.try_sites(relieved(solver.task, roomy.is_open, clock.at_least(_RELIEF_S)))
    solver.optimise(0, best, clock.part(_SEARCH_TIME))
    _require_plan(problem, rules, solver, best.impossible)
    is_open = _finished(solver, 1, clock)
    best.offer(is_open, solver.figures[0])
    return _plan(problem, is_open, *best.verdict())


def task_for_coverage(problem: Problem, rules: Rules, inner: tuple[float, ...], reach_all: bool) -> Task:
    task = replace(task_of(problem, rules, Loads.of(problem)), needed=problem.needs_site & reach_all)
    return task.aiming(*(task.served_within(radius) for radius in (None, *inner)), task.short_travel())


def most_served(problem: Problem, rules: Rules, inner: tuple[float, ...], reaching: Mask | None, clock: Clock) -> Plan:
    """The most weight, and then the most within each inner radius. With `reaching` sites, all must be in reach."""
    task = task_for_coverage(problem, rules, inner, reaching is not None)
    solver, tiers, searching, scale = Solver(task, clock), [], clock.part(_SEARCH_TIME), task.weight_scale
    _require_plan(problem, rules, solver, solver.hopeless, yet=False)
    for stage, radius in enumerate((None, *inner)):
        part = searching.part(1 if stage == len(inner) else _TIER_TIME)
        roomy = Best(part.quiet(), float(task.weight.sum()), scale.exact)
        most_cover(Cover.of(task.costs.within(radius), task.weight), task.rules, roomy, roomy_part(problem, part))
        best = Best(part.quiet() if stage else part, roomy.bound, scale.exact, lambda value: value / scale.factor)
        best.tighten(_most_that_fits(task))
        solver.try_sites(reaching)
        solver.try_sites(roomy.is_open)
        solver.optimise(stage, best, part)
        if solver.plan is None and not best.impossible:
            solver.optimise(stage, best, clock, relax=False)
        _require_plan(problem, rules, solver, best.impossible)
        tiers.append(best)
    is_open = _finished(solver, len(tiers), clock)
    return Plan.to_nearest(problem, is_open, *tiered_verdict(task, tiers, is_open, solver.figures))


def _most_that_fits(task: Task) -> float:
    """A bound on the weight served: the points that weigh most for their load, in all the room that may open."""
    points = np.flatnonzero(task.costs.reachable & (task.load > 0))
    points = points[np.argsort(-task.weight[points] / task.load[points])]
    load, weight = (np.append(0, amount[points].cumsum()) for amount in (task.load, task.weight))
    fitting = float(np.interp(task.rules.most_profit(task.capacity)[0], load, weight))
    return (fitting + float(task.weight[task.load == 0].sum())) * (1 + _ROUNDING)


def least_total(problem: Problem, rules: Rules, roomy: Best, clock: Clock) -> Plan:
    """The least weighted travel. `roomy` is the search without capacities."""
    solver = _serving_all(problem, rules, Loads.of(problem), clock, roomy.is_open)
    factor = solver.task.weight_scale.factor
    best = Best(clock, 0.0, solver.task.aims[0].whole, lambda value: -value / factor)
    best.tighten(-roomy.verdict()[1] * factor * (1 - _ROUNDING))
    solver.optimise(0, best, clock)
    _require_plan(problem, rules, solver, best.impossible)
    is_open = _tidied(solver)
    best.offer(is_open, solver.figures[0])
    return _plan(problem, is_open, *best.verdict())


def least_worst(problem: Problem, rules: Rules, roomy: Best, clock: Clock) -> Plan:
    """The shortest longest trip, and then the least total. `roomy` is the search without capacities."""
    costs, needed, loads = problem.costs, problem.needs_site, Loads.of(problem)
    best = Best(clock, roomy.bound, whole=False, shown=lambda value: -value)

    def within(radius: float) -> Solver:
        near = problem.but(costs=costs.where((costs.cost <= radius) | ~needed[costs.demand]))
        return _serving_all(near, rules, loads, clock.quiet(), roomy.is_open, best.is_open, needed=needed)

    def keep(is_open: Mask) -> None:
        best.offer(is_open, -costs.least(is_open)[needed].max(initial=0), on_tie=True)

    def attempt(radius: float, clock: Clock) -> Floats | None:
        solver = within(radius)
        possible = solver.find_any(clock)
        if solver.plan is not None:
            keep(_tidied(solver))
        return None if possible else costs.cost

    solver = within(np.inf)
    possible = solver.find_any(clock.part(_FIRST_PLAN_TIME), relax=True) and solver.find_any(clock)
    _require_plan(problem, rules, solver, not possible)
    keep(_tidied(solver))
    bisect(best, attempt, clock.part(_SEARCH_TIME))
    if not clock.over:
        keep(_finished(within(-best.value), 0, clock))
    return _plan(problem, best.sites, *best.verdict())


def _serving_all(
    problem: Problem, rules: Rules, loads: Loads, clock: Clock, *starts: Mask | None, needed: Mask | None = None
) -> Solver:
    task = replace(task_of(problem, rules, loads), needed=problem.needs_site if needed is None else needed)
    solver = Solver(task.aiming(task.short_travel()), clock)
    for start in starts:
        solver.try_sites(start)
    return solver


def _require_plan(problem: Problem, rules: Rules, solver: Solver, impossible: bool, yet: bool = True) -> None:
    if impossible:
        raise no_plan(problem, rules, solver.task)
    if yet and solver.plan is None:
        raise NoPlanError


def _finished(solver: Solver, first_tie: int, clock: Clock) -> Mask:
    solver.refine(first_tie, clock.part(1, at_most=_TIES_S))
    return _tidied(solver)


def _tidied(solver: Solver) -> Mask:
    """Shut the new sites that add nothing, and keep the existing ones that may stay."""
    task, rules = solver.task, solver.task.rules

    def plan() -> Allocation:
        if solver.plan is None:
            raise NoPlanError
        return solver.plan

    def without(amount: Floats) -> Ints:
        """The new sites that get none of it."""
        pairs = plan().pair_of[(plan().pair_of >= 0) & (amount > 0)]
        idle = ~mask_of(task.costs.site[pairs], len(rules.may))
        return np.flatnonzero(plan().is_open & idle & rules.free & ~rules.existing)

    def try_switching(sites: Ints) -> None:
        if len(sites) and rules.allows(is_open := plan().is_open ^ mask_of(sites, len(rules.may))):
            solver.offer(allocation(task, is_open), on_tie=True)

    if task.backup is None:
        try_switching(without(task.weight + task.load))
        for site in without(task.weight)[:_MOST_TRIES, None]:
            try_switching(site)
    for site in np.flatnonzero(rules.existing & rules.free & ~plan().is_open & (not task.buys))[:_MOST_TRIES, None]:
        try_switching(site)
    return plan().is_open


def _plan(problem: Problem, is_open: Mask, objective: float, bound: float, proven: bool) -> Plan:
    plan = Plan.to_nearest(problem, is_open, objective, bound, proven)
    plan.notes += overflow_today(plan)
    return plan


def overflow_today(plan: Plan) -> list[Note]:
    """Name the existing sites that get more than they hold among today's sites, and those that still do."""
    problem = plan.problem
    if problem.capacity is None or not problem.existing.any():
        return []
    capacity, today = problem.capacity, loads_at(problem.costs, problem.load, problem.existing)
    sites = np.flatnonzero(today > capacity * (1 + TOLERANCE))
    if not len(sites):
        return []
    sites, load = sites[np.argsort((capacity - today)[sites], kind="stable")], plan.by_site(problem.load)
    notes = [
        Note(
            "{n} existing {n:site overflows|sites overflow} today, and may get no fuller than {n:it is|they are}: "
            "{places}.",
            n=len(sites),
            places=[f"{problem.site_ids[site]} ({number(today[site])} / {number(capacity[site])})" for site in sites],
        )
    ]
    if len(still := sites[load[sites] > capacity[sites] * (1 + TOLERANCE)]):
        notes.append(
            Note(
                "In this plan {n} of them still {n:overflows|overflow}: {places}. Add capacity there.",
                n=len(still),
                places=[
                    f"{problem.site_ids[site]} ({number(load[site])} / {number(capacity[site])})" for site in still
                ],
            )
        )
    return notes
