"""Where a program's variables lie in the town, so that a part of the town can be solved alone."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, Mask
from ...travel.costs import Costs
from ..covering.cover import Cover, reach_matrix
from ..covering.districts import patch_around


@dataclass(frozen=True, eq=False)
class Layout:
    """`x` has the choices, a column for each site. Any other variable is about its `owner`, a demand point, or -1."""

    x: Ints
    owner: Ints
    reach: Cover

    @classmethod
    def of(cls, n_variables: int, x: Ints, costs: Costs, owned: Iterable[tuple[Ints, Ints]]) -> Layout:
        """Each of `owned` is some demand points, and a variable for each."""
        owner = np.full(n_variables, -1)
        for points, variables in owned:
            owner[variables] = points
        matrix = reach_matrix(costs)
        ones = np.ones(costs.n_demand)
        return cls(np.atleast_2d(x), owner, Cover(matrix, ones, ones[:1], np.zeros(costs.n_demand, int)))

    def patches(self, appeal: Floats, first: Floats, size: int, parts: int, rng: np.random.Generator) -> Mask:
        """About `size` sites in `parts` or more neighbourhoods. Their seeds are drawn by `first`, and then `appeal`."""
        sites = np.zeros(len(appeal), bool)
        for odds in (first, *[appeal] * (4 * parts)):
            if sites.sum() >= size:
                break
            seed = int((odds * ~sites / rng.exponential(size=len(odds))).argmax())
            sites |= patch_around(self.reach, seed, -(-size // parts), rng)
        return sites

    def around(self, sites: Mask) -> Mask:
        """The variables that may have to change when these sites do."""
        free = np.append(self.reach.reached(sites.astype(float)) > 0, True)[self.owner]
        free[self.x] = sites
        return free
