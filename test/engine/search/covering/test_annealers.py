"""The searches by moves alone, against HiGHS."""

import numpy as np
import pytest
from dropsite_engine import Problem, StraightLine
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering.cooling import Cooling
from dropsite_engine.search.covering.cover import Cover
from dropsite_engine.search.covering.gibbs import Gibbs
from dropsite_engine.search.covering.nudges import Nudges
from dropsite_engine.search.covering.weighting import cover_by_swaps
from dropsite_engine.search.rules import Rules
from scipy import optimize, sparse


def scattered(seed, radius, **facts):
    random = np.random.default_rng(seed)
    homes, sites = random.uniform(0, 100, (300, 2)), random.uniform(0, 100, (200, 2))
    return Problem(StraightLine(homes, sites).costs(radius), radius, weight=random.uniform(1, 9, 300), **facts), random


@pytest.mark.parametrize("sampler", [Gibbs, Nudges])
@pytest.mark.parametrize(("seed", "facts"), [(0, {}), (1, {"existing": [0, 1], "required": [2]})])
def test_annealing_comes_within_a_hundredth_of_the_most_cover(sampler, seed, facts):
    problem, random = scattered(seed, 15, **facts)
    rules = Rules.of(problem, 8)
    cover, slots = Cover.of(problem.costs, problem.weight).given(rules), int(rules.slots - rules.must.sum())
    rows = len(cover.weight)
    most = optimize.milp(
        np.r_[np.zeros(200), -cover.weight],
        constraints=[
            optimize.LinearConstraint(sparse.hstack([cover.matrix, -sparse.eye_array(rows)]), 0),
            optimize.LinearConstraint(np.r_[np.ones(200), np.zeros(rows)], ub=slots),
        ],
        integrality=1,
        bounds=(0, 1),
    )
    start = np.arange(200) < rules.slots
    found = sampler(cover, rules, random).anneal(start, Cooling(20, 1, 1500, Clock.start(None)))
    assert rules.allows(found)
    assert found.sum() == rules.slots
    assert cover.value(start) < 0.99 * (cover.constant - most.fun) < cover.value(found)


@pytest.mark.parametrize("seed", range(3))
def test_swaps_find_a_smallest_cover_and_no_smaller_one(seed):
    problem, random = scattered(seed, 20)
    reach = Cover.of(problem.costs, problem.weight).columns.toarray() > 0
    fewest = round(optimize.milp(np.ones(200), constraints=optimize.LinearConstraint(reach.T, 1), integrality=1).fun)
    sites = cover_by_swaps(reach, np.arange(fewest), 20_000, random, Clock.start(None))
    assert len(sites) == fewest
    assert reach[sites].any(axis=0).all()
    assert cover_by_swaps(reach, sites[1:], 300, random, Clock.start(None)) is None
