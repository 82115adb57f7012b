"""The models with NEAREST against trying every set of sites: by the exact model, and by the annealing alone."""

from fractions import Fraction

import dropsite_engine as engine
import pytest
from brute import RULES, exact, pairs_of, site_list
from samples import AMPLE, cases, limits, solved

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


@pytest.mark.parametrize("options", pairs_of(*RULES, "load", "share", "redundancy"), ids="+".join)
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


@pytest.mark.parametrize("options", pairs_of(*RULES[:-1], "budget", "both", "load", "tiers", "reach_all"), ids="+".join)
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


@pytest.mark.parametrize("options", pairs_of(*RULES[:-1], "load", "worst", "no_radius"), ids="+".join)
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
