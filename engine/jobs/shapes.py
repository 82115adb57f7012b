"""The jobs on shapes: to measure them on the ground, and to spread large ones over points."""

from typing import Any

import numpy as np
import shapely

from ..arrays import mask_of
from ..prepare.spread import along_streets, spread
from ..records.preparing import MeasureAnswer, MeasureJob, SpreadAnswer, SpreadJob
from ..records.wire import Shapes
from ..travel.ground import Ground
from ..travel.streets import on_plane
from .reporter import Reporter

_YARD_M = 25  # the land around the outermost buildings that still belongs to them


def measure(job: MeasureJob, reporter: Reporter) -> MeasureAnswer:
    reporter.stage("measure")
    ground = Ground.of(job.crs, job.xy)
    subject = flat(job.shapes, ground)
    distances = [np.full(len(subject), np.nan) for _ in job.others]
    for distance, others in zip(distances, job.others):
        (shape, _), metres = shapely.STRtree(flat(others, ground)).query_nearest(
            subject, all_matches=False, return_distance=True
        )
        distance[shape] = metres
    zone = member = np.zeros(0, int)
    among = np.zeros(0)
    if job.zones:
        zones = flat(job.zones, ground)
        zone, member = shapely.STRtree(shapely.points(ground.to_plane(job.xy))).query(zones, "intersects")
        built_up = shapely.geometrycollections(subject).convex_hull.buffer(_YARD_M)
        among = np.nan_to_num(shapely.area(shapely.intersection(zones, built_up)) / shapely.area(zones).clip(1e-9))
    return MeasureAnswer(shapely.area(subject), distances, zone, member, among)


def flat(wkb: Shapes, ground: Ground) -> Any:
    """Shapes on the ground's plane, with the invalid ones mended."""
    shapes = on_plane(wkb, ground)
    shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
    return shapely.make_valid(shapes)


def wkb_of(shapes: Any) -> Shapes:
    return [shape or b"" for shape in shapely.to_wkb(shapes)]


def spread_out(job: SpreadJob, reporter: Reporter) -> SpreadAnswer:
    """Each shape's shares add up to 1."""
    reporter.stage("measure")
    ground = Ground.of(job.crs, job.xy)
    areas = flat(job.shapes, ground)
    street_xy, street_of, street_share = along_streets(areas, flat(job.streets, ground), job.spacing_m)
    areas[street_of] = None
    cell_xy, cell_of, cell_share, cells = spread(areas, job.spacing_m, job.draw_cells)
    whole = np.flatnonzero(~mask_of(np.append(street_of, cell_of), len(job.xy)))
    xy = np.concatenate([ground.from_plane(np.concatenate([street_xy, cell_xy])), job.xy[whole]])
    of = np.concatenate([street_of, cell_of, whole])
    share = np.concatenate([street_share, cell_share, np.ones(len(whole))])
    order = np.argsort(of, kind="stable")
    outlines = []
    if job.draw_cells:
        drawn = [*wkb_of(shapely.transform(cells, ground.from_plane)), *(job.shapes[row] for row in whole)]
        outlines = [drawn[row] for row in order]
    return SpreadAnswer(xy[order], of[order], share[order], order < len(street_of), outlines)
