"""The job that plans containers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..arrays import Floats, Mask
from ..containers import ContainerPlan, ContainerType, Equipment, Given, Start, Stock, Stream
from ..problem import Problem
from ..record import Record
from .models import Model
from .parts import Facts, SearchPart
from .siting import Figures, SitingAnswer
from .wire import Job

if TYPE_CHECKING:
    from ..search.clock import Search


@dataclass(frozen=True, eq=False)
class ContainerModel(Model):
    """Streams, types and what they cost. In a job, the `stock` has NaN litres where a size is not known."""

    streams: list[Stream]
    types: list[ContainerType]
    kg: Floats
    stock: Stock
    space: Floats
    site_cost: Floats
    max_fill: float
    together: bool
    budget: float | None
    given: Given | None = None
    start: Start | None = None

    def solve(self, problem: Problem, search: Search, legs: Floats | None = None) -> ContainerPlan:
        from ..models.container_plan import container_plan

        return container_plan(problem, **vars(self), search=search)


@dataclass(frozen=True)
class CurvePoint(Record):
    """The best plan found for one budget."""

    budget: float
    yearly_cost: float
    investment: float
    figures: Figures


@dataclass(frozen=True, eq=False)
class ContainerAnswer(Record):
    """In `siting`, the served are those who have every stream.

    `scaled_by` is what each stream's measured sites get, against what was assumed for them; NaN without any.
    """

    siting: SitingAnswer
    equipment: Equipment
    curve: list[CurvePoint]
    scaled_by: Floats


@dataclass(frozen=True, eq=False)
class ContainerJob(Job[ContainerAnswer]):
    """`adaptable` shares are lowered to what the sites allow. An empty `curve` has budgets around the plan's.

    The demand is `n_homes` homes, and then other producers. `measured` has a row for each stream, with each
    site's kg a year or NaN. The `centres` are the sites to which people come from the whole town.
    """

    facts: Facts
    model: ContainerModel
    n_homes: int
    measured: Floats
    centres: Mask
    search: SearchPart
    adaptable: bool = False
    curve: list[float] | None = None
    find_nearest: bool = False

    @property
    def time_limit(self) -> float | None:
        return self.search.time_limit if self.curve is None else None
