"""Keeps candidates out of buildings. Coordinates are metres on a plane."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Mask, mask_of

_NEAR_M, _CLEAR_M = 0.5, 2.0  # a point so near a wall is moved, to so far from every wall
_FIRST_LOOK_M = 30.0
_TO_STREET_M = 100.0  # farther than this, the street is another place


def indoors(xy: Floats, buildings: Any) -> Mask:
    """`buildings` is a tree of their shapes."""
    return mask_of(buildings.query(shapely.points(xy), "dwithin", _NEAR_M)[0], len(xy))


def moved_out(xy: Floats, buildings: Any) -> Floats:
    """Each point that is indoors goes to the nearest place outside its block, which is never a courtyard."""
    xy = xy.copy()
    for row in np.flatnonzero(indoors(xy, buildings)):
        point, look_m = shapely.Point(xy[row]), _FIRST_LOOK_M
        while True:
            near = buildings.geometries[buildings.query(point, "dwithin", look_m)]
            blocks = shapely.get_parts(shapely.union_all(shapely.buffer(near, _CLEAR_M, quad_segs=2)))
            way = shapely.shortest_line(point, blocks[shapely.distance(blocks, point).argmin()].exterior)
            if way.length + _CLEAR_M <= look_m:  # so no other building stands there
                break
            look_m *= 2
        xy[row] = way.coords[1]
    return xy


def moved_to_streets(xy: Floats, streets: Any) -> Floats:
    """Each point that has a street near it goes there. `streets` is a tree of lines."""
    xy, points = xy.copy(), shapely.points(xy)
    point, line = streets.query_nearest(points, _TO_STREET_M, all_matches=False)
    xy[point] = shapely.get_coordinates(shapely.shortest_line(points[point], streets.geometries[line]))[1::2]
    return xy
