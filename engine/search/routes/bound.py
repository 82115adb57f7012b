"""Quick bounds on the driving time and the trucks. They are valid for any table of times, and seldom tight."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...arrays import Floats, Mask
from ...routes import RouteProblem

_MOST_TYPES = 4
_SAFE = 1 - 1e-7  # against rounding


@dataclass(frozen=True, eq=False)
class Ways:
    """Each stop's quickest ways, over any other nodes. That `to_depot` passes a tip. A `trip` is from hub to tip."""

    from_depot: Floats
    to_depot: Floats
    trip: Floats

    @classmethod
    def of(cls, legs: Floats, depot: int, tip: int) -> Ways:
        """The nodes are the stops, and from these on the depots and the tips, which are the hubs."""
        node = np.arange(len(legs))
        kinds = (node >= depot) & (node < tip), node >= depot, node >= tip
        at_depot, at_hub, at_tip = (np.where(own, 0.0, np.inf) for own in kinds)
        back = np.ascontiguousarray(legs.T)
        homeward = _spread(back, _spread(back, at_depot) + at_tip)
        ways = _spread(legs, at_depot), homeward, _spread(legs, at_hub) + _spread(back, at_tip)
        return cls(*(own[:depot] for own in ways))


def _spread(legs: Floats, start: Floats) -> Floats:
    """Dijkstra's search on a full table, which SciPy's would first copy into a sparse one."""
    cost, settled = start.copy(), np.zeros(len(legs))
    for _ in range(len(legs)):
        node = (cost + settled).argmin()
        settled[node] = np.inf
        np.minimum(cost, cost[node] + legs[node], out=cost)
    return cost


def least(legs: Floats, ways: Ways, problem: RouteProblem, served: Mask) -> tuple[float, int]:
    """The driving time and the trucks that the `served` stops need, were all trucks as large as the largest."""
    if not served.any():
        return 0.0, 0
    stops, fleet, tip = problem.stops, problem.fleet, problem.first_tip
    rows, visits, stream = np.flatnonzero(served), stops.visits[served], stops.stream[served]
    largest = np.max([kind.limits for kind in fleet.all_types], axis=0)
    shares = [own[rows] / limit for own, limit in zip((stops.load, stops.volume), largest)]
    trips = sum(
        max(int(visits[own].max()), *(math.ceil(float(share[own] @ visits[own]) * _SAFE) for share in shares))
        for own in (stream == number for number in np.unique(stream))
    )
    # A trip is as long as the way to any of its stops and on to a tip, and so as their mean by load.
    radial = max(float((own * visits) @ ways.trip[rows]) for own in shares)

    # Each visit has one leg in and one out, and each trip one from a hub and one to a tip.
    depot, table = len(stops), np.full((len(rows) + 1,) * 2, np.inf)
    table[:-1, :-1] = legs[np.ix_(rows, rows)]
    np.fill_diagonal(table, np.inf)
    table[-1, :-1], table[:-1, -1] = legs[depot:, rows].min(axis=0), legs[rows, tip:].min(axis=1)
    degrees = np.append(visits, trips)
    driving = max(radial, _reduced(table, degrees), _reduced(table.T, degrees))
    driving += int(visits.max()) * float(legs[tip:, depot:tip].min())
    driving = driving * _SAFE if math.isfinite(driving) else 0.0
    work = driving + float(stops.minutes[rows] @ visits) + trips * float(problem.times[0][tip:].min())
    by_time = math.ceil(work * _SAFE / max(map(fleet.most_work, fleet.all_types)) / len(fleet.working_days))
    return driving, max(by_time, _fewest_types(problem.serves[:, rows]))


def _fewest_types(serves: Mask) -> int:
    """That together may serve every stop; counted no further than is quick."""
    serves = np.unique(serves, axis=1)
    for count in range(1, _MOST_TYPES):
        if any(serves[list(types)].any(axis=0).all() for types in combinations(range(len(serves)), count)):
            return count
    return _MOST_TYPES


def _reduced(table: Floats, degrees: Floats) -> float:
    """Each row's least is paid by all its legs, and then what is left of each column's."""
    leaving = np.nan_to_num(table[:-1].min(axis=1), posinf=0)
    arriving = np.nan_to_num((table - np.append(leaving, 0)[:, None]).min(axis=0), posinf=0)
    from_hub = np.nan_to_num((table[-1, :-1] - arriving[:-1]).min(), posinf=0)
    return float(np.append(leaving, from_hub) @ degrees + arriving @ degrees)
