"""A covering tour problem, and the best round found for it."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of
from ..best import Best
from ..clock import Clock
from ..covering.cover import Cover

_SAME_LENGTH = 1e-12  # relative: a leg and its way back are equal within this
_NOISE = 1e-13  # relative: a smaller gain is rounding


@dataclass(frozen=True, eq=False)
class TourCase:
    """Visit `n_stops` of the nodes, all `fixed` ones among them, for the least α × length + (1 − α) × uncovered.

    `legs[a, b]` is the length from a to b. A leg that does not exist has the length `no_way`, which is more than
    any real round's.
    """

    cover: Cover
    total_weight: float
    legs: Floats
    fixed: Mask
    n_stops: int
    alpha: float
    no_way: float

    def length(self, tour: Ints) -> float:
        """Of the closed round."""
        return float(self.legs[tour, np.roll(tour, -1)].sum())

    def uncovered(self, tour: Ints) -> float:
        """The weight that no stop reaches."""
        return max(0.0, self.total_weight - self.cover.value(mask_of(tour, len(self.fixed))))

    def objective(self, tour: Ints) -> float:
        """The figure to minimise; infinite for a round that cannot be driven."""
        length = self.length(tour)
        return np.inf if length >= self.no_way else self.alpha * length + (1 - self.alpha) * self.uncovered(tour)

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
        """Keep a round if it is better by more than rounding."""
        value = -self.case.objective(tour)
        with self._tour_lock:
            if value <= self.value + abs(value) * _NOISE or value == -np.inf:
                return False
            self.tour = np.array(tour, np.int64)
            return self.offer(mask_of(self.tour, len(self.case.fixed)), value)
