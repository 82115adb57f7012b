"""Streets as straight segments between nodes."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Ints, Mask, firsts, groups, totals

SAME_PLACE_M = 1e-3
NO_LENGTH_M = 1e-100  # SciPy's searches take a 0 for no way
_FRAGMENT_M, _FRAGMENT_SHARE = 1000.0, 0.25  # shorter than this, and than this share of the longest piece
_LEAST_DIRECTED_M = 0.15  # a shorter segment only links lines that nearly touch, and may point anywhere
_COLUMNS = ("tail", "head", "metres", "pace", "origin")


def square(values: Floats, start: Ints, end: Ints, n_nodes: int) -> sparse.csr_array:
    """A matrix for SciPy's searches, whose older versions take 32-bit indices only."""
    return sparse.csr_array((values, (start.astype(np.int32), end.astype(np.int32))), shape=(n_nodes, n_nodes))


@dataclass(frozen=True, eq=False)
class Graph:
    """Straight segments from node `tail` to node `head`, on the ground's plane.

    `pace` is each segment's cost for a metre, forward and backward: infinite where that way is closed.
    `origin` is its row in the owner's table of what else is known; the halves of a split segment keep it.
    """

    xy: Floats
    tail: Ints
    head: Ints
    metres: Floats
    pace: Floats
    origin: Ints

    @cached_property
    def segments(self) -> Any:
        return shapely.linestrings(np.stack([self.xy[self.tail], self.xy[self.head]], axis=1))

    @cached_property
    def tree(self) -> Any:
        return shapely.STRtree(self.segments, node_capacity=4)

    @cached_property
    def neighbours(self) -> sparse.csr_array:
        """The metres from each node to the next, whichever ways are open."""
        start, end = np.concatenate([self.tail, self.head]), np.concatenate([self.head, self.tail])
        first = groups(end, start)[0]
        return square(np.tile(self.metres, 2)[first], start[first], end[first], len(self.xy))

    @cached_property
    def ways(self) -> sparse.csr_array:
        """The cost from each node to the next."""
        start, end = np.concatenate([self.tail, self.head]), np.concatenate([self.head, self.tail])
        pace = self.pace.T.ravel()
        usable = np.isfinite(pace)
        return square(np.tile(self.metres, 2)[usable] * pace[usable], start[usable], end[usable], len(self.xy))

    @cached_property
    def arms(self) -> Ints:
        """How many segments meet at each node."""
        return np.bincount(np.concatenate([self.tail, self.head]), minlength=len(self.xy))

    def next_to(self, node: int) -> Iterator[tuple[int, float]]:
        """Each of a node's `neighbours`, and the metres to it."""
        ways = self.neighbours
        row = slice(ways.indptr[node], ways.indptr[node + 1])
        return zip(ways.indices[row].tolist(), ways.data[row].tolist())

    def walk(self, starts: dict[int, float], limit_m: float) -> Iterator[tuple[float, list[int]]]:
        """The metres and the path to each node within the limit, nearest first. Each start has the metres that it adds.

        This is Dijkstra's search for a handful of nodes; SciPy's would fill a row for the whole network.
        """
        front, seen = sorted((metres, [node]) for node, metres in starts.items()), set[int]()
        while front:
            metres, path = heapq.heappop(front)
            if path[-1] not in seen:
                seen.add(path[-1])
                yield metres, path
                for other, step in self.next_to(path[-1]):
                    if metres + step <= limit_m:
                        heapq.heappush(front, (metres + step, [*path, other]))

    def arcs(self, start: Ints, end: Ints) -> Ints:
        """The arc from each node to the other, or -1. Arc 2s runs along the segment s, and 2s + 1 against it."""
        size = len(self.xy)
        keys, order = self._arc_keys
        place = np.searchsorted(keys, wanted := start.astype(np.int64) * size + end).clip(max=len(keys) - 1)
        return np.where((keys[place] == wanted) & (start >= 0) & (end >= 0), order[place], -1)

    @cached_property
    def _arc_keys(self) -> tuple[Ints, Ints]:
        start, end = self.arc_ends
        order = np.argsort(keys := start.astype(np.int64) * len(self.xy) + end)
        return keys[order], order

    @cached_property
    def arc_ends(self) -> tuple[Ints, Ints]:
        """The node at which each arc starts, and that at which it ends."""
        return np.column_stack([self.tail, self.head]).ravel(), np.column_stack([self.head, self.tail]).ravel()

    def bends(self, arriving: Ints, leaving: Ints) -> Floats:
        """The degrees by which one turns from an arc into the next; to the left is positive."""
        start, end = self.arc_ends
        before, after = ((self.xy[end[arc]] - self.xy[start[arc]]) @ (1, 1j) for arc in (arriving, leaving))
        has_direction = np.minimum(np.abs(before), np.abs(after)) > _LEAST_DIRECTED_M
        return np.where(arriving == leaving ^ 1, 180.0, np.degrees(np.angle(after * before.conj())) * has_direction)

    def only(self, segments: Ints | Mask) -> Graph:
        return Graph(self.xy, *(getattr(self, name)[segments] for name in _COLUMNS))

    def plus(self, other: Graph) -> Graph:
        return Graph(self.xy, *(np.concatenate([getattr(self, name), getattr(other, name)]) for name in _COLUMNS))

    def pieces(self, connection: str = "weak") -> tuple[Ints, Floats]:
        """The connected piece of each node, and the length of each piece."""
        count, piece = connected_components(self.ways, connection=connection)
        inside = piece[self.tail] == piece[self.head]
        return piece, totals(piece[self.tail][inside], self.metres[inside], count)

    def fragments(self) -> Mask:
        """The segments of tiny loose pieces."""
        piece, length = self.pieces()
        return is_tiny(length)[piece[self.tail]]

    def traps(self) -> Mask:
        """The segments that one-way rules leave with no way there and back from the bulk of their piece."""
        (piece, length), whole = self.pieces("strong"), self.pieces()[0]
        longest = np.zeros(len(self.xy))
        np.maximum.at(longest, whole, length[piece])
        minor = is_tiny(length)[piece] & (length[piece] < longest[whole])
        return np.asarray((piece[self.tail] != piece[self.head]) | minor[self.tail])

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
        metres = self.metres[parent] * (ends - begins)
        return Graph(xy, tail, head, metres, self.pace[parent], self.origin[parent]), node


def is_tiny(length: Floats) -> Mask:
    return length < min(_FRAGMENT_M, _FRAGMENT_SHARE * length.max())


def gated(graph: Graph, ends_only: Mask) -> tuple[Graph, Ints, Ints]:
    """The graph in which a shortest path can start and end on the roads that are `ends_only`, but never pass through.

    They are laid twice: once for leaving, with one-way gates out to the public streets, and once for arriving, with
    gates in. For each old node it also gives the one from which to leave, and the one at which to arrive.
    """
    private, public, n_nodes = graph.only(ends_only), graph.only(~ends_only), len(graph.xy)
    inside = np.unique([private.tail, private.head])
    leaving, arriving = np.arange(n_nodes), np.arange(n_nodes)
    leaving[inside], arriving[inside] = n_nodes + np.arange(2 * len(inside)).reshape(2, -1)
    gate = np.intersect1d(inside, [public.tail, public.head])
    # The last of these serve trips that never leave the estate.
    tail = np.concatenate([leaving[gate], gate, leaving[inside]])
    head = np.concatenate([gate, arriving[gate], arriving[inside]])
    xy = np.concatenate([graph.xy, graph.xy[inside], graph.xy[inside]])
    pace = np.tile([graph.pace.min(), np.inf], (len(tail), 1))
    gates = Graph(xy, tail, head, np.full(len(tail), NO_LENGTH_M), pace, np.full(len(tail), -1))
    graph = replace(public, xy=xy)
    for copy in (leaving, arriving):
        graph = graph.plus(replace(private, tail=copy[private.tail], head=copy[private.head]))
    return graph.plus(gates), leaving, arriving
