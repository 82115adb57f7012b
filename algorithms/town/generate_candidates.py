"""Generate candidates."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress

import numpy as np

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import stop
from ...engine.messages import Note
from ...engine.records.preparing import AlongStreets, AtKerbs, ByClusters, ByCovering, CandidatesJob, OnGrid, Placing
from ...layers import name_fields
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, wkb_of
from ...layers.writing.output_layer import OutputLayer, integers, points, reals, texts
from ..places import demand
from ..places.places import Places
from ..result import Tally
from ..run import Run
from ..siting import plan, travel
from ..tool import Tool
from ..travel import streets
from ..travel.street_rules import StreetLayer
from . import buildings, town_styles

BY_COVERING, BY_CLUSTERS, ALONG_STREETS, ON_GRID, AT_KERBS = range(5)


class GenerateCandidates(Tool):
    ID, GROUP = "generatecandidates", "prepare"
    TITLE = "Generate candidates"
    QUESTION = "I have no list of possible sites"
    HELP = (
        "Proposes places for the siting tools to choose from. They show where a site would help most. You must check "
        "whether there is room for a site there.",
        "By default, the tool draws a random sample of the homes. The homes that cover the most of that sample become "
        "the candidates, and are moved to the street or out of their building. The candidates can also be the "
        "centres of clusters, or lie along streets, on a grid, or at the kerb where a truck can stop.",
        "Ask for three to five times as many candidates as you want to open. The log says how near they are to the "
        "homes.",
    )
    TAGS = "candidate sites,sample,cluster,k-means,grid,streets"
    ONLY_FOR = "METHOD", {("COUNT",): (0, 1), ("SAMPLE_SIZE",): (0,), ("SPACING",): (2, 3, 4)}

    def declare(self) -> None:
        demand.declare(self)
        self.add_choice(
            "METHOD",
            "Method",
            "For the first two methods you give the number of candidates. For the others you give their spacing.",
            [
                "Homes that cover the most",
                "Centres of clusters",
                "Along streets",
                "On a grid",
                "At the kerb, for trucks",
            ],
        )
        self.add_number(
            "COUNT", "Number of candidates", "This applies to the first two methods.", 50, whole=True, least=1
        )
        self.add_number(
            "RADIUS",
            "Reach (metres)",
            "The distance that a candidate covers. Along streets, a candidate must be this near to a home.",
            200,
        )
        travel.declare_own_radius(self)
        demand.declare_weight(self)
        self.add_layer(
            "NETWORK",
            "Streets",
            "The streets along which candidates are placed. With the first two methods, each candidate moves to the "
            "nearest street.",
            compat.LINES,
            optional=True,
        )
        help = (
            "No candidate is placed inside one of these buildings. Leave this empty to use the outlines of the homes."
        )
        self.add_layer("BUILDINGS", "Buildings to keep out of", help, compat.POLYGONS, optional=True)
        self.add_number(
            "SPACING",
            "Spacing (metres)",
            "This applies along streets and on a grid. Leave this empty to use the reach.",
        )
        declare_sample_size(self)
        self.add_choice(
            "PROFILE",
            "Only streets open to",
            "This goes by the streets' OpenStreetMap tags. Tunnels, bridges, motorways and private roads get no "
            "candidates. Leave this empty to use “Walk”. At the kerb, only streets for trucks count.",
            streets.profile_names(),
            default=None,
            advanced=True,
        )
        streets.declare_truck_size(self)
        plan.declare_search(self)
        self.add_sink(
            "OUTPUT", "Candidates", "Each candidate, with the people to whom it is the nearest.", compat.POINTS
        )
        self.add_values(
            CANDIDATE_COUNT="Candidates",
            MEAN_DISTANCE="Average metres from a home to its nearest candidate",
            MAX_DISTANCE="Greatest number of metres from a home to its nearest candidate",
        )

    def work(self, run: Run) -> Tally:
        if run.choice("METHOD") in (ALONG_STREETS, AT_KERBS) and not run.has("NETWORK"):
            raise stop("Candidates along streets need a street layer (NETWORK).")
        homes = demand.read_layer(run)
        frame = run.frame(homes.crs)
        if run.choice("METHOD") == AT_KERBS:
            run = run.but({**run.parameters, "PROFILE": streets.TRUCK})
        network = streets.read_layer(run, run.layer("NETWORK")) if run.has("NETWORK") else None
        placing = _placing(run, frame, network)
        found = trip.run(job_for(run, frame, homes, placing, network))
        xy = found.xy
        columns = [
            integers("id", np.arange(1, len(xy) + 1)),
            integers("n_demand", found.n_demand),
            reals("weight", found.weight),
        ]
        if isinstance(placing, AtKerbs):
            names = name_fields.line_names(run.layers["NETWORK"], "")
            columns += [
                texts("street", [names[line] for line in found.line.tolist()]),
                integers("dead_end", found.reverse_m > 0),
                reals("reverse_m", np.round(found.reverse_m)),
            ]
        run.outputs.layer(
            "OUTPUT", lambda: OutputLayer(columns, compat.POINT, frame.crs, points(xy), style=town_styles.generated)
        )
        mean, most = found.mean_m, found.max_m
        summary = Note(
            "There {n:is|are} {n} {n:candidate|candidates}. "
            "A home is {mean} m from the nearest on average, and {most} m at most.",
            n=len(xy),
            mean=round(mean),
            most=round(most),
        )
        if not isinstance(placing, (ByCovering, ByClusters)):
            summary = summary.then(Note("With this method, their number follows from SPACING, and not from COUNT."))
        elif len(xy) < placing.count:
            fewer = Note("That is fewer than {n}, because the homes lie at only this many places.", n=placing.count)
            summary = summary.then(fewer)
        return Tally({"CANDIDATE_COUNT": len(xy), "MEAN_DISTANCE": mean, "MAX_DISTANCE": most}, [summary])


def declare_sample_size(tool: Tool) -> None:
    tool.add_number(
        "SAMPLE_SIZE",
        "Homes in a sample",
        "The candidates are chosen among this many homes.",
        1000,
        whole=True,
        least=1,
        most=20_000,
        advanced=True,
    )


def by_covering(run: Run, count: int, radius_m: float) -> ByCovering:
    return ByCovering(count, radius_m, run.whole("SAMPLE_SIZE") or 1)


def job_for(run: Run, frame: Frame, homes: InputLayer, placing: Placing, network: StreetLayer | None) -> CandidatesJob:
    whole = Places(homes, "", list(homes.fids), frame.points(homes))
    pieces = demand.spread(frame, whole, getattr(placing, "radius_m", None))
    reaches = travel.read_own_radius(run, homes)
    around = buildings.read(run, frame)
    if network and isinstance(placing, (ByCovering, ByClusters)):
        lines = compress(frame.shapes(network.layer, compat.LINE_KIND), network.rules(streets.traffic(run)).has_room)
        around = replace(around, streets=wkb_of(lines))
    if isinstance(placing, ByCovering) and not (
        around.outlines or len(around.centres) or around.streets or pieces.are_cut
    ):
        log.caveat(
            "The candidates stand on homes, because the outlines of the buildings are not known. Give streets "
            "(NETWORK) or BUILDINGS to move them out."
        )
    weight, samples = pieces.shared(demand.read_weight(run, homes)), run.whole("SAMPLES") or 1
    return CandidatesJob(
        frame.wkt,
        homes.name,
        pieces.places.xy,
        weight,
        placing,
        plan.read_search(run),
        samples,
        demand_radius=None if reaches is None else reaches[pieces.of],
        surroundings=around,
    )


def _placing(run: Run, frame: Frame, network: StreetLayer | None) -> Placing:
    method, count, radius_m = run.choice("METHOD"), run.whole("COUNT") or 1, run.positive("RADIUS") or 0
    spacing_m = run.positive("SPACING") or radius_m
    if method == BY_COVERING:
        return by_covering(run, count, radius_m)
    if method == BY_CLUSTERS:
        return ByClusters(count)
    if method == ON_GRID or network is None:
        return OnGrid(spacing_m)
    lines = wkb_of(frame.shapes(network.layer, compat.LINE_KIND))
    rules = network.rules(streets.traffic(run))
    if method == AT_KERBS:
        return AtKerbs(lines, rules, network.kerbs(rules), spacing_m, radius_m)
    return AlongStreets(lines, rules, spacing_m, radius_m)
