"""Lagrangian bounds by the volume algorithm (Barahona and Anbil, 2000), and the sites that they decide."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from .best import Best
from .clock import Clock
from .rules import Rules


@dataclass(frozen=True, eq=False)
class Relaxed:
    """The relaxed problem's answer at some multipliers: an upper bound, and its slope in them."""

    bound: float
    slope: Floats
    x: Floats
    reduced: Floats


@dataclass(frozen=True, eq=False)
class Dual:
    """The best bound found, with its multipliers. `share` is how often each site was picked of late."""

    bound: float
    multipliers: Floats
    reduced: Floats
    share: Floats

    def decide(self, rules: Rules, floor: float) -> Rules:
        """Open and shut the sites on which every plan worth `floor` or more agrees."""
        settled = rules.free & (self.bound - np.abs(self.reduced) < floor - abs(floor) * 1e-12)
        return rules.narrowed(opened=settled & (self.reduced > 0), shut=settled & (self.reduced < 0))


def descend(
    relax: Callable[[Floats], Relaxed],
    start: Floats,
    ceiling: Floats | float,
    size: Floats,
    best: Best,
    clock: Clock,
    steps: int,
    *,
    pace: float = 0.1,
) -> Dual:
    """Lower the bound by moving the multipliers, which stay between 0 and `ceiling`.

    `size` is the scale of each multiplier.
    """
    at = start
    centre = relax(at)
    direction, share = centre.slope.astype(float), centre.x.astype(float)
    blend, failures, checkpoint = 0.1, 0, centre.bound
    for step in range(1, steps + 1):
        if centre.bound < best.to_beat or centre.bound == -np.inf or pace < 1e-5 or clock.over:
            break
        move = np.where(((at <= 0) & (direction > 0)) | ((at >= ceiling) & (direction < 0)), 0, direction) * size
        norm = move @ direction
        if norm <= 1e-12 * size.max(initial=0):
            break
        room = centre.bound - best.value if best.is_open is not None else abs(centre.bound) * 0.05 + 1
        trial = np.clip(at - pace * room / norm * move, 0, ceiling)
        found = relax(trial)
        agrees = found.slope @ move >= 0
        direction += blend * (found.slope - direction)
        share += blend * (found.x - share)
        if found.bound < centre.bound:
            at, centre, failures = trial, found, 0
            pace = min(2.0, pace * 1.3) if agrees else pace
        else:
            failures += 1
            if failures >= 10:
                pace, failures = pace * 0.6, 0
        if step % 50 == 0:
            if checkpoint - centre.bound < 0.02 * room:
                blend = max(0.01, blend / 2)
            checkpoint = centre.bound
    return Dual(centre.bound, at, centre.reduced, share)


def rounded(share: Floats, rules: Rules) -> Mask:
    """The sites with the highest shares, as many as the rules allow."""
    is_open = rules.must.copy()
    order = np.argsort(-share, kind="stable")
    for site in order[rules.existing[order] & rules.free[order]]:
        if (is_open & rules.existing).sum() < rules.keep:
            is_open[site] = True
    addable = rules.addable(is_open)
    for site in order[share[order] > 0.01]:
        if addable[site]:
            is_open[site] = True
            addable = rules.addable(is_open)
    return is_open
