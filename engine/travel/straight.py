"""Travel as the crow flies."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, finite_rows
from .base import Travel, minutes_per_metre
from .costs import MAX_PAIRS, Costs, check_pairs, inclusive
from .ground import Ground, points
from .lazy_costs import LazyCosts, measured

_BLOCK_POINTS = 40_000
_FEW_PAIRS = 3_000_000  # are all measured sooner than SciPy's k-d tree loads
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
        if radius is None or len(demand) * len(sites) <= _FEW_PAIRS:
            check_pairs(len(demand) * len(sites))
            costs = measured(self._table, self._limits(inclusive(radius)), self.site_located)
            return costs if radius is None else costs.but()
        from scipy.spatial import KDTree

        radius_m = inclusive(radius) / self.cost_per_metre + 1e-6
        places = KDTree(self._sites[sites])
        if len(demand) * len(sites) > MAX_PAIRS:
            sample = self._demand[demand[:: 1 + len(demand) // 10_000]]
            check_pairs(int(places.query_ball_point(sample, radius_m, return_length=True).mean() * len(demand)))

        def pairs_of(block: Ints) -> Costs:
            homes = KDTree(self._demand[block], balanced_tree=False)
            found = homes.sparse_distance_matrix(places, radius_m, output_type="ndarray")
            cost = self._on_ground(found["v"], block[found["i"]], sites[found["j"]])
            near = Costs.from_pairs(len(block), len(self.site_xy), found["i"], sites[found["j"]], cost).within(radius)
            return near.but(demand=block[near.demand].astype(np.int32))

        with ThreadPoolExecutor(2) as pool:  # in blocks, which keeps the sorting in the cache and both cores at work
            blocks = list(pool.map(pairs_of, np.array_split(demand, 1 + len(demand) // _BLOCK_POINTS)))
        columns = (np.concatenate([getattr(block, name) for block in blocks]) for name in ("demand", "site", "cost"))
        return Costs(len(self.demand_xy), len(self.site_xy), *columns)

    def matrix(self) -> Floats:
        """The cost from each demand point to each site, with infinity where one has no position."""
        costs, sites = np.empty((len(self.demand_xy), len(self.site_xy))), np.arange(len(self.site_xy))
        for demand in np.array_split(np.arange(len(costs)), 1 + costs.size // _FEW_PAIRS):
            costs[demand] = self._table(demand, sites)
        return np.nan_to_num(costs, copy=False, nan=np.inf, posinf=np.inf)

    def least(self, sites: Mask) -> Floats:
        demand, placed = np.flatnonzero(self.demand_located), np.flatnonzero(sites & self.site_located)
        if len(demand) * len(placed) <= _FEW_PAIRS:
            return LazyCosts(self._table, self._limits(np.inf), self.site_located).least(sites)
        least = np.full(len(self.demand_xy), np.inf)
        chord, nearest = self._nearest(placed)
        least[demand] = self._on_ground(chord, demand, nearest)
        return least

    def nearest(self, sites: Mask) -> Ints:
        nearest, placed = np.full(len(self.demand_xy), -1), np.flatnonzero(sites & self.site_located)
        if len(placed):
            nearest[self.demand_located] = self._nearest(placed)[1]
        return nearest

    def _nearest(self, sites: Ints) -> tuple[Floats, Ints]:
        """For each located demand point, the distance in space to the nearest of `sites`, and that site."""
        from scipy.spatial import KDTree

        chord, nearest = KDTree(self._sites[sites]).query(self._demand[self.demand_located], workers=2)
        return chord, sites[nearest]

    def _limits(self, limit: float) -> Floats:
        return np.where(self.demand_located, limit, -np.inf)

    def _table(self, demand: Ints, sites: Ints) -> Floats:
        squares = np.zeros((len(demand), len(sites)))
        for axis, theirs in zip(self._demand[demand].T, np.ascontiguousarray(self._sites[sites].T)):
            apart = axis[:, None] - theirs
            squares += np.square(apart, out=apart)
        return self._on_ground(np.sqrt(squares, out=squares), demand[:, None], sites)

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
