"""The questions that the panel asks, and the tool that answers each."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms.plain_words import tool_of
from ...algorithms.siting.districts import FLOORS
from ...algorithms.siting.sweeps.compare_scenarios import CAPACITATED, COVERAGE, TOUR
from ...i18n import tr

_HOMES, _TODAY = ("DEMAND", "WEIGHT"), ("EXISTING", "MATERIAL", "MATERIALS")
_SITING = (*_HOMES, "CANDIDATES", *_TODAY, "NETWORK", "DISTRICTS", "TIME_LIMIT")
_REACH = ("RADIUS", "DEMAND_RADIUS")
_CONTAINERS = ("STREAMS", "CONTAINER_TYPES", "EXISTING_LITRES", "MEASURED", "PRODUCERS", "SPACE", "TOGETHER")
_SWAPS = ("ALTERNATIVES", "UNCHOSEN")
_CALLS_FOR = {"MAY_CLOSE": "CLOSED", "DISTRICTS": "BY_DISTRICT", "DRAFT": "CHANGES", "START_PLAN": "CHANGES"}


@dataclass(frozen=True)
class Question:
    """`fields` are the tool's parameters that show, and `needs` those of them that must be filled in."""

    tool: str
    aim: str
    fields: tuple[str, ...]
    needs: tuple[str, ...] = ("DEMAND", "CANDIDATES")
    outputs: tuple[str, ...] = ("SITES", "ASSIGNMENTS")
    sweep_model: int | None = None  # its MODEL in `comparescenarios`, where it has a coverage curve
    aside: tuple[str, ...] = ()  # outputs that are stored, but are not on the map

    @property
    def title(self) -> str:
        return str(tool_of(self.tool).displayName())

    @property
    def chooses(self) -> bool:
        """Whether it chooses among candidates, and so allows what-ifs."""
        return "CANDIDATES" in self.fields

    @property
    def curve_by(self) -> str:
        """The parameter along its curve, if it has one."""
        return "BUDGET" if "STREAMS" in self.fields else ("COUNT" if self.sweep_model is not None else "")

    def outputs_for(self, parameters: dict[str, object]) -> tuple[str, ...]:
        """Its layers, with those that these settings call for."""
        return (*self.outputs, *dict.fromkeys(output for name, output in _CALLS_FOR.items() if parameters.get(name)))


def questions() -> dict[str, Question]:
    """By tool id, in the order of the list."""
    counted, money = (*_SITING, *_REACH, "COUNT"), ("BUDGET", "SITE_COST", "MAY_CLOSE")
    listed = (
        Question(
            "maxcoverage", tr("reach the most people"), (*counted, *money, *FLOORS), sweep_model=COVERAGE, aside=_SWAPS
        ),
        Question(
            "fewestsites", tr("reach everyone"), (*_SITING, *_REACH, "TARGET_SHARE", "MAY_CLOSE", *FLOORS), aside=_SWAPS
        ),
        Question(
            "capacitatedcoverage",
            tr("serve the most when sites fill up"),
            (*counted, *money, "LOAD", "CAPACITY", "NEAREST", *FLOORS),
            needs=("DEMAND", "CANDIDATES", "CAPACITY"),
            sweep_model=CAPACITATED,
        ),
        Question(
            "shortesttravel", tr("make the walk short"), (*_SITING, "COUNT", "MINIMISE", "MAY_CLOSE"), aside=_SWAPS
        ),
        Question(
            "coveringtour",
            tr("keep the truck's round short"),
            (*counted, "BETA", "DEPOT"),
            outputs=("SITES", "TOUR", "ASSIGNMENTS"),
            sweep_model=TOUR,
        ),
        Question(
            "rollout",
            tr("year by year"),
            (*_SITING, *_REACH, "COUNTS", "BUDGETS", "SITE_COST", "PLAN_SITES", "MAY_CLOSE", *FLOORS),
            outputs=("SITES", "ASSIGNMENTS", "BY_YEAR"),
        ),
        Question(
            "containerplan",
            tr("what to buy, at what cost"),
            (*(name for name in _SITING if name != "MATERIAL"), *_CONTAINERS, *money, *FLOORS),
            outputs=("SITES", "ASSIGNMENTS", "CONTAINERS", "ORDER", "OVERFLOW"),
        ),
        Question(
            "underservedregions",
            tr("find the gaps"),
            (*_HOMES, *_TODAY, "STUDY_AREA", "NETWORK", "RADIUS"),
            needs=("EXISTING",),
            outputs=("REGIONS",),
            aside=("REPORT",),
        ),
        Question(
            "evaluateplan",
            tr("check today's sites"),
            (*_HOMES, *_TODAY, "NETWORK", *_REACH, "DISTRICTS", *FLOORS),
            needs=("DEMAND", "EXISTING"),
        ),
    )
    return {question.tool: question for question in listed}
