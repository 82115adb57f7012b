"""Homes whose being served proves that another home's waste is collected.

If every site within k's reach is also near enough for i to bring its waste there, then k is a *witness* for i. So is
any mean of witnesses: i's waste is collected at least as surely as they are served on average.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Mask, totals
from ...travel.costs import Costs
from ..covering.cover import reach_matrix

_WITNESSES, _BATCH = 24, 2000  # for each home: an even spread against quick steps; and homes at a time, for memory


def witnesses(costs: Costs, near: Costs, homes: Mask, merit: Floats) -> sparse.csr_array:
    """A row for each of the `homes`, whose sum is 1 or 0. Witnesses are drawn as often as their `merit` asks."""
    far, sites = (
        reach_matrix(costs).astype(np.int32),
        reach_matrix(near.of_demand(merit > 0)).astype(np.int32).T.tocsr(),
    )
    needed, rng, found = np.diff(near.starts), np.random.default_rng(0), [np.zeros((2, 0), int)]
    for batch in np.array_split(np.flatnonzero(homes), 1 + homes.sum() // _BATCH):
        shared = (far[batch] @ sites).tocoo()
        row, witness = (own[shared.data == needed[shared.col]] for own in (shared.row, shared.col))
        sums, running = totals(row, merit[witness], len(batch)), merit[witness].cumsum()
        rows = np.flatnonzero(sums).repeat(_WITNESSES)
        first, last = np.searchsorted(row, rows), np.searchsorted(row, rows, "right") - 1
        drawn = np.searchsorted(running, running[last] - rng.random(len(rows)) * sums[rows]).clip(first, last)
        found.append(np.array([batch[rows], witness[drawn]]))
    pairs = np.hstack(found)
    return sparse.csr_array((np.full(pairs.shape[1], 1 / _WITNESSES), tuple(pairs)), (costs.n_demand,) * 2)
