"""Partial cover's bounds and plans on cases large enough to be split, against another solver."""

import numpy as np
import pytest
from dropsite_engine import Search, fewest_sites, max_coverage
from dropsite_engine.search.best import Best
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering import mclp
from dropsite_engine.search.covering.cover import Cover
from dropsite_engine.search.covering.districts import districts
from dropsite_engine.search.covering.goal import Goal
from dropsite_engine.search.covering.greedy import greedy_cover
from dropsite_engine.search.covering.partial import Partial
from dropsite_engine.search.rules import Rules
from samples import town
from scipy import optimize, sparse

FACTS = [
    {},
    {"site_cost": lambda random: random.uniform(1, 3, 500)},
    {"existing": range(0, 60, 2), "may_close": 10, "required": [1, 3]},
    {"site_cost": lambda random: random.integers(0, 9, 500), "existing": range(20), "may_close": 5, "spacing": 12},
]


def least_cost(problem, target):
    """Of all open sites that could be shut."""
    costs, n_sites, rules = problem.costs, problem.n_sites, Rules.of(problem)
    reach = sparse.coo_array((np.ones(len(costs)), (costs.demand, costs.site)), (problem.n_demand, n_sites))
    nobody = np.zeros(problem.n_demand)
    rows = [
        (sparse.hstack([reach, -sparse.eye_array(problem.n_demand)]), 0, np.inf),
        (np.r_[np.zeros(n_sites), problem.weight], target, np.inf),
        (np.r_[problem.existing, nobody], rules.keep, np.inf),
        *((np.isin(np.arange(n_sites + len(nobody)), pair), 0, 1) for pair in problem.too_close),
    ]
    return optimize.milp(
        np.r_[problem.site_cost * ~(rules.must & problem.existing), nobody],
        constraints=[optimize.LinearConstraint(*row) for row in rows],
        integrality=1,
        bounds=(np.r_[rules.must, nobody], 1),
        options={"mip_rel_gap": 0},
    ).fun


@pytest.mark.parametrize("facts", FACTS)
@pytest.mark.slow
def test_the_bound_by_districts_and_the_whole_search_hold(facts):
    problem = town(5, 700, 500, 42, weight=lambda random: random.integers(1, 9, 700), **facts)
    target = np.ceil(0.8 * problem.weight.sum())
    least, rules, clock = least_cost(problem, target), Rules.of(problem), Clock.start(None)
    goal, best = Goal.of(problem.costs, problem.weight, target).given(rules), Best(clock, 0.0, whole=False)
    start = greedy_cover(goal, rules, rules.price, np.zeros(500))
    best.offer(start, -rules.price @ start)
    best.tighten(-0.98 * least * rules.price_scale.factor)
    partial = Partial(goal, rules, rules.price, best)
    partial.probe(clock)
    partial.bound_by_districts(clock)
    assert 0.98 * least < -best.bound / rules.price_scale.factor <= least * (1 + 1e-9)
    plan = fewest_sites(problem, target_share=0.8, search=Search(60))
    today = problem.site_cost[problem.existing & ~rules.must].sum()
    assert plan.objective == pytest.approx(least - today)
    assert plan.status == "optimal"


def test_each_site_is_in_one_district():
    cover = Goal.everyone(town(1, 900, 400, 70).costs, np.ones(900, bool)).cover
    groups = districts(cover, np.arange(400) > 9, cover.weight, 50)
    assert sorted(np.concatenate(groups)) == list(range(10, 400))
    assert max(map(len, groups)) <= 50


@pytest.mark.parametrize(("facts", "limits"), list(zip(FACTS, [(60, None), (None, 90), (50, None), (60, 150)])))
def test_the_districts_bound_the_most_coverage(facts, limits):
    problem, clock = town(5, 700, 500, 42, **facts), Clock.start(None)
    most = max_coverage(problem, limits[0], budget=limits[1])
    best, rules = Best(clock, np.inf, whole=False), Rules.of(problem, *limits)
    search = mclp._Search(Cover.of(problem.costs, problem.weight), rules, best, clock)
    search.offer(rules.start())
    search._bound(clock, 1000)
    search._bound_by_districts(clock)
    assert most.proven
    assert most.objective <= best.bound <= search.dual.bound
