"""Why here? For each new site, the plots that could take its place in a single swap that keeps every rule.

The same swaps tell, for each plot that was not chosen, what it costs at most to force it in.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask, members, totals
from ..plan import Alternatives, Plan, Swaps
from ..search.covering.cover import Cover, CoverGains
from ..search.covering.goal import Goal
from ..search.covering.quotas import Quotas, Standing
from ..search.loads import loads_at
from ..search.local_search import Gains
from ..search.median.nearest import NearestGains
from ..search.median.ties import travel_to_nearest
from ..search.rules import Rules
from ..travel.costs import Costs
from .fewest_sites import goal_of
from .use import Use

_TRIES = 5  # swaps that are tried for each alternative, where sites fill up: finding one against time
_ROUNDING = 1e-12  # relative to the plan's figure: a smaller loss is none
_ROWS = 200  # demand points whose trips to all sites are held at once: time against memory
_FITS = 5e-10  # relative: a load this little above a capacity fits; half of what the verifier forgives


@dataclass(eq=False)
class _Judge:
    """With a site shut, or none at -1, `loss` gives what the objective loses when each other site opens.

    `followers` are told of the change. `by_trips` gives the true loss from a plan's trips, where those decide it.
    """

    rules: Rules
    loss: Callable[[int, NearestGains], Floats]
    followers: Sequence[Gains] = ()
    goal: Goal | None = None
    by_trips: Callable[[Floats], float] | None = None


def for_coverage(
    plan: Plan,
    most: int,
    count: int | None,
    budget: float | None,
    availability: float,
    decay: str,
    half_use_at: float | None,
) -> Alternatives:
    """The `most` best for each new site of a plan of `max_coverage`."""
    rules = Rules.of(plan.problem, count, budget)
    use = Use(plan.problem, rules.may, availability, decay, half_use_at)
    gains = use.worth.gains(plan.is_open)
    before = gains.value
    return _swaps(plan, _Judge(rules, lambda *_: (before - gains.value - gains.gain) / use.scale.factor, [gains]), most)


def for_fewest(plan: Plan, most: int, target_share: float, redundancy: int) -> Alternatives:
    """The same for `fewest_sites`."""
    problem = plan.problem
    goal, cost = goal_of(problem, target_share, redundancy), np.append(problem.site_cost, 0)
    if problem.capacity is not None and not problem.nearest and not goal.of_everyone:  # in reach need not be served
        in_reach = np.diff(problem.costs.of_sites(plan.is_open).starts)
        counted = plan.served & (in_reach >= np.minimum(np.diff(problem.costs.starts), redundancy))
        goal = Goal.everyone(problem.costs, counted, redundancy)
    return _swaps(plan, _Judge(Rules.of(problem), lambda site, _: cost[:-1] - cost[site], goal=goal), most)


def for_travel(plan: Plan, most: int, count: int, minimise: str) -> Alternatives:
    """The same for `shortest_travel`."""
    problem, needed = plan.problem, plan.problem.needs_site
    nearest = problem.costs.least(plan.is_open)[needed]

    def total(site: int, travel: NearestGains) -> Floats:
        return np.asarray(travel.paid[needed].sum() - problem.weight[needed] @ nearest - travel.gain)

    def by_trips(cost: Floats) -> float:
        trips = cost[needed]
        return float(trips.max(initial=0) if minimise == "worst" else problem.weight[needed] @ trips) - plan.objective

    loss = total if minimise == "total" else lambda site, _: _longest(plan, site) - nearest.max(initial=0)
    judge = _Judge(Rules.of(problem, count), loss, goal=Goal.everyone(problem.costs, needed), by_trips=by_trips)
    return _swaps(plan, judge, most)


def _longest(plan: Plan, site: int) -> Floats:
    """The longest trip when each other site takes this one's place; or more, if that would better the plan."""
    problem, others = plan.problem, plan.is_open & (np.arange(len(plan.is_open)) != site)
    of_site = problem.needs_site & (plan.site_of == site)
    longest = np.full(problem.n_sites, plan.cost[problem.needs_site & ~of_site].max(initial=0))
    costs = problem.costs.of_demand(of_site)
    second = costs.least(others)
    points = np.flatnonzero(of_site & (second > longest[0]))
    for some in np.split(points, np.arange(_ROWS, len(points), _ROWS)):
        near = costs.of_demand(np.isin(np.arange(problem.n_demand), some))
        trips = second[some, None].repeat(problem.n_sites, axis=1)
        trips[np.searchsorted(some, near.demand), near.site] = np.minimum(near.cost, second[near.demand])
        longest = np.maximum(longest, trips.max(axis=0, initial=0))
    return longest


def _swaps(plan: Plan, judge: _Judge, most: int) -> Alternatives:
    """Of equal losses, the swap that leaves fewer out comes first, and then the one with shorter travel."""
    problem, rules, goal = plan.problem, judge.rules, judge.goal
    reach = CoverGains(Cover.of(problem.costs, problem.weight), plan.is_open)
    travel = NearestGains(travel_to_nearest(problem), plan.is_open)
    duty = CoverGains(goal.cover, plan.is_open) if goal else None
    floors = problem.floors
    standing = Standing(Quotas.of(floors, problem.weight), problem.costs, plan.is_open) if floors else None
    followers = [*judge.followers, reach, travel, *filter(None, [duty, standing])]
    rehousing = None if problem.capacity is None else Rehousing(plan)
    reached, tiny = reach.value, _ROUNDING * max(abs(plan.objective), float(problem.weight.sum()) * (goal is None))
    swaps: list[tuple[int, int, int, float, float]] = []
    forcing = np.full((3, problem.n_sites), np.inf)  # the loss, who is left out, and the site that gives way

    for site in [-1, *np.flatnonzero(plan.is_open & rules.free & ~problem.existing).tolist()]:
        for follower in followers if site >= 0 else ():
            follower.close(site)
        able: Mask = rules.addable(reach.is_open) & ~plan.is_open
        if duty and goal:
            able &= duty.value + duty.gain >= goal.target
        if standing:
            able &= standing.mending()
        others: Ints = np.flatnonzero(able)
        loss, left_out = judge.loss(site, travel)[others], reached - reach.value - reach.gain[others]
        loss, left_out = loss * (np.abs(loss) > tiny), left_out * (np.abs(left_out) > _ROUNDING * reached)
        first = _least(most * (_TRIES if rehousing else 1), loss, left_out, -travel.gain[others])
        if rehousing and (site >= 0 or problem.nearest):
            others, loss, left_out = rehousing.tried(site, others[first], loss[first], left_out[first], judge.by_trips)
            first = _least(most, loss, left_out, np.arange(len(others)))
        elif rehousing:  # one more site need take nobody
            loss, left_out = np.maximum(loss, 0), 0 * left_out
        if site >= 0:
            swaps += [(site, others[best], rank, loss[best], left_out[best]) for rank, best in enumerate(first, 1)]
        known = forcing[:, others]
        better = (loss < known[0]) | ((loss == known[0]) & (left_out < known[1]))
        forcing[:, others[better]] = loss[better], left_out[better], np.full(better.sum(), site)
        for follower in followers if site >= 0 else ():
            follower.open(site)

    shut = np.flatnonzero(~plan.is_open & ~problem.existing)
    loss, left_out, giving_way = np.where(np.isfinite(forcing[0, shut]), forcing[:, shut], np.c_[[np.nan, np.nan, -1]])
    sites, plots, ranks, *losses = np.array(swaps).reshape(-1, 5).T
    return Alternatives(
        Swaps(sites.astype(int), plots.astype(int), *losses),
        ranks.astype(int),
        Swaps(giving_way.astype(int), shut, loss, left_out),
    )


def _least(count: int, *keys: Floats | Ints) -> Ints:
    """Where the `count` least stand, by the first key and then the next."""
    among = np.arange(len(keys[0]))
    if len(among) > count:
        among = np.flatnonzero(keys[0] <= np.partition(keys[0], count - 1)[count - 1])
    return among[np.lexsort([key[among] for key in reversed(keys)])[:count]]


class Rehousing:
    """With NEAREST the sites decide. Otherwise all stay put, but those of the shut site, who must all find room."""

    def __init__(self, plan: Plan) -> None:
        problem, costs = plan.problem, plan.problem.costs
        self._plan, self._load = plan, plan.by_site(problem.load)
        self._pairs, self._open = members(costs.site, costs.n_sites), costs.of_sites(plan.is_open)
        today = loads_at(costs, problem.load, problem.existing) * problem.nearest
        self._limit = np.maximum(np.inf if problem.capacity is None else problem.capacity, today) * (1 + _FITS)

    def tried(
        self, site: int, others: Ints, loss: Floats, left_out: Floats, by_trips: Callable[[Floats], float] | None
    ) -> tuple[Ints, Floats, Floats]:
        """Those of `others` that can take the place of `site`, with their true losses."""
        trips = [self._trips(site, other) for other in others.tolist()]
        holds = np.array([trip is not None for trip in trips], bool)
        if by_trips:
            loss = np.array([np.nan if trip is None else by_trips(trip) for trip in trips])
        return others[holds], loss[holds], left_out[holds] * self._plan.problem.nearest

    def _trips(self, site: int, other: int) -> Floats | None:
        plan, problem, costs = self._plan, self._plan.problem, self._plan.problem.costs
        pairs = self._pairs[other]
        moving = (plan.site_of == site) & plan.served
        moving[costs.demand[pairs]] |= problem.nearest
        old, pairs = self._open.of_demand(moving), pairs[moving[costs.demand[pairs]]]
        old, new = old.where(old.site != site), costs.at(pairs)
        demand, to, cost = (np.append(getattr(old, name), getattr(new, name)) for name in ("demand", "site", "cost"))
        order = np.lexsort((to, cost, demand))
        choices = Costs(costs.n_demand, costs.n_sites, demand[order], to[order], cost[order])
        left = moving & plan.served
        load = self._load - totals(plan.site_of[left], problem.load[left], costs.n_sites)
        trips = np.where(moving, np.nan, plan.cost)
        if problem.nearest:
            taken = choices.nearest_pair(np.ones(costs.n_sites, bool))
            taken = taken[taken >= 0]
            trips[choices.demand[taken]] = choices.cost[taken]
            load += totals(choices.site[taken], problem.load[choices.demand[taken]], costs.n_sites)
            return trips if (load <= self._limit).all() else None
        points = np.flatnonzero(moving)
        first, last = (np.searchsorted(choices.demand, points, side) for side in ("left", "right"))
        for place in np.lexsort((-problem.load[points], last - first)).tolist():
            point, in_reach = points[place], slice(first[place], last[place])
            sites = choices.site[in_reach]
            fits = np.flatnonzero(load[sites] + problem.load[point] <= self._limit[sites])
            if not len(fits):
                return None
            load[sites[fits[0]]] += problem.load[point]
            trips[point] = choices.cost[in_reach][fits[0]]
        return trips
