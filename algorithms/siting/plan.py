"""The search's settings, and the outputs of a plan."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ... import compat
from ...bridge import trip
from ...engine.records.models import Model
from ...engine.records.parts import SearchPart
from ...engine.records.siting import SitingAnswer, SitingJob
from ...i18n import said, tr
from ...layers.writing.output_layer import OutputLayer
from ...reports import maps, workbook
from ...reports.counted import Counted
from ...reports.page import Paper, Section
from .. import report_parameters
from ..brief import Brief
from ..run import Run
from ..tool import Tool
from . import alternatives
from .layers import audit_layers, district_styles, plan_layers, swap_layers
from .papers import plan_report
from .solved_plan import SolvedPlan
from .study import Study
from .words import fairness, plan_summary
from .words.years import Years

Makers = dict[str, Callable[[], OutputLayer]]  # by output id


def declare_search(tool: Tool) -> None:
    """TIME_LIMIT and SEED."""
    tool.add_number(
        "TIME_LIMIT",
        tr("Time limit (seconds)"),
        tr("When it is up, the best plan so far comes back, with how far from the best possible it can be."),
        60,
        advanced=True,
    )
    tool.add_number(
        "SEED",
        tr("Random seed"),
        tr("Another seed may find another plan where none is proven."),
        0,
        whole=True,
        advanced=True,
    )


def declare_outputs(tool: Tool) -> None:
    """The layers and values of a plan."""
    tool.add_flag(
        "FOLLOW_ROUTES",
        tr("Lines follow the streets"),
        tr("Draw each line along its route instead of straight. It needs streets."),
        advanced=True,
    )
    tool.add_sink("SITES", tr("Sites"), tr("The open sites, and what each serves."), compat.POINTS)
    tool.add_sink(
        "ASSIGNMENTS",
        tr("Assignments"),
        tr("Every demand feature, with its site or why it has none."),
        compat.ANY_GEOMETRY,
    )
    tool.add_sink(
        "LINES", tr("Lines to sites"), tr("A line from each served feature to its site."), compat.LINES, False
    )
    tool.add_sink("SERVICE_AREAS", tr("Service areas"), tr("Each open site's catchment."), compat.POLYGONS, False)
    if tool.parameterDefinition("MAY_CLOSE"):
        tool.add_sink("CLOSED", tr("Sites to give up"), tr("The existing sites that close."), compat.POINTS, False)
    report_parameters.declare(tool)
    declare_values(tool)


def declare_values(tool: Tool) -> None:
    """The values of a plan."""
    if tool.parameterDefinition("MAY_CLOSE"):
        tool.add_values(CLOSED_COUNT=tr("Existing sites given up"))
    if tool.parameterDefinition("EXISTING_CAPACITY"):
        tool.add_values(COVERED_NEAREST=tr("Weight served if each home goes to the nearest open site"))
    tool.add_words(STATUS=tr("“optimal” with a proof, else “feasible”"), SUMMARY=tr("The plan in words"))
    tool.add_values(
        OBJECTIVE=tr("The figure that was optimised"),
        BOUND=tr("The figure that no plan can beat"),
        GAP=tr("Gap between the two, as a fraction"),
        SITE_COUNT=tr("New sites"),
        COVERED=tr("Weight served"),
        COVERED_SHARE=tr("Share of the weight served, as a fraction"),
        MEAN_COST=tr("Weighted mean travel of the served"),
        MAX_COST=tr("Longest travel of the served"),
        UNREACHABLE=tr("Demand points that no candidate reaches"),
        UNLOCATED=tr("Demand points with no usable position"),
    )


def read_search(run: Run) -> SearchPart:
    """TIME_LIMIT and SEED."""
    return SearchPart(run.number("TIME_LIMIT") or 0, run.whole("SEED") or 0)


def solve(run: Run, study: Study, model: Model) -> SolvedPlan:
    """Send the study to one of the engine's models."""
    if not study.drawable and ("LINES" in run.outputs or "SERVICE_AREAS" in run.outputs):
        run.feedback.pushWarning(tr("Demand or sites have no positions, so lines and service areas have no geometry."))
    job = SitingJob(
        study.facts(),
        model,
        read_search(run),
        draw_routes="LINES" in run.outputs and run.flag("FOLLOW_ROUTES"),
        draw_areas="SERVICE_AREAS" in run.outputs and study.drawable,
        alternatives=alternatives.wanted(run),
    )
    return accepted(run, study, model, trip.run(job, run.feedback))


def accepted(run: Run, study: Study, model: Model, answer: SitingAnswer) -> SolvedPlan:
    """An answer, whose caveats become the run's."""
    for note in answer.notes:
        if note.caveat:
            run.feedback.caveat(said(note))
    return SolvedPlan(study, model, answer)


def write(
    run: Run,
    solved: SolvedPlan,
    more: Callable[[Counted], Sequence[Section]] = lambda counted: (),
) -> dict[str, Any]:
    """Write the layers, the first on top, and return the values. `more` goes into the report."""
    run.feedback.setProgressText(tr("Writing the layers…"))
    run.outputs.layer("SITES", lambda: plan_layers.sites(solved))
    alternatives.write(run, solved)
    if years := Years.of(solved):
        run.outputs.layer("BY_YEAR", lambda: audit_layers.by_year(years))
    run.outputs.layer("CLOSED", lambda: plan_layers.closed(solved))
    if driven := solved.answer.round:
        run.outputs.layer("TOUR", lambda: plan_layers.tour(solved.study, driven))
    run.outputs.layer("ASSIGNMENTS", lambda: plan_layers.assignments(solved))
    run.outputs.layer("LINES", lambda: plan_layers.lines(solved))
    run.outputs.layer("SERVICE_AREAS", lambda: plan_layers.service_areas(solved))
    write_districts(run, solved)
    _report(run, solved, more)
    return values(run, solved, plan_summary.summary(solved))


def write_districts(run: Run, solved: SolvedPlan) -> None:
    """BY_DISTRICT."""
    if (districts := solved.study.districts) and solved.trips.district is not None:
        run.outputs.layer("BY_DISTRICT", lambda: audit_layers.by_district(solved, districts))
        if (outside := solved.trips.district < 0).any():
            who = plan_summary.amount(solved, outside)
            run.feedback.caveat(districts.layer.says(tr("no district holds {who}.", who=who)))


def values(run: Run, solved: SolvedPlan, summary: Sequence[str]) -> dict[str, Any]:
    """Those of `declare_values`."""
    figures = solved.figures
    found = {
        "OBJECTIVE": figures.objective,
        "BOUND": figures.bound,
        "GAP": figures.gap,
        "COVERED": figures.covered,
        "COVERED_SHARE": figures.covered_share,
        "MEAN_COST": figures.mean_cost,
        "MAX_COST": figures.max_cost,
        "STATUS": figures.status,
        "SITE_COUNT": len(solved.new_sites),
        "UNREACHABLE": int(solved.having("unreachable").sum()),
        "UNLOCATED": int(solved.having("unlocated").sum()),
        "SUMMARY": "\n".join(summary),
    }
    if run.tool.parameterDefinition("MAY_CLOSE"):
        found["CLOSED_COUNT"] = len(solved.closed_sites)
    if run.tool.outputDefinition("COVERED_NEAREST"):
        found["COVERED_NEAREST"] = solved.covered_by_nearest
    if run.tool.outputDefinition("FLOOR_COST"):
        found["FLOOR_COST"] = fairness.floor_cost(solved) if solved.floors else 0.0
    return found


def _report(run: Run, solved: SolvedPlan, more: Callable[[Counted], Sequence[Section]]) -> None:
    study, driven, swaps, years = solved.study, solved.answer.round, solved.answer.alternatives, Years.of(solved)
    paper = report_parameters.paper(run, study.weight_name, float(study.weight.sum()), plan_summary.advice(solved))
    drawn: Makers = {
        "SITES": lambda: plan_layers.sites(solved),
        **({"CLOSED": lambda: plan_layers.closed(solved)} if len(solved.closed_sites) else {}),
        **({"TOUR": lambda: plan_layers.tour(study, driven)} if driven else {}),
        "ASSIGNMENTS": lambda: plan_layers.assignments(solved),
    }
    listed: Makers = {
        **({"ALTERNATIVES": lambda: swap_layers.alternatives(solved, swaps)} if swaps else {}),
        **({"BY_YEAR": lambda: audit_layers.by_year(years)} if years else {}),
    }
    write_report(run, solved, paper, lambda: plan_report.brief(solved, paper, more(paper.counted)), drawn, listed)


def write_report(
    run: Run, solved: SolvedPlan, paper: Paper, brief: Callable[[], Brief], drawn: Makers, listed: Makers
) -> None:
    """Its maps have the `drawn` outputs, and its spreadsheet also the `listed` ones."""
    study, districts = solved.study, solved.study.districts

    def layers() -> report_parameters.Layers:
        outlines = (
            [replace(audit_layers.by_district(solved, districts), style=district_styles.outlines)] if districts else []
        )
        return [make() for make in drawn.values()], [*outlines, *maps.streets(study.names.addresses)]

    def sheets(shown: maps.Drawn) -> list[workbook.Sheet]:
        outputs = dict(zip([*drawn, *["BY_DISTRICT"] * bool(districts)], [*shown.explained, *shown.beneath]))
        outputs |= {name: make().in_memory() for name, make in listed.items()}
        return plan_report.sheets(outputs, paper.counted, study.unit)

    report_parameters.write(run, brief, layers, sheets)
