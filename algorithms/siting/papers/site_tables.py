"""A report's lists of sites and areas. The long ones are cut short: the spreadsheet has them whole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....engine.arrays import Ints
from ....engine.messages import number, percent, roughly
from ....i18n import tr
from ....layers.writing.output_layer import OutputLayer
from ....reports.page import Section, Table, cut_short
from ..layers import audit_layers, plan_layers
from ..words import fairness
from ..words.council import Council

_MOST_NEW, _MOST_OTHERS, _MOST_AREAS = 120, 25, 60
_LONGEST_NAME = 28


def sections(council: Council) -> list[Section]:
    """The new sites and those given up; in an audit, the busiest."""
    solved, made = council.solved, []
    if solved.is_audit:
        rows = solved.open_sites[np.argsort(-solved.answer.takings.served[solved.open_sites], kind="stable")]
        text = [tr("The busiest come first. “Only site for” counts those who have no other in reach.")]
        return [_listed(council, tr("The sites"), text, rows, _MOST_OTHERS)] if len(rows) else []
    if len(solved.new_sites):
        text = [
            tr(
                "They are numbered by gain: the first adds the most {people} to today's sites, and each next one the "
                "most to those before it. “Serves” counts all who go to it once every site is built.",
                people=council.counted.many,
            )
            if solved.study.radius
            else tr("They are numbered by gain: each shortens the trips the most, after those before it.")
        ]
        text += [tr("Each year's sites come before the next year's.")] * bool(solved.answer.timetable)
        made.append(_listed(council, tr("The new sites"), text, solved.new_sites, _MOST_NEW))
    if len(solved.closed_sites):
        made.append(_listed(council, tr("The sites to give up"), [], solved.closed_sites, _MOST_OTHERS))
    if len(solved.off_the_round):
        title = tr("Today's sites that the truck cannot get to")
        made.append(
            _listed(
                council, title, [tr("They stay open, but are not on the round.")], solved.off_the_round, _MOST_OTHERS
            )
        )
    return made


def _listed(council: Council, title: str, text: list[str], all_rows: Ints, most: int) -> Section:
    solved, study, rows = council.solved, council.solved.study, all_rows[:most]
    is_new, ids = bool(solved.numbers[rows[0]]), [str(study.sites.ids[row]) for row in rows]
    labels = [label.removesuffix(f" ({own})") for label, own in zip(solved.labels(rows), ids)]
    columns = {tr("Site"): labels}
    for head, words in (
        (tr("Street"), study.names.streets(rows)),
        (tr("Place"), [study.names.own[row] for row in rows]),
    ):
        cells = ["" if word in label else _short(word) for word, label in zip(words, labels)]
        columns |= {head: cells} if any(cells) else {}
    texts = len(columns)
    columns[tr("Id")] = ids
    columns |= _positions(council, rows)
    if is_new and study.radius:
        columns[tr("Own gain")] = list(map(council.counted.figure, solved.answer.gains.gain[: len(rows)]))
    if solved.answer.is_open[rows[0]]:
        columns |= _takings(council, rows)
    table = Table(list(columns), list(zip(*columns.values())), texts)
    return Section(title, [" ".join(text + cut_short(len(rows), len(all_rows)))], table, small=len(rows) > 30)


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…"


def _positions(council: Council, rows: Ints) -> dict[str, list[str]]:
    xy = council.solved.study.sites.xy[rows]
    if np.isfinite(degrees := council.solved.study.plane.degrees(xy)).any():
        return {tr("Latitude, longitude"): [f"{y:.5f}, {x:.5f}" if x == x else "–" for x, y in degrees]}
    return {"x, y": [f"{x:.0f}, {y:.0f}" if x == x else "–" for x, y in xy]} if np.isfinite(xy).any() else {}


def _takings(council: Council, rows: Ints) -> dict[str, list[str]]:
    solved, figure = council.solved, council.counted.figure
    known = {column.name: column.values for column in plan_layers.site_columns(solved)}
    if solved.study.rules.capacity is None and not solved.bin_size:
        known.pop("load", None)
    if not solved.is_audit:
        del known["sole"]
    heads = {
        "year": (tr("Year"), number),
        "served": (tr("Serves"), figure),
        "sole": (tr("Only site for"), figure),
        "load": (tr("Load"), number),
        "fill": (tr("Filled"), lambda share: percent(round(share, 2))),
        "bins": (tr("Bins"), number),
        "stop": (tr("Stop"), number),
    }
    place = {site: place for place, site in enumerate(solved.open_sites.tolist())}
    return {
        head: ["–" if (value := known[name][place[row]]) is None else shown(value) for row in rows.tolist()]
        for name, (head, shown) in heads.items()
        if name in known
    }


def by_district(council: Council) -> list[Section]:
    """If the study has districts."""
    study = council.solved.study
    if study.districts is None:
        return []
    heads = {"weight": council.counted.heading, "covered": tr("Served")}
    heads |= {"today": tr("Share today"), "share": tr("With this plan")} if council.today else {"share": tr("Share")}
    heads["mean_cost"] = tr("Average trip of the served") + (f" ({study.unit})" if study.unit else "")
    summed = audit_layers.by_district(council.solved, study.districts)
    solved, order = council.solved, np.arange(len(summed))
    if floors := solved.floors:
        heads |= {"min_share": tr("Least share")} if floors.share.any() else {}
        heads |= {"n_sites": tr("Sites"), "min_sites": tr("Least sites")} if floors.sites.any() else {}
        heads, order = {**heads, "meets": tr("Verdict")}, np.argsort(solved.meeting, kind="stable")
        del heads["covered"]
    summed.columns = [replace(own, values=[own.values[row] for row in order.tolist()]) for own in summed.columns]
    section = tabled(tr("Coverage by district"), [study.districts.names[row] for row in order], summed, heads)
    return [replace(section, text=[" ".join([*fairness.price(solved, council.counted), *section.text])])]


def tabled(title: str, names: Sequence[str], result: OutputLayer, heads: dict[str, str]) -> Section:
    """Some columns of an output as a section, with a name for each row."""
    values = {column.name: column.values[:_MOST_AREAS] for column in result.columns}

    def cell(name: str, value: float | None) -> str:
        if value is None:
            return "–"
        if name == "meets":
            return tr("passes") if value else tr("falls short")
        return percent(value) if name in ("share", "cum_share", "today", "min_share") else roughly(value)

    cells = [[cell(name, value) for value in values[name]] for name in heads]
    return Section(title, cut_short(_MOST_AREAS, len(names)), Table(["", *heads.values()], list(zip(names, *cells))))
