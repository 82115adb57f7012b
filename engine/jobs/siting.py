"""The jobs on one siting study: its plan, with all that the plugin writes about that; or its travel costs alone."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Mask
from ..floors import Floors
from ..plan import FULL, SERVED, UNCOVERED, UNLOCATED, UNREACHABLE, Plan, RolloutPlan, TourPlan
from ..records.models import Evaluation
from ..records.parts import Facts, Pairs
from ..records.siting import (
    CostMatrixAnswer,
    CostMatrixJob,
    Detours,
    Figures,
    SitingAnswer,
    SitingJob,
    Takings,
    Timetable,
    Trips,
)
from ..records.wire import Shapes
from ..travel.base import ByTable, Travel
from ..travel.straight import StraightLine
from .gains import gains, has_one_site, served_by_one, served_today
from .reporter import Reporter
from .study import floors_of, problem_of, truck_of
from .travelling import straight_line, travel_of


def run(job: SitingJob, reporter: Reporter) -> SitingAnswer:
    """Returns the plan's figures, and a column for each thing known about the demand and the sites."""
    facts = job.facts
    travel = travel_of(facts, reporter)
    floors = floors_of(facts, travel.site_located)
    problem = problem_of(facts, travel, floors, reporter)
    truck = truck_of(facts, problem, reporter)
    if not isinstance(job.model, Evaluation):
        reporter.stage("search")
    search = reporter.search(job.search)
    plan = job.model.solve(problem, search, truck.legs if truck else None)
    reporter.stage("result")
    today = served_today(plan, search)
    return SitingAnswer(
        figures=Figures.of(plan),
        inner_radii=list(plan.inner_radii),
        notes=plan.notes,
        is_open=plan.is_open | (facts.sites.existing & ~travel.site_located),
        trips=_trips(job, plan, travel, floors, today),
        takings=Takings.of(plan),
        gains=gains(plan, today),
        sole=served_by_one(plan),
        round=truck.describe(plan) if truck and isinstance(plan, TourPlan) else None,
        routes=_routes(plan, travel) if job.draw_routes else None,
        areas=_areas(facts, plan, travel) if job.draw_areas else None,
        detours=_detours(plan),
        site_district=floors.of_site if floors else None,
        overlaps=floors.overlaps if floors else [],
        without_floors=Figures.of(plan.without_floors) if plan.without_floors else None,
        alternatives=job.model.alternatives(plan, job.alternatives) if job.alternatives else None,
        timetable=_timetable(plan) if isinstance(plan, RolloutPlan) else None,
    )


def _trips(job: SitingJob, plan: Plan, travel: Travel, floors: Floors | None, today: Mask) -> Trips:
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
        sole=has_one_site(plan),
        too_heavy=problem.too_heavy(status == FULL, plan.is_open),
    )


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

    if not isinstance(travel, Network):
        return None
    served = np.flatnonzero(plan.served)
    return _wkb(travel.routes(served, plan.site_of[served], plan.cost[served]))


def _areas(facts: Facts, plan: Plan, travel: Travel) -> Shapes:
    from ..travel.network import Network
    from .catchments import catchments

    places = travel if isinstance(travel, (Network, StraightLine)) else straight_line(facts)
    areas = np.full(plan.problem.n_sites, None)
    areas[plan.is_open] = catchments(plan, places, measured=not isinstance(travel, ByTable))
    return _wkb(areas)


def _wkb(shapes: Any) -> Shapes:
    import shapely

    return [shape or b"" for shape in shapely.to_wkb(shapes)]


def cost_matrix(job: CostMatrixJob, reporter: Reporter) -> CostMatrixAnswer:
    travel = travel_of(job.facts, reporter)
    costs = travel.costs(job.facts.travel.widest).within(job.facts.travel.reach)
    return CostMatrixAnswer(Pairs(costs.demand, costs.site, costs.cost), travel.demand_located)
