"""Which districts each demand point and each site is in."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Floats, Ints, Mask, firsts
from ..floors import Floors
from ..records.parts import Facts


def floors_of(facts: Facts, site_located: Mask) -> Floors | None:
    """Also where the study's districts are owed nothing. A site that nobody can get to is in none."""
    if (districts := facts.districts) is None:
        return None
    import shapely  # slow to load, and a plan by straight line may do without it

    from ..travel.streets import geometries

    shapes = shapely.make_valid(geometries(districts.outlines))
    xy = np.concatenate([facts.demand.xy, np.where(site_located[:, None], facts.sites.xy, np.nan)])
    zone, overlaps = _zones(shapes, xy)
    of_demand, of_site = np.split(zone, [len(facts.demand.xy)])
    return Floors(of_demand, of_site, districts.share, districts.sites, districts.names, overlaps)


def _zones(shapes: Any, xy: Floats) -> tuple[Ints, list[Ints]]:
    """As in `Floors`. A point on a border between districts is in the first of them alone."""
    import shapely

    shape, point = shapely.STRtree(shapely.points(xy)).query(shapes, "intersects")
    order = np.lexsort((shape, point))
    shape, point = shape[order], point[order]
    zone, count = np.full(len(xy), -1), np.bincount(point, minlength=len(xy))
    zone[point] = shape
    shape, point = shape[count[point] > 1], point[count[point] > 1]
    shapely.prepare(shapes)
    kept = shapely.contains_xy(shapes[shape], *xy[point].T)
    on_border = np.flatnonzero(~kept)
    kept[on_border[firsts(point[on_border])]] = True
    shape, point = shape[kept], point[kept]
    overlaps: dict[tuple[int, ...], int] = {}
    begins = np.flatnonzero(firsts(point))
    for row, own in zip(point[begins].tolist(), np.split(shape, begins[1:])):
        zone[row] = own[0] if len(own) == 1 else overlaps.setdefault(tuple(own.tolist()), len(shapes) + len(overlaps))
    return zone, list(map(np.array, overlaps))
