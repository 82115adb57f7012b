"""Fewest sites."""

from ....engine.messages import Note
from ....engine.records.models import FewestSitesModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules
from ..result import PlanResult


class FewestSites(Tool):
    ID, GROUP = "fewestsites", "choose"
    TITLE = "Fewest sites"
    QUESTION = "How few sites reach everyone?"
    HELP = (
        "Finds the fewest candidate sites, or the cheapest ones, that put everyone within reach of a site. Among "
        "equally good plans, it prefers shorter trips.",
        "Homes that no candidate can reach do not stop the run. They are marked on the map, and the log "
        "gives the reach that they would need.",
        "The last few homes often need many sites. In the further settings you can accept a smaller share of the "
        "people, ask for a second site in reach, or give the sites a cost or a capacity.",
    )
    TAGS = "set covering,lscp,minimise facilities,location-allocation,waste,recycling,containers"
    SCORE = Note("{n} new {n:site|sites}")

    def declare(self) -> None:
        plan.declare_opening(self)
        plan.declare_context(self)
        declare_options(self)
        rules.declare_site_cost(self)
        rules.declare_capacity(self)
        rules.declare_changes(self)
        plan.declare_closing(self, floors=True)
        plan.declare_alternatives(self)

    def work(self, run: Run) -> PlanResult:
        model = read_model(run)
        return plan.write(run, plan.solve(run, plan.read_study(run), model))


def declare_options(tool: Tool) -> None:
    tool.add_number(
        "TARGET_SHARE",
        "Share to reach (1 is all, 0.9 is 90 %)",
        "The share of all people that must be served. If the candidates cannot reach that share, the plan serves all "
        "whom they can reach.",
        1,
        most=1,
        advanced=True,
    )
    tool.add_number(
        "REDUNDANCY",
        "Sites in reach of each home",
        "2 gives everyone a second site, as far as the candidates allow.",
        1,
        whole=True,
        least=1,
        advanced=True,
    )


def read_model(run: Run) -> FewestSitesModel:
    return FewestSitesModel(target_share=run.positive("TARGET_SHARE") or 1, redundancy=run.whole("REDUNDANCY") or 1)
