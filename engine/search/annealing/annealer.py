"""Cools a choice of sites. What breaks a limit pays a penalty, whose multiplier rises for as long as it stays broken.

A *shared* duty, such as a target or the budget, is broken most of the time at first. Its multiplier is then near its
true price, and most of that is also paid for doing more than it asks. The other limits, each on one point or one
site, come by the hundred and must all hold at once, so their multipliers have a floor that rises.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask
from ..clock import Clock
from ..landscape import Landscape
from ..rules import Rules
from . import kernel, state

_MOVES_A_UNIT, _LEAST_MOVES, _MOST_MOVES = 6, 1000, 10_000  # in a sweep: speed against quick steering
_RISE, _FALL = 0.05, 0.02  # of a multiplier in a sweep, while its limit is broken and while it holds
_SHARED_RISE, _SHARED_FALL, _REWARD = 0.02, 0.08, 0.85  # the same for shared duties; and the share of it for a surplus
_POINT_PENALTY, _HARSHER = 0.15, 5  # for a point against that for a site's load, and the last floor against the first
_QUENCH = 0.8, 0.95  # between these shares of the cooling, multipliers stop falling
_RANGE = 1e6  # of a multiplier, either way: keeps the sums exact enough
_OFFER_S = 0.5  # between offers: a plan to show against the time to check it


class Annealer:
    """`offer` is given the best choices that keep every limit, or else the last: a row of streams for each site.

    The `start` must keep the rules, money aside.
    """

    def __init__(
        self, land: Landscape, rules: Rules, start: Mask, offer: Callable[[Mask], Any], rng: np.random.Generator
    ) -> None:
        self._land, self._offer = land, offer
        reach, self._duties, matrix = state.rows_of(land, rules)
        self._sites, self._loads = state.sites_of(land, rules, matrix), state.loads_of(land, len(rules.may))
        self._totals = totals = np.zeros(1, kernel.TOTALS)
        self._state = self._sites, reach, self._duties, state.catchments_of(land, len(rules.may)), self._loads, totals
        totals["thrift"], totals["slots"], totals["seed"] = land.thrift, rules.slots, rng.integers(2**63)
        totals["closed"], totals["closings"] = rules.existing.sum(), rules.existing.sum() - rules.keep
        totals["broken"] = np.count_nonzero(self._duties.slack < 0)
        limit = np.abs(self._duties.slack)
        is_real = (limit > 0) & (limit < np.inf)
        kernel.sweep(*self._state, state.as_bits(start) | land.stays * (1 << np.size(land.usual)), 0, 0.0)

        # At first a duty's whole amount is worth the sites that it takes, and so is the budget.
        rows, usual = np.bincount(self._duties.duty, minlength=len(limit)), float(np.mean(land.usual))
        n_sites = np.maximum(totals["movable"] * np.where(rows, rows / max(rows.max(), 1), 1), 1)
        self._limit, self._shared = np.where(is_real, limit, 1), np.flatnonzero((rows != 1) & (limit < np.inf))
        self._first = np.where(rows == 1, _POINT_PENALTY * land.penalty, n_sites) * usual / self._limit
        self._first_for_load = usual * land.penalty
        self._shared_fall = _SHARED_FALL / max(1, is_real[self._shared].sum()) ** 0.7  # so that all hold now and then

    def cool(self, clock: Clock, sweeps: int) -> None:
        """Over so many sweeps, or sooner to end in time."""
        land, totals, seconds = self._land, self._totals[0], clock.left
        self._duties.multiplier[:], self._loads.multiplier[:] = self._first, self._first_for_load
        totals["record"] = offered = offered_at = -np.inf
        for done in range(1, sweeps + 1):
            if clock.over or not len(self._sites.candidates):
                break
            progress = max(done / sweeps, 1 - clock.left / seconds)
            moves = int(np.clip(_MOVES_A_UNIT * totals["movable"] * np.size(land.usual), _LEAST_MOVES, _MOST_MOVES))
            kernel.sweep(*self._state, np.zeros(0, np.int64), moves, land.hot * (land.cold / land.hot) ** progress)
            self._steer(progress)
            if totals["record"] > offered and time.monotonic() > offered_at + _OFFER_S:
                self._offer(self._streams(self._sites.best))
                offered, offered_at = totals["record"], time.monotonic()
        self._offer(self._streams(self._sites.best if totals["record"] > -np.inf else self._sites.takes))

    def _steer(self, progress: float) -> None:
        duties, loads, shared = self._duties, self._loads, self._shared
        easing, floor = float(np.interp(progress, _QUENCH, (1, 0))), _HARSHER**progress

        def steered(multiplier: Floats, broken: Mask, first: Floats | float) -> Floats:
            return np.clip(multiplier * np.where(broken, 1 + _RISE, 1 - _FALL * easing), first * floor, first * _RANGE)

        short, first = np.minimum(-duties.slack[shared] / self._limit[shared], 1), self._first[shared]
        change = np.where(short > 0, _SHARED_RISE + short / 2, -self._shared_fall * easing * (1 - progress))
        price = np.clip(duties.multiplier[shared] * (1 + change), first / _RANGE**0.5, first * _RANGE)
        loads.multiplier[:] = steered(loads.multiplier, loads.now[:, 1] > 0, self._first_for_load)
        duties.multiplier[:] = steered(duties.multiplier, duties.slack < 0, self._first)
        duties.multiplier[shared], duties.reward[shared] = price, price * _REWARD * easing

    def _streams(self, takes: Ints) -> Mask:
        return np.asarray(takes[:-1, None] >> np.arange(np.size(self._land.usual)) & 1, bool)
