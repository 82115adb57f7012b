"""Which stop goes on which days, by ruin and recreate.

Some neighbouring stops leave all their routes, and each returns on the days where it adds least. PyVRP then settles the
routes that changed, and simulated annealing decides whether the result stands. Overtime is allowed at a price.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.cluster.hierarchy import leaves_list, linkage
from scipy.spatial.distance import squareform

from ...arrays import Ints
from ..clock import Clock
from .case import Case, Cycle, Tour
from .insertion import Legs
from .router import Router

_MOST_REMOVED = (10, 20)  # stops in a step, in a small case and a large one: larger changes against more of them
_HOT, _COLD = 1.0, 0.05  # in usual legs
_NOISES = ((0, 0.3, 1.2), (0, 0.05))  # of a usual leg, on the price of a place; one is drawn for each step
_SOUND_SHARE, _UPDATE_STEPS = 0.3, 30  # of the steps that should keep the shift, and how often its price follows that
_LEAST_PRICE, _FIRST_PRICE, _MOST_PRICE = 0.3, 3.0, 100.0  # of overtime
_DEARER, _CHEAPER = 1.2, 0.85  # at each such update: quick steering against swings
_SCATTERS = (0.5, 3, 30)  # on the ways to the stops that leave together, one a step: neighbours against strangers
_DETOUR = 0.7  # of a stop's way to a tip and back, what one more unloading is guessed to add
_SETTLE_STEPS = 100  # in a large case, PyVRP settles the routes only once in so many steps
_REMEMBERED = 500_000  # stops in routes, for a small case that meets them again and again


class Days:
    """With so many trucks a day. A stop stays out if it would cost over `prize`."""

    def __init__(self, case: Case, trucks: int, prize: float, rng: np.random.Generator) -> None:
        self._case, self._trucks, self._prize, self._rng, self._price = case, trucks, prize, rng, _FIRST_PRICE
        self._stops, depot = np.arange(case.depot), case.depot
        self._router: Router | None = None
        self._tipped = lru_cache(_REMEMBERED // depot)(case.tipped)
        self._detour = (case.drive[:depot, depot + 1 :] + case.drive[depot + 1 :, :depot].T).min(axis=1) * _DETOUR
        self._visits = np.array([own.shape[1] for own in case.days])

    def filled(self, cycle: Cycle) -> Cycle:
        """With all stops that it lacks or has on too many routes. Neighbours come together, so that they share days."""
        cycle = [sorted(day, key=lambda tour: -tour.duration)[: self._trucks] for day in cycle]
        visits = np.bincount([stop for day in cycle for tour in day for stop in tour.stops], minlength=len(self._stops))
        lacking = np.flatnonzero(visits != self._visits)
        if len(lacking) > 2:
            drive = self._case.drive[np.ix_(lacking, lacking)]
            lacking = lacking[leaves_list(linkage(squareform(drive + drive.T, checks=False), "average"))]
        return self._recreated(self._without(cycle, set(lacking.tolist())), lacking, 0)[0]

    def _without(self, cycle: Cycle, gone: set[int]) -> Cycle:
        def shortened(tour: Tour) -> Tour:
            return tour if gone.isdisjoint(tour.stops) else self._tipped(tuple(s for s in tour.stops if s not in gone))

        return [[tour for tour in map(shortened, day) if tour.stops] for day in cycle]

    def _recreated(self, cycle: Cycle, order: Ints, noise: float) -> tuple[Cycle, list[int]]:
        """Also the stops that stay out."""
        legs, fresh = Legs(self._case, cycle, self._trucks, len(order)), list(map(list, cycle))
        shaken = noise and noise * (self._rng.random(legs.shape) + self._rng.random((len(cycle), 1)))
        out = [
            stop
            for stop in order.tolist()
            if not legs.insert(stop, self._detour[stop], self._price, self._prize, shaken)
        ]
        for (day, truck), stops in sorted(legs.changed.items()):
            fresh[day][truck : truck + 1] = [self._tipped(tuple(stops))]
        return fresh, out

    def _cost(self, tours: Iterable[Tour]) -> float:
        return sum(tour.driving + self._price * tour.overtime for tour in tours)

    def _settled(self, day: list[Tour], before: Sequence[Tour]) -> list[Tour]:
        if self._router is None:
            self._router = Router(self._case, self._stops, self._trucks, int(self._rng.integers(2**31)), optional=True)
        if {tour.stops for tour in day} == {tour.stops for tour in before}:
            return day
        depot = self._case.depot
        routes = self._router.settle(day, 2 * self._price, self._price)
        found = [self._tipped(tuple(node for node in nodes if node < depot)) for nodes in routes]
        return min(found, day, key=self._cost)

    def anneal(self, cycle: Cycle, clock: Clock, steps: float, offer: Callable[[Cycle], Any]) -> None:
        """Over so many steps, or sooner to end in time. Every cycle that is met is offered."""
        case, rng, seconds, sound = self._case, self._rng, clock.left, 0
        offer(cycle := self.filled(cycle))
        out = sorted(set(self._stops.tolist()).difference(*(tour.stops for day in cycle for tour in day)))
        for step in range(1, int(steps)):
            if clock.over:
                return
            progress = max(step / steps, 1 - clock.left / seconds)
            seed, count = rng.integers(case.depot), rng.integers(1, min(_MOST_REMOVED[case.large], case.depot) + 1)
            away = (case.drive[seed, : case.depot] + 1) * (1 + rng.random(case.depot) * rng.choice(_SCATTERS))
            gone = rng.permutation(np.argpartition(away, count - 1)[:count])
            if rng.random() < 0.5:
                gone = gone[np.argsort(-self._visits[gone], kind="stable")]
            ruined = self._without(cycle, removed := set(gone.tolist()))
            fresh, left = self._recreated(ruined, gone, case.usual_leg * rng.choice(_NOISES[case.large]))
            left += [stop for stop in out if stop not in removed]
            if not case.large:
                fresh = list(map(self._settled, fresh, cycle))
            elif not step % _SETTLE_STEPS:
                fresh = cycle = [self._settled(day, ()) for day in cycle]
                left = out
            offer(fresh)
            change = sum(map(self._cost, fresh)) - sum(map(self._cost, cycle))
            change += self._prize * (len(left) - len(out)) if len(left) != len(out) else 0
            if change < case.usual_leg * _HOT * (_COLD / _HOT) ** progress * -math.log(1 - rng.random()):
                cycle, out = fresh, left
            sound += all(tour.holds for day in cycle for tour in day)
            if not step % _UPDATE_STEPS:
                factor, sound = _DEARER if sound < _SOUND_SHARE * _UPDATE_STEPS else _CHEAPER, 0
                self._price = min(max(self._price * factor, _LEAST_PRICE), _MOST_PRICE)
