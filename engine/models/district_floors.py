"""Floors for districts, in fewest sites, maximum coverage, capacitated coverage and the roll-out's last year.

Each model keeps its own aims and rules, and gains these for each district d, with y_i = 1 when i is served:

    Σ weight_i · y_i ≥ share_d · Σ weight_i     over the demand in d
    Σ x_j ≥ sites_d                             over the sites in d

The model is first solved without them. That bounds the plan with them, and tells what they cost.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Mask
from ..floors import Floors
from ..messages import InputError, NoPlanError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock
from ..search.covering.cover import Cover
from ..search.covering.quotas import Quotas, Standing
from ..search.floors.conflicts import check_reach, conflict
from ..search.floors.owed import Owed
from ..search.rules import Rules
from ..search.scale import TOLERANCE
from ..search.solver import Solver

_FREE_TIME = 0.3  # for the plan without floors: a true figure for their cost against the plan with them
_AGAIN_TIME = 0.8  # for that plan once more, if it meets them anyway
_GUIDED_TIME = 0.4  # where sites fill up, for a plan that favours those whom the floors need: a start against the rest
_REDUCE_TIME = 0.1  # at most, for the reductions: a smaller model against time to search it
_MARGIN = 1.01  # of a floor, that is favoured: a start that meets it against one that serves more elsewhere


class Floored:
    """`free` is the plan without the floors, from `solve`, which takes a problem and a `search`; `plans` are starts."""

    def __init__(
        self, problem: Problem, floors: Floors, rules: Rules, solve: Callable[..., Plan], clock: Clock
    ) -> None:
        self._problem, self._rules, self._clock = problem, rules, clock
        self.quotas = Quotas.of(floors, problem.weight)
        self.owed = Owed(self.quotas, problem.costs)
        check_reach(problem, self.quotas, problem.costs.nearest_pair(rules.may) >= 0, rules.may)
        self.plans: list[Plan] = []
        self.free = self._tried(solve, problem, _FREE_TIME)
        if self.free and not self.free.proven and self._meets(self.free) and not clock.over:
            again = self._tried(solve, problem, _AGAIN_TIME)
            self.free = again if again and again.gap <= self.free.gap else self.free

    @property
    def unchanged(self) -> Plan | None:
        """The plan without the floors, if it is proven and meets them."""
        free = self.free
        return replace(free, problem=self._problem) if free and free.proven and self._meets(free) else None

    def standing(self, is_open: Mask) -> Standing:
        return Standing(self.quotas, self._problem.costs, is_open)

    def guide(self, solve: Callable[..., Plan], weights: Callable[[Mask], Floats]) -> None:
        """Add a start from the model without floors, with other `weights` for the demand that the floors need."""
        problem, floors, rules = self._problem, self.quotas.floors, self._rules
        if self.free is None or any(map(self._meets, self.plans)):
            return
        is_open = self.standing(self.free.is_open).repair(replace(rules, slots=np.inf, money=np.inf))
        needed, required = np.zeros(problem.n_demand, bool), problem.required.copy()
        order = np.lexsort((problem.costs.least(is_open), ~self.free.served))
        for points, least in zip(floors.members(floors.of_demand[order]), self.quotas.least):
            amount = self.quotas.amount[order[points]]
            needed[order[points]] |= (amount.cumsum() - amount < least * _MARGIN) & (amount > 0)
        sites = np.flatnonzero(is_open)
        sites = sites[np.lexsort((-self.free.by_site(problem.weight)[sites], ~rules.must[sites]))]
        for places, least in zip(floors.members(floors.of_site[sites]), floors.sites):
            required[sites[places[: int(least)]]] = True
        guided = problem.but(weight=weights(needed & problem.costs.reachable), required=required)
        with suppress(InputError):  # it asked for more than the floors do
            self._tried(solve, guided, _GUIDED_TIME)

    def bound(self, best: Best, units: Callable[[float], float]) -> None:
        """No plan beats the bound without floors. `units` turns the planner's figure into the search's."""
        if self.free is not None:
            bound = units(self.free.bound)
            best.tighten(bound + abs(bound) * TOLERANCE * (not best.whole or abs(bound) > 1 / TOLERANCE))

    def search(self, solver: Solver, best: Best, clock: Clock, stage: int = 0) -> None:
        """Until there is a plan that meets the floors, or else an error that says why there is none."""
        solver.solve(best, clock, stage)
        if best.impossible:
            raise conflict(solver, self.quotas, self._problem.weight, clock)
        if not solver.plan:
            raise NoPlanError

    def _meets(self, plan: Plan) -> bool:
        return not self.quotas.lacking(plan.served, plan.is_open).any()

    def _tried(self, solve: Callable[..., Plan], problem: Problem, share: float) -> Plan | None:
        """A plan without the floors, if one is found in this share of the time. It joins the `plans`."""
        try:
            self.plans.append(solve(problem.but(floors=None), search=self._clock.part(share).as_search()))
        except NoPlanError:
            return None
        return self.plans[-1]


def plain_rules(problem: Problem, rules: Rules, clock: Clock, price: Floats | None = None) -> Rules:
    """Without the sites that another can always replace. The required stay, and those that a floor counts."""
    floors, spared = problem.floors, problem.required
    if floors is not None:
        spared = spared | (floors.at(floors.of_site, floors.sites) > 0)
    return Cover.of(problem.costs, problem.weight).reduced(rules, clock.part(_REDUCE_TIME), price, spared)[1]
