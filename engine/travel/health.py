"""What state a street network is in, and what to do about it."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints, Mask
from ..messages import Note
from .streets import Graph

_BROKEN_SHARE = 0.6
_GAP_M = 5.0
_SAMPLE = 2000


def health(graph: Graph, fragments: Mask) -> list[Note]:
    """A summary, and a warning with its cure where the streets fall apart."""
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
    if loose := len(np.unique(piece[graph.tail[fragments[graph.tail]]])):
        notes.append(Note("{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.", n=loose))
    if share < _BROKEN_SHARE:
        notes += _cures(graph, piece)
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


def _cures(graph: Graph, piece: Ints) -> list[Note]:
    """Tell gaps from crossings that lack a vertex, by a sample of each."""
    tree = shapely.STRtree(graph.segments)
    dead_ends = np.flatnonzero(np.bincount(np.concatenate([graph.tail, graph.head])) == 1)
    dead_ends = dead_ends[:: 1 + len(dead_ends) // _SAMPLE]
    end, near = tree.query(shapely.points(graph.xy[dead_ends]), predicate="dwithin", distance=_GAP_M)
    apart = piece[dead_ends[end]] != piece[graph.tail[near]]
    gaps = shapely.distance(shapely.points(graph.xy[dead_ends[end[apart]]]), graph.segments[near[apart]])
    sample = np.arange(0, len(graph.tail), 1 + len(graph.tail) // _SAMPLE)
    one, other = tree.query(graph.segments[sample], predicate="crosses")

    notes = []
    if len(gaps):
        notes.append(
            Note(
                "The street network is badly broken: lines end just short of others. "
                "Set TOLERANCE to {metres} m to close these gaps.",
                metres=max(1, np.ceil(np.quantile(gaps, 0.95))),
                warning=True,
            )
        )
    if (piece[graph.tail[sample[one]]] != piece[graph.tail[other]]).any():
        notes.append(
            Note(
                "The street network is badly broken: lines cross without a shared vertex, and so count as bridges. "
                "If they are junctions, run “Split with lines” on the layer with itself first.",
                warning=True,
            )
        )
    return notes or [
        Note(
            "The street network falls into large separate parts, with no travel between them. If they are not "
            "islands, add the missing streets, raise TOLERANCE, or check PROFILE.",
            warning=True,
        )
    ]
