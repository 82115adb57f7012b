"""Whole trips, moved to the days and the trucks that have least to do."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...arrays import Ints, members
from .case import Case, Cycle, Tour, days_of


def spread(case: Case, cycle: Cycle, trucks: Ints) -> Cycle:
    """Trips that share a stop move together, by as many days as all their stops allow. The result may be late."""
    days, trips = zip(*((day, trip) for day, tours in enumerate(cycle) for trip in case.trips(tours)))
    day, kind = np.array(days), np.array([trip.kind for trip in trips])
    times = np.array([trip.figures.duration for trip in trips], float)
    pairs = np.array([(number, case.parts.stop[stop]) for number, trip in enumerate(trips) for stop in trip.stops])
    visits = sparse.csr_array((np.ones(len(pairs)), pairs.T))
    count, group = connected_components(visits @ visits.T, directed=False)
    visited, work = days_of(cycle), np.zeros((case.n_days, len(trucks)))
    for own in sorted(members(group, count), key=lambda own: -times[own].sum()):
        stops = {(id(case.days[stop]), *visited[stop]): stop for trip in own for stop in trips[trip].stops}.values()
        moves = [by for by in range(case.n_days) if all(_may_move(case, stop, visited[stop], by) for stop in stops)]
        by = min(moves, key=lambda by: float(work[(day[own] + by) % case.n_days, kind[own]] @ times[own]))
        day[own] = (day[own] + by) % case.n_days
        np.add.at(work, (day[own], kind[own]), times[own])

    routes: dict[tuple[int, int, int], list[Tour]] = defaultdict(list)
    for trip in np.argsort(-times, kind="stable"):
        choices = [(int(day[trip]), int(kind[trip]), truck) for truck in range(trucks[kind[trip]])]
        routes[min(choices, key=lambda route: sum(one.figures.duration for one in routes[route]))].append(trips[trip])
    evened: Cycle = [[] for _ in cycle]
    for (on_day, _, _), its_trips in routes.items():
        if its_trips:
            evened[on_day].append(case.joined(sorted(its_trips, key=lambda trip: trip.figures.delay)))
    return evened


def _may_move(case: Case, stop: int, days: list[int], by: int) -> bool:
    return bool((case.days[stop] == np.sort((np.array(days) + by) % case.n_days)).all(axis=1).any())
