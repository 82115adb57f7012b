"""The search for sites that fill up, where people may be sent to any in reach."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from ...arrays import Floats, Mask
from ...messages import ConflictError
from ...problem import Problem
from ..annealing import loading
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..cpsat import Model
from ..lagrangian import Dual
from ..rules import Rules
from ..solver import FIRST_PLAN_S, Formulation
from . import packing
from .assign import assign, polish, settle
from .classes import Classes
from .filling import Filling
from .large import LargeSearch
from .served import Served
from .shortage import check_room, check_target, no_fit
from .task import Allocation, Task

MAX_ARCS = 60_000  # beyond this, a model of all sites would not get through its first LP
_MAX_FIRST_ARCS = 600_000  # for a model that only looks for any allocation: an answer against memory and time
_SMALL_ARCS = 1500  # exact classes always do up to here: real allocations against a smaller model
_MAX_GROUPED = 3_000_000  # pairs, beyond which no classes are formed: a rare small model against seconds of sorting
_RELAXED_PAIRS = 5000  # from here on the relaxation comes first: a good start and bound against a second or so
_RELAX_S = 6e-8  # for each pair, to set that up: with less time left it is not begun
_ASSIGN_S = 0.2  # at least, to assign to a set of sites: an allocation against the time limit
_BOUND_TIME = 0.1  # for its bound, where CP-SAT follows: a narrow gap early against time for a proof
_PACKING_TIME, _FREEZING_TIME = 0.7, 0.5  # at most, for those searches: the rest is for neighbourhoods
_SERVED_SWEEPS, _SERVED_TIME = (20, 150), 0.3  # of the rounds of annealing on the weight served, and at most for each
_POLISH_ROUNDS = 10  # shorter ways against time
_NEAREST_SITES = 5  # among which a point may choose in a neighbourhood: choice against the model's size


class Sending(Filling):
    """Demand is pooled where that makes the model far smaller. Should that prove nothing, exact classes follow."""

    def __init__(self, task: Task, clock: Clock, floors: Any = None) -> None:
        super().__init__(task, clock, floors)
        sites_between = task.costs.n_sites / min(task.rules.slots + 1, task.costs.n_sites)
        self.reach = reach_matrix(task.costs.nearest_few(_NEAREST_SITES + int(sites_between))[0])
        self._tried: set[bytes] = set()
        self._large: LargeSearch | None = None
        self._may_pool, self._rough, self._fits = floors is None, False, False
        self._apart = (floors.quotas.floors.of_demand, floors.quotas.amount, task.weight) if floors else ()

    def plan_for(self, is_open: Mask, clock: Clock) -> Allocation | None:
        if is_open.tobytes() in self._tried:
            return None
        self._tried.add(is_open.tobytes())
        return assign(self.task, is_open, clock.at_least(_ASSIGN_S if self.plan else FIRST_PLAN_S))

    def moved(self, is_open: Mask) -> Allocation:
        pair_of = self.plan.pair_of
        stays = np.append(is_open[self.task.costs.site], False)[pair_of]
        return settle(self.task, Allocation(is_open, np.where(stays, pair_of, -1)))

    def check(self, problem: Problem, rules: Rules) -> None:
        check_room(problem, self.task)
        if self.task.buys and not self.try_sites(rules.may):
            check_target(self.task, self.clock.part(0.15))

    def conflict(self, problem: Problem, rules: Rules) -> ConflictError:
        return no_fit(problem, self.task)

    def begin(self, clock: Clock) -> None:
        self._may_pool, self._large = self.floors is None, None
        super().begin(clock)

    def relax(self, clock: Clock) -> Dual | None:
        task, aim = self.task, self.task.aims[0]
        aimed = (aim.pair_value.any() or aim.site_value.any()) and task.load[task.costs.reachable].any()
        if self.stage or not aimed or not task.rules.free.any() or self.floors:
            return None
        if not _RELAXED_PAIRS < len(task.costs) < self.clock.left / _RELAX_S:
            return None
        if (classes := self._classes(self.rules)) and classes.bounding and len(classes) <= min(_SMALL_ARCS, MAX_ARCS):
            return None
        self._fits = bool(classes and classes.bounding and len(classes) <= MAX_ARCS)
        self._large = LargeSearch(task, self.best, self.try_sites, clock)
        return next(self._large.annealing.bounds(clock))

    def follow(self, share: Floats, clock: Clock) -> None:
        if self._large:
            self._large.plan(clock)
        else:
            super().follow(share, clock)

    def narrow(self, clock: Clock) -> bool:
        if not self._large:
            return False
        bounds = self._large.annealing.bounds(clock.part(_BOUND_TIME if self._fits else 1))
        for dual in islice(bounds, 1, None):  # `relax` gave the first
            self.best.tighten(dual.bound)
            if not self.dual or dual.bound <= self.dual.bound:
                self.dual = dual
        return True

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        """With no plan yet and too many arcs, it has no aim and only looks for one."""
        task, usable = self.task, None
        if fixed is not None and task.aims[self.stage].by_pair:
            usable = self._nearby(hint, rules)
        classes = self._classes(rules, usable, fixed is None)
        if classes is None:
            return None
        aimed = len(classes) <= room * MAX_ARCS and (classes.bounding or fixed is not None)
        if not aimed:
            if self.plan or room != 1 or fixed is not None:
                return None
            classes = Classes(task, (), rules.may[task.costs.site], self._may_pool, self._apart)
            if len(classes) > _MAX_FIRST_ARCS or not classes.bounding:
                return None
        if fixed is None:
            self._rough = not aimed or not classes.exact
        x, n = classes.add_to(model, rules, hint)
        return Formulation(
            x,
            self.aimed(model, x, n, classes.worth, hint) if aimed else (x[:0], np.zeros(0), 0.0),
            (lambda values: classes.allocation(values[x] > 0, values[n])) if classes.exact else None,
            (classes.first[classes.arc_class], n),
            aimed,
        )

    def goes_on(self) -> bool:
        """A pooled plan is polished first, which may bring it up to the bound."""
        if not self._rough or self.best.settled:
            return False
        self.polish(self.clock.part(_BOUND_TIME))
        was_pooled, self._may_pool = self._may_pool, False
        return was_pooled or self.plan is not None

    def improve(self, clock: Clock, stream: int = 1) -> None:
        task = self.task
        if self.plan and not self.stage and packing.suits(task) and loading.is_worthwhile(clock):
            for plan in packing.packings(task, self.plan, clock.part(_PACKING_TIME), clock.random(stream)):
                self.offer(plan)
        if self._fits and self.plan and not task.needed.any() and not task.buys:
            served = Served(task, rules := self.undecided())
            for sweeps in _SERVED_SWEEPS:
                start, part = self.plan.is_open, clock.part(_SERVED_TIME)
                is_open = served.anneal(start, rules, part, clock.random(sweeps), sweeps * int(start.sum()))
                self.try_sites(is_open, clock)
        if self._large:
            self._large.improve(clock.part(_FREEZING_TIME if self._fits else 1), stream)
        super().improve(clock, stream)

    def polish(self, clock: Clock) -> None:
        """Who goes where, with the sites as they are. With floors, all who are served stay so."""
        if self.plan:
            task, pairs = self.task.among(self.plan.is_open)
            task = replace(task, needed=self.plan.pair_of >= 0) if self.floors else task
            plan = settle(task, polish(task, self.plan.within(pairs), clock.at_least(0.1), _POLISH_ROUNDS))
            self.offer(plan.from_within(pairs))

    def _classes(self, rules: Rules, usable: Mask | None = None, whole: bool = True) -> Classes | None:
        """Exact ones, unless pooled ones are far fewer."""
        task, aims = self.task, self.task.aims[: self.stage + 1]
        usable = rules.may[task.costs.site] if usable is None else usable
        if np.count_nonzero(usable) > _MAX_GROUPED:
            return None
        exact = Classes(task, aims, usable, apart=self._apart)
        if len(exact) <= _SMALL_ARCS or not (self._may_pool if whole else not self.floors):
            return exact
        pooled = Classes(task, aims, usable, pooled=True)
        return pooled if 2 * len(pooled) < len(exact) and (pooled.bounding or not whole) else exact

    def _nearby(self, plan: Allocation, rules: Rules) -> Mask:
        """The plan's pairs, and the nearest few of each point whose site may shut."""
        costs = self.task.costs
        stays = rules.must[costs.site[plan.pair_of]] & (plan.pair_of >= 0)
        usable = rules.may[costs.site] & ~stays[costs.demand]
        rank = np.append(0, usable.cumsum())
        usable &= rank[:-1] - rank[costs.starts[costs.demand]] < _NEAREST_SITES
        usable[plan.pair_of[plan.pair_of >= 0]] = True
        return np.asarray(usable)
