"""How few sites reach everyone? (Toregas and others, 1971; Syahputra and others, for Subulussalam)

    minimise    Σ_j site_cost_j · x_j
    subject to  need_i · y_i ≤ Σ x_j over the sites j that reach i
                Σ_i weight_i · y_i ≥ target share · Σ_i weight_i, or all the weight that can be reached
                the rules on x: existing and required sites, spacing

need_i is the redundancy, or the number of sites that reach i if that is smaller. The objective leaves out the
existing sites that stay, and takes off those that are given up.
"""

from __future__ import annotations

import math

import numpy as np

from .. import verify
from ..messages import ConflictError, InputError, NoPlanError, Note
from ..plan import Plan
from ..problem import Problem, whole_number
from ..search.best import Best
from ..search.cheapest_cover import cheapest_cover
from ..search.clock import Clock, Search
from ..search.cover import Cover, CoverGains
from ..search.goal import Goal
from ..search.most_cover import most_cover
from ..search.rules import Rules
from ..search.scale import Scale
from ..search.ties import Equals, break_ties


def fewest_sites(
    problem: Problem, *, target_share: float = 1.0, redundancy: int = 1, search: Search | None = None
) -> Plan:
    """Reach `target_share` of the weight, each point by `redundancy` sites, at the least site cost."""
    clock = Clock.start(search)
    if not 0 < target_share <= 1:
        raise InputError("TARGET_SHARE is a fraction: more than 0, and 1 at most. Write 90 % as 0.9.")
    redundancy = whole_number("REDUNDANCY", redundancy, least=1)
    rules = Rules.of(problem)
    goal = _goal(problem, target_share, redundancy)

    today = rules.price[problem.existing].sum()
    best = Best(clock, 0.0, rules.price_scale.exact, lambda value: (-value - today) / rules.price_scale.factor)
    cheapest_cover(goal, rules, rules.price, best, clock)
    if best.impossible:
        raise spacing_conflict(problem, rules, redundancy, clock)
    if best.is_open is None:
        raise NoPlanError

    equals = Equals(CoverGains(goal.cover, best.sites), goal.target, rules.price, goal.add_to)
    is_open = break_ties(problem, rules, equals, clock)
    best.offer(is_open, -rules.price @ is_open)

    plan = Plan.to_nearest(problem, is_open, *best.verdict())
    plan.notes += _notes(problem, target_share, redundancy)
    verify.fewest_sites(plan, target_share, redundancy)
    return plan


def _goal(problem: Problem, target_share: float, redundancy: int) -> Goal:
    scale = Scale.of(problem.weight)
    weight = scale.whole(problem.weight)
    target = scale.at_least(target_share * float(problem.weight.sum()))
    if target_share == 1 or target >= weight[problem.costs.reachable].sum():
        return Goal.everyone(problem.costs, problem.needs_site, redundancy)
    return Goal.of(problem.costs, weight, target, redundancy)


def spacing_conflict(problem: Problem, rules: Rules, redundancy: int, clock: Clock) -> ConflictError:
    """Only spacing can keep a cover from existing. Say how far it lets one go."""
    if redundancy > 1:
        return ConflictError(
            "Sites that keep MIN_SPACING cannot reach the demand {redundancy} times over. "
            "Lower MIN_SPACING or REDUNDANCY, or raise RADIUS.",
            redundancy=redundancy,
        )
    clock = clock.quiet().part(1, at_most=5)
    most = Best(clock, float(problem.weight.sum()), whole=False)
    most_cover(Cover.of(problem.costs, problem.weight), rules, most, clock)
    return ConflictError(
        "Sites that keep MIN_SPACING cannot reach all the demand asked for; the best spaced plan found reaches "
        "{share:%}. Lower MIN_SPACING, raise RADIUS, or ask Fewest sites for a TARGET_SHARE of {fraction}.",
        share=most.value / max(float(problem.weight.sum()), 1e-300),
        fraction=math.floor(most.value / max(float(problem.weight.sum()), 1e-300) * 1000) / 1000,
    )


def _notes(problem: Problem, target_share: float, redundancy: int) -> list[Note]:
    notes = []
    in_reach = np.diff(problem.costs.starts)
    reachable = float(problem.weight[in_reach > 0].sum() / max(problem.weight.sum(), 1e-300))
    if reachable < target_share < 1:
        notes.append(
            Note(
                "TARGET_SHARE asks for {target:%}, but the sites can reach only {reachable:%}. The plan aims at that.",
                target=target_share,
                reachable=reachable,
                warning=True,
            )
        )
    if short := int(((in_reach > 0) & (in_reach < redundancy)).sum()):
        notes.append(
            Note(
                "{n} demand {n:point has|points have} fewer than {redundancy} sites in reach, and can get only those.",
                n=short,
                redundancy=redundancy,
            )
        )
    if weightless := int(((in_reach > 0) & ~problem.needs_site).sum()):
        notes.append(Note("{n} demand {n:point has|points have} a weight of 0; no site opens for them.", n=weightless))
    return notes
