"""The jobs on one siting study: its plan, with all that the plugin writes about that; or its travel costs alone."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import Mask
from ..plan import FULL, SERVED, UNCOVERED, UNLOCATED, UNREACHABLE, Plan, RolloutPlan, TourPlan
from ..records.models import CapacitatedCoverageModel, Evaluation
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
from ..travel.base import Travel
from ..travel.straight import StraightLine
from . import keeping
from .gains import gains, served_today
from .reporter import Reporter
from .study import Study
from .travelling import straight_line, travel_of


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
    trips = _trips(job, plan, study, served_today(plan, search))
    return SitingAnswer(
        figures=Figures.of(plan),
        inner_radii=list(plan.inner_radii),
        notes=plan.notes,
        is_open=plan.is_open | (facts.sites.existing & ~travel.site_located),
        trips=trips,
        takings=Takings.of(plan),
        gains=gains(plan, trips.served_today, start.new if start else np.zeros(0, int)),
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
