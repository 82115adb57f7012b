"""Two searches side by side: for fewer or cheaper trucks while there is hope of that, and for cheaper routes."""

from __future__ import annotations

import itertools
import math
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from ...arrays import Floats, Ints, Mask, totals
from ..clock import Clock, Progress, time_out
from .case import Case, Cycle, Tour, stops_of
from .days import Days
from .one_day import one_day
from .spreading import spread

_FEWER_TIME, _TRY_TIME = 0.6, 0.15  # for all tries with other trucks, and for one: fewer trucks against less driving
_ALL_TIME, _SPARE_TIME = 0.3, 0.05  # for each try to fit more stops in; and while there are trucks to spare
_DAYS_TIME = (0.9, 0.6)  # for choosing the days, in a small case and a large one; the rest is for each day's routes
_POLISH = 0.1  # of the patience, for one day of a cycle
_STEPS, _LEAST_STEPS, _ROUND_STEPS = 200, 1000, 60_000  # times the stops squared, so many more, and in one cooling
_FEW_STOPS = 60  # on one day, with which ruin and recreate has a try before PyVRP
_FAILURES = 3  # end the tries with the same trucks
_HOPE = 0.9  # of the work so far: other trucks are tried if they could do this much
_EVEN_TIME, _EVEN_TRIES = 0.35, 4  # for evening the days out: that against less driving
_FIRST_CAP, _EVEN_ENOUGH = 0.1, 0.08  # of the way from the mean day to the longest; and of the longest


def solve(case: Case, least: int, clock: Clock) -> Cycle:
    """All stops need `least` trucks or more."""
    solver = _Solver(case, np.ones(case.n_stops, bool), least, clock)
    start = Days(case, case.available, solver.wanted, clock.random(), punctual=True, frugal=True)
    with time_out():  # as in `annealing/loading.py`
        Days(case, case.available.clip(0, 1), ~solver.wanted, clock.random()).filled(solver.best.cycle)
        case.tipped(0, [])
    solver.best.offer(start.filled(solver.best.cycle))
    _side_by_side(solver.work, clock.part(1 - _EVEN_TIME) if case.fleet.even_out else clock)
    solver.fill(clock.random())
    if case.fleet.even_out and solver.best.trucks.any():
        solver = _evened(solver, clock)
        if case.large:
            _side_by_side(solver.shorten, clock)
            solver.fill(clock.random())
    return _repeated(case, solver.best.cycle)


def _repeated(case: Case, cycle: Cycle) -> Cycle:
    """Routes with the same stops all take the cheapest of their orders, wherever that holds and costs no more."""
    tours = sorted((tour for day in cycle for tour in day), key=lambda tour: -tour.figures.cost)
    cheapest = {(tour.kind, frozenset(tour.stops)): tour for tour in tours}

    def reordered(tour: Tour) -> Tour:
        model, shares = cheapest[tour.kind, frozenset(tour.stops)], _loads([tour])
        other = case.tipped(tour.kind, model.stops, model.cuts, np.array([shares[stop] for stop in model.stops]))
        return other if other.holds and other.figures.cost <= tour.figures.cost else tour

    return [list(map(reordered, day)) for day in cycle]


def _side_by_side(work: Callable[[int, Clock], None], clock: Clock) -> None:
    """For the sides 0 and 1. PyVRP and the compiled search let go of Python's lock."""
    failed = threading.Event()

    def guarded(side: int) -> None:
        try:
            work(side, clock.until(failed.is_set))
        except BaseException:
            failed.set()
            raise

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(guarded, range(2)))


class _BestCycle:
    """It has the most stops, then costs least with its trucks, then has the fewest trucks. Threads may share it."""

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


class _Solver:
    def __init__(self, case: Case, wanted: Mask, least: int, clock: Clock) -> None:
        self.case, self.wanted, self._least, self.best = case, wanted, least, _BestCycle(case, clock)
        days, self._orders = case.days[0], itertools.cycle((1, -1))
        # Then every stop has the same choice, and no day is in two: that is one day with so many times the trucks.
        self._alike = all(own is days for own in case.days) and len(np.unique(days)) == days.size
        has_parts = len(set(case.parts.stop)) < case.n_stops
        self._alike &= case.shares_on(days[0]).min() == 1 and (len(days) == 1 or not has_parts)
        # Then the routes can choose their own trucks: those cost nothing, or each route pays for its own.
        is_priced = case.n_days == 1 and case.own.max() < case.rate * case.tables.trucks["shift"].max() * 100
        self._chooses = not case.own.any() or (is_priced and not (case.fleet.trucks and len(case.own) > 1))

    def work(self, side: int, clock: Clock) -> None:
        """The first `side` looks for other trucks. The second starts afresh whenever it has found them."""
        rng = clock.random(stream=1 + side)
        self._serve_more(clock, rng)
        if side == 0 and not self._chooses:
            self._try_other_trucks(clock.part(_FEWER_TIME), rng)
        self.shorten(side, clock)

    def shorten(self, side: int, clock: Clock) -> None:
        """For the best cycle's stops and trucks."""
        case, best, rng, trucks = self.case, self.best, clock.random(stream=3 + side), None
        while not clock.over and best.trucks.any() and (trucks is None or best.differs_from(trucks)):
            trucks = best.trucks
            if self._chooses:
                self.route(self._plenty(), best.cycle, case.served(best.cycle), clock, rng)
                return
            attempt = clock.until(partial(best.differs_from, trucks))
            self.route(trucks, best.cycle, case.served(best.cycle), attempt, rng)

    def _plenty(self) -> Ints:
        return np.minimum(self.case.available, 2 * self.best.trucks.sum() + 2)

    def fill(self, rng: np.random.Generator) -> None:
        """With every stop for which a route has time."""
        case, best, before = self.case, self.best, math.inf
        while 0 < best.lacking < before:
            before = best.lacking
            days = Days(case, self._plenty(), np.ones(case.n_stops, bool), rng, punctual=True, frugal=True)
            best.offer(days.filled(best.cycle, thorough=True))

    def _serve_more(self, clock: Clock, rng: np.random.Generator) -> None:
        """First all stops with lateness at a price; then as many as fit, by turns with shorter routes."""
        case, best = self.case, self.best
        is_short = (best.trucks == case.available).any() or best.trucks.sum() == case.fleet.trucks
        share, before = _ALL_TIME if is_short else _SPARE_TIME, math.inf
        if best.lacking and self._least <= min(case.available.sum(), case.fleet.trucks or math.inf):
            self.route(self._plenty(), best.cycle, self.wanted, clock.part(share).until(lambda: not best.lacking), rng)
        while 0 < best.lacking < before and not clock.over:
            before, days = best.lacking, Days(case, self._plenty(), self.wanted, rng, punctual=True)
            days.anneal(best.cycle, clock.part(share).until(lambda: not best.lacking), self._steps, best.offer)
            if best.lacking:
                self._polish_all(clock.part(share / 2), rng)
                self.fill(rng)

    @property
    def _steps(self) -> int:
        return _STEPS * self.case.n_stops**2 + _LEAST_STEPS

    def _try_other_trucks(self, clock: Clock, rng: np.random.Generator) -> None:
        case, best, failures = self.case, self.best, Counter[bytes]()
        while not clock.over:
            trucks, served = best.trucks, case.served(best.cycle)
            fleets = _cheaper_fleets(case, best.cycle, served, 1 if best.lacking else self._least)
            goal = min(fleets, key=lambda other: failures[other.tobytes()], default=None)
            if goal is None or (failed := failures[goal.tobytes()]) >= (_FAILURES if goal.sum() < trucks.sum() else 1):
                return
            attempt = clock.part(_TRY_TIME / _FEWER_TIME * (1 + failed) / min(len(fleets), 3) ** 0.5)
            self.route(goal, best.cycle, served, attempt.until(partial(best.differs_from, trucks)), rng)
            failures[goal.tobytes()] += 1

    def route(self, trucks: Ints, start: Cycle, wanted: Mask, clock: Clock, rng: np.random.Generator) -> None:
        """Offer cycles for the `wanted` stops, with no more than these trucks."""
        case, best = self.case, self.best
        if not self._alike or case.n_stops <= _FEW_STOPS:
            part, steps = clock.part(0.5 if self._alike else _DAYS_TIME[case.large]), self._steps
            while steps > 0 and not part.over:
                cooling = steps if case.large else min(steps, _ROUND_STEPS)
                Days(case, trucks, wanted, rng).anneal(start, part, cooling, best.offer)
                start, steps = best.cycle if self._fits(trucks, wanted) else start, steps - cooling
        if self._alike:
            choices, start = case.days[0], Days(case, trucks, wanted, rng).filled(start)

            def dealt(tours: list[Tour]) -> None:
                cycle: Cycle = [[] for _ in start]
                for place, tour in enumerate(sorted(tours, key=lambda tour: (tour.kind, -tour.figures.duration))):
                    for day in choices[place % len(choices)]:
                        cycle[day].append(tour)
                best.offer(cycle)

            tours = [tour for day in choices[:, 0].tolist() for tour in start[day]]
            if tours and (case.served(start) == wanted).all():
                owning = self._chooses and bool(case.own.any())
                one_day(case, tours, trucks * len(choices), clock, rng, dealt, owning=owning)
        elif self._fits(trucks, wanted):
            self._polish_all(clock, rng)

    def route_from(self, starts: tuple[Cycle, Cycle], side: int, clock: Clock) -> None:
        """With all trucks, each side from a start of its own."""
        self.route(self.case.available, starts[side], self.wanted, clock, clock.random(stream=5 + side))

    def _fits(self, trucks: Ints, wanted: Mask) -> bool:
        return bool((self.best.trucks <= trucks).all() and (self.case.served(self.best.cycle) >= wanted).all())

    def _polish_all(self, clock: Clock, rng: np.random.Generator) -> None:
        """Each of the best cycle's days, with its stops as they are. The two sides begin at different ends."""
        best, left = self.best, [day for day, tours in enumerate(self.best.cycle) if tours]
        left = left[:: next(self._orders)]
        while left and not clock.over:
            sizes = [len(stops_of(best.cycle[day])) for day in left]
            if tours := best.cycle[(day := left.pop(0))]:
                part = clock.part(sizes[0] / (sum(sizes) or 1))
                one_day(self.case, tours, best.trucks, part, rng, partial(best.offer_day, day), _POLISH)


def _daily_work(case: Case, cycle: Cycle) -> Floats:
    """The mean time that all the trucks of each type are out on a day."""
    tours = [tour for day in cycle for tour in day]
    kinds, times = np.array([tour.kind for tour in tours], int), np.array([tour.figures.duration for tour in tours])
    return totals(kinds, times, len(case.own)) / case.n_days


def _cheaper_fleets(case: Case, cycle: Cycle, served: Mask, least: int) -> list[Ints]:
    """The cheapest first. They have `least` trucks or more, a type for each `served` stop, and nearly the time."""
    trucks, work, shift = case.owned(cycle), _daily_work(case, cycle), case.tables.trucks["shift"]
    size = case.sizes
    fleets = {
        tuple(other.tolist()): other
        for other in _nearby(trucks, np.ceil(work / shift).astype(int))
        if (other >= 0).all()
        and (other <= case.available).all()
        and least <= other.sum() <= (case.fleet.trucks or np.inf)
        and (case.own @ other < case.own @ trucks or _may_run_cheaper(case, trucks, other))
        and (other @ shift >= _HOPE * work.sum() or (other @ (shift * size) > work @ size and other[trucks == 0].any()))
        and case.serves[other > 0][:, served].any(axis=0).all()
    }
    return sorted(fleets.values(), key=lambda other: (other @ shift < work.sum(), case.own @ other))


def _nearby(trucks: Ints, enough: Ints) -> Iterator[Ints]:
    """As many as the work would fill; or one or two fewer, for which one of another type may come."""
    one = np.eye(len(trucks), dtype=int)
    yield np.minimum(trucks, enough)
    yield from trucks - one
    for gone in (*one, *map(sum, itertools.combinations_with_replacement(one, 2))):
        yield from (trucks - gone + come for come in one if not come @ gone)


def _may_run_cheaper(case: Case, trucks: Ints, other: Ints) -> bool:
    """Where the trucks have prices, a dearer one may pay for itself."""
    is_priced = case.fleet.all_types[0].cost_cycle is not None and case.rate > 1
    return bool((other > trucks).any() and (is_priced or case.own @ other == case.own @ trucks))


def _evened(solver: _Solver, clock: Clock) -> _Solver:
    """The same trucks with shorter and shorter shifts, until the routes no longer fit or the work grows too much."""
    case, trucks, served = solver.case, solver.best.trucks, solver.case.served(solver.best.cycle)
    if solver.best.lacking and (trucks == case.available).any():
        return solver
    work, apart = _daily_work(case, solver.best.cycle), spread(case, solver.best.cycle, trucks)
    most = solver.best.running + case.fleet.even_out * float(work.sum()) * case.n_days * case.rate
    low, high = work / np.maximum(trucks, 1), _longest(case, solver.best.cycle)
    cap = np.minimum(np.maximum(_longest(case, apart), low + _FIRST_CAP * (high - low)), (low + 3 * high) / 4)
    for left in range(_EVEN_TRIES, 0, -1):
        if not (is_uneven := high - low > _EVEN_ENOUGH * high).any():
            break
        cap = np.where(is_uneven, cap, high) + 1
        trial, starts = _Solver(case.with_shifts(cap, trucks), served, 1, clock.quiet()), (solver.best.cycle, apart)
        _side_by_side(partial(trial.route_from, starts), clock.part(1 / (left + case.large)))
        if trial.best.lacking <= solver.best.lacking and trial.best.running <= most:
            solver, high = trial, _longest(case, trial.best.cycle)
        else:
            low = np.minimum(cap, high)
        cap = (low + high) / 2
    return solver


def _longest(case: Case, cycle: Cycle) -> Floats:
    """The longest route of each type."""
    longest = np.zeros(len(case.own))
    for tour in (tour for day in cycle for tour in day):
        longest[tour.kind] = max(longest[tour.kind], tour.figures.duration)
    return longest
