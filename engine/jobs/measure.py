"""The job that measures shapes on the ground: their areas, how far they are from others, and what they lie in."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..records.preparing import MeasureAnswer, MeasureJob
from ..records.wire import Shapes
from ..travel.ground import Ground
from ..travel.streets import geometries
from .reporter import Reporter

_YARD_M = 25  # the land around the outermost buildings that still belongs to them


def run(job: MeasureJob, reporter: Reporter) -> MeasureAnswer:
    """Measure them."""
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
    shapes = shapely.transform(geometries(wkb), ground.to_plane)
    shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
    return shapely.make_valid(shapes)
