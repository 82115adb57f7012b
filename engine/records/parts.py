"""The parts that jobs share. Each parameter group reads one; `Facts` holds those of a siting study."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Ints, Mask, Names
from ..problem import reach_of
from ..record import Record
from ..routes import WHERE_ROOM
from .wire import Shapes

STREET, OTHERS_RULE, BANNED_TURN, ONLY_TURN = range(4)  # what a line is: a rule may be one for other vehicles


@dataclass(frozen=True)
class SearchPart(Record):
    """How long to search, in seconds, and from which seed."""

    time_limit: float
    seed: int


@dataclass(frozen=True, eq=False)
class DemandPart(Record):
    """Who needs a site. NaN in `xy` is no position."""

    layer: str
    xy: Floats
    weight: Floats
    ids: Names


@dataclass(frozen=True, eq=False)
class SitesPart(Record):
    """Candidates and existing sites as one list. A layer's name is "" where there is no such layer."""

    candidates_layer: str
    existing_layer: str
    xy: Floats
    ids: Names
    existing: Mask


@dataclass(frozen=True, eq=False)
class RulesPart(Record):
    """What limits the choice of sites, as in `Problem`."""

    required: Mask
    load: Floats | None = None
    capacity: Floats | None = None
    site_cost: Floats | None = None
    may_close: int = 0
    spacing_m: float | None = None
    nearest: bool = False


@dataclass(frozen=True, eq=False)
class Pairs(Record):
    """A cost table's usable rows: from the point `start` to the site `end`."""

    start: Ints
    end: Ints
    cost: Floats


@dataclass(frozen=True, eq=False)
class StreetRules(Record):
    """For each line, as in `Streets`. `directions` has a column for forward and one for backward.

    `private` marks those of `ends_only` on which no public site can stand. `role` tells the streets from the lines
    that are drawn along turns.
    """

    directions: Mask
    joinable: Mask | None
    ends_only: Mask
    private: Mask
    level: Ints
    end_levels: Ints | None
    noded: bool
    role: Ints
    turning: Mask
    turn_times: bool
    u_turns: int = WHERE_ROOM

    @property
    def has_room(self) -> Mask:
        """The lines on which a public site can stand."""
        joinable = True if self.joinable is None else self.joinable
        return np.asarray(self.directions.any(axis=1) & ~self.private & joinable)


@dataclass(frozen=True, eq=False)
class StreetsPart(Record):
    """The streets, as in `Streets`. `cache` names a folder that keeps street costs between runs, or is empty."""

    layer: str
    lines: Shapes
    rules: StreetRules
    speed_kmh: Floats | None
    tolerance_m: float
    max_snap_m: float
    barriers: Shapes = field(default_factory=list)
    cache: str = ""
    crossings_join: bool | None = False
    drawn_bans: Shapes = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class TravelPart(Record):
    """By `table`, along `streets`, or else in a straight line. With `speed_kmh`, costs are minutes."""

    radius: float | None
    speed_kmh: float | None = None
    streets: StreetsPart | None = None
    table: Pairs | None = None
    table_unit: str = ""
    demand_radius: Floats | None = None

    @property
    def reach(self) -> float | Floats | None:
        """The radius; or, where demand points have their own, a figure for each."""
        return reach_of(self.radius, self.demand_radius)

    @property
    def widest(self) -> float | None:
        """The farthest that anyone goes, if there is a limit."""
        widest = np.inf if self.reach is None else float(np.max(self.reach))
        return widest if widest < np.inf else None

    @property
    def unit(self) -> str:
        """Of the costs: "m" or "min"; with a table also "km", "s" or "h", or "" where it is unknown."""
        return self.table_unit if self.table else "min" if self.speed_kmh else "m"


@dataclass(frozen=True, eq=False)
class TruckPart(Record):
    """The truck goes by `table`, along `streets`, or else in a straight line. `depot_xy` has one row or none.

    Along streets, each site must lie within its `reach_m` of one, from its outline if it has one.
    """

    depot_xy: Floats
    streets: StreetsPart | None = None
    table: Pairs | None = None
    table_unit: str = ""
    reach_m: Floats | None = None
    outlines: Shapes = field(default_factory=list)

    @property
    def unit(self) -> str:
        """Of its legs, as in `TravelPart`."""
        return self.table_unit if self.table else "m"


@dataclass(frozen=True, eq=False)
class DistrictsPart(Record):
    """Polygons to sum a plan by. `share` and `sites` are their floors, as in `Floors`."""

    layer: str
    names: list[str]
    outlines: Shapes
    share: Floats
    sites: Floats

    @property
    def has_floors(self) -> bool:
        return bool(self.share.any() or self.sites.any())


@dataclass(frozen=True, eq=False)
class PlanBefore(Record):
    """`is_open` is for each site and then each former one, and `takes` has such a row for each stream, or just one.

    Its `new` sites are in the order of their numbers, without the former.
    """

    is_open: Mask
    takes: Mask
    new: Ints


@dataclass(frozen=True, eq=False)
class HistoryPart(Record):
    """The plan whose sites are kept, if any, and the `draft` that the new plan is compared with.

    The sites of either that the study no longer has lie at `former_xy`.
    """

    former_xy: Floats
    draft: PlanBefore
    start: PlanBefore | None
    may_change: int


@dataclass(frozen=True, eq=False)
class Facts(Record):
    """All that a siting study has read. Positions are in `crs`, which is WKT, or "" for plain metres."""

    crs: str
    demand: DemandPart
    sites: SitesPart
    rules: RulesPart
    travel: TravelPart
    truck: TruckPart | None = None
    districts: DistrictsPart | None = None
    history: HistoryPart | None = None
