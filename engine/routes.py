"""What collection routes are made of. Times are minutes, and times of day count from midnight.

The nodes are the stops, then the depots, then the tips.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .arrays import Floats, Ints, Mask, firsts
from .messages import InputError
from .record import Record

MOST_DAYS, MOST_PARTS = 84, 30  # in a cycle; and truckloads at one stop on a day
BREAK_SHARES = 3 / 8, 5 / 8  # of the shift, between which a break begins where no times are given
WHERE_ROOM, AT_JUNCTIONS, AT_STOPS = range(3)  # where a vehicle may turn round; each has those before it too
EITHER_SIDE, RIGHT_SIDE, LEFT_SIDE = range(3)  # of the truck, on which a stop must lie
# Why a stop is on no route. All but the last are proven; for that one, the search found no room.
ROUTE_REASONS = (
    "",
    "no_visits",
    "no_stream",
    "unlocated",
    "off_street",
    "no_truck",
    "no_tip",
    "unreachable",
    "too_heavy",
    "too_bulky",
    "too_long",
    "wrong_hours",
    "no_room",
)


@dataclass(frozen=True)
class TruckType(Record):
    """Trucks that are alike.

    Attributes:
        count: None for as many as are needed.
        capacity, volume: what one holds; None is no limit.
        hauls: it takes one container at a time to the tip.
        start, shift, end: it leaves its `depot` at `start` or later, and is out for `shift` at most. It is back by
            `end`, which by default is the shift's end. The break is part of the shift.
        trips: the most in a day.
        cost_cycle, cost_driving, cost_minute: of owning one for a cycle; of a minute's driving; and of any minute out.
    """

    name: str = ""
    count: int | None = None
    capacity: float | None = None
    volume: float | None = None
    hauls: bool = False
    depot: int = 0
    start: float = 0.0
    shift: float = 480.0
    end: float | None = None
    trips: int | None = None
    cost_cycle: float | None = None
    cost_driving: float | None = None
    cost_minute: float | None = None

    def __post_init__(self) -> None:
        limits = {"TRUCKS": self.count, "TRUCK_CAPACITY": self.capacity, "TRUCK_VOLUME": self.volume}
        for name, limit in {**limits, "SHIFT": self.shift, "trips": self.trips}.items():
            if limit is not None and not 0 < limit < math.inf:
                raise InputError("{name} must be more than 0.", name=name)
        for name in ("depot", "start", "end", "cost_cycle", "cost_driving", "cost_minute"):
            if not 0 <= (getattr(self, name) or 0) < math.inf:
                raise InputError("{name} must be 0 or more.", name=name)

    @property
    def back_by(self) -> float:
        return self.start + self.shift if self.end is None else self.end

    @property
    def limits(self) -> tuple[float, float]:
        """Its capacity and its volume, with infinity for none."""
        return self.capacity or math.inf, self.volume or math.inf


@dataclass(frozen=True)
class Fleet(Record):
    """The trucks, and the days on which they work.

    Attributes:
        trucks: the most in all; None for no limit.
        capacity, volume, shift: those of the one type that there is without `types`.
        days, rest_days: the length of the cycle, and its days without work, counted from 1.
        break_times: the times of day between which the break begins; by default, around the middle of the shift.
            A truck that is back by the second needs none.
        even_out: the share by which the work may grow, for shorter days that are more alike.
    """

    trucks: int | None = None
    capacity: float | None = None
    volume: float | None = None
    shift: float = 480.0
    break_time: float = 0.0
    unload_time: float = 10.0
    days: int = 1
    rest_days: Sequence[int] = ()
    types: Sequence[TruckType] = ()
    break_times: Sequence[float] = ()
    even_out: float = 0.0

    def __post_init__(self) -> None:
        if self.trucks is not None and not 0 < self.trucks < math.inf:
            raise InputError("TRUCKS must be more than 0.")
        if not 0 <= self.break_time < min(kind.shift for kind in self.all_types):
            raise InputError("BREAK must be 0 or more, and shorter than SHIFT. Both are in minutes.")
        if not 0 <= self.unload_time < math.inf:
            raise InputError("UNLOAD_TIME must be 0 minutes or more.")
        if self.days not in range(1, MOST_DAYS + 1):
            raise InputError("DAYS must be a whole number from 1 to {most}.", most=MOST_DAYS)
        if strays := [day for day in self.rest_days if day not in range(1, self.days + 1)]:
            raise InputError(
                "REST_DAYS has {strays}, but the cycle has the days 1 to {days}. Correct that, or raise DAYS.",
                strays=strays,
                days=self.days,
            )
        if not self.working_days:
            raise InputError("REST_DAYS leaves no working day. Take one out, or raise DAYS.")

    @property
    def working_days(self) -> list[int]:
        """Counted from 1."""
        return [day for day in range(1, int(self.days) + 1) if day not in self.rest_days]

    @property
    def all_types(self) -> Sequence[TruckType]:
        return self.types or [TruckType("", None, self.capacity, self.volume, shift=self.shift)]

    @property
    def n_depots(self) -> int:
        return 1 + max(kind.depot for kind in self.all_types)

    @property
    def hours(self) -> tuple[float, float]:
        """When the first truck may leave, and when the last must be back."""
        return min(kind.start for kind in self.all_types), max(kind.back_by for kind in self.all_types)

    def break_window(self, kind: TruckType) -> tuple[float, float]:
        """The given times hold for a shift that starts before they end."""
        if self.break_times and kind.start < self.break_times[1]:
            return self.break_times[0], self.break_times[1]
        return kind.start + kind.shift * BREAK_SHARES[0], kind.start + kind.shift * BREAK_SHARES[1]

    def most_work(self, kind: TruckType) -> float:
        """The minutes of a route, with a break or without one."""
        return max(kind.shift - self.break_time, min(kind.shift, self.break_window(kind)[1] - kind.start))


@dataclass(frozen=True, eq=False)
class Stops(Record):
    """Each one's load, volume and minutes at a mean visit, its visits in the cycle, and the number of its stream.

    Waste gathers evenly, so a visit after a longer wait takes more. A visit begins from `earliest` to `latest`.
    """

    load: Floats
    volume: Floats
    minutes: Floats
    visits: Ints
    stream: Ints
    earliest: Floats
    latest: Floats

    def __len__(self) -> int:
        return len(self.load)


@dataclass(frozen=True)
class Tip(Record):
    """It takes the `streams` with these numbers, or else all. Unloading begins from `opens` to `closes`.

    That takes its own `minutes`, or else the fleet's.
    """

    streams: Sequence[int] | None = None
    opens: float = 0.0
    closes: float | None = None
    minutes: float | None = None


@dataclass(frozen=True, eq=False)
class RouteProblem:
    """`minutes` are between approaches, each of which belongs to its node in `node_of`.

    `allowed` tells for each type of truck which approaches it may serve. There is a tip at least.
    """

    minutes: Floats
    node_of: Ints
    stops: Stops
    tips: Sequence[Tip]
    fleet: Fleet
    allowed: Mask

    @property
    def first_tip(self) -> int:
        """Its node."""
        return len(self.stops) + self.fleet.n_depots

    @cached_property
    def serves(self) -> Mask:
        """For each type of truck, which stops."""
        return np.logical_or.reduceat(self.allowed, np.flatnonzero(firsts(self.node_of)), axis=1)[:, : len(self.stops)]

    @cached_property
    def takes(self) -> Mask:
        """For each tip, which streams."""
        streams = np.arange(self.stops.stream.max(initial=0) + 1)
        return np.array([np.isin(streams, streams if tip.streams is None else tip.streams) for tip in self.tips])

    @cached_property
    def times(self) -> tuple[Floats, Floats, Floats]:
        """For each node: the minutes there, and the earliest and the latest time at which they begin."""
        hubs = [(0.0, 0.0, math.inf)] * self.fleet.n_depots
        for tip in self.tips:
            unloading = self.fleet.unload_time if tip.minutes is None else tip.minutes
            hubs.append((unloading, tip.opens, math.inf if tip.closes is None else tip.closes))
        stops = np.column_stack([self.stops.minutes, self.stops.earliest, self.stops.latest])
        minutes, earliest, latest = np.concatenate([stops, hubs]).T
        return minutes, earliest, latest


@dataclass(frozen=True, eq=False)
class Route(Record):
    """One truck's day, from its depot to its depot. `legs` are the driving times between its `nodes`.

    It unloads at each tip. Without tips, the nodes after the depots stand for unloading there.

    Attributes:
        type: the place of its truck's type in the fleet.
        approaches: each node's row in the table of times, in which a stop has one for each direction of arrival.
        shares: of a stop's load at a mean visit, that the truck takes there.
        begins: the time at which the work at each node begins, and at the first the truck leaves.
        break_leg, break_at: the break begins at this time, on the way to the node at this place; 0 for none.
    """

    day: int
    truck: int
    type: int
    nodes: Ints
    legs: Floats
    approaches: Ints
    shares: Floats
    begins: Floats
    break_leg: int
    break_at: float


@dataclass(frozen=True)
class GivenRoute(Record):
    """One of today's, with its truck's `name`, and where they are known its `type` and the `times` of its visits."""

    day: int
    truck: int
    type: int | None
    stops: Sequence[int]
    name: str = ""
    times: Sequence[float] = ()


@dataclass(frozen=True, eq=False)
class RoutePlan(Record):
    """`reason` has each stop's place in ROUTE_REASONS. No routes for the same stops do better than either bound."""

    routes: list[Route]
    reason: Ints
    driving_bound: float
    trucks_bound: int

    @property
    def driving(self) -> float:
        return float(sum(route.legs.sum() for route in self.routes))

    @property
    def trucks(self) -> int:
        """Of all types."""
        return max((route.truck for route in self.routes), default=0)


def waits(days: Sequence[int], cycle: int) -> dict[int, int]:
    """For each day of a visit, the days since the visit before."""
    return {day: min((day - other - 1) % cycle + 1 for other in days) for day in days}


@dataclass(frozen=True, eq=False)
class Course(Record):
    """A route's line: its points, and the place of each of the route's nodes among those.

    Along streets, the other arrays tell of each step from one point to the next.

    Attributes:
        line: the row of its street.
        bend: the degrees by which the truck turns into it, to the left. NaN unless that is at a junction, or round.
        choices: the public streets that lead on from its start.
        reverses: whether the truck must reverse to get into it.
    """

    xy: Floats
    at: Ints
    metres: Floats = field(default_factory=lambda: np.zeros(0))
    line: Ints = field(default_factory=lambda: np.zeros(0, int))
    bend: Floats = field(default_factory=lambda: np.zeros(0))
    choices: Ints = field(default_factory=lambda: np.zeros(0, int))
    reverses: Mask = field(default_factory=lambda: np.zeros(0, bool))
