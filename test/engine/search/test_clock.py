"""Limits on time, and reports of progress."""

import threading

import pytest
from dropsite_engine import Search, capacitated_coverage, fewest_sites, max_coverage, shortest_travel
from samples import town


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
    assert rushed.status == "feasible"
    assert rushed.gap == pytest.approx((high - low) / high)
    assert max(low, min(longer.objective, longer.bound)) <= min(high, max(longer.objective, longer.bound))


def test_progress_only_ever_improves_and_a_proven_plan_repeats():
    problem, heard = town(2, 2000, 150, 130), []
    plan = max_coverage(problem, 12, search=Search(on_progress=heard.append))
    assert heard[0].gap > heard[-1].gap == 0
    assert heard[-1].objective == plan.objective
    assert all(max_coverage(problem, 12).open_sites.tolist() == plan.open_sites.tolist() for _ in range(3))
