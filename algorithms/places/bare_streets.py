"""Residential streets that have no homes along them, which shows that homes are missing from the data."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ... import compat
from ...bridge import log
from ...engine.arrays import Floats, Mask, finite_rows
from ...engine.messages import Note
from ...layers import name_fields, nearness
from ...layers.input_layer import InputLayer
from ...layers.positions import Frame, prepared

_LIVED_ON = ("residential", "living_street")
_STEP_M, _BARE_M = 50.0, 80.0  # between the places that are tried; and from one to the middle of the nearest building
_MANY, _LEAST_PLACES = 1 / 6, 4  # a well-mapped town has up to an eighth of such streets among shops and factories
_MOST_LINES = 2000  # that are tried
_CELL_M = 20.0  # one home stands for all in such a square
_HOLE_M = 500.0  # empty land with room for a circle of this radius lies outside the town


def check(frame: Frame, streets: InputLayer, homes_xy: Floats, town: QgsGeometry | Floats) -> None:
    """A caveat, if many streets in the `town` are bare. That is an outline, or else the land among some points."""
    classes = (tags.get("highway") or tags.get("fclass") for tags in streets.tagged("highway", "fclass"))
    rows = [row for row, kind in enumerate(classes) if kind in _LIVED_ON]
    every = 1 + len(rows) // _MOST_LINES
    tried = streets.only(rows[::every])
    drawn = frame.shapes(tried, compat.LINE_KIND, quiet=True) if rows else []
    shapes = {row: shape for row, shape in enumerate(drawn) if shape}
    if isinstance(town, QgsGeometry):
        inside = prepared(town)
        shapes = {
            row: shape for row, shape in shapes.items() if inside.intersects(QgsPoint(shape.centroid().asPoint()))
        }
    if not shapes or not finite_rows(homes_xy).any():
        return
    lines = (np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()]) for shape in shapes.values())
    homes, marks, *courses = nearness.in_metres(
        frame, homes_xy, homes_xy if isinstance(town, QgsGeometry) else town, *lines
    )
    along = list(map(_along, courses))
    places, line_of = np.concatenate(along), np.repeat(list(shapes), list(map(len, along)))
    bare = _coarse_index(homes).nearest(places, _BARE_M) < 0
    if not isinstance(town, QgsGeometry) and bare.any():
        counted = ~bare
        counted[bare] = _are_among(places[bare], _coarse_index(marks))
        bare, line_of = bare[counted], line_of[counted]
    if bare.sum() < max(_MANY * len(bare), _LEAST_PLACES):
        return
    names = name_fields.line_names(tried, "")
    counts = Counter(names[row] for row in line_of[bare] if names[row])
    log.caveat(
        "{share:%} of the residential streets (about {km} km) have no home along them{where}. Homes seem to be "
        "missing from the data, and the plan does not count their residents. “Estimate demand” can add them from a "
        "population raster or census areas (CENSUS).",
        share=round(bare.mean(), 2),
        km=round(bare.sum() * every * _STEP_M / 1000, 1),
        where=Note(", such as {names}", names=[name for name, _ in counts.most_common(3)]) if counts else "",
    )


def _coarse_index(points: Floats) -> nearness.Index:
    cells = np.round(points / _CELL_M) @ (1, 1j)
    return nearness.Index(points[np.unique(cells, return_index=True)[1]])


def _are_among(places: Floats, marks: nearness.Index) -> Mask:
    """Whether there are `marks` on every side."""
    angles = np.linspace(0, 2 * np.pi, 8, endpoint=False)
    steps = _HOLE_M * np.column_stack([np.cos(angles), np.sin(angles)])
    return np.asarray(np.all([marks.nearest(places + step, _HOLE_M + _BARE_M) >= 0 for step in steps], axis=0))


def _along(course: Floats) -> Floats:
    metres = np.append(0, np.linalg.norm(np.diff(course, axis=0), axis=1).cumsum())
    length = np.nan_to_num(metres[-1])
    at = np.arange(min(_STEP_M, length) / 2, length, _STEP_M)
    return np.column_stack([np.interp(at, metres, axis) for axis in course.T])
