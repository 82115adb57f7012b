"""The sets of days on which a stop may be visited."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Ints


def patterns(working_days: Sequence[int], days: int, visits: int) -> Ints:
    """A row for each, of places among the working days.

    The longest wait is as short as can be, and then the sum of the squared waits. Each day begins one at most.
    """
    for longest in range(-(-days // visits), days + 1):
        found = [_from(first, np.array(working_days), days, visits, longest) for first in range(len(working_days))]
        if (least := min(squares for squares, _ in found)) < np.inf:
            return np.unique([np.sort(own) for squares, own in found if squares == least], axis=0)
    raise ValueError("There are more visits than working days.")


def _from(first: int, working: Ints, days: int, visits: int, longest: int) -> tuple[float, Ints]:
    """By dynamic programming. Of equals, it takes the one that is nearest to a steady beat."""
    day = np.append(np.roll(working - working[first], -first) % days, days)
    wait = day - day[:, None]
    step = np.where((wait > 0) & (wait <= longest), wait**2.0, np.inf)
    cost, before = np.where(day == 0, 0.0, np.inf), []
    for visit in range(1, visits + 1):
        ways = cost[:, None] + step
        before.append(ways.argmin(axis=0))
        cost = ways.min(axis=0) + (day / days - visit / visits) ** 2 / (2 * visits)
    places = [len(day) - 1]
    for own in reversed(before):
        places.append(own[places[-1]])
    return float(np.floor(cost[-1])), (np.array(places[1:]) + first) % len(working)
