"""Where a truck can get to: the one definition, for candidates, sites, tours and routes.

A truck can get to a place if it can come to a street nearby and leave again, by all its rules.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, Mask, mask_of, totals
from .graph import SAME_PLACE_M, Graph, is_tiny
from .snapping import Finder
from .street_map import StreetMap
from .streets import on_plane
from .turns import turning_places, turns_of

_TOWN_SHARE = 0.25  # of the longest network: a smaller one is cut off from the town, unless most places lie in it
_PUBLIC_FIRST_M = 15.0  # a public street this much farther off than a driveway still wins


def drivable(streets: StreetMap, xy: Floats) -> Mask:
    """The segments to which a truck can come, and from which it can go, in the town of the places `xy`."""
    graph = streets.graph
    plain = turns_of(streets, graph, turning_places(streets, graph))
    turns, leaving, arriving = plain.gated(streets.private)
    states = np.arange(len(plain.arc))
    piece, length = turns.graph.pieces("strong")
    is_public = ~streets.private[graph.origin[plain.arc // 2]]
    length = length * mask_of(piece[states[is_public]], len(length))
    if not length.any():
        return np.zeros(len(graph.tail), bool)
    is_town = length >= _TOWN_SHARE * length.max()
    if (sizeable := ~is_tiny(length)).sum() > is_town.sum():
        pieces = piece[: 2 * len(graph.tail)].reshape(-1, 2)
        nearest = Finder(graph, np.inf, None).nearest(np.asarray(sizeable[pieces].any(axis=1)), xy)[0]
        places = totals(pieces[nearest[nearest >= 0]].ravel(), np.ones(2 * (nearest >= 0).sum()), len(length))
        is_town[(places * sizeable).argmax()] |= places.any()
    seeds = np.unique(piece, return_index=True)[1][is_town]
    comes, goes = reached(turns.graph, seeds)
    served = np.where(is_public, comes[states] & goes[states], comes[arriving[states]] & goes[leaving[states]])
    return mask_of(plain.arc[served] // 2, len(graph.tail))


def reached(graph: Graph, nodes: Ints, ends: Ints | None = None) -> tuple[Mask, Mask]:
    """The nodes to which there is a way from `nodes`, and those from which there is one to the same, or to `ends`."""
    searches = (graph.ways, nodes), (graph.ways.T.tocsr(), nodes if ends is None else ends)
    comes, goes = (
        np.isfinite(dijkstra(ways, indices=seeds, unweighted=True, min_only=True)) for ways, seeds in searches
    )
    return comes, goes


def nearest_kerbs(
    streets: StreetMap, among: Mask, xy: Floats, outlines: Any, reach_m: Floats, limit_m: float
) -> tuple[Ints, Floats, Floats]:
    """For each place, the segment at which a truck stops or -1, the metres to it, and the point that those are from.

    It stops within `reach_m`, but the metres are known up to `limit_m`. They are from the place itself, or from the
    point of its outline that is nearest to a street. No truck stops on a bridge, in a tunnel or on a motorway, and the
    way to it crosses no motorway, railway, river or wall. `xy` is on the ground's plane, and `outlines` are in the CRS.
    """
    graph, xy, outlines = streets.graph, xy.copy(), on_plane(outlines, streets.ground)
    among = among & streets.joinable[graph.origin]
    if len(shaped := np.flatnonzero(~shapely.is_missing(outlines) & ~shapely.is_empty(outlines))) and among.any():
        segments = graph.segments[among]
        links = shapely.shortest_line(outlines[shaped], segments[shapely.STRtree(segments).nearest(outlines[shaped])])
        xy[shaped] = shapely.get_coordinates(shapely.get_point(links, 0))
    finder, reach_m = Finder(graph, np.inf, streets.walls), reach_m + SAME_PLACE_M
    segment, metres = finder.nearest(among, xy, streets.divides, np.maximum(reach_m, limit_m))
    segment[metres > reach_m] = -1
    private = streets.private[graph.origin]
    points = np.flatnonzero((segment >= 0) & private[segment])
    within_m = np.minimum(metres[points] + _PUBLIC_FIRST_M, reach_m[points])
    public, farther = finder.nearest(among & ~private, xy[points], streets.divides, within_m)
    segment[points[public >= 0]], metres[points[public >= 0]] = public[public >= 0], farther[public >= 0]
    return segment, metres, xy


def blind_stretches(graph: Graph, has_room: Mask) -> Mask:
    """The nodes between the last junction or turning place and a dead end."""
    turns = (graph.arms > 2) | has_room
    stretch, length = graph.only(~turns[graph.tail] & ~turns[graph.head]).pieces()
    return mask_of(stretch[(graph.arms == 1) & ~turns], len(length))[stretch]
