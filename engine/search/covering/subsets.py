"""Which sets lie inside which: what the reductions of a cover spend their time on."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Ints, firsts, spans, starts_of

_MAX_WORK = 3e7  # look-ups, were no comparison to end early: time and memory against a smaller model
_TABLE_WORDS = 8_000_000  # held at a time, 8 bytes each: fewer passes against memory
_WORD = 64  # sets that are compared at once, a bit each


def contained(sets: sparse.csr_array) -> tuple[Ints, Ints]:
    """All pairs of different rows in which the first has entries, and none that the second lacks; no pairs where
    that takes too long.

    Each entry's holders are bits in words. A row starts with the holders of its rarest entry, and each further
    entry strikes some out.
    """
    none, n_entries = np.zeros(0, np.intp), sets.shape[1]
    rows = np.flatnonzero(np.diff(sets.indptr))
    if not len(rows):
        return none, none
    rows = rows[np.argsort(np.minimum.reduceat(sets.indices, sets.indptr[rows]), kind="stable")]  # alike in one word
    sets = sets[rows]
    holders = sets.tocsc()
    entry, word = np.arange(n_entries).repeat(np.diff(holders.indptr)), holders.indices // _WORD
    first = np.flatnonzero(firsts(entry, word))
    entry, word, bits = entry[first], word[first], np.bitwise_or.reduceat(_bit(holders.indices), first)
    n_words = np.bincount(entry, minlength=n_entries)
    rarest = np.minimum.reduceat((n_words * n_entries + np.arange(n_entries))[sets.indices], sets.indptr[:-1])
    rarest %= n_entries
    if n_words[rarest] @ np.diff(sets.indptr) > _MAX_WORK:
        return none, none

    at, lengths = spans(starts_of(entry, n_entries), rarest)
    row, among = np.arange(len(rows)).repeat(lengths), word[at]
    left = np.where(among == row // _WORD, bits[at] & ~_bit(row), bits[at])
    step = max(1, _TABLE_WORDS // n_entries)
    for low in range(0, int(word.max()) + 1, step):
        held, asked = (np.flatnonzero(words // step == low // step) for words in (word, among))
        table = np.zeros((word[held].max() + 1 - low) * n_entries, np.uint64)
        table[(word[held] - low) * n_entries + entry[held]] = bits[held]
        left[asked] = _holding_all(sets, table, row[asked], (among[asked] - low) * n_entries, left[asked])
    some = np.flatnonzero(left)
    is_set = np.unpackbits(left[some].astype("<u8").view(np.uint8), bitorder="little").view(bool)
    pair, place = np.divmod(np.flatnonzero(is_set), _WORD)
    return rows[row[some[pair]]], rows[among[some[pair]] * _WORD + place]


def _bit(row: Ints) -> Ints:
    return np.uint64(1) << (row % _WORD).astype(np.uint64)


def _holding_all(sets: sparse.csr_array, table: Ints, row: Ints, offset: Ints, bits: Ints) -> Ints:
    """The `bits` that `table[offset + entry]` has for every entry of `row`. Looks at ever more entries at a time."""
    live, start, last = np.arange(len(row)), sets.indptr[row], sets.indptr[row + 1] - 1
    bits = bits & table[offset + sets.indices[last]]
    done = 0
    while len(live := live[(bits[live] != 0) & (start[live] + done < last[live])]):
        width = max(1, min(done + 1, _TABLE_WORDS // len(live) // 8))
        entries = sets.indices[np.minimum(start[live] + np.arange(done, done + width)[:, None], last[live])]
        bits[live] &= np.bitwise_and.reduce(table[offset[live] + entries], axis=0)
        done += width
    return bits
