"""How many trucks, and which way do they go? The periodic vehicle routing problem with intermediate facilities.

    minimise    the trucks, and then the driving time; or, with all prices, the cost of both
    subject to  each stop gets its visits, on working days that are as evenly spaced as can be
                from a type of truck that may serve it, and within its hours
                each route starts at its truck's depot, and comes back to it from a tip
                a trip has one stream, and ends at a tip that takes it and is open
                on a trip, a truck takes no more than its capacity and its volume; one that hauls, one container
                driving + stops + unloading + waiting + break ≤ shift       on each route

A visit takes what has gathered since the last one, in several loads where that is more than a truck holds. Where the
given trucks do not do, it routes as many stops as it finds room for. Routes are never proven best.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, mask_of
from ..messages import InputError
from ..problem import amounts
from ..routes import MOST_PARTS, ROUTE_REASONS, Fleet, Route, RoutePlan, RouteProblem, Stops, Tip, waits
from ..search.clock import Clock, Search
from ..search.routes import bound
from ..search.routes.case import Case, Cycle, quickest
from ..search.routes.parts import Parts, truckloads
from ..search.routes.patterns import patterns
from ..verify_routes import check
from .timetables import route_of

_ROUNDING = 1 + 1e-9
_MOST_PARTS_IN_ALL = 7000  # the search holds their legs several times over


def collection_routes(
    minutes: ArrayLike,
    n_stops: int,
    fleet: Fleet | None = None,
    *,
    load: ArrayLike = 0.0,
    volume: ArrayLike = 0.0,
    stop_time: ArrayLike = 2.0,
    visits: ArrayLike = 1,
    stream: ArrayLike = 0,
    earliest: ArrayLike = 0.0,
    latest: ArrayLike = np.inf,
    allowed: ArrayLike = True,
    tips: Sequence[Tip] = (),
    node_of: ArrayLike | None = None,
    search: Search | None = None,
) -> RoutePlan:
    """`minutes` has the driving time from each node to each: the stops, the depots, and then any tips.

    NaN or infinity is no way. `load`, `volume` and `stop_time` are for a mean visit, at each stop or at all. `stream`
    is a number from 0, and a visit begins from `earliest` to `latest`. `allowed` has a row for each type of truck,
    with the stops that it may serve. Without `tips`, every tip takes all streams at all hours.

    Where it matters from which direction a truck comes, the table has a row and a column for each *approach* to a stop,
    and `node_of` has the node of each, in rising order. A truck leaves a stop by the approach by which it came.
    """
    fleet = fleet or Fleet()
    given = {
        "LOAD": load,
        "VOLUME": volume,
        "STOP_TIME": stop_time,
        "VISITS": visits,
        "stream": stream,
        "EARLIEST": earliest,
    }
    kg, m3, standing, counts, streams, opens = (amounts(name, values, n_stops) for name, values in given.items())
    if (counts % 1).any() or (counts > len(fleet.working_days)).any():
        raise InputError("VISITS must be whole numbers up to the {n} working days.", n=len(fleet.working_days))
    closes = amounts("LATEST", latest, n_stops, endless=True)
    stops = Stops(kg, m3, standing, counts.astype(int), streams.astype(int), opens, closes)
    serves = np.broadcast_to(np.asarray(allowed, bool), (len(fleet.all_types), n_stops))
    return solved(problem_of(minutes, node_of, stops, tips, fleet, serves), search)


def problem_of(
    minutes: ArrayLike, node_of: ArrayLike | None, stops: Stops, tips: Sequence[Tip], fleet: Fleet, serves: Mask
) -> RouteProblem:
    """With infinity for no way, and with the depots once more as the tips if there are none."""
    legs, first_tip = np.asarray(minutes, float), len(stops) + fleet.n_depots
    owner = np.arange(len(legs)) if node_of is None else np.asarray(node_of)
    n_tips = int(owner.max(initial=-1)) + 1 - first_tip
    if legs.shape != (len(owner),) * 2 or n_tips < 0 or len(tips) not in (0, n_tips) or (legs < 0).any():
        raise InputError(
            "The driving times must be a square table of 0 or more, for the stops, the depots and the unloading sites."
        )
    rows = np.arange(len(legs))
    if not n_tips:
        rows, owner = np.append(rows, rows[-fleet.n_depots :]), np.append(owner, first_tip + np.arange(fleet.n_depots))
    legs = legs[np.ix_(rows, rows)]
    legs[np.isnan(legs)] = np.inf
    legs[rows[:, None] == rows] = 0
    allowed = np.pad(serves, ((0, 0), (0, owner[-1] + 1 - len(stops))), constant_values=True)[:, owner]
    return RouteProblem(legs, owner, stops, tips or [Tip()] * (n_tips or fleet.n_depots), fleet, allowed)


def solved(problem: RouteProblem, search: Search | None) -> RoutePlan:
    clock, n_stops = Clock.start(search), len(problem.stops)
    legs = quickest(problem.minutes, problem.node_of)
    ways, fullest = bound.Ways.of(legs, n_stops, problem.first_tip), after_longest_wait(problem)
    reason, routes = _reasons(ways, problem, fullest), []
    if len(wanted := np.flatnonzero(reason == 0)):
        try:
            from ..search.routes.solver import solve
        except ModuleNotFoundError:
            raise InputError(
                "Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp>=0.14,<0.15'”."
            ) from None
        parts = Parts.of(fullest, wanted, problem.serves, problem.fleet)
        if len(parts.stop) > max(_MOST_PARTS_IN_ALL, len(wanted)):
            raise InputError(
                "The stops make {n} loads, and {most} can be routed at once. Check the loads' units.",
                n=len(parts.stop),
                most=_MOST_PARTS_IN_ALL,
            )
        case = Case.of(problem, parts)
        routes = _routes(problem, case, solve(case, bound.least(legs, ways, problem, reason == 0)[1], clock))
    routed = mask_of(np.concatenate([np.zeros(0, int), *(route.nodes for route in routes)]), len(legs))[:n_stops]
    reason[(reason == 0) & ~routed] = ROUTE_REASONS.index("no_room")
    plan = RoutePlan(routes, reason, *bound.least(legs, ways, problem, routed))
    check(plan, problem)
    return plan


def longest_waits(problem: RouteProblem) -> Floats:
    """Of each stop, as a multiple of its mean wait."""
    visits, fleet, factor = problem.stops.visits, problem.fleet, np.ones(len(problem.stops))
    for count in set(visits.tolist()) - {0}:
        days = [fleet.working_days[day] for day in patterns(fleet.working_days, fleet.days, count)[0]]
        factor[visits == count] = max(waits(days, fleet.days).values()) * count / fleet.days
    return factor


def after_longest_wait(problem: RouteProblem) -> Stops:
    stops, factor = problem.stops, longest_waits(problem)
    return replace(stops, load=stops.load * factor, volume=stops.volume * factor)


def _reasons(ways: bound.Ways, problem: RouteProblem, fullest: Stops) -> Ints:
    fleet, kinds, serves = problem.fleet, problem.fleet.all_types, problem.serves
    work, start, end = (
        np.array(own)[:, None] for own in zip(*((fleet.most_work(k), k.start, k.back_by) for k in kinds))
    )
    onward = fullest.minutes + problem.times[0][problem.first_tip :].min() + ways.to_depot
    begins = np.maximum(start + ways.from_depot, fullest.earliest)
    in_time = (begins <= fullest.latest * _ROUNDING) & (begins + onward <= end * _ROUNDING)
    by_weight, by_volume = truckloads(fullest, serves, fleet) > MOST_PARTS
    faults = {
        "no_visits": fullest.visits == 0,
        "no_tip": ~problem.takes[:, fullest.stream].any(axis=0),
        "unreachable": np.isinf(ways.from_depot + onward),
        "no_truck": ~serves.any(axis=0),
        "too_heavy": by_weight,
        "too_bulky": by_volume,
        "too_long": ~(serves & (ways.from_depot + onward <= work * _ROUNDING)).any(axis=0),
        "wrong_hours": ~(serves & in_time).any(axis=0),
    }
    return np.select(list(faults.values()), list(map(ROUTE_REASONS.index, faults)), 0)


def _routes(problem: RouteProblem, case: Case, cycle: Cycle) -> list[Route]:
    """Trucks are numbered type by type. Each day, the longest route goes to the truck that has worked least."""
    kind_of, routes, factor = np.arange(len(case.own)).repeat(case.owned(cycle)), [], longest_waits(problem)
    worked = np.zeros(len(kind_of))
    for day, tours in zip(problem.fleet.working_days, cycle):
        is_free = np.ones(len(kind_of), bool)
        for tour in sorted(tours, key=lambda tour: -tour.figures.duration):
            truck = int(np.where(is_free & (kind_of == tour.kind), worked, np.inf).argmin())
            is_free[truck] = False
            worked[truck] += tour.figures.duration
            routes.append(route_of(problem, case, tour, day, truck + 1, factor))
    return sorted(routes, key=lambda route: (route.day, route.truck))
