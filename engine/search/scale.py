"""Whole numbers for CP-SAT, without changing what the user's numbers say.

Numbers with few decimals, such as 0.0021, are scaled exactly. Others, such as 1/3 or a distance, have to be rounded,
and beside a huge number that is coarse. So what a search aims at stays unrounded (`units`), and what a limit holds is
rounded in the plan's favour (`down`, `up`), which keeps every bound and every conflict true. The ceiling on a sum is
2**52, so floats add whole units exactly too.
"""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

TOLERANCE = 1e-9  # relative: figures that were rounded count as equal within this
FLOAT_ERROR = 2e-15  # relative, of a long sum
CEILING = 2.0**52  # on a sum in exact units
_ROUNDED_TOTAL = 2.0**48  # on a sum in rounded units: finer rounding against headroom below the ceiling
_LARGEST_TOTAL = 2.0**100  # of unrounded units: the searches keep some figures in single precision
_MOST_DECIMALS = 300  # a power of ten not far above this overflows a float
_QUICK_LOOK = 64  # values tried before all are, which rules out most powers of ten cheaply
_WHOLE_ROUNDING, _LIMIT_ROUNDING = 1e-15, 1e-14  # relative: the float error forgiven in a scaled value, and in a limit


@dataclass(frozen=True)
class Scale:
    """Multiplying by `factor` makes the numbers whole: exactly, or else after rounding."""

    factor: float
    exact: bool

    @classmethod
    def of(cls, values: Floats, total: float | None = None) -> Scale:
        """The coarsest scale for `values`, whose sums go no higher than `total` (default: the sum of all)."""
        total = min(float(np.abs(values).sum()) if total is None else total, sys.float_info.max)
        if not total or not values.any():
            return cls(1.0, True)
        some = np.abs(values[:: len(values) // _QUICK_LOOK + 1])
        power = min(0, math.floor(math.log10(CEILING / total)))
        while total * 10.0**power <= CEILING and power < _MOST_DECIMALS:
            if _are_whole(some * 10.0**power) and _are_whole(scaled := np.abs(values) * 10.0**power):
                common = np.gcd.reduce(np.rint(scaled).astype(np.int64))
                return cls(10.0**power / int(common), True)
            power += 1
        return cls(2.0 ** math.floor(math.log2(_ROUNDED_TOTAL / total)), False)

    @classmethod
    def for_aim(cls, values: Floats) -> Scale:
        """A scale for `units`, on which even the smallest value counts as 1 or more."""
        scale = cls.of(values)
        if scale.exact:
            return scale
        finer = min(-math.log2(values[values > 0].min()), math.log2(_LARGEST_TOTAL / values.max() / len(values)))
        return cls(max(scale.factor, 2.0 ** math.ceil(finer)), False)

    def units(self, values: Floats) -> Floats:
        """`values` on this scale, with nothing rounded away: whole only if it is exact."""
        return self.whole(values) if self.exact else values * self.factor

    def down(self, values: Floats) -> Floats:
        """`values` in whole units, and no more than they are."""
        return np.floor(self.units(values))

    def up(self, values: Floats) -> Floats:
        """`values` in whole units, and no less than they are."""
        return np.ceil(self.units(values))

    def whole(self, values: Floats) -> Floats:
        """`values` in whole units. Nothing above 0 becomes 0."""
        return np.sign(values) * np.maximum(np.rint(np.abs(values) * self.factor), 1)

    def at_most(self, limit: Floats | float) -> Floats:
        """An upper limit in whole units. An exact fit fits."""
        scaled = np.asarray(limit) * self.factor
        with np.errstate(invalid="ignore"):
            return np.floor(scaled + np.abs(scaled) * (_LIMIT_ROUNDING if self.exact else TOLERANCE / 2))

    def at_least(self, limit: float) -> float:
        """A lower limit in whole units."""
        return -float(self.at_most(-limit))


def _are_whole(scaled: Floats) -> bool:
    return bool((np.abs(scaled - np.rint(scaled)) <= scaled * _WHOLE_ROUNDING).all())
