"""How good a plan is known to be. Every such claim is put into words here, for the log, the papers and the panel.

A possible gain is a share of the plan's figure, and a cost's distance from the best a share of the bound. Either way
that is the smaller of the two, whereas the output GAP is a share of the larger.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..engine.plan import Scope
from ..engine.record import Record
from ..i18n import number, percent, tr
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
            return tr("{gap}, with sites kept", gap=replace(self, scope=None).cell())
        return tr("proven") if self.proven else gap_in_words(self.gap)

    def figure(self) -> Figure:
        if self.aim == "given":
            return tr("Checked"), tr("but not optimised, since containers were set by hand")
        if self.scope and self.scope.near and not self.gap:
            return tr("Proven"), tr("to be the best small change to the earlier plan")
        if self.scope:
            figure, caption = replace(self, scope=None).figure()
            return figure, tr("{what}, with the earlier sites kept", what=caption)
        if not self.gap:
            return tr("Proven"), tr("to be the best plan") if self.proven else tr("to be the best on the main aim")
        if self.gap >= 1:
            return tr("Not proven"), tr("to be the best plan")
        if self.bound < self.objective:
            return gap_in_words(self.gap), tr("at most above the best possible plan")
        return gap_in_words(self.gap), tr("is the most that a better plan could gain")

    def claim(self) -> str:
        """With a scope, the question comes before the answer."""
        if self.aim == "given":
            return tr("Containers were set by hand. The plan is priced and checked, but a better one may exist.")
        if (scope := self.scope) is None:
            return self._claim()
        if scope.most_added is not None:
            question = tr(
                "The search kept the other sites, and added at most {n} {n:site|sites} nearby.", n=scope.most_added
            )
        elif scope.near:
            question = tr("The search kept the other sites, and added containers only nearby.")
        else:
            question = tr(
                "The search kept at least {n} {n:site|sites} of the earlier plan.", n=scope.kept - scope.may_change
            )
        if self.proven or not self.gap:
            return paragraph(question, tr("Within these limits, no plan does better."))
        return paragraph(
            question, tr("Within these limits, no plan is more than {gap} better.", gap=gap_in_words(self.gap))
        )

    def _claim(self) -> str:
        gap = gap_in_words(self.gap)
        if self.aim == "audit":
            return ""
        if self.proven and self.aim == "order":
            return tr("This order is proven optimal. No other order of these sites does better.")
        if self.proven and self.aim == "container cost":
            return tr("This plan is proven optimal. Under these rules, no plan has cheaper containers and emptying.")
        if self.proven:
            return tr(
                "This plan is proven optimal. Under these rules, no other plan on these candidate sites does better."
            )
        if not self.gap and self.aim == "round":
            return tr(
                "No round serves more people. It is not proven that this is the shortest round that serves as many."
            )
        if not self.gap:
            return tr(
                "No plan does better on the main aim. A second aim, such as shorter trips, might still be improved."
            )
        if self.gap >= 1:
            return tr("This plan is the best that was found. It is not proven optimal.")
        if self.bound > self.objective:
            return tr("This plan is not proven optimal, but a better plan could gain at most {gap}.", gap=gap)
        return tr("This plan is not proven to be the best, but it is within {gap} of the best possible plan.", gap=gap)

    def in_full(self, paper: Paper) -> str:
        """The claim, and the figure that no plan can beat."""
        use = tr(
            "The aim is the greatest expected use of the sites. This plan reaches {objective}.",
            objective=self.objective,
        )
        limit = self._limit(paper) if 0 < self.gap < 1 and not self.scope else ""
        return paragraph(use if self.aim == "use" else "", self.claim(), limit)

    def _limit(self, paper: Paper) -> str:
        if self.aim == "sites":
            return tr("Every plan needs at least {n} new sites.", n=math.ceil(self.bound - 1e-9))
        if self.aim == "served":
            return tr(
                "No plan serves more than {n} {people}.", n=number(math.ceil(self.bound)), people=paper.counted.plural
            )
        if self.aim == "yearly cost":
            return tr("No plan can cost less than {bound} a year.", bound=paper.money(math.floor(self.bound)))
        if self.aim == "container cost":
            bound = paper.money(math.floor(self.bound))
            return tr(
                "Before disposal fees and sales, this plan costs {cost} a year, and no plan can cost less than "
                "{bound}.",
                cost=paper.money(self.objective),
                bound=bound,
            )
        score = tr("Its score is {objective}. No plan can do better than {bound}.", **vars(self))
        if self.aim == "round":
            meaning = tr(
                "The score weighs the length of the round against the people who are left out. A lower score is better."
            )
            return paragraph(score, meaning)
        if self.aim == "total":
            return paragraph(score, tr("The score is the sum of everyone's trips."))
        if self.aim in ("years", "order"):
            return paragraph(score, tr("The score is the number served, added up over the years."))
        return score
