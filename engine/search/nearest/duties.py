"""What a choice of sites must do when everyone goes to the nearest, and the sites that this rules out.

Opening a site only ever takes load from the others. So a site that overfills with all others open can never open, and
what is left when no such site remains is the largest set of sites in which the capacities hold.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Ints, Mask
from ...problem import Problem
from ..capacity.task import Allocation, Task
from ..loads import Loads, loads_at
from ..rules import Rules
from ..scale import TOLERANCE


def task_of(problem: Problem, rules: Rules, loads: Loads, redundancy: int = 1) -> Task:
    """With no duties or aims yet. It lacks the sites that can never open, and the pairs that are never used.

    Unlike other tasks it keeps the pairs whose load does not fit: such a point still goes there.
    """
    costs, load, limit, may = problem.costs, loads.load, loads.limit, rules.may
    while (overfull := loads_at(costs, load, may) > limit).any():
        may = may & ~overfull
    if redundancy == 1 and rules.must.any():
        costs = costs.up_to_nearest(rules.must & may)
    task = Task.of(problem.but(costs=costs, capacity=None), replace(rules, may=may))
    backup = (task.costs, np.minimum(np.diff(costs.starts), redundancy)) if redundancy > 1 else None
    limit = np.minimum(limit, task.costs.by_site(load))
    return replace(task, load=load, load_scale=loads.scale, capacity=limit, backup=backup)


def need_of(task: Task) -> Ints:
    """How many open sites must reach each point for it to count."""
    return np.ones(len(task.load), int) if task.backup is None else np.maximum(task.backup[1], 1)


def allocation(task: Task, is_open: Mask) -> Allocation:
    """Everyone at the nearest open site."""
    return Allocation(is_open.copy(), task.costs.nearest_pair(is_open))


def meets_duties(task: Task, plan: Allocation) -> bool:
    """Whether enough of the demand is reached."""
    met = (plan.pair_of >= 0) & task.counted(plan.is_open)
    return bool(met[task.needed].all() and task.weight @ met >= task.target)


def holds(task: Task, plan: Allocation) -> bool:
    """Whether a plan keeps the rules and the capacities, and does its duties."""
    fits = (task.filled(plan.pair_of) <= task.capacity).all()
    return bool(fits and task.rules.allows(plan.is_open) and meets_duties(task, plan))


def too_few_can_open(task: Task) -> bool:
    """Whether the sites that can open at all are too few for the rules or the duties. Then no plan exists."""
    rules = task.rules
    if (rules.must & ~rules.may).any() or (rules.may & rules.existing).sum() < rules.keep:
        return True
    return not meets_duties(task, allocation(task, rules.may))


def too_little_room(task: Task) -> bool:
    """Whether the most that the rules let open holds less than the needed load. Then no plan exists."""
    return bool(task.rules.most_profit(task.capacity)[0] < task.load[task.needed].sum() * (1 - TOLERANCE))
