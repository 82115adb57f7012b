"""The smoothed prices against the LP itself, and their bound against any prices."""

from dataclasses import replace

import numpy as np
import pytest
from dropsite_engine import Search
from dropsite_engine.search.capacity.deterministic_annealing import DeterministicAnnealing
from dropsite_engine.search.capacity.relaxation import Prices, Relaxation
from dropsite_engine.search.capacity.task import Task
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.rules import Rules
from highs import Mip
from samples import town


def relaxed(aim):
    """The relaxation, and its optimum by HiGHS."""
    facts = {"weight": lambda random: random.integers(0, 9, 300), "load": lambda random: random.integers(0, 5, 300)}
    problem = town(1, 300, 25, 350, capacity=70, **facts)
    rules = Rules.of(problem, {"served": 6, "travel": 11}.get(aim))
    task = replace(
        Task.of(problem, rules),
        needed=problem.needs_site & (aim in ("travel", "price")),
        target=900.0 * (aim == "target"),
    )
    chosen = {"served": task.served_within(), "travel": task.short_travel()}.get(aim, task.low_price(rules.price))
    mip, costs, pair = Mip(), task.costs, np.arange(len(task.costs))
    x, y = mip.variables(25, chosen.site_value, whole=False), mip.variables(len(pair), chosen.pair_value, whole=False)
    mip.rows(300, (costs.demand, y, 1), lower=task.needed, upper=1)
    mip.rows(len(pair), (pair, y, 1), (pair, x[costs.site], -1), upper=0)
    mip.rows(25, (costs.site, y, task.load[costs.demand]), (x, x, -task.capacity), upper=0)
    mip.rows(2, (0, x, 1), (1, y, task.weight[costs.demand]), lower=[0, task.target], upper=[rules.slots, np.inf])
    return Relaxation.of(task.aiming(chosen)), mip.solve(60)[0] @ mip.value


@pytest.mark.parametrize("aim", ["served", "travel", "price", "target"])
@pytest.mark.parametrize("sample", [60, 1000])
def test_the_bound_comes_close_to_the_lp_and_never_passes_it(aim, sample):
    lp, optimum = relaxed(aim)
    clock = Clock.start(Search(600))
    bounds = [dual.bound for dual in DeterministicAnnealing(lp, sample, clock).bounds(clock)]
    assert optimum - 1e-6 <= min(bounds) <= optimum + 0.01 * abs(optimum)

    random = np.random.default_rng(0)
    for size in (1e-3, 1, 1e3):
        reward = size * random.exponential(size=300) * np.where(lp.needed, 1, -1)
        prices = Prices(reward, np.zeros(25), random.exponential(size=len(lp.limit)), size * bool(lp.target))
        assert lp.bound(prices, lp.profits(prices)[0], np.zeros(25)).bound >= optimum - 1e-6
