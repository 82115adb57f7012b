"""The stops that can be routed, in PyVRP's whole numbers. Times and loads round up, so what fits here fits in truth."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask, firsts, mask_of, spans, starts_of
from ...routes import Fleet, RouteProblem, waits
from . import kernel
from .parts import Parts
from .patterns import patterns

_TIME_DIGITS, _LOAD_DIGITS = 6, 6  # of the longest leg, and of the largest truck's capacity
_RATE = 1000  # the dearest minute, where types differ in their prices
_MOST_SMALL = 300  # visits
_NOISE = 1e-6  # of a unit: this little above a whole number is that number


@dataclass(frozen=True, eq=False)
class Tour:
    """A route of a truck of one `kind`. Its `rows` lead from the depot over the stops and tips to the depot.

    For each of its stops, `shares` has that of the fullest load which it takes, and `cuts` whether a tip follows.
    """

    kind: int
    stops: tuple[int, ...]
    shares: Floats
    cuts: Mask
    rows: Ints
    figures: kernel.Figures

    @property
    def holds(self) -> bool:
        """Whether it keeps the rules."""
        return not self.figures.late


Cycle = list[list[Tour]]  # by working day


def quickest(table: Any, node_of: Ints) -> Any:
    """From each node to each, by whichever approaches."""
    if len(first := np.flatnonzero(firsts(node_of))) == len(table):
        return table
    return np.minimum.reduceat(np.minimum.reduceat(table, first, axis=0), first, axis=1)


def stops_of(tours: Iterable[Tour]) -> list[int]:
    """In rising order."""
    return sorted(stop for tour in tours for stop in tour.stops)


def days_of(cycle: Cycle) -> dict[int, list[int]]:
    """For each stop that it has."""
    found = defaultdict(list)
    for day, tours in enumerate(cycle):
        for stop in stops_of(tours):
            found[stop].append(day)
    return found


@dataclass(frozen=True, eq=False)
class Case:
    """Each of the `parts` is a stop here. The nodes and their approaches are numbered anew.

    Attributes:
        origin: the true number of each approach.
        tables: what the compiled search knows. Its loads are those after the longest wait, and no way in it is longer
            than two shifts.
        days: for each stop, its `patterns`.
        own: for each type, the cost of having one more truck.
        available: of each type.
        shares: of those loads, for a case that is of one day.
        unit: of time, in minutes.
    """

    origin: Ints
    parts: Parts
    tables: kernel.Tables
    days: list[Ints]
    own: Floats
    available: Ints
    shares: Floats
    fleet: Fleet
    unit: float

    @classmethod
    def of(cls, problem: RouteProblem, parts: Parts) -> Case:
        """The search for it is compiled, or loaded, when it is first used."""
        fleet, n_parts = problem.fleet, len(parts.stop)
        nodes = np.append(parts.stop, np.arange(len(problem.stops), problem.node_of[-1] + 1))
        origin, counts = spans(starts_of(problem.node_of, problem.node_of[-1] + 1), nodes)
        node, legs = np.arange(len(nodes)).repeat(counts), problem.minutes[np.ix_(origin, origin)]
        service, earliest, latest = (own[nodes] for own in problem.times)
        shift = max(kind.shift for kind in fleet.all_types)
        longest = max(float(legs.max(where=legs <= shift, initial=0)), float(service.max())) or 1.0
        shift = min(shift, longest * (4 * n_parts + 4) + fleet.break_time + float(earliest.max()))
        scale, first = _scale(longest, _TIME_DIGITS), starts_of(node, len(nodes))
        drive, stream = _up(np.minimum(legs, 2 * shift + 1 / scale, out=legs), scale), problem.stops.stream[parts.stop]
        del legs
        _lead_over_tips(drive, stream[node[: first[n_parts]]], problem.takes, int(2 * shift * scale) + 1)
        fits = np.pad(parts.fits, ((0, 0), (0, len(nodes) - n_parts)), constant_values=True)
        loads, capacity = _loads(parts, fleet)
        trucks, rate = _trucks(fleet, first[n_parts:], scale, shift)
        is_timed = (earliest > min(kind.start for kind in fleet.all_types)) | np.isfinite(latest)
        tables = kernel.Tables(
            legs=drive,
            first=first,
            node=node,
            service=_up(service, scale),
            earliest=_up(earliest, scale),
            latest=_down(latest, scale),
            stream=stream,
            loads=loads,
            takes=problem.takes,
            allowed=problem.allowed[:, origin] & fits[:, node],
            capacity=capacity,
            trucks=trucks,
            has_hours=bool(is_timed.any()),
            has_tip_hours=bool(is_timed[n_parts:].any()),
        )
        tables = kernel.Tables(*(_plain(own) for own in tables))
        visits = problem.stops.visits[parts.stop].tolist()
        by_visits = {count: patterns(fleet.working_days, fleet.days, count) for count in set(visits)}
        days = [by_visits[count] for count in visits]
        available = np.array([min(kind.count or n_parts, fleet.trucks or n_parts, n_parts) for kind in fleet.all_types])
        work = float((service[:n_parts] + longest / 10) @ visits) * scale
        own = _owning(fleet, rate * scale, work, float(shift * scale * sum(visits)) * _RATE)
        return cls(origin, parts, tables, days, own, available, np.ones(n_parts), fleet, 1 / scale)

    @property
    def n_stops(self) -> int:
        """Also the first depot's node."""
        return len(self.days)

    @cached_property
    def n_days(self) -> int:
        """The working days."""
        return len(self.fleet.working_days)

    @cached_property
    def first_tip(self) -> int:
        """Its row."""
        return len(self.tables.legs) - len(self.tables.takes)

    @cached_property
    def serves(self) -> Mask:
        """For each type of truck, which stops."""
        return np.logical_or.reduceat(self.tables.allowed, self.tables.first[:-1], axis=1)[:, : self.n_stops]

    @cached_property
    def sizes(self) -> Floats:
        """How many usual stops a truck of each type takes on a trip."""
        stops = self.tables.capacity / np.maximum(self.tables.loads.mean(axis=0), 1)
        return np.asarray(stops.min(axis=1, initial=self.n_stops).clip(1e-3))

    @cached_property
    def drive(self) -> Ints:
        """The quickest leg from each stop to each."""
        rows = self.tables.first[self.n_stops]
        return np.asarray(quickest(self.tables.legs[:rows, :rows], self.tables.node[:rows]))

    @cached_property
    def large(self) -> bool:
        """Whether a search has far less time than it could use."""
        return sum(own.shape[1] for own in self.days) > _MOST_SMALL

    @cached_property
    def rate(self) -> float:
        """What a unit of driving usually costs."""
        return float(np.mean(self.tables.trucks["per_driving"] + self.tables.trucks["per_minute"]))

    @cached_property
    def usual_leg(self) -> float:
        """The cost of that to a stop's tenth nearest approach."""
        legs, rows = self.tables.legs, self.tables.first[: self.n_stops : 1 + self.n_stops // 100]
        rank = min(10 * len(legs) // (len(self.tables.first) - 1), len(legs) - 1)
        return max(float(np.median(np.sort(legs[rows], axis=1)[:, rank])), 1.0) * self.rate

    def most_work(self, kind: int) -> int:
        """The time of a route of this type, less its break; or of one that is back before it needs a break."""
        truck = self.tables.trucks[kind]
        return int(max(truck["shift"] - truck["pause"], min(truck["shift"], truck["break_to"] - truck["start"])))

    def shares_on(self, days: Sequence[int]) -> Floats:
        """For visits on these working days, each one's share of the fullest load."""
        working = self.fleet.working_days
        waited = np.array(list(waits([working[day] for day in days], self.fleet.days).values()))
        return np.asarray(waited / waited.max())

    def on_day(self, tours: Iterable[Tour]) -> Case:
        """With the loads that these routes take."""
        shares = self.shares.copy()
        for tour in tours:
            shares[list(tour.stops)] = tour.shares
        return self._but(shares=shares)

    def with_shifts(self, shifts: Floats, trucks: Ints) -> Case:
        """With so many trucks of each type, which cost nothing to have, and are out no longer than this."""
        shorter = self.tables.trucks.copy()
        shorter["shift"] = np.minimum(shorter["shift"], shifts)
        return self._but(tables=self.tables._replace(trucks=shorter), own=0 * self.own, available=trucks)

    def _but(self, **changes: Any) -> Case:
        """It keeps what is worked out already."""
        other = replace(self, **changes)
        vars(other).update({**vars(self), **changes})
        return other

    def owned(self, cycle: Cycle) -> Ints:
        """The trucks of each type that it takes."""
        kinds = (np.array([tour.kind for tour in day], int) for day in cycle)
        return np.asarray(np.max([np.bincount(own, minlength=len(self.own)) for own in kinds], axis=0))

    def tipped(
        self, kind: int, stops: Sequence[int], cuts: Sequence[bool] | Mask = (), shares: Floats | None = None
    ) -> Tour:
        """These stops in this order, with the best tips in the best places; or after the `cuts`, if that is better."""
        path = np.array(stops, np.int64)
        shares = self.shares[path] if shares is None else shares
        tries = [np.zeros(len(path), bool), *([np.array(cuts, bool)] if any(cuts[:-1]) else [])]
        rows, figures = min(
            (kernel.tipped(self.tables, kind, path, shares, own) for own in tries),
            key=lambda found: (found[1].late, found[1].cost),
        )
        after = np.flatnonzero(rows < self.tables.first[self.n_stops]) + 1
        return Tour(kind, tuple(path.tolist()), shares, rows[after] >= self.first_tip, rows, figures)

    def trips(self, tours: Iterable[Tour]) -> list[Tour]:
        """Each of their trips as a route of its own."""
        return [
            self.tipped(tour.kind, [tour.stops[place] for place in trip], shares=tour.shares[trip])
            for tour in tours
            for trip in np.split(np.arange(len(tour.stops)), np.flatnonzero(tour.cuts)[:-1] + 1)
        ]

    def joined(self, tours: Sequence[Tour]) -> Tour:
        """One after another, as one route."""
        cuts, shares = np.concatenate([tour.cuts for tour in tours]), np.concatenate([tour.shares for tour in tours])
        return self.tipped(tours[0].kind, [stop for tour in tours for stop in tour.stops], cuts, shares)

    def served(self, cycle: Cycle) -> Mask:
        """Which stops it has."""
        return mask_of(np.array(stops_of(tour for day in cycle for tour in day), int), self.n_stops)


def _plain(values: Any) -> Any:
    """Of the one type for which the search is compiled."""
    if not isinstance(values, np.ndarray):
        return values
    return np.ascontiguousarray(values, np.int64 if values.dtype.kind == "i" else None)


def _lead_over_tips(legs: Ints, stream: Ints, takes: Mask, no_way: int) -> None:
    """Send each stop's legs to the depots and to other streams over its best tip. `stream` is for the stops' rows."""
    first_tip = len(legs) - len(takes)
    for own in np.unique(stream):
        rows, tips = np.flatnonzero(stream == own), first_tip + np.flatnonzero(takes[:, own])
        others = np.append(np.flatnonzero(stream != own), np.arange(len(stream), first_tip))
        least = np.full((len(rows), len(others)), 2 * no_way)
        for tip in tips:
            np.minimum(least, legs[rows, tip, None] + legs[tip, others], out=least)
        legs[np.ix_(rows, others)] = least
        legs[np.ix_(rows, first_tip + np.flatnonzero(~takes[:, own]))] = no_way


def _loads(parts: Parts, fleet: Fleet) -> tuple[Ints, Ints]:
    """Of each stop and of each type, with a column for each limit that can bind. A hauled container is a limit too."""
    limits = np.array([(*kind.limits, 1 if kind.hauls else np.inf) for kind in fleet.all_types])
    amounts = np.column_stack([parts.load, parts.volume, np.full(len(parts.stop), 1.0)])
    binds = amounts.sum(axis=0) > limits.min(axis=0)
    limits, amounts = limits[:, binds], amounts[:, binds]
    scales = np.array([_scale(own[np.isfinite(own)].max(), _LOAD_DIGITS) for own in limits.T])
    capacity, loads = _down(limits, scales), _up(amounts, scales)
    loads = np.minimum(loads, np.where(parts.fits[:, :, None], capacity[:, None], kernel.NEVER).min(axis=0))
    return loads, np.minimum(capacity, np.maximum(loads.sum(axis=0), 1) * 100)


def _trucks(fleet: Fleet, hubs: Ints, scale: float, shift: float) -> tuple[Any, float]:
    """Also the units that a minute's price of 1 becomes; 0 where only the driving counts."""
    kinds = fleet.all_types
    trucks = np.zeros(len(kinds), kernel.TRUCK)
    trucks["depot"], trucks["pause"] = hubs[[kind.depot for kind in kinds]], _up(np.array([fleet.break_time]), scale)
    trucks["trips"] = [kind.trips or 2**31 for kind in kinds]
    starts = [(kind.start, fleet.break_window(kind)[0]) for kind in kinds]
    trucks["start"], trucks["break_from"] = _up(np.array(starts).T, scale)
    ends = [(kind.back_by, min(kind.shift, shift), fleet.break_window(kind)[1]) for kind in kinds]
    trucks["end"], trucks["shift"], trucks["break_to"] = _down(np.array(ends).T, scale)
    prices = np.array([(kind.cost_driving, kind.cost_minute) for kind in kinds], float)
    is_priced = np.isfinite(prices).any(axis=1).all() and (prices := np.nan_to_num(prices)).any()
    if not is_priced or (len(kinds) == 1 and kinds[0].cost_cycle is None):
        trucks["per_driving"] = 1
        return trucks, 0.0
    rate = 1 / prices.max() if len(set(prices.ravel()) - {0}) == 1 else _RATE / prices.sum(axis=1).max()
    trucks["per_driving"], trucks["per_minute"] = np.maximum(np.rint(prices * rate), (1, 0)).T
    return trucks, float(rate)


def _owning(fleet: Fleet, rate: float, work: float, ample: float) -> Floats:
    """A truck's price, if all prices are known. Otherwise it outweighs all driving, unless TRUCKS is given."""
    prices = np.array([kind.cost_cycle for kind in fleet.all_types], float)
    if np.isfinite(prices).all():
        return prices * rate if rate else (prices / (prices.max() or 1) + 1e-3) * ample
    return np.full(len(prices), fleet.even_out * work if fleet.trucks and len(prices) == 1 else ample)


def _scale(largest: float, digits: int) -> float:
    """A power of ten, which keeps round figures exact."""
    return float(10.0 ** (digits - np.floor(np.log10(largest))))


def _up(values: Floats, scale: float | Floats) -> Ints:
    scaled = values * np.asarray(scale, float)
    scaled -= _NOISE
    return np.ceil(scaled, out=scaled).astype(np.int64)


def _down(values: Floats, scale: float | Floats) -> Ints:
    return np.floor(np.minimum(values * scale + _NOISE, kernel.NEVER)).astype(np.int64)
