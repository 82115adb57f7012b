"""The steps that every tool with demand, sites and travel goes through."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...bridge import log
from ...bridge.cures import stop
from ...engine.containers import Stream
from ..places import bare_streets, demand, existing, names
from ..run import Run
from ..tool import Tool
from ..travel import streets
from . import districts, earlier, plan, rules, town_parameters, travel, truck_reach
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
    plan.declare_search(tool)
    travel.declare_details(tool, own_radius=own_radius)
    streets.declare_truck_reach(tool)
    town_parameters.declare_ids(tool)
    names.declare(tool)
    districts.declare(tool, floors=floors)


def declare_closing(tool: Tool, floors: bool = False, may_close: bool = True) -> None:
    """What a siting dialog ends with."""
    earlier.declare(tool)
    declare_details(tool, floors)
    plan.declare_outputs(tool, may_close)
    earlier.declare_outputs(tool)
    districts.declare_output(tool)
    if floors:
        tool.add_values(FLOOR_COST="What the districts' minimums cost, in the unit of the optimised figure")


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
    town = truck_reach.screened(run, town, network, way.streets)
    limits = rules.read(run, town, priced=not streams)
    history = earlier.read(run, town.frame, town.sites, streams)
    if history and history.former_ids and town.costs:
        with log.quiet():
            way = travel.read(run, town, history.former_ids)[0]
    called = names.read(run, town, network.layer if network else None)
    study = Study(**vars(town), rules=limits, travel=way, streets=network, names=called, history=history)
    truck_reach.tell(run, study)
    if lines := study.names.addresses.streets:
        places = np.concatenate([town.demand.xy, town.sites.candidates.xy]) if town.sites.candidates else town.demand.xy
        log.recalled("bare streets", lambda: bare_streets.check(town.frame, lines, town.demand.xy, places))
    return districts.read(run, study)
