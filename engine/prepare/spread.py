"""Areas as evenly spaced points, each with its share of the area."""

from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Ints, places_within, totals
from ..messages import InputError

MAX_CELLS = 4_000_000  # finer points against memory
_AT_ONCE = 100_000  # cells in one batch
_ROUNDING = 1e-6  # of a cell


def along_streets(areas: Any, lines: Any, spacing_m: float) -> tuple[Floats, Ints, Floats]:
    """As `spread`, but by equal stretches of the lines within each shape. A shape with none gets no points."""
    shape, line = shapely.STRtree(lines).query(areas, "intersects")
    parts, pair = shapely.get_parts(shapely.intersection(areas[shape], lines[line]), return_index=True)
    long = shapely.get_type_id(parts) == shapely.GeometryType.LINESTRING
    parts, owner = parts[long], shape[pair[long]]
    length = shapely.length(parts)
    counts = np.ceil(length / spacing_m - _ROUNDING).astype(int)
    if counts.sum() > MAX_CELLS:
        raise InputError(
            "Spreading along the streets would take more than {limit} points. Raise SPREAD.", limit=MAX_CELLS
        )
    part = np.arange(len(parts)).repeat(counts)
    metres = length[part] / counts[part]
    along = (places_within(counts) + 0.5) * metres
    xy = shapely.get_coordinates(shapely.line_interpolate_point(parts[part], along))
    return xy, owner[part], metres / totals(owner[part], metres, len(areas))[owner[part]]


def spread(areas: Any, spacing_m: float, draw: bool = False) -> tuple[Floats, Ints, Floats, Any]:
    """Cut valid shapes, in metres, into cells of at most `spacing_m`: a point in each piece, its shape, and its share.

    With `draw`, each piece also comes as one polygon. A shape that fits into one cell, or has no area, gets no points.
    """
    bounds = shapely.bounds(areas)
    large = np.flatnonzero((bounds[:, 2:] - bounds[:, :2] > spacing_m * (1 + _ROUNDING)).any(axis=1))
    parts, outer = shapely.get_parts(areas[large], return_index=True)
    parts, inner = shapely.get_parts(parts, return_index=True)  # a mended shape may hold a multipolygon
    flat = shapely.area(parts) > 0
    parts, owner = parts[flat], large[outer[inner]][flat]
    low, high = np.hsplit(shapely.bounds(parts), 2)
    shape = np.ceil((high - low) / spacing_m - _ROUNDING).clip(1)
    if (total := shape.prod(axis=1).sum()) > MAX_CELLS:
        raise InputError(
            "Spreading the areas would take {cells} cells, and the limit is {limit}. Raise SPREAD, or leave out the "
            "largest areas.",
            cells=total,
            limit=MAX_CELLS,
        )
    step, counts = (high - low) / shape, shape.prod(axis=1).astype(int)
    part = np.arange(len(parts)).repeat(counts)
    row, column = np.divmod(places_within(counts), shape[part, 0])
    xy = low[part] + (np.column_stack([column, row]) + 0.5) * step[part]
    cell_m2 = step.prod(axis=1)[part]
    area_m2, outlines = cell_m2.copy(), np.full(len(part), None)
    shapely.prepare(parts)
    for first in range(0, len(part), _AT_ONCE):
        batch = slice(first, first + _AT_ONCE)
        whole, half = parts[part[batch]], step[part[batch]] / 2
        cells = shapely.box(*(xy[batch] - half).T, *(xy[batch] + half).T)
        touched = shapely.intersects(whole, cells)
        cut = np.flatnonzero(touched & ~shapely.covers(whole, cells))
        pieces = shapely.intersection(whole[cut], cells[cut])
        area_m2[batch] *= touched
        area_m2[first + cut] = shapely.area(pieces)
        xy[first + cut] = shapely.bounds(shapely.point_on_surface(pieces))[:, :2]
        if draw:
            is_one = shapely.get_type_id(pieces) == shapely.GeometryType.POLYGON
            outlines[batch], outlines[first + cut] = cells, np.where(is_one, pieces, shapely.convex_hull(pieces))
    kept = area_m2 > cell_m2 * _ROUNDING**2
    owner = owner[part[kept]]
    return xy[kept], owner, area_m2[kept] / totals(owner, area_m2[kept], len(areas))[owner], outlines[kept]
