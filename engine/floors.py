"""What each district is owed: a least share of its weight served, and a least number of open sites."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Ints, Mask, totals
from .messages import InputError

ROUNDING = 5e-10  # relative: a share this little below its floor meets it, unless the floor is everyone


class Floors:
    """The districts are numbered from 0, and -1 is none.

    Args:
        of_demand, of_site: the district of each.
        share: for each district or for all, the least fraction of its weight that is served.
        sites: the same for its open sites, existing ones included.
        names: for messages. Default: the numbers.
    """

    def __init__(
        self,
        of_demand: ArrayLike,
        of_site: ArrayLike,
        share: ArrayLike = 0.0,
        sites: ArrayLike = 0,
        names: Sequence[str] | None = None,
    ) -> None:
        self.of_demand, self.of_site = np.asarray(of_demand, np.int64), np.asarray(of_site, np.int64)
        last = max(self.of_demand.max(initial=0), self.of_site.max(initial=0))
        count = max(last + 1, np.size(share), np.size(sites)) if names is None else len(names)
        if last >= count or any(np.shape(floor) not in ((), (count,)) for floor in (share, sites)):
            raise InputError("The floors need one figure for all districts, or one figure and one name for each.")
        self.share: Floats = np.broadcast_to(share, count).astype(float)
        self.sites: Floats = np.ceil(np.broadcast_to(sites, count) * (1 - ROUNDING))
        self.names = list(map(str, range(count) if names is None else names))
        if not ((self.share >= 0) & (self.share <= 1)).all():
            raise InputError("DISTRICT_SHARE is a fraction from 0 to 1. Write 80 % as 0.8.")
        if not ((self.sites >= 0) & np.isfinite(self.sites)).all():
            raise InputError("DISTRICT_SITES must be a number of 0 or more.")

    @classmethod
    def none(cls, n_demand: int, n_sites: int) -> Floors:
        """With nothing in any district."""
        return cls(np.full(n_demand, -1), np.full(n_sites, -1))

    def __len__(self) -> int:
        return len(self.names)

    def among(self, sites: Ints) -> Floors:
        """With only these sites, numbered anew."""
        other = copy(self)
        other.of_site = self.of_site[sites]
        return other

    def summed(self, amount: Floats) -> Floats:
        """For each district, the sum of `amount` over its demand."""
        return totals(self.of_demand + 1, amount, len(self) + 1)[1:]

    def counted(self, sites: Mask) -> Floats:
        """For each district, how many of `sites` it has."""
        return totals(self.of_site + 1, sites, len(self) + 1)[1:]

    def share_met(self, weight: Floats, served: Mask) -> Mask:
        """The districts that have their share. One in which nobody lives has it."""
        enough = self.summed(weight * served) >= self.share * self.summed(weight) * (1 - 2 * ROUNDING)
        return np.where(self.share < 1, enough, self.summed(weight * ~served) == 0)

    def met(self, weight: Floats, served: Mask, is_open: Mask) -> Mask:
        """The districts that have both."""
        return self.share_met(weight, served) & (self.counted(is_open) >= self.sites)
