"""A bound that knows that people go to the nearest site: districts, each solved by CP-SAT for one stream.

The Lagrangian bound adds up what each site earns alone. A district's sites earn less together, since each must take
those to whom it is nearest. Sites outside it stay ways out, which it may open at no cost, so every true plan is among
its choices. Dense districts are slow to solve and gain little, so the sparse ones come first.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, mask_of, totals
from ...travel.costs import Costs, inclusive
from ..best import Best
from ..bisection import bisected
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..cpsat import Model
from ..nearest.exact import Closest
from .task import ContainerTask

_ROUNDS = ((600, 0.1), (2000, 1), (6000, 8))  # a district's arcs and CP-SAT's effort: larger is tighter, and slower
_LEAST_SITES = 10  # a site with too many arcs to be in a district of so many is left out
_SMOOTHING_STEPS = 25  # of the bisection: narrower cuts against time to solve the districts
_TELL_S = 1.0  # between reports, each of which costs a step of the Lagrangian bound
_SET_UP_ARCS = 100  # what it takes to start on any district


@dataclass(frozen=True, eq=False)
class StreamPrices:
    """One stream at the multipliers of the Lagrangian bound.

    Attributes:
        price, fees: what each home pays to be taken in within reach; to any site, and to any that is not sure.
        bonus: what it counts for beyond that, toward the stream's target.
        spare: the part of that which the bound has counted.
        rent, toll: what a site pays for a square metre, and for taking the stream.
        sure: the sites that take it in every plan.
        earns: the most that each site earns alone.
    """

    stream: int
    price: Floats
    fees: Floats
    bonus: Floats
    spare: Floats
    rent: Floats
    toll: Floats
    sure: Mask
    earns: Floats


class _District:
    """The `inner` homes have no site in reach outside it. The bound has `counted` so much for them and its sites."""

    def __init__(self, task: ContainerTask, prices: StreamPrices, reach: list[sparse.csr_array], sites: Ints) -> None:
        self._task, self.prices, self._sites = task, prices, sites
        near, inside = (matrix @ mask_of(sites, matrix.shape[1]) for matrix in reach)
        self._homes = np.flatnonzero(inside)
        self._inner = ((near > 0) & (near == np.diff(reach[0].indptr)))[self._homes]
        self.counted = float(prices.earns[sites].sum() + prices.spare[self._homes[self._inner]].sum())
        self.stake = float(prices.price[self._homes[self._inner]].sum() ** 2 / (prices.price[self._homes].sum() or 1))

    def _costs(self) -> tuple[Costs, Ints]:
        """Its homes' pairs up to the last that is its own; and the sites of those, its own first."""
        costs = self._task.costs[self.prices.stream]
        costs = costs.of_demand(mask_of(self._homes, costs.n_demand))
        home, own = np.searchsorted(self._homes, costs.demand), np.isin(costs.site, self._sites)
        last = np.zeros(len(self._homes), np.int64)
        np.maximum.at(last, home[own], np.flatnonzero(own))
        kept = np.arange(len(costs)) <= last[home]
        sites = np.append(self._sites, np.setdiff1d(costs.site[kept], self._sites))
        place = np.zeros(costs.n_sites, np.int64)
        place[sites] = np.arange(len(sites))
        return Costs(len(last), len(sites), home[kept], place[costs.site[kept]], costs.cost[kept]), sites

    def saving(self, takes: Mask, kit_of: Ints, clock: Clock, effort: float) -> float:
        """By how much it is proven to earn less than was counted. It starts from a plan's sites and kits."""
        task, prices, model, (costs, sites) = self._task, self.prices, Model(), self._costs()
        own, closest, catalogue = np.arange(len(self._sites)), Closest(costs), task.catalogue
        z = model.variables(np.ones(len(sites)), prices.sure[sites], hint=takes[sites])
        y = closest.assign(model, z, costs.nearest_pair(takes[sites]))[1]
        kits, site = task.options[prices.stream]
        here = np.isin(site, self._sites)
        kits, site = kits[here], site[here]
        u = model.variables(np.ones(len(kits)), hint=kit_of[site] == kits)
        place = (site[:, None] == self._sites).argmax(1)
        model.rows(len(own), (place, u, 1), (own, z[own], -1), lower=0, upper=0)
        to, _, load = closest.loads(y, task.load[prices.stream, self._homes])
        ours, holds = to < len(own), np.minimum(catalogue.holds[kits], totals(to, load, len(sites))[place])
        model.rows(len(own), (to[ours], y[ours], load[ours]), (place, u, -holds), upper=0)
        near = (prices.price[self._homes] + prices.bonus[self._homes] * self._inner)[costs.demand]
        is_near = costs.cost <= inclusive(task.reach[prices.stream])
        to_any, to_unsure = prices.fees[:, self._homes[costs.demand]]
        paid = closest.by_arc(to_any + to_unsure * (is_near | ~prices.sure[sites[costs.site]]) + near * is_near)
        cost = catalogue.kits.cost[kits] + prices.rent[site] * catalogue.kits.area[kits] + prices.toll[site]
        model.maximise(np.append(y[ours], u), np.append(paid[ours], -cost))
        return max(self.counted - model.solve(clock, effort=effort).bound, 0.0)


def savings(task: ContainerTask, streams: list[StreamPrices], best: Best, clock: Clock) -> Iterator[float]:
    """Ever larger sums by which the bound has counted too much. Each stream's is that of its best round."""
    saved, told = np.zeros(len(streams)), time.monotonic()
    reaches = [list(map(reach_matrix, pair)) for pair in zip(task.near, task.costs)]
    arcs = [Closest(own).arcs_by_site() for own in task.costs]
    for size, effort in _ROUNDS:
        waiting = []
        for prices, reach, own in zip(streams, reaches, arcs):
            if clock.over:
                return
            usable, offered = (own > 0) & (own * _LEAST_SITES <= size), prices.price + prices.fees.sum(axis=0)
            for sites in bisected(reach[1], offered, usable, own, size, _SMOOTHING_STEPS):
                if (district := _District(task, prices, reach, sites)).stake:
                    waiting.append((district.stake / (own[sites].sum() + _SET_UP_ARCS), district))
        choice, summed = best.sites, np.zeros(len(streams))
        kits = task.equipped(choice)[0]
        for _, district in sorted(waiting, key=lambda pair: -pair[0]):
            if clock.over:
                break
            stream = district.prices.stream
            summed[stream] += district.saving(choice[:, stream], kits[:, stream], clock, effort)
            saved = np.maximum(saved, summed)
            if time.monotonic() > told + _TELL_S:
                yield float(saved.sum())
                told = time.monotonic()
        yield float(saved.sum())
