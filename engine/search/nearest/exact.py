"""The exact model, with the closest-assignment constraints of Wagner and Falkson (1975).

For each set S that is some point's nearest few sites, s_S = 1 when one of them is open. An arc leads from S to S + j,
where j is that point's next site, and y = 1 when the points on the arc go to j:

    s_(S+j) = s_S + y        y ≤ x_j ≤ s_(S+j)        Σ load · y ≤ capacity_j · x_j

Neighbours share most of their sets and arcs, so the model grows far more slowly than the pairs.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, groups, totals
from ...travel.costs import Costs
from ..capacity.task import Allocation, Task
from ..cpsat import Model


class Closest:
    """The sets and arcs of some costs."""

    def __init__(self, costs: Costs) -> None:
        self._costs = costs
        self._set_pair, self._set_of = costs.nearer_sets()
        self._arc_pair, self._arc_of = groups(self._set_of, costs.site)

    def __len__(self) -> int:
        return len(self._arc_pair)

    def whole_sets(self, near: Costs | None = None) -> Ints:
        """For each point that has a pair, the set of all its sites; or of the first few, which `near` has."""
        counts = np.diff((self._costs if near is None else near).starts)
        return self._set_of[(self._costs.starts[:-1] + counts - 1)[counts > 0]]

    def assign(self, model: Model, x: Ints, pair_of: Ints | None) -> tuple[Ints, Ints]:
        """Add s and y, with each point's pair as a hint."""
        costs, pair = self._costs, self._arc_pair
        used = np.full(len(costs), -1) if pair_of is None else pair_of[costs.demand]
        each = np.arange(len(costs))
        hinted = np.where(pair_of is None, -1, [(used >= 0) & (used <= each), used == each])
        s = model.variables(np.ones(len(self._set_pair)), hint=hinted[0, self._set_pair])
        y = model.variables(np.ones(len(self)), hint=hinted[1, pair])

        arc, site, after = np.arange(len(self)), costs.site[pair], s[self._set_of[pair]]
        later = np.flatnonzero(costs.rank[pair] > 0)
        before = s[self._set_of[pair[later] - 1]]
        model.rows(len(arc), (arc, after, 1), (arc, y, -1), (later, before, -1), lower=0, upper=0)
        model.rows(len(arc), (arc, y, 1), (arc, x[site], -1), upper=0)
        model.rows(len(arc), (arc, x[site], 1), (arc, after, -1), upper=0)
        return s, y

    def loads(self, y: Ints, load: Floats) -> tuple[Ints, Ints, Floats]:
        """Each site's, as a term of `Model.rows`."""
        return self._costs.site[self._arc_pair], y, self.by_arc(load[self._costs.demand])

    def by_arc(self, of_pairs: Floats) -> Floats:
        """The sum over each arc's pairs."""
        return totals(self._arc_of, of_pairs, len(self))


def add_task(model: Model, task: Task, closest: Closest, hint: Allocation | None) -> tuple[Ints, Ints]:
    """Add the rules, capacities and duties. Returns x and y."""
    x = task.rules.add_to(model, hint.is_open if hint else None)
    s, y = closest.assign(model, x, hint.pair_of if hint else None)
    (site, _, load), fills = closest.loads(y, task.load), task.can_fill
    model.rows(len(x), (site, y, load * fills[site]), (np.arange(len(x)), x, -task.capacity * fills), upper=0)
    if not task.target and not task.needed.any():
        return x, y

    # Points with the same sites in reach are met together.
    points, whole_set = np.flatnonzero(task.costs.reachable), closest.whole_sets()
    first, group = groups(whole_set, task.backup[1][points]) if task.backup else groups(whole_set)
    met, row = s[whole_set[first]], np.arange(len(first))
    if task.backup:
        reached, met = met, task.add_counted(model, x, points[first], hint)
        model.rows(len(row), (row, met, 1), (row, reached, -1), upper=0)
    needed = np.unique(group[task.needed[points]])
    model.rows(len(needed), (np.arange(len(needed)), met[needed], 1), lower=1)
    if task.target:
        model.rows(1, (0, met[group], task.weight[points]), lower=task.target)
    return x, y
