"""All that a run of Collection routes has read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask
from ...engine.routes import Fleet, Stops
from ...i18n import tr
from ...layers import name_fields
from ...layers.addresses import Addresses
from ...layers.ids import Id
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame
from . import calendar
from .planned_containers import PlannedContainers
from .truck_types import Kind


@dataclass(frozen=True, eq=False)
class StopList:
    """A stop for each feature of `layer`. `contents` tells a driver what stands there, if that is known.

    The stops of several streams may be at one of the `sites`. A lone stream may have no name.
    """

    layer: InputLayer
    sites: InputLayer
    site_of: Ints
    site_ids: list[Id]
    figures: Stops
    streams: list[str]
    kinds: list[str]  # of container
    contents: list[str]
    names: list[str]  # "" where a stop has none
    streamless: Mask  # it is not known whether they take the stream
    followed: PlannedContainers | None  # the container plan that a cycle of several days follows

    @cached_property
    def ids(self) -> list[Id]:
        return [self.site_ids[site] for site in self.site_of]

    def stream_of(self, stop: int) -> str:
        return "" if self.streamless[stop] else str(self.streams[self.figures.stream[stop]])


@dataclass(frozen=True, eq=False)
class RouteStudy:
    """`places` are the sites, the depots and the tips. With `weekdays`, day 1 is a Monday."""

    frame: Frame
    stops: StopList
    depots: InputLayer
    tips: InputLayer | None
    places: Floats
    fleet: Fleet
    kinds: Sequence[Kind]
    weekdays: bool
    addresses: Addresses
    is_straight: bool  # there are neither streets nor a table
    roundabouts: Sequence[str] = ()  # for each line of the streets

    @property
    def n_stops(self) -> int:
        """Also the first depot's node."""
        return len(self.stops.layer)

    @property
    def first_tip(self) -> int:
        """Its node."""
        return self.n_stops + len(self.depots)

    @cached_property
    def xy(self) -> Floats:
        """Of each node: the stops, the depots and the tips. Without tips, the depots stand for those once more."""
        hubs = self.places[len(self.stops.sites) :]
        return np.concatenate([self.places[self.stops.site_of], hubs if self.tips else np.tile(hubs, (2, 1))])

    @cached_property
    def names(self) -> list[str]:
        """What a driver would call each node."""
        stops = []
        for row, street in enumerate(self.addresses.streets_in(self.stops.layer)):
            street = street or self.addresses.streets_at(self.xy[[row]])[0]
            name = self.stops.names[row]
            if numbered := re.match(r"(\d+) · (.*)", name):
                name = tr("{street}, site {n}", street=numbered[2], n=numbered[1])
                if numbered[2] == tr("plot {id}", id=str(self.stops.ids[row])):
                    name = f"{tr('Site')} {numbered[1]}"
            if street not in name:
                name = f"{name}, {street}" if name else street
            stops.append(name or tr("Stop {id}", id=str(self.stops.ids[row])))
        depots = _named(self.depots, tr("Depot"))
        return [*stops, *depots, *(_named(self.tips, tr("Unloading site")) if self.tips else depots)]

    def day(self, day: int) -> str:
        if not self.weekdays:
            return tr("Day {n}", n=day)
        name = calendar.weekday(day)
        return name if self.fleet.days == 7 else tr("{day}, week {n}", day=name, n=(day + 6) // 7)


def _named(layer: InputLayer, otherwise: str) -> list[str]:
    names = name_fields.site_names(layer, "", "")
    return [name or (f"{otherwise} {n}" if len(names) > 1 else otherwise) for n, name in enumerate(names, 1)]
