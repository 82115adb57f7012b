"""Where points join the streets, which is not everywhere that one may travel; and which of them share a doorstep."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, finite_rows, mask_of
from ..messages import Note
from .graph import SAME_PLACE_M, Graph
from .street_map import StreetMap

REAL_STREET_M = 150.0  # a real street this much farther off than a fragment or a trap still wins
_ONE_PLOT_M = 5.0  # points this close are neighbours even if they join different streets
_BEND_M = 1.0  # on a bend, two points join the street a little farther apart than they lie


def snap(streets: StreetMap, xy: Floats, max_snap_m: float) -> tuple[Ints, list[Note]]:
    """Each point's segment or -1, and why some have none. The way to the street may cross no barrier."""
    graph = streets.graph
    joinable, loose, trap = (kind[graph.origin] for kind in (streets.joinable, streets.loose, streets.trap))
    sound, finder = joinable & ~loose & ~trap, Finder(graph, max_snap_m, streets.walls)
    segment, distance = finder.nearest(np.ones(len(sound), bool), xy)

    def on(kind: Mask) -> Ints:
        return np.flatnonzero((segment >= 0) & kind[segment])

    def move(points: Ints, among: Mask, slack_m: float, divides: Any = None) -> None:
        other, farther = finder.nearest(among, xy[points], divides, distance[points] + slack_m)
        better = other >= 0
        segment[points[better]], distance[points[better]] = other[better], farther[better]

    def divided() -> Ints:
        points = on(joinable) if len(streets.divides) else np.zeros(0, int)
        return points[finder.blocked(segment[points], xy[points], streets.divides)]

    move(on(~joinable), joinable, np.inf)
    move(on(loose | trap), sound, REAL_STREET_M)
    move(divided(), sound, REAL_STREET_M, streets.divides)
    move(divided(), joinable, np.inf, streets.divides)
    doorless, cut_off = on(~joinable), divided()
    segment[doorless] = segment[cut_off] = -1
    ends_only = streets.ends_only[graph.origin]
    move(on(ends_only), sound & ~ends_only, SAME_PLACE_M)  # at the gate of a private road is not on it
    notes = [
        Note("{n} {n:point has|points have} only a tunnel, bridge or motorway within MAX_SNAP.", n=len(doorless)),
        Note("A motorway, railway or river cuts {n} {n:point|points} off from all streets nearby.", n=len(cut_off)),
    ]
    return segment, [note for note in notes if note.values["n"]]


class Finder:
    """Finds the nearest segment to which the straight way crosses no wall."""

    def __init__(self, graph: Graph, max_snap_m: float, walls: Any) -> None:
        self._graph, self._max_snap_m, self._walls = graph, min(max_snap_m * (1 + 1e-9), 1e9), walls
        self._trees: dict[bytes, Any] = {}

    def nearest(
        self, among: Mask, xy: Floats, divides: Any = None, limit_m: Floats | float = np.inf
    ) -> tuple[Ints, Floats]:
        """Each point's segment and the metres to it; or -1, where none is within its limit."""
        graph, segment, distance = self._graph, np.full(len(xy), -1), np.full(len(xy), np.inf)
        placed, rows = np.flatnonzero(finite_rows(xy)), np.flatnonzero(among)
        if not len(placed) or not len(rows):
            return segment, distance
        limit = np.minimum(np.broadcast_to(limit_m, len(xy)), self._max_snap_m)
        if (key := among.tobytes()) not in self._trees:
            self._trees[key] = shapely.STRtree(graph.segments[rows], node_capacity=4)
        tree = self._trees[key]
        (point, found), metres = tree.query_nearest(shapely.points(xy[placed]), all_matches=False, return_distance=True)
        near = metres <= limit[placed[point]]
        point = placed[point[near]]
        segment[point], distance[point] = rows[found[near]], metres[near]
        for cut_off in point[self.blocked(segment[point], xy[point], divides)]:
            reach, segment[cut_off], distance[cut_off] = distance[cut_off], -1, np.inf
            spot = shapely.Point(xy[cut_off])
            walled_in = self._walls is not None and self._walls.contains(spot)
            while segment[cut_off] < 0 and reach < min(limit[cut_off], 1e5) and not walled_in:
                reach = min(2 * reach + 50, limit[cut_off])
                around = rows[tree.query(spot, predicate="dwithin", distance=reach)]
                around = around[~self.blocked(around, np.tile(xy[cut_off], (len(around), 1)), divides)]
                if len(around):
                    metres = shapely.distance(spot, graph.segments[around])
                    segment[cut_off], distance[cut_off] = around[metres.argmin()], metres.min()
        return segment, distance

    def blocked(self, segment: Ints, xy: Floats, divides: Any) -> Mask:
        """The legs stop just short of the street, which may itself end at a barrier."""
        if self._walls is None and divides is None:
            return np.zeros(len(xy), bool)
        leg = self._graph.foot(segment, xy)[1] - xy
        leg *= np.maximum(1 - SAME_PLACE_M / np.maximum(np.hypot(*leg.T), 1e-12), 1e-9)[:, None]
        return _obstructed(xy, xy + leg, self._walls, divides)


def _obstructed(start: Floats, end: Floats, walls: Any, divides: Any) -> Mask:
    """The straight ways that meet `walls`, or cross a line of the tree `divides`. Either may be None."""
    ways = shapely.linestrings(np.stack([start, end], axis=1))
    crossing = mask_of(np.zeros(0, int) if divides is None else divides.query(ways, "crosses")[0], len(ways))
    return np.asarray(crossing | shapely.intersects(walls, ways))


def doorsteps(xy: Floats, foot: Floats, n_homes: int, walls: Any, divides: Any) -> tuple[Ints, Ints]:
    """The pairs that are nearer to each other than either is to the street, and join the same stretch of it.

    Those that join different streets may have a fence or a river between them that no layer shows.
    `xy` has the homes and then the sites, and `foot` is where each joins the street: NaN if it does not.
    """
    leg_m, joined = np.hypot(*(xy - foot).T), np.flatnonzero(finite_rows(foot))
    homes, sites = joined[joined < n_homes], joined[joined >= n_homes]
    around = KDTree(xy[homes], balanced_tree=False).query_ball_point(xy[sites], leg_m[sites])
    home, site = homes[np.fromiter(chain.from_iterable(around), int)], sites.repeat([len(near) for near in around])
    apart = np.hypot(*(xy[home] - xy[site]).T)
    together = (np.hypot(*(foot[home] - foot[site]).T) <= apart + _BEND_M) | (apart <= _ONE_PLOT_M)
    near = together & (apart <= leg_m[home]) & (leg_m[home] > SAME_PLACE_M)
    home, site = home[near], site[near]
    free = ~_obstructed(xy[home], xy[site], walls, divides)
    return home[free], site[free] - n_homes
