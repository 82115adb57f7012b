"""The job that tells how near a truck gets to each place."""

from __future__ import annotations

import numpy as np

from ..records.preparing import KerbAnswer, KerbJob
from ..travel.ground import Ground
from ..travel.kerbs import drivable, nearest_kerbs
from ..travel.street_map import StreetMap, walls
from .reporter import Reporter
from .travelling import all_streets_of, outlines_of


def run(job: KerbJob, reporter: Reporter) -> KerbAnswer:
    streets, ground = all_streets_of(job.streets), Ground.of(job.crs, job.xy)
    barriers, xy = walls(streets, ground), ground.to_plane(job.xy)
    street_map = StreetMap.of(streets, ground).behind(barriers)
    if not (among := drivable(street_map, xy)).any():
        return KerbAnswer(np.full(len(xy), np.nan), job.xy)
    outlines, reach_m = outlines_of(job.outlines, len(xy), ground), np.full(len(xy), job.limit_m)
    _, metres, xy = nearest_kerbs(street_map, among, xy, outlines, reach_m, job.limit_m, barriers)
    return KerbAnswer(metres, ground.from_plane(xy))
