"""Annealing on one core; on the other the bound, its districts, and then CP-SAT where the town is small enough."""

from __future__ import annotations

import itertools
import threading

import numpy as np

from ...arrays import Mask
from ..best import Best
from ..clock import Clock
from ..parallel import side_by_side
from .annealing import Annealer
from .bound import Relaxation
from .exact import Exact
from .town import Town

_TINY_PAIRS, _TINY_EFFORT = 600, 2  # CP-SAT first tries such a town alone: a repeatable plan against one core
_MAX_PAIRS = 25_000  # beyond this, CP-SAT would not get through its first LP
_FIRST_STEPS, _FIRST_TIME, _LEAST_FIRST_S = 200, 0.04, 1  # for a first plan: an early one against a good one
_SPEND_TIME, _LEAST_SPEND_S = 0.04, 0.25  # kept for using up a budget
_BOUND_TIME, _BOUND_BEFORE_EXACT_TIME = 0.6, 0.1  # at most
_DISTRICTS_TIME = 0.4  # of the rest: a tighter bound against the second core for annealing
_STEPS, _LONGER = 1000, 5  # of a small town's first round, and each against the last: early plans against slow cooling
_LARGE_STEPS = 625_000  # so many that a large town cools once, by the clock


class Solver:
    """Of choices that are equally good, `best` holds the cheapest."""

    def __init__(self, town: Town, best: Best) -> None:
        self._town, self.best, self._figures, self._lock = town, best, (-np.inf, -np.inf), threading.Lock()

    def offer(self, choice: Mask) -> None:
        """Keep it if it holds and is better."""
        figures = self._town.figures(choice)
        with self._lock:
            if figures is not None and figures > self._figures:
                self._figures = figures
                self.best.offer(choice, figures[0], on_tie=True)

    def solve(self, clock: Clock) -> None:
        """Until it is settled or the time is up."""
        town, best, pairs = self._town, self.best, sum(map(len, self._town.costs))
        start = self._start()
        self.offer(town.choice(start))
        if pairs <= _TINY_PAIRS:
            Exact(town, best.is_open, self.offer).solve(best, clock.at_least(_LEAST_FIRST_S), _TINY_EFFORT)
        if best.settled:
            return
        annealer = Annealer(town, start, self.offer, clock.random(stream=1))

        def spend(clock: Clock) -> None:
            if town.budget is not None and best.is_open is not None:
                annealer.spend(best.is_open[:, :-1], clock)

        annealer.cool(clock.part(_FIRST_TIME).at_least(_LEAST_FIRST_S * (best.is_open is None)), _FIRST_STEPS)
        if best.is_open is None:
            self.offer(town.choice(town.may))
        spend(clock.part(_SPEND_TIME).at_least(_LEAST_SPEND_S))

        def prove(clock: Clock) -> None:
            annealer.may_share = False
            relaxation, share = Relaxation(town), _BOUND_TIME if pairs > _MAX_PAIRS else _BOUND_BEFORE_EXACT_TIME
            relaxation.tighten(best, clock.part(share))
            relaxation.tighten_by_districts(best, clock.part(_DISTRICTS_TIME))
            if pairs <= _MAX_PAIRS and not best.settled and not clock.over:
                Exact(town, best.is_open, self.offer).solve(best, clock)
            annealer.may_share = True

        def improve(clock: Clock) -> None:
            for turn in itertools.count():
                if clock.over or not annealer.can_move:
                    return
                steps = _STEPS * _LONGER**turn if pairs <= _MAX_PAIRS else _LARGE_STEPS
                annealer.cool(clock if town.budget is None else clock.part(1 - _SPEND_TIME), steps)
                spend(clock)

        side_by_side(best, clock, prove, improve, repeatable=False)

    def _start(self) -> Mask:
        """Today's containers, and at each required site a stream, or all."""
        town, rules = self._town, self._town.rules
        first = town.may & (town.may.cumsum(axis=1) == 1)
        required = np.where(town.hubs[:, None], town.may, first) & (rules.must & ~rules.existing)[:, None]
        return np.asarray((town.today & rules.may[:, None]) | required)
