"""Groups of sites that belong together, for a search that takes one at a time."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ..bisection import bisected
from .cover import Cover

_SMOOTHING_STEPS = 400  # of the bisection: a narrower cut against time
_PATCH_RAGGEDNESS = 0.5  # the least random factor on a neighbour's shared rows: lower is more varied, and less compact


def districts(cover: Cover, sites: Mask, stake: Floats, size: int) -> list[Ints]:
    """Split `sites` into groups of `size` at most, which share rows of little `stake`."""
    return bisected(cover.matrix, stake, sites, np.ones(len(sites)), size, _SMOOTHING_STEPS)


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
