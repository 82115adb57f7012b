"""The incumbent, or best plan found so far, and the bound on all others."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable

from ..arrays import Mask
from ..plan import relative_gap
from .clock import Clock, Progress
from .scale import TOLERANCE

_ROUNDING, _RELATIVE_ROUNDING = 1e-6, 1e-12  # a bound this little below a whole number may still reach it
_TINY = 1e-300  # keeps `to_beat` above a value of 0


class Best:
    """Searches maximise; one that minimises offers negative values. Safe to share between threads.

    Args:
        bound: a first value that no plan exceeds.
        whole: every plan's value is a whole number, so a bound rounds down. Otherwise TOLERANCE counts as equal.
        shown: turns a value into the figure that the planner knows.
    """

    def __init__(self, clock: Clock, bound: float, whole: bool, shown: Callable[[float], float] = float) -> None:
        self.is_open: Mask | None = None
        self.value = -math.inf
        self.bound = bound
        self.whole = whole
        self.shown = shown
        self._report = clock.search.on_progress
        self._lock = threading.Lock()

    @property
    def sites(self) -> Mask:
        """The open sites of the best plan, where one is known to exist."""
        if self.is_open is None:
            raise RuntimeError("The search has no plan yet.")
        return self.is_open

    @property
    def to_beat(self) -> float:
        """A bound below this figure leaves no room for a better plan."""
        if self.is_open is None:
            return -math.inf
        if self.whole:
            return self.value + 1 - min(0.5, _ROUNDING + abs(self.value) * _RELATIVE_ROUNDING)
        return self.value + max(abs(self.value) * TOLERANCE, _TINY)

    @property
    def proven(self) -> bool:
        """Whether no better plan exists."""
        return self.bound < self.to_beat

    @property
    def impossible(self) -> bool:
        """Whether it is proven that no plan exists."""
        return self.is_open is None and self.bound == -math.inf

    @property
    def settled(self) -> bool:
        """Whether there is nothing left to search for."""
        return self.proven or self.impossible

    def offer(self, is_open: Mask, value: float, on_tie: bool = False) -> bool:
        """Keep a plan if it is better, or with `on_tie` as good."""
        with self._lock:
            if value < self.value or (value == self.value and not on_tie):
                return False
            self.value, self.is_open = float(value), is_open.copy()
            self.bound = max(self.bound, self.value)
        self._tell()
        return True

    def tighten(self, bound: float) -> None:
        """Take note that no plan better than the best one exceeds `bound`."""
        if self.whole and math.isfinite(bound) and bound != math.floor(bound):
            bound = math.floor(bound + min(0.5, _ROUNDING + abs(bound) * _RELATIVE_ROUNDING))
        with self._lock:
            bound = max(bound, self.value)
            if bound >= self.bound:
                return
            self.bound = float(bound)
        self._tell()

    def verdict(self) -> tuple[float, float, bool]:
        """The objective and the bound as the planner knows them, and whether the plan is proven."""
        return self.shown(self.value), self.shown(self.bound), self.proven

    def _tell(self) -> None:
        if self._report and self.is_open is not None and math.isfinite(self.bound):
            objective, bound, _ = self.verdict()
            self._report(Progress(objective, bound, relative_gap(objective, bound)))


class Enough(Best):
    """For the decision problem: is any plan worth the whole number `floor`? It is proven as soon as that is known."""

    def __init__(self, clock: Clock, floor: float) -> None:
        super().__init__(clock.quiet(), 0.0, whole=True)
        self._floor = floor

    @property
    def found(self) -> bool:
        """Whether the best plan is good enough."""
        return self.value >= self._floor

    @property
    def to_beat(self) -> float:
        return math.inf if self.found else self._floor - _ROUNDING
