"""The truck's round: its depot, and its own way of travelling."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...bridge import log
from ...engine.records.parts import TruckPart
from ...i18n import tr
from ...layers.ids import Names
from ...layers.input_layer import InputLayer
from ...layers.parameter_text import typed_points
from ...layers.positions import Frame
from ..run import Run
from ..tool import Tool
from ..travel import streets, tables
from . import cost_pairs
from .study import DEPOT, Study


def declare_depot(tool: Tool, advanced: bool = False) -> None:
    tool.add_layer(
        "DEPOT",
        "Depot",
        "One feature, where the round starts and ends. In a script you can write “x,y [EPSG:…]”.",
        optional=True,
        advanced=advanced,
    )


def declare_details(tool: Tool) -> None:
    tool.add_choice(
        "TRUCK_PROFILE",
        "The truck's way of travelling",
        "Leave this empty to use “Truck”. The truck keeps to one-way streets, as their tags or the direction field "
        "give them.",
        streets.profile_names(),
        default=None,
        advanced=True,
    )
    help = "One row for each pair of sites. If no pair is listed in both directions, each row holds for both."
    tables.declare(tool, tr("The truck's cost table"), help, tables.TRUCK)
    tool.add_text(
        "DEPOT_ID",
        "The depot's id in the truck's table",
        "Leave this empty to use the depot's value in a field with the same name as the candidates' id field, or else "
        "“depot”.",
        advanced=True,
    )


def read(run: Run, study: Study) -> TruckPart:
    depot = read_depot(run, study.frame) if run.has("DEPOT") else None
    depot_xy = study.frame.points(depot, measured=not study.legs) if depot else np.zeros((0, 2))
    if study.legs:
        if not depot and run.has("DEPOT_ID"):
            depot_xy = np.full((1, 2), np.nan)
        known, hub = study.sites.known_as, [_depot_id(run, study, depot)] * len(depot_xy)
        names = Names([*known.ids, *hub], np.append(known.place, np.full(len(hub), len(study.sites))), known.lent)
        legs = cost_pairs.read_legs(study.legs, names, study.sites.title, "CANDIDATE_ID")
        xy = np.concatenate([study.sites.xy, depot_xy])
        legs, unit = tables.in_unit(run, study.legs, legs, study.frame, (xy, xy))
        return TruckPart(depot_xy, table=legs, table_unit=unit)
    if study.streets and study.travel.streets:
        log.tell("For the truck:")
        rules = study.streets.rules(streets.traffic(run, "TRUCK_PROFILE"))
        ways = replace(
            study.travel.streets, rules=rules, speed_kmh=None, drawn_bans=streets.drawn_bans(run, study.frame)
        )
        # The candidates have passed TRUCK_REACH already, or were picked by hand.
        sites, reach_m = study.sites, streets.truck_reach_m(run, study.streets)
        limits = np.where(
            sites.existing, ways.max_snap_m if reach_m is None else reach_m, max(ways.max_snap_m, reach_m or 0)
        )
        shapes = {places: streets.outlines(study.frame, places.layer) for places in sites.groups}
        outlines = [shapes[places][row] for places, row in sites.origin]
        return TruckPart(
            depot_xy, ways, reach_m=np.append(limits, np.full(len(depot_xy), ways.max_snap_m)), outlines=outlines
        )
    if run.has("COST_TABLE"):
        if not np.isfinite(study.sites.xy).any():
            raise study.sites.origin[0][0].layer.error(
                "the sites have no positions, so the truck needs a table of costs between them (TOUR_COST_TABLE)."
            )
        log.caveat(
            "The truck is assumed to drive in straight lines, because there is no table of its costs (TOUR_COST_TABLE)."
        )
    return TruckPart(depot_xy)


def read_depot(run: Run, frame: Frame) -> InputLayer:
    depot = typed_points("DEPOT", run.value("DEPOT"), frame.crs) or run.layer("DEPOT")
    if len(depot) > 1:
        raise depot.error("DEPOT needs one feature, and there are {n}. Select one, or filter the layer.", n=len(depot))
    return depot


def _depot_id(run: Run, study: Study, depot: InputLayer | None) -> Any:
    index = depot.lookup(study.sites.candidates.id_field) if depot and study.sites.candidates else None
    return run.text("DEPOT_ID") or (DEPOT if depot is None or index is None else depot.column(index)[0])
