"""The job that finds underserved regions: from layers to a grid, the search, and back to shapes."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats
from ..messages import InputError
from ..models.underserved_regions import Indicator, Region
from ..records.regions import PeopleRaster, Raster, RegionsAnswer, RegionsJob
from ..regions.grid import Grid
from ..travel.streets import geometries
from .reporter import Reporter

_MOST_COUNTED = 10_000  # regions with no site, beyond those asked for: a true total against time


def run(job: RegionsJob, reporter: Reporter) -> RegionsAnswer:
    """Returns a column for each thing known about the regions, and the indicator's raster if that is wanted."""
    reporter.stage("grid")
    grid = Grid(geometries(job.area), job.cell_size_m, job.crs)
    cells = grid.cells(job.today.xy)
    inside = (cells >= 0) & grid.inside.reshape(-1)[cells]
    if not inside.all():
        outside = {"layer": job.today.layer, "n": (~inside).sum(), "caveat": not inside.any()}
        reporter.tell(
            "{layer}: {n} {n:point lies|points lie} outside the study area, or {n:has|have} no position.", **outside
        )
    people = _people(job, grid, reporter)

    reporter.stage("regions")
    materials = None if job.today.accepts is None else list(job.today.accepts[:, inside])
    radius_cells = job.radius_m / grid.cell_size_m
    indicator = Indicator(grid.inside, radius_cells, cells[inside], people, materials, job.indicator)
    regions, further = indicator.listed(job.count, _MOST_COUNTED + 1)
    rows = np.array([region.row + region.height * np.array([0, 1, 1, 0]) for region in regions]).ravel()
    columns = np.array([region.column + region.width * np.array([0, 0, 1, 1]) for region in regions]).ravel()
    surface = None
    if job.draw_surface:
        affine = np.array([grid.left, grid.cell_size_m, 0, grid.top, 0, -grid.cell_size_m]) / grid.ground.plane_unit_m
        surface = Raster(indicator.surface(), affine.tolist(), grid.ground.plane_crs or job.crs)
    return RegionsAnswer(
        value=np.array([region.value for region in regions]),
        people=np.array([region.people for region in regions]),
        cells=np.array([region.cells for region in regions]),
        density=np.array([region.density for region in regions]),
        points=np.array([region.points for region in regions]),
        outlines=list(shapely.to_wkb(shapely.polygons(grid.xy(rows, columns).reshape(-1, 4, 2)))),
        suggested_xy=grid.xy(*np.array([_suggestion(region, people) for region in regions]).reshape(-1, 2).T),
        without_site=sum(not region.points for region in regions) + min(further, _MOST_COUNTED),
        more_without=further > _MOST_COUNTED,
        surface=surface,
    )


def _people(job: RegionsJob, grid: Grid, reporter: Reporter) -> Floats | None:
    population, people = job.population, np.zeros(grid.shape)
    if population is None:
        return None
    if isinstance(population, PeopleRaster):
        raster = population.raster
        grid.add_raster(people, np.asarray(raster.values, float), np.array(raster.affine), raster.crs)
        total = float(people.sum())
    else:
        weight, spread = population.weight, np.zeros(len(population.weight), bool)
        if population.polygons:
            polygons = geometries(population.polygons)
            spread = (shapely.area(shapely.transform(polygons, grid.places)) > 1) & (weight > 0)
            for polygon, amount in zip(polygons[spread], weight[spread]):
                grid.add_polygon(people, polygon, amount)
        grid.add_points(people, population.xy[~spread], weight[~spread])
        total = float(weight.sum())
    people *= grid.inside
    if not people.any():
        raise InputError(
            "{layer}: none of its population lies in the study area. Check that each layer has the right CRS.",
            layer=population.layer,
        )
    reporter.tell(
        "{layer}: {inside} of its {total} people live in the study area's cells.",
        layer=population.layer,
        inside=people.sum(),
        total=total,
    )
    return people


def _suggestion(region: Region, people: Floats | None) -> tuple[float, float]:
    """The middle of the inhabited cell nearest to the people's centre of gravity; or else the region's middle."""
    if people is None:
        return region.row + region.height / 2, region.column + region.width / 2
    local = people[region.row : region.row + region.height, region.column : region.column + region.width]
    cells = np.argwhere(local > 0)
    row, column = cells[np.square(cells - np.average(cells, axis=0, weights=local[local > 0])).sum(axis=1).argmin()]
    return region.row + row + 0.5, region.column + column + 0.5
