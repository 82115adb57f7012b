"""Capacitated coverage."""

from dataclasses import replace

from ....bridge import log
from ....engine.messages import Note
from ....engine.records.models import CapacitatedCoverageModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules, steps
from ..result import PlanResult


class CapacitatedCoverage(Tool):
    ID, GROUP = "capacitatedcoverage", "choose"
    TITLE = "Capacitated coverage"
    QUESTION = "Where do N sites serve the most people, when sites fill up?"
    HELP = (
        "Like Maximum coverage, but a site takes only as much load as it holds. Each home goes whole to "
        "one site, which need not be its nearest. Homes that find no room are marked “full”, and the log "
        "says how much capacity is missing, and where. If people will not be sent farther, tick "
        "“Everyone goes to the nearest open site”.",
        "The weight is what counts, such as people; the load is what fills a site, such as kilograms. "
        "First the most weight is served. Then the most within each inner reach, if you give any. Then "
        "travel is made as short as those figures allow.",
    )
    TAGS = "capacity,maximal covering,tiers,bins,location-allocation,waste,recycling,containers"
    SCORE = Note("{n} served")

    def declare(self) -> None:
        steps.declare_opening(self)
        rules.declare_count(self)
        rules.declare_capacity(self, main=True)
        steps.declare_context(self)
        declare_options(self)
        self.add_number(
            "BIN_SIZE", "Load that one bin holds", "Gives each site the number of bins that it needs.", advanced=True
        )
        rules.declare_budget(self)
        rules.declare_changes(self)
        steps.declare_closing(self, floors=True)

    def work(self, run: Run) -> PlanResult:
        steps.check_limit(run)
        model = read_model(run)
        study = steps.read_study(run)
        bin_size = run.positive("BIN_SIZE")
        if study.rules.capacity is None:
            log.caveat("No CAPACITY is given, so no site fills up.")
        return plan.write(run, replace(plan.solve(run, study, model), bin_size=bin_size))


def declare_options(tool: Tool) -> None:
    tool.add_text(
        "INNER_RADII",
        "Inner reaches, such as 100, 200",
        "Nearer tiers. Once the most are served, the most are put within the smallest of these, and so on outward.",
        advanced=True,
    )
    tool.add_flag(
        "REACH_ALL",
        "Everyone must have an open site in reach",
        "Whether or not it has room for them. Homes that no candidate reaches are excepted.",
        advanced=True,
    )


def read_model(run: Run) -> CapacitatedCoverageModel:
    return CapacitatedCoverageModel(
        count=run.whole("COUNT"),
        budget=run.number("BUDGET"),
        inner_radii=run.numbers("INNER_RADII"),
        reach_all=run.flag("REACH_ALL"),
    )
