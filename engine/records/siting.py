"""The jobs on one siting study: its plan, or its travel costs alone."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..messages import Note
from ..plan import Alternatives, Plan, Scope
from ..record import Record
from .models import Model
from .parts import Facts, Pairs, SearchPart
from .wire import Job, Shapes


@dataclass(frozen=True)
class Figures(Record):
    proven: bool
    objective: float
    bound: float
    gap: float
    covered: float
    covered_share: float
    mean_cost: float
    max_cost: float
    scope: Scope | None = None

    @classmethod
    def of(cls, plan: Plan) -> Figures:
        quality = plan.proven, plan.objective, plan.bound, plan.gap
        return cls(*quality, plan.covered, plan.covered_share, plan.mean_cost, plan.max_cost, plan.scope)

    @property
    def status(self) -> str:
        """ "optimal" with a proof, else "feasible"."""
        return "optimal" if self.proven else "feasible"


@dataclass(frozen=True, eq=False)
class Trips(Record):
    """For each demand point. `site_of`, `cost`, `tier` and `status` are as in `Plan`.

    Attributes:
        nearest_open: the cost to the nearest open site, however far.
        nearest_today: that to the nearest existing site; None if there is none, and in an evaluation.
        nearest_any: that to the nearest site of all; None if each point has one in reach.
        district: its zone, as in `Floors`; None without districts.
        served_today: whether the existing sites alone serve it.
        sole: no other open site than its own is in its reach.
        too_heavy: its status is "full" since it brings more than any open site in reach holds, even when empty.
    """

    site_of: Ints
    cost: Floats
    tier: Ints
    status: Ints
    nearest_open: Floats
    nearest_today: Floats | None
    nearest_any: Floats | None
    district: Ints | None
    served_today: Mask
    sole: Mask
    too_heavy: Mask


@dataclass(frozen=True, eq=False)
class TripChanges(Record):
    """For each demand point: by how much its trip to the nearest site is `longer`, and whether that was in reach.

    Of several streams, it is the trip that grows most; if none grows, the one that shrinks most.
    """

    longer: Floats
    was_in_reach: Mask


@dataclass(frozen=True, eq=False)
class NearestSites(Record):
    """Each demand point's nearest `site` or -1, however far, and the `cost` to it.

    The first axis has today and the plan, and the second each stream, or just one row.
    """

    site: Ints
    cost: Floats


@dataclass(frozen=True, eq=False)
class Gains(Record):
    """The new `sites` from the greatest gain down, and the weight that each adds to today's and those before it."""

    sites: Ints
    gain: Floats


@dataclass(frozen=True, eq=False)
class Detours(Record):
    """Of a plan that may send people anywhere in reach.

    Attributes:
        sent_past: the demand that goes farther than its nearest open site.
        load: each site's, if everyone with an open site in reach went to the nearest.
        covered: the weight that would then find room, with each site's room shared evenly among those who come.
    """

    sent_past: Mask
    load: Floats
    covered: float


@dataclass(frozen=True, eq=False)
class Takings(Record):
    """For each site: the demand points that it serves, their weight and their load."""

    n_demand: Floats
    served: Floats
    load: Floats

    @classmethod
    def of(cls, plan: Plan, sites: Ints | slice = slice(None)) -> Takings:
        amounts = np.ones(plan.problem.n_demand), plan.problem.weight, plan.problem.load
        return cls(*(plan.by_site(amount)[sites] for amount in amounts))


@dataclass(frozen=True, eq=False)
class Round(Record):
    """The truck's round.

    Attributes:
        nodes: in visiting order; the depot comes after the last site.
        leg_length, lines: for the leg from each of them to the next.
        stop: each site's number on the round, or 0.
    """

    length: float
    alpha: float
    nodes: Ints
    leg_length: Floats
    lines: Shapes
    stop: Ints


@dataclass(frozen=True, eq=False)
class Timetable(Record):
    """A roll-out. `year` and `worth` are as in `RolloutPlan`.

    Attributes:
        covered: the weight served in each year.
        since: for each demand point, the year from which it is served: 0 is today, and -1 never.
    """

    year: Ints
    worth: Floats
    covered: Floats
    since: Ints


@dataclass(frozen=True, eq=False)
class SitingAnswer(Record):
    """A plan, and all that the plugin writes about it.

    Attributes:
        sole: for each site, the weight that has no other open site in reach.
        routes: for each served point, if asked for and travel is along streets.
        areas: for each site, if asked for.
        detours: where sites fill up, unless everyone goes to the nearest.
        site_district: as `Trips.district`, for each site.
        overlaps: as in `Floors`.
        without_floors: the figures of the best plan found without the districts' floors.
    """

    figures: Figures
    inner_radii: list[float]
    notes: list[Note]
    is_open: Mask
    trips: Trips
    takings: Takings
    gains: Gains
    sole: Floats
    round: Round | None = None
    routes: Shapes | None = None
    areas: Shapes | None = None
    detours: Detours | None = None
    site_district: Ints | None = None
    without_floors: Figures | None = None
    alternatives: Alternatives | None = None
    timetable: Timetable | None = None
    overlaps: list[Ints] = field(default_factory=list)
    since_draft: TripChanges | None = None
    nearest: NearestSites | None = None


@dataclass(frozen=True, eq=False)
class SitingJob(Job[SitingAnswer]):
    """Solve one model. `alternatives` is how many to find for each new site, if any."""

    facts: Facts
    model: Model
    search: SearchPart
    draw_routes: bool = False
    draw_areas: bool = False
    alternatives: int = 0
    find_nearest: bool = False

    @property
    def time_limit(self) -> float:
        return self.search.time_limit


@dataclass(frozen=True, eq=False)
class CostMatrixAnswer(Record):
    pairs: Pairs
    demand_located: Mask


@dataclass(frozen=True, eq=False)
class CostMatrixJob(Job[CostMatrixAnswer]):
    facts: Facts
