"""A Lagrangian bound with capacities: price each class's "one site only", and let each site fill itself."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, totals
from ..best import Best
from ..clock import Clock
from ..lagrange import Dual, Relaxed, descend
from .classes import Classes
from .task import Aim, Allocation, Task

_STEPS = 1500


def lagrangian(task: Task, aim: Aim, plan: Allocation | None, best: Best, clock: Clock) -> Dual:
    """A point that must be served earns its multiplier at each site that takes it; any other pays it."""
    costs = task.costs
    reward, ceiling = _first_rewards(task, aim, plan)
    classes = Classes.of(task, [aim], aim.pair_value + np.where(task.needed, ceiling, 0)[costs.demand] > 0)
    size, needed = classes.size, task.needed[classes.first]
    order = np.argsort(classes.arc_site, kind="stable")
    of, site, worth = classes.arc_class[order], classes.arc_site[order], classes.worth(aim.pair_value)[order]
    bulk, per_load = (classes.load * size)[of], 1 / np.maximum(classes.load, 1e-9)[of]
    sign, members, n_sites = np.where(needed, 1.0, -1.0), size[of], costs.n_sites
    stranded = -float(ceiling[task.needed & (classes.class_of < 0)].sum())
    toll = np.zeros(n_sites)

    def relax(multipliers: Floats) -> Relaxed:
        margin = worth + (sign * multipliers)[of]
        arcs = (margin > 0).nonzero()[0]
        margin, at = margin[arcs], site[arcs]
        rate, taken = margin * per_load[arcs], np.ones(len(arcs))
        crowded = totals(at, bulk[arcs], n_sites) > task.capacity
        toll[~crowded] = 0
        fresh = ~crowded
        while True:  # any toll on load gives a bound, so only the sites that get picked need their best one
            kept = np.maximum(rate - toll[at], 0) / rate * margin * members[arcs]
            value, x, reduced = task.rules.most_profit(
                totals(at, kept, n_sites) + toll * task.capacity + aim.site_value
            )
            if fresh[x > 0].all():
                break
            stale = ~fresh & ((x > 0) | (reduced > -0.03 * np.abs(toll * task.capacity + reduced).max()))
            part = stale[at].nonzero()[0]
            part = part[np.argsort(at[part] - rate[part] / (rate[part] + np.median(rate[part])))]
            before = bulk[arcs[part]].cumsum() - bulk[arcs[part]]
            before -= before[np.searchsorted(at[part], at[part])]
            taken[part] = np.clip((task.capacity[at[part]] - before) / np.maximum(bulk[arcs[part]], 1e-9), 0, 1)
            last = part[taken[part] < 1][::-1]
            toll[at[last]] = rate[last]
            fresh |= stale
        slope = sign * size * (totals(of[arcs], taken * x[at], len(size)) - 1)
        return Relaxed(value + stranded - float((sign * multipliers) @ size), slope, x, reduced)

    most = np.zeros(len(size))
    np.maximum.at(most, of, worth)
    start = np.where(needed, reward[classes.first], most / 2)
    scale = np.where(needed, start + 0.1 * start.sum() / max(len(start), 1), most) / size
    return descend(relax, start, np.where(needed, ceiling[classes.first], most), scale, best, clock, _STEPS)


def _first_rewards(task: Task, aim: Aim, plan: Allocation | None) -> tuple[Floats, Floats]:
    """Where the rewards for needed points start, and their ceiling, which keeps far pairs out of the sums."""
    if not aim.by_pair:
        rate = -aim.site_value.sum() / max(task.capacity.sum(), 1)
        return rate * np.maximum(task.load, task.load.mean() * 0.01 + 1e-9), np.full(
            len(task.load), -aim.site_value.sum() + 1
        )
    pair_of = task.costs.nearest_pair(task.rules.may) if plan is None else plan.pair_of
    paid = -np.append(aim.pair_value, 0)[pair_of]
    typical = paid.sum() * (task.weight / max(task.weight.sum(), 1) + task.load / max(task.load.sum(), 1))
    return paid, 2 * paid + 2 * typical + 1e-9
