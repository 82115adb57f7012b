"""A siting tool's input as it was read: the layers that results are joined to, and the facts that the engine gets."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Floats
from ...engine.records.parts import DemandPart, DistrictsPart, Facts, RulesPart, SitesPart, TravelPart, TruckPart
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.plane import Plane
from ...layers.positions import Frame
from ..places.places import Pieces, Places, Sites
from ..places.site_names import SiteNames
from ..travel.cost_table import CostTable
from ..travel.cost_units import trip_in_words
from ..travel.street_rules import StreetLayer

DEPOT = "depot"  # its id in the outputs


@dataclass(frozen=True, eq=False)
class Town:
    """Who is where. `weight_name` is what the planner gave as WEIGHT, or "" where points are counted.

    `costs` and `legs` are the people's and the truck's cost tables, which have a say in the ids.
    """

    frame: Frame
    pieces: Pieces
    weight: Floats
    weight_name: str
    sites: Sites
    least_reach: float | None
    costs: CostTable | None
    legs: CostTable | None

    @property
    def demand(self) -> Places:
        """The homes, and the cells of any areas."""
        return self.pieces.places


@dataclass(frozen=True, eq=False)
class Districts:
    """Areas to sum a plan by. They are `judged` if a floor was given, even one of 0."""

    layer: InputLayer
    part: DistrictsPart
    judged: bool

    @property
    def names(self) -> list[str]:
        """A different one for each."""
        return self.part.names


@dataclass(frozen=True, eq=False)
class Study(Town):
    """The town, with the part that each further parameter group has read."""

    rules: RulesPart
    travel: TravelPart
    streets: StreetLayer | None
    names: SiteNames
    truck: TruckPart | None = None
    districts: Districts | None = None

    @classmethod
    def of(
        cls, town: Town, rules: RulesPart, travel: TravelPart, streets: StreetLayer | None, names: SiteNames
    ) -> Study:
        """Join the parts."""
        return cls(**vars(town), rules=rules, travel=travel, streets=streets, names=names)

    def facts(self) -> Facts:
        """What the engine needs of it."""
        demand, sites = self.demand, self.sites
        candidates, today = (places.layer.name if places else "" for places in (sites.candidates, sites.today))
        return Facts(
            self.frame.wkt,
            DemandPart(demand.layer.name, demand.xy, self.weight, np.array(demand.ids)),
            SitesPart(candidates, today, sites.xy, np.array(sites.ids), sites.existing),
            self.rules,
            self.travel,
            self.truck,
            self.districts.part if self.districts else None,
        )

    @property
    def plane(self) -> Plane:
        """The town on the ground."""
        return self.names.addresses.plane

    @property
    def radius(self) -> float | None:
        """The reach, or the widest of the homes' own; None if some have no limit."""
        return self.travel.widest

    @property
    def reach(self) -> str:
        """To follow the word "within"; "" without a radius."""
        if self.radius is None or self.travel.reach is None:
            return ""
        least, most = self.far(float(np.min(self.travel.reach))), self.far(self.radius)
        return most if least == most else tr("their own reach ({least} to {most})", least=least, most=most)

    @property
    def how(self) -> str:
        """To follow a reach or a trip in a headline, where that is not measured along any way."""
        return "" if self.travel.streets or self.travel.table else " " + tr("in a straight line")

    @property
    def unit(self) -> str:
        """Of people's travel; "" where it is unknown."""
        return self.travel.unit

    @property
    def depot_xy(self) -> Floats:
        """One row, or none."""
        return self.truck.depot_xy if self.truck else np.zeros((0, 2))

    @property
    def roles(self) -> Any:
        """Each site's role, were it open."""
        return np.select([self.sites.existing, self.rules.required], ["existing", "required"], "new")

    @property
    def drawable(self) -> bool:
        """Whether both demand and sites have positions."""
        return bool(np.isfinite(self.demand.xy).any() and np.isfinite(self.sites.xy).any())

    def far(self, cost: float, truck: bool = False) -> str:
        """A cost, of people or of the truck, with its unit."""
        unit = self.truck.unit if truck and self.truck else self.unit
        return trip_in_words(cost, unit)
