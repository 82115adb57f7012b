"""What a plan changes: who is served today, and what each new site adds to that."""

import heapq

import numpy as np

from ..arrays import Floats, Ints, Mask, mask_of, members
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


def gains(plan: Plan, today: Mask, numbered: Ints) -> Gains:
    """The new sites from the greatest gain down, after those that are `numbered` in that order already."""
    problem, new = plan.problem, plan.new_sites
    if problem.capacity is not None and (problem.costs.by_site(problem.load) > problem.capacity)[new].any():
        gain = _by_takings(plan, today)
        order = np.argsort(-gain, kind="stable")
        return Gains(new[order], gain[order])
    turn = len(numbered) + (plan.year if isinstance(plan, RolloutPlan) else np.zeros(problem.n_sites, int))
    turn[numbered] = np.arange(len(numbered))
    return _by_reach(problem, new, today, turn[new])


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


def _by_reach(problem: Problem, new: Ints, today: Mask, turn: Ints) -> Gains:
    """In each turn, the next site reaches the most who are not yet served; of equals, by the shortest ways.

    Those that reach nobody more follow, by the travel that they save.
    """
    costs, weight = problem.costs.of_sites(mask_of(new, problem.n_sites)), problem.weight
    pairs = members(np.searchsorted(new, costs.site), len(new))
    waiting, way = weight * ~today, problem.costs.least(problem.existing)

    def rank(site: int) -> tuple[int, float, float, int]:
        """It only rises as sites are taken, so only the first needs to be looked at again (Minoux's lazy greedy)."""
        points, cost = costs.demand[pairs[site]], costs.cost[pairs[site]]
        if (people := waiting[points]).any():
            return turn[site], -float(people.sum()), float(people @ cost), site
        shorter = np.maximum(way[points] - cost, 0)
        return turn[site], 0.0, -float(weight[points] @ np.where(np.isfinite(shorter), shorter, 0)), site

    heap = sorted(map(rank, range(len(new))))
    order, gain = [], []
    while heap:
        site = heapq.heappop(heap)[-1]
        if heap and (now := rank(site)) > heap[0]:
            heapq.heappush(heap, now)
            continue
        points = costs.demand[pairs[site]]
        order.append(site)
        gain.append(float(waiting[points].sum()))
        waiting[points], way[points] = 0, np.minimum(way[points], costs.cost[pairs[site]])
    return Gains(new[np.array(order, int)], np.array(gain))
