"""How well do today's sites serve? Nothing is chosen: everyone goes to the nearest existing site in reach."""

from .. import verify
from ..plan import Plan
from ..problem import Problem


def evaluate_plan(problem: Problem) -> Plan:
    """The plan that the existing sites make. Its objective is the weight served; capacity turns nobody away."""
    problem = problem.but(capacity=None, required=(), too_close=(), may_close=0, floors=None)
    covered = float(problem.weight[problem.costs.nearest_pair(problem.existing) >= 0].sum())
    plan = Plan.to_nearest(problem, problem.existing, covered, covered, proven=True)
    verify.evaluate_plan(plan)
    return plan
