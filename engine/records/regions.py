"""The job that finds underserved regions."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats, Ints, Mask, Singles
from ..record import Record
from .wire import Job, Shapes


@dataclass(frozen=True, eq=False)
class Raster(Record):
    """Pixels, with GDAL's six numbers that place them in `crs`."""

    values: Floats | Singles
    affine: list[float]
    crs: str


@dataclass(frozen=True, eq=False)
class PeopleRaster(Record):
    """People in each pixel."""

    layer: str
    raster: Raster


@dataclass(frozen=True, eq=False)
class PeopleFeatures(Record):
    """People at points. Where the layer has `polygons`, those larger than a cell are spread by area."""

    layer: str
    xy: Floats
    weight: Floats
    polygons: Shapes | None


@dataclass(frozen=True, eq=False)
class TodaysPoints(Record):
    """`accepts` has a row for each material that counts, and a column for each point."""

    layer: str
    xy: Floats
    accepts: Mask | None


@dataclass(frozen=True, eq=False)
class RegionsAnswer(Record):
    """A row for each region, by priority; the columns are as in `Region`. `surface` is the indicator's raster.

    `without_site` counts the regions with no site, listed or not; with `more_without` there are more still.
    """

    value: Floats
    people: Floats
    cells: Ints
    density: Floats
    points: Ints
    outlines: Shapes
    suggested_xy: Floats
    without_site: int
    more_without: bool
    surface: Raster | None


@dataclass(frozen=True, eq=False)
class RegionsJob(Job[RegionsAnswer]):
    crs: str
    area: Shapes
    today: TodaysPoints
    population: PeopleFeatures | PeopleRaster | None
    indicator: str
    radius_m: float
    cell_size_m: float
    count: int | None
    draw_surface: bool
