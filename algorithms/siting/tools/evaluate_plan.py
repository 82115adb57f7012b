"""Evaluate today's sites."""

from dataclasses import replace

from .... import compat
from ....engine.records.models import Evaluation
from ...places import demand, existing, names
from ...run import Run
from ...tool import Tool
from ...travel import streets
from .. import districts, plan, rules, town_parameters, travel
from ..result import PlanResult

_DEFAULT_BANDS = (0.25, 0.5, 0.75, 1, 1.5, 2)  # of the radius


class EvaluatePlan(Tool):
    ID, GROUP = "evaluateplan", "assess"
    TITLE = "Evaluate sites"
    QUESTION = "How well do today's sites serve?"
    HELP = (
        "Assesses a given set of sites, such as today's sites or a plan of your own. Everyone goes to the nearest "
        "site in reach. No site is chosen or moved.",
        "Each site gets its load, and the number of people who have no other site (“sole”). If that number is 0, the "
        "site could close without leaving anyone out. Tables give the coverage by distance and by district.",
        "If you give a minimum share or a minimum number of sites, the result says which districts meet it.",
    )
    TAGS = "audit,accessibility,coverage,catchment,service area,existing,waste,recycling"

    def declare(self) -> None:
        demand.declare(self)
        self.add_layer("EXISTING", "Today's sites (or any to evaluate)", "Today's sites, or those of any plan.")
        existing.declare_details(self)
        travel.declare_radius(self)
        demand.declare_weight(self)
        streets.declare_network(self)
        districts.declare(self, advanced=False, floors=True)
        self.add_text(
            "BANDS",
            "Distance bands",
            "The outer limits of the bands, such as 100, 200, 500. Leave this empty to use each quarter of the reach, "
            "and then up to twice the reach.",
            advanced=True,
        )
        rules.declare_load(self)
        self.add_formula(
            "CAPACITY",
            "Capacity of a site",
            "The capacity is added up over the rows of a site. The result shows how full each site would be. Nobody "
            "is turned away.",
            "EXISTING",
            advanced=True,
        )
        travel.declare_details(self)
        town_parameters.declare_ids(self, candidates=False)
        names.declare(self, candidates=False)
        plan.declare_outputs(self, may_close=False)
        self.add_sink("BY_BAND", "Coverage by distance", "The people in each distance band.", compat.ANY_TABLE)
        districts.declare_output(self, by_default=True)
        self.add_values(DISTRICTS_SHORT="Districts below their minimum")

    def work(self, run: Run) -> PlanResult:
        study = plan.read_study(run)
        bands = run.numbers("BANDS") or [share * (study.reach.most or 0) for share in _DEFAULT_BANDS]
        if study.rules.load is None:
            study = replace(study, rules=replace(study.rules, load=study.weight))
        return plan.write(run, plan.solve(run, study, Evaluation()), bands)
