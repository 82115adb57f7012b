"""All sites' kits in one table, so that the cheapest for many loads can be looked up at once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...arrays import Floats, Ints, Mask, spans
from ..landscape import Holdings
from ..scale import Scale
from .kits import ROUNDING, Kits, nothing

_BEYOND = 2**42 - 1  # in units of load: more than any kit holds
_MOST_UNITS = 2.0**40  # that a kit holds
_REMEMBERED = 500_000  # choices among tight kits: memory against working them out again

Choice = tuple[float, float, tuple[int, ...]]  # its area and cost, and its kits


class Catalogue:
    """A kit is a row of `kits`. Arrays of sites have a last axis for the streams, and loads are in whole units.

    `kg` and `load` have a row for each stream, with what each demand point brings in a year.

    `table` gives each site and stream its place in `tables`. Each table gets one more row, for what none of its kits
    holds, and row 0 stands for a stream that is not taken.
    """

    def __init__(self, tables: Sequence[Kits], table: Ints, space: Floats, kg: Floats) -> None:
        none = nothing(tables[0].bought.shape[1], np.nan)
        tables = [none, *tables]
        self.kits = Kits.joined(
            [part for own in tables for part in (own, own.at(np.array([-1])) if len(own) else none)]
        )
        self._table, self.space = table + 1, space * (1 + ROUNDING)
        sizes = np.array([len(own) + 1 for own in tables])
        self._starts, own = np.append(0, sizes.cumsum()), np.arange(len(tables)).repeat(sizes)
        self._beyond = np.append(own[1:] != own[:-1], True)

        most = min(float(self.kits.holds.max()), float(kg.sum(axis=1).max())) or 1.0
        kg = np.minimum(kg, 2 * most)
        scale = Scale.of(kg.ravel())
        if not scale.exact or most * scale.factor > _MOST_UNITS:
            scale = Scale(2.0 ** np.floor(np.log2(_MOST_UNITS / most)), False)
        self.load, self.units = scale.down(kg), scale.factor
        self.holds = np.floor(np.minimum(self.kits.holds, most * (1 + ROUNDING)) * scale.factor)
        self._keys = own * (_BEYOND + 1) + np.where(self._beyond, _BEYOND, self.holds).astype(np.int64)
        self._ends = self._starts[own + 1] - 1
        self._front = lru_cache(None)(self._front_from)
        self._tight = lru_cache(_REMEMBERED)(self._tightest)
        self._cheapest = np.arange(len(own))
        order = list(zip(self.kits.cost.tolist(), self.kits.area.tolist()))
        for kit in np.flatnonzero(self._ends > self._cheapest + 1)[::-1].tolist():
            if order[self._cheapest[kit + 1]] < order[kit]:
                self._cheapest[kit] = self._cheapest[kit + 1]

    def holdings(self, usual: Floats) -> Holdings:
        """For the annealer, with each stream's `usual` load."""
        first, beyond = self._starts[self._table.ravel()], self._starts[self._table.ravel() + 1] - 1
        table = np.column_stack([first, np.maximum(first, beyond - 1)])
        return Holdings(table, self.holds, self.kits.cost, self.kits.area, self._cheapest, self.space, usual)

    def _levels(self, table: Ints, loads: Floats) -> Ints:
        """The smallest kit that holds each load."""
        return np.searchsorted(self._keys, table * (_BEYOND + 1) + np.minimum(loads, _BEYOND).astype(np.int64))

    def equip(self, sites: Ints, takes: Mask, loads: Floats) -> tuple[Ints, Floats, Mask]:
        """Each site's cheapest kits and their cost; and whether it cannot hold its loads."""
        levels = self._levels(self._table[sites] * takes, loads * takes)
        kits, beyond, space = self._cheapest[levels], self._beyond[levels], self.space[sites]
        area = self.kits.area[kits].sum(axis=1)
        for site in np.flatnonzero(area > space).tolist():
            area[site], _, kits[site] = self._tight(tuple(levels[site].tolist()), space[site])
        return kits, self.kits.cost[kits].sum(axis=1), beyond.any(axis=1) | (area > space)

    def _front_from(self, level: int) -> list[Choice]:
        """The kits from this one on that are worth having for their area or their cost."""
        kits = range(level, max(self._ends[level], level + 1))
        return front([(float(self.kits.area[kit]), float(self.kits.cost[kit]), (kit,)) for kit in kits])

    def _tightest(self, levels: tuple[int, ...], space: float) -> Choice:
        return best_within(list(map(self._front, levels)), space)

    def options(self, stream: int, sites: Ints, least: Floats, most: Floats, room: Floats) -> tuple[Ints, Ints]:
        """The kits that these sites might need for a load between `least` and `most`, and the site of each."""
        table = self._table[sites, stream]
        kits, lengths = spans(self._starts, table)
        low, high, place = self._levels(table, least), self._levels(table, most), np.arange(len(sites)).repeat(lengths)
        ample = {level: [choice[2][0] for choice in self._front(level)] for level in np.unique(high).tolist()}
        wanted = [level * len(self.kits) + kit for level, own in ample.items() for kit in own]
        useful = (kits >= low[place]) & ((kits < high[place]) | np.isin(high[place] * len(self.kits) + kits, wanted))
        useful &= ~self._beyond[kits] & (self.kits.area[kits] <= room[place])
        return kits[useful], sites[place[useful]]


def front(choices: list[Choice]) -> list[Choice]:
    """From the smallest area, each that is cheaper than all before it."""
    kept: list[Choice] = []
    for choice in sorted(choices):
        if not kept or choice[1] < kept[-1][1]:
            kept.append(choice)
    return kept


def best_within(fronts: Sequence[list[Choice]], space: float) -> Choice:
    """The cheapest way to take one of each that fits; or else the smallest."""
    ways: list[Choice] = [(0.0, 0.0, ())]
    for choices in fronts:
        ways = front([(area + more, cost + own, kits + kit) for area, cost, kits in ways for more, own, kit in choices])
        ways = [way for way in ways if way[0] <= space] or ways[:1]
    return ways[-1]
