"""A quick plan that meets a Goal."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Mask
from ..rules import LEAST_PRICE, Rules
from .cover import CoverGains
from .goal import Goal

_BASE_APPEAL = 0.01  # added to each share in the greedy plan: lower follows the bound more, and the gains less


def greedy_cover(goal: Goal, rules: Rules, price: Floats, share: Floats) -> Mask | None:
    """Open the site that does most for its price, favouring high shares; then drop the needless ones."""
    cover = goal.cover
    steps = replace(
        cover, worth=np.ones(len(cover.worth)), weight=np.ones(len(cover.weight)) if goal.strict else cover.weight
    )
    start = rules.start()
    progress, plan = CoverGains(steps, start), CoverGains(cover, start)
    appeal = (share + _BASE_APPEAL) / np.maximum(price, LEAST_PRICE)
    while plan.value < goal.target:
        score = progress.gain * appeal * rules.addable(plan.is_open)
        if score.max() <= 0:
            return None
        progress.open(site := int(score.argmax()))
        plan.open(site)
    for site in np.lexsort((share, -price, rules.existing)):
        closable = not rules.existing[site] or (plan.is_open & rules.existing).sum() > rules.keep
        if plan.is_open[site] and not rules.must[site] and closable and (price[site] or not rules.existing[site]):
            plan.close(site)
            if plan.value < goal.target:
                plan.open(site)
    return plan.is_open if rules.allows(plan.is_open) else None
