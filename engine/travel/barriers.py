"""Lines and areas that nobody crosses."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..arrays import mask_of
from ..messages import InputError
from .graph import Graph
from .ground import Ground
from .streets import Streets, geometries

_BARRIER_WIDTH_M = 0.01


def walls(streets: Streets, ground: Ground) -> Any:
    """The barriers as one area on the ground's plane, or None."""
    barriers = geometries(streets.barriers)
    if not len(barriers):
        return None
    area = shapely.union_all(
        shapely.buffer(shapely.make_valid(shapely.transform(barriers, ground.to_plane)), _BARRIER_WIDTH_M)
    )
    shapely.prepare(area)
    return area


def cut(graph: Graph, area: Any) -> tuple[Graph, int]:
    """Take out what lies in `area`. Also returns the number of segments hit."""
    hit = np.flatnonzero(shapely.intersects(area, graph.segments))
    crossings, crossed = shapely.get_coordinates(
        shapely.intersection(graph.segments[hit], area.boundary), return_index=True
    )
    finer, node = graph.split(hit[crossed], graph.foot(hit[crossed], crossings)[0])
    touched = mask_of(np.concatenate([graph.tail[hit], node]), len(finer.xy))[finer.tail]
    middle = (finer.xy[finer.tail] + finer.xy[finer.head]) / 2
    blocked = touched.copy()
    blocked[touched] = shapely.contains_xy(area, *middle[touched].T)
    if blocked.all():
        raise InputError("The barriers cover every street. Check the BARRIERS layer.")
    return finer.only(~blocked), len(hit)
