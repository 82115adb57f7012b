"""What each district is owed: a least share of its weight served, and a least number of open sites."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Ints, Mask, members, spans, totals
from .messages import InputError

ROUNDING = 5e-10  # relative: a share this little below its floor meets it, unless the floor is everyone


class Floors:
    """The districts are numbered from 0, and -1 is none.

    Args:
        of_demand, of_site: the zone of each. A zone is a district or, after the last of those, one of `overlaps`.
        share: for each district or for all, the least fraction of its weight that is served.
        sites: the same for its open sites, existing ones included.
        names: for messages. Default: the numbers.
        overlaps: for each place where districts overlap, those districts. It needs `names`.
    """

    def __init__(
        self,
        of_demand: ArrayLike,
        of_site: ArrayLike,
        share: ArrayLike = 0.0,
        sites: ArrayLike = 0,
        names: Sequence[str] | None = None,
        overlaps: Sequence[Ints] = (),
    ) -> None:
        self.of_demand, self.of_site = np.asarray(of_demand, np.int64), np.asarray(of_site, np.int64)
        last = max(self.of_demand.max(initial=0), self.of_site.max(initial=0))
        count = max(last + 1, np.size(share), np.size(sites)) if names is None else len(names)
        if last >= count + len(overlaps) or any(np.shape(floor) not in ((), (count,)) for floor in (share, sites)):
            raise InputError("The minimums need one figure for all districts, or one figure and one name for each.")
        self.share: Floats = np.broadcast_to(share, count).astype(float)
        self.sites: Floats = np.ceil(np.broadcast_to(sites, count) * (1 - ROUNDING))
        self.overlaps = list(overlaps)
        self._districts = np.concatenate([np.arange(count), *self.overlaps]).astype(np.int64)  # zone by zone
        self._starts = np.cumsum([0, 0, *[1] * count, *map(len, self.overlaps)])  # the first zone is -1
        self.names = list(map(str, range(count) if names is None else names))
        if not ((self.share >= 0) & (self.share <= 1)).all():
            raise InputError("DISTRICT_SHARE is a fraction from 0 to 1. Write 80 % as 0.8.")
        if not ((self.sites >= 0) & np.isfinite(self.sites)).all():
            raise InputError("DISTRICT_SITES must be a number of 0 or more.")

    @classmethod
    def none(cls, n_demand: int, n_sites: int) -> Floors:
        return cls(np.full(n_demand, -1), np.full(n_sites, -1))

    def __len__(self) -> int:
        return len(self.names)

    def among(self, sites: Ints | slice = slice(None), demand: Ints | slice = slice(None)) -> Floors:
        """With only these sites and demand points, numbered anew."""
        other = copy(self)
        other.of_site, other.of_demand = self.of_site[sites], self.of_demand[demand]
        return other

    def pairs(self, zones: Ints) -> tuple[Ints, Ints]:
        """A place among `zones` and a district, for each district that holds each of them."""
        entries, lengths = spans(self._starts, zones + 1)
        return np.arange(len(zones)).repeat(lengths), self._districts[entries]

    def members(self, zones: Ints) -> list[Ints]:
        """For each district, the places among `zones` that it holds."""
        place, district = self.pairs(zones)
        return [place[rows] for rows in members(district, len(self))]

    def at(self, zones: Ints, values: Floats | Mask) -> Floats:
        """For each of `zones`, the sum of its districts' `values`."""
        zone, district = self.pairs(np.arange(-1, len(self._starts) - 2))
        return totals(zone, values[district], len(self._starts) - 1)[zones + 1]

    def apart(self, wanted: Mask) -> Mask:
        """As many of the `wanted` districts as were found to overlap nowhere."""
        kept = wanted.copy()
        for districts in self.overlaps:
            kept[districts[kept[districts]][1:]] = False
        return kept

    def _total(self, zones: Ints, amount: Floats | Mask) -> Floats:
        by_zone = totals(zones + 1, amount, len(self._starts) - 1)
        return totals(self._districts, by_zone.repeat(np.diff(self._starts)), len(self))

    def summed(self, amount: Floats) -> Floats:
        """For each district, the sum of `amount` over its demand."""
        return self._total(self.of_demand, amount)

    def counted(self, sites: Mask) -> Floats:
        """For each district, how many of `sites` it has."""
        return self._total(self.of_site, sites)

    def share_met(self, weight: Floats, served: Mask) -> Mask:
        """The districts that have their share. One in which nobody lives has it."""
        enough = self.summed(weight * served) >= self.share * self.summed(weight) * (1 - 2 * ROUNDING)
        return np.where(self.share < 1, enough, self.summed(weight * ~served) == 0)

    def met(self, weight: Floats, served: Mask, is_open: Mask) -> Mask:
        """The districts that have both."""
        return self.share_met(weight, served) & (self.counted(is_open) >= self.sites)
