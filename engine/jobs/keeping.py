"""A plan that keeps the sites of an earlier one, but for the fewest that the rules force out and MAY_CHANGE others.

Short tries, each of which ends with its first plan, find how many must go.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..arrays import Ints, mask_of
from ..messages import ConflictError, NoPlanError
from ..plan import Plan, Scope
from ..problem import Problem
from ..records.parts import HistoryPart, PlanBefore
from ..search.clock import Search

_TRY_TIME, _LEAST_TRY_S = 0.05, 0.3  # for one try: a surer answer against time for the plan itself

Found = TypeVar("Found", bound=Plan)


def solve(
    model: Callable[[Problem, Search], Found],
    problem: Problem,
    history: HistoryPart | None,
    search: Search,
    picks_changes: bool = True,
) -> Found:
    """Unless the model `picks_changes`, the sites with the highest numbers are those that may go."""
    if history is None or (start := history.start) is None:
        return model(problem, search)
    kept = _spaced(problem, start.new[~(problem.existing | problem.required)[start.new]])
    search = replace(search, start=np.flatnonzero(start.is_open[: problem.n_sites]))

    def keeping(may_change: int) -> Problem:
        stays = kept if picks_changes else kept[: max(len(kept) - may_change, 0)]
        return _with_kept(problem, start, stays, may_change if picks_changes else None)

    def solved(may_change: int) -> Found:
        plan = model(limited := keeping(may_change), search)
        count = int((limited.kept | limited.required)[start.new].sum())
        plan.problem, plan.scope = problem, replace(plan.scope or Scope(0), kept=count, may_change=limited.may_change)
        return plan

    if not history.may_change:
        with suppress(ConflictError):
            return solved(0)
    least = 0 if history.may_change else 1
    forced = _least(lambda count: first_plan(model, keeping(count), search) is not None, least, len(kept))
    with suppress(ConflictError):
        return solved(forced + history.may_change)
    return model(problem, search)  # which names the rules that collide, unless the sites given up were the cause


def first_plan(model: Callable[[Problem, Search], Found], problem: Problem, search: Search) -> Found | None:
    """Any that a short try finds."""
    found = threading.Event()
    seconds = max(_TRY_TIME * search.time_limit, _LEAST_TRY_S)
    with suppress(ConflictError, NoPlanError):
        return model(problem, Search(seconds, search.seed, lambda _: found.set(), found, search.start))
    return None


def _spaced(problem: Problem, kept: Ints) -> Ints:
    """Without those that lie too close to a site that must open, or to one with a lower number."""
    is_open, pairs = problem.required | (problem.existing & (problem.may_close == 0)), problem.too_close
    for site in kept.tolist():
        is_open[site] = not is_open[pairs[(pairs == site).any(axis=1)]].any()
    return kept[is_open[kept]]


def _with_kept(problem: Problem, start: PlanBefore, kept: Ints, may_change: int | None) -> Problem:
    """Today's sites stay or go as in the earlier plan. More go only if MAY_CLOSE allows it, and no new site changes."""
    required, shut = problem.required.copy(), problem.existing & ~start.is_open[: problem.n_sites]
    shut[np.flatnonzero(shut & ~required)[problem.may_close :]] = False
    if problem.may_close and (may_change or (shut & ~required).sum() == problem.may_close):
        required |= problem.existing & ~shut
    if may_change is None:
        return problem.but(required=required | mask_of(kept, problem.n_sites))
    return problem.but(required=required, kept=kept, may_change=may_change, shut=shut & ~required & (may_change > 0))


def _least(is_enough: Callable[[int], bool], low: int, most: int) -> int:
    """The least count from `low` that is enough, or else `most`. Few are tried first."""
    high = low
    while high < most and not is_enough(high):
        low, high = high + 1, min(2 * high + 1, most)
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle + 1, high)
    return high
