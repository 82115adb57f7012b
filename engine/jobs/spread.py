"""The job that spreads large areas over points."""

from __future__ import annotations

import numpy as np

from ..arrays import mask_of
from ..prepare.spread import spread
from ..records.preparing import SpreadAnswer, SpreadJob
from ..travel.ground import Ground
from .measure import flat
from .reporter import Reporter


def run(job: SpreadJob, reporter: Reporter) -> SpreadAnswer:
    """Each shape's shares add up to 1."""
    reporter.stage("measure")
    ground = Ground.of(job.crs, job.xy)
    xy, of, share = spread(flat(job.shapes, ground), job.spacing_m)
    whole = np.flatnonzero(~mask_of(of, len(job.xy)))
    xy = np.concatenate([ground.from_plane(xy) if len(xy) else xy, job.xy[whole]])
    of, share = np.concatenate([of, whole]), np.concatenate([share, np.ones(len(whole))])
    order = np.argsort(of, kind="stable")
    return SpreadAnswer(xy[order], of[order], share[order])
