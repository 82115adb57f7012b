"""The covering tour against trying every round, and against proven optima."""

from itertools import permutations

import numpy as np
import pytest
from brute import each_pair_of, make_case
from dropsite_engine import ConflictError, Costs, Problem, Search, covering_tour
from dropsite_engine.models import covering_tour as model
from dropsite_engine.models.stranded import tour_without_stranded
from rounds import every_round, make_legs
from scipy.spatial.distance import cdist


@each_pair_of("weight", "existing", "required", "depot", "asymmetric", "no triangle", "gaps")
def test_against_brute_force(options):
    for seed, (count, alpha) in enumerate([(1, 0.02), (2, 0.1), (3, 0), (4, 0.01), (3, 1), (4, 0.3)]):
        case, legs = make_case(seed, options), make_legs(seed, options)
        rounds = list(every_round(case, legs, count))
        if not rounds:
            with pytest.raises(ConflictError, match="Add the missing pairs"):
                covering_tour(case.problem(), count, legs, alpha=alpha)
            continue
        plan = covering_tour(case.problem(), count, legs, alpha=alpha)
        least = min(alpha * length + (1 - alpha) * uncovered for uncovered, length in rounds)
        assert plan.objective == pytest.approx(least)
        assert plan.status == "optimal"
        assert len(plan.new_sites) == count
        if alpha == 0:
            assert plan.tour_length == pytest.approx(
                min(length for uncovered, length in rounds if uncovered < least + 1e-9)
            )
        if "depot" in options:
            assert plan.tour[0] == 7


@pytest.mark.parametrize(
    ("beta", "coverage", "length", "alpha"),
    [
        (0.5, 3393, 6427, 0.3455),
        (1, 50, 50, 1),
        (0.5, 90, 10, 0.9),
        (0.9, 90, 10, 0.9878),
        (0, 90, 10, 0),
        (0.5, 9, 0, 0.5),
    ],
)
def test_beta_scales_as_in_the_paper_and_never_passes_1(beta, coverage, length, alpha):
    assert model.alpha_for(beta, coverage, length) == pytest.approx(alpha, abs=1e-4)


def test_beta_trades_coverage_for_length():
    case, legs = make_case(4, ()), make_legs(4, ())
    widest, balanced, shortest = (covering_tour(case.problem(), 3, legs, beta=beta) for beta in (0, 0.5, 1))
    assert balanced.alpha == pytest.approx(widest.covered / (widest.covered + widest.tour_length))
    assert widest.tour_length > shortest.tour_length
    assert widest.covered >= balanced.covered >= shortest.covered


def test_a_candidate_that_the_truck_cannot_leave_is_left_out():
    problem, legs = Problem(Costs.from_matrix(np.where(np.eye(3), 1, np.nan)), weight=[1, 1, 9]), np.ones((3, 3))
    legs[2, :2] = np.inf
    plan = covering_tour(problem, 2, legs)
    assert plan.open_sites.tolist() == [0, 1]
    assert "left out: 2" in str(plan.notes[0])
    with pytest.raises(ConflictError, match="only 2 candidates are there"):
        covering_tour(problem, 3, legs)
    with pytest.raises(ConflictError, match="must be on the round"):
        covering_tour(problem.but(existing=[0, 2]), 1, legs)


def test_an_existing_site_that_the_truck_cannot_reach_stays_open_and_serves():
    xs = np.array([0.0, 100, 200, 900, 905, 300])
    legs, weight = np.abs(xs[:, None] - xs), [1, 1, 1, 50, 0, 2]
    problem = Problem(Costs.from_matrix(legs), 10, weight=weight, existing=[0, 1, 2, 3])
    legs[3, :3] = legs[3, 4:] = np.nan  # no way back
    plan = tour_without_stranded(problem, legs, lambda rest: covering_tour(rest, 1, legs, alpha=0))
    assert plan.open_sites.tolist() == [0, 1, 2, 3, 5]
    assert sorted(plan.tour.tolist()) == [0, 1, 2, 5]
    assert plan.covered == 55
    assert not any("left out" in str(note) for note in plan.notes)


@pytest.mark.parametrize("row", range(0, 324, 23))
@pytest.mark.slow
def test_proven_optima(data, row):
    case = data.table("tsplib/tour_optima.csv")[row]
    matrix, size = data.tsplib(case["instance"]), int(case["candidates"])
    problem = Problem(Costs.from_matrix(matrix[:, :size]), float(case["radius"]))
    plan = covering_tour(problem, int(case["p"]), matrix[:size, :size], alpha=float(case["alpha"]), search=Search(600))
    assert plan.objective == pytest.approx(float(case["objective"]), abs=1e-4)
    assert plan.status == "optimal"


def villages(xs, weight):
    """Each has its own site, along one road."""
    xs = np.array(xs, float)
    return Problem(Costs.from_matrix(np.where(np.eye(len(xs)), 1, np.nan)), weight=weight), np.abs(xs[:, None] - xs)


@pytest.mark.parametrize("more", [1e-4, 1e-7 / 3])
def test_at_beta_0_no_coverage_is_given_up_for_length(more):
    problem, legs = villages([0, 10, 90_000], [0.9, 0.3, 0.3 + more])
    plan = covering_tour(problem, 2, legs, beta=0)
    assert plan.open_sites.tolist() == [0, 2]
    assert plan.status == "optimal"
    assert plan.bound == pytest.approx(0.3)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("longest", [np.inf, 45])
def test_at_beta_0_the_round_is_the_shortest_of_those_that_cover_most(seed, longest):
    random = np.random.default_rng(seed)
    homes, sites = random.uniform(0, 100, (12, 2)), random.uniform(0, 100, (16, 2))
    reach, legs = cdist(homes, sites) <= 22, cdist(sites, sites)
    legs[legs > longest] = np.inf
    rounds = np.array([stops for stops in permutations(range(16), 4) if stops[0] == min(stops)])
    length, covered = legs[rounds, np.roll(rounds, 1, axis=1)].sum(axis=1), reach[:, rounds].any(axis=2).sum(axis=0)
    most = covered[length < np.inf].max()
    plan = covering_tour(Problem(Costs.from_matrix(cdist(homes, sites)), 22), 4, legs, beta=0)
    assert plan.covered == most
    assert plan.tour_length == pytest.approx(length[covered == most].min())
    assert plan.status == "optimal"


def test_beta_takes_its_scale_from_a_round_that_can_be_driven():
    problem, legs = villages([0, 100, 200, 300], [9, 2, 1, 8])
    plan = covering_tour(problem, 2, np.where(legs > 100, np.inf, legs), beta=0.5)
    assert plan.alpha == pytest.approx(11 / (11 + 200))


@pytest.mark.parametrize("beta", [0, 0.5])
def test_a_round_is_found_among_many_sites_with_short_legs_alone(beta):
    xy = np.random.default_rng(3).uniform(0, 1000, (200, 2))
    legs = np.where(cdist(xy, xy) > 130, np.inf, cdist(xy, xy))
    plan = covering_tour(Problem(Costs.from_matrix(cdist(xy, xy)), 90), 12, legs, beta=beta, search=Search(1))
    assert plan.tour_length <= 12 * 130
    assert plan.alpha < 0.5


@pytest.mark.parametrize(("alpha", "stops"), [(0, [4, 5]), (0.01, [4, 5]), (1, [6, 7])])
def test_the_best_road_island_is_kept(alpha, stops):
    problem, legs = villages([0, 10, 20, 30, 500, 520, 900, 901, 2000], [1, 1, 1, 1, 7, 7, 2, 2, 50])
    legs[legs > 100] = np.inf
    plan = covering_tour(problem, 2, legs, alpha=alpha)
    assert plan.open_sites.tolist() == stops
    assert plan.status == "optimal"
    assert "7 candidates" in str(plan.notes[0])
    assert covering_tour(problem.but(existing=[0]), 1, legs, alpha=alpha).open_sites.max() <= 3
