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

The sites of an earlier plan keep their streams. Further ones are added as near as will do to the sites that went.
Only if that gives no plan may the sites near those lose streams, and at last those that overflow may go.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..containers import WHOLE_TOWN, ContainerPlan, ContainerType, Given, Start, Stock, Stream
from ..messages import InputError, NoPlanError, Note
from ..plan import Scope
from ..problem import Problem, amounts
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.containers import conflicts
from ..search.containers.problem import ContainerProblem, OverflowCure
from ..search.containers.repairs import repairs
from ..search.containers.solver import Containers
from ..search.containers.task import ContainerTask
from ..search.rules import Rules
from ..verify_containers import check
from .given_containers import plan_of, with_given

_CURE_TIME = 0.4  # to find any plan that cures today's overflow, before that may stay: such a plan against a good one
_NEAR_TIME, _NEAR_S = 0.2, 2.0  # at most, for each ring around a change: a cheaper repair against a quick answer
_NEAR_EAGER = 6  # CP-SAT mostly settles a ring sooner than the annealer loads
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
    start: Start | None = None,
    given: Given | None = None,
    search: Search | None = None,
) -> ContainerPlan:
    """The problem's weight is people, and its own site costs, loads and capacities play no part.

    `kg` has a row for each stream, with each demand point's waste in a year; by default, that of its people.
    `stock` stands at existing sites. `space` in m² and the yearly `site_cost` are for each site, or for all.
    """
    clock, problem = Clock.start(search), problem.but(capacity=None)
    stock = stock or Stock.of()
    space, site_cost = amounts("SPACE", space, problem.n_sites), amounts("SITE_COST", site_cost, problem.n_sites)
    kg = np.outer([stream.kg_year for stream in streams], problem.weight) if kg is None else np.asarray(kg, float)
    if kg.shape != (len(streams), problem.n_demand) or not ((kg >= 0) & np.isfinite(kg)).all():
        raise InputError("The waste needs a row for each stream, with a figure of 0 or more for each home.")
    if not 0 < max_fill <= 1:
        raise InputError("MAX_FILL is a fraction: more than 0, and 1 at most. Write 80 % as 0.8.")
    if budget is not None and not 0 <= budget < np.inf:
        raise InputError("BUDGET must be 0 or more.")
    today_stays = not (given or problem.may_close)
    facts = ContainerProblem(problem, streams, types, kg, stock, space, max_fill, together, today_stays)
    notes = conflicts.check_tables(facts)
    if given and given.fixed.all():
        return with_given(facts, None, given, site_cost, budget)
    free = None
    if problem.floors:
        with suppress(NoPlanError):
            unfloored = replace(facts, problem=problem.but(floors=None))
            free = _searched(unfloored, site_cost, budget, start, given, clock.part(_FREE_TIME).quiet())
    plan = _searched(facts, site_cost, budget, start, given, clock)
    plan.notes, plan.without_floors = notes + plan.notes + _out_of_reach(facts, budget), free
    check(plan, streams, types, kg, stock, space, site_cost, max_fill, together, budget)
    return with_given(facts, plan, given, site_cost, budget) if given else plan


def _searched(
    facts: ContainerProblem,
    site_cost: Floats,
    budget: float | None,
    start: Start | None,
    given: Given | None,
    clock: Clock,
) -> ContainerPlan:
    problem, rules = facts.problem, Rules.of(facts.problem)
    may, core = facts.possible(rules), facts.today
    if start:
        hubs = problem.kept & facts.together
        earlier = (start.takes.T | hubs[:, None]) & may & (problem.existing | problem.kept | problem.required)[:, None]
        earlier[hubs & ~may.all(axis=1)] = False
        problem = problem.but(kept=problem.kept & earlier.any(axis=1))
        rules, core = Rules.of(problem), core | earlier
    notes = conflicts.check_sites(facts, rules, may, budget is None)
    cures, proven = facts.cures(rules, may), False
    for cure in cures:
        catalogue = facts.catalogue(rules, may, cure)
        whole = partial(ContainerTask.of, facts, site_cost=site_cost, budget=budget, catalogue=catalogue, core=core)
        near: Iterable[tuple[ContainerTask, Scope]] = ()
        if start and not problem.may_change:
            near = repairs(whole, facts, problem, may, core, start, given)
        for narrow, scope in chain(near, [(None, None)]):
            if scope is None and start and start.extent != WHOLE_TOWN:
                raise NoPlanError
            task, last_try = narrow or whole(rules, may), cure is cures[-1] and scope is None
            if last_try:
                conflicts.check_budget(task)
            best = _search_near(task, clock) if scope else _search(task, clock, last_try)
            if best.is_open is not None:
                break
        if best.is_open is not None:
            break
        proven |= cure is OverflowCure.ALL and best.impossible
    else:
        raise conflicts.conflict(task) if best.impossible else NoPlanError()
    if cure in (OverflowCure.ON_THE_SPOT, OverflowCure.NONE):
        notes.append(conflicts.uncured(cure, proven))
    is_open, kits = best.sites[:, -1], task.equipped(best.sites)[0].T
    counts = facts.counts.swapaxes(0, 1) * is_open[:, None] + task.catalogue.kits.bought[kits]
    plan = plan_of(facts, is_open, counts, task.catalogue.kits.days[kits], site_cost)
    objective, bound, plan.proven = best.verdict()
    plan.objective, plan.bound = objective + 0.0, (objective if plan.proven else bound) + 0.0
    plan.problem, plan.notes, plan.scope = problem.but(kept=problem.kept & is_open) if scope else problem, notes, scope
    return plan


def _search_near(task: ContainerTask, clock: Clock) -> Best:
    cut, settled, cost = task.cut_out()
    found = _search(cut, clock.part(_NEAR_TIME, _NEAR_S).quiet(), True, _NEAR_EAGER)
    best = Best(clock, found.bound - cost, found.whole, found.shown)
    if found.is_open is not None:
        best.offer(found.sites | np.column_stack([task.core & settled[:, None], settled]), found.value - cost)
        best.tighten(best.value if found.proven else best.bound)
    return best


def _search(task: ContainerTask, clock: Clock, last_try: bool, eager: int = 1) -> Best:
    if task.budget is None:
        best = Best(clock, 0.0, whole=False, shown=lambda value: -value)
    else:
        reachable = np.all([costs.reachable for costs in task.near], axis=0)
        best = Best(clock, float(task.weight @ reachable), whole=not (task.weight % 1).any())
    patience = clock.part(clock.search.patience * (1 if last_try else _CURE_TIME)).at_least(1)
    solver = Containers(task, clock)
    solver.eager = eager
    solver.cheapest_of_best(best, clock.until(lambda: best.is_open is None and patience.over))
    return best


def _out_of_reach(facts: ContainerProblem, budget: float | None) -> list[Note]:
    weight = facts.problem.weight
    shares = [float(weight @ costs.reachable / (weight.sum() or 1)) for costs in facts.near]
    return [
        Note(
            "The target for {stream} is {target:%}, but the sites can reach only {share:%}. The plan uses that lower "
            "target.",
            stream=stream.name,
            target=stream.share,
            share=share,
            caveat=True,
        )
        for stream, share in zip(facts.streams, shares)
        if budget is None and share < stream.share * (1 - 1e-9)
    ]
