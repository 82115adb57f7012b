"""Sites that open over several years: their rules, their program, and quick plans."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Mask
from ..clock import Clock
from ..covering.cover import Reach, reach_matrix
from ..cpsat import Model
from ..local_search import climb, fill, move_to
from ..rules import Rules
from ..solver import Choice, Floors, Formulation, Solver

_GREEDY_TIME = 0.1  # at most, to improve each year in turn
_NOISE = 1e-14  # relative: a smaller gain is rounding


@dataclass(frozen=True, eq=False)
class Schedule(Choice):
    """The last year's sites, and a row of open sites for each year."""

    open_in: Mask

    @classmethod
    def of(cls, open_in: Any) -> Schedule:
        """From those rows."""
        return cls(np.array(open_in[-1]), np.array(open_in))


class Years(Solver):
    """Each year has its `yearly` rules, and may end with `counts` more sites than the one before.

    `use` has a year's `worth`, `costs` and `weight`, and tells whether that is `plain` coverage.
    Only `usable` sites are built by choice.
    """

    def __init__(
        self, use: Any, yearly: Sequence[Rules], counts: Floats, usable: Mask, clock: Clock, floors: Floors | None
    ) -> None:
        super().__init__(yearly[-1].narrowed(shut=~usable & ~yearly[-1].existing), clock, floors)
        self._use, self.gains, self.yearly, self.counts = use, use.worth.gains, yearly, counts
        self.reach, self.wants_linear = reach_matrix(use.costs), True

    def allows(self, open_in: Mask) -> bool:
        """Whether every year keeps its rules, new sites stay, and those given up stay shut."""
        existing = self.yearly[0].existing
        steps = np.diff(np.vstack([existing, open_in]).astype(np.int8), axis=0)
        one_way = not (np.where(existing, -steps, steps) < 0).any()
        return one_way and (steps.sum(axis=1) <= self.counts).all() and all(map(Rules.allows, self.yearly, open_in))

    def figures_of(self, plan: Schedule) -> list[float] | None:
        return [float(sum(map(self._use.worth.value, plan.open_in)))] if self.allows(plan.open_in) else None

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        use, existing, years = self._use, rules.existing, len(self.yearly)
        yearly = [*(early.narrowed(shut=~rules.may & ~existing) for early in self.yearly[:-1]), rules]
        hints = hint.open_in if hint else [None] * years
        if fixed is not None:
            yearly = [year.narrowed(opened=was & fixed, shut=~was & fixed) for year, was in zip(yearly, hint.open_in)]
        by_reach = use.plain or use.worth.size == np.inf
        worths = [Reach(use.costs, use.weight > 0, year) if by_reach else use.worth.given(year) for year in yearly]
        if sum(worth.size for worth in worths) * len(worths) > room:  # years that are linked make a harder LP
            return None
        x = np.array([year.add_to(model, was) for year, was in zip(yearly, hints)])
        row, way = np.arange(x[1:].size), np.tile(np.where(existing, -1, 1), years - 1)
        model.rows(len(row), (row, x[1:].ravel(), way), (row, x[:-1].ravel(), -way), lower=0)
        year = np.arange(years - 1).repeat(len(existing))
        model.rows(years - 1, (year, x[1:].ravel(), 1), (year, x[:-1].ravel(), -1), upper=self.counts[1:])
        added: list[Any] = [worth.add_to(model, sites) for worth, sites in zip(worths, x)]
        variables, values, constants = zip(*([(reached, use.weight, 0.0) for reached in added] if by_reach else added))
        aim = np.concatenate(variables), np.concatenate(values), sum(constants)
        served = (np.arange(len(use.weight)), added[-1]) if by_reach else None
        return Formulation(x, aim, lambda values: Schedule.of(values[x] > 0), served, use.plain or not by_reach)

    def begin(self, clock: Clock) -> None:
        """No site adds more to a larger plan than it would to those of the start."""
        self.offer(start := self._year_by_year(clock.part(_GREEDY_TIME)))
        plans = zip(map(self.gains, start.open_in), self.yearly)
        self.best.tighten(sum(plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0] for plan, rules in plans))

    def _year_by_year(self, clock: Clock) -> Schedule:
        """The best for each year in turn, with no thought of the next."""
        plan, open_in = self.gains(self.yearly[0].existing), []
        for year, count in enumerate(self.counts):
            rules, was_open = self.yearly[year], plan.is_open.copy()
            rules = replace(rules, slots=was_open.sum() + count)
            rules = rules.narrowed(opened=was_open & ~rules.existing, shut=rules.existing & ~was_open)
            move_to(plan, rules.start())
            climb(plan, rules, clock)
            open_in.append(plan.is_open.copy())
        return Schedule.of(open_in)

    def plan_for(self, is_open: Mask, clock: Clock) -> Schedule:
        """A finished plan, with the sites that add most first. Those that it gives up go at once."""
        plan, open_in, before = self.gains(is_open & self.yearly[0].existing), [], self.yearly[0].existing.sum()
        for rules, count in zip(self.yearly, self.counts):
            rules = replace(rules, may=rules.may & is_open, slots=before + count)
            fill(plan, rules)
            while (idle := rules.addable(plan.is_open)).any():
                plan.open(int(idle.argmax()))
            open_in.append(plan.is_open.copy())
            before = plan.is_open.sum()
        return Schedule.of(open_in)

    def tidied(self) -> Schedule:
        """Without the new sites that add nothing, and with today's for as long as they may stay."""
        open_in, last = self.plan.open_in, self.yearly[-1]
        plans = list(map(self.gains, open_in))
        for site in np.flatnonzero(open_in[-1] & ~last.existing & ~last.must).tolist():
            having = [plan for plan in plans if plan.is_open[site]]
            for plan in having:
                plan.close(site)
            idle = all(plan.gain[site] <= _NOISE * abs(plan.value) for plan in having)
            without = np.array([plan.is_open for plan in plans])
            if not (idle and self.allows(without)) or (self.floors and self.floors.lacking(Schedule.of(without)).any()):
                for plan in having:
                    plan.open(site)
        open_in = np.array([plan.is_open for plan in plans])
        for site in np.flatnonzero(last.existing & ~open_in[-1]).tolist():
            for until in range(len(open_in), int(open_in[:, site].sum()), -1):
                longer = open_in.copy()
                longer[:until, site] = True
                if self.allows(longer):
                    open_in = longer
                    break
        return Schedule.of(open_in)
