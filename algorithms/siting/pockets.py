"""Where in a town something is densest, such as the people who are left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.arrays import Floats, finite_rows

_STEPS = 4  # a square is tried at so many places along its own side


@dataclass(frozen=True)
class Pocket:
    """A square with the amount in it. `middle` is the row of a point near the centre of that amount."""

    middle: int
    amount: float


def pockets(metres: Floats, amount: Floats, side_m: float, most: int) -> list[Pocket]:
    """The fullest squares, each around one of the points and clear of those before it."""
    rows = np.flatnonzero(finite_rows(metres) & (amount > 0))
    xy, left = metres[rows], amount[rows]
    found: list[Pocket] = []
    free = np.ones(len(rows), bool)
    while len(found) < most and free.any():
        near = np.flatnonzero(
            free & (np.abs(xy - _fullest(xy[free], left[free], side_m)).max(axis=1) <= side_m * 0.501)
        )
        centre = np.average(xy[near], axis=0, weights=left[near])
        middle = near[np.hypot(*(xy[near] - centre).T).argmin()]
        away = np.abs(xy - xy[middle]).max(axis=1)
        found.append(Pocket(int(rows[middle]), float(left[away <= side_m / 2].sum())))
        free &= away > side_m
    return sorted(found, key=lambda pocket: -pocket.amount)


def _fullest(xy: Floats, amount: Floats, side_m: float) -> Floats:
    """The centre of the fullest square on a grid."""
    step = side_m / _STEPS
    cells, cell_of = np.unique(np.floor(xy[:, 0] / step) + 1j * np.floor(xy[:, 1] / step), return_inverse=True)
    shifts = np.add.outer(np.arange(_STEPS), 1j * np.arange(_STEPS)).ravel()
    corners, corner_of = np.unique((cells[:, None] - shifts).ravel(), return_inverse=True)
    corner = corners[np.bincount(corner_of, np.bincount(cell_of, amount).repeat(len(shifts))).argmax()]
    return np.array([corner.real, corner.imag]) * step + side_m / 2
