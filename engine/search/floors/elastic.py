"""A program whose floors may be missed at a price. That leads from any plan to one that meets them, if there is one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ..best import Best
from ..clock import Clock
from ..covering.quotas import Quotas
from ..mip.layout import Layout
from ..mip.solver import Solver
from ..program import Program

_PENALTY = 100  # times all that the aim can be worth, for missing a floor wholly: the floors first against rounding
_UNREACHED = 9.0  # a point with no site in reach draws a new one so many times more than others of its district


@dataclass(frozen=True, eq=False)
class Elastic:
    """`slack`, `points` and `served` are as in `Quotas.add_to`, for the sites `x`. `start` is the model's hint."""

    program: Program
    layout: Layout
    quotas: Quotas
    x: Ints
    points: Ints
    served: Ints
    slack: Ints
    start: Ints

    def solve(self, best: Best, take: Callable[[Ints], Any], clock: Clock, bounding: bool = True) -> None:
        """Search with the floors as rules. The rest is as in `Solver`."""
        solver, program = Solver(self.program.capped(self.slack, 0), self.layout, best, take, bounding), self.program
        worth = program.worth.copy()
        worth[self.slack] = _PENALTY * (float(np.abs(worth) @ program.upper) or 1.0) * self._missing
        easing = Solver(replace(program, worth=worth), self.layout, Best(clock.quiet(), np.inf, False), solver.offer)
        easing.offer(self.start)
        solver.solve(clock, first=lambda clock: easing.improve(clock, stream=13, urgent=self._urgent))

    def closest(self, clock: Clock) -> Ints | None:
        """The solution that misses the floors by least."""
        return self.most(self.program.aiming(self.slack, self._missing), self.start, clock)[0]

    def most(self, program: Program, start: Ints, clock: Clock) -> tuple[Ints | None, Best]:
        """The best solution of a variant of the program, and how good that is."""
        best = Best(clock.quiet(), np.inf, whole=False)
        solver = Solver(program, self.layout, best, lambda values: best.offer(values > 0, program.value(values)))
        solver.offer(start)
        solver.solve(clock)
        return solver.values, best

    @property
    def _missing(self) -> Floats:
        """Minus the share of its floor that a unit of each slack stands for."""
        return -1 / np.maximum(self.program.upper[self.slack], 1)

    def _urgent(self, values: Ints) -> Floats:
        """The shut sites in the districts that lack something, or that reach into them."""
        floors = self.quotas.floors
        share, sites = np.split(values[self.slack] > 0, 2)
        reach = self.layout.reach
        waiting = floors.at(floors.of_demand, share) * (1 + _UNREACHED * (reach.counts(values[self.x] > 0) == 0))
        usable = self.program.upper[self.x] > values[self.x]
        return np.asarray((reach.columns @ waiting + floors.at(floors.of_site, sites)) * usable)
