"""A job's way of travelling, and the checks that its layers belong together."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, Mask
from ..messages import InputError, Note
from ..records.parts import BANNED_TURN, ONLY_TURN, STREET, Facts, Pairs, StreetRules, StreetsPart
from ..records.wire import Shapes
from ..travel.base import ByTable, Travel
from ..travel.costs import Costs
from ..travel.straight import StraightLine
from .reporter import Reporter

if TYPE_CHECKING:
    from ..travel.network import Network
    from ..travel.streets import Streets

_FAR_M = 50_000.0


def straight_line(facts: Facts) -> StraightLine:
    """Where the points are, and how far apart as the crow flies."""
    return StraightLine(facts.demand.xy, facts.sites.xy, crs=facts.crs, speed_kmh=facts.travel.speed_kmh)


def legs_of(xy: Floats, crs: str, table: Pairs | None, speed_kmh: float | None) -> Floats:
    """A truck's cost from each point to each other where there are no streets, with infinity for no way."""
    if table is None:
        return StraightLine(xy, xy, crs=crs, speed_kmh=speed_kmh).matrix()
    legs = np.full((len(xy), len(xy)), np.inf)
    np.fmin.at(legs, (table.start, table.end), table.cost)
    return legs


def travel_of(facts: Facts, reporter: Reporter) -> Travel:
    """A table, streets or straight lines: whichever the study brings."""
    reporter.stage("travel")
    if table := facts.travel.table:
        return ByTable(Costs.from_pairs(len(facts.demand.xy), len(facts.sites.xy), table.start, table.end, table.cost))
    straight = straight_line(facts)
    _check_together(facts, straight)
    travel: Travel = straight
    if streets := facts.travel.streets:
        build = partial(network_of, streets, facts.demand.xy, facts.sites.xy, facts.crs, facts.travel.speed_kmh)
        if streets.cache:
            from .cache import CachedNetwork

            travel = CachedNetwork(facts, streets, build)
        else:
            travel = build()
        _check_on_streets(facts, streets, straight, travel)
    reporter.notes(travel.notes)
    return travel


def network_of(part: StreetsPart, from_xy: Floats, to_xy: Floats, crs: str, speed_kmh: float | None) -> Network:
    from ..travel.network import Network

    return Network(from_xy, to_xy, all_streets_of(part), crs=crs, speed_kmh=speed_kmh, max_snap_m=part.max_snap_m)


def all_streets_of(part: StreetsPart) -> Streets:
    return replace(
        streets_of(part.lines, part.rules),
        speed_kmh=part.speed_kmh,
        tolerance_m=part.tolerance_m,
        barriers=part.barriers,
        crossings_join=part.crossings_join,
        drawn_bans=part.drawn_bans,
    )


def streets_of(lines: Shapes, rules: StreetRules) -> Streets:
    from ..travel.streets import Streets

    return Streets(
        [line if role == STREET else b"" for line, role in zip(lines, rules.role.tolist())],
        rules.directions[:, 0],
        rules.directions[:, 1],
        joinable=rules.joinable,
        ends_only=rules.ends_only,
        level=rules.level,
        end_levels=rules.end_levels,
        noded=rules.noded,
        banned=list(compress(lines, rules.role == BANNED_TURN)),
        only=list(compress(lines, rules.role == ONLY_TURN)),
        turning=rules.turning,
        u_turns=rules.u_turns,
        turn_times=rules.turn_times,
    )


def _site_layers(facts: Facts) -> list[tuple[str, Mask]]:
    sites = facts.sites
    layers = (sites.candidates_layer, ~sites.existing), (sites.existing_layer, sites.existing)
    return [(name, rows) for name, rows in layers if rows.any()]


def _check_together(facts: Facts, straight: StraightLine) -> None:
    demand = facts.demand.layer
    layers = [(name, straight.site_located[sites]) for name, sites in _site_layers(facts)]
    for name, located in [(demand, straight.demand_located), *layers]:
        if not located.any():
            raise InputError(
                "{layer}: no feature has a usable position. Check the layer's geometry and its CRS.", layer=name
            )
    homes = straight.ground.to_space(straight.demand_xy[straight.demand_located])
    spread_m = float(np.linalg.norm(np.subtract(*np.quantile(homes, [0.05, 0.95], axis=0))))
    far_m = max(_FAR_M, spread_m, 5 * (facts.travel.widest or 0) / straight.cost_per_metre)
    for name, sites in _site_layers(facts):
        if (gap_m := straight.least(sites).min() / straight.cost_per_metre) > far_m:
            raise InputError(
                "{demand} and {sites} lie nowhere near each other: their closest points are {km} km apart. "
                "Check that each layer has the right CRS, and that x and y are not swapped.",
                demand=demand,
                sites=name,
                km=round(gap_m / 1000),
            )


def _check_on_streets(facts: Facts, streets: StreetsPart, straight: StraightLine, network: Travel) -> None:
    layers = [(facts.demand.layer, straight.demand_xy, straight.demand_located, network.demand_located)]
    layers += [
        (name, straight.site_xy[sites], straight.site_located[sites], network.site_located[sites])
        for name, sites in _site_layers(facts)
    ]
    for name, xy, placed, joined in layers:
        about = {"layer": name, "streets": streets.layer, "metres": streets.max_snap_m}
        if not joined.any() and not _any_near(xy[placed], streets, straight):
            raise InputError(
                "{layer} and {streets} lie nowhere near each other: no point is within {metres} m of a street. "
                "Check that each layer has the right CRS, or raise MAX_SNAP.",
                **about,
            )
        if off := int((placed & ~joined).sum()):
            network.notes.append(
                Note(
                    "{layer}: {n} {n:point has|points have} no way to a usable street of {streets} within {metres} m, "
                    "and {n:is|are} left out. Raise MAX_SNAP, or add the missing streets.",
                    n=off,
                    caveat=True,
                    **about,
                )
            )


def _any_near(xy: Floats, streets: StreetsPart, straight: StraightLine) -> bool:
    """Whether the layers belong together, even if nobody can get onto the lines that are near."""
    import shapely

    from .shapes import flat

    points = shapely.points(straight.ground.to_plane(xy))
    return bool(shapely.STRtree(flat(streets.lines, straight.ground)).query(points, "dwithin", streets.max_snap_m).size)
