"""Square cells over a study area, and how points, polygons and rasters fall into them."""

import math
from typing import Any

import numpy as np
import pyproj
import shapely

from ..arrays import Floats, Ints, Mask, places_within
from ..messages import InputError
from ..travel.ground import Ground

MAX_CELLS = 16_000_000  # a finer grid against memory
_AT_ONCE = 1_000_000  # points of a raster in one batch: fewer NumPy calls against memory
# A raster is spread by points. More of them share a pixel out more truly, and take longer.
_RASTER_POINTS = 2e7  # in all, where the limits below allow
_LEAST_PER_CELL, _MOST_PER_CELL, _MOST_PER_PIXEL = 2, 8, 2000  # along one side
_STEP_ROUNDING = 1e-6  # keeps a whole number of points from being rounded up
_ROUNDING = 1e-9  # in cells: nearer than this to a grid line is on it, and a smaller area is none


class Grid:
    """Rows run down and columns right from the top-left of the area's extent, on the ground's plane."""

    def __init__(self, area: Any, cell_size_m: float, crs: Any = None) -> None:
        if not cell_size_m > 0:
            raise InputError("CELL_SIZE must be more than 0.")
        parts = shapely.get_parts(shapely.make_valid(np.atleast_1d(area)))
        self.ground = Ground.of(crs, shapely.get_coordinates(parts))
        parts = shapely.transform(parts[shapely.area(parts) > 0], self.ground.to_plane)
        area = shapely.union_all(shapely.make_valid(parts))
        if not area.area > 0:
            raise InputError("The study area encloses no ground. Check its geometry and its CRS.")
        self.left, bottom, right, self.top = area.bounds
        self.cell_size_m, self._crs = cell_size_m, crs
        self.shape = _shape(self.top - bottom, right - self.left, cell_size_m)
        if self.shape[0] * self.shape[1] > MAX_CELLS:
            fitting = math.ceil(math.sqrt((self.top - bottom) * (right - self.left) / MAX_CELLS))
            while math.prod(_shape(self.top - bottom, right - self.left, fitting)) > MAX_CELLS:
                fitting += 1
            raise InputError(
                "The grid would have {cells} cells, and the limit is {limit}. "
                "Set CELL_SIZE to {fitting} m or more, or choose a smaller study area.",
                cells=self.shape[0] * self.shape[1],
                limit=MAX_CELLS,
                fitting=fitting,
            )
        shapely.prepare(area)
        x, y = self._plane(np.arange(0.5, self.shape[0]), np.arange(0.5, self.shape[1]))
        self.inside: Mask = shapely.intersects_xy(area, x, y[:, None])

    def _plane(self, row: Floats, column: Floats) -> tuple[Floats, Floats]:
        return self.left + column * self.cell_size_m, self.top - row * self.cell_size_m

    def xy(self, row: Floats, column: Floats) -> Floats:
        """Places on the grid, whose whole numbers are the cells' corners, in the CRS."""
        return self.ground.from_plane(np.column_stack(self._plane(row, column)))

    def places(self, xy: Floats) -> Floats:
        """Points of the CRS as column and row."""
        return (self.ground.to_plane(xy) - (self.left, self.top)) / (self.cell_size_m, -self.cell_size_m)

    def cells(self, xy: Floats) -> Ints:
        """Each point's cell, counted row by row; -1 off the grid. The grid's outer edges belong to it."""
        places, size = self.places(xy), np.array(self.shape[::-1])
        on_grid = ((places >= -_ROUNDING) & (places <= size + _ROUNDING)).all(axis=1)
        places[~on_grid] = 0
        column, row = np.clip(np.floor(places + _ROUNDING), 0, size - 1).astype(np.int64).T
        return np.where(on_grid, row * self.shape[1] + column, -1)

    def add_points(self, total: Floats, xy: Floats, amount: Floats) -> None:
        cells = self.cells(xy)
        np.add.at(total.reshape(-1), cells[cells >= 0], amount[cells >= 0])

    def add_polygon(self, total: Floats, polygon: Any, amount: float) -> None:
        """Spread an amount over the cells by their exact share of the polygon."""
        flat = shapely.make_valid(shapely.transform(polygon, self.places))
        parts = shapely.get_parts(shapely.get_parts(flat & shapely.box(0, 0, *self.shape[::-1])))
        for part in parts[shapely.area(parts) > 0]:
            left, top = np.floor(part.bounds[:2]).clip(0).astype(int)
            share = _coverage(shapely.normalize(shapely.transform(part, lambda places: places - (left, top))))  # noqa: B023
            window = total[top : top + share.shape[0], left : left + share.shape[1]]
            window += share[: window.shape[0], : window.shape[1]] * (amount / flat.area)

    def add_raster(self, total: Floats, values: Floats, affine: Floats, crs: str) -> None:
        """Spread each pixel's amount by points across it. `affine` is GDAL's, and places the pixels in `crs`."""
        to_grid = pyproj.Transformer.from_crs(crs, self._crs, always_xy=True) if crs and self._crs else None

        def where(column: Floats, row: Floats) -> Floats:
            x, y = affine[0] + column * affine[1] + row * affine[2], affine[3] + column * affine[4] + row * affine[5]
            return np.column_stack(to_grid.transform(x, y) if to_grid else (x, y))

        rows, columns = np.nonzero(values > 0)
        if not len(rows):
            return
        corners = self.places(where(columns[0] + np.array([0, 1, 0]), rows[0] + np.array([0, 0, 1])))
        across = np.hypot(*(corners[1:] - corners[0]).T).max()
        per_cell = np.clip(math.sqrt(_RASTER_POINTS / len(rows)) / across, _LEAST_PER_CELL, _MOST_PER_CELL)
        steps = np.clip(math.ceil(per_cell * across - _STEP_ROUNDING), 1, _MOST_PER_PIXEL)
        down, right = (offsets.ravel() for offsets in np.meshgrid(*[(np.arange(steps) + 0.5) / steps] * 2))
        batch = max(1, _AT_ONCE // len(down))
        for first in range(0, len(rows), batch):
            row, column = rows[first : first + batch], columns[first : first + batch]
            xy = where((column[:, None] + right).ravel(), (row[:, None] + down).ravel())
            self.add_points(total, xy, (values[row, column] / len(down)).repeat(len(down)))


def _shape(height_m: float, width_m: float, cell_size_m: float) -> tuple[int, int]:
    return max(1, math.ceil(height_m / cell_size_m - _ROUNDING)), max(1, math.ceil(width_m / cell_size_m - _ROUNDING))


def _coverage(polygon: Any) -> Floats:
    """Its area in each unit cell: cut its edges at the grid lines, and sum what lies right of each piece."""
    xy, ring = shapely.get_coordinates(shapely.get_rings(polygon), return_index=True)
    start, step = xy[:-1][ring[:-1] == ring[1:]], np.diff(xy, axis=0)[ring[:-1] == ring[1:]]
    every = np.arange(len(start))
    edges, cuts = [every, every], [np.zeros(len(start)), np.ones(len(start))]
    for begin, run in zip(start.T, step.T):
        low = np.floor(np.minimum(begin, begin + run)) + 1
        count = np.maximum(np.ceil(np.maximum(begin, begin + run)) - low, 0).astype(int)
        edges.append(edge := every.repeat(count))
        cuts.append((low[edge] + places_within(count) - begin[edge]) / run[edge])
    edge, cut = np.concatenate(edges), np.concatenate(cuts)
    order = np.lexsort((cut, edge))
    edge, cut = edge[order], cut[order]
    piece = np.flatnonzero(edge[:-1] == edge[1:])
    middle = (start[edge[piece]] + step[edge[piece]] * ((cut[piece] + cut[piece + 1]) / 2)[:, None]).clip(0)
    height = step[edge[piece], 1] * (cut[piece + 1] - cut[piece])
    column, row = middle.astype(int).T
    change = np.zeros((row.max() + 1, column.max() + 2))
    np.add.at(change, (row, column), height * (column + 1 - middle[:, 0]))
    np.add.at(change, (row, column + 1), height * (middle[:, 0] - column))
    covered = np.abs(change.cumsum(axis=1))
    return np.where(covered > _ROUNDING, covered, 0)
