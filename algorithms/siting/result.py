"""A plan of sites as a result: its facts, with the words and papers that are made from them."""

from dataclasses import dataclass
from typing import Any

from ...engine.messages import percent
from ...i18n import tr
from ...reports.page import Figure, paragraph
from .facts import PlanFacts
from .papers import plan_report
from .words import fairness
from .words import plan_words as words


@dataclass
class PlanResult(PlanFacts):
    DRAWN = ("SITES", "CLOSED", "TOUR", "ASSIGNMENTS")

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
            **({"TOUR_LENGTH": self.tour.length, "ALPHA_USED": self.tour.alpha} if self.tour else {}),
        }

    def imposed(self) -> str:
        return paragraph(*words.imposed(self))

    def headline(self) -> list[Figure]:
        standings = list(filter(None, (self.today, self.planned)))
        if self.within:
            shown = [percent(standing.share) for standing in standings]
            caption = tr("of {people} within {reach}", people=self.paper.counted.many, reach=self.within)
        else:
            shown = [words.trip(self, standing) for standing in standings]
            caption = tr("the longest walk") if self.proof.aim == "longest" else tr("the mean walk")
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
