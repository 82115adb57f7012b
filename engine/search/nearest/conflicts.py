"""Why no sites hold the load of those who are nearest to them, in words that name the cure."""

from __future__ import annotations

import numpy as np

from ...arrays import mask_of
from ...messages import ConflictError, number, rounded_up
from ...problem import Problem
from ..capacity.task import Allocation, Task
from ..loads import Loads, loads_at
from ..rules import Rules
from ..scale import TOLERANCE


def too_few_can_open(task: Task) -> bool:
    """Whether the sites that can open at all are too few for the rules or the duties. Then no plan exists."""
    rules = task.rules
    if (rules.must & ~rules.may).any() or (rules.may & rules.existing).sum() < rules.keep:
        return True
    return task.shortfall(Allocation(rules.may, task.costs.nearest_pair(rules.may))) > 0


def too_little_room(task: Task) -> bool:
    """Whether the most that the rules let open holds less than the needed load. Then no plan exists."""
    return bool(task.rules.most_profit(task.capacity)[0] < task.load[task.needed].sum() * (1 - TOLERANCE))


def no_plan(problem: Problem, rules: Rules, task: Task) -> ConflictError:
    """The conflict of a task that is proven to have no plan. `rules` are those before any site was ruled out."""
    if too_few_can_open(task) and (rules.may & ~task.rules.may).any():
        return _overfull(problem, rules, task)
    if too_little_room(task):
        return ConflictError(
            "COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the sites that COUNT and "
            "BUDGET allow hold at most {most}, but the load is {total}. Raise COUNT, BUDGET or CAPACITY. “Fewest "
            "sites” with NEAREST says how many sites are needed.",
            most=task.rules.most_profit(task.capacity)[0] / task.load_scale.factor,
            total=problem.load[task.needed].sum(),
        )
    if rules.slots < np.inf or rules.money < np.inf:
        return ConflictError(
            "NEAREST and CAPACITY conflict. With so few sites, one of them always overflows if everyone uses the "
            "nearest site. Raise COUNT, BUDGET or CAPACITY, lower MIN_SPACING if it is set, or switch NEAREST off."
        )
    return ConflictError(
        "NEAREST and MIN_SPACING conflict. If the sites keep their distance and everyone uses the nearest site, one "
        "site overflows. Lower MIN_SPACING, raise CAPACITY, or switch NEAREST off."
    )


def _overfull(problem: Problem, rules: Rules, task: Task) -> ConflictError:
    """The sites that overfill first: if they held their load, all could open. Those that are missed are named first."""
    costs, load = problem.costs, loads_at(problem.costs, task.load, rules.may)
    excess = load - Loads.of(problem).limit
    missed = rules.must | mask_of(costs.of_demand(~task.costs.reachable).site, problem.n_sites)
    sites = np.flatnonzero(excess > 0)
    sites = sites[np.lexsort((-excess[sites], ~missed[sites]))]
    load = loads_at(costs, problem.load, rules.may)
    return ConflictError(
        "NEAREST and CAPACITY conflict. Even with every site open, {n} {n:site is|sites are} the nearest for more "
        "load than {n:it holds|they hold}, and no plan works without {n:it|them}: {places}. Raise CAPACITY there to "
        "the load in brackets, add candidates close by, split the largest homes, or switch NEAREST off.",
        n=len(sites),
        places=[f"{problem.site_ids[site]} ({number(rounded_up(load[site]))})" for site in sites],
    )
