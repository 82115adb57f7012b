"""The job that measures shapes on the ground: their areas, how far they are from others, and what they lie in."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..travel.ground import Ground
from ..travel.streets import geometries
from .wire import Parcel
from .worker import Reporter


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """Returns `area` for the shapes "subject"; for each of `distances`, the metres to the nearest of those shapes;
    and with shapes "zones", the pairs `zone` and `member` in which a zone holds one of the points `xy`.
    """
    reporter.stage("measure")
    ground = Ground.of(job.values["crs"], job.arrays["xy"])

    def flat(name: str) -> Any:
        shapes = shapely.transform(geometries(job.shapes[name]), ground.to_plane)
        shapes[~np.isfinite(shapely.bounds(shapes)).all(axis=1)] = None
        return shapely.make_valid(shapes)

    subject = flat("subject")
    result = Parcel(arrays={"area": shapely.area(subject)})
    for name in job.values["distances"]:
        (shape, _), metres = shapely.STRtree(flat(name)).query_nearest(subject, all_matches=False, return_distance=True)
        result.arrays[name] = np.full(len(subject), np.nan)
        result.arrays[name][shape] = metres
    if "zones" in job.shapes:
        points = shapely.points(ground.to_plane(job.arrays["xy"]))
        result.arrays["zone"], result.arrays["member"] = shapely.STRtree(points).query(flat("zones"), "intersects")
    return result
