"""The job that routes the trucks."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats
from ..record import Record
from ..routes import Course, Fleet, RoutePlan, Stops
from .parts import Pairs, SearchPart, StreetsPart
from .wire import Job, Shapes


@dataclass(frozen=True, eq=False)
class RoutesAnswer(Record):
    """For each route, its course and the `metres` of its legs. `off_street_m` is for each stop."""

    plan: RoutePlan
    courses: list[Course]
    metres: list[Floats]
    off_street_m: Floats


@dataclass(frozen=True, eq=False)
class RoutesJob(Job[RoutesAnswer]):
    """`xy` has all nodes. Trucks go by a `table` of minutes, along `streets`, or else in a straight line.

    Along streets, each node must lie within its `reach_m` of one, from its outline if it has one.
    """

    crs: str
    xy: Floats
    stops: Stops
    fleet: Fleet
    speed_kmh: float
    streets: StreetsPart | None
    table: Pairs | None
    search: SearchPart
    reach_m: Floats
    outlines: Shapes
    side: int

    @property
    def time_limit(self) -> float:
        return self.search.time_limit
