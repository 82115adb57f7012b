"""The buildings that generated candidates keep out of."""

from __future__ import annotations

from itertools import compress

import numpy as np
from qgis.core import QgsGeometry

from ... import compat
from ...engine.arrays import finite_rows
from ...engine.records.preparing import Surroundings
from ...layers.number_columns import numbers_of
from ...layers.positions import Frame, wkb_of
from ..places import demand
from ..run import Run
from ..sources import provenance

_RADIUS = 0.9  # of the root of its floor area: a circle around a building that is three times as long as wide


def read(run: Run, frame: Frame) -> Surroundings:
    """BUILDINGS and the outlines of DEMAND; without any, circles as large as the floor of estimated homes."""
    homes = run.layers["DEMAND"]
    outlines: list[QgsGeometry | None] = []
    if homes.has_polygons:
        shapes = frame.shapes(homes, compat.POLYGON_KIND, quiet=True)
        outlines += compress(shapes, demand.area_sizes_m2(frame, homes) == 0)
    if others := run.optional_layer("BUILDINGS"):
        outlines += frame.shapes(others, compat.POLYGON_KIND)
    if outlines or not provenance.is_estimate(homes, "people") or (index := homes.find("floor_m2")) is None:
        return Surroundings(wkb_of(outlines))
    floor_m2, xy = numbers_of(homes, homes.column(index), "floor_m2"), frame.points(homes)
    known = finite_rows(xy) & (np.nan_to_num(floor_m2) > 0)
    return Surroundings(centres=xy[known], radius_m=_RADIUS * np.sqrt(floor_m2[known]))
