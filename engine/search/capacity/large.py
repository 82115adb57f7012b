"""The search where a model of all sites would be too large: anneal them all, and then one district at a time."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Floats, Mask, totals
from ..best import Best
from ..clock import Clock
from ..covering.goal import Goal
from ..covering.greedy import greedy_cover
from ..lagrangian import Dual, rounded
from .deterministic_annealing import DeterministicAnnealing
from .flow import Room
from .relaxation import Relaxation
from .rounding import light_load
from .task import Task

_SAMPLE, _SAMPLE_PER_SITE = 4000, 8  # points to cool on, at least and for each site needed: speed against a true start
_FIRST_FREEZE_TIME = 0.5  # at most: good first sites against time to assign to them
_FREEZE_TIME = 0.6  # at most, for each later one
_SPARE = 1.5  # light loads of each capacity, where a duty depends on the fit: a sure fit against more sites
_MOST_SPARE = 0.05  # of a capacity, however heavy the lightest loads are
_PATIENCE = 10  # sites that cannot be closed, before the rest are let be: cheaper plans against a flow for each
_WORTH_A_TRY = 0.3  # of a site: less open than this, it is rounded down


class LargeSearch:
    """`try_sites` assigns the demand to a set of sites, and tells `best`, whose values are those of the first aim."""

    def __init__(self, task: Task, best: Best, try_sites: Callable[[Mask, Clock], bool], clock: Clock) -> None:
        self._task, self._best, self._try_sites = task, best, try_sites
        typical = float(np.median(task.capacity[task.can_fill])) if task.can_fill.any() else np.inf
        size = max(_SAMPLE, int(_SAMPLE_PER_SITE * min(task.load.sum() / max(typical, 1), task.rules.slots)))
        self._annealing = DeterministicAnnealing(Relaxation.of(task, task.aims[0], task.rules), size, clock)
        duties = task.target or task.needed.any()
        self._spare = min(_SPARE * (light_load(task) - 1) / max(typical, 1), _MOST_SPARE) if duties else 0.0

    def first_bound(self, clock: Clock) -> Dual:
        """It comes at once."""
        return next(self._annealing.bounds(clock))

    def plan(self, clock: Clock) -> None:
        """A plan from the sample alone."""
        if not self._best.settled and not clock.over:
            share = self._annealing.freeze(clock.part(_FIRST_FREEZE_TIME), clock.random(stream=6), self._spare)
            self._follow(share, clock)

    def bounds(self, clock: Clock) -> Iterator[Dual]:
        """Down to the LP's."""
        return itertools.islice(self._annealing.bounds(clock), 1, None)

    def improve(self, clock: Clock, stream: int) -> None:
        """Until the time is up."""
        rng = clock.random(stream)
        while not clock.over and not self._best.settled:
            is_open = self._best.is_open
            rules = None if is_open is None else self._annealing.district(is_open, rng)
            share = self._annealing.freeze(clock.part(_FREEZE_TIME), rng, self._spare * rng.exponential(), rules)
            if not clock.over:
                self._follow(share, clock)

    def _follow(self, share: Floats, clock: Clock) -> None:
        task, rules = self._task, self._task.rules
        is_open = rounded(share * (share > _WORTH_A_TRY * task.buys), rules)
        if task.needed.any():
            is_open = self._fitted(is_open, clock)
        if self._goal is not None and not self._goal.met_by(is_open):
            topped_up = greedy_cover(self._goal, rules.narrowed(opened=is_open), rules.price, share)
            is_open = is_open if topped_up is None else topped_up
        promising = not task.buys or -rules.price @ is_open > self._best.value
        if promising and (self._best.is_open is None or not clock.over):
            self._try_sites(is_open, clock)

    def _fitted(self, is_open: Mask, clock: Clock) -> Mask:
        """Open sites until a flow fits, whatever their number; then close those that it can do without, as needed."""
        task, rules, costs = self._task, self._task.rules, self._task.costs
        if np.diff(costs.starts)[task.needed].min() == rules.may.sum():  # any site takes anyone
            return is_open
        room, uncounted, first = self._room, replace(rules, slots=np.inf), is_open.copy()
        margin = np.where(task.can_fill, self._spare / _SPARE, 0.0)
        while not clock.over and (left := room.left_over(is_open, margin)).any():
            score = room.relief(left) * uncounted.addable(is_open) / (rules.price + 1 if task.buys else 1)
            if score.max() <= 0:
                break
            is_open[score.argmax()] = True
        if (is_open == first).all():
            return is_open
        own = task.among(is_open)[0]
        room, nearest = Room(own, task.needed), own.costs.nearest_pair(is_open)
        sole = totals(own.costs.site, (task.needed & (np.diff(own.costs.starts) == 1))[own.costs.demand], costs.n_sites)
        order = np.argsort(own.filled(nearest) / (rules.price + 1 if task.buys else 1))
        failures = 0
        for site in order[(is_open & rules.free & ~rules.existing & (sole == 0))[order]]:
            if clock.over or (failures > _PATIENCE if task.buys else rules.allows(is_open)):
                break
            is_open[site] = False
            is_open[site] = room.left_over(is_open, margin).any() or not (
                task.goal is None or task.goal.met_by(is_open)
            )
            failures += int(is_open[site])
        return is_open

    @cached_property
    def _goal(self) -> Goal | None:
        """The coverage that the sites must give. The relaxation knows nothing of a target's backup sites."""
        task = self._task
        return (
            Goal.of(task.backup[0], task.weight, task.target, int(task.backup[1].max())) if task.backup else task.goal
        )

    @cached_property
    def _room(self) -> Room:
        return Room(self._task, self._task.needed)
