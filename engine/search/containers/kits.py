"""A kit is what a site has for one stream: today's containers, some new ones, and the days between emptyings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, Mask
from ...containers import ContainerType, Stream
from ...messages import InputError

ROUNDING = 1e-9  # relative: a load or an area this little too large fits
_MOST_KITS = 6000  # that are worth having, for one stream: more would take too long to compare


@dataclass(frozen=True, eq=False)
class Kits:
    """`holds` is kg a year, `area` and `cost` include today's containers, and `bought` has a column for each type."""

    holds: Floats
    area: Floats
    cost: Floats
    days: Floats
    bought: Ints

    def __len__(self) -> int:
        return len(self.holds)

    @classmethod
    def joined(cls, parts: Sequence[Kits]) -> Kits:
        """One after the other."""
        return cls(*(np.concatenate(columns) for columns in zip(*(vars(part).values() for part in parts))))

    def at(self, rows: Ints | Mask) -> Kits:
        """Only these."""
        return Kits(*(column[rows] for column in vars(self).values()))

    def worth_having(self, enough: float) -> Kits:
        """From the smallest, without those that another equals or beats in all three. None need hold over `enough`."""
        holds = np.minimum(self.holds, enough)
        order = np.lexsort((-self.holds, self.area, self.cost, -holds))
        area, cost = self.area[order], self.cost[order]
        beaten = np.tril((area <= area[:, None]) & (cost <= cost[:, None]), -1).any(axis=1)
        kept = order[~beaten]
        return self.at(kept[np.argsort(self.holds[kept], kind="stable")])


class Shop:
    """For one stream, all purchases worth making at each of its intervals. Their `holds` are litres."""

    def __init__(
        self, stream: Stream, types: Sequence[ContainerType], max_fill: float, space: float, kg: float
    ) -> None:
        """For sites with no more `space`, and no more `kg` a year."""
        self.stream, self.types, self.max_fill, self.most_kg = stream, types, max_fill, kg
        self.purchases = [
            _purchases(stream, types, days, space, float(stream.litres(kg, days) / max_fill))
            for days in sorted(set(stream.days))
        ]

    def kits(self, counts: Ints, litres: float) -> Kits:
        """For a site that has so many of each type today, with so many `litres` in all. None is empty."""
        kits = Kits.joined([self.beside(own, counts, litres) for own in self.purchases])
        return kits.at(kits.bought.sum(axis=1) + counts.sum() > 0).worth_having(self.most_kg)

    def beside(self, bought: Kits, counts: Ints, litres: float) -> Kits:
        """Purchases, with today's containers."""
        holds = (bought.holds + litres) * self.max_fill / self.stream.litres(1, bought.days) * (1 + ROUNDING)
        area = sum(count * own.area_m2 for count, own in zip(counts, self.types))
        cost = sum(count * own.running_cost(bought.days) for count, own in zip(counts, self.types))
        return replace(bought, holds=holds, area=bought.area + area, cost=bought.cost + cost)


def nothing(n_types: int, days: float) -> Kits:
    """One kit, with no container."""
    return Kits(np.zeros(1), np.zeros(1), np.zeros(1), np.full(1, float(days)), np.zeros((1, n_types), np.int64))


def _purchases(stream: Stream, types: Sequence[ContainerType], days: float, space: float, litres: float) -> Kits:
    """Type by type, each purchase so far gets every number of it that fits, up to enough `litres`."""
    found, litres = nothing(len(types), days), max(litres, np.finfo(float).tiny)
    for column, own in enumerate(types):
        if not own.takes(stream):
            continue
        last, cost = found, own.price / own.years + float(own.running_cost(days))
        while len(last := last.at((last.holds < litres) & (last.area + own.area_m2 <= space * (1 + ROUNDING)))):
            bought = last.bought + (np.arange(len(types)) == column)
            last = Kits(last.holds + own.litres, last.area + own.area_m2, last.cost + cost, last.days, bought)
            found = Kits.joined([found, last])
            if len(found) > _MOST_KITS / 2:
                found = found.worth_having(litres)
            if len(found) > _MOST_KITS / 2 - 1:
                raise InputError(
                    "A site could hold “{stream}” in thousands of ways, because type “{type}” is so small. Check its "
                    "litres and area_m2, lower SPACE, or leave that type out.",
                    stream=stream.name,
                    type=own.name,
                )
        found = found.worth_having(litres)
    return found
