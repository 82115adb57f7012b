"""A sweep as layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ....engine.records.sweep import Outcome, Solved
from ....layers.writing.output_layer import Column, OutputLayer, integers, reals, texts
from ..layers.plan_layers import site_points
from . import sweep_styles
from .stability import stabilities
from .sweep import Sweep, reason, tier_weight


def _reals(name: str, values: Sequence[float | None]) -> Column:
    return reals(name, np.array(values, float))


def _integers(name: str, values: Sequence[float | None]) -> Column:
    return integers(
        name, np.array([value or 0 for value in values]), np.array([value is not None for value in values], bool)
    )


def _settings(sweep: Sweep, rows: Sequence[Outcome]) -> list[Column]:
    """Where the count is the answer and not a setting, it is the answer."""
    counts = [
        len(sweep.new_sites(row)) if row.scenario.count is None and isinstance(row, Solved) else row.scenario.count
        for row in rows
    ]
    return [
        _integers("scenario", [row.scenario.number for row in rows]),
        _integers("count", counts),
        _reals("radius", [row.scenario.radius for row in rows]),
        _reals("factor", [row.scenario.factor for row in rows]),
        _reals("beta", [row.scenario.beta for row in rows]),
        _integers("sample", [row.scenario.sample for row in rows]),
    ]


def scenarios(sweep: Sweep) -> OutputLayer:
    """SCENARIOS."""
    rows, ids = sweep.rows, sweep.study.sites.ids

    def each(figure: Callable[[Solved], float | None]) -> list[float | None]:
        return [figure(row) if isinstance(row, Solved) else None for row in rows]

    def listed(row: Outcome) -> str | None:
        return ", ".join(str(ids[site]) for site in sweep.new_sites(row)) if isinstance(row, Solved) else None

    tiers = enumerate([*sweep.inner_radii, None], 1)
    return OutputLayer(
        [
            *_settings(sweep, rows),
            texts("status", [row.figures.status if isinstance(row, Solved) else row.status for row in rows]),
            _reals("covered", each(lambda row: row.figures.covered)),
            _reals("share", each(lambda row: row.figures.covered_share)),
            *(_reals(f"tier_{tier}", each(partial(tier_weight, limit=limit))) for tier, limit in tiers),
            _reals("mean_cost", each(lambda row: row.figures.mean_cost)),
            _reals("max_cost", each(lambda row: row.figures.max_cost)),
            _reals("tour_len", each(lambda row: row.tour_length)),
            _reals("alpha", each(lambda row: row.alpha)),
            _reals("objective", each(lambda row: row.figures.objective)),
            _reals("bound", each(lambda row: row.figures.bound)),
            _reals("gap", each(lambda row: row.figures.gap)),
            _integers("dominated", each(lambda row: row.scenario.number in sweep.dominated if sweep.is_tour else None)),
            _integers("n_sites", each(lambda row: len(sweep.new_sites(row)))),
            texts("sites", [listed(row) for row in rows]),
            texts("reason", [reason(row) for row in rows]),
            _reals("seconds", [row.seconds for row in rows]),
        ]
    )


def sites(sweep: Sweep) -> OutputLayer:
    """SITES: those of every scenario."""
    solved = sweep.solved
    opened = np.array([site for row in solved for site in row.sites], int)
    columns = [
        *_settings(sweep, [row for row in solved for _ in row.sites]),
        texts("role", sweep.study.roles[opened].tolist()),
        _integers("n_demand", [count for row in solved for count in row.takings.n_demand]),
        _reals("served", [weight for row in solved for weight in row.takings.served]),
        _reals("load", [load for row in solved for load in row.takings.load]),
    ]
    if sweep.is_tour:
        stops = [place + 1 if place < row.n_stops else None for row in solved for place in range(len(row.sites))]
        columns.append(_integers("stop", stops))
    labels = {row.scenario.number: sweep.label(row) for row in solved}
    return site_points(sweep.study, opened, columns, partial(sweep_styles.sites, labels=labels))


def frequency(sweep: Sweep) -> OutputLayer:
    """FREQUENCY."""
    study = sweep.study
    named_from = float(np.sort(sweep.chosen_share * ~study.sites.existing)[-12:][0]) * (1 - 1e-9)
    columns = [
        texts("role", study.roles.tolist()),
        integers("chosen", sweep.chosen),
        reals("share", sweep.chosen_share),
        texts("label", [sweep.names.get(site) for site in range(len(study.sites))]),
    ]
    return site_points(
        study, np.arange(len(study.sites)), columns, partial(sweep_styles.frequency, named_from=named_from)
    )


def stability(sweep: Sweep) -> OutputLayer:
    """STABILITY."""
    rows = stabilities(sweep)
    columns = [
        *_settings(sweep, [row.first for row in rows])[1:-1],
        _integers("samples", [row.samples for row in rows]),
    ]
    for name, spreads in (
        ("obj", [row.objective for row in rows]),
        ("cover", [row.covered for row in rows]),
        ("tour", [row.tour_length for row in rows]),
    ):
        columns.append(_reals(f"mean_{name}", [spread.mean for spread in spreads]))
        columns.append(_reals(f"cv_{name}", [spread.cv for spread in spreads]))
    return OutputLayer(columns)
