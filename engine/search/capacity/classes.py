"""Demand aggregation: alike demand as classes with whole counts, and the CP-SAT model on them.

    n_cj     how many members of class c go to site j
    Σ_j n_cj ≤ size_c, with equality where the class must be served
    Σ_c load_c n_cj ≤ capacity_j x_j
    n_cj ≤ size_c x_j

In exact classes the members are demand points with the same weight, load and sites. In pooled classes they are units
of load, so that a point may be split: a relaxation, which stays small when loads all differ.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats, Ints, Mask, fingerprints, grouped, groups, runs, starts_of, tokens, totals
from ..cpsat import Model
from ..rules import Rules
from .task import Aim, Allocation, Task

_DENSITY_BANDS = 4  # into which weight for load is pooled: a truer model against more classes
_UNITS_OF_A_LOAD = 2.0**16  # in the mean load, where loads are finer: a tighter relaxation against larger domains
_ROUNDING = 1e-6  # in units: keeps a capacity that is whole from being rounded down
_LEAST_LOAD = 1e-9  # what a point without load is taken to bring


class Classes:
    """An arc joins a class to a site.

    Attributes:
        pairs, arc_of: the task's pairs that are modelled, and the arc of each.
        class_of, members: each demand point's class or -1, and the number of members that it makes.
        first, size, load: for each class, one of its demand points, its number of members, and a member's load.
        exact: a solution is a real allocation.
        bounding: no real allocation is better than the model's optimum.
    """

    def __init__(
        self, task: Task, aims: Sequence[Aim], usable: Mask, pooled: bool = False, apart: Sequence[Ints | Floats] = ()
    ) -> None:
        """Group the demand by all that `aims` can tell apart on the `usable` pairs, and by the figures in `apart`."""
        costs, pairs = task.costs, np.flatnonzero(usable)
        demand, site = costs.demand[pairs], costs.site[pairs]
        starts = starts_of(demand, costs.n_demand)
        present = np.flatnonzero(np.diff(starts))
        marks = tokens(costs.n_sites)[site]
        valued = [aim for aim in aims if aim.pair_value.any()]
        for aim in valued:
            value = aim.pair_value[pairs]
            mark = value != 0 if not aim.by_pair else np.arange(len(pairs)) == starts[demand] if pooled else value
            marks = _mixed(marks, np.asarray(mark, float))
        keys: list[Ints | Floats | Mask] = [fingerprints(starts, marks), task.needed, *apart]
        if task.backup is not None:
            keys.append(fingerprints(task.backup[0].starts, tokens(costs.n_sites)[task.backup[0].site]))

        weighed = bool(valued or task.target)
        members, load, capacity = np.ones(costs.n_demand), task.load, task.capacity
        if pooled:
            members, load, capacity = _in_units(task, pairs)
            keys += [load, _density_band(task) if weighed and not task.even_density else load]
        else:
            keys += [load, task.weight if weighed else load]
        first, group = groups(*(key[present] for key in keys))
        self.task, self.pairs, self.first = task, pairs, present[first]
        self.members, self.load, self.capacity = members, load[self.first], capacity
        self.size = totals(group, members[present], len(first))
        self.class_of = np.full(costs.n_demand, -1)
        self.class_of[present] = group
        arcs, self.arc_of = groups(site, self.class_of[demand])
        self.arc_class, self.arc_site = self.class_of[demand[arcs]], site[arcs]
        self.exact = not pooled
        self.bounding = self.exact or not weighed or (task.even_density and not any(aim.by_pair for aim in valued))

    def __len__(self) -> int:
        return len(self.arc_site)

    def worth(self, pair_value: Floats) -> Floats:
        """A member's value on each arc."""
        if self.exact:
            worth = np.zeros(len(self))
            worth[self.arc_of] = pair_value[self.pairs]
            return worth
        value, demand = totals(self.arc_of, pair_value[self.pairs], len(self)), self.task.costs.demand[self.pairs]
        weight = totals(self.arc_of, self.task.weight[demand], len(self))
        if self.task.even_density and ((value == 0) | (value == weight)).all():
            reachable = self.task.costs.reachable
            density = self.task.weight[reachable].sum() / self.task.load[reachable].sum()
            return (value != 0) * (density * _unit(self.task))
        return value / self.size[self.arc_class]

    def allocation(self, is_open: Mask, counts: Ints) -> Allocation:
        """The allocation that exact classes' n stands for."""
        present = np.flatnonzero(self.class_of >= 0)
        by_class, starts = grouped(self.class_of[present], len(self.first))
        taken = totals(self.arc_class, counts, len(self.first)).astype(int)
        site_of = np.full(len(self.class_of), -1)
        site_of[present[by_class[runs(starts[:-1], taken)]]] = self.arc_site.repeat(counts)
        return Allocation(is_open, self.task.costs.pair_with(site_of))

    def _counts(self, plan: Allocation) -> Floats:
        """n for an allocation."""
        demand = self.task.costs.demand[self.pairs]
        return totals(self.arc_of, self.members[demand] * (plan.pair_of[demand] == self.pairs), len(self))

    def add_to(self, model: Model, rules: Rules, hint: Allocation | None) -> tuple[Ints, Ints]:
        """Add x, n and all of the task's constraints."""
        task, size, of, site = self.task, self.size, self.arc_class, self.arc_site
        x = rules.add_to(model, None if hint is None else hint.is_open)
        load = self.load[of]
        most = np.minimum(size[of], np.where(load > 0, self.capacity[site] // np.maximum(load, 1), np.inf))
        n = model.variables(most, hint=-1 if hint is None else self._counts(hint))
        model.rows(len(size), (of, n, 1), lower=size * task.needed[self.first], upper=size)
        sites = np.arange(len(x))
        tight = totals(site, load * most, len(x)) > self.capacity
        model.rows(len(x), (site, n, load * tight[site]), (sites, x, -self.capacity * tight), upper=0)
        linked = np.flatnonzero(~rules.must[site])
        row = np.arange(len(linked))
        model.rows(len(row), (row, n[linked], 1), (row, x[site[linked]], -most[linked]), upper=0)

        if (task.needed & (self.class_of < 0)).any():
            model.rows(1, (0, x[:1], 0), lower=1)
        if task.needed.any():  # both follow from the above, and help the LP along
            model.rows(1, (0, x, self.capacity), lower=(self.load * size) @ task.needed[self.first])
            model.rows(len(size), (of, x[site], 1), lower=task.needed[self.first])
        if task.goal is not None:
            task.goal.given(rules).add_to(model, x)
        if task.target:
            self._add_target(model, x, n, hint)
        return x, n

    def _add_target(self, model: Model, x: Ints, n: Ints, hint: Allocation | None) -> None:
        """A class without its backup sites may be served, but does not count."""
        task, size, of = self.task, self.size, self.arc_class
        weight = self.worth(task.weight[task.costs.demand])
        if task.backup is None:
            model.at_least(n, weight, task.target)
            return
        row, backed = np.arange(len(size)), task.add_counted(model, x, self.first, hint)
        hinted = totals(of, model.hinted(n), len(size)) * model.hinted(backed) if hint else -1
        counted = model.variables(size, hint=hinted)
        model.rows(len(row), (row, counted, 1), (row, backed, -size), upper=0)
        model.rows(len(row), (row, counted, 1), (of, n, -1), upper=0)
        each = np.zeros(len(size))
        np.maximum.at(each, of, weight)
        model.at_least(counted, each, task.target)


def _mixed(marks: Ints, values: Floats) -> Ints:
    """Tokens that differ where the values do. The numbers are a hash's: they only scatter the bits."""
    marks = (marks ^ values.view(np.uint64)) * np.uint64(0x9E3779B97F4A7C15)
    marks = (marks ^ (marks >> np.uint64(32))) * np.uint64(0xBF58476D1CE4E5B9)
    return marks ^ (marks >> np.uint64(29))


def _unit(task: Task) -> float:
    """Loads finer than this would give CP-SAT needlessly large domains."""
    return max(1.0, np.floor(task.load.mean() / _UNITS_OF_A_LOAD))


def _in_units(task: Task, pairs: Ints) -> tuple[Floats, Floats, Floats]:
    """Each point's members, a member's load, and the capacities. Rounding never rules out what really fits."""
    unit, costs = _unit(task), task.costs
    members = np.ceil(task.load / unit)
    rounded_up = totals(costs.site[pairs], (members - task.load / unit)[costs.demand[pairs]], costs.n_sites)
    return np.maximum(members, 1), (members > 0).astype(float), np.floor(task.capacity / unit + rounded_up + _ROUNDING)


def _density_band(task: Task) -> Ints:
    density = task.weight / np.maximum(task.load, _LEAST_LOAD)
    return np.searchsorted(np.quantile(density, np.linspace(0, 1, _DENSITY_BANDS + 1)[1:-1]), density)
