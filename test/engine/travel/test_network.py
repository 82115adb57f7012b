"""Trips along streets."""

import numpy as np
import pytest
from street_maps import RING, grid_town, network, trip


def test_a_trip_is_leg_path_and_leg():
    assert trip([[(0, 0), (1000, 0)]], (100, 10), (400, -20)) == 10 + 300 + 20


def test_one_way_streets_are_followed_from_demand_to_site():
    assert trip(RING, (20, 0), (70, 0), backward=[False, True]) == 50
    assert trip(RING, (70, 0), (20, 0), backward=[False, True]) == 350
    assert trip(RING, (20, 0), (70, 0), forward=[False, True]) == 350


def test_minutes_use_each_streets_speed_and_the_default_on_the_legs():
    assert (
        trip([[(0, 0), (1000, 0)], [(1000, 0), (1500, 0)]], (0, 100), (1500, 0), speed_kmh=6, street_kmh=[60, 15]) == 4
    )


@pytest.mark.parametrize("seed", range(3))
def test_a_cut_off_search_finds_what_a_full_one_does(seed):
    lines, homes, sites, rules = grid_town(seed)
    for speed, radius in ((None, 250), (5, 1.5)):
        travel = network(lines, homes, sites, speed_kmh=speed, **rules)
        full, near = travel.costs().within(radius), travel.costs(radius)
        assert len(near) > 50
        assert near.site.tolist() == full.site.tolist()
        assert near.cost == pytest.approx(full.cost)
        assert travel.least(np.ones(12, bool)) == pytest.approx(travel.costs().least(np.ones(12, bool)))
