"""Travel along streets: the leg to the street, the shortest path, and the leg to the site."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, Mask, firsts, grouped, mask_of, spans
from ..messages import InputError
from .base import Travel, minutes_per_metre
from .costs import Costs, check_pairs, inclusive
from .graph import Graph, gated, square
from .ground import Ground, points
from .paths import Paths
from .snapping import doorsteps, snap
from .street_map import StreetMap
from .streets import Streets
from .turns import turning_places, turns_of

MAX_SNAP_M = 500.0
_WORTH_BRIDGING = 50  # searches of the whole network: making it smaller takes as long as about so many


class Network(Travel):
    """Ground metres from demand to sites along `streets`, or minutes when `speed_kmh` is given.

    That speed holds on the legs, and on streets without their own. Points farther than `max_snap_m` from any
    street are not located. Two points at one doorstep are a straight line apart: those pairs are `direct`.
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
        street_map = StreetMap.of(streets, self.ground, speed_kmh)
        self.notes = street_map.notes
        self._join(street_map, max_snap_m, 1.0 if speed_kmh is None else float(minutes_per_metre(speed_kmh)))

    def _join(self, street_map: StreetMap, max_snap_m: float, pace: float) -> None:
        """Give each point its node and its leg, and find the pairs at one doorstep."""
        graph, xy, n_demand = street_map.graph, np.concatenate([self.demand_xy, self.site_xy]), len(self.demand_xy)
        plane = self.ground.to_plane(xy)
        segment, passed_over = snap(street_map, plane, max_snap_m)
        self.notes += passed_over
        placed = segment >= 0
        node, leg, foot = np.full(len(xy), -1), np.full(len(xy), np.inf), np.full(xy.shape, np.nan)
        along, foot[placed] = graph.foot(segment[placed], plane[placed])
        self.graph, node[placed] = graph.split(segment[placed], along)
        street_node: Ints = np.arange(len(self.graph.xy))
        origin, is_home = graph.origin[segment], np.arange(len(xy)) < n_demand
        if street_map.bans or street_map.turn_times:
            turns = turns_of(street_map, self.graph, turning_places(street_map, self.graph))
            turns, start, end = turns.with_ends(self.graph, node[placed], origin[placed])
            self.graph, street_node, node[placed] = turns.graph, turns.node, np.where(is_home[placed], start, end)
        self.corner = street_node < len(graph.xy)  # the other nodes are where points join
        if (ends_only := street_map.ends_only[self.graph.origin]).any():
            self.graph, leaving, arriving = gated(self.graph, ends_only)
            corners = np.flatnonzero(self.corner)
            self.corner = mask_of(np.concatenate([corners, leaving[corners], arriving[corners]]), len(self.graph.xy))
            inside = np.flatnonzero(placed & street_map.ends_only[origin])
            node[inside] = np.where(is_home[inside], leaving[node[inside]], arriving[node[inside]])
        leg[placed] = self.ground.metres(xy[placed], self.ground.from_plane(foot[placed])) * pace
        self.demand_located, self.site_located = np.split(placed, [n_demand])
        self.demand_node, self.site_node = np.split(node, [n_demand])
        self.demand_leg, self.site_leg = np.split(leg, [n_demand])
        home, site = doorsteps(plane, foot, n_demand, street_map.walls, street_map.divides)
        metres = self.ground.metres(self.demand_xy[home], self.site_xy[site])
        self.direct = Costs.from_pairs(n_demand, len(self.site_xy), home, site, metres * pace)

    def costs(self, radius: float | None = None) -> Costs:
        return self.costs_of(self.site_located, radius)

    def costs_of(self, wanted: Mask, radius: float | None, *others: Costs) -> Costs:
        """The pairs of the `wanted` sites, together with `others` that are known already."""
        limit, pairs = inclusive(radius), 0
        if radius is None:
            check_pairs(int(self.demand_located.sum()) * int(self.site_located.sum()))
        found = [(part.demand, part.site, part.cost) for part in (self.direct.of_sites(wanted).within(radius), *others)]
        for sites, demand, cost in self._tables(wanted, limit):
            row, column = np.nonzero(cost <= min(limit, 1e300))
            found.append((demand[column], sites[row], cost[row, column]))
            check_pairs(pairs := pairs + len(row))
        return Costs.from_pairs(len(self.demand_xy), len(self.site_xy), *map(np.concatenate, zip(*found)))

    def _tables(self, wanted: Mask, limit: float) -> Iterator[tuple[Ints, Ints, Floats]]:
        """Some of the `wanted` sites at a time, the demand around them, and a row of street costs for each site."""
        located, sources = np.flatnonzero(self.demand_located), np.flatnonzero(self.site_located & wanted)
        by_node, starts = grouped(self.demand_node[located], len(self.graph.xy))
        goals, paths = self.site_node[sources], Paths(self.graph)
        far = limit == np.inf and len(sources) >= _WORTH_BRIDGING
        for batch, nodes, ways in (
            paths.everywhere(self.demand_node[located], goals) if far else paths.near(goals, limit)
        ):
            sites, (entries, lengths) = sources[batch], spans(starts, nodes)
            demand = located[by_node[entries]]
            cost = dijkstra(ways, indices=np.searchsorted(nodes, self.site_node[sites]), limit=limit)
            cost = cost[:, np.arange(len(nodes)).repeat(lengths)] + self.demand_leg[demand] + self.site_leg[sites, None]
            yield sites, demand, cost

    def least(self, sites: Mask) -> Floats:
        by_street = self.spread(self.graph, sites)[0][self.demand_node] + self.demand_leg
        return np.minimum(by_street, self.direct.least(sites))

    def nearest(self, sites: Mask) -> Ints:
        cost, site = (by_node[self.demand_node] for by_node in self.spread(self.graph, sites))
        is_direct = self.direct.least(sites) <= cost + self.demand_leg
        return np.where(is_direct, self.direct.nearest_site(sites), site).astype(np.int64)

    def spread(self, graph: Graph, sites: Mask, limit: float = np.inf) -> tuple[Floats, Ints]:
        """For each node of this graph or a finer one: the cost to the nearest of `sites`, and that site or -1."""
        placed, n_nodes = np.flatnonzero(sites & self.site_located), len(graph.xy)
        if not len(placed):
            return np.full(n_nodes, np.inf), np.full(n_nodes, -1)
        ways, doors = graph.ways.tocoo(), n_nodes + np.arange(len(placed))
        start, end = np.append(ways.col, doors), np.append(ways.row, self.site_node[placed])
        homeward = square(np.append(ways.data, self.site_leg[placed] + 1e-300), start, end, n_nodes + len(doors))
        cost, _, source = dijkstra(homeward, indices=doors, limit=limit, min_only=True, return_predecessors=True)
        return cost[:n_nodes], np.where(source >= 0, placed[np.maximum(source - n_nodes, 0)], -1)[:n_nodes]

    def routes(self, demand: Ints, site: Ints, cost: Floats) -> Any:
        """The way of each demand point to its site, which is known to cost `cost`, as lines in the CRS."""
        routes, n_sites = np.empty(len(demand), object), len(self.site_xy)
        direct = np.isin(demand * n_sites + site, self.direct.demand.astype(np.int64) * n_sites + self.direct.site)
        routes[direct] = shapely.linestrings(np.stack([self.demand_xy[demand], self.site_xy[site]], axis=1)[direct])
        trips = np.flatnonzero(~direct)
        trip, node = Paths(self.graph).nodes_along(
            self.demand_node[demand[trips]], self.site_node[site[trips]], cost[trips]
        )
        shown = self.corner[node] | firsts(trip) | np.roll(firsts(trip), -1)
        street = self.ground.from_plane(self.graph.xy[node[shown]])
        xy = np.concatenate([self.demand_xy[demand[trips]], street, self.site_xy[site[trips]]])
        trip = np.concatenate([np.arange(len(trips)), trip[shown], np.arange(len(trips))])
        order = np.argsort(trip, kind="stable")
        if len(trips):
            routes[trips] = shapely.linestrings(xy[order], indices=trip[order])
        return routes
