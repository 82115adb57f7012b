"""A street graph in which turns are edges, so that they can be banned and take time.

A *state* is having driven an arc to its end. It has that arc's number. Where a ban runs over several arcs, a further
state stands for having driven its first two, its first three, and so on.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints, Mask, grouped, mask_of, spans, starts_of
from ..routes import AT_JUNCTIONS
from .graph import NO_LENGTH_M, Graph, gated
from .street_map import StreetMap

TURN_DEGREES, HAIRPIN_DEGREES = 40.0, 150.0  # from which a bend at a junction is a turn, and one that needs reversing
_TURN_MINUTES, _ROOMY_MINUTES, _REVERSING_MINUTES = 1 / 6, 0.5, 1.5


@dataclass(frozen=True, eq=False)
class Turns:
    """The nodes of `graph` are states, and then further nodes. Each lies at the street graph's `node`."""

    graph: Graph
    node: Ints
    arc: Ints

    def with_ends(self, streets: Graph, places: Ints, origin: Ints) -> tuple[Turns, Ints, Ints]:
        """With a node for each of the `places` from which to set off in any direction, and one at which to arrive.

        `origin` is that of the segment that each place lies on.
        """
        nodes, first, place = np.unique(places, return_index=True, return_inverse=True)
        number = np.full(len(streets.xy), -1)
        number[nodes] = np.arange(len(nodes))
        start, end = len(self.node) + np.arange(2 * len(nodes)).reshape(2, -1)
        arc_start, pace = streets.arc_ends[0], streets.pace.ravel()
        out = np.flatnonzero((number[arc_start] >= 0) & np.isfinite(pace))
        states = np.flatnonzero(number[self.node] >= 0)
        arriving = np.append(number[self.node[states]], np.arange(len(nodes)))
        node = np.concatenate([self.node, nodes, nodes])
        more = Graph(
            streets.xy[node],
            np.concatenate([start[number[arc_start[out]]], states, start]),
            np.append(out, end[arriving]),
            np.append(streets.metres[out // 2], np.full(len(arriving), NO_LENGTH_M)),
            _one_way(np.append(pace[out], np.full(len(arriving), pace.min()))),
            np.append(streets.origin[out // 2], origin[first][arriving]),
        )
        return Turns(more.plus(self.graph), node, self.arc), start[place], end[place]

    def gated(self, private: Mask) -> tuple[Turns, Ints, Ints]:
        """As `gated` for a graph. `private` is for the segments of the street map."""
        graph, leaving, arriving = gated(self.graph, private[self.graph.origin])
        node = np.empty(len(graph.xy), np.int64)
        node[: len(self.node)] = node[leaving] = node[arriving] = self.node
        return replace(self, graph=graph, node=node), leaving, arriving


def turning_places(streets: StreetMap, graph: Graph) -> Mask:
    """The nodes at which there is room to turn round without reversing."""
    return np.asarray((graph.only(streets.turning[graph.origin]).arms == graph.arms) & (graph.arms > 0))


def needs_reversing(graph: Graph, arriving: Ints, leaving: Ints, has_room: Mask) -> Mask:
    """Turning round, and a hairpin at a junction, unless there is room at that node."""
    node = graph.arc_ends[1][arriving]
    is_hairpin = (np.abs(graph.bends(arriving, leaving)) > HAIRPIN_DEGREES) & (graph.arms[node] > 2)
    return np.asarray(((arriving == leaving ^ 1) | is_hairpin) & ~has_room[node])


def turns_of(streets: StreetMap, graph: Graph, has_room: Mask, may_turn: Mask | bool = False) -> Turns:
    """Of `graph`, which is that of the `streets` or one that was split from it.

    A vehicle turns round at dead ends, where it `has_room`, where it `may_turn`, and by the rule of the streets.
    """
    (arc_start, arc_end), pace = graph.arc_ends, graph.pace.ravel()
    usable = np.flatnonzero(np.isfinite(pace))
    order, starts = grouped(arc_start[usable], len(graph.xy))
    entries, lengths = spans(starts, arc_end[usable])
    before, after = usable.repeat(lengths), usable[order[entries]]
    bans = _along(graph, streets)
    pairs = [ban[0] * len(pace) + ban[1] for ban in bans if len(ban) == 2]
    allowed = ~np.isin(before * len(pace) + after, pairs)
    before, after = before[allowed], after[allowed]

    node, bend = arc_end[before], np.abs(graph.bends(before, after))
    at_junction = graph.arms[node] > 2
    # Round the tip of a traffic island, from one carriageway into the other, is turning round too.
    round_tip = at_junction & (bend > HAIRPIN_DEGREES) & np.isinf(pace[before ^ 1]) & np.isinf(pace[after ^ 1])
    turns_round = (after == before ^ 1) | round_tip
    private, trap = (kind[graph.origin].repeat(2) for kind in (streets.private, streets.trap))
    leads_on = ~turns_round & (private[before] | ~private[after]) & (trap[before] | ~trap[after])
    is_dead_end = ~mask_of(before[leads_on], len(pace))
    may_turn = may_turn | has_room | ((graph.arms > 2) & (streets.u_turns >= AT_JUNCTIONS))
    allowed = ~turns_round | is_dead_end[before] | may_turn[node]

    minutes = np.select(
        [needs_reversing(graph, before, after, has_room), turns_round, at_junction & (bend > TURN_DEGREES)],
        [_REVERSING_MINUTES, _ROOMY_MINUTES, _TURN_MINUTES],
    )[allowed]
    before, after = before[allowed], after[allowed]
    tail, head, turn, arc = _remembering(before, after, len(pace), [ban for ban in bans if len(ban) > 2])
    metres = graph.metres[after // 2]
    with_turn = pace[after] + minutes * streets.turn_times / metres
    edges = tail, head, metres[turn], _one_way(with_turn[turn]), graph.origin[after // 2][turn]
    return Turns(Graph(graph.xy[arc_end[arc]], *edges), arc_end[arc], arc)


def _one_way(pace: Floats) -> Floats:
    return np.column_stack([pace, np.full(len(pace), np.inf)])


def _along(graph: Graph, streets: StreetMap) -> list[tuple[int, ...]]:
    """The bans on a graph whose segments were split. It has the parts of each side by side, and in order."""
    starts = np.searchsorted(graph.origin, np.arange(len(streets.line) + 1))
    found = []
    for ban in streets.bans:
        parts = [2 * np.arange(*starts[arc // 2 : arc // 2 + 2])[:: -1 if arc % 2 else 1] + arc % 2 for arc in ban]
        if all(map(len, parts)):
            found.append(tuple(np.concatenate([parts[0][-1:], *parts[1:-1], parts[-1][:1]]).tolist()))
    return found


def _remembering(before: Ints, after: Ints, n_arcs: int, bans: list[tuple[int, ...]]) -> tuple[Ints, Ints, Ints, Ints]:
    """The edges between states: the tail, the head and the turn of each. Also each state's arc.

    The turns from the arc `before` into the arc `after` are sorted by the first.
    """
    beginnings = sorted({ban[:length] for ban in bans for length in range(2, len(ban))})
    state, forbidden = {arcs: n_arcs + place for place, arcs in enumerate(beginnings)}, set(bans)
    starts, head, edges = starts_of(before, n_arcs), after.copy(), []
    for arcs in beginnings:
        if len(arcs) == 2:
            first = np.arange(starts[arcs[0]], starts[arcs[0] + 1])
            head[first[after[first] == arcs[1]]] = state[arcs]
        for turn in range(starts[arcs[-1]], starts[arcs[-1] + 1]):
            endings = [(*arcs[place:], int(after[turn])) for place in range(len(arcs))]
            if forbidden.isdisjoint(endings):
                edges.append((state[arcs], next((state[end] for end in endings if end in state), after[turn]), turn))
    tails, heads, turns = np.array(edges, np.int64).reshape(-1, 3).T
    arc = np.append(np.arange(n_arcs), np.array([arcs[-1] for arcs in beginnings], np.int64))
    return np.append(before, tails), np.append(head, heads), np.append(np.arange(len(before)), turns), arc
