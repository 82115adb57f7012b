"""A siting tool's input as it was read: the layers that results are joined to, and the facts that the engine gets."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Floats, Mask
from ...engine.records.parts import DemandPart, DistrictsPart, Facts, RulesPart, SitesPart, TravelPart, TruckPart
from ...layers.input_layer import InputLayer
from ...layers.plane import Plane
from ...layers.positions import Frame
from ..places.places import Pieces, Places, Sites
from ..places.site_names import SiteNames
from ..travel.cost_table import CostTable
from ..travel.street_rules import StreetLayer
from .earlier import History
from .facts import Group, Reach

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
class Study(Town):
    """The town, with the part that each further parameter group has read."""

    rules: RulesPart
    travel: TravelPart
    streets: StreetLayer | None
    names: SiteNames
    history: History | None = None
    truck: TruckPart | None = None
    districts: DistrictsPart | None = None
    district_layer: InputLayer | None = None

    def facts(self) -> Facts:
        demand, sites = self.demand, self.sites
        candidates, today = (places.layer.name if places else "" for places in (sites.candidates, sites.today))
        return Facts(
            self.frame.wkt,
            DemandPart(demand.layer.name, demand.xy, self.weight, np.array(demand.ids)),
            SitesPart(candidates, today, sites.xy, np.array(self.names.in_messages), sites.existing),
            self.rules,
            self.travel,
            self.truck,
            self.districts,
            self.history.part if self.history else None,
        )

    def group(self, demand: Mask) -> Group:
        weight = self.weight[demand]
        return Group(float(weight.sum()), None if self.pieces.are_cut else int(np.count_nonzero(weight)), len(weight))

    @property
    def plane(self) -> Plane:
        return self.names.addresses.plane

    @property
    def reach(self) -> Reach:
        way = self.travel
        least = None if way.reach is None else float(np.min(way.reach))
        return Reach(least, way.widest, way.unit, is_straight=not (way.streets or way.table))

    @property
    def depot_xy(self) -> Floats:
        """One row, or none."""
        return self.truck.depot_xy if self.truck else np.zeros((0, 2))

    @property
    def roles(self) -> Any:
        """Each site's role, were it open."""
        return np.select([self.sites.existing, self.rules.required], ["existing", "required"], "new")
