"""The grid against geometry."""

import numpy as np
import pytest
import shapely
from dropsite_engine import InputError
from dropsite_engine.regions.grid import Grid


def test_a_polygon_is_spread_by_exact_area():
    grid, polygon = (
        Grid(shapely.box(0, 0, 500, 400), 50),
        shapely.Point(410, 180).buffer(170) - shapely.box(330, 130, 420, 215),
    )
    people = np.zeros(grid.shape)
    grid.add_polygon(people, polygon, 1000)
    row, column = np.indices(grid.shape) * 50
    assert people == pytest.approx(
        shapely.area(shapely.box(column, 350 - row, column + 50, 400 - row) & polygon) / polygon.area * 1000
    )


def test_a_grid_past_the_limit_is_refused_with_the_size_that_fits():
    with pytest.raises(InputError, match="CELL_SIZE to 25 m"):
        Grid(shapely.box(0, 0, 100_000, 100_000), 1)
