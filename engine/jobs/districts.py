"""Which district each demand point and each site is in."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..floors import Floors
from ..messages import Note
from ..records.parts import Facts
from .reporter import Reporter


def floors_of(facts: Facts, site_located: Mask, reporter: Reporter) -> Floors | None:
    """Also where the study's districts are owed nothing. A site that nobody can get to is in none."""
    if (districts := facts.districts) is None:
        return None
    import shapely  # slow to load, and a plan by straight line may do without it

    from ..travel.streets import geometries

    shapes = shapely.make_valid(geometries(districts.outlines))
    of_demand, inside = _holders(shapes, facts.demand.xy)
    if districts.has_floors and (doubled := int((inside > 1).sum())):
        overlap = Note(
            "{layer}: {n} demand {n:point lies|points lie} in more than one district, and {n:counts|count} for the "
            "floor of the first alone. Filter the layer to districts of one kind.",
            layer=districts.layer,
            n=doubled,
            warning=True,
        )
        reporter.notes([overlap])
    of_site = np.where(site_located, _holders(shapes, facts.sites.xy)[0], -1)
    return Floors(of_demand, of_site, districts.share, districts.sites, districts.names)


def _holders(shapes: Any, xy: Floats) -> tuple[Ints, Ints]:
    """The first shape that holds each point, or -1; and how many do."""
    import shapely

    shape, point = shapely.STRtree(shapely.points(xy)).query(shapes, "intersects")
    first = np.full(len(xy), -1)
    first[point[::-1]] = shape[::-1]
    return first, np.bincount(point, minlength=len(xy))
