"""Kept scenarios beside each other, and beside today."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from .... import compat
from ....i18n import number, percent, said, tr
from ....layers.positions import wgs84
from ....layers.writing.output_layer import OutputLayer, integers, points
from ....layers.writing.symbols import NEWLY_SERVED, SERVED_TODAY
from ....reports.charts import bars
from ....reports.counted import round_percents
from ....reports.page import Page, Section, Table, View, cut_short, paragraph
from ...containers.container_facts import ContainerFacts
from ...places.site_names import told_apart
from ...result import Reported
from ...travel.cost_units import trip_in_words
from ..facts import Site, Standing
from ..layers import site_styles
from ..result import PlanResult
from ..words import change_words

_MOST_SITES, _ACROSS = 60, 5  # rows of sites, and scenarios in one table
_MOST_NAMED = 3


@dataclass(frozen=True)
class KeptPlan:
    """A `plan`, with further `cells` by title."""

    plan: PlanResult
    cells: Mapping[str, str]


def _today(plan: PlanResult) -> Standing | None:
    return plan.planned if plan.is_audit else plan.today


def _are_alike(plans: Sequence[PlanResult]) -> bool:
    """Whether their shares can be set against each other."""
    terms = {
        (plan.paper.counted.plural, round(plan.paper.counted.total, 6), plan.within, said(plan.paper.travel))
        for plan in plans
    }
    return len(terms) == 1


def _common_today(plans: Sequence[PlanResult]) -> Standing | None:
    todays = list(filter(None, map(_today, plans)))
    return todays[0] if len({(today.sites, today.served) for today in todays}) == 1 and _are_alike(plans) else None


def _cells(plan: PlanResult, standing: Standing) -> dict[str, str]:
    counted = plan.paper.counted
    return {
        tr("Share served"): percent(standing.share),
        tr("Served"): counted.figure(standing.served),
        tr("Left out"): counted.figure(max(counted.total - standing.served, 0)),
        tr("All sites"): number(standing.sites),
        tr("Reach"): plan.within or "–",
        tr("Average trip"): plan.reach.far(standing.mean_trip),
    }


def _column(one: KeptPlan, has_today: bool) -> dict[str, str]:
    plan, cells = one.plan, dict.fromkeys((tr("Share served"), tr("Served")), "")
    if (today := _today(plan)) and not has_today:
        cells[tr("Share today")] = percent(today.share)
    if plan.streams:
        cells[tr("Yearly cost")] = plan.paper.money(plan.yearly_cost)
        cells[tr("Investment")] = plan.paper.money(plan.investment)
    if isinstance(plan, ContainerFacts) and (tonnes := plan.tonnes()):
        cells[tr("Tonnes a year")] = number(round(tonnes))
    if today:
        gain = plan.planned.served - today.served
        cells[tr("Gain")] = ("+" if gain >= 0 else "−") + plan.paper.counted.figure(abs(gain))
    cells |= one.cells
    cells[tr("New sites")] = number(len(plan.new_sites))
    cells |= _cells(plan, plan.planned)
    cells[tr("Gap")] = plan.proof.cell()
    return {**cells, tr("Round"): trip_in_words(plan.tour.length, plan.tour.unit)} if plan.tour else cells


def side_by_side(scenarios: Sequence[KeptPlan | Reported]) -> Table:
    """A column for each, after one for today where that is common. The trips are those of everyone, served or not."""
    today = _common_today(plans := [one.plan for one in scenarios if isinstance(one, KeptPlan)])
    columns = [
        (one.plan.paper.name, _column(one, bool(today)))
        if isinstance(one, KeptPlan)
        else (one.paper.name, {tr("Regions"): one.headline()[0][0]})
        for one in scenarios
    ]
    titles = dict.fromkeys(title for _, cells in columns for title in cells)
    if today:
        cost = plans[0].whole_cost_today if isinstance(plans[0], ContainerFacts) else 0
        priced = {tr("Yearly cost"): plans[0].paper.money(cost)} if cost else {}
        columns.insert(0, (tr("Today"), _cells(plans[0], today) | priced))
    return Table(
        ["", *(name for name, _ in columns)],
        [[title, *(cells.get(title, "–") for _, cells in columns)] for title in titles],
    )


def page(scenarios: Sequence[KeptPlan]) -> Page:
    """Each one's map shows the layers that its place in the list names."""
    plans = [one.plan for one in scenarios]
    today, alike = _common_today(plans), _are_alike(plans)
    numbers = [{site.key: site.site_no or 0 for site in plan.new_sites} for plan in plans]
    shared = [site for site in numbers[0] if plans[1:] and all(site in numbered for numbered in numbers)]
    labels = {site.key: _label(site, numbers) for site in (*plans[0].new_sites, *plans[0].open_sites)}
    shares = [(tr("Today"), today.share, SERVED_TODAY)] if today else []
    shares += [(plan.paper.name, plan.planned.share, NEWLY_SERVED) for plan in plans]
    key = paragraph(
        tr("The average trip is to the nearest site. It counts everyone, also those who are not served."),
        tr("In a container plan, each home counts with its longest trip to any stream.")
        if any(plan.streams[1:] for plan in plans)
        else "",
        tr("The gap is the most by which a better plan could beat this one."),
    )
    imposed = [
        [plan.paper.name, paragraph("" if alike else plan.finding(), "" if plan.is_audit else plan.imposed())]
        for plan in plans
    ]
    sections = [
        Section(tr("The share that is served"), charts=[bars(shares)]),
        *(
            Section(tr("Side by side"), key, side_by_side(scenarios[start : start + _ACROSS]))
            for start in range(0, len(plans), _ACROSS)
        ),
        Section(tr("The rules of the plan"), table=Table([], imposed, words=2)),
        *_maps(plans),
        *_where_they_differ(plans, numbers),
        *_other_containers(plans, labels),
        *_in_every_scenario([labels[site] for site in shared]),
    ]
    credits = list(dict.fromkeys(credit for plan in plans for credit in plan.paper.credits))
    told = [{str(note): note for note in plan.paper.caveats} for plan in plans]
    caveats = []
    for words, note in {words: note for notes in told for words, note in notes.items()}.items():
        names = [plan.paper.name for plan, notes in zip(plans, told) if words in notes]
        caveats.append(note if len(names) == len(plans) else note.about(", ".join(names)))
    paper = replace(plans[0].paper, name=tr("Scenarios compared"), credits=credits, caveats=caveats)
    return Page(paper, _finding(plans, today, alike), paragraph(*_lead(plans, alike, len(shared))), [], None, sections)


def _finding(plans: Sequence[PlanResult], today: Standing | None, alike: bool) -> str:
    shares = [plan.planned.share for plan in plans]
    low, high, *before = round_percents(min(shares), max(shares), *([today.share] if today else []))
    about = {
        "n": len(plans),
        "shares": low if low == high else tr("from {low} to {high}", low=low, high=high),
        "people": plans[0].paper.counted.plural if alike else tr("those counted"),
        "within": " " + tr("within {reach}", reach=plans[0].within) if alike and plans[0].within else "",
        "today": tr(", against {share} today", share=before) if today else "",
    }
    return tr("{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}{today}.", **about)


def _lead(plans: Sequence[PlanResult], alike: bool, shared: int) -> Iterator[str]:
    if not alike:
        yield tr(
            "The scenarios differ in who is counted, in the reach or in the way of travelling. Their shares therefore "
            "do not show which is best."
        )
    elif len({plan.planned.share for plan in plans}) > 1:
        best = max(plans, key=lambda plan: (plan.planned.share, -len(plan.new_sites)))
        yield tr("“{name}” serves the most, with {n} new {n:site|sites}.", name=best.paper.name, n=len(best.new_sites))
    if shared:
        yield tr("{n} new {n:site is|sites are} in every scenario, and {n:is|are} the safest to build first.", n=shared)


def _maps(plans: Sequence[PlanResult]) -> list[Section]:
    boxes = [plan.geography.box for plan in plans if plan.geography.box and plan.paper.crs == plans[0].paper.crs]
    if not boxes:
        return []
    box = [pick(side) for pick, side in zip((min, min, max, max), zip(*boxes))]
    views = [
        View(box, f"{plan.paper.name}: {percent(plan.planned.share)}", layers=str(n)) for n, plan in enumerate(plans)
    ]
    return [Section(tr("On the map"), views=views)]


def _label(site: Site, numbers: list[dict[str, int]]) -> str:
    """Without its number, where the plans' `numbers` for it differ."""
    is_agreed = len({numbered.get(site.key) for numbered in numbers}) == 1
    return site.label if is_agreed else told_apart(site.title, site.site_id)


def _where_they_differ(plans: Sequence[PlanResult], numbers: list[dict[str, int]]) -> Iterator[Section]:
    """In an order that lists each scenario's best sites, even if the table is cut short."""
    names = {site.key: told_apart(site.title, site.site_id) for plan in plans for site in plan.new_sites}
    held = {site: [numbered[site] for numbered in numbers if site in numbered] for site in names}
    if sites := [site for site in held if len(held[site]) < len(plans)]:
        sites.sort(key=lambda site: (-len(held[site]), min(held[site])))
        rows = [[names[site], *(str(numbered.get(site, "")) for numbered in numbers)] for site in sites[:_MOST_SITES]]
        text = tr(
            "These new sites are not in every scenario. The table shows the number that each site has in each scenario."
        )
        text = paragraph(text, cut_short(len(rows), len(sites)))
        yield Section(tr("Where they differ"), text, Table([tr("Site"), *(plan.paper.name for plan in plans)], rows))


def _other_containers(plans: Sequence[PlanResult], labels: dict[str, str]) -> Iterator[Section]:
    equipment = [{site.key: site.equipment for site in plan.open_sites if site.equipment} for plan in plans]
    rows = [
        [label, *(own[site].replace("; ", "\n") for own in equipment)]
        for site, label in labels.items()
        if all(site in own for own in equipment) and len({own[site] for own in equipment}) > 1
    ]
    if rows and len({plan.paper.language for plan in plans}) == 1:
        table = Table([tr("Site"), *(plan.paper.name for plan in plans)], rows[:_MOST_SITES], words=1 + len(plans))
        yield Section(tr("The same site, with other containers"), cut_short(_MOST_SITES, len(rows)), table, small=True)


def _in_every_scenario(labels: list[str]) -> Iterator[Section]:
    if labels:
        text = paragraph("; ".join(labels[:_MOST_SITES]) + ".", cut_short(_MOST_SITES, len(labels)))
        yield Section(tr("In every scenario"), text, small=True)


def only_in(one: PlanResult, other: PlanResult) -> list[Site]:
    """The sites that are open in the one plan alone."""
    keys = other.open_keys
    return [site for site in one.open_sites if site.key not in keys]


def change(before: PlanResult, after: PlanResult) -> Iterator[str]:
    """What is different from the plan before."""

    def listed(names: list[str]) -> str:
        return ", ".join(names) if len(names) <= _MOST_NAMED else tr("{n} sites", n=len(names))

    came, went = (
        [told_apart(site.label, site.site_id) for site in only_in(*pair)] for pair in ((after, before), (before, after))
    )
    came, went = ([name for name in one if name not in other] for one, other in ((came, went), (went, came)))
    had = {site.key: site.equipment for site in before.open_sites}
    refitted = [site.label for site in after.open_sites if had.get(site.key, site.equipment) != site.equipment]
    if came:
        yield tr("Added: {names}.", names=listed(came))
    if went:
        yield tr("Dropped: {names}.", names=listed(went))
    if refitted and before.paper.language == after.paper.language:
        yield tr("The containers or their emptying change at {names}.", names=listed(refitted))
    elif not (came or went):
        yield tr("No site changes.")
    yield from change_words.difference(after, before.planned.served, before.yearly_cost, before.investment)
    walks = dict.fromkeys(plan.reach.far(plan.planned.mean_trip) for plan in (before, after) if plan.planned.mean_trip)
    if len(walks) > 1 and not after.within:
        yield tr("Average trip: {walks}.", walks=" → ".join(walks))
    yield change_words.luck(after)


def differences(plan: PlanResult, plans: Sequence[PlanResult]) -> OutputLayer:
    """For its map: the sites that only some of the plans have, and whether this one does."""
    every = {site.key: site for other in plans for site in other.open_sites}
    in_all, in_this = set.intersection(*(other.open_keys for other in plans)), plan.open_keys
    sites = [site for key, site in every.items() if site.degrees and key not in in_all]
    has = [site.key in in_this for site in sites]
    places = points(np.reshape([site.degrees for site in sites], (-1, 2)))
    style = partial(site_styles.differences, present=set(has))
    return OutputLayer([integers("has", has)], compat.POINT, wgs84(), places, style=style)
