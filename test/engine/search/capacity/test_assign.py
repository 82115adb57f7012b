"""Whole loads at given sites."""

from dataclasses import replace

import numpy as np
import pytest
from dropsite_engine import Costs, Problem, Search
from dropsite_engine.search.capacity.assign import assign
from dropsite_engine.search.capacity.squeeze import squeezed
from dropsite_engine.search.capacity.task import Allocation, Task
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.rules import Rules
from samples import town


def serving_all(problem, priced=False):
    task = replace(Task.of(problem, Rules.of(problem)), needed=problem.needs_site)
    return task.aiming(*[task.low_price(task.rules.price)] * priced, task.short_travel())


def blocks_and_houses(random):
    return np.clip(random.lognormal(0.8, 1.1, 2000), 0.5, 50)


@pytest.mark.parametrize("seed", range(3))
def test_blocks_and_houses_fit_with_a_thousandth_to_spare(seed):
    problem = town(seed, 2000, 30, 600, load=blocks_and_houses)
    task = serving_all(problem.but(capacity=problem.load.sum() / 30 * 1.001))
    plan = assign(task, np.ones(30, bool), Clock.start(Search(600)))
    assert (plan.pair_of >= 0).all()
    assert (task.filled(plan.pair_of) <= task.capacity).all()


def test_the_last_point_gets_in_through_a_chain_of_two_swaps():
    reach = [[1, 0, 0], [1, 1, 0], [1, 1, 0], [0, 1, 1], [0, 1, 1]]
    problem = Problem(Costs.from_matrix(np.where(reach, 1, np.nan)), load=[1, 5, 4, 6, 5], capacity=[5, 10, 6])
    task, costs = serving_all(problem), problem.costs
    start = Allocation(np.ones(3, bool), np.array([-1, 1, 4, 5, 8]))
    assert costs.site[squeezed(task, start, Clock.start(Search(600))).pair_of].tolist() == [0, 1, 0, 2, 1]


@pytest.mark.parametrize("start", [False, True])
def test_sites_that_are_bought_are_added_and_given_up_as_needed(start):
    problem = Problem(Costs.from_matrix(np.tile(np.arange(1, 9), (12, 1))), load=[4, 3, 2, 1] * 3, capacity=10)
    assert assign(serving_all(problem, priced=True), np.full(8, start), Clock.start(Search(600))).is_open.sum() <= 4
