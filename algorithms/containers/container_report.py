"""The council paper on a container plan: what it costs, what it gains, what to buy, and what overflows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...engine.messages import number, percent
from ...i18n import tr
from ...layers.writing.symbols import SERVED_TODAY
from ...reports.charts import Chart, Line, bars
from ...reports.page import Figure, Page, Section, Table, cut_short, paragraph
from ..siting.papers import plan_report
from ..siting.words import change_words, fairness, plan_words
from . import container_words as words
from .container_facts import ContainerFacts
from .container_styles import colours

_MOST_SITES, _MOST_OVERFLOWS = 30, 12


@dataclass
class ContainerResult(ContainerFacts):
    summary = words.summary
    finding = words.finding
    imposed = words.imposed

    def terms(self) -> object:
        return super().terms(), self.still_overflowing

    def verdict(self) -> str:
        return words.checked(self) or super().verdict()

    def values(self) -> dict[str, Any]:
        unproven = {"STATUS": "infeasible" if self.breaches else "feasible", "BOUND": None, "GAP": None}
        return {
            **super().values(),
            **(unproven if self.proof.aim == "given" else {}),
            "BREACH_COUNT": len(self.breaches),
            "YEARLY_COST": self.yearly_cost,
            "TODAY_COST": self.whole_cost_today,
            "TONNES": self.tonnes(),
            "TONNES_TODAY": self.tonnes("tonnes_today"),
            "TONNES_MISSED": max(self.tonnes("tonnes_in_all") - self.tonnes(), 0.0),
            "INVESTMENT": self.investment,
            "CONTAINER_COUNT": int(sum(item.count for item in self.order)),
            "OVERFLOW_COUNT": len(self.overflow),
        }

    def figures(self) -> list[Figure]:
        money, counted = self.paper.money, self.paper.counted
        return [
            (money(self.investment), tr("to invest")),
            (money(self.yearly_cost), tr("a year")),
            (money(self.yearly_cost / counted.total), tr("a year for each {one}", one=counted.one)),
        ]

    def page(self) -> Page:
        sections = [
            _by_stream(self),
            *change_words.section(self),
            _yearly_cost(self),
            *_tonnes(self),
            _order(self),
            *_refits(self),
            *_curve(self),
            *_overflow(self),
            *plan_report.common_sections(self, self.imposed()),
            *_sites(self),
            *_assumptions(self),
            *self.paper.appendix(words.remarks(self)),
        ]
        figures = [*self.figures(), self.proof.figure()]
        return Page(self.paper, self.finding(), _lead(self), figures, plan_report.overview(self), sections)


def _lead(plan: ContainerFacts) -> str:
    least = math.floor(100 * min(row.share for row in plan.outcomes)) / 100
    return paragraph(
        tr("Taken alone, each stream reaches {share:%} or more.", share=least) if len(plan.streams) > 1 else "",
        words.checked(plan),
        words.purchase(plan),
        plan_words.gain(plan),
        fairness.verdict(plan),
        fairness.price(plan, in_full=False),
        words.still_overflowing(plan),
        words.unused(plan),
        plan_words.what_was_fixed(plan),
        change_words.summary(plan),
        tr("Lacking a stream: {who}.", who=plan.who("out")) if plan.groups["out"].weight else "",
        plan_words.where_left_out(plan),
    )


def _by_stream(plan: ContainerFacts) -> Section:
    rows, counted = plan.outcomes, plan.paper.counted
    columns = {
        tr("Stream"): plan.streams,
        tr("Within"): [plan.reach.far(row.stream.reach) for row in rows],
        tr("Today"): [percent(row.today) for row in rows],
        tr("With this plan"): [percent(row.share) for row in rows],
        **({tr("Target"): [percent(row.stream.share) for row in rows]} if plan.rules.budget is None else {}),
        tr("Sites"): [number(row.sites) for row in rows],
        tr("Containers"): [number(row.containers) for row in rows],
        tr("Of them new"): [number(row.bought) for row in rows],
        tr("Yearly cost"): [plan.paper.money(row.yearly_cost) for row in rows],
    }
    drawn = []
    for row, colour in zip(rows, colours(plan.streams)):
        if plan.today:
            drawn.append((tr("{stream}, today", stream=row.stream.name), row.today, SERVED_TODAY))
        drawn.append((row.stream.name, row.share, colour))
    text = tr(
        "The share of all {who} whose nearest container of each kind is within reach.", who=counted(counted.total)
    )
    return Section(tr("Coverage by stream"), text, Table.of(columns), charts=[bars(drawn)])


def _yearly_cost(plan: ContainerFacts) -> Section:
    """A plan that was stored without the parts of today's cost has only their sum."""
    written_off, upkeep, emptying, sites = plan.costs
    before = (math.nan,) * 2 if plan.upkeep_today is None else (plan.upkeep_today, plan.today_cost - plan.upkeep_today)
    parts = {
        tr("New containers, written off over their life"): (0.0, written_off),
        tr("Upkeep"): (before[0], upkeep),
        tr("Emptying"): (before[1], emptying),
        tr("The new sites themselves"): (0.0, sites),
    }
    bases = {}
    for row in plan.outcomes:
        name, is_sold = row.stream.name, row.disposal(1) < 0
        title = tr("Sales of {stream}", stream=name) if is_sold else tr("Disposal fees for {stream}", stream=name)
        parts[title] = row.disposal(row.tonnes_today), row.disposal(row.tonnes)
        bases[title] = words.basis(row)
    parts = {title: costs for title, costs in parts.items() if any(costs)}
    parts[tr("In all")] = plan.whole_cost_today, plan.yearly_cost
    today, planned = (
        ["–" if math.isnan(one) else plan.paper.money(round(one)) for one in own] for own in zip(*parts.values())
    )
    columns = {tr("A year"): list(parts), tr("Today"): today, tr("With this plan"): planned}
    columns[tr("Today's figure is")] = [
        bases.get(title, tr("assumed") if own[0] else "") for title, own in parts.items()
    ]
    if not plan.today_cost:
        del columns[tr("Today")], columns[tr("Today's figure is")]
    text = tr("Emptying has a price for each container that is lifted.")
    fees = "" if plan.has_fees else tr("What becomes of the waste afterwards is not included.")
    return Section(tr("What it costs"), paragraph(words.cost(plan), text, fees), Table.of(columns))


def _tonnes(plan: ContainerFacts) -> list[Section]:
    if not (text := words.collected(plan)):
        return []
    rows = plan.outcomes
    columns = {
        tr("Tonnes a year"): plan.streams,
        tr("In all"): [words.tonnes(row.tonnes_in_all) for row in rows],
        tr("Collected today"): [f"{words.tonnes(row.tonnes_today)} ({words.basis(row)})" for row in rows],
        tr("Collected with this plan"): [words.tonnes(row.tonnes) for row in rows],
        tr("Not collected"): [words.tonnes(max(row.tonnes_in_all - row.tonnes, 0)) for row in rows],
        tr("Brought from up to"): [plan.reach.far(row.stream.brought_from) for row in rows],
    }
    if not plan.today_cost:
        del columns[tr("Collected today")]
    return [Section(tr("The waste that is collected"), paragraph(text, *words.scaling(plan)), Table.of(columns))]


def _basis(code: str) -> str:
    return tr("measured") if code == "measured" else tr("assumed")


def _refits(plan: ContainerFacts) -> list[Section]:
    if not plan.refits:
        return []
    changed = sorted((row for row in plan.refits if row.changes), key=lambda row: -row.kg_today)
    rows, title = changed[:_MOST_SITES], tr("What changes at today's sites")
    if not rows:
        return [Section(title, tr("Today's containers stay as they are, and are emptied as often as today."))]

    def both(before: float, after: float) -> str:
        return " → ".join(dict.fromkeys(number(figure) if figure else "–" for figure in (before, after)))

    columns = {
        tr("Site"): [row.name for row in rows],
        tr("Stream"): [row.stream for row in rows],
        tr("Tonnes today"): [f"{words.tonnes(row.kg_today / 1000)} ({_basis(row.basis)})" for row in rows],
        tr("Tonnes with this plan"): [words.tonnes(row.kg / 1000) for row in rows],
        tr("Containers"): [both(row.containers_today, row.containers) for row in rows],
        tr("Days between emptyings"): [both(row.days_today, row.days) for row in rows],
    }
    text = tr("Tonnes are for a year. Today's days between emptyings are assumed. What is not listed stays as it is.")
    return [Section(title, paragraph(text, cut_short(len(rows), len(changed))), Table.of(columns, words=2), small=True)]


def _order(plan: ContainerFacts) -> Section:
    money, heads = plan.paper.money, [tr("Stream"), tr("Type"), tr("Litres"), tr("Number"), tr("Price"), tr("Total")]
    rows = [
        (item.stream, item.type, number(item.litres), number(item.count), money(item.price, True), money(item.total))
        for item in plan.order
    ]
    total = tr("In all"), "", "", number(sum(item.count for item in plan.order)), "", money(plan.investment)
    return Section(tr("What to buy"), words.purchase(plan), Table(heads, [*rows, total], words=2) if rows else None)


def _curve(plan: ContainerFacts) -> list[Section]:
    if not plan.curve:
        return []
    costs, shares = [point.cost_year for point in plan.curve], [100 * point.share for point in plan.curve]
    this_plan = Line(tr("This plan"), [plan.yearly_cost], [100 * plan.planned.share])
    lines = [Line(tr("Best for each budget"), costs, shares), this_plan]
    y_title = tr("{People} with every stream (%)", People=plan.paper.counted.heading)
    drawn = Chart(lines).svg(f"{tr('Yearly cost')} {plan.paper.currency}", y_title)
    return [
        Section(tr("Cost against coverage"), tr("Each point is the best plan found for one budget."), charts=[drawn])
    ]


def _overflow(plan: ContainerFacts) -> list[Section]:
    if not (text := words.overflow(plan)):
        return []
    usual = ", ".join(f"{row.stream.name} {number(row.stream.usual_days)}" for row in plan.outcomes)
    text = paragraph(text, tr("This takes today's days between emptyings to be: {days}.", days=usual))
    if not (worst := sorted(plan.overflow, key=lambda site: -site.fill_today)[:_MOST_OVERFLOWS]):
        return [Section(tr("What overflows today"), text, small=True)]

    def added(cost: float) -> str:
        return "–" if math.isnan(cost) else plan.paper.money(round(cost))

    columns = {
        tr("Site"): [site.name for site in worst],
        tr("Stream"): [site.stream for site in worst],
        tr("The plan"): [site.plan for site in worst],
        tr("Filled today"): [f"{percent(round(site.fill_today, 2))} ({_basis(site.basis)})" for site in worst],
        tr("More emptyings"): [added(site.emptyings) for site in worst],
        tr("More containers"): [added(site.containers) for site in worst],
        tr("Cheapest mix"): [added(site.cure_cost) for site in worst],
    }
    key = tr(
        "The fullest come first, with what each cure would add to a year's cost. A dash means that it would not do, "
        "unless new sites take some of the load, as they may in the plan."
    )
    text = paragraph(text, key, cut_short(len(worst), len(plan.overflow)))
    return [Section(tr("What overflows today"), text, Table.of(columns, words=3), small=True)]


def _sites(plan: ContainerFacts) -> list[Section]:
    sites = plan.new_sites[:_MOST_SITES]
    rows = [(site.label, site.equipment, str(site.site_id), plan.paper.counted.figure(site.served)) for site in sites]
    text = paragraph(
        "" if plan.since_draft else tr("They are numbered from the busiest."), cut_short(len(rows), len(plan.new_sites))
    )
    table = Table([tr("Site"), tr("Containers"), tr("Id"), tr("Serves")], rows, words=2)
    return [Section(tr("The new sites"), text, table, small=True)] if rows else []


def _assumptions(plan: ContainerFacts) -> Iterator[Section]:
    streams = (row.stream for row in plan.outcomes)
    heads = [tr("Stream"), tr("kg a person and year"), tr("kg/m³"), tr("Days between emptyings")]
    rows = [
        [stream.name, number(stream.kg_year), number(stream.kg_m3), " / ".join(map(number, stream.days))]
        for stream in streams
    ]
    yield Section(tr("The waste that was assumed"), table=Table(heads, rows), small=True)
    money = partial(plan.paper.money, cents=True)
    heads = [tr("Type"), tr("Litres"), tr("m²"), tr("Years"), tr("Price"), tr("Upkeep a year"), tr("An emptying")]
    rows = [
        [
            kind.name,
            *map(number, (kind.litres, kind.area_m2, kind.years)),
            *map(money, (kind.price, kind.upkeep, kind.lift_cost)),
        ]
        for kind in plan.types
    ]
    yield Section(tr("The containers that were assumed"), table=Table(heads, rows), small=True)
