from itertools import product

import dropsite_engine as engine
import numpy as np
import pytest
from brute import RULES, each_pair_of, exact
from dropsite_engine import Costs, Problem
from samples import AMPLE, cases, solved


def schedules(case, counts, budgets):
    """Each site changes in one of the years, or never."""
    years, today, sites = len(counts or budgets), set(case.existing), range(case.matrix.shape[1])
    for changes in product(range(years + 1), repeat=len(sites)):
        plans = [today ^ {site for site in sites if changes[site] < year} for year in range(years + 1)]
        if (
            set(case.required) <= plans[-1]
            and len(today - plans[-1]) <= case.may_close
            and all(len(after) - len(before) <= count for before, after, count in zip(plans, plans[1:], counts or ()))
            and all(
                case.price(plans[year + 1]) <= sum(map(exact, budgets[: year + 1]))
                for year in range(len(budgets or ()))
            )
            and not any({a, b} <= plan and not {a, b} <= today for a, b in case.too_close for plan in plans)
            and case.fair(plans[-1], case.nearest(plans[-1]))
        ):
            yield plans[1:]


OPTIONS = (*RULES[:-1], "budget", "both", "availability", "decay", "own_reach", "least_share", "least_sites")


@each_pair_of(*OPTIONS)
def test_against_enumeration(options):
    use = {"availability": 0.7 if "availability" in options else 1, "decay": "linear" if "decay" in options else "none"}
    budgets = [0.2, 0, 0.4] if "budget" in options or "both" in options else None
    counts = [1, 0, 2] if "both" in options else None if budgets else [1, 1, 1]
    for case in cases(options, ["site_cost"] * bool(budgets), homes=12, sites=5)[:2]:
        worth = {}
        values = [
            sum(worth.get(frozenset(own)) or worth.setdefault(frozenset(own), case.use(own, **use)) for own in plans)
            for plans in schedules(case, counts, budgets)
        ]
        if plan := solved(engine.rollout, values, case.problem(), counts, budgets=budgets, **use, search=AMPLE):
            assert plan.objective == pytest.approx(max(values))
            assert [set(np.flatnonzero(own)) for own in plan.open_in] in list(schedules(case, counts, budgets))


def apart(weight, **facts):
    return Problem(Costs.from_matrix(np.where(np.eye(len(weight)), 1, np.nan)), weight=weight, **facts)


def test_money_is_saved_up_for_a_dear_site():
    plan = engine.rollout(apart([1, 100], site_cost=[10, 20]), budgets=[10, 10, 0])
    assert plan.year.tolist() == [0, 2]
    assert plan.worth.tolist() == [0, 100, 100]


def test_a_finished_plan_is_put_in_order_with_its_idle_site_last():
    plan = engine.rollout(apart([3, 0, 9, 5], required=[0, 1, 2, 3]), [1, 2, 1])
    assert plan.year.tolist() == [2, 3, 1, 2]
    assert plan.objective == 43
    assert plan.status == "optimal"


def test_ordering_builds_no_other_site_and_leaves_its_homes_reachable():
    plan = engine.rollout(apart([3, 9], required=[0]), [2], only_order=True)
    assert plan.year.tolist() == [1, 0]
    assert engine.DEMAND_STATUSES[plan.demand_status[1]] == "uncovered"
    assert not any("would add nothing" in str(note) for note in plan.notes)


def test_nothing_is_built_or_given_up_for_nothing():
    plan = engine.rollout(apart([3, 0, 0], existing=[2], may_close=1), [2, 2])
    assert plan.year.tolist() == [1, 0, 0]


@pytest.mark.parametrize(
    ("counts", "budgets", "words"),
    [
        (None, None, "Give the new sites"),
        ([1, 1], [1], "COUNTS has 2 figures"),
        ([1.5], None, "whole"),
        ([1], None, "2 sites must be built.*only 1"),
    ],
)
def test_faulty_years_are_refused(counts, budgets, words):
    with pytest.raises(engine.InputError, match=words):
        engine.rollout(apart([1, 2], required=[0, 1]), counts, budgets=budgets)
