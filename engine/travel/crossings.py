"""Where lines of one level cross without a shared vertex."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..arrays import Floats, Ints
from .drawing import Drawing
from .graph import NO_LENGTH_M, Graph

_SAMPLE = 5000  # segments that are tried for a count: more find rarer crossings, and take longer


def count(drawing: Drawing) -> int:
    """Of the places; estimated in a large network."""
    step = 1 + len(drawing.graph.tail) // _SAMPLE
    return len(_found(drawing, step)[0]) * step


def joined(drawing: Drawing) -> Drawing:
    """With a junction at each."""
    graph, (one, other, xy) = drawing.graph, _found(drawing, 1)
    segment = np.append(one, other)
    finer, node = graph.split(segment, graph.foot(segment, np.tile(xy, (2, 1)))[0])
    tail, head = np.split(node, 2)
    links = Graph(
        finer.xy, tail, head, np.full(len(one), NO_LENGTH_M), np.full((len(one), 2), drawing.pace), graph.origin[one]
    )
    return replace(drawing, graph=finer.plus(links.only(tail != head)))


def _found(drawing: Drawing, step: int) -> tuple[Ints, Ints, Floats]:
    """The two open segments of each crossing, and its place. Only every `step`th segment is tried."""
    graph = drawing.graph
    one, other = graph.tree.query(graph.segments[::step], predicate="intersects")
    one, ends = one * step, np.array([graph.tail, graph.head])
    apart = (ends[:, None, one] != ends[None, :, other]).all(axis=(0, 1))
    kept = (one < other) & apart & drawing.is_open[graph.origin[one]] & drawing.is_open[graph.origin[other]]
    one, other = one[kept], other[kept]
    xy = shapely.bounds(shapely.intersection(graph.segments[one], graph.segments[other]))[:, :2]
    level = drawing.level_at(graph.origin[one], xy) == drawing.level_at(graph.origin[other], xy)
    level &= np.isfinite(xy[:, 0])
    return one[level], other[level], xy[level]
