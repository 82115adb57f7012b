"""The council paper on a container plan: what it costs, what it gains, what to buy, and what overflows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...i18n import number, percent, term, tr
from ...layers.writing.symbols import SERVED_TODAY
from ...reports.charts import Chart, Line, bars
from ...reports.page import Figure, Page, Section, Table, cut_short, paragraph
from ..siting.papers import plan_report, site_tables
from ..siting.words import change_words, fairness
from . import container_words as words
from .container_facts import ContainerFacts
from .container_styles import colours

_MOST_NEW, _MOST_SITES, _MOST_OVERFLOWS = 120, 30, 12


@dataclass
class ContainerResult(ContainerFacts):
    summary = words.summary
    finding = words.finding
    imposed = words.imposed

    def terms(self) -> object:
        targets = [min(row.share, row.stream.share) for row in self.outcomes if self.rules.budget is None]
        return self.inputs, list(map(str, self.paper.caveats)), targets, self.still_overflowing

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
            "CONTAINER_COUNT": self.bought,
            "OVERFLOW_COUNT": len(self.overflow),
        }

    def figures(self) -> list[Figure]:
        money, counted = self.paper.money, self.paper.counted
        return [
            (money(self.investment), tr("to buy the containers")),
            (money(self.yearly_cost), tr("a year")),
            (money(self.yearly_cost / counted.total), tr("a year for each {one}", one=counted.singular)),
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
            *self.paper.appendix(),
        ]
        broken = number(len(self.breaches)), tr("{n:rule is|rules are} broken", n=len(self.breaches))
        figures = [*self.figures(), broken if self.breaches else self.proof.figure()]
        overview = plan_report.overview(self)
        return Page(self.paper, self.finding(), "", figures, overview, sections, words.decision(self), _points(self))


def _points(plan: ContainerFacts) -> dict[str, str]:
    least = math.floor(100 * min(row.share for row in plan.outcomes)) / 100
    achieved = paragraph(
        words.finding(plan),
        tr("Each single stream is within reach for {share:%} or more.", share=least) if len(plan.streams) > 1 else "",
        fairness.verdict(plan),
        fairness.price(plan, in_full=False),
    )
    doubts = words.checked(plan) if plan.breaches else words.still_overflowing(plan)
    return {
        **plan_report.points(plan, achieved, paragraph(words.cost(plan), words.unused(plan))),
        tr("What does not fit"): doubts,
    }


def _by_stream(plan: ContainerFacts) -> Section:
    rows, counted = plan.outcomes, plan.paper.counted
    columns = {
        tr("Stream"): list(map(term, plan.streams)),
        tr("Within"): [plan.reach.far(row.stream.reach) for row in rows],
        tr("Today"): [percent(row.today) for row in rows],
        tr("With this plan"): [percent(row.share) for row in rows],
        **({tr("Target"): [percent(row.stream.share) for row in rows]} if plan.rules.budget is None else {}),
        tr("Sites"): [number(row.sites) for row in rows],
        tr("Containers"): [number(row.containers) for row in rows],
        tr("New ones"): [number(row.bought) for row in rows],
        tr("Yearly cost"): [plan.paper.money(row.yearly_cost) for row in rows],
    }
    drawn = []
    for row, colour in zip(rows, colours(plan.streams)):
        if plan.today:
            drawn.append((tr("{stream}, today", stream=row.stream.name), row.today, SERVED_TODAY))
        drawn.append((term(row.stream.name), row.share, colour))
    text = tr(
        "The chart shows how many of the {who} have a container for each stream within reach.",
        who=counted(counted.total),
    )
    if plan.costs[-1] or plan.has_fees:
        text = paragraph(text, tr("The costs in this table are only those of the containers and their emptying."))
    return Section(tr("Coverage by stream"), text, Table.of(columns), charts=[bars(drawn)])


def _rounded(plan: ContainerFacts, cost: float) -> str:
    return "–" if math.isnan(cost) else plan.paper.money(round(cost))


def _yearly_cost(plan: ContainerFacts) -> Section:
    """A plan that was stored without the parts of today's cost has only their sum."""
    written_off, upkeep, emptying, sites = plan.costs
    before = (math.nan,) * 2 if plan.upkeep_today is None else (plan.upkeep_today, plan.today_cost - plan.upkeep_today)
    parts = {
        tr("New containers, written off over their life"): (0.0, written_off),
        tr("Upkeep"): (before[0], upkeep),
        tr("Emptying"): (before[1], emptying),
        tr("Rent and other costs of the new sites"): (0.0, sites),
    }
    bases = {}
    for row in plan.outcomes:
        name, is_sold = row.stream.name, row.disposal(1) < 0
        title = tr("Sales of {stream}", stream=name) if is_sold else tr("Disposal fees for {stream}", stream=name)
        parts[title] = row.disposal(row.tonnes_today), row.disposal(row.tonnes)
        bases[title] = words.basis(row)
    parts = {title: costs for title, costs in parts.items() if any(costs)}
    parts[tr("In all")] = plan.whole_cost_today, plan.yearly_cost
    today, planned = ([_rounded(plan, cost) for cost in costs] for costs in zip(*parts.values()))
    columns = {tr("Cost in a year"): list(parts), tr("Today"): today, tr("With this plan"): planned}
    columns[tr("Basis of today's figure")] = [
        bases.get(title, tr("assumed") if own[0] else "") for title, own in parts.items()
    ]
    if not plan.today_cost:
        del columns[tr("Today")], columns[tr("Basis of today's figure")]
    text = tr("Each emptying of a container has a fixed price. The trucks' routes give a more exact cost.")
    fees = "" if plan.has_fees else tr("The cost of treating the waste after collection is not included.")
    return Section(tr("What it costs"), paragraph(words.cost(plan), text, fees), Table.of(columns))


def _tonnes(plan: ContainerFacts) -> list[Section]:
    if not (text := words.collected(plan)):
        return []
    rows = plan.outcomes
    columns = {
        tr("Tonnes a year"): list(map(term, plan.streams)),
        tr("In all"): [words.tonnes(row.tonnes_in_all) for row in rows],
        tr("Collected today"): [f"{words.tonnes(row.tonnes_today)} ({words.basis(row)})" for row in rows],
        tr("Collected with this plan"): [words.tonnes(row.tonnes) for row in rows],
        tr("Not collected"): [words.tonnes(max(row.tonnes_in_all - row.tonnes, 0)) for row in rows],
        tr("Longest trip assumed"): [plan.reach.far(row.stream.brought_from) for row in rows],
    }
    if not plan.today_cost:
        del columns[tr("Collected today")]
    return [Section(tr("The waste that is collected"), text, Table.of(columns))]


def _basis(code: str) -> str:
    return tr("measured") if code == "measured" else tr("assumed")


def _refits(plan: ContainerFacts) -> list[Section]:
    if not plan.refits:
        return []
    changed = sorted((row for row in plan.refits if row.changes), key=lambda row: -max(row.kg_today, row.kg))
    rows, title = changed[:_MOST_SITES], tr("What changes at today's sites")
    if not rows:
        return [Section(title, tr("Today's containers stay as they are, and are emptied as often as today."))]

    def both(before: float, after: float) -> str:
        return " → ".join(dict.fromkeys(number(figure) if figure else "–" for figure in (before, after)))

    columns = {
        tr("Site"): [row.name for row in rows],
        tr("Stream"): [term(row.stream) for row in rows],
        tr("Tonnes today"): [f"{words.tonnes(row.kg_today / 1000)} ({_basis(row.basis)})" for row in rows],
        tr("Tonnes with this plan"): [words.tonnes(row.kg / 1000) for row in rows],
        tr("Containers"): [both(row.containers_today, row.containers) for row in rows],
        tr("Days between emptyings"): [both(row.days_today, row.days) for row in rows],
    }
    text = tr("The tonnes are for one year. Containers that are not listed stay as they are.")
    return [Section(title, paragraph(text, cut_short(len(rows), len(changed))), Table.of(columns, words=2), small=True)]


def _order(plan: ContainerFacts) -> Section:
    money, order = plan.paper.money, plan.order
    columns = {
        tr("Stream"): [*(term(item.stream) for item in order), tr("In all")],
        tr("Type"): [*(term(item.type) for item in order), ""],
        tr("Litres"): [*(number(item.litres) for item in order), ""],
        tr("Quantity"): [*(number(item.count) for item in order), number(plan.bought)],
        tr("Price"): [*(money(item.price, cents=True) for item in order), ""],
        tr("Total"): [*(money(item.total) for item in order), money(plan.investment)],
    }
    return Section(tr("What to buy"), words.purchase(plan), Table.of(columns, words=2) if order else None)


def _curve(plan: ContainerFacts) -> list[Section]:
    if not plan.curve:
        return []
    costs, shares = [point.cost_year for point in plan.curve], [100 * point.share for point in plan.curve]
    this_plan = Line(tr("This plan"), [plan.yearly_cost], [100 * plan.planned.share])
    lines = [Line(tr("Best plan for each budget"), costs, shares), this_plan]
    y_title = tr("{People} with every stream (%)", People=plan.paper.counted.heading)
    drawn = Chart(lines).svg(f"{tr('Yearly cost')} ({plan.paper.currency})", y_title)
    text = tr("Each point is the best plan found for one budget.")
    return [Section(tr("Cost against coverage"), text, charts=[drawn])]


def _overflow(plan: ContainerFacts) -> list[Section]:
    if not (text := words.overflow(plan)):
        return []
    usual = ", ".join(f"{term(row.stream.name)} {number(row.stream.usual_days)}" for row in plan.outcomes)
    text = paragraph(text, tr("The days between today's emptyings are assumed to be: {days}.", days=usual))
    if not (worst := sorted(plan.overflow, key=lambda site: -site.fill_today)[:_MOST_OVERFLOWS]):
        return [Section(tr("What overflows today"), text, small=True)]

    columns = {
        tr("Site"): [site.name for site in worst],
        tr("Stream"): [term(site.stream) for site in worst],
        tr("What the plan does"): [site.plan for site in worst],
        tr("Fill today"): [f"{percent(round(site.fill_today, 2))} ({_basis(site.basis)})" for site in worst],
        tr("More emptyings"): [_rounded(plan, site.emptyings) for site in worst],
        tr("More containers"): [_rounded(plan, site.containers) for site in worst],
        tr("Cheapest mix"): [_rounded(plan, site.cure_cost) for site in worst],
    }
    key = tr(
        "The fullest containers come first. The last three columns show what each remedy would add to the yearly "
        "cost. A dash means that the remedy is not enough. New sites can also help, by taking some of the waste."
    )
    text = paragraph(text, key, cut_short(len(worst), len(plan.overflow)))
    return [Section(tr("What overflows today"), text, Table.of(columns, words=3), small=True)]


def _sites(plan: ContainerFacts) -> list[Section]:
    if not (sites := plan.new_sites[:_MOST_NEW]):
        return []
    columns = {
        tr("Site"): [site.label for site in sites],
        tr("Containers"): [site.equipment.replace("; ", "\n") for site in sites],
        tr("Id"): [str(site.site_id) for site in sites],
        **site_tables.positions(sites),
        tr("People served"): [plan.paper.counted.figure(site.served) for site in sites],
    }
    order = "" if plan.since_draft else tr("Site 1 serves the most people.")
    text = paragraph(order, cut_short(len(sites), len(plan.new_sites)))
    return [Section(tr("Appendix: the new sites"), text, Table.of(columns, words=2), small=True)]


def _assumptions(plan: ContainerFacts) -> Iterator[Section]:
    streams, types, money = [row.stream for row in plan.outcomes], plan.types, plan.paper.money
    columns = {
        tr("Stream"): [term(stream.name) for stream in streams],
        tr("kg for each person in a year"): [number(stream.kg_year) for stream in streams],
        tr("kg/m³"): [number(stream.kg_m3) for stream in streams],
        tr("Days between emptyings"): [" / ".join(map(number, stream.days)) for stream in streams],
    }
    if plan.has_fees:
        columns[tr("Cost of a tonne")] = [money(row.disposal(1), cents=True) for row in plan.outcomes]
    yield Section(tr("Appendix: the amounts of waste that were assumed"), table=Table.of(columns), small=True)
    columns = {
        tr("Type"): [term(kind.name) for kind in types],
        tr("Litres"): [number(kind.litres) for kind in types],
        tr("m²"): [number(kind.area_m2) for kind in types],
        tr("Years"): [number(kind.years) for kind in types],
        tr("Price"): [money(kind.price, cents=True) for kind in types],
        tr("Upkeep in a year"): [money(kind.upkeep, cents=True) for kind in types],
        tr("One emptying"): [money(kind.lift_cost, cents=True) for kind in types],
    }
    yield Section(tr("Appendix: the container types that were assumed"), table=Table.of(columns), small=True)
