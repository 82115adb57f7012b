"""A plan's next best plots, and its unchosen ones, as layers."""

from __future__ import annotations

import numpy as np

from ....engine.swaps import Alternatives, Swaps
from ....layers.writing.output_layer import Column, OutputLayer, ids, integers, reals, texts
from ..solved_plan import SolvedPlan
from . import site_styles
from .plan_layers import site_points


def _losses(swaps: Swaps) -> list[Column]:
    return [reals("loss", swaps.loss + 0.0), reals("left_out", swaps.left_out + 0.0)]


def alternatives(solved: SolvedPlan, found: Alternatives) -> OutputLayer:
    """ALTERNATIVES: a point on each other plot, by the site's number and then by rank."""
    order, study = np.lexsort((found.rank, solved.numbers[found.best.site])), solved.study
    swaps = Swaps(*(column[order] for column in vars(found.best).values()))
    here, there = (study.plane.metres(study.sites.xy[rows]) for rows in (swaps.site, swaps.other))
    result = site_points(study, swaps.other, [], site_styles.alternatives)
    result.columns = [
        ids("site_id", study.sites.ids, swaps.site),
        ids("other_id", study.sites.ids, swaps.other),
        integers("rank", found.rank[order]),
        *_losses(swaps),
        reals("distance", np.hypot(*(there - here).T)),
        integers("site_no", solved.numbers[swaps.site]),
        texts("label", study.names.of_plots(swaps.other.tolist())),
    ]
    return result


def unchosen(solved: SolvedPlan, found: Alternatives) -> OutputLayer:
    """UNCHOSEN."""
    swaps = found.forcing
    columns = [*_losses(swaps), ids("instead_of", solved.study.sites.ids, swaps.site)]
    return site_points(solved.study, swaps.other, columns, site_styles.unchosen)
