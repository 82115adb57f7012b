"""A cover with a given number of sites, by swaps. Rows that stay uncovered grow heavier until a swap takes them in.

This is the vertex weighting of Zhang and others (2020). It finds covers, and never shows that there is none.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, Mask
from ..clock import Clock

_CHECK_STEPS = 50  # between looks at the clock


def cover_by_swaps(reach: Mask, start: Ints, steps: int, rng: np.random.Generator, clock: Clock) -> Ints | None:
    """As many sites as in `start`, and mostly the same, that reach every row. `reach` is sites × rows."""
    if not len(start) or not reach.any(axis=0).all():
        return None
    rows_of, sites = reach.astype(np.float32), start.copy()
    held, weight = rows_of[sites], np.ones(reach.shape[1], np.float32)
    counts, last_slot, last_site = held.sum(axis=0), -1, -1
    for step, luck in enumerate(rng.random(steps).tolist()):
        missed = np.flatnonzero(counts == 0)
        if not len(missed):
            return sites
        if step % _CHECK_STEPS == 0 and clock.over:
            break
        weight[missed] += 1
        able = np.flatnonzero(reach[:, missed[int(luck * len(missed))]])
        offered, alone = rows_of[able], held * (weight * (counts == 1))
        change = offered @ alone.T - alone.sum(axis=1) + (offered[:, missed] @ weight[missed])[:, None]
        if step:  # the last swap may not be undone at once
            change[:, last_slot] = change[able == last_site] = -np.inf
        pick, last_slot = divmod(int(change.argmax()), len(sites))
        counts += offered[pick] - held[last_slot]
        last_site, sites[last_slot], held[last_slot] = sites[last_slot], able[pick], offered[pick]
    return None
