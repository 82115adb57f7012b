"""Simulated annealing for container plans. The targets are no walls here, but prices that are steered to meet them."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Floats, Mask
from ..clock import Clock
from .moves import Mover, Prices, Trial
from .town import Town

_HOT, _COLD = 0.2, 0.007  # of the cost of a stream at a site: hotter roams farther, and settles later
_FAVOUR = 1.5  # a stream gets moves by this power of that cost: more where the money is, against neglect of the cheap
_MOVES_A_UNIT, _LEAST_MOVES, _MOST_MOVES = 0.7, 200, 6000  # in a step: speed against moves in each other's way
_SHARED_MOVES = 500  # from which a second thread gains more than it costs
_WHOLE_CHANCES = (0.03, 0.6)  # that a move has all of a site's streams, where they are independent and where not
_SOFT, _HARD, _HARD_FROM = 2.0, 1e5, 0.7  # the price of excess in sites' costs, and when it is highest
_PROMISE = 0.7  # of a saving that is in sight, at first: guidance against the true cost
_PULL, _DRIFT = 0.3, 0.01  # a price follows its shortfall at once by this much, and adds it up by this much a step
_MOST_DRIFT, _DRIFT_A_ROUND = 0.3, 10  # a short round drifts faster, to move as far in all: steering against swings
_LEAST_SHORT, _MOST_SHORT = 0.1, 3  # what a shortfall counts as: closing the last of it against overshooting
_THRIFTY = 0.25  # of the kits, those that hold most for their cost tell a stream's usual cost
_LEAST_USUAL = 1e-3  # of the dearest stream's, so that one that costs nothing still has heat
_SPAN = 0.03  # of a limit, beside one site's worth: a shortfall of this size counts as 1
_LEAST_FACTOR, _MOST_FACTOR = 1e-3, 1e3  # on a first price
_LOST_FACTOR = 0.1  # a price that has sunk below this was stuck, and starts afresh
_SPEND_STEPS = 100
_OFFER_S = 0.3  # between offers: a plan to show against the time to check it


class Annealer:
    """The prices that one round has found are kept for the next. `offer` is given its best choices.

    It uses a second core only while it `may_share`.
    """

    def __init__(self, town: Town, takes: Mask, offer: Callable[[Mask], Any], rng: np.random.Generator) -> None:
        self._town, self._offer, self._rngs, self._mover = town, offer, rng.spawn(2), Mover(town, takes)
        self._helper, self.may_share = ThreadPoolExecutor(1), True
        self.can_move, kits, quotas = self._mover.can_move, town.catalogue.kits, town.quotas
        self._usual, people = np.ones(len(town.costs)), np.ones(len(town.costs))
        for stream, (costs, (options, sites)) in enumerate(zip(town.costs, town.options)):
            held = np.minimum(kits.holds[options], costs.by_site(town.weight)[sites])
            if held.any():
                cost = kits.cost[options] + town.site_cost[sites] / len(town.costs)
                thrifty = np.argsort(-held / np.maximum(cost, 1e-9))[: 1 + int(_THRIFTY * len(held))]
                self._usual[stream], people[stream] = np.median(cost[thrifty]), held[thrifty].mean()
        self._usual = np.maximum(self._usual, _LEAST_USUAL * self._usual.max() or 1)
        self._whole = _WHOLE_CHANCES[town.counts_every or bool(town.site_cost.any()) or town.rules.spaced]

        # The limits: the streams' targets, the districts' shares and sites, and minus the budget.
        total, rate = max(float(town.weight.sum()), 1e-300), self._usual / people
        units = np.append(
            town.amount.sum(axis=1) / total,
            quotas.floors.summed(quotas.amount) / np.maximum(quotas.floors.summed(town.weight), 1e-300),
        )
        rates, each = np.append(rate, np.full(len(quotas.floors), rate.sum())), np.ones(len(quotas.floors))
        self._limits = np.concatenate([town.target, quotas.limits, [-(town.budget or 0)]])
        self._first = np.concatenate([rates / np.where(units > 0, units, 1), each * self._usual.sum(), [rate.sum()]])
        self._first *= np.append(self._limits[:-1] > 0, town.budget is not None)
        self._span = (
            _SPAN * np.abs(self._limits) + np.concatenate([units * people.mean(), each, [self._usual.sum()]]) + 1e-300
        )
        self._factor = np.ones(len(self._limits))

    def spend(self, takes: Mask, clock: Clock) -> None:
        """From a choice that keeps the rules, use what is left of the budget, and never break one.

        Sites that are full lean on each other, so prices alone can end above the budget, with no move that helps.
        """
        self._mover.reset(takes)
        found, self._factor = self._factor, np.maximum(self._factor, 1)
        self.cool(clock, _SPEND_STEPS, walled=True)
        self._factor = np.where(found < _LOST_FACTOR, 1, found)

    def _slack(self) -> tuple[Floats, float]:
        """By how much each limit is bettered, and the aim."""
        town, mover = self._town, self._mover
        has, floors, cost = mover.has, town.quotas.floors, float(mover.cost.sum())
        every, got = has.all(axis=0), [np.einsum("ij,ij->i", town.amount, has)]
        got += [floors.summed(town.quotas.amount * every), floors.counted(mover.is_open[:-1])] if len(floors) else []
        slack = np.concatenate([*got, [-cost * (town.budget is not None)]]) - self._limits
        return slack, -cost if town.budget is None else float(town.weight @ every) - cost * 1e-9 / (town.budget or 1)

    def _prices(self, slack: Floats, progress: float, drift: float) -> Prices:
        town, floors = self._town, self._town.quotas.floors
        short = (-slack / self._span).clip(-_MOST_SHORT, _MOST_SHORT)
        short[:-1] = np.where(slack[:-1] < 0, np.maximum(short[:-1], _LEAST_SHORT), short[:-1])
        short[-1] *= -1  # money that is left raises what a person is worth
        self._factor = (self._factor * np.exp(drift * short)).clip(_LEAST_FACTOR, _MOST_FACTOR)
        price = self._first * self._factor * np.exp(_PULL * short)
        streams, shares, sites, person = np.split(price, np.cumsum([len(town.costs), len(floors), len(floors)]))
        home = None
        if town.counts_every:
            home = floors.at(floors.of_demand, shares) * town.quotas.amount + person * town.weight
        excess = self._usual.sum() * _SOFT * (_HARD / _SOFT) ** min(1, progress / _HARD_FROM) ** 2
        rows = (streams[:, None] * town.amount).ravel()
        return Prices(
            excess,
            rows,
            home,
            floors.at(floors.of_site, sites),
            _PROMISE * (1 - progress),
        )

    def cool(self, clock: Clock, steps: int, walled: bool = False) -> None:
        """Over so many steps, or sooner to end in time. If `walled`, the budget and the sites' room are walls."""
        mover, seconds, offered = self._mover, clock.left, time.monotonic()
        record, waiting, progress = -np.inf, None, 0.0
        for step in range(steps * self.can_move):
            slack, aim = self._slack()
            if aim > record and (slack >= 0).all() and not mover.excess.any():
                record, waiting = aim, mover.takes[:-1].copy()
            if waiting is not None and time.monotonic() > offered + _OFFER_S:
                self._offer(self._town.choice(waiting))
                waiting, offered = None, time.monotonic()
            before, progress = progress, max(step / steps, 1 - clock.left / max(seconds, 1e-9))
            if clock.over:
                break
            prices = self._prices(slack, progress, max(_DRIFT, min(_MOST_DRIFT, _DRIFT_A_ROUND * (progress - before))))
            if walled:
                prices = replace(prices, excess=self._usual.sum() * _HARD)
            self._step(prices, _HOT * (_COLD / _HOT) ** progress, max(slack[-1], 0) if walled else np.inf)
        if waiting is not None:
            self._offer(self._town.choice(waiting))

    def _step(self, prices: Prices, heat: float, money: float) -> None:
        """A large town's moves are priced on both cores: NumPy lets go of Python's lock for most of that."""
        mover = self._mover
        count = int(np.clip(_MOVES_A_UNIT * mover.size, _LEAST_MOVES, _MOST_MOVES))

        def trial(rng: np.random.Generator) -> Trial:
            moves = mover.propose(count, self._whole, self._usual**_FAVOUR, rng)
            scale = heat * ((moves.gone | moves.come) @ self._usual)
            return mover.trial(moves, prices, scale * rng.exponential(size=len(scale)))

        other = self._helper.submit(trial, self._rngs[1]) if count >= _SHARED_MOVES and self.may_share else None
        own = trial(self._rngs[0])
        mover.make(own.then(other.result()) if other else own, money)
