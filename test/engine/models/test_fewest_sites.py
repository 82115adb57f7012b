"""Fewest sites against trying everything, and against published optima."""

import dropsite_engine as engine
import pytest
from brute import RULES, each_pair_of, exact, site_list
from dropsite_engine import Costs, Problem, fewest_sites
from samples import AMPLE, cases, solved


@pytest.mark.parametrize("capacity", [(), ("capacity",)], ids=["roomy", "capacity"])
@each_pair_of(*RULES, "share", "redundancy", "load")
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


@pytest.mark.parametrize("row", range(16))
@pytest.mark.slow
def test_set_covering(data, row):
    case = data.table("orlib/scp_optima.csv")[row]
    matrix, costs = data.set_covering(case["instance"])
    plan = fewest_sites(Problem(Costs.from_matrix(matrix), site_cost=costs), search=AMPLE)
    assert plan.objective == int(case["optimum"])
    assert plan.status == "optimal"
