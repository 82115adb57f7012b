"""What every way of travelling offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from copy import copy

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..messages import InputError, Note
from .costs import Costs


class Travel(ABC):
    """Costs from demand to sites. Points with no usable position are in no pair."""

    demand_located: Mask
    site_located: Mask
    notes: list[Note]

    @abstractmethod
    def costs(self, radius: float | None = None) -> Costs:
        """All pairs that cost `radius` or less."""

    @abstractmethod
    def least(self, sites: Mask) -> Floats:
        """Each demand point's cost to the nearest of `sites`, however far; infinity where there is no way."""

    @abstractmethod
    def nearest(self, sites: Mask) -> Ints:
        """The site that `least` is the cost to, or -1."""

    def to_first(self, count: int) -> Travel:
        """With only the first so many sites. An array with a row for each site has a name that says so."""
        if count == len(self.site_located):
            return self
        cut, stays = copy(self), np.arange(len(self.site_located)) < count
        for name, value in vars(self).items():
            if isinstance(value, Costs):
                setattr(cut, name, value.of_sites(stays).but(n_sites=count))
            elif name.lstrip("_").startswith("site"):
                setattr(cut, name, value[:count])
        return cut


class ByTable(Travel):
    """Costs that were worked out elsewhere."""

    def __init__(self, costs: Costs) -> None:
        self._costs = costs
        self.demand_located = np.ones(costs.n_demand, bool)
        self.site_located = np.ones(costs.n_sites, bool)
        self.notes = []

    def costs(self, radius: float | None = None) -> Costs:
        return self._costs.within(radius)

    def least(self, sites: Mask) -> Floats:
        return self._costs.least(sites)

    def nearest(self, sites: Mask) -> Ints:
        return self._costs.nearest_site(sites)


def minutes_per_metre(speed_kmh: Floats | float) -> Floats:
    if not (np.isfinite(speed_kmh) & (np.asarray(speed_kmh) > 0)).all():
        raise InputError("DEFAULT_SPEED must be more than 0 km/h.")
    return 0.06 / np.asarray(speed_kmh, float)
