"""A plan's coverage by distance band and by district."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import totals
from ..engine.travel.costs import inclusive
from ..i18n import tr
from . import styles
from .layer import Layer
from .plan_layers import carrying
from .result import Result, integers, reals, texts
from .study import Answer


def by_band(answer: Answer, limits: list[float]) -> Result:
    """How much demand has its nearest site in each band. The last row holds all who are farther, or have no way."""
    study = answer.study
    band = np.searchsorted([inclusive(limit) for limit in limits], answer["nearest_open"])
    weight = totals(band, study.weight, len(limits) + 1)
    share = weight / (weight.sum() or 1)
    titles = [tr("up to {reach}", reach=study.far(limit)) for limit in limits]
    return Result(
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


def by_district(answer: Answer, districts: Layer) -> Result:
    """Each district with its demand, and how much of that is served."""
    inside = answer["district"] >= 0
    district, weight, served = answer["district"][inside], answer.study.weight[inside], answer.having("served")[inside]
    total, covered = (totals(district, amount, len(districts)) for amount in (weight, weight * served))
    travel = totals(district, weight * np.nan_to_num(answer["cost"][inside]), len(districts))
    with np.errstate(invalid="ignore"):
        columns = [
            integers("n_demand", np.bincount(district, minlength=len(districts))),
            reals("weight", total),
            reals("covered", covered),
            reals("share", covered / total),
            reals("mean_cost", travel / covered),
        ]
    result = carrying(districts, columns, np.full((len(districts), 2), np.nan))
    result.style = styles.districts
    return result
