"""The LP and CP-SAT on one core, and large neighbourhood search on the other."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..parallel import side_by_side
from ..program import Program
from .layout import Layout
from .relaxation import Relaxation, relax

_SMALL_ENTRIES, _SMALL_EFFORT = 5000, 1  # CP-SAT first tries such a program alone: a repeatable plan against one core
_MAX_ENTRIES = 200_000  # beyond this, CP-SAT would not get through its first LP
_ENTRIES_A_SECOND = 300_000  # that go into a solver, which cannot be stopped: a hopeless try against the time limit
_LP_TIME, _LP_TOLERANCE = 0.3, 3e-5  # a tight bound and a true guide against time to follow it
_WHOLE = 0.02  # a share this near a whole number is taken as settled: a small model against a free choice
_GUIDED_TIME = 0.2  # for CP-SAT on what the LP leaves open
_WINDOW_SITES, _LEAST_WINDOW_SITES = 60.0, 8  # at first, and at the fewest: larger finds more, and takes longer
_WINDOW_GROWTH, _WINDOW_SHRINKAGE = 1.05, 0.75  # when CP-SAT finishes a window, and when not: size against wasted tries
_WINDOW_EFFORT = 0.15  # for each: larger windows against more of them
_MOST_PARTS = 4  # neighbourhoods in a window: moving sites across the town against settling one place
_BASE_APPEAL = 0.01  # of a site on which the plan and the LP agree: higher roams more, and follows the LP less
_CHANCE_OF_OTHERS = 0.15  # for a site that neither uses, in a window of favourites: choice against extent


class Solver:
    """Holds the best solution so far in `values`. `take` is told of each, and offers its true figure to `best`.

    With `bounding`, no plan's true figure exceeds the program's optimum.
    """

    def __init__(
        self, program: Program, layout: Layout, best: Best, take: Callable[[Ints], Any], bounding: bool = True
    ) -> None:
        self.program = program
        self.values: Ints | None = None
        self._layout, self._best, self._take, self._bounding = layout, best, take, bounding
        self._relaxed: Relaxation | None = None
        self._lock = threading.Lock()

    def offer(self, values: Ints) -> None:
        """Keep these values if they are a solution, and no worse."""
        with self._lock:
            program, now = self.program, self.values
            if (now is None or program.value(values) >= program.value(now)) and program.allows(values):
                self.values = values
                self._take(values)

    def solve(self, clock: Clock, first: Callable[[Clock], Any] = lambda clock: None) -> None:
        """Until it is settled or the time is up. `first` looks for a solution while there is none."""
        if self.program.entries <= _SMALL_ENTRIES and self._exactly(clock, _SMALL_EFFORT):
            return

        def improve(clock: Clock) -> None:
            if self.values is None:
                first(clock.until(lambda: self.values is not None))
            self.improve(clock, stream=11)

        if not self._best.settled and not clock.over:
            side_by_side(self._best, clock, self._prove, improve, repeatable=False)

    def improve(self, clock: Clock, stream: int, urgent: Callable[[Ints], Floats] | None = None) -> None:
        """Solve a few neighbourhoods at a time, most often where the plan departs from the LP, or is `urgent`."""
        rng, x, program = clock.random(stream), self._layout.x, self.program
        usable, sizes = (program.lower < program.upper)[x].any(axis=0), [_WINDOW_SITES, _WINDOW_SITES]
        while (start := self.values) is not None and usable.any() and not clock.over and not self._best.settled:
            share = start[x] if self._relaxed is None else self._relaxed.values[x]
            appeal = (np.abs(start[x] - share).max(axis=0) + _BASE_APPEAL * (1 + start[x].max(axis=0))) * usable
            kind, parts = int(self._relaxed is not None and rng.random() < 0.5), int(rng.integers(_MOST_PARTS)) + 1
            sites = self._layout.patches(appeal, urgent(start) if urgent else appeal, int(sizes[kind]), parts, rng)
            if kind:
                sites &= ((start[x] + share).max(axis=0) > _WHOLE) | (rng.random(len(sites)) < _CHANCE_OF_OTHERS)
            outcome = self._part(self._layout.around(sites & usable), start, start, clock, effort=_WINDOW_EFFORT)
            sizes[kind] *= _WINDOW_GROWTH if outcome.finished else _WINDOW_SHRINKAGE
            sizes[kind] = min(max(sizes[kind], _LEAST_WINDOW_SITES), _MOST_PARTS * x.shape[1])

    def _prove(self, clock: Clock) -> None:
        if self.program.entries < _ENTRIES_A_SECOND * clock.left:
            self._relaxed = relax(self.program, clock.part(_LP_TIME), _LP_TOLERANCE)
        if (relaxed := self._relaxed) is not None:
            self._tighten(relaxed.bound)
            whole, x = np.rint(relaxed.values).astype(np.int64), self._layout.x
            free = np.ones(len(whole), bool)
            free[x] = np.abs(relaxed.values - whole)[x] > _WHOLE
            self._part(free, whole, None, clock.part(_GUIDED_TIME))
        if not self._exactly(clock):
            self.improve(clock, stream=12)

    def _exactly(self, clock: Clock, effort: float = np.inf) -> bool:
        """CP-SAT on all that the LP has not decided. Returns whether it got to the end."""
        program, relaxed, start = self.program, self._relaxed, self.values
        free, fixed = np.ones(len(program.worth), bool), program.lower
        if relaxed is not None and start is not None:
            free = ~relaxed.decided(program.value(start))
            fixed = np.where(relaxed.reduced > 0, program.upper, program.lower)
        outcome = self._part(free, fixed, start, clock, effort=effort, on_bound=self._tighten)
        found = self.values
        self._tighten(program.value(found) if outcome.finished and found is not None else outcome.bound)
        return outcome.finished

    def _part(self, free: Mask, fixed: Ints, hint: Ints | None, clock: Clock, **options: Any) -> Outcome:
        """CP-SAT on the `free` variables. What it changes in `hint` is also tried on a plan found meanwhile."""
        free = free & (self.program.lower < self.program.upper)
        fixed = np.clip(fixed, self.program.lower, self.program.upper)
        part = self.program.given(free, fixed)
        if part.entries > min(_MAX_ENTRIES, _ENTRIES_A_SECOND * clock.left):
            return Outcome(None, np.inf, False)

        def offer(found: Ints) -> None:
            values, now = fixed.copy(), self.values
            values[free] = found[: free.sum()]
            if hint is not None and now is not None and now is not hint:
                self.offer(now + values - hint)
            self.offer(values)

        model = Model.of(part, None if hint is None else hint[free])
        outcome = model.solve(clock, on_solution=offer if "on_bound" in options else None, **options)
        if outcome.values is not None:
            offer(outcome.values)
        return outcome

    def _tighten(self, bound: float) -> None:
        if self._bounding or bound == -np.inf:
            self._best.tighten(bound)
