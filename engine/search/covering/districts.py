"""Groups of sites that belong together, for a search that takes one at a time."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, mask_of, members, totals
from .cover import Cover

_SMOOTHING_STEPS = 400  # toward the Fiedler vector: a narrower cut against time
_LEAST_SIDE = 0.1  # of the sites, on either side of a cut: fewer cuts against narrower ones
_LEAST_TIE = 1e-6  # of the mean stake, for a row that has none
_PATCH_RAGGEDNESS = 0.5  # the least random factor on a neighbour's shared rows: lower is more varied, and less compact


def districts(cover: Cover, sites: Mask, stake: Floats, size: int) -> list[Ints]:
    """Split `sites` into groups of `size` at most, which share rows of little `stake` (spectral bisection)."""
    ties = (cover.columns @ sparse.diags_array(stake + _LEAST_TIE * (stake.mean() or 1)) @ cover.matrix).tocsr()
    waiting: list[Ints] = [np.flatnonzero(sites)]
    found = []
    while waiting:
        if len(group := waiting.pop()) <= size:
            found.append(group)
            continue
        own = ties[group][:, group]
        n_parts, part = sparse.csgraph.connected_components(own, directed=False)
        waiting += [group[side] for side in (members(part, n_parts) if n_parts > 1 else _halves(own))]
    return found


def _halves(ties: sparse.csr_array) -> list[Ints]:
    """Line the sites up from one end to the other, smooth that order, and cut it where least is shared."""
    size, degree = ties.shape[0], ties.sum(axis=1)
    end = sparse.csgraph.breadth_first_order(ties, 0, return_predecessors=False)[-1]
    place = np.argsort(sparse.csgraph.breadth_first_order(ties, end, return_predecessors=False)).astype(float)
    for _ in range(_SMOOTHING_STEPS):
        place = ties @ place / degree
        place -= place.mean()
        place /= np.abs(place).max() or 1
    order, pairs = np.argsort(place, kind="stable"), ties.tocoo()
    rank, before = np.argsort(order), np.arange(1, size)
    cut = totals(rank[pairs.row], pairs.data * np.sign(rank[pairs.col] - rank[pairs.row]), size).cumsum()[:-1]
    smaller = np.minimum(before, size - before)
    return np.split(order, [np.where(smaller >= _LEAST_SIDE * size, cut / before / before[::-1], np.inf).argmin() + 1])


def patch_around(cover: Cover, site: int, size: int, rng: np.random.Generator) -> Mask:
    """`site` and those that share rows with it, ring by ring."""
    patch = mask_of(np.array([site]), cover.matrix.shape[1])
    while (room := size - int(patch.sum())) > 0:
        shared = (cover.columns @ (cover.matrix @ patch > 0)) * ~patch
        ring = np.flatnonzero(shared)
        if not len(ring):
            break
        patch[ring[np.argsort(-shared[ring] * rng.uniform(_PATCH_RAGGEDNESS, 1, len(ring)))[:room]]] = True
    return patch
