"""Which points lie near each other, in ground metres. QGIS's process has no KD-tree, so a grid finds them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsUnitTypes,
)

from ... import compat
from ...engine.arrays import Floats, Ints, finite_rows, firsts, groups
from ...engine.travel.ground import MAX_SCALE_ERROR
from .positions import Frame, all_moved
from .whereabouts import wgs84

_EQUATOR_M, _ECCENTRICITY_2 = 6_378_137.0, 0.00669437999014  # WGS 84
_BLOCK_PAIRS = 1_000_000  # memory against the number of NumPy calls
_MOST_CELLS = 2**30  # along one side, so that a cell's number fits 64 bits


def in_space(frame: Frame, *layers: Floats) -> list[Floats]:
    """Each layer's positions as three coordinates in metres. As for travel, a map that measures true is kept flat."""
    xy = np.concatenate(layers)
    placed = finite_rows(xy)
    space = np.full((len(xy), 3), np.nan)
    if placed.any():
        space[placed] = _in_space(frame, xy[placed])
    return np.split(space, np.cumsum([len(layer) for layer in layers])[:-1])


def _in_space(frame: Frame, xy: Floats) -> Floats:
    flat = np.column_stack([xy, np.zeros(len(xy))])
    if not frame.crs.isValid():
        return flat
    to_degrees = QgsCoordinateTransform(frame.crs, wgs84(), frame.transforms)
    unit_m = QgsUnitTypes.fromUnitToUnitFactor(frame.crs.mapUnits(), compat.METRES)
    if not frame.crs.isGeographic():
        steps = _on_globe(np.median(xy, axis=0) + np.array([[0, 0], [10, 0], [0, 10]]), to_degrees)
        scale = np.linalg.norm(steps[1:] - steps[0], axis=1) / (10 * unit_m)
        if not (to_degrees.isValid() and (np.abs(scale - 1) >= MAX_SCALE_ERROR).any()):
            return np.asarray(flat * unit_m)
    return _on_globe(xy, to_degrees)


def _on_globe(xy: Floats, to_degrees: QgsCoordinateTransform) -> Floats:
    lon, lat = np.radians(all_moved(xy, to_degrees).T)
    normal = _EQUATOR_M / np.sqrt(1 - _ECCENTRICITY_2 * np.sin(lat) ** 2)
    across = normal * np.cos(lat)
    return np.column_stack([across * np.cos(lon), across * np.sin(lon), normal * (1 - _ECCENTRICITY_2) * np.sin(lat)])


def chains(points: Floats, within_m: float) -> Ints:
    """For each point, the first of those that steps of at most `within_m` lead to."""
    distinct, copy_of = groups(*points.T)
    first = distinct[copy_of]
    for near, far, _ in _pairs(points[distinct], points[distinct], within_m):
        ends = np.array([distinct[near], distinct[far]])
        while (ends := first[ends][:, first[ends[0]] != first[ends[1]]]).size:
            np.minimum.at(first, ends.max(axis=0), ends.min(axis=0))
            while (first[first] != first).any():
                first = first[first]
    return first


def nearest(points: Floats, others: Floats, within_m: float) -> Ints:
    """For each point, the nearest of `others` within `within_m`, or -1."""
    found = np.full(len(points), -1)
    for point, other, metres in _pairs(points, others, within_m):
        order = np.lexsort((other, metres, point))
        best = order[firsts(point[order])]
        found[point[best]] = other[best]
    return found


def _pairs(points: Floats, others: Floats, within_m: float) -> Iterator[tuple[Ints, Ints, Floats]]:
    """The pairs at most `within_m` apart, with their distance, in blocks. All of a point's pairs are in one block."""
    asking, listed = np.flatnonzero(finite_rows(points)), np.flatnonzero(finite_rows(others))
    if not (len(asking) and len(listed)):
        return
    limit_m = within_m + 1e-6
    both = np.concatenate([points[asking], others[listed]])
    flat = (both - both.min(axis=0))[:, np.argsort(both.std(axis=0))[1:]]
    cell = (flat / max(limit_m, flat.max() / _MOST_CELLS)).astype(np.int64) @ np.array([2 * _MOST_CELLS, 1])
    order = np.argsort(cell[len(asking) :], kind="stable")
    cells, listed = cell[len(asking) :][order], listed[order]
    beside = cell[: len(asking), None] + np.array([-2, 0, 2], np.int64) * _MOST_CELLS
    start = np.searchsorted(cells, beside - 1)
    count = np.searchsorted(cells, beside + 1, "right") - start
    blocks = np.flatnonzero(firsts(count.sum(axis=1).cumsum() // _BLOCK_PAIRS))[1:]
    for own, starts, counts in zip(*(np.split(column, blocks) for column in (asking, start, count))):
        point, lengths = own.repeat(counts.sum(axis=1)), counts.ravel()
        other = listed[np.arange(len(point)) + (starts.ravel() - lengths.cumsum() + lengths).repeat(lengths)]
        metres = np.linalg.norm(points[point] - others[other], axis=1)
        yield point[metres <= limit_m], other[metres <= limit_m], metres[metres <= limit_m]
