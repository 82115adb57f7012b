"""Which sites overflow when people walk to the nearest open one."""

from __future__ import annotations

import numpy as np

from ..messages import Note, number
from ..plan import Plan
from ..search.loads import loads_at
from ..search.scale import TOLERANCE


def overflow_today(plan: Plan) -> list[Note]:
    """Name the existing sites that get more than they hold among today's sites, and those that still do."""
    problem = plan.problem
    if problem.capacity is None or not problem.existing.any():
        return []
    capacity, today = problem.capacity, loads_at(problem.costs, problem.load, problem.existing)
    sites = np.flatnonzero(today > capacity * (1 + TOLERANCE))
    if not len(sites):
        return []
    sites, load = sites[np.argsort((capacity - today)[sites], kind="stable")], plan.by_site(problem.load)
    notes = [
        Note(
            "{n} existing {n:site overflows|sites overflow} today, and may get no fuller than {n:it is|they are}: "
            "{places}.",
            n=len(sites),
            places=[f"{problem.site_ids[site]} ({number(today[site])} / {number(capacity[site])})" for site in sites],
        )
    ]
    if len(still := sites[load[sites] > capacity[sites] * (1 + TOLERANCE)]):
        notes.append(
            Note(
                "In this plan {n} of them still {n:overflows|overflow}: {places}. Add capacity there.",
                n=len(still),
                places=[
                    f"{problem.site_ids[site]} ({number(load[site])} / {number(capacity[site])})" for site in still
                ],
            )
        )
    return notes
