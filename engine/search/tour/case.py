"""A covering tour problem, and the best round found for it."""

from __future__ import annotations

import threading
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ..best import Best
from ..clock import Clock
from ..covering.cover import Cover
from ..scale import FLOAT_ERROR

_SAME_LENGTH = 1e-12  # relative: a leg and its way back are equal within this
_LENGTH_WORTH = 0.01  # of the lightest row: too little to give that up, against staying clear of rounding
_SAMPLED_NODES, _USUAL_LEG = 50, 0.5  # a usual leg is this quantile of the legs from so many nodes
_NOISE = 1e-13  # relative: a smaller gain is rounding


@dataclass(frozen=True, eq=False)
class TourCase:
    """Visit `n_stops` of the nodes, all `fixed` ones among them, for the least α × length + (1 − α) × uncovered.

    `legs[a, b]` is the length from a to b. A leg that does not exist has the length `no_way`, which is more than
    any real round's. `unreached` is the weight that no node reaches.

    A `tied` case seeks the shortest round among those that cover the most. What they leave uncovered is taken off
    `unreached`, so they have 0 uncovered, and no other round counts.
    """

    cover: Cover
    unreached: float
    legs: Floats
    fixed: Mask
    n_stops: int
    alpha: float
    no_way: float
    has_gaps: bool
    tied: bool = False

    def length(self, tour: Ints) -> float:
        """Of the closed round."""
        return float(self.legs[tour, np.roll(tour, -1)].sum())

    def uncovered(self, tour: Ints) -> float:
        """The weight that no stop reaches."""
        return self.unreached + float(self.cover.weight[self.cover.reached(np.bincount(tour).astype(float)) == 0].sum())

    def objective(self, tour: Ints) -> float:
        """The figure to minimise; infinite for a round that cannot be driven, or that does not count."""
        length, uncovered = self.length(tour), self.uncovered(tour)
        if len(tour) != self.n_stops or length >= self.no_way or (self.tied and uncovered > 0):
            return np.inf
        return self.alpha * length + (1 - self.alpha) * max(uncovered, 0)

    def stakes(self, most: float) -> Floats:
        """What leaving each row uncovered costs, as far as rounds that cost `most` or less can tell.

        A huge weight would drown the rest in the bounds' sums, and lowering it only ever flatters a round.
        """
        return np.minimum((1 - self.alpha) * self.cover.weight, 2 * (most - (1 - self.alpha) * min(self.unreached, 0)))

    def beyond(self, stakes: Floats) -> float:
        """The cost that no stop saves, less the float error of a bound that adds `stakes` and takes them off again."""
        return (1 - self.alpha) * self.unreached - FLOAT_ERROR * float(stakes.sum())

    def among(self, nodes: Ints) -> TourCase:
        """With these nodes alone, numbered anew."""
        if len(nodes) == len(self.fixed):
            return self
        cover = replace(self.cover, matrix=self.cover.matrix[:, nodes])
        unreached = self.unreached + float(cover.weight[cover.lengths == 0].sum())
        legs = self.legs[nodes[:, None], nodes]
        return replace(self, cover=cover.merged(), unreached=unreached, legs=legs, fixed=self.fixed[nodes])

    @cached_property
    def slight_alpha(self) -> float:
        """An α at which a round of ordinary legs is worth a small part of the lightest row."""
        some = self.legs[:: len(self.legs) // _SAMPLED_NODES + 1]
        some = some[(some > 0) & (some < self.no_way)]
        usual = self.n_stops * float(np.quantile(some, _USUAL_LEG, method="lower")) if len(some) else 1.0
        lightest = float(self.cover.weight.min()) if len(self.cover.weight) else 1.0
        return min(0.5, _LENGTH_WORTH * lightest / usual)

    @cached_property
    def symmetric(self) -> bool:
        """Whether every round is as long backward as forward."""
        return bool(np.allclose(self.legs, self.legs.T, rtol=_SAME_LENGTH, atol=0))


class BestTour(Best):
    """The value is minus the objective."""

    def __init__(self, case: TourCase, clock: Clock) -> None:
        super().__init__(clock, 0.0, whole=False, shown=lambda value: -value)
        self.case = case
        self.tour = np.zeros(0, np.int64)
        self._tour_lock = threading.Lock()

    def offer_tour(self, tour: Ints) -> bool:
        """Keep a round if it is better by more than rounding; at α = 0 also if it is as good, and shorter."""
        case, value = self.case, -self.case.objective(tour)
        if value == -np.inf:
            return False
        with self._tour_lock:
            noise = abs(value) * _NOISE
            if value <= self.value + noise:
                if case.alpha or value < self.value - noise or case.length(tour) >= case.length(self.tour):
                    return False
                value = self.value
            self.tour = np.array(tour, np.int64)
            return self.offer(mask_of(self.tour, len(case.fixed)), value, on_tie=True)
