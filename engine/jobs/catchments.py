"""The area that each open site serves. Areas do not overlap, and each holds its own demand."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree, Voronoi

from ..arrays import Floats, Ints, groups, places_within
from ..plan import Plan
from ..travel.costs import inclusive
from ..travel.network import Network
from ..travel.straight import StraightLine

_STEP_M = 20.0  # streets are followed to this length
_SIDE_M = 35.0  # and an area reaches this far to either side of them
_BLOCK_M2 = 40_000.0  # a smaller hole is the inside of a block


def catchments(plan: Plan, travel: StraightLine | Network, measured: bool = True) -> Any:
    """A multipolygon in the CRS for each site; None for one that serves no ground.

    Without `measured`, the plan's costs came from elsewhere, and `travel` only tells where things are.
    """
    ground = travel.ground
    homes, sites = ground.to_plane(travel.demand_xy), ground.to_plane(travel.site_xy)
    placed = np.flatnonzero(travel.demand_located)
    open_sites = np.flatnonzero(plan.is_open & travel.site_located)
    by_nearest = measured and plan.problem.capacity is None and plan.problem.demand_radius is None
    seeds = [(homes[placed], plan.site_of[placed]), (sites[open_sites], open_sites)]
    areas = np.full(len(sites), None)
    if not len(open_sites):
        return areas

    if isinstance(travel, Network):
        xy, site_of, ways = _streets_in_reach(plan, travel, homes, sites)
        seeds.append((xy, site_of) if by_nearest else (xy[site_of < 0], site_of[site_of < 0]))
        tree = shapely.STRtree(ways)
        for site, territory in _territories(seeds).items():
            near = ways[tree.query(territory, predicate="dwithin", distance=_SIDE_M)]
            areas[site] = _polygons(territory & _around(near))
    else:
        reach = np.full(len(sites), plan.problem.reach.min())
        np.maximum.at(reach, plan.site_of[plan.served], plan.problem.reach[plan.served])
        town = shapely.multipoints(np.concatenate([homes[placed], sites[open_sites]])).convex_hull.buffer(_SIDE_M)
        for site, territory in _territories(seeds[1:] if by_nearest else seeds).items():
            if measured and (radius := reach[site]) < np.inf:
                outline = shapely.Point(sites[site]).buffer(radius / travel.cost_per_metre * 1.0004, quad_segs=32)
            else:
                points = np.vstack([homes[placed[plan.site_of[placed] == site]], sites[site]])
                outline = town if by_nearest else shapely.multipoints(points).convex_hull.buffer(_SIDE_M)
            areas[site] = _polygons(territory & outline)
    return shapely.transform(areas, ground.from_plane)


def _streets_in_reach(plan: Plan, network: Network, homes: Floats, sites: Floats) -> tuple[Floats, Ints, Any]:
    """Points along the streets with their nearest open site or -1, and the lines that the served travel on."""
    widest = float(plan.problem.reach.max())
    limit = inclusive(widest if widest < np.inf else plan.max_cost)
    graph = network.graph
    reached = network.spread(graph, plan.is_open, limit)[1] >= 0
    graph = graph.only(reached[graph.tail] | reached[graph.head])
    steps = (graph.metres // _STEP_M).astype(int)
    segment = np.arange(len(steps)).repeat(steps)
    graph, _ = graph.split(segment, (places_within(steps) + 1) / (steps[segment] + 1))
    site_of = network.spread(graph, plan.is_open, limit)[1]

    served, open_sites = plan.served, plan.is_open & network.site_located
    doors = np.concatenate([homes[served], sites[open_sites]])
    feet = graph.xy[np.concatenate([network.demand_node[served], network.site_node[open_sites]])]
    legs = shapely.linestrings(np.stack([doors, feet + 1e-6], axis=1)[np.hypot(*(doors - feet).T) > _SIDE_M * 0.7])
    streets = graph.only((site_of[graph.tail] >= 0) & (site_of[graph.head] >= 0)).segments
    merged = shapely.simplify(shapely.get_parts(shapely.line_merge(shapely.multilinestrings(streets))), 2)
    rim = np.zeros(len(graph.xy), bool)
    rim[graph.tail] = rim[graph.head] = True
    return graph.xy[rim], site_of[rim], np.concatenate([merged, legs, shapely.points(feet[served.sum() :])])


def _around(ways: Any) -> Any:
    """The ground beside these lines, and the blocks between them."""
    strips = shapely.get_parts(shapely.union_all(shapely.buffer(ways, _SIDE_M, quad_segs=3)))
    filled = [
        shapely.Polygon(strip.exterior, [hole for hole in strip.interiors if shapely.Polygon(hole).area > _BLOCK_M2])
        for strip in strips
    ]
    return shapely.union_all(filled)


def _territories(seeds: list[tuple[Floats, Ints]]) -> dict[int, Any]:
    """For each site, the ground that is nearer to one of its seeds than to any other seed."""
    xy, site_of = map(np.concatenate, zip(*seeds))
    distinct = np.sort(groups(*np.round(xy, 2).T)[0])
    centre = xy.mean(axis=0)
    xy, site_of = xy[distinct] - centre, site_of[distinct]
    frame = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * (4 * np.abs(xy).max() + 50_000)
    xy, site_of = np.concatenate([xy, frame]), np.concatenate([site_of, np.full(len(frame), -1)])
    cells = Voronoi(xy)
    border = np.flatnonzero(site_of[cells.ridge_points[:, 0]] != site_of[cells.ridge_points[:, 1]])
    corners = np.array([cells.ridge_vertices[ridge] for ridge in border], int).reshape(-1, 2)
    faces = shapely.get_parts(shapely.polygonize(shapely.linestrings(cells.vertices[corners])))
    owner = site_of[KDTree(xy).query(shapely.get_coordinates(shapely.point_on_surface(faces)))[1]]
    faces = shapely.make_valid(shapely.transform(faces, lambda local: local + centre))
    return {int(site): shapely.union_all(faces[owner == site]) for site in np.unique(owner[owner >= 0])}


def _polygons(area: Any) -> Any:
    parts = shapely.get_parts(shapely.get_parts(area))
    parts = parts[shapely.area(parts) > 0]
    return shapely.multipolygons(parts) if len(parts) else None
