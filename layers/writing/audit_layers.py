"""A plan's coverage by distance band and by district."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Ints, totals
from ...engine.travel.costs import inclusive
from ...i18n import tr
from ..findings.solved_plan import SolvedPlan
from ..reading.input_layer import InputLayer
from ..styling import home_styles
from .output_layer import OutputLayer, carrying, integers, reals, texts, yielding


def by_band(solved: SolvedPlan, limits: list[float]) -> OutputLayer:
    """How much demand has its nearest site in each band. The last row holds all who are farther, or have no way."""
    study = solved.study
    band = np.searchsorted([inclusive(limit) for limit in limits], solved.trips.nearest_open)
    weight = totals(band, study.weight, len(limits) + 1)
    share = weight / (weight.sum() or 1)
    titles = [tr("up to {reach}", reach=study.far(limit)) for limit in limits]
    return OutputLayer(
        [
            texts("band", [*titles, tr("farther, or no way")]),
            reals("from_cost", np.array([0, *limits])),
            reals("to_cost", np.array([*limits, np.inf])),
            integers("n_demand", np.bincount(band, minlength=len(limits) + 1)),
            reals("weight", weight),
            reals("share", share),
            reals("cum_share", share.cumsum()),
        ]
    )


def by_district(solved: SolvedPlan, districts: InputLayer, district_of: Ints, names: list[str]) -> OutputLayer:
    """Each district with its demand, and how much of that is served."""
    inside = district_of >= 0
    district, weight, served = district_of[inside], solved.study.weight[inside], solved.having("served")[inside]
    total, covered = (totals(district, amount, len(districts)) for amount in (weight, weight * served))
    travel = totals(district, weight * np.nan_to_num(solved.trips.cost[inside]), len(districts))
    with np.errstate(invalid="ignore"):
        columns = [
            integers("n_demand", np.bincount(district, minlength=len(districts))),
            reals("weight", total),
            reals("covered", covered),
            reals("share", covered / total),
            reals("mean_cost", travel / covered),
            yielding(texts("label", names)),
        ]
    result = carrying(districts, columns, np.full((len(districts), 2), np.nan))
    result.style = home_styles.districts
    return result
