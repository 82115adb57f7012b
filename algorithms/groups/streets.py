"""The streets, and who may go where on them."""

from __future__ import annotations

import numpy as np

from ... import compat
from ...engine.records.parts import StreetsPart
from ...i18n import tr
from ...layers.reading import osm, street_rules
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.positions import Frame, wkb_of
from ..run import Run
from ..tool import Tool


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


def declare_details(tool: Tool, profile: int) -> None:
    """The advanced parameters of streets."""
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


def speed_kmh(run: Run) -> float:
    """The default speed: as given, or the profile's."""
    return run.positive("DEFAULT_SPEED") or (osm.PROFILES[run.choice("PROFILE")] or osm.WALK).speed_kmh


def traffic(run: Run, profile: osm.Profile | None) -> street_rules.Traffic:
    """The parameters' rules for the streets."""
    return street_rules.Traffic(
        profile,
        run.text("DIRECTION_FIELD"),
        (run.text("VALUE_FORWARD"), run.text("VALUE_BACKWARD"), run.text("VALUE_BOTH")),
        street_rules.DEFAULT_DIRECTIONS[run.choice("DEFAULT_DIRECTION")],
        run.text("SPEED_FIELD"),
    )


def read(run: Run, frame: Frame, network: InputLayer, speed: float | None) -> StreetsPart:
    """The streets as people use them. With a default `speed`, costs are minutes."""
    lines, barriers = wkb_of(frame.shapes(network, compat.LINE_KIND)), run.optional_layer("BARRIERS")
    walls = wkb_of(frame.shapes(barriers, compat.LINE_KIND, compat.POLYGON_KIND)) if barriers else []
    tags, rules = street_rules.read_tags(network), traffic(run, osm.PROFILES[run.choice("PROFILE")])
    allowed = street_rules.directions(network, tags, rules, run.feedback)
    return StreetsPart(
        network.name,
        lines,
        allowed,
        street_rules.speeds(network, tags, rules, speed, np.asarray(allowed.any(axis=1)), run.feedback)
        if speed
        else None,
        tolerance_m=run.number("TOLERANCE") or 0,
        max_snap_m=run.number("MAX_SNAP") or 0,
        barriers=walls,
        cache=run.text("COST_CACHE"),
    )
