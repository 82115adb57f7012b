"""Which part of a town a map shows."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..engine.arrays import Floats, Ints, Mask, finite_rows, lower_quantile
from ..layers.nearness import Index
from ..layers.plane import Plane
from .page import Box

_TAIL = 0.005  # of the weight, on each side: so few may lie outside a map that is then larger for all others
_WORTH_CUTTING = 1.1  # how much larger it must become for that
_SHAPES = (0.55, 1.03)  # the height of a map against its width, at least and at most
TALLEST = 1.3  # for a map that has a page of its own, or its legend beside it
_CELL_M, _MOST_CELLS, _LEAST_PART_M = 200.0, 150, 600.0
_FREE_GROWTH, _GROWTH = 1.02, 3.0  # a map may grow by the first, and by the second times the weight that it gains
_MARGIN, _LEAST_MARGIN_M, _OUTLINE = 0.035, 60.0, 400


def framing(
    plane: Plane, xy: Floats, weight: Floats, also: Floats | None = None, tallest: float = _SHAPES[1]
) -> Box | None:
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
    whole = _around(plane, np.concatenate([xy[near], also]), tallest)
    cut = _around(plane, np.concatenate([xy[core], also]), tallest) if core.any() else whole
    return cut if whole and cut and (whole[2] - whole[0]) > _WORTH_CUTTING * (cut[2] - cut[0]) else whole


def settlements(plane: Plane, xy: Floats, weight: Floats) -> Iterator[Mask]:
    """The points of the main map, and then those of each outlying part, from the heaviest.

    A part takes in its neighbours for as long as they weigh enough for the room that they need.
    """
    metres = plane.metres(xy)
    groups = _touching(metres)
    parts = [groups == group for group in np.unique(groups[groups >= 0])]
    parts.sort(key=lambda part: -weight[part].sum())
    bounds = [np.array([metres[part].min(axis=0), metres[part].max(axis=0)]) for part in parts]
    left = list(range(len(parts)))

    def size(members: list[int]) -> float:
        return max(float(np.ptp(np.concatenate([bounds[one] for one in members]), axis=0).max()), _LEAST_PART_M)

    while left:
        members, held = [left[0]], weight[parts[left.pop(0)]].sum()
        for other in [*left, *left]:  # a later one may bring an earlier one near
            share = weight[parts[other]].sum() / (held or 1)
            if other in left and size([*members, other]) <= size(members) * (_FREE_GROWTH + _GROWTH * share):
                members.append(left.pop(left.index(other)))
                held += weight[parts[other]].sum()
        yield np.logical_or.reduce([parts[one] for one in members])


def _touching(metres: Floats) -> Ints:
    """A number for each group of points whose cells of a grid touch; -1 without a position."""
    known, groups = finite_rows(metres), np.full(len(metres), -1)
    side = max(_CELL_M, float(np.ptp(metres[known], axis=0).max()) / _MOST_CELLS) if known.any() else _CELL_M
    cells, cell_of = np.unique(np.floor(metres[known] / side) @ (1, 1j), return_inverse=True)
    groups[known] = Index(np.column_stack([cells.real, cells.imag])).chains(2**0.5)[cell_of]
    return groups


def holds(box: Box, placed: Floats) -> Mask:
    """For points in the page's CRS."""
    return np.asarray(((placed >= box[:2]) & (placed <= box[2:])).all(axis=1))


def _within_tails(values: Floats, weight: Floats) -> Floats:
    order = np.argsort(values)
    running = weight[order].cumsum()
    low, high = np.searchsorted(running, running[-1] * np.array([_TAIL, 1 - _TAIL]))
    return np.asarray((values >= values[order[low]]) & (values <= values[order[high]]))


def _around(plane: Plane, xy: Floats, tallest: float) -> Box | None:
    metres = plane.metres(xy)
    placed = plane.placed(xy[np.r_[metres.argmin(axis=0), metres.argmax(axis=0), : len(xy) : 1 + len(xy) // _OUTLINE]])
    placed = placed[finite_rows(placed)]
    if not len(placed):
        return None
    low, high = placed.min(axis=0), placed.max(axis=0)
    width, height = high - low + 2 * max(_LEAST_MARGIN_M, _MARGIN * float((high - low).max()))
    return box_at((low + high) / 2, max(width, height / tallest), max(height, width * _SHAPES[0]))


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def box_at(centre: Floats, width: float, height: float) -> Box:
    """Around a place in the page's CRS."""
    half = np.array([width, height]) / 2
    return [*(centre - half).tolist(), *(centre + half).tolist()]
