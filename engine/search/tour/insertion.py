"""Branch and bound over partial rounds, thousands of them at a time.

Leaving stops out never lengthens a round, if lengths are taken as shortest paths. So a partial round, with the
stops that may still join it, bounds every round that grows from it: its length plus the largest detour that is
taken, and its coverage plus the most that the remaining stops can add. A node's children fix which stop is the
last one taken in a ranking by detour and gain, and where it goes in.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ...arrays import Floats, Ints, Mask
from .case import BestTour, TourCase

MAX_STOPS, MAX_FIXED, MAX_NODES = 12, 7, 500  # beyond these, a proof is too unlikely to take time from the heuristic
_CELLS, _LEAST_BATCH = 300_000, 16  # in a batch's tables, and its fewest rounds: fewer NumPy calls against memory
_PRICE_STEPS, _PRICE_RATE = 6, 0.08  # subgradient steps in a node, and their length: tight bounds against more nodes
_FIRST_PRICE = 0.7  # of a row's weight: at 1 the bound counts shared demand at each stop, at 0 it grants all demand
# Beside the detour: higher tightens the children's bounds on coverage, and loosens those on length.
_GAIN_IN_RANKING = 0.5


@dataclass
class _Batch:
    """Partial rounds of one size. `prices[parent]` are the Lagrangian multipliers that each inherits."""

    tours: Ints
    allowed: Mask
    bound: Floats
    parent: Ints
    prices: Floats

    def part(self, rows: Ints | Mask | slice) -> _Batch:
        return _Batch(self.tours[rows], self.allowed[rows], self.bound[rows], self.parent[rows], self.prices)


def suits(case: TourCase) -> bool:
    """Whether this search has a chance of finishing."""
    return case.n_stops <= MAX_STOPS and case.fixed.sum() <= MAX_FIXED and len(case.fixed) <= MAX_NODES


class Insertion:
    """Costs are in the objective's unit."""

    def __init__(self, case: TourCase, best: BestTour) -> None:
        self._case, self._best = case, best
        # Shortening a leg only lowers the bounds, and a huge one would drown the rest in a detour.
        self._legs = np.minimum(case.alpha * case.legs, 2 * (float(case.stakes(-best.value).sum()) - best.value))
        for via in range(len(case.legs)):
            np.minimum(self._legs, self._legs[:, via, None] + self._legs[via], out=self._legs)
        self._to = np.ascontiguousarray(self._legs.T)
        self._reach = case.cover.columns.toarray()
        self._misses = self._reach == 0
        self._weight = case.stakes(-best.value)
        self._never = case.beyond(self._weight)

    def search(self) -> Iterator[None]:
        """Depth first; yields after each batch, and ends with the proof."""
        size = max(_LEAST_BATCH, _CELLS // max(len(self._weight), len(self._legs) * self._case.n_stops // 2))
        stack = [self._roots()]
        while stack:
            batch = stack.pop()
            if len(batch.bound) > size:
                stack.append(batch.part(slice(size, None)))
                batch = batch.part(slice(size))
            batch = batch.part(batch.bound < -self._best.to_beat)
            if len(batch.bound) and batch.tours.shape[1] == self._case.n_stops:
                self._offer(batch.tours)
            elif len(batch.bound) and len((children := self._children(batch)).bound):
                stack.append(children)
            self._best.tighten(-min((float(waiting.bound[0]) for waiting in stack), default=np.inf))
            yield

    def _roots(self) -> _Batch:
        """Every order of the fixed stops; or, with none, each node as the one that reaches most."""
        fixed = np.flatnonzero(self._case.fixed)
        if len(fixed):
            tours = np.array([(fixed[0], *rest) for rest in permutations(fixed[1:])])
            allowed = np.tile(~self._case.fixed, (len(tours), 1))
        else:
            rank = np.argsort(np.argsort(self._reach @ self._weight, kind="stable"))
            tours, allowed = np.arange(len(rank))[:, None], rank < rank[:, None]
        prices = self._weight[None] * _FIRST_PRICE
        return _Batch(tours, allowed, np.zeros(len(tours)), np.zeros(len(tours), int), prices)

    def _offer(self, tours: Ints) -> None:
        case = self._case
        length = case.legs[tours, np.roll(tours, -1, axis=1)].sum(axis=1)
        missed = self._misses[tours].all(axis=1) @ case.cover.weight
        counts = (length < case.no_way) & (missed + case.unreached <= 0 if case.tied else True)
        cost = case.alpha * length + (0 if case.tied else (1 - case.alpha) * missed)
        self._best.offer_tour(tours[np.where(counts, cost, np.inf).argmin()])

    def _children(self, batch: _Batch) -> _Batch:
        tours, allowed, limit = batch.tours, batch.allowed, -self._best.to_beat
        size, after = tours.shape[1], np.roll(tours, -1, axis=1)
        left = self._case.n_stops - size
        lengths = self._legs[tours, after]
        places = 1 if size == 2 and self._case.symmetric else size
        detours = (self._legs[tours] + self._to[after] - lengths[:, :, None])[:, :places]
        detour = detours.min(axis=1)
        open_weight = self._misses[tours].all(axis=1) * self._weight
        cost = lengths.sum(axis=1) + open_weight.sum(axis=1) + self._never
        gain = open_weight @ self._reach.T

        order = np.argsort(np.where(allowed, detour + _GAIN_IN_RANKING * gain, np.inf), axis=1)
        live = np.take_along_axis(allowed, order, axis=1)
        most, prices = _with_best_before(np.take_along_axis(gain, order, axis=1), live, left), batch.prices[:1]
        if left > 1:
            prices, granted, priced = self._priced(batch, open_weight, left)
            most_priced = _with_best_before(np.take_along_axis(priced, order, axis=1), live, left)
            most = np.minimum(most, granted[:, None] + most_priced)

        node, rank = np.nonzero(cost[:, None] + np.take_along_axis(detour, order, axis=1) - most < limit)
        stop = order[node, rank]
        bound = (cost[node] - most[node, rank])[:, None] + detours[node, :, stop]
        child, place = np.nonzero(bound < limit)
        bound = np.maximum(bound[child, place], batch.bound[node[child]])
        first = np.argsort(bound)
        child, place = child[first], place[first]
        node, rank, stop = node[child], rank[child], stop[child]
        turned = np.take_along_axis(tours[node], (place[:, None] + 1 + np.arange(size)) % size, axis=1)
        still = np.argsort(order, axis=1).astype(np.int16)[node] < rank[:, None]
        parent = node if len(prices) > 1 else np.zeros_like(node)
        return _Batch(np.column_stack([turned, stop]), still, bound[first], parent, prices)

    def _priced(self, batch: _Batch, open_weight: Floats, left: int) -> tuple[Floats, Floats, Floats]:
        """A bound that counts no demand twice: the multipliers, what is granted outright, and each stop's priced
        gain.
        """
        open_weight = open_weight * (batch.allowed @ self._reach > 0)
        prices = np.minimum(batch.prices[batch.parent], open_weight)
        for _ in range(_PRICE_STEPS):
            gain = (prices @ self._reach.T) * batch.allowed
            picked = np.zeros_like(gain)
            np.put_along_axis(picked, np.argpartition(-gain, left - 1, axis=1)[:, :left], 1, axis=1)
            prices = np.clip(prices - _PRICE_RATE * open_weight * (picked @ self._reach - 1), 0, open_weight)
        return prices, (open_weight - prices).sum(axis=1), prices @ self._reach.T


def _with_best_before(gain: Floats, live: Mask, count: int) -> Floats:
    """Each entry plus the `count` − 1 largest before it in its row; minus infinity where there are too few."""
    gain = np.where(live, gain, -np.inf)
    total = gain
    for _ in range(count - 1):
        earlier = np.maximum.accumulate(total, axis=1)
        total = np.full_like(gain, -np.inf)
        np.add(earlier[:, :-1], gain[:, 1:], out=total[:, 1:])
    return total
