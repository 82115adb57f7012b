"""Covering tour."""

from dataclasses import replace

from .... import compat
from ....engine.records.models import CoveringTourModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules, truck
from ..result import PlanResult


class CoveringTour(Tool):
    ID, GROUP = "coveringtour", "choose"
    TITLE = "Covering tour"
    QUESTION = "Which stops reach the most people, for a short collection round?"
    HELP = (
        "Chooses the stops, and the order in which a truck visits them. Stops that are spread out serve more people, "
        "but make the round longer. The balance says how much each of these matters.",
        "With streets, people walk and the truck drives. The truck keeps to one-way streets. Today's sites, the "
        "required sites and the depot are all on the round.",
    )
    TAGS = "route,truck,collection round,tsp,maximal covering tour,location-routing,waste,recycling"

    def declare(self) -> None:
        plan.declare_opening(self)
        self.add_number(
            "COUNT",
            "New stops (how many)",
            "The round has exactly this many new stops, including the required sites.",
            8,
            whole=True,
        )
        self.add_number(
            "BETA",
            "Balance (0 is coverage only, 1 favours a short round most)",
            "At 0.5, a round that is a tenth shorter is worth as much as a tenth of the coverage. At 1, coverage can "
            "still count. For the shortest round whatever it covers, set the exact weight of length to 1.",
            0.5,
            most=1,
        )
        plan.declare_context(self)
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
        plan.declare_closing(self, may_close=False)
        self.add_sink("TOUR", "Round", "The truck's round, one line for each leg.", compat.LINES)
        self.add_values(TOUR_LENGTH="Length of the round", ALPHA_USED="The α that was used")

    def work(self, run: Run) -> PlanResult:
        run.truck_profile = "TRUCK_PROFILE"
        study = plan.read_study(run)
        model = CoveringTourModel(
            count=run.whole("COUNT") or 0, beta=run.number("BETA") or 0, alpha=run.number("ALPHA")
        )
        solved = plan.solve(run, replace(study, truck=truck.read(run, study)), model)
        return plan.write(run, solved)
