"""Travel as the crow flies."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints, Mask, finite_rows
from .base import Travel, minutes_per_metre
from .costs import MAX_PAIRS, Costs, check_pairs, inclusive
from .ground import Ground, points

_BLOCK_POINTS, _BLOCK_PAIRS = 40_000, 500_000
_EARTH_M, _SHORT_M = 6_371_000.0, 30_000.0  # up to here a bent chord is within a millimetre of the geodesic


class StraightLine(Travel):
    """Ground metres between points in `crs`, or minutes when `speed_kmh` is given. NaN marks a missing point."""

    def __init__(
        self, demand_xy: ArrayLike, site_xy: ArrayLike, *, crs: Any = None, speed_kmh: float | None = None
    ) -> None:
        self.demand_xy, self.site_xy = points(demand_xy), points(site_xy)
        self.ground = Ground.of(crs, self.demand_xy)
        self.cost_per_metre = 1.0 if speed_kmh is None else float(minutes_per_metre(speed_kmh))
        self._demand, self._sites = self.ground.to_space(self.demand_xy), self.ground.to_space(self.site_xy)
        self.demand_located = finite_rows(self._demand)
        self.site_located = finite_rows(self._sites)
        self.notes = []

    def costs(self, radius: float | None = None) -> Costs:
        demand, sites = np.flatnonzero(self.demand_located), np.flatnonzero(self.site_located)
        if radius is None:
            check_pairs(len(demand) * len(sites))
            return self._all_pairs(demand, sites)
        radius_m = inclusive(radius) / self.cost_per_metre + 1e-6
        places = KDTree(self._sites[sites])
        if len(demand) * len(sites) > MAX_PAIRS:
            sample = self._demand[demand[:: 1 + len(demand) // 10_000]]
            check_pairs(int(places.query_ball_point(sample, radius_m, return_length=True).mean() * len(demand)))

        def pairs_of(block: Ints) -> Costs:
            found = KDTree(self._demand[block], balanced_tree=False).sparse_distance_matrix(
                places, radius_m, output_type="ndarray"
            )
            cost = self._on_ground(found["v"], block[found["i"]], sites[found["j"]])
            own = Costs.from_pairs(len(block), len(self.site_xy), found["i"], sites[found["j"]], cost).within(radius)
            return replace(own, demand=block[own.demand].astype(np.int32))

        return self._joined(pairs_of, demand, _BLOCK_POINTS)

    def matrix(self) -> Floats:
        """The cost from each demand point to each site, with infinity where one has no position."""
        demand, sites = np.arange(len(self.demand_xy)), np.arange(len(self.site_xy))
        costs = self._on_ground(cdist(self._demand, self._sites), demand[:, None], sites)
        return np.nan_to_num(costs, copy=False, nan=np.inf, posinf=np.inf)

    def _all_pairs(self, demand: Ints, sites: Ints) -> Costs:
        def pairs_of(block: Ints) -> Costs:
            cost = cdist(self._demand[block], self._sites[sites])
            cost = self._on_ground(cost, block[:, None], sites)
            order = np.argsort(cost, axis=1)
            rising = np.take_along_axis(cost, order, axis=1)
            tied = (rising[:, 1:] == rising[:, :-1]).any(axis=1)  # only these rows need the slower, stable sort
            order[tied] = np.argsort(cost[tied], axis=1, kind="stable")
            cost = rising.ravel()
            return Costs(0, 0, block.astype(np.int32).repeat(len(sites)), sites.astype(np.int32)[order].ravel(), cost)

        return self._joined(pairs_of, demand, max(1, _BLOCK_PAIRS // max(1, len(sites))))

    def _joined(self, pairs_of: Callable[[Ints], Costs], demand: Ints, size: int) -> Costs:
        """Block by block, which keeps the sorting in the cache and both cores at work."""
        with ThreadPoolExecutor(2) as pool:
            blocks = list(pool.map(pairs_of, np.array_split(demand, 1 + len(demand) // size)))
        columns = (np.concatenate([getattr(block, name) for block in blocks]) for name in ("demand", "site", "cost"))
        return Costs(len(self.demand_xy), len(self.site_xy), *columns)

    def least(self, sites: Mask) -> Floats:
        least = np.full(len(self.demand_xy), np.inf)
        demand, placed = np.flatnonzero(self.demand_located), np.flatnonzero(sites & self.site_located)
        if len(placed):
            chord, nearest = KDTree(self._sites[placed]).query(self._demand[demand], workers=2)
            least[demand] = self._on_ground(chord, demand, placed[nearest])
        return least

    def _on_ground(self, chord: Floats, demand: Ints, sites: Ints) -> Floats:
        """The costs of pairs from their distance in space. A short chord is bent; a long one is measured afresh."""
        if self.ground.geodesic:
            far = chord > _SHORT_M
            demand, sites = (index[far] for index in np.broadcast_arrays(demand, sites))
            chord = chord * (1 + (chord / _EARTH_M) ** 2 / 24)
            if len(demand):
                chord[far] = self.ground.metres(self.demand_xy[demand], self.site_xy[sites])
        return chord * self.cost_per_metre


def pairs_closer_than(site_xy: ArrayLike, spacing_m: float, *, crs: Any = None) -> Ints:
    """The pairs of sites that lie less than `spacing_m` apart in a straight line: `Problem.too_close`."""
    near = StraightLine(site_xy, site_xy, crs=crs).costs(spacing_m)
    keep = (near.demand < near.site) & (near.cost < spacing_m * (1 - 1e-9))
    return np.column_stack([near.demand[keep], near.site[keep]])
