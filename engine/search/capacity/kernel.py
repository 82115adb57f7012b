"""A kernel: the open sites of one district and a few promising others, among which CP-SAT may choose."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, Mask, mask_of, totals
from ..rules import Rules
from .task import Allocation, Task

_NEAREST_SITES = 5  # how many a point may choose from, in a kernel that shortens travel: choice against model size
_DISTRICT_ALONE_CHANCE = 0.8  # that the points of the other sites stay put: a small model against gains further off
_CLOSE = 1.5  # a site is near a point within so many of its trips and the median one: wide districts against compact
# Draws of open neighbours, and shut ones for each unit of size: choice against model size.
_RINGS, _SHUT_PER_OPEN = 2, 2
_OPEN_APPEAL = 1.2  # less its share, an open site's odds to start a kernel: nearer to 1 spares the bound's favourites
_SHUT_APPEAL = 0.1  # plus its share, a shut neighbour's odds: lower follows the bound more
_UNSERVED_APPEAL = 0.05  # the most that unserved demand adds to any shut site's odds: need against the bound's shares
_LEAST_APPEAL = 1e-9  # sites with no appeal are still drawn at random


def kernel(task: Task, plan: Allocation, rules: Rules, share: Floats, size: int, rng: np.random.Generator) -> Rules:
    """The rules with all other sites decided as in `plan`. `share` is how often the bound picks each site."""
    costs, is_open = task.costs, plan.is_open
    site_of = np.append(costs.site, -1)[plan.pair_of]
    cost = np.append(costs.cost, np.inf)[plan.pair_of]
    close = (
        costs.cost <= _CLOSE * cost[costs.demand] + np.median(cost[site_of >= 0])
        if (site_of >= 0).any()
        else costs.cost >= 0
    )
    demand, site = costs.demand[close], costs.site[close]

    def draw(appeal: Floats, among: Mask, count: int) -> Ints:
        keys = np.where(among, (appeal + _LEAST_APPEAL) / rng.exponential(size=len(among)), -1)
        return np.argsort(-keys)[: min(count, int(among.sum()))]

    freed = mask_of(draw(_OPEN_APPEAL - share, is_open & rules.free, 1), costs.n_sites + 1)
    for _ in range(_RINGS):
        near = totals(site, freed[site_of][demand], costs.n_sites)
        freed[draw(near**2, is_open & rules.free & ~freed[:-1], size // 2)] = True
    near = totals(site, freed[site_of][demand], costs.n_sites)
    wanted = totals(site, (site_of < 0)[demand] * task.weight[demand], costs.n_sites)
    freed, shut = freed[:-1], rules.may & ~is_open
    freed[draw((near / max(near.max(), 1)) ** 2 * (share + _SHUT_APPEAL), shut, _SHUT_PER_OPEN * size)] = True
    freed[draw(share + _UNSERVED_APPEAL * (wanted / max(wanted.max(), 1)) ** 2, shut & ~freed, size // 2)] = True
    return rules.narrowed(opened=is_open & ~freed, shut=~is_open & ~freed)


def nearby_pairs(task: Task, plan: Allocation, window: Rules, rng: np.random.Generator) -> Mask:
    """The pairs to choose from in a kernel that shortens travel: those of `plan`, and each point's nearest few."""
    costs = task.costs
    settled = window.must[costs.site[plan.pair_of]] & (plan.pair_of >= 0)
    usable = window.may[costs.site] & ~(settled & (rng.random() < _DISTRICT_ALONE_CHANCE))[costs.demand]
    rank = np.concatenate([[0], usable.cumsum()])
    usable &= rank[:-1] - rank[costs.starts[costs.demand]] < _NEAREST_SITES
    usable[plan.pair_of[plan.pair_of >= 0]] = True
    return np.asarray(usable)
