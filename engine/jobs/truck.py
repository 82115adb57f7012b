"""The truck's side of a tour job: its legs between the sites, and the round as lines."""

from typing import Any

import numpy as np
import shapely

from ..arrays import Floats
from ..messages import InputError, Note
from ..models.stranded import stranded
from ..plan import TourPlan
from ..problem import Problem
from ..records.parts import Facts, TruckPart
from ..records.siting import Round
from ..travel.base import Travel
from ..travel.network import Network
from ..travel.straight import StraightLine
from .reporter import Reporter
from .travelling import network_of, table_of

MAX_SITES = 5000


class Truck:
    """Its nodes are the sites, and then the depot if there is one. It measures metres, or the table's unit."""

    def __init__(self, facts: Facts, truck: TruckPart, reporter: Reporter) -> None:
        self._xy = xy = np.concatenate([facts.sites.xy, truck.depot_xy])
        if len(xy) > MAX_SITES:
            raise InputError(
                "A tour can choose among {limit} sites at most, and there are {n}. Thin the candidates out first.",
                limit=MAX_SITES,
                n=len(xy),
            )
        self._travel: Travel
        if truck.table:
            self._travel = table_of(truck.table, len(xy), len(xy))
        elif truck.streets:
            self._travel = network_of(truck.streets, xy, xy, facts.crs, speed_kmh=None)
            reporter.notes([Note("The truck's streets:"), *self._travel.notes])
        else:
            self._travel = StraightLine(xy, xy, crs=facts.crs)
        costs, placed = self._travel.costs(), np.flatnonzero(self._travel.site_located)
        self.legs: Floats = np.full((len(xy), len(xy)), np.nan)
        self.legs[costs.demand, costs.site] = costs.cost
        self.legs[placed, placed] = 0

    def of_stranded(self, problem: Problem) -> list[Note]:
        """A caveat, if it cannot get to a few of today's sites."""
        ids = problem.site_ids[stranded(problem, self.legs)]
        note = Note(
            "The truck cannot drive to and from {n} of today's sites, which {n:stays|stay} open but off the round "
            "({n:id|ids} {ids}). Check the streets there, and the truck's profile.",
            n=len(ids),
            ids=ids,
            caveat=True,
        )
        return [note] if len(ids) else []

    def describe(self, plan: TourPlan) -> Round:
        start, end = plan.tour, np.roll(plan.tour, -1)
        sites = start[start < plan.problem.n_sites]
        stop = np.zeros(plan.problem.n_sites, int)
        stop[sites] = np.arange(1, len(sites) + 1)
        lines: Any = [None] * len(start)
        if isinstance(self._travel, Network):
            lines = self._travel.routes(start, end, self.legs[start, end] + 2 * self._travel.site_leg[start])
        elif np.isfinite(self._xy[start]).all():
            lines = shapely.linestrings(np.stack([self._xy[start], self._xy[end]], axis=1))
        wkb = [line or b"" for line in shapely.to_wkb(lines)]
        return Round(plan.tour_length, plan.alpha, start, self.legs[start, end], wkb, stop)
