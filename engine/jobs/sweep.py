"""The job that solves many scenarios on costs that are worked out once. Each one is handed over as it finishes."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints, totals
from ..messages import ConflictError, InputError
from ..plan import TourPlan
from ..problem import Problem
from ..records import wire
from ..records.models import Model
from ..records.siting import Figures, Takings
from ..records.sweep import Outcome, Scenario, Solved, SweepJob, Unsolved
from ..search.clock import Search
from .cluster import on_cluster
from .reporter import Reporter
from .study import Study


def run(job: SweepJob, reporter: Reporter) -> wire.Done:
    """The outcomes go out as "part" messages."""
    study = Study(job.facts, reporter)
    shared = Shared(job.model, study.problem, study.truck.legs if study.truck else None, job.sample)
    search = Search(job.search.time_limit, job.search.seed, stop=reporter.stop)
    reporter.stage("sweep")
    if job.scheduler:
        outcomes = on_cluster(job.scheduler, shared.solve, job.scenarios, search, reporter)
    else:
        outcomes = _in_turn(shared, job.scenarios, search)
    for done, outcome in enumerate(outcomes, 1):
        reporter.send("part", record=wire.packed(outcome))
        reporter.send("done", share=done / len(job.scenarios))
        if reporter.stop.is_set():
            break
    return wire.Done()


def _in_turn(shared: Shared, scenarios: list[Scenario], search: Search) -> Iterator[Outcome]:
    """Each search starts from the plan before it."""
    for scenario in scenarios:
        outcome = shared.solve(scenario, search)
        if isinstance(outcome, Solved):
            search = replace(search, start=outcome.sites)
        yield outcome


@dataclass(frozen=True, eq=False)
class Shared:
    """All that the scenarios share, on this computer or on a cluster's worker. `sample` is as in `SweepJob`."""

    model: Model
    problem: Problem
    legs: Floats | None
    sample: Ints

    def solve(self, scenario: Scenario, search: Search) -> Outcome:
        """A scenario with no plan gives its reason."""
        began = time.monotonic()
        sites = np.flatnonzero((self.sample == 0) | (self.sample == scenario.sample))
        legs, capacity = self.legs, self.problem.capacity
        if legs is not None:
            nodes = np.append(sites, np.arange(len(self.sample), len(legs)))
            legs = legs[nodes[:, None], nodes]
        if capacity is not None and scenario.factor is not None:
            capacity = np.where(np.isinf(capacity), capacity, np.nan_to_num(capacity, posinf=0) * scenario.factor)
        try:
            radius = self.problem.radius if scenario.radius is None else scenario.radius
            problem = self.problem.but(radius=radius, capacity=capacity).among(sites)
            search = replace(search, start=np.flatnonzero(np.isin(sites, search.start)))
            plan = self.model.varied(count=scenario.count, beta=scenario.beta).solve(problem, search, legs)
        except InputError as error:
            status = "impossible" if isinstance(error, ConflictError) else "failed"
            return Unsolved(scenario, time.monotonic() - began, status, error.note)
        tour = plan if isinstance(plan, TourPlan) else None
        stops = tour.tour[tour.tour < len(sites)] if tour else plan.open_sites
        stops = np.append(stops, np.setdiff1d(plan.open_sites, stops))  # today's that the truck cannot get to
        return Solved(
            scenario,
            time.monotonic() - began,
            Figures.of(plan),
            sites[stops],
            Takings.of(plan, stops),
            list(plan.inner_radii),
            totals(plan.tier, problem.weight, len(plan.inner_radii) + 2)[1:].tolist(),
            tour.tour_length if tour else None,
            tour.alpha if tour else None,
            int((tour.tour < len(sites)).sum()) if tour else 0,
        )
