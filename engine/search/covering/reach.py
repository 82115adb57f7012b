"""A variable for each demand point that says whether an open site is in its reach."""

from __future__ import annotations

import numpy as np

from ...arrays import Ints, Mask, fingerprints, groups, tokens
from ...travel.costs import Costs
from ..cpsat import Model
from ..rules import Rules
from .cover import Cover, reach_matrix


class Reach:
    """Of the `demand` that matters, points that the same free sites reach share a variable."""

    def __init__(self, costs: Costs, demand: Mask, rules: Rules) -> None:
        self._sure = costs.nearest_pair(rules.must) >= 0
        costs = costs.where(rules.free[costs.site] & (demand & ~self._sure)[costs.demand])
        self._points = np.flatnonzero(costs.reachable)
        first, self._row = groups(fingerprints(costs.starts, tokens(costs.n_sites)[costs.site])[self._points])
        matrix = reach_matrix(costs)
        self._cover = Cover(matrix[self._points[first]], np.ones(len(first)), np.ones(1), np.zeros(len(first), int))

    @property
    def size(self) -> float:
        """As that of a Cover."""
        return self._cover.size

    def add_to(self, model: Model, x: Ints) -> Ints:
        """Returns each point's variable, which can be 1 only where it is reached."""
        never, always = model.variables([0, 1], [0, 1], hint=[0, 1])
        of_row = np.empty(len(self._cover.weight), np.int64)
        of_row[np.argsort(self._cover.lengths > 1, kind="stable")] = self._cover.add_to(model, x)[0]
        reached = np.where(self._sure, always, never)
        reached[self._points] = of_row[self._row]
        return reached
