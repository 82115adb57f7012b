"""The job that solves many scenarios on costs that are worked out once. Each one is handed over as it finishes."""

from collections.abc import Iterator
from dataclasses import replace

from ..records import wire
from ..records.sweep import Outcome, Scenario, Solved, SweepJob
from ..search.clock import Search
from .cluster import on_cluster
from .reporter import Reporter
from .scenarios import Shared
from .study import Study


def run(job: SweepJob, reporter: Reporter) -> wire.Done:
    """The outcomes go out as "part" messages."""
    study = Study(job.facts, reporter)
    shared = Shared(job.model, study.problem, study.truck.legs if study.truck else None, job.sample)
    search = Search(job.search.time_limit, job.search.seed, stop=reporter.stop)
    reporter.stage("sweep")
    if job.scheduler:
        outcomes = on_cluster(job.scheduler, shared, job.scenarios, search, reporter)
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
