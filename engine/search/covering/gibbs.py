"""Simulated annealing for the plain MCLP with a count, where speed decides how good the plan gets.

Each step draws a new place for one open site, with odds that rise with the coverage there (a Gibbs sampler). Most
draws leave the site where it is, so a step first only looks: one small matrix product, and no change of state.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...arrays import Ints, Mask, Singles, spans
from ..rules import Rules
from .cooling import Cooling, Record
from .cover import Cover

_CACHE_BYTES = 400e6  # for the sites' blocks: memory against building them again
_BLOCK_WIDTH = 4  # a guess, in mean row lengths: with the sizes below, it tells how many blocks fit
_ENTRY_BYTES, _BLOCK_OVERHEAD_BYTES = 4, 1000
_NOISE_DRAWS = 100_000  # random numbers drawn once and read at random offsets: speed against independence
_REFRESH_SWEEPS = 16  # between exact recounts of the gains: speed against drift


def suits(cover: Cover, rules: Rules) -> bool:
    """Whether only the first site in reach counts, and any site can take any other's place."""
    return len(cover.worth) == 1 and rules.only_count


class Gibbs:
    """`cover` holds the free sites alone."""

    def __init__(self, cover: Cover, rules: Rules, rng: np.random.Generator) -> None:
        self._cover, self._rules, self._rng = cover, rules, rng
        self._weight = (cover.weight * cover.worth[0]).astype(np.float32)
        rows, sites = cover.columns.nnz / max(rules.free.sum(), 1), _BLOCK_WIDTH * float(cover.lengths.mean())
        self._around = lru_cache(
            max(2 * int(rules.slots), int(_CACHE_BYTES / (_ENTRY_BYTES * rows * sites + _BLOCK_OVERHEAD_BYTES)))
        )(self._block)
        self._noise = rng.gumbel(size=_NOISE_DRAWS + len(rules.may))

    def _block(self, site: int) -> tuple[Ints, Ints, Singles]:
        """A site's rows, the sites that share any of them, and the weight that each such row offers each."""
        matrix, columns = self._cover.matrix, self._cover.columns
        rows = columns.indices[columns.indptr[site] : columns.indptr[site + 1]].astype(np.intp)
        entries, lengths = spans(matrix.indptr, rows)
        near, column = np.unique(matrix.indices[entries], return_inverse=True)
        block = np.zeros((len(rows), len(near)), np.float32)
        block[np.arange(len(rows)).repeat(lengths), column] = self._weight[rows].repeat(lengths)
        return rows, near.astype(np.intp), block

    def anneal(self, start: Mask, cooling: Cooling) -> Mask:
        """Returns the plan of a `Record`."""
        cover, around, noise, is_open = self._cover, self._around, self._noise, start.copy()
        sites = np.flatnonzero(is_open & self._rules.free).tolist()
        counts, record = cover.counts(is_open).astype(np.int16), Record(start, cover.value(start))
        for sweep, (heat, late) in enumerate(cooling):
            if sweep % _REFRESH_SWEEPS == 0:  # afresh, since single precision drifts
                gain = np.where(self._rules.free, cover.columns @ (self._weight * (counts == 0)), -np.inf)
                value = cover.value(is_open)
            far = int(gain.argmax())
            for slot, offset in enumerate(self._rng.integers(_NOISE_DRAWS, size=len(sites)).tolist()):
                site = sites[slot]
                rows, near, block = around(site)
                freed = (counts[rows] == 1).astype(np.float32) @ block
                score = gain[near] + freed
                pick = (score + heat * noise[offset : offset + len(near)]).argmax() if len(near) else -1
                choice = int(near[pick]) if pick >= 0 else far
                if pick >= 0 and gain[far] > score[pick] + heat * (noise[offset + pick] - noise[offset - 1]):
                    choice = far
                if choice == site or is_open[choice]:
                    continue
                gain[near] = score
                counts[rows] -= 1
                value += gain[choice] - gain[site]
                rows, near, block = around(choice)
                gain[near] -= (counts[rows] == 0).astype(np.float32) @ block
                counts[rows] += 1
                is_open[site], is_open[choice], sites[slot] = False, True, choice
                if choice == far:
                    far = int(gain.argmax())
                record.note(is_open, value)
            record.note(is_open, value, late)
        return record.is_open
