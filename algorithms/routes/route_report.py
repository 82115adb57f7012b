"""The report on collection routes: trucks, hours, kilometres and cost."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.messages import number, percent
from ...engine.routes import ROUTE_REASONS
from ...i18n import tr
from ...layers.writing.palette import NEWLY_SERVED
from ...reports import maps, views
from ...reports.appendix import appendix
from ...reports.charts import bars
from ...reports.page import Page, Paper, Section, Table, View, cut_short
from ...reports.workbook import Sheet
from ..brief import Brief
from . import route_summary as words
from .calendar import clock
from .routes import Routes, Shift

_MOST_ROUTES, _MOST_LEFT_OUT = 60, 30


def brief(found: Routes, paper: Paper) -> Brief:
    """It has no plan of sites."""
    study, plane = found.study, found.study.addresses.plane
    driven = np.concatenate([study.xy[study.n_stops :], *(shift.line for shift in found.shifts)])
    box = views.framing(plane, study.xy[: study.n_stops], np.ones(study.n_stops), driven)
    lead = words.summary(found)[1:]
    if found.shifts:
        lead[-1:] = [tr("Routes are checked, but not proven best.")]
    sections = [
        *([_by_day(found)] if study.fleet.days > 1 else []),
        _time(found),
        *_left_out(found),
        *_overflowing(found),
        Section(tr("How good these routes are"), [words.proof(found)]),
        _routes(found),
    ]
    page = Page(
        paper.place,
        paper.name,
        words.finding(found),
        [" ".join(lead)],
        _figures(found),
        View(box, tr("Driving is measured {how}.", how=paper.travel)) if box else None,
        [*(sections if found.shifts else _left_out(found)), *appendix(paper)],
        plane.wkt,
        paper.credit,
    )
    return Brief(page, paper.counted)


def sheets(drawn: maps.Drawn) -> list[Sheet]:
    """From the layers of the stops left out, the schedule and the routes."""
    titles = tr("Stops left out"), tr("Schedule"), tr("Routes")
    return [Sheet(title, layer) for title, layer in zip(titles, drawn.explained)][::-1]


def _figures(found: Routes) -> list[tuple[str, str]]:
    period, trucks = words.period(found.study.fleet.days), found.plan.trucks
    figures = [
        (number(trucks), tr("{n:truck|trucks}", n=trucks)),
        (words.hours(found.minutes), tr("hours {period}", period=period)),
        (words.kilometres(found.metres), tr("km {period}", period=period)),
    ]
    if found.yearly_cost is not None:
        return [*figures, (found.money(found.yearly_cost), tr("a year"))]
    return figures if found.cost is None or not found.is_priced else [*figures, (found.money(found.cost), period)]


def _sums(found: Routes, shifts: Sequence[Shift]) -> dict[str, str]:
    minutes, metres = sum(own.minutes for own in shifts), sum(own.metres for own in shifts)
    figures, cost = found.study.stops.figures, found.cost_of(metres, minutes)
    return {
        tr("Stops"): number(sum(len(own.having("stop")) for own in shifts)),
        tr("Unloadings"): number(sum(len(own.having("tip")) for own in shifts)),
        **({tr("kg"): number(round(sum(own.load for own in shifts)))} if figures.load.any() else {}),
        **({tr("m³"): number(round(sum(own.volume for own in shifts)))} if figures.volume.any() else {}),
        tr("Hours"): words.hours(minutes),
        tr("km"): words.kilometres(metres),
        **({} if cost is None else {tr("Cost"): found.money(cost)}),
    }


def _by_day(found: Routes) -> Section:
    days = {day: [own for own in found.shifts if own.day == day] for day in found.study.fleet.working_days}
    rows = [[found.study.day(day), number(len(own)), *_sums(found, own).values()] for day, own in days.items()]
    whole = _sums(found, found.shifts)
    return Section(
        tr("Day by day"), table=Table(["", tr("Trucks"), *whole], [*rows, [tr("In all"), "", *whole.values()]])
    )


def _time(found: Routes) -> Section:
    steps = [step for shift in found.shifts for step in shift.steps]
    parts = {tr("Driving"): found.plan.driving}
    for title, kind in ((tr("At the stops"), "stop"), (tr("Unloading"), "tip"), (tr("Breaks"), "break")):
        parts[title] = sum(step.leave - step.arrive for step in steps if step.kind == kind)
    parts = {title: minutes for title, minutes in parts.items() if minutes}
    shares = [minutes / found.minutes for minutes in parts.values()]
    texts = [f"{words.hours(minutes)} h" for minutes in parts.values()]
    text = tr(
        "The routes fill {used} of the shifts that these trucks could work.", used=percent(round(found.shift_use, 2))
    )
    chart = [bars(list(parts), shares, texts, [NEWLY_SERVED] * len(parts))] if parts else []
    return Section(tr("Where the time goes"), [text], charts=chart)


def _left_out(found: Routes) -> list[Section]:
    study, reasons = found.study, words.reasons()
    rows = [
        (study.names[row], str(study.ids[row]), reasons[ROUTE_REASONS[found.plan.reason[row]]][0])
        for row in found.left_out[:_MOST_LEFT_OUT].tolist()
    ]
    text = cut_short(len(rows), len(found.left_out))
    table = Table([tr("Stop"), tr("Id"), tr("Why")], rows, words=3)
    return [Section(tr("Stops that are left out"), text, table, small=True)] * bool(rows)


def _overflowing(found: Routes) -> list[Section]:
    study, every = found.study, found.overflowing
    rows = [(study.names[row], str(study.ids[row])) for row in every[:_MOST_LEFT_OUT]]
    text = [tr("The rest days make them wait longer than the plan allows for.")]
    if others := [str(study.ids[row]) for row in every[_MOST_LEFT_OUT:]]:
        text.append(tr("Beside those in the table, they are the stops with the ids {ids}.", ids=", ".join(others)))
    table = Table([tr("Stop"), tr("Id")], rows, words=2)
    return [Section(tr("Stops that overflow"), [" ".join(text)], table, small=True)] * bool(rows)


def _routes(found: Routes) -> Section:
    shifts, start = found.shifts[:_MOST_ROUTES], found.study.start
    rows = [
        [found.title(own), f"{clock(start)}–{clock(start + own.minutes)}", *_sums(found, [own]).values()]
        for own in shifts
    ]
    table = Table([tr("Route"), tr("Out"), *_sums(found, [])], rows)
    return Section(tr("The routes"), cut_short(len(rows), len(found.shifts)), table, small=True)
