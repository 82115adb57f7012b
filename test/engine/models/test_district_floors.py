"""Floors for districts, and homes with a reach of their own, against enumeration."""

import dropsite_engine as engine
import numpy as np
import pytest
from brute import RULES, each_pair_of, exact, site_list
from dropsite_engine import Costs, Floors, Problem
from samples import AMPLE, cases, limits, solved, town

KINDS = [("least_share",), ("least_sites",), ("least_share", "least_sites")]
MORE = (*RULES, "own_reach")


def with_floors(options, *always, **size):
    """Each of the three seeds has another kind of floor."""
    return [cases(options, (*always, *kind), **size)[place] for place, kind in enumerate(KINDS)]


def fair_plans(case, needed=(), **limit):
    for sites in case.choices(**limit):
        yield from ((sites, own) for own in case.allocations(sites, needed) if case.fair(sites, own))


@each_pair_of(*MORE, "budget", "availability", "decay")
def test_maximum_coverage(options):
    use = {"availability": 0.7 if "availability" in options else 1, "decay": "linear" if "decay" in options else "none"}
    limit = {**limits(options), "count": 3} if "budget" not in options else limits(options)
    for case in with_floors(options):
        values = [case.use(sites, **use) for sites, _ in fair_plans(case, **limit)]
        if plan := solved(engine.max_coverage, values, case.problem(), **limit, **use, search=AMPLE):
            assert plan.objective == pytest.approx(max(values))
            assert case.fair(plan.open_sites, site_list(plan))
            if case.problem().floors:
                free = max(case.use(sites, **use) for sites in case.choices(**limit))
                assert plan.without_floors.objective == pytest.approx(free)


def reaches_target(case, sites, site_of, share, redundancy):
    met = [
        site if len(case.reach(home, sites)) >= min(redundancy, len(case.reach(home))) else None
        for home, site in enumerate(site_of)
    ]
    everyone = all(met[home] is not None for home in case.everyone())
    return everyone or case.served(met) >= exact(share) * sum(map(exact, case.weight))


@each_pair_of(*MORE, "redundancy", "capacity", "nearest")
def test_fewest_sites(options):
    fills, redundancy = "capacity" in options or "nearest" in options, 1 + ("redundancy" in options)
    for case in with_floors(options, *["capacity"] * fills, **({"homes": 6, "sites": 5} if fills else {})):
        prices = [
            case.price(sites) for sites, own in fair_plans(case) if reaches_target(case, sites, own, 0.4, redundancy)
        ]
        if plan := solved(
            engine.fewest_sites, prices, case.problem(), target_share=0.4, redundancy=redundancy, search=AMPLE
        ):
            assert plan.objective == pytest.approx(float(min(prices)))
            assert case.fair(plan.open_sites, site_list(plan))


@each_pair_of(*MORE, "budget", "load", "nearest", "tiers", "reach_all")
def test_capacitated_coverage(options):
    asked = {"inner_radii": [24] * ("tiers" in options), "reach_all": "reach_all" in options, **limits(options)}
    for case in with_floors(options, "capacity", homes=6, sites=5):
        figures = [
            (case.served(own), case.served(own, 24) * ("tiers" in options))
            for sites, own in fair_plans(case, **limits(options))
            if "reach_all" not in options or all(case.reach(home, sites) for home in case.everyone())
        ]
        if plan := solved(engine.capacitated_coverage, figures, case.problem(), **asked, search=AMPLE):
            site_of = site_list(plan)
            assert (case.served(site_of), case.served(site_of, 24) * ("tiers" in options)) == max(figures)
            assert case.fair(plan.open_sites, site_of)


@each_pair_of("weight", "existing", "spacing")
def test_own_reach_holds_in_the_shortest_travel_and_in_an_evaluation(options):
    for case in cases(options, ["own_reach"]):
        trips = [case.travel(own) for sites, own in fair_plans(case, case.everyone(), count=4)]
        if plan := solved(engine.shortest_travel, trips, case.problem(), 4, search=AMPLE):
            assert plan.objective == pytest.approx(min(trips))
        assert site_list(engine.evaluate_plan(case.problem())) == case.nearest(case.existing)


def villages(share=0, sites=0):
    """Each site reaches one home. North has homes of 50, 30 and 20, and South of 5, 3, 1 and one out of reach of 1."""
    matrix = np.where(np.eye(7, 6), 1, np.nan)
    floors = Floors([0, 0, 0, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1], share, sites, ["North", "South"])
    return Problem(Costs.from_matrix(matrix), weight=[50, 30, 20, 5, 3, 1, 1], floors=floors)


@pytest.mark.parametrize(
    ("floors", "count", "words"),
    [
        ({"share": [0, 0.95]}, 6, r"every candidate.*South 90 % \(< 95 %\)"),
        ({"sites": [4, 0]}, 6, r"DISTRICT_SITES.*North 3 \(< 4\)"),
        ({"share": [0, 0.85]}, 2, "DISTRICT_SHARE cannot be met in South. Its minimum is 85 %.* at most 80 %"),
        ({"sites": [0, 3]}, 2, "DISTRICT_SITES cannot be met in South. Its minimum is 3.* at most 2"),
        ({"share": [0.5, 0.6]}, 2, "If the others are met, South can get at most 50 %"),
    ],
)
@pytest.mark.parametrize("model", [engine.max_coverage, engine.capacitated_coverage])
def test_a_floor_that_cannot_be_met_names_the_district_and_its_most(model, floors, count, words):
    with pytest.raises(engine.ConflictError, match=words):
        model(villages(**floors).but(capacity=60), count)


def test_a_site_that_serves_nobody_stays_where_a_floor_counts_it():
    problem = villages(sites=[0, 3]).but(weight=[50, 30, 20, 5, 0, 0, 0], capacity=60)
    for plan in (engine.max_coverage(problem, 4), engine.capacitated_coverage(problem, 4)):
        assert plan.open_sites.tolist() == [0, 3, 4, 5]
        assert plan.objective == 55
        assert plan.without_floors.objective == 105


def test_models_without_floors_refuse_them():
    with pytest.raises(engine.InputError, match="takes no minimums"):
        engine.shortest_travel(villages(share=0.5), 6)


def test_a_plan_with_no_time_at_all_still_meets_easy_floors():
    problem = town(1, 3000, 400, 70, weight=lambda random: random.uniform(1, 9, 3000))
    floors = Floors(np.arange(3000) % 5, np.arange(400) % 5, 0.3, 4)
    plan = engine.max_coverage(problem.but(floors=floors), 60, search=engine.Search(0))
    assert floors.met(problem.weight, plan.served, plan.is_open).all()
