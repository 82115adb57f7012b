"""A run's input as it was read, and the engine's answer to it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Ints, Mask
from ..engine.jobs.wire import Parcel
from ..engine.messages import number
from ..engine.plan import DEMAND_STATUSES
from .layer import Layer
from .palette import spread_colours
from .places import Places, Sites
from .positions import Frame

DEPOT = "depot"  # its id in the outputs


@dataclass(eq=False)
class Study:
    """The parameter groups fill `job` in, one after another.

    Attributes:
        unit: of the costs; "" with a cost table, whose unit is unknown.
        weight_name: what the planner gave as WEIGHT, or "" where points are counted.
    """

    frame: Frame
    demand: Places
    sites: Sites
    job: Parcel
    unit: str = ""
    weight_name: str = ""
    streets: Layer | None = None

    @property
    def radius(self) -> float | None:
        """The reach."""
        radius: float | None = self.job.values["radius"]
        return radius

    @property
    def weight(self) -> Floats:
        """Each demand point's weight."""
        weight: Floats = self.job.arrays["weight"]
        return weight

    @property
    def roles(self) -> Any:
        """Each site's role, were it open."""
        return np.select([self.job.arrays["existing"], self.job.arrays["required"]], ["existing", "required"], "new")

    @property
    def drawable(self) -> bool:
        """Whether both demand and sites have positions."""
        return bool(np.isfinite(self.demand.xy).any() and np.isfinite(self.job.arrays["site_xy"]).any())

    def far(self, cost: float, truck: bool = False) -> str:
        """A cost, of people or of the truck, with its unit."""
        unit = self.job.values["tour_unit"] if truck else self.unit
        return f"{number(round(cost) if unit == 'm' and cost >= 20 else cost)} {unit}".strip()


@dataclass(eq=False)
class Answer:
    """One plan. `values` and `arrays` are those of the engine's siting job."""

    study: Study
    result: Parcel

    def __getitem__(self, name: str) -> Any:
        return self.result.arrays[name] if name in self.result.arrays else self.result.values[name]

    def having(self, status: str) -> Mask:
        """The demand with this status."""
        return np.asarray(self["status"] == DEMAND_STATUSES.index(status))

    @cached_property
    def open_sites(self) -> Ints:
        """In visiting order, where there is a tour."""
        sites = np.flatnonzero(self["is_open"])
        return sites[np.argsort(self["stop"][sites])] if "stop" in self.result.arrays else sites

    @cached_property
    def closed_sites(self) -> Ints:
        """The existing sites that are given up."""
        return np.flatnonzero(self.study.job.arrays["existing"] & ~self["is_open"])

    @property
    def new_sites(self) -> Ints:
        """The open sites that do not exist today."""
        return self.open_sites[self.study.roles[self.open_sites] != "existing"]

    @cached_property
    def colours(self) -> Ints:
        """Each site's colour number, and a last 0 for "no site"."""
        colours = np.zeros(len(self.study.sites) + 1, int)
        colours[self.open_sites] = spread_colours(self.study.job.arrays["site_xy"][self.open_sites])
        return colours

    @property
    def tier_limits(self) -> list[float | None]:
        """Each tier's outer limit."""
        return [*self["inner_radii"], self.study.radius]
