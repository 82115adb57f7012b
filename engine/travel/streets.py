"""A street layer as a graph: lines join at shared vertices, and nowhere else."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, finite_rows, firsts, groups, mask_of, totals
from ..messages import InputError
from .base import minutes_per_metre
from .ground import Ground

SAME_PLACE_M = 1e-3
_BARRIER_WIDTH_M = 0.01
_FRAGMENT_M, _FRAGMENT_SHARE = 1000.0, 0.25  # shorter than this, and than this share of the longest piece


@dataclass(frozen=True, eq=False)
class Streets:
    """Street lines and the rules on them, in the CRS of the points that use them.

    Attributes:
        lines: shapely lines, or their WKB.
        forward, backward: whether each line may be travelled as drawn, and against that.
        speed_kmh: on each line; read only when costs are minutes. Default: the network's own speed.
        tolerance_m: a line's end is joined to every other line that is this near.
        barriers: lines and polygons that nobody crosses.
    """

    lines: Any
    forward: ArrayLike = True
    backward: ArrayLike = True
    speed_kmh: ArrayLike | None = None
    tolerance_m: float = 0.0
    barriers: Any = ()

    def __post_init__(self) -> None:
        if not self.tolerance_m >= 0:
            raise InputError("TOLERANCE must be 0 metres or more.")


@dataclass(frozen=True, eq=False)
class Graph:
    """Straight segments from node `tail` to node `head`, on the ground's plane.

    `pace` is each segment's cost for a metre, forward and backward: infinite where that way is closed.
    """

    xy: Floats
    tail: Ints
    head: Ints
    metres: Floats
    pace: Floats

    @cached_property
    def segments(self) -> Any:
        """As shapely lines."""
        return shapely.linestrings(np.stack([self.xy[self.tail], self.xy[self.head]], axis=1))

    @cached_property
    def ways(self) -> sparse.csr_array:
        """The cost from each node to the next."""
        start, end = np.concatenate([self.tail, self.head]), np.concatenate([self.head, self.tail])
        pace = self.pace.T.ravel()
        usable = np.isfinite(pace)
        cost = np.tile(self.metres, 2)[usable] * pace[usable]
        return sparse.csr_array((cost, (start[usable], end[usable])), shape=(len(self.xy),) * 2)

    def only(self, segments: Ints | Mask) -> Graph:
        """With `segments` alone; the nodes keep their numbers."""
        return Graph(self.xy, self.tail[segments], self.head[segments], self.metres[segments], self.pace[segments])

    def pieces(self, connection: str = "weak") -> tuple[Ints, Floats]:
        """The connected piece of each node, and the length of each piece."""
        count, piece = connected_components(self.ways, connection=connection)
        inside = piece[self.tail] == piece[self.head]
        return piece, totals(piece[self.tail][inside], self.metres[inside], count)

    def fragments(self) -> Mask:
        """The nodes of tiny loose pieces."""
        piece, length = self.pieces()
        return (length < min(_FRAGMENT_M, _FRAGMENT_SHARE * length.max()))[piece]

    def foot(self, segment: Ints, xy: Floats) -> tuple[Floats, Floats]:
        """The nearest point on each segment: how far along it lies, from 0 to 1, and where."""
        start = self.xy[self.tail[segment]]
        step = self.xy[self.head[segment]] - start
        along = np.clip(((xy - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-300), 0, 1)
        return along, start + along[:, None] * step

    def split(self, segment: Ints, along: Floats) -> tuple[Graph, Ints]:
        """Put a node at each given place. Returns the new graph, and those nodes."""
        from_tail = along * self.metres[segment]
        node = np.where(along < 0.5, self.tail[segment], self.head[segment])
        inner = np.flatnonzero((from_tail > 1e-6) & (self.metres[segment] - from_tail > 1e-6))
        first, group = groups(np.rint(from_tail[inner] * 1e6), segment[inner])
        node[inner] = len(self.xy) + group
        cut, at = segment[inner[first]], along[inner[first]]
        start = self.xy[self.tail[cut]]
        xy = np.concatenate([self.xy, start + at[:, None] * (self.xy[self.head[cut]] - start)])

        every = np.arange(len(self.tail))
        parent, begins = np.concatenate([every, cut]), np.concatenate([np.zeros(len(every)), at])
        order = np.argsort(parent, kind="stable")
        tail = np.concatenate([self.tail, len(self.xy) + np.arange(len(cut))])[order]
        parent, begins = parent[order], begins[order]
        last = np.roll(firsts(parent), -1)
        head, ends = np.where(last, self.head[parent], np.roll(tail, -1)), np.where(last, 1, np.roll(begins, -1))
        return Graph(xy, tail, head, self.metres[parent] * (ends - begins), self.pace[parent]), node


def geometries(shapes: Any) -> Any:
    """An array of shapely geometries from geometries or WKB; None where there is none."""
    shapes = np.array(list(shapes), dtype=object)
    if not any(isinstance(shape, bytes) for shape in shapes):
        return shapes
    return shapely.from_wkb([shape or None for shape in shapes], on_invalid="ignore")  # a line of one vertex


def build(streets: Streets, ground: Ground, speed_kmh: float | None) -> tuple[Graph, int]:
    """The graph, in metres or with `speed_kmh` in minutes, and the number of gaps that the tolerance closed."""
    lines = geometries(streets.lines)
    own_pace = 1.0 if speed_kmh is None else float(minutes_per_metre(speed_kmh))
    line_pace = np.full(len(lines), own_pace)
    if speed_kmh is not None and streets.speed_kmh is not None:
        line_pace[:] = minutes_per_metre(np.asarray(streets.speed_kmh, float))
    pace = np.column_stack([np.where(way, line_pace, np.inf) for way in (streets.forward, streets.backward)])

    parts, line = shapely.get_parts(lines, return_index=True)
    coordinates, part = shapely.get_coordinates(parts, return_index=True)
    plane = ground.to_plane(coordinates) if len(part) else coordinates
    sound = finite_rows(plane) & np.isfinite(pace[line[part]]).any(axis=1)
    coordinates, plane, part = coordinates[sound], plane[sound], part[sound]
    vertex, node = _nodes(plane)
    step = np.flatnonzero((part[:-1] == part[1:]) & (node[:-1] != node[1:]))
    if not len(step):
        raise InputError("The street layer has no line that can be travelled. Check its geometry, and PROFILE.")
    metres = ground.metres(coordinates[vertex[node[step]]], coordinates[vertex[node[step + 1]]])
    graph = Graph(plane[vertex], node[step], node[step + 1], metres, pace[line[part[step]]])

    gaps = 0
    if streets.tolerance_m:
        graph, gaps = _close_gaps(graph, part[step], streets.tolerance_m, own_pace)
    return _without_repeats(graph), gaps


def _nodes(xy: Floats) -> tuple[Ints, Ints]:
    """One node for all vertices in the same place: a vertex of each node, and each vertex's node."""
    first, group = groups(*xy.T)
    near = KDTree(xy[first], balanced_tree=False).query_pairs(SAME_PLACE_M, output_type="ndarray")
    if not len(near):
        return first, group
    links = sparse.csr_array((np.ones(len(near)), near.T), shape=(len(first),) * 2)
    member, merged = groups(connected_components(links, directed=False)[1])
    return first[member], merged[group]


def _without_repeats(graph: Graph) -> Graph:
    """Segments between the same two nodes become one, as quick each way as the quickest of them."""
    turned = graph.tail > graph.head
    tail, head = np.minimum(graph.tail, graph.head), np.maximum(graph.tail, graph.head)
    first, group = groups(head, tail)
    pace = np.full((len(first), 2), np.inf)
    np.minimum.at(pace, group, np.where(turned[:, None], graph.pace[:, ::-1], graph.pace))
    return Graph(graph.xy, tail[first], head[first], graph.metres[first], pace).only(tail[first] != head[first])


def _close_gaps(graph: Graph, part: Ints, tolerance_m: float, pace: float) -> tuple[Graph, int]:
    """Link each line's ends to the nearest point of each line close by. Crossing the gap costs its length."""
    opening, closing = np.flatnonzero(firsts(part)), np.flatnonzero(np.roll(firsts(part), -1))
    walked = np.concatenate([[0], graph.metres.cumsum()])
    end_node = np.concatenate([graph.tail[opening], graph.head[closing]])
    end_part, end_walked = np.tile(part[opening], 2), np.concatenate([walked[opening], walked[closing + 1]])
    end, segment = shapely.STRtree(graph.segments).query(
        shapely.points(graph.xy[end_node]), predicate="dwithin", distance=tolerance_m * (1 + 1e-9)
    )
    along, foot = graph.foot(segment, graph.xy[end_node[end]])
    gap = np.hypot(*(foot - graph.xy[end_node[end]]).T)
    way_round = np.abs(walked[segment] + along * graph.metres[segment] - end_walked[end])
    order = np.lexsort((gap, part[segment], end))
    order = order[((part[segment] != end_part[end]) | (way_round > 4 * tolerance_m))[order]]
    order = order[firsts(end[order], part[segment[order]])]

    graph, target = graph.split(segment[order], along[order])
    source, gap = end_node[end[order]], gap[order]
    apart = source != target
    links = np.unique(np.sort([source[apart], target[apart]], axis=0), axis=1).shape[1]
    return Graph(
        graph.xy,
        np.concatenate([graph.tail, source[apart]]),
        np.concatenate([graph.head, target[apart]]),
        np.concatenate([graph.metres, gap[apart] + 1e-9]),
        np.concatenate([graph.pace, np.full((apart.sum(), 2), pace)]),
    ), links


def walls(streets: Streets, ground: Ground) -> Any:
    """The barriers as one area on the ground's plane, or None."""
    barriers = geometries(streets.barriers)
    if not len(barriers):
        return None
    area = shapely.union_all(
        shapely.buffer(shapely.make_valid(shapely.transform(barriers, ground.to_plane)), _BARRIER_WIDTH_M)
    )
    shapely.prepare(area)
    return area


def cut(graph: Graph, area: Any) -> tuple[Graph, Ints, int]:
    """Take out what lies in `area`. Also returns an old node for each new one, and the number of segments hit."""
    hit = np.flatnonzero(shapely.intersects(area, graph.segments))
    crossings, crossed = shapely.get_coordinates(
        shapely.intersection(graph.segments[hit], area.boundary), return_index=True
    )
    finer, node = graph.split(hit[crossed], graph.foot(hit[crossed], crossings)[0])
    origin = np.arange(len(finer.xy))
    origin[node] = graph.tail[hit[crossed]]
    touched = mask_of(np.concatenate([graph.tail[hit], node]), len(finer.xy))[finer.tail]
    middle = (finer.xy[finer.tail] + finer.xy[finer.head]) / 2
    blocked = touched.copy()
    blocked[touched] = shapely.contains_xy(area, *middle[touched].T)
    if blocked.all():
        raise InputError("The barriers cover every street. Check the BARRIERS layer.")
    return finer.only(~blocked), origin, len(hit)
