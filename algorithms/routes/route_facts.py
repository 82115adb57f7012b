"""The facts of collection routes. The sums are for one cycle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...engine.containers import DAYS_A_YEAR
from ...engine.record import Record
from ...layers.ids import Id
from ...reports.page import Box
from ..result import Reported
from .truck_types import Kind


@dataclass(frozen=True)
class Drive(Record):
    """A truck's day, with the fields of ROUTES. `reversing` counts the places where it must reverse."""

    day: int
    truck: int
    label: str
    stops: int
    trips: int
    load: float
    volume: float
    length: float
    driving: float
    duration: float
    start: str
    finish: str
    cost: float | None
    reversing: int = 0
    type: str = ""
    streams: str = ""


@dataclass(frozen=True)
class Missed(Record):
    """A stop that is left out for a `reason`, or that overflows."""

    id: Id
    name: str
    reason: str = ""


@dataclass(frozen=True)
class Totals(Record):
    """The `cost` is whole only if it `is_priced` by the kilometre and by the hour.

    `shift_use` is the share that the routes fill of all shifts that their trucks could work. `lift_cost` is what a
    container plan gave to emptying the routed stops, in a year. `owning` is the trucks' part of the `cost`.
    """

    days: int
    trucks: int
    minutes: float
    metres: float
    shift_use: float
    missed: int
    cost: float | None
    is_priced: bool
    lift_cost: float
    owning: float | None = None

    @property
    def yearly_cost(self) -> float | None:
        """A single day does not tell how often it comes round."""
        return (self.cost or 0) * DAYS_A_YEAR / self.days if self.is_priced and self.days > 1 else None

    @property
    def yearly_owning(self) -> float:
        return (self.owning or 0) * DAYS_A_YEAR / self.days


@dataclass(frozen=True)
class TodaysRoutes(Record):
    """`faults` counts the routes or the stops that break each rule, and `places` names the first of them.

    `lacking` stops are on the new routes alone, and have `places` too. The `dropped` ones are on today's alone.
    """

    trucks: int
    minutes: float
    metres: float
    cost: float | None
    faults: dict[str, int]
    lacking: int
    dropped: int = 0
    visits: int = 0
    trips: int | None = None
    places: dict[str, list[str]] = field(default_factory=dict)


@dataclass
class Routing(Reported):
    totals: Totals


@dataclass
class RoutesFacts(Routing):
    """`days` has the working days by name, and `pauses` the minutes at each kind of step.

    `idle` stops have no visits to get. `containers_cost` is the yearly cost of the container plan that was routed.
    """

    stream: str
    drives: Sequence[Drive]
    days: dict[str, int]
    pauses: dict[str, float]
    served: int
    idle: int
    left_out: Sequence[Missed]
    overflowing: Sequence[Missed]
    driving: float
    driving_bound: float
    trucks_bound: int
    has_km_price: bool
    containers_cost: float | None
    is_straight: bool
    box: Box | None
    weekdays: bool = False  # day 1 is a Monday
    today: TodaysRoutes | None = None
    types: Sequence[Kind] = ()  # of TRUCK_TYPES

    @property
    def yearly_cost_in_all(self) -> float | None:
        """With a container plan's containers, whose lifts the routes replace."""
        yearly = self.totals.yearly_cost
        return None if yearly is None else (self.containers_cost or 0) - self.totals.lift_cost + yearly
