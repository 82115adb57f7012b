"""Each model, with each pair of its options, against trying everything."""

import zlib

import dropsite_engine as engine
import pytest
from brute import RULES, exact, make_case, pairs_of, site_list

SEEDS = range(3)


def cases(options, always=(), **size):
    return [make_case(zlib.crc32(repr(options).encode()) + seed, (*options, *always), **size) for seed in SEEDS]


def solved(model, possible, *arguments, **options):
    """The proven plan; or None where no plan is possible and the engine says why."""
    if not possible:
        with pytest.raises(engine.ConflictError, match=r"(?i)raise|lower"):
            model(*arguments, **options)
        return None
    plan = model(*arguments, **options)
    assert (plan.status, plan.gap) == ("optimal", 0)
    return plan


def limits(options):
    return {
        "count": None if "budget" in options and "both" not in options else 2,
        "budget": 0.6 if "budget" in options else None,
    }


@pytest.mark.parametrize(
    "options", pairs_of(*RULES[:-1], "budget", "both", "availability", "linear", "exponential"), ids="+".join
)
def test_max_coverage(options):
    chance = 0.6 if "availability" in options else 1
    decay = next((name for name in ("linear", "exponential") if name in options), "none")
    use = {
        "none": lambda cost: 1,
        "linear": lambda cost: 1 - cost / 35,
        "exponential": lambda cost: 0.5 ** (cost / 17.5),
    }[decay]
    for case in cases(options):

        def value(sites, case=case):
            return sum(
                case.weight[home] * chance * (1 - chance) ** tried * use(case.matrix[home, site])
                for home in case.homes
                for tried, site in enumerate(case.reach(home, sites))
            )

        choices = list(case.choices(**limits(options)))
        plan = solved(engine.max_coverage, choices, case.problem(), **limits(options), availability=chance, decay=decay)
        if plan is None:
            continue
        most = max(map(value, choices))
        assert plan.objective == pytest.approx(most)
        assert set(plan.open_sites) in choices
        assert all(
            value(set(plan.open_sites) - {site}) < most - 1e-12 for site in set(plan.new_sites) - set(case.required)
        )
        if decay == "none" and chance == 1:
            best = [sites for sites in choices if value(sites) > most - 1e-9]
            changes, travel = min((len(sites ^ set(case.existing)), case.travel(case.nearest(sites))) for sites in best)
            assert len(plan.new_sites) + len(plan.closed_sites) == changes
            assert case.travel(site_list(plan)) == pytest.approx(travel)


@pytest.mark.parametrize("capacity", [(), ("capacity",)], ids=["roomy", "capacity"])
@pytest.mark.parametrize("options", pairs_of(*RULES, "share", "redundancy", "load"), ids="+".join)
def test_fewest_sites(options, capacity):
    share, times = 0.6 if "share" in options else 1, 2 if "redundancy" in options else 1
    for case in cases(options, capacity, **({"homes": 6, "sites": 5} if capacity else {})):

        def enough(sites, site_of, case=case):
            met = [
                site if len(case.reach(home, sites)) >= min(times, len(case.reach(home))) else None
                for home, site in enumerate(site_of)
            ]
            target = exact(share) * sum(map(exact, case.weight))
            if share < 1 and target < case.served(case.nearest(None)):
                return case.served(met) >= target
            return all(met[home] is not None for home in case.everyone())

        good = [sites for sites in case.choices() if any(enough(sites, way) for way in case.allocations(sites))]
        plan = solved(engine.fewest_sites, good, case.problem(), target_share=share, redundancy=times)
        if plan is None:
            continue
        least = min(map(case.price, good))
        assert plan.objective == pytest.approx(float(least))
        assert set(plan.open_sites) in good
        if not {"site_cost", "may_close", "share"} & set(options):
            ways = (
                way for sites in good if case.price(sites) == least for way in case.allocations(sites, case.everyone())
            )
            assert case.travel(site_list(plan)) == pytest.approx(min(map(case.travel, ways)))


@pytest.mark.parametrize("options", pairs_of(*RULES[:-1], "budget", "both", "load", "tiers", "reach_all"), ids="+".join)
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


@pytest.mark.parametrize("minimise", ["total", "worst"])
@pytest.mark.parametrize("options", pairs_of(*RULES[:-1], "radius", "capacity", "load"), ids="+".join)
def test_shortest_travel(options, minimise):
    for case in cases(options, **({"homes": 6, "sites": 5} if "capacity" in options else {})):
        case.radius = 60.0 if "radius" in options else None
        everyone = case.everyone()

        def figures(site_of, case=case, everyone=everyone):
            worst = max((case.matrix[home, site_of[home]] for home in everyone), default=0)
            return (case.travel(site_of),) if minimise == "total" else (worst, case.travel(site_of))

        ways = [way for sites in case.choices(count=2) for way in case.allocations(sites, everyone)]
        plan = solved(engine.shortest_travel, ways, case.problem(), 2, minimise=minimise)
        if plan is not None:
            assert plan.objective == pytest.approx(min(map(figures, ways))[0])
            assert figures(site_list(plan)) == pytest.approx(min(map(figures, ways)))
