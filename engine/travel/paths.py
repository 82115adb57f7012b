"""Shortest paths between given nodes of a graph."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, Mask, firsts, groups, mask_of, spans, starts_of
from .costs import inclusive
from .graph import Graph, square

_CELLS_AT_ONCE = 8_000_000
_MOST_NEIGHBOURS = 3  # of a node that is bridged: beyond that the shortcuts outnumber the ways that they replace
_WORTH_A_PASS = 0.02  # of the nodes that are left: a smaller graph against more passes

Batch = tuple[Ints, Ints, Any]  # the places of some goals, the nodes to search among, and the ways reversed


class Paths:
    """Each search sets out from a goal and runs against the ways, so that it finds all trips to that goal."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph

    @cached_property
    def _homeward(self) -> sparse.csr_array:
        return self._graph.ways.T.tocsr()

    @cached_property
    def _tree(self) -> Any:
        return KDTree(self._graph.xy, balanced_tree=False)

    def near(self, goals: Ints, limit: float) -> Iterator[Batch]:
        """Batches of nearby goals, each with the nodes within `limit` of them.

        A search then costs what the streets within reach cost, whatever the size of the network.
        """
        xy = self._graph.xy
        reach_m = min(limit / self._graph.pace.min() * 1.02 + 1, 1e9)
        tile = groups(*(xy[goals] // (2 * reach_m)).T)[1]
        local = np.full(len(xy), -1, np.int32)  # 32 bits, as in `square`
        for members in np.split(np.argsort(tile, kind="stable"), np.bincount(tile).cumsum())[:-1]:
            low, high = xy[goals[members]].min(axis=0), xy[goals[members]].max(axis=0)
            nodes = np.sort(self._tree.query_ball_point((low + high) / 2, np.hypot(*(high - low)) / 2 + reach_m))
            local[nodes] = np.arange(len(nodes))
            entries, lengths = spans(self._homeward.indptr, nodes)
            start, end = local[nodes].repeat(lengths), local[self._homeward.indices[entries]]
            local[nodes] = -1
            inside = end >= 0
            starts = starts_of(start[inside], len(nodes)).astype(np.int32)
            ways = self._homeward.data[entries[inside]], end[inside], starts
            yield from _batches(members, nodes, sparse.csr_array(ways, shape=(len(nodes),) * 2))

    def everywhere(self, starts: Ints, goals: Ints) -> Iterator[Batch]:
        """As `near` with no limit, for the costs from `starts` alone."""
        kept = mask_of(np.concatenate([starts, goals]), len(self._graph.xy))
        return _batches(np.arange(len(goals)), *bridged(self._homeward, kept))

    def nodes_along(self, starts: Ints, goals: Ints, cost: Floats) -> tuple[Ints, Ints]:
        """The trip and the node at each step of the trips, which are known to cost so much. They are in order."""
        steps = [(starts[:0], starts[:0])]
        size = np.ceil(np.log2(np.maximum(cost, cost.max(initial=0) / 64 or 1)))  # a short trip needs a short search
        for alike in (np.flatnonzero(size == power) for power in np.unique(size)):
            limit = inclusive(float(cost[alike].max())) + 1e-6
            targets, target = np.unique(goals[alike], return_inverse=True)
            for batch, nodes, ways in self.near(targets, limit):
                sources = np.searchsorted(nodes, targets[batch])
                onward = dijkstra(ways, indices=sources, limit=limit, return_predecessors=True)[1]
                row = np.full(len(targets), -1)
                row[batch] = np.arange(len(batch))
                trip, row = alike[row[target] >= 0], row[target][row[target] >= 0]
                at = np.searchsorted(nodes, starts[trip])
                while len(trip):
                    steps.append((trip, nodes[at]))
                    at = onward[row, at]
                    trip, row, at = trip[at >= 0], row[at >= 0], at[at >= 0]
        trip, node = map(np.concatenate, zip(*steps))
        order = np.argsort(trip, kind="stable")
        return trip[order], node[order]


def _batches(goals: Ints, nodes: Ints, ways: sparse.csr_array) -> Iterator[Batch]:
    batch = max(1, _CELLS_AT_ONCE // len(nodes))
    return ((goals[first : first + batch], nodes, ways) for first in range(0, len(goals), batch))


def bridged(ways: sparse.csr_array, kept: Mask) -> tuple[Ints, sparse.csr_array]:
    """Some of the nodes, with all that are `kept`, and ways among them on which every least cost is the same.

    This rids a graph of its bends and dead ends, for searches that cross all of it. Each pass takes out nodes of which
    no two are neighbours, and joins each way into one to each way out of it.
    """
    size, listed = len(kept), ways.tocoo()
    tail, head, cost = _cheapest(listed.row.astype(np.int64), listed.col.astype(np.int64), listed.data, size)
    lot = np.random.default_rng(0).permutation(size)
    while True:
        links = np.sort(np.minimum(tail, head) * size + np.maximum(tail, head))
        one, other = np.divmod(links[firsts(links)], size)
        neighbours = np.bincount(np.concatenate([one, other]), minlength=size)
        gone = ~kept & (neighbours > 0) & (neighbours <= _MOST_NEIGHBOURS)
        gone[np.where(lot[one] < lot[other], one, other)[gone[one] & gone[other]]] = False
        if gone.sum() <= _WORTH_A_PASS * np.count_nonzero(neighbours):
            break
        into, stays = np.flatnonzero(gone[head]), ~(gone[tail] | gone[head])
        onward, counts = spans(starts_of(tail, size), head[into])
        into = into.repeat(counts)
        tail, head, cost = _cheapest(
            np.concatenate([tail[stays], tail[into]]),
            np.concatenate([head[stays], head[onward]]),
            np.concatenate([cost[stays], cost[into] + cost[onward]]),
            size,
        )
    nodes = np.flatnonzero(kept | (neighbours > 0))
    return nodes, square(cost, np.searchsorted(nodes, tail), np.searchsorted(nodes, head), len(nodes))


def _cheapest(tail: Ints, head: Ints, cost: Floats, size: int) -> tuple[Ints, Ints, Floats]:
    """One way for each two nodes, sorted by tail."""
    order = np.lexsort((cost, key := tail * size + head))
    order = order[firsts(key[order]) & (tail != head)[order]]
    return tail[order], head[order], cost[order]
