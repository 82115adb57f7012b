"""A program's linear relaxation, by OR-Tools' first-order solver PDLP.

That is quick and never exact. So the bound is worked out from its row prices, and holds for any prices at all.
"""

from __future__ import annotations

import threading
from dataclasses import replace

import numpy as np
from ortools.linear_solver.python import model_builder_helper as lp
from scipy import sparse

from ..arrays import Floats
from .clock import Clock
from .lagrangian import Dual
from .program import Program

_WATCH_S = 0.02  # between looks at the clock
_SETTINGS = "termination_criteria { simple_optimality_criteria { eps_optimal_relative: 3e-5 eps_optimal_absolute: 0 } }"


def relax(program: Program, clock: Clock) -> Dual | None:
    """As near as the time allows, with each variable's value as its share. A bound of −∞ rules out any solution."""
    free = program.lower < program.upper
    core, values = program.given(free, program.lower), program.lower.astype(float)
    if not core.matrix.nnz or clock.over or (solution := _solved(core, clock)) is None:
        return None
    values[free], prices = solution
    reduced = np.zeros(len(values))
    bound, reduced[free] = core.bound(prices)
    if any(replace(core, worth=0 * core.worth, constant=0.0).bound(ray)[0] < 0 for ray in (prices, -prices)):
        bound = -np.inf
    return Dual(bound, prices, reduced, values)


def _solved(program: Program, clock: Clock) -> tuple[Floats, Floats] | None:
    """The values and the prices. PDLP cannot be interrupted, so after a stop it is left to run out its time."""
    size = np.maximum(abs(program.matrix).max(axis=1).toarray().ravel(), 1).astype(float)
    unit = float(np.abs(program.worth).max()) or 1.0
    model, solver = lp.ModelBuilderHelper(), lp.ModelSolverHelper("pdlp")
    model.fill_model_from_sparse_data(
        program.lower.astype(float),
        program.upper.astype(float),
        program.worth / unit,
        program.least / size,
        program.most / size,
        sparse.csr_matrix(sparse.diags_array(1 / size) @ program.matrix),
    )
    model.set_maximize(True)
    solver.set_time_limit_in_seconds(clock.left or _WATCH_S)
    solver.set_solver_specific_parameters(_SETTINGS)
    (solving := threading.Thread(target=solver.solve, args=(model,))).start()
    while solving.is_alive():
        if clock.stopped:
            return None
        solving.join(_WATCH_S)
    response = solver.response()
    values, prices = np.array(response.variable_value), np.array(response.dual_value)
    whole = len(values) == len(program.worth) and len(prices) == len(size)
    return (np.nan_to_num(values), prices * unit / size) if whole and np.isfinite(prices).all() else None
