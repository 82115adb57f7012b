"""How much a tour study's figures depend on the sample of candidates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....engine.records.sweep import Solved
from .sweep import Setting, Sweep


@dataclass(frozen=True)
class Spread:
    """A figure's mean and coefficient of variation; NaN where there is none."""

    mean: float
    cv: float

    @classmethod
    def of(cls, figures: Sequence[float | None]) -> Spread:
        """Over one figure for each sample."""
        values = np.array(figures, float)
        return cls(values.mean(), values.std(ddof=1) / (abs(values.mean()) or 1) if len(values) > 1 else np.nan)


@dataclass(frozen=True)
class Stability:
    """One setting over all samples; `first` is its row for the first."""

    first: Solved
    samples: int
    objective: Spread
    covered: Spread
    tour_length: Spread


def stabilities(sweep: Sweep) -> list[Stability]:
    """One for each setting."""
    return [
        Stability(
            group[0],
            len(group),
            Spread.of([row.figures.objective for row in group]),
            Spread.of([row.figures.covered for row in group]),
            Spread.of([row.tour_length for row in group]),
        )
        for group in sweep.series(Setting.SAMPLE)
    ]
