"""Drives each route again, by the user's own figures. It shares no code with the search."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from .routes import Fleet, Route, RoutePlan, RouteProblem
from .verify import no_more, require

_ROUNDING = 1 - 1e-8  # a long route adds up that of all its legs and loads


def check(plan: RoutePlan, problem: RouteProblem) -> None:
    stops, fleet = problem.stops, problem.fleet
    taken: dict[int, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
    for route in plan.routes:
        _check_course(route, problem)
        for rule, _ in faults(route, problem):
            require(False, f"a route breaks the rule “{rule}”")
        for node, share in zip(route.nodes.tolist(), route.shares.tolist()):
            taken[node][route.day].append(share)
    require(len({(route.day, route.truck) for route in plan.routes}) == len(plan.routes), "a truck has two routes")
    trucks = {(route.truck, route.type) for route in plan.routes}
    require(sorted(truck for truck, _ in trucks) == list(range(1, plan.trucks + 1)), "a truck is of two types")
    counts = Counter(kind for _, kind in trucks)
    require(all(n <= (fleet.all_types[kind].count or n) for kind, n in counts.items()), "a type has too many trucks")
    require(plan.trucks <= (fleet.trucks or math.inf), "there are too many trucks")
    longest = {visits: _least_longest_gap(fleet, visits) for visits in set(stops.visits.tolist()) - {0}}
    smallest = np.min([kind.limits for kind in fleet.all_types], axis=0)
    for stop, (visits, reason) in enumerate(zip(stops.visits.tolist(), plan.reason)):
        days = sorted(taken[stop])
        require(len(days) == (0 if reason else visits), "a stop does not get its visits")
        gaps = [day - before for before, day in zip([max(days, default=0) - fleet.days, *days], days)]
        require(not days or max(gaps) == longest[visits], "visits are not even")
        for day, gap in zip(days, gaps):
            require(math.isclose(sum(taken[stop][day]), gap * visits / fleet.days), "a visit leaves waste behind")
            fullest = np.array([stops.load[stop], stops.volume[stop]]) * max(gaps) * visits / fleet.days
            require(len(taken[stop][day]) == 1 or (fullest > smallest).any(), "a stop is visited twice without need")
    require(no_more(plan.driving_bound, plan.driving) and plan.trucks_bound <= plan.trucks, "a bound is false")


def _check_course(route: Route, problem: RouteProblem) -> None:
    """What no route can do otherwise, whatever the rules."""
    fleet, rows, nodes = problem.fleet, route.approaches, route.nodes
    depot, inner = len(problem.stops) + fleet.all_types[route.type].depot, nodes[1:-1]
    require(np.array_equal(problem.node_of[rows], nodes), "a leg leads to another stop")
    at_depot = (inner >= len(problem.stops)) & (inner < problem.first_tip)
    require(nodes[0] == nodes[-1] == depot and not at_depot.any(), "a route does not start and end at its depot")
    require(nodes[-2] >= problem.first_tip, "a truck comes home loaded")
    require(np.array_equal(route.legs, problem.minutes[rows[:-1], rows[1:]]), "a leg has the wrong time")
    leaves = route.begins[:-1] + problem.times[0][nodes[:-1]]
    arrives = leaves + route.legs
    if leg := route.break_leg:
        require(leaves[leg - 1] * _ROUNDING <= route.break_at, "a break begins during work")
        arrives[leg - 1] = max(arrives[leg - 1], route.break_at) + fleet.break_time
    require(bool((arrives * _ROUNDING <= route.begins[1:]).all()), "a truck is faster than it can be")


def faults(route: Route, problem: RouteProblem) -> Iterator[tuple[str, int]]:
    """Each rule that a route breaks, with the node at which it does."""
    stops, fleet, kind = problem.stops, problem.fleet, problem.fleet.all_types[route.type]
    depot, (_, earliest, latest) = int(route.nodes[0]), problem.times
    aboard: list[int] = []
    load, trips = np.zeros(2), 0
    for node, row, share, begins in zip(route.nodes.tolist(), route.approaches.tolist(), route.shares, route.begins):
        if not earliest[node] * _ROUNDING <= begins <= latest[node] / _ROUNDING:
            yield ("stop_hours" if node < len(stops) else "tip_hours"), node
        if node >= problem.first_tip:
            streams = problem.tips[node - problem.first_tip].streams
            if streams is not None and not set(stops.stream[aboard].tolist()) <= set(streams):
                yield "wrong_tip", node
            aboard, load, trips = [], np.zeros(2), trips + 1
        elif node < len(stops):
            load += share * np.array([stops.load[node], stops.volume[node]])
            if not problem.allowed[route.type, row]:
                yield "wrong_truck", node
            if aboard and stops.stream[aboard[0]] != stops.stream[node]:
                yield "mixed", node
            if (load * _ROUNDING > kind.limits).any() or (aboard and kind.hauls):
                yield "overloaded", node
            aboard.append(node)
    leaves, back, (break_from, break_to) = route.begins[0], route.begins[-1], fleet.break_window(kind)
    if leaves < kind.start * _ROUNDING or back * _ROUNDING > min(kind.back_by, leaves + kind.shift):
        yield "overtime", depot
    has_break = route.break_leg and break_from * _ROUNDING <= route.break_at <= break_to / _ROUNDING
    if fleet.break_time and back * _ROUNDING > break_to and not has_break:
        yield "break", depot
    if trips > (kind.trips or trips):
        yield "trips", depot
    if route.day not in fleet.working_days:
        yield "rest_day", depot


def _least_longest_gap(fleet: Fleet, visits: int) -> int:
    """From each first day, every visit is put off as long as the gap allows."""
    working = set(fleet.working_days)

    def comes_round(first: int, gap: int) -> bool:
        day = first
        for _ in range(visits):
            day = max(later for later in range(day, day + gap + 1) if (later - 1) % fleet.days + 1 in working)
        return day >= first + fleet.days

    return next(gap for gap in range(1, fleet.days + 1) if any(comes_round(first, gap) for first in working))
