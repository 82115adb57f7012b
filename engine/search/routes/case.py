"""The stops that can be routed, in PyVRP's whole numbers. Times and loads round up, so what fits here fits in truth."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, firsts, starts_of
from ...routes import Fleet, Stops, waits
from ..clock import time_out
from .patterns import patterns

_TIME_DIGITS, _LOAD_DIGITS = 6, 6  # of the longest leg, and of a truck's capacity
_MOST_SMALL = 300  # visits
_NOISE = 1e-6  # of a unit: this little above a whole number is that number


@dataclass(frozen=True, eq=False)
class Tour:
    """A route's stops, and the tips between them. The last tip and the depot go without saying.

    `overload` is summed over its trips, and `overtime` is beyond the shift. `path` is `stops` as an array.
    `rows` has the approach to each of the `nodes`.
    """

    nodes: tuple[int, ...]
    stops: tuple[int, ...]
    driving: int
    duration: int
    overload: int
    overtime: int
    path: Ints
    rows: Ints
    load: Ints

    @property
    def holds(self) -> bool:
        """Whether it keeps the rules."""
        return not (self.overload or self.overtime)


Cycle = list[list[Tour]]  # by working day


def quickest(table: Any, node_of: Ints) -> Any:
    """From each node to each, by whichever approaches."""
    if len(first := np.flatnonzero(firsts(node_of))) == len(table):
        return table
    return np.minimum.reduceat(np.minimum.reduceat(table, first, axis=0), first, axis=1)


def stops_of(tours: list[Tour]) -> list[int]:
    """In rising order."""
    return sorted(stop for tour in tours for stop in tour.stops)


@dataclass(frozen=True, eq=False)
class Case:
    """The nodes and their approaches are numbered anew, and `origin` has the true number of each approach.

    Attributes:
        node_of, first: the node of each approach, and the first approach of each node.
        legs: between approaches. From a stop, the way to the depot is that over its `last_tip`. No way is longer than
            a shift.
        drive: the quickest of those between two nodes.
        service: for each node; the depot's is the last unloading.
        loads: a row for each node, and a column for each limit that can bind. They are those after the longest wait.
        days: for each stop, its `patterns`.
        unit: of time, in minutes.
    """

    origin: Ints
    node_of: Ints
    first: Ints
    legs: Ints
    drive: Ints
    last_tip: Ints
    service: Ints
    loads: Ints
    capacity: Ints
    shift: int
    days: list[Ints]
    fleet: Fleet
    unit: float

    @classmethod
    def of(cls, legs: Floats, owner: Ints, stops: Stops, wanted: Ints, fleet: Fleet) -> Case:
        """With the `wanted` stops. `owner` has the node of each row of `legs`."""
        origin = np.flatnonzero(np.isin(owner, wanted) | (owner >= len(stops)))
        node_of = firsts(owner[origin]).cumsum() - 1
        legs, depot, hubs = legs[np.ix_(origin, origin)], len(wanted), int(owner[-1]) + 1 - len(stops)
        first = starts_of(node_of, depot + hubs)
        service = np.append(stops.minutes[wanted], np.full(hubs, fleet.unload_time))
        longest = max(float(legs.max(where=legs <= fleet.shift, initial=0)), float(service.max())) or 1.0
        shift = min(fleet.shift - fleet.break_time, longest * (4 * depot + 4))
        scale = _scale(longest, _TIME_DIGITS)
        whole_shift = int(shift * scale + _NOISE)
        drive = _up(np.minimum(legs, 2 * shift + 1 / scale, out=legs), scale)
        home = first[depot]
        over_tips = drive[:home, home + 1 :] + drive[home + 1 :, home]
        drive[:home, home] = over_tips.min(axis=1)
        if len(origin) > depot + hubs:
            with time_out():  # as in `annealing/loading.py`
                _chooser()(np.array([depot]), first, drive)

        loads, capacity = np.zeros((depot + hubs, 0), np.int64), []
        for own, limit in ((stops.load[wanted], fleet.capacity), (stops.volume[wanted], fleet.volume)):
            if limit is not None and own.sum() > limit:
                capacity.append(int(limit * (factor := _scale(limit, _LOAD_DIGITS)) + _NOISE))
                loads = np.column_stack([loads, np.append(np.minimum(_up(own, factor), capacity[-1]), [0] * hubs)])
        visits = stops.visits[wanted].tolist()
        days = {own: patterns(fleet.working_days, fleet.days, own) for own in set(visits)}
        return cls(
            origin=origin,
            node_of=node_of,
            first=first,
            legs=drive,
            drive=quickest(drive, node_of),
            last_tip=home + 1 + over_tips.argmin(axis=1),
            service=_up(service, scale),
            loads=loads,
            capacity=np.array(capacity, np.int64),
            shift=whole_shift,
            days=[days[own] for own in visits],
            fleet=fleet,
            unit=1 / scale,
        )

    @property
    def depot(self) -> int:
        """Its node, and the number of stops."""
        return len(self.days)

    @cached_property
    def n_days(self) -> int:
        """The working days."""
        return len(self.fleet.working_days)

    def _waits(self, days: Sequence[int]) -> list[int]:
        working = self.fleet.working_days
        return list(waits([working[day] for day in days], self.fleet.days).values())

    @cached_property
    def has_lighter_days(self) -> bool:
        """Whether a truck can fill up, and some visits come after a shorter wait than others."""
        firsts = {tuple(own[0].tolist()) for own in self.days}
        return bool(self.capacity.size) and any(len(set(self._waits(days))) > 1 for days in firsts)

    def by_day(self, cycle: Cycle) -> list[Case]:
        """For each day, the same with the loads that this cycle's visits really take."""
        visited, share = defaultdict(list), np.ones((self.n_days, len(self.loads)))
        for day, tours in enumerate(cycle):
            for stop in stops_of(tours):
                visited[stop].append(day)
        for stop, days in visited.items():
            own = np.array(self._waits(days))
            share[days, stop] = own / own.max()
        return [replace(self, loads=_up(self.loads * own[:, None], 1)) for own in share]

    @cached_property
    def unloads_at_depot(self) -> bool:
        """Whether that is where the only tip is. A route is then just its trips, in any order."""
        depot, drive = self.first[self.depot], self.legs
        return (
            len(drive) == depot + 2 and not drive[-1, depot] and bool((drive[-1, :depot] == drive[depot, :depot]).all())
        )

    @cached_property
    def large(self) -> bool:
        """Whether a search has far less time than it could use."""
        return sum(own.shape[1] for own in self.days) > _MOST_SMALL

    @cached_property
    def usual_leg(self) -> float:
        """To a stop's tenth nearest node."""
        sample = np.sort(self.drive[: self.depot : 1 + self.depot // 100], axis=1)
        return max(float(np.median(sample[:, min(10, len(self.drive) - 1)])), 1.0)

    def tour(self, nodes: Sequence[int]) -> Tour:
        """With the tips where they stand, and the best approaches."""
        way = np.array([self.depot, *nodes, self.depot])
        rows = way if self.legs is self.drive else _chooser()(way, self.first, self.legs)
        driving, at_hub = int(self.legs[rows[:-1], rows[1:]].sum()), way >= self.depot
        duration, path = driving + int(self.service[way[1:]].sum()), way[~at_hub]
        filled = self.loads.take(way, axis=0).cumsum(axis=0)[at_hub]
        overload = int(np.maximum(filled[1:] - filled[:-1] - self.capacity, 0).sum())
        overtime = max(duration - self.shift, 0)
        return Tour(
            tuple(nodes), tuple(path.tolist()), driving, duration, overload, overtime, path, rows[1:-1], filled[-1]
        )

    def tipped(self, stops: Sequence[int]) -> Tour:
        """These stops in this order, with the best tips in the best places. It is never overloaded."""
        tour = self.tour(stops)
        if not tour.overload:
            return tour
        here, there, tips = tour.rows[:-1], tour.rows[1:], slice(self.first[self.depot] + 1, None)
        over_tips = self.legs[here, tips] + self.legs[tips, there].T
        detour, tip = over_tips.min(axis=1) - self.legs[here, there], over_tips.argmin(axis=1) + self.depot + 1
        filled = np.concatenate([self.loads[-1:], self.loads.take(tour.path, axis=0).cumsum(axis=0)]).T
        first = np.zeros(len(stops) + 1, int)  # of the longest trip that ends before each stop
        for own, capacity in zip(filled, self.capacity):
            first = np.maximum(first, own.searchsorted(own - capacity))
        for unloading in (0, int(self.service[-1])):  # the least driving, or else the least time
            nodes = list(stops)
            for place in _cuts(first.tolist(), (detour + unloading).tolist()):
                nodes.insert(place, int(tip[place - 1]))
            if (tour := self.tour(nodes)).holds or not self.service[-1]:
                break
        return tour

    def in_full(self, tour: Tour) -> Ints:
        """Its true approaches, from the depot to the depot."""
        home, last = self.first[self.depot], tour.rows[-1]
        return self.origin[[home, *tour.rows, *([self.last_tip[last]] if last < home else []), home]]


@cache
def _chooser() -> Callable[[Ints, Ints, Ints], Ints]:
    """It loads numba, which routes by a table or in a straight line do without."""
    from .approaches import best_approaches

    return best_approaches


def _cuts(first: list[int], detour: list[int]) -> list[int]:
    """The stops before which to unload, from the last. A trip that ends before stop i begins at `first[i]` or later."""
    cost, began, window = [0], [0], deque([0])
    for end, price in enumerate([*detour, 0], 1):
        while window[0] < first[end]:
            window.popleft()
        began.append(window[0])
        cost.append(cost[window[0]] + price)
        while window and cost[window[-1]] > cost[end]:
            window.pop()
        window.append(end)
    cuts = [began[-1]]
    while cuts[-1]:
        cuts.append(began[cuts[-1]])
    return cuts[:-1]


def _scale(largest: float, digits: int) -> float:
    """A power of ten, which keeps round figures exact."""
    return float(10.0 ** (digits - np.floor(np.log10(largest))))


def _up(values: Floats, scale: float) -> Ints:
    scaled = values * scale
    scaled -= _NOISE
    return np.ceil(scaled, out=scaled).astype(np.int64)
