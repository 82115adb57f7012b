"""A small program's linear relaxation, solved again and again from its last basis by OR-Tools' GLOP."""

from __future__ import annotations

import numpy as np
from ortools.linear_solver import pywraplp

from ..arrays import Floats
from .clock import Clock
from .program import Program

_SETTINGS = "use_preprocessing: false use_dual_simplex: true use_scaling: false"


class Simplex:
    """Equations may be broken at the price `penalty` a unit, so that where they cannot hold, the prices show it."""

    def __init__(self, program: Program, penalty: float) -> None:
        self._solver = solver = pywraplp.Solver("", pywraplp.Solver.GLOP_LINEAR_PROGRAMMING)
        solver.SetSolverSpecificParametersAsString(_SETTINGS)
        self._unit = float(np.abs(program.worth).max()) or 1.0
        self._lower, self._upper = program.lower, program.upper
        self._variables = [solver.NumVar(*ends, "") for ends in zip(program.lower.tolist(), program.upper.tolist())]
        self._rows: list[pywraplp.Constraint] = []
        objective = solver.Objective()
        objective.SetMaximization()
        for variable, worth in zip(self._variables, (program.worth / self._unit).tolist()):
            objective.SetCoefficient(variable, worth)
        self._add_rows(program)
        for row in np.flatnonzero(program.least == program.most).tolist():
            for sign in (1, -1):
                objective.SetCoefficient(slack := solver.NumVar(0, np.inf, ""), -penalty / self._unit)
                self._rows[row].SetCoefficient(slack, sign)

    def solve(self, program: Program, clock: Clock) -> tuple[Floats, Floats] | None:
        """The values and the rows' prices. `program` is the first one, with other limits and perhaps further rows."""
        self._add_rows(program)
        for index in np.flatnonzero((program.lower != self._lower) | (program.upper != self._upper)).tolist():
            self._variables[index].SetBounds(int(program.lower[index]), int(program.upper[index]))
        self._lower, self._upper = program.lower, program.upper
        self._solver.SetTimeLimit(int(1000 * min(clock.left, 1e6)) + 1)
        if self._solver.Solve() != pywraplp.Solver.OPTIMAL:
            return None
        values = np.array([variable.solution_value() for variable in self._variables])
        return values, np.array([row.dual_value() for row in self._rows]) * self._unit

    def _add_rows(self, program: Program) -> None:
        matrix = program.matrix
        for index in range(len(self._rows), len(program.most)):
            self._rows.append(row := self._solver.Constraint(float(program.least[index]), float(program.most[index])))
            own = slice(*matrix.indptr[index : index + 2])
            for column, coefficient in zip(matrix.indices[own].tolist(), matrix.data[own].tolist()):
                row.SetCoefficient(self._variables[column], coefficient)
