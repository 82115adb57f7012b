"""Where do N sites reach the most people? The MCLP (Church and ReVelle, 1974), and its expected form (Daskin, 1983).

    maximise    Σ_i weight_i · y_i
    subject to  y_i ≤ Σ x_j over the sites j that reach i
                the rules on x: COUNT, BUDGET, existing and required sites, spacing

With an availability q below 1, a site has room with chance q, and people try the open sites in reach from near to
far. With a decay f, a site at cost d gets the share f(d) of a point's weight. Together:

    maximise    Σ_i weight_i · Σ_n q (1 − q)^(n − 1) · f(cost from i to its nth open site)
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from .. import verify
from ..arrays import Ints, Mask
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.covering.expected import Expected
from ..search.covering.goal import Goal
from ..search.covering.mclp import MostCover, MostWorth
from ..search.covering.set_cover import cheapest_cover
from ..search.cpsat import Model
from ..search.floors.owed import MostWorthWithFloors
from ..search.local_search import fill
from ..search.median.nearest import Nearest
from ..search.median.p_median import Median
from ..search.median.ties import Tie, break_ties
from ..search.rules import Rules
from ..search.scale import TOLERANCE, Scale
from .district_floors import Floored, plain_rules
from .limits import limited_rules, unused_count
from .rounding import within_true_limits
from .use import Use

_FEWEST_TIME, _MOST_FEWEST_S = 0.5, 10  # once everyone is reached: fewer sites against a later answer
_ROUNDING = 1e-12  # relative: with decay or availability, a plan worth this much less still ties


@within_true_limits
def max_coverage(
    problem: Problem,
    count: int | None = None,
    *,
    budget: float | None = None,
    availability: float = 1.0,
    decay: str = "none",
    half_use_at: float | None = None,
    search: Search | None = None,
) -> Plan:
    """Reach the most weight with at most `count` new sites, or for at most `budget`, or both.

    `decay` is "none", "linear" (to nothing at the radius) or "exponential" (halving every `half_use_at`, by default
    half the radius). Loads and capacities play no part.
    """
    clock = Clock.start(search)
    problem = problem.but(capacity=None)
    rules = limited_rules(problem, count, budget)
    usable = rules.may if rules.slots > rules.must.sum() else rules.must
    use = Use(problem, usable, availability, decay, half_use_at)
    best, worth, floored = use.best(clock), use.worth, None
    if problem.floors:
        options: dict[str, Any] = {"availability": availability, "decay": decay, "half_use_at": half_use_at}
        free = partial(max_coverage, count=count, budget=budget, **options)
        floored = Floored(problem, problem.floors, rules, free, clock)
        _with_floors(problem, rules, use, floored, best, clock)
    else:
        search_for: Any = {Cover: MostCover, Nearest: Median, Expected: MostWorth}[type(worth)]
        search_for(worth, rules, clock).solve(best, clock)
    is_open, tied = best.sites, worth
    if use.plain and not floored and (use.costs.nearest_pair(is_open) >= 0)[problem.needs_site].all():
        is_open = _fewest_that_reach_all(problem, rules, is_open, clock)
    if use.plain and not use.scale.exact:  # in whole units a tie is a tie, and the lightest point still counts
        tied = Cover.of(use.costs, Scale.of(use.true_weight).whole(use.true_weight))
    tie = replace(_tie(tied, is_open, use.plain), standing=floored.standing(is_open) if floored else None)
    tidy = break_ties(problem, rules, tie, clock)
    is_open = tidy if worth.value(tidy) >= best.value * (1 - TOLERANCE) else is_open
    best.offer(is_open, value := worth.value(is_open))

    plan = Plan.to_nearest(problem, is_open, best.shown(value), best.shown(best.bound), best.proven)
    plan.without_floors = floored.free if floored else None
    plan.notes += unused_count(plan, count, budget)
    verify.max_coverage(plan, count, budget, availability, decay, half_use_at)
    return plan


def _with_floors(problem: Problem, rules: Rules, use: Use, floored: Floored, best: Best, clock: Clock) -> None:
    """A quick start meets the floors first, and spends the rest where it adds most."""
    greedy = use.worth.gains(floored.standing(rules.start()).repair(rules))
    fill(greedy, rules)
    solver = MostWorthWithFloors(use.worth, use.weight, use.plain, rules, clock, floored.owed)
    solver.rules = plain_rules(problem, rules, clock) if use.plain else rules
    for is_open in (greedy.is_open, *(plan.is_open for plan in floored.plans)):
        solver.try_sites(is_open)
    floored.bound(best, lambda figure: figure * use.scale.factor)
    floored.search(solver, best, clock)


def _fewest_that_reach_all(problem: Problem, rules: Rules, is_open: Mask, clock: Clock) -> Mask:
    """Everyone is reached, and fewer sites might do as much."""
    new, clock = (~rules.existing).astype(float), clock.quiet().part(_FEWEST_TIME, at_most=_MOST_FEWEST_S)
    fewest = Best(clock, 0.0, whole=True)
    cheapest_cover(Goal.everyone(problem.costs, problem.needs_site), rules, new, fewest, clock)
    return fewest.sites if fewest.value > -new @ is_open else is_open


def _tie(worth: Cover | Nearest | Expected, is_open: Mask, plain: bool) -> Tie:
    plan = worth.gains(is_open)
    floor = plan.value if plain else plan.value * (1 - _ROUNDING)

    def constrain(model: Model, x: Ints) -> None:
        # An Expected has too many pairs for its ties to be broken exactly.
        variables, coefficients, constant = cast("Cover | Nearest", worth).add_to(model, x)
        model.at_least(variables, coefficients, floor - constant)

    return Tie(plan, floor, np.zeros(len(is_open)), constrain)
