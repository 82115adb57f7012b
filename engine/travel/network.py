"""Travel along streets: the leg to the street, the shortest path, and the leg to the site."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, groups, spans, starts_of
from ..messages import InputError, Note
from .base import Travel, minutes_per_metre
from .costs import Costs, check_pairs, inclusive
from .ground import Ground, points
from .health import health
from .snapping import snap
from .streets import Graph, Streets, build, cut, walls

MAX_SNAP_M = 500.0
_CELLS_AT_ONCE = 8_000_000


class Network(Travel):
    """Ground metres from demand to sites along `streets`, or minutes when `speed_kmh` is given.

    That speed holds on the legs, and on streets without their own. Points farther than `max_snap_m` from any
    street are not located.
    """

    def __init__(
        self,
        demand_xy: ArrayLike,
        site_xy: ArrayLike,
        streets: Streets,
        *,
        crs: Any = None,
        speed_kmh: float | None = None,
        max_snap_m: float = MAX_SNAP_M,
    ) -> None:
        if not max_snap_m >= 0:
            raise InputError("MAX_SNAP must be 0 metres or more.")
        self.demand_xy, self.site_xy = points(demand_xy), points(site_xy)
        self.ground = Ground.of(crs, self.demand_xy)
        graph, gaps = build(streets, self.ground, speed_kmh)
        fragments = graph.fragments()
        self.notes = health(graph, fragments)
        if streets.tolerance_m:
            self.notes.append(Note("TOLERANCE closed {n} {n:gap|gaps}.", n=gaps))
        if (barriers := walls(streets, self.ground)) is not None:
            graph, origin, hit = cut(graph, barriers)
            fragments = fragments[origin]
            self.notes.append(Note("Barriers block {n} street {n:segment|segments}.", n=hit, warning=not hit))

        xy = np.concatenate([self.demand_xy, self.site_xy])
        plane = self.ground.to_plane(xy)
        segment, spared = snap(graph, plane, max_snap_m, fragments, barriers)
        if spared:
            self.notes.append(
                Note("{n} {n:point joins|points join} a real street instead of a nearer loose fragment.", n=spared)
            )
        placed = segment >= 0
        along, foot = graph.foot(segment[placed], plane[placed])
        node, leg = np.full(len(xy), -1), np.full(len(xy), np.inf)
        self.corners = len(graph.xy)  # the nodes from here on are where points join
        self.graph, node[placed] = graph.split(segment[placed], along)
        if placed.any():
            leg[placed] = self.ground.metres(xy[placed], self.ground.from_plane(foot))
        leg *= 1.0 if speed_kmh is None else minutes_per_metre(speed_kmh)
        self.demand_located, self.site_located = np.split(placed, [len(self.demand_xy)])
        self.demand_node, self.site_node = np.split(node, [len(self.demand_xy)])
        self.demand_leg, self.site_leg = np.split(leg, [len(self.demand_xy)])

    def costs(self, radius: float | None = None) -> Costs:
        return self.costs_of(self.site_located, radius)

    def costs_of(self, wanted: Mask, radius: float | None) -> Costs:
        """The pairs of the `wanted` sites alone."""
        limit, located = inclusive(radius), np.flatnonzero(self.demand_located)
        if radius is None:
            check_pairs(len(located) * int(self.site_located.sum()))
        by_node = located[np.argsort(self.demand_node[located], kind="stable")]
        starts = starts_of(self.demand_node[by_node], len(self.graph.xy))
        found: list[tuple[Ints, Ints, Floats]] = [(located[:0], located[:0], np.zeros(0))]
        pairs = 0
        for sites, nodes, ways in self._neighbourhoods(np.flatnonzero(self.site_located & wanted), limit):
            entries, lengths = spans(starts, nodes)
            demand = by_node[entries]
            cost = dijkstra(ways, indices=np.searchsorted(nodes, self.site_node[sites]), limit=limit)
            cost = cost[:, np.arange(len(nodes)).repeat(lengths)] + self.demand_leg[demand] + self.site_leg[sites, None]
            row, column = np.nonzero(cost <= min(limit, 1e300))
            found.append((demand[column], sites[row], cost[row, column]))
            check_pairs(pairs := pairs + len(row))
        return Costs.from_pairs(len(self.demand_xy), len(self.site_xy), *map(np.concatenate, zip(*found)))

    def least(self, sites: Mask) -> Floats:
        return self.spread(self.graph, sites)[0][self.demand_node] + self.demand_leg

    def spread(self, graph: Graph, sites: Mask, limit: float = np.inf) -> tuple[Floats, Ints]:
        """For each node of this graph or a finer one: the cost to the nearest of `sites`, and that site or -1."""
        placed, n_nodes = np.flatnonzero(sites & self.site_located), len(graph.xy)
        if not len(placed):
            return np.full(n_nodes, np.inf), np.full(n_nodes, -1)
        doors = (self.site_leg[placed] + 1e-300, (np.arange(len(placed)), self.site_node[placed]))
        ways = sparse.vstack([graph.ways.T, sparse.csr_array(doors, shape=(len(placed), n_nodes))], format="csr")
        ways.resize(ways.shape[0], ways.shape[0])
        cost, _, source = dijkstra(
            _for_csgraph(ways),
            indices=n_nodes + np.arange(len(placed)),
            limit=limit,
            min_only=True,
            return_predecessors=True,
        )
        return cost[:n_nodes], np.where(source >= 0, placed[np.maximum(source - n_nodes, 0)], -1)[:n_nodes]

    def routes(self, demand: Ints, site: Ints, cost: Floats) -> Any:
        """The way of each demand point to its site, which is known to cost `cost`, as lines in the CRS."""
        routes = np.empty(len(demand), object)
        limit = inclusive(float(cost.max(initial=0))) + 1e-6
        for sites, nodes, ways in self._neighbourhoods(np.unique(site), limit):
            sources = np.searchsorted(nodes, self.site_node[sites])
            onward = dijkstra(ways, indices=sources, limit=limit, return_predecessors=True)[1]
            trips = np.flatnonzero(np.isin(site, sites))
            row = np.searchsorted(sites, site[trips])
            trip, at = np.arange(len(trips)), np.searchsorted(nodes, self.demand_node[demand[trips]])
            steps = [(trip, at)]
            while len(trip):
                at = onward[row[trip], at]
                trip, at = trip[at >= 0], at[at >= 0]
                turn = (nodes[at] < self.corners) | (at == sources[row[trip]])
                steps.append((trip[turn], at[turn]))
            trip, at = map(np.concatenate, zip(*steps))
            street = self.ground.from_plane(self.graph.xy[nodes[at]])
            xy = np.concatenate([self.demand_xy[demand[trips]], street, self.site_xy[site[trips]]])
            trip = np.concatenate([np.arange(len(trips)), trip, np.arange(len(trips))])
            order = np.argsort(trip, kind="stable")
            routes[trips] = shapely.linestrings(xy[order], indices=trip[order])
        return routes

    @cached_property
    def _homeward(self) -> sparse.csr_array:
        """The ways reversed, so that a search from a site finds the trips to it."""
        return self.graph.ways.T.tocsr()

    def _neighbourhoods(self, sites: Ints, limit: float) -> Iterator[tuple[Ints, Ints, Any]]:
        """Batches of nearby sites, each with the nodes within `limit` of them and the ways among those.

        A search then costs what the streets within reach cost, whatever the size of the network.
        """
        xy = self.graph.xy
        reach_m = min(limit / self.graph.pace.min() * 1.02 + 1, 1e9)
        tile = groups(*(xy[self.site_node[sites]] // (2 * reach_m)).T)[1]
        tree = KDTree(xy, balanced_tree=False)
        local = np.full(len(xy), -1)
        for members in np.split(sites[np.argsort(tile, kind="stable")], np.bincount(tile).cumsum())[:-1]:
            low, high = xy[self.site_node[members]].min(axis=0), xy[self.site_node[members]].max(axis=0)
            nodes = np.sort(tree.query_ball_point((low + high) / 2, np.hypot(*(high - low)) / 2 + reach_m))
            local[nodes] = np.arange(len(nodes))
            entries, lengths = spans(self._homeward.indptr, nodes)
            start, end = local[nodes].repeat(lengths), local[self._homeward.indices[entries]]
            local[nodes] = -1
            inside = end >= 0
            ways = (self._homeward.data[entries[inside]], end[inside], starts_of(start[inside], len(nodes)))
            ways = _for_csgraph(sparse.csr_array(ways, shape=(len(nodes),) * 2))
            batch = max(1, _CELLS_AT_ONCE // len(nodes))
            for first in range(0, len(members), batch):
                yield members[first : first + batch], nodes, ways


def _for_csgraph(ways: sparse.csr_array) -> Any:
    """Older SciPy takes 32-bit indices only."""
    return sparse.csr_array((ways.data, ways.indices.astype(np.int32), ways.indptr.astype(np.int32)), ways.shape)
