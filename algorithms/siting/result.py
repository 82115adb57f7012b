"""A plan of sites as a result: its facts, with the words and papers that are made from them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ...i18n import percent, tr
from ...reports.page import Figure, paragraph
from .facts import PlanFacts
from .papers import plan_report
from .words import fairness
from .words import plan_words as words


@dataclass
class PlanResult(PlanFacts):
    DRAWN = ("SITES", "CHANGES", "CLOSED", "TOUR", "ASSIGNMENTS")

    summary = words.summary
    finding = words.finding
    figures = plan_report.figures
    page = plan_report.page
    sheets = plan_report.sheets

    def values(self) -> dict[str, Any]:
        unpriced = None if self.has_floors else 0.0
        return {
            "STATUS": "optimal" if self.proof.proven else "feasible",
            "OBJECTIVE": self.proof.objective,
            "BOUND": self.proof.bound,
            "GAP": self.proof.gap,
            "SITE_COUNT": len(self.new_sites),
            "CLOSED_COUNT": len(self.closed_sites),
            "COVERED": self.planned.served,
            "COVERED_SHARE": self.planned.share,
            "COVERED_NEAREST": self.planned.served if self.by_nearest is None else self.by_nearest,
            "MEAN_COST": self.mean_cost,
            "MAX_COST": self.max_cost,
            "UNREACHABLE": self.groups["unreachable"].points,
            "UNLOCATED": self.groups["unlocated"].points,
            "FLOOR_COST": self.floor_cost.cost if self.floor_cost else unpriced,
            "DISTRICTS_SHORT": sum(district.meets is False for district in self.districts),
            "BETTER_OFF": self.since_draft and self.since_draft.better.weight,
            "WORSE_OFF": self.since_draft and self.since_draft.worse.weight,
            **({"TOUR_LENGTH": self.tour.length, "ALPHA_USED": self.tour.alpha} if self.tour else {}),
        }

    def terms(self) -> object:
        """Where two plans have the same settings and the same terms, they have the same targets."""
        return self.inputs, self.groups["unreachable"], list(map(str, self.paper.caveats))

    def is_like(self, other: PlanFacts) -> bool:
        """Whether it has the same sites and the same figure, from the same layers."""
        same_sites = self.open_keys == other.open_keys
        return same_sites and self.inputs == other.inputs and math.isclose(self.proof.objective, other.proof.objective)

    def fresh_gain(self, bound: float | None) -> str:
        """What a plan could gain that need not keep the earlier sites, if none can beat this `bound`."""
        if bound is None or self.proof.scope is None:
            return ""
        gain = abs(bound - self.proof.objective)
        if gain <= 1e-9 * abs(bound):
            return tr("A fresh plan would do no better.")
        if self.proof.aim == "served":
            return tr("A fresh plan could serve at most {who} more.", who=self.paper.counted(gain))
        if self.streams:
            return tr("A fresh plan could save at most {cost} a year.", cost=self.paper.money(math.ceil(gain)))
        if self.proof.aim in ("sites", "net sites"):
            return tr("A fresh plan could save at most {n} {n:site|sites}.", n=math.floor(gain + 1e-9))
        return tr("A fresh plan could be at most {share:%} better.", share=gain / abs(self.proof.objective or 1))

    def imposed(self) -> str:
        return paragraph(*words.imposed(self))

    def headline(self) -> list[Figure]:
        standings = list(filter(None, (self.today, self.planned)))
        if self.within:
            shown = [percent(standing.share) for standing in standings]
            caption = tr("of {people} within {reach}", people=self.paper.counted.plural, reach=self.within)
        else:
            shown = [words.trip(self, standing) for standing in standings]
            caption = tr("the longest trip") if self.proof.aim == "longest" else tr("the average trip")
        caption += self.reach.how
        return [
            (" → ".join(shown), tr("{what}: today → plan", what=caption) if self.today else caption),
            *self.figures(),
        ]

    def verdict(self) -> str:
        claim = self.summary()[0] if self.is_audit else self.proof.claim()
        return paragraph(
            words.if_nobody_is_sent(self), claim, fairness.verdict(self), fairness.price(self, in_full=False)
        )
