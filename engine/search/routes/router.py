"""All that is asked of PyVRP, whose interface changes between minor versions."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
import pyvrp
from pyvrp import search
from pyvrp.exceptions import PenaltyBoundWarning

from ...arrays import Ints, spans
from ..clock import Clock
from .case import Case, Tour
from .kernel import NEVER

_OPERATORS = (
    *(search.Relocate1, search.Relocate2, search.Swap11, search.Swap21, search.Swap22, search.SwapTails),
    *(search.RelocateWithDepot, search.RemoveAdjacentDepot, search.RelocateAlternative, search.ReplaceGroup),
)
_NEIGHBOURS = 30  # of a stop, that moves are tried with: better moves against more of them
_BETWEEN_UPDATES = 100  # iterations after which the penalties follow the share of sound plans
_BARRED = 10**6  # the load of a client for a truck that may not serve it
_LEAST_PENALTY, _MOST_PENALTY = 1e-4, 1e5
_FIRST_PENALTY = 4.0  # a minute of overtime in minutes of driving, and a stop's load too many in usual legs
_STRICTER = 25.0  # from a start that breaks the rules: a plan soon against a good one
_WARY = 200.0, 500  # the first penalty and the updates for many single trips, where a sound plan is always a trip away
_HISTORIES = 300, 100  # iterations that a plan is compared back over, in a small and a large case: breadth against pace

warnings.filterwarnings("ignore", category=PenaltyBoundWarning)  # trying too few trucks is part of the search


class Router:
    """For some of a case's stops, and so many trucks of each type. `single_trips` never pass a tip on their way.

    Each approach to a stop is a client, and those of one stop are a group, of which a route takes one. PyVRP knows no
    break, so its clock stands still for one. With `owning`, each route pays for its truck.
    """

    def __init__(
        self, case: Case, stops: Ints, trucks: Ints, seed: int, single_trips: bool = False, owning: bool = False
    ) -> None:
        t, hubs = case.tables, np.arange(case.tables.first[case.n_stops], len(case.tables.legs))
        rows, counts = spans(t.first, stops)
        self._case, self._kinds, table = case, np.flatnonzero(trucks).tolist(), np.append(rows, hubs)
        self._node = t.node[rows].tolist()
        self._penalties = _WARY if single_trips and case.large else (_FIRST_PENALTY, _BETWEEN_UPDATES)
        loads, capacity = _limits(case, rows, self._kinds)
        windows, service = _windows(case, table, self._kinds[0]), t.service[t.node[table]].tolist()
        members = [part.tolist() for part in np.split(np.arange(len(rows)), counts.cumsum()[:-1]) if len(part) > 1]
        group = {client: number for number, clients in enumerate(members) for client in clients}
        clients = [
            pyvrp.Client(
                place,
                pickup=load,
                service_duration=service[place],
                required=place not in group,
                group=group.get(place),
                **windows[place],
            )
            for place, load in enumerate(loads.tolist())
        ]
        depots = [
            pyvrp.Depot(place, service_duration=service[place], **windows[place])
            for place in range(len(rows), len(table))
        ]
        tips = [] if single_trips else list(range(case.first_tip - hubs[0], len(hubs)))
        types = [
            _vehicle(case, kind, int(trucks[kind]), own, tips, owning)
            for kind, own in zip(self._kinds, capacity.tolist())
        ]
        drive = t.legs[np.ix_(table, table)]
        groups, places = list(map(pyvrp.ClientGroup, members)), [pyvrp.Location(0, 0)] * len(drive)
        self._data = pyvrp.ProblemData(
            places, clients, depots, types, [drive], [_with_unloading(case, drive, rows)], groups
        )
        del drive
        kinds = pyvrp.ActivityType
        self._activity = {row: pyvrp.Activity(kinds.CLIENT, place) for place, row in enumerate(rows.tolist())}
        self._activity |= {row: pyvrp.Activity(kinds.DEPOT, place) for place, row in enumerate(hubs.tolist())}
        near = search.compute_neighbours(self._data, search.NeighbourhoodParams(num_neighbours=_NEIGHBOURS))
        self._random = pyvrp.RandomNumberGenerator(seed=seed)
        self._search = search.LocalSearch(self._data, self._random, near, search.PerturbationManager())
        for operator in _OPERATORS:
            if operator.supports(self._data):
                self._search.add_operator(operator(self._data))
        a_stop = case.usual_leg + owning * float((case.own / case.sizes).mean())
        self._load_rates = a_stop / np.maximum(loads.sum(axis=0) / np.maximum((loads > 0).sum(axis=0), 1), 1)

    def _solution(self, tours: Iterable[Tour]) -> Any:
        """The last tip goes without saying, and so do those on a truck that makes one trip."""
        routes = []
        for tour in tours:
            kind = self._kinds.index(tour.kind)
            rows = tour.rows[1:-2]
            if self._data.vehicle_type(kind).max_trips <= tour.cuts[:-1].sum():
                rows = rows[rows < self._case.first_tip]
            routes.append(pyvrp.Route(self._data, [self._activity[row] for row in rows.tolist()], kind))
        return pyvrp.Solution(self._data, routes)

    def _tour(self, route: Any) -> Tour:
        steps = [self._node[own.idx] if own.is_client() else -1 for own in route]
        stops, cuts = zip(*((stop, after < 0) for stop, after in zip(steps, steps[1:]) if stop >= 0))
        return self._case.tipped(self._kinds[route.vehicle_type()], stops, cuts)

    def iterate(self, tours: Sequence[Tour], clock: Clock, patience: float, offer: Callable[[list[Tour]], Any]) -> None:
        """Iterated local search, until so many iterations in a row bring nothing. Its records are offered."""
        idle, tour_of = 0, self._tour

        class Listener(pyvrp.IteratedLocalSearchCallbacks):
            def on_best(self, best: Any) -> None:
                nonlocal idle
                idle = 0
                offer(list(map(tour_of, best.routes())))

        def stop(_: float) -> bool:
            nonlocal idle
            idle += 1
            return idle > patience or (not idle % 4 and clock.over)

        (first, between), large, rate, start = self._penalties, self._case.large, self._case.rate, self._solution(tours)
        first *= 1 if start.is_feasible() else _STRICTER
        limits = pyvrp.PenaltyParams(between, min_penalty=_LEAST_PENALTY, max_penalty=_MOST_PENALTY * rate**0.5)
        penalties = pyvrp.PenaltyManager(((self._load_rates * first).tolist(), first * rate, 1), limits)
        listener = Listener()
        # At first any plan is accepted that is better than the start, so a poor start wastes a large case's time.
        if large and (settled := self._search(start, penalties.max_cost_evaluator(), exhaustive=True)).is_feasible():
            listener.on_best(start := settled)
        settings = pyvrp.IteratedLocalSearchParams(history_length=_HISTORIES[large], callbacks=listener)
        method = pyvrp.IteratedLocalSearch(self._data, penalties, self._search, start, settings)
        method.run(stop, collect_stats=False)


def _limits(case: Case, rows: Ints, kinds: list[int]) -> tuple[Ints, Ints]:
    """The clients' loads and the types' capacities. Those that a type may not serve are a load that it cannot take.

    That needs no table of legs for each type.
    """
    t, stops = case.tables, case.tables.node[rows]
    barred, of_kind = np.unique((~t.allowed[kinds][:, rows]).astype(np.int64), axis=0, return_inverse=True)
    binds = barred.any(axis=1)
    room = (of_kind.reshape(-1, 1) != np.flatnonzero(binds)) * len(rows)
    loads = np.ceil(t.loads[stops] * case.shares[stops, None]).astype(np.int64)
    return np.column_stack([loads, barred[binds].T * _BARRED]), np.column_stack([t.capacity[kinds], room * _BARRED])


def _windows(case: Case, table: Ints, kind: int) -> list[dict[str, int]]:
    """For each row, by a clock that stands still for this type's break. A stop must leave time to get to a tip."""
    t, truck = case.tables, case.tables.trucks[kind]
    node = t.node[table]
    earliest, latest, stops = t.earliest[node], t.latest[node], np.flatnonzero(node < case.n_stops)
    closes = t.latest[t.node[case.first_tip :]]
    in_time = np.where(t.takes.T[t.stream[node[stops]]], closes - t.legs[table[stops], case.first_tip :], 0).max(axis=1)
    latest[stops] = np.clip(in_time - t.service[node[stops]], earliest[stops], latest[stops])
    middle = (truck["break_from"] + truck["break_to"]) // 2
    earliest, latest = (
        np.maximum(np.minimum(own, middle), own - truck["pause"]).tolist() for own in (earliest, latest)
    )
    return [
        {"tw_early": early, **({"tw_late": late} if late < NEVER // 2 else {})} if t.has_hours else {}
        for early, late in zip(earliest, latest)
    ]


def _vehicle(case: Case, kind: int, count: int, capacity: list[int], tips: list[int], owning: bool) -> Any:
    truck = dict(zip(case.tables.trucks.dtype.names, case.tables.trucks[kind].tolist()))
    end = max(truck["end"] - truck["pause"], min(truck["end"], truck["break_to"]))
    depot = truck["depot"] - int(case.tables.first[case.n_stops])
    return pyvrp.VehicleType(
        count,
        capacity,
        start_depot=depot,
        end_depot=depot,
        fixed_cost=round(case.own[kind]) * owning,
        shift_duration=min(case.most_work(kind), end - truck["start"]),
        unit_distance_cost=truck["per_driving"],
        unit_duration_cost=truck["per_minute"],
        reload_depots=tips if truck["trips"] > 1 else [],
        **({"max_reloads": truck["trips"] - 1} if 1 < truck["trips"] < case.n_stops else {}),
        **({"tw_early": truck["start"], "tw_late": end} if case.tables.has_hours else {}),
    )


def _with_unloading(case: Case, drive: Ints, rows: Ints) -> Ints:
    """The time of each leg, with that at the tip which it leads over."""
    t, driven = case.tables, drive.copy()
    stream = np.append(t.stream[t.node[rows]], np.full(len(drive) - len(rows) - len(t.takes), -1))
    for own in np.unique(stream[: len(rows)]):
        unloading = t.service[t.node[case.first_tip :]][t.takes[:, own]].max()
        driven[np.ix_(np.flatnonzero(stream == own), np.flatnonzero(stream != own))] += unloading
    return driven
