"""Shortest travel."""

from __future__ import annotations

from typing import Any

from ....engine.records.models import ShortestTravelModel
from ....i18n import tr
from ...run import Run
from ...tool import About, Tool
from .. import alternatives, plan, rules, steps

_MINIMISE = ("total", "worst")


class ShortestTravel(Tool):
    ID, GROUP = "shortesttravel", "choose"

    def about(self) -> About:
        return About(
            tr("Shortest travel"),
            tr("Where do N sites make the walk shortest?"),
            [
                tr(
                    "Serves everyone, and chooses the sites that make travel shortest: in total, which suits the "
                    "most people, or for whoever is worst off, which is the fairest."
                ),
                tr(
                    "A reach, if you give one, is a hard limit: everyone whom some candidate reaches must be within "
                    "it. If the sites are too few for that, the message says how many it takes."
                ),
            ],
            tr("p-median,p-center,p-centre,minimise impedance,location-allocation,waste,recycling"),
        )

    def declare(self) -> None:
        steps.declare_opening(self, radius=None)
        rules.declare_count(self, default=5)
        declare_options(self, advanced=False)
        steps.declare_context(self)
        rules.declare_capacity(self)
        rules.declare_changes(self)
        steps.declare_closing(self)
        alternatives.declare(self)

    def work(self, run: Run) -> dict[str, Any]:
        model = read_model(run)
        return plan.write(run, plan.solve(run, steps.read_study(run), model))


def declare_options(tool: Tool, advanced: bool = True) -> None:
    """This model's own parameters."""
    tool.add_choice(
        "MINIMISE",
        tr("Make shortest"),
        tr("The total is weighted; the longest trip is not."),
        [tr("Total travel"), tr("The longest trip")],
        advanced=advanced,
    )


def read_model(run: Run) -> ShortestTravelModel:
    """The model with its options."""
    return ShortestTravelModel(count=run.whole("COUNT"), minimise=_MINIMISE[run.choice("MINIMISE")])
