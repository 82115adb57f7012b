"""Points at one doorstep."""

import numpy as np
import pytest
import shapely
from street_maps import network, trip

STREET = [(0, 0), (900, 0)]


@pytest.mark.parametrize(("site", "metres"), [((100, 80), 0), ((112, 75), 13), ((300, 80), 360), ((130, 10), 120)])
def test_neighbours_do_not_go_out_to_the_street_and_back(site, metres):
    assert trip([STREET], (100, 80), site) == metres


def test_but_they_do_round_a_fence_a_railway_or_whatever_lies_between_two_streets():
    fence = [(105, 20), (105, 200)]
    assert trip([STREET], (100, 80), (110, 80), barriers=[shapely.LineString(fence)]) == 170
    is_street = [True, False]
    assert trip([STREET, fence], (100, 80), (110, 80), forward=is_street, backward=is_street, joinable=is_street) == 170
    assert trip([[(900, 0), (0, 0), (0, 200), (900, 200)]], (400, 80), (400, 120)) == 1160


def test_the_nearest_site_the_route_and_minutes_agree():
    travel = network([STREET], [(100, 80), (500, 5)], [(112, 75)], speed_kmh=0.06)
    costs = travel.costs(20)
    assert costs.cost == pytest.approx([13])
    assert travel.least(np.ones(1, bool)) == pytest.approx([13, 468])
    assert shapely.length(travel.routes(np.arange(2), np.zeros(2, int), np.array([13, 468]))) == pytest.approx(
        [13, 468]
    )
