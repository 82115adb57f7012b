"""The questions that the panel asks, and the tool that answers each."""

from __future__ import annotations

from dataclasses import dataclass

from ...i18n import tr

_HOMES = ("DEMAND", "WEIGHT")
_SITING = (*_HOMES, "CANDIDATES", "EXISTING", "NETWORK")


@dataclass(frozen=True)
class Question:
    """`fields` are the tool's parameters that show, and `needs` those of them that must be filled in."""

    tool: str
    title: str
    fields: tuple[str, ...]
    needs: tuple[str, ...] = ("DEMAND", "CANDIDATES")
    outputs: tuple[str, ...] = ("SITES", "ASSIGNMENTS")
    sweep_model: int | None = None  # its MODEL in `comparescenarios`, where it has a coverage curve

    @property
    def chooses(self) -> bool:
        """Whether it chooses among candidates, and so allows what-ifs."""
        return "CANDIDATES" in self.fields


def questions() -> dict[str, Question]:
    """By tool id, in the order of the list."""
    counted = (*_SITING, "RADIUS", "COUNT", "TIME_LIMIT")
    listed = (
        Question("maxcoverage", tr("Reach the most people"), counted, sweep_model=1),
        Question("fewestsites", tr("Reach everyone"), (*_SITING, "RADIUS", "TIME_LIMIT")),
        Question(
            "capacitatedcoverage",
            tr("Serve the most, when sites fill up"),
            (*counted, "LOAD", "CAPACITY"),
            needs=("DEMAND", "CANDIDATES", "CAPACITY"),
            sweep_model=2,
        ),
        Question("shortesttravel", tr("Make the walk shortest"), (*_SITING, "COUNT", "MINIMISE", "TIME_LIMIT")),
        Question(
            "coveringtour",
            tr("Keep the truck's round short"),
            (*counted, "BETA", "DEPOT"),
            outputs=("SITES", "TOUR", "ASSIGNMENTS"),
            sweep_model=4,
        ),
        Question(
            "underservedregions",
            tr("Find the gaps"),
            (*_HOMES, "EXISTING", "STUDY_AREA", "RADIUS", "MATERIALS", "MATERIAL"),
            needs=("EXISTING", "STUDY_AREA"),
            outputs=("REGIONS",),
        ),
        Question(
            "evaluateplan",
            tr("Check today's sites"),
            (*_HOMES, "EXISTING", "NETWORK", "RADIUS"),
            needs=("DEMAND", "EXISTING"),
        ),
    )
    return {question.tool: question for question in listed}
