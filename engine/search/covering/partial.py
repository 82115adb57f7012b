"""Partial set cover as maximal covering: can sites for less than the best plan's price still reach the target?

Annealing moves sites freely at a fixed count, which a search that must keep the target at every step cannot.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Mask
from ..best import Best, Enough
from ..clock import Clock
from ..rules import Rules
from ..scale import Scale
from .cover import CoverGains
from .goal import Goal
from .greedy import greedy_cover
from .mclp import anneal_cover, coverage_bound, most_cover

_BOUND_TIME, _BOUND_STEPS = 0.5, 1500  # a tighter bound against time
_SAVING = 0.25  # of the gap, which is asked for at first where prices differ: fewer tries against failed ones
_TRY_TIME = 0.3  # for one such try: its success against more tries
_ROUNDING = 1e-6  # of a site: a limit this near a whole number of them allows it


def suits(goal: Goal, rules: Rules) -> bool:
    """Whether some rows may go unmet, one site meets a row, and no budget takes the place of the price limit."""
    return not goal.strict and len(goal.cover.worth) == 1 and rules.money == np.inf


@dataclass(frozen=True, eq=False)
class Partial:
    """`best` has a plan, and its value is minus the price."""

    goal: Goal
    rules: Rules
    price: Floats
    best: Best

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
        return dual.multipliers / rates.max() if rates.max(initial=0) > 0 else None

    def lower(self, clock: Clock, both_cores: bool) -> None:
        """Ask for less and less. Where prices differ, a try that fails is topped up, and the next asks less."""
        best, even, share = self.best, self.even_price, _SAVING
        for turn in itertools.count():
            if clock.over or best.proven:
                return
            limit = -best.value - (even or max(share * (best.bound - best.value), best.to_beat - best.value))
            rules = self._within(limit)
            if not rules.allows(rules.start()):
                return
            start = np.flatnonzero(self._thinned(rules))
            trying = replace(
                clock.part(1 if even else _TRY_TIME), search=replace(clock.search, start=start, seed=clock.seed + turn)
            )
            enough = Enough(clock, self.goal.target, np.inf)
            if both_cores:
                most_cover(self.goal.cover, rules, enough, trying, repeatable=False)
            else:
                anneal_cover(self.goal.cover, rules, enough, trying)
            self._offer(enough.sites)
            if enough.proven and not enough.found:  # no sites within the limit will do
                best.tighten(-limit - even)
            share = share if enough.found else share / 2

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
