"""Two searches side by side: for fewer trucks while there is hope of that, and for less driving."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from ..clock import Clock
from .best import BestCycle
from .case import Case, Cycle, Tour, stops_of
from .days import Days
from .one_day import one_day

_FEWER_TIME, _TRY_TIME = 0.6, 0.15  # for all tries with fewer trucks, and for one: fewer trucks against less driving
_HOPE = 0.9  # of the work so far: fewer trucks are tried if they could do this much
_ALL_TIME = 0.5  # to fit all stops into the given trucks, before some may stay out
_DAYS_TIME = 0.75  # for choosing the days; the rest is for each day's routes
_LIGHTER_TIME = 0.25  # for the routes with each day's real loads, where those differ
_POLISH = 0.1  # of the patience, for one day of a cycle
_STEPS, _LEAST_STEPS = 40, 100  # times the stops squared, and so many more, at most in choosing the days
_FAILURES = 3  # in a row end the tries with fewer trucks


def solve(case: Case, trucks: int | None, least: int, clock: Clock) -> Cycle:
    """All stops need `least` trucks or more."""
    solver = _Solver(case, trucks, least, clock)
    _side_by_side(solver.work, clock.part(1 - _LIGHTER_TIME) if case.has_lighter_days else clock)
    if case.has_lighter_days:
        solver.lighten(clock)
    return solver.best.cycle


def _side_by_side(work: Callable[[int, Clock], None], clock: Clock) -> None:
    """For the sides 0 and 1. PyVRP lets go of Python's lock while it searches."""
    failed = threading.Event()

    def guarded(side: int) -> None:
        try:
            work(side, clock.until(failed.is_set))
        except BaseException:
            failed.set()
            raise

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(guarded, range(2)))


class _Solver:
    def __init__(self, case: Case, trucks: int | None, least: int, clock: Clock) -> None:
        self._case, self._trucks, self._least = case, trucks, least
        self.best = BestCycle(case, trucks, clock)
        days = case.days[0]
        # Then every stop has the same choice, and no day is in two: that is one day with so many times the trucks.
        self._alike = all(own is days for own in case.days) and len(np.unique(days)) == days.size
        self._start = Days(case, trucks or self._least, math.inf, clock.random()).filled(self.best.cycle)
        self.best.offer(self._mended(self._start))

    def _mended(self, cycle: Cycle) -> Cycle:
        """Routes that are too long are cut up, and the stops that then have no truck are left out."""
        case, days = self._case, []
        for day in cycle:
            days.append([part for tour in day for part in _cut(case, tour)])
            days[-1].sort(key=lambda tour: (not tour.holds, -len(tour.stops)))
        while gone := {
            stop
            for day in days
            for place, tour in enumerate(day)
            if not tour.holds or place >= (self._trucks or math.inf)
            for stop in tour.stops
        }:
            kept = [[[stop for stop in tour.stops if stop not in gone] for tour in day] for day in days]
            days = [[case.tipped(stops) for stops in day if stops] for day in kept]
        return days

    def work(self, side: int, clock: Clock) -> None:
        """The first `side` looks for fewer trucks. The second starts afresh whenever it has found them."""
        best, rng = self.best, clock.random(stream=1 + side)
        if best.lacking and (self._trucks or math.inf) >= self._least:
            first = clock.part(_ALL_TIME).until(lambda: not best.lacking)
            self._route(self._trucks or best.trucks + 1, self._start, first, rng)
        if best.lacking:
            prize = float(self._case.shift)
            days = Days(self._case, self._trucks or best.trucks + 1, prize, rng)
            days.anneal(best.cycle, clock.until(lambda: not best.lacking), self._steps, best.offer)
        if side == 0 and self._trucks is None:
            self._fewer(clock.part(_FEWER_TIME), rng)
        if side == 0 and self._case.large and not self._alike:
            return  # two searches for the days would only slow each other
        trucks = 0
        while not (clock.over or best.lacking) and trucks != best.trucks:
            trucks = best.trucks
            self._route(trucks, best.cycle, clock.until(partial(best.needs_at_most, trucks - 1)), rng)

    @property
    def _steps(self) -> int:
        return _STEPS * self._case.depot**2 + _LEAST_STEPS

    def _fewer(self, clock: Clock, rng: np.random.Generator) -> None:
        case, best, failures = self._case, self.best, 0
        while not (clock.over or best.lacking) and best.trucks > self._least and failures < _FAILURES:
            tours, trucks = [tour for day in best.cycle for tour in day], best.trucks
            needed = sum(tour.duration for tour in tours) / case.shift / case.n_days
            goal = max(self._least, trucks - 1 if failures else min(trucks - 1, math.ceil(needed)))
            if needed * _HOPE > goal:
                return
            attempt = clock.part(_TRY_TIME / _FEWER_TIME * (1 + failures))
            self._route(goal, best.cycle, attempt.until(partial(best.needs_at_most, goal)), rng)
            failures = (failures + 1) * (best.trucks == trucks)

    def _route(self, trucks: int, start: Cycle, clock: Clock, rng: np.random.Generator) -> None:
        case, best = self._case, self.best
        days = Days(case, trucks, math.inf, rng)
        if self._alike:
            choices, start = case.days[0], days.filled(start)

            def dealt(tours: list[Tour]) -> None:
                cycle: Cycle = [[] for _ in start]
                for place, own in enumerate(choices.tolist()):
                    for day in own:
                        cycle[day] = tours[place :: len(choices)]
                best.offer(cycle)

            tours = [tour for day in choices[:, 0].tolist() for tour in start[day]]
            one_day(case, tours, trucks * len(choices), clock, rng, dealt)
            return
        days.anneal(start, clock.part(_DAYS_TIME), self._steps, best.offer)
        if best.trucks == trucks and not best.lacking:
            self._polish_all([case] * case.n_days, clock, rng)

    def lighten(self, clock: Clock) -> None:
        """With the days settled, trucks need unload only as often as the real loads ask."""
        cases = self._case.by_day(self.best.cycle)
        for day, (case, tours) in enumerate(zip(cases, self.best.cycle)):
            self.best.offer_day(day, [case.tipped(tour.stops) for tour in tours])
        self._polish_all(cases, clock, clock.random(stream=3))

    def _polish_all(self, cases: list[Case], clock: Clock, rng: np.random.Generator) -> None:
        order = sorted(range(len(cases)), key=lambda day: len(stops_of(self.best.cycle[day])))
        _side_by_side(partial(self._polish, cases, order, rng.spawn(2)), clock)

    def _polish(
        self, cases: list[Case], days: list[int], rngs: list[np.random.Generator], side: int, clock: Clock
    ) -> None:
        """Every other of the best cycle's `days`, with their stops as they are."""
        best, left = self.best, [day for day in days[side::2] if self.best.cycle[day]]
        while left and not clock.over:
            share = len(stops_of(best.cycle[left[0]])) / (sum(len(stops_of(best.cycle[day])) for day in left) or 1)
            if tours := best.cycle[(day := left.pop(0))]:
                offer = partial(best.offer_day, day)
                one_day(cases[day], tours, best.trucks, clock.part(share), rngs[side], offer, _POLISH)


def _cut(case: Case, tour: Tour) -> list[Tour]:
    """Into routes that fit a shift, as far as single stops do."""
    parts, stops = [], tour.stops
    while stops and not tour.holds:
        low, high = 1, len(stops)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if case.tipped(stops[:middle]).holds else (low, middle)
        parts.append(case.tipped(stops[:low]))
        tour = case.tipped(stops := stops[low:])
    return parts + [tour] * bool(stops)
