"""The facts of a plan of sites. Those that are the rows of an output have its fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...engine.messages import Note
from ...engine.record import Record
from ...i18n import tr
from ...layers.ids import Id
from ...reports.page import Box
from ..proof import Proof
from ..result import Reported
from ..travel.cost_units import trip_in_words


@dataclass(frozen=True)
class Group(Record):
    """Some of the demand. Those of its `points` in which people live are `homes`; cells of an area are none."""

    weight: float = 0.0
    homes: int | None = None
    points: int = 0


@dataclass(frozen=True)
class Standing(Record):
    """How a town is served. The trips are to the nearest site, however far, of all who have a way to one."""

    sites: int
    served: float
    share: float
    mean_trip: float | None = None
    longest_trip: float | None = None


@dataclass(frozen=True)
class Reach(Record):
    """The `least` and the `most` that homes have; None for no limit."""

    least: float | None
    most: float | None
    unit: str
    is_straight: bool

    def far(self, cost: float | None) -> str:
        return "–" if cost is None else trip_in_words(cost, self.unit)

    @property
    def how(self) -> str:
        """To follow a reach or a trip in a headline."""
        return " " + tr("in a straight line") if self.is_straight else ""


@dataclass(frozen=True)
class Site(Record):
    """Its `role` is new, required, existing or closed, and a required one may have been `added` by hand.

    The `label` of a new site is its number and its `title`. `name` is the planner's own.
    """

    site_id: Id
    role: str
    label: str
    title: str
    xy: list[float]
    degrees: Sequence[float] = ()
    added: bool = False
    name: str = ""
    street: str = ""
    equipment: str = ""
    site_no: int | None = None
    gain: float | None = None
    n_demand: int = 0
    served: float = 0.0
    sole: float = 0.0
    load: float | None = None
    capacity: float | None = None
    fill: float | None = None
    bins: int | None = None
    stop: int | None = None
    year: int | None = None
    colour: int = 0

    @property
    def key(self) -> str:
        """The same in every plan that has this site. Another plan may have other sites with the same ids."""
        return f"{'' if self.added else self.site_id} {self.xy}"


@dataclass(frozen=True)
class District(Record):
    """`meets` is None where no floor was given."""

    n_demand: int
    weight: float
    covered: float
    share: float
    mean_cost: float
    today: float
    label: str
    n_sites: int
    min_share: float
    min_sites: int
    meets: bool | None
    meets_share: bool


@dataclass(frozen=True)
class FloorCost(Record):
    """By how much the best plan found without the floors does better, and the range that the two bounds leave."""

    cost: float
    least: float
    most: float
    free_objective: float
    free_share: float


@dataclass(frozen=True)
class Year(Record):
    """`spent` is less what giving sites up saves, and `unspent` is NaN without budgets."""

    year: int
    new_sites: int
    closed: int
    spent: float
    unspent: float
    covered: float
    share: float
    gain: float
    worth: float


@dataclass(frozen=True)
class Band(Record):
    """The demand whose nearest site is so far away."""

    band: str
    from_cost: float
    to_cost: float
    n_demand: int
    weight: float
    share: float
    cum_share: float


@dataclass(frozen=True)
class Pocket(Record):
    """A square in which much is gained, or many are left out. Its `centre` is in the paper's CRS."""

    centre: list[float]
    weight: float
    street: str


@dataclass(frozen=True)
class Geography(Record):
    """For the report's pictures. `planned` and `today` have the share that lives within each of the `trips`.

    `insets` are the outlying parts, each with a street's name. `unseen` is the weight that lies on no map.
    """

    box: Box | None = None
    side_m: float = 0.0
    gains: Sequence[Pocket] = ()
    gaps: Sequence[Pocket] = ()
    trips: Sequence[float] = ()
    planned: Sequence[float] = ()
    today: Sequence[float] = ()
    insets: Sequence[tuple[Box, str]] = ()
    unseen: float = 0.0


@dataclass(frozen=True)
class Rules(Record):
    """What was imposed beside the number of sites and the reach. `banned` names the first of `n_banned` plots."""

    material: str = ""
    banned: Sequence[str] = ()
    n_banned: int = 0
    budget: float | None = None
    yearly_counts: Sequence[int] = ()
    yearly_budgets: Sequence[float] = ()
    target_share: float | None = None
    redundancy: int = 1
    may_close: int = 0
    spacing_m: float | None = None
    has_prices: bool = False
    has_capacity: bool = False
    nearest: bool = False


@dataclass(frozen=True)
class Tour(Record):
    length: float
    unit: str
    alpha: float


@dataclass(frozen=True)
class Change(Record):
    """A site that "came", "went" or "moved" here, or whose containers were "refitted". `distance` is in metres."""

    change: str
    site_id: str
    site_no: int | None
    label: str
    xy: list[float]
    from_id: str = ""
    from_no: int | None = None
    from_label: str = ""
    distance: float | None = None
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class SinceDraft(Record):
    """What the draft `served` and cost in a year. The `better` and `worse` off have a shorter or a longer trip."""

    changes: Sequence[Change]
    better: Group
    worse: Group
    most_longer: float
    served: float
    yearly_cost: float | None = None
    lost: Group | None = None  # whom the draft served, and the plan does not
    investment: float | None = None


@dataclass
class PlanFacts(Reported):
    """A plan, or in an audit today's sites.

    Attributes:
        today: None where there are no existing sites, and in an audit.
        sites: the open ones, in visiting order where there is a tour; then the closed.
        measures: the fields of `Site` from `load` to `year` that this run knows.
        groups: by status, by outcome, and "too heavy", "sent past", "by new sites", "out" and "no way".
        tiers: each inner reach, and who is served within it.
        needed_reach: that would put a candidate in reach of all who have a way to one.
        by_nearest: the weight that is served if everyone goes to the nearest open site, whatever the plan says.
        fullest: the site that would then be fullest, with that load.
        is_crowded_today: some who are served today find no room, so who gains is open to chance.
        streams, yearly_cost, investment: of a container plan.
        inputs: in the panel, a digest of all that was read from the layers.
    """

    proof: Proof
    reach: Reach
    planned: Standing
    today: Standing | None = None
    sites: Sequence[Site] = ()
    measures: Sequence[str] = ()
    groups: dict[str, Group] = field(default_factory=dict)
    tiers: Sequence[tuple[float, Group]] = ()
    mean_cost: float = 0.0
    max_cost: float = 0.0
    needed_reach: float | None = None
    by_nearest: float | None = None
    fullest: Site | None = None
    is_crowded_today: bool = False
    rules: Rules = Rules()
    spent: float = 0.0
    saved: float = 0.0
    tour: Tour | None = None
    years: Sequence[Year] = ()
    districts: Sequence[District] = ()
    floor_cost: FloorCost | None = None
    bands: Sequence[Band] = ()
    geography: Geography = Geography()
    notes: Sequence[Note] = ()
    streams: Sequence[str] = ()
    yearly_cost: float = 0.0
    investment: float = 0.0
    since_draft: SinceDraft | None = None
    inputs: str = ""

    @property
    def is_audit(self) -> bool:
        return self.proof.aim == "audit"

    @property
    def open_sites(self) -> list[Site]:
        return [site for site in self.sites if site.role != "closed"]

    @property
    def open_keys(self) -> set[str]:
        return {site.key for site in self.open_sites}

    @property
    def closed_sites(self) -> list[Site]:
        return [site for site in self.sites if site.role == "closed"]

    @property
    def new_sites(self) -> list[Site]:
        """From the greatest gain down."""
        return sorted((site for site in self.sites if site.site_no), key=lambda site: site.site_no or 0)

    @property
    def off_the_round(self) -> list[Site]:
        """The existing sites that the truck cannot get to."""
        return [site for site in self.open_sites if self.tour and not site.stop]

    @property
    def has_floors(self) -> bool:
        return any(district.meets is not None for district in self.districts)

    @property
    def judged(self) -> list[District]:
        """The districts that could fail: one without homes has no share to miss."""
        return [
            district
            for district in self.districts
            if district.meets is not None and (district.weight or district.min_sites)
        ]

    @property
    def within(self) -> str:
        """To follow the word "within"; "" without a reach."""
        least, most = self.reach.far(self.reach.least), self.reach.far(self.reach.most)
        if self.reach.most is None:
            return ""
        return most if least == most else tr("their own reach ({least} to {most})", least=least, most=most)

    def who(self, group: str) -> str:
        return self.paper.counted(self.groups[group].weight, self.groups[group].homes)
