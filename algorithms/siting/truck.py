"""The truck in a siting study: the depot and legs of its round, and the plots that it can get to."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...bridge import log, trip
from ...bridge.cures import Cure
from ...engine.arrays import Mask, finite_rows
from ...engine.records.parts import StreetsPart, TruckPart
from ...engine.records.preparing import KerbJob
from ...i18n import tr
from ...layers.ids import Names
from ...layers.input_layer import InputLayer
from ...layers.parameter_text import typed_points
from ...layers.positions import Frame
from ..places.places import Places
from ..run import Run
from ..tool import Tool
from ..travel import streets, tables
from ..travel.street_rules import StreetLayer
from . import cost_pairs
from .study import DEPOT, Study, Town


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
    depot = _read_depot(run, study.frame) if run.has("DEPOT") else None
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


def _read_depot(run: Run, frame: Frame) -> InputLayer:
    depot = typed_points("DEPOT", run.value("DEPOT"), frame.crs) or run.layer("DEPOT")
    if len(depot) > 1:
        raise depot.error("DEPOT needs one feature, and there are {n}. Select one, or filter the layer.", n=len(depot))
    return depot


def _depot_id(run: Run, study: Study, depot: InputLayer | None) -> Any:
    index = depot.lookup(study.sites.candidates.id_field) if depot and study.sites.candidates else None
    return run.text("DEPOT_ID") or (DEPOT if depot is None or index is None else depot.column(index)[0])


def screened(run: Run, town: Town, network: StreetLayer | None, ways: StreetsPart | None) -> Town:
    """Without the candidates that fail TRUCK_REACH. Those that the planner has picked by hand stay, with a caveat."""
    sites, reach_m = town.sites, streets.truck_reach_m(run, network) if network else None
    if network is None or ways is None or reach_m is None or sites.candidates is None or town.legs:
        return town

    def beyond(places: Places) -> Mask:
        part = log.recalled("truck's streets", lambda: _for_truck(run, town, network, ways))
        metres = np.full(len(places), np.nan)
        if part.rules.directions.any():
            outlines = streets.outlines(town.frame, places.layer)
            metres = trip.run(KerbJob(town.frame.wkt, places.xy, outlines, part, reach_m)).metres
        if np.isnan(metres).all() and places is sites.candidates:
            network.layer.caveat(
                "no line is a street for trucks, so it was not checked whether a truck can get to the sites."
            )
        return np.asarray(np.isinf(metres) & finite_rows(places.xy))

    candidates, added = sites.candidates, sites.added
    far = log.recalled("beyond the truck", lambda: beyond(candidates)) & ~sites.banned & (sites.twins(candidates) < 0)
    picked = np.zeros(len(candidates), bool)
    for formula in filter(None, map(run.formula, ("REQUIRED", "PLAN_SITES")) if far.any() else ()):
        picked |= far & formula.picks(candidates.layer)
    by_hand = [candidates.ids[row] for row in np.flatnonzero(picked)]
    if added:
        far_added = log.recalled(("beyond the truck", run.text("ADDED_SITES")), lambda: beyond(added))
        by_hand += [added.ids[row] for row in np.flatnonzero(far_added)]
    if by_hand:
        log.caveat(
            "No truck gets within {metres} m of {n} {n:site|sites} that {n:was|were} chosen by hand ({n:id|ids} "
            "{ids}).",
            metres=reach_m,
            n=len(by_hand),
            ids=by_hand,
        )
    far &= ~picked
    if far.any() and (far | sites.banned | ~finite_rows(candidates.xy)).all():
        raise candidates.layer.error(
            "no truck gets within {metres} m of any candidate. Check the streets and the truck's size, raise "
            "TRUCK_REACH, or set it to -1.",
            Cure({"TRUCK_REACH": -1}),
            metres=reach_m,
        )
    return replace(town, sites=replace(sites, beyond_truck=far))


def _for_truck(run: Run, town: Town, network: StreetLayer, ways: StreetsPart) -> StreetsPart:
    traffic = streets.traffic(run, run.truck_profile or "PROFILE")
    traffic = replace(traffic, profile=traffic.profile if run.truck_profile else streets.truck(run), is_lenient=True)
    with log.quiet():
        rules = network.rules(traffic)
    bans = ways.drawn_bans or streets.drawn_bans(run, town.frame)
    return replace(ways, rules=rules, speed_kmh=None, crossings_join=bool(ways.crossings_join), drawn_bans=bans)


def tell_of_left_out(run: Run, study: Study) -> None:
    """Name the candidates that are left out."""
    candidates = study.sites.candidates
    if candidates and len(rows := np.flatnonzero(study.sites.beyond_truck)):
        names = study.names.by_layer[candidates]
        log.caveat(
            "{n} {n:candidate is|candidates are} left out, because no truck gets within {metres} m. Beyond "
            "TRUCK_REACH: {plots}.",
            n=len(rows),
            metres=run.number("TRUCK_REACH"),
            plots=[f"{names[row]} ({candidates.ids[row]})" if names[row] else candidates.ids[row] for row in rows],
        )
