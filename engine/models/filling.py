"""What the three models with capacities share. People are sent to any site in reach, or else go to the nearest.

With `nearest`, each model keeps its own aims and rules, and gains these, with y_ij = 1 when i goes to j:

    Σ y_ik ≥ x_j over j and the sites k before it     for each j in reach of i; of equals, the first comes first
    Σ_i load_i · y_ij ≤ limit_j · x_j

limit_j is the capacity; for an existing site, the load that it gets among today's sites alone if that is more.
So the sites decide everything, and nobody is turned away.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..messages import NoPlanError, Note
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.capacity.filling import Filling
from ..search.capacity.missing_room import missing_room
from ..search.capacity.solver import Sending
from ..search.capacity.task import Allocation, Task
from ..search.clock import Clock
from ..search.loads import Loads, loads_at
from ..search.nearest.solver import ByNearest, task_of
from ..search.rules import Rules
from ..search.scale import TOLERANCE
from .district_floors import Floored

# For the case without capacities, and where no site can fill: a bound and a start against the search itself.
_ROOMY_TIME, _AMPLE_TIME = 0.1, 0.85
SEARCH_TIME = 0.94  # for the aims that are proven: their figures against time to break ties


def roomy_part(problem: Problem, clock: Clock) -> Clock:
    """The time for the search without capacities, which is the better one where they never bind."""
    ample = problem.capacity is None or problem.costs.by_site(problem.load) <= problem.capacity
    return clock.quiet().part(_AMPLE_TIME if np.all(ample) else _ROOMY_TIME)


def by_nearest(problem: Problem) -> bool:
    return problem.nearest or problem.capacity is None


def within(problem: Problem, radius: float) -> Problem:
    """In which those who need a site go no farther than `radius`."""
    return problem.but(costs=problem.costs.up_to(np.where(problem.needs_site, radius, np.inf)))


def plain_task(problem: Problem, rules: Rules, redundancy: int = 1, radius: float = np.inf) -> Task:
    """With no duties or aims yet. Those who need a site go no farther than `radius`."""
    near = within(problem, radius) if radius < np.inf else problem
    if by_nearest(problem):
        return task_of(near, rules, Loads.of(problem), redundancy)
    backup = problem.costs, np.minimum(np.diff(problem.costs.starts), redundancy)
    return replace(Task.of(near, rules), backup=backup if redundancy > 1 else None)


def solver_for(problem: Problem, task: Task, clock: Clock, floored: Floored | None, *starts: Mask | None) -> Filling:
    """It has tried those sites, and the plans without floors."""
    solver = (ByNearest if by_nearest(problem) else Sending)(task, clock, floored.owed if floored else None)
    for plan in floored.plans if floored else ():
        solver.offer(Allocation(plan.is_open, task.costs.pair_with(plan.site_of)))
    for start in starts:
        solver.try_sites(start)
    return solver


def search(
    problem: Problem, rules: Rules, solver: Filling, floored: Floored | None, best: Best, clock: Clock, stage: int = 0
) -> None:
    """Until there is a plan, or else an error that says why there is none."""
    if floored:
        floored.search(solver, best, clock, stage)
        return
    if not solver.plan:
        solver.check(problem, rules)
    solver.solve(best, clock, stage)
    if not solver.plan:
        raise solver.conflict(problem, rules) if best.impossible else NoPlanError


def plan_of(problem: Problem, rules: Rules, task: Task, found: Allocation, verdict: tuple[float, float, bool]) -> Plan:
    """With its notes on the room that is missing."""
    plan = Plan.of_pairs(problem, found.is_open, task.costs, found.pair_of, *verdict)
    plan.notes += _overflow_today(plan) if problem.fills_nearest else missing_room(plan, rules)
    return plan


def _overflow_today(plan: Plan) -> list[Note]:
    """Name the existing sites that get more than they hold among today's sites, and those that still do."""
    problem = plan.problem
    if problem.capacity is None or not problem.existing.any():
        return []
    capacity, today = problem.capacity, loads_at(problem.costs, problem.load, problem.existing)
    sites = np.flatnonzero(today > capacity * (1 + TOLERANCE))
    if not len(sites):
        return []
    sites, load = sites[np.argsort((capacity - today)[sites], kind="stable")], plan.by_site(problem.load)

    def places(sites: Ints, load: Floats) -> list[Note]:
        return [
            Note(
                "{site} ({load} / {capacity})",
                site=str(problem.site_ids[site]),
                load=load[site],
                capacity=capacity[site],
            )
            for site in sites
        ]

    already = Note(
        "{n} of today's sites {n:overflows|overflow} already, and may get no fuller: {places}.",
        n=len(sites),
        places=places(sites, today),
    )
    sites = sites[load[sites] > capacity[sites] * (1 + TOLERANCE)]
    still = Note(
        "In this plan, {n} of them still {n:overflows|overflow}: {places}. Add capacity there.",
        n=len(sites),
        places=places(sites, load),
    )
    return [already, still] if len(sites) else [already]
