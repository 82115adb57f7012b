"""The job that spreads large areas over points."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import mask_of
from ..prepare.spread import along_streets, spread
from ..records.preparing import SpreadAnswer, SpreadJob
from ..travel.ground import Ground
from .measure import flat
from .reporter import Reporter


def run(job: SpreadJob, reporter: Reporter) -> SpreadAnswer:
    """Each shape's shares add up to 1."""
    reporter.stage("measure")
    ground = Ground.of(job.crs, job.xy)
    areas = flat(job.shapes, ground)
    by_street = along_streets(areas, flat(job.streets, ground), job.spacing_m) if job.streets else spread(areas[:0], 1)
    areas[by_street[1]] = None
    evenly = spread(areas, job.spacing_m, job.draw_cells)
    xy, of = np.concatenate([by_street[0], evenly[0]]), np.concatenate([by_street[1], evenly[1]])
    whole = np.flatnonzero(~mask_of(of, len(job.xy)))
    xy = np.concatenate([ground.from_plane(xy) if len(xy) else xy, job.xy[whole]])
    of, share = np.concatenate([of, whole]), np.concatenate([by_street[2], evenly[2], np.ones(len(whole))])
    order = np.argsort(of, kind="stable")
    outlines = []
    if job.draw_cells:
        cells = shapely.to_wkb(shapely.transform(evenly[3], ground.from_plane)) if len(evenly[3]) else []
        drawn = [*cells, *(job.shapes[row] for row in whole)]
        outlines = [drawn[row] for row in order]
    return SpreadAnswer(xy[order], of[order], share[order], order < len(by_street[1]), outlines)
