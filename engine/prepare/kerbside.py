"""Candidates at the kerb, where a truck can get to and stop. Coordinates are metres on a plane."""

from typing import Any

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask
from ..travel.graph import SAME_PLACE_M, Graph
from ..travel.kerbs import blind_stretches, drivable
from ..travel.street_map import StreetMap
from ..travel.turns import turning_places
from .candidates import spaced, tried_along

CLEAR_M, KERB_M = 12.0, 3.5  # from a junction's middle, and from the street's


def kerbside(
    homes: Floats, lines: Any, streets: StreetMap, spacing_m: float, radius_m: Floats
) -> tuple[Floats, Ints, Floats]:
    """On the `lines`, which are some of the truck's `streets`, and on the side of the nearest home.

    Returns the places, the line of each, and how far a truck must reverse from it: 0 but in a dead end.
    A dead end with a turning place is none.
    """
    public = ~streets.private
    graph, reached = streets.graph.only(public), drivable(streets, homes)[public]
    xy, line = tried_along(lines, homes, spacing_m, radius_m)
    clear = KDTree(graph.xy[graph.arms > 2]).query(xy)[0] >= CLEAR_M
    xy, line = xy[clear], line[clear]
    point, segment = graph.tree.query(shapely.points(xy), "dwithin", SAME_PLACE_M)
    point, segment = point[reached[segment]], segment[reached[segment]]
    point, first = np.unique(point, return_index=True)
    xy, line, segment = xy[point], line[point], segment[first]

    step = graph.xy[graph.head[segment]] - graph.xy[graph.tail[segment]]
    left = step[:, ::-1] * (-1, 1) / np.hypot(*step.T).clip(1e-9)[:, None]
    side = np.where(((homes[KDTree(homes).query(xy)[1]] - xy) * left).sum(axis=1) >= 0, 1, -1)
    at_kerb = xy + KERB_M * side[:, None] * left
    kept = spaced(at_kerb, spacing_m)
    return at_kerb[kept], line[kept], _reversing(graph, turning_places(streets, graph), segment[kept], xy[kept])


def _reversing(graph: Graph, has_room: Mask, segment: Ints, xy: Floats) -> Floats:
    """Back to the last junction, from a stretch that leads to no other."""
    turns, is_dead = (graph.arms > 2) | has_room, blind_stretches(graph, has_room)
    ends = np.array([graph.tail[segment], graph.head[segment]])
    if not turns.any():  # one street, whose ends are where the data ends
        return np.zeros(len(segment))
    from_turn = dijkstra(graph.neighbours, directed=False, indices=np.flatnonzero(turns), min_only=True)
    metres = (from_turn[ends] + np.linalg.norm(graph.xy[ends] - xy, axis=2)).min(axis=0)
    return np.where(is_dead[ends].any(axis=0) & np.isfinite(metres), metres, 0.0)
