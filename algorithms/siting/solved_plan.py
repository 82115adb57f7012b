"""One plan: the engine's answer beside the study that it answers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask
from ...engine.floors import Floors
from ...engine.plan import DEMAND_STATUSES
from ...engine.records.models import Model
from ...engine.records.siting import Figures, SitingAnswer, Trips
from ...i18n import tr
from ...layers.writing.palette import spread_colours
from .study import Study

OUTCOMES = ("today", "new", "nearer", "lost", "left out")


@dataclass(eq=False)
class SolvedPlan:
    """`bin_size` is the load that one bin holds, where the sites' bins are to be counted."""

    study: Study
    model: Model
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

    @property
    def is_audit(self) -> bool:
        """Whether it only scores the sites that there are."""
        return self.study.sites.candidates is None

    def having(self, status: str) -> Mask:
        """The demand with this status."""
        return np.asarray(self.trips.status == DEMAND_STATUSES.index(status))

    @cached_property
    def outcomes(self) -> Ints:
        """For each demand point, its index in OUTCOMES. Who finds room is open to chance, so "full" is never "lost"."""
        served, today = self.having("served"), self.trips.served_today
        nearer = (self.numbers[self.trips.site_of] > 0) & (self.study.radius is None)
        return np.select([served & today & ~nearer, served & ~today, served, today & ~self.having("full")], range(4), 4)

    def coming_out(self, outcome: str) -> Mask:
        """The demand with this outcome."""
        return np.asarray(self.outcomes == OUTCOMES.index(outcome))

    def by_district(self, amount: Floats) -> Floats:
        """For each district, the sum of `amount` over its demand."""
        return np.zeros(0) if self._districts is None else self._districts.summed(amount)

    @cached_property
    def _districts(self) -> Floors | None:
        districts, of_demand, of_site = self.study.districts, self.trips.district, self.answer.site_district
        if districts is None or of_demand is None or of_site is None:
            return None
        part = districts.part
        return Floors(of_demand, of_site, part.share, part.sites, part.names, self.answer.overlaps)

    @property
    def covered_by_nearest(self) -> float:
        """The weight that is served if everyone goes to the nearest open site, whatever the plan says."""
        detours = self.answer.detours
        return detours.covered if detours and detours.sent_past.any() else self.figures.covered

    @property
    def floors(self) -> Floors | None:
        """The districts', if they are judged."""
        return self._districts if self.study.districts and self.study.districts.judged else None

    @cached_property
    def meeting(self) -> Mask:
        """For each judged district, whether it meets its floors."""
        if self.floors is None:
            return np.zeros(0, bool)
        return self.floors.met(self.study.weight, self.having("served"), self.answer.is_open)

    @property
    def judged(self) -> Mask:
        """The districts that could fail: one without homes has no share to miss."""
        floors = self.floors
        return np.zeros(0, bool) if floors is None else (floors.summed(self.study.weight) > 0) | (floors.sites > 0)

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
    def off_the_round(self) -> Ints:
        """The existing sites that the truck cannot get to."""
        driven = self.answer.round
        return np.flatnonzero(self.answer.is_open & (driven.stop == 0)) if driven else np.zeros(0, int)

    @property
    def new_sites(self) -> Ints:
        """The open sites that do not exist today, from the greatest gain down."""
        return self.answer.gains.sites

    @cached_property
    def numbers(self) -> Ints:
        """Each new site's place in that order, from 1; 0 for the others, and a last 0 for "no site"."""
        numbers = np.zeros(len(self.study.sites) + 1, int)
        numbers[self.new_sites] = np.arange(1, len(self.new_sites) + 1)
        return numbers

    @cached_property
    def streets(self) -> dict[int, str]:
        """Those of the sites that are the subject: the new, the closed and those off the round, or in an audit all."""
        rows = (
            self.open_sites
            if self.is_audit
            else np.concatenate([self.new_sites, self.closed_sites, self.off_the_round])
        ).tolist()
        return dict(zip(rows, self.study.names.streets(rows)))

    def labels(self, rows: Iterable[int]) -> list[str]:
        """What to call these sites: a new one by its number and its street."""
        names, ids = self.study.names, self.study.sites.ids

        def label(row: int) -> str:
            if self.numbers[row]:
                return (
                    f"{self.numbers[row]} · {self.streets[row] or names.own[row] or tr('plot {id}', id=str(ids[row]))}"
                )
            return names.of([row])[0] if row in self.streets else names.own[row] or str(ids[row])

        return [label(int(row)) for row in rows]

    @cached_property
    def colours(self) -> Ints:
        """Each site's colour number, and a last 0 for "no site". They depend on the layers alone, not on the plan."""
        sites, plane = self.study.sites, self.study.plane
        listed = [places for places in (sites.candidates, sites.today) if places]
        spread = spread_colours(plane.metres(np.concatenate([places.xy for places in listed])))
        colours = dict(zip(listed, np.split(spread, [len(listed[0])])))
        return np.array([colours.get(places, spread)[row % len(spread)] for places, row in sites.origin] + [0])

    @property
    def tier_limits(self) -> list[str]:
        """Each tier's outer limit in words; "" for none."""
        return [*map(self.study.far, self.answer.inner_radii), self.study.reach]
