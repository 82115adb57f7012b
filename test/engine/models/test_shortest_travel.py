"""Shortest travel against trying everything, and against published optima."""

import dropsite_engine as engine
import pytest
from brute import RULES, each_pair_of, site_list
from dropsite_engine import Costs, Problem, shortest_travel
from samples import AMPLE, cases, solved


@pytest.mark.parametrize("minimise", ["total", "worst"])
@each_pair_of(*RULES[:-1], "radius", "capacity", "load")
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


@pytest.mark.parametrize("name", ["pmed1", "pmed2", "pmed5", "pmed6"])
@pytest.mark.parametrize(("minimise", "optima"), [("total", "pmedopt"), ("worst", "pcenteropt")])
@pytest.mark.slow
def test_median_and_centre(data, name, minimise, optima):
    matrix, count = data.median_case(name)
    plan = shortest_travel(Problem(Costs.from_matrix(matrix)), count, minimise=minimise, search=AMPLE)
    assert plan.objective == data.optima(optima)[name]
    assert plan.status == "optimal"


def test_capacitated_median(data):
    case = data.capacitated_medians()[0]
    problem = Problem(Costs.from_matrix(case["matrix"]), load=case["load"], capacity=case["capacity"])
    plan = shortest_travel(problem, case["count"], search=AMPLE)
    assert plan.objective == 713
    assert plan.status == "optimal"
