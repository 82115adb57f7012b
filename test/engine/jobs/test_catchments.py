"""Routes and catchments against the plan's own costs and homes."""

import numpy as np
import pytest
import shapely
from dropsite_engine import Problem, StraightLine, evaluate_plan
from dropsite_engine.jobs.catchments import catchments
from street_maps import grid_town, network


@pytest.mark.parametrize("streets", [True, False])
def test_routes_are_as_long_as_their_cost_and_catchments_hold_their_own_homes(streets):
    lines, homes, sites, rules = grid_town(0)
    travel = network(lines, homes, sites, **rules) if streets else StraightLine(homes, sites)
    plan = evaluate_plan(Problem(travel.costs(300), 300, existing=range(12)))
    served = np.flatnonzero(plan.served)
    if streets:
        assert shapely.length(travel.routes(served, plan.site_of[served], plan.cost[served])) == pytest.approx(
            plan.cost[served]
        )
    areas = catchments(plan, travel)
    inside = shapely.contains_xy(areas[:, None], *homes.T)
    assert (inside == (np.arange(12)[:, None] == plan.site_of)).all()
    assert shapely.union_all(areas).area == pytest.approx(shapely.area(areas).sum())
