"""Weighted set cover, also partial or multiple: the cheapest sites that meet a Goal. A value is minus a price."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats, Mask
from ..best import Best
from ..clock import Clock
from ..cpsat import Model
from ..lagrangian import Dual, Relaxed, descend
from ..landscape import Landscape
from ..rules import Rules
from ..scale import TOLERANCE
from ..solver import Choice, Floors, Formulation, Solver
from . import district_bound
from .goal import Goal, greedy_cover
from .mclp import LEAST_REDUCE_S, REDUCE_TIME

_BOUND_STEPS = 400  # a tighter bound against time
PRICE_HOT, PRICE_COLD = 0.2, 0.04  # hotter roams farther, and settles later


def usual_price(price: Floats, rules: Rules) -> float:
    """Of a site that is still to be decided."""
    prices = price[rules.free & (price > 0)]
    return float(np.median(prices)) if len(prices) else 1.0


class CheapestCover(Solver):
    """Turn `repeatable` off where any of several equal plans will do."""

    def __init__(
        self,
        goal: Goal,
        rules: Rules,
        price: Floats,
        clock: Clock,
        floors: Floors | None = None,
        repeatable: bool = True,
    ) -> None:
        super().__init__(rules, clock, floors)
        self._whole, self._allowed, self._price = goal, rules, price
        self.repeatable, self.anneals_first = repeatable, repeatable or floors is not None
        if not floors:
            goal, self.rules = goal.reduced(rules, price, clock.part(REDUCE_TIME).at_least(LEAST_REDUCE_S))
        self._goal = goal.given(self.rules)
        self.reach = self._goal.cover.matrix

    def figures_of(self, plan: Choice) -> list[float] | None:
        met = self._whole.cover.value(plan.is_open)
        sound = self._allowed.allows(plan.is_open) and met >= self._whole.target
        return [-float(self._price @ plan.is_open), met] if sound else None

    def begin(self, clock: Clock) -> None:
        rules, best = self.rules, self.best
        if self._goal.slack < 0 or (rules.must & (rules.clashes @ rules.must)).any():
            best.tighten(-np.inf)
            return
        best.tighten(rules.most_profit(-self._price)[0])
        self.follow(np.zeros(len(self._price)), clock)
        # A site that alone costs more than a whole plan is in no better one.
        if (too_dear := rules.free & (self._price > -best.value)).any():
            self.rules = rules.narrowed(shut=too_dear)
            self._goal, self._price = self._goal.given(self.rules), self._price * ~too_dear
            self._allowed = self._allowed.narrowed(shut=too_dear)

    def follow(self, share: Floats, clock: Clock) -> None:
        self.try_sites(greedy_cover(self._goal, self.rules, self._price, share))

    def relax(self, clock: Clock, steps: int = _BOUND_STEPS) -> Dual:
        """Lagrangian: price each row's need. The rows that may go unmet are the dearest for their weight."""
        goal, price = self._goal, self._price
        cover, need, strict = goal.cover, goal.need, goal.strict

        def relax(multipliers: Floats) -> Relaxed:
            profit, x, reduced = self.rules.most_profit(cover.columns @ multipliers - price)
            wanted = need.astype(float)
            if not strict:
                order = np.argsort(-multipliers * need / cover.weight)
                wanted[order] *= np.clip((cover.weight[order].cumsum() - goal.slack) / cover.weight[order], 0, 1)
            return Relaxed(profit - float(multipliers @ wanted), cover.matrix @ x - wanted, x, reduced)

        size = np.ones(len(need)) if strict else cover.weight
        per_unit = price / np.maximum(cover.columns @ size, 1)
        start = np.minimum.reduceat(per_unit[cover.matrix.indices], cover.matrix.indptr[:-1]) if len(need) else size
        start = self.dual.multipliers if self.dual else start * size
        return descend(relax, start, np.inf, size, self.best, clock, steps)

    def narrow(self, clock: Clock) -> bool:
        """For a share of the demand. At the margin, a unit of weight has a price.

        No plan's coverage less its price in those units exceeds the districts' bound, which in turn bounds the price.
        """
        goal, rules, cover = self._goal, self.rules, self._goal.cover
        by_districts = not goal.strict and rules.money == np.inf and district_bound.suits(cover, rules, clock)
        if self.floors or not self.plan or not (by_districts or cover.size > 1):
            return False
        self.dual = self.relax(clock.part(0.1), 10 * _BOUND_STEPS)
        self.best.tighten(self.dual.bound)
        dearness = self.dual.multipliers / cover.weight
        order = np.argsort(-dearness)
        marginal = float(np.append(dearness[order], 0)[np.searchsorted(cover.weight[order].cumsum(), goal.slack)])
        if not by_districts or not marginal:
            return True
        multipliers, cost = np.minimum(self.dual.multipliers / marginal, cover.weight), self._price / marginal
        granted = -float(cost @ rules.must)
        if (short := rules.keep - int((rules.must & rules.existing).sum())) > 0:
            # Every plan keeps that many more existing sites, so a bonus for each beyond them only flatters it.
            closable = rules.free & rules.existing
            bonus = max(0.0, np.sort((cost - cover.columns @ multipliers)[closable])[short - 1])
            cost, granted = cost - bonus * closable, granted - bonus * short
        for most in district_bound.most_profit(cover, rules, cost, multipliers, self.best.sites, clock):
            self.best.tighten((granted + most - goal.target * (1 - TOLERANCE)) * marginal)
        return True

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        goal = self._goal.given(rules)
        if goal.cover.size > room and (hint or room < 1):
            return None
        x = rules.add_to(model, hint and hint.is_open)
        met, weight = goal.add_to(model, x)
        # In a neighbourhood, more weight counts a little too: in the end it saves a site.
        rate = 0.0 if fixed is None else usual_price(self._price, rules) / (2 * weight.sum() + 1)
        return Formulation.of_sites(x, (np.append(x, met), np.append(-self._price, rate * weight), 0.0))

    def landscape(self, rules: Rules) -> Landscape:
        usual = usual_price(self._price, rules)
        return Landscape(usual, PRICE_HOT, PRICE_COLD, self._goal.given(rules).rows(), site_value=-self._price)


def cheapest_cover(goal: Goal, rules: Rules, price: Floats, best: Best, clock: Clock, repeatable: bool = True) -> None:
    """Without floors."""
    CheapestCover(goal, rules, price, clock, repeatable=repeatable).solve(best, clock)
