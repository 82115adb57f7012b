"""What a finished plan says about its capacities."""

import re

import numpy as np
import pytest
from dropsite_engine import Costs, Problem, capacitated_coverage
from samples import AMPLE, one_site, town


def said(plan):
    return " ".join(map(str, plan.notes))


def test_the_log_says_how_much_room_is_missing_and_where():
    plan = capacitated_coverage(one_site([2, 3, 4], 5).but(site_ids=["Mill"]), 1)
    assert (
        "need 4 more capacity in all. These sites need the most, with the capacity to add in brackets: Mill (4)"
        in str(plan.notes[0])
    )


def test_free_room_counts():
    plan = capacitated_coverage(one_site([6, 6], 10), 1)
    assert (
        "need 2 more capacity in all. These sites need the most, with the capacity to add in brackets: 0 (2)"
        in said(plan)
    )


@pytest.mark.parametrize("seed", range(8))
def test_the_capacity_that_is_named_lets_everyone_in(seed):
    problem = town(seed, 12, 3, 700, load=lambda random: random.uniform(1, 4, 12), capacity=7, existing=[0, 1, 2])
    plan = capacitated_coverage(problem, 0, search=AMPLE)
    capacity = problem.capacity.copy()
    for site, extra in re.findall(r"(\d) \(([\d.]+)\)", said(plan)):
        capacity[int(site)] += float(extra)
    assert (capacity - 7).sum() < problem.load[problem.costs.reachable & ~plan.served].sum()
    assert (capacitated_coverage(problem.but(capacity=capacity), 0).served == problem.costs.reachable).all()


@pytest.mark.parametrize(
    ("count", "cure"),
    [(2, "add 5 to the capacity of site Mill, or 7 to that of site Quay."), (1, "add 7 to the capacity of site Quay.")],
)
def test_a_block_that_fits_nowhere_is_named_with_the_sites_that_may_take_it(count, cure):
    costs = Costs.from_matrix([[1, 2], [np.nan, 1]])
    problem = Problem(costs, weight=[25, 2], capacity=20, site_ids=["Mill", "Quay"], demand_ids=["flats", "hut"])
    plan = capacitated_coverage(problem, count)
    assert f"flats brings a load of 25, which is too much for any one site. Split it, or {cure}" in said(plan)
    assert "more capacity in all" not in said(plan)
