"""The best cycle of routes so far. It is safe to share between threads."""

from __future__ import annotations

import math
import threading

import numpy as np

from ...arrays import Ints
from ..clock import Clock, Progress
from .case import Case, Cycle, Tour


class BestCycle:
    """It has the most stops, and then costs least, with its trucks. Of equals it has the fewest of those."""

    def __init__(self, case: Case, clock: Clock) -> None:
        self._case, self._report, self._lock = case, clock.search.on_progress, threading.RLock()
        self._is_first = case.parts.ranges[:, 0] == np.arange(case.n_stops)
        self.cycle: Cycle = [[] for _ in range(case.n_days)]
        self.trucks = case.owned(self.cycle)
        self.lacking, self.running = int(self._is_first.sum()), 0.0

    def differs_from(self, trucks: Ints) -> bool:
        """Whether it has other trucks by now."""
        return bool((self.trucks != trucks).any())

    def offer_day(self, day: int, tours: list[Tour]) -> None:
        """Other routes for a day, if the best cycle still has their loads on it."""
        with self._lock:
            if _loads(self.cycle[day]) == _loads(tours):
                self.offer([*self.cycle[:day], tours, *self.cycle[day + 1 :]])

    def offer(self, cycle: Cycle) -> None:
        """Keep it if it holds and is better."""
        case, tours, trucks = self._case, [tour for day in cycle for tour in day], self._case.owned(cycle)
        too_many = (trucks > case.available).any() or trucks.sum() > (case.fleet.trucks or math.inf)
        if too_many or not all(tour.holds for tour in tours):
            return
        lacking, running = int((self._is_first & ~case.served(cycle)).sum()), sum(tour.figures.cost for tour in tours)
        with self._lock:
            # By the difference, since the trucks may outweigh the driving by more than a float can tell.
            dearer = float(case.own @ (trucks - self.trucks)) + running - self.running
            if (lacking, dearer, trucks.sum()) >= (self.lacking, 0, self.trucks.sum()):
                return
            self.cycle, self.lacking, self.trucks, self.running = cycle, lacking, trucks, running
        if self._report:
            self._report(Progress(sum(tour.figures.driving for tour in tours) * case.unit, math.nan, math.nan))


def _loads(tours: list[Tour]) -> dict[int, float]:
    return {stop: share for tour in tours for stop, share in zip(tour.stops, tour.shares.tolist())}
