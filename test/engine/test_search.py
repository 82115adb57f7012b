"""Numbers that try the integer scaling, limits on time, conflicts, and the searches that small cases never reach."""

import threading

import numpy as np
import pytest
from dropsite_engine import (
    ConflictError,
    Costs,
    InputError,
    Problem,
    Search,
    StraightLine,
    capacitated_coverage,
    fewest_sites,
    max_coverage,
    pairs_closer_than,
    shortest_travel,
    verify,
)
from scipy import optimize, sparse


def one_site(loads, capacity):
    return Problem(Costs.from_matrix(np.ones((len(loads), 1))), load=loads, capacity=capacity)


def town(seed, homes, sites, radius, **facts):
    random = np.random.default_rng(seed)
    demand, places = random.uniform(0, 1000, (homes, 2)), random.uniform(0, 1000, (sites, 2))
    spacing = facts.pop("spacing", 0)
    facts = {name: value(random) if callable(value) else value for name, value in facts.items()}
    return Problem(
        StraightLine(demand, places).costs(radius),
        radius,
        too_close=pairs_closer_than(places, spacing) if spacing else (),
        **facts,
    )


def by_highs(problem, count, value, serve_all=False, gap=0):
    """The textbook assignment model, by another solver."""
    costs, sites = problem.costs, problem.n_sites
    pair = np.arange(len(costs))

    def block(rows, columns, data, height):
        return sparse.coo_array((np.broadcast_to(data, len(rows)), (rows, columns)), (height, sites + len(pair)))

    rows = [
        (block(costs.demand, sites + pair, 1, problem.n_demand), costs.reachable * serve_all, 1),
        (block(pair, sites + pair, 1, len(pair)) - block(pair, costs.site, 1, len(pair)), -np.inf, 0),
        (np.r_[np.ones(sites), 0 * pair], 0, count),
    ]
    if problem.capacity is not None:
        room = block(np.arange(sites), np.arange(sites), problem.capacity, sites)
        rows.append((block(costs.site, sites + pair, problem.load[costs.demand], sites) - room, -np.inf, 0))
    for pair_of_sites in problem.too_close:
        rows.append((block([0, 0], pair_of_sites, 1, 1), 0, 1))
    constraints = [optimize.LinearConstraint(*row) for row in rows]
    whole = np.r_[np.ones(sites), np.full(len(pair), problem.capacity is not None)]
    found = optimize.milp(
        np.r_[np.zeros(sites), -value],
        constraints=constraints,
        integrality=whole,
        bounds=(0, 1),
        options={"mip_rel_gap": gap},
    )
    return -found.fun


@pytest.mark.parametrize(
    ("loads", "capacity", "fit"),
    [
        ([0.1] * 4, 0.3, 3),
        ([1 / 3] * 4, 1, 3),
        ([0.0021] * 5000, 10, 4761),
        ([0.5, 0.5000001], 1, 1),
        ([3 * 0.7] * 11, 21, 10),
    ],
)
def test_an_exact_fit_fits_and_a_hair_more_does_not(loads, capacity, fit):
    plan = capacitated_coverage(one_site(loads, capacity), 1)
    assert (plan.objective, plan.status) == (fit, "optimal")


@pytest.mark.parametrize("weights", [(1e-9, 1.1e-9), (1e12, 1e12 + 1), (1 / 3, 1 / 3 + 1e-8), (0.4, 0.49)])
def test_scaling_hides_no_better_plan(weights):
    apart = Costs.from_matrix([[1, np.nan], [np.nan, 2]])
    assert max_coverage(Problem(apart, weight=weights), 1).open_sites.tolist() == [1]
    assert fewest_sites(Problem(Costs.from_matrix([[2, 1]]), site_cost=weights)).open_sites.tolist() == [0]


def test_a_budget_is_spent_to_the_cent():
    apart = Costs.from_matrix(np.where(np.eye(3), 1, np.nan))
    assert max_coverage(Problem(apart, site_cost=0.1), budget=0.3).objective == 3
    assert max_coverage(Problem(apart, site_cost=0.1), budget=0.2999).objective == 2


@pytest.mark.parametrize("seed", range(3))
def test_middling_cases_agree_with_highs(seed):
    problem = town(seed, 250, 50, 170, weight=lambda random: random.random(250), spacing=110 * (seed == 2))
    weight, cost = problem.weight[problem.costs.demand], problem.costs.cost
    assert max_coverage(problem, 9).objective == pytest.approx(by_highs(problem, 9, weight))
    assert max_coverage(problem, 9, decay="linear").objective == pytest.approx(
        by_highs(problem, 9, weight * (1 - cost / 170))
    )
    problem = town(seed, 90, 30, None, weight=lambda random: random.random(90), spacing=250 * (seed == 2))
    travel = problem.weight[problem.costs.demand] * problem.costs.cost
    assert shortest_travel(problem, 6).objective == pytest.approx(-by_highs(problem, 6, -travel, serve_all=True))


def people(random):
    return random.integers(1, 5, 450)


def kilograms(random):
    return random.uniform(0.5, 4.5, 450)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("weight", "load"), [(people, None), (people, people), (1, kilograms), (kilograms, None)])
def test_middling_capacitated_cases_agree_with_highs(seed, weight, load):
    problem = town(seed, 450, 12, 250, weight=weight, load=load, capacity=170)
    plan = capacitated_coverage(problem, 5, search=Search(3))
    theirs = by_highs(problem, 5, problem.weight[problem.costs.demand], gap=0.003)
    assert plan.objective <= theirs * 1.0031
    assert theirs <= plan.bound * (1 + 1e-6)


@pytest.mark.parametrize(
    "solve",
    [
        lambda problem, search: max_coverage(problem, 25, search=search),
        lambda problem, search: max_coverage(problem, 25, availability=0.7, decay="linear", search=search),
        lambda problem, search: fewest_sites(problem, search=search),
        lambda problem, search: fewest_sites(problem.but(capacity=90), search=search),
        lambda problem, search: capacitated_coverage(problem.but(capacity=70), 25, inner_radii=[50], search=search),
        lambda problem, search: shortest_travel(problem, 90, search=search),
        lambda problem, search: shortest_travel(problem, 90, minimise="worst", search=search),
    ],
)
def test_with_no_time_there_is_still_a_plan_and_an_honest_gap(solve):
    problem = town(1, 3000, 400, 100, load=lambda random: random.uniform(0.5, 1.5, 3000))
    stopped = threading.Event()
    stopped.set()
    rushed, longer = solve(problem, Search(stop=stopped)), solve(problem, Search(2))
    low, high = sorted([rushed.objective, rushed.bound])
    assert (rushed.status, rushed.gap) == ("feasible", pytest.approx((high - low) / high))
    assert max(low, min(longer.objective, longer.bound)) <= min(high, max(longer.objective, longer.bound))


def test_progress_only_ever_improves_and_a_proven_plan_repeats():
    problem, heard = town(2, 2000, 150, 130), []
    plan = max_coverage(problem, 12, search=Search(on_progress=heard.append))
    assert heard[0].gap > heard[-1].gap == 0
    assert heard[-1].objective == plan.objective
    assert all(max_coverage(problem, 12).open_sites.tolist() == plan.open_sites.tolist() for _ in range(3))


APART = Costs.from_matrix(np.where(np.eye(3), 1, np.nan))


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: max_coverage(Problem(APART, required=[0, 1]), 1), "Raise COUNT to 2"),
        (lambda: max_coverage(Problem(APART, required=[0, 1], site_cost=5), budget=9), "cost 10, but BUDGET is 9"),
        (lambda: max_coverage(Problem(APART, required=[0, 1], too_close=[(0, 1)]), 2), "sites 0, 1 must all be open"),
        (lambda: fewest_sites(Problem(APART, too_close=[(0, 1)])), "TARGET_SHARE of 0.666"),
        (lambda: shortest_travel(Problem(APART), 2), "Raise COUNT to 3"),
        (lambda: capacitated_coverage(Problem(APART, site_cost=4), budget=8, reach_all=True), "costs 12"),
        (lambda: fewest_sites(one_site([1, 7], 5)), "ids 1; up to 7"),
        (lambda: fewest_sites(one_site([3, 4], 5)), "a load of 2 out of 7"),
        (lambda: shortest_travel(Problem(Costs.from_matrix(np.ones((6, 4))), capacity=2), 2), "Raise COUNT to 3"),
        (
            lambda: fewest_sites(Problem(Costs.from_matrix(np.ones((3, 2))), load=[2, 2, 2.5], capacity=3.5)),
            "only if demand points were split",
        ),
    ],
)
def test_a_conflict_names_its_cure(solve, words):
    with pytest.raises(ConflictError, match=words):
        solve()


@pytest.mark.parametrize(
    "facts", [{"radius": 0}, {"weight": [1, -1, 1]}, {"weight": [1, 2]}, {"existing": [3]}, {"load": np.nan}]
)
def test_a_problem_checks_itself(facts):
    with pytest.raises(InputError, match=f"(?i){next(iter(facts))}"):
        Problem(APART, **facts)


def test_the_log_says_how_much_room_is_missing_and_where():
    plan = capacitated_coverage(one_site([2, 3, 4], 5).but(site_ids=["Mill"]), 1)
    assert "4 more capacity is needed, most of it at these sites: Mill (4)" in str(plan.notes[0])


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("objective", 3),
        ("bound", 1),
        ("is_open", [True] * 3),
        ("site_of", [1, 1, -1]),
        ("site_of", [0, -1, -1]),
        ("cost", [1, 2, np.nan]),
    ],
)
def test_the_verifier_catches_a_wrong_plan(field, value):
    plan = max_coverage(Problem(APART, required=[0, 1]), 2)
    setattr(plan, field, np.array(value))
    with pytest.raises(verify.VerificationError):
        verify.max_coverage(plan, 2, None, 1, "none", None)
