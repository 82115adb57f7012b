"""The road islands: sets of nodes that the truck can reach from each other. A round stays on one."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints, Mask, mask_of


def islands_of(exists: Mask) -> Ints:
    """Each node's island, given the legs that exist.

    Most nodes usually share one, which is far quicker to find on the full table than the table is to make sparse.
    """
    hub = int(np.count_nonzero(exists, axis=1).argmax())
    island, rest = np.zeros(len(exists), int), np.flatnonzero(~(_reached(exists, hub) & _reached(exists.T, hub)))
    if len(rest):
        graph = sparse.csr_matrix(exists[rest][:, rest])
        island[rest] = 1 + sparse.csgraph.connected_components(graph, connection="strong")[1]
    return island


def _reached(exists: Mask, start: int) -> Mask:
    reached = front = mask_of(np.array([start]), len(exists))
    while front.any() and not reached.all():
        ahead = np.flatnonzero(~reached)
        front = mask_of(ahead[exists[np.ix_(front, ahead)].any(axis=0)], len(exists))
        reached = reached | front
    return reached
