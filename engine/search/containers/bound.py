"""A Lagrangian bound on container plans. Each home offers a price for being taken in, for each stream.

Homes also bring their waste from beyond the reach, and offer two *fees* for that. The first is for any site, where one
that stays is near enough. The second is for the other sites, as far as the home's witnesses are served.

Each site then picks the kits and the homes that pay best, and the town picks the cheapest homes that meet its
targets. Every true plan is among those picks. Of the rule that people go to the nearest site, only this is kept: nobody
passes a site that is sure to be there, and an open site takes those who have no nearer one. Spacing is left out,
and of districts that overlap, only one keeps its floor.
"""

from __future__ import annotations

from itertools import compress

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, firsts, spans, totals
from ...travel.costs import Costs
from ..best import Best
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..lagrangian import Relaxed, descend
from .task import ContainerTask

_STEPS, _ROUND_STEPS = 3000, 120  # in all, and between reports: a tighter bound against time for annealing
_SETTLED = 3e-3  # of the bound: a round that gains less is the last
_CHEAP = 0.1  # the quantile of the kits' costs a load at which prices start: the nearer their end, the fewer steps
_WITNESSES, _BATCH = 24, 2000  # for each home: an even spread against quick steps; and homes at a time, for memory
_FLOAT_ERROR = 1e-10  # relative to all prices, for the running sums


class _Stream:
    """The sites' knapsacks for one stream. Each home has three rows: for its sites within reach, for those
    beyond, and for one beyond that is sure to be there.
    """

    def __init__(self, task: ContainerTask, stream: int) -> None:
        costs, catalogue, (kits, self.site) = task.costs[stream], task.catalogue, task.options[stream]
        near, n_homes = task.near[stream], costs.n_demand
        sure = task.core[:, stream] & task.rules.must
        row = costs.demand + n_homes * (costs.rank >= np.diff(near.starts)[costs.demand]) * (1 + sure[costs.site])
        self._load, is_first = np.tile(task.load[stream] / catalogue.units, 3), costs.rank == 0
        self._first = np.full(3 * n_homes, costs.n_sites)
        self._first[row[is_first]] = costs.site[is_first]
        others = np.ones((~is_first).sum(), np.int8), (row[~is_first], costs.site[~is_first])
        self._matrix = sparse.csr_array(others, (3 * n_homes, costs.n_sites))
        self.unsure = costs.of_sites(~sure)
        self._spare = catalogue.holds[kits] / catalogue.units - self._sure(self._load)[self.site]
        self._cost, self.area = catalogue.kits.cost[kits], catalogue.kits.area[kits]
        self._begins = np.flatnonzero(firsts(self.site))
        self.must_have, self.reachable = near.nearest_pair(sure) >= 0, near.reachable
        self.must_bring = (costs.nearest_pair(sure) >= 0) & ~self.must_have
        held = np.minimum(catalogue.holds[kits], costs.by_site(task.load[stream])[self.site]) / catalogue.units
        self.rate = float(np.quantile(self._cost[held > 0] / held[held > 0], _CHEAP)) if held.any() else 0.0

    def _sure(self, amount: Floats) -> Floats:
        return totals(self._first, amount, self._matrix.shape[1] + 1)[:-1]

    def profits(self, price: Floats, fees: Floats, rent: Floats) -> tuple[Floats, Ints]:
        """Each site's most, less the `rent` of its area, and the option that earns it. Homes may be split."""
        price = np.concatenate([price + fees.sum(axis=0), fees.sum(axis=0), fees[0]])
        self._order = np.flatnonzero(price)
        self._order = self._order[np.argsort(self._load[self._order] / price[self._order])]
        self._by_site = by_site = self._matrix[self._order].T.tocsr()
        self._filled, earned = (np.append(0, own[self._order][by_site.indices].cumsum()) for own in (self._load, price))
        begin, end = by_site.indptr[self.site], by_site.indptr[self.site + 1]
        self._full = self._filled[begin] + self._spare + 1e-13 * self._filled[-1] + 1e-300
        taken = np.minimum(np.interp(self._full, self._filled, earned), earned[end]) - earned[begin]
        profit = taken + self._sure(price)[self.site] - self._cost - rent[self.site] * self.area
        most, option = np.full(len(rent), -np.inf), np.zeros(len(rent), np.int64)
        if len(profit):
            most[self.site[self._begins]] = np.maximum.reduceat(profit, self._begins)
            winners = np.flatnonzero(profit == most[self.site])
            option[self.site[winners]] = winners
        return most, option

    def taken(self, sites: Mask, option: Ints) -> Floats:
        """How often each home is taken in by `sites`, for each of its rows, at the last prices."""
        entries, lengths = spans(self._by_site.indptr, np.flatnonzero(sites))
        homes = self._order[self._by_site.indices[entries]]
        room = self._full[option[sites]].repeat(lengths) - self._filled[entries]
        part = room / np.maximum(self._load[homes], 1e-300)
        times = totals(homes, part.clip(0, 1), len(self._load)) + np.append(sites, False)[self._first]
        return np.asarray(times.reshape(3, -1))


class Relaxation:
    """The multipliers are the prices for the targets, those for having every stream, the fees, and each site's rent."""

    def __init__(self, task: ContainerTask) -> None:
        self._task, self._streams = task, [_Stream(task, stream) for stream in range(len(task.costs))]
        self._shape = 1 + task.counts_every, len(task.costs), len(task.weight)
        self._reachable = np.all([own.reachable for own in self._streams], axis=0)
        floors, least = task.quotas.floors, task.quotas.least
        self._districts = list(compress(zip(floors.members(floors.of_demand), least), floors.apart(least > 0)))
        self._must_bring = np.array([own.must_bring for own in self._streams])
        self._level = -1 if task.budget is not None else 0  # of the prices, whose homes are the witnesses
        self._witnesses = [sparse.csr_array((len(task.weight),) * 2)] * len(task.costs)
        rates = np.array([own.rate for own in self._streams])[:, None] * task.load / task.catalogue.units
        start = np.zeros(self._shape)
        start[self._level] = rates
        self._at = np.concatenate([start.ravel(), np.zeros(2 * rates.size + len(task.may))])

    def tighten(self, best: Best, clock: Clock) -> None:
        """Move the multipliers until the bound settles."""
        task, bound = self._task, np.inf
        area = max(float(np.median(task.catalogue.kits.area)), 1e-9)
        per_m2 = float(task.weight.sum()) / len(task.may) / area**2
        share = task.load / task.load.sum(axis=1, keepdims=True).clip(1)
        homes = np.maximum(task.weight, share * task.weight.sum())
        size = np.concatenate([np.tile(homes.ravel(), self._shape[0] + 2), np.full(len(task.may), per_m2)])
        self._call_witnesses(best)
        for _ in range(_STEPS // _ROUND_STEPS):
            dual = descend(self._relax, self._at, np.inf, size, best, clock, _ROUND_STEPS)
            best.tighten(dual.bound)
            self._at = dual.multipliers
            if clock.over or best.settled or bound - dual.bound < _SETTLED * abs(dual.bound):
                return
            bound = dual.bound

    def _call_witnesses(self, best: Best) -> None:
        """Those whom the best plan serves."""
        task = self._task
        has = task.equipped(best.sites)[3] if best.is_open is not None else np.ones(task.load.shape, bool)
        has = has & np.all(has, axis=0) if task.budget is not None else has
        for row, (near, own) in enumerate(zip(task.near, self._streams)):
            goes_far = (np.diff(own.unsure.starts) > np.diff(near.starts)) & ~own.must_have
            self._witnesses[row] = _witnesses(own.unsure, near, goes_far, task.weight * has[row])

    def _relax(self, multipliers: Floats) -> Relaxed:
        task, streams, reachable, n_sites = self._task, self._streams, self._reachable, len(self._task.may)
        offers, rent = multipliers[:-n_sites].reshape(-1, *self._shape[1:]), multipliers[-n_sites:]
        offered, fees, prices = offers[:-2].sum(axis=0), offers[-2:].swapaxes(0, 1), offers[:-2].copy()
        # To want a home also costs the fees of those whose witness it is.
        prices[self._level] += [fee @ matrix for fee, matrix in zip(fees[:, 1], self._witnesses)]
        profits, options = zip(*(own.profits(price, fee, rent) for own, price, fee in zip(streams, offered, fees)))
        wanted = np.zeros(self._shape)
        for row, own in enumerate(streams):
            amount = task.amount[row] * own.reachable
            wanted[0, row] = _cheapest(prices[0, row], amount, task.target[row], own.must_have)
        takes, is_open, money = _sites(task, np.column_stack(profits), rent)
        taken = np.array([own.taken(sites, option) for own, sites, option in zip(streams, takes.T, options)])
        used = sum(np.append(own.area, 0)[option] * sites for own, sites, option in zip(streams, takes.T, options))
        every, price = wanted[-1, 0], prices[-1].sum(axis=0)
        for homes, least in self._districts:
            every[homes] = _cheapest(price[homes], (task.quotas.amount * reachable)[homes], least, every[homes] > 0)
        wanted[1:] = every
        paid = float((prices * wanted).sum() + (fees[:, 0] * self._must_bring).sum())
        bound, scale = money - paid + _FLOAT_ERROR * float(prices.sum() + fees.sum()), 1.0
        if task.budget is not None:
            bound, scale = _most_people(task.weight * reachable, price, every, task.budget + bound)
            wanted[1:] = every
        spare = (task.catalogue.space * is_open - used) * (rent + used > 0)
        owed = np.array([matrix @ own for matrix, own in zip(self._witnesses, wanted[self._level])])
        has_witnesses = np.array([np.diff(matrix.indptr) > 0 for matrix in self._witnesses])
        by_any, by_unsure = taken.sum(axis=1) - 1, taken[:, :2].sum(axis=1) - owed
        brought = np.array([by_any * self._must_bring, by_unsure * has_witnesses])
        subgradient = np.concatenate([(taken[:, 0] - wanted).ravel(), brought.ravel(), spare])
        return Relaxed(bound, subgradient * scale, is_open.astype(float), np.zeros(len(rent)))


def _witnesses(costs: Costs, near: Costs, homes: Mask, merit: Floats) -> sparse.csr_array:
    """A row for each of the `homes`, whose sum is 1 or 0. Witnesses are drawn as often as their `merit` asks.

    If every site within k's reach is also near enough for i to bring its waste there, then k is a *witness* for i. So
    is any mean of witnesses: i's waste is collected at least as surely as they are served on average.
    """
    far = reach_matrix(costs).astype(np.int32)
    sites = reach_matrix(near.of_demand(merit > 0)).astype(np.int32).T.tocsr()
    needed, rng, batches = np.diff(near.starts), np.random.default_rng(0), [np.zeros((2, 0), int)]
    for batch in np.array_split(np.flatnonzero(homes), 1 + homes.sum() // _BATCH):
        shared = (far[batch] @ sites).tocoo()
        row, witness = (index[shared.data == needed[shared.col]] for index in (shared.row, shared.col))
        sums, running = totals(row, merit[witness], len(batch)), merit[witness].cumsum()
        rows = np.flatnonzero(sums).repeat(_WITNESSES)
        first, last = np.searchsorted(row, rows), np.searchsorted(row, rows, "right") - 1
        drawn = np.searchsorted(running, running[last] - rng.random(len(rows)) * sums[rows]).clip(first, last)
        batches.append(np.array([batch[rows], witness[drawn]]))
    pairs = np.hstack(batches)
    return sparse.csr_array((np.full(pairs.shape[1], 1 / _WITNESSES), tuple(pairs)), (costs.n_demand,) * 2)


def _sites(task: ContainerTask, profit: Floats, rent: Floats) -> tuple[Mask, Mask, float]:
    """The most profitable streams and sites, and what they earn in all."""
    rules, floors = task.rules, task.quotas.floors
    takes = task.core | (profit > 0) | task.hubs[:, None]
    takes[np.arange(len(takes)), profit.argmax(axis=1)] |= ~rules.existing
    earns = np.where(takes, profit, 0).sum(axis=1) - task.site_cost + rent * task.catalogue.space
    earns[~rules.may] = -np.inf
    is_open = rules.must | rules.existing | (earns > 0)
    lacking = np.maximum(floors.sites - floors.counted(is_open), 0) * floors.apart(floors.sites > 0)
    for district in np.flatnonzero(lacking):
        shut = np.flatnonzero((floors.at(floors.of_site, np.arange(len(floors)) == district) > 0) & ~is_open)
        is_open[shut[np.argsort(-earns[shut])[: int(lacking[district])]]] = True
    closable = np.flatnonzero(rules.existing & ~rules.must & (earns < 0))
    is_open[closable[np.argsort(earns[closable])[: rules.existing.sum() - rules.keep]]] = False
    return takes & is_open[:, None] & np.isfinite(profit), is_open, float(earns[is_open].sum())


def _cheapest(price: Floats, amount: Floats, least: float, sure: Mask) -> Floats:
    """The share of each home in the cheapest pick that has the `sure` ones, and an `amount` of `least`."""
    picked, rest = sure.astype(float), np.flatnonzero(~sure & (amount > 0))
    rest = rest[np.argsort(price[rest] / amount[rest])]
    picked[rest] = ((least - amount[sure].sum() - amount[rest].cumsum()) / amount[rest] + 1).clip(0, 1)
    return picked


def _most_people(weight: Floats, price: Floats, picked: Floats, money: float) -> tuple[float, float]:
    """Add to `picked` whom the money pays for. Returns their weight, and what more money would add to it."""
    if money < 0:
        return -np.inf, 1.0
    rest = np.flatnonzero((picked < 1) & (weight > 0))
    rest = rest[np.argsort(price[rest] / weight[rest])]
    owed = price[rest] * (1 - picked[rest])
    part = np.where(owed > 0, (money - owed.cumsum()) / np.where(owed > 0, owed, 1) + 1, 1).clip(0, 1)
    picked[rest] += part * (1 - picked[rest])
    last = rest[min(np.count_nonzero(part == 1), len(rest) - 1) :][:1]
    rate = float(weight[last].sum() / (price[last].sum() or 1))
    # Money that is left over counts too, which keeps the bound true and gives it a subgradient.
    return float(weight @ picked + rate * max(money - owed.sum(), 0)), rate
