"""Each siting model with its options. A model's code loads only when the engine calls `solve`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar

from ..record import Record

if TYPE_CHECKING:
    from ..arrays import Floats
    from ..plan import Alternatives, Plan
    from ..problem import Problem
    from ..search.clock import Search


class Model(Record):
    """Its fields are the options of its `FUNCTION` in the engine, and of its `SWAPS` in `models.alternatives`."""

    FUNCTION: ClassVar[str]
    SWAPS: ClassVar[str] = ""
    PICKS_CHANGES: ClassVar[bool] = True  # whether it takes a problem's `kept` sites, and chooses which of them go

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        """`legs` are the truck's costs, where the study has a truck."""
        plan: Plan = _loaded(self.FUNCTION, self.FUNCTION)(problem, **vars(self), search=search)
        return plan

    def varied(self, **settings: float | None) -> Model:
        """With a scenario's settings, as far as it has them."""
        given = {name: value for name, value in settings.items() if value is not None and name in vars(self)}
        return type(self)(**vars(self) | given)

    def alternatives(self, plan: Plan, most: int) -> Alternatives | None:
        """At `most` so many for each new site of its plan, if it has any."""
        return _loaded("alternatives", self.SWAPS)(plan, most, **vars(self)) if self.SWAPS else None


def _loaded(module: str, function: str) -> Any:
    return getattr(import_module(f"..models.{module}", __package__), function)


@dataclass(frozen=True)
class Evaluation(Model):
    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.evaluate_plan import evaluate_plan

        return evaluate_plan(problem)


@dataclass(frozen=True)
class FewestSitesModel(Model):
    FUNCTION, SWAPS = "fewest_sites", "for_fewest"

    target_share: float
    redundancy: int


@dataclass(frozen=True)
class MaxCoverageModel(Model):
    FUNCTION, SWAPS = "max_coverage", "for_coverage"

    count: int | None
    budget: float | None
    availability: float
    decay: str
    half_use_at: float | None


@dataclass(frozen=True)
class RolloutModel(Model):
    FUNCTION, PICKS_CHANGES = "rollout", False

    counts: list[int] | None
    budgets: list[float] | None
    availability: float
    decay: str
    half_use_at: float | None
    only_order: bool


@dataclass(frozen=True)
class CapacitatedCoverageModel(Model):
    FUNCTION = "capacitated_coverage"

    count: int | None
    budget: float | None
    inner_radii: list[float]
    reach_all: bool


@dataclass(frozen=True)
class ShortestTravelModel(Model):
    FUNCTION, SWAPS = "shortest_travel", "for_travel"

    count: int
    minimise: str


@dataclass(frozen=True)
class CoveringTourModel(Model):
    PICKS_CHANGES = False

    count: int
    beta: float
    alpha: float | None = None

    def solve(self, problem: Problem, search: Search, legs: Floats | None) -> Plan:
        from ..models.covering_tour import covering_tour
        from ..models.stranded import tour_without_stranded

        if legs is None:
            raise TypeError("A tour needs a study with a truck.")
        return tour_without_stranded(problem, legs, partial(covering_tour, **vars(self), legs=legs, search=search))
