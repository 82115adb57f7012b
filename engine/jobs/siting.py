"""The jobs on one siting study: its plan, with all that the plugin writes about that; or its travel costs alone."""

from __future__ import annotations

import heapq
from functools import partial

import numpy as np

from ..arrays import Floats, Ints, Mask, mask_of, members
from ..plan import FULL, SERVED, UNCOVERED, UNLOCATED, UNREACHABLE, Plan, RolloutPlan, TourPlan
from ..problem import Problem
from ..records.models import CapacitatedCoverageModel, Evaluation
from ..records.parts import Facts, Pairs
from ..records.siting import (
    CostMatrixAnswer,
    CostMatrixJob,
    Detours,
    Figures,
    Gains,
    SitingAnswer,
    SitingJob,
    Takings,
    Timetable,
    Trips,
)
from ..records.wire import Shapes
from ..search.clock import Search
from ..travel.base import Travel
from ..travel.straight import StraightLine
from . import keeping
from .reporter import Reporter
from .study import Study
from .travelling import straight_line, travel_of

_TODAY_TIME, _TODAY_S = 0.03, 1.0  # at most, to fit the most into today's sites: a fair figure against the time limit


def run(job: SitingJob, reporter: Reporter) -> SitingAnswer:
    """Returns the plan's figures, and a column for each thing known about the demand and the sites."""
    facts, study = job.facts, Study(job.facts, reporter)
    travel, floors, truck = study.travel, study.floors, study.truck
    if not isinstance(job.model, Evaluation):
        reporter.stage("search")
    search = reporter.search(job.search)
    model = partial(job.model.solve, legs=truck.legs if truck else None)
    plan = keeping.solve(model, study.problem, facts.history, search, job.model.PICKS_CHANGES)
    start = facts.history and facts.history.start
    if isinstance(job.model, CapacitatedCoverageModel):
        from ..models.capacitated_coverage import refuse_if_empty

        refuse_if_empty(plan, job.model.count, search)
    reporter.stage("result")
    trips = _trips(job, plan, study, _served_today(plan, search))
    return SitingAnswer(
        figures=Figures.of(plan),
        inner_radii=list(plan.inner_radii),
        notes=plan.notes,
        is_open=plan.is_open | (facts.sites.existing & ~travel.site_located),
        trips=trips,
        takings=Takings.of(plan),
        gains=_gains(plan, trips.served_today, start.new if start else np.zeros(0, int)),
        sole=plan.by_site(plan.problem.weight * trips.sole),
        round=truck.describe(plan) if truck and isinstance(plan, TourPlan) else None,
        routes=_routes(plan, travel) if job.draw_routes else None,
        areas=_areas(facts, plan, travel) if job.draw_areas else None,
        detours=_detours(plan),
        site_district=floors.of_site if floors else None,
        overlaps=floors.overlaps if floors else [],
        without_floors=Figures.of(plan.without_floors) if plan.without_floors else None,
        alternatives=job.model.alternatives(plan, job.alternatives) if job.alternatives else None,
        timetable=_timetable(plan) if isinstance(plan, RolloutPlan) else None,
        since_draft=study.since_draft(trips.nearest_open[None], plan.problem.reach),
        nearest=study.nearest(plan.problem.existing[None], plan.is_open[None], len(plan.cost))
        if job.find_nearest
        else None,
    )


def _trips(job: SitingJob, plan: Plan, study: Study, today: Mask) -> Trips:
    travel, floors = study.travel, study.floors
    problem, status, audit = plan.problem, plan.demand_status, isinstance(job.model, Evaluation)
    if audit:  # with no candidates, nothing is beyond the reach of all of them
        status[status == UNREACHABLE] = UNCOVERED
    status[~travel.demand_located] = UNLOCATED
    return Trips(
        site_of=plan.site_of,
        cost=plan.cost,
        tier=plan.tier,
        status=status,
        nearest_open=problem.costs.least(plan.is_open) if (status == SERVED).all() else travel.least(plan.is_open),
        nearest_today=travel.least(problem.existing) if problem.existing.any() and not audit else None,
        nearest_any=travel.least(np.ones(problem.n_sites, bool)) if (status == UNREACHABLE).any() else None,
        district=floors.of_demand if floors else None,
        served_today=today,
        sole=plan.served & (np.diff(problem.costs.of_sites(plan.is_open).starts) == 1),
        too_heavy=problem.too_heavy(status == FULL, plan.is_open),
    )


def _served_today(plan: Plan, search: Search) -> Mask:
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


def _gains(plan: Plan, today: Mask, numbered: Ints) -> Gains:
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


def _timetable(plan: RolloutPlan) -> Timetable:
    problem = plan.problem
    served = np.array([problem.costs.nearest_pair(sites) >= 0 for sites in (problem.existing, *plan.open_in)])
    since = np.where(served[-1], len(served) - np.logical_and.accumulate(served[::-1]).sum(axis=0), -1)
    return Timetable(plan.year, plan.worth, served[1:] @ problem.weight, since)


def _detours(plan: Plan) -> Detours | None:
    problem = plan.problem
    if problem.capacity is None or problem.nearest:
        return None
    walked = Plan.to_nearest(problem, plan.is_open, 0, 0, proven=False)
    load = walked.by_site(problem.load)
    fits = np.divide(problem.capacity, load, out=np.ones(len(load)), where=load > problem.capacity * (1 + 1e-9))
    return Detours(plan.cost > walked.cost, load, float(walked.by_site(problem.weight) @ fits))


# Shapely is slow to load, and a plan by straight line that draws nothing does without it.


def _routes(plan: Plan, travel: Travel) -> Shapes | None:
    from ..travel.network import Network
    from .shapes import wkb_of

    if not isinstance(travel, Network):
        return None
    served = np.flatnonzero(plan.served)
    return wkb_of(travel.routes(served, plan.site_of[served], plan.cost[served]))


def _areas(facts: Facts, plan: Plan, travel: Travel) -> Shapes:
    from ..travel.network import Network
    from .catchments import catchments
    from .shapes import wkb_of

    places = travel if isinstance(travel, (Network, StraightLine)) else straight_line(facts)
    return wkb_of(catchments(plan, places, measured=not facts.travel.table))


def cost_matrix(job: CostMatrixJob, reporter: Reporter) -> CostMatrixAnswer:
    travel = travel_of(job.facts, reporter)
    costs = travel.costs(job.facts.travel.widest).within(job.facts.travel.reach)
    return CostMatrixAnswer(Pairs(costs.demand, costs.site, costs.cost), travel.demand_located)
