"""The search's settings, and the outputs of a plan."""

from collections.abc import Sequence

import numpy as np

from ... import compat
from ...bridge import log, trip
from ...engine.records.models import Model
from ...engine.records.parts import SearchPart
from ...engine.records.siting import SitingAnswer, SitingJob
from .. import report_parameters
from ..run import Run
from ..tool import Tool
from . import gathering
from .layers import plan_layers
from .result import PlanResult
from .solved_plan import SolvedPlan
from .study import Study


def declare_search(tool: Tool) -> None:
    tool.add_number(
        "TIME_LIMIT",
        "Time limit (seconds)",
        "When it is up, the best plan so far comes back, with how far from the best possible it can be.",
        60,
        advanced=True,
    )
    tool.add_number(
        "SEED", "Random seed", "Another seed may find another plan where none is proven.", 0, whole=True, advanced=True
    )


def declare_outputs(tool: Tool, may_close: bool = True) -> None:
    tool.add_flag(
        "FOLLOW_ROUTES",
        "Lines follow the streets",
        "Draw each line along its route instead of straight. It needs streets.",
        advanced=True,
    )
    tool.add_sink("SITES", "Sites", "The open sites, and what each serves.", compat.POINTS)
    tool.add_sink(
        "ASSIGNMENTS", "Assignments", "Every demand feature, with its site or why it has none.", compat.ANY_GEOMETRY
    )
    tool.add_sink("LINES", "Lines to sites", "A line from each served feature to its site.", compat.LINES, False)
    tool.add_sink("SERVICE_AREAS", "Service areas", "Each open site's catchment.", compat.POLYGONS, False)
    if may_close:
        tool.add_sink("CLOSED", "Sites to give up", "The existing sites that close.", compat.POINTS, False)
    report_parameters.declare(tool)
    declare_values(tool)


def declare_alternatives(tool: Tool) -> None:
    help = "How many are listed for each new site."
    tool.add_number(
        "ALTERNATIVE_COUNT", "Next best plots (how many)", help, 3, whole=True, least=1, optional=True, advanced=True
    )
    help = "For each new site, the plots that could take its place under all the rules, and what each would lose."
    tool.add_sink("ALTERNATIVES", "Next best plots", help, compat.POINTS, False)
    help = "Each candidate that stays shut, with the most that forcing it in would cost."
    tool.add_sink("UNCHOSEN", "Plots not chosen", help, compat.POINTS, False)


def declare_values(tool: Tool) -> None:
    tool.add_words(STATUS="“optimal” with a proof, else “feasible”")
    tool.add_values(
        OBJECTIVE="The figure that was optimised",
        BOUND="The figure that no plan can beat",
        GAP="Gap between the two, as a fraction",
        SITE_COUNT="New sites",
        COVERED="Weight served",
        COVERED_SHARE="Share of the weight served, as a fraction",
        MEAN_COST="Weighted mean travel of the served",
        MAX_COST="Longest travel of the served",
        UNREACHABLE="Demand points that no candidate reaches",
        UNLOCATED="Demand points with no usable position",
    )


def read_search(run: Run) -> SearchPart:
    return SearchPart(run.number("TIME_LIMIT") or 0, run.whole("SEED") or 0)


def solve(run: Run, study: Study, model: Model) -> SolvedPlan:
    drawable = bool(np.isfinite(study.demand.xy).any() and np.isfinite(study.sites.xy).any())
    if not drawable and ("LINES" in run.outputs or "SERVICE_AREAS" in run.outputs):
        log.warn("Demand or sites have no positions, so lines and service areas have no geometry.")
    wants_swaps = "ALTERNATIVES" in run.outputs or "UNCHOSEN" in run.outputs
    job = SitingJob(
        study.facts(),
        model,
        read_search(run),
        draw_routes="LINES" in run.outputs and run.flag("FOLLOW_ROUTES"),
        draw_areas="SERVICE_AREAS" in run.outputs and drawable,
        alternatives=(run.whole("ALTERNATIVE_COUNT") or 1) if wants_swaps else 0,
    )
    return accepted(study, model, trip.run(job))


def accepted(study: Study, model: Model, answer: SitingAnswer) -> SolvedPlan:
    """An answer, whose caveats become the run's."""
    for note in answer.notes:
        if note.caveat:
            log.caveat(note)
    return SolvedPlan(study, model, answer)


def write(run: Run, solved: SolvedPlan, band_limits: Sequence[float] = ()) -> PlanResult:
    result = PlanResult(**vars(gathering.facts_of(run, solved, band_limits)))
    report_parameters.write(
        run, result, plan_layers.all_of(solved, result), lambda: plan_layers.backdrop(solved.study, result)
    )
    return result
