"""Stops that have more than a truck holds, cut into truckloads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, Mask, places_within
from ...routes import Fleet, Stops

_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, eq=False)
class Parts:
    """Each has its `stop`, its `share` of that stop's mean load, and so its load. `fits` has a row for each type."""

    stop: Ints
    share: Floats
    load: Floats
    volume: Floats
    fits: Mask

    @classmethod
    def of(cls, stops: Stops, longest_wait: Floats, wanted: Ints, serves: Mask, fleet: Fleet) -> Parts:
        """Full loads, and then the rest. `serves` tells for each type which stops."""
        loads = truckloads(stops, longest_wait, serves, fleet).max(axis=0)[wanted].clip(1)
        counts = np.ceil(loads / _ROUNDING).astype(int)
        stop, loads = wanted.repeat(counts), loads.repeat(counts)
        share = np.minimum(loads - places_within(counts), 1) / loads
        amounts = np.array([stops.load[stop], stops.volume[stop]]) * longest_wait[stop] * share
        limits = np.array([kind.limits for kind in fleet.all_types])
        fits = (amounts <= limits[:, :, None] * _ROUNDING**2).all(axis=1)
        return cls(stop, share * longest_wait[stop], amounts[0], amounts[1], fits)

    @property
    def ranges(self) -> Ints:
        """For each part, the first of its stop's, and the one after the last."""
        return np.column_stack([np.searchsorted(self.stop, self.stop, side) for side in ("left", "right")])


def truckloads(stops: Stops, longest_wait: Floats, serves: Mask, fleet: Fleet) -> Floats:
    """Of each stop, by weight and by volume. They are those of the type whose trucks together take most of it.

    The `longest_wait` is a multiple of the stop's mean one.
    """
    limits = np.array([kind.limits for kind in fleet.all_types])
    loads = np.array([stops.load, stops.volume]) * longest_wait / limits[:, :, None]
    counts = np.array([kind.count or len(stops) for kind in fleet.all_types])
    rounds = np.where(serves, loads.max(axis=1) / counts[:, None], np.inf)
    return np.asarray(loads[rounds.argmin(axis=0), :, np.arange(len(stops))].T)
