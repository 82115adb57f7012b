"""A route of the search, with its true nodes, loads and times of day."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, firsts
from ..routes import Route, RouteProblem
from ..search.routes.case import Case, Tour


def route_of(problem: RouteProblem, case: Case, tour: Tour, day: int, truck: int, factor: Floats) -> Route:
    """`factor` is each stop's fullest load over its mean one. Parts of a stop that follow each other are one visit."""
    parts, shares = list(tour.stops), np.zeros(len(tour.rows))
    shares[case.tables.node[tour.rows] < case.n_stops] = (
        tour.shares * case.parts.share[parts] * factor[case.parts.stop[parts]]
    )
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
