"""What sites and streets are called."""

from __future__ import annotations

import numpy as np

from ... import compat
from ...bridge import log
from ...engine.arrays import Floats, finite_rows
from ...layers import name_fields
from ...layers.addresses import Addresses
from ...layers.input_layer import InputLayer
from ...layers.plane import Plane
from ...layers.positions import Frame
from ..run import Run
from ..siting.study import Town
from ..tool import Tool
from .site_names import SiteNames


def declare(tool: Tool, candidates: bool = True) -> None:
    help = "Leave this empty to use a field with a name like “name” whose values differ from site to site."
    if candidates:
        tool.add_field("CANDIDATE_NAME", "Name field of the candidates", help, "CANDIDATES", advanced=True)
    tool.add_field("EXISTING_NAME", "Name field of today's sites", help, "EXISTING", advanced=True)
    tool.add_layer(
        "MAP_STREETS",
        "Streets for names and maps only",
        "These streets give the new sites their names, and are the background of the report's maps. Leave this empty "
        "to use the streets that people travel on.",
        compat.LINES,
        optional=True,
        advanced=True,
    )
    declare_street_name(tool)


def declare_street_name(tool: Tool) -> None:
    tool.add_text(
        "STREET_NAME", "Street name field", "Leave this empty to use a field with a name like “name”.", advanced=True
    )


def addresses(run: Run, plane: Plane, streets: InputLayer | None, homes: InputLayer | None, xy: Floats) -> Addresses:
    """From the streets' names, or else from the homes' addresses."""
    names = name_fields.line_names(streets, run.text("STREET_NAME")) if streets else []
    return Addresses(plane, streets, names, homes, xy)


def plane_of(frame: Frame, xy: Floats) -> Plane:
    return Plane.around(xy, frame.crs, frame.transforms)


def read(run: Run, town: Town, network: InputLayer | None) -> SiteNames:
    sites, by_layer = town.sites, {}
    for places, parameter in ((sites.candidates, "CANDIDATE_NAME"), (sites.added, ""), (sites.today, "EXISTING_NAME")):
        if places and places is sites.candidates and not run.has(parameter) and _are_homes(places.layer, town):
            by_layer[places] = [""] * len(places)
        elif places:
            by_layer[places] = name_fields.site_names(places.layer, run.text(parameter), parameter)
    plane = plane_of(town.frame, town.demand.xy if finite_rows(town.demand.xy).any() else sites.xy)
    streets = run.optional_layer("MAP_STREETS") or network
    found = log.recalled("addresses", lambda: addresses(run, plane, streets, town.demand.layer, town.demand.xy))
    return SiteNames(sites, by_layer, found, log.recalled("streets of sites", dict))


def _are_homes(candidates: InputLayer, town: Town) -> bool:
    """Whether they have the homes' fields and places, as a selection has. A name is then that of who lives there."""
    in_homes = set(town.demand.layer.fields.names())
    on_homes = np.isin(town.sites.xy[~town.sites.existing] @ (1, 1j), town.demand.xy @ (1, 1j))
    return bool(in_homes and in_homes <= set(candidates.fields.names()) and 2 * on_homes.sum() > len(on_homes))
