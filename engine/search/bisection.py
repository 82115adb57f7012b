"""Spectral bisection of sites into groups that share little demand."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask, members, totals

_LEAST_SIDE = 0.1  # of the sites, on either side of a cut: fewer cuts against narrower ones
_LEAST_TIE = 1e-6  # of the mean stake, for a row that has none


def bisected(reach: sparse.csr_array, stake: Floats, sites: Mask, size: Floats, most: float, steps: int) -> list[Ints]:
    """Split `sites` until the `size` of each group is `most` or less. `reach` has a row for each `stake`.

    More `steps` toward the Fiedler vector give a narrower cut, and take longer.
    """
    sites_at = np.flatnonzero(sites)
    reach, size = reach[:, sites_at], size[sites_at]
    ties = (reach.T @ sparse.diags_array(stake + _LEAST_TIE * (stake.mean() or 1)) @ reach).tocsr()
    waiting: list[Ints] = [np.arange(len(size))]
    found: list[Ints] = []
    while waiting:
        if len(group := waiting.pop()) < 2 or size[group].sum() <= most:
            found.append(sites_at[group])
            continue
        own = ties[group][:, group]
        n_parts, part = sparse.csgraph.connected_components(own, directed=False)
        waiting += [group[side] for side in (members(part, n_parts) if n_parts > 1 else _halves(own, steps))]
    return found


def _halves(ties: sparse.csr_array, steps: int) -> list[Ints]:
    """Line the sites up from one end to the other, smooth that order, and cut it where least is shared."""
    size, degree = ties.shape[0], ties.sum(axis=1)
    end = sparse.csgraph.breadth_first_order(ties, 0, return_predecessors=False)[-1]
    place = np.argsort(sparse.csgraph.breadth_first_order(ties, end, return_predecessors=False)).astype(float)
    for _ in range(steps):
        place = ties @ place / degree
        place -= place.mean()
        place /= np.abs(place).max() or 1
    order, pairs = np.argsort(place, kind="stable"), ties.tocoo()
    rank, before = np.argsort(order), np.arange(1, size)
    cut = totals(rank[pairs.row], pairs.data * np.sign(rank[pairs.col] - rank[pairs.row]), size).cumsum()[:-1]
    smaller = np.minimum(before, size - before)
    return np.split(order, [np.where(smaller >= _LEAST_SIDE * size, cut / before / before[::-1], np.inf).argmin() + 1])
