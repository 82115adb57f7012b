"""The sites, and the town that they make with the demand."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...bridge import log
from ...bridge.cures import stop
from ...engine.arrays import Floats, Ints, Mask
from ...engine.containers import Stream
from ...layers.ids import DEMAND_ID, FEATURE_IDS, SITE_ID, as_text, read_ids
from ...layers.input_layer import InputLayer
from ...layers.parameter_text import typed_points
from ...layers.positions import Frame
from ..places import demand, existing, id_choice
from ..places.material_lists import name_of
from ..places.places import Pieces, Places, Sites
from ..run import Run
from ..tool import Tool
from ..travel import tables
from . import travel
from .study import Town


def declare_candidates(tool: Tool) -> None:
    tool.add_layer("CANDIDATES", "Candidate sites", "The places where a site could go.")


def declare_ids(tool: Tool, candidates: bool = True) -> None:
    help = (
        "A field with a different value for each feature. If you leave this empty, the feature id is used, or a field "
        "demand_id or site_id that has the ids of a cost table."
    )
    tool.add_field("DEMAND_ID", "Id field of the homes", help, "DEMAND", advanced=True)
    if candidates:
        tool.add_field("CANDIDATE_ID", "Id field of the candidates", help, "CANDIDATES", advanced=True)
    tool.add_field(
        "EXISTING_ID",
        "Id field of today's sites",
        "Leave this empty to use a field with the same name as the candidates' id field, or else the feature id.",
        "EXISTING",
        advanced=True,
    )


def _banned(run: Run, candidates: InputLayer | None) -> Mask:
    formula, required = run.formula("BANNED"), run.formula("REQUIRED")
    if formula is None or candidates is None:
        return np.zeros(len(candidates or ()), bool)
    banned = formula.picks(candidates)
    if banned.all():
        raise candidates.error("BANNED picks every candidate.")
    if required and len(both := np.flatnonzero(banned & required.picks(candidates))):
        raise candidates.error(
            "REQUIRED and BANNED both pick {features}. Change one of them.", features=candidates.some(both)
        )
    candidates.tell("{n} {n:candidate is|candidates are} banned.", n=banned.sum())
    return banned


def _added(run: Run, frame: Frame) -> Places | None:
    if not run.has("ADDED_SITES"):
        return None
    layer = typed_points("ADDED_SITES", run.value("ADDED_SITES"), frame.crs)
    if layer is None or run.has("COST_TABLE"):
        raise stop("ADDED_SITES takes points such as “x,y; x,y [EPSG:4326]”, and cannot be used with a cost table.")
    if run.has("CAPACITY") or run.has("SITE_COST"):
        log.tell("Added sites have the candidates' median capacity and cost.")
    return Places(layer, "", [f"added {number}" for number in layer.fids], frame.points(layer))


def read(run: Run, candidates: InputLayer | None = None, streams: Sequence[Stream] = (), spread: bool = True) -> Town:
    """The layers with their ids, positions and weights. `candidates` stands in for CANDIDATES.

    Large areas are `spread` over cells, except for a cost table, which names whole features.
    """
    measured = not run.has("COST_TABLE")
    audit = candidates is None and not run.has("CANDIDATES")
    people = demand.read_layer(run)
    candidates = None if audit else candidates or run.layer("CANDIDATES")
    today = run.layer("EXISTING") if audit else run.optional_layer("EXISTING")
    frame = run.frame(next((layer for layer in (people, candidates, today) if layer and layer.geometries), people).crs)

    if today is None and run.has("MATERIAL") and not run.has("EXISTING"):
        log.warn("MATERIAL has no effect without today's sites (EXISTING).")
    free: dict[InputLayer, str] = {}  # the layers whose ids a table decides

    def choices(layer: InputLayer, xy: Floats, parameter: str, field: str, site_of: Ints | None = None) -> list[Places]:
        of_demand = parameter == "DEMAND_ID"
        if field or (measured and (of_demand or not run.has("TOUR_COST_TABLE"))):
            field = "" if field == FEATURE_IDS else field
            return [Places(layer, field, read_ids(layer, field, parameter, site_of), xy)]
        free[layer] = parameter
        return id_choice.choices(layer, xy, DEMAND_ID if of_demand else SITE_ID, site_of)

    all_homes = choices(
        people, log.recalled("homes", lambda: frame.points(people, measured)), "DEMAND_ID", run.text("DEMAND_ID")
    )
    all_new: Sequence[Places | None] = [None]
    all_old: Sequence[Places | None] = [None]
    if candidates:
        all_new = choices(candidates, frame.points(candidates, measured), "CANDIDATE_ID", run.text("CANDIDATE_ID"))
    names = [name_of(stream.name) for stream in streams] or None
    if listed := log.recalled("today", lambda: existing.read(run, today, frame, measured, names)) if today else None:
        all_old = choices(listed.layer, listed.xy, "EXISTING_ID", _existing_id(run, listed.layer), listed.first)
    banned, added = _banned(run, candidates), _added(run, frame)
    all_sites = [Sites.of(new, added, old, listed, banned) for new in all_new for old in all_old]

    homes, sites, costs, legs = all_homes[0], all_sites[0], None, None
    if not measured:
        timed = run.choice("UNIT") == tables.MINUTES
        costs = tables.read(
            run, [places.known_as for places in all_homes], [places.known_as for places in all_sites], timed
        )
        homes = id_choice.choose(costs.layer, costs.start.cells, all_homes, free)
        sites = id_choice.choose(costs.layer, costs.end.cells, all_sites, free)
    if run.has("TOUR_COST_TABLE"):
        stops = [places.known_as for places in all_sites]
        legs = tables.read(run, stops, stops, timed=False, prefix=tables.TRUCK)
        if measured:
            sites = id_choice.choose(legs.layer, legs.ids, all_sites, free)
    _tell_of_joining(sites)

    weight = log.recalled("weight", lambda: demand.read_weight(run, people))
    weight_name = run.text("WEIGHT").replace('"', "") if (weight != 1).any() else ""
    pieces = Pieces.of_whole(homes)
    reach = min([stream.reach for stream in streams] or run.numbers("RADII"), default=run.number("RADIUS"))
    if measured and spread:
        reach_m = reach and travel.in_metres(run, reach)
        pieces = log.recalled(("pieces", reach_m), lambda: demand.spread(frame, homes, reach_m))
    elif demand.area_sizes_m2(frame, people).any():
        people.caveat("in a table of travel costs, each area counts as one place.")
    return Town(frame, pieces, pieces.shared(weight), weight_name, sites, reach, costs, legs)


def _existing_id(run: Run, today: InputLayer) -> str:
    """EXISTING_ID, or the candidates' id field. Where an earlier plan has that for only some sites, its site_id."""
    named, shared = run.text("EXISTING_ID"), run.text("CANDIDATE_ID")
    if named or not shared:
        return named
    if shared == FEATURE_IDS:
        return shared
    if (index := today.lookup(shared)) is None:
        return ""
    return shared if today.find(SITE_ID) is None or all(map(as_text, today.column(index))) else SITE_ID


def _tell_of_joining(sites: Sites) -> None:
    if sites.today is None:
        return
    name = sites.today.layer.name
    if sites.candidates:
        twins = sites.twins(sites.candidates) >= 0
        if twins.any():
            log.tell(
                "{n} {n:candidate is|candidates are} also in {layer}, and {n:counts|count} among today's sites.",
                n=twins.sum(),
                layer=name,
            )
        if len(rows := np.flatnonzero(twins & sites.banned)):
            sites.candidates.layer.caveat(
                "BANNED picks {features} at today's sites. These sites stay open.",
                features=sites.candidates.layer.some(rows),
            )
    if sites.added and (count := (sites.twins(sites.added) >= 0).sum()):
        log.warn(
            "{n} of ADDED_SITES {n:is|are} already in {layer}, and {n:counts|count} among today's sites.",
            n=count,
            layer=name,
        )
    if sites.prefix and sites.existing.any():
        sites.today.layer.tell(
            "its ids are also used by the candidates, so they get the prefix “{prefix}”.", prefix=sites.prefix
        )
