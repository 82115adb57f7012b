"""How near a truck gets to each place; and for a tour, its legs between the sites, and the round as lines."""

from typing import Any

import numpy as np
import shapely

from ..messages import InputError, Note
from ..models.stranded import stranded
from ..plan import TourPlan
from ..problem import Problem
from ..records.parts import Facts, TruckPart
from ..records.preparing import KerbAnswer, KerbJob
from ..records.siting import Round
from ..travel.driving import Driving
from ..travel.ground import Ground
from ..travel.kerbs import drivable, nearest_kerbs
from ..travel.street_map import StreetMap
from .reporter import Reporter
from .shapes import wkb_of
from .travelling import all_streets_of, legs_of

MAX_SITES = 5000


def kerbs(job: KerbJob, reporter: Reporter) -> KerbAnswer:
    ground = Ground.of(job.crs, job.xy)
    streets, xy = StreetMap.of(all_streets_of(job.streets), ground), ground.to_plane(job.xy)
    if not (among := drivable(streets, xy)).any():
        return KerbAnswer(np.full(len(xy), np.nan), job.xy)
    _, metres, xy = nearest_kerbs(streets, among, xy, job.outlines, np.full(len(xy), job.limit_m), job.limit_m)
    return KerbAnswer(metres, ground.from_plane(xy))


class Truck:
    """Its nodes are the sites, and then the depot if there is one. It measures metres, or the table's unit."""

    def __init__(self, facts: Facts, truck: TruckPart, problem: Problem, reporter: Reporter) -> None:
        reporter.stage("truck")
        self._xy = xy = np.concatenate([facts.sites.xy, truck.depot_xy])
        if len(xy) > MAX_SITES:
            raise InputError(
                "A tour can choose among at most {limit} sites, and there are {n}. Use fewer candidates.",
                limit=MAX_SITES,
                n=len(xy),
            )
        self._driving = None
        if truck.streets and truck.reach_m is not None:
            ground = Ground.of(facts.crs, xy)
            self._driving = Driving(xy, truck.outlines, truck.reach_m, all_streets_of(truck.streets), ground)
            reporter.notes([Note("The truck's streets:"), *self._driving.notes])
        self.legs = self._driving.legs() if self._driving else legs_of(xy, facts.crs, truck.table, speed_kmh=None)
        placed = np.flatnonzero(np.isfinite(self.legs.diagonal()) | bool(truck.table))
        self.legs[np.isinf(self.legs)] = np.nan
        self.legs[placed, placed] = 0
        if len(ids := problem.site_ids[stranded(problem, self.legs)]):
            reporter.tell(
                "The truck cannot drive to and from {n} of today's sites ({n:id|ids} {ids}). {n:That site stays|These "
                "sites stay} open, but not on the round. Check the streets there, and the truck's way of travelling "
                "(TRUCK_PROFILE).",
                n=len(ids),
                ids=ids,
                caveat=True,
            )

    def describe(self, plan: TourPlan) -> Round:
        start, end = plan.tour, np.roll(plan.tour, -1)
        sites = start[start < plan.problem.n_sites]
        stop = np.zeros(plan.problem.n_sites, int)
        stop[sites] = np.arange(1, len(sites) + 1)
        lines: Any = [None] * len(start)
        if self._driving:
            courses = self._driving.courses(list(np.column_stack([start, end])), list(self.legs[start, end, None]))
            lines = [shapely.linestrings(np.resize(course.xy, (max(len(course.xy), 2), 2))) for course in courses]
        elif np.isfinite(self._xy[start]).all():
            lines = shapely.linestrings(np.stack([self._xy[start], self._xy[end]], axis=1))
        return Round(plan.tour_length, plan.alpha, start, self.legs[start, end], wkb_of(lines), stop)
