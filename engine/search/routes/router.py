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

_OPERATORS = (
    *(search.Relocate1, search.Relocate2, search.Swap11, search.Swap21, search.Swap22, search.SwapTails),
    *(search.RelocateWithDepot, search.RemoveAdjacentDepot, search.RelocateAlternative, search.ReplaceGroup),
)
_NEIGHBOURS = 30  # of a stop, that moves are tried with: better moves against more of them
_BETWEEN_UPDATES = 100  # iterations after which the penalties follow the share of sound plans
_LEAST_PENALTY, _MOST_PENALTY = 1e-4, 1e5
_FIRST_PENALTY = 4.0  # a minute of overtime in minutes of driving, and a stop's load too many in usual legs
_WARY = 200.0, 500  # the first penalty and the updates for many single trips, where a sound plan is always a trip away
_GLANCE = 10  # one in so many tries of a small case is offered, to get the best tips, which the moves often miss
_HISTORIES = 300, 100  # iterations that a plan is compared back over, in a small and a large case: breadth against pace

warnings.filterwarnings("ignore", category=PenaltyBoundWarning)  # trying too few trucks is part of the search


class Router:
    """For some of a case's stops, and so many trucks. `single_trips` never pass a tip on their way.

    With `optional`, a day may have any of the stops, and only `settle` can be used. Each approach to a stop is a
    client, and those of one stop are a group, of which a route takes one.
    """

    def __init__(
        self, case: Case, stops: Ints, trucks: int, seed: int, single_trips: bool = False, optional: bool = False
    ) -> None:
        self._case, hubs = case, np.arange(case.first[case.depot], len(case.legs))
        rows, counts = spans(case.first, stops)
        owner, table = case.node_of[rows], np.append(rows, hubs)
        self._node = case.node_of[table].tolist()
        self._n_clients, self._glances = len(rows), not (single_trips or case.large)
        self._penalties = _WARY if single_trips and case.large else (_FIRST_PENALTY, _BETWEEN_UPDATES)
        drive = case.legs[np.ix_(table, table)]
        driven = drive.copy()
        driven[: len(rows), len(rows)] += case.service[-1]
        truck = pyvrp.VehicleType(
            trucks,
            case.capacity.tolist(),
            shift_duration=case.shift,
            reload_depots=[] if single_trips else list(range(1, len(hubs))),
        )
        members = [part.tolist() for part in np.split(np.arange(len(rows)), counts.cumsum()[:-1]) if len(part) > 1]
        group = {client: number for number, clients in enumerate(members) for client in clients}
        clients = [
            pyvrp.Client(
                place,
                pickup=load,
                service_duration=service,
                required=not optional and place not in group,
                group=group.get(place),
            )
            for place, (load, service) in enumerate(zip(case.loads[owner].tolist(), case.service[owner].tolist()))
        ]
        depots = [
            pyvrp.Depot(len(rows) + place, service_duration=int(case.service[-1]) * bool(place))
            for place in range(len(hubs))
        ]
        groups = [pyvrp.ClientGroup(clients, required=not optional) for clients in members]
        places = [pyvrp.Location(0, 0)] * len(drive)
        self._data = pyvrp.ProblemData(places, clients, depots, [truck], [drive], [driven], groups)
        del drive, driven
        kinds = pyvrp.ActivityType
        self._activity = {row: pyvrp.Activity(kinds.CLIENT, place) for place, row in enumerate(rows.tolist())}
        self._activity |= {row: pyvrp.Activity(kinds.DEPOT, place) for place, row in enumerate(hubs.tolist())}
        near = search.compute_neighbours(self._data, search.NeighbourhoodParams(num_neighbours=_NEIGHBOURS))
        self._random = pyvrp.RandomNumberGenerator(seed=seed)
        self._search = search.LocalSearch(self._data, self._random, near, search.PerturbationManager())
        for operator in _OPERATORS:
            if operator.supports(self._data):
                self._search.add_operator(operator(self._data))
        self.load_rates = case.usual_leg / np.maximum(case.loads[stops].mean(axis=0), 1)

    def _solution(self, tours: Iterable[Tour]) -> Any:
        routes = [pyvrp.Route(self._data, [self._activity[row] for row in tour.rows.tolist()], 0) for tour in tours]
        return pyvrp.Solution(self._data, routes)

    def _nodes(self, solution: Any) -> list[list[int]]:
        node, first_hub = self._node, self._n_clients
        return [
            [node[own.idx if own.is_client() else first_hub + own.idx] for own in route][1:-1]
            for route in solution.routes()
        ]

    def settle(self, tours: Sequence[Tour], load_penalty: float, time_penalty: float) -> list[list[int]]:
        """The nodes of each route, once no move makes them cheaper. The penalties are as _FIRST_PENALTY."""
        prices = pyvrp.CostEvaluator((self.load_rates * load_penalty).tolist(), time_penalty, 0)
        return self._nodes(self._search(self._solution(tours), prices, exhaustive=True))

    def iterate(self, tours: Sequence[Tour], clock: Clock, patience: float, offer: Callable[[list[Tour]], Any]) -> None:
        """Iterated local search, until so many iterations in a row bring nothing.

        Its records are offered, and in a small case with tips some of its other tries, which may break the rules.
        """
        idle, glances = 0, self._glances

        def tell(solution: Any) -> None:
            offer(list(map(self._case.tour, self._nodes(solution))))

        class Listener(pyvrp.IteratedLocalSearchCallbacks):
            def on_best(self, best: Any) -> None:
                nonlocal idle
                idle = 0
                tell(best)

            def on_iteration(self, current: Any, candidate: Any, *_: Any) -> None:
                if glances and not idle % _GLANCE:
                    tell(candidate)

        def stop(_: float) -> bool:
            nonlocal idle
            idle += 1
            return idle > patience or (not idle % 4 and clock.over)

        (first, between), large, start = self._penalties, self._case.large, self._solution(tours)
        limits = pyvrp.PenaltyParams(between, min_penalty=_LEAST_PENALTY, max_penalty=_MOST_PENALTY)
        penalties = pyvrp.PenaltyManager(((self.load_rates * first).tolist(), first, 1), limits)
        listener = Listener()
        # At first any plan is accepted that is better than the start, so a poor start wastes a large case's time.
        if large and (settled := self._search(start, penalties.max_cost_evaluator(), exhaustive=True)).is_feasible():
            listener.on_best(start := settled)
        settings = pyvrp.IteratedLocalSearchParams(history_length=_HISTORIES[large], callbacks=listener)
        method = pyvrp.IteratedLocalSearch(self._data, penalties, self._search, start, settings)
        method.run(stop, collect_stats=False)
