"""Roads that are open only at a trip's own ends.

They are laid twice: once for leaving, with one-way gates out to the public streets, and once for arriving, with
gates in. So an ordinary shortest path can start and end on them, but never pass through.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Ints, Mask
from .graph import NO_LENGTH_M, Graph


def gated(graph: Graph, ends_only: Mask) -> tuple[Graph, Ints, Ints]:
    """The new graph; and for each old node, the one from which to leave and the one at which to arrive."""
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
    graph = replace(public, xy=xy)
    for copy in (leaving, arriving):
        graph = graph.plus(replace(private, tail=copy[private.tail], head=copy[private.head]))
    return (
        graph.plus(Graph(xy, tail, head, np.full(len(tail), NO_LENGTH_M), pace, np.full(len(tail), -1))),
        leaving,
        arriving,
    )
