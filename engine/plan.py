"""A model's answer, and the next best plots."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from .arrays import Floats, Ints, Mask, totals
from .messages import Note
from .problem import Problem
from .record import Record
from .travel.costs import Costs, inclusive

SERVED, UNCOVERED, FULL, UNREACHABLE, UNLOCATED = range(5)
Self = TypeVar("Self", bound="Plan")
DEMAND_STATUSES = ("served", "uncovered", "full", "unreachable", "unlocated")


def relative_gap(objective: float, bound: float) -> float:
    """The distance between a plan and its bound, as a fraction of the larger of the two."""
    return 0.0 if objective == bound else abs(objective - bound) / max(abs(objective), abs(bound))


@dataclass(frozen=True)
class Scope(Record):
    """The plans that a bound is for: those that have the `kept` sites of an earlier plan, but for `may_change`.

    With `near`, they also add containers only near the sites that went, and at `most_added` further sites.
    """

    kept: int
    may_change: int = 0
    near: bool = False
    most_added: int | None = None


@dataclass(eq=False)
class Plan:
    """Which sites are open, who goes where, and how good that is.

    Attributes:
        is_open: for each site.
        site_of: each demand point's site, or -1.
        cost: each demand point's travel, or NaN.
        objective, bound: this plan's figure, and the figure that no plan can beat.
        proven: whether no better plan exists.
        inner_radii: the tiers' limits, from the nearest outward.
        without_floors: the best plan found when the districts' floors were left out, if there are any.
    """

    problem: Problem = field(repr=False)
    is_open: Mask
    site_of: Ints
    cost: Floats
    objective: float
    bound: float
    proven: bool
    inner_radii: tuple[float, ...] = ()
    notes: list[Note] = field(default_factory=list)
    without_floors: Plan | None = field(default=None, repr=False, init=False)
    scope: Scope | None = field(default=None, init=False)

    @classmethod
    def of_pairs(
        cls: type[Self],
        problem: Problem,
        is_open: Mask,
        costs: Costs,
        pair_of: Ints,
        objective: float,
        bound: float,
        proven: bool,
    ) -> Self:
        """The plan in which each demand point takes the given pair of `costs`, or none at -1."""
        site_of = np.append(costs.site, -1)[pair_of]
        cost = np.append(costs.cost, np.nan)[pair_of]
        objective = float(objective) + 0.0
        return cls(problem, is_open, site_of, cost, objective, objective if proven else float(bound), bool(proven))

    @classmethod
    def to_nearest(
        cls: type[Self], problem: Problem, is_open: Mask, objective: float, bound: float, proven: bool
    ) -> Self:
        """The plan in which everyone goes to the nearest open site in reach."""
        costs = problem.costs.of_sites(is_open).nearest_few(1)[0]
        return cls.of_pairs(problem, is_open, costs, costs.nearest_pair(is_open), objective, bound, proven)

    @property
    def status(self) -> str:
        """ "optimal" with a proof, else "feasible"."""
        return "optimal" if self.proven else "feasible"

    @property
    def gap(self) -> float:
        """How far from the best possible the plan can be at most, as a fraction."""
        return relative_gap(self.objective, self.bound)

    @property
    def open_sites(self) -> Ints:
        return np.flatnonzero(self.is_open)

    @property
    def new_sites(self) -> Ints:
        return np.flatnonzero(self.is_open & ~self.problem.existing)

    @property
    def closed_sites(self) -> Ints:
        return np.flatnonzero(~self.is_open & self.problem.existing)

    @property
    def served(self) -> Mask:
        return self.site_of >= 0

    @property
    def covered(self) -> float:
        return float(self.problem.weight[self.served].sum())

    @property
    def covered_share(self) -> float:
        total = float(self.problem.weight.sum())
        return self.covered / total if total else 0.0

    @property
    def mean_cost(self) -> float:
        """The weighted mean travel of the served."""
        served = self.served
        return float(self.cost[served] @ self.problem.weight[served]) / self.covered if self.covered else 0.0

    @property
    def max_cost(self) -> float:
        """The longest travel of the served."""
        return float(self.cost[self.served].max(initial=0))

    @property
    def tier(self) -> Ints:
        """For each demand point: 1 within the first inner radius, and so on outward; 0 if not served."""
        limits = [inclusive(radius) for radius in self.inner_radii]
        return np.where(self.served, np.searchsorted(limits, self.cost) + 1, 0)

    @property
    def demand_status(self) -> Ints:
        """For each demand point, its index in DEMAND_STATUSES."""
        costs = self.problem.costs
        near_open = costs.of_sites(self.is_open).reachable
        return np.select([self.served, near_open, costs.reachable], [SERVED, FULL, UNCOVERED], UNREACHABLE)

    def by_site(self, amount: Floats) -> Floats:
        """For each site, the sum of `amount` over the demand that it serves."""
        return totals(self.site_of[self.served], amount[self.served], self.problem.n_sites)


@dataclass(eq=False)
class TourPlan(Plan):
    """`tour` lists the stops in visiting order, from the depot (index `n_sites`) if there is one."""

    tour: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    tour_length: float = 0.0
    alpha: float = 0.0
    undrivable: Mask = field(default_factory=lambda: np.zeros(0, bool), repr=False)  # sites off the round's road island


@dataclass(eq=False)
class RolloutPlan(Plan):
    """The last year's plan. For each year, `open_in` has its open sites and `worth` its part of the objective."""

    open_in: Mask = field(default_factory=lambda: np.zeros((0, 0), bool))
    worth: Floats = field(default_factory=lambda: np.zeros(0))

    @property
    def year(self) -> Ints:
        """For each site, the year from 1 in which it is built or given up; 0 if it stays as it is."""
        changed = self.open_in != self.problem.existing
        return np.asarray((changed.argmax(axis=0) + 1) * changed[-1])


@dataclass(frozen=True, eq=False)
class Swaps(Record):
    """In each, `site` shuts, or none at -1, and `other` opens.

    Attributes:
        loss: by how much the objective gets worse; NaN where no such swap was found.
        left_out: how much less weight is served.
    """

    site: Ints
    other: Ints
    loss: Floats
    left_out: Floats


@dataclass(frozen=True, eq=False)
class Alternatives(Record):
    """The `best` swaps of each new site with their `rank` from 1, and the best for `forcing` in each unchosen plot."""

    best: Swaps
    rank: Ints
    forcing: Swaps
