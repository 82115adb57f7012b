"""The routes job: the truck's times between all nodes, the search, and the routes as lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, Mask, finite_rows, firsts, mask_of
from ..messages import InputError
from ..models.collection_routes import collection_routes
from ..records.routes import RoutesAnswer, RoutesJob
from ..routes import ROUTE_REASONS, Course
from ..search.tour.islands import islands_of
from ..travel.base import minutes_per_metre
from ..travel.driving import Driving
from ..travel.ground import Ground
from ..travel.straight import StraightLine
from .reporter import Reporter
from .travelling import all_streets_of, legs_of, outlines_of

_MOST_STOPS = 5000  # every leg is held several times over, in 1.5 GB
_FAR_M = 200_000  # from the depot to the nearest stop or tip


def run(job: RoutesJob, reporter: Reporter) -> RoutesAnswer:
    """Stop ends the search; the routes so far are still drawn."""
    stops, pace = job.stops, float(minutes_per_metre(job.speed_kmh))
    if len(stops) > _MOST_STOPS:
        raise InputError(
            "There are {n} stops, and {most} can be routed at once. Filter STOPS to one district at a time.",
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
        places = job.xy, outlines_of(job.outlines, len(job.xy), ground), job.reach_m
        driving = Driving(
            *places, all_streets_of(job.streets), ground, job.speed_kmh, len(stops), job.side, job.streets.max_snap_m
        )
        reporter.notes(driving.notes)
        off_street_m, has_kerb = driving.off_street_m, driving.has_kerb
    minutes = driving.legs() if driving else legs_of(job.xy, job.crs, job.table, job.speed_kmh)
    node_of = driving.node_of if driving else np.arange(len(job.xy))
    _check_hubs(job, minutes, node_of, has_kerb, reporter)

    reporter.stage("search")
    figures = {"load": stops.load, "volume": stops.volume, "stop_time": stops.minutes, "visits": stops.visits}
    plan = collection_routes(
        minutes, len(stops), job.fleet, **figures, node_of=node_of, search=reporter.search(job.search)
    )
    for reason, passed in (("off_street", has_kerb), ("unlocated", located & np.isfinite(off_street_m))):
        plan.reason[~passed[: len(stops)] & (stops.visits > 0)] = ROUTE_REASONS.index(reason)
    del minutes

    reporter.stage("result")
    depot = np.searchsorted(node_of, len(stops))
    paths = [np.where(route.approaches < len(node_of), route.approaches, depot) for route in plan.routes]
    if driving:
        courses = driving.courses(paths, [route.legs for route in plan.routes])
        metres = [np.diff(np.append(0, course.metres.cumsum())[course.at]) for course in courses]
    else:
        courses, metres = [_through(job.xy[path]) for path in paths], [route.legs / pace for route in plan.routes]
    return RoutesAnswer(plan, courses, metres, off_street_m[: len(stops)])


def _check_together(job: RoutesJob) -> None:
    depot = len(job.stops)
    metres = StraightLine(job.xy, job.xy[[depot]], crs=job.crs).matrix()
    for name, to_depot in (("STOPS", metres[:depot]), ("TIPS", metres[depot + 1 :])):
        if _FAR_M < (nearest_m := to_depot.min(initial=np.inf)) < np.inf:
            raise InputError(
                "DEPOT and {name} lie nowhere near each other: the nearest is {km} km away. Check that x and y, or "
                "longitude and latitude, are not swapped, and that each has the right CRS.",
                name=name,
                km=round(nearest_m / 1000),
            )


def _check_hubs(job: RoutesJob, minutes: Floats, node_of: Ints, located: Mask, reporter: Reporter) -> None:
    depot = len(job.stops)
    if not located[depot]:
        raise InputError(
            "The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or "
            "raise MAX_SNAP."
        )
    island = islands_of(np.isfinite(minutes) & located[node_of] & located[node_of, None])
    joined = mask_of(node_of[island == island[np.searchsorted(node_of, depot)]], len(located))
    if len(tips := np.flatnonzero(~joined[depot + 1 :]) + 1) and not joined[depot + 1 :].any():
        raise InputError(
            "No tip has a way from the depot and back. Complete the cost table."
            if job.table
            else "No tip has a way from the depot and back. Move them or the depot to a street that the truck may "
            "use. If the streets end before the tips, import them with a wider TRUCK_MARGIN."
        )
    if len(tips):
        reporter.tell("No truck gets to tip {tips} and back, so it is not used.", tips=tips, caveat=True)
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
