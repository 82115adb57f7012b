"""The job that turns a log into each site's amount."""

from __future__ import annotations

import numpy as np

from ..arrays import members
from ..prepare import usage
from ..prepare.dates import days_of
from ..records.readings import DISTANCE, WEIGHED, ReadingsAnswer, ReadingsJob
from .reporter import Reporter


def run(job: ReadingsJob, reporter: Reporter) -> ReadingsAnswer:
    days = days_of(job.times, job.date_order)
    day, sites = days[job.time], []
    for rows in members(job.site, job.n_sites):
        rows = rows[np.isfinite(day[rows])]
        rows = rows[np.lexsort((job.value[rows], day[rows]))]
        if job.kind == WEIGHED or not len(rows):
            sites.append(usage.of_weighings(day[rows], job.value[rows], job.full))
        elif job.kind == DISTANCE:
            sites.append(usage.of_distances(day[rows], job.value[rows], job.full, job.empty))
        else:
            sites.append(usage.of_levels(day[rows], job.value[rows] / (job.full or 100)))
    return ReadingsAnswer(sites, np.flatnonzero(np.isnan(days)))
