"""A sweep as styled layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProperty, QgsVectorLayer

from ....engine.records.sweep import Outcome, Scenario, Solved
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.output_layer import Column, OutputLayer, columns_of, integers, reals, texts
from ....layers.writing.symbols import GREY, INK, PAPER, SITE_COLOURS
from ..layers.plan_layers import site_points
from ..layers.site_styles import todays_site
from ..study import Study
from .sweep import Sweep, reason, tier_weight


def _settings(sweep: Sweep, rows: Sequence[Outcome]) -> list[Column]:
    """Where the count is the answer and not a setting, it is the answer."""
    counts = [
        len(sweep.new_sites(row)) if row.scenario.count is None and isinstance(row, Solved) else row.scenario.count
        for row in rows
    ]
    return [
        integers("scenario", [row.scenario.number for row in rows]),
        integers("count", counts),
        *columns_of(Scenario, [row.scenario for row in rows], "radius", "factor", "beta", "sample"),
    ]


def scenarios(sweep: Sweep, study: Study) -> OutputLayer:
    rows, ids = sweep.rows, study.sites.ids

    def each(figure: Callable[[Solved], Any]) -> list[Any]:
        return [figure(row) if isinstance(row, Solved) else None for row in rows]

    tiers = enumerate([*sweep.inner_radii, None], 1)
    return OutputLayer(
        [
            *_settings(sweep, rows),
            texts("status", [row.figures.status if isinstance(row, Solved) else row.status for row in rows]),
            reals("covered", each(lambda row: row.figures.covered)),
            reals("share", each(lambda row: row.figures.covered_share)),
            *(reals(f"tier_{tier}", each(partial(tier_weight, limit=limit))) for tier, limit in tiers),
            reals("mean_cost", each(lambda row: row.figures.mean_cost)),
            reals("max_cost", each(lambda row: row.figures.max_cost)),
            reals("tour_len", each(lambda row: row.tour_length)),
            reals("alpha", each(lambda row: row.alpha)),
            reals("objective", each(lambda row: row.figures.objective)),
            reals("bound", each(lambda row: row.figures.bound)),
            reals("gap", each(lambda row: row.figures.gap)),
            integers("dominated", each(lambda row: row.scenario.number in sweep.dominated if sweep.is_tour else None)),
            integers("n_sites", each(lambda row: len(sweep.new_sites(row)))),
            texts("sites", each(lambda row: ", ".join(str(ids[site]) for site in sweep.new_sites(row)))),
            texts("reason", [reason(row) for row in rows]),
            reals("seconds", [row.seconds for row in rows]),
        ]
    )


def sites(sweep: Sweep, study: Study) -> OutputLayer:
    solved = sweep.solved
    opened = np.array([site for row in solved for site in row.sites], int)
    columns = [
        *_settings(sweep, [row for row in solved for _ in row.sites]),
        texts("role", study.roles[opened].tolist()),
        integers("n_demand", [count for row in solved for count in row.takings.n_demand]),
        reals("served", [weight for row in solved for weight in row.takings.served]),
        reals("load", [load for row in solved for load in row.takings.load]),
    ]
    if sweep.is_tour:
        stops = [place + 1 if place < row.n_stops else None for row in solved for place in range(len(row.sites))]
        columns.append(integers("stop", stops))
    labels = {row.scenario.number: sweep.label(row) for row in solved}
    return site_points(study, opened, columns, partial(_style_sites, labels=labels))


def frequency(sweep: Sweep, study: Study) -> OutputLayer:
    named_from = float(np.sort(sweep.chosen_share * ~study.sites.existing)[-12:][0]) * (1 - 1e-9)
    columns = [
        texts("role", study.roles.tolist()),
        integers("chosen", sweep.chosen),
        reals("share", sweep.chosen_share),
        texts("label", [sweep.names.get(site) for site in range(len(study.sites))]),
    ]
    return site_points(study, np.arange(len(study.sites)), columns, partial(_style_frequency, named_from=named_from))


def stability(sweep: Sweep) -> OutputLayer:
    firsts, samples, figures = zip(*sweep.stabilities())
    names = (f"{kind}_{name}" for name in ("obj", "cover", "tour") for kind in ("mean", "cv"))
    return OutputLayer(
        [*_settings(sweep, firsts)[1:-1], integers("samples", samples), *map(reals, names, zip(*figures))]
    )


def _style_sites(layer: QgsVectorLayer, labels: dict[int, str]) -> None:
    """A rule for each scenario, to be ticked in the layer panel; the last is on."""
    with symbols.legend(layer) as rule:
        for number, label in labels.items():
            mark = symbols.marker("circle", SITE_COLOURS[number % len(SITE_COLOURS)], 4, INK, 0.4)
            title = f"{number}: {label}" if label else str(number)
            rule(mark, title, f'"scenario" = {number} AND "role" != \'existing\'', ticked=number == max(labels))
        if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
            rule(todays_site(), tr("Today's site"), f'"scenario" = {max(labels)} AND "role" = \'existing\'')


def _style_frequency(layer: QgsVectorLayer, named_from: float) -> None:
    """Larger and darker the more often a site is chosen."""
    new = "\"role\" != 'existing'"
    with symbols.legend(layer) as rule:
        rule(symbols.marker("circle", PAPER, 1.0, GREY, 0.2), tr("Never chosen"), f'{new} AND "share" = 0')
        for low, high in ((0, 0.25), (0.25, 0.5), (0.5, 0.75), (0.75, 1)):
            mark = symbols.marker("circle", symbols.tint(SITE_COLOURS[0], high), 1.5 + 2.5 * high, INK, 0.3)
            mark.setDataDefinedSize(QgsProperty.fromExpression('1.5 + 2.5 * "share"'))
            title = tr("In {low:%} to {high:%} of the scenarios", low=low, high=high)
            rule(symbols.on_level(mark, 1), title, f'{new} AND "share" > {low} AND "share" <= {high}')
        if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
            rule(todays_site(), tr("Today's site"), f"NOT {new}")
    text = """"label" || ': ' || round(100 * "share") || ' %'"""
    symbols.label(layer, f'if({new} AND "share" > {named_from}, {text}, NULL)', size=8)
