"""All that a run of Collection routes has read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Mask
from ...engine.routes import Fleet, Stops
from ...i18n import tr
from ...layers import name_fields
from ...layers.addresses import Addresses
from ...layers.ids import Id
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame
from . import calendar
from .planned_containers import PlannedContainers


@dataclass(frozen=True, eq=False)
class StopList:
    """A stop for each feature of `layer`. `contents` tells a driver what stands there, if that is known."""

    layer: InputLayer
    ids: list[Id]
    figures: Stops
    stream: str
    contents: list[str]
    names: list[str]  # "" where a stop has none
    streamless: Mask  # it is not known whether they take the stream
    followed: PlannedContainers | None  # the container plan that a cycle of several days follows


@dataclass(frozen=True, eq=False)
class RouteStudy:
    """`start` is in minutes after midnight. With `weekdays`, day 1 is a Monday."""

    frame: Frame
    stops: StopList
    depot: InputLayer
    tips: InputLayer | None
    xy: Floats
    fleet: Fleet
    start: float
    weekdays: bool
    cost_per_km: float | None
    cost_per_hour: float | None
    addresses: Addresses
    is_straight: bool  # there are neither streets nor a table
    roundabouts: Sequence[bool] = ()  # for each line of the streets

    @property
    def n_stops(self) -> int:
        """Also the depot's node."""
        return len(self.stops.layer)

    @cached_property
    def node_xy(self) -> Floats:
        """With the node for unloading at the depot, if there are no tips."""
        return self.xy if self.tips else np.concatenate([self.xy, self.xy[-1:]])

    @cached_property
    def names(self) -> list[str]:
        """What a driver would call each node."""
        stops = []
        for row, street in enumerate(self.addresses.streets_in(self.stops.layer)):
            street = street or self.addresses.streets_at(self.xy[[row]])[0]
            name = self.stops.names[row]
            if numbered := re.match(r"(\d+) · (.*)", name):
                name = tr("{street}, site {n}", street=numbered[2], n=numbered[1])
            if street not in name:
                name = f"{name}, {street}" if name else street
            stops.append(name or tr("Stop {id}", id=str(self.stops.ids[row])))
        depot = name_fields.site_names(self.depot, "", "")[0] or tr("Depot")
        tips = name_fields.site_names(self.tips, "", "") if self.tips else [depot]
        tips = [name or (tr("Tip {n}", n=n) if len(tips) > 1 else tr("Tip")) for n, name in enumerate(tips, 1)]
        return [*stops, depot, *tips]

    def day(self, day: int) -> str:
        if not self.weekdays:
            return tr("Day {n}", n=day)
        name = calendar.weekday(day)
        return name if self.fleet.days == 7 else tr("{day}, week {n}", day=name, n=(day + 6) // 7)
