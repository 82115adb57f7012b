"""The annealer alone, against HiGHS, CP-SAT and sums that are made afresh."""

import subprocess
import sys

import numpy as np
import pytest
from bins import bins_case
from dropsite_engine import capacitated_coverage, fewest_sites, max_coverage, shortest_travel
from dropsite_engine.search import solver
from dropsite_engine.search.annealing import loading
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.covering.cover import Cover
from dropsite_engine.search.cpsat import Outcome
from dropsite_engine.search.landscape import Holdings, Landscape
from dropsite_engine.search.loads import loads_at
from dropsite_engine.search.rules import Rules
from samples import AMPLE, by_highs, town


def people(random):
    return random.integers(1, 9, 150)


def annealed(land, rules, sweeps):
    found = []
    annealer = loading.load()(land, rules, rules.start(), found.append, np.random.default_rng(0))
    annealer.cool(Clock.start(AMPLE), sweeps)
    return annealer, found[-1][:, 0]


@pytest.mark.parametrize("facts", [{}, {"existing": [0, 1], "required": [2]}, {"spacing": 150}])
def test_it_finds_the_most_cover(facts):
    problem = town(0, 150, 60, 170, weight=people, **facts)
    rules, cover = Rules.of(problem, 8), Cover.of(problem.costs, problem.weight)
    is_open = annealed(cover.landscape(60.0, 0.1, 0.005), rules, 400)[1]
    assert rules.allows(is_open)
    assert cover.value(is_open) == max_coverage(problem, 8, search=AMPLE).objective
    assert facts or cover.value(is_open) == pytest.approx(by_highs(problem, 8, problem.weight[problem.costs.demand]))


@pytest.mark.parametrize("radius", [150, None])
def test_its_running_sums_are_those_of_its_sites(radius):
    problem = town(1, 150, 60, radius, weight=people)
    costs, cover = problem.costs, Cover.of(problem.costs, problem.weight, np.array([0.6, 0.3, 0.1]))
    rows, holdings = cover.landscape(1.0, 1.0, 1.0).rows, Holdings.up_to(np.full(60, 70.0), 70.0)
    land = Landscape(500.0, 1.0, 1.0, rows, cover.worth, costs, 2000 - costs.cost, problem.load, holdings)
    annealer = annealed(land, Rules.of(problem, 12), 20)[0]
    is_open = annealer._sites.takes[:-1] > 0
    travel = costs.least(is_open)
    assert is_open.any()
    assert annealer._totals["value"][0] == pytest.approx(cover.value(is_open) + (2000 - travel).clip(0).sum())
    assert (annealer._loads.filled[:60] == loads_at(costs, problem.load, is_open)).all()


@pytest.fixture
def annealing_alone(monkeypatch):
    """A search with no CP-SAT, and one round of a fixed length."""

    def switch():
        loading.load()
        monkeypatch.setattr(solver.Solver, "exactly", lambda *_, **__: Outcome(None, np.inf, False))
        monkeypatch.setattr(solver, "side_by_side", lambda *_, **__: None)
        monkeypatch.setattr(solver, "_FIRST_SWEEPS", 600)

    return switch


@pytest.mark.parametrize(
    ("model", "options", "facts"),
    [
        (fewest_sites, {}, {"site_cost": lambda random: random.integers(5, 9, 24)}),
        (fewest_sites, {"target_share": 0.9, "redundancy": 2}, {}),
        (fewest_sites, {}, {"capacity": 90, "nearest": True, "existing": [0, 1], "may_close": 1}),
        (fewest_sites, {"redundancy": 2}, {"capacity": 90, "nearest": True}),
        (capacitated_coverage, {"budget": 6}, {"capacity": 110, "nearest": True}),
        (shortest_travel, {"count": 10}, {"capacity": 100, "nearest": True}),
        (max_coverage, {"budget": 30, "availability": 0.7}, {"site_cost": lambda random: random.integers(3, 9, 24)}),
    ],
)
def test_it_comes_within_two_hundredths_of_the_proven_best(model, options, facts, annealing_alone):
    problem = town(0, 150, 24, 300, weight=people, **facts)
    best = model(problem, search=AMPLE, **options)
    annealing_alone()
    assert best.proven
    assert model(problem, search=AMPLE, **options).objective == pytest.approx(best.objective, rel=0.02)


@pytest.mark.parametrize("options", [[], ["today"], ["together"], ["budget"], ["floors"]])
def test_it_comes_as_close_for_containers_with_one_compiled_loop(options, annealing_alone):
    from dropsite_engine.search.annealing import kernel

    case = bins_case(1, options, homes=40, sites=9)
    best = case.solve()
    annealing_alone()
    assert best.proven
    assert case.solve().objective == pytest.approx(best.objective, rel=0.02)
    assert len(kernel.anneal.signatures) == 1
    assert len(kernel.find_alike.signatures) == 1


def test_a_small_proof_does_not_load_numba():
    code = """
import sys, dropsite_engine as engine
problem = engine.Problem(engine.Costs.from_matrix([[1, 9, 2], [9, 1, 2], [3, 3, 9]]), 4)
print(engine.max_coverage(problem, 1).status, engine.fewest_sites(problem).status, "numba" in sys.modules)
"""
    told = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert told.split() == ["optimal", "optimal", "False"]


def test_a_budget_that_pays_for_a_plan_serves_as_many(annealing_alone):
    case = bins_case(2, [], homes=400, sites=80)
    annealing_alone()
    cheapest = case.solve()
    case.budget = cheapest.objective
    assert case.solve().covered >= cheapest.covered
