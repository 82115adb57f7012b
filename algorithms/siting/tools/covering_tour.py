"""Covering tour."""

from dataclasses import replace

from .... import compat
from ....engine.records.models import CoveringTourModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules, steps, truck
from ..result import PlanResult


class CoveringTour(Tool):
    ID, GROUP = "coveringtour", "choose"
    TITLE = "Covering tour"
    QUESTION = "Which stops reach the most people, for a short collection round?"
    HELP = (
        "Chooses the stops and the order in which a truck visits them. Stops that are spread out reach "
        "more people, but make a longer round; the balance says how much each matters.",
        "With streets, people walk and the truck drives, keeping to one-way streets. Existing sites, "
        "required sites and the depot are all on the round.",
    )
    TAGS = "route,truck,collection round,tsp,maximal covering tour,location-routing,waste,recycling"

    def declare(self) -> None:
        steps.declare_opening(self)
        self.add_number("COUNT", "New stops (how many)", "Exactly this many, required sites included.", 8, whole=True)
        self.add_number(
            "BETA",
            "Balance (0 is coverage only, 1 favours a short round most)",
            "At 0.5, a tenth off the round is worth as much as a tenth of the coverage. Coverage can still "
            "count at 1: for the shortest round whatever it covers, set the exact weight of length to 1.",
            0.5,
            most=1,
        )
        steps.declare_context(self)
        truck.declare_depot(self)
        self.add_number(
            "ALPHA",
            "Exact weight of length, instead of the balance",
            "α in α × length + (1 − α) × uncovered weight.",
            most=1,
            advanced=True,
        )
        rules.declare_required(self)
        truck.declare_details(self)
        steps.declare_closing(self, may_close=False)
        self.add_sink("TOUR", "Round", "The truck's round, one line for each leg.", compat.LINES)
        self.add_values(TOUR_LENGTH="Length of the round", ALPHA_USED="The α that was used")

    def work(self, run: Run) -> PlanResult:
        run.truck_profile = "TRUCK_PROFILE"
        study = steps.read_study(run)
        model = CoveringTourModel(
            count=run.whole("COUNT") or 0, beta=run.number("BETA") or 0, alpha=run.number("ALPHA")
        )
        solved = plan.solve(run, replace(study, truck=truck.read(run, study)), model)
        return plan.write(run, solved)
