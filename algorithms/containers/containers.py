"""A container plan's answer, worked out: its fills, its costs, and what it does about today's overflow."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask
from ...engine.containers import DAYS_A_YEAR, Equipment
from ...engine.records.containers import ContainerModel, CurvePoint
from ...i18n import tr
from ..siting.facts import PlanFacts
from ..siting.solved_plan import SolvedPlan
from .container_facts import BudgetPlan, ContainerFacts, Overflowing, Purchase, StreamOutcome


def _budget_plan(point: CurvePoint) -> BudgetPlan:
    best = point.figures
    return BudgetPlan(
        point.budget, point.yearly_cost, point.investment, best.covered, best.covered_share, best.gap, best.status
    )


@dataclass(eq=False)
class Containers:
    """Arrays have their axes as in `Equipment`."""

    solved: SolvedPlan
    model: ContainerModel
    equipment: Equipment
    curve: list[CurvePoint]

    @property
    def names(self) -> list[str]:
        return [stream.name for stream in self.model.streams]

    def of_types(self, figure: str) -> Floats:
        return np.array([getattr(kind, figure) for kind in self.model.types], float)

    @cached_property
    def counts(self) -> Ints:
        return self.equipment.kept + self.equipment.bought

    @cached_property
    def litres(self) -> Floats:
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
        return found.people * np.array([stream.litres(days) for stream, days in zip(self.model.streams, found.days)])

    @cached_property
    def fill(self) -> Floats:
        """Those, as a share of the litres that there are; NaN where that is not known."""
        is_known = self.equipment.takes & ~self.unsized
        return np.asarray(self.brought / np.where(is_known, self.litres.sum(axis=2), np.nan))

    @cached_property
    def overfull(self) -> Mask:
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
        return np.asarray(self.model.site_cost * self.solved.answer.is_open)

    def facts(self, plan: PlanFacts) -> ContainerFacts:
        found, model, study = self.equipment, self.model, self.solved.study
        rows = np.append(self.solved.open_sites, self.solved.closed_sites).tolist()
        sites = [replace(site, equipment=self.equipment_of(row)) for site, row in zip(plan.sites, rows)]
        plan = replace(
            plan, sites=sites, streams=self.names, yearly_cost=found.yearly_cost, investment=found.investment
        )
        shares = (has @ study.weight / study.weight.sum() for has in (found.served_today, found.site_of >= 0))
        sums = (
            found.takes.sum(axis=1),
            self.counts.sum(axis=(1, 2)),
            found.bought.sum(axis=(1, 2)),
            self.costs.sum(axis=(0, 2, 3)),
        )
        idle = found.takes & (found.people == 0)
        return ContainerFacts(
            **vars(plan),
            outcomes=[StreamOutcome(*row) for row in zip(model.streams, *shares, *sums)],
            types=model.types,
            order=[
                Purchase(stream, kind.name, kind.litres, count, kind.price, count * kind.price)
                for stream, counts in zip(self.names, found.bought.sum(axis=1).tolist())
                for kind, count in zip(model.types, counts)
                if count
            ],
            overflow=list(map(self._overflowing, range(len(found.overflow.site)))),
            curve=list(map(_budget_plan, self.curve)),
            costs=[*self.costs.sum(axis=(1, 2, 3)), self.site_costs.sum()],
            today_cost=found.today_cost,
            refitted=int(np.count_nonzero(found.bought.any(axis=(0, 2)) & study.sites.existing)),
            sized=int(np.isfinite(model.stock.litres).sum()),
            unsized=int(np.isnan(model.stock.litres).sum()),
            still_overflowing=study.names.of(np.flatnonzero(self.overfull.any(axis=0)).tolist()),
            idle=int(self.counts[idle].sum()),
            idle_cost=float(self.costs.sum(axis=(0, 3))[idle].sum()),
            together=model.together,
            space=[model.space.min(), model.space.max()],
            max_fill=model.max_fill,
        )

    def _overflowing(self, row: int) -> Overflowing:
        over, study = self.equipment.overflow, self.solved.study
        stream, site, mix = int(over.stream[row]), int(over.site[row]), over.by_both[row]
        alone = over.by_emptyings[row], over.by_containers[row]
        cure = ("emptyings", "containers", "both")[np.nanargmin([*alone, mix + 1e-6])] if np.isfinite(mix) else "none"
        where = study.sites.ids[site], study.names.of([site])[0], self.names[stream]
        return Overflowing(
            *where, over.fill[row], *alone, cure, mix, self._remedy(stream, site), self.fill[stream, site]
        )

    def _remedy(self, stream: int, site: int) -> str:
        found = self.equipment
        if not found.takes[stream, site]:
            return tr("given up")
        if self.overfull[stream, site]:
            return tr("still overflows")
        sooner = found.days[stream, site] < self.model.streams[stream].usual_days
        if found.bought[stream, site].any():
            return tr("more of both") if sooner else tr("more containers")
        return tr("more emptyings") if sooner else tr("relieved by other sites")

    def equipment_of(self, site: int) -> str:
        """ "glass: 2 wheeled (1 new), every 14 days; …"."""
        found, texts = self.equipment, []
        for stream in np.flatnonzero(found.takes[:, site]):
            parts = []
            for kind, count, new in zip(self.model.types, self.counts[stream, site], found.bought[stream, site]):
                some = tr(" ({n} new)", n=new) if new and found.kept[:, site].any() else ""
                if count:
                    parts.append(f"{count} {kind.name}{some}")
            about = {"stream": self.names[stream], "containers": " + ".join(parts), "days": found.days[stream, site]}
            texts.append(tr("{stream}: {containers}, every {days} {days:day|days}", **about))
        return "; ".join(texts)
