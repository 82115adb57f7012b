"""The p-median and its relatives: the sites that make a Nearest worth the most."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Floats, Mask, Singles, totals
from ..best import Best
from ..branch_and_bound import branch
from ..clock import Clock
from ..cpsat import Model
from ..lagrangian import Dual, Relaxed, descend, rounded
from ..local_search import anneal, climb, fill, keep_annealing, move_to
from ..parallel import side_by_side
from ..rules import Rules
from .nearest import Nearest, NearestGains

MAX_RUNGS = 100_000
_TRUST = 0.15  # how far above its start a multiplier may rise in one descent


def p_median(
    whole: Nearest,
    rules: Rules,
    best: Best,
    clock: Clock,
    start: Mask | None = None,
    value: Callable[[Mask], float] | None = None,
    prove: bool = True,
) -> None:
    """Swaps find a plan; a Lagrangian bound decides most sites; branch and bound and CP-SAT race for the rest.

    Where `whole` caps some payments, `value` gives a plan's true one. Without `prove`, the swaps are all.
    """
    nearest = whole.given(rules)
    value = value or nearest.value

    def offer(is_open: Mask) -> None:
        if rules.allows(is_open):
            best.offer(is_open, value(is_open))

    best.tighten(nearest.value(rules.may))
    plan = _first_plan(nearest, rules, rules.start() if start is None else start)
    offer(plan.is_open)
    climb(plan, rules, clock.part(0.3))
    offer(plan.is_open)
    if best.proven or not prove:
        return

    def try_out(share: Floats) -> None:
        move_to(plan, rounded(share, rules))
        climb(plan, rules, clock)
        offer(plan.is_open)

    if (warm := clock.warm_start(len(rules.may))) is not None:
        try_out(warm)
    n_open = max(1, int((plan.is_open & rules.free).sum()))
    site_value = float(plan.paid.sum()) / n_open
    multipliers, bounding = nearest.paid(best.sites), clock.part(0.5).at_least(0.2)
    undecided = rules
    for turn in range(12):
        room = best.bound - best.value
        dual = _bound(nearest, undecided, multipliers, best, bounding, 150, trust=_TRUST if turn < 3 else _TRUST / 3)
        best.tighten(dual.bound)
        multipliers = dual.multipliers
        try_out(dual.share)
        undecided = dual.decide(undecided, best.value)
        if best.proven or bounding.over or best.bound - best.value > 0.93 * room:
            break
    if not best.proven:
        anneal(plan, rules, best, offer, clock.part(0.1), clock.random(), 20 * n_open, site_value)
    if best.proven or clock.over:
        return

    undecided, hint = dual.decide(undecided, best.value), best.sites
    # A plan in which someone pays more than the multiplier and the whole gap is worse than the best one.
    most = dual.multipliers + (dual.bound - best.value) * (1 + 1e-9)
    core = nearest.given(undecided).capped(np.floor(most) + 1 if best.whole else most * (1 + 1e-9))

    def exactly(clock: Clock) -> None:
        small = core if len(core.costs) < MAX_RUNGS else core.capped(_generous_cap(core, hint, dual))
        if len(small.costs) > 10 * MAX_RUNGS or len(small.ladder.pair) > MAX_RUNGS:
            return
        model = Model()
        x = undecided.add_to(model, hint)
        model.maximise(*small.ladder.add_to(model, x))
        outcome = model.solve(clock, on_solution=lambda values: offer(values[x] > 0), on_bound=best.tighten)
        if outcome.values is not None:
            offer(outcome.values[x] > 0)
        best.tighten(
            small.value(outcome.values[x] > 0) if outcome.finished and outcome.values is not None else outcome.bound
        )

    def improve(clock: Clock) -> None:
        if rules.spaced:  # the bound knows nothing of spacing, so branching on it would crawl
            move_to(plan, hint)
            keep_annealing(plan, rules, best, offer, clock, site_value)
        else:
            branch(undecided, dual, best, clock, bound_node, visit, leaf)

    def bound_node(node: Rules, multipliers: Floats | Singles) -> Dual:
        return _bound(core, node, multipliers, best, clock, steps=60, pace=0.5, trust=_TRUST / 3)

    def visit(node: Rules, dual: Dual, visited: int) -> None:
        offer(rounded(dual.share, node))
        if visited % 20 == 0:
            try_out(dual.share)

    def leaf(is_open: Mask) -> float:
        offer(is_open)
        return core.value(is_open)

    side_by_side(best, clock, exactly, improve, repeatable=False)


def _generous_cap(nearest: Nearest, is_open: Mask, dual: Dual) -> Floats:
    """A cap on payments that good plans hardly touch. Capping only ever flatters a plan, so bounds stay valid."""
    return 1.3 * np.maximum(dual.multipliers, nearest.paid(is_open)) + 0.1 * float(dual.multipliers.mean())


def _first_plan(nearest: Nearest, rules: Rules, start: Mask) -> NearestGains:
    """A greedy plan. Its gains leave out the far pairs, which no good plan uses."""
    costs, finite = nearest.costs, nearest.made_finite()
    plan = NearestGains(finite, start)
    fill(plan, rules)
    passed = np.concatenate([[0], plan.is_open[costs.site].cumsum()])
    fourth = np.flatnonzero(plan.is_open[costs.site] & (passed[:-1] - passed[costs.starts[costs.demand]] == 3))
    cap = np.full(costs.n_demand, np.inf)
    cap[costs.demand[fourth]] = costs.cost[fourth]
    return NearestGains(finite.capped(cap), plan.is_open)


def _bound(
    nearest: Nearest,
    rules: Rules,
    inherited: Floats | Singles,
    best: Best,
    clock: Clock,
    steps: int,
    pace: float = 0.1,
    trust: float = _TRUST,
) -> Dual:
    """Lagrangian: price each point's "go to one site". Only pairs below that price can matter, so few are read."""
    costs = nearest.costs
    lowest = np.minimum(costs.least(rules.may), nearest.fallback)
    if np.isinf(lowest).any():
        return Dual(-np.inf, inherited.astype(float), np.zeros(costs.n_sites), np.zeros(costs.n_sites))
    start: Floats = np.clip(inherited, lowest, nearest.fallback)
    size = start + max(float(start.mean()), 1e-12) * 0.1
    ceiling = np.minimum(start + trust * (size + float(np.median(size))), nearest.fallback)
    near = costs.where((costs.cost < ceiling[costs.demand]) & rules.may[costs.site])
    by_site = np.argsort(near.site, kind="stable")
    demand, site, cost = near.demand[by_site].astype(np.intp), near.site[by_site], near.cost[by_site]
    sites, first, lengths = np.unique(site, return_index=True, return_counts=True)
    profit = np.zeros(costs.n_sites)

    def relax(price: Floats) -> Relaxed:
        margin = price[demand]
        margin -= cost
        np.maximum(margin, 0, out=margin)
        if len(sites):
            profit[sites] = np.add.reduceat(margin, first)
        earned, x, reduced = rules.most_profit(profit)
        used = (x[sites] > 0).repeat(lengths).nonzero()[0]
        used = used[margin[used] > 0]
        slope = totals(demand[used], x[site[used]], len(price)) - 1
        return Relaxed(nearest.constant - float(price.sum()) + earned, slope, x, reduced.copy())

    return descend(relax, start, ceiling, size, best, clock, steps, pace=pace)
