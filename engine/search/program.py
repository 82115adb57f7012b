"""A whole-number linear program as arrays, which can be checked, cut down and relaxed without a solver."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask, totals

_FLOAT_ERROR = 1e-13  # relative to all that is added up for a bound


@dataclass(frozen=True, eq=False)
class Program:
    """Maximise worth · v + constant, with least ≤ matrix v ≤ most and lower ≤ v ≤ upper. Only `worth` is not whole."""

    matrix: sparse.csr_array
    least: Floats
    most: Floats
    lower: Ints
    upper: Ints
    worth: Floats
    constant: float

    def bound(self, prices: Floats) -> tuple[float, Floats]:
        """Lagrangian, for any `prices` of the rows; and each variable's reduced worth, which picks its better end."""
        limit = np.where(prices > 0, self.most, self.least)
        prices, limit = prices * np.isfinite(limit), np.where(np.isfinite(limit), limit, 0)
        reduced = self.worth - self.matrix.T @ prices
        bound = self.constant + (prices * limit).sum() + np.maximum(reduced * self.lower, reduced * self.upper).sum()
        moved = (np.abs(self.worth) + abs(self.matrix).T @ np.abs(prices)) * self.upper
        return float(bound + _FLOAT_ERROR * (abs(self.constant) + np.abs(prices * limit).sum() + moved.sum())), reduced

    def aiming(self, variables: Ints, coefficients: Floats, constant: float = 0.0) -> Program:
        """With another objective."""
        return replace(self, worth=totals(variables, coefficients, len(self.worth)), constant=constant)

    def given(self, free: Mask, values: Ints) -> Program:
        """Over the `free` variables, with the others at `values`, and without the rows that then always hold."""
        fixed = values * ~free
        taken, matrix = self.matrix @ fixed, self.matrix[:, np.flatnonzero(free)]
        lower, upper, least, most = self.lower[free], self.upper[free], self.least - taken, self.most - taken
        middle, span = matrix @ (lower + upper), abs(matrix) @ (upper - lower)  # both doubled, to stay whole
        rows = np.flatnonzero(((middle - span) // 2 < least) | ((middle + span) // 2 > most))
        constant = self.constant + float((self.worth * fixed).sum())
        return Program(matrix[rows], least[rows], most[rows], lower, upper, self.worth[free], constant)
