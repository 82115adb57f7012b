"""Lays a landscape out as the arrays of the compiled loop, cools a choice of sites, and offers the best one found."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from ...arrays import Floats, Ints, Mask, firsts, grouped, starts_of
from ...travel.costs import Costs
from ..clock import Clock
from ..landscape import Holdings, Landscape, Rows
from ..rules import Rules
from . import kernel

_POINT_PENALTY = 0.15  # for a point that is left out, against that for a site's load too much
_SHARED_FALL = 0.08  # of a lone shared duty's multiplier, in a sweep in which it holds
_CALL_S, _LEAST_CALLS = 0.03, 50  # at most for a call of the loop, which then waits for Python's lock; and in a round
_OFFER_S = 0.5  # between offers: a plan to show against the time to check it
_NEIGHBOURS = 48  # to which a site may shift: long steps against likely ones
_MOST_WORK = 2e8  # to find those: true neighbours against time


class Annealer:
    """`offer` is given the best choices that keep every limit, or else the last: a row of streams for each site.

    The `start` must keep the rules, money aside.
    """

    def __init__(
        self, land: Landscape, rules: Rules, start: Mask, offer: Callable[[Mask], Any], rng: np.random.Generator
    ) -> None:
        self._land, self._offer = land, offer
        reach, duties, matrix = _rows_of(land, rules)  # all arrays begin with no site open
        self._duties = duties
        self._sites, self._loads = _sites_of(land, rules, matrix), _loads_of(land, len(rules.may))
        self._totals = totals = np.zeros(1, kernel.TOTALS)
        self._state = self._sites, reach, duties, _catchments_of(land, len(rules.may)), self._loads, totals
        totals["thrift"], totals["slots"], totals["seed"] = land.thrift, rules.slots, rng.integers(2**63)
        totals["together"] = land.together
        totals["closed"], totals["closings"] = rules.existing.sum(), rules.existing.sum() - rules.keep
        totals["broken"] = np.count_nonzero(duties.slack < 0)
        limit = np.abs(duties.slack)
        kernel.anneal(*self._state, _as_bits(start) | land.stays * (1 << np.size(land.usual)), np.zeros(1))

        # At first a duty's whole amount is worth the sites that it takes, and so is the budget.
        rows, usual = np.bincount(duties.duty, minlength=len(limit)), float(np.mean(land.usual))
        n_sites = np.maximum(totals["movable"] * np.where(rows, rows / max(rows.max(), 1), 1), 1)
        is_real = (limit > 0) & (limit < np.inf)
        duties.limit[is_real], duties.shared[:] = limit[is_real], rows != 1
        duties.first[:] = np.where(duties.shared, n_sites, _POINT_PENALTY * land.penalty) * usual / duties.limit
        duties.first[:-1] *= is_real[:-1]  # a duty that asks for nothing pays for no surplus either
        totals["first"], totals["cold"] = usual * land.penalty, land.cold
        totals["fall"] = _SHARED_FALL / max(1, is_real[duties.shared].sum()) ** 0.7  # so that all hold now and then

    def cool(self, clock: Clock, sweeps: int, factor: float = 1.0) -> Mask:
        """Over so many sweeps, or sooner to end in time. Returns its last offer.

        It starts at the landscape's temperature times `factor`.
        """
        totals, seconds, done, batch = self._totals[0], clock.left, 0, 1
        self._duties.multiplier[:], self._loads.multiplier[:] = self._duties.first, totals["first"]
        totals["hot"], totals["progress"] = factor * self._land.hot, 0
        totals["record"] = offered = offered_at = -np.inf
        while done < sweeps and len(self._sites.candidates) and (left := clock.left):
            progress = np.maximum(np.arange(done + 1, min(done + batch, sweeps) + 1) / sweeps, 1 - left / seconds)
            kernel.anneal(*self._state, np.zeros(0, np.int64), progress)
            done += batch
            batch = batch + 1 if left - clock.left < min(_CALL_S, seconds / _LEAST_CALLS) else max(batch // 2, 1)
            if totals["record"] > offered and time.monotonic() > offered_at + _OFFER_S:
                self._offer(self._streams(self._sites.best))
                offered, offered_at = totals["record"], time.monotonic()
        self._offer(last := self._streams(self._sites.best if totals["record"] > -np.inf else self._sites.takes))
        return last

    def _streams(self, takes: Ints) -> Mask:
        return np.asarray(takes[:-1, None] >> np.arange(np.size(self._land.usual)) & 1, bool)


def _unsigned(values: Any) -> Ints:
    """Such indices spare the compiled loop a check."""
    return np.array(values, np.uint32)


def _packed(rows: Mask) -> Ints:
    return np.packbits(np.append(rows, np.zeros(64 - len(rows) % 64, bool)), bitorder="little").view(np.uint64)


def _rows_of(land: Landscape, rules: Rules) -> tuple[kernel.Reach, kernel.Duties, sparse.csr_array]:
    """And the rows' matrix. Neighbouring rows are put side by side, so that a unit's bits fill few words."""
    n_units = (len(rules.may) + 1) * np.size(land.usual)
    blocks = (*land.rows, Rows(sparse.csr_array((1, 1))))  # so that there is a row
    sizes = [block.reach.shape[0] for block in blocks]
    matrix = sparse.vstack([block.reach @ sparse.eye_array(block.reach.shape[1], n_units) for block in blocks], "csr")
    order = reverse_cuthill_mckee(sparse.block_array([[None, matrix], [matrix.T, None]], format="csr"), True)
    order = order[order < sum(sizes)]
    worth = np.concatenate([np.zeros(size) + block.worth for size, block in zip(sizes, blocks)])[order]
    need = np.concatenate([np.zeros(size, int) + block.need for size, block in zip(sizes, blocks)])[order]
    amounts = [(size, 0) if block.amounts is None else block.amounts for size, block in zip(sizes, blocks)]
    owed = sparse.csr_array(sparse.block_diag(list(map(sparse.csr_array, amounts)), "csr", float))[order]
    whole = np.full(len(order), -1)
    for first, block in zip(np.cumsum([0, *sizes]), blocks):
        if block.parts is not None:
            whole[block.parts] = np.argsort(order)[first : first + len(block.parts), None]
    levels = np.pad(land.levels.astype(float), (max(need.max() - len(land.levels), 0), 0))

    matrix, counts = matrix[order], (len(levels) - need).astype(np.int32)
    columns = matrix.T.tocsr()
    unit, (word, place) = np.arange(n_units).repeat(np.diff(columns.indptr)), np.divmod(columns.indices, 64)
    first = np.flatnonzero(firsts(unit, word))
    reach = kernel.Reach(
        starts=_unsigned(starts_of(unit[first], n_units)),
        words=_unsigned(word[first]),
        bits=np.bitwise_or.reduceat(np.uint64(1) << place.astype(np.uint64), first),
        gains=_packed(need > 0),
        loses=_packed(need >= 0),
        scratch=_packed(np.zeros(len(need), bool)),
        counts=counts,
        worth=worth,
        levels=levels,
        whole=whole[order] if whole.max() >= 0 else whole[:0],
        pending=np.zeros_like(counts),
        touched=np.zeros(len(need), np.uint32),
    )
    slack = np.append(owed.T @ (need <= 0) - np.concatenate([block.least for block in blocks]), rules.money)
    duties = kernel.Duties(
        starts=_unsigned(owed.indptr),
        duty=_unsigned(owed.indices),
        amount=owed.data,
        slack=slack,
        change=np.zeros(len(slack)),
        multiplier=np.zeros(len(slack)),
        reward=np.zeros(len(slack)),
        first=np.zeros(len(slack)),
        limit=np.ones(len(slack)),
        shared=np.zeros(len(slack), bool),
        touched=np.zeros(len(slack), np.uint32),
        is_touched=np.zeros(len(slack), bool),
    )
    return reach, duties, matrix


def _catchments_of(land: Landscape, n_sites: int) -> kernel.Catchments:
    """One pair more is room for a swap, and the last leads nowhere."""
    width, costs = np.size(land.usual), land.costs or Costs.from_matrix(np.zeros((0, 0)))
    order, starts = grouped(costs.site, (n_sites + 1) * width)
    pairs, place = np.zeros(len(costs) + 2, kernel.PAIR), np.empty(len(costs), np.uint32)
    pairs[-1] = len(costs), 0, (n_sites + 1) * width, n_sites, 0.0
    pairs["index"][:-2], place[order] = order, np.arange(len(costs))
    pairs["row"][:-2], pairs["unit"][:-2] = costs.demand[order], costs.site[order]
    pairs["site"][:-2] = costs.site[order] // width
    pairs["value"][:-2] = np.broadcast_to(land.pair_value, len(costs))[order]
    return kernel.Catchments(
        pairs=pairs,
        starts=_unsigned(starts),
        edge=_unsigned(starts[1:]),
        place=place,
        ends=_unsigned(costs.starts[1:]),
        load=np.zeros(costs.n_demand) + land.load,
        first=pairs[-1:].repeat(costs.n_demand),
        second=pairs[-1:].repeat(costs.n_demand),
    )


def _loads_of(land: Landscape, n_sites: int) -> kernel.Loads:
    """Where nothing holds loads, all sites count as touched already, and so none is ever looked at."""
    width, kits = np.size(land.usual), land.holdings or Holdings.up_to(np.zeros(0), 1.0)
    return kernel.Loads(
        filled=np.zeros((n_sites + 1) * width + 1),
        change=np.zeros((n_sites + 1) * width + 1),
        table=np.ascontiguousarray(kits.table, np.int64),
        holds=np.array(kits.holds, float),
        cost=kits.cost,
        area=kits.area,
        cheapest=kits.cheapest.astype(np.int64),
        space=np.append(kits.space, 0.0),
        usual=kits.usual,
        now=np.zeros((n_sites + 1, 2)),
        trial=np.zeros((n_sites + 1, 2)),
        multiplier=np.zeros(n_sites + 1),
        chosen=np.zeros((width, 2), np.int64),
        touched=np.zeros(n_sites + 1, np.int64),
        is_touched=np.full(n_sites + 1, land.holdings is None),
    )


def _sites_of(land: Landscape, rules: Rules, matrix: sparse.csr_array) -> kernel.Sites:
    """A site that stays has one bit more than there are streams. `matrix` tells which units are alike."""
    width, n_sites = np.size(land.usual), len(rules.may)
    may, core = (
        np.append(_as_bits(rules.may if streams is None else streams) | land.stays * (1 << width), 0)
        for streams in (land.may, land.core)
    )
    must = np.append(rules.must, True)
    movable = np.flatnonzero((may > 0) & ~(must & (may == core)))
    place = np.full(n_sites + 1, -1)
    place[movable] = np.arange(len(movable))
    if land.costs:
        costs = land.costs
        matrix = sparse.csr_array((1 / (1 + costs.rank), costs.site, costs.starts), (costs.n_demand, matrix.shape[1]))
    return kernel.Sites(
        may=may,
        core=core,
        takes=np.zeros_like(may),
        best=np.zeros_like(may),
        must=must,
        existing=np.append(rules.existing, False),
        price=np.append(rules.price, 0.0),
        value=np.append(np.zeros(n_sites) + land.site_value, 0.0),
        clash_starts=_unsigned(np.append(rules.clashes.indptr, rules.clashes.nnz)),
        clashes=_unsigned(rules.clashes.indices),
        movable=movable.copy(),
        place=place,
        candidates=movable,
        neighbours=_neighbours(matrix, place.repeat(width) >= 0) // width,
        usual=np.zeros(width) + land.usual,
    )


def _as_bits(streams: Mask) -> Ints:
    """Each site's streams as one number."""
    streams = streams.reshape(len(streams), -1)
    return np.asarray(streams @ (1 << np.arange(streams.shape[1], dtype=np.int64)))


def _neighbours(matrix: sparse.csr_array, usable: Mask) -> Ints:
    """For each column the usable others, by the cosine of the two; and beyond those, the last."""
    length: Floats = np.sqrt(matrix.power(2).sum(axis=0))
    matrix = matrix @ sparse.diags_array(usable / np.where(length > 0, length, 1))
    matrix.eliminate_zeros()
    stride = 1 + int(np.square(np.diff(matrix.indptr), dtype=float).sum() / _MOST_WORK)
    columns, rows = (
        (_unsigned(part.indptr), _unsigned(part.indices), part.data) for part in (matrix.T.tocsr(), matrix)
    )
    found = np.full((len(usable), _NEIGHBOURS), len(usable) - 1, np.int64)
    kernel.find_alike(columns, rows, stride, found)
    return found
