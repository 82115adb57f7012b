"""Routes that are given, driven by the rules by which new ones are planned."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Mask
from ..routes import GivenRoute, Route, RouteProblem, waits
from ..search.routes.case import Case
from ..search.routes.parts import Parts
from ..verify_routes import faults
from .timetables import route_of


def driven(problem: RouteProblem, given: Sequence[GivenRoute], drivable: Mask) -> list[Route]:
    """Each over its `drivable` stops in their order, with the best tips and the type that breaks the fewest rules."""
    given = [replace(one, stops=kept) for one in given if (kept := [stop for stop in one.stops if drivable[stop]])]
    fleet, stops, days = problem.fleet, problem.stops, defaultdict(list)
    for one in given:
        for stop in one.stops:
            days[stop].append(one.day)
    if not given:
        return []
    waited, factor = {stop: waits(own, fleet.days) for stop, own in days.items()}, np.ones(len(stops))
    for stop, own in waited.items():
        factor[stop] = max(own.values()) * stops.visits[stop] / fleet.days
    fullest = replace(stops, load=stops.load * factor, volume=stops.volume * factor)
    parts = Parts.of(fullest, np.array(sorted(days)), np.ones((len(fleet.all_types), len(stops)), bool), fleet)
    case, routes = Case.of(problem, parts), []
    for one in given:
        path = [part for stop in one.stops for part in range(*np.searchsorted(parts.stop, (stop, stop + 1)))]
        shares = np.array([waited[stop][one.day] / max(waited[stop].values()) for stop in parts.stop[path].tolist()])
        kinds = range(len(fleet.all_types)) if one.type is None else [one.type]
        tries = (
            route_of(problem, case, case.tipped(kind, path, (), shares), one.day, one.truck, factor) for kind in kinds
        )
        routes.append(min(tries, key=lambda route: (len(set(faults(route, problem))), route.legs.sum())))
    return routes
