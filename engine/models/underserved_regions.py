"""Which areas need a site first? (Lin and Chen, 2009, for Taichung)

A region is a rectangle of grid cells, all inside the study area. The lower its indicator, the sooner it needs a site:

    SA             cells with a point ÷ cells
    PL             points ÷ people
    IE             Σ over materials of SA ÷ the largest SA of any region for that material
    IE by density  IE ÷ people per cell
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, starmap, takewhile

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask, Singles, mask_of
from ..messages import InputError
from ..problem import whole_number
from ..regions.rectangles import Sum, best_first, everywhere, shapes, summed
from ..search.scale import Scale

INDICATORS = ("SA", "PL", "IE", "IE by density")
MAX_RADIUS_CELLS = 300  # the shapes to try grow with the radius: a finer grid against time
_WORST = 10  # regions listed by default, where each has a point
_WEIGHTED_TOTAL = 2.0**61  # IE's weights in whole units add up to this: as fine as 64-bit sums safely allow


@dataclass(frozen=True)
class Region:
    """`row` and `column` are its top-left cell. `people` is NaN where no population was given."""

    row: int
    column: int
    height: int
    width: int
    value: float
    people: float
    points: int

    @property
    def cells(self) -> int:
        return self.height * self.width

    @property
    def density(self) -> float:
        """People per cell."""
        return self.people / self.cells


class Indicator:
    """One ranking on one grid; the arguments are those of `underserved_regions`."""

    def __init__(
        self,
        inside: ArrayLike,
        radius_cells: float,
        point_cells: ArrayLike,
        people: ArrayLike | None,
        materials: Sequence[ArrayLike] | None,
        indicator: str,
    ) -> None:
        self._inside, self._name = np.asarray(inside, bool), indicator
        if indicator not in INDICATORS:
            raise InputError("INDICATOR must be one of: {options}.", options=INDICATORS)
        if people is None and indicator in ("PL", "IE by density"):
            raise InputError("The {name} ranking needs a population. Give DEMAND or POPULATION_RASTER.", name=indicator)
        self._sides = _sides(radius_cells, self._inside.shape)
        self._outside = summed(~self._inside)
        if not any(self._fits(*side).any() for side in self._sides):
            raise InputError(
                "No region that is RADIUS across fits inside the study area. Lower RADIUS, or choose a larger area."
            )

        cells = np.asarray(point_cells, np.int64)
        self._points = summed(np.bincount(cells, minlength=self._inside.size).reshape(self._inside.shape))
        self._people, self._per_person = None, 1.0
        if people is not None:
            people = np.asarray(people, float)
            if people.shape != self._inside.shape or not (np.isfinite(people) & (people >= 0)).all():
                raise InputError("people needs a number of 0 or more for each cell.")
            scale = Scale.of(people.reshape(-1))
            self._people, self._per_person = summed(scale.whole(people).astype(np.int64), np.int64), scale.factor
        self._served, self._per_unit = self._points, 1.0
        if indicator == "SA":
            self._served = summed(self._marked(cells))
        elif indicator != "PL":
            accepting = [cells] if materials is None else [cells[np.asarray(accepts, bool)] for accepts in materials]
            self._integrate(accepting)

    def _marked(self, cells: Ints) -> Mask:
        return mask_of(cells, self._inside.size).reshape(self._inside.shape)

    def _fits(self, height: int, width: int) -> Mask:
        return np.asarray(everywhere(self._outside, height, width) == 0)

    def _integrate(self, materials: list[Ints]) -> None:
        """IE is one sum over cells, once each material's cells are weighted by 1 ÷ its largest SA."""
        fitting = [np.packbits(self._fits(*side)) for side in self._sides]
        largest = []
        for cells in materials:
            table, most = summed(self._marked(cells)), 0.0
            for side, packed in zip(self._sides, fitting):
                counts = everywhere(table, *side)
                fits = np.unpackbits(packed, count=counts.size).reshape(counts.shape)
                most = max(most, float((counts * fits).max()) / side.prod())
            largest.append(most)
        present = [(np.unique(cells), 1 / most) for cells, most in zip(materials, largest) if most]
        self._per_unit = _WEIGHTED_TOTAL / max(1.0, sum(len(cells) * weight for cells, weight in present))
        weighted = np.zeros(self._inside.size, np.int64)
        for cells, weight in present:
            weighted[cells] += round(weight * self._per_unit)
        self._served = summed(weighted.reshape(self._inside.shape), np.int64)

    def _score(self, total: Sum, cells: Ints) -> tuple[Floats, Floats]:
        value = total(self._served) / (cells * self._per_unit)
        if self._people is None:
            return value, np.zeros(value.shape)
        density = total(self._people) / (cells * self._per_person)
        if self._name in ("PL", "IE by density"):
            return np.divide(value, density, out=np.full(value.shape, np.inf), where=density > 0), density
        return np.where(density > 0, value, np.inf), density

    def _region(self, row: int, column: int, height: int, width: int) -> Region:
        def total(table: Ints) -> Ints:
            return everywhere(table[np.ix_([row, row + height], [column, column + width])], 1, 1)

        people = np.nan if self._people is None else total(self._people).item() / self._per_person
        value = self._score(total, np.array(height * width))[0].item()
        return Region(row, column, height, width, value, people, total(self._points).item())

    def listed(self, count: int | None, most: int = 0) -> tuple[list[Region], int]:
        """The first `count`; or else all that have no point, or if there is none the ten worst.

        They do not overlap, and with a population they are never empty land. Also returns how many further regions
        have no point, counted up to `most`.
        """
        regions = starmap(self._region, best_first(self._inside, self._sides, self._score))
        if count is not None:
            listed = list(islice(regions, whole_number("COUNT", count, least=1)))
            return listed, sum(1 for _ in takewhile(lambda region: not region.value, islice(regions, most)))
        first = list(islice(regions, 1))
        if first and not first[0].value:
            return first + list(takewhile(lambda region: not region.value, regions)), 0
        return first + list(islice(regions, _WORST - 1)), 0

    def surface(self) -> Singles:
        """For each cell, the value of the squarest region around it; NaN where that cannot be proposed."""
        height, width = self._sides[np.ptp(self._sides, axis=1).argmin()]
        value = self._score(lambda table: everywhere(table, height, width), np.array(height * width))[0]
        surface = np.full(self._inside.shape, np.nan, np.float32)
        middle = surface[height // 2 :, width // 2 :][: value.shape[0], : value.shape[1]]
        np.copyto(middle, value, where=self._fits(height, width) & np.isfinite(value), casting="same_kind")
        return surface


def underserved_regions(
    inside: ArrayLike,
    radius_cells: float,
    point_cells: ArrayLike,
    *,
    people: ArrayLike | None = None,
    materials: Sequence[ArrayLike] | None = None,
    indicator: str = "SA",
    count: int | None = None,
) -> list[Region]:
    """The regions that need a site most, in order. The search is exact.

    Args:
        inside: for each cell of the grid, whether its centre lies in the study area.
        radius_cells: a region holds this many cells squared, with each side under twice this.
        point_cells: the cell of each collection point, counted row by row.
        people: for each cell.
        materials: for IE, a mask for each material of the points that accept it.
    """
    return Indicator(inside, radius_cells, point_cells, people, materials, indicator).listed(count)[0]


def _sides(radius_cells: float, grid: tuple[int, ...]) -> Ints:
    if not 0.5 < radius_cells <= MAX_RADIUS_CELLS:
        raise InputError(
            "RADIUS is {cells} cells, and must be from 1 to {most}. Set CELL_SIZE to about a seventh of RADIUS.",
            cells=radius_cells,
            most=MAX_RADIUS_CELLS,
        )
    sides = shapes(radius_cells)
    return sides[(sides <= grid).all(axis=1)]
