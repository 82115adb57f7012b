"""The engine against optima that others have published or proven."""

import numpy as np
import pytest
from dropsite_engine import Costs, Problem, Search, StraightLine, capacitated_coverage, fewest_sites, shortest_travel

AMPLE = Search(time_limit=600)


@pytest.mark.parametrize("row", range(16))
def test_set_covering(data, row):
    case = data.table("orlib/scp_optima.csv")[row]
    matrix, costs = data.set_covering(case["instance"])
    plan = fewest_sites(Problem(Costs.from_matrix(matrix), site_cost=costs), search=AMPLE)
    assert (plan.objective, plan.status) == (int(case["optimum"]), "optimal")


@pytest.mark.parametrize("name", ["pmed1", "pmed2", "pmed5", "pmed6"])
@pytest.mark.parametrize(("minimise", "optima"), [("total", "pmedopt"), ("worst", "pcenteropt")])
def test_median_and_centre(data, name, minimise, optima):
    matrix, count = data.median_case(name)
    plan = shortest_travel(Problem(Costs.from_matrix(matrix)), count, minimise=minimise, search=AMPLE)
    assert (plan.objective, plan.status) == (data.optima(optima)[name], "optimal")


def test_capacitated_median(data):
    case = data.capacitated_medians()[0]
    problem = Problem(Costs.from_matrix(case["matrix"]), load=case["load"], capacity=case["capacity"])
    plan = shortest_travel(problem, case["count"], search=AMPLE)
    assert (plan.objective, plan.status) == (713, "optimal")


@pytest.mark.parametrize(
    ("count", "served", "near"),
    list(
        zip(
            range(1, 9),
            (4761, 9522, 13919, 14948, 15231, 15296, 15296, 15296),
            (3173, 6099, 7473, 9326, 10358, 11522, 13171, 13538),
        )
    ),
)
def test_two_radii(data, count, served, near):
    problem = Problem(StraightLine(*data.two_radius()).costs(1500), 1500, weight=3, load=0.0021, capacity=10)
    plan = capacitated_coverage(problem, count, inner_radii=[750], search=AMPLE)
    assert (plan.served.sum(), np.sum(plan.tier == 1), plan.status) == (served, near, "optimal")
