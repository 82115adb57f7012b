"""The streets that can be travelled, joined up, with what each segment is good for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..arrays import Ints, Mask, mask_of
from ..messages import InputError, Note
from .drawing import Drawing, draw
from .gaps import gaps, linked, touches, with_junctions
from .graph import Graph
from .ground import Ground
from .health import health
from .streets import Streets, on_plane
from .turn_bans import banned_turns

_BARRIER_WIDTH_M = 0.01


@dataclass(frozen=True, eq=False)
class StreetMap:
    """The graph's `origin` is each segment's row in the masks.

    Attributes:
        line: the row of its line in the `Streets`.
        joinable, ends_only, turning: as in `Streets`.
        loose: part of a tiny loose fragment.
        trap: with no way there and back; nowhere, if `Streets.joinable` is not given.
        divides: a tree of the lines on the ground that have no doors, such as motorways and railways.
        walls: the barriers as one area on the `ground`'s plane, or None. The graph lacks what lies in them.
        bans: the arcs, one after another, of each turn that is banned.
        u_turns, turn_times: as in `Streets`. The second is off where costs are metres.
    """

    ground: Ground
    graph: Graph
    line: Ints
    joinable: Mask
    ends_only: Mask
    turning: Mask
    loose: Mask
    trap: Mask
    divides: Any
    walls: Any
    bans: list[Ints]
    u_turns: int
    turn_times: bool
    notes: list[Note]

    @classmethod
    def of(cls, streets: Streets, ground: Ground, speed_kmh: float | None = None) -> StreetMap:
        """In metres, or with `speed_kmh` in minutes."""
        drawing, notes = _joined(draw(streets, ground, speed_kmh), streets)
        graph = drawing.travelled()
        joinable, ends_only = drawing.joinable[graph.origin], drawing.ends_only[graph.origin]
        line = drawing.source[graph.origin]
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
        notes = health(streets, ground, drawing, graph, loose) + notes
        divide = ~drawing.joinable & ~drawing.end_level.any(axis=1)
        divides = shapely.STRtree(drawing.graph.segments[divide[drawing.graph.origin]])
        turning = np.broadcast_to(np.asarray(streets.turning, bool), len(streets.lines))[line]
        bans = banned_turns(streets, ground, drawing, graph)
        if (walls := _walls(streets, ground)) is not None:
            graph, hit = _cut(graph, walls)
            notes.append(Note("Barriers block {n} street {n:segment|segments}.", n=hit, caveat=not hit))
        masks = joinable, ends_only, turning, loose, trap
        turn_times = streets.turn_times and speed_kmh is not None
        return cls(ground, graph, line, *masks, divides, walls, bans, streets.u_turns, turn_times, notes)

    @property
    def private(self) -> Mask:
        """`ends_only`, unless all segments are: then there is no public street to keep to."""
        return self.ends_only & ~self.ends_only.all()


def _joined(drawing: Drawing, streets: Streets) -> tuple[Drawing, list[Note]]:
    if streets.crossings_join:
        drawing = with_junctions(drawing)
    drawing = linked(drawing, touches(drawing))
    if not streets.tolerance_m:
        return drawing, []
    links = gaps(drawing, streets.tolerance_m)
    return linked(drawing, links), [Note("TOLERANCE closed {n} {n:gap|gaps}.", n=links.places(drawing.graph))]


def _walls(streets: Streets, ground: Ground) -> Any:
    if not len(barriers := shapely.make_valid(on_plane(streets.barriers, ground))):
        return None
    area = shapely.union_all(shapely.buffer(barriers, _BARRIER_WIDTH_M))
    shapely.prepare(area)
    return area


def _cut(graph: Graph, area: Any) -> tuple[Graph, int]:
    """Take out what lies in `area`. Also returns the number of segments hit."""
    hit = np.flatnonzero(shapely.intersects(area, graph.segments))
    on_edge = shapely.intersection(graph.segments[hit], area.boundary)
    crossings, crossed = shapely.get_coordinates(on_edge, return_index=True)
    finer, node = graph.split(hit[crossed], graph.foot(hit[crossed], crossings)[0])
    touched = mask_of(np.concatenate([graph.tail[hit], node]), len(finer.xy))[finer.tail]
    middle = (finer.xy[finer.tail] + finer.xy[finer.head]) / 2
    blocked = touched.copy()
    blocked[touched] = shapely.contains_xy(area, *middle[touched].T)
    if blocked.all():
        raise InputError("The barriers cover every street. Check the BARRIERS layer.")
    return finer.only(~blocked), len(hit)
