"""The facts of a container plan, beside those of any plan. Those that are the rows of an output have its fields."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.containers import ContainerType, Stream
from ...engine.record import Record
from ...i18n import tr
from ...layers.ids import Id
from ..siting.result import PlanResult


@dataclass(frozen=True)
class StreamOutcome(Record):
    """The shares that have a stream in reach, and what serves them."""

    stream: Stream
    today: float
    share: float
    sites: int
    containers: int
    bought: int
    yearly_cost: float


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
        refitted: how many of today's sites get new containers.
        sized, unsized: today's containers whose size is known, and is not.
        still_overflowing: the names of the sites that overflow with the plan too.
        idle, idle_cost: the containers that serve none of these homes, and their yearly cost.
        space: the least and the most that a site has, in m².
    """

    outcomes: Sequence[StreamOutcome] = ()
    types: Sequence[ContainerType] = ()
    order: Sequence[Purchase] = ()
    overflow: Sequence[Overflowing] = ()
    curve: Sequence[BudgetPlan] = ()
    costs: Sequence[float] = ()
    today_cost: float = 0.0
    refitted: int = 0
    sized: int = 0
    unsized: int = 0
    still_overflowing: Sequence[str] = ()
    idle: int = 0
    idle_cost: float = 0.0
    together: bool = False
    space: Sequence[float] = ()
    max_fill: float = 1.0

    @property
    def reaches(self) -> str:
        """To follow the word "within"."""
        least, most = (self.reach.far(pick(outcome.stream.reach for outcome in self.outcomes)) for pick in (min, max))
        return most if least == most else tr("{least} to {most}", least=least, most=most)

    @property
    def within(self) -> str:
        streams = self.streams[0] if len(self.streams) == 1 else tr("every stream")
        return tr("{reach} of {streams}", reach=self.reaches, streams=streams)
