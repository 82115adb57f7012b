"""Which kits each site may have, which streams it can take at all, and what becomes of overflow that has no cure.

Opening a site only ever takes load from the others. So a site gets least with all others open, and one that cannot hold
even that can never take the stream. If it takes it today, its overflow has no cure.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, Mask, groups
from ...containers import ContainerType, Overflow, Stock, Stream
from ...problem import Problem
from ...travel.costs import Costs
from ..loads import loads_at
from ..rules import Rules
from .catalogue import Catalogue, best_within, front
from .kits import ROUNDING, Kits, Shop, nothing


class OverflowCure(Enum):
    """How much of today's overflow a plan must cure."""

    BY_CLOSING = auto()  # all, and the sites that nothing else would cure are given up
    ALL = auto()  # but where not even all other sites together would relieve it
    ON_THE_SPOT = auto()  # what a site has room to cure by itself
    NONE = auto()


@dataclass(frozen=True, eq=False)
class ContainerProblem:
    """The facts of a container plan. Arrays of sites have a last axis for the streams, and then one for the types.

    `kg` has a row for each stream, with what each demand point brings in a year.
    """

    problem: Problem
    streams: Sequence[Stream]
    types: Sequence[ContainerType]
    kg: Floats
    stock: Stock
    given_space: Floats
    max_fill: float
    together: bool
    today_stays: bool = False

    def _summed(self, amount: Floats | int) -> Floats:
        summed = np.zeros((self.problem.n_sites, len(self.streams), len(self.types)))
        np.add.at(summed, (self.stock.site, self.stock.stream, self.stock.type), amount)
        return summed

    @cached_property
    def counts(self) -> Ints:
        """Of today's containers."""
        return self._summed(1).astype(np.int64)

    @cached_property
    def litres(self) -> Floats:
        """Of those."""
        return self._summed(self.stock.litres)

    @cached_property
    def today(self) -> Mask:
        """Which site takes which stream."""
        return np.asarray(self.counts.any(axis=2))

    @cached_property
    def area_today(self) -> Floats:
        """That they take up."""
        return np.asarray(self.counts @ np.array([own.area_m2 for own in self.types], float))

    @cached_property
    def space(self) -> Floats:
        """What stands today has room, whatever was given."""
        return np.maximum(self.given_space, self.area_today.sum(axis=1))

    @cached_property
    def room(self) -> Floats:
        """For each stream, beside today's other containers."""
        return np.asarray((self.space * (1 + ROUNDING) - self.area_today.sum(axis=1))[:, None] + self.area_today)

    @cached_property
    def costs(self) -> list[Costs]:
        """As far as each stream is brought; and if `today_stays`, no farther than to today's nearest site."""
        costs = [self.problem.costs.within(stream.brought_from) for stream in self.streams]
        return [own.up_to_nearest(sites) for own, sites in zip(costs, self.today.T)] if self.today_stays else costs

    @cached_property
    def near(self) -> list[Costs]:
        """Within each stream's reach."""
        return [costs.within(stream.reach) for costs, stream in zip(self.costs, self.streams)]

    @cached_property
    def shops(self) -> list[Shop]:
        """For each stream."""
        return [
            Shop(stream, self.types, self.max_fill, float(self.space.max()), float(costs.by_site(kg).max()))
            for stream, costs, kg in zip(self.streams, self.costs, self.kg)
        ]

    def loads(self, takes: Mask, load: Floats) -> Floats:
        """When everyone goes to the nearest site that takes the stream. `load` has a row for each stream."""
        return np.column_stack(list(map(loads_at, self.costs, load, takes.T)))

    @cached_property
    def kg_today(self) -> Floats:
        """What today's containers get in a year."""
        return self.loads(self.today, self.kg)

    @cached_property
    def today_cost(self) -> float:
        """A year's, at today's emptying."""
        prices = [[float(kind.running_cost(stream.usual_days)) for kind in self.types] for stream in self.streams]
        return float((self.counts * prices).sum())

    def _own(self, site: int, stream: int) -> tuple[Ints, float]:
        return self.counts[site, stream], float(self.litres[site, stream].sum())

    def as_today(self, site: int, stream: int) -> Kits:
        """The one kit that it has now."""
        no_purchase = nothing(len(self.types), self.streams[stream].usual_days)
        return self.shops[stream].beside(no_purchase, *self._own(site, stream))

    @cached_property
    def _tables(self) -> tuple[list[Kits], Ints]:
        """Sites that have the same today share a table."""
        tables: list[Kits] = []
        table = np.zeros(self.today.shape, np.int64)
        for stream, shop in enumerate(self.shops):
            first, group = groups(self.litres[:, stream].sum(axis=1), *self.counts[:, stream].T)
            table[:, stream] = len(tables) + group
            tables += [shop.kits(*self._own(site, stream)) for site in first]
        return tables, table

    def possible(self, rules: Rules) -> Mask:
        """The streams that each site may take."""
        catalogue, sites = self._plain, np.arange(len(self.space))
        may, hubs = rules.may[:, None].repeat(len(self.streams), axis=1), ~rules.existing & self.together
        while True:
            loads, before = self.loads(may, catalogue.load), may.copy()
            for stream, alone in enumerate(np.eye(len(self.streams), dtype=bool)):
                takes = self.today | alone | hubs[:, None]
                own = loads * (alone | hubs[:, None])
                may[:, stream] &= self.today[:, stream] | ~catalogue.equip(sites, takes, own)[2]
            if (may == before).all():
                return may

    @cached_property
    def _plain(self) -> Catalogue:
        """In which nothing may overflow."""
        return Catalogue(*self._tables, self.space, self.kg)

    def _too_small(self, loads: Floats) -> list[int]:
        """Today's sites that have no room for these loads."""
        return list(np.flatnonzero(self._plain.equip(np.arange(len(loads)), self.today, loads)[2]).tolist())

    def cures(self, rules: Rules, may: Mask) -> list[OverflowCure]:
        """Those that differ in this town, from the strictest."""
        if not len(self.overflow.site):
            return [OverflowCure.ALL]
        on_the_spot = [OverflowCure.ON_THE_SPOT] if self._too_small(self.loads(self.today, self._plain.load)) else []
        closing = [site for site in self._too_small(self.loads(may, self._plain.load)) if not rules.must[site]]
        by_closing = [OverflowCure.BY_CLOSING] if 0 < len(closing) <= self.problem.may_close else []
        return [*by_closing, OverflowCure.ALL, *on_the_spot, OverflowCure.NONE]

    def catalogue(self, rules: Rules, may: Mask, cure: OverflowCure) -> Catalogue:
        """A stream whose overflow needs no cure gets the largest kit that there is room for, and no more waste."""
        (tables, table), plain = self._tables, self._plain
        tables, table = list(tables), table.copy()
        least = self.loads(self.today if cure is OverflowCure.ON_THE_SPOT else may, plain.load)

        def allow(site: int, stream: int, kit: Kits, *others: Kits) -> None:
            kit = replace(kit, holds=np.maximum(kit.holds, self.kg_today[site, stream] * (1 + ROUNDING)))
            tables.append(Kits.joined([kit, *others]).worth_having(np.inf))
            table[site, stream] = len(tables) - 1

        for site in self._too_small(least):
            if cure is OverflowCure.BY_CLOSING and not rules.must[site]:
                continue
            streams = np.flatnonzero(self.today[site]).tolist()
            own, kg = [tables[table[site, stream]] for stream in streams], least[site, streams] / plain.units
            unheld = [np.maximum(need - kits.holds, 0) for kits, need in zip(own, kg)]
            fronts = [
                front([(*pair, (kit,)) for kit, pair in enumerate(zip(kits.area, left))])
                for kits, left in zip(own, unheld)
            ]
            for stream, kits, left, kit in zip(streams, own, unheld, best_within(fronts, plain.space[site])[2]):
                if left[kit]:
                    others = [kits] if cure is OverflowCure.ON_THE_SPOT else []
                    allow(site, stream, kits.at(np.array([kit])), *others)
        if cure is OverflowCure.NONE:
            for site, stream in zip(self.overflow.site.tolist(), self.overflow.stream.tolist()):
                allow(site, stream, self.as_today(site, stream), tables[table[site, stream]])
        return Catalogue(tables, table, self.space, self.kg)

    @cached_property
    def overflow(self) -> Overflow:
        """Today's, each with its cures if nothing else changed."""
        rows = []
        for site, stream in np.argwhere(self.today).tolist():
            now, kg, shop = self.as_today(site, stream), self.kg_today[site, stream], self.shops[stream]
            if kg > now.holds[0]:
                kits = Kits.joined([shop.beside(own, *self._own(site, stream)) for own in shop.purchases])
                kits = kits.at((kits.holds >= kg) & (kits.area <= self.room[site, stream]))
                ways = ~kits.bought.any(axis=1), kits.days >= now.days[0], kits.days > 0
                extra = [kits.cost[way].min() - now.cost[0] if way.any() else np.nan for way in ways]
                rows.append([site, stream, kg / now.holds[0] * self.max_fill * (1 + ROUNDING), *extra])
        sites, streams, *figures = np.array(rows).reshape(-1, 6).T
        return Overflow(sites.astype(np.int64), streams.astype(np.int64), *figures)
