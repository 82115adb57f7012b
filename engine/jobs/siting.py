"""The job that makes a plan: travel costs, one model, and all that the plugin writes about the result."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Mask
from ..floors import Floors
from ..messages import InputError, Note
from ..models.evaluate_plan import has_one_site, served_by_one
from ..plan import FULL, SERVED, UNCOVERED, UNLOCATED, UNREACHABLE, Plan, RolloutPlan, TourPlan
from ..problem import Problem
from ..records.models import Evaluation
from ..records.parts import Facts
from ..records.siting import Detours, Figures, SitingAnswer, SitingJob, Takings, Timetable, Trips
from ..records.wire import Shapes
from ..search.clock import Search
from ..travel.base import Table, Travel
from ..travel.straight import StraightLine, pairs_closer_than
from .districts import floors_of
from .gains import gains, served_today
from .reporter import Reporter
from .travelling import straight_line, travel_of

if TYPE_CHECKING:
    from .truck import Truck


def run(job: SitingJob, reporter: Reporter) -> SitingAnswer:
    """Returns the plan's figures, and a column for each thing known about the demand and the sites."""
    facts = job.facts
    travel = travel_of(facts, reporter)
    floors = floors_of(facts, travel.site_located, reporter)
    problem = problem_of(facts, travel, floors, reporter)
    truck = truck_of(facts, problem, reporter)
    if not isinstance(job.model, Evaluation):
        reporter.stage("search")
    search = Search(job.search.time_limit, job.search.seed, reporter.progress, reporter.stop)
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
        without_floors=Figures.of(plan.without_floors) if plan.without_floors else None,
        alternatives=job.model.alternatives(plan, job.alternatives) if job.alternatives else None,
        timetable=_timetable(plan) if isinstance(plan, RolloutPlan) else None,
    )


def truck_of(facts: Facts, problem: Problem, reporter: Reporter) -> Truck | None:
    """The truck, if the study has one."""
    if facts.truck is None:
        return None
    from .truck import Truck

    reporter.stage("truck")
    truck = Truck(facts, facts.truck, reporter)
    reporter.notes(truck.of_stranded(problem))
    return truck


def problem_of(facts: Facts, travel: Travel, floors: Floors | None, reporter: Reporter) -> Problem:
    """The study as a model takes it. Existing sites with no position are not counted as such."""
    rules, ids, lost = facts.rules, facts.sites.ids, ~travel.site_located
    if (lost & rules.required).any():
        raise InputError(
            "{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.",
            layer=facts.sites.candidates_layer,
            ids=ids[lost & rules.required],
        )
    if lost.any():
        reporter.notes([Note("Sites without a usable position serve nobody: ids {ids}.", ids=ids[lost], warning=True)])
    return Problem(
        travel.costs(facts.travel.widest),
        facts.travel.radius,
        weight=facts.demand.weight,
        load=rules.load,
        capacity=rules.capacity,
        site_cost=1.0 if rules.site_cost is None else rules.site_cost,
        existing=facts.sites.existing & ~lost,
        required=rules.required,
        too_close=pairs_closer_than(facts.sites.xy, rules.spacing_m, crs=facts.crs) if rules.spacing_m else (),
        may_close=rules.may_close,
        site_ids=ids,
        demand_ids=facts.demand.ids,
        nearest=rules.nearest,
        demand_radius=facts.travel.demand_radius,
        floors=floors,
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
    return Detours(plan.cost > walked.cost, walked.by_site(problem.load))


# Shapely is slow to load, and a plan by straight line that draws nothing does without it.


def _routes(plan: Plan, travel: Travel) -> Shapes | None:
    from ..travel.network import Network

    if not isinstance(travel, Network):
        return None
    served = np.flatnonzero(plan.served)
    return _wkb(travel.routes(served, plan.site_of[served], plan.cost[served]))


def _areas(facts: Facts, plan: Plan, travel: Travel) -> Shapes:
    from ..travel.catchments import catchments
    from ..travel.network import Network

    places = travel if isinstance(travel, (Network, StraightLine)) else straight_line(facts)
    areas = np.full(plan.problem.n_sites, None)
    areas[plan.is_open] = catchments(plan, places, measured=not isinstance(travel, Table))
    return _wkb(areas)


def _wkb(shapes: Any) -> Shapes:
    import shapely

    return [shape or b"" for shape in shapely.to_wkb(shapes)]
