"""Travel as the crow flies."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask
from .base import Travel, minutes_per_metre
from .costs import MAX_PAIRS, Costs, check_pairs, inclusive
from .ground import Ground, points


class StraightLine(Travel):
    """Ground metres between points in `crs`, or minutes when `speed_kmh` is given. NaN marks a missing point."""

    def __init__(
        self, demand_xy: ArrayLike, site_xy: ArrayLike, *, crs: Any = None, speed_kmh: float | None = None
    ) -> None:
        self.demand_xy, self.site_xy = points(demand_xy), points(site_xy)
        self.ground = Ground.of(crs, self.demand_xy)
        self.cost_per_metre = 1.0 if speed_kmh is None else float(minutes_per_metre(speed_kmh))
        self._demand, self._sites = self.ground.to_space(self.demand_xy), self.ground.to_space(self.site_xy)
        self.demand_located = np.isfinite(self._demand).all(axis=1)
        self.site_located = np.isfinite(self._sites).all(axis=1)
        self.notes = []

    def costs(self, radius: float | None = None) -> Costs:
        demand, sites = np.flatnonzero(self.demand_located), np.flatnonzero(self.site_located)
        if radius is None:
            check_pairs(len(demand) * len(sites))
            demand, sites = demand.repeat(len(sites)), np.tile(sites, len(demand))
        else:
            radius_m = inclusive(radius) / self.cost_per_metre + 1e-6
            homes, places = KDTree(self._demand[demand], balanced_tree=False), KDTree(self._sites[sites])
            if len(demand) * len(sites) > MAX_PAIRS:
                check_pairs(homes.count_neighbors(places, radius_m))
            found = homes.sparse_distance_matrix(places, radius_m, output_type="ndarray")
            demand, sites = demand[found["i"]], sites[found["j"]]
        cost = self._between(demand, sites)
        return Costs.from_pairs(len(self.demand_xy), len(self.site_xy), demand, sites, cost).within(radius)

    def least(self, sites: Mask) -> Floats:
        least = np.full(len(self.demand_xy), np.inf)
        demand, sites = np.flatnonzero(self.demand_located), np.flatnonzero(sites & self.site_located)
        if len(sites):
            least[demand] = self._between(demand, sites[KDTree(self._sites[sites]).query(self._demand[demand])[1]])
        return least

    def _between(self, demand: Ints, sites: Ints) -> Floats:
        return self.ground.metres(self.demand_xy[demand], self.site_xy[sites]) * self.cost_per_metre


def pairs_closer_than(site_xy: ArrayLike, spacing_m: float, *, crs: Any = None) -> Ints:
    """The pairs of sites that lie less than `spacing_m` apart in a straight line: `Problem.too_close`."""
    near = StraightLine(site_xy, site_xy, crs=crs).costs(spacing_m)
    keep = (near.demand < near.site) & (near.cost < spacing_m * (1 - 1e-9))
    return np.column_stack([near.demand[keep], near.site[keep]])
