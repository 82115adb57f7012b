"""How far is too far, and how people get there: by straight line, along streets, or by a table of costs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException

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
    """RADIUS; optional without a default."""
    tool.add_number(
        "RADIUS",
        tr("Reach (metres, unless the unit is changed)"),
        tr(
            "The farthest that anyone should travel, inclusive. A cost table is converted to its unit, where its own "
            "is known."
        ),
        default,
    )


def declare_own_radius(tool: Tool) -> None:
    """DEMAND_RADIUS."""
    tool.add_formula(
        "DEMAND_RADIUS",
        tr("Own reach, of each home"),
        tr("A field or an expression, such as if(\"zone\" = 'centre', 100, 200). Where it is empty, the usual reach."),
        "DEMAND",
        advanced=True,
    )


def read_own_radius(run: Run, demand: InputLayer) -> Floats | None:
    """Each demand feature's; NaN where it has none."""
    if (formula := run.formula("DEMAND_RADIUS")) is None:
        return None
    own = formula.amounts(demand, blank=np.nan)
    if len(rows := np.flatnonzero(own == 0)):
        raise demand.error(
            tr(
                "DEMAND_RADIUS “{text}” is 0 in {features}. Give them a reach, or use nullif() to leave them RADIUS.",
                text=formula.text,
                features=demand.some(rows),
            )
        )
    about = {"n": np.isfinite(own).sum(), "all": len(own)}
    if not about["n"]:
        told = tr("DEMAND_RADIUS “{text}” is empty everywhere. Correct it, or clear it.", text=formula.text)
        raise demand.error(told, Cure({"DEMAND_RADIUS": None}))
    run.feedback.pushInfo(
        demand.says(tr("{n} of {all} features {n:has its|have their} own reach (DEMAND_RADIUS).", **about))
    )
    return own


def declare_details(tool: Tool, table: bool = True, own_radius: bool = True) -> None:
    """The advanced parameters of travel."""
    if own_radius:
        declare_own_radius(tool)
    tool.add_choice(
        "UNIT",
        tr("Unit of reach"),
        tr("Minutes follow from the speeds. In a cost table with both, it picks the distance or the duration column."),
        [tr("Metres"), tr("Minutes")],
        advanced=True,
    )
    streets.declare_details(tool)
    if not table:
        return
    tool.add_table(
        "COST_TABLE",
        tr("Cost table, instead of streets"),
        tr("One row for each pair of demand and site. A missing pair or an empty cost is out of reach."),
        optional=True,
        advanced=True,
    )
    recognised = tr("Left empty, the columns of Dropsite, QGIS, QNEAT3, ORS Tools and Valhalla are recognised.")
    tool.add_field("FROM_FIELD", tr("Cost table: demand id"), recognised, "COST_TABLE", advanced=True)
    tool.add_field("TO_FIELD", tr("Cost table: site id"), recognised, "COST_TABLE", advanced=True)
    tool.add_field("COST_FIELD", tr("Cost table: cost"), recognised, "COST_TABLE", advanced=True)
    tables.declare_unit(
        tool, "COST_UNIT", tr("Cost table: unit"), tr("What its costs are in. They are converted to the unit of reach.")
    )
    tables.declare_zero(tool)


def check(run: Run) -> None:
    """What can be refused before any layer is read."""
    run.positive("RADIUS")
    if run.has("BARRIERS") and not run.has("NETWORK"):
        told = tr("BARRIERS can only block travel along streets. Give the streets (NETWORK), or clear BARRIERS.")
        raise stop(told, Cure({"BARRIERS": None}))
    if run.has("NETWORK") and run.has("COST_TABLE"):
        raise QgsProcessingException(
            tr(
                "Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one: "
                "clear the other."
            )
        )


def read(run: Run, town: Town) -> tuple[TravelPart, StreetLayer | None]:
    """The way of travelling, and the street layer if it has one."""
    way, network = _read_way(run, town)
    own = run.recalled("own reach", lambda: read_own_radius(run, town.pieces.whole))
    return replace(way, demand_radius=None if own is None else own[town.pieces.of]), network


def _read_way(run: Run, town: Town) -> tuple[TravelPart, StreetLayer | None]:
    radius, minutes = run.positive("RADIUS"), run.choice("UNIT") == MINUTES
    if town.costs:
        pairs = cost_pairs.read_pairs(town.costs, town.demand, town.sites, run.feedback)
        pairs, unit = tables.in_unit(
            run, town.costs, pairs, town.frame, (town.demand.xy, town.sites.xy), town.least_reach
        )
        return TravelPart(radius, table=pairs, table_unit=unit), None
    if run.choice("COST_UNIT"):
        run.feedback.pushWarning(tr("COST_UNIT has no effect without a cost table (COST_TABLE)."))
    speed = streets.speed_kmh(run) if minutes else None
    if speed:
        run.feedback.pushInfo(tr("Travel is in minutes, at a default speed of {speed} km/h.", speed=speed))
    if not run.has("NETWORK"):
        return TravelPart(radius, speed), None
    network = streets.read_layer(run, run.layer("NETWORK"))
    return TravelPart(
        radius, speed, run.recalled("ways", lambda: streets.read(run, town.frame, network, speed))
    ), network


def in_metres(run: Run, reach: float) -> float:
    """A reach, at the default speed if it is in minutes."""
    return reach * metres_a_minute(streets.speed_kmh(run)) if run.choice("UNIT") == MINUTES else reach
