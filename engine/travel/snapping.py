"""Where points join the streets."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Ints, Mask, finite_rows
from .streets import SAME_PLACE_M, Graph

REAL_STREET_M = 150.0  # a real street this much farther off than a loose fragment still wins


def snap(graph: Graph, xy: Floats, max_snap_m: float, fragments: Mask, walls: Any) -> tuple[Ints, int]:
    """Each point's nearest usable segment or -1, and how many points passed over a loose fragment.

    `fragments` marks the nodes of tiny loose pieces. The way to the street may not cross `walls`.
    """
    segment, distance = _nearest(graph, np.arange(len(graph.tail)), xy, max_snap_m, walls)
    loose = np.flatnonzero((segment >= 0) & fragments[graph.tail[segment]])
    real = np.flatnonzero(~fragments[graph.tail])
    if not len(loose) or not len(real):
        return segment, 0
    other, farther = _nearest(graph, real, xy[loose], max_snap_m, walls)
    better = farther <= distance[loose] + REAL_STREET_M
    segment[loose[better]] = other[better]
    return segment, int(better.sum())


def _nearest(graph: Graph, among: Ints, xy: Floats, max_snap_m: float, walls: Any) -> tuple[Ints, Floats]:
    segment, distance = np.full(len(xy), -1), np.full(len(xy), np.inf)
    placed = np.flatnonzero(finite_rows(xy))
    tree = shapely.STRtree(graph.segments[among], node_capacity=4)
    (point, found), metres = tree.query_nearest(shapely.points(xy[placed]), all_matches=False, return_distance=True)
    near = metres <= max_snap_m * (1 + 1e-9)
    point = placed[point[near]]
    segment[point], distance[point] = among[found[near]], metres[near]
    if walls is None:
        return segment, distance

    for walled_in in point[_blocked(graph, segment[point], xy[point], walls)]:
        reach, segment[walled_in], distance[walled_in] = distance[walled_in], -1, np.inf
        spot = shapely.Point(xy[walled_in])
        while segment[walled_in] < 0 and reach < min(max_snap_m, 1e5) and not walls.contains(spot):
            reach = min(2 * reach + 50, max_snap_m)
            around = among[tree.query(spot, predicate="dwithin", distance=reach)]
            around = around[~_blocked(graph, around, np.tile(xy[walled_in], (len(around), 1)), walls)]
            if len(around):
                metres = shapely.distance(spot, graph.segments[around])
                segment[walled_in], distance[walled_in] = around[metres.argmin()], metres.min()
    return segment, distance


def _blocked(graph: Graph, segment: Ints, xy: Floats, walls: Any) -> Mask:
    """The legs stop just short of the street, which may itself end at a barrier."""
    leg = graph.foot(segment, xy)[1] - xy
    leg *= np.maximum(1 - SAME_PLACE_M / np.maximum(np.hypot(*leg.T), 1e-12), 1e-9)[:, None]
    return np.asarray(shapely.intersects(walls, shapely.linestrings(np.stack([xy, xy + leg], axis=1))))
