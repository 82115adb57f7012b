"""How lines join into a graph, on networks worked out on paper."""

import pytest
import shapely
from street_maps import CROSS, RING, trip


def test_lines_join_at_interior_vertices_but_not_where_they_merely_cross():
    assert trip(CROSS, (0, 0), (100, 100)) == 200
    assert trip([[(0, 0), (200, 0)], [(100, -100), (100, 100)]], (0, 0), (100, 100)) is None
    assert trip([CROSS[0], [(100, -100), (100, 100)]], (0, 0), (100, 100), tolerance_m=5) is None


def test_multipart_z_repeated_vertices_and_parallel_lines():
    lines = [
        "MULTILINESTRING Z ((0 0 5, 50 0 9, 50 0 9, 100 0 7), (100 0 0, 100 80 0))",
        "LINESTRING (0 0, 50 0)",
        "LINESTRING EMPTY",
    ]
    assert trip(lines, (0, 0), (100, 80)) == 180
    assert trip(["MULTILINESTRING ((0 0, 100 0), (200 0, 300 0))"], (0, 0), (300, 0)) is None


def test_the_quicker_of_parallel_lines_counts_each_way():
    twice = [[(0, 0), (1000, 0)], [(1000, 0), (0, 0)]]
    options = {"speed_kmh": 5, "street_kmh": [60, 30], "backward": False}
    assert trip(twice, (0, 0), (1000, 0), **options) == 1
    assert trip(twice, (1000, 0), (0, 0), **options) == 2


@pytest.mark.parametrize(
    ("second", "site", "metres"),
    [([(203, 0), (400, 0)], (400, 0), 400), ([(100, 3), (100, 200)], (100, 200), 300)],
    ids=["end to end", "end to middle"],
)
def test_tolerance_closes_gaps(second, site, metres):
    lines = [[(0, 0), (200, 0)], second]
    assert trip(lines, (0, 0), site, tolerance_m=2.9) is None
    assert trip(lines, (0, 0), site, tolerance_m=3) == metres


def test_tolerance_closes_a_loop_on_itself():
    assert trip([[(0, 0), (100, 0), (100, 100), (0, 100), (0, 2)]], (10, 0), (0, 10), tolerance_m=3) == 20


@pytest.mark.parametrize("barrier", ["LINESTRING (50 -10, 50 10)", "POLYGON ((45 -5, 55 -5, 55 5, 45 5, 45 -5))"])
def test_a_barrier_cuts_a_street_only_where_it_lies(barrier):
    barriers = [shapely.from_wkt(barrier)]
    assert trip(RING, (20, 0), (70, 0), barriers=barriers) == 350
    assert trip(RING, (20, 0), (40, 0), barriers=barriers) == 20
