"""How few sites reach everyone? Set cover (Toregas and others, 1971; Syahputra and others, for Subulussalam).

    minimise    Σ_j site_cost_j · x_j
    subject to  need_i · y_i ≤ Σ x_j over the sites j that reach i
                Σ_i weight_i · y_i ≥ target share · Σ_i weight_i, or all the weight that can be reached
                with capacities: each point that counts goes whole to one site, and no site overfills
                the rules on x: existing and required sites, spacing

need_i is the redundancy, or the number of sites that reach i if that is smaller. The objective leaves out the
existing sites that stay, and takes off those that are given up.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from .. import verify
from ..arrays import Mask
from ..messages import InputError, NoPlanError, Note
from ..plan import Plan
from ..problem import Problem, whole_number
from ..search.best import Best
from ..search.capacity.shortage import least_price_of_room
from ..search.clock import Clock, Search
from ..search.covering.cover import CoverGains
from ..search.covering.goal import Goal, greedy_cover
from ..search.covering.set_cover import CheapestCover, cheapest_cover
from ..search.median.ties import Tie, break_ties
from ..search.rules import Rules
from ..search.scale import TOLERANCE, Scale
from . import filling
from .district_floors import Floored, plain_rules
from .limits import spacing_conflict
from .rounding import within_true_limits

_MOST_DOUBT = 1e-6  # of the objective, or of the cheapest site: more, and the plan is not called optimal


@within_true_limits
def fewest_sites(
    problem: Problem, *, target_share: float = 1.0, redundancy: int = 1, search: Search | None = None
) -> Plan:
    """Reach `target_share` of the weight, each point by `redundancy` sites, at the least site cost."""
    clock = Clock.start(search)
    if not 0 < target_share <= 1:
        raise InputError("TARGET_SHARE is a fraction: more than 0, and 1 at most. Write 90 % as 0.9.")
    redundancy = whole_number("REDUNDANCY", redundancy, least=1)
    goal = goal_of(problem, target_share, redundancy)
    rules = _rules(problem, goal)

    best, floored = _no_plan_yet(problem, rules, clock), None
    if problem.floors:
        free = partial(fewest_sites, target_share=target_share, redundancy=redundancy)
        floored = Floored(problem, problem.floors, rules, free, clock)
        floored.bound(best, lambda figure: -figure * rules.price_scale.factor - rules.price[problem.existing].sum())
    solve = _cover if problem.capacity is None else _cover_with_room
    plan = solve(problem, rules, goal, redundancy, floored, best, clock)
    plan.without_floors = floored.free if floored else None
    _state_true_cost(plan, rules)
    plan.notes += _notes(problem, target_share, redundancy)
    verify.fewest_sites(plan, target_share, redundancy)
    return plan


def _rules(problem: Problem, goal: Goal) -> Rules:
    """The cost of an existing site that the goal cannot do without would only blunt the search's tolerance."""
    rules = Rules.of(problem)
    if rules.price_scale.exact or not problem.may_close:
        return rules
    everything, vital = CoverGains(goal.cover, rules.may), np.zeros(problem.n_sites, bool)
    for site in np.flatnonzero(rules.free & problem.existing).tolist():
        everything.close(site)
        vital[site] = everything.value < goal.target
        everything.open(site)
    return replace(rules.narrowed(opened=vital), price=rules.price * ~vital)


def _state_true_cost(plan: Plan, rules: Rules) -> None:
    """The search's figure includes the existing sites that stay, and its tolerance is a share of that."""
    if rules.price_scale.exact:
        return
    cost, gap = plan.problem.site_cost, plan.objective - plan.bound
    changes = [*cost[plan.new_sites], *-cost[plan.closed_sites]]
    doubt = TOLERANCE * float(rules.price @ plan.is_open) / rules.price_scale.factor
    plan.objective = math.fsum(changes)
    if doubt > _MOST_DOUBT * max(abs(plan.objective), cost[cost > 0].min(initial=np.inf)):
        gap, plan.proven = gap + doubt, False
    plan.bound = plan.objective - max(gap, 0)


def _cheapest(problem: Problem, rules: Rules, goal: Goal, redundancy: int, best: Best, clock: Clock) -> None:
    cheapest_cover(goal, rules, rules.price, best, clock)
    if best.impossible:
        raise spacing_conflict(problem, rules, redundancy, clock)


def _no_plan_yet(problem: Problem, rules: Rules, clock: Clock) -> Best:
    today = rules.price[problem.existing].sum()
    return Best(clock, 0.0, rules.price_scale.exact, lambda value: (-value - today) / rules.price_scale.factor)


def _topped_up(rules: Rules, goal: Goal, floored: Floored) -> Mask:
    """A plan without the floors, and more sites where those need them."""
    base = floored.free.is_open if floored.free else greedy_cover(goal, rules, rules.price, np.zeros(len(rules.may)))
    return floored.standing(rules.start() if base is None else base).repair(rules)


def _cover(
    problem: Problem, rules: Rules, goal: Goal, redundancy: int, floored: Floored | None, best: Best, clock: Clock
) -> Plan:
    if floored:
        solver = CheapestCover(goal, rules, rules.price, clock, floored.owed, repeatable=False)
        solver.rules = plain_rules(problem, rules, clock, rules.price) if redundancy == 1 else rules
        for is_open in (_topped_up(rules, goal, floored), *(plan.is_open for plan in floored.plans)):
            solver.try_sites(is_open)
        floored.search(solver, best, clock)
    else:
        _cheapest(problem, rules, goal, redundancy, best, clock)
    if best.is_open is None:
        raise NoPlanError
    standing = floored.standing(best.sites) if floored else None
    tie = Tie(CoverGains(goal.cover, best.sites), goal.target, rules.price, goal.add_to, standing)
    is_open = break_ties(problem, rules, tie, clock)
    best.offer(is_open, -float(rules.price @ is_open))
    return Plan.to_nearest(problem, is_open, *best.verdict())


def _serving(problem: Problem, redundancy: int, search: Search) -> Plan:
    """All who have a weight of 1. The others keep their load, and together count for less than one of them."""
    weight = problem.weight * problem.n_demand + 1
    share = float(weight @ problem.weight / weight.sum()) or 1.0
    return fewest_sites(problem.but(weight=weight), target_share=share, redundancy=redundancy, search=search)


def _cover_with_room(
    problem: Problem, rules: Rules, goal: Goal, redundancy: int, floored: Floored | None, best: Best, clock: Clock
) -> Plan:
    scale = Scale.of(problem.weight)  # that of the goal
    task = filling.plain_task(problem, rules, redundancy)
    task = replace(task, weight=scale.whole(problem.weight), weight_scale=scale)
    if not goal.of_everyone:
        task = replace(task, target=goal.target)
    elif problem.nearest or redundancy == 1:
        task = replace(task, needed=problem.needs_site)
    else:
        task = replace(task, needed=problem.needs_site, goal=goal, backup=None)
    if floored:
        served = floored.free.served if floored.free else False
        floored.guide(partial(_serving, redundancy=redundancy), lambda needed: (needed | served).astype(float))
        start: Mask | None = _topped_up(rules, goal, floored)
    else:
        roomy = _no_plan_yet(problem, rules, clock.quiet())
        _cheapest(problem, rules, goal, redundancy, roomy, filling.roomy_part(problem, clock))
        best.tighten(roomy.bound)
        start = roomy.is_open
    best.tighten(-least_price_of_room(task))
    solver = filling.solver_for(problem, task.aiming_at_price(), clock, floored, start)
    filling.search(problem, rules, solver, floored, best, clock.part(filling.SEARCH_TIME))
    found = solver.finished(1, clock)
    best.offer(found.is_open, solver.figures[0])
    return filling.plan_of(problem, rules, task, found, best.verdict())


def goal_of(problem: Problem, target_share: float, redundancy: int) -> Goal:
    scale = Scale.of(problem.weight)
    weight = scale.whole(problem.weight)
    target = scale.at_least(target_share * float(problem.weight.sum()))
    if target_share == 1 or target >= weight[problem.costs.reachable].sum():
        return Goal.everyone(problem.costs, problem.needs_site, redundancy)
    return Goal.of(problem.costs, weight, target, redundancy)


def _notes(problem: Problem, target_share: float, redundancy: int) -> list[Note]:
    notes = []
    in_reach = np.diff(problem.costs.starts)
    reachable = float(problem.weight[in_reach > 0].sum() / max(problem.weight.sum(), 1e-300))
    if reachable < target_share < 1:
        notes.append(
            Note(
                "The target (TARGET_SHARE) is {target:%}, but the sites can reach only {reachable:%}. The plan uses "
                "that lower target.",
                target=target_share,
                reachable=reachable,
                caveat=True,
            )
        )
    if short := int(((in_reach > 0) & (in_reach < redundancy)).sum()):
        notes.append(
            Note(
                "{n} {n:home has|homes have} fewer than {redundancy} sites in reach, and can get only those sites.",
                n=short,
                redundancy=redundancy,
            )
        )
    if weightless := int(((in_reach > 0) & ~problem.needs_site).sum()):
        notes.append(
            Note("{n} {n:home has|homes have} a weight of 0. No site is opened for {n:it|them}.", n=weightless)
        )
    return notes
