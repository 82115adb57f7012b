"""The job that routes the trucks."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats, Ints, Mask
from ..record import Record
from ..routes import Course, Fleet, GivenRoute, Route, RoutePlan, Stops, Tip
from .parts import Pairs, SearchPart, StreetsPart
from .wire import Job, Shapes


@dataclass(frozen=True, eq=False)
class Driven(Record):
    """A route, its course, and the metres of its legs. `faults` are the rules that it breaks, each with the node."""

    route: Route
    course: Course
    metres: Floats
    faults: list[tuple[str, int]]


@dataclass(frozen=True, eq=False)
class RoutesAnswer(Record):
    """`off_street_m` is for each stop."""

    plan: RoutePlan
    planned: list[Driven]
    today: list[Driven]
    off_street_m: Floats


@dataclass(frozen=True, eq=False)
class RoutesJob(Job[RoutesAnswer]):
    """`xy` has the sites, the depots and the tips. Trucks go by a `table` of minutes, along `streets`, or straight.

    Along streets, each of those must lie within its `reach_m` of one, from its outline if it has one.
    A stop is at its `site_of`. Each type of truck `serves` some stops, and has one of the `sides`.
    """

    crs: str
    xy: Floats
    site_of: Ints
    stops: Stops
    serves: Mask
    tips: list[Tip]
    fleet: Fleet
    speed_kmh: float
    streets: StreetsPart | None
    table: Pairs | None
    search: SearchPart
    reach_m: Floats
    outlines: Shapes
    sides: list[int]
    today: list[GivenRoute]

    @property
    def n_sites(self) -> int:
        return len(self.xy) - self.fleet.n_depots - len(self.tips)

    @property
    def time_limit(self) -> float:
        return self.search.time_limit
