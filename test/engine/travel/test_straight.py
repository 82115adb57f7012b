"""Travel in a straight line."""

import numpy as np
import pytest
from dropsite_engine import InputError, StraightLine, pairs_closer_than


def test_of_equal_sites_the_first_comes_first():
    places = [(x * 10, 0) for x in (1, -1, 2, -2)] * 20
    for radius in (None, 50):
        sites = StraightLine([(0, 0)], places).costs(radius).site.tolist()
        assert sites == sorted(range(80), key=lambda site: abs(places[site][0]))


def test_minutes_by_straight_line_and_missing_points():
    travel = StraightLine([(0, 0), (np.nan, np.nan), (0, 501)], [(500, 0), (0, 0)], speed_kmh=6)
    costs = travel.costs(5)
    assert costs.demand.tolist() == [0, 0]
    assert costs.site.tolist() == [1, 0]
    assert costs.cost.tolist() == [0, 5]
    assert travel.demand_located.tolist() == [True, False, True]
    assert travel.least(np.array([False, True])) == pytest.approx([0, np.inf, 5.01])


def test_spacing_allows_the_exact_distance():
    assert pairs_closer_than([(0, 0), (100, 0), (0, 99), (0, 99)], 100).tolist() == [[0, 2], [0, 3], [2, 3]]


def test_too_many_pairs_are_refused_before_they_are_made():
    xy = np.random.default_rng(0).uniform(0, 100, (20_000, 2))
    for radius in (None, 500):
        with pytest.raises(InputError, match="smaller RADIUS"):
            StraightLine(xy, xy).costs(radius)
