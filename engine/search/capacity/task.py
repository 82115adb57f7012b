"""What a capacitated search is asked: loads, capacities, duties, and figures to maximise in order."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from ...arrays import Floats, Ints, Mask, spans, totals
from ...problem import Problem
from ...travel.costs import Costs, inclusive
from ..covering.goal import Goal
from ..cpsat import Model
from ..loads import loads_in_units
from ..rules import Rules
from ..scale import CEILING, TOLERANCE, Scale
from ..solver import Choice

SAME_FIGURE = TOLERANCE / 100  # relative: figures of an aim that is not whole tie within this
_QUICK_LOOK = 64  # values tried before all are, since few distances are whole
_ROUNDING = 1e-12  # relative: densities this near are even


@dataclass(frozen=True, eq=False)
class Aim:
    """A figure to maximise: a value for each pair that is used, and for each site that is open.

    `by_pair` marks a figure that differs from pair to pair even among neighbours, as travel does.
    """

    pair_value: Floats
    site_value: Floats
    whole: bool
    by_pair: bool = False


@dataclass(frozen=True, eq=False)
class Allocation(Choice):
    """The open sites, and the pair that each demand point uses, or -1."""

    pair_of: Ints

    def within(self, pairs: Ints) -> Allocation:
        """For the task that `Task.among` gives with these `pairs`."""
        return Allocation(self.is_open, np.where(self.pair_of >= 0, np.searchsorted(pairs, self.pair_of), -1))

    def from_within(self, pairs: Ints) -> Allocation:
        """Back from that task."""
        return Allocation(self.is_open, np.append(pairs, -1)[self.pair_of])


@dataclass(frozen=True, eq=False)
class Task:
    """Loads and capacities are in whole units, and so are weights toward a target. `costs` holds the pairs whose
    load can fit.

    Attributes:
        needed: demand that must be served.
        target: the least weight to serve.
        backup: toward both, only the points count that `backup[1]` open sites of `backup[0]` reach.
        goal: coverage that must hold, room or not.
    """

    costs: Costs
    rules: Rules
    weight: Floats
    load: Floats
    capacity: Floats
    weight_scale: Scale
    load_scale: Scale
    needed: Mask
    aims: tuple[Aim, ...] = ()
    target: float = 0.0
    backup: tuple[Costs, Ints] | None = None
    goal: Goal | None = None

    @classmethod
    def of(cls, problem: Problem, rules: Rules) -> Task:
        """With no duties or aims yet."""
        costs, load_scale, load, capacity = loads_in_units(problem, rules.may)
        weight_scale = Scale.for_aim(problem.weight * costs.reachable)
        weight = weight_scale.units(problem.weight * costs.reachable)
        return cls(costs, rules, weight, load, capacity, weight_scale, load_scale, np.zeros(problem.n_demand, bool))

    def served_within(self, radius: float | None = None) -> Aim:
        """The weight served at `radius` or less."""
        value = self.weight[self.costs.demand] * (self.costs.cost <= inclusive(radius))
        return Aim(value, np.zeros(self.costs.n_sites), self.weight_scale.exact)

    def short_travel(self) -> Aim:
        """Minus the weighted travel."""
        value = (-self.weight).repeat(np.diff(self.costs.starts)) * self.costs.cost
        whole = self.weight_scale.exact and not any((part % 1).any() for part in (value[:_QUICK_LOOK], value))
        return Aim(value, np.zeros(self.costs.n_sites), whole and -value.sum() < CEILING, by_pair=True)

    def low_price(self, price: Floats, whole: bool = True) -> Aim:
        """Minus the price of the open sites."""
        return Aim(np.zeros(len(self.costs)), -price, whole)

    def aiming_at_price(self) -> Task:
        """The least price; then the least change to today's sites, the most served, and the shortest travel."""
        rules = self.rules
        price = self.low_price(rules.price, rules.price_scale.exact)
        change = self.low_price(np.where(rules.existing, -1.0, rules.price == 0))
        return self.aiming(price, change, self.served_within(), self.short_travel())

    def aiming(self, *aims: Aim) -> Task:
        """With these aims, the most important first."""
        return replace(self, aims=aims)

    @cached_property
    def even_density(self) -> bool:
        """Whether all demand in reach has the same weight for its load."""
        weight, load = self.weight[self.costs.reachable], self.load[self.costs.reachable]
        if not load.sum():
            return False
        density = weight.sum() / load.sum()
        rounding = 2 * (not self.weight_scale.exact) + 2 * density * (not self.load_scale.exact)
        return bool((np.abs(weight - load * density) <= _ROUNDING * weight + rounding).all())

    @property
    def buys(self) -> bool:
        """Whether the first aim is the sites' price, so that one more site is a way to do the duties."""
        return bool(self.aims) and not self.aims[0].by_pair and bool(self.target or self.needed.any())

    @cached_property
    def can_fill(self) -> Mask:
        """The sites that have more load in reach than they hold."""
        return self.capacity < self.costs.by_site(self.load)

    def among(self, sites: Mask) -> tuple[Task, Ints]:
        """With the pairs of `sites` alone, and where those stand among all."""
        pairs = np.flatnonzero(sites[self.costs.site])
        aims = tuple(replace(aim, pair_value=aim.pair_value[pairs]) for aim in self.aims)
        return replace(self, costs=self.costs.at(pairs), aims=aims), pairs

    def counted(self, is_open: Mask) -> Mask:
        """The demand that counts toward the duties when it is served."""
        if self.backup is None:
            return np.ones(len(self.load), bool)
        reach, need = self.backup
        return np.asarray(np.bincount(reach.demand[is_open[reach.site]], minlength=len(need)) >= need)

    def add_counted(self, model: Model, x: Ints, points: Ints, hint: Allocation | None) -> Ints:
        """Add a variable for each of `points` that can be 1 only where it has its `backup`."""
        reach, need = cast("tuple[Costs, Ints]", self.backup)
        (entries, lengths), row = spans(reach.starts, points), np.arange(len(points))
        counted = model.variables(np.ones(len(row)), hint=self.counted(hint.is_open)[points] if hint else -1)
        model.rows(len(row), (row, counted, need[points]), (row.repeat(lengths), x[reach.site[entries]], -1), upper=0)
        return counted

    def filled(self, pair_of: Ints) -> Floats:
        """Each site's load."""
        return totals(self.costs.site[pair_of[pair_of >= 0]], self.load[pair_of >= 0], len(self.capacity))

    def figures(self, plan: Allocation) -> list[float]:
        """The plan's value for each aim."""
        used = plan.pair_of[plan.pair_of >= 0]
        return [float(aim.pair_value[used].sum() + aim.site_value @ plan.is_open) for aim in self.aims]

    def shortfall(self, plan: Allocation) -> float:
        """How far the assignment is from its duties: needed points left out, and weight below the target."""
        met = (plan.pair_of >= 0) & self.counted(plan.is_open)
        lacking = max(0.0, self.target - self.weight[met].sum()) if self.target else 0
        return float((self.needed & ~met).sum() + lacking)

    def admits(self, is_open: Mask) -> bool:
        """Whether these sites keep the rules and meet the goal."""
        return self.rules.allows(is_open) and (self.goal is None or self.goal.met_by(is_open))

    def accepts(self, plan: Allocation) -> bool:
        """Whether it admits the plan's sites, and the plan serves all that it must."""
        return self.admits(plan.is_open) and not self.shortfall(plan)

    def beats(self, figures: list[float], others: list[float]) -> bool:
        """Whether `figures` are better in the first aim in which the two differ."""
        for aim, figure, other in zip(self.aims, figures, others):
            if abs(figure - other) > (0.5 if aim.whole else abs(other) * SAME_FIGURE):
                return figure > other
        return False
