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

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, firsts, mask_of
from ..messages import InputError
from ..problem import amounts
from ..routes import MOST_PARTS, ROUTE_REASONS, Fleet, GivenRoute, Route, RoutePlan, RouteProblem, Stops, Tip, waits
from ..search.clock import Clock, Search
from ..search.routes import bound
from ..search.routes.case import Case, Cycle, Tour, quickest
from ..search.routes.parts import Parts, truckloads
from ..search.routes.patterns import patterns
from ..verify_routes import check, faults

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
    given = {"LOAD": load, "VOLUME": volume, "STOP_TIME": stop_time, "VISITS": visits, "stream": stream}
    kg, m3, standing, counts, streams = (amounts(name, values, n_stops) for name, values in given.items())
    opens = amounts("EARLIEST", earliest, n_stops)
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
    ways, longest_wait = bound.Ways.of(legs, n_stops, problem.first_tip), _longest_waits(problem)
    reason, routes = _reasons(ways, problem, longest_wait), []
    if len(wanted := np.flatnonzero(reason == 0)):
        try:
            from ..search.routes.solver import solve
        except ModuleNotFoundError:
            raise InputError(
                "Routes need PyVRP, and Python 3.11 or later. Install it with “pip install 'pyvrp>=0.14,<0.15'”."
            ) from None
        parts = Parts.of(problem.stops, longest_wait, wanted, problem.serves, problem.fleet)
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


def _longest_waits(problem: RouteProblem) -> Floats:
    """Of each stop, as a multiple of its mean wait."""
    visits, fleet, factor = problem.stops.visits, problem.fleet, np.ones(len(problem.stops))
    for count in set(visits.tolist()) - {0}:
        days = [fleet.working_days[day] for day in patterns(fleet.working_days, fleet.days, count)[0]]
        factor[visits == count] = max(waits(days, fleet.days).values()) * count / fleet.days
    return factor


def _reasons(ways: bound.Ways, problem: RouteProblem, longest_wait: Floats) -> Ints:
    fleet, stops, serves = problem.fleet, problem.stops, problem.serves
    hours = np.array([(fleet.most_work(kind), kind.start, kind.back_by) for kind in fleet.all_types])
    work, start, end = hours.T[:, :, None]
    onward = stops.minutes + problem.times[0][problem.first_tip :].min() + ways.to_depot
    begins = np.maximum(start + ways.from_depot, stops.earliest)
    in_time = (begins <= stops.latest * _ROUNDING) & (begins + onward <= end * _ROUNDING)
    by_weight, by_volume = truckloads(stops, longest_wait, serves, fleet) > MOST_PARTS
    reasons = {
        "no_visits": stops.visits == 0,
        "no_tip": ~problem.takes[:, stops.stream].any(axis=0),
        "unreachable": np.isinf(ways.from_depot + onward),
        "no_truck": ~serves.any(axis=0),
        "too_heavy": by_weight,
        "too_bulky": by_volume,
        "too_long": ~(serves & (ways.from_depot + onward <= work * _ROUNDING)).any(axis=0),
        "wrong_hours": ~(serves & in_time).any(axis=0),
    }
    return np.select(list(reasons.values()), list(map(ROUTE_REASONS.index, reasons)), 0)


def _routes(problem: RouteProblem, case: Case, cycle: Cycle) -> list[Route]:
    """Trucks are numbered type by type. Each day, the longest route goes to the truck that has worked least."""
    kind_of, routes = np.arange(len(case.own)).repeat(case.owned(cycle)), []
    worked = np.zeros(len(kind_of))
    for day, tours in zip(problem.fleet.working_days, cycle):
        is_free = np.ones(len(kind_of), bool)
        for tour in sorted(tours, key=lambda tour: -tour.figures.duration):
            truck = int(np.where(is_free & (kind_of == tour.kind), worked, np.inf).argmin())
            is_free[truck] = False
            worked[truck] += tour.figures.duration
            routes.append(_timetable(problem, case, tour, day, truck + 1))
    return sorted(routes, key=lambda route: (route.day, route.truck))


def driven(problem: RouteProblem, given: Sequence[GivenRoute], drivable: Mask) -> list[Route]:
    """Today's routes over their `drivable` stops, with the best tips and the type that breaks the fewest rules."""
    given = [replace(one, stops=kept) for one in given if (kept := [stop for stop in one.stops if drivable[stop]])]
    if not given:
        return []
    fleet, stops, days = problem.fleet, problem.stops, defaultdict(list)
    for one in given:
        for stop in one.stops:
            days[stop].append(one.day)
    waited, longest_wait = {stop: waits(days[stop], fleet.days) for stop in days}, np.ones(len(stops))
    for stop, by_day in waited.items():
        longest_wait[stop] = max(by_day.values()) * stops.visits[stop] / fleet.days
    parts = Parts.of(stops, longest_wait, np.array(sorted(days)), np.ones_like(problem.serves), fleet)
    case, routes = Case.of(problem, parts), []
    for one in given:
        path = [part for stop in one.stops for part in range(*np.searchsorted(parts.stop, (stop, stop + 1)))]
        shares = np.array([waited[stop][one.day] / max(waited[stop].values()) for stop in parts.stop[path].tolist()])
        kinds = range(len(fleet.all_types)) if one.type is None else [one.type]
        tries = (_timetable(problem, case, case.tipped(kind, path, (), shares), one.day, one.truck) for kind in kinds)
        routes.append(min(tries, key=lambda route: (len(set(faults(route, problem))), route.legs.sum())))
    return routes


def _timetable(problem: RouteProblem, case: Case, tour: Tour, day: int, truck: int) -> Route:
    """With its true nodes, loads and times of day. Parts of a stop that follow each other are one visit."""
    shares = np.zeros(len(tour.rows))
    shares[case.tables.node[tour.rows] < case.n_stops] = tour.shares * case.parts.share[list(tour.stops)]
    kept = np.flatnonzero(firsts(case.origin[tour.rows]))
    rows, break_leg = case.origin[tour.rows[kept]], int(np.searchsorted(kept, tour.figures.break_leg))
    nodes, legs, fleet = problem.node_of[rows], problem.minutes[rows[:-1], rows[1:]], problem.fleet
    (minutes, earliest, _), kind = problem.times, fleet.all_types[tour.kind]
    begins, break_at = [kind.start + tour.figures.delay * case.unit], 0.0
    for step in range(1, len(rows)):
        leaves = begins[-1] + minutes[nodes[step - 1]]
        arrives = leaves + legs[step - 1]
        if step == break_leg:
            break_at = max(leaves, fleet.break_window(kind)[0])
            arrives = max(arrives, break_at) + fleet.break_time
        begins.append(max(arrives, earliest[nodes[step]]))
    shares = np.add.reduceat(shares, kept)
    return Route(day, truck, tour.kind, nodes, legs, rows, shares, np.array(begins), break_leg, float(break_at))
