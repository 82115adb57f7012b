"""Residential streets that have no homes along them, which shows that homes are missing from the data."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsPointXY

from ... import compat
from ...engine.arrays import Floats, finite_rows
from ...i18n import tr
from ..reading import name_fields, nearness
from ..reading.input_layer import InputLayer
from ..reading.positions import Frame

_LIVED_ON = ("residential", "living_street")
_STEP_M, _BARE_M = 50.0, 80.0  # between the places that are tried; and from one to the middle of the nearest building
_MANY, _LEAST_PLACES = 0.1, 4
_MOST_LINES, _MOST_HOMES = 2000, 20_000  # that are tried, and that outline the town


def land_among(xy: Floats) -> QgsGeometry:
    """An outline for a town that has none."""
    some = xy[finite_rows(xy)][:: 1 + len(xy) // _MOST_HOMES].tolist()
    return QgsGeometry.fromMultiPointXY([QgsPointXY(*point) for point in some]).convexHull()


def caveats(frame: Frame, streets: InputLayer, homes_xy: Floats, town: QgsGeometry) -> list[str]:
    """One, if many of the streets in the `town` are bare."""
    homes_xy, quiet = homes_xy[finite_rows(homes_xy)], frame.quietly()
    classes = (own.get("highway") or own.get("fclass") for own in streets.tagged("highway", "fclass"))
    rows = [row for row, kind in enumerate(classes) if kind in _LIVED_ON]
    if not rows or not len(homes_xy):
        return []
    every = 1 + len(rows) // _MOST_LINES
    tried = streets.only(rows[::every])
    (inside := QgsGeometry.createGeometryEngine(town.constGet())).prepareGeometry()
    lines = {
        row: np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()])
        for row, shape in enumerate(quiet.shapes(tried, compat.LINE_KIND))
        if shape is not None and inside.intersects(QgsPoint(shape.centroid().asPoint()))
    }
    if not lines:
        return []
    homes, *courses = nearness.in_space(frame, homes_xy, *lines.values())
    places = list(map(_along, courses))
    bare = nearness.nearest(np.concatenate(places), homes, _BARE_M) < 0
    if bare.sum() < max(_MANY * len(bare), _LEAST_PLACES):
        return []
    names = name_fields.line_names(tried, "")
    counts = Counter(names[row] for row in np.repeat(list(lines), list(map(len, places)))[bare] if names[row])
    told = tr(
        "{share:%} of the residential streets (about {km} km) have no home along them{where}, so homes seem to be "
        "missing from the data. A plan passes those people over. “Estimate demand” can add them from a population "
        "raster or census areas.",
        share=round(bare.mean(), 2),
        km=round(bare.sum() * every * _STEP_M / 1000, 1),
        where=tr(", such as {names}", names=[name for name, _ in counts.most_common(3)]) if counts else "",
    )
    return [told]


def _along(course: Floats) -> Floats:
    metres = np.append(0, np.linalg.norm(np.diff(course, axis=0), axis=1).cumsum())
    length = np.nan_to_num(metres[-1])
    at = np.arange(min(_STEP_M, length) / 2, length, _STEP_M)
    return np.column_stack([np.interp(at, metres, axis) for axis in course.T])
