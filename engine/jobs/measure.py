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


def run(job: MeasureJob, reporter: Reporter) -> MeasureAnswer:
    """Invalid shapes are mended first."""
    reporter.stage("measure")
    ground = Ground.of(job.crs, job.xy)

    def flat(wkb: Shapes) -> Any:
        shapes = shapely.transform(geometries(wkb), ground.to_plane)
        shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
        return shapely.make_valid(shapes)

    subject = flat(job.shapes)
    distances = [np.full(len(subject), np.nan) for _ in job.others]
    for distance, others in zip(distances, job.others):
        (shape, _), metres = shapely.STRtree(flat(others)).query_nearest(
            subject, all_matches=False, return_distance=True
        )
        distance[shape] = metres
    zone = member = np.zeros(0, int)
    if job.zones:
        zone, member = shapely.STRtree(shapely.points(ground.to_plane(job.xy))).query(flat(job.zones), "intersects")
    return MeasureAnswer(shapely.area(subject), distances, zone, member)
