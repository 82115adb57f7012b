"""The search where a model of all sites would be too large: anneal them all, and then one district at a time."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Floats, Mask, totals
from ..best import Best
from ..clock import Clock
from ..covering.goal import Goal, greedy_cover
from ..lagrangian import rounded
from .deterministic_annealing import DeterministicAnnealing
from .flow import Room, light_load
from .relaxation import Relaxation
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
        self.annealing = DeterministicAnnealing(Relaxation.of(task), size, clock)
        duties = task.target or task.needed.any()
        self._spare = min(_SPARE * (light_load(task) - 1) / max(typical, 1), _MOST_SPARE) if duties else 0.0

    def plan(self, clock: Clock) -> None:
        """A plan from the sample alone."""
        if not self._best.settled and not clock.over:
            share = self.annealing.freeze(clock.part(_FIRST_FREEZE_TIME), clock.random(stream=6), self._spare)
            self._follow(share, clock)

    def improve(self, clock: Clock, stream: int) -> None:
        """Until the time is up."""
        rng = clock.random(stream)
        while not clock.over and not self._best.settled:
            is_open = self._best.is_open
            rules = None if is_open is None else self.annealing.district(is_open, rng)
            share = self.annealing.freeze(clock.part(_FREEZE_TIME), rng, self._spare * rng.exponential(), rules)
            if not clock.over:
                self._follow(share, clock)

    def _follow(self, share: Floats, clock: Clock) -> None:
        task, rules = self._task, self._task.rules
        is_open = rounded(share * (share > _WORTH_A_TRY) if task.buys else share, rules)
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
        among_open = task.among(is_open)[0]
        room, costs = Room(among_open, task.needed), among_open.costs
        sole = totals(costs.site, (task.needed & (np.diff(costs.starts) == 1))[costs.demand], costs.n_sites)
        order = np.argsort(among_open.filled(costs.nearest_pair(is_open)) / (rules.price + 1 if task.buys else 1))
        failures = 0
        for site in order[(is_open & rules.free & ~rules.existing & (sole == 0))[order]]:
            if clock.over or (failures > _PATIENCE if task.buys else rules.allows(is_open)):
                break
            is_open[site] = False
            if room.left_over(is_open, margin).any() or (task.goal and not task.goal.met_by(is_open)):
                is_open[site] = True
                failures += 1
        return is_open

    @cached_property
    def _goal(self) -> Goal | None:
        """The coverage that the sites must give. The relaxation knows nothing of a target's backup sites."""
        task = self._task
        if task.backup is None:
            return task.goal
        return Goal.of(task.backup[0], task.weight, task.target, int(task.backup[1].max()))

    @cached_property
    def _room(self) -> Room:
        return Room(self._task, self._task.needed)
