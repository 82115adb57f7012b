"""The covering tour for CP-SAT: a circuit through the visited nodes, and coverage as in maximal covering."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Ints, mask_of
from ..clock import Clock
from ..cpsat import Model
from .case import BestTour, TourCase
from .order import add_round, followed

MAX_NODES = 150  # the model has a variable for every leg: a chance of a proof against a hopelessly large LP
_NEAR_NODES = 12  # neighbours of each node with a cut against there-and-back: a tighter LP against a larger one


def solve_circuit(case: TourCase, best: BestTour, hint: Ints, clock: Clock) -> None:
    """Improve `best` and its bound. It takes two stops or more."""
    n_nodes = len(case.fixed)
    if n_nodes > MAX_NODES or case.n_stops < 2:
        return
    model = Model()
    x = model.variables(np.ones(n_nodes), case.fixed, hint=mask_of(hint, n_nodes) if len(hint) else -1)
    model.rows(1, (0, x, 1), lower=case.n_stops, upper=case.n_stops)
    start, end, driven = add_round(model, case.legs < case.no_way, x, hint)
    if case.n_stops > 2:  # no there-and-back between two stops: the circuit's own cuts find these only one by one
        leg = np.full((n_nodes, n_nodes), -1)
        leg[start, end] = driven
        rank = np.argsort(np.argsort(case.legs + case.legs.T, axis=1), axis=1)
        one, other = np.nonzero((leg >= 0) & (leg.T >= 0) & (rank <= _NEAR_NODES))
        row = np.arange(len(one))
        model.rows(len(row), (row, leg[one, other], 1), (row, leg[other, one], 1), (row, x[one], -1), upper=0)
    drive = -case.alpha * case.legs[start, end]
    stakes = case.cover.weight if case.tied else case.stakes(-best.value)
    covered, worth, _ = replace(case.cover, weight=stakes).add_to(model, x)
    if case.tied:
        model.at_least(covered, worth, case.unreached + float(stakes.sum()))
        model.maximise(driven, drive)
    else:
        nothing = -case.beyond(stakes) - float(stakes.sum())
        model.maximise(np.concatenate([covered, driven]), np.concatenate([worth, drive]), nothing)

    def offer(values: Ints) -> None:
        best.offer_tour(followed(start[values[driven] > 0], end[values[driven] > 0]))

    outcome = model.solve(clock, on_solution=offer, on_bound=best.tighten)
    # The model may flatter a round, so even its optimum is only a bound.
    best.tighten(outcome.bound)
