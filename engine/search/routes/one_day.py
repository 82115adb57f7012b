"""The routes of one day, whose stops are given."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..clock import Clock
from .case import Case, Tour, stops_of
from .router import Router

_TRIPS_TIME = 0.15  # after which single trips are given up, unless they fit into the shifts
_PATIENCE, _LEAST_PATIENCE = 150, 100  # times the stops squared, and so many more: PyVRP's iterations without a gain
_TRIPS_FACTOR, _SPARE_TRIPS = 2, 3  # trips that PyVRP may use, for those so far: freedom against slower steps


def one_day(
    case: Case,
    tours: list[Tour],
    trucks: int,
    clock: Clock,
    rng: np.random.Generator,
    offer: Callable[[list[Tour]], Any],
    effort: float = 1.0,
) -> None:
    """PyVRP is much better at many single trips than at a few routes with tips, so those are tried first."""
    stops, seed = np.array(stops_of(tours)), int(rng.integers(2**31))
    patience = effort * _PATIENCE * len(stops) ** 2 + _LEAST_PATIENCE
    if case.unloads_at_depot and case.capacity.size:
        trips, fitted, trial = _trips(case, tours), False, clock.part(_TRIPS_TIME)

        def joined(found: list[Tour]) -> None:
            nonlocal fitted
            fitted = len(packed := _packed(case, found)) <= trucks
            offer(packed)

        most = min(len(stops), _TRIPS_FACTOR * len(trips) + _SPARE_TRIPS)
        router = Router(case, stops, most, seed, single_trips=True)
        router.iterate(trips, clock.until(lambda: trial.over and not fitted), patience, joined)
        if fitted:
            return
        del router

    def retipped(found: list[Tour]) -> None:
        offer([_retipped(case, tour) for tour in found])

    if not clock.over:
        Router(case, stops, min(trucks, len(stops)), seed).iterate(tours, clock, patience, retipped)


def _retipped(case: Case, tour: Tour) -> Tour:
    """Where times are odd, a tip can be a short cut; but no truck goes there empty."""
    best = case.tipped(tour.stops)
    empty_run = len(tour.nodes) - len(tour.stops) >= len(_trips(case, [tour]))
    return best if empty_run else min(best, tour, key=lambda own: (not own.holds, own.driving))


def _trips(case: Case, tours: list[Tour]) -> list[Tour]:
    trips: list[list[int]] = [[]]
    for node in (node for tour in tours for node in (*tour.nodes, case.depot)):
        if node < case.depot:
            trips[-1].append(node)
        else:
            trips.append([])
    return [case.tour(trip) for trip in trips if trip]


def _packed(case: Case, trips: list[Tour]) -> list[Tour]:
    """The longest first, each into the first shift that has room."""
    left: list[int] = []
    routes: list[list[int]] = []
    for trip in sorted(trips, key=lambda trip: -trip.duration):
        place = next((place for place, own in enumerate(left) if own >= trip.duration), len(left))
        if place == len(left):
            left.append(case.shift)
            routes.append([])
        left[place] -= trip.duration
        routes[place] += [*trip.nodes, case.depot + 1]
    return [case.tour(nodes[:-1]) for nodes in routes]
