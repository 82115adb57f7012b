"""Where do N sites reach the most people? The MCLP (Church and ReVelle, 1974), and its expected form (Daskin, 1983).

    maximise    Σ_i weight_i · y_i
    subject to  y_i ≤ Σ x_j over the sites j that reach i
                the rules on x: COUNT, BUDGET, existing and required sites, spacing

With an availability q below 1, a site has room with chance q, and people try the open sites in reach from near to
far. With a decay f, a site at cost d gets the share f(d) of a point's weight. Together:

    maximise    Σ_i weight_i · Σ_n q (1 − q)^(n − 1) · f(cost from i to its nth open site)
"""

from __future__ import annotations

import numpy as np

from .. import verify
from ..arrays import Floats, Ints, Mask
from ..messages import InputError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover, CoverGains
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.covering.set_cover import cheapest_cover
from ..search.cpsat import Model
from ..search.local_search import Gains
from ..search.median.nearest import Ladder, Nearest, NearestGains
from ..search.median.p_median import p_median
from ..search.median.ties import Tie, break_ties
from ..search.rules import Rules
from ..search.scale import Scale
from .limits import limited_rules, unused_count

DECAYS = ("none", "linear", "exponential")
_FEWEST_TIME, _MOST_FEWEST_S = 0.5, 10  # once everyone is reached: fewer sites against a later answer
_ROUNDING = 1e-12  # relative: with decay or availability, a plan worth this much less still ties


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
    if not 0 < availability <= 1:
        raise InputError("AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.")
    use = _use(problem, decay, half_use_at)

    costs, scale = problem.costs, Scale.of(problem.weight)
    weight = scale.whole(problem.weight)
    tries = np.arange(1 if availability == 1 else max(1, np.diff(costs.starts).max()))
    chance = availability * (1 - availability) ** tries
    plain = use is None and availability == 1
    best = Best(clock, float(weight.sum()), plain and scale.exact, lambda value: value / scale.factor)

    worth: Cover | Nearest
    if use is None:
        worth = Cover.of(costs, weight, chance)
    else:
        worth = Nearest.of(costs, weight[costs.demand] * (1 - use), weight, float(weight.sum()))
        worth = worth if availability == 1 else worth.ladder.as_cover(chance)
    if isinstance(worth, Cover):
        most_cover(worth, rules, best, clock)
    else:
        p_median(worth, rules, best, clock)

    is_open = best.sites
    if plain and best.value == weight[costs.reachable].sum():
        is_open = _fewest_that_reach_all(problem, rules, is_open, clock)
    is_open = break_ties(problem, rules, _tie(worth, is_open, plain), clock)
    best.offer(is_open, worth.value(is_open))

    plan = Plan.to_nearest(problem, is_open, *best.verdict())
    plan.notes += unused_count(plan, count, budget)
    verify.max_coverage(plan, count, budget, availability, decay, half_use_at)
    return plan


def _use(problem: Problem, decay: str, half_use_at: float | None) -> Floats | None:
    """f for each pair."""
    if decay not in DECAYS:
        raise InputError("DECAY must be one of: {decays}.", decays=DECAYS)
    if decay == "none":
        return None
    if problem.radius is None:
        raise InputError("DECAY needs a RADIUS.")
    if half_use_at is not None and not half_use_at > 0:
        raise InputError("HALF_USE_AT must be more than 0.")
    if decay == "linear":
        return np.maximum(1 - problem.costs.cost / problem.radius, 0)
    return 0.5 ** (problem.costs.cost / (half_use_at or problem.radius / 2))


def _fewest_that_reach_all(problem: Problem, rules: Rules, is_open: Mask, clock: Clock) -> Mask:
    """Everyone is reached, and fewer sites might do as much."""
    new, clock = (~problem.existing).astype(float), clock.quiet().part(_FEWEST_TIME, at_most=_MOST_FEWEST_S)
    fewest = Best(clock, 0.0, whole=True)
    cheapest_cover(Goal.everyone(problem.costs, problem.needs_site), rules, new, fewest, clock)
    return fewest.sites if fewest.value > -new @ is_open else is_open


def _tie(worth: Cover | Nearest, is_open: Mask, plain: bool) -> Tie:
    plan: Gains = CoverGains(worth, is_open) if isinstance(worth, Cover) else NearestGains(worth, is_open)
    floor = plan.value if plain else plan.value * (1 - _ROUNDING)

    def constrain(model: Model, x: Ints) -> None:
        form: Cover | Ladder = worth if isinstance(worth, Cover) else worth.ladder
        variables, coefficients, constant = form.add_to(model, x)
        model.at_least(variables, coefficients, floor - constant)

    return Tie(plan, floor, np.zeros(len(is_open)), constrain)
