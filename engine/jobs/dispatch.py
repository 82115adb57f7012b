"""Which code does which job. Each loads only when needed, since a run should not wait for libraries it never uses."""

from __future__ import annotations

from ..record import Record
from ..records.check import CheckJob
from ..records.containers import ContainerJob
from ..records.preparing import CandidatesJob, EncodingJob, MeasureJob, SpreadJob
from ..records.regions import RegionsJob
from ..records.routes import RoutesJob
from ..records.siting import CostMatrixJob, SitingJob
from ..records.sweep import SweepJob
from .reporter import Reporter


def answer(job: Record, reporter: Reporter) -> Record:
    """Do the job."""
    if isinstance(job, SitingJob):
        from . import siting

        return siting.run(job, reporter)
    if isinstance(job, ContainerJob):
        from . import containers

        return containers.run(job, reporter)
    if isinstance(job, RoutesJob):
        from . import routes

        return routes.run(job, reporter)
    if isinstance(job, SweepJob):
        from . import sweep

        return sweep.run(job, reporter)
    if isinstance(job, CostMatrixJob):
        from . import cost_matrix

        return cost_matrix.run(job, reporter)
    if isinstance(job, RegionsJob):
        from . import regions

        return regions.run(job, reporter)
    if isinstance(job, CandidatesJob):
        from . import candidates

        return candidates.run(job, reporter)
    if isinstance(job, MeasureJob):
        from . import measure

        return measure.run(job, reporter)
    if isinstance(job, SpreadJob):
        from . import spread

        return spread.run(job, reporter)
    if isinstance(job, EncodingJob):
        from . import encoding

        return encoding.run(job)
    if isinstance(job, CheckJob):
        from . import check

        return check.run(job, reporter)
    raise TypeError(f"No code does a {type(job).__name__}.")
