"""Underserved regions as layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ... import compat
from ...engine.records.regions import RegionsAnswer
from ...layers.positions import from_wkb
from ...layers.writing.output_layer import Column, OutputLayer, integers, points, reals
from . import region_styles


def columns(found: RegionsAnswer) -> list[Column]:
    """What is known of each region."""
    return [
        integers("priority", np.arange(1, len(found.value) + 1)),
        reals("value", found.value),
        reals("people", found.people),
        integers("cells", found.cells),
        reals("density", found.density),
        integers("points", found.points),
    ]


def regions(found: RegionsAnswer, crs: QgsCoordinateReferenceSystem) -> OutputLayer:
    """REGIONS."""
    return OutputLayer(columns(found), compat.POLYGON, crs, map(from_wkb, found.outlines), style=region_styles.regions)


def suggested(found: RegionsAnswer, crs: QgsCoordinateReferenceSystem) -> OutputLayer:
    """SUGGESTED."""
    return OutputLayer(columns(found), compat.POINT, crs, points(found.suggested_xy), style=region_styles.suggested)
