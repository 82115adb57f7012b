"""No plan that HiGHS finds for a medium case beats a bound, or exists where the engine says that none does.

DROPSITE_CASES gives the seeds, as "first:beyond". `make compare` runs thousands.
"""

import os
from functools import partial

import dropsite_engine as engine
import numpy as np
import pytest
from dropsite_engine.search import solver as driver
from dropsite_engine.search.capacity import large, solver
from highs import rival
from medium import council_case, medium_case

SEEDS = range(*map(int, os.environ.get("DROPSITE_CASES", "0:36").split(":")))
HIGHS_S, PATIENT_S = 1.5, 120
pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [medium_case, council_case])
def test_every_claim_holds(make, seed, monkeypatch, record_property):
    case = make(seed)
    if seed % 4 == 1:  # by the search for a real city, which is otherwise kept for cases too large to check
        monkeypatch.setattr(solver, "_RELAXED_PAIRS", 0)
        monkeypatch.setattr(solver, "MAX_ARCS", 0)
        monkeypatch.setattr(large, "_SAMPLE", 40)
    if seed % 2:  # so that annealing comes before any proof
        monkeypatch.setattr(driver, "_BRIEF_ROOM", 0)
    solve = partial(getattr(engine, case.model), case.problem(), **case.options)
    try:
        try:
            plan = solve(search=engine.Search(case.limit, seed))
        except engine.NoPlanError:  # the limit is short on purpose, but a second one fails the test
            plan = solve(search=engine.Search(PATIENT_S, seed))
    except engine.ConflictError:
        theirs, settled = rival(case, HIGHS_S)
        record_property("claim", f"conflict, HiGHS {'settled' if settled else 'open'}")
        assert theirs is None or case.score(*theirs) is None, "there is a plan"
        return
    sign = 1 if "coverage" in case.model or case.model == "rollout" else -1
    alpha = getattr(plan, "alpha", 0)
    ours = case.score(getattr(plan, "open_in", plan.is_open), plan.site_of, getattr(plan, "tour", ()), alpha)
    assert ours is not None, "the plan breaks a rule"
    size = case.site_cost[plan.is_open].sum() if case.model == "fewest_sites" else abs(ours)
    slack = 2e-9 * size + 1e-12 * case.weight.sum() * (case.model != "fewest_sites")
    assert ours == pytest.approx(sign * plan.objective, abs=slack, rel=0)
    assert not plan.proven or plan.bound == plan.objective

    below = plan.bound * (1 - 1e-9) if case.options.get("minimise") == "worst" else np.inf
    theirs, settled = rival(case, HIGHS_S, below, alpha)
    score = theirs and case.score(*theirs)
    record_property("claim", f"{plan.status}, HiGHS {'settled' if settled else 'open'}")
    assert score is None or score <= sign * plan.bound + slack, "a plan beats the bound"

    for radius in plan.inner_radii if plan.proven and ours else ():
        theirs = rival(case, HIGHS_S, tier=(radius, ours))[0]
        if theirs and (case.score(*theirs) or 0) >= ours:
            site_of = case.to_nearest(theirs[0]) if case.nearest else theirs[1]
            near = (site_of >= 0) & (case.matrix[np.arange(len(site_of)), site_of] <= radius)
            assert case.weight[near].sum() <= case.weight[plan.tier == 1].sum() + slack, "a plan beats the inner tier"


@pytest.mark.parametrize(("seed", "optimum"), [(1402, 266), (1805, 23)])
def test_unrounded_loads_do_not_mislead_the_presolve(seed, optimum):
    case = medium_case(seed)
    plan = getattr(engine, case.model)(case.problem(), **case.options, search=engine.Search(600, seed))
    assert plan.objective == pytest.approx(optimum)
    assert plan.status == "optimal"
