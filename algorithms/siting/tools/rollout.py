"""Roll-out."""

from .... import compat
from ....bridge.cures import stop
from ....engine.messages import Note
from ....engine.records.models import RolloutModel
from ....layers.parameter_text import read_years
from ...run import Run
from ...tool import Tool
from .. import plan, rules
from ..result import PlanResult
from . import max_coverage

_MOST_SITES = 1_000_000


class Rollout(Tool):
    ID, GROUP = "rollout", "choose"
    TITLE = "Roll-out"
    QUESTION = "Which sites first?"
    HELP = (
        "Chooses the sites to build in each year, within that year's number of sites, its budget, or both. It serves "
        "the most people over all the years together, so it serves people as early as it can.",
        "Money that is not spent carries over to the next year. Required sites are built in the year that suits best. "
        "The districts' minimums must be met in the last year.",
        "To put a finished plan in order, give its sites as the candidates, and pick them under “Only "
        "order a finished plan”.",
    )
    TAGS = "multi-period,phases,years,schedule,budget,maximal covering,waste,recycling,containers"
    SCORE = Note("{n} served, added up over the years")

    def declare(self) -> None:
        plan.declare_opening(self)
        help = "One figure for each year, in order. “5x20” means five years of 20 sites."
        self.add_text("COUNTS", "Sites each year, such as 2, 2, 3", help)
        help = (
            "One figure for each year, written in the same way. You can give this instead of the sites, or as well. "
            "Money that is not spent carries over."
        )
        self.add_text("BUDGETS", "Money each year", help)
        rules.declare_site_cost(self, advanced=False)
        plan.declare_context(self)
        self.add_formula(
            "PLAN_SITES",
            "Only order a finished plan (its new sites)",
            'All of these candidates are built, and no others. To pick the new sites of a plan, write "role" != '
            "'existing'.",
            "CANDIDATES",
        )
        max_coverage.declare_options(self)
        rules.declare_changes(self)
        plan.declare_closing(self, floors=True)
        help = "For each year, what is built and spent, and who is served."
        self.add_sink("BY_YEAR", "Year by year", help, compat.ANY_TABLE)

    def work(self, run: Run) -> PlanResult:
        counts, budgets = (read_years(run.listed(name), name) for name in ("COUNTS", "BUDGETS"))
        if not counts and not budgets:
            raise stop("Give the new sites of each year (COUNTS), such as 2, 2, 3; its money (BUDGETS); or both.")
        if any(count % 1 or count > _MOST_SITES for count in counts):
            raise stop("COUNTS must be whole numbers up to {n}, such as 2, 2, 3.", n=_MOST_SITES)
        use = max_coverage.read_model(run)
        model = RolloutModel(
            list(map(int, counts)) or None,
            budgets or None,
            use.availability,
            use.decay,
            use.half_use_at,
            run.has("PLAN_SITES"),
        )
        return plan.write(run, plan.solve(run, plan.read_study(run), model))
