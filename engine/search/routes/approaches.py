"""The best direction in which to serve each stop of a route, compiled by numba."""

from __future__ import annotations

import numpy as np
from numba import njit

from ...arrays import Ints


@njit(cache=True, nogil=True)
def best_approaches(way: Ints, first: Ints, drive: Ints) -> Ints:
    """By dynamic programming. A node's approaches are the rows of `drive` from its `first` to that of the next node.

    The first and the last node of the `way` have one each.
    """
    widest = (first[way + 1] - first[way]).max()
    cost, came_from = np.zeros((len(way), widest), np.int64), np.zeros((len(way), widest), np.int64)
    for step in range(1, len(way)):
        before, here = first[way[step - 1]], first[way[step]]
        for row in range(here, first[way[step] + 1]):
            for last in range(before, first[way[step - 1] + 1]):
                total = cost[step - 1, last - before] + drive[last, row]
                if last == before or total < cost[step, row - here]:
                    cost[step, row - here], came_from[step, row - here] = total, last
    rows = first[way]
    for step in range(len(way) - 1, 0, -1):
        rows[step - 1] = came_from[step, rows[step] - first[way[step]]]
    return rows
