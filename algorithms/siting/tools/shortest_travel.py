"""Shortest travel."""

from ....engine.records.models import ShortestTravelModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules
from ..result import PlanResult

_MINIMISE = ("total", "worst")


class ShortestTravel(Tool):
    ID, GROUP = "shortesttravel", "choose"
    TITLE = "Shortest travel"
    QUESTION = "Where do N sites make the walk shortest?"
    HELP = (
        "Serves everyone, and chooses the sites that make the trips shortest. The shortest total suits the most "
        "people. The shortest longest trip is the fairest.",
        "If you give a reach, it is a firm limit. Everyone whom some candidate reaches must then be within it. If "
        "there are too few sites for that, a message says how many are needed.",
    )
    TAGS = "p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling"

    def declare(self) -> None:
        plan.declare_opening(self, radius=None)
        rules.declare_count(self, default=5)
        declare_options(self, advanced=False)
        plan.declare_context(self)
        rules.declare_capacity(self)
        rules.declare_changes(self)
        plan.declare_closing(self)
        plan.declare_alternatives(self)

    def work(self, run: Run) -> PlanResult:
        model = read_model(run)
        return plan.write(run, plan.solve(run, plan.read_study(run), model))


def declare_options(tool: Tool, advanced: bool = True) -> None:
    tool.add_choice(
        "MINIMISE",
        "Make shortest",
        "The total counts each home by its people. The longest trip does not.",
        ["Total travel", "The longest trip"],
        advanced=advanced,
    )


def read_model(run: Run) -> ShortestTravelModel:
    return ShortestTravelModel(count=run.whole("COUNT") or 0, minimise=_MINIMISE[run.choice("MINIMISE")])
