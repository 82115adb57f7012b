"""What the models say when their limits allow no plan."""

import numpy as np
import pytest
from dropsite_engine import (
    ConflictError,
    Costs,
    Problem,
    capacitated_coverage,
    fewest_sites,
    max_coverage,
    shortest_travel,
)
from samples import APART, one_site


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: max_coverage(Problem(APART, required=[0, 1]), 1), "Raise COUNT to 2"),
        (lambda: max_coverage(Problem(APART, required=[0, 1], site_cost=5), budget=9), "cost 10, but BUDGET is 9"),
        (lambda: max_coverage(Problem(APART, required=[0, 1], too_close=[(0, 1)]), 2), "sites 0, 1 must all be open"),
        (lambda: fewest_sites(Problem(APART, too_close=[(0, 1)])), "TARGET_SHARE of 0.666"),
        (lambda: shortest_travel(Problem(APART), 2), "Raise COUNT to 3"),
        (lambda: capacitated_coverage(Problem(APART, site_cost=4), budget=8, reach_all=True), "costs 12"),
        (lambda: fewest_sites(one_site([1, 7], 5)), "ids 1; up to 7"),
        (lambda: fewest_sites(one_site([3, 4], 5)), "a load of 2 out of 7"),
        (lambda: shortest_travel(Problem(Costs.from_matrix(np.ones((6, 4))), capacity=2), 2), "Raise COUNT to 3"),
        (
            lambda: fewest_sites(Problem(Costs.from_matrix(np.ones((3, 2))), load=[2, 2, 2.5], capacity=3.5)),
            "only if homes were split",
        ),
    ],
)
def test_a_conflict_names_its_cure(solve, words):
    with pytest.raises(ConflictError, match=words):
        solve()
