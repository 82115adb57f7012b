"""Where do N sites reach the most people? The MCLP (Church and ReVelle, 1974), and its expected form (Daskin, 1983).

    maximise    Σ_i weight_i · y_i
    subject to  y_i ≤ Σ x_j over the sites j that reach i
                the rules on x: COUNT, BUDGET, existing and required sites, spacing

With an availability q below 1, a site has room with chance q, and people try the open sites in reach from near to
far. With a decay f, a site at cost d gets the share f(d) of a point's weight. Together:

    maximise    Σ_i weight_i · Σ_n q (1 − q)^(n − 1) · f(cost from i to its nth open site)
"""

from __future__ import annotations

from typing import cast

import numpy as np

from .. import verify
from ..arrays import Floats, Ints, Mask
from ..messages import InputError
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover, CoverGains
from ..search.covering.expected import Expected, ExpectedGains, most_use
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.covering.set_cover import cheapest_cover
from ..search.cpsat import Model
from ..search.local_search import Gains
from ..search.median.nearest import Nearest, NearestGains
from ..search.median.p_median import p_median
from ..search.median.ties import EXACT_PAIRS, Tie, break_ties
from ..search.rules import Rules
from ..search.scale import TOLERANCE, Scale
from ..travel.costs import Costs
from .limits import limited_rules, unused_count
from .rounding import within_true_limits

DECAYS = ("none", "linear", "exponential")
_FEWEST_TIME, _MOST_FEWEST_S = 0.5, 10  # once everyone is reached: fewer sites against a later answer
_MAX_SPELLED_OUT = 1_500_000  # entries of a Cover for decay with availability: a chance of a proof against time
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
    if not 0 < availability <= 1:
        raise InputError("AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.")
    use = _use(problem, decay, half_use_at)

    # Weight that no plan can reach stays out, since a huge one would drown the rest in every sum.
    costs, usable = problem.costs, rules.may if rules.slots > rules.must.sum() else rules.must
    kept = usable[costs.site]
    costs, use = costs.where(kept), None if use is None else use[kept]
    true_weight = problem.weight * costs.reachable
    scale = Scale.for_aim(true_weight)
    weight, plain = scale.units(true_weight), use is None and availability == 1
    best = Best(clock, float(weight.sum()), plain and scale.exact, lambda value: value / scale.factor)

    worth = _worth(costs, weight, availability, use)
    if isinstance(worth, Cover):
        most_cover(worth, rules, best, clock)
    elif isinstance(worth, Nearest):
        p_median(worth, rules, best, clock)
    else:
        most_use(worth, rules, best, clock)

    is_open, tied = best.sites, worth
    if plain and (costs.nearest_pair(is_open) >= 0)[problem.needs_site].all():
        is_open = _fewest_that_reach_all(problem, rules, is_open, clock)
    if plain and not scale.exact:  # in whole units a tie is a tie, and the lightest point still counts
        tied = Cover.of(costs, Scale.of(true_weight).whole(true_weight))
    tidy = break_ties(problem, rules, _tie(tied, is_open, plain), clock)
    is_open = tidy if worth.value(tidy) >= best.value * (1 - TOLERANCE) else is_open
    best.offer(is_open, value := worth.value(is_open))

    plan = Plan.to_nearest(problem, is_open, best.shown(value), best.shown(best.bound), best.proven)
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


def _worth(costs: Costs, weight: Floats, availability: float, use: Floats | None) -> Cover | Nearest | Expected:
    """The objective, in the form that its search takes."""
    tries = np.arange(1 if availability == 1 else max(1, np.diff(costs.starts).max()))
    chance = availability * (1 - availability) ** tries
    if use is None:
        return Cover.of(costs, weight, chance)
    earned = weight[costs.demand] * use
    most = np.append(earned, 0)[costs.starts[:-1]] * costs.reachable
    nearest = Nearest.of(costs, most[costs.demand] - earned, most, float(most.sum()))
    if availability == 1:
        return nearest
    if len(costs) <= EXACT_PAIRS or (len(costs) <= _MAX_SPELLED_OUT / 2 and nearest.ladder.entries <= _MAX_SPELLED_OUT):
        return nearest.ladder.as_cover(chance)
    return Expected(costs, earned, chance)


def _fewest_that_reach_all(problem: Problem, rules: Rules, is_open: Mask, clock: Clock) -> Mask:
    """Everyone is reached, and fewer sites might do as much."""
    new, clock = (~problem.existing).astype(float), clock.quiet().part(_FEWEST_TIME, at_most=_MOST_FEWEST_S)
    fewest = Best(clock, 0.0, whole=True)
    cheapest_cover(Goal.everyone(problem.costs, problem.needs_site), rules, new, fewest, clock)
    return fewest.sites if fewest.value > -new @ is_open else is_open


def _tie(worth: Cover | Nearest | Expected, is_open: Mask, plain: bool) -> Tie:
    plan: Gains
    if isinstance(worth, Cover):
        plan = CoverGains(worth, is_open)
    else:
        plan = NearestGains(worth, is_open) if isinstance(worth, Nearest) else ExpectedGains(worth, is_open)
    floor = plan.value if plain else plan.value * (1 - _ROUNDING)

    def constrain(model: Model, x: Ints) -> None:
        # An Expected has too many pairs for its ties to be broken exactly.
        form = worth if isinstance(worth, Cover) else cast(Nearest, worth).ladder
        variables, coefficients, constant = form.add_to(model, x)
        model.at_least(variables, coefficients, floor - constant)

    return Tie(plan, floor, np.zeros(len(is_open)), constrain)
