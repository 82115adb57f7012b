"""Where points join the streets, on networks worked out on paper."""

import pytest
import shapely
from street_maps import RING, network, trip


def test_a_closed_line_is_not_snapped_to():
    lines = [[(0, 0), (500, 0)], [(0, 40), (500, 40)]]
    assert trip(lines, (0, 35), (500, 35), forward=[True, False], backward=[True, False]) == 570


def test_a_loose_fragment_is_passed_over_but_an_island_keeps_its_streets():
    lines = [[(0, 0), (3000, 0)], [(90, 50), (110, 50)], [(0, 400), (100, 400)], [(1000, 60), (2500, 60)]]
    assert trip(lines, (100, 48), (300, 0)) == 248
    assert trip(lines, (0, 405), (100, 400)) == 105
    assert trip(lines, (0, 405), (0, 0)) is None
    assert trip(lines, (1500, 58), (1500, 0)) is None


def test_points_beyond_max_snap_are_not_located():
    travel = network([[(0, 0), (100, 0)]], [(0, 50), (0, 51)], [(100, 0), (100, 70)], max_snap_m=50)
    assert travel.demand_located.tolist() == [True, False]
    assert travel.site_located.tolist() == [True, False]
    assert travel.costs().cost.tolist() == [150]


def test_the_way_to_the_street_does_not_cross_a_barrier():
    fence = [shapely.LineString([(5, 5), (95, 5)])]
    assert trip(RING, (40, 10), (40, 0)) == 10
    assert trip(RING, (40, 10), (40, 0), barriers=fence) == 40 + 10 + 40


def test_a_tunnel_is_never_entered_from_above():
    lines, rules = [[(0, 0), (900, 0)], [(0, 0), (0, 300), (900, 300)]], {"joinable": [True, False], "level": [0, -1]}
    assert trip(lines, (500, 290), (600, 0), **rules) == 390
    travel = network(lines, [(500, 290)], [(600, 0)], max_snap_m=100, **rules)
    assert travel.demand_located.tolist() == [False]


@pytest.mark.parametrize("inward", [True, False])
def test_a_one_way_dead_end_is_passed_over_unless_the_streets_are_taken_as_given(inward):
    lines = [[(0, 0), (200, 0), (900, 0)], [(200, 0), (200, 60)]]
    rules = {"forward": [True, inward], "backward": [True, not inward]}
    assert trip(lines, (203, 40), (303, 0), joinable=True, **rules) == 140
    assert trip(lines, (303, 0), (203, 40), joinable=True, **rules) == 140
    assert trip(lines, (203, 40), (303, 0), **rules) == (None if inward else 146)


def test_the_way_to_the_street_never_crosses_a_motorway():
    lines = [[(0, 150), (-300, 150), (-300, 0), (900, 0)], [(-200, 20), (900, 20)]]
    rules = dict.fromkeys(("joinable", "forward", "backward"), (True, False))
    assert trip(lines, (0, 50), (0, 0), **rules) == 850
    assert network(lines, [(800, 50)], [(0, 0)], **rules).demand_located.tolist() == [False]
