"""The bound by districts, on cases large enough to be split, against another solver."""

import numpy as np
import pytest
from dropsite_engine import Search, fewest_sites, max_coverage
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering import cover as covers
from dropsite_engine.search.covering import district_bound
from dropsite_engine.search.covering.cover import Cover
from dropsite_engine.search.covering.goal import Goal
from dropsite_engine.search.covering.mclp import MostCover
from dropsite_engine.search.covering.set_cover import CheapestCover
from dropsite_engine.search.rules import Rules
from samples import town
from scipy import optimize, sparse

FACTS = [
    {},
    {"site_cost": lambda random: random.uniform(1, 3, 500)},
    {"existing": range(0, 60, 2), "may_close": 10, "required": [1, 3]},
    {"site_cost": lambda random: random.integers(0, 9, 500), "existing": range(20), "may_close": 5, "spacing": 12},
]


def narrowed(solver, clock, monkeypatch):
    """The first bound, and that of the districts."""
    with monkeypatch.context() as patch:
        patch.setattr(covers, "_MAX_SPARSE_ENTRIES", 1)
        patch.setattr(district_bound, "_LEAST_SITES", 1)
        solver.begin(clock)
        solver.dual = first = solver.relax(clock)
        assert solver.narrow(clock)
    return first.bound, solver.best.bound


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
def test_the_bound_by_districts_and_the_whole_search_hold(facts, monkeypatch):
    problem = town(5, 700, 500, 42, weight=lambda random: random.integers(1, 9, 700), **facts)
    target = np.ceil(0.8 * problem.weight.sum())
    least, rules, clock = least_cost(problem, target), Rules.of(problem), Clock.start(None)
    solver = CheapestCover(Goal.of(problem.costs, problem.weight, target), rules, rules.price, clock)
    bound = -narrowed(solver, clock, monkeypatch)[1] / rules.price_scale.factor
    assert 0.97 * least < bound <= least * (1 + 1e-9)
    plan = fewest_sites(problem, target_share=0.8, search=Search(60))
    today = problem.site_cost[problem.existing & ~rules.must].sum()
    assert plan.objective == pytest.approx(least - today)
    assert plan.status == "optimal"


def test_each_site_is_in_one_district(monkeypatch):
    monkeypatch.setattr(district_bound, "_DISTRICT_SITES", 50)
    cover = Goal.everyone(town(1, 900, 400, 70).costs, np.ones(900, bool)).cover
    groups = district_bound.districts(cover.matrix, cover.weight, np.arange(400) > 9)
    assert sorted(np.concatenate(groups)) == list(range(10, 400))
    assert max(map(len, groups)) <= 50


@pytest.mark.parametrize(("facts", "limits"), list(zip(FACTS, [(60, None), (None, 90), (50, None), (60, 150)])))
def test_the_districts_bound_the_most_coverage(facts, limits, monkeypatch):
    problem, clock = town(5, 700, 500, 42, **facts), Clock.start(None)
    most = max_coverage(problem, limits[0], budget=limits[1])
    solver = MostCover(Cover.of(problem.costs, problem.weight), Rules.of(problem, *limits), clock)
    lagrangian, bound = narrowed(solver, clock, monkeypatch)
    assert most.proven
    assert most.objective <= bound <= lagrangian
