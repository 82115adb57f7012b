"""A container plan's figures: its fills, its costs, and what it does about today's overflow."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask
from ...engine.containers import DAYS_A_YEAR, Equipment
from ...engine.records.containers import ContainerModel, CurvePoint
from ...i18n import tr
from ...reports.counted import money
from ..siting.solved_plan import SolvedPlan

CURES = ("emptyings", "containers", "both", "none")


@dataclass(eq=False)
class Containers:
    """Arrays have their axes as in `Equipment`."""

    solved: SolvedPlan
    model: ContainerModel
    equipment: Equipment
    curve: list[CurvePoint]
    currency: str

    @property
    def names(self) -> list[str]:
        """Of the streams."""
        return [stream.name for stream in self.model.streams]

    def of_types(self, figure: str) -> Floats:
        """One figure of each type."""
        return np.array([getattr(own, figure) for own in self.model.types], float)

    def money(self, amount: float, cents: bool = False) -> str:
        """In the plan's currency."""
        return money(amount, self.currency, cents)

    @cached_property
    def counts(self) -> Ints:
        """Of all containers."""
        return self.equipment.kept + self.equipment.bought

    @cached_property
    def litres(self) -> Floats:
        """Of those."""
        return np.asarray(self.equipment.kept_litres + self.equipment.bought * self.of_types("litres"))

    @cached_property
    def unsized(self) -> Mask:
        """For each stream and site, whether a container of unknown size stands there today."""
        stock, unsized = self.model.stock, np.zeros(self.equipment.takes.shape, bool)
        unsized[stock.stream[np.isnan(stock.litres)], stock.site[np.isnan(stock.litres)]] = True
        return unsized

    @cached_property
    def brought(self) -> Floats:
        """The litres at each emptying."""
        found = self.equipment
        return found.people * np.array([own.litres(days) for own, days in zip(self.model.streams, found.days)])

    @cached_property
    def fill(self) -> Floats:
        """Those, as a share of the litres that there are; NaN where that is not known."""
        return np.asarray(
            self.brought / np.where(self.equipment.takes & ~self.unsized, self.litres.sum(axis=2), np.nan)
        )

    @cached_property
    def overfull(self) -> Mask:
        """Even with the plan."""
        return np.asarray(np.nan_to_num(self.fill) > self.model.max_fill * (1 + 1e-6))

    @cached_property
    def costs(self) -> Floats:
        """The yearly write-off, upkeep and emptying, along a first axis."""
        emptyings = np.nan_to_num(DAYS_A_YEAR / self.equipment.days)[:, :, None]
        written_off = self.equipment.bought * self.of_types("price") / self.of_types("years")
        return np.array(
            [written_off, self.counts * self.of_types("upkeep"), self.counts * self.of_types("lift_cost") * emptyings]
        )

    @cached_property
    def site_costs(self) -> Floats:
        """Yearly, beside the containers."""
        return np.asarray(self.model.site_cost * self.solved.answer.is_open)

    def shares(self, today: bool = False) -> Floats:
        """Of the people, for each stream."""
        weight, has = self.solved.study.weight, self.equipment.served_today if today else self.equipment.site_of >= 0
        return np.asarray(has @ weight / weight.sum())

    @cached_property
    def cures(self) -> Ints:
        """For each of today's overflows, the index in CURES of the cheapest on the spot."""
        over = self.equipment.overflow
        costs = np.nan_to_num([over.by_emptyings, over.by_containers, over.by_both + 1e-6], nan=np.inf)
        return np.where(np.isfinite(over.by_both), costs.argmin(axis=0), CURES.index("none"))

    @cached_property
    def remedies(self) -> list[str]:
        """For each of them, what the plan does."""
        found, remedies = self.equipment, []
        for stream, site in zip(found.overflow.stream.tolist(), found.overflow.site.tolist()):
            sooner = found.days[stream, site] < self.model.streams[stream].usual_days
            ways = [tr("more emptyings")] * bool(sooner) + [tr("more containers")] * bool(
                found.bought[stream, site].any()
            )
            remedy = (tr("more of both") if len(ways) > 1 else "".join(ways)) or tr("relieved by other sites")
            gone, stays = not found.takes[stream, site], self.overfull[stream, site]
            remedies.append(tr("given up") if gone else tr("still overflows") if stays else remedy)
        return remedies

    def equipment_of(self, site: int) -> str:
        """ "glass: 2 wheeled (1 new), every 14 days; …"."""

        def containers(stream: int, kind: int) -> str:
            count, new = self.counts[stream, site, kind], self.equipment.bought[stream, site, kind]
            some = tr(" ({n} new)", n=new) * bool(new and self.equipment.kept[:, site].any())
            return f"{count} {self.model.types[kind].name}{some}"

        return "; ".join(
            tr(
                "{stream}: {containers}, every {days} {days:day|days}",
                stream=self.names[stream],
                containers=" + ".join(
                    containers(stream, kind) for kind in np.flatnonzero(self.counts[stream, site]).tolist()
                ),
                days=self.equipment.days[stream, site],
            )
            for stream in np.flatnonzero(self.equipment.takes[:, site]).tolist()
        )
