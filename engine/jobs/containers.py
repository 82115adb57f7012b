"""The job that plans containers, and the curve of cost against coverage."""

from __future__ import annotations

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Floats, Mask, mask_of, totals
from ..containers import ContainerPlan, Start, Stock
from ..messages import ConflictError, NoPlanError
from ..plan import SERVED, UNCOVERED, UNLOCATED, UNREACHABLE
from ..problem import Problem
from ..records.containers import ContainerAnswer, ContainerJob, ContainerModel, CurvePoint
from ..records.siting import Figures, Gains, SitingAnswer, Takings, Trips
from ..search.clock import Search
from ..search.loads import loads_at
from ..travel.costs import inclusive
from . import keeping, typical_shares
from .calibration import calibrated
from .reporter import Reporter
from .study import Study

_CURVE = (0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5)  # of what the plan costs more than today


def run(job: ContainerJob, reporter: Reporter) -> ContainerAnswer:
    """Each point of the curve has the time limit anew."""
    study = Study(job.facts, reporter)
    problem, stock = study.problem, job.model.stock
    located = study.travel.site_located[stock.site]
    model = replace(job.model, stock=Stock(*(column[located] for column in vars(stock).values())))
    problem, kg, scaled_by = calibrated(problem, model, job, reporter)
    model = _sized(replace(model, kg=kg), problem)
    reporter.stage("search")
    search = reporter.search(job.search)
    is_adaptable = job.adaptable and model.budget is None
    model = _after_earlier_plans(model, job, study, is_adaptable)
    if model.given and model.given.fixed.all():
        plan = model.solve(problem, search)
        if is_adaptable:
            typical_shares.marked(plan, job.model, [round(100 * stream.share) for stream in model.streams])
    else:
        solve = partial(typical_shares.solve, job.model, model) if is_adaptable else model.solve
        plan = keeping.solve(solve, problem, job.facts.history, search)
    search, model = replace(search, on_progress=None), replace(model, start=None, given=None)
    curve = [] if job.curve is None else list(_curve(model, plan, job.curve, search, reporter))
    reporter.stage("result")
    plan = _of_homes(plan, job.n_homes)
    return ContainerAnswer(_siting(job, plan, study), plan.equipment, curve, scaled_by)


def _after_earlier_plans(model: ContainerModel, job: ContainerJob, study: Study, is_adaptable: bool) -> ContainerModel:
    """Typical shares are no higher than the draft's, which may have been the most that could be had."""
    history, costs, weight = job.facts.history, study.problem.costs, study.problem.weight
    if history is None or history.start is None or study.draft_trips is None:
        return model
    streams, takes = model.streams, history.start.takes[:, : costs.n_sites]
    if is_adaptable:
        streams = [typical_shares.kept(stream, trips, weight) for stream, trips in zip(streams, study.draft_trips)]
    is_former = np.arange(history.start.takes.shape[1]) >= costs.n_sites
    gone = history.start.takes & is_former
    rings, shares = np.zeros((2, costs.n_sites), bool), []
    to_gone = study.trips_to(gone) if gone.any() else np.full((len(streams), costs.n_demand), np.inf)
    for stream, trip, sites in zip(streams, to_gone, takes):
        shares.append(typical_shares.share_of(weight, stream, np.fmin(trip, costs.least(sites))))
        for ring, limit in zip(rings, (stream.reach, stream.brought_from)):
            pairs = costs.of_demand(trip <= inclusive(limit)).within(stream.reach)
            ring[pairs.site] = True
    near = list(rings) if rings.any() else [rings[0]] if model.budget is None else []
    return replace(model, streams=streams, start=Start(takes, near, int(gone.any(axis=0).sum()), shares))


def _sized(model: ContainerModel, problem: Problem) -> ContainerModel:
    """A container of unknown size is taken to hold what it gets today, and at least what its type holds."""
    stock, litres = model.stock, model.stock.litres.copy()
    for place, stream in enumerate(model.streams):
        of_stream = stock.stream == place
        if not (unknown := of_stream & np.isnan(litres)).any():
            continue
        is_open = mask_of(stock.site[of_stream], problem.n_sites)
        kg = loads_at(problem.costs.within(stream.brought_from), model.kg[place], is_open)
        needed = stream.litres(kg, max(stream.usual_days, min(stream.days))) / model.max_fill * (1 + 1e-6)
        known = totals(stock.site[of_stream], np.nan_to_num(litres[of_stream]), len(kg))
        count = np.bincount(stock.site[unknown])
        site, typical = stock.site[unknown], np.array([kind.litres for kind in model.types])[stock.type[unknown]]
        litres[unknown] = np.maximum((needed - known)[site] / count[site], typical)
    return replace(model, stock=replace(stock, litres=litres))


def _curve(
    model: ContainerModel, plan: ContainerPlan, budgets: list[float], search: Search, reporter: Reporter
) -> Iterator[CurvePoint]:
    """No point is below an earlier one, or below the main plan where its budget pays for that."""
    today = plan.equipment.today_cost
    more = max(plan.equipment.yearly_cost - today, 0.5 * today)
    budgets = budgets or sorted({math.ceil(float(f"{today + share * more:.3g}")) for share in _CURVE})
    reporter.stage("sweep")
    plans = [plan]
    for done, budget in enumerate(budgets, 1):
        if search.stop.is_set():
            return
        try:
            solved = replace(model, budget=budget).solve(plan.problem, search)
        except (ConflictError, NoPlanError) as error:
            reporter.tell("The curve has no point for {budget}. {why}", budget=budget, why=error.note, caveat=True)
        else:
            paid_for = [other for other in plans if other.equipment.yearly_cost <= budget]
            best = max([solved, *paid_for], key=lambda other: other.covered)
            equipment = best.equipment
            if best is not solved:
                best = replace(best, objective=best.covered, bound=max(solved.bound, best.covered), proven=False)
            plans.append(solved)
            yield CurvePoint(budget, equipment.yearly_cost, equipment.investment, Figures.of(best))
        reporter.send("done", share=done / len(budgets))


def _of_homes(plan: ContainerPlan, count: int) -> ContainerPlan:
    """For the first so many demand points."""
    problem, equipment = plan.problem, plan.equipment
    costs = problem.costs.of_demand(np.arange(problem.n_demand) < count) if count < problem.n_demand else problem.costs
    homes = Problem(costs.but(n_demand=count), weight=problem.weight[:count], existing=problem.existing)
    cut = copy(plan)
    cut.problem, cut.site_of, cut.cost = homes, plan.site_of[:count], plan.cost[:count]
    by_demand = {name: getattr(equipment, name)[:, :count] for name in ("site_of", "cost", "served_today")}
    cut.equipment = replace(equipment, **by_demand)
    return cut


def _siting(job: ContainerJob, plan: ContainerPlan, study: Study) -> SitingAnswer:
    """A site serves all who use it for any stream, and the new ones are numbered by that."""
    travel, floors = study.travel, study.floors
    problem, found, n_sites = plan.problem, plan.equipment, plan.problem.n_sites
    costs = [problem.costs.within(stream.reach) for stream in job.model.streams]
    alone = np.array(
        [totals(pairs.demand, takes[pairs.site], pairs.n_demand) == 1 for pairs, takes in zip(costs, found.takes)]
    )

    def by_site(used: Mask, amount: Floats) -> Floats:
        home, site = np.divmod(np.unique(used.nonzero()[1] * n_sites + found.site_of[used]), n_sites)
        return totals(site, amount[home], n_sites)

    reachable = np.all([pairs.reachable for pairs in costs], axis=0)
    status = np.select(
        [plan.served, ~travel.demand_located[: job.n_homes], reachable], [SERVED, UNLOCATED, UNCOVERED], UNREACHABLE
    )
    today = np.zeros(found.takes.shape, bool)
    today[job.model.stock.stream, job.model.stock.site] = travel.site_located[job.model.stock.site]
    walks = np.array(list(map(travel.least, found.takes)))[:, : job.n_homes]
    trips = Trips(
        site_of=plan.site_of,
        cost=plan.cost,
        tier=plan.tier,
        status=status,
        nearest_open=walks.max(axis=0),
        nearest_today=np.max(list(map(travel.least, today)), axis=0)[: job.n_homes] if today.any() else None,
        nearest_any=None,
        district=floors.of_demand[: job.n_homes] if floors else None,
        served_today=np.logical_and.reduce(found.served_today),
        sole=(alone & (found.site_of == plan.site_of)).any(axis=0),
        too_heavy=np.zeros(problem.n_demand, bool),
    )
    homes, people = (by_site(found.site_of >= 0, amount) for amount in (np.ones(problem.n_demand), problem.weight))
    new = plan.new_sites[np.argsort(-people[plan.new_sites], kind="stable")]
    return SitingAnswer(
        figures=Figures.of(plan),
        inner_radii=[],
        notes=plan.notes,
        is_open=plan.is_open | (job.facts.sites.existing & ~travel.site_located),
        trips=trips,
        takings=Takings(homes, people, people),
        gains=Gains(new, by_site((found.site_of >= 0) & ~found.served_today, problem.weight)[new]),
        sole=by_site(alone, problem.weight),
        site_district=floors.of_site if floors else None,
        overlaps=floors.overlaps if floors else [],
        without_floors=Figures.of(plan.without_floors) if plan.without_floors else None,
        since_draft=study.since_draft(walks, np.array([[stream.reach] for stream in job.model.streams])),
        nearest=study.nearest(today, found.takes, job.n_homes) if job.find_nearest else None,
    )
