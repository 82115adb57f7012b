"""What a plan changes: who is served today, and what each new site adds to that."""

import heapq
from collections.abc import Callable, Iterator

import numpy as np

from ..arrays import Floats, Ints, Mask, members
from ..plan import Plan, RolloutPlan
from ..problem import Problem
from ..records.siting import Gains
from ..search.clock import Search

_TODAY_TIME, _TODAY_S = 0.03, 1.0  # at most, to fit the most into today's sites: a fair figure against the time limit


def served_today(plan: Plan, search: Search) -> Mask:
    """Those whom the existing sites serve alone. Where the plan may send people to sites with room, so may today."""
    problem = plan.problem
    if (plan.is_open == problem.existing).all():
        return plan.served
    walked = Plan.to_nearest(problem, problem.existing, 0, 0, proven=False)
    if problem.capacity is None or problem.nearest or (walked.by_site(problem.load) <= problem.capacity).all():
        return walked.served
    from ..models.capacitated_coverage import capacitated_coverage

    today = problem.but(required=(), too_close=(), may_close=0, floors=None).among(np.flatnonzero(problem.existing))
    limit = min(_TODAY_S, _TODAY_TIME * search.time_limit)
    return capacitated_coverage(today, 0, search=Search(limit, search.seed)).served


def has_one_site(plan: Plan) -> Mask:
    """The served demand that has no other open site in reach."""
    return plan.served & (np.diff(plan.problem.costs.of_sites(plan.is_open).starts) == 1)


def served_by_one(plan: Plan) -> Floats:
    """For each site, the weight that it serves and no other open site reaches."""
    return plan.by_site(plan.problem.weight * has_one_site(plan))


def gains(plan: Plan, today: Mask) -> Gains:
    """The new sites from the greatest gain down."""
    problem, new = plan.problem, plan.new_sites
    if problem.capacity is not None and (problem.costs.by_site(problem.load) > problem.capacity)[new].any():
        gain = _by_takings(plan, today)
        order = np.argsort(-gain, kind="stable")
        return Gains(new[order], gain[order])
    return _by_reach(problem, new, today, plan.year[new] if isinstance(plan, RolloutPlan) else 0 * new)


def _by_takings(plan: Plan, today: Mask) -> Floats:
    """Where new sites can fill, each adds the newly served that it takes.

    Others find room at an existing site because a new one relieves it. They count for the new sites in proportion to
    that relief, so that the gains add up to the plan's.
    """
    weight, new = plan.problem.weight, plan.new_sites
    taken, relief = plan.by_site(weight * ~today)[new], plan.by_site(weight * today)[new]
    rest = plan.covered - float(weight @ today) - taken.sum()
    if rest < 0 and len(plan.closed_sites):  # a loss by closing is no new site's
        return taken
    shares = relief if rest > 0 and relief.any() else taken
    return np.asarray(np.maximum(taken + rest * shares / (shares.sum() or 1), 0))


def _by_reach(problem: Problem, new: Ints, today: Mask, year: Ints) -> Gains:
    """In each year, the next site reaches the most who are not yet served; of equals, by the shortest ways.

    Those that reach nobody more follow, by the travel that they save.
    """
    is_new = np.isin(np.arange(problem.n_sites), new)
    costs, weight = problem.costs.of_sites(is_new), problem.weight
    pairs = members(np.searchsorted(new, costs.site), len(new))
    waiting, way = weight * ~today, problem.costs.least(problem.existing)
    order, gain = [], []

    def reached(site: int) -> tuple[float, float]:
        people = waiting[costs.demand[pairs[site]]]
        return -float(people.sum()), float(people @ costs.cost[pairs[site]])

    def saved(site: int) -> tuple[float, float]:
        points = costs.demand[pairs[site]]
        shorter = np.maximum(way[points] - costs.cost[pairs[site]], 0)
        return -float(weight[points] @ np.where(np.isfinite(shorter), shorter, 0)), 0.0

    def take(site: int) -> None:
        points = costs.demand[pairs[site]]
        order.append(site)
        gain.append(float(waiting[points].sum()))
        waiting[points], way[points] = 0, np.minimum(way[points], costs.cost[pairs[site]])

    for of_year in (set(np.flatnonzero(year == each).tolist()) for each in np.unique(year)):
        for site in _best_first(of_year, reached):
            if not waiting[costs.demand[pairs[site]]].any():
                break
            take(site)
        for site in _best_first(of_year - set(order), saved):
            take(site)
    return Gains(new[np.array(order, int)], np.array(gain))


def _best_first(sites: set[int], key: Callable[[int], tuple[float, float]]) -> Iterator[int]:
    """By the least key at the time, where keys only rise as sites are taken (Minoux's lazy greedy)."""
    heap = [(key(site), site) for site in sites]
    heapq.heapify(heap)
    while heap:
        site = heapq.heappop(heap)[1]
        now = key(site), site
        if heap and now > heap[0]:
            heapq.heappush(heap, now)
        else:
            yield site
