"""How far is too far, and how people get there: by straight line, along streets, or by a table of costs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.arrays import Floats
from ...engine.records.parts import TravelPart
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ..run import Run
from ..tool import Tool
from ..travel import streets, tables
from ..travel.cost_units import metres_a_minute
from ..travel.street_rules import StreetLayer
from ..travel.tables import MINUTES
from . import cost_pairs
from .study import Town


def declare_radius(tool: Tool, default: float | None = 300) -> None:
    tool.add_number(
        "RADIUS",
        "Reach (metres, unless the unit is changed)",
        "The longest trip that still counts as served. If the unit of a cost table is known, its costs are converted "
        "to the unit of the reach.",
        default,
    )


def declare_own_radius(tool: Tool) -> None:
    tool.add_formula(
        "DEMAND_RADIUS",
        "Reach of each home (if it differs)",
        "A field or an expression, such as if(\"zone\" = 'centre', 100, 200). Where it is empty, the usual reach "
        "applies.",
        "DEMAND",
        advanced=True,
    )


def read_own_radius(run: Run, demand: InputLayer) -> Floats | None:
    """Each demand feature's; NaN where it has none."""
    if (formula := run.formula("DEMAND_RADIUS")) is None:
        return None
    reaches = formula.amounts(demand, blank=np.nan)
    demand.refuse(
        reaches == 0,
        "DEMAND_RADIUS “{text}” is 0 in {features}. Give them a reach, or use nullif() to leave them RADIUS.",
        text=formula.text,
    )
    if not (count := np.isfinite(reaches).sum()):
        raise demand.error(
            "DEMAND_RADIUS “{text}” is empty everywhere. Correct it, or clear it.",
            Cure({"DEMAND_RADIUS": None}),
            text=formula.text,
        )
    demand.tell("{n} of {all} features {n:has its|have their} own reach (DEMAND_RADIUS).", n=count, all=len(reaches))
    return reaches


def declare_details(tool: Tool, table: bool = True, own_radius: bool = True) -> None:
    if own_radius:
        declare_own_radius(tool)
    tool.add_choice(
        "UNIT",
        "Unit of reach",
        "Minutes are worked out from the speeds. If a cost table has both a distance and a duration, this setting "
        "chooses between them.",
        ["Metres", "Minutes"],
        advanced=True,
    )
    streets.declare_details(tool)
    if table:
        help = "One row for each pair of a home and a site. A missing pair or an empty cost is out of reach."
        tables.declare(tool, tr("Cost table, instead of streets"), help)


def check(run: Run) -> None:
    """What can be refused before any layer is read."""
    run.positive("RADIUS")
    if run.has("BARRIERS") and not run.has("NETWORK"):
        raise stop(
            "BARRIERS can only block travel along streets. Give the streets (NETWORK), or clear BARRIERS.",
            Cure({"BARRIERS": None}),
        )
    if run.has("NO_TURNS") and not run.has("NETWORK"):
        raise stop(
            "NO_TURNS needs the streets (NETWORK). Give the streets, or clear NO_TURNS.", Cure({"NO_TURNS": None})
        )
    if run.has("NETWORK") and run.has("COST_TABLE"):
        raise stop(
            "Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one of them. "
            "Clear the other."
        )


def read(run: Run, town: Town, former: Sequence[str] = ()) -> tuple[TravelPart, StreetLayer | None]:
    """The ids of `former` sites follow those of the town's in a cost table."""
    reaches = log.recalled("own reach", lambda: read_own_radius(run, town.pieces.whole))
    way = TravelPart(run.positive("RADIUS"), demand_radius=None if reaches is None else reaches[town.pieces.of])
    if town.costs:
        pairs = cost_pairs.read_pairs(town.costs, town.demand, town.sites, former)
        pairs, unit = tables.in_unit(
            run,
            town.costs,
            pairs,
            town.frame,
            (town.demand.xy, np.vstack([town.sites.xy, np.full((len(former), 2), np.nan)])),
            town.least_reach,
        )
        return replace(way, table=pairs, table_unit=unit), None
    if run.choice("COST_UNIT"):
        log.warn("COST_UNIT has no effect without a cost table (COST_TABLE).")
    speed = streets.speed_kmh(run) if run.choice("UNIT") == MINUTES else None
    if speed:
        log.tell("Travel is in minutes, at a default speed of {speed} km/h.", speed=speed)
    if not run.has("NETWORK"):
        return replace(way, speed_kmh=speed), None
    network = streets.read_layer(run, run.layer("NETWORK"))
    ways = log.recalled("ways", lambda: streets.read(run, town.frame, network, speed))
    return replace(way, speed_kmh=speed, streets=ways), network


def in_metres(run: Run, reach: float) -> float:
    """A reach, at the default speed if it is in minutes."""
    return reach * metres_a_minute(streets.speed_kmh(run)) if run.choice("UNIT") == MINUTES else reach
