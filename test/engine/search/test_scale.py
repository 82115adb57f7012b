"""Numbers that try the integer scaling."""

import numpy as np
import pytest
from dropsite_engine import Costs, Problem, capacitated_coverage, fewest_sites, max_coverage
from samples import one_site


@pytest.mark.parametrize(
    ("loads", "capacity", "fit"),
    [
        ([0.1] * 4, 0.3, 3),
        ([1 / 3] * 4, 1, 3),
        ([0.0021] * 5000, 10, 4761),
        ([0.5, 0.5000001], 1, 1),
        ([3 * 0.7] * 11, 21, 10),
    ],
)
def test_an_exact_fit_fits_and_a_hair_more_does_not(loads, capacity, fit):
    plan = capacitated_coverage(one_site(loads, capacity), 1)
    assert plan.objective == fit
    assert plan.status == "optimal"


@pytest.mark.parametrize("weights", [(1e-9, 1.1e-9), (1e12, 1e12 + 1), (1 / 3, 1 / 3 + 1e-8), (0.4, 0.49)])
def test_scaling_hides_no_better_plan(weights):
    apart = Costs.from_matrix([[1, np.nan], [np.nan, 2]])
    assert max_coverage(Problem(apart, weight=weights), 1).open_sites.tolist() == [1]
    assert fewest_sites(Problem(Costs.from_matrix([[2, 1]]), site_cost=weights)).open_sites.tolist() == [0]


def test_a_budget_is_spent_to_the_cent():
    apart = Costs.from_matrix(np.where(np.eye(3), 1, np.nan))
    assert max_coverage(Problem(apart, site_cost=0.1), budget=0.3).objective == 3
    assert max_coverage(Problem(apart, site_cost=0.1), budget=0.2999).objective == 2
