"""Counts of people by area: census areas, a raster's pixels, or a whole town."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
    QgsRectangle,
)

from ... import compat
from ...bridge.cures import stop
from ...engine.arrays import Floats
from ...layers import known_layers
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, prepared
from ..places.population_raster import read_population
from ..run import Run
from ..tool import Tool

_MOST_PIXELS = 1_000_000  # that are inhabited


@dataclass(frozen=True, eq=False)
class Zones:
    """The `shapes` are in the run's CRS, and None where there is none or it lies outside the study area."""

    layer: InputLayer
    shapes: list[QgsGeometry | None]
    counts: Floats
    is_census: bool = False


def declare_raster(tool: Tool, advanced: bool = False) -> None:
    tool.add(
        QgsProcessingParameterRasterLayer("POPULATION_RASTER", "Population raster, instead", optional=True),
        "People in each pixel, in its first band.",
        advanced=advanced,
    )


def raster_of(run: Run) -> QgsRasterLayer | None:
    if not run.has("POPULATION_RASTER"):
        return None
    with known_layers.resolved(run.value("POPULATION_RASTER"), run.context, QgsRasterLayer) as given:
        raster = run.tool.parameterAsRasterLayer({"POPULATION_RASTER": given}, "POPULATION_RASTER", run.context)
    if raster is None or not raster.isValid():
        raise stop("POPULATION_RASTER cannot be opened. Check the path.")
    return raster


def of_census(run: Run, frame: Frame, area: QgsGeometry | None) -> Zones:
    census = run.layer("CENSUS")
    counts = run.required_formula("CENSUS_PEOPLE").amounts(census, blank=0)
    return _cut(Zones(census, frame.shapes(census, compat.POLYGON_KIND), counts, is_census=True), area)


def of_raster(raster: QgsRasterLayer, frame: Frame, area: QgsGeometry | None, extent: QgsRectangle | None) -> Zones:
    """The inhabited pixels in the `area`, or else those that touch the `extent`, or else all."""
    extent = area.boundingBox() if area else extent
    grid = read_population(raster, raster.extent() if extent is None else extent, frame).raster
    rows, columns = np.nonzero(grid.values > 0)
    if not len(rows):
        raise stop("{raster}: it has no people here.", raster=raster.name())
    if len(rows) > _MOST_PIXELS:
        raise stop("{raster}: it has too many inhabited pixels. Give a STUDY_AREA.", raster=raster.name())
    across, down = columns[:, None] + (0, 1, 1, 0), rows[:, None] + (0, 0, 1, 1)
    x, y = (start + across * by_column + down * by_row for start, by_column, by_row in np.reshape(grid.affine, (2, 3)))
    squares = (QgsGeometry.fromPolygonXY([list(map(QgsPointXY, *corners))]) for corners in zip(x.tolist(), y.tolist()))
    layer = InputLayer.of_points(raster.name(), raster.crs() if grid.crs else QgsCoordinateReferenceSystem(), squares)
    shapes = frame.shapes(layer, compat.POLYGON_KIND, quiet=True)
    shapes = [shape if shape and (extent is None or shape.boundingBoxIntersects(extent)) else None for shape in shapes]
    counts = grid.values[rows, columns].astype(float) * [shape is not None for shape in shapes]
    return _cut(Zones(layer, shapes, counts), area)


def _cut(zones: Zones, area: QgsGeometry | None) -> Zones:
    if area is None:
        return zones
    within = prepared(area)
    shapes, counts = list(zones.shapes), zones.counts.copy()
    for row, shape in enumerate(shapes):
        if shape is not None and not within.contains(shape.constGet()):
            whole = shape.makeValid()
            part = whole.intersection(area) if within.intersects(whole.constGet()) else QgsGeometry()
            share = part.area() / whole.area() if not part.isEmpty() and whole.area() else 0
            shapes[row], counts[row] = part if share > 0 else None, counts[row] * share
    if not counts.any():
        raise zones.layer.error("none of its people live in the study area. Check that each has the right CRS.")
    return Zones(zones.layer, shapes, counts, zones.is_census)
