"""The constraints of set cover: enough of the demand must be reached by enough sites. And a greedy plan."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask, mask_of
from ...travel.costs import Costs
from ..clock import Clock
from ..cpsat import Model
from ..landscape import Rows
from ..rules import LEAST_PRICE, Rules
from .cover import Cover, CoverGains
from .subsets import contained

_BASE_APPEAL = 0.01  # added to each share in the greedy plan: lower follows the bound more, and the gains less


@dataclass(frozen=True, eq=False)
class Goal:
    """A row of `cover` is met by its last needed site. The rows met must be worth `target`."""

    cover: Cover
    target: float
    of_everyone: bool = False

    @classmethod
    def of(cls, costs: Costs, weight: Floats, target: float, redundancy: int = 1) -> Goal:
        """Each point needs `redundancy` sites, or as many as reach it. `weight` and `target` are in whole units."""
        in_reach = np.diff(costs.starts)
        most = max(1, min(redundancy, int(in_reach.max())))
        worth = np.eye(1, most, most - 1)[0]
        return cls(Cover.of(costs, weight * (in_reach > 0), worth, most - np.minimum(in_reach, most)), target)

    @classmethod
    def everyone(cls, costs: Costs, demand: Mask, redundancy: int = 1) -> Goal:
        """All of `demand` must be met."""
        return replace(cls.of(costs, demand.astype(float), float(demand.sum()), redundancy), of_everyone=True)

    @property
    def need(self) -> Ints:
        """How many more sites each row needs."""
        return len(self.cover.worth) - self.cover.fixed_count

    @property
    def slack(self) -> float:
        """The weight that may go unmet."""
        return self.cover.constant + float(self.cover.weight.sum()) - self.target

    @property
    def strict(self) -> bool:
        """Whether every row has to be met."""
        return self.slack < self.cover.weight.min(initial=np.inf)

    def met_by(self, is_open: Mask) -> bool:
        """Whether a plan does its duty."""
        return self.cover.value(is_open) >= self.target

    def given(self, rules: Rules) -> Goal:
        """Over the free sites alone, without the rows that they cannot meet."""
        goal = Goal(self.cover.given(rules), self.target)
        return Goal(goal.cover.only(np.flatnonzero(goal.cover.lengths >= goal.need)), self.target)

    def without_implied(self) -> Goal:
        """Of a strict goal, the rows that follow from no other."""
        row, wider = contained(self.cover.matrix)
        implied = wider[self.need[row] >= self.need[wider]]
        cover = self.cover.only(np.flatnonzero(~mask_of(implied, len(self.need))))
        return Goal(replace(cover, constant=0.0), float(cover.weight.sum()))

    def reduced(self, rules: Rules, price: Floats, clock: Clock) -> tuple[Goal, Rules]:
        """Open forced sites, drop dominated sites and implied rows, until nothing changes or the time is up."""
        goal = self.given(rules)
        while goal.slack >= 0 and not clock.over:
            forced = np.zeros(len(price), bool)
            if goal.strict:
                goal = goal.without_implied()
                forced[goal.cover.matrix[np.flatnonzero(goal.cover.lengths == goal.need)].indices] = True
            dominated = goal.cover.dominated_sites(rules, price) & ~forced
            if not (forced | dominated).any():
                break
            rules = rules.narrowed(opened=forced, shut=dominated)
            goal = goal.given(rules)
        return goal, rules

    def rows(self) -> tuple[Rows, ...]:
        """For the annealer. Where every row must be met, each site that it needs is a duty."""
        cover, need = self.cover, self.need
        if not self.strict:
            least = np.array([self.target - cover.constant])
            return (Rows(cover.matrix, need=need, amounts=sparse.csr_array(cover.weight[:, None]), least=least),)
        blocks = []
        for nth in range(1, len(cover.worth) + 1):
            size = np.count_nonzero(need >= nth)
            each = sparse.eye_array(size, format="csr")
            blocks.append(Rows(cover.matrix[need >= nth], need=nth, amounts=each, least=np.ones(size)))
        return tuple(blocks)

    def add_to(self, model: Model, x: Ints) -> tuple[Ints, Floats]:
        """Add need_r y_r ≤ Σ_j x_j and Σ weight_r y_r ≥ target. Returns the terms of the weight that is met."""
        cover, reach = self.cover, self.cover.matrix.tocoo()
        row = np.arange(len(cover.weight))
        if self.strict and self.slack >= 0:
            model.rows(len(row), (reach.row, x[reach.col], 1), lower=self.need)
            return row[:0], cover.weight[:0]
        if len(cover.worth) == 1:
            y, weight, constant = cover.add_to(model, x)
            model.rows(1, (0, y, weight), lower=self.target - constant)
            return y, weight
        hint = model.hinted(x)
        y = model.variables(np.ones(len(row)), hint=-1 if hint[0] < 0 else cover.counts(hint > 0) >= len(cover.worth))
        model.rows(len(row), (row, y, self.need), (reach.row, x[reach.col], -1), upper=0)
        model.rows(1, (0, y, cover.weight), lower=self.target - cover.constant)
        return y, cover.weight


def greedy_cover(goal: Goal, rules: Rules, price: Floats, share: Floats) -> Mask | None:
    """Open the site that does most for its price, favouring high shares; then drop the needless ones."""
    cover = goal.cover
    weight = np.ones(len(cover.weight)) if goal.strict else cover.weight
    steps = replace(cover, worth=np.ones(len(cover.worth)), weight=weight)
    start = rules.start()
    progress, plan = CoverGains(steps, start), CoverGains(cover, start)
    appeal = (share + _BASE_APPEAL) / np.maximum(price, LEAST_PRICE)
    while plan.value < goal.target:
        score = progress.gain * appeal * rules.addable(plan.is_open)
        if score.max() <= 0:
            return None
        progress.open(site := int(score.argmax()))
        plan.open(site)
    for site in np.lexsort((share, -price, rules.existing)):
        closable = not rules.existing[site] or (plan.is_open & rules.existing).sum() > rules.keep
        if plan.is_open[site] and not rules.must[site] and closable and (price[site] or not rules.existing[site]):
            plan.close(site)
            if plan.value < goal.target:
                plan.open(site)
    return plan.is_open if rules.allows(plan.is_open) else None
