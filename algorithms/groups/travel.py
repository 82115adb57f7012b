"""How far is too far, and how people get there: by straight line, along streets, or by a table of costs."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ... import compat
from ...engine.records.parts import StreetsPart, TravelPart
from ...i18n import tr
from ...layers.reading import cost_table, osm, streets
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.positions import Frame, wkb_of
from ...layers.reading.siting_study import Town
from ..run import Run
from ..tool import Tool

MINUTES = 1


def declare_radius(tool: Tool, default: float | None = 300) -> None:
    """RADIUS; optional without a default."""
    tool.add_number(
        "RADIUS",
        tr("Reach (metres, unless the unit is changed)"),
        tr("The farthest that anyone should travel, inclusive. With a cost table, in that table's own unit."),
        default,
    )


def declare_network(tool: Tool) -> None:
    """NETWORK."""
    tool.add_layer(
        "NETWORK",
        tr("Streets"),
        tr("With streets, travel follows them; without, it is a straight line. Lines join where they share a vertex."),
        compat.LINES,
        optional=True,
    )


def profile_names() -> list[str]:
    """The options of a profile parameter, in the order of `osm.PROFILES`."""
    return [tr("Streets as given"), tr("Walk"), tr("Cycle"), tr("Drive")]


def declare_details(tool: Tool, table: bool = True, profile: int = 0) -> None:
    """The advanced parameters of travel."""
    tool.add_choice(
        "UNIT",
        tr("Unit of reach"),
        tr("Minutes follow from the speeds. In a cost table with both, it picks the distance or the duration column."),
        [tr("Metres"), tr("Minutes")],
        advanced=True,
    )
    tool.add_choice(
        "PROFILE",
        tr("Way of travelling"),
        tr(
            "Reads OpenStreetMap tags where there are any: which streets may be used, one-way streets and speed limits."
        ),
        profile_names(),
        default=profile,
        advanced=True,
    )
    tool.add_number(
        "DEFAULT_SPEED",
        tr("Default speed (km/h)"),
        tr(
            "For straight lines, the way to the street, and streets with no speed. Left empty: "
            "5, or 15 to cycle, 30 to drive."
        ),
        advanced=True,
    )
    tool.add_field(
        "SPEED_FIELD",
        tr("Speed field (km/h)"),
        tr("Each street's speed. “30 mph” is understood."),
        "NETWORK",
        advanced=True,
    )
    tool.add_field(
        "DIRECTION_FIELD",
        tr("Direction field"),
        tr("Marks one-way streets. With no values below: yes, 1 and F mean forward, -1 and T backward."),
        "NETWORK",
        advanced=True,
    )
    tool.add_text(
        "VALUE_FORWARD", tr("Value for forward direction"), tr("Travel only as the line is drawn."), advanced=True
    )
    tool.add_text(
        "VALUE_BACKWARD", tr("Value for backward direction"), tr("Travel only against the line."), advanced=True
    )
    tool.add_text("VALUE_BOTH", tr("Value for both directions"), tr("Travel either way."), advanced=True)
    tool.add_choice(
        "DEFAULT_DIRECTION",
        tr("Default direction"),
        tr("For streets whose direction is not given."),
        [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
        default=2,
        advanced=True,
    )
    tool.add_number(
        "TOLERANCE",
        tr("Close street gaps of up to (metres)"),
        tr("A line that ends this near another is joined to it."),
        0,
        advanced=True,
    )
    tool.add_number(
        "MAX_SNAP",
        tr("Farthest from a street (metres)"),
        tr("Points that are farther from every usable street are marked as unlocated."),
        500,
        advanced=True,
    )
    tool.add_layer(
        "BARRIERS",
        tr("Barriers"),
        tr("Lines that cannot be crossed and areas that cannot be entered, when travel follows streets."),
        compat.LINES,
        compat.POLYGONS,
        optional=True,
        advanced=True,
    )
    tool.add_text(
        "COST_CACHE",
        tr("Folder for street costs"),
        tr("Runs that name the same folder reuse each other's street costs."),
        hidden=True,
    )
    if not table:
        return
    tool.add_layer(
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


def check(run: Run) -> None:
    """What can be refused before any layer is read."""
    run.positive("RADIUS")
    if run.has("NETWORK") and run.has("COST_TABLE"):
        raise QgsProcessingException(
            tr(
                "Both streets (NETWORK) and a cost table (COST_TABLE) are given. Travel can follow only one: "
                "clear the other."
            )
        )


def read(run: Run, town: Town) -> tuple[TravelPart, InputLayer | None]:
    """The way of travelling, and the street layer if it has one."""
    radius, minutes = run.positive("RADIUS"), run.choice("UNIT") == MINUTES
    if not run.has("NETWORK") and run.has("BARRIERS"):
        run.feedback.pushWarning(tr("BARRIERS have no effect without streets (NETWORK)."))
    if run.has("COST_TABLE"):
        columns = cost_table.Columns(run.text("FROM_FIELD"), run.text("TO_FIELD"), run.text("COST_FIELD"), minutes)
        table = run.layer("COST_TABLE", located=False)
        return TravelPart(
            radius, table=cost_table.read_pairs(table, columns, town.demand, town.sites, run.feedback)
        ), None
    speed = speed_kmh(run) if minutes else None
    if speed:
        run.feedback.pushInfo(tr("Travel is in minutes, at a default speed of {speed} km/h.", speed=speed))
    if not run.has("NETWORK"):
        return TravelPart(radius, speed), None
    network = run.layer("NETWORK")
    return TravelPart(radius, speed, _streets(run, town.frame, network, speed)), network


def speed_kmh(run: Run) -> float:
    """The default speed: as given, or the profile's."""
    return run.positive("DEFAULT_SPEED") or (osm.PROFILES[run.choice("PROFILE")] or osm.WALK).speed_kmh


def traffic(run: Run, profile: osm.Profile | None) -> streets.Traffic:
    """The parameters' rules for the streets."""
    return streets.Traffic(
        profile,
        run.text("DIRECTION_FIELD"),
        (run.text("VALUE_FORWARD"), run.text("VALUE_BACKWARD"), run.text("VALUE_BOTH")),
        streets.DEFAULT_DIRECTIONS[run.choice("DEFAULT_DIRECTION")],
        run.text("SPEED_FIELD"),
    )


def _streets(run: Run, frame: Frame, network: InputLayer, speed: float | None) -> StreetsPart:
    lines, barriers = wkb_of(frame.shapes(network, compat.LINE_KIND)), run.optional_layer("BARRIERS")
    walls = wkb_of(frame.shapes(barriers, compat.LINE_KIND, compat.POLYGON_KIND)) if barriers else []
    tags, rules = streets.read_tags(network), traffic(run, osm.PROFILES[run.choice("PROFILE")])
    allowed = streets.directions(network, tags, rules, run.feedback)
    return StreetsPart(
        network.name,
        lines,
        allowed,
        streets.speeds(network, tags, rules, speed, np.asarray(allowed.any(axis=1)), run.feedback) if speed else None,
        tolerance_m=run.number("TOLERANCE") or 0,
        max_snap_m=run.number("MAX_SNAP") or 0,
        barriers=walls,
        cache=run.text("COST_CACHE"),
    )
