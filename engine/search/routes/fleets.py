"""Which other trucks are worth a try."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations_with_replacement

import numpy as np

from ...arrays import Floats, Ints, Mask, totals
from .case import Case, Cycle

_HOPE = 0.9  # of the work so far: other trucks are tried if they could do this much


def daily_work(case: Case, cycle: Cycle) -> Floats:
    """The mean time that all the trucks of each type are out on a day."""
    tours = [tour for day in cycle for tour in day]
    kinds, times = (
        np.array([tour.kind for tour in tours], int),
        np.array([tour.figures.duration for tour in tours], float),
    )
    return totals(kinds, times, len(case.own)) / case.n_days


def cheaper_fleets(case: Case, cycle: Cycle, served: Mask, least: int) -> list[Ints]:
    """The cheapest first. They have `least` trucks or more, a type for each `served` stop, and nearly the time."""
    trucks, work, shift = case.owned(cycle), daily_work(case, cycle), case.tables.trucks["shift"]
    size = case.sizes
    found = {
        tuple(other.tolist()): other
        for other in _nearby(trucks, np.ceil(work / shift).astype(int))
        if (other >= 0).all()
        and (other <= case.available).all()
        and least <= other.sum() <= (case.fleet.trucks or np.inf)
        and (case.own @ other < case.own @ trucks or _may_run_cheaper(case, trucks, other))
        and (other @ shift >= _HOPE * work.sum() or (other @ (shift * size) > work @ size and other[trucks == 0].any()))
        and case.serves[other > 0][:, served].any(axis=0).all()
    }
    return sorted(found.values(), key=lambda other: (other @ shift < work.sum(), case.own @ other))


def _nearby(trucks: Ints, enough: Ints) -> Iterator[Ints]:
    """As many as the work would fill; or one or two fewer, for which one of another type may come."""
    one = np.eye(len(trucks), dtype=int)
    yield np.minimum(trucks, enough)
    yield from trucks - one
    for gone in (*one, *map(sum, combinations_with_replacement(one, 2))):
        yield from (trucks - gone + come for come in one if not come @ gone)


def _may_run_cheaper(case: Case, trucks: Ints, other: Ints) -> bool:
    """Where the trucks have prices, a dearer one may pay for itself."""
    is_priced = case.fleet.all_types[0].cost_cycle is not None and case.rate > 1
    return bool((other > trucks).any() and (is_priced or case.own @ other == case.own @ trucks))
