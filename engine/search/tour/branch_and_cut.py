"""Branch and cut for rounds of many stops among few nodes (after Gendreau, Laporte and Semet, 1997).

With x for the stops, y for the covered rows, and t(S) for the legs that are driven within a set of nodes S:

    t(S) ≤ x(S) − x_i               for i in S, if S is too small to hold the whole round
    t(S) ≤ x(S) − y_r               likewise, where S are the nodes that reach the row r
    t(S) ≤ x(S) − x_i − x_j + 1     for i in S and j outside it

Each says that the round must enter S. Bounds are worked out from the LP's prices, and hold for any prices at all.
"""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from ortools.linear_solver import pywraplp
from scipy import sparse

from ...arrays import Floats, Ints, Mask, mask_of
from ..clock import Clock
from ..cpsat import Model
from ..program import Program
from .case import BestTour, TourCase
from .order import first_order

_MAX_NODES, _MAX_ROWS = 100, 1500  # a chance of a tight bound against a slow LP
_ROOT_ROUNDS, _NODE_ROUNDS = 200, 6  # of cuts, before a branch: tight bounds against more nodes
_CUTS_A_ROUND, _LEAST_VIOLATION = 25, 0.02  # fewer rounds against a larger LP
_SPARE_CUTS, _IDLE_SOLVES = 150, 30  # after so many new cuts, those go that so many LPs have not used
_WHOLE = 1e-6  # a value this near a whole number is one
_GLOP_SETTINGS = "use_preprocessing: false use_dual_simplex: true use_scaling: false"

_Node = tuple[Ints, Ints]  # each variable's lower and upper limit


def suits(case: TourCase) -> bool:
    """Whether the LP is small enough, and tells rounds apart."""
    small = len(case.fixed) <= _MAX_NODES and len(case.cover.weight) <= _MAX_ROWS
    return small and case.n_stops >= 3 and case.alpha > 0 and not case.tied


class BranchAndCut:
    """`best` has a round. The variables are x, then y, then the legs."""

    def __init__(self, case: TourCase, best: BestTour, clock: Clock) -> None:
        self._case, self._best, self._clock = case, best, clock
        self._start, self._end, self._program = _formulated(case, -best.value)
        self._first_leg = len(self._program.worth) - len(self._start)
        self._n_rules = self._n_kept = len(self._program.most)
        self._columns = np.arange(len(self._program.worth))  # those of the first program that are left
        self._idle = np.zeros(self._n_rules, int)
        self._simplex = _Simplex(self._program, -best.value)
        node = self._program.lower.astype(np.int8), self._program.upper.astype(np.int8)
        self._root: tuple[_Node, float, Floats] = node, np.inf, np.zeros(len(self._columns))

    def search(self) -> Iterator[None]:
        """Best first; yields after each LP."""
        best, order, unsettled = self._best, itertools.count(1), -np.inf
        waiting = [(-np.inf, 0, self._root[0])]
        while waiting and -waiting[0][0] >= best.to_beat:
            inherited, number, node = heapq.heappop(waiting)
            bound, values = -inherited, None
            if len(self._idle) > self._n_kept + _SPARE_CUTS or number == 1:
                self._tidy()
            for turn in itertools.count():
                if (solved := self._solved(node)) is None:
                    values = None
                    break
                own, values, reduced = solved
                bound = min(bound, own)
                # Every better round lies in this node, in one that waits, or in one that could not be settled.
                best.tighten(max(bound, -waiting[0][0] if waiting else -np.inf, unsettled))
                if not number:
                    self._root = node, own, reduced
                yield
                if bound < best.to_beat:
                    break
                node = _decided(node, own, reduced, best.to_beat)
                whole = np.abs(values - np.rint(values)).max() < _WHOLE
                if (turn >= (_NODE_ROUNDS if number else _ROOT_ROUNDS) and not whole) or not self._cut(values):
                    break
            if self._clock.over:
                return
            if bound < best.to_beat:
                continue
            children = [] if values is None else self._children(node, values)
            unsettled = unsettled if children else max(unsettled, bound)
            for child in children:
                heapq.heappush(waiting, (-bound, next(order), child))
        best.tighten(unsettled)

    def _solved(self, node: _Node) -> tuple[float, Floats, Floats] | None:
        """The bound, and each variable's value and reduced worth."""
        lower, upper = (limit[self._columns].astype(np.int64) for limit in node)
        program = replace(self._program, lower=lower, upper=upper)
        if (found := self._simplex.solve(program, self._clock)) is None:
            return None
        values, reduced = np.zeros((2, len(node[0])))
        values[self._columns], prices = found
        bound, reduced[self._columns] = program.bound(prices)
        self._idle = (self._idle + 1) * (prices == 0)
        return bound, values, reduced

    def _tidy(self) -> None:
        """Start the LP afresh, without the idle cuts and the legs that the root rules out."""
        program, (_, possible) = self._program, _decided(*self._root, self._best.to_beat)
        columns = np.flatnonzero((possible[self._columns] > 0) | (self._columns < self._first_leg))
        rows = np.flatnonzero((self._idle < _IDLE_SOLVES) | (np.arange(len(self._idle)) < self._n_rules))
        self._program = Program(
            program.matrix[rows][:, columns],
            program.least[rows],
            program.most[rows],
            program.lower[columns],
            program.upper[columns],
            program.worth[columns],
            program.constant,
        )
        self._columns, self._idle, self._n_kept = self._columns[columns], self._idle[rows], len(rows)
        self._simplex = _Simplex(self._program, -self._best.value)

    def _cut(self, values: Floats) -> bool:
        """Add the cuts that these values break most. Returns whether there were any."""
        n_nodes, program = len(self._case.fixed), self._program
        x, driven = values[:n_nodes], np.zeros((n_nodes, n_nodes))
        driven[self._start, self._end] = values[self._first_leg :]
        rows, most = [], []
        for inside in _thinly_joined(x, driven + driven.T, self._case.n_stops):
            row, small = np.zeros(len(values), np.int64), inside.sum() < self._case.n_stops
            row[:n_nodes] -= inside
            row[np.where(inside, x, -1).argmax()] += 1
            row[np.where(inside, -1, x).argmax()] += not small
            row[self._first_leg :] = inside[self._start] & inside[self._end]
            rows.append(row[self._columns])
            most.append(0 if small else 1)
        if rows:
            self._program = replace(
                program,
                matrix=sparse.vstack([program.matrix, sparse.csr_array(np.array(rows))], "csr"),
                least=np.append(program.least, np.full(len(rows), -np.inf)),
                most=np.append(program.most, most),
            )
            self._idle = np.append(self._idle, np.zeros(len(rows), int))
        return bool(rows)

    def _children(self, node: _Node, values: Floats) -> list[_Node]:
        """With and without the most doubtful stop, or else leg. Where the stops are whole, their round is offered."""
        case, (lower, upper) = self._case, node
        doubt = np.abs(values - np.rint(values)) * (lower < upper)
        doubt[len(case.fixed) : self._first_leg] = 0
        if (stops := doubt[: len(case.fixed)]).max() >= _WHOLE:
            doubt = stops
        else:
            self._offer(values)
        if doubt[(choice := doubt.argmax())] < _WHOLE:
            return []
        taken, left = lower.copy(), upper.copy()
        taken[choice], left[choice] = 1, 0
        return [(taken, upper), (lower, left)]

    def _offer(self, values: Floats) -> None:
        case, used = self._case, values[self._first_leg :] > 1 - _WHOLE
        stops = np.flatnonzero(values[: len(case.fixed)] > 0.5)
        joined = np.zeros(case.legs.shape, bool)
        joined[self._start[used], self._end[used]] = True
        joined |= joined.T & case.symmetric
        tour = stops[:1].tolist()
        while tour and (ahead := np.setdiff1d(np.flatnonzero(joined[tour[-1]]), tour)).size:
            tour.append(int(ahead[0]))
        is_round = len(tour) == len(stops) > 0
        self._best.offer_tour(np.array(tour) if is_round else first_order(case.legs, stops, self._clock))


def _formulated(case: TourCase, most: float) -> tuple[Ints, Ints, Program]:
    """Each leg's start and end, and the program without cuts, for rounds that cost `most` or less."""
    n_nodes, reach, model = len(case.fixed), case.cover.matrix, Model()
    legs = np.minimum(case.legs, case.legs.T) if case.symmetric else case.legs
    usable = (legs < case.no_way) & (case.alpha * legs <= most) & ~np.eye(n_nodes, dtype=bool)
    start, end = np.nonzero(np.triu(usable) if case.symmetric else usable)
    node, row = np.arange(n_nodes), np.arange(reach.shape[0])
    x = model.variables(np.ones(n_nodes), case.fixed)
    y, driven = model.variables(np.ones(len(row))), model.variables(np.ones(len(start)))
    model.rows(1, (0, x, 1), lower=case.n_stops, upper=case.n_stops)
    model.rows(n_nodes, (start, driven, 1), (end, driven, 1), (node, x, -2), lower=0, upper=0)
    if not case.symmetric:
        model.rows(n_nodes, (start, driven, 1), (end, driven, -1), lower=0, upper=0)
    near, within = reach.tocoo(), (reach[:, start] * reach[:, end]).tocoo()
    small = case.cover.lengths[within.row] < case.n_stops
    terms = (row, y, 1), (near.row, x[near.col], -1), (within.row[small], driven[within.col[small]], 1)
    model.rows(len(row), *terms, upper=0)
    stakes = case.stakes(most)
    worth, nothing = np.append(stakes, -case.alpha * legs[start, end]), -case.beyond(stakes) - float(stakes.sum())
    return start, end, model.program().aiming(np.append(y, driven), worth, nothing)


def _decided(node: _Node, bound: float, reduced: Floats, to_beat: float) -> _Node:
    """With each variable fixed whose other value leaves no room for a better round."""
    lower, upper = node
    settled = bound - np.abs(reduced) < to_beat
    return np.where(settled & (reduced > 0), upper, lower), np.where(settled & (reduced < 0), lower, upper)


def _thinly_joined(x: Floats, driven: Floats, n_stops: int) -> list[Mask]:
    """Sets that are entered too seldom. One grows from each stop, always by the node that adds least to its border."""
    n_nodes, used = len(x), np.flatnonzero(x > _WHOLE)
    x, driven, seed = x[used], driven[np.ix_(used, used)], np.arange(len(used))
    inside, pull, degree = np.eye(len(used), dtype=bool), driven.copy(), driven.sum(axis=1)
    border, most = degree.copy(), x.copy()
    found: dict[bytes, float] = {}
    for size in range(2, len(used)):
        joining = np.where(inside, -np.inf, 2 * pull - degree).argmax(axis=1)
        border += degree[joining] - 2 * pull[seed, joining]
        inside[seed, joining] = True
        pull += driven[joining]
        most = np.maximum(most, x[joining])
        lack = (most if size < n_stops else most + np.where(inside, 0, x).max(axis=1) - 1) - border / 2
        found |= {inside[own].tobytes(): lack[own] / size**0.5 for own in np.flatnonzero(lack > _LEAST_VIOLATION)}
    worst = sorted(found, key=found.__getitem__, reverse=True)[:_CUTS_A_ROUND]
    return [mask_of(used[np.frombuffer(key, bool)], n_nodes) for key in worst]


class _Simplex:
    """A program's linear relaxation, solved again and again from its last basis by OR-Tools' GLOP.

    Equations may be broken at the price `penalty` a unit, so that where they cannot hold, the prices show it.
    """

    def __init__(self, program: Program, penalty: float) -> None:
        self._solver = solver = pywraplp.Solver("", pywraplp.Solver.GLOP_LINEAR_PROGRAMMING)
        solver.SetSolverSpecificParametersAsString(_GLOP_SETTINGS)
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
            entries = slice(*matrix.indptr[index : index + 2])
            for column, coefficient in zip(matrix.indices[entries].tolist(), matrix.data[entries].tolist()):
                row.SetCoefficient(self._variables[column], coefficient)
