"""Maximum coverage, with each pair of its options, against trying everything."""

import dropsite_engine as engine
import pytest
from brute import RULES, each_pair_of, site_list
from samples import cases, limits, solved


@each_pair_of(*RULES[:-1], "budget", "both", "availability", "linear", "exponential")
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
