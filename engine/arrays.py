"""Array types, and the few array idioms that the whole engine shares."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from typing import TypeAlias

    from numpy.typing import NDArray

    Floats: TypeAlias = NDArray[np.float64]
    Ints: TypeAlias = NDArray[np.integer[Any]]
    Mask: TypeAlias = NDArray[np.bool_]
    Names: TypeAlias = NDArray[Any]  # whole numbers or text
    Singles: TypeAlias = NDArray[np.float32]
else:  # QGIS loads this module too, and its NumPy may be older than NDArray
    Floats = Ints = Mask = Names = Singles = np.ndarray


def spans(starts: Ints, rows: Ints) -> tuple[Ints, Ints]:
    """The positions of all entries of `rows` in a compressed-row layout, and each row's length."""
    first = starts[rows]
    lengths = starts[rows + 1] - first
    return runs(first, lengths), lengths


def runs(first: Ints, lengths: Ints) -> Ints:
    """From each of `first`, so many consecutive positions."""
    ends = lengths.cumsum()
    return np.arange(ends[-1] if len(ends) else 0) + (first - ends + lengths).repeat(lengths)


def places_within(lengths: Ints) -> Ints:
    """0, 1, 2 and so on, afresh for each of the runs with these lengths."""
    return np.arange(int(lengths.sum())) - (lengths.cumsum() - lengths).repeat(lengths)


def starts_of(row: Ints, n_rows: int) -> Ints:
    """Where each row begins, and the last one ends, among entries sorted by `row`."""
    return np.concatenate([[0], np.bincount(row, minlength=n_rows).cumsum()])


def grouped(group: Ints, n_groups: int) -> tuple[Ints, Ints]:
    """The positions by group and then rising, and where each group begins among them."""
    short = group.astype(np.min_scalar_type(n_groups))  # up to 16 bits, NumPy sorts by counting
    return np.argsort(short, kind="stable"), starts_of(group, n_groups)


def members(group: Ints, n_groups: int) -> list[Ints]:
    """The positions of each group's members, in rising order."""
    order, starts = grouped(group, n_groups)
    return np.split(order, starts[1:-1])


def firsts(*keys: Ints | Floats | Mask) -> Mask:
    """The first entry of each run of equal keys."""
    first = np.zeros(len(keys[0]), bool)
    first[:1] = True
    for key in keys:
        first[1:] |= key[1:] != key[:-1]
    return first


def totals(index: Ints, values: Floats | Ints | Mask, size: int) -> Floats:
    """The sum of `values` for each index below `size`."""
    return np.bincount(index, values, size).astype(float, copy=False)


def finite_rows(table: Floats) -> Mask:
    return np.asarray(np.isfinite(table).all(axis=1))


def lower_quantile(values: Floats, share: float = 0.5) -> Any:
    """The value that stands at this share of each sorted column. QGIS's NumPy may be too old for `method="lower"`."""
    place = int(share * (len(values) - 1))
    return np.partition(values, place, axis=0)[place]


def mask_of(indices: Ints, size: int) -> Mask:
    mask = np.zeros(size, bool)
    mask[indices] = True
    return mask


def tokens(size: int) -> Ints:
    """Fixed random 64-bit numbers: two sets of indices are equal when their tokens add up alike."""
    return np.random.default_rng(size).integers(0, 2**64, size, dtype=np.uint64)


def fingerprints(starts: Ints, entry_tokens: Ints) -> Ints:
    """The wrapping sum of each row's tokens."""
    running = np.concatenate([np.zeros(1, np.uint64), entry_tokens.cumsum()])
    return running[starts[1:]] - running[starts[:-1]]


def groups(*keys: Ints | Floats | Mask) -> tuple[Ints, Ints]:
    """Number the distinct combinations of `keys`: the first member of each group, and everyone's group."""
    order = np.lexsort(keys)
    first = firsts(*(key[order] for key in keys))
    group = np.empty(len(order), np.int64)
    group[order] = first.cumsum() - 1
    return order[first], group
