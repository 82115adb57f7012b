"""The report that sets kept scenarios beside each other, and beside today."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ....engine.messages import number, percent
from ....i18n import tr
from ....layers.writing.palette import NEWLY_SERVED, SERVED_TODAY
from ....reports.charts import bars
from ....reports.counted import round_percents
from ....reports.page import Page, Section, Table, View
from ...brief import Brief
from ...travel.cost_units import trip_in_words
from ..words.council import Standing

_MOST_SITES, _ACROSS = 60, 5  # rows of sites, and scenarios in one table


@dataclass(frozen=True)
class Scenario:
    """`proof` is a word or a figure, and `cautions` are the caveats on its routes."""

    brief: Brief
    planned: Standing
    proof: str
    cautions: Sequence[str] = ()

    @property
    def new_sites(self) -> dict[str, str]:
        """As in `Brief`."""
        return self.brief.new_sites

    @property
    def name(self) -> str:
        """As the planner gave it."""
        return self.brief.page.name

    @property
    def basis(self) -> tuple[str, float, str, str]:
        """Shares can be set against each other only where this is the same."""
        return self.brief.counted.many, round(self.brief.counted.total, 6), self.brief.reach, self.brief.travel


def common_today(scenarios: Sequence[Scenario]) -> Standing | None:
    """Today's figures, if they are the same for all."""
    todays = [one.brief.today for one in scenarios if one.brief.today]
    alike = len({(today.sites, today.served) for today in todays}) == len({one.basis for one in scenarios}) == 1
    return todays[0] if todays and alike else None


def side_by_side(scenarios: Sequence[Scenario]) -> Table:
    """A column for each, after one for today where that is common. The trips are those of everyone, served or not."""
    today, dash = common_today(scenarios), "–"
    sums = dict.fromkeys(title for one in scenarios for title in one.brief.money)

    def cells(one: Scenario, standing: Standing, is_today: bool = False) -> dict[str, str]:
        brief, counted = one.brief, one.brief.counted
        before = brief.today and not is_today

        def far(cost: float | None) -> str:
            return dash if cost is None else trip_in_words(cost, brief.unit)

        gain = standing.served - (brief.today.served if brief.today else 0)
        return {
            tr("Share served"): percent(standing.share),
            **({} if today else {tr("Share today"): percent(brief.today.share) if brief.today else dash}),
            tr("Served"): counted.figure(standing.served),
            **{title: dash if is_today else brief.money.get(title, dash) for title in sums},
            tr("Gain"): ("+" if gain >= 0 else "−") + counted.figure(abs(gain)) if before else dash,
            tr("Left out"): counted.figure(max(counted.total - standing.served, 0)),
            tr("New sites"): dash if is_today else number(len(one.new_sites)),
            tr("All sites"): number(standing.sites),
            tr("Reach"): brief.reach or dash,
            tr("Mean walk, all"): far(standing.mean_trip),
            tr("Gap"): dash if is_today else one.proof,
        }

    columns = [cells(one, one.planned) for one in scenarios]
    heads = [one.name for one in scenarios]
    if today:
        first = next(one for one in scenarios if one.brief.today)
        columns, heads = [cells(first, today, is_today=True), *columns], [tr("Today"), *heads]
    return Table(["", *heads], [[title, *(column[title] for column in columns)] for title in columns[0]])


def page(scenarios: Sequence[Scenario]) -> Page:
    """Each one's map shows the layers that its place in the list names."""
    first, today, count = scenarios[0].brief, common_today(scenarios), len(scenarios)
    shares = [one.planned.share for one in scenarios]
    best = max(scenarios, key=lambda one: (one.planned.share, -len(one.new_sites)))
    alike = len({one.basis for one in scenarios}) == 1
    shared = [site for site in scenarios[0].new_sites if all(site in one.new_sites for one in scenarios)]
    lead = [
        tr("“{name}” serves the most, with {n} new {n:site|sites}.", name=best.name, n=len(best.new_sites))
        if alike and min(shares) < max(shares)
        else "",
        tr("They differ in who is counted, or in the reach or the way of travelling, so their shares do not rank them.")
        * (not alike),
        tr("{n} new {n:site is|sites are} in every scenario, and so the safest to build first.", n=len(shared))
        * (count > 1 and bool(shared)),
    ]
    named = [(tr("Today"), today.share, SERVED_TODAY)] if today else []
    named += [(one.name, one.planned.share, NEWLY_SERVED) for one in scenarios]
    titles, values, colours = zip(*named)
    walk = [tr("The mean walk is to the nearest site, for everyone, served or not.")]
    if any(len(one.brief.streams) > 1 for one in scenarios):
        walk.append(tr("In a container plan it is each home's longest walk to any of the streams."))
    notice = [tr("The last section tells what the routes rest on.")] * any(one.cautions for one in scenarios)
    sections = [
        Section(tr("The share that is served"), charts=[bars(titles, values, list(map(percent, values)), colours)]),
        *(
            Section(tr("Side by side"), [" ".join(walk + notice)], table)
            for table in (side_by_side(scenarios[start : start + _ACROSS]) for start in range(0, count, _ACROSS))
        ),
        Section(
            tr("What was imposed"),
            table=Table(
                [],
                [[one.name, " ".join([one.brief.page.finding] * (not alike) + one.brief.imposed)] for one in scenarios],
                words=2,
            ),
        ),
        *_maps(scenarios),
        *_in_common(scenarios, shared),
        *_differences(scenarios, shared),
        *(section for one in scenarios for section in route_cautions(one.name, one.cautions)),
    ]
    credit = " ".join(dict.fromkeys(one.brief.page.credit for one in scenarios))
    finding = _finding(first, count, shares, today, alike)
    lead = [" ".join(filter(None, lead))]
    doubts = list(dict.fromkeys(doubt for one in scenarios for doubt in one.brief.doubts))
    title = tr("Scenarios compared")
    return Page(first.page.place, title, finding, lead, [], None, sections, first.page.crs, credit, doubts)


def route_cautions(name: str, cautions: Sequence[str]) -> list[Section]:
    """For the end of a paper, if the plan of that `name` has any."""
    return [Section(tr("{name}: what the routes rest on", name=name), cautions, small=True)] * bool(cautions)


def _finding(first: Brief, count: int, shares: list[float], today: Standing | None, alike: bool) -> str:
    low, high, *before = round_percents(min(shares), max(shares), *([today.share] if today else []))
    about = {
        "n": count,
        "shares": low if low == high else tr("from {low} to {high}", low=low, high=high),
        "people": first.counted.many if alike else tr("those counted"),
        "within": " " + tr("within {reach}", reach=first.reach) if alike and first.reach else "",
    }
    if today:
        return tr(
            "{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}, against {today} today.",
            today=before[0],
            **about,
        )
    return tr("{n} {n:scenario serves|scenarios serve} {shares} of {people}{within}.", **about)


def _maps(scenarios: Sequence[Scenario]) -> list[Section]:
    """All in one frame."""
    crs = scenarios[0].brief.page.crs
    boxes = [view.box for one in scenarios if (view := one.brief.page.overview) and one.brief.page.crs == crs]
    if not boxes:
        return []
    box = [pick(side) for pick, side in zip((min, min, max, max), zip(*boxes))]
    views = [
        View(box, f"{one.name}: {percent(one.planned.share)}", layers=str(place)) for place, one in enumerate(scenarios)
    ]
    return [Section(tr("On the map"), views=views)]


def _in_common(scenarios: Sequence[Scenario], shared: list[str]) -> list[Section]:
    names = [scenarios[0].new_sites[site] for site in shared[:_MOST_SITES]]
    text = ["; ".join(names) + ".", *_cut_short(len(shared))]
    return [Section(tr("In every scenario"), [" ".join(text)])] * (len(scenarios) > 1 and bool(shared))


def _differences(scenarios: Sequence[Scenario], shared: list[str]) -> list[Section]:
    names = {site: name for one in scenarios for site, name in one.new_sites.items() if site not in shared}
    if not names:
        return []
    numbers = [{site: n for n, site in enumerate(one.new_sites, 1)} for one in scenarios]
    held = {site: [own[site] for own in numbers if site in own] for site in names}
    sites = sorted(names, key=lambda site: (-len(held[site]), min(held[site])))  # so each scenario's best are listed
    rows = [[names[site], *(str(own.get(site, "")) for own in numbers)] for site in sites[:_MOST_SITES]]
    text = [tr("These new sites are not in every scenario. Each has the number that it has there.")]
    text += _cut_short(len(sites))
    table = Table([tr("Site"), *(one.name for one in scenarios)], rows)
    return [Section(tr("Where they differ"), [" ".join(text)], table)]


def _cut_short(count: int) -> list[str]:
    return [tr("The first {n} of {all} are listed.", n=_MOST_SITES, all=count)] * (count > _MOST_SITES)
