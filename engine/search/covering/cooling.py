"""What the annealers of the plain MCLP share: the falling heat, and which plan to hand back."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Mask
from ..clock import Clock

_LATE = 0.67  # of the cooling, after which a plan may stand in for an unbeaten start: later is better, and less new
_INSTANT = 1e-9  # keeps the progress defined, and at 1 or more, when no time is left


@dataclass(frozen=True)
class Cooling:
    """From `hot` to `cold` over `sweeps` visits to each open site, or sooner to end in time."""

    hot: float
    cold: float
    sweeps: int
    clock: Clock

    def __iter__(self) -> Iterator[tuple[float, bool]]:
        """Each sweep's heat, and whether it is a late one."""
        seconds = max(self.clock.left, _INSTANT)
        for sweep in range(self.sweeps):
            progress = max(sweep / self.sweeps, 1 - self.clock.left / seconds + _INSTANT)
            if progress >= 1:
                return
            yield self.hot * (self.cold / self.hot) ** progress, progress > _LATE


class Record:
    """The best plan seen; or while that is the start, the best of the late sweeps, for variety."""

    def __init__(self, start: Mask, value: float) -> None:
        self.is_open, self._value, self._late_value = start, value, -np.inf

    def note(self, is_open: Mask, value: float, late: bool = False) -> None:
        """Keep a copy, if it is the one to hand back."""
        if value > self._value:
            self.is_open, self._value, self._late_value = is_open.copy(), value, np.inf
        elif late and value > self._late_value:
            self.is_open, self._late_value = is_open.copy(), value
