"""Which polygons of the demand are areas, such as districts and grid cells, and which are buildings."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.core import QgsCsException, QgsDistanceArea, QgsGeometry

from ...engine.arrays import Floats
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame

LARGEST_BUILDING_M2 = 100_000.0
_LEAST_AREA_M2 = 2000.0  # of the usual polygon in a layer of areas: a little under a cell of 50 m


def sizes_m2(frame: Frame, layer: InputLayer) -> Floats:
    """Each area's size, and 0 for buildings and points."""
    on_map = np.array(list(map(QgsGeometry.area, layer.geometries))).clip(0)
    if not on_map.any():
        return np.zeros(len(layer))
    sizes = on_map * _m2_a_unit(frame, layer, layer.geometries[int(np.argmax(on_map))])
    are_buildings = layer.find("building") is not None or np.median(sizes[sizes > 0]) < _LEAST_AREA_M2
    return np.where(sizes > (LARGEST_BUILDING_M2 if are_buildings else 0), sizes, 0)


def _m2_a_unit(frame: Frame, layer: InputLayer, shape: QgsGeometry) -> float:
    if not layer.crs.isValid():
        return 1.0
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(layer.crs, frame.transforms)
    ruler.setEllipsoid("WGS84")
    with suppress(QgsCsException):  # it has no usable position, which has been told
        return float(np.nan_to_num(ruler.measureArea(shape) / shape.area()))
    return 0.0
