"""Weighted set cover, also partial or multiple: the cheapest sites that meet a Goal. A value is minus a price."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Mask, totals
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..lagrangian import Dual, Relaxed, descend
from ..parallel import side_by_side
from ..rules import Rules
from . import partial
from .districts import patch_around
from .goal import Goal
from .greedy import greedy_cover
from .islands import Islands
from .mclp import too_large

_REDUCE_TIME, _LEAST_REDUCE_S = 0.3, 0.1  # at most, for the reductions: a smaller model against time to search it
_BOUND_TIME, _LEAST_BOUND_S = 0.3, 0.2  # for the Lagrangian bound: more decides more sites, and delays CP-SAT
_BOUND_STEPS = 400  # a tighter bound against time
_FIRST_PLAN_S = 1  # while there is no plan: an answer against keeping the time limit
_PROBE_TIME = 0.4  # at most, for a first plan and bound from maximal covering: a good start against the search
_DISTRICTS_TIME = 0.8  # at most, for the bound by districts: its strength against time for CP-SAT on the whole
_ENTRIES_A_SECOND = 500_000  # that go into a model, which cannot be stopped: a hopeless try against the time limit

_PATCH_SITES, _LEAST_PATCH_SITES = 40.0, 20  # at first, and at the fewest: larger finds more, and takes longer
_PATCH_GROWTH, _PATCH_SHRINKAGE = 1.03, 0.8  # when CP-SAT finishes a patch, and when not: size against wasted tries
_PATCH_EFFORT = 0.3  # for each: larger patches against more of them
_JITTER_BASE, _JITTER = 1000, 10  # prices vary by up to 10 in 1000, to move among equal plans: variety against accuracy
_MOST_JITTERED_PRICE = 1e6  # dearer prices are left as they are, so that their sums stay small enough to be exact


def cheapest_cover(
    goal: Goal, rules: Rules, price: Floats, best: Best, clock: Clock, *, repeatable: bool = True
) -> None:
    """Reduce; find a plan and a bound; let CP-SAT finish part by part, while small windows improve the plan.

    `repeatable` is as in `side_by_side`. Turn it off where any of several equal plans will do.
    """
    goal, rules = goal.reduced(rules, price, clock.part(_REDUCE_TIME).at_least(_LEAST_REDUCE_S))
    if goal.slack < 0 or (rules.must & (rules.clashes @ rules.must)).any():
        best.tighten(-np.inf)
        return

    def offer_greedy(share: Floats) -> None:
        is_open = greedy_cover(goal, rules, price, share)
        if is_open is not None:
            best.offer(is_open, -float(price @ is_open))

    best.tighten(rules.most_profit(-price)[0])
    offer_greedy(np.zeros(len(price)))
    if best.settled:
        return
    # A site that alone costs more than a whole plan is in no better one.
    if best.is_open is not None and (too_dear := rules.free & (price > -best.value)).any():
        rules = rules.narrowed(shut=too_dear)
        goal, price = goal.given(rules), price * rules.may
    dual = _bound(goal, rules, price, best, clock.part(_BOUND_TIME).at_least(_LEAST_BOUND_S))
    best.tighten(dual.bound)
    if best.is_open is not None and clock.at_least(_LEAST_BOUND_S).over:
        return
    offer_greedy(dual.share)
    if not best.settled and (warm := clock.warm_start(len(price))) is not None:
        offer_greedy(warm)
    if best.settled:
        return

    by_coverage = None
    if best.is_open is not None and partial.suits(goal, rules) and not clock.over:
        by_coverage = partial.Partial(goal, rules, price, best)
        if (tolls := by_coverage.probe(clock.part(_PROBE_TIME))) is not None:
            other = _bound(goal, rules, price, best, clock.part(_BOUND_TIME), tolls)
            dual = other if other.bound < dual.bound else dual
            best.tighten(dual.bound)
        if too_large(goal.given(dual.decide(rules, best.value)).cover):
            by_coverage.lower(clock)
    if best.settled or (clock.over and best.is_open is not None):
        return

    def prove(clock: Clock) -> None:
        if by_coverage:
            by_coverage.bound_by_districts(clock.part(_DISTRICTS_TIME))
        _prove(goal, rules, price, dual, start, best, clock)

    def improve(clock: Clock) -> None:
        if by_coverage:
            by_coverage.improve(clock)
        _improve_windows(goal, rules, price, best, clock)

    start = best.is_open
    clock = clock if start is not None else clock.at_least(_FIRST_PLAN_S)
    side_by_side(best, clock, prove, improve, repeatable=repeatable)


def _bound(goal: Goal, rules: Rules, price: Floats, best: Best, clock: Clock, tolls: Floats | None = None) -> Dual:
    """Lagrangian: price each row's need. The rows that may go unmet are the dearest for their weight."""
    cover, need, strict = goal.cover, goal.need, goal.strict

    def relax(toll: Floats) -> Relaxed:
        profit, x, reduced = rules.most_profit(cover.columns @ toll - price)
        wanted = need.astype(float)
        if not strict:
            order = np.argsort(-toll * need / cover.weight)
            wanted[order] *= np.clip((cover.weight[order].cumsum() - goal.slack) / cover.weight[order], 0, 1)
        return Relaxed(profit - float(toll @ wanted), cover.matrix @ x - wanted, x, reduced)

    size = np.ones(len(need)) if strict else cover.weight
    per_unit = price / np.maximum(cover.columns @ size, 1)
    start = np.minimum.reduceat(per_unit[cover.matrix.indices], cover.matrix.indptr[:-1]) if len(need) else size
    return descend(relax, start * size if tolls is None else tolls, np.inf, size, best, clock, steps=_BOUND_STEPS)


def _solve(
    goal: Goal,
    rules: Rules,
    price: Floats,
    start: Mask | None,
    clock: Clock,
    best: Best | None = None,
    effort: float = np.inf,
) -> tuple[Mask | None, Outcome]:
    """CP-SAT on the free sites. It keeps `best` informed where that is given."""
    if clock.over or (start is not None and goal.cover.matrix.nnz > _ENTRIES_A_SECOND * clock.left):
        return None, Outcome(None, np.inf, False)
    model = Model()
    x = rules.add_to(model, start)
    goal.add_to(model, x)
    model.maximise(x, -price)
    if best is None:
        outcome = model.solve(clock, effort=effort)
    else:
        tell = best.offer
        outcome = model.solve(clock, on_solution=lambda v: tell(v[x] > 0, -float(price @ v[x])), on_bound=best.tighten)
    return (None if outcome.values is None else outcome.values[x] > 0), outcome


def _prove(goal: Goal, rules: Rules, price: Floats, dual: Dual, start: Mask | None, best: Best, clock: Clock) -> None:
    independent = goal.strict and rules.only_count and rules.slots == np.inf
    if start is None or not independent:
        rules = rules if start is None else dual.decide(rules, -float(price @ start))
        is_open, outcome = _solve(goal.given(rules), rules, price, start, clock, best)
        if is_open is not None:
            best.offer(is_open, -float(price @ is_open), on_tie=True)
        best.tighten(best.value if outcome.finished else outcome.bound)
        return

    islands, free = Islands.of(goal.cover, rules.free), rules.free
    part_of_site, part_of_row, n_parts = islands.site_batch, islands.row_batch, islands.n_batches
    # The Lagrangian bound is a sum over the parts, since they share no site and no rule.
    least = totals(part_of_row, dual.multipliers * goal.need, n_parts)
    least -= totals(part_of_site[free], np.maximum(dual.reduced[free], 0), n_parts)
    own, finished = start.copy(), True
    for part in range(n_parts):
        if clock.over:
            finished = False
            break
        inside = free & (part_of_site == part)
        window = rules.narrowed(shut=~inside)
        rows = goal.only(np.flatnonzero(part_of_row == part))
        share = clock.part(inside.sum() / (free & (part_of_site >= part)).sum())
        is_open, outcome = _solve(rows, window, price * inside, own & window.may, share)
        finished &= outcome.finished
        if is_open is not None:
            own[inside] = is_open[inside]
            mixed = np.where(inside, is_open, best.sites)
            best.offer(mixed, -float(price @ mixed))
            least[part] = max(least[part], -outcome.bound)
            best.tighten(-price @ rules.must - least.sum())
    best.offer(own, -float(price @ own), on_tie=True)
    if finished:
        best.tighten(best.value)


def _improve_windows(goal: Goal, rules: Rules, price: Floats, best: Best, clock: Clock) -> None:
    """Large neighbourhood search: re-solve a patch of nearby sites at a time; it grows while that is easy."""
    rng, free, size = clock.random(stream=1), np.flatnonzero(rules.free), _PATCH_SITES
    while best.is_open is not None and len(free) > size and not clock.over and not best.proven:
        is_open = best.sites
        patch = patch_around(goal.cover, int(rng.choice(free)), int(size), rng)
        if not goal.strict:
            patch |= patch_around(goal.cover, int(rng.choice(free)), int(size / 2), rng)
        window = rules.narrowed(opened=is_open & ~patch, shut=~is_open & ~patch)
        jitter = (
            price * (_JITTER_BASE + rng.integers(_JITTER, size=len(price)))
            if price.max() < _MOST_JITTERED_PRICE
            else price
        )
        found, outcome = _solve(goal.given(window), window, jitter, is_open & window.may, clock, effort=_PATCH_EFFORT)
        if found is not None:
            best.offer(found, -float(price @ found), on_tie=not best.settled)
        size = size * _PATCH_GROWTH if outcome.finished else max(_LEAST_PATCH_SITES, size * _PATCH_SHRINKAGE)
