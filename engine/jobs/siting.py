"""The job that makes a plan: travel costs, one model, and all that the plugin writes about the result."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np

from ..messages import InputError, Note
from ..models.evaluate_plan import evaluate_plan, served_by_one
from ..plan import SERVED, UNCOVERED, UNLOCATED, UNREACHABLE, Plan
from ..problem import Problem
from ..search.clock import Search
from ..travel.base import Table, Travel
from ..travel.straight import StraightLine, pairs_closer_than
from .travelling import straight_line, travel_of
from .wire import Parcel
from .worker import Reporter

if TYPE_CHECKING:
    from .truck import Truck


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """Returns the plan's figures, and a column for each thing known about the demand and the sites."""
    travel = travel_of(job, reporter)
    problem = problem_of(job, travel, reporter)
    model, options, truck = job.values["model"], job.values["options"], truck_of(job, reporter)
    if model != "evaluate_plan":
        reporter.stage("search")
    search = Search(job.values["time_limit"], job.values["seed"], reporter.progress, reporter.stop)
    plan = solve(model, problem, {**options, "legs": truck.legs} if truck else options, search)
    reporter.stage("result")
    result = describe(plan, travel, audit=model == "evaluate_plan")
    result.arrays["is_open"] = plan.is_open | (job.arrays["existing"] & ~travel.site_located)
    if truck:
        truck.describe(plan, result)
    _draw(job, plan, travel, result)
    return result


def solve(model: str, problem: Problem, options: dict[str, Any], search: Search) -> Any:
    """Run the model of this name."""
    if model == "evaluate_plan":
        return evaluate_plan(problem)
    return getattr(import_module("..", __package__), model)(problem, **options, search=search)


def truck_of(job: Parcel, reporter: Reporter) -> Truck | None:
    """The truck, if the job has one."""
    if "depot_xy" not in job.arrays:
        return None
    from .truck import Truck

    return Truck(job, reporter)


def problem_of(job: Parcel, travel: Travel, reporter: Reporter) -> Problem:
    """The job's facts. Existing sites with no position are not counted as such."""
    arrays, values = job.arrays, job.values
    ids, lost = arrays["site_ids"], ~travel.site_located
    if (lost & arrays["required"]).any():
        raise InputError(
            "{layer}: REQUIRED picks sites that have no usable position (ids {ids}). Correct them, or change REQUIRED.",
            layer=values["names"]["candidates"],
            ids=ids[lost & arrays["required"]],
        )
    if lost.any():
        reporter.notes([Note("Sites without a usable position serve nobody: ids {ids}.", ids=ids[lost], warning=True)])
    spacing_m = values.get("spacing_m")
    return Problem(
        travel.costs(values["radius"]),
        values["radius"],
        weight=arrays["weight"],
        load=arrays.get("load"),
        capacity=arrays.get("capacity"),
        site_cost=arrays.get("site_cost", 1.0),
        existing=arrays["existing"] & ~lost,
        required=arrays["required"],
        too_close=pairs_closer_than(arrays["site_xy"], spacing_m, crs=values["crs"]) if spacing_m else (),
        may_close=values.get("may_close", 0),
        site_ids=ids,
        demand_ids=arrays["demand_ids"],
    )


def describe(plan: Plan, travel: Travel, audit: bool = False) -> Parcel:
    """A plan's figures and columns."""
    problem = plan.problem
    status = plan.demand_status
    if audit:  # with no candidates, nothing is beyond the reach of all of them
        status[status == UNREACHABLE] = UNCOVERED
    status[~travel.demand_located] = UNLOCATED
    figures = (
        "proven",
        "objective",
        "bound",
        "gap",
        "covered",
        "covered_share",
        "mean_cost",
        "max_cost",
        "inner_radii",
    )
    values: dict[str, Any] = {name: getattr(plan, name) for name in figures}
    values["notes"] = [vars(note) for note in plan.notes]
    arrays = {
        "site_of": plan.site_of,
        "cost": plan.cost,
        "tier": plan.tier,
        "status": status,
        "nearest_open": problem.costs.least(plan.is_open) if (status == SERVED).all() else travel.least(plan.is_open),
        "n_demand": plan.by_site(np.ones(problem.n_demand)),
        "served": plan.by_site(problem.weight),
        "load": plan.by_site(problem.load),
        "sole": served_by_one(plan),
    }
    if problem.existing.any() and not audit:
        arrays["nearest_today"] = travel.least(problem.existing)
    if (status == UNREACHABLE).any():
        arrays["nearest_any"] = travel.least(np.ones(problem.n_sites, bool))
    return Parcel(values, arrays)


def _draw(job: Parcel, plan: Plan, travel: Travel, result: Parcel) -> None:
    """The geometry that was asked for."""
    wanted = job.values["draw"]
    if not wanted and "districts" not in job.shapes:
        return
    import shapely

    from ..travel.catchments import catchments
    from ..travel.network import Network
    from ..travel.streets import geometries

    def wkb(shapes: Any) -> list[bytes]:
        return [shape or b"" for shape in shapely.to_wkb(shapes)]

    if "routes" in wanted and isinstance(travel, Network):
        served = np.flatnonzero(plan.served)
        result.shapes["routes"] = wkb(travel.routes(served, plan.site_of[served], plan.cost[served]))
    if "areas" in wanted:
        places = travel if isinstance(travel, (Network, StraightLine)) else straight_line(job)
        areas = np.full(plan.problem.n_sites, None)
        areas[plan.is_open] = catchments(plan, places, measured=not isinstance(travel, Table))
        result.shapes["areas"] = wkb(areas)
    if "districts" in job.shapes:
        districts = shapely.make_valid(geometries(job.shapes["districts"]))
        district, home = shapely.STRtree(shapely.points(job.arrays["demand_xy"])).query(districts, "intersects")
        result.arrays["district"] = np.full(plan.problem.n_demand, -1)
        result.arrays["district"][home[::-1]] = district[::-1]
