"""How good a plan is known to be. Every such claim is put into words here, for the log, the papers and the panel.

A possible gain is a share of the plan's figure, and a cost's distance from the best a share of the bound. Either way
that is the smaller of the two, whereas the output GAP is a share of the larger.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..engine.messages import number, percent
from ..engine.plan import Scope
from ..engine.record import Record
from ..i18n import tr
from ..reports.page import Figure, Paper, paragraph

COSTS = ("sites", "net sites", "cost", "yearly cost", "container cost")  # the aims that are a price to pay


def gap_in_words(gap: float) -> str:
    return percent(gap / (1 - gap)) if gap < 1 else "?"


@dataclass(frozen=True)
class Proof(Record):
    """The `aim` tells what the `objective` measures.

    More is better for "served", "use" (which falls with distance), "years" and "order" (of a finished plan). Less is
    better for "sites", "net sites" (less those given up), "cost", "yearly cost", "container cost" (the same before
    disposal fees and sales), "total" and "longest" travel, and "round". An "audit" chooses nothing, and "given"
    containers were set by hand. With a `scope`, the bound is only for the plans that keep an earlier plan's sites.
    """

    aim: str
    objective: float
    bound: float
    gap: float
    proven: bool
    scope: Scope | None = None

    def cell(self) -> str:
        if self.aim in ("audit", "given"):
            return "–"
        if self.scope:
            return tr("{gap}, sites kept", gap=replace(self, scope=None).cell())
        return tr("proven") if self.proven else gap_in_words(self.gap)

    def figure(self) -> Figure:
        if self.aim == "given":
            return tr("By hand"), tr("checked, but not optimised")
        if self.scope:
            figure, caption = replace(self, scope=None).figure()
            return figure, tr("{what}, with the earlier sites kept", what=caption)
        if not self.gap:
            return tr("Proven"), tr("the best possible") if self.proven else tr("the best on the main figure")
        if self.bound < self.objective:
            return gap_in_words(self.gap), tr("at most above the best possible")
        return gap_in_words(self.gap), tr("is the most that a better plan could gain")

    def claim(self) -> str:
        """With a scope, the question comes before the answer."""
        if self.aim == "given":
            return tr("Containers were set by hand. The plan is priced and checked, but a better one may exist.")
        if (scope := self.scope) is None:
            return self._claim()
        if scope.most_added is not None:
            question = tr("Only plans count that keep the other sites, and add {n} nearby at most.", n=scope.most_added)
        elif scope.near:
            question = tr("Only plans count that keep the other sites, and add containers nearby.")
        else:
            question = tr(
                "Only plans count that keep {n} {n:site|sites} of the earlier plan.", n=scope.kept - scope.may_change
            )
        if self.proven or not self.gap:
            return paragraph(question, tr("None of those does better."))
        return paragraph(question, tr("The best of those is {gap} better at most.", gap=gap_in_words(self.gap)))

    def _claim(self) -> str:
        gap = gap_in_words(self.gap)
        if self.aim == "audit":
            return ""
        if self.proven and self.aim == "order":
            return tr("This order is proven optimal: no other order of these sites does better.")
        if self.proven and self.aim == "container cost":
            return tr("This plan is proven optimal: under these rules, no plan has cheaper containers and emptying.")
        if self.proven:
            return tr("This plan is proven optimal: under these rules, no other plan on these plots does better.")
        if not self.gap and self.aim == "round":
            return tr("No round covers more, but this one is not proven the shortest that covers as much.")
        if not self.gap:
            return tr(
                "No plan does better on the main figure. A finer aim, such as shorter trips, may still be bettered."
            )
        if self.gap >= 1:
            return tr("This plan is not proven optimal, but it is the best that was found.")
        if self.bound > self.objective:
            return tr("This plan is not proven optimal, but a better plan could gain {gap} at most.", gap=gap)
        return tr("This plan is not proven optimal, but it is within {gap} of the best possible.", gap=gap)

    def in_full(self, paper: Paper) -> str:
        """The claim, and the figure that no plan can beat."""
        use = tr("The aim is the expected use of the sites, which is {objective}.", objective=self.objective)
        limit = self._limit(paper) if self.gap and not self.scope else ""
        return paragraph(use if self.aim == "use" else "", self.claim(), limit)

    def _limit(self, paper: Paper) -> str:
        if self.aim == "sites":
            return tr("No plan does with fewer than {n} new sites.", n=math.ceil(self.bound - 1e-9))
        if self.aim == "served":
            return tr(
                "No plan serves more than {n} {people}.", n=number(math.ceil(self.bound)), people=paper.counted.many
            )
        if self.aim == "yearly cost":
            return tr("No plan can cost less than {bound} a year.", bound=paper.money(math.floor(self.bound)))
        if self.aim == "container cost":
            bound = paper.money(math.floor(self.bound))
            return tr("No plan can cost less than {bound} a year, before disposal fees and sales.", bound=bound)
        score = tr("It scores {objective}, and no plan can do better than {bound}.", **vars(self))
        if self.aim == "round":
            return paragraph(
                score, tr("The score weighs the round's length against those who are left out; less is better.")
            )
        if self.aim == "total":
            return paragraph(score, tr("The score is the sum of everyone's travel."))
        if self.aim in ("years", "order"):
            return paragraph(score, tr("The score is the weight served, summed over the years."))
        return score
