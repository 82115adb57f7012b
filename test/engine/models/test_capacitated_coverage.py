"""Capacitated coverage against trying everything, and against proven optima."""

import dropsite_engine as engine
import numpy as np
import pytest
from brute import RULES, each_pair_of, site_list
from dropsite_engine import Problem, StraightLine, capacitated_coverage
from samples import AMPLE, cases, limits, solved


@each_pair_of(*RULES[:-1], "budget", "both", "load", "tiers", "reach_all")
def test_capacitated_coverage(options):
    inner = (20, 35) if "tiers" in options else ()
    for case in cases(options, ("capacity",), homes=6, sites=5):

        def figures(site_of, case=case):
            return (case.served(site_of), *(case.served(site_of, radius) for radius in inner), -case.travel(site_of))

        choices = [
            sites
            for sites in case.choices(**limits(options))
            if "reach_all" not in options or all(case.reach(home, sites) for home in case.everyone())
        ]
        extra = {"inner_radii": inner, "reach_all": "reach_all" in options}
        plan = solved(engine.capacitated_coverage, choices, case.problem(), **limits(options), **extra)
        if plan is not None:
            best = max(figures(way) for sites in choices for way in case.allocations(sites))
            assert set(plan.open_sites) in choices
            assert figures(site_list(plan))[:-1] == best[:-1]
            assert figures(site_list(plan))[-1] == pytest.approx(best[-1])


@pytest.mark.parametrize(
    ("count", "served", "near"),
    list(
        zip(
            range(1, 9),
            (4761, 9522, 13919, 14948, 15231, 15296, 15296, 15296),
            (3173, 6099, 7473, 9326, 10358, 11522, 13171, 13538),
        )
    ),
)
def test_two_radii(data, count, served, near):
    problem = Problem(StraightLine(*data.two_radius()).costs(1500), 1500, weight=3, load=0.0021, capacity=10)
    plan = capacitated_coverage(problem, count, inner_radii=[750], search=AMPLE)
    assert plan.served.sum() == served
    assert np.sum(plan.tier == 1) == near
    assert plan.status == "optimal"
