"""Cools a choice of sites, and offers the best that it finds."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Ints, Mask
from ..clock import Clock
from ..landscape import Landscape
from ..rules import Rules
from . import kernel, state

_POINT_PENALTY = 0.15  # for a point that is left out, against that for a site's load too much
_SHARED_FALL = 0.08  # of a lone shared duty's multiplier, in a sweep in which it holds
_CALL_S, _LEAST_CALLS = 0.03, 50  # at most for a call of the loop, which then waits for Python's lock; and in a round
_OFFER_S = 0.5  # between offers: a plan to show against the time to check it


class Annealer:
    """`offer` is given the best choices that keep every limit, or else the last: a row of streams for each site.

    The `start` must keep the rules, money aside.
    """

    def __init__(
        self, land: Landscape, rules: Rules, start: Mask, offer: Callable[[Mask], Any], rng: np.random.Generator
    ) -> None:
        self._land, self._offer = land, offer
        reach, duties, matrix = state.rows_of(land, rules)
        self._duties = duties
        self._sites, self._loads = state.sites_of(land, rules, matrix), state.loads_of(land, len(rules.may))
        self._totals = totals = np.zeros(1, kernel.TOTALS)
        self._state = self._sites, reach, duties, state.catchments_of(land, len(rules.may)), self._loads, totals
        totals["thrift"], totals["slots"], totals["seed"] = land.thrift, rules.slots, rng.integers(2**63)
        totals["together"] = land.together
        totals["closed"], totals["closings"] = rules.existing.sum(), rules.existing.sum() - rules.keep
        totals["broken"] = np.count_nonzero(duties.slack < 0)
        limit = np.abs(duties.slack)
        kernel.anneal(*self._state, state.as_bits(start) | land.stays * (1 << np.size(land.usual)), np.zeros(1))

        # At first a duty's whole amount is worth the sites that it takes, and so is the budget.
        rows, usual = np.bincount(duties.duty, minlength=len(limit)), float(np.mean(land.usual))
        n_sites = np.maximum(totals["movable"] * np.where(rows, rows / max(rows.max(), 1), 1), 1)
        is_real = (limit > 0) & (limit < np.inf)
        duties.limit[is_real], duties.shared[:] = limit[is_real], rows != 1
        duties.first[:] = np.where(duties.shared, n_sites, _POINT_PENALTY * land.penalty) * usual / duties.limit
        duties.first[:-1] *= is_real[:-1]  # a duty that asks for nothing pays for no surplus either
        totals["first"], totals["cold"] = usual * land.penalty, land.cold
        totals["fall"] = _SHARED_FALL / max(1, is_real[duties.shared].sum()) ** 0.7  # so that all hold now and then

    def cool(self, clock: Clock, sweeps: int, factor: float = 1.0) -> Mask:
        """Over so many sweeps, or sooner to end in time. Returns its last offer.

        It starts at the landscape's temperature times `factor`.
        """
        totals, seconds, done, batch = self._totals[0], clock.left, 0, 1
        self._duties.multiplier[:], self._loads.multiplier[:] = self._duties.first, totals["first"]
        totals["hot"], totals["progress"] = factor * self._land.hot, 0
        totals["record"] = offered = offered_at = -np.inf
        while done < sweeps and len(self._sites.candidates) and (left := clock.left):
            progress = np.maximum(np.arange(done + 1, min(done + batch, sweeps) + 1) / sweeps, 1 - left / seconds)
            kernel.anneal(*self._state, np.zeros(0, np.int64), progress)
            done += batch
            batch = batch + 1 if left - clock.left < min(_CALL_S, seconds / _LEAST_CALLS) else max(batch // 2, 1)
            if totals["record"] > offered and time.monotonic() > offered_at + _OFFER_S:
                self._offer(self._streams(self._sites.best))
                offered, offered_at = totals["record"], time.monotonic()
        self._offer(last := self._streams(self._sites.best if totals["record"] > -np.inf else self._sites.takes))
        return last

    def _streams(self, takes: Ints) -> Mask:
        return np.asarray(takes[:-1, None] >> np.arange(np.size(self._land.usual)) & 1, bool)
