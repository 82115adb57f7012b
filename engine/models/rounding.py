"""Loads and prices are rounded in a plan's favour. What to do in the rare case that the plan lives on that."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

from ..messages import ConflictError, InputError
from ..plan import Plan, relative_gap
from ..problem import Problem
from ..search.clock import Clock, Search
from ..search.loads import Loads, loads_in_units
from ..search.rules import Rules
from ..search.scale import TOLERANCE
from ..verify import OverrunError

Model = TypeVar("Model", bound=Callable[..., Plan])
_MARGIN = 4  # units: more than rounding takes off, even where the margin itself makes the scale coarser


def within_true_limits(model: Model) -> Model:
    """If rounding let a plan overfill a site or overspend, plan again with a margin. The first bound still holds."""

    @wraps(model)
    def solve(problem: Problem, *arguments: Any, search: Search | None = None, **options: Any) -> Plan:
        clock = Clock.start(search)
        try:
            return model(problem, *arguments, search=search, **options)
        except OverrunError as overrun:
            budget = options.get("budget") if options.get("budgets") is None else sum(options["budgets"])
            lenient, careful = overrun.plan, _with_margin(overrun.plan.problem, budget)
            if careful is None:
                raise
        again = replace(clock.search, time_limit=clock.left, start=lenient.open_sites, on_progress=None)
        try:
            plan = model(careful, *arguments, search=again, **options)
        except ConflictError:
            raise InputError(
                "The numbers in LOAD and CAPACITY, or in the site costs and BUDGET, are too far apart in size to "
                "tell what fits. Replace the largest ones with realistic figures."
            ) from None
        proven = plan.proven and not plan.inner_radii and relative_gap(plan.objective, lenient.bound) <= TOLERANCE
        plan.problem, plan.bound, plan.proven = lenient.problem, plan.objective if proven else lenient.bound, proven
        return plan

    return cast(Model, solve)


def _with_margin(problem: Problem, budget: float | None) -> Problem | None:
    """With loads and prices that rounding cannot bring below the true ones; None if nothing was rounded."""
    rules, changes = Rules.of(problem, budget=budget), {}
    if budget is not None and not rules.price_scale.exact:
        margin = np.where(problem.existing, -_MARGIN, _MARGIN) / rules.price_scale.factor
        changes["site_cost"] = np.maximum(problem.site_cost + margin * (problem.site_cost > 0), 0)
    if problem.capacity is not None:
        scale = Loads.of(problem).scale if problem.nearest else loads_in_units(problem, rules.may)[1]
        if not scale.exact:
            changes["load"] = problem.load + _MARGIN / scale.factor * (problem.load > 0)
    return problem.but(**changes) if changes else None
