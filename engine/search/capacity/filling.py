"""What the searches for sites that fill up share, whether people go to the nearest site or are sent to one."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ...messages import ConflictError, NoPlanError
from ...problem import Problem
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Terms
from ..rules import Rules
from ..solver import Floors, Solver
from .task import SAME_FIGURE, Allocation, Task

_TIES_S, _LEAST_TIDY_S = 4, 0.2  # at most and at least, after the search: shorter ways against a later answer
_TIES_ROOM, _TIES_EFFORT = 0.1, 1  # for CP-SAT on an aim that needs no proof: its figure against time


class Filling(Solver):
    """A plan is an Allocation, and its figures are those of the task's aims."""

    def __init__(self, task: Task, clock: Clock, floors: Floors | None = None) -> None:
        super().__init__(task.rules, clock, floors)
        self.task = task

    @abstractmethod
    def check(self, problem: Problem, rules: Rules) -> None:
        """Raise for the conflicts that show without a search. `rules` are those before any site was ruled out."""

    @abstractmethod
    def conflict(self, problem: Problem, rules: Rules) -> ConflictError:
        """The one that is left when the search has proven that there is no plan."""

    @abstractmethod
    def polish(self, clock: Clock) -> None:
        """Improve the later aims, by steps that keep the earlier ones."""

    @abstractmethod
    def moved(self, is_open: Mask) -> Allocation:
        """The best plan with other sites, and as few other changes as they allow."""

    def figures_of(self, plan: Allocation) -> list[float] | None:
        fits = (self.task.filled(plan.pair_of) <= self.task.capacity).all()
        return self.task.figures(plan) if fits and self.task.accepts(plan) else None

    def beats(self, figures: list[float], others: list[float]) -> bool:
        return self.task.beats(figures, others)

    def begin(self, clock: Clock) -> None:
        if not self.plan:
            super().begin(clock)

    def aimed(
        self, model: Model, x: Ints, y: Ints, by_arc: Callable[[Floats], Floats], hint: Allocation | None
    ) -> Terms:
        """The stage's aim, where the earlier aims keep their figures in the hint. `by_arc` puts pairs' values on y."""
        aims, variables = self.task.aims[: self.stage + 1], np.append(x, y)
        values = [np.append(aim.site_value, by_arc(aim.pair_value)) for aim in aims]
        for aim, worth, figure in zip(aims, values[:-1], self.task.figures(hint) if hint else ()):
            model.at_least(variables, worth, figure if aim.whole else figure - abs(figure) * SAME_FIGURE)
        return variables, values[-1], 0.0

    def find_any(self, clock: Clock) -> bool:
        """Look for a first plan. False means that there is proven to be none."""
        best = Best(clock.quiet(), np.inf, whole=False)
        if not self.plan:
            self.solve(best, clock.until(lambda: self.plan is not None))
        return not best.impossible

    def finished(self, first_tie: int, clock: Clock) -> Allocation:
        """Improve the aims that need no proof, shut the new sites that serve nobody, and keep the existing ones."""
        if not self.plan:
            raise NoPlanError
        task, rules, clock = self.task, self.task.rules, clock.part(1, _TIES_S)
        self.dual, settled = None, True
        for self.stage in range(first_tie, len(task.aims)):
            self.best = Best(clock.quiet(), np.inf, whole=False)
            settled &= self.exactly(rules, self.plan, clock.part(0.5), _TIES_ROOM, _TIES_EFFORT).finished
        self.best, self.stage = Best(clock.quiet(), np.inf, whole=False), 0
        if not (settled and first_tie < len(task.aims)):
            self.polish(clock)
        used = self.plan.pair_of[(self.plan.pair_of >= 0) & ((task.weight > 0) | task.needed)]
        idle = self.plan.is_open & rules.free & ~rules.existing & ~mask_of(task.costs.site[used], len(rules.may))
        clock = clock.at_least(_LEAST_TIDY_S)
        self.offer(self.moved(self.plan.is_open & ~idle), on_tie=True)
        for site in np.flatnonzero(np.where(self.plan.is_open, idle, rules.existing & rules.may)):
            if not clock.over:
                self.offer(self.moved(self.plan.is_open ^ (np.arange(len(idle)) == site)), on_tie=True)
        self.offer(self.moved(self.plan.is_open), on_tie=True)
        return self.plan
