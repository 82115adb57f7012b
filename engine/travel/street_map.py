"""The streets that can be travelled, joined up, with what each segment is good for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..arrays import Mask, groups, mask_of
from ..messages import EXAMPLES, InputError, Note
from .drawing import Drawing, draw
from .gaps import count_crossings, gaps, linked, touches, with_junctions
from .graph import Graph
from .ground import Ground
from .health import NEAR_MISS_M, NearMisses, check_crossings, check_gaps, health
from .streets import Streets, geometries

_BARRIER_WIDTH_M = 0.01


@dataclass(frozen=True, eq=False)
class StreetMap:
    """The graph's `origin` is each segment's row in the masks.

    Attributes:
        joinable, ends_only: as in `Streets`.
        loose: part of a tiny loose fragment.
        trap: with no way there and back; nowhere, if `Streets.joinable` is not given.
        divides: a tree of the lines on the ground that have no doors, such as motorways and railways.
    """

    graph: Graph
    joinable: Mask
    ends_only: Mask
    loose: Mask
    trap: Mask
    divides: Any
    notes: list[Note]

    @classmethod
    def of(cls, streets: Streets, ground: Ground, speed_kmh: float | None = None) -> StreetMap:
        """In metres, or with `speed_kmh` in minutes."""
        drawing, notes = _joined(draw(streets, ground, speed_kmh), streets)
        drawn, graph = drawing.graph, _travelled(drawing)
        joinable, ends_only = drawing.joinable[graph.origin], drawing.ends_only[graph.origin]
        graph = replace(graph, origin=np.arange(len(graph.origin)))
        loose = graph.fragments()
        trap = np.zeros(len(loose), bool) if streets.joinable is None else graph.traps()
        if ends_only.any() and not ends_only.all():
            public = np.flatnonzero(~ends_only)
            # What lies behind a private road is seldom tagged as private itself.
            ends_only[public] = graph.only(public).fragments() & ~loose[public]
            public = np.flatnonzero(~ends_only)
            if streets.joinable is not None and not (public_trap := graph.only(public).traps()).all():
                trap[public] = public_trap
        near_misses = gaps(drawing, NEAR_MISS_M)
        near_misses = near_misses.only(np.argsort(near_misses.metres, kind="stable"))
        where = ground.from_plane(near_misses.foot[:EXAMPLES]) if len(near_misses.foot) else near_misses.foot
        found = NearMisses(near_misses.places(drawn), float(near_misses.metres.max(initial=0)), where)
        if streets.crossings_join is None:
            check_crossings(graph, count_crossings(drawing))
            if not streets.tolerance_m:
                check_gaps(graph, lambda: _travelled(linked(drawing, near_misses)), found)
        notes = health(graph, loose, found, trusted=streets.noded or bool(streets.tolerance_m)) + notes
        divide = ~drawing.joinable & ~drawing.end_level.any(axis=1)
        return cls(
            graph, joinable, ends_only, loose, trap, shapely.STRtree(drawn.segments[divide[drawn.origin]]), notes
        )


def _joined(drawing: Drawing, streets: Streets) -> tuple[Drawing, list[Note]]:
    notes, tolerance_m = [], streets.tolerance_m
    if streets.crossings_join:
        drawing = with_junctions(drawing)
    if drawing.overpasses:
        notes.append(Note("Their levels keep lines apart at {n} {n:overpass|overpasses}.", n=drawing.overpasses))
    touching = touches(drawing)
    if junctions := touching.places(drawing.graph):
        notes.append(Note("{n} line {n:end touches|ends touch} another line, and {n:joins|join} it.", n=junctions))
    drawing = linked(drawing, touching)
    if tolerance_m:
        found = gaps(drawing, tolerance_m)
        notes.append(Note("TOLERANCE closed {n} {n:gap|gaps}.", n=found.places(drawing.graph)))
        drawing = linked(drawing, found)
    return drawing, notes


def _travelled(drawing: Drawing) -> Graph:
    """The open segments. Those between the same two nodes become one, as quick and as open as the best of them."""
    graph = drawing.graph.only(drawing.is_open[drawing.graph.origin])
    graph = graph.only(np.lexsort((~drawing.joinable[graph.origin], drawing.ends_only[graph.origin])))
    turned = graph.tail > graph.head
    tail, head = np.minimum(graph.tail, graph.head), np.maximum(graph.tail, graph.head)
    first, group = groups(head, tail)
    pace = np.full((len(first), 2), np.inf)
    np.minimum.at(pace, group, np.where(turned[:, None], graph.pace[:, ::-1], graph.pace))
    used, node = np.unique([tail[first], head[first]], return_inverse=True)
    tail, head = node.reshape(2, -1)
    return Graph(graph.xy[used], tail, head, graph.metres[first], pace, graph.origin[first])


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


def cut(graph: Graph, area: Any) -> tuple[Graph, int]:
    """Take out what lies in `area`. Also returns the number of segments hit."""
    hit = np.flatnonzero(shapely.intersects(area, graph.segments))
    crossings, crossed = shapely.get_coordinates(
        shapely.intersection(graph.segments[hit], area.boundary), return_index=True
    )
    finer, node = graph.split(hit[crossed], graph.foot(hit[crossed], crossings)[0])
    touched = mask_of(np.concatenate([graph.tail[hit], node]), len(finer.xy))[finer.tail]
    middle = (finer.xy[finer.tail] + finer.xy[finer.head]) / 2
    blocked = touched.copy()
    blocked[touched] = shapely.contains_xy(area, *middle[touched].T)
    if blocked.all():
        raise InputError("The barriers cover every street. Check the BARRIERS layer.")
    return finer.only(~blocked), len(hit)
