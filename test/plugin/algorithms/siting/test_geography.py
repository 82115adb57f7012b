"""The densest squares."""

import numpy as np
from dropsite.algorithms.siting.geography import densest
from dropsite.reports.counted import round_percents


def test_pockets_are_the_fullest_squares_and_do_not_overlap():
    xy = np.array([[0, 0], [40, 30], [90, 0], [1000, 0], [1050, 50], [5000, 0], [np.nan, 0], [9000, 0]])
    found = densest(xy, np.array([1, 1, 1, 5, 4, 2, 99, 0.0]), 200, 5)
    assert list(found.items()) == [(3, 9), (1, 3), (5, 2)]


def test_a_headline_rounds_only_where_that_hides_nothing():
    assert round_percents(0.707, 0.916) == ["71 %", "92 %"]
    assert round_percents(0.911, 0.914) == ["91.1 %", "91.4 %"]
    assert round_percents(0.5, 0.998) == ["50 %", "99.8 %"]
