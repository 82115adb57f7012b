"""The rows of a sweep, and what can be read from them together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ....engine.arrays import Floats, Ints, Mask
from ....engine.records.models import CapacitatedCoverageModel, CoveringTourModel, Model, ShortestTravelModel
from ....engine.records.sweep import Outcome, Solved
from ....i18n import number, said, tr
from ....reports.page import Box, paragraph
from ...result import Reported
from ..facts import Reach

SETTINGS = ("count", "radius", "factor", "beta", "sample")  # the fields of `Scenario` that a sweep can vary
WORTH_A_SITE = 0.01  # of all the weight; or, where travel is minimised, of the travel

# A setting's first row, its samples, and the mean and coefficient of variation of objective, served and round.
Stability = tuple[Solved, int, list[float]]


def setting(row: Outcome, name: str) -> float:
    """0 where the sweep does not set it."""
    return getattr(row.scenario, name) or 0


def reason(row: Outcome) -> str | None:
    return None if isinstance(row, Solved) else said(row.reason)


@dataclass(eq=False)
class Sweep(Reported):
    """`rows` are the outcomes of the `planned` scenarios that ran. `sample` is as in `SweepJob`.

    `names` has those of the sites that some scenario opens or gives up, by their place among all.
    """

    reach: Reach
    truck_unit: str
    model: Model
    rows: list[Outcome]
    planned: int
    sample: Ints
    existing: Mask
    names: dict[int, str] = field(default_factory=dict)
    box: Box | None = None

    @cached_property
    def solved(self) -> list[Solved]:
        return [row for row in self.rows if isinstance(row, Solved)]

    @property
    def proven(self) -> int:
        return sum(row.figures.proven for row in self.solved)

    @cached_property
    def varied(self) -> list[str]:
        return [name for name in SETTINGS if len({setting(row, name) for row in self.rows}) > 1]

    @property
    def is_tour(self) -> bool:
        return isinstance(self.model, CoveringTourModel)

    @property
    def inner_radii(self) -> list[float]:
        return self.model.inner_radii if isinstance(self.model, CapacitatedCoverageModel) else []

    def new_sites(self, row: Solved) -> list[int]:
        return [site for site in row.sites.tolist() if not self.existing[site]]

    @cached_property
    def chosen(self) -> Ints:
        """For each site, the number of scenarios in which it is open."""
        return np.bincount(np.concatenate([row.sites for row in self.solved]), minlength=len(self.existing))

    @property
    def chosen_share(self) -> Floats:
        """That as a share of the solved scenarios in which it could be."""
        sample = self.sample
        possible = sum(((sample == 0) | (sample == row.scenario.sample) for row in self.solved), np.zeros(len(sample)))
        return np.asarray(self.chosen / np.maximum(possible, 1))

    def series(self, along: str) -> list[list[Solved]]:
        """The solved rows, grouped so that only the setting `along` changes within a group."""
        groups: dict[tuple[float, ...], list[Solved]] = {}
        for row in self.solved:
            groups.setdefault(tuple(setting(row, name) for name in SETTINGS if name != along), []).append(row)
        return [sorted(group, key=lambda row: setting(row, along)) for group in groups.values()]

    @cached_property
    def dominated(self) -> set[int]:
        """The tours that another β's beats on coverage or length, and matches on the other."""

        def beats(other: Solved, row: Solved) -> bool:
            more = round(other.figures.covered - row.figures.covered, 6)
            shorter = round((row.tour_length or 0) - (other.tour_length or 0), 6)
            return min(more, shorter) >= 0 < max(more, shorter)

        groups = self.series("beta") if self.is_tour else []
        return {row.scenario.number for group in groups for row in group if any(beats(other, row) for other in group)}

    def label(self, row: Outcome, without: str = "") -> str:
        """What sets a row apart."""
        words = {
            "count": tr("{n} {n:site|sites}", n=row.scenario.count),
            "radius": self.reach.far(row.scenario.radius),
            "factor": tr("capacity × {factor}", factor=row.scenario.factor),
            "beta": f"β {number(setting(row, 'beta'))}",
            "sample": tr("sample {n}", n=row.scenario.sample),
        }
        return ", ".join(words[name] for name in self.varied if name != without)

    def enough(self, series: list[Solved]) -> Solved | None:
        """In a series of counts, the one after which no further site pays; None if the last still does."""

        def gain(row: Solved, later: Solved) -> float:
            sites = setting(later, "count") - setting(row, "count")
            if isinstance(self.model, ShortestTravelModel):
                return (1 - later.figures.objective / (row.figures.objective or 1)) / sites
            return (later.figures.covered_share - row.figures.covered_share) / sites

        for index, row in enumerate(series[:-1]):
            if max(gain(row, later) for later in series[index + 1 :]) < WORTH_A_SITE:
                return row
        return None

    def spread(self) -> str:
        shares = {row.figures.covered_share for row in self.solved}
        about = {"low": min(shares), "high": max(shares), "how": self.reach.how}
        return tr("The scenarios serve from {low:%} to {high:%} of the town{how}.", **about) if len(shares) > 1 else ""

    def progress(self) -> str:
        about = {"n": len(self.solved), "all": self.planned, "proven": self.proven}
        told = tr(
            "{n} of {all} scenarios {n:has|have} a plan. Of these, {proven} {proven:is|are} proven optimal.", **about
        )
        left = self.planned - len(self.rows)
        return paragraph(
            told, tr("The comparison ended early. {n} {n:scenario was|scenarios were} not run.", n=left) if left else ""
        )

    def what_pays(self) -> Iterator[str]:
        if "count" not in self.varied or "beta" in self.varied:
            return
        for series in self.series("count")[:6]:
            others = f" ({label})" if (label := self.label(series[0], without="count")) else ""
            if row := self.enough(series):
                about = {"n": row.scenario.count, "setting": others, "share": WORTH_A_SITE}
                yield tr("After {n} {n:site|sites}{setting}, each further site adds less than {share:%}.", **about)
            elif len(series) > 1:
                yield tr(
                    "At {n} {n:site|sites}{setting}, further sites still add much.",
                    n=series[-1].scenario.count,
                    setting=others,
                )

    def safest(self) -> str:
        share = self.chosen_share * ~self.existing
        first = np.argsort(-share, kind="stable")[:3].tolist()
        names = [f"{self.names[site]} in {round(100 * share[site])} %" for site in first if share[site]]
        return (
            tr("These sites are chosen most often, and are the safest to build first: {names}.", names=names)
            if names
            else ""
        )

    def stabilities(self) -> list[Stability]:
        """One for each setting, over all its samples of candidates."""
        found = []
        for group in self.series("sample"):
            figures = np.array([(row.figures.objective, row.figures.covered, row.tour_length) for row in group], float)
            mean = figures.mean(axis=0)
            cv = figures.std(axis=0, ddof=1) / np.where(mean, abs(mean), 1) if len(group) > 1 else np.full(3, np.nan)
            found.append((group[0], len(group), np.column_stack([mean, cv]).ravel().tolist()))
        return found


def tier_weight(row: Solved, limit: float | None) -> float | None:
    """The weight in the tier that ends at this inner radius, or with None in the outer one; None if it has no such."""
    return dict(zip([*row.inner_radii, None], row.tiers)).get(limit)
