"""The best cycle of routes so far. It is safe to share between threads."""

from __future__ import annotations

import math
import threading

from ..clock import Clock, Progress
from .case import Case, Cycle, Tour, stops_of


class BestCycle:
    """The best cycle: it has the most stops, then the fewest trucks unless those are given, then the least driving."""

    def __init__(self, case: Case, trucks: int | None, clock: Clock) -> None:
        self._case, self._trucks, self._report = case, trucks, clock.search.on_progress
        self.cycle: Cycle = [[] for _ in range(case.n_days)]
        self.lacking, self.trucks, self._driving, self._lock = case.depot, 0, 0, threading.RLock()

    def needs_at_most(self, trucks: int) -> bool:
        """Whether so many will do."""
        return self.trucks <= trucks

    def offer_day(self, day: int, tours: list[Tour]) -> None:
        """Other routes for a day, if the best cycle still has their stops on it."""
        with self._lock:
            if stops_of(self.cycle[day]) == stops_of(tours):
                self.offer([*self.cycle[:day], tours, *self.cycle[day + 1 :]])

    def offer(self, cycle: Cycle) -> None:
        """Keep it if it holds and is better."""
        tours, trucks = [tour for day in cycle for tour in day], max(map(len, cycle))
        if not all(tour.holds for tour in tours) or trucks > (self._trucks or trucks):
            return
        lacking = self._case.depot - len(set().union(*(tour.stops for tour in tours)))
        figures = lacking, self._trucks or trucks, sum(tour.driving for tour in tours)
        with self._lock:
            if figures >= (self.lacking, self.trucks, self._driving):
                return
            self.cycle, (self.lacking, self.trucks, self._driving) = cycle, figures
        if self._report:
            self._report(Progress(figures[2] * self._case.unit, math.nan, math.nan))
