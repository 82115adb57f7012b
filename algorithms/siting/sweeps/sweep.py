"""The rows of a sweep, and what can be read from them together."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from ....engine.arrays import Floats, Ints, Mask, mask_of
from ....engine.messages import number
from ....engine.records.models import CapacitatedCoverageModel, CoveringTourModel, Model, ShortestTravelModel
from ....engine.records.sweep import Outcome, Solved
from ....i18n import said, tr
from ..study import Study

WORTH_A_SITE = 0.01  # of all the weight; or, where travel is minimised, of the travel


class Setting(Enum):
    """What scenarios can differ in."""

    COUNT, RADIUS, FACTOR, BETA, SAMPLE = range(5)

    def of(self, row: Outcome) -> float | None:
        """A row's value for it."""
        scenario = row.scenario
        return (scenario.count, scenario.radius, scenario.factor, scenario.beta, scenario.sample)[self.value]


def reason(row: Outcome) -> str | None:
    """Why a scenario has no plan."""
    return None if isinstance(row, Solved) else said(row.reason)


@dataclass(eq=False)
class Sweep:
    """`rows` are the outcomes of the `planned` scenarios that ran. `sample` is as in `SweepJob`."""

    study: Study
    model: Model
    rows: list[Outcome]
    planned: int
    sample: Ints

    @cached_property
    def solved(self) -> list[Solved]:
        """The rows that have a plan."""
        return [row for row in self.rows if isinstance(row, Solved)]

    @property
    def proven(self) -> int:
        """How many of those are proven optimal."""
        return sum(row.figures.proven for row in self.solved)

    @cached_property
    def varied(self) -> list[Setting]:
        """The settings that differ between rows."""
        return [setting for setting in Setting if len(set(map(setting.of, self.rows))) > 1]

    @property
    def is_tour(self) -> bool:
        """Whether the plans have a round."""
        return isinstance(self.model, CoveringTourModel)

    @property
    def inner_radii(self) -> list[float]:
        """The limits of the tiers that were asked for."""
        return self.model.inner_radii if isinstance(self.model, CapacitatedCoverageModel) else []

    def is_open(self, row: Solved) -> Mask:
        """A row's sites."""
        return mask_of(row.sites, len(self.study.sites))

    def new_sites(self, row: Solved) -> list[int]:
        """Those of them that do not exist today."""
        return [site for site in row.sites.tolist() if not self.study.sites.existing[site]]

    @cached_property
    def chosen(self) -> Floats:
        """For each site, the number of scenarios in which it is open."""
        return sum((self.is_open(row).astype(float) for row in self.solved), np.zeros(len(self.study.sites)))

    @property
    def chosen_share(self) -> Floats:
        """That as a share of the solved scenarios in which it could be."""
        sample = self.sample
        possible = sum(((sample == 0) | (sample == row.scenario.sample) for row in self.solved), np.zeros(len(sample)))
        return np.asarray(self.chosen / np.maximum(possible, 1))

    def series(self, along: Setting) -> list[list[Solved]]:
        """The solved rows, grouped so that only the setting `along` changes within a group."""
        groups: dict[tuple[float | None, ...], list[Solved]] = {}
        for row in self.solved:
            groups.setdefault(tuple(setting.of(row) for setting in Setting if setting != along), []).append(row)
        return [sorted(group, key=lambda row: along.of(row) or 0) for group in groups.values()]

    @cached_property
    def dominated(self) -> set[int]:
        """The tours that another β's beats on coverage or length, and matches on the other."""

        def beats(other: Solved, row: Solved) -> bool:
            more = round(other.figures.covered - row.figures.covered, 6)
            shorter = round((row.tour_length or 0) - (other.tour_length or 0), 6)
            return min(more, shorter) >= 0 < max(more, shorter)

        groups = self.series(Setting.BETA) if self.is_tour else []
        return {row.scenario.number for group in groups for row in group if any(beats(other, row) for other in group)}

    @cached_property
    def names(self) -> dict[int, str]:
        """Those of the sites that some scenario opens or gives up."""
        existing = self.study.sites.existing
        rows = np.flatnonzero(self.chosen != existing * len(self.solved)).tolist()
        return dict(zip(rows, self.study.names.of(rows)))

    def label(self, row: Outcome, without: Setting | None = None) -> str:
        """What sets a row apart."""
        words: dict[Setting, Callable[[float], str]] = {
            Setting.COUNT: lambda value: tr("{n} {n:site|sites}", n=value),
            Setting.RADIUS: self.study.far,
            Setting.FACTOR: lambda value: tr("capacity × {factor}", factor=value),
            Setting.BETA: lambda value: f"β {number(value)}",
            Setting.SAMPLE: lambda value: tr("sample {n}", n=value),
        }
        return ", ".join(words[setting](setting.of(row) or 0) for setting in self.varied if setting != without)

    def enough(self, series: list[Solved]) -> Solved | None:
        """In a series of counts, the one after which no further site pays; None if the last still does."""

        def gain(row: Solved, later: Solved) -> float:
            sites = (later.scenario.count or 0) - (row.scenario.count or 0)
            if isinstance(self.model, ShortestTravelModel):
                return (1 - later.figures.objective / (row.figures.objective or 1)) / sites
            return (later.figures.covered_share - row.figures.covered_share) / sites

        for index, row in enumerate(series[:-1]):
            if max(gain(row, later) for later in series[index + 1 :]) < WORTH_A_SITE:
                return row
        return None

    def findings(self) -> list[str]:
        """The sweep in a few sentences."""
        sentences = [
            tr(
                "{n} of {all} scenarios {n:has|have} a plan, {proven} of them proven optimal.",
                n=len(self.solved),
                all=self.planned,
                proven=self.proven,
            )
        ]
        if len(self.rows) < self.planned:
            sentences.append(tr("The sweep ended early: {n} {n:was|were} not run.", n=self.planned - len(self.rows)))
        if not self.solved:
            return sentences
        shares = [row.figures.covered_share for row in self.solved]
        if min(shares) < max(shares):
            sentences.append(
                tr(
                    "The scenarios serve from {low:%} to {high:%} of the town{how}.",
                    low=min(shares),
                    high=max(shares),
                    how=self.study.how,
                )
            )
        for series in (
            self.series(Setting.COUNT)[:6] if Setting.COUNT in self.varied and Setting.BETA not in self.varied else []
        ):
            setting = f" ({label})" if (label := self.label(series[0], without=Setting.COUNT)) else ""
            if row := self.enough(series):
                sentences.append(
                    tr(
                        "More sites stop paying after {n}{setting}: each further one gains less than {share:%}.",
                        n=row.scenario.count,
                        setting=setting,
                        share=WORTH_A_SITE,
                    )
                )
            elif len(series) > 1:
                sentences.append(
                    tr("More sites still pay at {n}{setting}.", n=series[-1].scenario.count, setting=setting)
                )
        share, names = self.chosen_share * ~self.study.sites.existing, self.names
        if safest := [
            f"{names[site]} in {round(100 * share[site])} %"
            for site in np.argsort(-share, kind="stable")[:3]
            if share[site]
        ]:
            sentences.append(tr("Chosen most often, and so the safest to build first: {names}.", names=safest))
        return sentences


def tier_weight(row: Solved, limit: float | None) -> float | None:
    """The weight in the tier that ends at this inner radius, or with None in the outer one; None if it has no such."""
    if limit is None:
        return row.tiers[-1]
    return row.tiers[row.inner_radii.index(limit)] if limit in row.inner_radii else None
