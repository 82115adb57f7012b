"""The job that generates candidate sites: one set, or one for each of several seeds."""

from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Floats, groups, totals
from ..messages import InputError
from ..prepare import candidates
from ..prepare.kerbside import Kerbs, kerbside
from ..records.preparing import (
    AlongStreets,
    AtKerbs,
    AtPlaces,
    ByClusters,
    ByCovering,
    CandidatesAnswer,
    CandidatesJob,
    Placing,
    Surroundings,
)
from ..search.clock import Clock, Search
from ..travel.ground import Ground
from ..travel.street_map import StreetMap
from ..travel.streets import geometries
from .reporter import Reporter
from .shapes import flat
from .travelling import streets_of


def run(job: CandidatesJob, reporter: Reporter) -> CandidatesAnswer:
    """Returns each candidate's position, its sample, and the demand to which it is the nearest."""
    xy, weight = job.xy, job.weight
    reporter.stage("candidates")
    ground = Ground.of(job.crs, xy)
    counted = ground.located(xy) & (weight > 0)
    if not counted.any():
        raise InputError(
            "{layer}: no feature has a usable position. Check the layer's geometry and its CRS.", layer=job.layer
        )
    homes, weight = ground.to_plane(xy[counted]), weight[counted]
    radii = np.nan if job.demand_radius is None else job.demand_radius[counted]
    reach = np.where(np.isnan(radii), np.full(len(homes), getattr(job.placing, "radius_m", 0.0)), radii)

    found, line, reverse_m = [], np.zeros(0, int), np.zeros(0)
    buildings = _buildings(job.surroundings, ground)
    for sample in range(job.samples):
        if isinstance(job.placing, AtKerbs):
            kerbs = _at_kerbs(job.placing, ground, homes, reach)
            free = ~candidates.indoors(kerbs.xy, buildings)
            sites, line, reverse_m = kerbs.xy[free], kerbs.line[free], kerbs.reverse_m[free]
        else:
            clock = Clock.start(Search(job.search.time_limit, job.search.seed + sample))
            sites = _outdoors(job, _generate(job.placing, ground, homes, weight, reach, clock), ground, buildings)
        if not len(sites) and job.may_be_none:
            return CandidatesAnswer(sites, line, reverse_m, reverse_m, 0.0, 0.0, line, reverse_m)
        if not len(sites):
            raise InputError("No street passes within RADIUS of the demand. Check the layers' CRS, or raise RADIUS.")
        metres, nearest = KDTree(sites).query(homes)
        served = [totals(nearest, amount, len(sites)) for amount in (np.ones(len(homes)), weight)]
        found.append((ground.from_plane(sites), np.full(len(sites), sample + 1), *served))
        reporter.send("done", share=(sample + 1) / job.samples)
    xy, sample_of, n_demand, nearest_weight = map(np.concatenate, zip(*found))
    mean_m, max_m = float(np.average(metres, weights=weight)), float(metres.max())
    return CandidatesAnswer(xy, sample_of, n_demand, nearest_weight, mean_m, max_m, line, reverse_m)


def _buildings(around: Surroundings, ground: Ground) -> Any:
    centres = ground.to_plane(around.centres) if len(around.centres) else around.centres
    circles = shapely.buffer(shapely.points(centres), around.radius_m, quad_segs=4)
    return shapely.STRtree([*(flat(around.outlines, ground) if around.outlines else ()), *circles])


def _outdoors(job: CandidatesJob, sites: Floats, ground: Ground, buildings: Any) -> Floats:
    if isinstance(job.placing, AlongStreets):
        return sites[~candidates.indoors(sites, buildings)]
    if isinstance(job.placing, (ByCovering, ByClusters)) and job.surroundings.streets:
        moved = candidates.moved_to_streets(sites, shapely.STRtree(flat(job.surroundings.streets, ground)))
        first = groups(*moved.round(1).T)[0]  # two that would meet stay apart
        sites[first] = moved[first]
    return candidates.moved_out(sites, buildings)


def _at_kerbs(placing: AtKerbs, ground: Ground, homes: Floats, reach: Floats) -> Kerbs:
    lines = shapely.transform(geometries(placing.lines), ground.to_plane)
    lines[~placing.kerbs | ~np.isfinite(shapely.length(lines))] = None
    streets = StreetMap.of(streets_of(placing.lines, placing.rules), ground)
    turning = ground.to_plane(placing.turning) if len(placing.turning) else placing.turning
    return kerbside(homes, lines, streets, turning, placing.spacing_m, reach)


def _generate(placing: Placing, ground: Ground, homes: Floats, weight: Floats, reach: Floats, clock: Clock) -> Floats:
    if isinstance(placing, AtPlaces):
        return ground.to_plane(placing.xy)
    if isinstance(placing, ByCovering):
        return candidates.by_covering(homes, weight, placing.count, reach, placing.sample_size, clock)
    if isinstance(placing, ByClusters):
        return candidates.by_clusters(homes, weight, placing.count, clock)
    if isinstance(placing, AlongStreets):
        return _along_streets(placing, ground, homes, reach)
    return candidates.on_grid(homes, placing.spacing_m)


def _along_streets(placing: AlongStreets, ground: Ground, homes: Floats, reach: Floats) -> Floats:
    rules = placing.rules
    lines = shapely.transform(geometries(placing.lines)[rules.has_room], ground.to_plane)
    sound = None
    if rules.joinable is not None:
        streets = StreetMap.of(streets_of(placing.lines, rules), ground)
        sound = streets.graph.only(~streets.trap).tree if streets.trap.any() and not streets.trap.all() else None
    return candidates.along_streets(homes, lines[np.isfinite(shapely.length(lines))], placing.spacing_m, reach, sound)
