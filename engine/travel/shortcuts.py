"""A street graph without its bends and dead ends, for searches that cross all of it."""

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask, firsts, spans, starts_of
from .graph import square

_MOST_NEIGHBOURS = 3  # of a node that is bridged: beyond that the shortcuts outnumber the ways that they replace
_WORTH_A_PASS = 0.02  # of the nodes that are left: a smaller graph against more passes


def bridged(ways: sparse.csr_array, kept: Mask) -> tuple[Ints, sparse.csr_array]:
    """Some of the nodes, with all that are `kept`, and ways among them on which every least cost is the same.

    Each pass takes out nodes of which no two are neighbours, and joins each way into one to each way out of it.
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
