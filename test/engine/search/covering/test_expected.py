"""The search for expected use in large cases, against the exact one for small cases."""

import numpy as np
import pytest
from dropsite_engine import Search, max_coverage
from dropsite_engine.search.best import Best
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering.expected import Expected, ExpectedGains
from dropsite_engine.search.covering.mclp import MostWorth
from dropsite_engine.search.rules import Rules
from samples import town


def expected_use(problem):
    costs = problem.costs
    return Expected(costs, problem.weight[costs.demand] * (1 - costs.cost / problem.radius), 0.6 * 0.4 ** np.arange(25))


def test_gains_follow_the_plan():
    expected = expected_use(town(0, 80, 25, 150))
    plan = ExpectedGains(expected, np.arange(25) < 9)
    plan.close(3)
    plan.open(20)
    assert plan.value == pytest.approx(expected.value(plan.is_open))
    for site in np.flatnonzero(~plan.is_open):
        assert plan.value + plan.gain[site] == pytest.approx(expected.value(plan.is_open | (np.arange(25) == site)))


@pytest.mark.parametrize("facts", [{}, {"existing": [0, 1], "may_close": 1}, {"spacing": 150}])
def test_the_optimum_lies_between_plan_and_bound(facts):
    problem = town(1, 120, 25, 300, weight=lambda random: random.integers(0, 5, 120), **facts)
    optimum = max_coverage(problem, 5, availability=0.6, decay="linear").objective
    clock = Clock.start(Search(1))
    best = Best(clock, np.inf, whole=False)
    MostWorth(expected_use(problem), Rules.of(problem, 5), clock).solve(best, clock)
    assert 0.95 * optimum <= best.value <= optimum * (1 + 1e-9) <= best.bound * (1 + 2e-9)
