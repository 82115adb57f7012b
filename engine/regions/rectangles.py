"""An exact best-first search of rectangles. Summed-area tables make each one four look-ups."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterator

import numpy as np

from ..arrays import Floats, Ints, Mask

_DIGITS = 36  # binary digits in which two scores must agree to tie: more tells finer differences, and also rounding
_TILE_RECTANGLES = 60_000  # scored at once: fewer NumPy calls against more work each time a tile is looked at again
_LEAST_TILE, _MOST_TILE = 8, 16  # limits on a tile's side, in cells; the upper one rises to the tallest shape
_ROUNDING = 1e-9  # in cells: keeps a whole radius from being rounded up

Sum = Callable[[Ints], Ints]  # from a summed-area table to its sum in each rectangle
Score = Callable[[Sum, Ints], tuple[Floats, Floats]]  # with the cell counts, to each one's value and density


def shapes(radius_cells: float) -> Ints:
    """Heights and widths that hold radius² cells but not with a row or column less, each under twice the radius."""
    least = max(1, math.ceil(radius_cells**2 - _ROUNDING))
    height = np.arange(1, math.ceil(2 * radius_cells - _ROUNDING), dtype=np.int64)
    width = -(-least // height)
    fits = ((height - 1) * width < least) & (width < 2 * radius_cells - _ROUNDING)
    return np.column_stack([height[fits], width[fits]])


def summed(cells: Ints | Mask, dtype: type = np.int32) -> Ints:
    """The summed-area table, with a first row and column of zeros."""
    table: Ints = np.zeros((cells.shape[0] + 1, cells.shape[1] + 1), dtype)
    np.cumsum(cells, axis=1, dtype=dtype, out=table[1:, 1:])
    np.cumsum(table, axis=0, out=table)
    return table


def everywhere(table: Ints, height: int, width: int) -> Ints:
    """The sum in the rectangle of this shape at each top-left cell."""
    rows = table[height:] - table[:-height]
    return rows[:, width:] - rows[:, :-width]


def _rounded(values: Floats) -> Floats:
    fraction, power = np.frexp(values)
    return np.ldexp(np.rint(np.ldexp(fraction, _DIGITS)), power - _DIGITS)


def best_first(inside: Mask, sides: Ints, score: Score) -> Iterator[tuple[int, int, int, int]]:
    """Row, column, height and width of the best rectangle that overlaps none before it, again and again.

    The lowest value is best; ties go to the denser, and then to the higher, the more westerly and the flatter one.
    An infinite value rules a rectangle out. Each tile of top-left cells waits in a heap with its best rectangle,
    and is looked at again only when that comes up.
    """
    tall, wide = sides.max(axis=0)
    tile = int(np.clip(math.isqrt(_TILE_RECTANGLES // len(sides)), _LEAST_TILE, max(_MOST_TILE, tall)))
    n_rows, n_columns = inside.shape
    blocked = np.pad(~inside, ((0, tile + tall), (0, tile + wide)), constant_values=True)
    row, column, shape = (axis.ravel() for axis in np.indices((tile, tile, len(sides))))
    height, width = sides[shape].T

    def corners(stride: int) -> Ints:
        top, bottom = row * stride + column, (row + height) * stride + column
        return np.array([top, top + width, bottom, bottom + width])

    def sums(table: Ints, at: Ints) -> Ints:
        flat = table.reshape(-1)
        return flat[at[3]] - flat[at[2]] - flat[at[1]] + flat[at[0]]

    in_window, in_grid, cells = corners(tile + wide + 1), corners(n_columns + 1), height * width
    waiting: list[tuple[float, float, tuple[int, int, int, int]]] = []

    def queue_best(top: int, left: int) -> None:
        window = blocked[top : top + tile + tall, left : left + tile + wide]
        if window[:tile, :tile].all():
            return
        free = np.flatnonzero(sums(summed(window), in_window) == 0) if window.any() else np.arange(len(row))
        at = (in_grid if len(free) == len(row) else in_grid[:, free]) + (top * (n_columns + 1) + left)
        value, density = score(lambda table: sums(table, at), cells[free])
        least = value.min(initial=np.inf)
        if least == np.inf:
            return
        tied = np.flatnonzero(value <= least * (1 + 2.0 ** (2 - _DIGITS)))
        tied = tied[_rounded(value[tied]) == _rounded(least)]
        densest = _rounded(density[tied])
        first = free[tied[densest.argmax()]]
        rectangle = top + int(row[first]), left + int(column[first]), int(height[first]), int(width[first])
        heapq.heappush(waiting, (float(_rounded(least)), -float(densest.max()), rectangle))

    for top in range(0, n_rows, tile):
        for left in range(0, n_columns, tile):
            queue_best(top, left)
    while waiting:
        top, left, rows, columns = heapq.heappop(waiting)[2]
        region = blocked[top : top + rows, left : left + columns]
        if not region.any():
            region[:] = True
            yield top, left, rows, columns
        queue_best(top - top % tile, left - left % tile)
