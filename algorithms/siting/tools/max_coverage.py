"""Maximum coverage."""

from ....engine.messages import Note
from ....engine.records.models import MaxCoverageModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules
from ..result import PlanResult

_DECAYS = ("none", "linear", "exponential")


class MaxCoverage(Tool):
    ID, GROUP = "maxcoverage", "choose"
    TITLE = "Maximum coverage"
    QUESTION = "Where do N sites reach the most people?"
    HELP = (
        "Chooses the candidate sites that put the most people within reach, for a number of new sites or for a "
        "budget. Each home goes to its nearest open site. Among equally good plans, it prefers shorter trips.",
        "The log ends with who is served, who is not and why, and whether the plan is proven to be the best.",
        "In the further settings you can keep sites apart, move today's sites, let use fall with distance, or reward "
        "a second site for when the first is full.",
    )
    TAGS = "maximal covering,mclp,expected coverage,location-allocation,waste,recycling,containers"
    SCORE = Note("{n} served")

    def declare(self) -> None:
        plan.declare_opening(self)
        rules.declare_count(self)
        plan.declare_context(self)
        rules.declare_budget(self)
        declare_options(self)
        rules.declare_changes(self)
        plan.declare_closing(self, floors=True)
        plan.declare_alternatives(self)

    def work(self, run: Run) -> PlanResult:
        plan.check_limit(run)
        model = read_model(run)
        return plan.write(run, plan.solve(run, plan.read_study(run), model))


def declare_options(tool: Tool) -> None:
    tool.add_number(
        "AVAILABILITY",
        "Chance that a site has room (1 is always)",
        "Below 1, people who find a site full try the next site in reach. A second site nearby then has a value.",
        1,
        most=1,
        advanced=True,
    )
    tool.add_choice(
        "DECAY",
        "Use falls with distance",
        "With “Linear”, use falls from full at the site to none at the edge of the reach. With “Exponential”, use "
        "halves at equal steps of distance.",
        ["No", "Linear", "Exponential"],
        advanced=True,
    )
    tool.add_number(
        "HALF_USE_AT",
        "Exponential use halves every",
        "In the unit of the reach. Leave this empty to use half the reach.",
        advanced=True,
    )


def read_model(run: Run) -> MaxCoverageModel:
    return MaxCoverageModel(
        count=run.whole("COUNT"),
        budget=run.number("BUDGET"),
        availability=run.positive("AVAILABILITY") or 1,
        decay=_DECAYS[run.choice("DECAY")],
        half_use_at=run.positive("HALF_USE_AT"),
    )
