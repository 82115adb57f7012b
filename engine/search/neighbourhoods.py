"""The parts of a town that CP-SAT solves one at a time. They grow for as long as that is easy."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse

from ..arrays import Floats, Mask

_SITES, _LEAST_SITES = 60.0, 8  # at first, and at the fewest: larger finds more, and takes longer
_GROWTH, _SHRINKAGE = 1.05, 0.75  # when CP-SAT finishes one, and when not: size against wasted tries
_MOST_PARTS = 4  # at a time: moving sites across the town against settling one place
_BASE_APPEAL = 0.01  # of a site on which the plan and the bound agree: higher roams more, and follows the bound less
_FAVOURITE, _CHANCE_OF_OTHERS = 0.02, 0.15  # a favourite's least share, and the chance that another site is among them


class Neighbourhoods:
    """Sites are neighbours by the rows of `reach` that they share. Half of the draws take only favourites."""

    def __init__(self, reach: sparse.csr_array, usable: Mask, rng: np.random.Generator) -> None:
        self._reach, self._columns, self._usable, self._rng = reach, reach.T.tocsr(), usable, rng
        self._sizes, self._kind = [_SITES, _SITES], 0

    def draw(self, is_open: Mask, share: Floats | None, wanted: Floats | None) -> Mask:
        """Most often where the plan departs from the bound's `share`, and first where a site is `wanted`."""
        rng, sites = self._rng, np.zeros(len(is_open), bool)
        self._kind = int(share is not None and rng.random() < 0.5)
        shares = is_open.astype(float) if share is None else share
        appeal = (np.abs(is_open - shares) + _BASE_APPEAL * (1 + is_open)) * self._usable
        size, parts = int(self._sizes[self._kind]), int(rng.integers(_MOST_PARTS)) + 1
        for odds in (appeal if wanted is None else wanted * self._usable, *[appeal] * (4 * parts)):
            if sites.sum() < size:
                centre = int((odds * ~sites / rng.exponential(size=len(odds))).argmax())
                sites |= self._around(centre, math.ceil(size / parts))
        if self._kind:
            sites &= (is_open + shares > _FAVOURITE) | (rng.random(len(sites)) < _CHANCE_OF_OTHERS)
        return sites

    def learn(self, finished: bool) -> None:
        """Take note of whether CP-SAT got through the last one."""
        size = self._sizes[self._kind] * (_GROWTH if finished else _SHRINKAGE)
        self._sizes[self._kind] = min(max(size, _LEAST_SITES), _MOST_PARTS * len(self._usable))

    def _around(self, site: int, size: int) -> Mask:
        """`site` and those that share rows with it, ring by ring."""
        patch = np.arange(len(self._usable)) == site
        while (room := size - int(patch.sum())) > 0:
            shared = (self._columns @ (self._reach @ patch > 0)) * ~patch
            if not len(ring := np.flatnonzero(shared)):
                break
            patch[ring[np.argsort(-shared[ring] * self._rng.uniform(0.5, 1, len(ring)))[:room]]] = True
        return patch
