"""Tie-breaking among equally good plans: no needless change to today's sites, then the shortest travel."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, Mask
from ...problem import Problem
from ..clock import Clock
from ..covering.cover import Reach
from ..covering.quotas import Standing
from ..cpsat import Model
from ..local_search import Gains
from ..rules import Rules
from .nearest import Nearest, NearestGains

EXACT_PAIRS, EXACT_RUNGS = 20_000, 1000  # beyond these, swaps alone decide: the very shortest travel against time
_EFFORT = 0.5  # for each of CP-SAT's aims in turn: settling the tie against time
_LEAST_S = 0.3  # a tidy plan against keeping the time limit
_ROUNDING = 1e-15  # relative: a swap that loses no more than this still ties
_STAY = 1e-9  # relative and absolute bonus for the open site, so that rounding cannot swap for ever


@dataclass(frozen=True)
class Tie:
    """What a plan must keep to tie with the one found.

    Attributes:
        plan: the plan found, with its gains.
        floor: the least value.
        price: a sum over the open sites that may not rise.
        constrain: adds the same demands to a CP-SAT model, and returns terms to maximise ahead of travel.
        standing: that of the districts in the plan found, if they have floors.
    """

    plan: Gains
    floor: float
    price: Floats
    constrain: Callable[[Model, Ints], tuple[Ints, Floats] | None]
    standing: Standing | None = None


def travel_to_nearest(problem: Problem) -> Nearest:
    """Weighted travel, in which being out of reach is worse than any trip."""
    costs, weight = problem.costs, problem.weight
    return Nearest.of(costs, weight[costs.demand] * costs.cost, weight * (2 * costs.cost.max(initial=0) + 1))


def without_idle_sites(rules: Rules, is_open: Mask, idle: Mask) -> Mask:
    """Shut the new sites that nobody goes to, and keep the existing ones that may stay."""
    is_open = is_open & ~(idle & rules.free & ~rules.existing)
    for site in np.flatnonzero(rules.existing & ~is_open):
        is_open[site] = rules.addable(is_open)[site]
    return is_open


def break_ties(problem: Problem, rules: Rules, tie: Tie, clock: Clock) -> Mask:
    """The open sites of the most agreeable plan that ties. Exact on small cases, by swaps on large ones."""
    clock = clock.at_least(_LEAST_S)
    costs, travel = problem.costs, travel_to_nearest(problem)
    change = np.where(rules.existing, -1.0, tie.price == 0)
    is_open = _swap(rules, tie, change, NearestGains(travel, tie.plan.is_open), clock)
    if len(costs) <= EXACT_PAIRS and len((travel := travel.given(rules)).ladder.pair) <= EXACT_RUNGS:
        return _exactly(problem, rules, tie, change, travel, is_open, clock)
    return is_open


def _swap(rules: Rules, tie: Tie, change: Floats, travel: NearestGains, clock: Clock) -> Mask:
    plan, price, standing = tie.plan, tie.price, tie.standing
    followers: list[Gains | Standing] = [plan, standing] if standing else [plan]
    moved = True
    while moved:
        moved = False
        for site in np.flatnonzero(rules.existing & ~plan.is_open & (price == 0)).tolist():
            if rules.addable(plan.is_open)[site]:
                for follower in followers:
                    follower.open(site)
                travel.open(site)
        for site in np.flatnonzero(plan.is_open & rules.free).tolist():
            if clock.over:
                return plan.is_open.copy()
            before = plan.value
            for follower in followers:
                follower.close(site)
            if plan.value >= tie.floor and not rules.existing[site] and (standing is None or standing.met):
                travel.close(site)
                moved = True
                continue
            equal = rules.addable(plan.is_open) & (price <= price[site]) & (change <= change[site])
            equal &= plan.value + plan.gain >= before - abs(before) * _ROUNDING
            equal &= standing.mending() if standing else True
            equal[site] = True
            choice, sites = site, np.flatnonzero(equal)
            if len(sites) > 1:
                travel.close(site)
                merit = travel.gain[sites] * np.where(sites == site, 1 + _STAY, 1) + (sites == site) * _STAY
                choice = sites[np.lexsort((-merit, -plan.gain[sites], change[sites]))[0]]
                travel.open(choice)
                moved |= choice != site
            for follower in followers:
                follower.open(choice)
    return plan.is_open.copy()


def _exactly(
    problem: Problem, rules: Rules, tie: Tie, change: Floats, travel: Nearest, is_open: Mask, clock: Clock
) -> Mask:
    model = Model()
    x = rules.add_to(model, is_open)
    paid = float(tie.price @ is_open)
    model.at_least(x, -tie.price, -paid)
    more = tie.constrain(model, x)
    if tie.standing:
        reached = Reach(problem.costs, tie.standing.quotas.amount > 0, rules).add_to(model, x)
        slack = tie.standing.quotas.add_to(model, x, np.arange(len(reached)), reached)
        model.rows(1, (0, slack, 1), upper=0)
    rungs, saving, _ = travel.add_to(model, x)
    for variables, worth in ((x, -change), more or (x[:0], change[:0]), (rungs, saving)):
        if not worth.any():
            continue
        model.maximise(variables, worth)
        outcome = model.solve(clock, effort=_EFFORT)
        if outcome.values is None or not outcome.finished:
            break
        if tie.price @ outcome.values[x] > paid + paid * _ROUNDING:  # the rounded constraint let a dearer plan through
            break
        is_open = outcome.values[x] > 0
        model.hint(outcome.values)
        model.at_least(variables, worth, float(worth @ outcome.values[variables]))
    return is_open
