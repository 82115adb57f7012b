"""Lagrangian bounds by the volume algorithm (Barahona and Anbil, 2000), and the sites that they decide."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from .best import Best
from .clock import Clock
from .rules import Rules
from .scale import FLOAT_ERROR

# The pace is a step's length, as a share of the step that would close the gap if the bound fell in a straight line.
PACE = 0.1  # at a cold start: higher gets far sooner, and overshoots more
_LEAST_PACE, _MOST_PACE = 1e-5, 2.0  # below the least the descent ends: time against the bound's last digits
_SPEED_UP = 1.3  # after a gain with more to come in that direction: fewer steps against overshooting
_PATIENCE, _SLOW_DOWN = 10, 0.6  # after so many failures in a row the pace shrinks: finer steps against an early end
# The blend is the newest answer's part in the running means of subgradient and shares.
_BLEND, _LEAST_BLEND = 0.1, 0.01  # at first, and at the lowest: higher turns sooner, lower zigzags less
_CHECK_STEPS, _LEAST_PROGRESS = 50, 0.02  # the blend halves when so many steps close less than this share of the gap
_GUESSED_GAP = 0.05  # of the bound, while there is no plan: larger takes longer steps
_FLAT = 1e-12  # a squared subgradient below this, for the multipliers' size, counts as none
_ROUNDING = 1e-12  # relative: a bound must miss the floor by this much to decide a site
_LEAST_SHARE = 0.01  # for rounding to open a site: lower gives fuller plans, with sites that the bound hardly picked


@dataclass(frozen=True, eq=False)
class Relaxed:
    """The relaxed problem's answer at some multipliers: an upper bound, and its subgradient in them."""

    bound: float
    subgradient: Floats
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
        settled = rules.free & (self.bound - np.abs(self.reduced) < floor - abs(floor) * _ROUNDING)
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
    pace: float = PACE,
    floor: Floats | float = 0.0,
) -> Dual:
    """Lower the bound by moving the multipliers, which stay between `floor` and `ceiling`.

    `size` is the scale of each multiplier.
    """
    at = start
    centre = relax(at)
    direction, share = centre.subgradient.astype(float), centre.x.astype(float)
    blend, failures, checkpoint = _BLEND, 0, centre.bound
    for step in range(1, steps + 1):
        if centre.bound < best.to_beat or centre.bound == -np.inf or pace < _LEAST_PACE or clock.over:
            break
        move = np.where(((at <= floor) & (direction > 0)) | ((at >= ceiling) & (direction < 0)), 0, direction) * size
        norm = move @ direction
        if norm <= _FLAT * size.max(initial=0):
            break
        room = centre.bound - best.value if best.is_open is not None else abs(centre.bound) * _GUESSED_GAP + 1
        trial = np.clip(at - pace * room / norm * move, floor, ceiling)
        found = relax(trial)
        agrees = found.subgradient @ move >= 0
        direction += blend * (found.subgradient - direction)
        share += blend * (found.x - share)
        if found.bound < centre.bound:
            at, centre, failures = trial, found, 0
            pace = min(_MOST_PACE, pace * _SPEED_UP) if agrees else pace
        else:
            failures += 1
            if failures >= _PATIENCE:
                pace, failures = pace * _SLOW_DOWN, 0
        if step % _CHECK_STEPS == 0:
            if checkpoint - centre.bound < _LEAST_PROGRESS * room:
                blend = max(_LEAST_BLEND, blend / 2)
            checkpoint = centre.bound
    # Any multipliers in range give a bound. It is a difference of sums of them, so it is only as exact as those.
    return Dual(centre.bound + FLOAT_ERROR * float(np.abs(at).sum()), at, centre.reduced, share)


def rounded(share: Floats, rules: Rules) -> Mask:
    """The sites with the highest shares, as many as the rules allow."""
    is_open = rules.must.copy()
    order = np.argsort(-share, kind="stable")
    for site in order[rules.existing[order] & rules.free[order]]:
        if (is_open & rules.existing).sum() < rules.keep:
            is_open[site] = True
    addable = rules.addable(is_open)
    for site in order[share[order] > _LEAST_SHARE]:
        if addable[site]:
            is_open[site] = True
            addable = rules.addable(is_open)
    return is_open
