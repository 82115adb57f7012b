"""Cubillos and Wøhlk's variable neighbourhood search, with every swap's effect worked out at once.

Their shakes replace two thirds of the stops or more. Between those, small shakes dig deeper around the round at hand.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...arrays import Floats, Ints, spans
from ..clock import Clock
from .case import BestTour, TourCase
from .order import first_order, inserted, shortened

_SMALL_SHAKES = 4  # for each free stop, without a gain, before the next large one: depth against breadth
_PROMISING, _POOR_PATIENCE = 1.1, 0.25  # a round this many times the best one's cost gets only that share of them
_DISTRICT_CHANCE = 0.5  # that a large shake takes its stops from one district: short rounds against wide coverage
_DISTRICT_BLUR = 2  # the largest random factor on a distance there: variety against compactness

_REORDER_CHANCE, _LEAST_REORDERED = 0.1, 8  # of a double bridge, from so many stops: a new order against new stops
_DROPPED_PART, _DROPPED_ANYWAY = 3, 3  # drop up to one stop in so many, or so many if that is more: reach against speed
_STRETCH_CHANCE = 0.7  # that they follow one another: rebuilding a part against changes all round
_FAR_STOP_CHANCE = 0.5  # that the first new stop is drawn by gain alone: new districts against short detours
_LEAST_THRIFT, _MOST_THRIFT = 0.2, 1.2  # how much a detour counts when filling up: lower goes farther for coverage

_MAX_TRANSPOSED = 2000  # nodes: quicker steps against the time and memory of a second table of legs
_LEAST_APPEAL = 1e-9  # stops with no gain are still drawn at random
_BANNED = -1e300  # below any real score, and above that of a stop in the round
_NOISE = 1e-12  # relative: a round that is cheaper by less is no better
_SWAP_NOISE, _WEIGHT_IN_NOISE = 1e-11, 1e-3  # a swap must gain this share of the length's cost and a part of the weight
_TINY = 1e-300  # and this much where both are 0


class Vns:
    """Rounds are arrays of nodes. Once `clock` is over, a step only completes its round."""

    def __init__(self, case: TourCase, clock: Clock) -> None:
        self._case, self._clock, self._rng = case, clock, clock.random()
        self._length_rate = case.alpha or case.slight_alpha  # so that length breaks ties
        self._weight, self._legs = (1 - case.alpha) * case.cover.weight, case.legs
        if case.has_gaps:  # no coverage makes up for a missing leg
            missing = case.no_way + self._weight.sum() / self._length_rate
            self._legs = np.where(case.legs < case.no_way, case.legs, missing)
        matrix, columns = case.cover.matrix, case.cover.columns
        self._starts, self._sites = matrix.indptr.astype(np.intp), matrix.indices.astype(np.intp)
        self._rows = np.split(columns.indices.astype(np.intp), columns.indptr[1:-1])
        self._to = self._legs.T if len(case.legs) > _MAX_TRANSPOSED else np.ascontiguousarray(self._legs.T)
        self._fixed = first_order(case.legs, np.flatnonzero(case.fixed), clock)

    def search(self, best: BestTour, *starts: Ints) -> Iterator[None]:
        """Search for ever, offering what is found; yields after each descent."""
        free = self._case.n_stops - len(self._fixed)
        tours = [self._completed(start) for start in starts]
        for tour in tours:
            best.offer_tour(tour)
        if not (tours and (best.proven or (self._clock.over and best.is_open is not None))):
            tours.append(self._completed(self._fixed))
        tours = [self._descend(tour) for tour in sorted(tours, key=self._cost)]
        for tour in tours:
            best.offer_tour(tour)
        tour = min(tours, key=self._cost)
        yield
        smallest = max(1, math.ceil(2 * free / 3))  # the paper's two thirds
        size = smallest
        trial = tour
        while True:
            cost, failures = self._cost(trial), 0
            promising = _PROMISING * self._cost(tour)
            while failures < _SMALL_SHAKES * max(free, 1) * (1 if cost < promising else _POOR_PATIENCE):
                other = self._descend(self._nudged(trial))
                other_cost = self._cost(other)
                failures = 0 if other_cost < cost * (1 - _NOISE) else failures + 1
                if other_cost <= cost:
                    trial, cost = other, other_cost
                    best.offer_tour(trial)
                yield
            if cost < self._cost(tour) * (1 - _NOISE):
                tour, size = trial, smallest
            else:
                size = size + 1 if size < free else smallest
            trial = self._descend(self._shaken(tour, min(size, free)))
            best.offer_tour(trial)
            yield

    def _cost(self, tour: Ints) -> float:
        length = self._legs[tour[:-1], tour[1:]].sum() + self._legs[tour[-1], tour[0]]
        return float(self._length_rate * length + self._weight @ (self._counts(tour) == 0))

    def _counts(self, tour: Ints) -> Ints:
        rows = np.concatenate([self._rows[stop] for stop in tour] or [tour])
        return np.bincount(rows, minlength=len(self._weight))

    def _gains(self, counts: Ints) -> Floats:
        return np.asarray(self._case.cover.columns @ (self._weight * (counts == 0)))

    def _detours(self, tour: Ints) -> Floats:
        """What each node would add to each leg."""
        after = np.concatenate([tour[1:], tour[:1]])
        return self._legs[tour] + self._to[after] - self._legs[tour, after][:, None]

    def _completed(self, tour: Ints, banned: Ints | None = None, thrift: float = 1.0) -> Ints:
        """Add the best stop until there are enough. `thrift` scales how much a detour counts."""
        counts = self._counts(tour)
        gains = self._gains(counts)
        while len(tour) < self._case.n_stops:
            score = gains.copy()
            if len(tour):
                hurried = self._clock.over and not self._case.has_gaps
                detour = self._legs[tour[-1]] if hurried else self._detours(tour).min(axis=0)
                score = score - thrift * self._length_rate * detour
            if banned is not None:
                score[banned] = _BANNED
            score[tour] = -np.inf
            tour = inserted(self._legs, tour, stop := int(score.argmax()))
            if len(tour) < self._case.n_stops:
                rows = self._rows[stop][counts[self._rows[stop]] == 0]
                counts[rows] = 1
                entries, lengths = spans(self._starts, rows)
                gains -= np.bincount(self._sites[entries], self._weight[rows].repeat(lengths), len(gains))
        return tour

    def _shaken(self, tour: Ints, size: int) -> Ints:
        """The paper's shake: `size` stops make way for others at random; half the time, others from one district."""
        rng, free = self._rng, np.flatnonzero(~self._case.fixed[tour])
        tour = np.delete(tour, rng.choice(free, size, replace=False))
        others = rng.permutation(np.setdiff1d(np.arange(len(self._rows)), tour))
        if size and rng.random() < _DISTRICT_CHANCE:
            others = others[np.argsort(self._legs[others[0], others] * rng.uniform(1, _DISTRICT_BLUR, len(others)))]
        for stop in others[:size]:
            tour = inserted(self._legs, tour, stop)
        return tour

    def _nudged(self, tour: Ints) -> Ints:
        """Drop a stretch or a scattering of stops and fill up again, at times from a far stop; or reorder the round."""
        rng, size = self._rng, len(tour)
        if size >= _LEAST_REORDERED and rng.random() < _REORDER_CHANCE:
            one, two, three = np.sort(rng.choice(np.arange(1, size), 3, replace=False))
            return np.concatenate([tour[:one], tour[two:three], tour[one:two], tour[three:]])
        free = np.flatnonzero(~self._case.fixed[tour])
        if not len(free):
            return tour
        count = int(rng.integers(1, min(len(free), max(_DROPPED_ANYWAY, len(free) // _DROPPED_PART)) + 1))
        places = np.roll(free, rng.integers(len(free))) if rng.random() < _STRETCH_CHANCE else rng.permutation(free)
        dropped, tour = tour[places[:count]], np.delete(tour, places[:count])
        if rng.random() < _FAR_STOP_CHANCE:
            appeal = (self._gains(self._counts(tour)) + _LEAST_APPEAL) / rng.exponential(size=len(self._rows))
            appeal[tour] = -1
            tour = inserted(self._legs, tour, int(appeal.argmax()))
        return self._completed(tour, dropped, thrift=rng.uniform(_LEAST_THRIFT, _MOST_THRIFT))

    def _descend(self, tour: Ints) -> Ints:
        """Make the best swap of one stop, and reorder, while either helps."""
        legs, n_nodes, size = self._legs, len(self._rows), len(tour)
        place = np.arange(size)
        following, last_tour, last_cost = (place + 1) % size, tour, np.inf
        tour, ordered = shortened(legs, tour, self._clock), True
        while not self._clock.over:
            own = [self._rows[stop] for stop in tour]
            rows, owner = np.concatenate(own), place.repeat([len(part) for part in own])
            counts = np.bincount(rows, minlength=len(self._weight))
            driven = self._length_rate * legs[tour, tour[following]].sum()
            if (cost := driven + self._weight @ (counts == 0)) >= last_cost:  # beside a huge leg, the gain was rounding
                return last_tour
            last_tour, last_cost, sole = tour, cost, counts[rows] == 1
            rows, owner = rows[sole], owner[sole]
            entries, lengths = spans(self._starts, rows)
            keys, weight = (owner * n_nodes).repeat(lengths) + self._sites[entries], self._weight[rows]
            kept = np.bincount(keys, weight.repeat(lengths), size * n_nodes).reshape(size, n_nodes)
            gain = kept + self._gains(counts)
            gain -= np.bincount(owner, weight, size)[:, None]
            if size > 1:
                gain -= self._length_rate * self._swap_lengths(tour)
            gain[:, tour] = gain[self._case.fixed[tour]] = -np.inf
            out, into = divmod(int(gain.argmax()), n_nodes)
            if gain[out, into] > _SWAP_NOISE * (self._weight.sum() * _WEIGHT_IN_NOISE + driven) + _TINY:
                tour, ordered = inserted(legs, np.delete(tour, out), into), False
                continue
            if ordered or (shorter := shortened(legs, tour, self._clock)) is tour:
                break
            tour, ordered = shorter, True
        return tour

    def _swap_lengths(self, tour: Ints) -> Floats:
        """How much longer the round gets when each stop leaves and each node comes in at its best place."""
        legs, detours = self._legs, self._detours(tour)
        before, after = np.concatenate([tour[-1:], tour[:-1]]), np.concatenate([tour[1:], tour[:1]])
        best = legs[before] + self._to[after] - legs[before, after][:, None]
        if len(tour) > 2:  # stop i takes legs i − 1 and i with it
            np.minimum(best[2:], np.minimum.accumulate(detours[:-2]), out=best[2:])
            np.minimum(best[1:-1], np.minimum.accumulate(detours[:1:-1])[::-1], out=best[1:-1])
            np.minimum(best[0], detours[1:-1].min(axis=0), out=best[0])
        return np.asarray(best + (legs[before, after] - legs[before, tour] - legs[tour, after])[:, None])
