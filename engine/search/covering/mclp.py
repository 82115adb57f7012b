"""The sites that make demand worth the most: the maximal covering location problem (MCLP), and its relatives."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Floats, Mask, totals
from ..best import Best
from ..clock import Clock
from ..cpsat import Model
from ..lagrangian import Dual, rounded
from ..landscape import Landscape
from ..local_search import climb, fill, move_to
from ..rules import Rules
from ..solver import Choice, Floors, Formulation, Solver
from . import district_bound
from .cover import Cover
from .islands import Islands, at_one_price

REDUCE_TIME, LEAST_REDUCE_S = 0.3, 0.1  # at most, for the reductions: a smaller model against time to search it
_BOUND_STEPS, _NARROW_TIME = 600, 0.15  # at first, and at most later: a tighter bound against time
_HOT, _COLD = 0.04, 0.003  # hotter roams farther, and settles later
_ISLANDS_TIME, _LEAST_ISLAND_SITES = 0.4, 400  # at most, for solving them apart; fewer sites are as quick in one model
_LARGEST_ISLAND, _MAX_ISLAND_ENTRIES = 0.5, 20_000  # of the entries, and at most: a hopeless try against a quick proof


class MostWorth(Solver):
    """`worth` tells the value of any sites, their running gains, a bound, a formulation and a landscape."""

    def __init__(self, worth: Any, rules: Rules, clock: Clock, floors: Floors | None = None) -> None:
        super().__init__(rules, clock, floors)
        self.worth, self.value, self.allowed = worth, worth.value, rules

    def figures_of(self, plan: Choice) -> list[float] | None:
        return [self.value(plan.is_open)] if self.allowed.allows(plan.is_open) else None

    def begin(self, clock: Clock) -> None:
        self.try_sites(self.best.is_open)
        self.gains = gains = self.worth.gains(self.rules.start())
        climb(gains, self.rules, clock.part(0.5))
        self.try_sites(gains.is_open)
        self.best.tighten(self.worth.value(self.rules.may))
        # No site adds more to a larger plan than it would to this one.
        self.best.tighten(gains.value + self.rules.most_profit(gains.gain * ~gains.is_open)[0])
        self.usual = (gains.value - self.worth.value(self.rules.must)) / max(1, (gains.is_open & self.rules.free).sum())

    def follow(self, share: Floats, clock: Clock) -> None:
        move_to(self.gains, rounded(share, self.rules))
        climb(self.gains, self.rules, clock)
        self.try_sites(self.gains.is_open)

    def relax(self, clock: Clock) -> Dual | None:
        return self.worth.bound(self.rules, self.dual, self.best, clock, _BOUND_STEPS)

    def narrow(self, clock: Clock) -> bool:
        if not self.dual or self.worth.given(self.undecided()).size <= 1:
            return False
        self.dual = self.worth.bound(self.rules, self.dual, self.best, clock.part(_NARROW_TIME), 3 * _BOUND_STEPS)
        self.best.tighten(self.dual.bound)
        return True

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        if (worth := self.worth.given(rules)).size > room:
            return None
        x = rules.add_to(model, hint and hint.is_open)
        return Formulation.of_sites(x, worth.add_to(model, x))

    def landscape(self, rules: Rules) -> Landscape:
        return self.worth.given(rules).landscape(self.usual or 1.0, _HOT, _COLD)


class MostCover(MostWorth):
    """It drops the sites that others can replace, and solves a town of islands one by one."""

    repeatable = True

    def __init__(self, cover: Cover, rules: Rules, clock: Clock) -> None:
        super().__init__(cover, rules, clock)
        self.worth, self.rules = cover.reduced(rules, clock.part(REDUCE_TIME).at_least(LEAST_REDUCE_S))
        self.reach = self.worth.matrix

    def _briefly(self, clock: Clock) -> None:
        self._by_islands(clock.part(_ISLANDS_TIME))
        if not self.best.settled:
            super()._briefly(clock)

    def _by_islands(self, clock: Clock) -> None:
        """Where no island is most of the town. It begins at the Lagrangian bound's price for a site."""
        rules, best, dual = self.undecided(), self.best, self.dual
        if not dual or not rules.only_count or rules.free.sum() < _LEAST_ISLAND_SITES:
            return
        core = self.worth.given(rules)
        islands = Islands(core, rules.free)
        largest = totals(islands.of_row, core.lengths, 1).max()
        if rules.slots == np.inf or largest > min(_LARGEST_ISLAND * core.matrix.nnz, _MAX_ISLAND_ENTRIES):
            return
        price = float((self.worth.columns @ dual.multipliers - dual.reduced)[rules.free].max())
        price = max(round(price), 1) if best.whole else max(price, 0)  # there, ties let the islands open just so many
        for bound, is_open in at_one_price(core, rules, islands, price, best.sites, clock):
            if is_open is not None:
                move_to(self.gains, is_open)
                fill(self.gains, rules)
                self.try_sites(self.gains.is_open)
            best.tighten(bound)
            if best.proven:
                return

    def narrow(self, clock: Clock) -> bool:
        """The Lagrangian bound's price for opening each site is kept, and so is what the rules earn by those prices."""
        cover, rules = self.worth, self.rules
        if not super().narrow(clock):
            return False
        if not (dual := self.dual) or not district_bound.suits(cover, rules, clock):
            return True
        profit = cover.columns @ dual.multipliers
        earned = rules.most_profit(profit)[0] - float(np.maximum(dual.reduced, 0)[rules.free].sum())
        cost = profit - dual.reduced
        for most in district_bound.most_profit(cover, rules, cost, dual.multipliers, self.best.sites, clock):
            self.best.tighten(most + earned)
        return True


def most_cover(cover: Cover, rules: Rules, best: Best, clock: Clock, effort: float | None = None) -> None:
    """`effort` is as in `Solver.solve`."""
    MostCover(cover, rules, clock).solve(best, clock, effort=effort)
