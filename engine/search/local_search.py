"""Greedy adding and interchange, for any plan that keeps its gains up to date."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..arrays import Floats, Mask
from .clock import Clock
from .rules import LEAST_PRICE, Rules

_NOISE = 1e-12  # relative: a smaller gain is rounding


class Gains(Protocol):
    """A plan under change."""

    is_open: Mask
    gain: Floats

    @property
    def value(self) -> float:
        """What the plan is worth."""

    def open(self, site: int) -> None:
        """Open a shut site."""

    def close(self, site: int) -> None:
        """Close an open site."""


def move_to(plan: Gains, is_open: Mask) -> None:
    """Make `plan` the one with these sites open."""
    for site in np.flatnonzero(is_open & ~plan.is_open).tolist():
        plan.open(site)
    for site in np.flatnonzero(plan.is_open & ~is_open).tolist():
        plan.close(site)


def fill(plan: Gains, rules: Rules) -> None:
    """Open the site that adds most, or with a budget most for its price, again and again."""
    while len(sites := rules.addable(plan.is_open).nonzero()[0]):
        score = plan.gain[sites]
        if score.max() <= 0 and np.count_nonzero(plan.is_open & rules.existing) >= rules.keep:
            return
        if rules.money < np.inf:
            score = score / np.maximum(rules.price[sites], LEAST_PRICE)
        plan.open(sites[score.argmax()])


def climb(plan: Gains, rules: Rules, clock: Clock) -> None:
    """Fill the plan, then swap one site at a time while that helps."""
    fill(plan, rules)
    improved = True
    while improved:
        improved = False
        for site in np.flatnonzero(plan.is_open & rules.free).tolist():
            if clock.over:
                return
            before, was_open = plan.value, plan.is_open.copy()
            plan.close(site)
            fill(plan, rules)
            if plan.value > before + abs(before) * _NOISE and rules.allows(plan.is_open):
                improved = True
            else:
                move_to(plan, was_open)
