"""The travelling salesman problem: the order of given stops. Legs may be longer one way than the other."""

from __future__ import annotations

from functools import cache

import numpy as np

from ...arrays import Floats, Ints, Mask
from ..clock import Clock
from ..cpsat import Model

_MAX_EXACT, _EXACT_EFFORT = 250, 5  # the most stops and work for CP-SAT: the very shortest order against time
_MOST_MOVED = 3  # stops in one Or-opt move: shorter rounds against slower passes
_NOISE = 1e-12  # relative: a smaller saving is rounding


def inserted(legs: Floats, tour: Ints, stop: int) -> Ints:
    """With `stop` where it adds least."""
    if len(tour) < 2:
        return np.append(tour, stop)
    after = np.append(tour[1:], tour[0])
    place = int((legs[tour, stop] + legs[stop, after] - legs[tour, after]).argmin()) + 1
    return np.concatenate([tour[:place], [stop], tour[place:]])


def first_order(legs: Floats, stops: Ints, clock: Clock) -> Ints:
    """Any sensible order."""
    tour: Ints = np.zeros(0, np.int64)
    for stop in stops:
        tour = inserted(legs, tour, stop)
    return shortened(legs, tour, clock)


@cache
def _moves(size: int) -> tuple[Ints, Mask, Ints]:
    """Index helpers: each place's next, the pairs of places to reverse between, and how far ahead b is of a."""
    place = np.arange(size)
    ahead = (place - place[:, None]) % size
    return (place + 1) % size, place > place[:, None] + 1, ahead


def shortened(legs: Floats, tour: Ints, clock: Clock) -> Ints:
    """Reverse a stretch (2-opt) or move a few stops (Or-opt), while that helps."""
    size = len(tour)
    if size < 3:
        return tour
    after, reversible, ahead = _moves(size)
    place, last_tour, last_length = np.arange(size), tour, np.inf
    while not clock.over:
        near = legs[tour[:, None], tour]
        forward, backward, to_next = near[place, after], near[after, place], near[:, after]
        if (length := forward.sum()) >= last_length:  # beside a huge leg, the saving was rounding
            return last_tour
        last_tour, last_length = tour, length
        turning = np.concatenate([[0], (backward - forward).cumsum()])
        change = near + to_next[after] - forward - forward[:, None] + turning[:-1] - turning[1:, None]
        change = np.where(reversible, change, 0)
        first, last = divmod(int(change.argmin()), size)
        noise = -_NOISE * length
        if change[first, last] < noise:
            tour = np.concatenate([tour[: first + 1], tour[last:first:-1], tour[last + 1 :]])
            continue
        if turning[-1] < noise:
            tour = tour[::-1]
            continue
        for count in range(1, min(_MOST_MOVED + 1, size - 1)):
            end = (place + count - 1) % size
            saved = forward[place - 1] + forward[end] - to_next[place - 1, end]
            elsewhere = (ahead >= count) & (ahead < size - 1)
            change = np.where(elsewhere, near.T + to_next[end] - forward - saved[:, None], 0)
            first, target = divmod(int(change.argmin()), size)
            if change[first, target] < noise:
                tour, cut = np.concatenate([tour[first:], tour[:first]]), ahead[first, target] + 1
                tour = np.concatenate([tour[count:cut], tour[:count], tour[cut:]])
                break
        else:
            break
    return tour


def add_round(model: Model, usable: Mask, visited: Ints | None, hint: Ints) -> tuple[Ints, Ints, Ints]:
    """Add a circuit over the `usable` legs, through the nodes whose variable in `visited` is 1, or through all.

    Returns each leg's start, end and variable.
    """
    start, end = np.nonzero(usable & ~np.eye(len(usable), dtype=bool))
    following = np.full(len(usable), -1)
    following[hint] = np.roll(hint, -1)
    driven = model.variables(np.ones(len(start)), hint=following[start] == end if len(hint) else -1)
    circuit = model.proto.constraints.add().circuit
    skipping = np.arange(0 if visited is None else len(usable))
    circuit.tails.extend([*start.tolist(), *skipping.tolist()])
    circuit.heads.extend([*end.tolist(), *skipping.tolist()])
    circuit.literals.extend([*driven.tolist(), *([] if visited is None else (-visited - 1).tolist())])
    return start, end, driven


def followed(start: Ints, end: Ints) -> Ints:
    """The round that these legs make."""
    following, tour = dict(zip(start.tolist(), end.tolist())), [int(start[0])]
    while len(tour) < len(start):
        tour.append(following[tour[-1]])
    return np.array(tour)


def best_order(legs: Floats, tour: Ints, clock: Clock) -> Ints:
    """The shortest order by CP-SAT, or the best that it finds in time."""
    if not 3 < len(tour) <= _MAX_EXACT or clock.over:
        return tour
    near, model = legs[tour[:, None], tour], Model()
    length = near[np.arange(len(tour)), np.roll(np.arange(len(tour)), -1)].sum()
    start, end, driven = add_round(model, near <= length, None, np.arange(len(tour)))
    model.maximise(driven, -near[start, end])
    values = model.solve(clock, effort=_EXACT_EFFORT).values
    if values is None or near[start, end] @ values >= length:
        return tour
    return tour[followed(start[values > 0], end[values > 0])]
