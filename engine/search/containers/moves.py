"""A choice under change. Thousands of moves are priced at once, and those that do not touch each other are made."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, across, firsts, spans, starts_of, totals
from .town import Town

_ADD, _DROP = 0.15, 0.12  # of the moves; the rest shift a site's streams to a neighbour


@dataclass(frozen=True, eq=False)
class Prices:
    """In money: for a unit of excess; and what is paid for a row served, a home with every stream, an open site and
    a unit of the promise of `Catalogue.appraise`.
    """

    excess: float
    row: Floats
    home: Floats | None
    site: Floats
    promise: float


@dataclass(frozen=True, eq=False)
class Moves:
    """In each, the site `out` loses the streams `gone`, and `into` gains those that `come`. Either may be nowhere."""

    out: Ints
    gone: Mask
    into: Ints
    come: Mask


@dataclass(frozen=True, eq=False)
class Trial(Moves):
    """Moves that are worth making, and how much `dearer` each is. The rest has a row for each site that one changes."""

    dearer: Floats
    move: Ints
    site: Ints
    takes: Mask
    loads: Floats
    cost: Floats
    excess: Floats
    promise: Floats

    def then(self, other: Trial) -> Trial:
        """Both as one."""
        later = replace(other, move=other.move + len(self.out))
        return Trial(*map(np.concatenate, zip(vars(self).values(), vars(later).values())))


class Mover:
    """A unit is a site with a stream, and a row a home with a stream. One more site stands for nowhere.

    Each row knows its pairs with its `first` and `second` unit, and those units; the last pairs lead nowhere.
    """

    def __init__(self, town: Town, takes: Mask) -> None:
        self._town = town
        (self._nowhere, self._width), self._homes = takes.shape, len(town.weight)
        width, streams = self._width, np.arange(self._width)
        row = np.concatenate([costs.demand + stream * self._homes for stream, costs in enumerate(town.costs)])
        unit = np.concatenate([costs.site * np.int64(width) + stream for stream, costs in enumerate(town.costs)])
        self._pairs, self._row_starts = len(row), starts_of(row, width * self._homes)
        self._unit = np.append(unit, self._nowhere * width + streams)
        begins = firsts(row)
        self._by_unit = np.lexsort((unit[begins][begins.cumsum() - 1], unit))  # homes with one nearest site together
        self._unit_starts, self._unit_rows = starts_of(unit, (self._nowhere + 1) * width), row[self._by_unit]
        self._load, self._no_pair = np.tile(town.load, width), len(row) + streams.repeat(self._homes)

        def padded(own: Any) -> Any:
            return np.concatenate([own, np.zeros_like(own[:1])])

        rules = town.rules
        self._today, self._may, self._hubs, self._must = map(padded, (town.today, town.may, town.hubs, rules.must))
        self._site_cost, self._existing = padded(town.site_cost), padded(rules.existing)
        self._stays = padded(town.choice(np.zeros_like(takes))[:, -1])
        self._spare_closings = int(rules.existing.sum()) - rules.keep
        self._movable = (self._may & ~(self._today & (self._must | (not self._spare_closings))[:, None])).ravel()
        self._clashes = rules.clashes.astype(np.int32)
        self._clashes.resize((self._nowhere + 1,) * 2)
        self._candidates = np.flatnonzero(self._movable)
        self.can_move = bool(len(self._candidates))
        self.reset(takes)

    def reset(self, takes: Mask) -> None:
        """Go to this choice."""
        self.takes = np.concatenate([takes, np.zeros_like(takes[:1])])
        self._first, self._second = self._no_pair.copy(), self._no_pair.copy()
        self._units = self._unit[self._first], self._unit[self._second]
        self._look(np.arange(len(self._load)))
        self._loads = totals(self._unit[self._first], self._load, self.takes.size).reshape(self.takes.shape)
        self.cost, self.excess, self._promise = self._priced(np.arange(len(self.takes)), self.takes, self._loads)

    @property
    def has(self) -> Mask:
        """For each stream, who has it."""
        return (self._first < self._pairs).reshape(self._width, -1)

    @property
    def is_open(self) -> Mask:
        """With a last entry for nowhere."""
        return np.asarray(across(self.takes) | self._stays)

    @property
    def size(self) -> int:
        """How many units are open and could shut."""
        return int(np.count_nonzero(self.takes.ravel() & self._movable))

    def _look(self, rows: Ints) -> None:
        pairs, lengths = spans(self._row_starts, rows)
        found = np.append(self.takes.ravel()[self._unit[pairs]].nonzero()[0], [len(pairs)] * 2)
        ends, pairs = lengths.cumsum(), np.append(pairs, 0)
        first = np.searchsorted(found, ends - lengths)
        for own, units, place in zip((self._first, self._second), self._units, (found[first], found[first + 1])):
            own[rows] = pair = np.where(place < ends, pairs[place], self._no_pair[rows])
            units[rows] = self._unit[pair]

    def _priced(self, sites: Ints, takes: Mask, loads: Floats) -> tuple[Floats, Floats, Floats]:
        cost, excess, promise = self._town.catalogue.appraise(np.minimum(sites, self._nowhere - 1), takes, loads)
        return cost + self._site_cost[sites] * across(takes), excess, promise

    def propose(self, count: int, whole_chance: float, attention: Floats, rng: np.random.Generator) -> Moves:
        """Of so many random moves, those that keep the rules. By `whole_chance`, one has all of a site's streams.

        An open unit is picked in proportion to the `attention` for its stream.
        """
        width, nowhere = self._width, self._nowhere
        kind, opened = rng.random(count), np.flatnonzero(self.takes.ravel() & self._movable)
        adds, drops = (kind < _ADD) | (not len(opened)), (kind > 1 - _DROP) & bool(len(opened))
        unit = self._candidates[rng.integers(len(self._candidates), size=count)]
        if len(opened):
            odds = attention[opened % width]
            unit = np.where(adds, unit, rng.choice(opened, count, p=odds / odds.sum()))
        near = self._beside(unit, rng)
        into = np.where(drops, nowhere, np.where(adds & (kind < _ADD / 2), unit, near) // width)
        out, stream = np.where(adds, nowhere, unit // width), unit % width
        one, whole = stream[:, None] == np.arange(width), (rng.random(count) < whole_chance)[:, None]
        closes = self._today[out, stream][:, None]
        gone = self.takes[out] & (one | closes | self._hubs[out, None] | (whole & ~self._today[out]))
        asked = one | (whole & (gone | adds[:, None])) | self._hubs[into, None] | self._today[into]
        come = asked & self._may[into] & ~self.takes[into]

        is_open, shuts = self.is_open, ~across(gone != self.takes[out]) & ~self._stays[out] & ~adds
        sound = (into != out) & (across(come) | drops) & ~(shuts & self._must[out])
        opens = ~is_open[into] & ~drops
        if self._spare_closings:
            spare = self._spare_closings - np.count_nonzero(self._existing & ~is_open)
            sound &= ~closes[:, 0] | (spare > 0) | (opens & self._existing[into])
        if self._clashes.nnz:
            sound &= ~opens | ((self._clashes @ is_open)[into] == shuts * self._clashes[into, out])
        return Moves(out[sound], gone[sound], into[sound], come[sound])

    def _beside(self, units: Ints, rng: np.random.Generator) -> Ints:
        """A unit that shares a home with each, or itself."""

        def any_of(starts: Ints, rows: Ints) -> Ints:
            places = starts[rows] + rng.random(len(rows)) * (starts[rows + 1] - starts[rows])
            return np.minimum(places.astype(np.int64), self._pairs - 1)

        if not self._pairs:
            return units
        near = self._unit[any_of(self._row_starts, self._unit_rows[any_of(self._unit_starts, units)])]
        return np.where(self._unit_starts[units] < self._unit_starts[units + 1], near, units)

    def trial(self, moves: Moves, prices: Prices, allowance: Floats) -> Trial:
        """Those whose price is below their `allowance`. It changes nothing, so several can be made at once."""
        count, width, nowhere = len(moves.out), self._width, self._nowhere * self._width
        (leaver, stream), (comer, coming) = moves.gone.nonzero(), moves.come.nonzero()
        left, entered = moves.out[leaver] * width + stream, moves.into[comer] * width + coming

        # Those who used what goes fall back on their second; then what comes takes all to whom it is nearer.
        entries, lengths = spans(self._unit_starts, left)
        rows = self._unit_rows[entries]
        own = np.flatnonzero(self._first[rows] == self._by_unit[entries])
        move, rows = leaver.repeat(lengths)[own], rows[own]
        shifts = [(move, rows, self._units[1][rows], self._load[rows])]
        entries, lengths = spans(self._unit_starts, entered)
        rows, pairs = self._unit_rows[entries], self._by_unit[entries]
        own = np.flatnonzero(pairs < self._second[rows])
        part, rows, pairs = np.arange(len(comer)).repeat(lengths)[own], rows[own], pairs[own]
        going, now = np.where(moves.gone[comer, coming], moves.out[comer] * width + coming, -1), self._units[0][rows]
        freed = now == going[part]
        own = np.flatnonzero(freed | (pairs < self._first[rows]))
        part, rows = part[own], rows[own]
        shifts.append((comer[part], rows, np.where(freed[own], self._units[1][rows], now[own]), -self._load[rows]))
        move, rows, unit, load = map(np.concatenate, zip(*shifts))
        lost = np.flatnonzero(unit >= nowhere)
        price = self._service_lost(move[lost], rows[lost], np.where(lost < len(shifts[0][0]), 1, -1), prices, count)

        taken = totals(part, self._load[shifts[1][1]], len(comer))
        runs = np.flatnonzero(firsts(move, unit))  # neighbours mostly go the same way, which leaves less to sort
        places = np.concatenate([move[runs], leaver, comer]), np.concatenate([unit[runs], left, entered])
        changes = np.concatenate([np.add.reduceat(load, runs), -self._loads.ravel()[left], taken])
        summed = sparse.coo_array((changes, places), (count, self.takes.size)).tocsr()
        move, (site, stream) = np.arange(count).repeat(np.diff(summed.indptr)), np.divmod(summed.indices, width)
        begins = firsts(move, site)
        move, site = move[begins], site[begins]
        loads = self._loads[site]
        loads[begins.cumsum() - 1, stream] += summed.data
        takes = self.takes.take(site, axis=0)
        takes ^= moves.gone.take(move, axis=0) & (site == moves.out[move])[:, None]
        takes |= moves.come.take(move, axis=0) & (site == moves.into[move])[:, None]
        cost, excess, promise = self._priced(site, takes, loads)
        change = cost - self.cost[site] + prices.excess * (excess - self.excess[site])
        change -= prices.promise * (promise - self._promise[site])
        if prices.site.any():
            change -= np.append(prices.site, 0)[site] * ((across(takes) | self._stays[site]) * 1.0 - self.is_open[site])
        good = price + totals(move, change, count) < allowance
        dearer, kept = totals(move, cost - self.cost[site], count).clip(0), good[move] & (site < self._nowhere)
        changed = (good.cumsum() - 1)[move], site, takes, loads, cost, excess, promise
        return Trial(*(own[good] for own in (*vars(moves).values(), dearer)), *(own[kept] for own in changed))

    def make(self, trial: Trial, money: float = np.inf) -> None:
        """Each of its moves, unless an earlier one is in the way or has taken the `money`."""
        good = trial.dearer <= money
        (leaver, stream), (comer, coming) = trial.gone.nonzero(), trial.come.nonzero()
        units = np.append(trial.out[leaver] * self._width + stream, trial.into[comer] * self._width + coming)
        entries, lengths = spans(self._unit_starts, units)
        rows, whose = self._unit_rows[entries], np.append(leaver, comer).repeat(lengths)
        self._first_come(good, whose, rows % self._homes if self._town.counts_every else rows)
        self._first_come(good, *self._claims(trial, good, trial.move, trial.site))
        good &= (trial.dearer == 0) | ((trial.dearer * good).cumsum() <= money)
        made = good[trial.move]
        states = self.takes, self._loads, self.cost, self.excess, self._promise
        for state, own in zip(states, (trial.takes, trial.loads, trial.cost, trial.excess, trial.promise)):
            state[trial.site[made]] = own[made]
        self._look(rows[good[whose]])

    def _service_lost(self, move: Ints, rows: Ints, sign: Ints, prices: Prices, count: int) -> Floats:
        """What each move is no longer paid, when these rows lose their stream, or at a `sign` of -1 get it."""
        lost = totals(move, sign * prices.row[rows], count)
        if prices.home is not None:
            summed = sparse.coo_array((sign, (move, rows % self._homes)), (count, self._homes)).tocsr()
            before = self.has.sum(axis=0)[summed.indices]
            fewer = (before == self._width) * 1.0 - (before - summed.data == self._width)
            lost += totals(np.arange(count).repeat(np.diff(summed.indptr)), fewer * prices.home[summed.indices], count)
        return lost

    def _claims(self, moves: Moves, good: Mask, move: Ints, site: Ints) -> tuple[Ints, Ints]:
        """Beside the sites that it changes, a move claims those that its new one rules out, and the right to close."""
        own = np.flatnonzero(good)
        entries, lengths = spans(self._clashes.indptr, moves.into[own])
        closing = own[(self._today[moves.out[own]] & moves.gone[own]).any(axis=1)]
        sites = site, self._clashes.indices[entries], np.full(len(closing), self._nowhere)
        return np.concatenate([move, own.repeat(lengths), closing]), np.concatenate(sites)

    @staticmethod
    def _first_come(good: Mask, move: Ints, claim: Ints) -> None:
        """Of the `good` moves that claim one thing, only the first stays so."""
        move, claim = move[good[move]], claim[good[move]]
        first = np.full(claim.max(initial=0) + 1, len(good))
        np.minimum.at(first, claim, move)
        good[move[first[claim] < move]] = False
