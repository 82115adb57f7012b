"""The facts of measured waste, and its report: each site's amount, its readings and its emptyings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.containers import DAYS_A_YEAR
from ...engine.record import Record
from ...engine.records.readings import WEIGHED, Usage
from ...i18n import number, percent, tr
from ...reports import charts
from ...reports.page import Figure, Page, Section, Table, cut_short, paragraph
from ..result import Reported

_GOOD_FILLINGS, _GOOD_SHARE, _GOOD_ERROR = 5, 0.5, 0.15  # at least; of the log's days; of the rate, at most
_MOST_POINTS, _MOST_PLOTS = 900, 300


@dataclass(frozen=True)
class Amount(Record):
    """A row of the output. `trust` is "good", "rough" or "none", and `reason` is the `fault` of a `Usage`."""

    site_id: str
    stream: str
    kg_year: float | None
    fill_day: float | None
    spread: float | None
    emptyings: int
    safe_days: float | None
    trust: str
    reason: str
    readings: int
    days_used: float

    @property
    def name(self) -> str:
        return " · ".join(filter(None, (self.site_id, self.stream)))


def amount_of(site: str, stream: str, usage: Usage, kind: int) -> Amount:
    rate, trust = usage.rate, "none"
    if rate is not None:
        is_long = usage.fillings >= _GOOD_FILLINGS and usage.days >= _GOOD_SHARE * np.ptp(usage.day)
        trust = "good" if is_long and (usage.spread or 0) <= _GOOD_ERROR * usage.fillings**0.5 else "rough"
    kg_year, fill_day = (rate and rate * DAYS_A_YEAR, None) if kind == WEIGHED else (None, rate)
    found = usage.spread, len(usage.emptyings), usage.safe_days
    return Amount(site, stream, kg_year, fill_day, *found, trust, usage.fault, len(usage.day), round(usage.days, 1))


def plot_of(usage: Usage) -> Usage:
    """With no more readings than a plot can show."""
    rows = slice(None, None, 1 + len(usage.day) // _MOST_POINTS)
    return Usage(usage.day[rows], usage.amount[rows], usage.is_used[rows], usage.emptyings)


def _reasons() -> dict[str, str]:
    return {
        "few": tr("It has too few readings."),
        "stuck": tr("Its readings hardly ever change. The sensor may be stuck."),
        "noisy": tr("Its readings jump up and down at random, or lie outside the container."),
        "no depth": tr("No emptying was found, so its depth is not known. Set EMPTY."),
        "no rise": tr("Its readings show no waste coming in."),
    }


@dataclass
class MeasuredResult(Reported):
    """`plots` go with the `amounts`."""

    kind: int
    amounts: Sequence[Amount]
    plots: Sequence[Usage]

    @property
    def judged(self) -> list[Amount]:
        return sorted((row for row in self.amounts if not row.reason), key=lambda row: -self._rate(row))

    @property
    def unjudged(self) -> list[Amount]:
        return [row for row in self.amounts if row.reason]

    def _rate(self, row: Amount) -> float:
        return row.kg_year or row.fill_day or 0

    def _rate_in_words(self, rate: float) -> str:
        if self.kind == WEIGHED:
            return tr("{n} kg a year", n=round(rate))
        return tr("{share:%} a day", share=rate)

    def values(self) -> dict[str, Any]:
        return {"SITE_COUNT": len(self.judged), "UNJUDGED": len(self.unjudged)}

    def finding(self) -> str:
        if not (rates := list(map(self._rate, self.judged))):
            return tr("The readings give no amount for any site.")
        about = {"n": len(rates), "all": len(self.amounts), "rate": self._rate_in_words(float(np.median(rates)))}
        if self.kind == WEIGHED:
            return tr("The readings give an amount for {n} of {all} sites. A typical site gets {rate}.", **about)
        return tr("The readings give an amount for {n} of {all} sites. A typical container fills by {rate}.", **about)

    def summary(self) -> list[str]:
        names, rough = [row.name for row in self.unjudged], sum(row.trust == "rough" for row in self.amounts)
        has_streams = len({row.site_id for row in self.amounts}) < len(self.amounts)
        uneven = tr("{n} {n:amount is|amounts are} rough, because the readings are few or uneven.", n=rough)
        return [
            self.finding(),
            tr("Each stream at a site counts separately.") if has_streams else "",
            uneven if rough else "",
            tr("{n} {n:site|sites} cannot be judged: {names}.", n=len(names), names=names) if names else "",
        ]

    def figures(self) -> list[Figure]:
        if not (rows := self.judged):
            return []
        days = [row.safe_days or 0 for row in [one for one in rows if one.trust == "good"] or rows]
        return [
            (number(len(rows)), tr("{n:site has|sites have} an amount", n=len(rows))),
            (number(sum(row.emptyings for row in rows)), tr("emptyings were found")),
            (f"{number(min(days))}–{number(max(days))}", tr("days between emptyings are safe, depending on the site")),
        ]

    def page(self) -> Page:
        reasons, sections = _reasons(), [self._table()] if self.judged else []
        if self.unjudged:
            rows = [(row.name, reasons[row.reason]) for row in self.unjudged]
            sections.append(Section(tr("Sites that cannot be judged"), table=Table([], rows, words=2)))
        lead = paragraph(*self.summary()[1:])
        sections += [self._plots(), *self.paper.appendix()]
        return Page(self.paper, self.finding(), lead, self.figures(), None, sections)

    def _table(self) -> Section:
        rows, trust = self.judged, {"good": tr("good"), "rough": tr("rough")}
        columns = {
            tr("Site"): [row.name for row in rows],
            tr("Amount"): [self._rate_in_words(self._rate(row)) for row in rows],
            tr("Variation"): ["–" if row.spread is None else f"± {percent(round(row.spread, 2))}" for row in rows],
            tr("Emptyings"): [number(row.emptyings) for row in rows],
            tr("Safe days"): [number(row.safe_days or 0) for row in rows],
            tr("Days of readings"): [number(round(row.days_used)) for row in rows],
            tr("Reliability"): [trust[row.trust] for row in rows],
        }
        text = tr(
            "The variation shows how much the amount differs from one emptying to the next. After the safe number of "
            "days, a container is full in only one case out of twenty."
        )
        return Section(tr("The amounts"), text, Table.of(columns), small=len(rows) > 30)

    def _plots(self) -> Section:
        drawn = []
        for row, plot in zip(self.amounts[:_MOST_PLOTS], self.plots):
            rate = tr("cannot be judged") if row.reason else self._rate_in_words(self._rate(row))
            amount, top = (plot.amount, 0) if self.kind == WEIGHED else (100 * plot.amount, 120)
            if len(amount):
                title = f"{row.name}: {rate}"
                drawn.append(charts.timeline(title, plot.day, amount, plot.is_used, plot.emptyings, top))
        text = paragraph(
            tr("Each dot is a weighing, in kg.")
            if self.kind == WEIGHED
            else tr("Each dot is a reading, in per cent full."),
            tr("The amounts are based on the blue dots. The grey dots are not used. An orange mark is an emptying."),
            cut_short(_MOST_PLOTS, len(self.amounts)),
        )
        return Section(tr("The readings"), text, charts=drawn, wide=True)
