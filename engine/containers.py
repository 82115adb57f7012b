"""What a container plan is made of: waste streams, types of container, and the containers that stand today."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from .arrays import Floats, Ints, Mask
from .messages import InputError, Note
from .plan import Plan
from .record import Record

DAYS_A_YEAR = 365
FEW_SITES, RINGS, WHOLE_TOWN = range(3)  # how far a what-if searches at most; the few sites are in the first ring
_REACHES = 3  # how much farther than the reach people still bring their waste, unless that is given


@dataclass(frozen=True)
class Stream(Record):
    """One kind of waste.

    Attributes:
        kg_year, kg_m3: what a person brings, and its density.
        days: the times between emptyings that a site may choose from.
        reach, share: within how far people count as served, and the fraction of them who must be.
        days_today: the time between today's emptyings. Default: the longest of `days`.
        farthest: how far people still bring it. Default: three times the reach.
        price_tonne: what a tonne costs to dispose of, or below 0 earns. It plays no part in the search.
    """

    name: str
    kg_year: float
    kg_m3: float
    days: Sequence[float]
    reach: float
    share: float = 1.0
    days_today: float | None = None
    farthest: float | None = None
    price_tonne: float | None = None

    def __post_init__(self) -> None:
        figures = self.kg_m3, self.reach, self.usual_days if len(self.days) else 0, *self.days
        if not (all(0 < figure < math.inf for figure in figures) and 0 <= self.kg_year < math.inf):
            raise InputError(
                "Stream “{name}” needs an amount, and a density, a reach and days above 0.", name=self.name
            )
        if not self.reach <= self.brought_from < math.inf:
            raise InputError("“farthest” of stream “{name}” must be its reach or more.", name=self.name)
        if not 0 <= self.share <= 1:
            raise InputError("The share of stream “{name}” is a fraction from 0 to 1.", name=self.name)

    @property
    def usual_days(self) -> float:
        """Between today's emptyings."""
        return max(self.days) if self.days_today is None else self.days_today

    @property
    def brought_from(self) -> float:
        """The longest trip to a container."""
        return _REACHES * self.reach if self.farthest is None else self.farthest

    def litres(self, kg_year: Floats | float, days: Floats | float) -> Floats:
        """What gathers in so many days."""
        return np.asarray(np.asarray(days, float) * kg_year / DAYS_A_YEAR / self.kg_m3 * 1000)


@dataclass(frozen=True)
class ContainerType(Record):
    """`price` is written off over `years`. `upkeep` is yearly, and `lift_cost` that of one emptying.

    It takes the `streams` that are named, or with none all.
    """

    name: str
    litres: float
    area_m2: float
    price: float
    years: float
    upkeep: float = 0.0
    lift_cost: float = 0.0
    streams: Sequence[str] = ()

    def __post_init__(self) -> None:
        sizes, money = (self.litres, self.years), (self.area_m2, self.price, self.upkeep, self.lift_cost)
        if not (all(0 < figure < math.inf for figure in sizes) and all(0 <= figure < math.inf for figure in money)):
            raise InputError("Type “{name}” needs litres and years above 0, and no figure below 0.", name=self.name)

    def takes(self, stream: Stream) -> bool:
        return not self.streams or stream.name in self.streams

    def running_cost(self, days: Floats | float) -> Floats:
        """A year's, without its price."""
        return self.upkeep + self.lift_cost * DAYS_A_YEAR / np.asarray(days, float)


@dataclass(frozen=True, eq=False)
class Stock(Record):
    """Today's containers, one entry each: the index of its site, its stream and its type, and its own litres."""

    site: Ints
    stream: Ints
    type: Ints
    litres: Floats

    @classmethod
    def of(cls, entries: Sequence[tuple[int, int, int, float]] = ()) -> Stock:
        site, stream, kind, litres = np.array(entries, float).reshape(-1, 4).T
        return cls(site.astype(np.int64), stream.astype(np.int64), kind.astype(np.int64), litres)


@dataclass(frozen=True, eq=False)
class Start(Record):
    """The streams that each site `takes` in an earlier plan, with a row for each stream.

    Each of `near` is a wider ring of the sites around the `gone` ones. Containers are added in the first that will do.
    `shares` are those that the earlier plan gave each stream.
    """

    takes: Mask
    near: list[Mask]
    gone: int = 0
    shares: Sequence[float] = ()
    extent: int = WHOLE_TOWN


@dataclass(frozen=True, eq=False)
class Given(Record):
    """The containers at the `fixed` sites, today's among them, and their days. The axes are as in `Equipment`."""

    fixed: Mask
    counts: Ints
    days: Floats


@dataclass(frozen=True, eq=False)
class Overflow(Record):
    """One entry for each site and stream that is fuller today than it may be.

    Attributes:
        fill: of its litres, at today's emptying.
        by_emptyings, by_containers, by_both: the least extra yearly cost that cures it so; NaN if that cannot.
    """

    site: Ints
    stream: Ints
    fill: Floats
    by_emptyings: Floats
    by_containers: Floats
    by_both: Floats


@dataclass(frozen=True, eq=False)
class Equipment(Record):
    """A plan's containers. The arrays have a row for each stream, and then a column for each site or demand point.

    Attributes:
        today, kept, bought: how many stand today, how many of those stay, and how many are new;
            with a last axis for the types.
        kept_litres: in the same way.
        days, people: between emptyings, or NaN; and who uses them.
        kg, kg_today: what they get in a year.
        kg_in_all: a year's waste of each stream, whether it is collected or not.
        site_of, cost, served_today: for each demand point, as in `Plan`. They are for the sites within reach.
        today_cost: the yearly cost of today's containers at today's emptying.
        breaches: the rules that it breaks, where containers were given, with `sites` as indices; else None.
        targets: each stream's share, where the typical ones may have been lowered.
    """

    today: Ints
    kept: Ints
    bought: Ints
    kept_litres: Floats
    days: Floats
    people: Floats
    kg: Floats
    kg_today: Floats
    kg_in_all: Floats
    site_of: Ints
    cost: Floats
    served_today: Mask
    overflow: Overflow
    today_cost: float
    yearly_cost: float
    investment: float
    breaches: list[Note] | None = None
    targets: Sequence[float] = ()

    @property
    def takes(self) -> Mask:
        return np.isfinite(self.days)


@dataclass(eq=False)
class ContainerPlan(Plan):
    """A demand point is served if it has every stream. Its `site_of` and `cost` are then those of its longest trip."""

    equipment: Equipment = field(init=False, repr=False)
