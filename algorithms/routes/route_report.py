"""The report on collection routes: trucks, hours, kilometres and cost."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...i18n import number, term, tr
from ...layers.writing.symbols import NEWLY_SERVED
from ...reports.charts import bars
from ...reports.page import Figure, Page, Paper, Section, Table, View, cut_short, paragraph
from ...reports.workbook import Sheet
from . import route_words as words
from .calendar import clock, weekday
from .route_facts import Drive, RoutesFacts, TodaysRoutes, Totals

_MOST_ROUTES, _MOST_LEFT_OUT = 60, 30


@dataclass
class RoutesResult(RoutesFacts):
    DRAWN = ("LEFT_OUT", "SCHEDULE", "ROUTES")

    def values(self) -> dict[str, Any]:
        return {
            "CYCLE_DAYS": self.totals.days,
            "TRUCKS_USED": self.totals.trucks,
            "DRIVING_TIME": self.driving,
            "TOTAL_TIME": float(self.totals.minutes),
            "SHIFT_USE": self.totals.shift_use,
            "TOTAL_LENGTH": float(self.totals.metres),
            "UNSERVED": self.totals.missed,
            "COST": self.totals.cost,
            "YEARLY_COST": self.yearly_cost_in_all,
            "LIFT_COST": self.totals.lift_cost,
            "BOUND": self.driving_bound,
            "TRUCKS_BOUND": self.trucks_bound,
            "STATUS": "feasible",
            "TODAY_TRUCKS": self.today and self.today.trucks,
            "TODAY_TIME": self.today and float(self.today.minutes),
            "TODAY_LENGTH": self.today and float(self.today.metres),
        }

    def summary(self) -> list[str]:
        main = words.finding(self), words.fleet(self), words.cost(self), *words.missed(self)
        advice = words.decision(self) if self.today else ""
        if words.are_no_better(self):
            advice = paragraph(advice, tr("The figures below, the layers and the sheets are those of the new routes."))
        return [advice, *main, words.savings(self), words.broken_rules(self), words.reversing(self), words.proof(self)]

    def sheets(self) -> list[Sheet]:
        return [
            Sheet(tr("Routes"), "ROUTES"),
            Sheet(tr("Schedule"), "SCHEDULE"),
            Sheet(tr("Stops left out"), "LEFT_OUT"),
        ]

    def page(self) -> Page:
        if self.today and words.are_no_better(self):
            return self._page_for_keeping(self.today)
        sections = _left_out(self)
        stop = tr("Each stream at a site counts as one stop.") if ", " in self.stream else ""
        if stop and any(kind.lifts for kind in self.types):
            stop = tr("Each stream and each type of container at a site counts as one stop.")
        points = {
            tr("What it takes"): paragraph(words.finding(self), stop, words.fleet(self)) if self.drives else "",
            tr("What it costs"): words.cost(self) or tr("The cost is not estimated, because no prices were given."),
            tr("What is left out"): paragraph(*words.missed(self)) or tr("No stop is left out."),
            tr("Compared with today"): paragraph(words.savings(self), words.broken_rules(self)),
        }
        if self.drives:
            proof = Section(tr("How good these routes are"), words.proof(self))
            sections = [
                *_calendar(self),
                *_yearly_cost(self),
                *_today(self),
                *_by_day(self),
                _time(self),
                *sections,
                *_overflowing(self),
                proof,
                _routes(self),
                *_types(self),
            ]
        view = View(self.box, tr("Driving is measured {how}.", how=self.paper.travel)) if self.box else None
        sections += self.paper.appendix()
        figures = list(_figures(self.totals, self.paper))
        return Page(self.paper, words.finding(self), "", figures, view, sections, words.decision(self), points)

    def _page_for_keeping(self, today: TodaysRoutes) -> Page:
        """It has today's figures, and of the new routes only the comparison."""
        totals = replace(self.totals, trucks=today.trucks, minutes=today.minutes, metres=today.metres, cost=today.cost)
        sections = [*_today(self), *_left_out(self), *_types(self), *self.paper.appendix()]
        decision, figures = words.decision(self), list(_figures(totals, self.paper))
        return Page(self.paper, decision, words.savings(self), figures, None, sections, decision)


def _figures(totals: Totals, paper: Paper) -> Iterator[Figure]:
    period = words.period(totals.days)
    yield number(totals.trucks), tr("{n:truck|trucks}", n=totals.trucks)
    yield words.hours(totals.minutes), tr("hours {period}", period=period)
    yield words.kilometres(totals.metres), tr("km {period}", period=period)
    if totals.yearly_cost is not None:
        yield paper.money(totals.yearly_cost), tr("a year for the routes")
    elif totals.is_priced:
        yield paper.money(totals.cost or 0), period


def _sums(routes: RoutesFacts, drives: Sequence[Drive]) -> dict[str, str]:
    cells = {
        tr("Visits"): number(sum(drive.stops for drive in drives)),
        tr("Unloadings"): number(sum(drive.trips for drive in drives)),
    }
    if any(drive.load for drive in routes.drives):
        cells[tr("kg")] = number(round(sum(drive.load for drive in drives)))
    if any(drive.volume for drive in routes.drives):
        cells[tr("m³")] = number(round(sum(drive.volume for drive in drives)))
    cells[tr("Hours")] = words.hours(sum(drive.duration for drive in drives))
    cells[tr("km")] = words.kilometres(sum(drive.length for drive in drives))
    if routes.totals.cost is not None:
        title = tr("Running cost") if routes.totals.owning else tr("Cost")
        cells[title] = routes.paper.money(round(sum(drive.cost or 0 for drive in drives)))
    return cells


def calendar_table(routes: RoutesFacts) -> Table:
    """A row for each truck and week, and a column for each working day."""
    days, cells = routes.totals.days, defaultdict[tuple[int, int], dict[int, str]](dict)
    width, names = min(days, 7), {}
    for drive in routes.drives:
        week, day = divmod(drive.day - 1, width)
        lines = term(drive.streams), f"{drive.start}–{drive.finish}", tr("{n} {n:stop|stops}", n=drive.stops)
        cells[week, drive.truck][day] = "\n".join(filter(None, lines))
        names[drive.truck] = "\n".join(filter(None, (tr("Truck {n}", n=drive.truck), term(drive.type))))
    columns = sorted({(day - 1) % width for day in routes.days.values()})
    heads = [weekday(day + 1) if routes.weekdays else tr("Day {n}", n=day + 1) for day in columns]
    rows = []
    for (week, truck), by_day in sorted(cells.items()):
        title = f"{tr('Week {n}', n=week + 1)}, {names[truck]}" if days > 7 else names[truck]
        rows.append([title, *(by_day.get(day, "") for day in columns)])
    return Table(["", *heads], rows, words=1 + len(heads))


def _calendar(routes: RoutesFacts) -> list[Section]:
    return [Section(tr("Calendar"), table=calendar_table(routes), small=True)] if routes.totals.days > 1 else []


def _yearly_cost(routes: RoutesFacts) -> list[Section]:
    totals = routes.totals
    if totals.yearly_cost is None or not (totals.owning or routes.containers_cost):
        return []
    owning, whole = totals.yearly_owning, routes.yearly_cost_in_all or 0
    parts = {
        tr("Kilometres and hours"): totals.yearly_cost - owning,
        tr("Owning the trucks"): owning,
        tr("The container plan, less its cost of emptying these stops"): whole - totals.yearly_cost,
        tr("In all"): whole,
    }
    rows = [[title, routes.paper.money(round(cost))] for title, cost in parts.items() if round(cost)]
    return [Section(tr("What it costs"), table=Table(["", tr("Cost in a year")], rows))]


def _today(routes: RoutesFacts) -> list[Section]:
    if routes.today is None:
        return []
    heading, broken = tr("Compared with today's routes"), words.broken_rules(routes, named=True)
    if routes.today.dropped:
        return [Section(heading, broken)]
    both = routes.today, routes.totals
    columns = {
        "": [tr("Today"), tr("New")],
        tr("Trucks"): [number(sums.trucks) for sums in both],
        tr("Hours"): [words.hours(sums.minutes) for sums in both],
        tr("km"): [words.kilometres(sums.metres) for sums in both],
    }
    if routes.today.trips is not None:
        columns[tr("Unloadings")] = [number(routes.today.trips), number(sum(drive.trips for drive in routes.drives))]
    if routes.today.cost is not None:
        title = tr("Cost, with owning the trucks") if routes.totals.owning else tr("Cost")
        columns[title] = [routes.paper.money(round(sums.cost or 0)) for sums in both]
    text = paragraph(
        tr("Today's routes are calculated with the same streets, speeds and rules as the new routes."),
        tr("So their hours can differ from the real ones."),
        tr("A truck unloads before it takes another stream.") if ", " in routes.stream else "",
        tr("The table shows the totals of {n} {n:day|days}.", n=routes.totals.days),
    )
    return [Section(heading, f"{text}\n{broken}", Table.of(columns))]


def _by_day(routes: RoutesFacts) -> list[Section]:
    days = {name: [drive for drive in routes.drives if drive.day == day] for name, day in routes.days.items()}
    rows = [[name, number(len(drives)), *_sums(routes, drives).values()] for name, drives in days.items()]
    whole = _sums(routes, routes.drives)
    table = Table(["", tr("Trucks"), *whole], [*rows, [tr("In all"), "", *whole.values()]])
    return [Section(tr("Day by day"), table=table)] if routes.totals.days > 1 else []


def _time(routes: RoutesFacts) -> Section:
    titles = {"stop": tr("At the stops"), "tip": tr("Unloading"), "break": tr("Breaks"), "wait": tr("Waiting")}
    parts = {tr("Driving"): routes.driving, **{titles[kind]: minutes for kind, minutes in routes.pauses.items()}}
    whole = routes.totals.minutes
    shares = [(title, minutes / whole, NEWLY_SERVED) for title, minutes in parts.items() if minutes]
    text = tr(
        "The routes use {used:%} of the time that these trucks could work.", used=round(routes.totals.shift_use, 2)
    )
    chart = [bars(shares, lambda share: tr("{n} h", n=words.hours(round(share * whole, 9))))] if shares else []
    return Section(tr("Where the time goes"), paragraph(text, words.reversing(routes)), charts=chart)


def _left_out(routes: RoutesFacts) -> list[Section]:
    rows = [(stop.name, str(stop.id), words.reasons()[stop.reason][0]) for stop in routes.left_out[:_MOST_LEFT_OUT]]
    text, table = cut_short(len(rows), len(routes.left_out)), Table([tr("Stop"), tr("Id"), tr("Why")], rows, words=3)
    return [Section(tr("Stops that are left out"), text, table, small=True)] if rows else []


def _overflowing(routes: RoutesFacts) -> list[Section]:
    rows = [(stop.name, str(stop.id)) for stop in routes.overflowing[:_MOST_LEFT_OUT]]
    text = tr("Because of the rest days, these stops wait longer than the container plan allows.")
    if others := ", ".join(str(stop.id) for stop in routes.overflowing[_MOST_LEFT_OUT:]):
        text = paragraph(text, tr("The further stops have the ids {ids}.", ids=others))
    table = Table([tr("Stop"), tr("Id")], rows, words=2)
    return [Section(tr("Stops that overflow"), text, table, small=True)] if rows else []


def _routes(routes: RoutesFacts) -> Section:
    drives = routes.drives[:_MOST_ROUTES]
    rows = [[drive.label, f"{drive.start}–{drive.finish}", *_sums(routes, [drive]).values()] for drive in drives]
    table = Table([tr("Route"), tr("Time"), *_sums(routes, [])], rows)
    return Section(tr("The routes"), cut_short(len(rows), len(routes.drives)), table, small=True)


def _types(routes: RoutesFacts) -> list[Section]:
    def cells(figure: str, written: Callable[[float], str]) -> list[str]:
        return ["–" if (value := getattr(kind, figure)) is None else written(value) for kind in routes.types]

    columns = {
        tr("Type"): [term(kind.type) for kind in routes.types],
        "kg": cells("kg", number),
        "m³": cells("m3", number),
        tr("Shift"): [f"{clock(kind.start)}–{clock(kind.start + kind.shift)}" for kind in routes.types],
        tr("Cost of a km"): cells("cost_km", routes.paper.money),
        tr("Cost of an hour"): cells("cost_hour", routes.paper.money),
        tr("Yearly cost of owning it"): cells("cost_year", routes.paper.money),
    }
    return [Section(tr("Appendix: the truck types"), table=Table.of(columns), small=True)] if routes.types else []
