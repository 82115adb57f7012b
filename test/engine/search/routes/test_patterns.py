from itertools import combinations

import numpy as np
import pytest
from dropsite_engine.search.routes.patterns import patterns


def unevenness(days, cycle):
    waits = np.diff([*days, days[0] + cycle])
    return waits.max(), (waits**2).sum()


@pytest.mark.parametrize("seed", range(40))
def test_no_days_are_more_even_and_every_day_that_can_be_is_used(seed):
    rng = np.random.default_rng(seed)
    cycle = int(rng.integers(1, 12))
    working = sorted(rng.permutation(cycle)[: rng.integers(1, cycle + 1)] + 1)
    for visits in range(1, len(working) + 1):
        found = np.array(working)[patterns(working, cycle, visits)]
        every = {own: unevenness(own, cycle) for own in combinations(working, visits)}
        best = min(every.values())
        assert {unevenness(own, cycle) for own in found} == {best}
        assert set(found.ravel()) == {day for own, value in every.items() if value == best for day in own}


def test_twice_in_a_week_of_five_days():
    assert patterns([1, 2, 3, 4, 5], 7, 2).tolist() == [[0, 3], [0, 4], [1, 4]]
