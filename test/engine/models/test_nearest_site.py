"""The models with NEAREST against trying every set of sites, and what they say."""

from fractions import Fraction

import dropsite_engine as engine
import numpy as np
import pytest
from brute import RULES, each_pair_of, exact, site_list
from dropsite_engine import Costs, Problem, verify
from samples import AMPLE, cases, limits, solved, town

SIZE = {"homes": 9, "sites": 7}


def loads(case, sites):
    at = case.nearest(sorted(sites))
    return {site: sum(exact(load) for load, own in zip(case.load or case.weight, at) if own == site) for site in sites}


def holding(case, **limits):
    """Each set of sites in which the capacities hold, with where everyone goes."""
    today = loads(case, case.existing)
    return [
        (sites, case.nearest(sorted(sites)))
        for sites in case.choices(**limits)
        if all(load <= max(exact(case.capacity[site]), today.get(site, 0)) for site, load in loads(case, sites).items())
    ]


def serving_all(case, ways):
    return [(sites, way) for sites, way in ways if all(way[home] is not None for home in case.everyone())]


def checked(model, ways, case, **options):
    plan = solved(model, ways, case.problem().but(nearest=True), search=AMPLE, **options)
    assert plan is None or (set(plan.open_sites), site_list(plan)) in ways
    return plan


@each_pair_of(*RULES, "load", "share", "redundancy")
def test_fewest_sites(options):
    share, times = 0.7 if "share" in options else 1, 1 + ("redundancy" in options)
    for case in cases(options, ("capacity",), **SIZE):

        def enough(sites, case=case):
            met = [
                home for home in case.homes if len(case.reach(home, sites)) >= min(times, len(case.reach(home)) or 1)
            ]
            weight = sum(exact(case.weight[home]) for home in met)
            target = Fraction(str(share)) * sum(map(exact, case.weight))
            reachable = sum(exact(case.weight[home]) for home in case.homes if case.reach(home))
            return weight >= target if target < reachable else set(case.everyone()) <= set(met)

        ways = [(sites, way) for sites, way in holding(case) if enough(sites)]
        if plan := checked(engine.fewest_sites, ways, case, target_share=share, redundancy=times):
            assert plan.objective == pytest.approx(float(min(case.price(sites) for sites, _ in ways)))


@each_pair_of(*RULES[:-1], "budget", "both", "load", "tiers", "reach_all")
def test_capacitated_coverage(options):
    inner, reach_all = (20, 35) if "tiers" in options else (), "reach_all" in options
    for case in cases(options, ("capacity",), **SIZE):

        def figures(way, case=case):
            return (case.served(way), *(case.served(way, radius) for radius in inner), -case.travel(way))

        ways = holding(case, **limits(options))
        ways = serving_all(case, ways) if reach_all else ways
        extra = {"inner_radii": inner, "reach_all": reach_all, **limits(options)}
        if plan := checked(engine.capacitated_coverage, ways, case, **extra):
            best = max(figures(way) for _, way in ways)
            assert figures(site_list(plan))[:-1] == best[:-1]
            assert figures(site_list(plan))[-1] == pytest.approx(best[-1])


@each_pair_of(*RULES[:-1], "load", "worst", "no_radius")
def test_shortest_travel(options):
    minimise = "worst" if "worst" in options else "total"
    for case in cases(options, ("capacity",), **SIZE):
        case.radius = None if "no_radius" in options else 60.0

        def figures(way, case=case):
            worst = max(case.matrix[home, way[home]] for home in case.everyone())
            return (worst * (minimise == "worst"), case.travel(way))

        ways = serving_all(case, holding(case, count=4))
        if plan := checked(engine.shortest_travel, ways, case, count=4, minimise=minimise):
            assert figures(site_list(plan)) == pytest.approx(min(figures(way) for _, way in ways))


def row(homes, sites, radius=None, **facts):
    """Homes and sites along a line."""
    return Problem(Costs.from_matrix(np.abs(np.subtract.outer(homes, sites))), radius, nearest=True, **facts)


def test_a_site_that_overfills_whatever_opens_is_named_with_the_capacity_that_cures_it():
    problem = row([0, 1, 2, 50], [0, 50], load=[4, 4, 4.5, 1], capacity=10, site_ids=["Mill", "Quay"])
    with pytest.raises(engine.ConflictError, match=r"Mill \(12.5\). Raise CAPACITY"):
        engine.fewest_sites(problem)
    assert engine.fewest_sites(problem.but(capacity=[12.5, 10])).objective == 2


def test_a_home_of_no_weight_loads_its_site_too():
    problem = row([0, 1, 50], [0, 50], 10, weight=[5, 0, 1], load=[1, 9, 1], capacity=5)
    assert engine.capacitated_coverage(problem, 2).open_sites.tolist() == [1]


def test_a_site_that_overflows_today_may_stay_as_full_and_is_named():
    problem = row([0, 1, 2, 30], [0, 40], capacity=2, existing=[0], site_ids=["Mill", "Quay"])
    today, still = map(str, engine.shortest_travel(problem, 1).notes)
    assert "Mill (4 / 2)" in today
    assert "Mill (3 / 2)" in still


def test_too_few_sites_for_a_city_are_a_conflict_at_once():
    with pytest.raises(engine.ConflictError, match="hold at most 1,000, but the load is 3,000"):
        engine.shortest_travel(town(0, 3000, 200, None, capacity=100, nearest=True), 10)


@pytest.mark.parametrize(
    ("model", "options"),
    [
        (engine.fewest_sites, {}),
        (engine.fewest_sites, {"target_share": 0.9, "redundancy": 2}),
        (engine.capacitated_coverage, {"budget": 40, "inner_radii": [60]}),
        (engine.capacitated_coverage, {"count": 45, "reach_all": True}),
        (engine.shortest_travel, {"count": 45}),
        (engine.shortest_travel, {"count": 45, "minimise": "worst"}),
    ],
)
def test_a_town_beyond_the_exact_model_gets_a_plan_that_holds(model, options):
    problem = town(1, 2000, 250, 200, capacity=70, existing=range(5), may_close=2, spacing=25, nearest=True)
    plan = model(problem, search=engine.Search(3), **options)
    limit = np.maximum(70, engine.evaluate_plan(problem).by_site(problem.load))
    assert (plan.by_site(problem.load) <= limit).all()
    assert plan.covered_share >= 0.9


@pytest.mark.parametrize(("site_of", "fault"), [([1, 0], "nearest"), ([0, -1], "nearest"), ([0, 0], "overfilled")])
def test_the_verifier_knows_the_rule(site_of, fault):
    problem, site_of = row([5, 0], [0, 10], capacity=1), np.array(site_of)
    cost, served = np.where(site_of < 0, np.nan, [5.0, 0.0]), float((site_of >= 0).sum())
    with pytest.raises(verify.VerificationError, match=fault):
        verify.capacitated_coverage(
            engine.Plan(problem, np.ones(2, bool), site_of, cost, served, 2, False), 2, None, False
        )
