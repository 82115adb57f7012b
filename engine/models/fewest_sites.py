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
from ..arrays import Floats, Ints, Mask
from ..messages import InputError, NoPlanError, Note
from ..plan import Plan
from ..problem import Problem, whole_number
from ..search.best import Best
from ..search.capacity.finish import finished, finishing
from ..search.capacity.flow import with_room
from ..search.capacity.missing_room import missing_room
from ..search.capacity.shortage import check_room, check_target, least_price_of_room, no_fit
from ..search.capacity.solver import Solver
from ..search.capacity.task import Allocation, Task
from ..search.clock import Clock, Search
from ..search.covering.cover import CoverGains
from ..search.covering.goal import Goal
from ..search.covering.greedy import greedy_cover
from ..search.covering.quotas import Standing
from ..search.covering.set_cover import cheapest_cover
from ..search.cpsat import Model
from ..search.floors.forms import Covering, Filling, Form, Terms
from ..search.median.ties import Tie, break_ties
from ..search.rules import Rules
from ..search.scale import TOLERANCE, Scale
from . import nearest_site
from .district_floors import Floored, plain_rules
from .limits import spacing_conflict
from .nearest_site import overflow_today
from .rounding import within_true_limits

_ROOMY_TIME = 0.15  # for the case without capacities: a bound and a start against the search itself
_FEW_PAIRS = 5000  # up to here sites are added and dropped by a flow each: a better start against time
_MOST_DOUBT = 1e-6  # of the objective, or of the cheapest site: more, and the plan is not called optimal
_SEARCH_TIME = 0.93  # for the price: cheaper sites against time to break ties and shorten the ways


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

    if problem.floors:
        free = partial(fewest_sites, target_share=target_share, redundancy=redundancy)
        plan = _with_floors(
            problem, rules, goal, redundancy, Floored(problem, problem.floors, rules, free, clock), clock
        )
    else:
        solve = _cover if problem.capacity is None else _cover_with_capacity
        plan = (_cover_by_nearest if problem.fills_nearest else solve)(problem, rules, goal, redundancy, clock)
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


def _cheapest(problem: Problem, rules: Rules, goal: Goal, redundancy: int, clock: Clock) -> Best:
    best = _no_plan_yet(problem, rules, clock)
    cheapest_cover(goal, rules, rules.price, best, clock)
    if best.impossible:
        raise spacing_conflict(problem, rules, redundancy, clock)
    return best


def _no_plan_yet(problem: Problem, rules: Rules, clock: Clock) -> Best:
    today = rules.price[problem.existing].sum()
    return Best(clock, 0.0, rules.price_scale.exact, lambda value: (-value - today) / rules.price_scale.factor)


def _cover(problem: Problem, rules: Rules, goal: Goal, redundancy: int, clock: Clock) -> Plan:
    best = _cheapest(problem, rules, goal, redundancy, clock)
    if best.is_open is None:
        raise NoPlanError
    return _tidy_cover(problem, rules, goal, best, clock)


def _tidy_cover(
    problem: Problem, rules: Rules, goal: Goal, best: Best, clock: Clock, standing: Standing | None = None
) -> Plan:
    tie = Tie(CoverGains(goal.cover, best.sites), goal.target, rules.price, goal.add_to, standing)
    is_open = break_ties(problem, rules, tie, clock)
    best.offer(is_open, -float(rules.price @ is_open))
    return Plan.to_nearest(problem, is_open, *best.verdict())


def _cover_by_nearest(problem: Problem, rules: Rules, goal: Goal, redundancy: int, clock: Clock) -> Plan:
    roomy = _cheapest(problem, rules, goal, redundancy, nearest_site.roomy_part(problem, clock))
    return nearest_site.fewest(problem, rules, goal, redundancy, roomy, clock)


def _with_floors(problem: Problem, rules: Rules, goal: Goal, redundancy: int, floored: Floored, clock: Clock) -> Plan:
    best, today, free = _no_plan_yet(problem, rules, clock), rules.price[problem.existing].sum(), floored.free
    floored.bound(best, lambda figure: -figure * rules.price_scale.factor - today)
    base = free.is_open if free else greedy_cover(goal, rules, rules.price, np.zeros(problem.n_sites))
    topped_up = floored.standing(rules.start() if base is None else base).repair(rules)
    if problem.capacity is None:

        def price(model: Model, x: Ints, _: Ints) -> Terms:
            goal.add_to(model, x)
            return x, -rules.price, 0.0

        def value(is_open: Mask) -> float | None:
            return -float(rules.price @ is_open) if rules.allows(is_open) and goal.met_by(is_open) else None

        reduced = plain_rules(problem, rules, clock, rules.price) if redundancy == 1 else rules
        form: Form = Covering(problem.costs, reduced, floored.quotas.amount > 0, value, price)
        floored.search(form, best, floored.starts(form, topped_up), clock)
        plan = _tidy_cover(problem, rules, goal, best, clock, floored.standing(best.sites))
    else:
        task = (nearest_site.task_for_fewest if problem.nearest else _task)(problem, rules, goal, redundancy)
        served = free.served if free else False
        floored.guide(partial(_serving, redundancy=redundancy), lambda needed: (needed | served).astype(float))
        form = Filling(task, problem.nearest)
        starts = floored.starts(form, *([topped_up] if problem.nearest else []))
        starts += [Allocation(topped_up, start.pair_of) for start in starts[: not problem.nearest]]
        found = floored.finished(task, floored.search(form, best, starts, clock.part(_SEARCH_TIME)), clock)
        best.offer(found.is_open, -float(rules.price @ found.is_open))
        plan = Plan.of_pairs(problem, found.is_open, task.costs, found.pair_of, *best.verdict())
        plan.notes += overflow_today(plan) if problem.nearest else missing_room(plan, rules)
    plan.without_floors = free
    return plan


def _serving(problem: Problem, redundancy: int, search: Search) -> Plan:
    """All who have a weight of 1. The others keep their load, and together count for less than one of them."""
    weight = problem.weight * problem.n_demand + 1
    share = float(weight @ problem.weight / weight.sum()) or 1.0
    return fewest_sites(problem.but(weight=weight), target_share=share, redundancy=redundancy, search=search)


def _task(problem: Problem, rules: Rules, goal: Goal, redundancy: int) -> Task:
    task = Task.of(problem, rules, whole_weights=True)
    if goal.of_everyone:
        task = replace(task, needed=problem.needs_site, goal=goal if redundancy > 1 else None)
    else:
        backup = (problem.costs, np.minimum(np.diff(problem.costs.starts), redundancy)) if redundancy > 1 else None
        task = replace(task, target=goal.target, backup=backup)
    return task.aiming_at_price()


def _cover_with_capacity(problem: Problem, rules: Rules, goal: Goal, redundancy: int, clock: Clock) -> Plan:
    task = _task(problem, rules, goal, redundancy)
    roomy = _cheapest(problem, rules, goal, redundancy, clock.quiet().part(_ROOMY_TIME))
    check_room(problem, task)

    solver, best = Solver(task, clock), _no_plan_yet(problem, rules, clock)
    best.tighten(min(roomy.bound, -least_price_of_room(task)))

    def enough(share: Floats) -> None:
        start = greedy_cover(goal, rules, rules.price, share)
        for is_open in () if start is None else with_room(task, start, share, clock):
            if solver.try_sites(is_open) or solver.plan is not None:
                return

    solver.try_sites(roomy.is_open)
    if len(task.costs) <= _FEW_PAIRS:
        enough(np.zeros(problem.n_sites) if roomy.is_open is None else roomy.is_open.astype(float))
    if solver.plan is None:
        solver.try_sites(rules.may)
    if solver.plan is None:
        check_target(task, clock.part(_ROOMY_TIME))
    solver.optimise(0, best, clock.part(_SEARCH_TIME), enough)
    if best.impossible:
        raise no_fit(problem, task)
    for stage in range(1, len(task.aims)):
        solver.refine(stage, clock)
    found = finished(problem, solver, finishing(clock))
    best.offer(found.is_open, -float(rules.price @ found.is_open))
    plan = Plan.of_pairs(problem, found.is_open, task.costs, found.pair_of, *best.verdict())
    plan.notes += missing_room(plan, rules)
    return plan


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
                "TARGET_SHARE asks for {target:%}, but the sites can reach only {reachable:%}. The plan aims at that.",
                target=target_share,
                reachable=reachable,
                caveat=True,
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
