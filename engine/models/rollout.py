"""Which sites first? The multi-period MCLP. With x_jt = 1 when j is open in year t:

    maximise    Σ_t Σ_i weight_i · y_it
    subject to  y_it ≤ Σ x_jt over the sites j that reach i
                x_jt ≥ x_j(t − 1) for a new site, and ≤ for an existing one
                Σ_j (x_jt − x_j(t − 1)) ≤ count_t
                what is spent up to year t ≤ the budgets up to year t
                in each year the other rules on x; in the last also the required sites and the districts' floors

Availability and decay change a year's worth as they do in `max_coverage`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from .. import verify
from ..arrays import Floats
from ..messages import ConflictError, InputError, NoPlanError
from ..plan import RolloutPlan
from ..problem import Problem, whole_number
from ..search.clock import Clock, Search
from ..search.floors.schedule import Schedule, Years
from ..search.rules import Rules
from .district_floors import Floored, plain_rules
from .limits import unused_count
from .max_coverage import max_coverage
from .rounding import within_true_limits
from .use import Use

MAX_YEARS = 50
_LAST_YEAR_TIME, _LAST_YEAR_S = 0.1, 3  # at most, for the best last year alone: a start against the search itself
_FLOORED_YEAR_TIME = 0.3  # the same with floors, where it is the surest way to any plan
_SEARCH_TIME = 0.98  # the rest is for tidying up


@within_true_limits
def rollout(
    problem: Problem,
    counts: Sequence[int] | None = None,
    *,
    budgets: Sequence[float] | None = None,
    availability: float = 1.0,
    decay: str = "none",
    half_use_at: float | None = None,
    only_order: bool = False,
    search: Search | None = None,
) -> RolloutPlan:
    """Reach the most weight, summed over the years, with a figure for each year in `counts`, `budgets` or both.

    Money that is not spent carries over; a count does not. With `only_order`, no site is built but the required.
    """
    clock, problem = Clock.start(search), problem.but(capacity=None)
    options: dict[str, Any] = {"availability": availability, "decay": decay, "half_use_at": half_use_at}
    caps, money = _limits(counts, budgets)
    count, budget = (None if np.isinf(limits[0]) else limits.sum() for limits in (caps, money))
    given = problem.required | problem.existing
    yearly = [rules.narrowed(shut=~given & only_order) for rules in _yearly_rules(problem, caps, money)]
    widest = replace(yearly[0], may=np.any([rules.may for rules in yearly], axis=0), money=np.inf)
    use = Use(problem, widest.may, availability, decay, half_use_at)
    usable = plain_rules(problem, widest, clock, None if budget is None else problem.site_cost) if use.plain else widest
    best, floored = use.best(clock, len(yearly)), None
    if problem.floors:
        free = partial(rollout, counts=counts, budgets=budgets, only_order=only_order, **options)
        floored = Floored(problem, problem.floors, yearly[-1], free, clock)
        floored.bound(best, lambda figure: figure * use.scale.factor)
    years = Years(use, yearly, caps, usable.may, clock, floored.owed if floored else None)
    for start in floored.plans if floored else ():
        years.offer(Schedule.of(cast(RolloutPlan, start).open_in))
    part = clock.part(_FLOORED_YEAR_TIME) if floored else clock.part(_LAST_YEAR_TIME, _LAST_YEAR_S)
    last = partial(max_coverage, problem, count, budget=budget, **options, search=part.as_search())
    with suppress(NoPlanError):
        years.try_sites(given if only_order else last().is_open)
    (floored.search if floored else Years.solve)(years, best, clock.part(_SEARCH_TIME))
    if not years.plan:
        raise _too_many_required(problem, caps, money) if best.impossible else NoPlanError
    found = years.tidied()
    worth = np.array(list(map(use.worth.value, found.open_in)))
    best.offer(found.is_open, worth.sum())
    plan = RolloutPlan.to_nearest(problem, found.is_open, best.shown(worth.sum()), best.shown(best.bound), best.proven)
    plan.open_in, plan.worth = found.open_in, worth / use.scale.factor
    plan.without_floors = floored.free if floored else None
    if not only_order:
        plan.notes += unused_count(plan, count, budget)
    verify.rollout(plan, caps, money, availability, decay, half_use_at)
    return plan


def _limits(counts: Sequence[int] | None, budgets: Sequence[float] | None) -> tuple[Floats, Floats]:
    """A figure of each for each year; infinity where there is no limit."""
    caps = np.array([whole_number("COUNTS", count) for count in (() if counts is None else counts)], float)
    money = np.array(() if budgets is None else budgets, float)
    years = max(len(caps), len(money))
    if not 0 < years <= MAX_YEARS:
        raise InputError(
            "Give the new sites of each year (COUNTS), the money of each year (BUDGETS), or both, such as “2, 2, 3”, "
            "for 1 to {most} years.",
            most=MAX_YEARS,
        )
    if len(caps) and len(money) and len(caps) != len(money):
        raise InputError(
            "COUNTS has {counts} {counts:figure|figures} and BUDGETS {budgets}. Give one for each year in both.",
            counts=len(caps),
            budgets=len(money),
        )
    if not (np.isfinite(money) & (money >= 0)).all():
        raise InputError("Each figure in BUDGETS must be 0 or more.")
    return (caps if len(caps) else np.full(years, np.inf)), (money if len(money) else np.full(years, np.inf))


def _yearly_rules(problem: Problem, caps: Floats, money: Floats) -> list[Rules]:
    """Each year's limits are those of all the years up to it."""
    Rules.of(problem)  # names a conflict of spacing, which is no fault of any one year
    early, yearly = problem.but(required=problem.required & problem.existing), []
    for year in range(1, len(caps) + 1):
        count = None if np.isinf(caps[0]) else int(caps[:year].sum())
        budget = None if np.isinf(money[0]) else math.fsum(money[:year])
        try:
            yearly.append(Rules.of(early if year < len(caps) else problem, count, budget))
        except ConflictError:
            raise _too_many_required(problem, caps, money) from None
    return yearly


def _too_many_required(problem: Problem, caps: Floats, money: Floats) -> ConflictError:
    required = problem.required & ~problem.existing
    if required.sum() - problem.may_close > caps.sum():
        return ConflictError(
            "{n} {n:site|sites} must be built, but the years have room for only {room}. Raise COUNTS, or add years.",
            n=required.sum(),
            room=caps.sum() + problem.may_close,
        )
    return ConflictError(
        "The sites that must be built cost {cost}. The yearly budgets, {money} in all, cannot pay for them in time. "
        "Raise BUDGETS or COUNTS, or add years.",
        cost=problem.site_cost[required].sum(),
        money=money.sum(),
    )
