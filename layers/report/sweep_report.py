"""The report on a sweep."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...engine.messages import number, percent
from ...i18n import tr
from .. import sweep_layers, symbols
from ..sweep import Row, Sweep
from . import maps
from .charts import Line, chart
from .page import Page, Section, Table
from .plan_report import streets_beneath

_GRID_SCENARIOS, _GRID_SITES = 24, 120


def page(sweep: Sweep) -> Page:
    """The curves, the table, the safest sites, and the grid of sites by scenario."""
    findings = sweep.findings()
    figures = [
        (number(len(sweep.rows)), tr("scenarios")),
        (number(sum(row["status"] == "optimal" for row in sweep.rows)), tr("proven optimal")),
    ]
    table = Section(
        tr("The scenarios"),
        [f"{row['number']}: {why}" for row in sweep.rows if (why := sweep_layers.reason(row))],
        table=_table(sweep),
    )
    if not sweep.solved:
        return Page(findings[0], figures, [table])
    figures.append((percent(max(row["covered_share"] for row in sweep.solved)), tr("the most that is served")))
    figures.append(
        (number(np.count_nonzero(sweep.chosen * ~sweep.study.job.arrays["existing"])), tr("candidates ever chosen"))
    )
    sections = [*_curves(sweep), table, *_stability(sweep), _safest(sweep, findings[-1]), *_grids(sweep)]
    return Page(
        " ".join(findings[1:3][: len(findings) - 2]) or findings[0],
        figures,
        [Section(tr("Findings"), findings), *sections],
    )


def _curves(sweep: Sweep) -> list[Section]:
    study, sections = sweep.study, []
    unit = f" ({study.unit})" if study.unit else ""
    y_title = tr("Demand served (%)")
    height: Callable[[Row], float] = lambda row: 100 * row["covered_share"]  # noqa: E731
    if sweep.model == "shortest_travel":
        key = "max_cost" if study.job.values["options"]["minimise"] == "worst" else "mean_cost"
        y_title, height = (tr("Longest trip") if key == "max_cost" else tr("Average trip")) + unit, lambda row: row[key]
    elif sweep.model == "fewest_sites":
        y_title, height = tr("New sites needed"), lambda row: len(sweep.new_sites(row))

    axes = {"count": tr("New sites"), "radius": tr("Reach") + unit, "factor": tr("Capacity factor")}
    if along := next((name for name in axes if name in sweep.varied), ""):
        lines = []
        for series in sweep.series(along):
            enough = sweep.enough(series) if along == "count" else None
            x, y = [row[along] for row in series], list(map(height, series))
            lines.append(
                Line(sweep.label(series[0], without=along), x, y, ringed=series.index(enough) if enough else None)
            )
        text = [tr("A ring marks where more sites stop paying.")] * any(line.ringed is not None for line in lines)
        title = tr("What more sites buy") if along == "count" else tr("What the setting changes")
        sections.append(Section(title, text, chart=chart(lines, axes[along], y_title)))
    if "beta" in sweep.varied:
        groups = sweep.series("beta")
        lines = [
            Line(
                sweep.label(series[0], without="beta"),
                [row["tour_length"] for row in series],
                list(map(height, series)),
                notes=[f"β {number(row['beta'])}" for row in series] if len(groups) == 1 else (),
                hollow=[row["number"] in sweep.dominated for row in series],
            )
            for series in groups
        ]
        x_title = tr("Length of the round") + (" (m)" if study.job.values["tour_unit"] else "")
        text = [
            tr("Hollow points are dominated: another plan serves as many or more on a round that is no longer.")
        ] * bool(sweep.dominated)
        sections.append(Section(tr("Coverage against the round"), text, chart=chart(lines, x_title, y_title)))
    return sections


def _table(sweep: Sweep) -> Table:
    study = sweep.study
    columns: dict[str, Callable[[Row], str]] = {
        tr("New sites"): lambda row: number(len(sweep.new_sites(row))),
        tr("Served"): lambda row: number(row["covered"]),
        tr("Share"): lambda row: percent(row["covered_share"]),
    }
    for radius in study.job.values["options"].get("inner_radii", ()):
        columns[tr("Tier to {reach}", reach=study.far(radius))] = lambda row, key=str(radius): number(
            row["tiers"].get(key, row["tiers"]["outer"])
        )  # type: ignore[misc]
    columns[tr("Average trip")] = lambda row: study.far(row["mean_cost"])
    if sweep.model == "covering_tour":
        widest = {row["number"]: series[0] for series in sweep.series("beta") for row in series}
        columns["α"] = lambda row: number(round(row["alpha"], 3))
        columns[tr("Round")] = lambda row: (
            study.far(row["tour_length"], truck=True) + " †" * (row["number"] in sweep.dominated)
        )
        for title, key in ((tr("Round shorter by"), "tour_length"), (tr("Served less by"), "covered")):
            columns[title] = lambda row, key=key: percent(round(1 - row[key] / (widest[row["number"]][key] or 1), 3))  # type: ignore[misc]
    columns[tr("Gap")] = lambda row: tr("proven") if row["status"] == "optimal" else percent(row["gap"])
    rows = [
        [row["number"], sweep.label(row), *(cell(row) if "sites" in row else "–" for cell in columns.values())]
        for row in sweep.rows
    ]
    return Table(["", tr("Scenario"), *columns], rows, words=2)


def _stability(sweep: Sweep) -> list[Section]:
    if "sample" not in sweep.varied:
        return []
    head = [tr("Scenario"), tr("Mean objective"), tr("CV"), tr("Mean served"), tr("CV"), tr("Mean round"), tr("CV")]
    rows = [
        [
            sweep.label(row, without="sample"),
            *(
                cell
                for name in ("obj", "cover", "tour")
                for cell in (number(row[f"mean_{name}"]), percent(row[f"cv_{name}"]))
            ),
        ]
        for row in sweep_layers.stability_rows(sweep)
    ]
    text = [tr("CV is the coefficient of variation over the candidate samples: the standard deviation ÷ the mean.")]
    return [Section(tr("How much the candidates matter"), text, table=Table(head, rows))]


def _safest(sweep: Sweep, finding: str) -> Section:
    study = sweep.study
    homes = maps.dots(study.demand.xy, study.frame, symbols.marker("circle", "#cfcac1", 0.7))
    xy = np.concatenate([study.demand.xy, study.job.arrays["site_xy"][sweep.chosen > 0]])
    return Section(
        tr("The safest sites"),
        [finding],
        map=maps.draw(study.frame, xy, [sweep_layers.frequency(sweep)], [homes, *streets_beneath(study)]),
    )


def _grids(sweep: Sweep) -> list[Section]:
    """Each scenario's distance is from the first of its series, and from the one before."""
    along = "beta" if "beta" in sweep.varied else next(iter(sweep.varied), "count")
    first = {row["number"]: series[0] for series in sweep.series(along) for row in series}
    before = {
        row["number"]: earlier for series in sweep.series(along) for earlier, row in zip([series[0], *series], series)
    }
    names, sections = sweep.study.sites.names(), []
    for start in range(0, len(sweep.solved), _GRID_SCENARIOS):
        rows = sweep.solved[start : start + _GRID_SCENARIOS]
        is_open = np.array([sweep.is_open(row) for row in rows])
        changing = is_open.any(axis=0) & ~(sweep.study.job.arrays["existing"] & is_open.all(axis=0))
        sites = [site for site in np.lexsort((is_open.argmax(axis=0), -sweep.chosen)) if changing[site]]
        cells = [
            [title, *(int((sweep.is_open(row) ^ sweep.is_open(other[row["number"]])).sum()) for row in rows)]
            for title, other in (
                (tr("Hamming distance from the first"), first),
                (tr("Hamming distance from the one before"), before),
            )
        ]
        cells += [
            [names[site], *("●" if opened else "" for opened in is_open[:, site])] for site in sites[:_GRID_SITES]
        ]
        text = [
            tr("The Hamming distance counts the sites that are open in one scenario of a series and not in the other.")
        ]
        text += [tr("Only the {n} sites chosen most often are shown.", n=_GRID_SITES)] * (len(sites) > _GRID_SITES)
        sections.append(
            Section(
                tr("Sites by scenario"),
                text,
                table=Table([tr("Scenario"), *(row["number"] for row in rows)], cells, grid=True),
            )
        )
    return sections
