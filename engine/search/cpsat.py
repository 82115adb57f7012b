"""Linear models for CP-SAT, built from arrays and solved with its LP switched fully on.

This talks to the solver through its model proto. `ortools.sat.python.cp_model` would build the same one term at a
time, and takes longer to import (it loads pandas) than a town takes to solve.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from ortools.sat.python import cp_model_helper as sat
from scipy import sparse

from ..arrays import Floats, Ints
from .clock import Clock
from .program import Program
from .scale import TOLERANCE, Scale

_ENDLESS = 2**62  # stands for infinity among CP-SAT's 64-bit numbers
# With coefficients near 2**45, as unrounded loads give, the presolve of OR-Tools 9.15 cuts off true solutions and
# proves false optima. Below this size a product of two still fits in 64 bits.
_MOST_PRESOLVED = 2**31
_WATCH_S = 0.02  # between looks at the clock: a prompt stop against waking a thread
_ROOT_LP_ITERATIONS = 1_000_000  # so that the first LP is solved to its end: a tight bound against a later start
_GAP = TOLERANCE / 10  # at which CP-SAT stops on rounded numbers; the rest of TOLERANCE is left for the rounding
_FINER = 16  # than the scale of a constraint, which takes an objective up to the ceiling
_ROUNDING = 1e-15  # relative: an unscaled bound this near a whole number is that number

Terms = tuple[Ints, Floats, float]  # variables, their coefficients and a constant


@dataclass(frozen=True)
class Outcome:
    """`values` holds the best solution, if any. `finished` means that it is optimal, or that none exists.

    That and `bound` hold for the real coefficients, however coarsely those had to be rounded.
    """

    values: Ints | None
    bound: float
    finished: bool


class Model:
    """Variables are indices; constraints come many at a time. Both stay arrays until CP-SAT needs them."""

    def __init__(self) -> None:
        self._proto = sat.CpModelProto()
        self._blocks: list[tuple[sparse.csr_array, Floats, Floats]] = []
        self._written = 0
        self._presolves = True
        self._lower, self._upper = np.zeros(0), np.zeros(0)
        self._hint = np.zeros(0, np.int64)
        self._scale = Scale(1.0, True)
        self._constant = 0.0
        self._aim: Terms = (np.zeros(0, np.int64), np.zeros(0), 0.0)
        self._flattery = np.zeros(0)

    def __len__(self) -> int:
        return len(self._upper)

    @classmethod
    def of(cls, program: Program, hint: Ints) -> Model:
        """The reverse of `program`."""
        model = cls()
        variables = model.variables(program.upper, program.lower, hint)
        model._add(program.matrix, program.least, program.most)
        model.maximise(variables, program.worth, program.constant)
        return model

    def program(self) -> Program:
        """All that `variables`, `rows` and `maximise` were given."""
        matrices, least, most = zip(*self._blocks)
        for matrix in matrices:
            matrix.resize((matrix.shape[0], len(self)))
        lower, upper = self._lower.astype(np.int64), self._upper.astype(np.int64)
        ends = np.concatenate(least), np.concatenate(most)
        return Program(sparse.vstack(matrices, "csr"), *ends, lower, upper, np.zeros(len(self)), 0.0).aiming(*self._aim)

    @property
    def proto(self) -> Any:
        """CP-SAT's own form, for constraints that are not linear."""
        proto = self._proto
        for domain in np.column_stack([self._lower, self._upper])[len(proto.variables) :].astype(np.int64).tolist():
            proto.variables.add().domain.extend(domain)
        for matrix, *ends in self._blocks[self._written :]:
            domains = np.clip(np.column_stack(ends), -_ENDLESS, _ENDLESS).astype(np.int64).tolist()
            starts, variables, coefficients = matrix.indptr.tolist(), matrix.indices.tolist(), matrix.data.tolist()
            for start, end, domain in zip(starts, starts[1:], domains):
                linear = proto.constraints.add().linear
                linear.vars.extend(variables[start:end])
                linear.coeffs.extend(coefficients[start:end])
                linear.domain.extend(domain)
        self._written = len(self._blocks)
        return proto

    def variables(self, upper: ArrayLike, lower: ArrayLike = 0, hint: ArrayLike = -1) -> Ints:
        """Whole variables from `lower`, 0 or more, to `upper`, with their values in a known solution as `hint`."""
        upper, lower, hint = np.broadcast_arrays(*(np.asarray(part, np.int64) for part in (upper, lower, hint)))
        self._lower, self._upper = np.append(self._lower, lower), np.append(self._upper, upper)
        self._hint = np.append(self._hint, hint)
        return np.arange(len(self) - len(upper), len(self))

    def fix(self, variables: Ints, values: ArrayLike) -> None:
        """Before the first solve."""
        self._lower[variables] = self._upper[variables] = values

    def upper(self, variables: Ints) -> Floats:
        """Their upper limits."""
        return self._upper[variables]

    def hinted(self, variables: Ints) -> Ints:
        """The hint's values for `variables`; -1 where there is none."""
        return self._hint[variables]

    def hint(self, values: Ints) -> None:
        """Start the next solve from a solution of the variables made so far."""
        self._hint[: len(values)] = values

    def rows(
        self, n_rows: int, *terms: tuple[ArrayLike, ArrayLike, ArrayLike], lower: Any = -np.inf, upper: Any = np.inf
    ) -> None:
        """Add `n_rows` constraints. Each term is (row, variable, whole coefficient), as arrays or scalars."""
        parts = [np.broadcast_arrays(*(np.atleast_1d(np.asarray(part, np.int64)) for part in term)) for term in terms]
        row, variable, coefficient = (np.concatenate(column) for column in zip(*parts))
        matrix = sparse.csr_array((coefficient, (row, variable)), shape=(n_rows, len(self)))
        matrix.eliminate_zeros()
        self._add(matrix, *(np.broadcast_to(np.asarray(end, float), n_rows) for end in (lower, upper)))

    def _add(self, matrix: sparse.csr_array, least: Floats, most: Floats) -> None:
        self._presolves &= bool(np.abs(matrix.data).max(initial=0) < _MOST_PRESOLVED)
        self._blocks.append((matrix, least, most))

    def at_least(self, variables: Ints, coefficients: Floats, limit: float) -> None:
        """Add one constraint with real coefficients. Rounding may let a little more through, but never less."""
        coefficients = self._without_prohibitive(variables, coefficients * (self._upper[variables] > 0), limit)
        scale = self._scale_for(variables, coefficients)
        self.rows(1, (0, variables, scale.up(coefficients)), lower=scale.at_least(limit))

    def maximise(self, variables: Ints, coefficients: Floats, constant: float = 0.0) -> None:
        """Set the objective, with real coefficients."""
        merged, fixed = np.bincount(variables, coefficients, len(self)).astype(float), self._lower == self._upper
        variables = np.flatnonzero(merged * ~fixed)
        self._aim = variables, merged[variables], constant + float(merged[fixed] @ self._lower[fixed])
        self._set_objective(merged[variables])

    def _set_objective(self, coefficients: Floats) -> None:
        """With `coefficients` that are no lower than the real ones. They are rounded up, so bounds stay valid."""
        variables, real, constant = self._aim
        self._scale, self._constant = self._scale_for(variables, coefficients), constant
        self._proto.clear_objective()
        if not self._scale.exact:  # the solver's relative gap has to be that of the whole figure
            self._scale = Scale(self._scale.factor * _FINER, False)
            self._proto.objective.offset, self._constant = -constant * self._scale.factor, 0.0
        whole = self._scale.up(coefficients)
        self._flattery = (coefficients if self._scale.exact else whole / self._scale.factor) - real
        self._proto.objective.vars.extend(variables.tolist())
        self._proto.objective.coeffs.extend((-whole).astype(np.int64).tolist())

    def _without_prohibitive(self, variables: Ints, coefficients: Floats, least: float) -> Floats:
        """A cost that keeps the sum below `least` whatever else is chosen need be no larger than it takes for that."""
        if self._scale_for(variables, coefficients).exact:
            return coefficients
        enough = 2 * (float(np.maximum(coefficients, 0) @ self._upper[variables]) + abs(least))
        return np.maximum(coefficients, -enough or -np.inf)

    def _scale_for(self, variables: Ints, coefficients: Floats) -> Scale:
        return Scale.of(coefficients, float(np.abs(coefficients) @ np.maximum(self._upper[variables], 1)))

    def _unscaled(self, inner: float) -> float:
        value = -inner / self._scale.factor
        whole = self._scale.exact and abs(value - round(value)) <= abs(value) * _ROUNDING
        return (round(value) if whole else value) + self._constant

    def solve(
        self,
        clock: Clock,
        *,
        effort: float = np.inf,
        on_solution: Callable[[Ints], Any] | None = None,
        on_bound: Callable[[float], Any] | None = None,
        **settings: Any,
    ) -> Outcome:
        """Solve until `clock` is over or `effort` is spent: CP-SAT's own seconds, the same on every machine.

        Where a prohibitive cost made the rounding too coarse for a proof, it is cut down for another go.
        """
        free = self._lower < self._upper
        if 0 < 2 * free.sum() < len(self) and not len(self._proto.variables):  # writing the fixed ones takes long
            fixed = self._lower.astype(np.int64)

            def whole(values: Ints) -> Ints:
                every = fixed.copy()
                every[free] = values
                return every

            part = Model.of(self.program().given(free, fixed), self._hint[free])
            tell = (lambda values: on_solution(whole(values))) if on_solution else None
            outcome = part.solve(clock, effort=effort, on_solution=tell, on_bound=on_bound, **settings)
            return outcome if outcome.values is None else replace(outcome, values=whole(outcome.values))

        outcome, last = self._solve(clock, effort, on_solution, on_bound, settings), np.inf
        variables, real, constant = self._aim
        while outcome.finished and outcome.values is not None:
            taken = outcome.values[variables]
            value = float(real @ taken)
            if self._flattery @ taken <= (TOLERANCE - _GAP) * abs(value + constant):
                break
            milder = self._without_prohibitive(variables, real, value)
            if milder.min() <= max(real.min(), -last / 2):
                return replace(outcome, finished=False)
            last = -milder.min()
            self._set_objective(milder)
            self.hint(outcome.values)
            again = self._solve(clock, effort, on_solution, on_bound, settings)
            outcome = replace(outcome, finished=False) if again.values is None else again
        return outcome

    def _solve(
        self,
        clock: Clock,
        effort: float,
        on_solution: Callable[[Ints], Any] | None,
        on_bound: Callable[[float], Any] | None,
        settings: dict[str, Any],
    ) -> Outcome:
        if clock.over:
            return Outcome(None, np.inf, False)
        self.proto.clear_solution_hint()
        if clock.over:  # a large model takes a while to write
            return Outcome(None, np.inf, False)
        hinted = np.flatnonzero(self._hint >= 0)
        self.proto.solution_hint.vars.extend(hinted.tolist())
        self.proto.solution_hint.values.extend(self._hint[hinted].tolist())
        solver = sat.SolveWrapper()
        solver.set_parameters(self._parameters(clock, effort, settings))
        listener = _Listener(on_solution) if on_solution else None
        if listener:
            solver.add_solution_callback(listener)
        if on_bound:
            solver.add_best_bound_callback(lambda inner: on_bound(self._unscaled(inner)))
        done = threading.Event()

        def watch() -> None:
            while not done.wait(_WATCH_S):
                if clock.over:
                    solver.stop_search()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            response = solver.solve(self.proto)
        finally:
            done.set()
            watcher.join()
        status = sat.CpSolverStatus
        if response.status == status.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the model: {response.solution_info}")
        if response.status == status.INFEASIBLE:
            return Outcome(None, -np.inf, True)
        if response.status == status.UNKNOWN:
            return Outcome(None, np.inf, False)
        values = np.array(list(response.solution), np.int64)
        return Outcome(values, self._unscaled(response.best_objective_bound), response.status == status.OPTIMAL)

    def _parameters(self, clock: Clock, effort: float, settings: dict[str, Any]) -> Any:
        """One worker, so that a run repeats exactly. These models live on their LP: all of it, from the start."""
        tuned = {
            "num_workers": 1,
            "random_seed": clock.seed,
            "max_time_in_seconds": clock.left,
            "max_deterministic_time": effort,
            "relative_gap_limit": 0.0 if self._scale.exact else _GAP,
            "cp_model_presolve": self._presolves,
            "linearization_level": 2,
            "add_lp_constraints_lazily": False,
            "root_lp_iterations": _ROOT_LP_ITERATIONS,
            "cp_model_probing_level": 0,
            "symmetry_level": 0,
            "catch_sigint_signal": False,
        }
        parameters = sat.SatParameters()
        for name, value in {**tuned, **settings}.items():
            setattr(parameters, name, value)
        return parameters


class _Listener(sat.SolutionCallback):
    def __init__(self, on_solution: Callable[[Ints], Any]) -> None:
        super().__init__()
        self._on_solution = on_solution

    def OnSolutionCallback(self) -> None:
        self._on_solution(np.array(list(self.Response().solution), np.int64))
