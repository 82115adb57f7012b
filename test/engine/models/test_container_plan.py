"""Container plans against enumeration, HiGHS and fewest sites."""

import os
import zlib
from dataclasses import replace
from itertools import product

import dropsite_engine as engine
import numpy as np
import pytest
from bins import OPTIONS, bins_case
from brute import each_pair_of
from dropsite_engine import ContainerType, Costs, Problem, Stock, Stream, container_plan
from dropsite_engine.containers import Start
from dropsite_engine.models import container_plan as model
from dropsite_engine.search.best import Best
from dropsite_engine.search.clock import Clock
from dropsite_engine.search.containers import repairs, solver
from dropsite_engine.search.containers.bound import Relaxation
from samples import AMPLE, town

SEEDS = range(*map(int, os.environ.get("DROPSITE_CASES", "0:16").split(":")))
GLASS = Stream("glass", 365, 1000, [10, 20], 100)  # a litre a day
BOX = ContainerType("box", 1000, 2, 100, 10, 5, 2)  # holds 80 people at 10 days for 88 a year, or 40 at 20 for 51.5


def overflows(case, plan):
    """Whether some of today's containers were let overflow, which the independent score does not allow."""
    return case.score(plan.equipment.takes.T) is None or any("as full as they are" in str(note) for note in plan.notes)


@each_pair_of(*OPTIONS)
def test_against_enumeration(options):
    case = bins_case(zlib.crc32(repr(options).encode()), options, homes=12, sites=5)
    choices = product(product([False, True], repeat=2), repeat=5)
    scores = [score for score in map(case.score, choices) if score is not None]
    try:
        plan = case.solve()
    except engine.ConflictError:
        assert not scores
        return
    if overflows(case, plan):
        assert scores == []
        assert len(plan.equipment.overflow.site) > 0
    else:
        assert abs(max(scores)) == pytest.approx(plan.objective)
        assert case.score(plan.equipment.takes.T) == pytest.approx(max(scores))
        assert plan.status == "optimal"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.slow
def test_no_plan_of_highs_beats_the_bound(seed, monkeypatch):
    random = np.random.default_rng(seed)
    options = [name for name in OPTIONS if random.random() < 0.3]
    case = bins_case(
        seed, options, int(random.integers(60, 200)), int(random.integers(10, 28)), int(random.integers(2, 4))
    )
    if seed % 2:  # as for a real city
        monkeypatch.setattr(solver, "MAX_PAIRS", 0)

    theirs = case.by_highs(2)[0]
    score = None if theirs is None else case.score(theirs)
    try:
        plan = case.solve(random.choice([0.1, 1, 2]), seed)
    except engine.NoPlanError:
        return
    except engine.ConflictError:
        assert score is None, "there is a plan"
        return
    sign = -1 if case.budget is None else 1
    assert overflows(case, plan) or case.score(plan.equipment.takes.T) == pytest.approx(sign * plan.objective)
    assert score is None or score <= sign * plan.bound + 1e-7 * abs(score), "a plan beats the bound"
    assert score is None or not any("No plan within the rules" in str(note) for note in plan.notes)


def bound_and_optimum(case, monkeypatch):
    """The Lagrangian bound, and the proven best. A poor value leaves the bound unclipped."""
    searches, search = [], model._search
    monkeypatch.setattr(
        model,
        "_search",
        lambda town, *rest, **named: searches.append((town, best := search(town, *rest, **named))) or best,
    )
    case.solve()
    (own, solved), clock = searches[-1], Clock.start(engine.Search(600))
    best, relaxation = Best(clock, np.inf, whole=False), Relaxation(own)
    best.offer(solved.sites, solved.value - 0.1 * abs(solved.value) - 1)
    relaxation.tighten(best, clock)
    return best.bound, solved.value


@pytest.mark.parametrize("seed", SEEDS)
def test_the_bound_never_cuts_off_the_best_plan(seed, monkeypatch):
    random = np.random.default_rng(seed)
    case = bins_case(seed, [name for name in OPTIONS if random.random() < 0.3], homes=40, sites=9)
    try:
        bound, optimum = bound_and_optimum(case, monkeypatch)
    except engine.ConflictError:
        assert case.by_highs(2)[0] is None
    else:
        assert bound >= optimum - 1e-9 * abs(optimum)


@pytest.mark.parametrize("share", [1, 0.7])
@pytest.mark.parametrize("seed", range(3))
def test_one_stream_with_room_for_one_container_is_fewest_sites_with_nearest(seed, share):
    problem = town(seed, 90, 24, 260, weight=lambda random: random.integers(1, 9, 90), capacity=80, nearest=True)
    stream = replace(GLASS, days=[10], reach=260, share=share, farthest=260)
    plan, sites = (
        container_plan(problem, [stream], [BOX], space=2, search=AMPLE),
        engine.fewest_sites(problem, target_share=share, search=AMPLE),
    )
    assert len(plan.new_sites) == sites.objective
    assert plan.objective == pytest.approx(88 * sites.objective)
    assert plan.status == "optimal"


@pytest.mark.parametrize("dear", range(40, 52))
def test_homes_that_differ_only_in_their_farthest_sites_stay_apart(dear):
    """Each fills a box at the one of two small sites that is nearer to it. Every nearer site is large and dear."""
    costs = [[*range(dear), 60, 61], [*range(dear), 61, 60]]
    space, site_cost = [4] * dear + [2, 2], [1000] * dear + [0, 0]
    problem = Problem(Costs.from_matrix(costs), weight=[80, 80])
    plan = container_plan(problem, [replace(GLASS, share=1)], [BOX], space=space, site_cost=site_cost, search=AMPLE)
    assert plan.objective == pytest.approx(176)
    assert plan.status == "optimal"


def one_today(people, space=2, boxes=1, **options):
    """Two homes. Today's site 0 reaches both; site 1 is nearer to the second."""
    problem = Problem(Costs.from_matrix([[1, np.nan], [2, 1]]), weight=people, existing=[0])
    stock = Stock.of([(0, 0, 0, 1000)] * boxes)
    return container_plan(problem, [GLASS], [BOX], stock=stock, space=space, **options)


def test_overflow_is_told_with_the_cost_of_each_cure():
    found = one_today([30, 30], space=4).equipment
    figures = [own[0] for own in (found.overflow.fill, found.overflow.by_emptyings, found.overflow.by_containers)]
    assert figures == pytest.approx([1.2, 36.5, 51.5])
    assert found.days[0, 0] == 10
    assert found.investment == 0
    assert found.yearly_cost == 78
    assert found.today_cost == 41.5


def test_a_new_site_relieves_one_that_cannot_grow():
    plan = one_today([70, 30])
    assert plan.new_sites.tolist() == [1]
    assert plan.equipment.people.tolist() == [[70, 30]]
    assert plan.objective == 78 + 51.5


def test_overflow_that_has_no_cure_does_not_fail_the_run():
    plan = one_today([500, 30])
    assert plan.equipment.days[0, 0] == 10
    assert np.isnan(plan.equipment.overflow.by_both).all()
    assert plan.covered_share == 1


def test_a_site_whose_overflow_nothing_else_cures_is_given_up_if_it_may_be():
    problem = Problem(Costs.from_matrix([[1, 2]]), weight=[150], existing=[0], may_close=1)
    plan = container_plan(problem, [GLASS], [BOX], stock=Stock.of([(0, 0, 0, 1000)]), space=[2, 20])
    assert plan.is_open.tolist() == [False, True]
    assert plan.covered_share == 1


def test_in_a_large_town_a_kept_site_gives_way_to_the_waste_of_one_that_went(monkeypatch):
    monkeypatch.setattr(repairs, "MAX_PAIRS", 0)
    costs = Costs.from_matrix([[2 * GLASS.reach, np.nan], [1, np.nan], [np.nan, 1]])
    problem = Problem(costs, weight=[70, 30, 50], kept=[0, 1])
    start = Start(np.ones((1, 2), bool), [np.array([True, False])], 1)
    plan = container_plan(problem, [replace(GLASS, share=0.3)], [BOX], space=2, start=start)
    assert plan.is_open.tolist() == [False, True]
    assert plan.scope.near


def test_a_budget_too_small_to_cure_it_lets_it_stay():
    plan = one_today([30, 30], budget=50)
    assert plan.equipment.yearly_cost == 41.5
    assert plan.objective == 60
    assert "No plan within the rules" in str(plan.notes[0])
    with pytest.raises(engine.ConflictError, match=r"alone cost at least 41\.5 a year"):
        one_today([30, 30], budget=40)


def test_where_not_all_can_be_cured_the_cures_on_the_spot_are_still_made():
    """Site 1 would relieve site 0, but is too close to site 3, which is needed. Site 2 can be cured by emptyings."""
    far = np.nan
    costs = Costs.from_matrix([[1, far, far, far], [2, 1, far, far], [far, far, 1, far], [far, far, far, 1]])
    problem = Problem(costs, weight=[70, 30, 60, 10], existing=[0, 2], too_close=[(1, 3)])
    stock = Stock.of([(0, 0, 0, 1000), (2, 0, 0, 1000)])
    plan = container_plan(problem, [replace(GLASS, share=1)], [BOX], stock=stock, space=2)
    assert plan.equipment.days[0, [0, 2]].tolist() == [10, 10]
    assert "wherever a site has room" in str(plan.notes[0])


def test_todays_containers_stay_where_they_take_more_than_the_space():
    assert one_today([5, 5], space=2, boxes=3).equipment.kept.sum() == 3


@pytest.mark.parametrize(
    ("weight", "options", "words"),
    [
        ([500, 1], {"space": 4}, r"the glass of 1 home \(ids 0\).* 5,000 litres"),
        ([1, 1], {"space": 1}, "the smallest, “box”, needs 2 m²"),
        ([1, 1], {"types": [replace(BOX, streams=["tins"])]}, "“box” is for “tins”"),
        (
            [1, 1],
            {"streams": [GLASS, replace(GLASS, name="more")], "space": 3, "together": True},
            "TOGETHER is not possible",
        ),
    ],
)
def test_what_cannot_be_is_named(weight, options, words):
    problem = Problem(Costs.from_matrix([[1, np.nan], [np.nan, 1]]), weight=weight)
    with pytest.raises(engine.InputError, match=words):
        container_plan(problem, **{"streams": [GLASS], "types": [BOX], **options})


def test_a_town_with_nobody_in_reach_gets_an_empty_plan():
    plan = container_plan(Problem(Costs.from_matrix([[500.0]])), [GLASS], [BOX])
    assert plan.objective == 0
    assert plan.status == "optimal"
    assert "can reach only 0 %" in str(plan.notes[0])


@pytest.mark.parametrize("seed", range(4))
def test_a_budget_is_used_where_full_sites_lean_on_each_other(seed, data):
    homes, sites = data.town_points("berlin")
    problem = Problem(engine.StraightLine(homes, sites).costs(300), 300, weight=np.full(len(homes), 5))
    streams = [Stream("glass", 23, 300, [14, 28], 300), Stream("paper", 60, 100, [7, 14], 300)]
    types = [ContainerType("large", 3200, 3, 1120, 9, 60, 5), ContainerType("small", 1100, 1.6, 350, 8, 25, 3)]
    plan = container_plan(problem, streams, types, together=True, budget=20_000, search=engine.Search(2, seed))
    assert plan.equipment.yearly_cost > 10_000
