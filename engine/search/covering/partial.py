"""Partial set cover as maximal covering: can sites for less than the best plan's price still reach the target?

Annealing moves sites freely at a fixed count, which a search that must keep the target at every step cannot.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Floats, Mask
from ..best import Best, Enough
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..rules import Rules
from ..scale import TOLERANCE, Scale
from . import district_bound
from .cover import Cover, CoverGains
from .districts import patch_around
from .goal import Goal
from .greedy import greedy_cover
from .mclp import anneal_cover, coverage_bound, most_cover

_BOUND_TIME, _BOUND_STEPS = 0.5, 1500  # a tighter bound against time
_SAVING = 0.25  # of the gap, which is asked for at first where prices differ: fewer tries against failed ones
_TRY_TIME, _LEAST_TRY_S = 0.3, 0.05  # for one such try: its success against more tries
_ANNEAL_TIME = 0.1  # for a try before each spell of trading: a better start against time to trade
_PATIENCE = 3  # times that patches go over all sites with no change, before the next anneal: depth against variety
_PATCH_SITES, _PATCH_EFFORT = 60.0, 0.3  # at first, and for each: larger patches against more of them
_PATCH_GROWTH, _PATCH_SHRINKAGE = 1.03, 0.8  # when CP-SAT finishes a patch, and when not: size against wasted tries
_STEERING = 1.003  # on the rate after each patch: nearer the target against a steady aim
_ROUNDING = 1e-6  # of a site: a limit this near a whole number of them allows it


def suits(goal: Goal, rules: Rules) -> bool:
    """Whether some rows may go unmet, one site meets a row, and no budget takes the place of the price limit."""
    return not goal.strict and len(goal.cover.worth) == 1 and rules.money == np.inf


@dataclass(eq=False)
class Partial:
    """`best` has a plan, and its value is minus the price.

    `probe` finds the `rate`, which is the weight that a unit of price buys at the margin, and the rows' `multipliers`.
    """

    goal: Goal
    rules: Rules
    price: Floats
    best: Best
    rate: float = 0.0
    multipliers: Floats = field(default_factory=lambda: np.zeros(0))

    @property
    def even_price(self) -> float:
        """What every free site costs; 0 where they differ."""
        prices = self.price[self.rules.free]
        return float(prices[0]) if len(prices) and (prices == prices[0]).all() else 0.0

    def probe(self, clock: Clock) -> Floats | None:
        """Cover the most for the price that the bound names, and top that up.

        Returns the multipliers of its bound as prices of the rows, if there is a rate between the two.
        """
        cover, rules = self.goal.cover, self._within(-self.best.bound)
        if not rules.allows(rules.start()):
            return None
        covered = Best(clock.quiet(), np.inf, whole=True)
        anneal_cover(cover, rules, covered, clock.part(1 - _BOUND_TIME), briefly=True)
        self._offer(covered.sites)
        dual = coverage_bound(cover, rules, None, covered, clock, _BOUND_STEPS)
        plain = rules.free & ~rules.existing & (self.price > 0)
        rates = (cover.columns @ dual.multipliers - dual.reduced)[plain] / self.price[plain]
        self.rate, self.multipliers = float(rates.max(initial=0)), dual.multipliers
        return dual.multipliers / self.rate if self.rate else None

    def bound_by_districts(self, clock: Clock) -> None:
        """No plan's coverage less `rate` × price exceeds the districts' bound, which in turn bounds the price."""
        cover, rules, cost = self.goal.cover, self.rules, self.rate * self.price
        if not self.rate or rules.free.sum() < district_bound.LEAST_SITES or clock.over:
            return
        granted = -float(cost @ rules.must)
        if (short := self.rules.keep - int((rules.must & rules.existing).sum())) > 0:
            # Every plan keeps that many more existing sites, so a bonus for each beyond them only flatters it.
            closable = rules.free & rules.existing
            bonus = max(0.0, np.sort((cost - cover.columns @ self.multipliers)[closable])[short - 1])
            cost, granted = cost - bonus * closable, granted - bonus * short
        for most in district_bound.most_profit(cover, rules, cost, self.multipliers, self.best.sites, clock):
            self.best.tighten((granted + most - self.goal.target * (1 - TOLERANCE)) / self.rate)

    def _trade(self, is_open: Mask, clock: Clock, rng: np.random.Generator) -> Mask:
        """Re-solve a patch at a time for the most coverage less `rate` × price. The rate steers toward the target."""
        cover, rules, free = self.goal.cover, self.rules, np.flatnonzero(self.rules.free)
        size, rate, idle = _PATCH_SITES, self.rate, 0.0
        while idle < _PATIENCE * len(free) and not clock.over and not self.best.proven:
            patch = patch_around(cover, int(rng.choice(free)), int(size), rng)
            window = rules.narrowed(opened=is_open & ~patch, shut=~is_open & ~patch)
            found, outcome = _most_profit(cover, window, rate * self.price * patch, is_open, clock, _PATCH_EFFORT)
            size *= _PATCH_GROWTH if outcome.finished else _PATCH_SHRINKAGE
            size = min(max(size, _PATCH_SITES / 2), len(free))
            idle += size
            if found is not None:
                if (cover.value(found), self.price @ found) != (cover.value(is_open), self.price @ is_open):
                    idle = 0.0
                    self._offer(found)
                is_open = found
            rate *= _STEERING if cover.value(is_open) >= self.goal.target else 1 / _STEERING
        return is_open

    def improve(self, clock: Clock) -> None:
        """On one core: anneal, which moves sites far, and trade in patches, which settles each place exactly."""
        traded = self.best.sites
        for turn in itertools.count():
            annealed = self._try_for_less(clock.part(_ANNEAL_TIME), turn, _SAVING, anneal_cover)
            if annealed is None or not self.rate:
                return
            traded = max(traded, annealed, key=lambda one: self.goal.cover.value(one) - self.rate * (self.price @ one))
            traded = self._trade(traded, clock, clock.random(stream=turn + 1))

    def lower(self, clock: Clock) -> None:
        """On both cores: ask for less and less. Where prices differ, a try that fails makes the next ask less."""
        saving = _SAVING
        for turn in itertools.count():
            trying = clock.part(1 if self.even_price else _TRY_TIME)
            found = self._try_for_less(trying, turn, saving, functools.partial(most_cover, repeatable=False))
            if found is None:
                return
            saving = saving if self.goal.met_by(found) else saving / 2

    def _try_for_less(
        self, clock: Clock, turn: int, saving: float, search: Callable[[Cover, Rules, Best, Clock], None]
    ) -> Mask | None:
        """The most coverage for one site less, or for less by a share of the gap; None if there is nothing to try."""
        best, even = self.best, self.even_price
        limit = -best.value - (even or max(saving * (best.bound - best.value), best.to_beat - best.value))
        rules = self._within(limit)
        if clock.left < _LEAST_TRY_S or best.proven or not rules.allows(rules.start()):
            return None
        warm = replace(clock.search, start=np.flatnonzero(self._thinned(rules)), seed=clock.seed + turn)
        enough = Enough(clock, self.goal.target, np.inf)
        search(self.goal.cover, rules, enough, replace(clock, search=warm))
        self._offer(enough.sites)
        if enough.proven and not enough.found:  # no sites within the limit will do
            best.tighten(-limit - even)
        return enough.sites

    def _within(self, limit: float) -> Rules:
        """Rules that allow every plan for `limit` or less."""
        rules = self.rules
        if even := self.even_price:
            more = math.floor((limit - self.price @ rules.must) / even + _ROUNDING)
            return replace(rules, slots=min(rules.slots, int(rules.must.sum()) + more))
        scale = Scale.of(self.price)
        return replace(rules, price=scale.down(self.price), price_scale=scale, money=float(scale.at_most(limit)))

    def _thinned(self, rules: Rules) -> Mask:
        """The best plan without the sites that do least for their price, as far as `rules` ask."""
        plan, loss = CoverGains(self.goal.cover, self.best.sites), np.full(len(self.price), np.inf)
        for site in np.flatnonzero(plan.is_open & rules.free & (self.price > 0)).tolist():
            plan.close(site)
            loss[site] = plan.gain[site] / self.price[site]
            plan.open(site)
        is_open = plan.is_open
        for site in np.argsort(loss)[: np.isfinite(loss).sum()]:
            if rules.allows(is_open):
                break
            is_open[site] = rules.existing[site] and (is_open & rules.existing).sum() <= rules.keep
        return is_open

    def _offer(self, is_open: Mask) -> None:
        whole = greedy_cover(self.goal, self.rules, self.price, np.zeros(len(is_open)), is_open)
        if whole is not None:
            self.best.offer(whole, -float(self.price @ whole))


def _most_profit(
    cover: Cover, window: Rules, cost: Floats, start: Mask, clock: Clock, effort: float
) -> tuple[Mask | None, Outcome]:
    """CP-SAT on the free sites, for the most coverage less their `cost`."""
    if clock.over:
        return None, Outcome(None, np.inf, False)
    model = Model()
    x = window.add_to(model, start)
    y, weight, constant = cover.given(window).add_to(model, x)
    model.maximise(np.concatenate([y, x]), np.concatenate([weight, -cost]), constant)
    outcome = model.solve(clock, effort=effort)
    return (None if outcome.values is None else outcome.values[x] > 0), outcome
