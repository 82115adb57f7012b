"""The report on a sweep."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....engine.arrays import mask_of
from ....engine.records.models import FewestSitesModel, ShortestTravelModel
from ....engine.records.sweep import Outcome, Solved
from ....i18n import number, percent, tr
from ....reports.charts import Chart, Line
from ....reports.page import Page, Section, Table, View, cut_short, paragraph
from ....reports.workbook import Sheet
from ...proof import gap_in_words
from ...travel.cost_units import trip_in_words
from .sweep import Sweep, reason, setting, tier_weight

_GRID_SCENARIOS, _GRID_SITES = 24, 120


@dataclass(eq=False)
class SweepResult(Sweep):
    DRAWN = ("FREQUENCY", "HOMES")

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
