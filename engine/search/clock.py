"""The time, seed and progress reports of one search."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Ints, mask_of
from ..messages import InputError

_GRACE, _GRACE_S = 0.05, 0.5  # of the limit, and besides: the most that it is overrun on purpose, to have an answer
_time_out = 0.0  # seconds that count for no search


def _now() -> float:
    return time.monotonic() - _time_out


@contextmanager
def time_out() -> Iterator[None]:
    """Every clock gets back the time that this takes."""
    global _time_out
    began = time.monotonic()
    yield
    _time_out += time.monotonic() - began


@dataclass(frozen=True)
class Progress:
    """The best plan's figure so far, and how far from the best possible it can be: NaN for routes."""

    objective: float
    bound: float
    gap: float


@dataclass(frozen=True)
class Search:
    """How to search.

    Attributes:
        time_limit: seconds, after which the best plan so far comes back with its gap.
        seed: starts the random choices.
        on_progress: called, from any thread, when the plan or its bound improves.
        stop: set it from another thread to end the search as the time limit would.
        start: the open sites of a similar plan, to try first. They need not keep the rules.
        patience: the share of the time after which a container plan gives up, if it has found none.
    """

    time_limit: float = 60.0
    seed: int = 0
    on_progress: Callable[[Progress], None] | None = None
    stop: threading.Event = field(default_factory=threading.Event)
    start: Sequence[int] | Ints = ()
    patience: float = 1.0

    def __post_init__(self) -> None:
        if not self.time_limit >= 0:
            raise InputError("TIME_LIMIT must be 0 seconds or more.")


@dataclass(frozen=True)
class Clock:
    """A running search, or a part of one. No part is given time beyond `latest`."""

    search: Search
    deadline: float
    stops: tuple[Callable[[], bool], ...]
    latest: float

    @classmethod
    def start(cls, search: Search | None) -> Clock:
        """Start the time."""
        search = search or Search()
        deadline = _now() + search.time_limit
        return cls(search, deadline, (search.stop.is_set,), deadline + _GRACE * search.time_limit + _GRACE_S)

    @property
    def left(self) -> float:
        """Seconds to go."""
        return 0.0 if self.stopped else max(0.0, self.deadline - _now())

    @property
    def stopped(self) -> bool:
        """Whether something other than the time has ended it."""
        return any(stop() for stop in self.stops)

    @property
    def over(self) -> bool:
        """Whether to stop now."""
        return self.left <= 0

    @property
    def seed(self) -> int:
        """The seed, in the range that every library takes."""
        return self.search.seed % 2**31

    def warm_start(self, n_sites: int) -> Floats | None:
        """The search's `start` as shares of 0 and 1, if it has one."""
        sites = np.asarray(self.search.start, np.int64)
        return mask_of(sites[(sites >= 0) & (sites < n_sites)], n_sites).astype(float) if len(sites) else None

    def random(self, stream: int = 0) -> np.random.Generator:
        """Random numbers that depend on the seed and `stream` alone."""
        return np.random.default_rng([self.seed, stream])

    def part(self, share: float, at_most: float = np.inf) -> Clock:
        """A clock for a share of the time that is left."""
        return replace(self, deadline=_now() + min(self.left * share, at_most))

    def at_least(self, seconds: float) -> Clock:
        """A clock with `seconds` or more to go, as far as `latest` allows, for work that an answer needs."""
        deadline = min(_now() + max(self.left, seconds), self.latest)
        return replace(self, deadline=deadline, stops=() if self.over else self.stops)

    def until(self, stop: Callable[[], bool]) -> Clock:
        """A clock that also ends once `stop` is true."""
        return replace(self, stops=(*self.stops, stop))

    def as_search(self) -> Search:
        """For another model to be solved on the side, in the time that is left."""
        return replace(self.search, time_limit=self.left, on_progress=None)

    def quiet(self) -> Clock:
        """A clock for a side question, whose progress would only confuse."""
        return replace(self, search=replace(self.search, on_progress=None))
