"""A sweep: its rows, what can be read from them together, and its report."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ....engine.arrays import Floats, Ints, Mask, mask_of
from ....engine.records.models import (
    CapacitatedCoverageModel,
    CoveringTourModel,
    FewestSitesModel,
    Model,
    ShortestTravelModel,
)
from ....engine.records.sweep import Outcome, Solved
from ....i18n import number, percent, said, tr
from ....reports.charts import Chart, Line
from ....reports.page import Box, Page, Section, Table, View, cut_short, paragraph
from ....reports.workbook import Sheet
from ...proof import gap_in_words
from ...result import Reported
from ...travel.cost_units import trip_in_words
from ..facts import Reach

SETTINGS = ("count", "radius", "factor", "beta", "sample")  # the fields of `Scenario` that a sweep can vary
WORTH_A_SITE = 0.01  # of all the weight; or, where travel is minimised, of the travel
_GRID_SCENARIOS, _GRID_SITES = 24, 120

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

    DRAWN = ("FREQUENCY", "HOMES")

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
                most = series[-1].scenario.count
                yield tr("At {n} {n:site|sites}{setting}, further sites still add much.", n=most, setting=others)

    def safest(self) -> str:
        share = self.chosen_share * ~self.existing
        first = np.argsort(-share, kind="stable")[:3].tolist()
        names = [f"{self.names[site]} ({round(100 * share[site])} %)" for site in first if share[site]]
        if not names:
            return ""
        return tr("These sites are chosen most often, and are the safest to build first: {names}.", names=names)

    def stabilities(self) -> list[Stability]:
        """One for each setting, over all its samples of candidates."""
        stabilities = []
        for group in self.series("sample"):
            figures = np.array([(row.figures.objective, row.figures.covered, row.tour_length) for row in group], float)
            mean = figures.mean(axis=0)
            cv = figures.std(axis=0, ddof=1) / np.where(mean, abs(mean), 1) if len(group) > 1 else np.full(3, np.nan)
            stabilities.append((group[0], len(group), np.column_stack([mean, cv]).ravel().tolist()))
        return stabilities

    def values(self) -> dict[str, Any]:
        return {"SCENARIO_COUNT": len(self.rows)}

    def summary(self) -> list[str]:
        return [self.progress(), self.spread(), *self.what_pays(), self.safest()]

    def sheets(self) -> list[Sheet]:
        heads = {"label": tr("Site"), "site_id": tr("Id"), "chosen": tr("Times chosen")}
        chosen = Sheet(tr("Sites"), "FREQUENCY", heads, '"chosen" > 0 AND "role" != \'existing\'', '-"chosen"')
        return [Sheet(tr("Scenarios"), "SCENARIOS"), chosen]

    def page(self) -> Page:
        """The safest sites, the curves, the table, and the grid of sites by scenario."""
        figures = [
            (number(len(self.rows)), tr("scenarios")),
            (number(self.proven), tr("proven optimal")),
            (percent(max(row.figures.covered_share for row in self.solved)), tr("the most that is served")),
            (number(int(np.count_nonzero(self.chosen * ~self.existing))), tr("candidates chosen at least once")),
        ]
        reasons = "\n".join(f"{row.scenario.number}: {why}" for row in self.rows if (why := reason(row)))
        table = Section(tr("The scenarios"), reasons, _table(self))
        sections = [*_curves(self), table, *_stability(self), *_grids(self), *self.paper.appendix()]
        pays = list(self.what_pays())
        finding = paragraph(self.spread(), *pays[:1])
        lead = paragraph(self.progress() if finding else "", *pays[1:], self.safest())
        view = View(self.box, tr("Trips are measured {how}.", how=self.paper.travel)) if self.box else None
        return Page(self.paper, finding or self.progress(), lead, figures, view, sections)


def tier_weight(row: Solved, limit: float | None) -> float | None:
    """The weight in the tier that ends at this inner radius, or with None in the outer one; None if it has no such."""
    return dict(zip([*row.inner_radii, None], row.tiers)).get(limit)


def _curves(sweep: Sweep) -> list[Section]:
    counted, sections = sweep.paper.counted, []
    unit = f" ({sweep.reach.unit})" if sweep.reach.unit else ""
    y_title = tr("{People} served (%)", People=counted.heading)
    height: Callable[[Solved], float] = lambda row: 100 * row.figures.covered_share  # noqa: E731
    if isinstance(sweep.model, ShortestTravelModel) and sweep.model.minimise == "worst":
        y_title, height = tr("Longest trip") + unit, lambda row: row.figures.max_cost
    elif isinstance(sweep.model, ShortestTravelModel):
        y_title, height = tr("Average trip") + unit, lambda row: row.figures.mean_cost
    elif isinstance(sweep.model, FewestSitesModel):
        y_title, height = tr("New sites needed"), lambda row: len(sweep.new_sites(row))
    axes = {"count": tr("New sites"), "radius": tr("Reach") + unit, "factor": tr("Capacity factor")}
    if along := next((name for name in axes if name in sweep.varied), None):
        lines = []
        for series in sweep.series(along):
            enough = sweep.enough(series) if along == "count" else None
            x, y = [setting(row, along) for row in series], list(map(height, series))
            ringed = series.index(enough) if enough else None
            lines.append(Line(sweep.label(series[0], without=along), x, y, ringed=ringed))
        has_ring = any(line.ringed is not None for line in lines)
        text = tr("A ring marks the number from which further sites add little.") if has_ring else ""
        title = tr("What further sites achieve") if along == "count" else tr("What the setting changes")
        sections.append(Section(title, text, charts=[Chart(lines).svg(axes[along], y_title)]))
    if "beta" in sweep.varied:
        groups = sweep.series("beta")
        lines = [
            Line(
                sweep.label(series[0], without="beta"),
                [row.tour_length or 0 for row in series],
                list(map(height, series)),
                notes=[f"β {number(row.scenario.beta or 0)}" for row in series] if len(groups) == 1 else (),
                hollow=[row.scenario.number in sweep.dominated for row in series],
            )
            for series in groups
        ]
        x_title = tr("Length of the round") + (f" ({sweep.truck_unit})" if sweep.truck_unit else "")
        text = tr(
            "A hollow point is a worse plan. Another plan serves at least as many people with a round that is no "
            "longer."
        )
        curve = Chart(lines).svg(x_title, y_title)
        sections.append(Section(tr("Coverage against the round"), text if sweep.dominated else "", charts=[curve]))
    return sections


def _table(sweep: Sweep) -> Table:
    """A scenario that has no plan gets dashes."""
    cells: dict[Outcome, dict[str, str]]
    cells = {row: _cells(sweep, row, series[0]) for series in sweep.series("beta") for row in series}
    dashes = dict.fromkeys(cells[sweep.solved[0]], "–")
    rows = [[row.scenario.number, sweep.label(row), *cells.get(row, dashes).values()] for row in sweep.rows]
    return Table(["", tr("Scenario"), *dashes], rows, words=2)


def _cells(sweep: Sweep, row: Solved, widest: Solved) -> dict[str, str]:
    """A tour is set against the `widest` of its series."""
    cells = {
        tr("New sites"): number(len(sweep.new_sites(row))),
        tr("Served"): number(row.figures.covered),
        tr("Share"): percent(row.figures.covered_share),
    }
    for limit in sweep.inner_radii:
        weight = tier_weight(row, limit)
        cells[tr("Within {reach}", reach=sweep.reach.far(limit))] = number(row.tiers[-1] if weight is None else weight)
    cells[tr("Average trip")] = sweep.reach.far(row.figures.mean_cost)
    if sweep.is_tour:
        length, mark = row.tour_length or 0, " †" if row.scenario.number in sweep.dominated else ""
        cells["α"] = number(round(row.alpha or 0, 3))
        cells[tr("Round")] = trip_in_words(length, sweep.truck_unit) + mark
        cells[tr("Round shorter by")] = percent(round(1 - length / (widest.tour_length or 1), 3))
        cells[tr("Fewer served")] = percent(round(1 - row.figures.covered / (widest.figures.covered or 1), 3))
    cells[tr("Gap")] = tr("proven") if row.figures.proven else gap_in_words(row.figures.gap)
    return cells


def _stability(sweep: Sweep) -> list[Section]:
    if "sample" not in sweep.varied:
        return []
    head = [tr("Scenario"), tr("Mean objective"), tr("CV"), tr("Mean served"), tr("CV"), tr("Mean round"), tr("CV")]
    rows = []
    for first, _, figures in sweep.stabilities():
        cells = [written(figure) for written, figure in zip([number, percent] * 3, figures)]
        rows.append([sweep.label(first, without="sample"), *cells])
    text = tr("CV is the coefficient of variation over the candidate samples: the standard deviation ÷ the mean.")
    return [Section(tr("How much the candidates matter"), text, table=Table(head, rows))]


def _grids(sweep: Sweep) -> list[Section]:
    """Each scenario's distance is from the first of its series, and from the one before."""
    along = "beta" if "beta" in sweep.varied else next(iter(sweep.varied), "count")
    from_first, from_before = {}, {}
    for series in sweep.series(along):
        for earlier, row in zip([series[0], *series], series):
            from_first[row] = len(np.setxor1d(row.sites, series[0].sites))
            from_before[row] = len(np.setxor1d(row.sites, earlier.sites))
    names, sections = sweep.names, []
    for start in range(0, len(sweep.solved), _GRID_SCENARIOS):
        rows = sweep.solved[start : start + _GRID_SCENARIOS]
        is_open = np.array([mask_of(row.sites, len(sweep.existing)) for row in rows])
        changing = is_open.any(axis=0) & ~(sweep.existing & is_open.all(axis=0))
        sites = [site for site in np.lexsort((is_open.argmax(axis=0), -sweep.chosen)) if changing[site]]
        cells = [
            [tr("Hamming distance from the first"), *(str(from_first[row]) for row in rows)],
            [tr("Hamming distance from the one before"), *(str(from_before[row]) for row in rows)],
            *([names[site], *np.where(is_open[:, site], "●", "").tolist()] for site in sites[:_GRID_SITES]),
        ]
        text = tr(
            "The Hamming distance counts the sites that are open in one scenario of a series and not in the other."
        )
        text = paragraph(text, cut_short(_GRID_SITES, len(sites)))
        heads = [tr("Scenario"), *(str(row.scenario.number) for row in rows)]
        sections.append(Section(tr("Sites by scenario"), text, Table(heads, cells, grid=True)))
    return sections
