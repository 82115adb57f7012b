"""The rows of a sweep, and what can be read from them together."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Mask, mask_of
from ..engine.messages import number
from ..i18n import tr
from .study import Study

SETTINGS = ("count", "radius", "factor", "beta", "sample")
WORTH_A_SITE = 0.01  # of all the weight; or, where travel is minimised, of the travel

Row = dict[str, Any]


@dataclass(eq=False)
class Sweep:
    """Each row holds a scenario's `number`, its settings, and the figures of the engine's sweep job."""

    study: Study
    model: str
    rows: list[Row]
    planned: int

    @cached_property
    def solved(self) -> list[Row]:
        """The rows that have a plan."""
        return [row for row in self.rows if "sites" in row]

    @cached_property
    def varied(self) -> list[str]:
        """The settings that differ between rows."""
        return [name for name in SETTINGS if len({row[name] for row in self.rows}) > 1]

    def is_open(self, row: Row) -> Mask:
        """A row's sites."""
        return mask_of(np.array(row["sites"], int), len(self.study.sites))

    def new_sites(self, row: Row) -> list[int]:
        """Those of them that do not exist today."""
        return [site for site in row["sites"] if not self.study.job.arrays["existing"][site]]

    @cached_property
    def chosen(self) -> Floats:
        """For each site, the number of scenarios in which it is open."""
        return sum((self.is_open(row) for row in self.solved), np.zeros(len(self.study.sites)))

    @property
    def chosen_share(self) -> Floats:
        """That as a share of the solved scenarios in which it could be."""
        sample = self.study.job.arrays.get("sample", np.zeros(len(self.study.sites)))
        possible = sum(((sample == 0) | (sample == row["sample"]) for row in self.solved), np.zeros(len(sample)))
        return np.asarray(self.chosen / np.maximum(possible, 1))

    def series(self, along: str) -> list[list[Row]]:
        """The solved rows, grouped so that only the setting `along` changes within a group."""
        groups: dict[tuple[Any, ...], list[Row]] = {}
        for row in self.solved:
            groups.setdefault(tuple(row[name] for name in SETTINGS if name != along), []).append(row)
        return [sorted(group, key=lambda row: row[along] or 0) for group in groups.values()]

    @cached_property
    def dominated(self) -> set[int]:
        """The tours that another β's beats on coverage or length, and matches on the other."""
        return {
            row["number"]
            for group in (self.series("beta") if self.model == "covering_tour" else [])
            for row in group
            for other in group
            if min(
                gains := (
                    round(other["covered"] - row["covered"], 6),
                    round(row["tour_length"] - other["tour_length"], 6),
                )
            )
            >= 0
            < max(gains)
        }

    def label(self, row: Row, without: str = "") -> str:
        """What sets a row apart."""
        words: dict[str, Callable[[Any], str]] = {
            "count": lambda value: tr("{n} {n:site|sites}", n=value),
            "radius": self.study.far,
            "factor": lambda value: tr("capacity × {factor}", factor=value),
            "beta": lambda value: f"β {number(value)}",
            "sample": lambda value: tr("sample {n}", n=value),
        }
        return ", ".join(words[name](row[name]) for name in self.varied if name != without)

    def enough(self, series: list[Row]) -> Row | None:
        """In a series of counts, the one after which no further site pays; None if the last still does."""
        travel = self.model == "shortest_travel"
        for index, row in enumerate(series[:-1]):
            gains = (
                (
                    1 - later["objective"] / (row["objective"] or 1)
                    if travel
                    else later["covered_share"] - row["covered_share"]
                )
                / (later["count"] - row["count"])
                for later in series[index + 1 :]
            )
            if max(gains) < WORTH_A_SITE:
                return row
        return None

    def findings(self) -> list[str]:
        """The sweep in a few sentences."""
        proven = sum(row["status"] == "optimal" for row in self.rows)
        sentences = [
            tr(
                "{n} of {all} scenarios {n:has|have} a plan, {proven} of them proven optimal.",
                n=len(self.solved),
                all=self.planned,
                proven=proven,
            )
        ]
        if len(self.rows) < self.planned:
            sentences.append(tr("The sweep ended early: {n} {n:was|were} not run.", n=self.planned - len(self.rows)))
        if not self.solved:
            return sentences
        shares = [row["covered_share"] for row in self.solved]
        if min(shares) < max(shares):
            sentences.append(
                tr("The scenarios serve from {low:%} to {high:%} of the demand.", low=min(shares), high=max(shares))
            )
        for series in self.series("count")[:6] if "count" in self.varied and "beta" not in self.varied else []:
            setting = f" ({label})" if (label := self.label(series[0], without="count")) else ""
            if row := self.enough(series):
                sentences.append(
                    tr(
                        "More sites stop paying after {n}{setting}: each further one gains less than {share:%}.",
                        n=row["count"],
                        setting=setting,
                        share=WORTH_A_SITE,
                    )
                )
            elif len(series) > 1:
                sentences.append(tr("More sites still pay at {n}{setting}.", n=series[-1]["count"], setting=setting))
        share, names = self.chosen_share * ~self.study.job.arrays["existing"], self.study.sites.names()
        if safest := [
            f"{names[site]} ({round(100 * share[site])} %)"
            for site in np.argsort(-share, kind="stable")[:3]
            if share[site]
        ]:
            sentences.append(tr("Chosen most often, and so the safest to build first: {names}.", names=safest))
        return sentences
