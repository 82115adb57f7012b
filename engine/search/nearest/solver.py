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
from ..capacity.task import Allocation
from ..clock import Clock
from ..covering.goal import Goal
from ..covering.set_cover import PRICE_COLD, PRICE_HOT
from ..cpsat import Model
from ..landscape import Holdings, Landscape
from ..rules import Rules
from ..solver import Formulation
from .conflicts import no_plan
from .duties import allocation, holds, need_of, too_few_can_open, too_little_room
from .exact import Arcs

_MAX_ARCS, _PAIRS_AN_ARC = 30_000, 10  # beyond these, the exact model would not get through its first LP
_RELAXED_PAIRS, _RELAXED_PAIRS_A_SECOND = 2000, 2_500_000  # the relaxation is for cases between these
_SAMPLE, _RELAX_TIME = 4000, 0.2  # points to cool it on, and at most for that and for its bound: speed against strength
_SITES_IN_SIGHT, _SPARE_SITES = 6, 20  # open and further sites that a needed point looks at: speed against choice
_EARLIER, _LATER = 10.0, 0.01  # an aim's weight against the next and the last one
_COVERAGE, _TRAVEL = (0.05, 0.008, 1.0), (0.03, 0.002, 0.3)  # the temperatures and the penalty for those aims
_POLISH_SWEEPS = 30  # at no temperature: shorter ways against time
_POLISHED_PAIRS_A_SECOND = 10_000_000  # with less time than that, setting the annealer up would overrun the limit


class ByNearest(Filling):
    """The sites decide everything."""

    def figures_of(self, plan: Allocation) -> list[float] | None:
        return self.task.figures(plan) if holds(self.task, plan) else None

    def plan_for(self, is_open: Mask, clock: Clock) -> Allocation:
        return allocation(self.task, is_open & self.task.rules.may)

    def moved(self, is_open: Mask) -> Allocation:
        return allocation(self.task, is_open)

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
            relaxed = DeterministicAnnealing(Relaxation.of(task, aim, task.rules), _SAMPLE, clock.part(_RELAX_TIME))
            for dual in relaxed.bounds(clock.part(_RELAX_TIME)):
                self.best.tighten(dual.bound)
        return False

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        task = replace(self.task, rules=rules)
        if len(task.costs) > _PAIRS_AN_ARC * _MAX_ARCS * max(room, 0.3) or len(arcs := Arcs(task)) > room * _MAX_ARCS:
            return None
        x, y = arcs.add_to(model, hint)
        return Formulation(x, self.aimed(model, task, arcs, x, y, hint), lambda values: allocation(task, values[x] > 0))

    def polish(self, clock: Clock) -> None:
        if not self.rules.free.any() or len(self.task.costs) >= _POLISHED_PAIRS_A_SECOND * clock.left:
            return
        land = replace(self.landscape(self.rules), hot=1e-12, cold=1e-12, penalty=1e3)
        if annealer := self.annealer(clock, 0, land):
            annealer.cool(clock, _POLISH_SWEEPS)

    def landscape(self, rules: Rules) -> Landscape:
        """Where all must be served by few sites, it serves them at one of their nearest few."""
        task, costs, need = self.task, self.task.costs, need_of(self.task)
        n_open = max(1, int(min(rules.slots, self.plan.is_open.sum() if self.plan and task.buys else rules.may.sum())))
        if not task.buys and rules.money < np.inf:
            n_open = max(1, int(min(n_open, rules.money / max(rules.price[rules.may].mean(), 1e-300))))
        pair_value, site_value = self._blended(n_open)
        if not task.buys and task.backup is None:
            near = (costs.rank < _SITES_IN_SIGHT * costs.n_sites // n_open + _SPARE_SITES) | ~task.needed[costs.demand]
            costs, pair_value = costs.where(near), pair_value[near]
        worst = np.zeros(costs.n_demand)  # a needed point gains nothing by being left out
        np.minimum.at(worst, costs.demand, pair_value)
        possible = np.diff(costs.starts) >= need
        goal = Goal.of(costs, task.weight * possible, task.target, int(need.max()))
        goal = goal if task.target else Goal.everyone(costs, task.needed, int(need.max())).without_implied()
        hot, cold, penalty = (
            (PRICE_HOT, PRICE_COLD, 2.0) if task.buys else _TRAVEL if task.aims[0].by_pair else _COVERAGE
        )
        usual_load = (
            min(float(task.load.sum()) / n_open, float(np.median(task.capacity[rules.may] if rules.may.any() else 0)))
            or 1.0
        )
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
        usual_pair = np.minimum(costs.starts[:-1] + costs.n_sites // (2 * n_open), costs.starts[1:] - 1)[
            costs.reachable
        ]
        pair_value, site_value = np.zeros(len(costs)), np.zeros(costs.n_sites)
        for stage, aim in enumerate(task.aims):
            by_pairs = (
                np.abs(aim.pair_value[usual_pair if aim.by_pair else costs.starts[:-1][costs.reachable]]).sum() / n_open
            )
            priced = np.abs(aim.site_value[task.rules.free & (aim.site_value != 0)])
            usual = by_pairs + (float(np.median(priced)) if len(priced) else 0.0) or 1.0
            weight = (_EARLIER if stage < self.stage else _LATER) ** abs(stage - self.stage) / usual
            pair_value += weight * aim.pair_value
            site_value += weight * aim.site_value
        return pair_value, site_value
