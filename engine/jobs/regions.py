"""The job that finds underserved regions: from layers to a grid, the search, and back to shapes."""

from __future__ import annotations

import numpy as np
import pyproj
import shapely

from ..arrays import Floats
from ..messages import InputError, Note
from ..models.underserved_regions import Indicator, Region
from ..regions.grid import Grid
from ..travel.streets import geometries
from .wire import Parcel
from .worker import Reporter


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """Returns a column for each thing known about the regions, and the indicator's raster if that is wanted."""
    values, arrays = job.values, job.arrays
    reporter.stage("grid")
    grid = Grid(geometries(job.shapes["area"]), values["cell_size_m"], values["crs"])
    reporter.notes([Note("The grid has {rows} rows and {columns} columns.", rows=grid.shape[0], columns=grid.shape[1])])
    if grid.ground.geodesic:
        reporter.notes([Note("The study area's CRS does not measure true here, so the grid lies in a local one.")])
    cells = grid.cells(arrays["point_xy"])
    inside = (cells >= 0) & grid.inside.reshape(-1)[cells]
    if not inside.all():
        outside = {"layer": values["names"]["existing"], "n": (~inside).sum(), "warning": not inside.any()}
        reporter.notes(
            [
                Note(
                    "{layer}: {n} {n:point lies|points lie} outside the study area, or {n:has|have} no position.",
                    **outside,
                )
            ]
        )
    people = _people(job, grid, reporter)

    reporter.stage("regions")
    materials = arrays["accepts"][:, inside] if "accepts" in arrays else None
    radius_cells = values["radius"] / grid.cell_size_m
    indicator = Indicator(grid.inside, radius_cells, cells[inside], people, materials, values["indicator"])
    regions = indicator.listed(values["count"])
    result = Parcel(
        arrays={
            name: np.array([getattr(region, name) for region in regions])
            for name in ("value", "people", "cells", "density", "points")
        }
    )
    top, left, height, width = (
        np.array([(one.row, one.column, one.height, one.width) for one in regions]).reshape(-1, 4).T
    )
    corners = grid.xy(
        np.column_stack([top, top + height, top + height, top]).ravel(),
        np.column_stack([left, left, left + width, left + width]).ravel(),
    )
    result.shapes["regions"] = list(shapely.to_wkb(shapely.polygons(corners.reshape(-1, 4, 2))))
    result.arrays["suggested_xy"] = grid.xy(
        *np.array([_suggestion(region, people) for region in regions]).reshape(-1, 2).T
    )
    if values["surface"]:
        unit = grid.ground.plane_unit_m
        result.arrays["surface"] = indicator.surface()
        result.values["affine"] = np.array([grid.left, grid.cell_size_m, 0, grid.top, 0, -grid.cell_size_m]) / unit
        result.values["grid_crs"] = grid.ground.plane_crs or values["crs"]
    return result


def _people(job: Parcel, grid: Grid, reporter: Reporter) -> Floats | None:
    arrays, people = job.arrays, np.zeros(grid.shape)
    if "raster" in arrays:
        own, wanted = job.values["raster_crs"], job.values["crs"]
        to_crs = (
            pyproj.Transformer.from_crs(own, wanted, always_xy=True).transform
            if own and wanted
            else lambda x, y: (x, y)
        )
        grid.add_raster(people, arrays["raster"], arrays["raster_affine"], to_crs)
        total = float(people.sum())
    elif "weight" in arrays:
        weight, spread = arrays["weight"], np.zeros(len(arrays["weight"]), bool)
        if "demand" in job.shapes:
            polygons = geometries(job.shapes["demand"])
            spread = (shapely.area(shapely.transform(polygons, grid.places)) > 1) & (weight > 0)
            for polygon, amount in zip(polygons[spread], weight[spread]):
                grid.add_polygon(people, polygon, amount)
        grid.add_points(people, arrays["demand_xy"][~spread], weight[~spread])
        total = float(weight.sum())
    else:
        return None
    people *= grid.inside
    name = job.values["names"]["demand"]
    if not people.any():
        raise InputError(
            "{layer}: none of its population lies in the study area. Check that each layer has the right CRS.",
            layer=name,
        )
    reporter.notes(
        [
            Note(
                "{layer}: {inside} of its {total} people live in the study area's cells.",
                layer=name,
                inside=people.sum(),
                total=total,
            )
        ]
    )
    return people


def _suggestion(region: Region, people: Floats | None) -> tuple[float, float]:
    """The middle of the inhabited cell that is nearest to the people's centre of gravity; or else the region's
    middle.
    """
    if people is None:
        return region.row + region.height / 2, region.column + region.width / 2
    local = people[region.row : region.row + region.height, region.column : region.column + region.width]
    cells = np.argwhere(local > 0)
    row, column = cells[np.square(cells - np.average(cells, axis=0, weights=local[local > 0])).sum(axis=1).argmin()]
    return region.row + row + 0.5, region.column + column + 0.5
