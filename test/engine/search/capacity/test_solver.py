"""The capacitated search that small cases never reach, against another solver."""

import pytest
from dropsite_engine import Search, capacitated_coverage
from samples import by_highs, town


def people(random):
    return random.integers(1, 5, 450)


def kilograms(random):
    return random.uniform(0.5, 4.5, 450)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("weight", "load"), [(people, None), (people, people), (1, kilograms), (kilograms, None)])
def test_middling_capacitated_cases_agree_with_highs(seed, weight, load):
    problem = town(seed, 450, 12, 250, weight=weight, load=load, capacity=170)
    plan = capacitated_coverage(problem, 5, search=Search(3))
    theirs = by_highs(problem, 5, problem.weight[problem.costs.demand], gap=0.003)
    assert plan.objective <= theirs * 1.0031
    assert theirs <= plan.bound * (1 + 1e-6)
