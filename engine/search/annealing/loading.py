"""Loads the annealer when a search first needs it, since numba takes longer to load than a small proof takes."""

from __future__ import annotations

import sys
import threading
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from ..clock import Clock, time_out
from ..landscape import Landscape
from ..rules import Rules

if TYPE_CHECKING:
    from .annealer import Annealer

_LEAST_S = 0.3  # for a search to be worth the half second that numba takes
_lock = threading.Lock()


def is_worthwhile(clock: Clock) -> bool:
    """Whether numba is loaded already, or the search has some time left."""
    return "numba" in sys.modules or clock.left >= _LEAST_S


def load() -> type[Annealer]:
    """The set-up compiles it. After an update of Dropsite the first search does, so this is outside the time limit."""
    with _lock:
        return _loaded()


@cache
def _loaded() -> type[Annealer]:
    with time_out():
        from .annealer import Annealer

        shut = np.zeros(1, bool)
        Annealer(Landscape(1.0, 1.0, 1.0), Rules.of_count(shut, 1), shut, print, np.random.default_rng(0))
    return Annealer
