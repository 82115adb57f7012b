"""The annealing on its own, against the exact model."""

from dataclasses import replace

import numpy as np
import pytest
from dropsite_engine import fewest_sites
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.loads import Loads, loads_at
from dropsite_engine.search.nearest.catchments import Catchments
from dropsite_engine.search.nearest.duties import allocation, holds, task_of
from dropsite_engine.search.nearest.relief import relieved
from dropsite_engine.search.nearest.walk import Walk
from dropsite_engine.search.rules import Rules
from samples import AMPLE, town


def serving_all(problem, redundancy=1):
    task = replace(task_of(problem, Rules.of(problem), Loads.of(problem), redundancy), needed=problem.needs_site)
    return task.aiming(task.low_price(task.rules.price))


@pytest.mark.parametrize("radius", [150, None])
def test_catchments_follow_the_sites(radius):
    problem, random = town(0, 200, 120, radius), np.random.default_rng(0)
    at = Catchments(problem.costs, problem.load)
    for share in (0.5, 0.02, 0.1, 0, 0.3):
        at.change_to(is_open := random.random(120) < share)
        assert (np.where(at.pair == at.nowhere, -1, at.pair) == problem.costs.nearest_pair(is_open)).all()
        assert (at.filled[:-1] == loads_at(problem.costs, problem.load, is_open)).all()


@pytest.mark.parametrize(("seed", "redundancy"), [(0, 1), (1, 1), (0, 2)])
def test_the_walk_offers_only_plans_that_hold_and_comes_close_to_the_best(seed, redundancy):
    problem = town(seed, 150, 24, 300, capacity=20, existing=[0, 1], may_close=1, nearest=True)
    task, found, clock = serving_all(problem, redundancy), [], Clock.start(AMPLE)
    walk = Walk(task, found.append, clock.random())
    walk.start(problem.existing, np.zeros(len(task.costs)), -task.rules.price)
    walk.anneal(clock, 150)
    assert walk.repair(clock, 5000)
    assert all(holds(task, plan) for plan in found)
    best = fewest_sites(problem, redundancy=redundancy, search=AMPLE)
    assert best.proven
    assert 0 <= found[-1].is_open.sum() - best.is_open.sum() <= 1


def test_splitting_overfull_catchments_gives_a_plan():
    task = serving_all(town(0, 3000, 400, None, capacity=45))
    is_open = relieved(task, np.arange(400) < 5, Clock.start(AMPLE))
    assert holds(task, allocation(task, is_open))
    assert is_open.sum() < 150
