"""The sparse table of costs."""

import numpy as np
from dropsite_engine import Costs


def test_costs_keep_zeros_and_the_cheapest_repeat():
    costs = Costs.from_pairs(2, 3, [1, 0, 0, 0, 1], [2, 1, 1, 0, 0], [0, 9, 4, 5, np.nan])
    assert list(zip(costs.demand, costs.site, costs.cost)) == [(0, 1, 4), (0, 0, 5), (1, 2, 0)]
