"""Candidates at the kerb, where a truck can get to and stop. Coordinates are metres on a plane."""

from typing import Any

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, mask_of
from ..travel.graph import SAME_PLACE_M, Graph, square
from ..travel.street_map import StreetMap
from .candidates import spaced, tried_along

CLEAR_M, KERB_M = 12.0, 3.5  # from a junction's middle, and from the street's
_TOWN_SHARE = 0.25  # of the longest piece in which a truck gets there and back: a smaller one is cut off, not a town
_TURNING_M = 1.0


def kerbside(
    homes: Floats, lines: Any, streets: StreetMap, turning: Floats, spacing_m: float, radius_m: Floats
) -> tuple[Floats, Ints, Floats]:
    """On the `lines`, which are some of the truck's `streets`, and on the side of the nearest home.

    Returns the places, the line of each, and how far a truck must reverse from it: 0 but in a dead end.
    A dead end with one of the `turning` places is none.
    """
    graph = streets.graph.only(~streets.ends_only) if not streets.ends_only.all() else streets.graph
    piece, length = graph.pieces("strong")
    reached = (piece[graph.tail] == piece[graph.head]) & (length[piece[graph.tail]] >= _TOWN_SHARE * length.max())
    xy, line = tried_along(lines, homes, spacing_m, radius_m)
    arms = np.bincount(np.concatenate([graph.tail, graph.head]), minlength=len(graph.xy))
    clear = KDTree(graph.xy[arms > 2]).query(xy)[0] >= CLEAR_M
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
    return at_kerb[kept], line[kept], _reversing(graph, arms, turning, segment[kept], xy[kept])


def _reversing(graph: Graph, arms: Ints, turning: Floats, segment: Ints, xy: Floats) -> Floats:
    """Back to the last junction, from a stretch that leads to no other."""
    turns: Mask = (arms > 2) | (KDTree(turning).query(graph.xy)[0] <= _TURNING_M)
    plain = ~turns[graph.tail] & ~turns[graph.head]
    links = square(np.ones(plain.sum()), graph.tail[plain], graph.head[plain], len(arms))
    count, stretch = connected_components(links, directed=False)
    is_dead = mask_of(stretch[(arms == 1) & ~turns], count)[stretch]
    ends = np.array([graph.tail[segment], graph.head[segment]])
    if not turns.any():  # one street, whose ends are where the data ends
        return np.zeros(len(segment))
    from_turn = dijkstra(graph.neighbours, directed=False, indices=np.flatnonzero(turns), min_only=True)
    metres = (from_turn[ends] + np.linalg.norm(graph.xy[ends] - xy, axis=2)).min(axis=0)
    return np.where(is_dead[ends].any(axis=0) & np.isfinite(metres), metres, 0.0)
