"""A container plan's answer, worked out: its fills, its costs, and what it does about today's overflow."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask
from ...engine.containers import DAYS_A_YEAR, Equipment
from ...engine.messages import Note
from ...engine.records.containers import ContainerAnswer, ContainerModel, CurvePoint
from ...i18n import term, tr
from ..siting import changes
from ..siting.facts import PlanFacts
from ..siting.solved_plan import SolvedPlan
from .container_facts import BudgetPlan, Overflowing, Purchase, Refit, StreamOutcome
from .container_report import ContainerResult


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
    answer: ContainerAnswer
    is_measured: Mask
    by_hand: list[int]  # the sites whose containers the planner has set one by one

    @property
    def equipment(self) -> Equipment:
        return self.answer.equipment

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
        """For each stream and site, whether one of today's containers of unknown size stays there."""
        stock, unsized = self.model.stock, np.zeros(self.equipment.takes.shape, bool)
        stays = np.isnan(stock.litres) & (self.equipment.kept[stock.stream, stock.site, stock.type] > 0)
        unsized[stock.stream[stays], stock.site[stays]] = True
        return unsized

    @cached_property
    def brought(self) -> Floats:
        """The litres at each emptying."""
        rows = zip(self.model.streams, self.equipment.kg, self.equipment.days)
        return np.array([stream.litres(kg, days) for stream, kg, days in rows])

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
        emptying = self.counts * self.of_types("lift_cost") * emptyings
        return np.array([written_off, self.counts * self.of_types("upkeep"), emptying])

    @cached_property
    def disposal(self) -> Floats:
        """A year's fees, or below 0 sales, for each stream and site."""
        return self.equipment.kg / 1000 * np.array([[stream.price_tonne or 0] for stream in self.model.streams])

    @cached_property
    def site_costs(self) -> Floats:
        return np.asarray(self.model.site_cost * self.solved.answer.is_open)

    @cached_property
    def by_site(self) -> dict[str, Floats]:
        """The figures that tell whether a site has the same containers in two plans, by their fields in SITES."""
        found = self.equipment
        counts, bought = self.counts.sum(axis=2), found.bought.sum(axis=0)
        return {
            "containers": counts.sum(axis=0),
            "bought": bought.sum(axis=1),
            "area_m2": self.counts.sum(axis=0) @ self.of_types("area_m2"),
            "investment": bought @ self.of_types("price"),
            "emptyings": np.nansum(counts * DAYS_A_YEAR / found.days, axis=0),
        }

    def _called(self, rows: list[int]) -> list[str]:
        solved = self.solved
        return [solved.labels([row])[0] if solved.numbers[row] else solved.study.names.of([row])[0] for row in rows]

    def _named(self, breach: Note) -> Note:
        return Note(breach.template, **{**breach.values, "sites": self._called(breach.values.get("sites", []))})

    def result(self, plan: PlanFacts) -> ContainerResult:
        found, model, study = self.equipment, self.model, self.solved.study
        rows = np.append(self.solved.open_sites, self.solved.closed_sites).tolist()
        sites = [replace(site, equipment=self._equipment_of(row)) for site, row in zip(plan.sites, rows)]
        yearly_cost = found.yearly_cost + float(self.disposal.sum())
        plan = replace(plan, sites=sites, streams=self.names, yearly_cost=yearly_cost, investment=found.investment)
        if self.disposal.any() and plan.proof.aim == "yearly cost":
            plan = replace(plan, proof=replace(plan.proof, aim="container cost"))
        if found.breaches is not None:
            plan = replace(plan, proof=replace(plan.proof, aim="given"))
        if plan.since_draft and study.history:
            stay = dict(zip(self.solved.open_sites.tolist(), sites))
            since_draft = changes.with_containers(plan.since_draft, study.history.draft, stay, self.by_site)
            plan = replace(plan, since_draft=since_draft)
        shares = (has @ study.weight / study.weight.sum() for has in (found.served_today, found.site_of >= 0))
        sums = (
            found.takes.sum(axis=1),
            self.counts.sum(axis=(1, 2)),
            found.bought.sum(axis=(1, 2)),
            self.costs.sum(axis=(0, 2, 3)) + self.disposal.sum(axis=1),
            *(kg / 1000 for kg in (found.kg.sum(axis=1), found.kg_today.sum(axis=1), found.kg_in_all)),
            found.today.any(axis=2).sum(axis=1),
            (self.is_measured & found.today.any(axis=2)).sum(axis=1),
            [None if np.isnan(factor) else factor for factor in self.answer.scaled_by.tolist()],
        )
        aimed = [replace(stream, share=share) for stream, share in zip(model.streams, found.targets)]
        at_todays = (found.today.any(axis=2) | found.takes) & study.sites.existing
        idle = found.takes & (found.people == 0) & (found.kg == 0)
        return ContainerResult(
            **vars(plan),
            outcomes=[StreamOutcome(*row) for row in zip(aimed or model.streams, *shares, *sums)],
            types=model.types,
            order=[
                Purchase(stream, kind.name, kind.litres, count, kind.price, count * kind.price)
                for stream, counts in zip(self.names, found.bought.sum(axis=1).tolist())
                for kind, count in zip(model.types, counts)
                if count
            ],
            overflow=list(map(self._overflowing, range(len(found.overflow.site)))),
            curve=list(map(_budget_plan, self.answer.curve)),
            costs=[*self.costs.sum(axis=(1, 2, 3)), self.site_costs.sum()],
            today_cost=found.today_cost,
            upkeep_today=float(found.today.sum(axis=(0, 1)) @ self.of_types("upkeep")),
            refits=[self._refit(stream, site) for site, stream in np.argwhere(at_todays.T).tolist()],
            refitted=int(np.count_nonzero(found.bought.any(axis=(0, 2)) & study.sites.existing)),
            sized=int(np.isfinite(model.stock.litres).sum()),
            unsized=int(np.isnan(model.stock.litres).sum()),
            still_overflowing=self._called(np.flatnonzero(self.overfull.any(axis=0)).tolist()),
            idle=int(self.counts[idle].sum()),
            idle_cost=float(self.costs.sum(axis=(0, 3))[idle].sum()),
            together=model.together,
            space=[model.space.min(), model.space.max()],
            max_fill=model.max_fill,
            by_hand=self._called([row for row in rows if row in self.by_hand]),
            breaches=list(map(self._named, found.breaches or ())),
        )

    def _basis(self, stream: int, site: int) -> str:
        return "measured" if self.is_measured[stream, site] else "assumed"

    def _refit(self, stream: int, site: int) -> Refit:
        found, place = self.equipment, (stream, site)
        before, after = int(found.today[place].sum()), int(self.counts[place].sum())
        return Refit(
            self.solved.study.names.of([site])[0],
            self.names[stream],
            self._basis(stream, site),
            found.kg_today[place],
            found.kg[place],
            before,
            after,
            self.model.streams[stream].usual_days if before else 0.0,
            found.days[place] if after else 0.0,
        )

    def _overflowing(self, row: int) -> Overflowing:
        over, study = self.equipment.overflow, self.solved.study
        stream, site, mix = int(over.stream[row]), int(over.site[row]), over.by_both[row]
        alone = over.by_emptyings[row], over.by_containers[row]
        cure = ("emptyings", "containers", "both")[np.nanargmin([*alone, mix + 1e-6])] if np.isfinite(mix) else "none"
        where = study.sites.ids[site], study.names.of([site])[0], self.names[stream]
        with_plan = self._remedy(stream, site), self.fill[stream, site]
        return Overflowing(*where, over.fill[row], *alone, cure, mix, *with_plan, self._basis(stream, site))

    def _remedy(self, stream: int, site: int) -> str:
        found = self.equipment
        if not found.takes[stream, site]:
            return tr("closes the site")
        if self.overfull[stream, site]:
            return tr("still overflows")
        sooner = found.days[stream, site] < self.model.streams[stream].usual_days
        if found.bought[stream, site].any():
            return tr("more emptyings and containers") if sooner else tr("more containers")
        return tr("more emptyings") if sooner else tr("other sites take waste")

    def _equipment_of(self, site: int) -> str:
        """ "glass: 2 wheeled (1 new), every 14 days; …"."""
        found, texts = self.equipment, []
        for stream in np.flatnonzero(found.takes[:, site]):
            parts = []
            for kind, count, new in zip(self.model.types, self.counts[stream, site], found.bought[stream, site]):
                some = f" ({tr('{n} new', n=new)})" if new and found.kept[:, site].any() else ""
                if count:
                    parts.append(f"{count} × {term(kind.name)}{some}")
            about = {"stream": self.names[stream], "containers": " + ".join(parts), "days": found.days[stream, site]}
            texts.append(tr("{stream}: {containers}, every {days} {days:day|days}", **about))
        return "; ".join(texts)
