"""The exact tour searches and the Lagrangian bound, each alone, against trying every round."""

import numpy as np
import pytest
from brute import make_case
from dropsite_engine import Problem, StraightLine
from dropsite_engine.models import covering_tour as model
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.tour.bound import overlap_bound
from dropsite_engine.search.tour.branch_and_cut import BranchAndCut
from dropsite_engine.search.tour.case import BestTour
from dropsite_engine.search.tour.circuit import solve_circuit
from dropsite_engine.search.tour.insertion import Insertion
from rounds import every_round, make_legs


@pytest.mark.parametrize("seed", range(12))
def test_each_exact_search_and_the_bound_hold_on_their_own(seed):
    options = [("weight",), ("asymmetric", "depot"), ("no triangle", "existing")][seed % 3]
    case, legs, alpha = make_case(seed, options), make_legs(seed, options), (0.005, 0.05)[seed % 2]
    case.radius = (35, 70)[seed > 5]
    least = min(alpha * length + (1 - alpha) * uncovered for uncovered, length in every_round(case, legs, 3))
    fixed = np.isin(np.arange(len(legs)), [*case.existing, 7])
    tours = model._case(case.problem(), legs, legs.max(), fixed, 3 + int(fixed.sum()))
    tours, clock = model.replace(tours, alpha=alpha), Clock.start(None)
    by_insertion, by_circuit = BestTour(tours, clock), BestTour(tours, clock)
    list(Insertion(tours, by_insertion).search())
    solve_circuit(tours, by_circuit, np.zeros(0, int), clock)
    assert (-by_insertion.bound, -by_circuit.bound) == pytest.approx((least, least))
    assert -overlap_bound(tours, by_circuit, clock) <= least * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_branch_and_cut_gets_from_any_round_to_the_optimum_of_cp_sat(seed):
    random, clock = np.random.default_rng(seed), Clock.start(None)
    sites = random.uniform(0, 1000, (4, 2)).repeat(4, axis=0) + random.normal(0, 120, (16, 2))
    homes = sites.repeat(8, axis=0) + random.normal(0, 80, (128, 2))
    problem = Problem(StraightLine(homes, sites).costs(150), weight=random.lognormal(0, 1, 128))
    legs = np.linalg.norm(sites[:, None] - sites, axis=2) * (random.uniform(0.5, 2, (16, 16)) if seed % 2 else 1)
    tours = model._case(problem, legs, legs.max(), np.arange(16) < seed % 3, 3 + seed)
    tours = model.replace(tours, alpha=(0.01, 0.1, 0.5, 1)[seed % 4])
    by_cuts, by_circuit = BestTour(tours, clock), BestTour(tours, clock)
    solve_circuit(tours, by_circuit, np.zeros(0, int), clock)
    by_cuts.offer_tour(np.arange(tours.n_stops))
    bounds = [by_cuts.bound for _ in BranchAndCut(tours, by_cuts, clock).search()]
    assert min(bounds) >= by_circuit.value * (1 + 1e-9)
    assert by_cuts.value == pytest.approx(by_circuit.value)
    assert by_cuts.proven
