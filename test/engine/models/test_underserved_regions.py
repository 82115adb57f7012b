"""The ranking of regions against plain enumeration."""

from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from dropsite_engine import underserved_regions


def enumerated(inside, radius, points, people, materials, indicator):
    """Every region in order, in exact arithmetic."""
    least, rectangles = radius**2, []
    for height, width in product(range(1, 20), repeat=2):
        if max(height, width) < 2 * radius and height * width >= least > max(
            (height - 1) * width, height * (width - 1)
        ):
            for top, left in product(range(inside.shape[0] - height + 1), range(inside.shape[1] - width + 1)):
                cells = set(product(range(top, top + height), range(left, left + width)))
                if all(inside[cell] for cell in cells):
                    rectangles.append((top, left, height, width, cells))

    def access(cells, accepts):
        return Fraction(len(cells & {point for point, takes in zip(points, accepts) if takes}), len(cells))

    largest = [max(access(cells, accepts) for *_, cells in rectangles) for accepts in materials]
    ranked = []
    for *place, cells in rectangles:
        population = 1 if people is None else sum(Fraction(str(people[cell])) for cell in cells)
        if population:
            density = 0 if people is None else population / len(cells)
            efficiency = sum(access(cells, accepts) / most for accepts, most in zip(materials, largest) if most)
            value = {
                "SA": access(cells, [True] * len(points)),
                "PL": Fraction(sum(point in cells for point in points)) / population,
                "IE": efficiency,
                "IE by density": efficiency / (density or 1),
            }[indicator]
            ranked.append((value, -density, *place, cells))
    taken = set()
    for value, _, *place, cells in sorted(ranked, key=lambda entry: entry[:-1]):
        if not cells & taken:
            taken |= cells
            yield (*place, pytest.approx(float(value)))


@pytest.mark.parametrize(
    ("indicator", "populated"),
    [("SA", False), ("SA", True), ("PL", True), ("IE", False), ("IE", True), ("IE by density", True)],
)
@pytest.mark.parametrize("seed", range(6))
def test_against_enumeration(seed, indicator, populated):
    random = np.random.default_rng(seed)
    inside = np.ones((random.integers(14, 40), random.integers(14, 22)), bool)
    inside[:5, 4:9] = inside[8:10, 7] = False  # a bay and a hole
    cells = random.choice(np.flatnonzero(inside), (15, 60, 300)[seed % 3])
    people = (
        random.choice([0, 0, 0, 0.1, 0.2, 3], inside.shape) * (np.arange(inside.shape[1]) > 5) if populated else None
    )
    materials, radius = random.random((3, len(cells))) < [[0.7], [0.3], [0]], (2, 2.5, 3.4)[seed // 2]
    found = underserved_regions(
        inside, radius, cells, people=people, materials=materials, indicator=indicator, count=999
    )
    expected = list(
        enumerated(inside, radius, [divmod(cell, inside.shape[1]) for cell in cells], people, materials, indicator)
    )
    assert [(one.row, one.column, one.height, one.width, one.value) for one in found] == expected

    by_default = underserved_regions(inside, radius, cells, people=people, materials=materials, indicator=indicator)
    assert len(by_default) == (sum(one.value == 0 for one in found) or min(10, len(found)))
