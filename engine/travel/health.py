"""What state a street network is in, and what to do about it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..messages import Note
from .graph import Graph

_BROKEN_SHARE = 0.6
NEAR_MISS_M = 5.0
_SAMPLE = 2000  # segments that are tried for crossings: more find rarer ones, and take longer


@dataclass(frozen=True, eq=False)
class NearMisses:
    """How many places there are, the widest gap, and where the narrowest lie, in the CRS."""

    count: int
    widest_m: float
    xy: Floats

    @property
    def places(self) -> list[str]:
        """As they can be typed into QGIS's coordinate box."""
        digits = 5 if np.abs(self.xy).max(initial=0) <= 360 else 0
        return list(dict.fromkeys(f"({x:.{digits}f},{y:.{digits}f})" for x, y in self.xy))


def health(graph: Graph, loose: Mask, near_misses: NearMisses, tolerance_m: float) -> list[Note]:
    """A summary, and warnings with their cure."""
    piece, length = graph.pieces()
    share = length.max() / length.sum()
    notes = [
        Note(
            "Streets: {km} km in {pieces} connected {pieces:piece|pieces}. The largest holds {share:%} of the length.",
            km=length.sum() / 1000,
            pieces=np.count_nonzero(length),
            share=share,
        )
    ]
    if fragments := len(np.unique(piece[graph.tail[loose]])):
        notes.append(Note("{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.", n=fragments))
    broken = share < _BROKEN_SHARE
    if near_misses.count:
        notes.append(
            Note(
                "In {n} {n:place|places} a street ends within {near} m of another without joining it, so trips go "
                "round. The narrowest: {places}. Is that a wall or a drop, or only a gap in the drawing? "
                "Set TOLERANCE to {metres} m to close them all.",
                n=near_misses.count,
                places=near_misses.places,
                near=NEAR_MISS_M,
                metres=np.clip(np.ceil(near_misses.widest_m - 1e-6), 1, NEAR_MISS_M),
                warning=bool(broken) or not tolerance_m,
            )
        )
    if broken:
        notes.append(_cure(graph, piece))
    elif (round_trips := graph.pieces("strong")[1].max() / length.max()) < _BROKEN_SHARE:
        notes.append(
            Note(
                "One-way rules leave only {share:%} of the main network with a way there and back. "
                "Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.",
                share=round_trips,
                warning=True,
            )
        )
    return notes


def _cure(graph: Graph, piece: Ints) -> Note:
    sample = np.arange(0, len(graph.tail), 1 + len(graph.tail) // _SAMPLE)
    one, other = graph.tree.query(graph.segments[sample], predicate="crosses")
    if (piece[graph.tail[sample[one]]] != piece[graph.tail[other]]).any():
        return Note(
            "The street network is badly broken: lines cross without a shared vertex, and so count as bridges. "
            "If they are junctions, run “Split with lines” on the layer with itself first.",
            warning=True,
        )
    return Note(
        "The street network falls into large separate parts, with no travel between them. If they are not "
        "islands, add the missing streets, raise TOLERANCE, or check PROFILE.",
        warning=True,
    )
