"""The routes job: the truck's times between all nodes, the search, and the routes as lines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, Mask, finite_rows, firsts, mask_of, spans, starts_of
from ..messages import InputError
from ..models.collection_routes import driven, problem_of, solved
from ..records.routes import Driven, RoutesAnswer, RoutesJob
from ..routes import EITHER_SIDE, ROUTE_REASONS, Course, Route
from ..search.tour.islands import islands_of
from ..travel.base import minutes_per_metre
from ..travel.driving import Driving
from ..travel.ground import Ground
from ..travel.straight import StraightLine
from ..verify_routes import faults
from .reporter import Reporter
from .travelling import all_streets_of, legs_of

_MOST_STOPS = 5000  # every leg is held several times over, in 1.5 GB
_NOT_DRIVABLE = ("no_visits", "unlocated", "off_street", "no_tip", "unreachable", "too_heavy", "too_bulky")
_FAR_M = 200_000  # from the depot to the nearest stop or tip


def run(job: RoutesJob, reporter: Reporter) -> RoutesAnswer:
    """Stop ends the search; the routes so far are still drawn."""
    stops, n_depots = job.stops, job.fleet.n_depots
    if len(stops) > _MOST_STOPS:
        raise InputError(
            "There are {n} stops, and {most} can be routed at once. Filter STOPS to one district or STREAM at a time.",
            n=len(stops),
            most=_MOST_STOPS,
        )
    reporter.stage("truck")
    if not job.table:
        _check_together(job)
    ground, driving = Ground.of(job.crs, job.xy), None
    located, off_street_m = finite_rows(job.xy) | bool(job.table), np.zeros(len(job.xy))
    has_kerb = located
    if job.streets:
        kerbs = job.xy, job.outlines, job.reach_m
        side, streets = job.sides[0] if len(set(job.sides)) == 1 else EITHER_SIDE, all_streets_of(job.streets)
        driving = Driving(*kerbs, streets, ground, job.speed_kmh, job.n_sites, side, job.streets.max_snap_m, n_depots)
        reporter.notes(driving.notes)
        off_street_m, has_kerb = driving.off_street_m, driving.has_kerb
    minutes = driving.legs() if driving else legs_of(job.xy, job.crs, job.table, job.speed_kmh)
    node_of = driving.node_of if driving else np.arange(len(job.xy))
    _check_hubs(job, minutes, node_of, has_kerb, reporter)

    reporter.stage("search")
    np.fill_diagonal(minutes, 0)  # between two stops at one site
    places = np.append(job.site_of, np.arange(job.n_sites, len(job.xy)))
    rows, counts = spans(starts_of(node_of, len(job.xy)), places)
    minutes = minutes if len(rows) == len(minutes) and (rows[1:] > rows[:-1]).all() else minutes[np.ix_(rows, rows)]
    problem = problem_of(minutes, np.arange(len(places)).repeat(counts), stops, job.tips, job.fleet, job.serves)
    del minutes
    rows = rows if job.tips else np.append(rows, rows[-n_depots:])
    if driving:
        on_its_side = np.array([driving.suits(side)[rows] for side in job.sides])
        problem = replace(problem, allowed=problem.allowed & on_its_side)
    plan = solved(problem, reporter.search(job.search))
    for reason, passed in (("off_street", has_kerb), ("unlocated", located & np.isfinite(off_street_m))):
        plan.reason[~passed[job.site_of] & (stops.visits > 0)] = ROUTE_REASONS.index(reason)

    reporter.stage("result")
    drivable = ~np.isin(plan.reason, [ROUTE_REASONS.index(reason) for reason in _NOT_DRIVABLE])
    today = driven(problem, job.today, drivable)
    if not all(np.isfinite(route.legs).all() for route in today):
        raise InputError(
            "One of today's routes has no way from a stop to the next. Complete the cost table or the streets."
        )
    ways = _ways(job, [*plan.routes, *today], rows, driving)
    planned = [Driven(route, *way, []) for route, way in zip(plan.routes, ways)]  # the verifier found no fault
    given = [
        Driven(route, *way, sorted(set(faults(route, problem)))) for route, way in zip(today, ways[len(planned) :])
    ]
    return RoutesAnswer(plan, planned, given, off_street_m[job.site_of])


def _ways(job: RoutesJob, routes: list[Route], rows: Ints, driving: Driving | None) -> list[tuple[Course, Floats]]:
    """Each one's course, and the metres of its legs. `rows` has each approach's row in the table of the places."""
    paths = [rows[route.approaches] for route in routes]
    if driving is None:
        pace = float(minutes_per_metre(job.speed_kmh))
        return [(_through(job.xy[path]), route.legs / pace) for route, path in zip(routes, paths)]
    courses = driving.courses(paths, [route.legs for route in routes])
    return [(course, np.diff(np.append(0, course.metres.cumsum())[course.at])) for course in courses]


def _check_together(job: RoutesJob) -> None:
    depot, tip = job.n_sites, job.n_sites + job.fleet.n_depots
    metres = StraightLine(job.xy, job.xy[depot:tip], crs=job.crs).matrix()
    for name, to_depots in (("STOPS", metres[:depot]), ("TIPS", metres[tip:])):
        if _FAR_M < (nearest_m := to_depots.min(axis=0, initial=np.inf).max()) < np.inf:
            raise InputError(
                "DEPOT and {name} lie nowhere near each other: the nearest is {km} km away. Check that x and y, or "
                "longitude and latitude, are not swapped, and that each has the right CRS.",
                name=name,
                km=round(nearest_m / 1000),
            )


def _check_hubs(job: RoutesJob, minutes: Floats, node_of: Ints, located: Mask, reporter: Reporter) -> None:
    depot, tip = job.n_sites, job.n_sites + job.fleet.n_depots
    if not located[depot:tip].all():
        raise InputError(
            "The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or "
            "raise MAX_SNAP."
        )
    island = islands_of(np.isfinite(minutes) & located[node_of] & located[node_of, None])
    joined = mask_of(node_of[np.isin(island, island[(node_of >= depot) & (node_of < tip)])], len(located))
    if len(tips := np.flatnonzero(~joined[tip:]) + 1) and not joined[tip:].any():
        raise InputError(
            "No unloading site has a way from the depot and back. Complete the cost table."
            if job.table
            else "No unloading site has a way from the depot and back. Move them or the depot to a street that the "
            "truck may use, or raise MAX_SNAP. If the streets end before the unloading sites, import them with a "
            "wider TRUCK_MARGIN."
        )
    taken = [tip.streams for tip in job.tips]
    stranded = [
        stream
        for stream in np.unique(job.stops.stream[job.stops.visits > 0]).tolist()
        if (takers := [place + 1 for place, own in enumerate(taken) if own is None or stream in own])
        and np.isin(takers, tips).all()
    ]
    if stranded:
        raise InputError(
            "No truck gets to the unloading site in row {tips} of TIPS and back, and {n} {n:stop has|stops have} no "
            "other. Move it to a street that the truck may use. If the streets end before it, import them with a "
            "wider TRUCK_MARGIN.",
            tips=tips,
            n=np.isin(job.stops.stream, stranded).sum(),
        )
    if len(tips):
        reporter.tell("No truck gets to unloading site {tips} and back, so it is not used.", tips=tips, caveat=True)
    if located[:depot].sum() > 1 and not joined[:depot].any():
        raise InputError(
            "No stop has a way from the depot and back. Move DEPOT onto a street that the truck may use, check the "
            "truck's weight, height and width, or complete the cost table."
        )
    if 2 * joined[:depot].sum() < located[:depot].sum():
        reporter.tell(
            "Most stops are cut off from the depot. Check that it lies on a street that the truck may use, and the "
            "truck's weight, height and width; or that the cost table has the way there and back.",
            caveat=True,
        )


def _through(xy: Floats) -> Course:
    placed = np.flatnonzero(finite_rows(xy))
    kept = mask_of(placed[firsts(*xy[placed].T)], len(xy))
    return Course(xy[kept], np.maximum(kept.cumsum() - 1, 0))
