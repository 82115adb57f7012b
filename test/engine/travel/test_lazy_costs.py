"""Costs that are measured on demand, against the same costs as a list."""

import numpy as np
import pytest
from dropsite_engine import Costs, Problem, StraightLine, max_coverage, shortest_travel
from dropsite_engine.travel import lazy_costs


@pytest.fixture
def both(monkeypatch):
    """On a coarse grid, so that many costs tie; and some points have no position."""
    monkeypatch.setattr(lazy_costs, "LISTED_PAIRS", 0)
    monkeypatch.setattr(lazy_costs, "_BLOCK_PAIRS", 100)
    random = np.random.default_rng(1)
    homes, sites = (random.integers(0, 12, (count, 2)) * 10.0 for count in (90, 25))
    homes[3] = sites[7] = np.nan
    return StraightLine(homes, sites).costs(), Costs.from_matrix(np.linalg.norm(homes[:, None] - sites, axis=2))


def pairs(costs):
    return len(costs), costs.starts.tolist(), list(zip(costs.demand, costs.site, costs.cost))


@pytest.mark.parametrize(
    "narrowed",
    [
        lambda costs: costs,
        lambda costs: costs.within(50),
        lambda costs: costs.within(np.arange(90.0)),
        lambda costs: costs.of_demand(np.arange(90) % 3 == 0).within(70),
        lambda costs: costs.within(30).of_sites(np.arange(25) > 4),
        lambda costs: costs.of_sites(np.zeros(25, bool)),
    ],
)
def test_every_view_is_that_of_the_list(both, narrowed):
    assert isinstance(both[0], lazy_costs.LazyCosts)
    lazy, listed = map(narrowed, both)
    for count in (1, 4, 24, 30):
        (near, beyond), (same, same_beyond) = lazy.nearest_few(count), listed.nearest_few(count)
        assert pairs(near) == pairs(same)
        assert beyond.tolist() == same_beyond.tolist()
    some = np.arange(25) % 4 == 3
    assert lazy.least(some).tolist() == listed.least(some).tolist() == listed.quick_least()(some).tolist()
    assert pairs(lazy) == pairs(listed)


@pytest.mark.parametrize(
    "solve",
    [
        lambda costs: shortest_travel(Problem(costs), 4),
        lambda costs: shortest_travel(Problem(costs, existing=[0]), 4, minimise="worst"),
        lambda costs: shortest_travel(Problem(costs, capacity=30), 4),
        lambda costs: max_coverage(Problem(costs, 40), 3, decay="linear"),
    ],
)
def test_the_models_find_the_same_optimum(both, solve):
    lazy, listed = map(solve, both)
    assert lazy.objective == pytest.approx(listed.objective)
    assert lazy.proven
