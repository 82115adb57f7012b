"""Levels keep an overpass apart, and nothing else."""

import pytest
from street_maps import CROSS, trip

CUT = [[(0, 0), (100, 0)], [(100, 0), (200, 0)], [(100, -100), (100, 0)], [(100, 0), (100, 100)]]


def test_ends_join_only_at_equal_levels():
    levels = [(0, 0), (0, 0), (0, 1), (1, 0)]
    assert trip(CUT, (0, 0), (100, 100), end_levels=levels) is None
    assert trip(CUT, (100, -100), (100, 100), end_levels=levels) == 200
    assert trip([[(0, 0), (200, 0)], *CUT[2:]], (0, 0), (100, 100), end_levels=levels[1:], tolerance_m=5) is None


@pytest.mark.parametrize(
    ("lines", "level", "noded", "metres"),
    [
        (CUT, [0, 0, 1, 1], True, None),
        (CUT * 2, [0, 0, -1, -1] * 2, False, None),
        (CROSS, [0, 1], False, None),
        (CROSS, [0, 1], True, 200),
        (CUT, [0, 0, 0, 1], False, 200),
        (CUT, [0, 1, 0, 1], False, 200),
    ],
    ids=["cut", "listed twice", "a shared vertex", "a shared node", "a bridge ends", "two bridges end"],
)
def test_one_level_for_each_line(lines, level, noded, metres):
    assert trip(lines, (0, 0), (100, 100), level=level, noded=noded) == metres
