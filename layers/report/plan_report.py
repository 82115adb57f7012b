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
from .. import plan_layers, summary, symbols
from ..result import Result
from ..study import Answer, Study
from . import maps
from .charts import Line, chart
from .page import Page, Section, Table


def page(answer: Answer, more: Sequence[Section] = ()) -> Page:
    """`more` goes in after the distance chart."""
    study, audit = answer.study, answer.study.sites.candidates is None
    count, proof = len(answer.open_sites if audit else answer.new_sites), summary.how_good(answer)
    figures = [
        (number(count), tr("{n:site|sites}", n=count) if audit else tr("new {n:site|sites}", n=count)),
        (percent(answer["covered_share"]), tr("of the demand served")),
        (study.far(answer["mean_cost"]), tr("average trip")),
    ]
    if "tour" in answer.result.arrays:
        figures.append((study.far(answer["tour_length"], truck=True), tr("the truck's round")))
    if not audit:
        figures.append(
            (tr("Proven"), tr("the best possible"))
            if answer["proven"]
            else (percent(answer["gap"]), tr("from the best, at most"))
        )
    about = {"n": count, "share": answer["covered_share"], "within": ""}
    if study.radius:
        about["within"] = " " + tr("within {reach}", reach=study.far(study.radius))
    if audit:
        finding = tr("Today's {n} {n:site serves|sites serve} {share:%} of the demand{within}.", **about)
    else:
        finding = tr("With {n} new {n:site|sites}, {share:%} of the demand is served{within}.", **about)
    sections = [
        Section(tr("The plan") if not audit else tr("The sites today"), summary.what_opens(answer), map=_map(answer)),
        *_before_and_after(answer),
        Section(tr("The sites"), table=_sites(answer)),
        Section(
            tr("Who is left out"), summary.who_is_not(answer) + summary.remarks(answer) or [tr("Nobody is left out.")]
        ),
        Section(tr("How far people travel"), summary.who_is_served(answer), chart=_distances(answer)),
        *more,
        *([Section(tr("How good this plan is"), proof)] if proof else []),
    ]
    return Page(finding, figures, sections)


def streets_beneath(study: Study) -> list[Result]:
    """The streets, where travel follows them."""
    return [maps.backdrop(study.streets, symbols.line("#c8c8c8", 0.2), compat.LINE)] if study.streets else []


def _map(answer: Answer) -> Any:
    study = answer.study
    layers = [plan_layers.sites(answer)]
    layers += [plan_layers.closed(answer)] if len(answer.closed_sites) else []
    layers += [plan_layers.tour(answer)] if "tour" in answer.result.arrays else []
    xy = np.concatenate(
        [
            study.demand.xy,
            study.job.arrays["site_xy"][answer.open_sites],
            study.job.arrays.get("depot_xy", np.zeros((0, 2))),
        ]
    )
    return maps.draw(study.frame, xy, [*layers, plan_layers.assignments(answer)], streets_beneath(study))


def _before_and_after(answer: Answer) -> list[Section]:
    if "nearest_today" not in answer.result.arrays:
        return []
    study, weight = answer.study, answer.study.weight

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
    today = figures(int(study.job.arrays["existing"].sum()), answer["nearest_today"])
    table = Table(
        ["", tr("Today"), tr("With this plan")],
        list(zip(titles, today, figures(len(answer.open_sites), answer["nearest_open"]))),
    )
    remark = [tr("These figures count a site in reach whether or not it has room.")] * ("capacity" in study.job.arrays)
    return [Section(tr("Before and after"), remark, table=table)]


def _sites(answer: Answer) -> Table:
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
    known = {column.name: column.values for column in plan_layers.site_columns(answer)}
    shown = [name for name in heads if name in known and (name != "n_demand" or answer.study.weight_name)]
    names, roles = (
        answer.study.sites.names(),
        {"new": tr("new"), "required": tr("required"), "existing": tr("existing")},
    )
    order = range(len(answer.open_sites)) if "stop" in known else np.argsort(-np.array(known["served"]), kind="stable")

    def cell(name: str, value: float | None) -> str:
        return "–" if value is None else percent(round(value, 2)) if name == "fill" else number(value)

    rows = [
        [names[answer.open_sites[row]], roles[known["role"][row]], *(cell(name, known[name][row]) for name in shown)]
        for row in order
    ]
    return Table([tr("Site"), tr("Role"), *(heads[name] for name in shown)], rows, words=2)


def _distances(answer: Answer) -> str:
    study = answer.study
    steps = np.linspace(0, 2 * study.radius if study.radius else answer["max_cost"] or 1, 201)

    def curve(title: str, nearest: Floats) -> Line:
        within = np.bincount(np.searchsorted(steps * (1 + 1e-9), nearest), study.weight, len(steps) + 1).cumsum()[:-1]
        return Line(title, steps, 100 * within / study.weight.sum(), dots=False)

    lines = [curve(tr("With this plan"), answer["nearest_open"])]
    lines += [curve(tr("Today"), answer["nearest_today"])] if "nearest_today" in answer.result.arrays else []
    x_title = tr("Way to the nearest site") + (f" ({study.unit})" if study.unit else "")
    return chart(lines, x_title, tr("Demand within that (%)"), (study.radius, tr("reach")) if study.radius else None)


def tabled(title: str, names: Sequence[str], result: Result, heads: dict[str, str]) -> Section:
    """Some columns of an output as a section, with a name for each row."""
    values = {column.name: column.values for column in result.columns}
    cells = [
        ["–" if value is None else percent(value) if "share" in name else number(value) for value in values[name]]
        for name in heads
    ]
    return Section(title, table=Table(["", *heads.values()], list(zip(names, *cells))))
