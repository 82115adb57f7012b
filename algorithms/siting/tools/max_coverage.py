"""Maximum coverage."""

from __future__ import annotations

from typing import Any

from ....engine.records.models import MaxCoverageModel
from ....i18n import tr
from ...run import Run
from ...tool import About, Tool
from .. import alternatives, plan, rules, steps

_DECAYS = ("none", "linear", "exponential")


class MaxCoverage(Tool):
    ID, GROUP = "maxcoverage", "choose"

    def about(self) -> About:
        return About(
            tr("Maximum coverage"),
            tr("Where do N sites reach the most people?"),
            [
                tr(
                    "Chooses the candidate sites that put the most demand within reach, for a number of new sites "
                    "or for a budget. Each home goes to its nearest open site. Among equally good plans it prefers "
                    "shorter travel."
                ),
                tr(
                    "The log ends with who is served, who is not and why, and whether the plan is proven to be the "
                    "best."
                ),
                tr(
                    "Under the advanced parameters you can keep sites apart, move existing ones, let use fall with "
                    "distance, or reward a backup site for when the first is full."
                ),
            ],
            tr("maximal covering,mclp,expected coverage,location-allocation,waste,recycling,containers"),
        )

    def declare(self) -> None:
        steps.declare_opening(self)
        rules.declare_count(self)
        steps.declare_context(self)
        rules.declare_budget(self)
        declare_options(self)
        rules.declare_changes(self)
        steps.declare_closing(self, floors=True)
        alternatives.declare(self)

    def work(self, run: Run) -> dict[str, Any]:
        steps.check_limit(run)
        model = read_model(run)
        return plan.write(run, plan.solve(run, steps.read_study(run), model))


def declare_options(tool: Tool) -> None:
    """This model's own parameters."""
    tool.add_number(
        "AVAILABILITY",
        tr("Chance that a site has room (1 is always)"),
        tr("Below 1, people who find a site full try the next in reach, so that backup sites are worth having."),
        1,
        most=1,
        advanced=True,
    )
    tool.add_choice(
        "DECAY",
        tr("Use falls with distance"),
        tr("Linear: from full use at the site to none at the edge of reach. Exponential: it halves at even steps."),
        [tr("No"), tr("Linear"), tr("Exponential")],
        advanced=True,
    )
    tool.add_number(
        "HALF_USE_AT",
        tr("Exponential use halves every"),
        tr("In the unit of reach. Left empty, half the reach."),
        advanced=True,
    )


def read_model(run: Run) -> MaxCoverageModel:
    """The model with its options."""
    return MaxCoverageModel(
        count=run.whole("COUNT"),
        budget=run.number("BUDGET"),
        availability=run.positive("AVAILABILITY") or 1,
        decay=_DECAYS[run.choice("DECAY")],
        half_use_at=run.positive("HALF_USE_AT"),
    )
