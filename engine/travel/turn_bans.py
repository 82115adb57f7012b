"""Lines that are drawn along turns, matched to the streets.

A line's two ends mark the street that it comes from and the one that it goes into. It passes those of its other
vertices that lie on a node, and takes the shortest way in between. So a sketch of two points will do.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, finite_rows
from ..messages import InputError
from .drawing import Drawing
from .graph import Graph
from .ground import Ground
from .streets import Streets, geometries

_ON_NODE_M, _ON_STREET_M, _LONGEST_M = 1.0, 25.0, 10_000.0
_CLEAR = 0.6  # an end lies nearer to its street than this share of its way to the junction, or it could mean another


def banned_turns(streets: Streets, ground: Ground, drawing: Drawing, travelled: Graph) -> list[Ints]:
    """The arcs of `travelled` along each. Closed streets take part in the matching, so that no other is mistaken."""
    if not (len(streets.banned) or len(streets.only) or len(streets.drawn_bans)):
        return []
    matcher = _Matcher(drawing.graph, ground)
    drawn = matcher.paths(streets.drawn_bans)
    if lost := [row for row, paths in enumerate(drawn, 1) if not paths or not all(paths)]:
        raise InputError(
            "NO_TURNS: {n} {n:line does|lines do} not lead from one street into another (in the layer's order: "
            "{rows}). Draw each from a point on a street, over the junction, to a point on the next street.",
            n=len(lost),
            rows=lost,
        )
    bans = [path for paths in (*drawn, *matcher.paths(streets.banned)) for path in paths if path]
    for paths in matcher.paths(streets.only):
        bans += [other for path in paths for other in matcher.deviations(path)]
    kept, renumbered = drawing.open_nodes, np.full(len(drawing.graph.xy), -1)
    renumbered[kept] = np.arange(len(kept))
    arcs = (travelled.arcs(renumbered[path[:-1]], renumbered[path[1:]]) for path in bans)
    return [ban for ban in arcs if (ban >= 0).all()]


class _Matcher:
    """A path is a list of nodes. It is empty where a line fits no streets."""

    def __init__(self, graph: Graph, ground: Ground) -> None:
        self._graph, self._ground, self._nodes = graph, ground, KDTree(graph.xy, balanced_tree=False)

    def paths(self, lines: Any) -> list[list[list[int]]]:
        """For each line, that of each of its parts."""
        parts = map(shapely.get_parts, geometries(lines))
        return [[self._path(self._ground.to_plane(shapely.get_coordinates(part))) for part in line] for line in parts]

    def deviations(self, path: Sequence[int]) -> list[list[int]]:
        """The paths that follow this one up to its last junction, and leave it there."""
        return [[*path[:-1], other] for other, _ in self._graph.next_to(path[-2]) if other != path[-1]] if path else []

    def _path(self, xy: Floats) -> list[int]:
        graph = self._graph
        if len(xy) < 2 or not finite_rows(xy).all():
            return []
        segments = graph.tree.nearest(shapely.points(ends := xy[[0, -1]]))
        feet = graph.foot(segments, ends)[1]
        first, last = map(self._to_ends, segments, feet)
        away, nearest = self._nodes.query(xy[1:-1])
        vias = [{int(node): 0.0} for node in nearest[away <= _ON_NODE_M]]
        path: list[int] = []
        for start, goal in zip([first, *vias], [*vias, last]):
            if not (leg := self._shortest(start, goal)):
                return []
            path += leg[1:] if path else leg
        if not vias and segments[0] == segments[1]:
            return []
        path = [*(first.keys() - {path[0]}), *path, *(last.keys() - {path[-1]})]
        turning = [place for place, node in enumerate(path[1:-1], 1) if {node: 0.0} in vias or graph.arms[node] > 2]
        if not turning and len(path) != 3:
            return []
        turning = turning or [1]
        off_m = np.hypot(*(feet - ends).T)
        along_m = np.hypot(*(graph.xy[[path[turning[0]], path[turning[-1]]]] - ends).T)
        is_clear = (off_m <= np.minimum(_ON_STREET_M, _CLEAR * along_m)).all()
        return path[turning[0] - 1 : turning[-1] + 2] if is_clear else []

    def _to_ends(self, segment: int, xy: Floats) -> dict[int, float]:
        """The metres from a place on a segment to each of its two nodes."""
        nodes = int(self._graph.tail[segment]), int(self._graph.head[segment])
        return {node: float(np.hypot(*(self._graph.xy[node] - xy))) for node in nodes}

    def _shortest(self, starts: dict[int, float], goals: dict[int, float]) -> list[int]:
        """Between two sets of nodes, each with the metres that it adds."""
        best = _LONGEST_M, list[int]()
        for metres, path in self._graph.walk(starts, _LONGEST_M):
            if metres > best[0]:
                break
            best = min(best, (metres + goals.get(path[-1], np.inf), path))
        return best[1]
