"""The facts of a container plan, beside those of any plan. Those that are the rows of an output have its fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.containers import ContainerType, Stream
from ...engine.messages import Note
from ...engine.record import Record
from ...i18n import term, tr
from ...layers.ids import Id
from ..siting.result import PlanResult


@dataclass(frozen=True)
class StreamOutcome(Record):
    """The shares that have a stream in reach, what serves them, and a year's tonnes.

    Of the `sites_today`, so many are `measured`. The others' waste is the assumed one, `scaled_by` that factor.
    """

    stream: Stream
    today: float
    share: float
    sites: int
    containers: int
    bought: int
    yearly_cost: float
    tonnes: float = 0.0
    tonnes_today: float = 0.0
    tonnes_in_all: float = 0.0
    sites_today: int = 0
    measured: int = 0
    scaled_by: float | None = None

    def disposal(self, tonnes: float) -> float:
        """What it costs in a year; below 0, what it earns."""
        return (self.stream.price_tonne or 0) * tonnes


@dataclass(frozen=True)
class Refit(Record):
    """A stream at one of today's sites, today and with the plan. The `basis` of today's is "measured" or "assumed"."""

    name: str
    stream: str
    basis: str
    kg_today: float
    kg: float
    containers_today: int
    containers: int
    days_today: float
    days: float

    @property
    def changes(self) -> bool:
        return (self.containers, self.days) != (self.containers_today, self.days_today)


@dataclass(frozen=True)
class Purchase(Record):
    stream: str
    type: str
    litres: float
    count: int
    price: float
    total: float


@dataclass(frozen=True)
class Overflowing(Record):
    """A stream at a site today. `emptyings` and `containers` are what each cure alone adds to a year's cost, or NaN.

    The cheapest `cure` on the spot is "emptyings", "containers", "both" or "none". `plan` says what the plan does.
    """

    site_id: Id
    name: str
    stream: str
    fill_today: float
    emptyings: float
    containers: float
    cure: str
    cure_cost: float
    plan: str
    fill: float
    basis: str = "assumed"


@dataclass(frozen=True)
class BudgetPlan(Record):
    """The best plan found for one budget."""

    budget: float
    cost_year: float
    investment: float
    covered: float
    share: float
    gap: float
    status: str


@dataclass
class ContainerFacts(PlanResult):
    """The served are those who have every stream.

    Attributes:
        costs: a year's write-off, upkeep and emptying, and the new sites themselves.
        upkeep_today: the part of `today_cost` that is not for emptying. Neither has disposal fees or sales.
        refitted: how many of today's sites get new containers.
        sized, unsized: today's containers whose size is known, and is not.
        still_overflowing: the names of the sites that overflow with the plan too.
        idle, idle_cost: the containers that serve none of these homes, and their yearly cost.
        space: the least and the most that a site has, in m².
        by_hand, breaches: the sites whose containers were set by hand, and the rules that those break.
    """

    outcomes: Sequence[StreamOutcome] = ()
    types: Sequence[ContainerType] = ()
    order: Sequence[Purchase] = ()
    overflow: Sequence[Overflowing] = ()
    curve: Sequence[BudgetPlan] = ()
    costs: Sequence[float] = ()
    today_cost: float = 0.0
    upkeep_today: float | None = None
    refits: Sequence[Refit] = ()
    refitted: int = 0
    sized: int = 0
    unsized: int = 0
    still_overflowing: Sequence[str] = ()
    idle: int = 0
    idle_cost: float = 0.0
    together: bool = False
    space: Sequence[float] = ()
    max_fill: float = 1.0
    by_hand: Sequence[str] = ()
    breaches: Sequence[Note] = ()

    @property
    def whole_cost_today(self) -> float:
        return self.today_cost + sum(row.disposal(row.tonnes_today) for row in self.outcomes)

    @property
    def bought(self) -> int:
        return sum(item.count for item in self.order)

    @property
    def has_fees(self) -> bool:
        """Whether some stream has a price for a tonne."""
        return any(row.stream.price_tonne for row in self.outcomes)

    def tonnes(self, figure: str = "tonnes") -> float:
        """Of all streams."""
        return float(sum(getattr(row, figure) for row in self.outcomes))

    @property
    def reaches(self) -> str:
        """To follow the word "within"."""
        least, most = (self.reach.far(pick(outcome.stream.reach for outcome in self.outcomes)) for pick in (min, max))
        return most if least == most else tr("{least} to {most}", least=least, most=most)

    @property
    def within(self) -> str:
        streams = term(self.streams[0]) if len(self.streams) == 1 else tr("every stream")
        return f"{self.reaches} ({streams})"
