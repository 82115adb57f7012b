"""Towns that fall into islands, against another solver."""

import numpy as np
import pytest
from dropsite_engine import max_coverage
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering.cover import Cover
from dropsite_engine.search.covering.islands import Islands, at_one_price
from dropsite_engine.search.rules import Rules
from samples import AMPLE, by_highs, town

WEIGHTS = {"whole": lambda random: random.integers(1, 9, 1500), "real": lambda random: random.random(1500)}


@pytest.mark.parametrize("kind", WEIGHTS)
@pytest.mark.parametrize(("count", "price"), [(40, 1), (150, 0.9), (150, 30), (2000, 2)])
def test_any_price_gives_true_bounds_and_plans(kind, count, price):
    problem = town(count, 1500, 1200, 19, weight=WEIGHTS[kind])
    most, rules = by_highs(problem, count, problem.weight[problem.costs.demand]), Rules.of(problem, count)
    cover = Cover.of(problem.costs, problem.weight)
    islands = Islands(cover, rules.free)
    bounds, plans = zip(*at_one_price(cover, rules, islands, price, rules.start(), Clock.start(AMPLE)))
    assert most * (1 - 1e-9) <= min(bounds) < np.inf
    assert all(plan is None or rules.allows(plan) for plan in plans)


@pytest.mark.parametrize("kind", WEIGHTS)
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.slow
def test_the_whole_search_agrees(kind, seed):
    problem = town(seed, 1500, 2500, 21, weight=WEIGHTS[kind])
    plan = max_coverage(problem, 350, search=AMPLE)
    most = by_highs(problem, 350, problem.weight[problem.costs.demand])
    assert plan.objective == pytest.approx(most)
    assert plan.proven
