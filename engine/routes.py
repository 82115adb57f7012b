"""What collection routes are made of. Times are minutes.

The nodes are the stops, then the depot, then the tips.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from .arrays import Floats, Ints, Mask
from .messages import InputError
from .record import Record

MOST_DAYS = 84
WHERE_ROOM, AT_JUNCTIONS, AT_STOPS = range(3)  # where a vehicle may turn round; each has those before it too
EITHER_SIDE, RIGHT_SIDE, LEFT_SIDE = range(3)  # of the truck, on which a stop must lie
# Why a stop is on no route. All but the last are proven; for that one, the search found no room.
ROUTE_REASONS = (
    "",
    "no_visits",
    "no_stream",
    "unlocated",
    "off_street",
    "unreachable",
    "too_heavy",
    "too_bulky",
    "too_long",
    "no_room",
)


@dataclass(frozen=True)
class Fleet(Record):
    """The trucks, which are all alike, and the days on which they work.

    Attributes:
        trucks: the most on any day; None for as few as will do.
        capacity, volume: what one holds; None is no limit.
        shift: from the depot to the depot, with the `break_time` in it.
        days, rest_days: the length of the cycle, and its days without work, counted from 1.
    """

    trucks: int | None = None
    capacity: float | None = None
    volume: float | None = None
    shift: float = 480.0
    break_time: float = 0.0
    unload_time: float = 10.0
    days: int = 1
    rest_days: Sequence[int] = ()

    def __post_init__(self) -> None:
        limits = {"TRUCKS": self.trucks, "TRUCK_CAPACITY": self.capacity, "TRUCK_VOLUME": self.volume}
        for name, limit in {**limits, "SHIFT": self.shift}.items():
            if limit is not None and not 0 < limit < math.inf:
                raise InputError("{name} must be more than 0.", name=name)
        if not 0 <= self.break_time < self.shift:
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


@dataclass(frozen=True, eq=False)
class Stops(Record):
    """Each one's load, volume and minutes at a mean visit, and its visits in the cycle.

    Waste gathers evenly, so a visit after a longer wait takes more.
    """

    load: Floats
    volume: Floats
    minutes: Floats
    visits: Ints

    def __len__(self) -> int:
        return len(self.load)


@dataclass(frozen=True, eq=False)
class Route(Record):
    """One truck's day, from the depot to the depot. `legs` are the driving times between its `nodes`.

    It unloads at each tip. Without tips, the node after the depot's stands for unloading there.
    `approaches` has each node's row in the table of times, in which a stop has one for each direction of arrival.
    """

    day: int
    truck: int
    nodes: Ints
    legs: Floats
    approaches: Ints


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
        """On the busiest day."""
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
