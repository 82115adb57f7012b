"""A truck's ways between its stops, from kerb to kerb.

A truck goes on from a stop the way it came. So a stop has an *approach* for each direction in which it can be served,
and the table of legs has a row and a column for each approach. A hub, such as a depot, is left in any direction, and
has one.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, Mask, firsts, grouped, mask_of, spans
from ..messages import Note
from ..routes import AT_STOPS, EITHER_SIDE, RIGHT_SIDE, Course
from .graph import SAME_PLACE_M, Graph
from .ground import Ground
from .kerbs import blind_stretches, drivable, nearest_kerbs, reached
from .paths import Paths
from .street_map import StreetMap
from .streets import Streets
from .turns import needs_reversing, turning_places, turns_of

_MOST_APPROACHES = 7000  # in all: the search holds their legs several times over
_AT_THE_END_M = 6.0  # about half a truck: a stop this near a dead end is at it
_ON_THE_LINE_M = 0.5  # a stop this near the street's middle has no side
_CORNER_DEGREES = 60.0


class Driving:
    """The places `xy` are `n_stops` stops, and then hubs. Each must lie within its `reach_m` of a street.

    The first places may have `outlines`. Where there are stops, the first `n_depots` hubs are theirs.

    Attributes:
        off_street_m: from each place to its kerb; infinite beyond both its reach and `limit_m`.
        has_kerb: whether that is within its reach.
        node_of: the place of each approach. A place that no truck gets to has one too, with no leg.
    """

    def __init__(
        self,
        xy: Floats,
        outlines: Any,
        reach_m: Floats,
        streets: Streets,
        ground: Ground,
        speed_kmh: float | None = None,
        n_stops: int = 0,
        side: Ints | int = EITHER_SIDE,
        limit_m: float = 0.0,
        n_depots: int = 1,
    ) -> None:
        self._map, plane = StreetMap.of(streets, ground, speed_kmh), ground.to_plane(xy)
        self.notes, self._n_stops, graph = self._map.notes, n_stops, self._map.graph
        if not (among := drivable(self._map, plane)).any():
            among = ~among
        segment, self.off_street_m, plane = nearest_kerbs(self._map, among, plane, outlines, reach_m, limit_m)
        placed, origin = np.flatnonzero(segment >= 0), graph.origin[segment]
        node, self.has_kerb = np.full(len(xy), -1), segment >= 0
        self._streets, node[placed] = graph.split(segment[placed], graph.foot(segment[placed], plane[placed])[0])
        stops, hubs = placed[placed < n_stops], placed[placed >= n_stops]

        self._has_room = turning_places(self._map, self._streets)
        self._has_room[node[hubs]] |= n_stops > 0
        may_turn = mask_of(node[stops], len(self._has_room))
        may_turn &= self._map.u_turns >= AT_STOPS or self._at_ends()
        turns = turns_of(self._map, self._streets, self._has_room, may_turn)
        stop, state, left_m = self._approaches(turns.node, turns.arc, node, stops, plane, side)
        turns, start, end = turns.with_ends(self._streets, node[hubs], origin[hubs])
        self._turns, leaving, arriving = turns.gated(self._map.private)
        owner, start, end = np.append(stop, hubs), np.append(state, start), np.append(state, end)
        private = self._map.private[origin[owner]]
        start, end = np.where(private, leaving[start], start), np.where(private, arriving[end], end)

        kept = np.ones(len(owner), bool)
        if n_stops and (depot := (owner >= n_stops) & (owner < n_stops + n_depots)).any():
            comes, goes = reached(self._turns.graph, start[depot], end[depot])
            kept = (comes[end] & goes[start]) | (owner >= n_stops)
        if kept.sum() > _MOST_APPROACHES:
            kept[kept] = firsts(owner[kept])
        lacking = np.setdiff1d(np.arange(len(xy)), owner[kept])
        order = np.argsort(owner := np.append(owner[kept], lacking), kind="stable")
        self.node_of = owner[order]
        self._left_m = np.append(np.pad(left_m, (0, len(hubs)))[kept], np.zeros(len(lacking)))[order]
        self._start, self._end = (np.append(nodes[kept], np.full(len(lacking), -1))[order] for nodes in (start, end))

    def _at_ends(self) -> Mask:
        """The nodes at a dead end, and those on a corner of a blind street, round which a truck can back."""
        graph = self._streets
        public = graph.only(~self._map.private[graph.origin])
        on_corner = _corners(graph, self._map.line) & blind_stretches(public, self._has_room)
        public_end = _near(public, (public.arms == 1) | self._has_room, _AT_THE_END_M)
        any_end = _near(graph, (graph.arms == 1) | self._has_room, _AT_THE_END_M)
        return _near(graph, on_corner, _ON_THE_LINE_M) | np.where(public.arms > 0, public_end, any_end)

    def _approaches(
        self, at: Ints, arc: Ints, node: Ints, stops: Ints, plane: Floats, side: Ints | int
    ) -> tuple[Ints, Ints, Floats]:
        """Each stop with each state at its kerb, and how far to the left it lies. Those on the right come first."""
        graph = self._streets
        usable = np.flatnonzero(np.isfinite(graph.pace.ravel()[arc]))
        order, starts = grouped(at[usable], len(graph.xy))
        entries, lengths = spans(starts, node[stops])
        stop, state = stops.repeat(lengths), usable[order[entries]]
        start, end = (graph.xy[ends[arc[state]]] @ (1, 1j) for ends in graph.arc_ends)
        left_m = ((plane[stop] @ (1, 1j) - end) * (end - start).conj()).imag / np.abs(end - start).clip(SAME_PLACE_M)
        left_m *= graph.arms[at[state]] > 1  # at a dead end the truck turns round, and so has both sides
        kept = _lies_on(np.broadcast_to(side, self._n_stops)[stop], left_m)
        if wrong := len(np.setdiff1d(stop, stop[kept])):
            note = Note(
                "{n} {n:stop lies|stops lie} on the wrong side of a one-way street for the truck (SIDE). "
                "Move {n:it|them} across the street.",
                n=wrong,
                caveat=True,
            )
            self.notes.append(note)
        ranked = np.flatnonzero(kept)[np.lexsort((left_m[kept], stop[kept]))]
        return stop[ranked], state[ranked], left_m[ranked]

    def suits(self, side: int) -> Mask:
        """The approaches that have their stop on this side of the truck."""
        return _lies_on(side, self._left_m)

    def legs(self) -> Floats:
        """The cost from each approach to each, with infinity for no way."""
        rows = np.flatnonzero(self._start >= 0)
        costs = np.full((len(self._start),) * 2, np.inf)
        if not len(rows):
            return costs
        for batch, nodes, ways in Paths(self._turns.graph).everywhere(self._start[rows], self._end[rows]):
            found = dijkstra(ways, indices=np.searchsorted(nodes, self._end[rows[batch]]))
            costs[np.ix_(rows, rows[batch])] = found[:, np.searchsorted(nodes, self._start[rows])].T
        return costs

    def courses(self, routes: list[Ints], costs: list[Floats]) -> list[Course]:
        """For routes that are given as their approaches, with the cost of each leg."""
        if not routes:
            return []
        start, end = (np.concatenate([route[part] for route in routes]) for part in (slice(-1), slice(1, None)))
        leg, state = Paths(self._turns.graph).nodes_along(self._start[start], self._end[end], np.concatenate(costs))
        first_legs = np.cumsum([0, *map(len, costs)])
        cuts = np.searchsorted(leg, first_legs)
        return [
            self._course(leg[low:high] - first, self._turns.node[state[low:high]], self.node_of[route] >= self._n_stops)
            for route, first, low, high in zip(routes, first_legs, cuts, cuts[1:])
        ]

    def _course(self, leg: Ints, node: Ints, is_hub: Mask) -> Course:
        graph, moved = self._streets, firsts(node)
        at = np.append(0, (moved.cumsum() - 1)[np.roll(firsts(leg), -1)])
        node = node[moved]
        arc = graph.arcs(node[:-1], node[1:])
        before, after, passed = arc[:-1], arc[1:], node[1:-1]
        driven_on = ~mask_of(at[is_hub], len(node))[1:-1]
        choices = self._choices[passed] - self._is_public_way[before ^ 1]
        is_told = driven_on & ((graph.arms[passed] > 2) | (before == after ^ 1))
        return Course(
            xy=self._map.ground.from_plane(graph.xy[node]),
            at=at,
            metres=graph.metres[arc // 2],
            line=self._map.line[graph.origin[arc // 2]],
            bend=np.append(np.nan, np.where(is_told, graph.bends(before, after), np.nan))[: len(arc)],
            choices=np.append(0, choices)[: len(arc)],
            reverses=np.append(False, driven_on & needs_reversing(graph, before, after, self._has_room))[: len(arc)],
        )

    @cached_property
    def _is_public_way(self) -> Mask:
        graph = self._streets
        return np.asarray(np.isfinite(graph.pace.ravel()) & ~self._map.private[graph.origin].repeat(2))

    @cached_property
    def _choices(self) -> Ints:
        return np.bincount(self._streets.arc_ends[0][self._is_public_way], minlength=len(self._streets.xy))


def _lies_on(side: Ints | int, left_m: Floats) -> Mask:
    return np.asarray((side == EITHER_SIDE) | (np.where(side == RIGHT_SIDE, left_m, -left_m) <= _ON_THE_LINE_M))


def _near(graph: Graph, nodes: Mask, metres: float) -> Mask:
    if not nodes.any():
        return nodes
    return np.isfinite(dijkstra(graph.neighbours, indices=np.flatnonzero(nodes), limit=metres, min_only=True))


def _corners(graph: Graph, line: Ints) -> Mask:
    """The nodes at which one line ends, and another goes on at a sharp angle."""
    order, starts = grouped(graph.arc_ends[0], len(graph.xy))
    nodes = np.flatnonzero(graph.arms == 2)
    one, other = order[starts[nodes]], order[starts[nodes] + 1]
    is_sharp = np.abs(graph.bends(one ^ 1, other)) >= _CORNER_DEGREES
    return mask_of(nodes[is_sharp & (line[graph.origin[one // 2]] != line[graph.origin[other // 2]])], len(graph.xy))
