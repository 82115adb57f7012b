"""Drives each route again, by the user's own figures. It shares no code with the search."""

import math
from collections import defaultdict

import numpy as np

from .arrays import Floats, Ints
from .routes import Fleet, Route, RoutePlan, Stops
from .verify import no_more, require

_ROUNDING = 1 - 1e-8  # a long route adds up that of all its legs and loads


def check(plan: RoutePlan, minutes: Floats, node_of: Ints, stops: Stops, fleet: Fleet) -> None:
    days_of, trucks_of = defaultdict(list), defaultdict(list)
    for route in plan.routes:
        trucks_of[route.day].append(route.truck)
        for node in route.nodes.tolist():
            days_of[node].append(route.day)
    for route in plan.routes:
        require(np.array_equal(node_of[route.approaches], route.nodes), "a leg leads to another stop")
        _drive(route, minutes, stops, fleet, days_of)
    require(set(trucks_of) <= set(fleet.working_days), "a truck works on a rest day")
    require(
        all(sorted(trucks) == list(range(1, len(trucks) + 1)) for trucks in trucks_of.values()),
        "a truck has two routes",
    )
    require(plan.trucks <= (fleet.trucks or math.inf), "there are too many trucks")
    longest = {visits: _least_longest_gap(fleet, visits) for visits in set(stops.visits.tolist()) - {0}}
    for stop, (visits, reason) in enumerate(zip(stops.visits.tolist(), plan.reason)):
        days = sorted(days_of[stop])
        require(len(days) == len(set(days)) == (0 if reason else visits), "a stop does not get its visits")
        require(not days or np.diff([*days, days[0] + fleet.days]).max() == longest[visits], "visits are not even")
    require(no_more(plan.driving_bound, plan.driving) and plan.trucks_bound <= plan.trucks, "a bound is false")


def _drive(route: Route, minutes: Floats, stops: Stops, fleet: Fleet, days_of: dict[int, list[int]]) -> None:
    depot, nodes = len(stops), route.nodes.tolist()
    require(nodes[0] == nodes[-1] == depot not in nodes[1:-1], "a route does not start and end at the depot")
    require(nodes[-2] > depot, "a truck comes home loaded")
    require(
        np.array_equal(route.legs, minutes[route.approaches[:-1], route.approaches[1:]]), "a leg has the wrong time"
    )
    clock, load, volume = float(route.legs.sum()) + fleet.break_time, 0.0, 0.0
    for node in nodes[1:-1]:
        if node > depot:
            clock, load, volume = clock + fleet.unload_time, 0.0, 0.0
        else:
            before = max(day if day < route.day else day - fleet.days for day in days_of[node])
            share = (route.day - before) * stops.visits[node] / fleet.days
            clock, load, volume = (
                clock + stops.minutes[node],
                load + stops.load[node] * share,
                volume + stops.volume[node] * share,
            )
        fits = load * _ROUNDING <= (fleet.capacity or math.inf) and volume * _ROUNDING <= (fleet.volume or math.inf)
        require(fits, "a truck is overloaded")
    require(clock * _ROUNDING <= fleet.shift, "a route is longer than the shift")


def _least_longest_gap(fleet: Fleet, visits: int) -> int:
    """From each first day, every visit is put off as long as the gap allows."""
    working = set(fleet.working_days)

    def comes_round(first: int, gap: int) -> bool:
        day = first
        for _ in range(visits):
            day = max(later for later in range(day, day + gap + 1) if (later - 1) % fleet.days + 1 in working)
        return day >= first + fleet.days

    return next(gap for gap in range(1, fleet.days + 1) if any(comes_round(first, gap) for first in working))
