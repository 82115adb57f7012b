"""Demand areas that are too large to be taken at their centroid."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCsException, QgsDistanceArea, QgsPointXY, QgsUnitTypes

from ... import compat
from ...engine.arrays import Floats
from ...i18n import tr
from .input_layer import InputLayer
from .positions import Frame

_REACHES_ACROSS = 3  # from corner to corner; a site in the middle of such a square reaches 70 % of it
_LEAST_SHARE = 0.05  # of the weight: less changes no result by much
_FEW, _LONGEST_BUILDING_M = 0.1, 500  # where so few of the features are large, they are buildings up to this length
_WALK_M = 300  # stands in where a tool has no reach
_POINTS_PER_REACH = 6


def warn(frame: Frame, demand: InputLayer, weight: Floats, weight_name: str, reach_m: float | None) -> None:
    """Warn where areas far larger than the reach hold more than a little of the weight."""
    reach_m = reach_m or _WALK_M
    across = _across_m(frame, demand, _REACHES_ACROSS * reach_m) * (weight > 0)
    large = np.flatnonzero(across > _REACHES_ACROSS * reach_m)
    if len(large) < _FEW * np.count_nonzero(weight):
        large = large[across[large] > _LONGEST_BUILDING_M]
    if not len(large) or (share := weight[large].sum() / weight.sum()) < _LEAST_SHARE:
        return
    text = tr(
        "areas far larger than a reach of {reach} m hold {share:%} of the demand: {features}, up to {across} m "
        "across. Each counts as if everyone lived at its centre, so the result can be far off. Spread them out first: "
        "run “Estimate demand” (estimatedemand) on this layer with PEOPLE={people} and SPREAD={spread}, or on "
        "buildings with this layer as CENSUS. Then use its output as DEMAND, with WEIGHT=people.",
        reach=round(reach_m),
        share=share,
        features=demand.some(large),
        across=round(across.max()),
        people=weight_name or "1",
        spread=str(math.ceil(reach_m / _POINTS_PER_REACH)),
    )
    frame.feedback.pushWarning(demand.says(text))


def _across_m(frame: Frame, layer: InputLayer, least_m: float) -> Floats:
    """The diagonal of each polygon's extent; 0 for those that are plainly shorter than `least_m`."""
    across, ruler = np.zeros(len(layer)), QgsDistanceArea()
    unit_m = 1.0
    if layer.crs.isValid():
        unit_m = QgsUnitTypes.fromUnitToUnitFactor(layer.crs.mapUnits(), compat.METRES)
        ruler.setSourceCrs(layer.crs, frame.transforms)
        ruler.setEllipsoid("WGS84")
    for row, geometry in enumerate(layer.geometries):
        if geometry.type() != compat.POLYGON_KIND:
            continue
        box = geometry.boundingBox()
        if math.hypot(box.width(), box.height()) * unit_m > least_m:
            corners = QgsPointXY(box.xMinimum(), box.yMinimum()), QgsPointXY(box.xMaximum(), box.yMaximum())
            try:
                across[row] = ruler.measureLine(*corners)
            except QgsCsException:  # it has no usable position, which has been told
                continue
    return np.asarray(np.nan_to_num(across))
