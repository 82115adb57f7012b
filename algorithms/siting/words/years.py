"""A roll-out, year by year."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....engine.arrays import Floats, Mask, totals
from ....engine.messages import number, percent
from ....engine.records.models import RolloutModel
from ....i18n import tr
from ..solved_plan import SolvedPlan


@dataclass(frozen=True, eq=False)
class Years:
    """For each year. `spent` is less what giving sites up saves, and `unspent` is NaN without budgets."""

    model: RolloutModel
    built: Floats
    closed: Floats
    spent: Floats
    unspent: Floats
    covered: Floats
    share: Floats
    gain: Floats
    worth: Floats

    @classmethod
    def of(cls, solved: SolvedPlan) -> Years | None:
        """None for a plan that has no years."""
        table, model, study = solved.answer.timetable, solved.model, solved.study
        if table is None or not isinstance(model, RolloutModel):
            return None
        price = np.ones(len(study.sites)) if study.rules.site_cost is None else study.rules.site_cost

        def yearly(amount: Floats | Mask) -> Floats:
            return totals(table.year, amount, len(table.covered) + 1)[1:]

        existing = study.sites.existing
        spent = yearly(np.where(existing, -price, price))
        unspent = np.maximum(np.round((np.array(model.budgets or np.nan) - spent).cumsum(), 9), 0)
        gain = np.diff(np.append(study.weight[solved.trips.served_today].sum(), table.covered))
        served = table.covered, table.covered / study.weight.sum(), gain, table.worth
        return cls(model, yearly(~existing), yearly(existing), spent, unspent, *served)

    def __len__(self) -> int:
        return len(self.built)

    def limits(self) -> list[str]:
        """What each year was given."""
        counts, budgets = ("; ".join(map(number, own)) for own in (self.model.counts, self.model.budgets))
        return [
            *[tr("New sites allowed, year by year: {figures}.", figures=counts)] * bool(counts),
            *[tr("Money, year by year: {figures}. What is not spent carries over.", figures=budgets)] * bool(budgets),
        ]


def year_by_year(solved: SolvedPlan) -> list[str]:
    """For the summary."""
    if (years := Years.of(solved)) is None:
        return []
    sentences = [
        tr("Year {year}: {n} new {n:site|sites}, {share} served.", year=year, n=built, share=percent(share))
        for year, (built, share) in enumerate(zip(years.built, years.share), 1)
    ]
    if years.model.budgets:
        sentences.append(
            tr("In all, {spent} is spent, and {left} is left.", spent=years.spent.sum(), left=years.unspent[-1])
        )
    return [" ".join(sentences)]
