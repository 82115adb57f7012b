"""Sites that open over several years: their rules, their program, and quick plans."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, Mask
from ...travel.costs import Costs
from ..capacity.task import Allocation
from ..clock import Clock
from ..covering.quotas import Quotas
from ..covering.reach import Reach
from ..cpsat import Model
from ..local_search import Gains, climb, fill, move_to
from ..rules import Rules
from .forms import Form, Terms, Variables

_NOISE = 1e-14  # relative: a smaller gain is rounding


@dataclass(frozen=True, eq=False)
class Schedule(Allocation):
    """The last year's allocation, and a row of open sites for each year."""

    open_in: Mask


@dataclass(eq=False)
class Years(Form):
    """Each year has its `yearly` rules, and may end with `counts` more sites than the one before.

    `value`, `gains` and `aim` are a year's worth: of some sites, of a plan under change, and as in `Use.terms`.
    The program has only the `usable` sites.
    """

    costs: Costs
    yearly: Sequence[Rules]
    counts: Floats
    matters: Mask
    usable: Mask
    value: Callable[[Mask], float]
    gains: Callable[[Mask], Gains]
    aim: Callable[[Model, Ints, Ints, Rules], Terms]
    bounding: bool = True

    def schedule(self, open_in: Mask) -> Schedule:
        """With everyone at the nearest site."""
        return Schedule(open_in[-1], self.costs.nearest_pair(open_in[-1]), open_in)

    def allows(self, open_in: Mask) -> bool:
        """Whether every year keeps its rules, new sites stay, and those given up stay shut."""
        existing = self.yearly[0].existing
        steps = np.diff(np.vstack([existing, open_in]).astype(np.int8), axis=0)
        one_way = not (np.where(existing, -steps, steps) < 0).any()
        return one_way and (steps.sum(axis=1) <= self.counts).all() and all(map(Rules.allows, self.yearly, open_in))

    def figure(self, plan: Allocation) -> float | None:
        if not isinstance(plan, Schedule) or not self.allows(plan.open_in):
            return None
        return float(sum(map(self.value, plan.open_in)))

    def allowing(self, plan: Allocation | None) -> Form:
        return replace(self, usable=self.usable | plan.is_open) if plan else self

    def add_to(self, model: Model, quotas: Quotas, hint: Allocation | None) -> Variables:
        existing, years = self.yearly[0].existing, len(self.yearly)
        hints = hint.open_in if isinstance(hint, Schedule) else [None] * years
        yearly = [rules.narrowed(shut=~self.usable) for rules in self.yearly]
        x = np.array([rules.add_to(model, own) for rules, own in zip(yearly, hints)])
        row, way = np.arange(x[1:].size), np.tile(np.where(existing, -1, 1), years - 1)
        model.rows(len(row), (row, x[1:].ravel(), way), (row, x[:-1].ravel(), -way), lower=0)
        year = np.arange(years - 1).repeat(len(existing))
        model.rows(years - 1, (year, x[1:].ravel(), 1), (year, x[:-1].ravel(), -1), upper=self.counts[1:])

        widest = replace(yearly[0], may=np.any([rules.may for rules in yearly], axis=0))
        reach, points = Reach(self.costs, self.matters, widest), np.arange(self.costs.n_demand)
        reached = [reach.add_to(model, own) for own in x]
        variables, worth, constants = zip(*map(self.aim, [model] * years, x, reached, yearly))
        aim = np.concatenate(variables), np.concatenate(worth), sum(constants)
        owned = tuple((points, own) for own in reached)
        return Variables(x, points, reached[-1], aim, lambda values: self.schedule(values[x] > 0), owned)

    def bound(self, open_in: Mask) -> float:
        """No site adds more to a larger plan than it would to one of these."""
        plans = map(self.gains, open_in)
        return sum(
            plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0] for plan, rules in zip(plans, self.yearly)
        )

    def year_by_year(self, clock: Clock) -> Schedule:
        """The best for each year in turn, with no thought of the next."""
        plan, open_in = self.gains(self.yearly[0].existing), []
        for year, count in enumerate(self.counts):
            rules, was_open = self.yearly[year], plan.is_open.copy()
            rules = replace(rules, slots=was_open.sum() + count)
            rules = rules.narrowed(opened=was_open & ~rules.existing, shut=rules.existing & ~was_open)
            move_to(plan, rules.start())
            climb(plan, rules, clock)
            open_in.append(plan.is_open.copy())
        return self.schedule(np.array(open_in))

    def in_order(self, is_open: Mask) -> Schedule:
        """A finished plan, with the sites that add most first. Those that it gives up go at once."""
        plan, open_in, before = self.gains(is_open & self.yearly[0].existing), [], self.yearly[0].existing.sum()
        for rules, count in zip(self.yearly, self.counts):
            rules = replace(rules, may=rules.may & is_open, slots=before + count)
            fill(plan, rules)
            while (idle := rules.addable(plan.is_open)).any():
                plan.open(int(idle.argmax()))
            open_in.append(plan.is_open.copy())
            before = plan.is_open.sum()
        return self.schedule(np.array(open_in))

    def tidied(self, schedule: Schedule, keeps: Callable[[Schedule], bool]) -> Schedule:
        """Without the new sites that add nothing, and with today's for as long as they may stay."""
        open_in, last = schedule.open_in, self.yearly[-1]
        plans = list(map(self.gains, open_in))
        for site in np.flatnonzero(open_in[-1] & ~last.existing & ~last.must).tolist():
            having = [plan for plan in plans if plan.is_open[site]]
            for plan in having:
                plan.close(site)
            idle = all(plan.gain[site] <= _NOISE * abs(plan.value) for plan in having)
            without = np.array([plan.is_open for plan in plans])
            for plan in () if idle and self.allows(without) and keeps(self.schedule(without)) else having:
                plan.open(site)
        open_in = np.array([plan.is_open for plan in plans])
        for site in np.flatnonzero(last.existing & ~open_in[-1]).tolist():
            for until in range(len(open_in), int(open_in[:, site].sum()), -1):
                longer = open_in.copy()
                longer[:until, site] = True
                if self.allows(longer):
                    open_in = longer
                    break
        return self.schedule(open_in)
