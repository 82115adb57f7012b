"""The exact model, with the closest-assignment constraints of Wagner and Falkson (1975).

For each set S that is some point's nearest few sites, s_S = 1 when one of them is open. An arc leads from S to S + j,
where j is that point's next site, and y = 1 when the points on the arc go to j:

    s_(S+j) = s_S + y        y ≤ x_j ≤ s_(S+j)        Σ load · y ≤ capacity_j · x_j

Neighbours share most of their sets and arcs, so the model grows far more slowly than the pairs.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, groups, tokens, totals
from ..capacity.task import Aim, Allocation, Task
from ..cpsat import Model
from .duties import need_of


class Arcs:
    """The sets and arcs of a task."""

    def __init__(self, task: Task) -> None:
        self._task, costs = task, task.costs
        running = np.append(np.zeros(1, np.uint64), tokens(costs.n_sites)[costs.site].cumsum())
        self._set_pair, self._set_of = groups(running[1:] - running[costs.starts[costs.demand]])
        self._arc_pair, self._arc_of = groups(self._set_of, costs.site)

    def __len__(self) -> int:
        return len(self._arc_pair)

    def add_to(self, model: Model, hint: Allocation | None) -> tuple[Ints, Ints]:
        """Add the rules, capacities and duties. Returns x and y."""
        task, costs, pair = self._task, self._task.costs, self._arc_pair
        x = task.rules.add_to(model, hint.is_open if hint else None)
        used = hint.pair_of[costs.demand] if hint else np.full(len(costs), -1)
        hinted = np.where(
            hint is None, -1, [(used >= 0) & (used <= np.arange(len(costs))), used == np.arange(len(costs))]
        )
        s = model.variables(np.ones(len(self._set_pair)), hint=hinted[0, self._set_pair])
        y = model.variables(np.ones(len(self)), hint=hinted[1, pair])

        arc, site, after = np.arange(len(self)), costs.site[pair], s[self._set_of[pair]]
        later = np.flatnonzero(costs.rank[pair] > 0)
        before = s[self._set_of[pair[later] - 1]]
        model.rows(len(arc), (arc, after, 1), (arc, y, -1), (later, before, -1), lower=0, upper=0)
        model.rows(len(arc), (arc, y, 1), (arc, x[site], -1), upper=0)
        model.rows(len(arc), (arc, x[site], 1), (arc, after, -1), upper=0)
        load, fills = totals(self._arc_of, task.load[costs.demand], len(arc)), task.can_fill
        model.rows(len(x), (site, y, load * fills[site]), (np.arange(len(x)), x, -task.capacity * fills), upper=0)
        if task.target or task.needed.any():
            self._add_duties(model, x, s, hint)
        return x, y

    def terms(self, aim: Aim, x: Ints, y: Ints) -> tuple[Ints, Floats]:
        """An aim's variables and their coefficients."""
        return np.append(x, y), np.append(aim.site_value, totals(self._arc_of, aim.pair_value, len(y)))

    def owned(self, y: Ints) -> tuple[Ints, Ints]:
        """A demand point for each s and y, and those variables. The s were made just before the y."""
        pairs = np.append(self._set_pair, self._arc_pair)
        return self._task.costs.demand[pairs], np.append(y[:1] - np.arange(len(self._set_pair), 0, -1), y)

    def _add_duties(self, model: Model, x: Ints, s: Ints, hint: Allocation | None) -> None:
        """Points with the same sites in reach are met together."""
        task, costs = self._task, self._task.costs
        points, need = np.flatnonzero(costs.reachable), need_of(task)
        whole_set = self._set_of[costs.starts[points + 1] - 1]
        first, group = groups(whole_set, need[points])
        met, row = s[whole_set[first]], np.arange(len(first))
        if task.backup is not None:
            hinted = task.counted(hint.is_open)[points[first]] if hint else -1
            reached, met = met, model.variables(np.ones(len(row)), hint=hinted)
            own = costs.of_demand(np.isin(np.arange(costs.n_demand), points[first]))
            sites = (group[np.searchsorted(points, own.demand)], x[own.site], -1)
            model.rows(len(row), (row, met, need[points[first]]), sites, upper=0)
            model.rows(len(row), (row, met, 1), (row, reached, -1), upper=0)
        needed = np.unique(group[task.needed[points]])
        model.rows(len(needed), (np.arange(len(needed)), met[needed], 1), lower=1)
        if task.target:
            model.rows(1, (0, met[group], task.weight[points]), lower=task.target)
