"""The council paper on one plan: the finding and the map, then who gains and who does not, then the sites."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsVectorLayer

from ....engine.arrays import Floats
from ....engine.messages import number, percent
from ....i18n import tr
from ....layers.writing.palette import GREY
from ....reports import views
from ....reports.appendix import appendix
from ....reports.charts import Line, chart
from ....reports.counted import Counted
from ....reports.page import Box, Page, Paper, Section, Table, View
from ....reports.workbook import Sheet
from ... import gaps
from ...brief import Brief
from ..pockets import Pocket
from ..solved_plan import SolvedPlan
from ..words import fairness
from ..words.council import Council, Standing
from ..words.plan_summary import worst_district
from ..words.years import Years
from . import site_tables, year_sections

_CLOSE_UP = (1.6, 1.4)  # its width and height, in sides of a pocket
_WORTH_A_CLOSE_UP = 1.4  # how much wider the whole town must be


def brief(solved: SolvedPlan, paper: Paper, more: Sequence[Section] = ()) -> Brief:
    """`more` goes in before the sites."""
    study, council = solved.study, Council(solved, paper.counted)
    view = overview(council, paper)
    sections = [
        _who_gains(council),
        *year_sections.sections(council),
        who_is_left_out(council),
        *close_ups(council, view),
        *([] if solved.is_audit else [Section(tr("What was imposed"), [" ".join(council.imposed())])]),
        *([] if solved.is_audit else [Section(tr("How good this plan is"), [council.proof()])]),
        *site_tables.by_district(council),
        *more,
        *site_tables.sections(council),
        *_charts(council),
        *appendix(paper),
    ]
    fair = fairness.verdict(solved) + fairness.price(solved, paper.counted)[:1]
    lead = [
        " ".join(
            [tr("The sites are waste collection points, for {who} in all.", who=paper.counted(paper.counted.total))]
            + council.gain()
            + council.left_out()
            + (fairness.standard(solved) + fair or worst_district(solved))
            + council.caveats()
        )
    ]
    page = Page(
        paper.place,
        paper.name,
        council.finding(),
        lead,
        _figures(council),
        view,
        sections,
        study.plane.wkt,
        paper.credit,
    )
    today, imposed = (council.planned, []) if solved.is_audit else (council.today, council.imposed())
    return Brief(
        page,
        paper.counted,
        today,
        council.planned,
        study.reach,
        study.unit,
        paper.travel,
        imposed,
        new_sites(solved),
        council.loss(),
        " ".join(fair),
    )


def new_sites(solved: SolvedPlan) -> dict[str, str]:
    """By id and position, since another plan may have other candidates, or added sites, with the same ids."""
    sites, rows = solved.study.sites, solved.new_sites.tolist()
    ids = ["" if sites.origin[row][0] is sites.added else sites.ids[row] for row in rows]
    streets = (label.partition(" · ")[2] for label in solved.labels(rows))
    names = (tr("{street} (id {id})", street=street, id=str(sites.ids[row])) for row, street in zip(rows, streets))
    return {f"{own} {sites.xy[row].tolist()}": name for own, row, name in zip(ids, rows, names)}


def _figures(council: Council) -> list[tuple[str, str]]:
    solved, counted, today, planned = council.solved, council.counted, council.today, council.planned
    count = len(solved.open_sites if solved.is_audit else solved.new_sites)
    figures = [(number(count), tr("{n:site|sites}", n=count) if solved.is_audit else tr("new {n:site|sites}", n=count))]
    if len(solved.closed_sites):
        figures = [
            (number(count), tr("new {n:site|sites}, {closed} given up", n=count, closed=len(solved.closed_sites)))
        ]
    change, out = planned.served - (today.served if today else 0), max(counted.total - planned.served, 0)
    if solved.study.radius is None:
        figures.append(
            (council.trip(planned), tr("the longest trip") if council.by_longest else tr("the average trip"))
        )
    elif today:
        sign = "+" if change >= 0 else "−"
        figures.append((sign + counted.figure(abs(change)), tr("{people} served", people=counted.word(abs(change)))))
    else:
        figures.append((counted.figure(change), tr("{people} served", people=counted.word(change))))
    out = out if solved.study.weight[~solved.having("served")].any() else 0
    figures.append((counted.figure(out), tr("{people} left out", people=counted.word(out))))
    if solved.answer.round:
        length, truck = solved.answer.round.length, solved.study.truck
        is_long = truck is not None and truck.unit == "m" and length >= 10_000
        shown = f"{number(round(length / 1000))} km" if is_long else solved.study.far(length, truck=True)
        figures.append((shown, tr("the truck's round")))
    if (years := Years.of(solved)) and years.model.budgets:
        figures.append((number(round(years.spent.sum(), 2)), tr("spent")))
    if solved.is_audit and solved.floors:
        figures.append(
            (tr("{n} of {all}", n=solved.meeting[solved.judged].sum(), all=solved.judged.sum()), tr("districts pass"))
        )
    if not solved.is_audit:
        figures.append(proof_tile(solved))
    return figures


def proof_tile(solved: SolvedPlan, of_cost: bool = False) -> tuple[str, str]:
    """The proof or the gap, and its caption."""
    if solved.figures.proven:
        return tr("Proven"), tr("the best possible")
    if not solved.figures.gap:
        return tr("Proven"), tr("the best on the main figure")
    if of_cost:
        return percent(solved.figures.gap), tr("is the most that a cheaper plan could save")
    if solved.figures.bound < solved.figures.objective:
        return gaps.figure(solved.figures.gap), tr("at most above the best possible")
    return gaps.figure(solved.figures.gap), tr("is the most that a better plan could gain")


def _square(council: Council, pocket: Pocket, shape: Sequence[float] = (1, 1)) -> Box:
    study = council.solved.study
    centre = study.plane.placed(study.demand.xy[[pocket.middle]])[0]
    return views.box_at(centre, council.pocket_side_m * shape[0], council.pocket_side_m * shape[1])


def _marks(council: Council) -> dict[str, Box]:
    return {letter: _square(council, pocket) for letter, pocket in council.left_out_pockets.items()}


def overview(council: Council, paper: Paper) -> View | None:
    """Today's sites do not widen it: a list may cover far more than the homes do."""
    solved, study = council.solved, council.solved.study
    shown = solved.open_sites if solved.answer.round else np.append(solved.new_sites, solved.closed_sites)
    middles = [pocket.middle for pocket in council.left_out_pockets.values()]
    also = np.concatenate([study.sites.xy[shown], study.depot_xy, study.demand.xy[middles]])
    box = views.framing(study.plane, study.demand.xy, study.weight, also)
    caption = [tr("Trips are measured {how}.", how=paper.travel)]
    caption += [tr("The red districts fall short.")] * (not solved.meeting.all())
    return View(box, " ".join(caption), _marks(council)) if box else None


def _who_gains(council: Council) -> Section:
    solved, counted, study = council.solved, council.counted, council.solved.study
    within = tr("within {reach}", reach=study.reach) if study.radius else ""

    def column(standing: Standing) -> list[str]:
        trips = ["–" if cost is None else study.far(cost) for cost in (standing.mean_trip, standing.longest_trip)]
        return [number(standing.sites), counted.figure(standing.served), percent(standing.share), *trips]

    titles = [
        tr("Sites"),
        tr("{People} served {within}", People=counted.heading, within=within),
        tr("Share of all {who}", who=counted(counted.total)),
        tr("Average trip to the nearest site, served or not"),
        *[tr("Longest trip to the nearest site")] * (study.radius is None),
    ]
    heads = [tr("Today")] * bool(council.today or solved.is_audit) + [tr("With this plan")] * (not solved.is_audit)
    columns = [column(standing) for standing in (council.today, council.planned) if standing]
    text = council.gain()
    for tier, limit in enumerate(solved.answer.inner_radii, 1):
        near = (solved.trips.tier > 0) & (solved.trips.tier <= tier)
        text.append(tr("Served within {reach}: {who}.", reach=study.far(limit), who=council.who(near)))
    if solved.answer.detours and (past := solved.answer.detours.sent_past).any():
        text.append(tr("Sent past their nearest site, to one with room: {who}.", who=council.who(past)))
    if council.today and study.rules.capacity is not None and not study.rules.nearest:
        text.append(tr("Today, too, only those count for whom a site in reach has room."))
    title = tr("Who is served") if solved.is_audit else tr("Who gains")
    return Section(title, [" ".join(text)], Table(["", *heads], list(zip(titles, *columns))))


def who_is_left_out(council: Council) -> Section:
    """And why."""
    counted, weight = council.counted, council.solved.study.weight
    homes = not (counted.are_homes or council.solved.study.pieces.are_cut)
    rows = [
        [why, cure, counted.figure(weight[who].sum()), *[number(int(np.count_nonzero(weight[who])))] * homes]
        for why, cure, who in council.reasons()
    ]
    table = Table([tr("Why"), tr("What would help"), counted.heading, *[tr("Homes")] * homes], rows, words=2)
    title = tr("Who is still left out") if council.today else tr("Who is left out")
    return Section(title, council.left_out()[:1], table if rows else None)


def close_ups(council: Council, whole: View | None) -> list[Section]:
    """Where most is gained, and where most are left out; or two of the one kind that there is."""
    if whole is None or whole.box[2] - whole.box[0] < _WORTH_A_CLOSE_UP * _CLOSE_UP[0] * council.pocket_side_m:
        return []
    solved, side = council.solved, number(council.pocket_side_m)

    def view(pocket: Pocket, title: str, who: str, letter: str = "") -> View:
        street = council.street_of(pocket)
        where = tr("{title}, around {street}", title=title, street=street) if street else title
        caption = tr("{where}: {who} within a square of {side} m.", where=where, who=who, side=side)
        return View(_square(council, pocket, _CLOSE_UP), caption, {letter: _square(council, pocket)} if letter else {})

    gained = [
        view(pocket, title, tr("{who} get a new site", who=council.counted(pocket.amount)))
        for pocket, title in zip(
            council.pockets_of(solved.coming_out("new") | solved.coming_out("nearer"), most=2),
            (tr("The largest gain"), tr("The next largest gain")),
        )
    ]
    missed = [
        view(
            pocket,
            tr("Group {letter}", letter=letter),
            tr("{who} are left out", who=council.counted(pocket.amount)),
            letter,
        )
        for letter, pocket in council.left_out_pockets.items()
    ]
    missed.sort(key=lambda other: bool(gained) and views.overlap(other.box, gained[0].box))
    both = [*gained[:1], *missed, *gained[1:]][:2]
    return [Section(tr("Close up"), views=both)] if len(both) == 2 else []


def _charts(council: Council) -> list[Section]:
    solved, study, people = council.solved, council.solved.study, council.counted.heading
    steps = np.linspace(0, 2 * study.radius if study.radius else solved.figures.max_cost or 1, 101)
    gain = solved.answer.gains.gain
    both = study.radius is not None and int(np.count_nonzero(gain)) > 1 and not solved.answer.timetable

    def curve(title: str, nearest: Floats, colour: str = "") -> Line:
        within = np.bincount(np.searchsorted(steps * (1 + 1e-9), nearest), study.weight, len(steps) + 1).cumsum()[:-1]
        return Line(title, steps, 100 * within / study.weight.sum(), dots=False, colour=colour)

    lines = [curve(tr("With this plan"), solved.trips.nearest_open)]
    lines += [curve(tr("Today"), solved.trips.nearest_today, GREY)] if solved.trips.nearest_today is not None else []
    x_title = tr("Trip to the nearest site") + (f" ({study.unit})" if study.unit else "")
    word = tr("reach") if study.travel.demand_radius is None else tr("widest reach")
    limit = (study.radius, word) if study.radius else None
    charts = [chart(lines, x_title, tr("{People} within that trip (%)", People=people), limit, half=both)]
    if both:
        served = 100 * (council.planned.served - gain.sum() + np.append(0, gain.cumsum())) / study.weight.sum()
        line = Line("", np.arange(len(served)).tolist(), np.maximum(served, 0), dots=len(served) < 20)
        y_title = tr("{People} served (%)", People=people)
        charts.append(chart([line], tr("New sites, built in their order"), y_title, half=True))
    return [
        Section(tr("How far people go, and what each site adds") if both else tr("How far people go"), charts=charts)
    ]


def sheets(layers: Mapping[str, QgsVectorLayer], counted: Counted, unit: str) -> list[Sheet]:
    """From a plan's layers, by output id."""
    sites, homes, unit = layers["SITES"], layers["ASSIGNMENTS"], f" ({unit})" if unit else ""
    named = {"label": tr("Site"), "street": tr("Street"), "site_id": tr("Id")}
    serving = {"served": tr("Serves"), "sole": tr("Only site for"), "n_demand": tr("Homes")}
    new = {"site_no": tr("Number"), **named, "gain": tr("Own gain"), **serving}
    people = {
        "demand_id": tr("Home"),
        "weight": counted.heading,
        "outcome": tr("Outcome"),
        "status": tr("Status"),
        "site_id": tr("Id of its site"),
        "cost": tr("Trip") + unit,
        "nearest": tr("Nearest site") + unit,
    }
    found = [
        Sheet(tr("New sites"), sites, new, "\"role\" != 'existing'", '"site_no"'),
        Sheet(tr("Today's sites"), sites, {**named, **serving}, "\"role\" = 'existing'", '-"served"'),
        *([Sheet(tr("Sites to give up"), layers["CLOSED"], named)] if "CLOSED" in layers else []),
        Sheet(tr("Homes left out"), homes, people, "\"status\" != 'served'"),
        Sheet(tr("Homes served"), homes, people, "\"status\" = 'served'"),
    ]
    titles = {
        "TOUR": tr("Round"),
        "BY_DISTRICT": tr("Districts"),
        "BY_YEAR": tr("Year by year"),
        "ALTERNATIVES": tr("Next best plots"),
    }
    further = {"ORDER": tr("Purchase order"), "CONTAINERS": tr("Containers"), "OVERFLOW": tr("Overflowing today")}
    first = [Sheet(title, layers[output]) for output, title in further.items() if output in layers]
    return first + found + [Sheet(title, layers[output]) for output, title in titles.items() if output in layers]
