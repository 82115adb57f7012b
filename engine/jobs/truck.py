"""The truck's side of a tour job: its legs between the sites, and the round as lines."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from ..arrays import Floats
from ..messages import InputError, Note
from ..travel.base import Table, Travel
from ..travel.costs import Costs
from ..travel.network import Network
from ..travel.straight import StraightLine
from .travelling import network_of
from .wire import Parcel
from .worker import Reporter

if TYPE_CHECKING:
    from ..plan import TourPlan

MAX_SITES = 5000


class Truck:
    """Its nodes are the sites, and then the depot if there is one. It measures metres, or the table's unit."""

    def __init__(self, job: Parcel, reporter: Reporter) -> None:
        arrays = job.arrays
        self._xy = xy = np.concatenate([arrays["site_xy"], arrays["depot_xy"]])
        if len(xy) > MAX_SITES:
            raise InputError(
                "A tour can choose among {limit} sites at most, and there are {n}. Thin the candidates out first.",
                limit=MAX_SITES,
                n=len(xy),
            )
        self._travel: Travel
        if "leg_cost" in arrays:
            self._travel = Table(
                Costs.from_pairs(len(xy), len(xy), arrays["leg_from"], arrays["leg_to"], arrays["leg_cost"])
            )
        elif "streets" in job.shapes:
            self._travel = network_of(job, xy, xy, arrays["truck_directions"], speed_kmh=None)
            reporter.notes([Note("The truck's streets:"), *self._travel.notes])
        else:
            self._travel = StraightLine(xy, xy, crs=job.values["crs"])
        costs, placed = self._travel.costs(), np.flatnonzero(self._travel.site_located)
        self.legs: Floats = np.full((len(xy), len(xy)), np.nan)
        self.legs[costs.demand, costs.site] = costs.cost
        self.legs[placed, placed] = 0

    def describe(self, plan: TourPlan, result: Parcel) -> None:
        """Add the round to a result."""
        start, end = plan.tour, np.roll(plan.tour, -1)
        sites = start[start < plan.problem.n_sites]
        result.arrays.update(tour=start, leg_length=self.legs[start, end], stop=np.zeros(plan.problem.n_sites, int))
        result.arrays["stop"][sites] = np.arange(1, len(sites) + 1)
        result.values.update(tour_length=plan.tour_length, alpha=plan.alpha)
        lines: Any = [None] * len(start)
        if isinstance(self._travel, Network):
            lines = self._travel.routes(start, end, self.legs[start, end] + 2 * self._travel.site_leg[start])
        elif np.isfinite(self._xy[start]).all():
            lines = shapely.linestrings(np.stack([self._xy[start], self._xy[end]], axis=1))
        result.shapes["tour"] = [line or b"" for line in shapely.to_wkb(lines)]
