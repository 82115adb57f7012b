"""The report on one plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ... import compat
from ...engine.arrays import Floats
from ...engine.messages import number, percent
from ...engine.travel.costs import inclusive
from ...i18n import tr
from ..findings import plan_summary
from ..findings.solved_plan import SolvedPlan
from ..reading.siting_study import Study
from ..styling import symbols
from ..writing import plan_layers
from ..writing.output_layer import OutputLayer
from . import maps
from .charts import Line, chart
from .page import Page, Section, Table


def page(solved: SolvedPlan, more: Sequence[Section] = ()) -> Page:
    """`more` goes in after the distance chart."""
    study, audit = solved.study, solved.study.sites.candidates is None
    count, proof = len(solved.open_sites if audit else solved.new_sites), plan_summary.how_good(solved)
    figures = [
        (number(count), tr("{n:site|sites}", n=count) if audit else tr("new {n:site|sites}", n=count)),
        (percent(solved.figures.covered_share), tr("of the demand served")),
        (study.far(solved.figures.mean_cost), tr("average trip")),
    ]
    if solved.answer.round:
        figures.append((study.far(solved.answer.round.length, truck=True), tr("the truck's round")))
    if not audit:
        figures.append(
            (tr("Proven"), tr("the best possible"))
            if solved.figures.proven
            else (percent(solved.figures.gap), tr("from the best, at most"))
        )
    about = {"n": count, "share": solved.figures.covered_share, "within": ""}
    if study.radius:
        about["within"] = " " + tr("within {reach}", reach=study.far(study.radius))
    if audit:
        finding = tr("Today's {n} {n:site serves|sites serve} {share:%} of the demand{within}.", **about)
    else:
        finding = tr("With {n} new {n:site|sites}, {share:%} of the demand is served{within}.", **about)
    sections = [
        Section(
            tr("The plan") if not audit else tr("The sites today"), plan_summary.what_opens(solved), map=_map(solved)
        ),
        *_before_and_after(solved),
        Section(tr("The sites"), table=_sites(solved)),
        Section(
            tr("Who is left out"),
            (plan_summary.who_is_not(solved) or [tr("Nobody is left out.")]) + plan_summary.remarks(solved),
        ),
        Section(
            tr("How far people travel"),
            plan_summary.who_is_served(solved) + plan_summary.who_goes_farther(solved),
            chart=_distances(solved),
        ),
        *more,
        *([Section(tr("How good this plan is"), proof)] if proof else []),
    ]
    return Page(finding, figures, sections)


def streets_beneath(study: Study) -> list[OutputLayer]:
    """The streets, where travel follows them."""
    return [maps.backdrop(study.streets.layer, symbols.line("#c8c8c8", 0.2), compat.LINE)] if study.streets else []


def _map(solved: SolvedPlan) -> Any:
    study = solved.study
    layers = [plan_layers.sites(solved)]
    layers += [plan_layers.closed(solved)] if len(solved.closed_sites) else []
    layers += [plan_layers.tour(study, solved.answer.round)] if solved.answer.round else []
    xy = np.concatenate(
        [
            study.demand.xy,
            study.sites.xy[solved.open_sites],
            study.depot_xy,
        ]
    )
    return maps.draw(study.frame, xy, [*layers, plan_layers.assignments(solved)], streets_beneath(study))


def _before_and_after(solved: SolvedPlan) -> list[Section]:
    if solved.trips.nearest_today is None:
        return []
    study, weight = solved.study, solved.study.weight

    def figures(sites: int, nearest: Floats) -> list[str]:
        near, known = weight[nearest <= min(inclusive(study.radius), 1e300)].sum(), np.isfinite(nearest) & (weight > 0)
        mean = study.far(float(np.average(nearest[known], weights=weight[known]))) if known.any() else "–"
        return [number(sites), number(near), percent(near / weight.sum()), mean]

    titles = [
        tr("Open sites"),
        tr("Demand with a site in reach"),
        tr("Share of all demand"),
        tr("Average way to the nearest site, in reach or not"),
    ]
    today = figures(int(study.sites.existing.sum()), solved.trips.nearest_today)
    table = Table(
        ["", tr("Today"), tr("With this plan")],
        list(zip(titles, today, figures(len(solved.open_sites), solved.trips.nearest_open))),
    )
    remark = [tr("These figures count a site in reach whether or not it has room.")] * (
        study.rules.capacity is not None
    )
    return [Section(tr("Before and after"), remark, table=table)]


def _sites(solved: SolvedPlan) -> Table:
    heads = {
        "stop": tr("Stop"),
        "n_demand": tr("Demand points"),
        "served": tr("Weight served"),
        "sole": tr("With no other site"),
        "load": tr("Load"),
        "capacity": tr("Capacity"),
        "fill": tr("Filled"),
        "bins": tr("Bins"),
    }
    known = {column.name: column.values for column in plan_layers.site_columns(solved)}
    shown = [name for name in heads if name in known and (name != "n_demand" or solved.study.weight_name)]
    names, roles = (
        solved.study.sites.names(),
        {"new": tr("new"), "required": tr("required"), "existing": tr("existing")},
    )
    order = range(len(solved.open_sites)) if "stop" in known else np.argsort(-np.array(known["served"]), kind="stable")

    def cell(name: str, value: float | None) -> str:
        return "–" if value is None else percent(round(value, 2)) if name == "fill" else number(value)

    rows = [
        [names[solved.open_sites[row]], roles[known["role"][row]], *(cell(name, known[name][row]) for name in shown)]
        for row in order
    ]
    return Table([tr("Site"), tr("Role"), *(heads[name] for name in shown)], rows, words=2)


def _distances(solved: SolvedPlan) -> str:
    study = solved.study
    steps = np.linspace(0, 2 * study.radius if study.radius else solved.figures.max_cost or 1, 201)

    def curve(title: str, nearest: Floats) -> Line:
        within = np.bincount(np.searchsorted(steps * (1 + 1e-9), nearest), study.weight, len(steps) + 1).cumsum()[:-1]
        return Line(title, steps, 100 * within / study.weight.sum(), dots=False)

    lines = [curve(tr("With this plan"), solved.trips.nearest_open)]
    lines += [curve(tr("Today"), solved.trips.nearest_today)] if solved.trips.nearest_today is not None else []
    x_title = tr("Way to the nearest site") + (f" ({study.unit})" if study.unit else "")
    return chart(lines, x_title, tr("Demand within that (%)"), (study.radius, tr("reach")) if study.radius else None)


def tabled(title: str, names: Sequence[str], result: OutputLayer, heads: dict[str, str]) -> Section:
    """Some columns of an output as a section, with a name for each row."""
    values = {column.name: column.values for column in result.columns}
    cells = [
        ["–" if value is None else percent(value) if "share" in name else number(value) for value in values[name]]
        for name in heads
    ]
    return Section(title, table=Table(["", *heads.values()], list(zip(names, *cells))))
