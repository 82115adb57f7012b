"""Why no sites hold the load of those who are nearest to them, in words that name the cure."""

from __future__ import annotations

import numpy as np

from ...messages import ConflictError, number
from ...problem import Problem
from ..capacity.task import Task
from ..rules import Rules
from .duties import hopeless, limits_of, loads_at


def no_plan(problem: Problem, rules: Rules, task: Task) -> ConflictError:
    """The conflict of a task that is proven to have no plan. `rules` are those before any site was ruled out."""
    if hopeless(task) and (rules.may & ~task.rules.may).any():
        return _overfull(problem, rules, task)
    if rules.slots < np.inf or rules.money < np.inf:
        return ConflictError(
            "NEAREST and CAPACITY conflict: with so few sites, one overfills wherever they stand if everyone goes to "
            "the nearest. Raise COUNT, BUDGET or CAPACITY, lower MIN_SPACING if it is set, or switch NEAREST off."
        )
    return ConflictError(
        "NEAREST and MIN_SPACING conflict: of sites that keep their distance, one overfills if everyone goes to the "
        "nearest. Lower MIN_SPACING, raise CAPACITY, or switch NEAREST off."
    )


def _overfull(problem: Problem, rules: Rules, task: Task) -> ConflictError:
    """The sites that overfill first. If they held their load, every other site could open too."""
    load = loads_at(problem.costs, task.load, rules.may)
    excess = load - limits_of(problem)
    sites = np.argsort(-excess, kind="stable")[: np.count_nonzero(excess > 0)]
    return ConflictError(
        "NEAREST and CAPACITY conflict: even with every site open, {n} {n:site gets|sites get} more load from those "
        "who are nearest than {n:it holds|they hold}, and no plan can do without {n:it|them all}. The loads are: "
        "{places}. Raise CAPACITY there to that, add candidates close by, split the largest demand, or switch NEAREST "
        "off.",
        n=len(sites),
        places=[f"{problem.site_ids[site]} ({number(load[site] / task.load_scale.factor)})" for site in sites],
    )
