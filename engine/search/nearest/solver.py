"""The search for sites whose capacities hold when everyone walks to the nearest.

Each plan here is also a plan in which people may be sent anywhere in reach, so the bound of that relaxation holds.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Floats, Mask
from ...messages import ConflictError
from ...problem import Problem
from ..capacity.deterministic_annealing import DeterministicAnnealing
from ..capacity.filling import Filling
from ..capacity.relaxation import Relaxation
from ..capacity.task import Allocation, Task
from ..clock import Clock
from ..covering.goal import Goal
from ..covering.set_cover import PRICE_COLD, PRICE_HOT
from ..cpsat import Model
from ..landscape import Holdings, Landscape
from ..loads import Loads, loads_at
from ..rules import Rules
from ..solver import Formulation
from .conflicts import no_plan, too_few_can_open, too_little_room
from .exact import Closest, add_task

_MAX_ARCS, _PAIRS_AN_ARC = 30_000, 10  # beyond these, the exact model would not get through its first LP
_RELAXED_PAIRS, _RELAXED_PAIRS_A_SECOND = 2000, 2_500_000  # the relaxation is for cases between these
_SAMPLE, _RELAX_TIME = 4000, 0.2  # points to cool it on, and at most for that and for its bound: speed against strength
_SITES_IN_SIGHT, _SPARE_SITES = 6, 20  # open and further sites that a needed point looks at: speed against choice
_EARLIER, _LATER = 10.0, 0.01  # an aim's weight against the next and the last one
# The temperatures and the penalty for these aims.
_PRICE, _COVERAGE, _TRAVEL = (PRICE_HOT, PRICE_COLD, 2.0), (0.05, 0.008, 1.0), (0.03, 0.002, 0.3)
_POLISH_SWEEPS = 30  # at no temperature: shorter ways against time
_POLISHED_PAIRS_A_SECOND = 10_000_000  # with less time than that, setting the annealer up would overrun the limit


def task_of(problem: Problem, rules: Rules, loads: Loads, redundancy: int = 1) -> Task:
    """With no duties or aims yet. It lacks the sites that can never open, and the pairs that are never used.

    Opening a site only ever takes load from the others. So a site that overfills with all others open can never open,
    and what is left when no such site remains is the largest set of sites in which the capacities hold.

    Unlike other tasks it keeps the pairs whose load does not fit: such a point still goes there.
    """
    costs, load, limit, may = problem.costs, loads.load, loads.limit, rules.may
    while (overfull := loads_at(costs, load, may) > limit).any():
        may = may & ~overfull
    if redundancy == 1 and rules.must.any():
        costs = costs.up_to_nearest(rules.must & may)
    task = Task.of(problem.but(costs=costs, capacity=None), replace(rules, may=may))
    backup = (task.costs, np.minimum(np.diff(costs.starts), redundancy)) if redundancy > 1 else None
    limit = np.minimum(limit, task.costs.by_site(load))
    return replace(task, load=load, load_scale=loads.scale, capacity=limit, backup=backup)


class ByNearest(Filling):
    """The sites decide everything."""

    def plan_for(self, is_open: Mask, clock: Clock) -> Allocation:
        return self.moved(is_open & self.task.rules.may)

    def moved(self, is_open: Mask) -> Allocation:
        return Allocation(is_open.copy(), self.task.costs.nearest_pair(is_open))

    def check(self, problem: Problem, rules: Rules) -> None:
        if too_few_can_open(self.task) or too_little_room(self.task):
            raise self.conflict(problem, rules)
        self.try_sites(self.rules.may)

    def conflict(self, problem: Problem, rules: Rules) -> ConflictError:
        return no_plan(problem, rules, self.task)

    def begin(self, clock: Clock) -> None:
        super().begin(clock)
        if too_few_can_open(self.task) or too_little_room(self.task) or not self.rules.free.any():
            self.best.tighten(self.best.value)

    def narrow(self, clock: Clock) -> bool:
        task, aim = self.task, self.task.aims[0]
        aimed = (aim.pair_value.any() or aim.site_value.any()) and task.can_fill.any() and task.capacity.any()
        if aimed and not self.stage and _RELAXED_PAIRS <= len(task.costs) < _RELAXED_PAIRS_A_SECOND * clock.left:
            relaxed = DeterministicAnnealing(Relaxation.of(task), _SAMPLE, clock.part(_RELAX_TIME))
            for dual in relaxed.bounds(clock.part(_RELAX_TIME)):
                self.best.tighten(dual.bound)
        return False

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        if len(self.task.costs) > _PAIRS_AN_ARC * _MAX_ARCS * max(room, 0.3):
            return None
        if len(closest := Closest(self.task.costs)) > room * _MAX_ARCS:
            return None
        x, y = add_task(model, replace(self.task, rules=rules), closest, hint)
        return Formulation(x, self.aimed(model, x, y, closest.by_arc, hint), lambda values: self.moved(values[x] > 0))

    def polish(self, clock: Clock) -> None:
        if not self.rules.free.any() or len(self.task.costs) >= _POLISHED_PAIRS_A_SECOND * clock.left:
            return
        land = replace(self.landscape(self.rules), hot=1e-12, cold=1e-12, penalty=1e3)
        if annealer := self.annealer(clock, 0, land):
            annealer.cool(clock, _POLISH_SWEEPS)

    def landscape(self, rules: Rules) -> Landscape:
        """Where all must be served by few sites, it serves them at one of their nearest few."""
        task, costs = self.task, self.task.costs
        n_open = max(1, int(min(rules.slots, self.plan.is_open.sum() if self.plan and task.buys else rules.may.sum())))
        if not task.buys and rules.money < np.inf:
            n_open = max(1, int(min(n_open, rules.money / max(rules.price[rules.may].mean(), 1e-300))))
        pair_value, site_value = self._blended(n_open)
        if not task.buys and task.backup is None:
            near = (costs.rank < _SITES_IN_SIGHT * costs.n_sites // n_open + _SPARE_SITES) | ~task.needed[costs.demand]
            costs, pair_value = costs.where(near), pair_value[near]
        worst = np.zeros(costs.n_demand)  # a needed point gains nothing by being left out
        np.minimum.at(worst, costs.demand, pair_value)
        need = np.maximum(task.backup[1], 1) if task.backup else 1
        if task.target:
            goal = Goal.of(costs, task.weight * (np.diff(costs.starts) >= need), task.target, int(np.max(need)))
        else:
            goal = Goal.everyone(costs, task.needed, int(np.max(need))).without_implied()
        hot, cold, penalty = _PRICE if task.buys else _TRAVEL if task.aims[0].by_pair else _COVERAGE
        usual_capacity = float(np.median(task.capacity[rules.may])) if rules.may.any() else 0.0
        usual_load = min(float(task.load.sum()) / n_open, usual_capacity) or 1.0
        return Landscape(
            1.0,
            hot,
            cold,
            goal.rows(),
            costs=costs,
            pair_value=pair_value - (worst * task.needed)[costs.demand],
            load=task.load,
            holdings=Holdings.up_to(task.capacity, usual_load),
            site_value=site_value,
            penalty=penalty,
        )

    def _blended(self, n_open: int) -> tuple[Floats, Floats]:
        """The aims as one value for each pair and each site. A usual site adds about 1 to the stage's."""
        task, costs = self.task, self.task.costs
        first, last = costs.starts[:-1][costs.reachable], costs.starts[1:][costs.reachable] - 1
        usual_pair = np.minimum(first + costs.n_sites // (2 * n_open), last)
        pair_value, site_value = np.zeros(len(costs)), np.zeros(costs.n_sites)
        for stage, aim in enumerate(task.aims):
            by_pairs = np.abs(aim.pair_value[usual_pair if aim.by_pair else first]).sum() / n_open
            priced = np.abs(aim.site_value[task.rules.free & (aim.site_value != 0)])
            usual = by_pairs + (float(np.median(priced)) if len(priced) else 0.0) or 1.0
            weight = (_EARLIER if stage < self.stage else _LATER) ** abs(stage - self.stage) / usual
            pair_value += weight * aim.pair_value
            site_value += weight * aim.site_value
        return pair_value, site_value
