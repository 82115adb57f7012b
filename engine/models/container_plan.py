"""Which containers, for which waste, where, and at what cost?

    minimise    Σ site_cost over the new sites + Σ containers · (price ÷ years + upkeep + lift_cost · 365 ÷ days)
    subject to  everyone brings each stream to the nearest site that takes it, if that is no farther than `farthest`
                for each stream, the people who have a site within its reach ≥ share · all people, or all who can
                kg a year · days ÷ 365 ÷ kg_m3 · 1000 ≤ max_fill · litres            at each site, for each stream
                Σ area_m2 ≤ space                                                    at each site
                with `together`, a new site takes every stream
                the rules on sites: existing and required ones, spacing, and the districts' floors

Today's containers stay unless their site is given up, and cost no price. With a yearly budget, the most people get
every stream instead. A district's share also counts those who have every stream.

Containers that overflow today are the one exception to max_fill: where no site could relieve them and they cannot all
be given up, or no plan is found that cures them all, they get as much room as fits. Failing that too, they may stay.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints, Mask
from ..containers import ContainerPlan, ContainerType, Equipment, Stock, Stream
from ..messages import InputError, NoPlanError, Note
from ..plan import Plan
from ..problem import Problem, amounts
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.containers import conflicts
from ..search.containers.problem import ContainerProblem, OverflowCure
from ..search.containers.solver import Containers
from ..search.containers.task import ContainerTask
from ..search.rules import Rules
from ..verify_containers import check

_CURE_TIME = 0.4  # to find any plan that cures today's overflow, before that may stay: such a plan against a good one
_FREE_TIME = 0.25  # for the plan without the districts' floors: a true figure for their cost against the plan itself


def container_plan(
    problem: Problem,
    streams: Sequence[Stream],
    types: Sequence[ContainerType],
    *,
    kg: ArrayLike | None = None,
    stock: Stock | None = None,
    space: ArrayLike = 12.0,
    site_cost: ArrayLike = 0.0,
    max_fill: float = 0.8,
    together: bool = False,
    budget: float | None = None,
    search: Search | None = None,
) -> ContainerPlan:
    """The problem's weight is people, and its own site costs, loads and capacities play no part.

    `kg` has a row for each stream, with each demand point's waste in a year; by default, that of its people.
    `stock` stands at existing sites. `space` in m² and the yearly `site_cost` are for each site, or for all.
    """
    clock, problem = Clock.start(search), problem.but(capacity=None)
    stock = stock or Stock.of()
    space, site_cost = (
        amounts(name, values, problem.n_sites) for name, values in (("SPACE", space), ("SITE_COST", site_cost))
    )
    kg = np.outer([stream.kg_year for stream in streams], problem.weight) if kg is None else np.asarray(kg, float)
    if kg.shape != (len(streams), problem.n_demand) or not ((kg >= 0) & np.isfinite(kg)).all():
        raise InputError("The waste needs a row for each stream, with a figure of 0 or more for each demand point.")
    if not 0 < max_fill <= 1:
        raise InputError("MAX_FILL is a fraction: more than 0, and 1 at most. Write 80 % as 0.8.")
    if budget is not None and not 0 <= budget < np.inf:
        raise InputError("BUDGET must be 0 or more.")
    facts, rules = ContainerProblem(problem, streams, types, kg, stock, space, max_fill, together), Rules.of(problem)
    notes = conflicts.check_tables(facts)
    may = facts.possible(rules)
    notes += conflicts.check_sites(facts, rules, may, budget is None)

    free = None
    if problem.floors:
        options = {"stock": stock, "space": space, "site_cost": site_cost, "max_fill": max_fill, "together": together}
        free = _without_floors(problem, streams, types, clock.part(_FREE_TIME), kg=kg, budget=budget, **options)
    cures, proven = facts.cures(rules, may), False
    for cure in cures:
        task, last_try = ContainerTask.of(facts, rules, may, site_cost, budget, cure), cure is cures[-1]
        if last_try:
            conflicts.check_budget(task)
        best = _search(task, clock, last_try)
        if best.is_open is not None:
            break
        proven |= cure is OverflowCure.ALL and best.impossible
    else:
        raise conflicts.conflict(task) if best.impossible else NoPlanError()
    if cure in (OverflowCure.ON_THE_SPOT, OverflowCure.NONE):
        notes.append(conflicts.uncured(cure, proven))

    plan = _plan(facts, task, best)
    plan.notes, plan.without_floors = notes + _out_of_reach(facts, budget), free
    check(plan, streams, types, kg, stock, space, site_cost, max_fill, together, budget)
    return plan


def _without_floors(
    problem: Problem, streams: Sequence[Stream], types: Sequence[ContainerType], clock: Clock, **options: Any
) -> Plan | None:
    try:
        return container_plan(problem.but(floors=None), streams, types, search=clock.as_search(), **options)
    except NoPlanError:
        return None


def _search(task: ContainerTask, clock: Clock, last_try: bool) -> Best:
    if task.budget is None:
        best = Best(clock, 0.0, whole=False, shown=lambda value: -value)
    else:
        reachable = np.all([costs.reachable for costs in task.near], axis=0)
        best = Best(clock, float(task.weight @ reachable), whole=not (task.weight % 1).any())
    patience = clock.part(clock.search.patience * (1 if last_try else _CURE_TIME)).at_least(1)
    Containers(task, clock).cheapest_of_best(best, clock.until(lambda: best.is_open is None and patience.over))
    return best


def _plan(facts: ContainerProblem, task: ContainerTask, best: Best) -> ContainerPlan:
    problem, choice = facts.problem, best.sites
    takes, is_open, (kits, cost, _, _) = choice[:, :-1], choice[:, -1], task.equipped(choice)
    walks = [
        Plan.of_pairs(problem, is_open, costs, costs.nearest_pair(is_open), 0, 0, False)
        for costs, is_open in zip(facts.near, takes.T)
    ]
    site_of, trips = np.array([walk.site_of for walk in walks]), np.array([walk.cost for walk in walks])
    bought, stays = task.catalogue.kits.bought[kits.T], is_open[:, None]
    equipment = Equipment(
        today=facts.counts.swapaxes(0, 1),
        kept=facts.counts.swapaxes(0, 1) * stays,
        bought=bought,
        kept_litres=facts.litres.swapaxes(0, 1) * stays,
        days=task.catalogue.kits.days[kits.T],
        people=facts.loads(takes, np.broadcast_to(problem.weight, facts.kg.shape)).T,
        kg=facts.loads(takes, facts.kg).T,
        kg_today=facts.kg_today.T,
        kg_in_all=facts.kg.sum(axis=1),
        site_of=site_of,
        cost=trips,
        served_today=np.array([costs.nearest_pair(is_open) >= 0 for costs, is_open in zip(facts.near, facts.today.T)]),
        overflow=facts.overflow,
        today_cost=sum(float(facts.as_today(*place).cost[0]) for place in np.argwhere(facts.today).tolist()),
        yearly_cost=float(cost.sum()),
        investment=float((bought @ np.array([kind.price for kind in facts.types], float)).sum()),
    )
    objective, bound, proven = best.verdict()
    plan = ContainerPlan(
        problem, is_open, *_longest(site_of, trips), objective + 0.0, (objective if proven else bound) + 0.0, proven
    )
    plan.equipment = equipment
    return plan


def _longest(site_of: Ints, trips: Floats) -> tuple[Ints, Floats]:
    every: Mask = np.asarray((site_of >= 0).all(axis=0))
    farthest = np.nan_to_num(trips).argmax(axis=0), np.arange(len(every))
    return np.where(every, site_of[farthest], -1), np.where(every, trips[farthest], np.nan)


def _out_of_reach(facts: ContainerProblem, budget: float | None) -> list[Note]:
    weight = facts.problem.weight
    shares = [float(weight @ costs.reachable / (weight.sum() or 1)) for costs in facts.near]
    return [
        Note(
            "“{stream}” asks for {target:%}, but the sites can reach only {share:%}. The plan aims at that.",
            stream=stream.name,
            target=stream.share,
            share=share,
            caveat=True,
        )
        for stream, share in zip(facts.streams, shares)
        if budget is None and share < stream.share * (1 - 1e-9)
    ]
