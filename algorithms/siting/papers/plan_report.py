"""The council paper on one plan: the finding and the map, then who gains and who does not, then the sites."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ....i18n import number, percent, tr
from ....layers.writing.symbols import GREY
from ....reports import maps, views
from ....reports.charts import HALF, WHOLE, Chart, Line
from ....reports.page import Box, Figure, Page, Section, Table, View, paragraph
from ....reports.workbook import Sheet
from ...travel.cost_units import trip_in_words
from ..facts import PlanFacts, Pocket
from ..words import change_words, fairness
from ..words import plan_words as words
from . import site_tables

_CLOSE_UP = (1.6, 1.4)  # its width and height, in sides of a pocket
_FEW_SITES = 25
_WORTH_A_CLOSE_UP = 1.4  # how much wider the whole town must be


def page(plan: PlanFacts) -> Page:
    paper, (sites, *more) = plan.paper, figures(plan)
    result = paragraph(words.finding(plan), words.if_nobody_is_sent(plan))
    achieved = (
        "" if plan.is_audit else result,
        words.gain(plan),
        fairness.summary(plan, in_full=False) or fairness.worst_district(plan),
    )
    if not plan.within:
        caption = tr("the longest trip") if plan.proof.aim == "longest" else tr("the average trip")
        more.insert(0, (words.trip(plan, plan.planned), caption))
    if not plan.is_audit:
        more.append(plan.proof.figure())
    sections = [
        _who_gains(plan),
        *change_words.section(plan),
        *_years(plan),
        *common_sections(plan, paragraph(*words.imposed(plan))),
        *site_tables.by_band(plan),
        *site_tables.sections(plan),
        _charts(plan),
        *paper.appendix(),
    ]
    asked = points(plan, paragraph(*achieved), words.cost(plan))
    return Page(paper, result, "", [sites, *more], overview(plan), sections, words.decision(plan), asked)


def points(plan: PlanFacts, achieved: str, cost: str) -> dict[str, str]:
    """The answers to a councillor's first questions, by their headings."""
    return {
        tr("Who is served") if plan.is_audit else tr("What it achieves"): achieved,
        tr("What it costs"): cost,
        tr("Who is left out"): paragraph(words.left_out(plan), words.where_left_out(plan)),
        tr("Conditions"): words.what_was_fixed(plan),
        tr("Since the draft"): change_words.summary(plan),
    }


def common_sections(plan: PlanFacts, imposed: str) -> list[Section]:
    """Those that a container plan has too."""
    sections = [_who_is_left_out(plan), *_close_ups(plan)]
    if not plan.is_audit:
        sections.append(Section(tr("The rules of the plan"), imposed))
        sections.append(Section(tr("How good this plan is"), plan.proof.in_full(plan.paper)))
    return [*sections, *site_tables.by_district(plan), *_large_map(plan)]


def figures(plan: PlanFacts) -> Iterable[Figure]:
    """The few that stand beside the main one, in the panel too."""
    counted, new, closed = plan.paper.counted, len(plan.new_sites), len(plan.closed_sites)
    if plan.is_audit:
        yield number(plan.planned.sites), tr("{n:site|sites}", n=plan.planned.sites)
    elif closed:
        yield number(new), tr("new {n:site|sites}, {closed} closed", n=new, closed=closed)
    else:
        yield number(new), tr("new {n:site|sites}", n=new)
    change, out = plan.planned.served - (plan.today.served if plan.today else 0), plan.groups["out"].weight
    if plan.within:
        sign = "" if plan.today is None else "+" if change >= 0 else "−"
        yield sign + counted.figure(abs(change)), tr("{people} served", people=counted.word(abs(change)))
    yield counted.figure(out), tr("{people} left out", people=counted.word(out))
    if tour := plan.tour:
        is_long = tour.unit == "m" and tour.length >= 10_000
        length = f"{number(round(tour.length / 1000))} km" if is_long else trip_in_words(tour.length, tour.unit)
        yield length, tr("the truck's round")
    if plan.rules.yearly_budgets:
        yield plan.paper.money(plan.spent - plan.saved), tr("spent")
    if plan.is_audit and plan.has_floors:
        passing = sum(bool(district.meets) for district in plan.judged)
        yield tr("{n} of {all}", n=passing, all=len(plan.judged)), tr("districts meet their minimum")


def _square(plan: PlanFacts, pocket: Pocket, shape: Sequence[float] = (1, 1)) -> Box:
    return views.box_at(np.array(pocket.centre), plan.geography.side_m * shape[0], plan.geography.side_m * shape[1])


def overview(plan: PlanFacts) -> View | None:
    land, counted = plan.geography, plan.paper.counted
    caption = paragraph(
        tr("Trips are measured {how}.", how=plan.paper.travel),
        tr("The red districts fall short.") if any(district.meets is False for district in plan.districts) else "",
        tr("Outside the map: {who}.", who=counted(land.unseen)) if counted.figure(land.unseen) != "0" else "",
    )
    marks = {letter: _square(plan, gap) for letter, gap in zip("ABC", land.gaps)}
    insets = [
        View(box, tr("Around {street}", street=street) if street else tr("An outlying part"), marks)
        for box, street in land.insets
    ]
    return View(land.box, caption, marks, insets=insets) if land.box else None


def _large_map(plan: PlanFacts) -> list[Section]:
    """Where the first page has too little room for the sites' numbers."""
    if (view := overview(plan)) is None or len(plan.new_sites) <= _FEW_SITES or maps.overview_mm(view) == maps.PAGE_MM:
        return []
    return [Section(tr("The sites on the map"), views=[View(view.box)])]


def _who_gains(plan: PlanFacts) -> Section:
    counted, within = plan.paper.counted, tr("within {reach}", reach=plan.within) if plan.within else ""
    titles = [
        tr("Sites"),
        tr("{People} served {within}", People=counted.heading, within=within),
        tr("Share of all {who}", who=counted(counted.total)),
        tr("Average trip to the nearest site, for everyone"),
        tr("Longest trip to the nearest site"),
    ]
    columns = {"": titles[:-1] if plan.within else titles}
    planned = tr("Today") if plan.is_audit else tr("With this plan")
    for head, column in ((tr("Today"), plan.today), (planned, plan.planned)):
        if column:
            trips = map(plan.reach.far, (column.mean_trip, column.longest_trip))
            columns[head] = [number(column.sites), counted.figure(column.served), percent(column.share), *trips]
    text = paragraph(words.gain(plan), *words.tiers(plan), words.sent_past(plan), words.if_all_went_nearest(plan))
    if plan.today and plan.rules.has_capacity and not plan.rules.nearest:
        text = paragraph(text, tr("Today's figure also counts only those for whom a site in reach has room."))
    return Section(tr("Who is served") if plan.is_audit else tr("Who gains"), text, Table.of(columns))


def _years(plan: PlanFacts) -> list[Section]:
    if not (years := plan.years):
        return []
    counted = plan.paper.counted
    columns = {
        tr("Year"): [str(year.year) for year in years],
        tr("New sites"): [number(year.new_sites) for year in years],
    }
    if plan.closed_sites:
        columns[tr("Closed")] = [number(year.closed) for year in years]
    if plan.rules.has_prices:
        columns[tr("Spent")] = [plan.paper.money(year.spent) for year in years]
    if plan.rules.yearly_budgets:
        columns[tr("Carried over")] = [plan.paper.money(year.unspent) for year in years]
    columns[tr("Newly served")] = [counted.figure(year.gain) for year in years]
    columns[tr("{People} served", People=counted.heading)] = [counted.figure(year.covered) for year in years]
    columns[tr("Share")] = [percent(year.share) for year in years]
    shares = np.array([plan.today.share if plan.today else 0, *(year.share for year in years)])
    line = Line("", range(len(shares)), 100 * shares, notes=list(map(percent, shares)) if len(shares) < 13 else ())
    curve = Chart([line]).svg(tr("Year (0 is today)"), tr("{People} served (%)", People=counted.heading))
    text = tr("The aim is to serve as many {people} as possible, added up over all the years.", people=counted.plural)
    return [Section(tr("Year by year"), text, Table.of(columns), charts=[curve])]


def _who_is_left_out(plan: PlanFacts) -> Section:
    counted, reasons = plan.paper.counted, words.reasons(plan)
    columns = {
        tr("Why"): [why[:1].upper() + why[1:] for why, _ in reasons.values()],
        tr("What would help"): [cure for _, cure in reasons.values()],
        counted.heading: [counted.figure(plan.groups[group].weight) for group in reasons],
    }
    if not counted.are_homes and plan.groups["out"].homes is not None:
        columns[tr("Homes")] = [number(plan.groups[group].homes or 0) for group in reasons]
    title = tr("Who is still left out") if plan.today else tr("Who is left out")
    return Section(title, words.left_out(plan), Table.of(columns, words=2) if reasons else None)


def _close_ups(plan: PlanFacts) -> list[Section]:
    """Where most is gained, and where most are left out; or two of the one kind that there is."""
    land, counted = plan.geography, plan.paper.counted
    if land.box is None or land.box[2] - land.box[0] < _WORTH_A_CLOSE_UP * _CLOSE_UP[0] * land.side_m:
        return []

    def view(pocket: Pocket, title: str, who: str, letter: str = "") -> View:
        where = tr("{title}, around {street}", title=title, street=pocket.street) if pocket.street else title
        caption = tr("{where}: within a square of {side} m, {who}.", where=where, who=who, side=land.side_m)
        return View(_square(plan, pocket, _CLOSE_UP), caption, {letter: _square(plan, pocket)} if letter else {})

    gained = [
        view(pocket, title, tr("{who} get a new site", who=counted(pocket.weight)))
        for pocket, title in zip(land.gains, (tr("The largest gain"), tr("The next largest gain")))
    ]
    missed = [
        view(gap, tr("Group {letter}", letter=letter), tr("{who} are left out", who=counted(gap.weight)), letter)
        for letter, gap in zip("ABC", land.gaps)
    ]
    missed.sort(key=lambda other: bool(gained) and views.overlap(other.box, gained[0].box))
    both = [*gained[:1], *missed, *gained[1:]][:2]
    return [Section(tr("Close up"), views=both)] if len(both) == 2 else []


def _charts(plan: PlanFacts) -> Section:
    land, reach, counted = plan.geography, plan.reach, plan.paper.counted
    gain = np.array([site.gain or 0 for site in plan.new_sites])
    both = bool(plan.within) and int(np.count_nonzero(gain)) > 1 and not plan.years
    curves = (tr("With this plan"), land.planned, ""), (tr("Today"), land.today, GREY)
    lines = [
        Line(title, land.trips, 100 * np.array(shares), dots=False, colour=colour)
        for title, shares, colour in curves
        if shares
    ]
    x_title = tr("Trip to the nearest site") + (f" ({reach.unit})" if reach.unit else "")
    y_title = tr("{People} within that trip (%)", People=counted.heading)
    limit = (reach.most, tr("reach") if reach.least == reach.most else tr("widest reach")) if reach.most else None
    first = Chart(lines, HALF if both else WHOLE).svg(x_title, y_title, limit)
    if not both:
        return Section(tr("How far people go"), charts=[first])
    served = 100 * (plan.planned.served - gain.sum() + np.append(0, gain.cumsum())) / counted.total
    line = Line("", range(len(served)), np.maximum(served, 0), dots=len(served) < 20)
    y_title = tr("{People} served (%)", People=counted.heading)
    second = Chart([line], HALF).svg(tr("New sites, built in their order"), y_title)
    return Section(tr("How far people go, and what each site adds"), charts=[first, second])


def sheets(plan: PlanFacts) -> list[Sheet]:
    unit = f" ({plan.reach.unit})" if plan.reach.unit else ""
    named = {"label": tr("Site"), "street": tr("Street"), "site_id": tr("Id")}
    serving = {"served": tr("People served"), "sole": tr("Have no other site"), "n_demand": tr("Homes")}
    new = {"site_no": tr("Number"), **named, "gain": tr("Newly served"), **serving}
    people = {
        "demand_id": tr("Home"),
        "weight": plan.paper.counted.heading,
        "outcome": tr("Outcome"),
        "status": tr("Status"),
        "site_id": tr("Id of its site"),
        "cost": tr("Trip") + unit,
        "nearest": tr("Nearest site") + unit,
    }
    return [
        Sheet(tr("Purchase order"), "ORDER"),
        Sheet(tr("Containers"), "CONTAINERS"),
        Sheet(tr("Overflowing today"), "OVERFLOW"),
        Sheet(tr("New sites"), "SITES", new, "\"role\" != 'existing'", '"site_no"'),
        Sheet(tr("Today's sites"), "SITES", {**named, **serving}, "\"role\" = 'existing'", '-"served"'),
        Sheet(tr("Sites to close"), "CLOSED", named),
        Sheet(tr("Changes"), "CHANGES"),
        Sheet(tr("Homes left out"), "ASSIGNMENTS", people, "\"status\" != 'served'"),
        Sheet(tr("Homes served"), "ASSIGNMENTS", people, "\"status\" = 'served'"),
        Sheet(tr("Round"), "TOUR"),
        Sheet(tr("Districts"), "BY_DISTRICT"),
        Sheet(tr("Year by year"), "BY_YEAR"),
        Sheet(tr("Next best candidates"), "ALTERNATIVES"),
    ]
