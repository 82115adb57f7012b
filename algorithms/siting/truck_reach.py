"""Only plots that a truck can get to are candidates."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...bridge import log, trip
from ...bridge.cures import Cure
from ...engine.arrays import Floats, Ints, Mask, finite_rows
from ...engine.records.parts import StreetsPart
from ...engine.records.preparing import KerbJob
from ...layers.positions import to_farthest_edge
from ..places.places import Places
from ..run import Run
from ..travel import streets
from ..travel.street_rules import StreetLayer
from .study import Study, Town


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


def tell(run: Run, study: Study) -> None:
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


def edge_m(study: Study, sites: Ints) -> Floats:
    """From the middle of each of these sites to its farthest edge; for a point, its field `edge_m` or 0.

    The outputs have sites as points. With this, the routes can still measure TRUCK_REACH from the edge.
    """
    metres = np.zeros(len(sites))
    for place, (places, row) in enumerate(study.sites.origin[site] for site in (sites if study.streets else ())):
        layer, shape = places.layer, places.layer.geometries[row]
        known = None if (index := layer.find("edge_m")) is None else layer.rows[row][index]
        metres[place] = (
            known if isinstance(known, (int, float)) else to_farthest_edge(shape, shape.centroid(), layer.crs)
        )
    return metres
