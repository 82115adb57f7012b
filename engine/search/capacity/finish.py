"""From the search's allocation to a plan that a planner would draw."""

from __future__ import annotations

import numpy as np

from ...arrays import Mask, mask_of
from ...messages import NoPlanError
from ...problem import Problem
from ..best import Best
from ..clock import Clock
from .assign import settle
from .solver import Solver
from .task import Allocation, Task

_FINISH_S, _LEAST_FINISH_S = 3, 0.1  # the most and least time to give `finished`: shorter ways against a later answer
_POLISH_ROUNDS = 3  # shorter ways against time


def finishing(clock: Clock, at_most: float = _FINISH_S) -> Clock:
    """The time for `finished`."""
    return clock.part(1, at_most).at_least(_LEAST_FINISH_S)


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
        is_open[site] = not task.accepts(Allocation(is_open, pair_of))
    price = sum(aim.site_value for aim in task.aims[:1])
    for site in np.flatnonzero(problem.existing & ~is_open & (price == 0)):
        is_open[site] = task.rules.addable(is_open)[site]
    return settle(task, Allocation(is_open, pair_of))


def tiered_verdict(task: Task, tiers: list[Best], is_open: Mask, figures: list[float]) -> tuple[float, float, bool]:
    """The first tier's figure and bound, and whether the plan with these `figures` is proven on all of them."""
    for best, figure in zip(tiers, figures):
        best.offer(is_open, figure)
    # A tier's best figure may be that of a plan which has since lost on an earlier one.
    proven = all(best.proven and not task.beats([best.value], [own]) for best, own in zip(tiers, figures))
    objective, bound, _ = tiers[0].verdict()
    return objective, objective if tiers[0].proven else bound, proven
