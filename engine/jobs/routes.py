"""The routes job: the truck's times between all nodes, the search, and the routes as lines."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, Ints, Mask, finite_rows, firsts
from ..messages import InputError
from ..models.collection_routes import collection_routes
from ..records.routes import RoutesAnswer, RoutesJob
from ..routes import ROUTE_REASONS
from ..search.tour.islands import islands_of
from ..travel.base import minutes_per_metre
from ..travel.ground import Ground
from ..travel.network import Network
from ..travel.straight import StraightLine
from .reporter import Reporter
from .travelling import legs_of, network_of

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
    network = network_of(job.streets, job.xy, job.xy, job.crs, job.speed_kmh) if job.streets else None
    reporter.notes(network.notes if network else [])
    minutes = legs_of(job.xy, job.crs, job.table, network, job.speed_kmh)
    located = network.site_located if network else finite_rows(job.xy) | bool(job.table)
    _check_hubs(job, minutes, located, reporter)

    reporter.stage("search")
    search = reporter.search(job.search)
    figures = {"load": stops.load, "volume": stops.volume, "stop_time": stops.minutes, "visits": stops.visits}
    plan = collection_routes(minutes, len(stops), job.fleet, **figures, search=search)
    plan.reason[~located[: len(stops)] & (stops.visits > 0)] = ROUTE_REASONS.index("unlocated")
    del minutes

    reporter.stage("result")
    paths = [np.where(route.nodes < len(job.xy), route.nodes, len(stops)) for route in plan.routes]
    if job.table or not paths:
        lines = [_through(job.xy[path]) for path in paths]
        metres = [route.legs / pace for route in plan.routes]
    else:
        lines, metres = _drawn(job, network, paths, np.concatenate([route.legs for route in plan.routes]))
    off_street = network.site_leg[: len(stops)] / pace if network else np.zeros(len(stops))
    return RoutesAnswer(plan, lines, metres, off_street)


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


def _check_hubs(job: RoutesJob, minutes: Floats, located: Mask, reporter: Reporter) -> None:
    depot = len(job.stops)
    if not located[depot]:
        raise InputError(
            "The depot has no usable position, or no street that the truck may use is near it. Check its CRS, or "
            "raise MAX_SNAP."
        )
    island = islands_of(np.isfinite(minutes) & located & located[:, None])
    joined = island == island[depot]
    if len(tips := np.flatnonzero(~joined[depot + 1 :]) + 1) and not joined[depot + 1 :].any():
        raise InputError(
            "No tip has a way from the depot and back. Move them or the depot onto a street that the truck may use, "
            "or complete the cost table."
        )
    if len(tips):
        reporter.tell("No truck gets to tip {tips} and back, so it is not used.", tips=tips, caveat=True)
    if located[:depot].any() and not joined[:depot].any():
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


def _through(xy: Floats) -> Floats:
    xy = xy[finite_rows(xy)]
    return xy[firsts(*xy.T)]


def _drawn(
    job: RoutesJob, network: Network | None, paths: list[Ints], minutes: Floats
) -> tuple[list[Floats], list[Floats]]:
    """Each route's line, and the metres of its legs."""
    start, end = (np.concatenate([path[part] for path in paths]) for part in (slice(-1), slice(1, None)))
    legs = shapely.linestrings(np.stack([job.xy[start], job.xy[end]], axis=1))
    size = np.ceil(np.log2(np.maximum(minutes, 0.5)))  # a short leg needs only a short search
    for rows in (np.flatnonzero((size == power) & (start != end)) for power in np.unique(size)):
        if network and len(rows):
            legs[rows] = network.routes(start[rows], end[rows], minutes[rows])
    xy, leg = shapely.get_coordinates(legs, return_index=True)
    steps = Ground.of(job.crs, job.xy).metres(xy[:-1], xy[1:]) * (leg[:-1] == leg[1:])
    ends = np.cumsum([len(path) - 1 for path in paths])[:-1]
    lines = [_through(points) for points in np.split(xy, np.searchsorted(leg, ends))]
    return lines, np.split(np.bincount(leg[1:], steps, len(legs)), ends)
