"""The streets, and who may go where on them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ... import compat
from ...bridge import log
from ...bridge.cures import Cure, stop
from ...engine.messages import Note
from ...engine.records.parts import StreetsPart
from ...engine.records.wire import Shapes
from ...i18n import tr
from ...layers import tags
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wkb_of
from ..run import Run
from ..tool import Tool
from . import osm
from .street_rules import DEFAULT_DIRECTIONS, StreetLayer, Traffic

TRUCK_SIZE = ("TRUCK_WEIGHT", "TRUCK_HEIGHT", "TRUCK_WIDTH", "TRUCK_LENGTH", "TRUCK_AXLE")
WALK, TRUCK = osm.PROFILES.index(osm.WALK), osm.PROFILES.index(osm.TRUCK)
USUAL_TRUCK_REACH_M = 50
JUNCTIONS = 0  # the option of CROSSINGS


def declare_network(tool: Tool) -> None:
    tool.add_layer(
        "NETWORK",
        "Streets",
        "With streets, trips follow the streets. Without streets, trips are straight lines. Lines join at their ends "
        "and at shared vertices.",
        compat.LINES,
        optional=True,
    )


def profile_names() -> list[str]:
    """The options of a profile parameter, in the order of `osm.PROFILES`."""
    return [tr("Streets as given"), tr("Walk"), tr("Cycle"), tr("Drive"), tr("Truck")]


def declare_truck_size(tool: Tool) -> None:
    labels = (
        tr("Truck's weight (tonnes)"),
        tr("Truck's height (metres)"),
        tr("Truck's width (metres)"),
        tr("Truck's length (metres)"),
        tr("Truck's axle load (tonnes)"),
    )
    for name, label, usual in zip(TRUCK_SIZE, labels, osm.TRUCK.size):
        help = "The truck keeps off streets with a lower limit."
        tool.add_number(name, label, help, usual, optional=True, advanced=True)


def declare_details(tool: Tool) -> None:
    tool.add_choice(
        "PROFILE",
        "Way of travelling",
        "Where the streets have OpenStreetMap tags, this decides which streets may be used, and their directions and "
        "speeds. If you leave this empty, people walk where the lines have road classes. Otherwise the streets are "
        "used as given.",
        profile_names(),
        default=None,
    )
    declare_truck_size(tool)
    tool.add_number(
        "DEFAULT_SPEED",
        "Default speed (km/h)",
        "The speed on straight lines, on the way to the street, and on streets without a speed. Leave this empty to "
        "use 5 km/h on foot, 15 by bicycle and 30 by car.",
        advanced=True,
    )
    tool.add_field(
        "SPEED_FIELD", "Speed field (km/h)", "Each street's speed. “30 mph” is understood.", "NETWORK", advanced=True
    )
    tool.add_field(
        "DIRECTION_FIELD",
        "Direction field",
        "This field marks one-way streets. If you give no values below, then yes, Y, 1 and F mean forward, and -1 and "
        "T mean backward.",
        "NETWORK",
        advanced=True,
    )
    tool.add_text(
        "VALUE_FORWARD",
        "Value for forward direction",
        "Travel is allowed only in the direction in which the line is drawn. Put a semicolon between several values.",
        advanced=True,
    )
    tool.add_text(
        "VALUE_BACKWARD",
        "Value for backward direction",
        "Travel is allowed only against the direction of the line.",
        advanced=True,
    )
    tool.add_text("VALUE_BOTH", "Value for both directions", "Travel is allowed in both directions.", advanced=True)
    tool.add_choice(
        "DEFAULT_DIRECTION",
        "Default direction",
        "For streets whose direction is not given.",
        ["Forward direction", "Backward direction", "Both directions"],
        default=2,
        advanced=True,
    )
    tool.add_field(
        "LEVEL_FIELD",
        "Level field",
        "This field keeps overpasses apart from the streets below. Leave this empty to have fields such as F_ZLEV, "
        "T_ZLEV, layer and bridge recognised.",
        "NETWORK",
        advanced=True,
    )
    tool.add_field(
        "END_LEVEL_FIELD",
        "Level field of a line's end",
        "Use this if the level field gives only the level at the start of a line.",
        "NETWORK",
        advanced=True,
    )
    tool.add_choice(
        "CROSSINGS",
        "Lines that cross without a shared vertex",
        "This applies to lines on the same level. If you leave this empty, such crossings are bridges, but the tool "
        "stops and asks if there are many.",
        ["Are junctions", "Are bridges"],
        default=None,
        advanced=True,
    )
    tool.add_number(
        "TOLERANCE",
        "Close street gaps of up to (metres)",
        "A dead end that is this near to another line on its level is joined to that line.",
        0,
        advanced=True,
    )
    tool.add_number(
        "MAX_SNAP",
        "Greatest distance from a street (metres)",
        "A point that is farther from every usable street is marked as having no usable position.",
        500,
        advanced=True,
    )
    tool.add_layer(
        "BARRIERS",
        "Barriers",
        "Lines that cannot be crossed and areas that cannot be entered, when travel follows streets.",
        compat.LINES,
        compat.POLYGONS,
        optional=True,
        advanced=True,
    )
    tool.add_layer(
        "NO_TURNS",
        "Banned turns",
        "Lines that you draw from one street into another. No vehicle takes these turns.",
        compat.LINES,
        optional=True,
        advanced=True,
    )
    tool.add_text(
        "COST_CACHE",
        "Folder for street costs",
        "Runs that name the same folder reuse each other's street costs.",
        hidden=True,
    )


def speed_kmh(run: Run) -> float:
    usual = osm.TRUCK if run.truck_profile == "PROFILE" else osm.WALK
    return run.positive("DEFAULT_SPEED") or (osm.PROFILES[run.choice("PROFILE")] or usual).speed_kmh


def truck(run: Run) -> osm.Profile:
    size = tuple(run.positive(name) or usual for name, usual in zip(TRUCK_SIZE, osm.TRUCK.size))
    return replace(osm.TRUCK, size=size)


def traffic(run: Run, parameter: str = "PROFILE") -> Traffic:
    """The parameters' rules for the streets, with the profile that `parameter` names."""
    return Traffic(
        truck(run) if run.choice(parameter) == TRUCK else osm.PROFILES[run.choice(parameter)],
        parameter,
        run.text("DIRECTION_FIELD"),
        (run.text("VALUE_FORWARD"), run.text("VALUE_BACKWARD"), run.text("VALUE_BOTH")),
        DEFAULT_DIRECTIONS[run.choice("DEFAULT_DIRECTION")] if run.has("DEFAULT_DIRECTION") else osm.BOTH,
        run.text("SPEED_FIELD"),
        run.has("DEFAULT_SPEED"),
    )


def declare_truck_reach(tool: Tool) -> None:
    tool.add_number(
        "TRUCK_REACH",
        "Greatest distance from a truck's street (metres)",
        "A site is left out if its edge is farther than this from every street on which a truck can come and go. This "
        "applies where the streets have road classes. Set it to -1 to turn the check off.",
        USUAL_TRUCK_REACH_M,
        least=-1,
        optional=True,
        advanced=True,
    )


def truck_reach_m(run: Run, network: StreetLayer) -> float | None:
    """TRUCK_REACH, if it holds."""
    metres = run.number("TRUCK_REACH")
    if metres is not None and -1 < metres < 0:
        raise stop("TRUCK_REACH must be 0 or more, or -1 to turn it off.")
    as_given = not (run.choice("PROFILE") and run.choice(run.truck_profile or "PROFILE"))
    return None if as_given or metres == -1 or not network.has_classes else metres


def read_layer(run: Run, layer: InputLayer) -> StreetLayer:
    """NETWORK, with its tags and levels. They settle the profiles that were left empty."""
    levels = run.text("LEVEL_FIELD"), run.text("END_LEVEL_FIELD")
    network = log.recalled("streets", lambda: StreetLayer(layer, *levels))
    driver = run.truck_profile
    if driver != "PROFILE" and (driver or network.is_tagged):
        run.settle("PROFILE", WALK)  # beside a truck, one-way streets are the truck's concern
    if driver:
        run.settle(driver, TRUCK)
    is_sized = run.choice(driver or "PROFILE") == TRUCK or (not driver and truck_reach_m(run, network) is not None)
    if not is_sized and (sizes := list(filter(run.is_changed, TRUCK_SIZE))):
        told = Note("{name} counts only where {profile} is “Truck”.", name=sizes[0], profile=driver or "PROFILE")
        if driver:
            raise stop(told.then(Note("Choose “Truck”, or clear the figure.")), Cure({driver: TRUCK}))
        log.warn(told)
    return network


def read(run: Run, frame: Frame, network: StreetLayer, speed: float | None) -> StreetsPart:
    """The streets as people use them. With a default `speed`, costs are minutes."""
    lines, barriers = wkb_of(frame.shapes(network.layer, compat.LINE_KIND)), run.optional_layer("BARRIERS")
    walls = wkb_of(frame.shapes(barriers, compat.LINE_KIND, compat.POLYGON_KIND)) if barriers else []
    rules = network.rules(people := traffic(run))
    return StreetsPart(
        network.layer.name,
        lines,
        rules,
        network.speeds(people, speed, np.asarray(rules.directions.any(axis=1))) if speed else None,
        tolerance_m=run.number("TOLERANCE") or 0,
        max_snap_m=run.number("MAX_SNAP") or 0,
        barriers=walls,
        crossings_join=_crossings_join(run, network.layer),
        cache=run.text("COST_CACHE"),
        drawn_bans=[] if people.profile is osm.WALK else drawn_bans(run, frame),
    )


def drawn_bans(run: Run, frame: Frame) -> Shapes:
    turns = run.optional_layer("NO_TURNS")
    return wkb_of(frame.shapes(turns, compat.LINE_KIND)) if turns else []


def outlines(frame: Frame, layer: InputLayer) -> Shapes:
    """The polygons of a layer, from whose edges a truck's reach is measured."""
    if not layer.has_polygons:
        return [b""] * len(layer)
    return wkb_of(frame.shapes(layer, compat.POLYGON_KIND, quiet=True))


def _crossings_join(run: Run, layer: InputLayer) -> bool | None:
    """OpenStreetMap has a node at every junction."""
    if run.has("CROSSINGS"):
        return run.choice("CROSSINGS") == JUNCTIONS
    return None if layer.find(*tags.OSM_FIELDS) is None else False
