"""One plan: the engine's answer beside the study that it answers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Ints, Mask
from ...engine.plan import DEMAND_STATUSES
from ...engine.records.siting import Figures, SitingAnswer, Trips
from ..reading.siting_study import Study
from ..styling.palette import spread_colours


@dataclass(eq=False)
class SolvedPlan:
    """`bin_size` is the load that one bin holds, where the sites' bins are to be counted."""

    study: Study
    answer: SitingAnswer
    bin_size: float | None = None

    @property
    def figures(self) -> Figures:
        """The plan's totals, and how good it is."""
        return self.answer.figures

    @property
    def trips(self) -> Trips:
        """What is known of each demand point."""
        return self.answer.trips

    def having(self, status: str) -> Mask:
        """The demand with this status."""
        return np.asarray(self.trips.status == DEMAND_STATUSES.index(status))

    @cached_property
    def open_sites(self) -> Ints:
        """In visiting order, where there is a tour."""
        sites = np.flatnonzero(self.answer.is_open)
        return sites[np.argsort(self.answer.round.stop[sites])] if self.answer.round else sites

    @cached_property
    def closed_sites(self) -> Ints:
        """The existing sites that are given up."""
        return np.flatnonzero(self.study.sites.existing & ~self.answer.is_open)

    @property
    def new_sites(self) -> Ints:
        """The open sites that do not exist today."""
        return self.open_sites[self.study.roles[self.open_sites] != "existing"]

    @cached_property
    def colours(self) -> Ints:
        """Each site's colour number, and a last 0 for "no site"."""
        colours = np.zeros(len(self.study.sites) + 1, int)
        colours[self.open_sites] = spread_colours(self.study.sites.xy[self.open_sites])
        return colours

    @property
    def tier_limits(self) -> list[float | None]:
        """Each tier's outer limit."""
        return [*self.answer.inner_radii, self.study.radius]
