"""Cheapest insertion of stops into a cycle, each on all the days of one of its patterns."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ...arrays import Floats
from .case import Case, Cycle


class Legs:
    """A cycle's legs in a row for each day, so that all places for a stop are priced at once.

    Each leg runs between two approaches. Tips are left out: a route only knows the room that its trips have in all.
    There are `spare` legs for each day, and `changed` has the stops of each route that got one, by day and truck.
    """

    def __init__(self, case: Case, cycle: Cycle, trucks: int, spare: int) -> None:
        self._case, self._cycle, self._trucks = case, cycle, trucks
        self._used = [trucks + sum(len(tour.stops) for tour in day) for day in cycle]
        shape, nowhere = (len(cycle), max(self._used) + spare), trucks * len(cycle)
        home = case.first[case.depot]
        self._start, self._end, self._route = (np.full(shape, value) for value in (home, home, nowhere))
        self._left = np.full(nowhere + 1, float(case.shift - case.service[-1]))
        self._room = np.tile(case.capacity, (nowhere + 1, 1))
        for number, day in enumerate(cycle):
            at = 0
            for route, tour in enumerate(day, trucks * number):
                end = at + len(tour.stops)
                self._start[number, at + 1 : end + 1] = self._end[number, at:end] = tour.rows[tour.rows < home]
                self._route[number, at : end + 1], at = route, end + 1
                self._left[route] = case.shift - tour.duration
                self._room[route] = (1 + len(tour.nodes) - len(tour.stops)) * case.capacity - tour.load
            self._route[number, at : self._used[number]] = range(trucks * number + len(day), trucks * (number + 1))
        self._drive = np.where(self._route == nowhere, -np.inf, case.legs[self._start, self._end])
        self._days = np.arange(len(cycle))
        self.changed: dict[tuple[int, int], list[int]] = {}

    def insert(self, stop: int, detour: float, price: float, most: float, noise: Floats | float) -> bool:
        """On its cheapest days, unless that costs over `most`. A further trip costs `detour`, and overtime `price`."""
        case = self._case
        rows = range(case.first[stop], case.first[stop + 1])
        detours = [case.legs[:, row][self._start] + case.legs[row][self._end] for row in rows]
        added = reduce(np.minimum, detours) - self._drive
        full = (self._room < case.loads[stop]).any(axis=1)
        longer = case.service[stop] + full * (detour + case.service[-1])
        spare = (np.maximum(self._left, 0) - longer)[self._route]
        cost = added + (full * detour)[self._route] + price * np.maximum(added - spare, 0) + noise
        places = cost.argmin(axis=1)
        totals = cost[self._days, places][case.days[stop]].sum(axis=1)
        if totals.min() > most:
            return False
        for day in case.days[stop][totals.argmin()].tolist():
            place, fresh = places[day], self._used[day]
            route, before, after = int(self._route[day, place]), self._start[day, place], int(self._end[day, place])
            own = self._stops(day, route % self._trucks)
            own.insert(len(own) if case.node_of[after] == case.depot else own.index(case.node_of[after]), stop)
            row = rows[int(np.argmin([ways[day, place] for ways in detours]))] if len(rows) > 1 else rows[0]
            self._left[route] -= added[day, place] + longer[route]
            self._room[route] += full[route] * case.capacity - case.loads[stop]
            self._end[day, place], self._drive[day, place] = row, case.legs[before, row]
            self._start[day, fresh], self._end[day, fresh] = row, after
            self._route[day, fresh], self._drive[day, fresh] = route, case.legs[row, after]
            self._used[day] += 1
        return True

    @property
    def shape(self) -> tuple[int, ...]:
        """Of the table of legs."""
        return self._route.shape

    def _stops(self, day: int, truck: int) -> list[int]:
        if (day, truck) not in self.changed:
            tours = self._cycle[day]
            self.changed[day, truck] = list(tours[truck].stops) if truck < len(tours) else []
        return self.changed[day, truck]
