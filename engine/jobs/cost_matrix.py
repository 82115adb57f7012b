"""The job that works out travel costs and nothing else."""

from __future__ import annotations

from ..records.parts import Pairs
from ..records.siting import CostMatrixAnswer, CostMatrixJob
from .reporter import Reporter
from .travelling import travel_of


def run(job: CostMatrixJob, reporter: Reporter) -> CostMatrixAnswer:
    """Returns every pair within the radius."""
    travel = travel_of(job.facts, reporter)
    costs = travel.costs(job.facts.travel.widest).within(job.facts.travel.reach)
    return CostMatrixAnswer(Pairs(costs.demand, costs.site, costs.cost), travel.demand_located)
