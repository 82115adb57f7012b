"""The job that generates candidate sites: one set, or one for each of several seeds."""

from itertools import compress
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Floats, Ints, finite_rows, groups, totals
from ..messages import InputError
from ..prepare import candidates
from ..records.preparing import (
    AlongStreets,
    AtKerbs,
    AtPlaces,
    ByClusters,
    ByCovering,
    CandidatesAnswer,
    CandidatesJob,
    Surroundings,
)
from ..search.clock import Clock, Search
from ..travel.ground import Ground
from ..travel.street_map import StreetMap
from ..travel.streets import on_plane
from .reporter import Reporter
from .shapes import flat
from .travelling import streets_of


def run(job: CandidatesJob, reporter: Reporter) -> CandidatesAnswer:
    """Returns each candidate's position, its sample, and the demand to which it is the nearest."""
    reporter.stage("candidates")
    ground = Ground.of(job.crs, job.xy)
    homes = ground.to_plane(job.xy)
    counted = finite_rows(homes) & (job.weight > 0)
    if not counted.any():
        raise InputError(
            "{layer}: no feature has a usable position. Check the layer's geometry and its CRS.", layer=job.layer
        )
    homes, weight = homes[counted], job.weight[counted]
    radii = np.nan if job.demand_radius is None else job.demand_radius[counted]
    reach = np.where(np.isnan(radii), np.full(len(homes), getattr(job.placing, "radius_m", 0.0)), radii)

    samples, line, reverse_m = [], np.zeros(0, int), np.zeros(0)
    buildings = _buildings(job.surroundings, ground)
    for sample in range(job.samples):
        if isinstance(job.placing, AtKerbs):
            sites, line, reverse_m = _at_kerbs(job.placing, ground, homes, reach)
            free = ~candidates.indoors(sites, buildings)
            sites, line, reverse_m = sites[free], line[free], reverse_m[free]
        elif isinstance(job.placing, AlongStreets):
            sites = _along_streets(job.placing, ground, homes, reach)
            sites = sites[~candidates.indoors(sites, buildings)]
        else:
            clock = Clock.start(Search(job.search.time_limit, job.search.seed + sample))
            sites = candidates.moved_out(_generate(job, ground, homes, weight, reach, clock), buildings)
        if not len(sites) and job.may_be_none:
            return CandidatesAnswer(sites, line, reverse_m, reverse_m, 0.0, 0.0, line, reverse_m)
        if not len(sites):
            raise InputError(
                "No street passes within RADIUS of the homes. Check the CRS of the layers, or raise RADIUS."
            )
        metres, nearest = KDTree(sites).query(homes)
        served = [totals(nearest, amount, len(sites)) for amount in (np.ones(len(homes)), weight)]
        samples.append((ground.from_plane(sites), np.full(len(sites), sample + 1), *served))
        reporter.send("done", share=(sample + 1) / job.samples)
    xy, sample_of, n_demand, nearest_weight = map(np.concatenate, zip(*samples))
    mean_m, max_m = float(np.average(metres, weights=weight)), float(metres.max())
    return CandidatesAnswer(xy, sample_of, n_demand, nearest_weight, mean_m, max_m, line, reverse_m)


def _buildings(around: Surroundings, ground: Ground) -> Any:
    circles = shapely.buffer(shapely.points(ground.to_plane(around.centres)), around.radius_m, quad_segs=4)
    return shapely.STRtree([*flat(around.outlines, ground), *circles])


def _at_kerbs(placing: AtKerbs, ground: Ground, homes: Floats, reach: Floats) -> tuple[Floats, Ints, Floats]:
    lines = on_plane(placing.lines, ground)
    lines[~placing.kerbs | ~np.isfinite(shapely.length(lines))] = None
    streets = StreetMap.of(streets_of(placing.lines, placing.rules), ground)
    return candidates.at_kerbs(homes, lines, streets, placing.spacing_m, reach)


def _generate(job: CandidatesJob, ground: Ground, homes: Floats, weight: Floats, reach: Floats, clock: Clock) -> Floats:
    placing = job.placing
    if isinstance(placing, AtPlaces):
        return ground.to_plane(placing.xy)
    if isinstance(placing, ByCovering):
        sites = candidates.by_covering(homes, weight, placing.count, reach, placing.sample_size, clock)
    elif isinstance(placing, ByClusters):
        sites = candidates.by_clusters(homes, weight, placing.count, clock)
    else:
        return candidates.on_grid(homes, placing.spacing_m)
    moved = candidates.moved_to_streets(sites, shapely.STRtree(flat(job.surroundings.streets, ground)))
    first = groups(*moved.round(1).T)[0]  # two that would meet stay apart
    sites[first] = moved[first]
    return sites


def _along_streets(placing: AlongStreets, ground: Ground, homes: Floats, reach: Floats) -> Floats:
    rules = placing.rules
    lines = on_plane(compress(placing.lines, rules.has_room), ground)
    sound = None
    if rules.joinable is not None:
        streets = StreetMap.of(streets_of(placing.lines, rules), ground)
        sound = streets.graph.only(~streets.trap).tree if streets.trap.any() and not streets.trap.all() else None
    return candidates.along_streets(homes, lines[np.isfinite(shapely.length(lines))], placing.spacing_m, reach, sound)
