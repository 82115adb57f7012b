"""A plan's coverage by distance band, by district and by year."""

from __future__ import annotations

import numpy as np

from ....engine.arrays import Floats, Ints, totals
from ....engine.travel.costs import inclusive
from ....i18n import tr
from ....layers.writing.output_layer import OutputLayer, carrying, integers, reals, texts
from ..solved_plan import SolvedPlan
from ..study import Districts
from ..words.years import Years
from . import district_styles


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


def by_district(solved: SolvedPlan, districts: Districts) -> OutputLayer:
    """Each district with its demand, and how much of that is served."""
    weight, summed = solved.study.weight, solved.by_district
    total, covered = summed(weight), summed(weight * solved.having("served"))
    with np.errstate(invalid="ignore"):
        columns = [
            integers("n_demand", summed(np.ones(len(weight)))),
            reals("weight", total),
            reals("covered", covered),
            reals("share", covered / total),
            reals("mean_cost", summed(weight * np.nan_to_num(solved.trips.cost)) / covered),
            reals("today", summed(weight * solved.trips.served_today) / total),
            texts("label", districts.names),
        ]
    if floors := solved.floors:
        judged = (
            integers("n_sites", floors.counted(solved.answer.is_open)),
            reals("min_share", floors.share),
            integers("min_sites", floors.sites),
            integers("meets", solved.meeting),
        )
        columns += judged
    result = carrying(districts.layer, columns)
    result.style = district_styles.verdicts if floors else district_styles.shares
    return result


def by_year(years: Years) -> OutputLayer:
    """BY_YEAR."""
    counts: dict[str, Ints | Floats] = {
        "year": np.arange(1, len(years) + 1),
        "new_sites": years.built,
        "closed": years.closed,
    }
    figures = (reals(name, getattr(years, name)) for name in ("spent", "unspent", "covered", "share", "gain", "worth"))
    return OutputLayer([*map(integers, counts, counts.values()), *figures])
