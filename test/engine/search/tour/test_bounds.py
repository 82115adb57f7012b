"""The exact tour searches and the Lagrangian bound, each alone, against trying every round."""

import numpy as np
import pytest
from brute import make_case
from dropsite_engine.models import covering_tour as model
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.tour.bound import overlap_bound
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
