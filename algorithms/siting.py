"""The steps that every tool with demand, sites and travel goes through."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsProcessingException

from ..bridge import interpreter
from ..i18n import tr
from ..layers.reading import large_areas, osm_features
from ..layers.reading.cost_units import metres_a_minute
from ..layers.reading.siting_study import Study, Town
from .groups import districts, existing, names, places, plan, rules, streets, travel
from .run import Run
from .tool import Tool


def declare_opening(tool: Tool, radius: float | None = 300) -> None:
    """What a siting dialog starts with."""
    places.declare_demand(tool)
    places.declare_candidates(tool)
    travel.declare_radius(tool, radius)


def declare_context(tool: Tool) -> None:
    """The optional inputs that are in plain view."""
    places.declare_weight(tool)
    existing.declare(tool)
    streets.declare_network(tool)


def declare_closing(tool: Tool, profile: int = 0, floors: bool = False) -> None:
    """What a siting dialog ends with. With `floors`, districts may have those."""
    plan.declare_search(tool)
    travel.declare_details(tool, profile=profile)
    places.declare_ids(tool)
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


def read_study(run: Run) -> Study:
    """Read and check all input."""
    interpreter.find()
    travel.check(run)
    run.feedback.setProgressText(tr("Reading the layers…"))
    return complete(run, places.read(run))


def complete(run: Run, town: Town) -> Study:
    """The town with its rules and its travel."""
    limits, (way, network) = rules.read(run, town), travel.read(run, town)
    study = Study.of(town, limits, way, network, names.read(run, town, network.layer if network else None))
    _check_areas(run, study)
    if not run.has("WEIGHT"):
        run.recalled("uses", partial(osm_features.warn_of_other_uses, study.demand.layer, run.feedback))
    return districts.read(run, study)


def _check_areas(run: Run, study: Study) -> None:
    """A cost table may have been made for whole areas, so only a reach that is known in metres speaks against them."""
    reach, speed_kmh = min(run.numbers("RADII"), default=study.radius), study.travel.speed_kmh
    if study.travel.table and not (reach and study.unit == "m"):
        return
    reach_m = reach * metres_a_minute(speed_kmh) if reach and speed_kmh else reach
    warn = partial(large_areas.warn, study.frame, study.demand.layer, study.weight, run.text("WEIGHT"), reach_m)
    run.recalled(("large areas", reach_m), warn)
