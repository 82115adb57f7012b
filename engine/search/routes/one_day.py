"""The routes of one day, whose stops are given."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Ints
from ..clock import Clock
from .case import Case, Tour, stops_of
from .router import Router

_TRIPS_TIME = 0.15  # after which single trips are given up, unless they fit into the shifts
_PATIENCE, _LEAST_PATIENCE = 150, 100  # times the stops squared, and so many more: PyVRP's iterations without a gain
_TRIPS_FACTOR, _SPARE_TRIPS = 2, 3  # trips that PyVRP may use, for those so far: freedom against slower steps


def one_day(
    case: Case,
    tours: list[Tour],
    trucks: Ints,
    clock: Clock,
    rng: np.random.Generator,
    offer: Callable[[list[Tour]], Any],
    effort: float = 1.0,
    owning: bool = False,
) -> None:
    """PyVRP is much better at many single trips than at a few routes with tips, so those are tried first."""
    case, stops, seed = case.on_day(tours), np.array(stops_of(tours)), int(rng.integers(2**31))
    patience = effort * _PATIENCE * len(stops) ** 2 + _LEAST_PATIENCE
    if _is_of_trips(case) and not owning:
        trips, trial = case.trips(tours), clock.part(_TRIPS_TIME)
        fitted = len(_packed(case, trips)) <= trucks[0]

        def joined(found: list[Tour]) -> None:
            nonlocal fitted
            fitted = len(packed := _packed(case, found)) <= trucks[0]
            offer(packed)

        most = np.array([min(len(stops), _TRIPS_FACTOR * len(trips) + _SPARE_TRIPS)])
        router = Router(case, stops, most, seed, single_trips=True)
        router.iterate(trips, clock.until(lambda: trial.over and not fitted), patience, joined)
        if fitted:
            return
        del router
    if not clock.over:
        Router(case, stops, np.minimum(trucks, len(stops)), seed, owning=owning).iterate(tours, clock, patience, offer)


def _is_of_trips(case: Case) -> bool:
    """Whether alike trucks unload only at their depot, at any time. A route is then just its trips, in any order."""
    t, depot = case.tables, case.first_tip - 1
    is_plain = len(t.trucks) == len(t.takes) == 1 and not t.has_hours and t.trucks["trips"][0] >= case.n_stops
    tips_at_depot = not t.legs[-1, depot] and (t.legs[-1, :depot] == t.legs[depot, :depot]).all()
    return bool(is_plain and t.loads.size and tips_at_depot)


def _packed(case: Case, trips: list[Tour]) -> list[Tour]:
    """The longest first, each into the first shift that has room."""
    truck, left = case.tables.trucks[0], list[int]()
    routes: list[list[Tour]] = []
    for trip in sorted(trips, key=lambda trip: -trip.figures.duration):
        work = trip.figures.duration - (truck["pause"] if trip.figures.break_leg else 0)
        place = next((place for place, own in enumerate(left) if own >= work), len(left))
        if place == len(left):
            left.append(case.most_work(0))
            routes.append([])
        left[place] -= work
        routes[place].append(trip)
    return list(map(case.joined, routes))
