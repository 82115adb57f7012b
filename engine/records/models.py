"""Each siting model with its options. A model's code loads only when the engine calls `solve`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from ..record import Record

if TYPE_CHECKING:
    from ..arrays import Floats
    from ..plan import Alternatives, Plan
    from ..problem import Problem
    from ..search.clock import Search


class Model(Record, ABC):
    """The options are those of the function of the same name in `models`."""

    @abstractmethod
    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        """Its plan. `legs` are the truck's costs, where the study has a truck."""

    def varied(self, count: int | None, beta: float | None) -> Model:
        """With a scenario's settings, as far as it has them."""
        return self

    def alternatives(self, plan: Plan, most: int) -> Alternatives | None:
        """At `most` so many for each new site of its plan, if it has any."""
        return None


@dataclass(frozen=True)
class CountedModel(Model):
    count: int | None

    def varied(self, count: int | None, beta: float | None) -> Model:
        return self if count is None else replace(self, count=count)


@dataclass(frozen=True)
class Evaluation(Model):
    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.evaluate_plan import evaluate_plan

        return evaluate_plan(problem)


@dataclass(frozen=True)
class FewestSitesModel(Model):
    target_share: float
    redundancy: int

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.fewest_sites import fewest_sites

        return fewest_sites(problem, target_share=self.target_share, redundancy=self.redundancy, search=search)

    def alternatives(self, plan: Plan, most: int) -> Alternatives:
        from ..models.alternatives import for_fewest

        return for_fewest(plan, most, self.target_share, self.redundancy)


@dataclass(frozen=True)
class MaxCoverageModel(CountedModel):
    budget: float | None
    availability: float
    decay: str
    half_use_at: float | None

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.max_coverage import max_coverage

        return max_coverage(
            problem,
            self.count,
            budget=self.budget,
            availability=self.availability,
            decay=self.decay,
            half_use_at=self.half_use_at,
            search=search,
        )

    def alternatives(self, plan: Plan, most: int) -> Alternatives:
        from ..models.alternatives import for_coverage

        return for_coverage(plan, most, self.count, self.budget, self.availability, self.decay, self.half_use_at)


@dataclass(frozen=True)
class RolloutModel(Model):
    """Maximal covering over years. An empty list sets no limit."""

    counts: list[int]
    budgets: list[float]
    availability: float
    decay: str
    half_use_at: float | None
    only_order: bool

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.rollout import rollout

        return rollout(
            problem,
            self.counts or None,
            budgets=self.budgets or None,
            only_order=self.only_order,
            availability=self.availability,
            decay=self.decay,
            half_use_at=self.half_use_at,
            search=search,
        )


@dataclass(frozen=True)
class CapacitatedCoverageModel(CountedModel):
    """Maximal covering by sites that fill up."""

    budget: float | None
    inner_radii: list[float]
    reach_all: bool

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.capacitated_coverage import capacitated_coverage

        return capacitated_coverage(
            problem,
            self.count,
            budget=self.budget,
            inner_radii=self.inner_radii,
            reach_all=self.reach_all,
            search=search,
        )


@dataclass(frozen=True)
class ShortestTravelModel(CountedModel):
    minimise: str

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.shortest_travel import shortest_travel

        return shortest_travel(problem, self.count or 0, minimise=self.minimise, search=search)

    def alternatives(self, plan: Plan, most: int) -> Alternatives:
        from ..models.alternatives import for_travel

        return for_travel(plan, most, self.count or 0, self.minimise)


@dataclass(frozen=True)
class CoveringTourModel(CountedModel):
    beta: float
    alpha: float | None = None

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.covering_tour import covering_tour
        from ..models.stranded import tour_without_stranded

        if legs is None:
            raise TypeError("A tour needs a study with a truck.")
        solve = partial(
            covering_tour, count=self.count or 0, legs=legs, beta=self.beta, alpha=self.alpha, search=search
        )
        return tour_without_stranded(problem, legs, solve)

    def varied(self, count: int | None, beta: float | None) -> Model:
        return replace(self, count=self.count if count is None else count, beta=self.beta if beta is None else beta)
