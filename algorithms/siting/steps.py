"""The steps that every tool with demand, sites and travel goes through."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProcessingException

from ...bridge import interpreter
from ...engine.containers import Stream
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ..places import bare_streets, demand, existing, names
from ..run import Run
from ..tool import Tool
from ..travel import streets
from . import districts, plan, rules, town_parameters, travel
from .study import Study, Town


def declare_opening(tool: Tool, radius: float | None = 300) -> None:
    """What a siting dialog starts with."""
    demand.declare(tool)
    town_parameters.declare_candidates(tool)
    travel.declare_radius(tool, radius)


def declare_context(tool: Tool) -> None:
    """The optional inputs that are in plain view."""
    demand.declare_weight(tool)
    existing.declare(tool)
    streets.declare_network(tool)


def declare_closing(tool: Tool, floors: bool = False) -> None:
    """What a siting dialog ends with. With `floors`, districts may have those."""
    plan.declare_search(tool)
    travel.declare_details(tool)
    town_parameters.declare_ids(tool)
    names.declare(tool)
    districts.declare(tool, floors=floors)
    plan.declare_outputs(tool)
    districts.declare_output(tool)
    if floors:
        tool.add_values(FLOOR_COST=tr("What the districts' floors cost, in the unit of the optimised figure"))


def check_limit(run: Run) -> None:
    """A model that maximises needs something to hold it back."""
    if not run.has("COUNT") and not run.has("BUDGET"):
        raise QgsProcessingException(tr("Give the number of new sites (COUNT), a BUDGET, or both."))
    check_site_cost(run)


def check_site_cost(run: Run) -> None:
    """For a model that maximises."""
    if run.has("SITE_COST") and not run.has("BUDGET"):
        run.feedback.pushWarning(tr("SITE_COST has no effect without a BUDGET."))


def read_study(run: Run, streams: Sequence[Stream] = ()) -> Study:
    """Read and check all input. The `streams` of a container plan bring their own reaches."""
    interpreter.find()
    travel.check(run)
    run.feedback.setProgressText(tr("Reading the layers…"))
    return complete(run, town_parameters.read(run, streams=streams))


def complete(run: Run, town: Town) -> Study:
    """The town with its rules and its travel."""
    limits, (way, network) = rules.read(run, town), travel.read(run, town)
    study = Study.of(town, limits, way, network, names.read(run, town, network.layer if network else None))
    if lines := study.names.addresses.streets:
        for caveat in run.recalled("bare streets", lambda: _bare_streets(town, lines)):
            run.feedback.caveat(caveat)
    return districts.read(run, study)


def _bare_streets(town: Town, streets: InputLayer) -> list[str]:
    plots = [town.sites.candidates.xy] if town.sites.candidates else []
    return bare_streets.caveats(town.frame, streets, town.demand.xy, np.concatenate([town.demand.xy, *plots]))
