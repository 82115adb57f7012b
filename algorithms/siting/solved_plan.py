"""One plan: the engine's answer beside the study that it answers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Ints, Mask
from ...engine.plan import DEMAND_STATUSES
from ...engine.records.models import Model
from ...engine.records.siting import SitingAnswer, Trips
from ...layers.writing.symbols import spread_colours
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
    def trips(self) -> Trips:
        return self.answer.trips

    @property
    def is_audit(self) -> bool:
        return self.study.sites.candidates is None

    def having(self, status: str) -> Mask:
        return np.asarray(self.trips.status == DEMAND_STATUSES.index(status))

    @cached_property
    def outcomes(self) -> Ints:
        """For each demand point, its index in OUTCOMES. Who finds room is open to chance, so "full" is never "lost"."""
        served, today = self.having("served"), self.trips.served_today
        nearer = (self.numbers[self.trips.site_of] > 0) & (self.study.reach.most is None)
        return np.select([served & today & ~nearer, served & ~today, served, today & ~self.having("full")], range(4), 4)

    def coming_out(self, outcome: str) -> Mask:
        return np.asarray(self.outcomes == OUTCOMES.index(outcome))

    @cached_property
    def open_sites(self) -> Ints:
        """In visiting order, where there is a tour."""
        sites = np.flatnonzero(self.answer.is_open)
        return sites[np.argsort(self.answer.round.stop[sites])] if self.answer.round else sites

    @cached_property
    def closed_sites(self) -> Ints:
        return np.flatnonzero(self.study.sites.existing & ~self.answer.is_open)

    @property
    def new_sites(self) -> Ints:
        """The open sites that do not exist today, from the greatest gain down."""
        return self.answer.gains.sites

    @cached_property
    def numbers(self) -> Ints:
        """Each new site's earlier number, or else the next unused one; 0 for the others, and for "no site"."""
        numbers, history = np.zeros(len(self.study.sites) + 1, int), self.study.history
        if history and history.start:
            kept = np.isin(history.start.site, self.new_sites)
            numbers[history.start.site[kept]] = history.start.numbers[kept]
        further = self.new_sites[numbers[self.new_sites] == 0]
        numbers[further] = (history.next_no if history else 1) + np.arange(len(further))
        return numbers

    @cached_property
    def streets(self) -> dict[int, str]:
        """Those of the sites that are the subject: the new, the closed and those off the round, or in an audit all."""
        is_subject = self.is_audit | (self.answer.is_open != self.study.sites.existing)
        if self.answer.round:
            is_subject |= self.answer.is_open & (self.answer.round.stop == 0)
        rows = np.flatnonzero(is_subject).tolist()
        return dict(zip(rows, self.study.names.streets(rows)))

    def title(self, row: int) -> str:
        """What to call a site, less its number."""
        names = self.study.names
        if self.numbers[row]:
            return names.title(row)
        return names.of([row])[0] if row in self.streets else names.plain(row)

    def labels(self, rows: Iterable[int]) -> list[str]:
        """Their titles, a new site's after its number."""
        return [f"{self.numbers[row]} · {self.title(row)}" if self.numbers[row] else self.title(row) for row in rows]

    @cached_property
    def colours(self) -> Ints:
        """Each site's colour number, and a last 0 for "no site". They depend on the layers alone, not on the plan."""
        sites, plane = self.study.sites, self.study.plane
        listed = [places for places in (sites.candidates, sites.today) if places]
        spread = spread_colours(plane.metres(np.concatenate([places.xy for places in listed])))
        colours = dict(zip(listed, np.split(spread, [len(listed[0])])))
        return np.array([colours.get(places, spread)[row % len(spread)] for places, row in sites.origin] + [0])
