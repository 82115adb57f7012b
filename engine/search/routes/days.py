"""Which stop goes on which days and which truck, by ruin and recreate.

Some neighbouring stops leave all their routes, and each returns where it adds least. Simulated annealing decides
whether the result stands. Lateness has a price, unless the search is punctual: then a stop that fits nowhere stays out.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.cluster.hierarchy import leaves_list, linkage
from scipy.spatial.distance import squareform

from ...arrays import Floats, Ints, Mask, firsts
from ..clock import Clock
from . import kernel
from .case import Case, Cycle, Tour, days_of

_MOST_REMOVED = (12, 20)  # stops in a step, in a small case and a large one: larger changes against more of them
_HOT, _COLD = (1.0, 0.3), (0.03, 0.01)  # in usual legs, likewise
_NOISE = (1.5, 0.1)  # of a usual leg at most, on the price of a day; likewise
_NEAR = 60  # stops, among which those that leave together are drawn
_SOUND_SHARE = 0.4  # of the steps that should be on time
_LEAST_PRICE, _FIRST_PRICE, _MOST_PRICE = 0.3, 3.0, 100.0  # of lateness, in minutes of driving
_DEARER, _CHEAPER = 1.2, 0.85  # after each batch of steps: quick steering against swings
_BATCH_S, _LEAST_BATCHES = 0.03, 100  # at most for a batch, and in a cooling
_FEW_STOPS = 12  # with no more, every place is worked out


class Days:
    """With so many `trucks` of each type, for the `wanted` stops. If `frugal`, it takes a truck on only at need."""

    def __init__(
        self,
        case: Case,
        trucks: Ints,
        wanted: Mask,
        rng: np.random.Generator,
        punctual: bool = False,
        frugal: bool = False,
    ) -> None:
        self._case, self._rng, self._slots = case, rng, np.append(0, trucks.cumsum())
        every = list({id(own): own for own in case.days}.values())
        starts = dict(zip(map(id, every), np.cumsum([0, *map(len, every)]).tolist()))
        self._pattern = {tuple(days): row for row, days in enumerate(row for own in every for row in own.tolist())}
        share = np.zeros((len(self._pattern), case.n_days))
        for days, row in self._pattern.items():
            share[row, list(days)] = case.shares_on(days)
        prize = 2 * case.rate * float(case.tables.trucks["shift"].max()) * max(own.shape[1] for own in every)
        t = case.tables
        a_trip = 2 * t.legs[t.trucks["depot"], : t.first[case.n_stops]].mean(axis=1) * t.trucks["per_driving"]
        own = (case.own + a_trip) / case.sizes
        self._calendar = kernel.Calendar(
            kind=np.arange(len(trucks), dtype=np.int64).repeat(trucks),
            own=frugal * prize * own / (own.max() or 1),
            share=share,
            choices=np.array([(starts[id(own)], starts[id(own)] + len(own)) for own in case.days], np.int64),
            parts=case.parts.ranges.astype(np.int64),
            near=np.zeros((0, 0), np.int64),
            wanted=wanted,
        )
        search = self._search = np.zeros(1, kernel.SEARCH)
        search["price"], search["prize"], search["record"] = _FIRST_PRICE * case.rate, prize, np.inf
        search["most_noise"], search["most_removed"] = _NOISE[case.large] * case.usual_leg, _MOST_REMOVED[case.large]
        search["most_trucks"] = min(case.fleet.trucks or trucks.sum(), trucks.sum())
        search["strict"], search["thorough"] = punctual, case.n_stops <= _FEW_STOPS

    def filled(self, cycle: Cycle, thorough: bool = False) -> Cycle:
        """With all stops that it lacks or has on too many routes."""
        self._search["thorough"] |= thorough
        return self._cycle(self._run(*self._start(cycle), np.zeros(0))[0])

    def _start(self, cycle: Cycle) -> tuple[Ints, Ints, Ints]:
        """Its visits and patterns, and the stops to add. Neighbours come together there, so that they share days."""
        case, routes, slots = self._case, dict[int, Tour](), self._slots
        for day, tours in enumerate(cycle):
            for kind, (low, high) in enumerate(zip(slots, slots[1:])):
                own = sorted((tour for tour in tours if tour.kind == kind), key=lambda tour: -tour.figures.duration)
                routes |= dict(zip(range(day * slots[-1] + low, day * slots[-1] + high), own))
        kept = [[tour for route, tour in routes.items() if route // slots[-1] == day] for day in range(case.n_days)]
        pattern, (low, high) = np.full(case.n_stops, -1, np.int64), self._calendar.choices.T
        for stop, days in days_of(kept).items():
            pattern[stop] = self._pattern.get(tuple(days), -1)
        first = self._calendar.parts[:, 0]
        pattern[np.isin(first, first[(pattern < low) | (pattern >= high)]) | ~self._calendar.wanted] = -1
        visits = [
            (route, stop, cut)
            for route, tour in routes.items()
            for stop, cut in zip(tour.stops, tour.cuts.tolist())
            if pattern[stop] >= 0
        ]
        lacking = np.flatnonzero((pattern < 0) & self._calendar.wanted & firsts(first))
        if len(lacking) > 2:
            drive = case.drive[np.ix_(lacking, lacking)]
            lacking = lacking[leaves_list(linkage(squareform(drive + drive.T, checks=False), "average"))]
        choosy = np.argsort(case.serves[:, lacking].sum(axis=0), kind="stable")  # few types can serve them, so first
        return np.array(visits, np.int64).reshape(-1, 3), pattern, lacking[choosy].astype(np.int64)

    def _run(self, visits: Ints, pattern: Ints, lacking: Ints, temperatures: Floats) -> tuple[Ints, Ints, Ints]:
        self._search["seed"] = self._rng.integers(2**31)
        return kernel.recreate(self._case.tables, self._calendar, self._search, visits, pattern, lacking, temperatures)

    def _cycle(self, visits: Ints) -> Cycle:
        case, calendar = self._case, self._calendar
        cycle: Cycle = [[] for _ in range(case.n_days)]
        day_of, is_visited = visits[:, 0] // self._slots[-1], np.zeros((case.n_stops, case.n_days), bool)
        is_visited[visits[:, 1], day_of] = True
        row = {(calendar.share[row] > 0).tobytes(): row for row in self._pattern.values()}
        shares = calendar.share[np.array([row.get(own.tobytes(), 0) for own in is_visited])[visits[:, 1]], day_of]
        for own in np.split(np.arange(len(visits)), np.flatnonzero(firsts(visits[:, 0])))[1:]:
            kind = int(calendar.kind[visits[own[0], 0] % self._slots[-1]])
            cycle[day_of[own[0]]].append(case.tipped(kind, visits[own, 1].tolist(), visits[own, 2] > 0, shares[own]))
        return cycle

    def anneal(self, cycle: Cycle, clock: Clock, steps: int, offer: Callable[[Cycle], Any]) -> None:
        """Over so many steps, or sooner to end in time. It offers each cycle that is on time and the best so far."""
        case, search = self._case, self._search[0]
        near = np.argsort(case.drive + case.drive.T, axis=1)[:, :_NEAR]
        self._calendar = self._calendar._replace(near=np.ascontiguousarray(near, np.int64))
        visits, pattern, _ = self._run(*self._start(cycle), np.zeros(0))
        offer(self._cycle(visits))
        hot, cold, seconds, done, batch = _HOT[case.large], _COLD[case.large], clock.left, 0, 1
        while done < steps and (left := clock.left):
            progress = np.maximum(np.arange(done, done := done + batch) / steps, 1 - left / seconds)
            temperatures = case.usual_leg * hot * (cold / hot) ** progress
            visits, pattern, best = self._run(visits, pattern, pattern[:0], temperatures)
            factor = _DEARER if search["sound"] < _SOUND_SHARE * batch else _CHEAPER
            search["price"] = np.clip(search["price"] * factor, _LEAST_PRICE * case.rate, _MOST_PRICE * case.rate)
            is_quick = left - clock.left < (_BATCH_S * 5 if case.large else _BATCH_S)
            batch = min(2 * batch, 1 + steps // _LEAST_BATCHES) if is_quick else max(batch * 3 // 4, 1)
            if len(best):
                offer(self._cycle(best))
