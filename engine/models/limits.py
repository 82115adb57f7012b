"""COUNT, BUDGET and MIN_SPACING: what they allow, and what to say when they do not allow enough."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, Mask
from ..messages import ConflictError, InputError, NoPlanError, Note
from ..plan import Plan
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock
from ..search.covering.cover import Cover
from ..search.covering.goal import Goal
from ..search.covering.mclp import most_cover
from ..search.covering.set_cover import cheapest_cover
from ..search.rules import Rules

_REACH_ALL_TIME, _LEAST_S = 0.5, 1  # to find sites that reach everyone: an answer against time to improve it
_ADVICE_S = 5  # at most, for each figure in a conflict's message: better advice against a later error
_ADVICE_STEPS = 1000  # an advised share is rounded down to one in so many


def limited_rules(problem: Problem, count: int | None, budget: float | None) -> Rules:
    """The rules of a model that needs a limit on its sites."""
    if count is None and budget is None:
        raise InputError("Give the number of new sites (COUNT), a BUDGET, or both.")
    return Rules.of(problem, count, budget)


def refuse_floors(problem: Problem) -> None:
    if problem.floors:
        raise InputError("This model takes no minimums for districts. Leave them out, or choose a covering model.")


def unused_count(plan: Plan, count: int | None, budget: float | None = None) -> list[Note]:
    about: dict[str, Any] = {"n": len(plan.new_sites), "count": count}
    if count is None or len(plan.new_sites) >= count:
        return []
    if plan.problem.fills_nearest and (plan.problem.needs_site & ~plan.served).any():
        note = Note(
            "Only {n} of the {count} new sites allowed {n:opens|open}. No other site was found that adds something, "
            "keeps the rules, and holds the load of everyone who would be nearest to it. Raise CAPACITY, or lower "
            "RADIUS. “Fewest sites” with NEAREST says how many sites are needed to share all the load.",
            **about,
        )
    elif budget is None and not len(plan.problem.too_close):
        note = Note(
            "Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing.", **about
        )
    else:
        note = Note(
            "Only {n} of the {count} new sites allowed {n:opens|open}. Another site would add nothing, or would break "
            "BUDGET or MIN_SPACING.",
            **about,
        )
    return [note]


def sites_that_reach_all(problem: Problem, rules: Rules, clock: Clock) -> Mask:
    """Sites within the rules that put everyone in reach of one; or an error that says what that takes."""
    start, needed = rules.start(), problem.needs_site
    any_site_will_do = (np.diff(problem.costs.starts)[needed] == problem.n_sites).all()
    if any_site_will_do and (start | rules.addable(start)).any():
        start[rules.addable(start).argmax()] |= not start.any()
        return start
    clock = clock.quiet().part(_REACH_ALL_TIME).at_least(_LEAST_S)
    goal = Goal.everyone(problem.costs, needed)
    any_plan = Best(clock, 0.0, whole=True)
    cheapest_cover(goal, rules, np.zeros(problem.n_sites), any_plan, clock)
    if any_plan.is_open is not None:
        return any_plan.is_open
    if not any_plan.impossible:
        raise NoPlanError

    def cheapest(price: Floats, rules: Rules, whole: bool) -> Best:
        """Its figures are what a plan costs beyond today's sites."""
        best = Best(clock, 0.0, whole, lambda value: -value - float(price[problem.existing].sum()))
        cheapest_cover(goal, rules, price, best, clock.part(1, at_most=_ADVICE_S).at_least(_LEAST_S))
        return best

    # The rules together are proven to conflict. Each is blamed alone only where that is proven too.
    unlimited, count = Rules.of(problem), rules.slots - problem.existing.sum()
    fewest = cheapest(np.ones(problem.n_sites), unlimited, whole=True)
    if fewest.impossible:
        raise spacing_conflict(problem, unlimited, 1, clock)
    sites, least_sites, _ = fewest.verdict()
    if count < sites < np.inf and (rules.money == np.inf or least_sites > count):
        raise ConflictError(
            "COUNT and RADIUS conflict. {count} new {count:site|sites} cannot put everyone within reach, but {n} can. "
            "Raise COUNT to {n}, raise RADIUS, or do not ask that everyone is reached.",
            count=count,
            n=sites,
        )
    if rules.money < np.inf:
        found = cheapest(unlimited.price, replace(unlimited, slots=rules.slots), unlimited.price_scale.exact).is_open
        if found is not None:
            raise ConflictError(
                "BUDGET and RADIUS conflict. Putting everyone within reach costs {cost}. Raise BUDGET to that amount, "
                "raise RADIUS, or do not ask that everyone is reached.",
                cost=math.fsum(problem.site_cost * (found.astype(int) - problem.existing)),
            )
    raise ConflictError(
        "No sites within COUNT, BUDGET and MIN_SPACING put everyone within reach. Loosen these limits, raise RADIUS, "
        "or do not ask that everyone is reached."
    )


def spacing_conflict(problem: Problem, rules: Rules, redundancy: int, clock: Clock) -> ConflictError:
    """With no limit on their number, only spacing keeps sites from reaching everyone. Say how far it lets them."""
    if redundancy > 1:
        return ConflictError(
            "MIN_SPACING and REDUNDANCY conflict. Sites that keep their distance cannot give each home {redundancy} "
            "sites in reach. Lower one of these settings, or raise RADIUS.",
            redundancy=redundancy,
        )
    clock, total = clock.quiet().part(1, at_most=_ADVICE_S), float(problem.weight.sum())
    most = Best(clock, total, whole=False)
    most_cover(Cover.of(problem.costs, problem.weight), rules, most, clock)
    return ConflictError(
        "MIN_SPACING and RADIUS conflict. Sites that keep their distance cannot reach as many people as you ask for. "
        "The best sites that were found reach {share:%}. Lower MIN_SPACING, raise RADIUS, or run “Fewest sites” with "
        "a TARGET_SHARE of {fraction}.",
        share=most.value / (total or 1),
        fraction=math.floor(most.value / (total or 1) * _ADVICE_STEPS) / _ADVICE_STEPS,
    )
