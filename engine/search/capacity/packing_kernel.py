"""The compiled inner loop of `packing.py`."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ...arrays import Floats, Ints, Mask

_SWAP = 0.7  # of the moves to an open site bring another point back
_RELOCATE = 0.1  # of the draws that hit a shut site, whose price takes a sum over a whole group


class Groups(NamedTuple):
    """Each open site has a *slot*. `near` has each point's nearest sites, and `best` the site of each in the record."""

    price: Floats
    near: Ints
    load: Floats
    capacity: Floats
    movable: Mask
    site: Ints
    slot_of_site: Ints
    slot: Ints
    members: Ints
    size: Ints
    place: Ints
    filled: Floats
    multiplier: Floats
    best: Ints


@njit(forceinline=True)
def _dearer(groups: Groups, slot: int, site: int, more: float) -> float:
    """The change in a slot's penalty, when it gets `more` load and stands at `site`."""
    before = max(groups.filled[slot] - groups.capacity[groups.site[slot]], 0)
    return groups.multiplier[slot] * (max(groups.filled[slot] + more - groups.capacity[site], 0) - before)


@njit(forceinline=True)
def _send(groups: Groups, point: int, to: int) -> None:
    slot = groups.slot[point]
    groups.size[slot] -= 1
    last = groups.members[slot, groups.size[slot]]
    groups.members[slot, groups.place[point]], groups.place[last] = last, groups.place[point]
    groups.members[to, groups.size[to]], groups.place[point], groups.slot[point] = point, groups.size[to], to
    groups.size[to] += 1
    groups.filled[slot] -= groups.load[point]
    groups.filled[to] += groups.load[point]


@njit(cache=True, nogil=True)
def sweep(groups: Groups, record: float, steps: int, temperature: float, rng: np.random.Generator) -> float:
    """Try so many moves by Metropolis's rule. Returns the least price of a packing that fits, or else `record`."""
    price, load, at = groups.price, groups.load, groups.site
    paid = sum([price[point, at[groups.slot[point]]] for point in range(len(load))])
    for _ in range(steps):
        point = int(rng.random() * len(load))
        slot, site = groups.slot[point], groups.near[point, int(rng.random() * groups.near.shape[1])]
        to, other = groups.slot_of_site[site], -1
        if to == slot or (to < 0 and (rng.random() > _RELOCATE or not groups.movable[at[slot]])):
            continue
        if to < 0:
            change, penalty = 0.0, _dearer(groups, slot, site, 0.0)
            for place in range(groups.size[slot]):
                change += price[groups.members[slot, place], site] - price[groups.members[slot, place], at[slot]]
        else:
            change, more = price[point, site] - price[point, at[slot]], load[point]
            if groups.size[to] and rng.random() < _SWAP:
                other = groups.members[to, int(rng.random() * groups.size[to])]
                change, more = change + price[other, at[slot]] - price[other, site], more - load[other]
            penalty = _dearer(groups, slot, at[slot], -more) + _dearer(groups, to, site, more)
        if change + penalty > -temperature * math.log(1 - rng.random()):
            continue
        if to < 0:
            groups.slot_of_site[at[slot]], groups.slot_of_site[site], at[slot] = -1, slot, site
        else:
            _send(groups, point, to)
        if other >= 0:
            _send(groups, other, slot)
        paid += change
        if paid < record and (groups.filled <= groups.capacity[at]).all():
            record, groups.best[:] = paid, at[groups.slot]
    return record
