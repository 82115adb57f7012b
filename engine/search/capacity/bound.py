"""A Lagrangian bound with capacities: price each class's "one site only", and let each site fill itself."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Singles, totals
from ..best import Best
from ..clock import Clock
from ..lagrangian import PACE, Dual, Relaxed, descend
from ..rules import Rules
from .classes import Classes
from .task import Aim, Allocation, Task

_LEAST_SIZE = 0.1  # of the mean multiplier, added to a needed class's scale, so that those near 0 move too
# Of its profit: a site this near to being picked gets its best toll too. More sorting, fewer passes.
_NEARLY_PICKED = 0.02
_REWARD_HEADROOM = 2  # a reward's ceiling, in what a point pays and typically would: a tighter bound against more pairs
_LEAST_CEILING = 1e-9  # keeps a pair that costs nothing among the usable ones
_LEAST_LOAD = 1e-6  # what a class without load is taken to bring; its sites then hold that much more


class Lagrangian:
    """A class that must be served earns its multiplier at each site that takes it; any other pays it."""

    def __init__(self, task: Task, aim: Aim, rules: Rules, plan: Allocation | None) -> None:
        costs = task.costs
        self._aim = aim
        reward, ceiling = _first_rewards(task, aim, plan)
        usable = rules.may[costs.site] & (aim.pair_value + np.where(task.needed, ceiling, 0)[costs.demand] > 0)
        classes = Classes.of(task, [aim], usable, pooled=True)
        self._classes = classes = classes if classes.bounding else Classes.of(task, [aim], usable)
        self._size, needed = classes.size, task.needed[classes.first]
        self._sign = np.where(needed, 1.0, -1.0)
        self._stranded = -float(ceiling[task.needed & (classes.class_of < 0)].sum())
        order = np.argsort(classes.arc_site, kind="stable")
        self._arc_class, self._arc_site = classes.arc_class[order], classes.arc_site[order].astype(np.intp)
        self._arc_worth = classes.worth(aim.pair_value)[order]

        most = np.zeros(len(needed))
        np.maximum.at(most, self._arc_class, self._arc_worth)
        self.start = np.where(needed, self._per_member(reward), most / 2)
        self._ceiling = np.where(needed, self._per_member(ceiling), most)
        if classes.exact:  # no member's own ceiling may be passed, since its pairs beyond that are left out
            present = np.flatnonzero(task.needed & (classes.class_of >= 0))
            np.minimum.at(self._ceiling, classes.class_of[present], ceiling[present])
            self.start = np.minimum(self.start, self._ceiling)
        self._scale = (
            np.where(needed, self.start + _LEAST_SIZE * self.start.sum() / max(len(needed), 1), most) / self._size
        )

    def _per_member(self, amount: Floats) -> Floats:
        present = self._classes.class_of >= 0
        return totals(self._classes.class_of[present], amount[present], len(self._size)) / self._size

    def carried_over(self, other: Lagrangian, dual: Dual) -> Dual:
        """Another's dual, with its multipliers on these classes."""
        by_point = np.append(dual.multipliers, 0)[other._classes.class_of] * other._classes.members
        return replace(dual, multipliers=np.minimum(self._per_member(by_point), self._ceiling))

    def bound(
        self, rules: Rules, start: Floats | Singles, best: Best, clock: Clock, steps: int, pace: float = PACE
    ) -> Dual:
        """Descend from the multipliers `start`."""
        size, sign, capacity = self._size, self._sign, self._classes.capacity
        allowed = rules.may[self._arc_site]
        of, site, worth = self._arc_class[allowed], self._arc_site[allowed], self._arc_worth[allowed]
        members, load = size[of], np.maximum(self._classes.load[of], _LEAST_LOAD)
        bulk, toll, n_sites = members * load, np.zeros(len(capacity)), len(capacity)
        capacity = capacity + totals(site, bulk * (self._classes.load[of] == 0), n_sites)

        def relax(multipliers: Floats) -> Relaxed:
            rate = (worth + (sign * multipliers)[of]) / load
            arcs = (rate > 0).nonzero()[0]
            rate, amount, at = rate[arcs], bulk[arcs], site[arcs]
            taken, fresh = np.ones(len(arcs)), totals(at, amount, n_sites) <= capacity
            toll[fresh] = 0
            while True:  # any toll on load gives a bound, so only the sites that get picked need their best one
                profit = totals(at, np.maximum(rate - toll[at], 0) * amount, n_sites) + toll * capacity
                value, x, reduced = rules.most_profit(profit + self._aim.site_value)
                if fresh[x > 0].all():
                    break
                stale = ~fresh & ((x > 0) | (reduced > -_NEARLY_PICKED * profit))
                part = stale[at].nonzero()[0]
                part = part[np.argsort(at[part] - rate[part] / (rate[part] + rate[part].min() + rate[part[0]]))]
                before = amount[part].cumsum() - amount[part]
                before -= before[np.searchsorted(at[part], np.arange(n_sites)).clip(max=len(part) - 1)][at[part]]
                taken[part] = np.clip((capacity[at[part]] - before) / amount[part], 0, 1)
                last = part[taken[part] < 1][::-1]
                toll[at[last]] = rate[last]
                fresh |= stale
            slope = sign * size * (totals(of[arcs], taken * x[at], len(size)) - 1)
            return Relaxed(value + self._stranded - float((sign * multipliers) @ size), slope, x, reduced)

        return descend(relax, start.astype(float), self._ceiling, self._scale, best, clock, steps, pace=pace)


def _first_rewards(task: Task, aim: Aim, plan: Allocation | None) -> tuple[Floats, Floats]:
    """Where the rewards for needed points start, and their ceiling, which keeps far pairs out of the sums."""
    if not aim.by_pair:
        rate = -aim.site_value.sum() / max(task.capacity.sum(), 1)
        return rate * task.load, np.full(len(task.load), 1 - aim.site_value.min())
    pair_of = task.costs.nearest_pair(task.rules.may) if plan is None else plan.pair_of
    paid = -np.append(aim.pair_value, 0)[pair_of]
    typical = paid.sum() * (task.weight / max(task.weight.sum(), 1) + task.load / max(task.load.sum(), 1))
    return paid, _REWARD_HEADROOM * paid + _REWARD_HEADROOM * typical + _LEAST_CEILING
