"""From the search's allocation to a plan that a planner would draw."""

from __future__ import annotations

import numpy as np

from ...arrays import mask_of, totals
from ...messages import NoPlanError, Note, number
from ...plan import FULL, Plan
from ...problem import Problem
from ..clock import Clock
from .assign import settle
from .solver import Solver
from .task import Allocation

FINISH_S, LEAST_FINISH_S = 3, 0.1  # the most and least time to give `finished`: shorter ways against a later answer
_POLISH_ROUNDS = 3  # shorter ways against time
_PLACES = 3  # sites named in the note on missing room


def finished(problem: Problem, solver: Solver, clock: Clock) -> Allocation:
    """Polish the assignment, shut the new sites that serve nobody, and keep the existing ones that may stay."""
    task = solver.task
    if solver.plan is None:
        raise NoPlanError
    solver.finish(clock, rounds=_POLISH_ROUNDS)
    is_open, pair_of = solver.plan.is_open.copy(), solver.plan.pair_of.copy()
    pair_of[(task.weight == 0) & ~task.needed] = -1
    busy = mask_of(task.costs.site[pair_of[pair_of >= 0]], problem.n_sites)
    for site in np.flatnonzero(is_open & ~busy & task.rules.free & ~problem.existing):
        is_open[site] = False
        is_open[site] = not task.admits(is_open) or bool(task.shortfall(Allocation(is_open, pair_of)))
    price = sum(aim.site_value for aim in task.aims[:1])
    for site in np.flatnonzero(problem.existing & ~is_open & (price == 0)):
        is_open[site] = task.rules.addable(is_open)[site]
    return settle(task, Allocation(is_open, pair_of))


def missing_room(plan: Plan) -> list[Note]:
    """How much capacity is missing, and at which sites most."""
    problem, full = plan.problem, plan.demand_status == FULL
    if not full.any():
        return []
    nearest = problem.costs.site[problem.costs.nearest_pair(plan.is_open)[full]]
    missing = totals(nearest, problem.load[full], problem.n_sites)
    worst = np.argsort(-missing, kind="stable")[: min(_PLACES, np.count_nonzero(missing))]
    return [
        Note(
            "To serve those who find no room, {load} more capacity is needed, most of it at these sites: {places}.",
            load=missing.sum(),
            places=[f"{problem.site_ids[site]} ({number(missing[site])})" for site in worst],
        )
    ]
