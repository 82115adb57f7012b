"""Recomputes a finished plan from the costs and the user's own numbers. It shares no code with the models."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .arrays import Floats, Ints, Mask
from .plan import Plan, RolloutPlan, TourPlan

_SLACK, _FLOAT_ERROR = 1e-9, 1e-14


class VerificationError(RuntimeError):
    """A plan failed its check. That is a fault in Dropsite, never in the input."""


class OverrunError(VerificationError):
    """A plan holds more load, or costs more, than it may."""

    def __init__(self, plan: Plan, what: str) -> None:
        super().__init__(f"The plan failed its check: {what}.")
        self.plan = plan


def require(holds: object, what: str) -> None:
    """Fail unless it holds. `what` is the fault."""
    if not holds:
        raise VerificationError(f"The plan failed its check: {what}.")


def no_more(amount: Floats | float, limit: Floats | float) -> bool:
    return bool(np.all(amount <= limit + np.abs(limit) * _SLACK))


def _open_pairs(plan: Plan) -> tuple[Ints, Ints, Floats]:
    """Demand, site and cost of each pair with an open site in reach."""
    costs = plan.problem.costs.of_sites(plan.is_open)
    usable = plan.is_open[costs.site] & (costs.cost <= plan.problem.reach[costs.demand] * (1 + 2 * _SLACK))
    return costs.demand[usable], costs.site[usable], costs.cost[usable]


def _open_in_reach(plan: Plan) -> Ints:
    return np.bincount(_open_pairs(plan)[0], minlength=len(plan.site_of))


def _everyone(plan: Plan) -> Mask:
    problem = plan.problem
    matters = problem.weight + (0 if problem.capacity is None else problem.load) > 0
    return matters & problem.costs.reachable


def check_sites(plan: Plan, count: int | None = None, budget: float | None = None) -> float:
    """Check the choice of sites, and return what it costs."""
    problem, is_open = plan.problem, plan.is_open
    new, closed = is_open & ~problem.existing, ~is_open & problem.existing
    require(is_open[problem.required].all(), "a required site is shut")
    require(closed.sum() <= problem.may_close, "too many existing sites are closed")
    require((problem.kept & ~is_open).sum() <= problem.may_change, "too many sites of the earlier plan are gone")
    require(count is None or new.sum() - closed.sum() <= count, "too many sites are open")
    require(not is_open[problem.too_close].all(axis=1).any(), "two open sites are too close")
    _floors(plan)
    spent, saved = math.fsum(problem.site_cost[new]), math.fsum(problem.site_cost[closed])
    if budget is not None and not no_more(spent, budget + saved):
        raise OverrunError(plan, "the budget is overspent")
    return math.fsum([*problem.site_cost[new], *-problem.site_cost[closed]])


def _floors(plan: Plan) -> None:
    floors, weight = plan.problem.floors, plan.problem.weight
    if floors is None:
        return

    def summed(zones: Ints, amount: Floats | Mask) -> Floats:
        by_zone = np.bincount(zones + 1, amount, 1 + len(floors) + len(floors.overlaps))[1:].astype(float)
        for zone, districts in enumerate(floors.overlaps, len(floors)):
            by_zone[districts] += by_zone[zone]
        return by_zone[: len(floors)]

    served, left = (summed(floors.of_demand, weight * who) for who in (plan.site_of >= 0, plan.site_of < 0))
    enough = np.where(floors.share < 1, served * (1 + _SLACK) >= floors.share * (served + left), left == 0)
    require(enough.all(), "a district has less than its share")
    require((summed(floors.of_site, plan.is_open) >= floors.sites).all(), "a district has too few sites")


def nearest_sites(plan: Plan, sites: Mask) -> Ints:
    """Each point's nearest of `sites` in reach, and of equals the first; or -1. It trusts no order of the costs."""
    demand, site, cost = _open_pairs(replace(plan, is_open=sites))
    least, nearest = np.full(len(plan.site_of), np.inf), np.full(len(plan.site_of), len(sites))
    np.minimum.at(least, demand, cost)
    np.minimum.at(nearest, demand[cost == least[demand]], site[cost == least[demand]])
    return np.where(nearest < len(sites), nearest, -1)


def check_assignments(plan: Plan) -> None:
    problem, served = plan.problem, plan.site_of >= 0
    demand, site, cost = _open_pairs(plan)
    taken = site == plan.site_of[demand]
    require(taken.sum() == served.sum(), "someone goes to a site that is shut or out of reach")
    require((np.isnan(plan.cost) == ~served).all(), "someone without a site has a travel cost")
    require((cost[taken] == plan.cost[demand[taken]]).all(), "a travel cost is wrong")
    if problem.capacity is None:
        require((cost >= plan.cost[demand]).all(), "someone passes a nearer open site")
        return
    load = np.bincount(plan.site_of[served], problem.load[served], len(plan.is_open)).astype(float)
    capacity = problem.capacity
    if problem.nearest:
        nearest = nearest_sites(plan, plan.is_open)
        require((plan.site_of == nearest).all(), "someone does not go to the nearest open site")
        today = nearest_sites(plan, problem.existing)
        capacity = np.maximum(capacity, np.bincount(today[today >= 0], problem.load[today >= 0], len(load)))
    if not no_more(load, capacity):
        raise OverrunError(plan, "a site is overfilled")
    waiting = ~served[demand]
    fits = load[site[waiting]] + problem.load[demand[waiting]] <= problem.capacity[site[waiting]] * (1 - _SLACK)
    require(not fits.any(), "someone is turned away from a site that has room")


def check_objective(plan: Plan, value: float, maximised: bool, terms: float = 0.0) -> None:
    """`terms` is the size of what cancels out in `value`."""
    slack = 4 * _SLACK * abs(value) + _FLOAT_ERROR * terms
    require(abs(value - plan.objective) <= slack, f"its objective is {value}, not {plan.objective}")
    require((plan.bound - value) * (1 if maximised else -1) >= -slack, "it beats its own bound")


def _covered(plan: Plan) -> float:
    return math.fsum(plan.problem.weight[plan.site_of >= 0])


def fewest_sites(plan: Plan, target_share: float, redundancy: int) -> None:
    problem = plan.problem
    changed = plan.is_open ^ problem.existing
    check_objective(plan, check_sites(plan), maximised=False, terms=problem.site_cost[changed].sum())
    check_assignments(plan)
    in_reach = np.bincount(problem.costs.demand, minlength=problem.n_demand)
    met = (plan.site_of >= 0) & (_open_in_reach(plan) >= np.minimum(in_reach, redundancy))
    enough = target_share < 1 and no_more(target_share * math.fsum(problem.weight), math.fsum(problem.weight[met]))
    require(enough or met[_everyone(plan)].all(), "too little demand is reached")


def max_coverage(
    plan: Plan, count: int | None, budget: float | None, availability: float, decay: str, half_use_at: float | None
) -> None:
    check_sites(plan, count, budget)
    check_assignments(plan)
    check_objective(plan, _use(plan, availability, decay, half_use_at), maximised=True)


def _use(plan: Plan, availability: float, decay: str, half_use_at: float | None) -> float:
    demand, _, cost = _open_pairs(plan)
    if ((demand[1:] < demand[:-1]) | ((demand[1:] == demand[:-1]) & (cost[1:] < cost[:-1]))).any():
        order = np.lexsort((cost, demand))
        demand, cost = demand[order], cost[order]
    nearer = np.arange(len(demand)) - np.searchsorted(demand, demand)
    use, radius = availability * (1 - availability) ** nearer, plan.problem.reach[demand]
    if decay == "linear":
        use = use * np.clip(1 - cost / radius, 0, 1)
    elif decay == "exponential":
        use = use * np.exp(-math.log(2) * cost / (half_use_at or radius / 2))
    return math.fsum(plan.problem.weight[demand] * use)


def rollout(
    plan: RolloutPlan, counts: Floats, budgets: Floats, availability: float, decay: str, half_use_at: float | None
) -> None:
    problem, before, worth = plan.problem, plan.problem.existing, []
    early = problem.but(required=problem.required & problem.existing, floors=None)
    require(len(plan.open_in) == len(counts) and (plan.open_in[-1] == plan.is_open).all(), "its years are wrong")
    check_sites(plan)
    check_assignments(plan)
    for year, is_open in enumerate(plan.open_in):
        by_then = replace(plan, problem=early, is_open=is_open)
        require(not ((before ^ is_open) & (before ^ problem.existing)).any(), "a change is undone in a later year")
        require(int(is_open.sum()) - int(before.sum()) <= counts[year], "too many sites open in one year")
        saved = math.fsum(problem.site_cost[problem.existing & ~is_open])
        if not no_more(check_sites(by_then) + saved, math.fsum(budgets[: year + 1]) + saved):
            raise OverrunError(plan, "money is spent before it is there")
        worth.append(_use(by_then, availability, decay, half_use_at))
        before = is_open
    require(np.allclose(worth, plan.worth, rtol=4 * _SLACK, atol=0), "a year's figure is wrong")
    check_objective(plan, math.fsum(worth), maximised=True)


def capacitated_coverage(plan: Plan, count: int | None, budget: float | None, reach_all: bool) -> None:
    check_sites(plan, count, budget)
    check_assignments(plan)
    require(not reach_all or _open_in_reach(plan)[_everyone(plan)].all(), "someone has no open site in reach")
    check_objective(plan, _covered(plan), maximised=True)


def shortest_travel(plan: Plan, count: int, minimise: str) -> None:
    check_sites(plan, count)
    check_assignments(plan)
    everyone = _everyone(plan)
    require((plan.site_of[everyone] >= 0).all(), "someone is not served")
    cost, weight = plan.cost[everyone], plan.problem.weight[everyone]
    check_objective(plan, cost.max(initial=0) if minimise == "worst" else math.fsum(cost * weight), maximised=False)


def covering_tour(plan: TourPlan, count: int, legs: Floats) -> None:
    problem, stops = plan.problem, plan.tour.tolist()
    check_sites(plan, count)
    check_assignments(plan)
    require((plan.is_open & ~problem.existing).sum() == count, "the number of stops is wrong")
    depot = list(range(problem.n_sites, len(legs)))
    require(sorted(stops) == np.flatnonzero(plan.is_open).tolist() + depot, "the round misses a stop")
    length = math.fsum(legs[start, end] for start, end in zip(stops, stops[1:] + stops[:1]))
    require(math.isfinite(length) and math.isclose(length, plan.tour_length), "the round's length is wrong")
    uncovered = math.fsum(problem.weight[plan.site_of < 0])
    value = plan.alpha * length + (1 - plan.alpha) * uncovered
    check_objective(plan, value, maximised=False)


def evaluate_plan(plan: Plan) -> None:
    require((plan.is_open == plan.problem.existing).all(), "the open sites are not today's")
    check_assignments(plan)
    check_objective(plan, _covered(plan), maximised=True)
