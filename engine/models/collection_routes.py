"""How many trucks, and which way do they go? The periodic vehicle routing problem with intermediate facilities.

    minimise    the trucks on the busiest day, unless their number is given; then the driving time
    subject to  each stop gets its visits, on working days that are as evenly spaced as can be
                each route starts at the depot, and comes back to it from a tip
                between two tips, a truck takes no more than its capacity and its volume
                driving + stops + unloading + break ≤ shift       on each route

A visit takes what has gathered since the last one. The days are chosen as if every visit followed the stop's longest
wait, and each day's routes are then improved with that day's real loads.

Where the given trucks do not do, it routes as many stops as it finds room for. Routes are never proven best.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, mask_of
from ..messages import InputError
from ..problem import amounts
from ..routes import ROUTE_REASONS, Fleet, Route, RoutePlan, Stops, waits
from ..search.clock import Clock, Search
from ..search.routes import bound
from ..search.routes.case import Case, quickest
from ..search.routes.patterns import patterns
from ..verify_routes import check

_ROUNDING = 1 + 1e-9


def collection_routes(
    minutes: ArrayLike,
    n_stops: int,
    fleet: Fleet | None = None,
    *,
    load: ArrayLike = 0.0,
    volume: ArrayLike = 0.0,
    stop_time: ArrayLike = 2.0,
    visits: ArrayLike = 1,
    node_of: ArrayLike | None = None,
    search: Search | None = None,
) -> RoutePlan:
    """`minutes` has the driving time from each node to each: the stops, the depot, and then any tips.

    NaN or infinity is no way. `load`, `volume` and `stop_time` are for a mean visit, at each stop or at all.

    Where it matters from which direction a truck comes, the table has a row and a column for each *approach* to a stop,
    and `node_of` has the node of each, in rising order. A truck leaves a stop by the approach by which it came.
    """
    clock, fleet = Clock.start(search), fleet or Fleet()
    given = {"LOAD": load, "VOLUME": volume, "STOP_TIME": stop_time, "VISITS": visits}
    *figures, counts = (amounts(name, values, n_stops) for name, values in given.items())
    if (counts % 1).any() or (counts > len(fleet.working_days)).any():
        raise InputError("VISITS must be whole numbers up to the {n} working days.", n=len(fleet.working_days))
    stops = Stops(figures[0], figures[1], figures[2], counts.astype(int))
    table, owner = _table(minutes, n_stops, node_of)
    legs = quickest(table, owner)
    ways = bound.Ways.of(legs, n_stops)
    fullest = _after_longest_wait(stops, fleet)
    reason, routes = _reasons(ways, fullest, fleet), []
    if len(wanted := np.flatnonzero(reason == 0)):
        try:
            from ..search.routes.solver import solve
        except ModuleNotFoundError:
            raise InputError(
                "Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp>=0.14,<0.15'”."
            ) from None
        case = Case.of(table, owner, fullest, wanted, fleet)
        cycle = solve(
            case,
            fleet.trucks and min(fleet.trucks, len(wanted)),
            bound.least(legs, ways, stops, reason == 0, fleet)[1],
            clock,
        )
        for day, tours in zip(fleet.working_days, cycle):
            for truck, tour in enumerate(sorted(tours, key=lambda tour: -tour.duration), 1):
                rows = case.in_full(tour)
                routes.append(Route(day, truck, owner[rows], table[rows[:-1], rows[1:]], rows))
    routed = _routed(routes, len(legs))[:n_stops]
    reason[(reason == 0) & ~routed] = ROUTE_REASONS.index("no_room")
    plan = RoutePlan(routes, reason, *bound.least(legs, ways, stops, routed, fleet))
    check(plan, table, owner, stops, fleet)
    return plan


def _table(minutes: ArrayLike, n_stops: int, node_of: ArrayLike | None) -> tuple[Floats, Ints]:
    """With infinity for no way, and with the depot once more as the tip if there is none. Also each row's node."""
    legs = np.asarray(minutes, float)
    owner = np.arange(len(legs)) if node_of is None else np.asarray(node_of)
    if legs.shape != (len(owner),) * 2 or owner.max(initial=-1) < n_stops or (legs < 0).any():
        raise InputError(
            "The driving times must be a square table of 0 or more, for the stops, the depot and the tips."
        )
    rows = np.arange(len(legs))
    if owner[-1] == n_stops:
        rows, owner = np.append(rows, rows[-1]), np.append(owner, n_stops + 1)
    legs = legs[np.ix_(rows, rows)]
    legs[np.isnan(legs)] = np.inf
    legs[rows[:, None] == rows] = 0
    return legs, owner


def _after_longest_wait(stops: Stops, fleet: Fleet) -> Stops:
    factor = np.ones(len(stops))
    for visits in set(stops.visits.tolist()) - {0}:
        days = [fleet.working_days[day] for day in patterns(fleet.working_days, fleet.days, visits)[0]]
        factor[stops.visits == visits] = max(waits(days, fleet.days).values()) * visits / fleet.days
    return replace(stops, load=stops.load * factor, volume=stops.volume * factor)


def _reasons(ways: bound.Ways, stops: Stops, fleet: Fleet) -> Ints:
    alone = ways.from_depot + stops.minutes + fleet.unload_time + ways.to_depot + fleet.break_time
    faults = {
        "no_visits": stops.visits == 0,
        "unreachable": np.isinf(alone),
        "too_heavy": stops.load > (fleet.capacity or np.inf) * _ROUNDING,
        "too_bulky": stops.volume > (fleet.volume or np.inf) * _ROUNDING,
        "too_long": alone > fleet.shift * _ROUNDING,
    }
    return np.select(list(faults.values()), list(map(ROUTE_REASONS.index, faults)), 0)


def _routed(routes: list[Route], n_nodes: int) -> Mask:
    return mask_of(np.concatenate([np.zeros(0, int), *(route.nodes for route in routes)]), n_nodes)
