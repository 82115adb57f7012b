"""Why the load that must be served cannot be, in words that name the cure."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

import numpy as np
from scipy import sparse

from ...arrays import Floats
from ...messages import ConflictError
from ...problem import Problem
from ..clock import Clock
from .deterministic_annealing import DeterministicAnnealing
from .flow import Room
from .relaxation import Relaxation
from .task import Task

_PLACES = 3  # sites named in a message
_BOUNDS = 4  # rounds of narrowing, to rule a target out: closer targets against a later search
_ROUNDING = 1e-9  # relative: keeps the bound on the safe side


def check_room(problem: Problem, task: Task) -> None:
    """Raise for the conflicts that show without a search."""
    too_big = task.needed & ~task.costs.reachable & (problem.costs.nearest_pair(task.rules.may) >= 0)
    if too_big.any():
        raise ConflictError(
            "LOAD and CAPACITY conflict. {n} {n:home brings|homes bring} more than any site in reach can hold (ids "
            "{ids}; up to {load}). Each home must bring its whole load to one site. Raise CAPACITY, or split these "
            "homes.",
            n=too_big.sum(),
            ids=problem.demand_ids[too_big],
            load=problem.load[too_big].max(),
        )
    room, total = Room(task, task.needed), float(problem.load[task.needed].sum())
    if (left_over := room.left_over(task.rules.may)).any():
        relief = room.relief(left_over)
        raise ConflictError(
            "CAPACITY is too small. Even with every site open, a load of {short} out of {total} finds no room in "
            "reach. Most of it is around the sites {ids}. Raise CAPACITY or RADIUS, or add candidates there. "
            "“Capacitated coverage” serves as many as fit.",
            short=left_over.sum() / room.classes.size.sum() * total,
            total=total,
            ids=problem.site_ids[np.argsort(-relief)[: min(_PLACES, np.count_nonzero(relief))]],
        )
    rules, needed_load = task.rules, task.load[task.needed].sum()
    if (most := rules.most_profit(task.capacity)[0]) < needed_load:
        largest = np.sort(task.capacity[rules.free])[::-1].cumsum() + task.capacity[rules.must].sum()
        raise ConflictError(
            "COUNT and CAPACITY conflict. Each home brings its whole load to one site, so the allowed sites hold at "
            "most {most}, but the load is {total}. Raise COUNT to {least} or more, or raise CAPACITY.",
            most=most / task.load_scale.factor,
            total=total,
            least=np.searchsorted(largest, needed_load) + 1 + rules.must.sum() - problem.existing.sum(),
        )


def check_target(task: Task, clock: Clock) -> None:
    """Raise if the LP's bound shows that all sites together, whatever their spacing, serve less than the target."""
    if not task.target or not task.load[task.costs.reachable].any():
        return
    every = task.rules.may
    rules = replace(task.rules, must=every, clashes=sparse.csr_array((len(every),) * 2, dtype=bool))
    unruled = replace(task, aims=(task.served_within(),), target=0.0, backup=None, rules=rules)
    annealing = DeterministicAnnealing(Relaxation.of(unruled), len(task.load), clock)
    if (most := min(dual.bound for dual in islice(annealing.bounds(clock), _BOUNDS))) < task.target * (1 - _ROUNDING):
        raise ConflictError(
            "CAPACITY and TARGET_SHARE conflict. Even with every site open, at most {share:%} find room. Raise "
            "CAPACITY or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit.",
            share=most / task.weight.sum(),
        )


def no_fit(problem: Problem, task: Task) -> ConflictError:
    """The conflict that is left when the search has proven that there is no plan."""
    if task.rules.spaced and task.rules.slots < np.inf:
        return ConflictError(
            "COUNT, CAPACITY and MIN_SPACING conflict. So few sites, at that distance from each other, cannot hold "
            "all the load in reach. Raise COUNT, CAPACITY or RADIUS, or lower MIN_SPACING."
        )
    if task.rules.spaced:
        return ConflictError(
            "CAPACITY and MIN_SPACING conflict. No sites that keep their distance can hold all the load in reach. "
            "Lower MIN_SPACING, or raise CAPACITY, RADIUS or the number of sites."
        )
    if task.target:
        return ConflictError(
            "CAPACITY and TARGET_SHARE conflict. Even with every site open, that share finds no room. Raise CAPACITY "
            "or RADIUS, or lower TARGET_SHARE. “Capacitated coverage” shows how many fit."
        )
    if task.rules.slots < np.inf:
        return ConflictError(
            "COUNT and CAPACITY conflict. So few sites cannot hold all the load, if each home brings its whole load "
            "to one site in reach. Raise COUNT, CAPACITY or RADIUS. “Fewest sites” says how many sites are needed."
        )
    return ConflictError(
        "CAPACITY is just too small. The load of {total} would fit only if homes were split between sites. Raise "
        "CAPACITY a little, or split the largest homes.",
        total=problem.load[task.needed].sum(),
    )


def least_price_of_room(task: Task) -> float:
    """A bound on the price: the sites must hold the lightest load that meets the duties, wherever it lies."""
    rules, optional = task.rules, task.costs.reachable & ~task.needed & (task.weight > 0)
    lightest = _least_cost(task.target, task.weight[optional], task.load[optional])
    short = max(task.load[task.needed].sum(), lightest) - task.capacity[rules.must].sum()
    sites = rules.free & (task.capacity > 0)
    more = _least_cost(short, task.capacity[sites], rules.price[sites])
    return float(rules.price[rules.must].sum() + more) * (1 - _ROUNDING)


def _least_cost(wanted: float, amount: Floats, cost: Floats) -> float:
    """Of the `wanted` amount, where items may be split."""
    order = np.argsort(cost / amount)
    return float(np.interp(wanted, np.append(0, amount[order].cumsum()), np.append(0, cost[order].cumsum())))
