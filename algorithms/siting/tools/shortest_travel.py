"""Shortest travel."""

from ....engine.records.models import ShortestTravelModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules, steps
from ..result import PlanResult

_MINIMISE = ("total", "worst")


class ShortestTravel(Tool):
    ID, GROUP = "shortesttravel", "choose"
    TITLE = "Shortest travel"
    QUESTION = "Where do N sites make the walk shortest?"
    HELP = (
        "Serves everyone, and chooses the sites that make travel shortest: in total, which suits the "
        "most people, or for whoever is worst off, which is the fairest.",
        "A reach, if you give one, is a hard limit: everyone whom some candidate reaches must be within "
        "it. If the sites are too few for that, the message says how many it takes.",
    )
    TAGS = "p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling"

    def declare(self) -> None:
        steps.declare_opening(self, radius=None)
        rules.declare_count(self, default=5)
        declare_options(self, advanced=False)
        steps.declare_context(self)
        rules.declare_capacity(self)
        rules.declare_changes(self)
        steps.declare_closing(self)
        plan.declare_alternatives(self)

    def work(self, run: Run) -> PlanResult:
        model = read_model(run)
        return plan.write(run, plan.solve(run, steps.read_study(run), model))


def declare_options(tool: Tool, advanced: bool = True) -> None:
    tool.add_choice(
        "MINIMISE",
        "Make shortest",
        "The total is weighted; the longest trip is not.",
        ["Total travel", "The longest trip"],
        advanced=advanced,
    )


def read_model(run: Run) -> ShortestTravelModel:
    return ShortestTravelModel(count=run.whole("COUNT") or 0, minimise=_MINIMISE[run.choice("MINIMISE")])
