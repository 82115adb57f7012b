"""Which part of a town a map shows."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats, finite_rows, lower_quantile
from ..layers.plane import Plane
from .page import Box

_TAIL = 0.005  # of the weight, on each side: so few may lie outside a map that is then larger for all others
_WORTH_CUTTING = 1.1  # how much larger it must become for that
_SHAPES = (0.55, 1.03)  # the height of a map against its width, at least and at most
_MARGIN, _LEAST_MARGIN_M, _OUTLINE = 0.035, 60.0, 400


def framing(plane: Plane, xy: Floats, weight: Floats, also: Floats | None = None) -> Box | None:
    """Around the points `xy` and `also`, less far strays and a thin fringe of the first. None without positions."""
    known = finite_rows(xy) & ((weight > 0) | (not weight[finite_rows(xy)].any()))
    xy, weight = xy[known], weight[known]
    also = np.zeros((0, 2)) if also is None else also[finite_rows(also)]
    if not len(xy):
        return framing(plane, also, np.ones(len(also))) if len(also) else None
    metres = plane.metres(xy)
    away = np.hypot(*(metres - lower_quantile(metres)).T)
    near = away <= 10 * np.quantile(away, 0.9)
    core = near & _within_tails(metres[:, 0], weight) & _within_tails(metres[:, 1], weight)
    whole, cut = (_around(plane, np.concatenate([xy[rows], also])) for rows in (near, core if core.any() else near))
    return cut if whole and cut and (whole[2] - whole[0]) > _WORTH_CUTTING * (cut[2] - cut[0]) else whole


def _within_tails(values: Floats, weight: Floats) -> Floats:
    order = np.argsort(values)
    running = weight[order].cumsum()
    low, high = np.searchsorted(running, running[-1] * np.array([_TAIL, 1 - _TAIL]))
    return np.asarray((values >= values[order[low]]) & (values <= values[order[high]]))


def _around(plane: Plane, xy: Floats) -> Box | None:
    metres = plane.metres(xy)
    placed = plane.placed(xy[np.r_[metres.argmin(axis=0), metres.argmax(axis=0), : len(xy) : 1 + len(xy) // _OUTLINE]])
    placed = placed[finite_rows(placed)]
    if not len(placed):
        return None
    low, high = placed.min(axis=0), placed.max(axis=0)
    width, height = high - low + 2 * max(_LEAST_MARGIN_M, _MARGIN * float((high - low).max()))
    return box_at((low + high) / 2, max(width, height / _SHAPES[1]), max(height, width * _SHAPES[0]))


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def box_at(centre: Floats, width: float, height: float) -> Box:
    """Around a place in the page's CRS."""
    half = np.array([width, height]) / 2
    return [*(centre - half).tolist(), *(centre + half).tolist()]
