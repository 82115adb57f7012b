"""The council paper on a container plan: what it costs, what it gains, what to buy, and what overflows."""

from __future__ import annotations

import numpy as np

from ...engine.messages import number, percent
from ...i18n import tr
from ...layers.writing.palette import SERVED_TODAY
from ...reports.appendix import appendix
from ...reports.charts import Line, bars, chart
from ...reports.page import Page, Paper, Section, Table, cut_short
from ..brief import Brief
from ..siting.papers import plan_report, site_tables
from ..siting.words import fairness
from . import container_summary as words
from .container_styles import colours
from .container_summary import ContainerCouncil
from .containers import Containers

_MOST_SITES, _MOST_OVERFLOWS = 30, 12


def brief(found: Containers, paper: Paper) -> Brief:
    """With the figures by which plans are compared."""
    solved, council = found.solved, ContainerCouncil(found.solved, paper.counted, found)
    overview = plan_report.overview(council, paper)
    sections = [
        _by_stream(council),
        _yearly_cost(found),
        _order(found),
        *_curve(council),
        *_overflow(found),
        plan_report.who_is_left_out(council),
        *plan_report.close_ups(council, overview),
        Section(tr("What was imposed"), [" ".join(council.imposed())]),
        Section(tr("How good this plan is"), [council.proof()]),
        *site_tables.by_district(council),
        *_sites(council),
        *_assumptions(found),
        *appendix(paper),
    ]
    fair = fairness.verdict(solved) + fairness.price(solved, paper.counted)[:1]
    out = ~solved.having("served")
    least = tr("Taken alone, each stream reaches {share:%} or more.", share=np.floor(min(found.shares()) * 100) / 100)
    lead = [*[least] * (len(found.names) > 1), words.purchase(found), *council.gain(), *fair, *council.caveats()]
    lead += [tr("Lacking a stream: {who}.", who=council.who(out)), *council.left_out()[1:]] * bool(
        solved.study.weight[out].any()
    )
    page = Page(
        paper.place,
        paper.name,
        council.finding(),
        [" ".join(lead)],
        _figures(council),
        overview,
        sections,
        solved.study.plane.wkt,
        paper.credit,
    )
    reach = tr(
        "{reach} of {streams}",
        reach=words.reach_in_words(found),
        streams=found.names[0] if len(found.names) == 1 else tr("every stream"),
    )
    standings = council.today, council.planned
    return Brief(
        page,
        paper.counted,
        *standings,
        reach,
        solved.study.unit,
        paper.travel,
        council.imposed(),
        plan_report.new_sites(solved),
        floors=" ".join(fair),
        streams=found.names,
        currency=found.currency,
        money=dict(
            zip(
                (tr("Yearly cost"), tr("Investment")),
                map(found.money, (found.equipment.yearly_cost, found.equipment.investment)),
            )
        ),
    )


def _figures(council: ContainerCouncil) -> list[tuple[str, str]]:
    found = council.found
    return [
        (found.money(found.equipment.investment), tr("to invest")),
        (found.money(found.equipment.yearly_cost), tr("a year")),
        (
            found.money(found.equipment.yearly_cost / council.counted.total),
            tr("a year for each {one}", one=council.counted.one),
        ),
        plan_report.proof_tile(council.solved, of_cost=found.model.budget is None),
    ]


def _by_stream(council: ContainerCouncil) -> Section:
    found, study, model = council.found, council.solved.study, council.found.model
    today, planned = found.shares(today=True), found.shares()
    columns = {
        tr("Stream"): found.names,
        tr("Within"): [study.far(own.reach) for own in model.streams],
        tr("Today"): map(percent, today),
        tr("With this plan"): map(percent, planned),
        **({tr("Target"): [percent(own.share) for own in model.streams]} if model.budget is None else {}),
        tr("Sites"): map(number, found.equipment.takes.sum(axis=1)),
        tr("Containers"): map(number, found.counts.sum(axis=(1, 2))),
        tr("Of them new"): map(number, found.equipment.bought.sum(axis=(1, 2))),
        tr("Yearly cost"): map(found.money, found.costs.sum(axis=(0, 2, 3))),
    }
    pairs = [
        own
        for name, before, after, colour in zip(found.names, today, planned, colours(found.names))
        for own in [(tr("{stream}, today", stream=name), before, SERVED_TODAY)] * bool(council.today)
        + [(name, after, colour)]
    ]
    titles, shares, tints = zip(*pairs)
    text = tr(
        "The share of all {who} whose nearest container of each kind is within reach.",
        who=council.counted(council.counted.total),
    )
    return Section(
        tr("Coverage by stream"),
        [text],
        Table(list(columns), list(zip(*columns.values()))),
        charts=[bars(titles, shares, list(map(percent, shares)), tints)],
    )


def _yearly_cost(found: Containers) -> Section:
    titles = (
        tr("New containers, written off over their life"),
        tr("Upkeep"),
        tr("Emptying"),
        tr("The new sites themselves"),
    )
    parts = [
        (title, cost) for title, cost in zip(titles, [*found.costs.sum(axis=(1, 2, 3)), found.site_costs.sum()]) if cost
    ]
    rows = [(title, found.money(cost), percent(cost / found.equipment.yearly_cost)) for title, cost in parts]
    rows.append((tr("In all"), found.money(found.equipment.yearly_cost), ""))
    text = [
        words.cost(found),
        tr("Emptying is priced by the lift. What becomes of the waste afterwards is not included."),
    ]
    return Section(tr("What it costs"), [" ".join(text)], Table(["", tr("A year"), tr("Share")], rows))


def _order(found: Containers) -> Section:
    counts, money = found.equipment.bought.sum(axis=1), found.money
    rows = [
        (
            found.names[stream],
            own.name,
            number(own.litres),
            number(count),
            money(own.price, True),
            money(count * own.price),
        )
        for stream, row in enumerate(counts)
        for own, count in zip(found.model.types, row)
        if count
    ]
    total = (tr("In all"), "", "", number(counts.sum()), "", money(found.equipment.investment))
    table = Table(
        [tr("Stream"), tr("Type"), tr("Litres"), tr("Number"), tr("Price"), tr("Total")], [*rows, total], words=2
    )
    return Section(tr("What to buy"), [words.purchase(found)], table if rows else None)


def _curve(council: ContainerCouncil) -> list[Section]:
    found = council.found
    if not found.curve:
        return []
    costs, shares = zip(*((own.yearly_cost, 100 * own.figures.covered_share) for own in found.curve))
    share = 100 * council.solved.figures.covered_share
    y_title = tr("{People} with every stream (%)", People=council.counted.heading)
    drawn = chart(
        [
            Line(tr("Best for each budget"), costs, shares),
            Line(tr("This plan"), [found.equipment.yearly_cost], [share]),
        ],
        f"{tr('Yearly cost')} {found.currency}",
        y_title,
    )
    return [
        Section(tr("Cost against coverage"), [tr("Each point is the best plan found for one budget.")], charts=[drawn])
    ]


def _overflow(found: Containers) -> list[Section]:
    if not (text := words.overflow(found)):
        return []
    over, study = found.equipment.overflow, found.solved.study
    worst = np.argsort(-over.fill, kind="stable")[:_MOST_OVERFLOWS].tolist()

    def added(cost: float) -> str:
        return "–" if np.isnan(cost) else found.money(round(cost))

    rows = [
        (
            name,
            found.names[over.stream[row]],
            found.remedies[row],
            percent(round(over.fill[row], 2)),
            added(over.by_emptyings[row]),
            added(over.by_containers[row]),
            added(over.by_both[row]),
        )
        for row, name in zip(worst, study.names.of(over.site[worst].tolist()))
    ]
    usual = ", ".join(f"{own.name} {number(own.usual_days)}" for own in found.model.streams)
    text.append(tr("This takes today's days between emptyings to be: {days}.", days=usual))
    if rows:
        text.append(
            tr(
                "The fullest come first, with what each cure would add to a year's cost. A dash means that it would "
                "not do, unless new sites take some of the load, as they may in the plan."
            )
        )
    heads = [
        tr("Site"),
        tr("Stream"),
        tr("The plan"),
        tr("Filled today"),
        tr("More emptyings"),
        tr("More containers"),
        tr("Cheapest mix"),
    ]
    text += cut_short(len(rows), len(over.site))
    return [
        Section(tr("What overflows today"), [" ".join(text)], Table(heads, rows, words=3) if rows else None, small=True)
    ]


def _sites(council: ContainerCouncil) -> list[Section]:
    found, solved = council.found, council.solved
    sites = solved.new_sites[:_MOST_SITES].tolist()
    rows = [
        (
            label,
            found.equipment_of(site),
            str(solved.study.sites.ids[site]),
            council.counted.figure(solved.answer.takings.served[site]),
        )
        for site, label in zip(sites, solved.labels(sites))
    ]
    text = [tr("They are numbered from the busiest."), *cut_short(len(rows), len(solved.new_sites))]
    table = Table([tr("Site"), tr("Containers"), tr("Id"), tr("Serves")], rows, words=2)
    return [Section(tr("The new sites"), [" ".join(text)], table, small=True)] * bool(rows)


def _assumptions(found: Containers) -> list[Section]:
    streams = [
        (own.name, number(own.kg_year), number(own.kg_m3), " / ".join(map(number, own.days)))
        for own in found.model.streams
    ]
    types = [
        (
            own.name,
            *map(number, (own.litres, own.area_m2, own.years)),
            *(found.money(amount, True) for amount in (own.price, own.upkeep, own.lift_cost)),
        )
        for own in found.model.types
    ]
    heads = [tr("Type"), tr("Litres"), tr("m²"), tr("Years"), tr("Price"), tr("Upkeep a year"), tr("An emptying")]
    return [
        Section(
            tr("The waste that was assumed"),
            table=Table([tr("Stream"), tr("kg a person and year"), tr("kg/m³"), tr("Days between emptyings")], streams),
            small=True,
        ),
        Section(tr("The containers that were assumed"), table=Table(heads, types), small=True),
    ]
