"""The steps of every tool with demand, sites and travel: declare, read the study, solve, and write the plan."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import stop
from ...engine.containers import Stream
from ...engine.records.models import Model
from ...engine.records.parts import SearchPart
from ...engine.records.siting import SitingAnswer, SitingJob
from .. import report_parameters
from ..places import bare_streets, demand, existing, names
from ..run import Run
from ..tool import Tool
from ..travel import streets
from . import districts, earlier, gathering, rules, town_parameters, travel, truck
from .layers import plan_layers
from .papers import residents
from .result import PlanResult
from .solved_plan import SolvedPlan
from .study import Study, Town


def declare_opening(tool: Tool, radius: float | None = 300) -> None:
    demand.declare(tool)
    town_parameters.declare_candidates(tool)
    travel.declare_radius(tool, radius)


def declare_context(tool: Tool) -> None:
    """The optional inputs that are in plain view."""
    demand.declare_weight(tool)
    existing.declare(tool)
    streets.declare_network(tool)


def declare_details(tool: Tool, floors: bool, own_radius: bool = True) -> None:
    """The last inputs of every dialog that chooses sites. With `floors`, districts may have those."""
    declare_search(tool)
    travel.declare_details(tool, own_radius=own_radius)
    streets.declare_truck_reach(tool)
    town_parameters.declare_ids(tool)
    names.declare(tool)
    districts.declare(tool, floors=floors)


def declare_closing(tool: Tool, floors: bool = False, may_close: bool = True) -> None:
    """What a siting dialog ends with."""
    earlier.declare(tool)
    declare_details(tool, floors)
    declare_outputs(tool, may_close)
    earlier.declare_outputs(tool)
    districts.declare_output(tool)
    if floors:
        tool.add_values(FLOOR_COST="What the districts' minimums cost, in the unit of the optimised figure")


def declare_search(tool: Tool) -> None:
    tool.add_number(
        "TIME_LIMIT",
        "Time limit (seconds)",
        "When the time is up, the tool gives the best plan so far, and says how much better a plan could be at most.",
        60,
    )
    tool.add_number(
        "SEED",
        "Random seed",
        "If a plan is not proven optimal, another seed may find a different plan.",
        0,
        whole=True,
        advanced=True,
    )


def declare_outputs(tool: Tool, may_close: bool = True) -> None:
    tool.add_flag(
        "FOLLOW_ROUTES",
        "Lines follow the streets",
        "Draws each line along the streets instead of straight.",
        advanced=True,
    )
    tool.add_sink("SITES", "Sites", "The open sites, and whom each site serves.", compat.POINTS)
    tool.add_sink(
        "ASSIGNMENTS",
        "Assignments",
        "Every home, with its site or with the reason why it has none.",
        compat.ANY_GEOMETRY,
    )
    tool.add_sink("LINES", "Lines to sites", "A line from each served home to its site.", compat.LINES, False)
    tool.add_sink("SERVICE_AREAS", "Service areas", "The area that each open site serves.", compat.POLYGONS, False)
    if may_close:
        tool.add_sink("CLOSED", "Sites to close", "Today's sites that the plan closes.", compat.POINTS, False)
    report_parameters.declare(tool, money=tool.parameterDefinition("SITE_COST") is not None)
    residents.declare(tool)
    declare_values(tool)


def declare_alternatives(tool: Tool) -> None:
    help = "The number of other candidates that are listed for each new site."
    tool.add_number(
        "ALTERNATIVE_COUNT",
        "Next best candidates (how many)",
        help,
        3,
        whole=True,
        least=1,
        optional=True,
        advanced=True,
    )
    help = (
        "For each new site, the candidates that could replace it under all the rules, and what the plan would lose "
        "with each."
    )
    tool.add_sink("ALTERNATIVES", "Next best candidates", help, compat.POINTS, False)
    help = "Each candidate that was not chosen, with the most that requiring it would cost."
    tool.add_sink("UNCHOSEN", "Candidates not chosen", help, compat.POINTS, False)


def declare_values(tool: Tool) -> None:
    tool.add_words(STATUS="“optimal” if the plan is proven, and else “feasible”")
    tool.add_values(
        OBJECTIVE="The figure that was optimised",
        BOUND="The figure that no plan can beat",
        GAP="The gap between these two figures, as a fraction",
        SITE_COUNT="New sites",
        COVERED="People served (or another weight)",
        COVERED_SHARE="Share served, as a fraction",
        MEAN_COST="Average trip of those who are served",
        MAX_COST="Longest trip of those who are served",
        UNREACHABLE="Homes that no candidate reaches",
        UNLOCATED="Homes with no usable position",
    )


def check_limit(run: Run) -> None:
    """A model that maximises needs something to hold it back."""
    if not run.has("COUNT") and not run.has("BUDGET"):
        raise stop("Give the number of new sites (COUNT), a BUDGET, or both.")
    check_site_cost(run)


def check_site_cost(run: Run) -> None:
    if run.has("SITE_COST") and not run.has("BUDGET"):
        log.warn("SITE_COST has no effect without a BUDGET.")


def read_study(run: Run, streams: Sequence[Stream] = (), spread: bool = True) -> Study:
    """Read and check all input. The `streams` of a container plan bring their own reaches."""
    travel.check(run)
    log.doing("Reading the layers…")
    return complete(run, town_parameters.read(run, streams=streams, spread=spread), [stream.name for stream in streams])


def complete(run: Run, town: Town, streams: Sequence[str] = ()) -> Study:
    way, network = travel.read(run, town)
    town = truck.screened(run, town, network, way.streets)
    limits = rules.read(run, town, priced=not streams)
    history = earlier.read(run, town.frame, town.sites, streams)
    if history and history.former_ids and town.costs:
        with log.quiet():
            way = travel.read(run, town, history.former_ids)[0]
    called = names.read(run, town, network.layer if network else None)
    study = Study(**vars(town), rules=limits, travel=way, streets=network, names=called, history=history)
    truck.tell_of_left_out(run, study)
    if lines := study.names.addresses.streets:
        places = np.concatenate([town.demand.xy, town.sites.candidates.xy]) if town.sites.candidates else town.demand.xy
        log.recalled("bare streets", lambda: bare_streets.check(town.frame, lines, town.demand.xy, places))
    return districts.read(run, study)


def read_search(run: Run) -> SearchPart:
    return SearchPart(run.number("TIME_LIMIT") or 0, run.whole("SEED") or 0)


def solve(run: Run, study: Study, model: Model) -> SolvedPlan:
    drawable = bool(np.isfinite(study.demand.xy).any() and np.isfinite(study.sites.xy).any())
    if not drawable and ("LINES" in run.outputs or "SERVICE_AREAS" in run.outputs):
        log.warn("The homes or the sites have no positions, so the lines and service areas have no geometry.")
    residents.check(run, study)
    wants_swaps = "ALTERNATIVES" in run.outputs or "UNCHOSEN" in run.outputs
    job = SitingJob(
        study.facts(),
        model,
        read_search(run),
        draw_routes="LINES" in run.outputs and run.flag("FOLLOW_ROUTES"),
        draw_areas="SERVICE_AREAS" in run.outputs and drawable,
        alternatives=(run.whole("ALTERNATIVE_COUNT") or 1) if wants_swaps else 0,
        find_nearest=residents.are_wanted(run),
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
    residents.write(run, solved, result)
    return result
