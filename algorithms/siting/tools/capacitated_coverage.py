"""Capacitated coverage."""

from dataclasses import replace

from ....bridge import log
from ....engine.messages import Note
from ....engine.records.models import CapacitatedCoverageModel
from ...run import Run
from ...tool import Tool
from .. import plan, rules
from ..result import PlanResult


class CapacitatedCoverage(Tool):
    ID, GROUP = "capacitatedcoverage", "choose"
    TITLE = "Capacitated coverage"
    QUESTION = "Where do N sites serve the most people, when sites fill up?"
    HELP = (
        "This tool works like “Maximum coverage”, but a site takes only as much load as it can hold. Each home brings "
        "its whole load to one site, which need not be the nearest. Homes that find no room are marked “full”. The "
        "log says how much capacity is missing, and where. If people cannot be sent to a farther site, tick “Everyone "
        "goes to the nearest open site”.",
        "The weight is what counts, such as people. The load is what fills a site, such as kilograms. The tool first "
        "serves as many people as possible. It then puts as many as possible within each inner reach, if you give "
        "any. Last, it makes the trips as short as it can.",
    )
    TAGS = "capacity,maximal covering,tiers,bins,location-allocation,waste,recycling,containers"
    SCORE = Note("{n} served")

    def declare(self) -> None:
        plan.declare_opening(self)
        rules.declare_count(self)
        rules.declare_capacity(self, main=True)
        plan.declare_context(self)
        declare_options(self)
        self.add_number(
            "BIN_SIZE",
            "Load that one bin holds",
            "The result then gives the number of bins that each site needs.",
            advanced=True,
        )
        rules.declare_budget(self)
        rules.declare_changes(self)
        plan.declare_closing(self, floors=True)

    def work(self, run: Run) -> PlanResult:
        plan.check_limit(run)
        model = read_model(run)
        study = plan.read_study(run)
        bin_size = run.positive("BIN_SIZE")
        if study.rules.capacity is None:
            log.caveat("No CAPACITY is given, so no site fills up.")
        return plan.write(run, replace(plan.solve(run, study, model), bin_size=bin_size))


def declare_options(tool: Tool) -> None:
    tool.add_text(
        "INNER_RADII",
        "Inner reaches, such as 100, 200",
        "Shorter reaches that are also wanted. After serving the most people, the tool puts the most within the "
        "smallest of these reaches, and so on outward.",
        advanced=True,
    )
    tool.add_flag(
        "REACH_ALL",
        "Everyone must have an open site in reach",
        "This holds whether or not the site has room for them. It does not apply to homes that no candidate reaches.",
        advanced=True,
    )


def read_model(run: Run) -> CapacitatedCoverageModel:
    return CapacitatedCoverageModel(
        count=run.whole("COUNT"),
        budget=run.number("BUDGET"),
        inner_radii=run.numbers("INNER_RADII"),
        reach_all=run.flag("REACH_ALL"),
    )
