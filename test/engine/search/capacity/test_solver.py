"""The capacitated search that small cases never reach, against another solver."""

from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from dropsite_engine import ConflictError, Costs, Problem, Search, capacitated_coverage, fewest_sites, shortest_travel
from dropsite_engine.search.capacity.assign import assign
from dropsite_engine.search.capacity.packing import packings
from dropsite_engine.search.capacity.task import Task
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.rules import Rules
from samples import AMPLE, by_highs, town


def people(random):
    return random.integers(1, 5, 450)


def kilograms(random):
    return random.uniform(0.5, 4.5, 450)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("weight", "load"), [(people, None), (people, people), (1, kilograms), (kilograms, None)])
@pytest.mark.slow
def test_middling_capacitated_cases_agree_with_highs(seed, weight, load):
    problem = town(seed, 450, 12, 250, weight=weight, load=load, capacity=170)
    plan = capacitated_coverage(problem, 5, search=Search(3))
    theirs = by_highs(problem, 5, problem.weight[problem.costs.demand], gap=0.003)
    assert plan.objective <= theirs * 1.0031
    assert theirs <= plan.bound * (1 + 1e-6)


def test_a_village_without_load_counts_in_the_bound():
    problem = town(3, 320, 28, 300, weight=lambda random: random.integers(1, 5, 320))
    matrix = np.full((360, 29), np.nan)
    matrix[problem.costs.demand, problem.costs.site], matrix[320:, 28] = problem.costs.cost, 10
    load = np.append(np.arange(320) % 17 + 1, np.zeros(40))
    problem = Problem(Costs.from_matrix(matrix), weight=np.append(problem.weight, [4] * 40), load=load, capacity=50)
    plan, forced = (capacitated_coverage(own, 3, search=Search(2)) for own in (problem, problem.but(required=[28])))
    assert plan.is_open[28]
    assert plan.bound >= forced.objective > 160


def test_a_target_that_only_the_densest_homes_meet_is_no_conflict():
    facts = {"weight": lambda random: random.integers(1, 10, 700), "load": lambda random: random.integers(1, 40, 700)}
    problem = town(2, 700, 10, 600, capacity=350, spacing=300, **facts)
    witness = capacitated_coverage(problem, 10, search=Search(1))
    plan = fewest_sites(problem, target_share=witness.covered_share * 0.97, search=Search(4))
    assert plan.covered >= witness.covered * 0.97


def test_a_target_that_no_sites_meet_is_told_what_they_can():
    problem = town(0, 3000, 40, 300, load=lambda random: random.uniform(1, 1.001, 3000), capacity=30)
    with pytest.raises(ConflictError, match=r"at most 40(\.\d)? % find room"):
        fewest_sites(problem, target_share=0.5)


@pytest.mark.parametrize("limit", [0, 5])
def test_blocks_of_flats_do_not_open_every_site(limit):
    problem = town(
        0, 4000, 300, 170, load=lambda random: np.clip(random.lognormal(0.8, 1.1, 4000), 0.5, 50), capacity=230
    )
    plan = fewest_sites(problem, search=Search(limit))
    assert problem.load.sum() / 230 <= plan.bound <= plan.objective < 1.4 * plan.bound


@pytest.mark.parametrize("facts", [{}, {"required": [0]}])
def test_packing_gets_from_any_sites_to_the_proven_best(facts):
    problem = town(0, 40, 14, None, load=lambda random: random.integers(1, 20, 40), **facts)
    problem, clock = problem.but(capacity=problem.load.sum() / 4 * 1.06), Clock.start(AMPLE)
    task = replace(Task.of(problem, Rules.of(problem, 4)), needed=problem.needs_site)
    task = task.aiming(task.short_travel())
    plans = list(islice(packings(task, assign(task, np.arange(14) < 4, clock), clock, clock.random()), 4))
    best = shortest_travel(problem, 4, search=AMPLE)
    assert best.proven
    for plan in plans:
        assert task.accepts(plan)
        assert (task.filled(plan.pair_of) <= task.capacity).all()
    assert min(task.costs.cost[plan.pair_of].sum() for plan in plans) == pytest.approx(best.objective)
