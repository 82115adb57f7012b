"""Simulated annealing for the plain MCLP that moves all open sites at once, each to one of the few most like it.

Two moves that change no row in common add up exactly, so a sweep is a handful of array operations.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, Mask, mask_of, spans
from ..rules import Rules
from .cooling import Cooling, Record
from .cover import Cover

_LEAST_ROW = 64  # sites, in a mean row: with fewer, a draw among all of a site's neighbours is quick enough, and better
_MOST_BYTES = 400e6  # for all sites' choices
_CHOICES = 32  # of a site, itself included: longer steps against more sweeps
_WIDTH = 1.5  # the rows in which they may differ, as a multiple of a mean site's: the same trade
_JUMP_SWEEPS, _JUMPS = 50, 0.1  # so often, this share of the open sites may go anywhere: filling holes against time
_TINY = 1e-30  # keeps a logarithm finite


def suits(cover: Cover) -> bool:
    """Whether the sites lie so densely that small steps pay. The Gibbs sampler must suit too."""
    is_dense = cover.matrix.nnz >= _LEAST_ROW * len(cover.weight) > 0
    return is_dense and _CHOICES * _WIDTH * cover.matrix.nnz <= _MOST_BYTES


class Nudges:
    """`cover` holds the free sites alone. A site's choices are worked out when it first opens."""

    def __init__(self, cover: Cover, rules: Rules, rng: np.random.Generator) -> None:
        self._cover, self._rules, self._rng = cover, rules, rng
        self._sizes, n_sites = np.diff(cover.columns.indptr), len(rules.may)
        width = int(_WIDTH * self._sizes[rules.free].mean()) + 1
        self._weight = np.append(cover.weight * cover.worth[0], 0).astype(np.float32)  # the last row is padding
        self._place = np.zeros(len(self._weight), np.intp)
        # By site: its choices, -inf for each that it lacks, the rows in which they differ, and which reaches which.
        self._choices = np.zeros((n_sites, _CHOICES), np.intp)
        self._barred = np.full((n_sites, _CHOICES), -np.inf, np.float32)
        self._rows = np.zeros((n_sites, width), np.intp)
        self._reaches = np.zeros((n_sites, _CHOICES, width), np.int8)

    def _learn(self, site: int) -> None:
        """The sites most like it, as many as differ from it in few enough rows."""
        matrix, columns, width = self._cover.matrix, self._cover.columns, self._rows.shape[1]
        own = columns.indices[columns.indptr[site] : columns.indptr[site + 1]]
        shared = np.bincount(matrix.indices[spans(matrix.indptr, own)[0]], minlength=len(self._sizes))
        shared[site] = len(self._weight)
        near = np.flatnonzero(shared)
        near = near[np.argsort(self._sizes[near] - 2 * shared[near], kind="stable")[:_CHOICES]]
        entries, lengths = spans(columns.indptr, near)
        reached = columns.indices[entries]
        rows = np.flatnonzero(mask_of(reached, len(self._weight)))
        self._place[rows] = np.arange(len(rows))
        table = np.zeros((len(near), len(rows)), bool)
        table[np.arange(len(near)).repeat(lengths), self._place[reached]] = True
        first = (table != table[0]).argmax(axis=0)  # the first choice that differs in each row; 0 for none
        count = int((np.bincount(first[first > 0], minlength=len(near)).cumsum() <= width).sum())
        kept = np.flatnonzero((first > 0) & (first < count))
        self._choices[site, :count], self._barred[site, :count] = near[:count], 0
        self._rows[site] = len(self._weight) - 1
        self._rows[site, : len(kept)], self._reaches[site, :count, : len(kept)] = rows[kept], table[:count, kept]

    def anneal(self, start: Mask, cooling: Cooling) -> Mask:
        """Returns the plan of a `Record`."""
        cover, is_open, sites = self._cover, start.copy(), np.flatnonzero(start & self._rules.free)
        counts, record = np.append(cover.counts(start), 0), Record(start, cover.value(start))
        reaches = np.zeros((len(sites), *self._reaches.shape[1:]), np.float32)
        moved: Ints = np.arange(len(sites))
        for sweep, (heat, late) in enumerate(cooling):
            if sweep % _JUMP_SWEEPS == 0:
                moved = np.append(moved, self._jump(sites, is_open, counts, heat))
                value = cover.value(is_open)  # afresh, since single precision drifts
            for site in sites[moved][self._barred[sites[moved], 0] < 0].tolist():
                self._learn(site)
            reaches[moved], rows = self._reaches[sites[moved]], self._rows[sites]
            at_stake = self._weight[rows] * (counts[rows] == reaches[:, 0])
            score = (reaches @ at_stake[:, :, None])[:, :, 0]
            luck = np.log(self._rng.standard_exponential(score.shape, np.float32) + _TINY)
            pick = (score + self._barred[sites] - heat * luck).argmax(axis=1)
            moved = self._move(sites, pick, is_open, counts)
            value += float((score[moved, pick[moved]] - score[moved, 0]).sum())
            record.note(is_open, value, late)
        return record.is_open

    def _move(self, sites: Ints, pick: Ints, is_open: Mask, counts: Ints) -> Ints:
        """Of the moves that want the same row or site, one at most is made. Returns where `sites` changed."""
        choice = self._choices[sites, pick]
        slots = self._rng.permutation(np.flatnonzero(~is_open[choice]))
        change = self._reaches[sites[slots], pick[slots]] - self._reaches[sites[slots], 0]
        mover, place = np.divmod(np.flatnonzero(change != 0), change.shape[1])
        rows = self._rows[sites[slots[mover]], place]
        row_claim, site_claim = np.empty(len(counts), int), np.empty(len(is_open), int)
        row_claim[rows], site_claim[choice[slots]] = mover, slots
        wins = site_claim[choice[slots]] == slots
        wins[mover[row_claim[rows] != mover]] = False
        counts[rows[wins[mover]]] += change[mover, place][wins[mover]]
        slots = slots[wins]
        is_open[sites[slots]], is_open[choice[slots]], sites[slots] = False, True, choice[slots]
        return slots

    def _jump(self, sites: Ints, is_open: Mask, counts: Ints, heat: float) -> Ints:
        """Move the sites that are missed least to where most is to be gained, if that is about as good."""
        columns, weight, rng = self._cover.columns, self._weight, self._rng
        missed = np.flatnonzero(counts[:-1] == 0)
        gain = np.where(is_open | ~self._rules.free, -np.inf, weight[missed] @ self._cover.matrix[missed])
        loss = columns[sites] @ (weight * (counts == 1))[:-1]
        tries = int(_JUMPS * len(sites)) + 1
        slots = np.argsort(loss - heat * rng.gumbel(size=len(sites)))[:tries]
        targets = np.argpartition(-gain - heat * rng.gumbel(size=len(gain)), tries - 1)[:tries]
        before = sites[slots]
        for slot, target in zip(slots, targets[gain[targets] > -np.inf]):
            old, new = (columns.indices[columns.indptr[one] : columns.indptr[one + 1]] for one in (sites[slot], target))
            counts[old] -= 1
            if weight[new] @ (counts[new] == 0) - weight[old] @ (counts[old] == 0) > -heat * rng.standard_exponential():
                is_open[sites[slot]], is_open[target], sites[slot], old = False, True, target, new
            counts[old] += 1
        return slots[sites[slots] != before]
