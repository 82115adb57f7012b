"""Prices for the relaxation, by Nesterov's smoothing.

Each kink of the Lagrangian is rounded off over a `width`, so that L-BFGS can descend it: a pair's flow and a site's
share rise from 0 to 1 as their profit crosses that width. Narrowing the width leads to the LP's own prices.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, starts_of
from ..clock import Clock
from .lbfgs import dot, minimise
from .relaxation import Prices, Relaxation

_SITE_WIDTH = 2.0  # against the pairs': wider is easier to descend, and spreads the shares thinner
_TOLL_EASE = 3  # a toll's first steps against a reward's: fewer steps against overshooting
# A reward may rise by so much of itself, and so many widths, in one descent: its reach against the pairs to sum.
_RISE, _RISE_WIDTHS = 0.3, 3
_DENSE = 2.0  # times the mean density, beyond which a point gets a wider kink: ease of descent against a true bound
_START = 0.8  # of the typical rate, and of the last site's profit: where the first prices stand
_STEADY = 0.1  # added to each row's count of undecided sites, so that a fee that nothing holds takes finite steps


@dataclass(frozen=True, eq=False)
class Smooth:
    """A relaxation at some prices.

    Attributes:
        rate, worth: what a unit of load and a site are typically worth. Widths are fractions of these.
        margin: each site's profit, in widths, at the end of the last descent; its share is that, held to 0 and 1.
    """

    lp: Relaxation
    prices: Prices
    rate: float
    worth: float
    margin: Floats

    @classmethod
    def start(cls, lp: Relaxation) -> Smooth:
        """From a guess."""
        rules, reached = lp.rules, np.diff(lp.starts) > 0
        limit = int(rules.slots == np.inf and rules.money < np.inf)
        size = lp.side[[limit]].toarray()[0]
        n_open = max(1.0, lp.limit[limit] / (size.mean() or 1))
        fill = float(np.median(lp.capacity[rules.may & (lp.capacity > 0)]))
        density = float(np.average(lp.density[reached], weights=lp.load[reached])) or 1
        if not lp.rate.any():
            rate = float(np.median(np.abs(lp.value[lp.value != 0])) if lp.value.any() else 1) / fill
            premium = rate / _START / density if lp.target else 0.0
            reward = np.where(lp.needed, rate, np.minimum(rate - premium * lp.density, 0))
        elif lp.rate.max() > 0:
            fill, rate, premium = min(fill, lp.load[reached].sum() / n_open), density, 0.0
            reward = np.minimum(_START * rate - lp.density, 0)
        else:
            usual = np.minimum(lp.starts[:-1] + int(len(size) / n_open), lp.starts[1:] - 1)
            reward, fill, premium = -lp.rate[usual] * lp.needed, min(fill, lp.load[reached].sum() / n_open), 0.0
            rate = float(np.average(reward[reached], weights=lp.load[reached])) or float(-lp.rate.min())
        prices = Prices(reward, np.zeros(0), np.zeros(len(lp.limit)), premium)
        profit, prices.toll = lp.profits(prices)
        order = np.argsort(-(yields := profit / np.where(size > 0, size, np.inf)))
        if (last := np.searchsorted(size[order].cumsum(), lp.limit[limit])) < len(order) - 1:
            prices.fee[limit] = _START * max(yields[order[last]], 0)
        return cls(lp, prices, rate, rate * fill, np.zeros(len(size)))

    @property
    def share(self) -> Floats:
        """How far each site is open."""
        return np.clip(self.margin, self.lp.rules.must, 1)

    @property
    def _breadth(self) -> Floats:
        """How many widths each point's pairs get. One with much weight for its load has prices to match."""
        lp = self.lp
        typical = dot(lp.load, lp.density) / lp.load.sum() if lp.target or lp.rate.any() else 0.0
        return np.maximum(lp.density / (_DENSE * typical), 1) if typical else np.ones(len(lp.load))

    def carried_to(self, lp: Relaxation, stand_in: Ints) -> Smooth:
        """With these prices on the relaxation that this one is a sample of."""
        reward, density = self.prices.reward[stand_in], self.lp.density[stand_in]
        if lp.rate.min() < 0:  # travel, whose rates are proportional to the density
            reward = reward * lp.density / np.where(density > 0, density, np.inf)
        else:
            reward = reward + (density - lp.density) * (self.prices.premium + bool(lp.rate.any()))
        reward = np.where(lp.needed, reward, np.minimum(reward, 0))
        return replace(self, lp=lp, prices=replace(self.prices, reward=reward))

    def repriced(self, width: float) -> tuple[Smooth, Floats]:
        """With a fresh toll and margin for the sites that the descent left out. Also returns all profits."""
        profit, toll = self.lp.profits(self.prices)
        prices = replace(self.prices, toll=np.where(self.margin == -np.inf, toll, self.prices.toll))
        margin = (profit - self.lp.side.T @ prices.fee) / (width * _SITE_WIDTH * self.worth)
        return replace(self, prices=prices, margin=np.where(self.margin == -np.inf, margin, self.margin)), profit

    def descended(self, width: float, calls: int, clock: Clock, sites: Mask, bonus: Floats | float = 0.0) -> Smooth:
        """With better prices. Only `sites` may open, and each gets a `bonus`, in widths."""
        lp, prices, rows = self.lp, self.prices, np.flatnonzero(sites)
        pair_width, site_width = width * self.rate, width * _SITE_WIDTH * self.worth
        offer, breadth = lp.offers(prices), self._breadth
        rise = _RISE * np.abs(offer) + breadth * (_RISE_WIDTHS * pair_width + self.rate * (lp.rate.min() >= 0))
        floor = -offer - rise if lp.rate.min() < 0 else np.full(len(offer), -np.inf)
        dual = _Dual(lp, sites, floor, breadth, pair_width, site_width, (lp.value + bonus * site_width)[rows])
        start = np.concatenate([prices.reward, prices.toll[rows], prices.fee, [prices.premium]])
        low, high = np.zeros(len(start)), np.full(len(start), np.inf)
        low[: len(offer)] = np.where(lp.needed, 0, -np.inf)
        high[: len(offer)] = np.where(lp.needed, prices.reward + rise, np.minimum(prices.reward + rise, 0))
        high[len(offer) + len(rows) : -1] = prices.fee + self.worth
        high[-1] = 2 * prices.premium + (pair_width / (float((lp.density / breadth).max()) or 1) if lp.target else 0)
        undecided = _STEADY + (np.abs(self.margin[rows] - 0.5) <= 0.5)
        curvature = [
            lp.load / breadth / pair_width,
            (lp.capacity[rows] + lp.load.mean()) / pair_width / _TOLL_EASE,
            (dual.side.power(2) @ undecided + _STEADY) / site_width,
            [dot(lp.load, lp.density**2 / breadth) / pair_width or 1],
        ]
        found = minimise(dual, start, np.concatenate(curvature), low, high, calls, clock)
        reward, own_toll, fee, premium = dual.parts(found)
        toll, margin = prices.toll.copy(), np.full(len(sites), -np.inf)
        toll[rows], margin[rows] = own_toll, dual.profit(found) / site_width
        return replace(self, prices=Prices(reward, toll, fee, premium), margin=margin)


class _Dual:
    """The smoothed Lagrangian of the pairs above `floor`. Its sums over pairs reuse three single-precision arrays."""

    def __init__(
        self,
        lp: Relaxation,
        sites: Mask,
        floor: Floats,
        breadth: Floats,
        pair_width: float,
        site_width: float,
        value: Floats,
    ) -> None:
        pairs, self._point = lp.pairs_above(floor, sites)
        self._site = (sites.cumsum() - 1)[lp.site[pairs]]
        self._rate = (lp.rate[pairs] / pair_width).astype(np.float32)
        layout = self._site.astype(np.int32), starts_of(self._point, len(floor)).astype(np.int32)
        self._flow = sparse.csr_array((np.zeros(len(pairs), np.float32), *layout), shape=(len(floor), len(value)))
        self._inflow, self._gain, self._spare = self._flow.T, self._flow.copy().T, np.zeros(len(pairs), np.float32)
        self._inflow.data = self._flow.data
        self.side = lp.side[:, np.flatnonzero(sites)]
        self._fees, self._load, self._weight = self.side.T.tocsr(), lp.load.astype(np.float32), lp.load * lp.density
        self._broad_load = (lp.load * breadth).astype(np.float32)
        self._steepness = (1 / breadth).astype(np.float32)[self._point] if (breadth > 1).any() else None
        self._lp, self._value, self._capacity, self._must = lp, value, lp.capacity[sites], lp.rules.must[sites]
        self._pair_width, self._site_width = pair_width, site_width

    def parts(self, prices: Floats) -> tuple[Floats, Floats, Floats, float]:
        """Rewards, tolls, fees and the premium."""
        points, sites = len(self._load), len(self._load) + len(self._value)
        return prices[:points], prices[points:sites], prices[sites:-1], float(prices[-1])

    def profit(self, prices: Floats) -> Floats:
        """Each site's, were it open. It leaves the pairs' flows behind."""
        reward, toll, fee, premium = self.parts(prices)
        gain, flow, spare = self._gain.data, self._flow.data, self._spare
        offer = (reward + premium * self._lp.density) / self._pair_width
        offer.astype(np.float32).take(self._point, out=gain, mode="wrap")
        (toll / self._pair_width).astype(np.float32).take(self._site, out=spare, mode="wrap")
        gain += self._rate
        gain -= spare
        if self._steepness is not None:
            gain *= self._steepness
        np.clip(gain, 0, 1, out=flow)
        gain -= np.multiply(flow, 0.5, out=spare)
        gain *= flow
        earned = (self._gain @ self._broad_load).astype(float) * self._pair_width
        return np.asarray(self._value + earned + self._capacity * toll - self._fees @ fee)

    def __call__(self, prices: Floats) -> tuple[float, Floats]:
        lp, profit, (reward, _, fee, premium) = self._lp, self.profit(prices), self.parts(prices)
        share = np.clip(profit / self._site_width, self._must, 1)
        served = (self._flow @ share.astype(np.float32)).astype(float)
        value = dot(share, profit - share * self._site_width / 2) + dot(fee, lp.limit) - dot(lp.load, reward)
        gradient = [
            lp.load * (served - 1),
            share * (self._capacity - self._inflow @ self._load),
            lp.limit - self.side @ share,
            [dot(self._weight, served) - lp.target if lp.target else 0.0],
        ]
        return value - premium * lp.target, np.concatenate(gradient)
