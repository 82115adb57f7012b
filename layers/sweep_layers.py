"""A sweep as layers."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProperty, QgsVectorLayer

from ..i18n import tr
from . import symbols
from .palette import GREY, INK, PAPER, SITE_COLOURS
from .plan_layers import site_points
from .result import Column, Result, integers, reals, texts
from .styles import site_name
from .sweep import Row, Sweep


def reason(row: Row) -> str | None:
    """Why a scenario has no plan."""
    return tr(row["reason"]["template"], **row["reason"]["values"]) if "reason" in row else None


def _reals(name: str, rows: list[Row], key: str = "") -> Column:
    return reals(name, np.array([row.get(key or name) for row in rows], float))


def _integers(name: str, values: list[Any]) -> Column:
    return integers(
        name, np.array([value or 0 for value in values]), np.array([value is not None for value in values], bool)
    )


def _settings(sweep: Sweep, rows: list[Row]) -> list[Column]:
    """Where the count is the answer and not a setting, it is the answer."""
    counts = [len(sweep.new_sites(row)) if row["count"] is None and "sites" in row else row["count"] for row in rows]
    return [
        integers("scenario", np.array([row["number"] for row in rows])),
        _integers("count", counts),
        *(_reals(name, rows) for name in ("radius", "factor", "beta")),
        _integers("sample", [row["sample"] for row in rows]),
    ]


def scenarios(sweep: Sweep) -> Result:
    """SCENARIOS."""
    rows, ids = sweep.rows, sweep.study.sites.ids
    tiers = [*map(str, sweep.study.job.values["options"].get("inner_radii", ())), "outer"]
    return Result(
        [
            *_settings(sweep, rows),
            texts("status", [row["status"] for row in rows]),
            _reals("covered", rows),
            _reals("share", rows, "covered_share"),
            *(_reals(f"tier_{tier}", [row.get("tiers", {}) for row in rows], key) for tier, key in enumerate(tiers, 1)),
            *(_reals(name, rows) for name in ("mean_cost", "max_cost")),
            _reals("tour_len", rows, "tour_length"),
            *(_reals(name, rows) for name in ("alpha", "objective", "bound", "gap")),
            _integers(
                "dominated",
                [None if row.get("tour_length") is None else row["number"] in sweep.dominated for row in rows],
            ),
            _integers("n_sites", [len(sweep.new_sites(row)) if "sites" in row else None for row in rows]),
            texts(
                "sites",
                [
                    ", ".join(str(ids[site]) for site in sweep.new_sites(row)) if "sites" in row else None
                    for row in rows
                ],
            ),
            texts("reason", [reason(row) for row in rows]),
            _reals("seconds", rows),
        ]
    )


def sites(sweep: Sweep) -> Result:
    """SITES: those of every scenario."""
    rows = [row for row in sweep.solved for _ in row["sites"]]

    def joined(key: str) -> Any:
        return np.array([value for row in sweep.solved for value in row[key]])

    opened = joined("sites").astype(int)
    columns = [
        *_settings(sweep, rows),
        texts("role", sweep.study.roles[opened].tolist()),
        integers("n_demand", joined("n_demand")),
        reals("served", joined("served")),
        reals("load", joined("load")),
    ]
    if sweep.model == "covering_tour":
        columns.append(
            integers("stop", np.array([stop for row in sweep.solved for stop in range(1, len(row["sites"]) + 1)]))
        )
    labels = {row["number"]: sweep.label(row) for row in sweep.solved}
    return site_points(sweep.study, opened, columns, lambda layer: _style_sites(layer, labels))


def frequency(sweep: Sweep) -> Result:
    """FREQUENCY."""
    study = sweep.study
    named_from = float(np.sort(sweep.chosen_share * ~study.job.arrays["existing"])[-12:][0]) * (1 - 1e-9)
    columns = [
        texts("role", study.roles.tolist()),
        integers("chosen", sweep.chosen),
        reals("share", sweep.chosen_share),
    ]
    return site_points(study, np.arange(len(study.sites)), columns, lambda layer: _style_frequency(layer, named_from))


def stability_rows(sweep: Sweep) -> list[Row]:
    """For each setting, the mean and coefficient of variation over the candidate samples."""
    rows = []
    for group in sweep.series("sample"):
        row = {**group[0], "samples": len(group)}
        for name, key in (("obj", "objective"), ("cover", "covered"), ("tour", "tour_length")):
            values = np.array([member[key] for member in group], float)
            row[f"mean_{name}"] = values.mean()
            row[f"cv_{name}"] = values.std(ddof=1) / (abs(values.mean()) or 1) if len(group) > 1 else np.nan
        rows.append(row)
    return rows


def stability(sweep: Sweep) -> Result:
    """STABILITY."""
    rows = stability_rows(sweep)
    figures = [_reals(f"{kind}_{name}", rows) for name in ("obj", "cover", "tour") for kind in ("mean", "cv")]
    return Result([*_settings(sweep, rows)[1:-1], _integers("samples", [row["samples"] for row in rows]), *figures])


def _style_sites(layer: QgsVectorLayer, labels: dict[int, str]) -> None:
    """A rule for each scenario, to be ticked in the layer panel; the last is on."""
    rules = []
    for number, label in labels.items():
        mark = symbols.marker("circle", SITE_COLOURS[number % len(SITE_COLOURS)], 4, INK, 0.4)
        rules.append(symbols.rule(mark, f"{number}: {label}" if label else str(number), f'"scenario" = {number}'))
        rules[-1].setActive(number == max(labels))
    symbols.apply(layer, rules)


def _style_frequency(layer: QgsVectorLayer, named_from: float) -> None:
    """Larger and darker the more often a site is chosen."""
    new = "\"role\" != 'existing'"
    rules = [
        symbols.rule(symbols.marker("circle", PAPER, 1.4, GREY, 0.2), tr("Never chosen"), f'{new} AND "share" = 0')
    ]
    for low, high in ((0, 0.25), (0.25, 0.5), (0.5, 0.75), (0.75, 1)):
        mark = symbols.marker("circle", symbols.tint(SITE_COLOURS[0], high), 2 + 4 * high, INK, 0.3)
        mark.setDataDefinedSize(QgsProperty.fromExpression('2 + 4 * "share"'))
        title = tr("In {low:%} to {high:%} of the scenarios", low=low, high=high)
        rules.append(symbols.rule(mark, title, f'{new} AND "share" > {low} AND "share" <= {high}'))
    if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
        rules.append(symbols.rule(symbols.marker("square", GREY, 3, INK), tr("Existing site"), f"NOT {new}"))
    symbols.apply(layer, rules)
    symbols.label(
        layer,
        f"if({new} AND \"share\" > {named_from}, {site_name(layer)} || ' (' || round(100 * \"share\") || ' %)', NULL)",
        size=8,
    )
