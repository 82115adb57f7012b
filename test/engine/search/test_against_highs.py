"""The covering and median searches that small cases never reach, against another solver."""

import pytest
from dropsite_engine import max_coverage, shortest_travel
from samples import by_highs, town

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", range(3))
def test_middling_cases_agree_with_highs(seed):
    problem = town(seed, 250, 50, 170, weight=lambda random: random.random(250), spacing=110 * (seed == 2))
    weight, cost = problem.weight[problem.costs.demand], problem.costs.cost
    assert max_coverage(problem, 9).objective == pytest.approx(by_highs(problem, 9, weight))
    assert max_coverage(problem, 9, decay="linear").objective == pytest.approx(
        by_highs(problem, 9, weight * (1 - cost / 170))
    )
    problem = town(seed, 90, 30, None, weight=lambda random: random.random(90), spacing=250 * (seed == 2))
    travel = problem.weight[problem.costs.demand] * problem.costs.cost
    assert shortest_travel(problem, 6).objective == pytest.approx(-by_highs(problem, 6, -travel, serve_all=True))
