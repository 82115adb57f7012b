"""The p-median and its relatives: the sites that make a Nearest worth the most."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Floats, Mask, Singles, grouped, spans, totals
from ..best import Best
from ..branch_and_bound import branch
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..cpsat import Model
from ..lagrangian import PACE, Dual, Relaxed, descend, rounded
from ..local_search import anneal, climb, fill, keep_annealing, move_to
from ..parallel import side_by_side
from ..rules import Rules
from .nearest import Nearest, NearestGains

MAX_RUNGS = 40_000  # in a model for CP-SAT: a chance of its proof against the time and memory of a large LP
_MAX_PAIRS = 1_000_000  # with more, the rungs are not even counted
_CAP_FACTOR, _CAP_MARGIN = 1.3, 0.1  # on a point's payment, and of the mean multiplier: a tighter bound against size
_OPEN_SITES_IN_SIGHT = 3  # swaps see no farther than the next open site after these: speed against true gains

_CLIMB_TIME = 0.3  # for the first swaps: a better plan against time for the bound
_BOUND_TIME, _LEAST_BOUND_S = 0.5, 0.2  # for the Lagrangian bound: more decides more sites, and delays the proof
_DESCENTS, _DESCENT_STEPS = 12, 150  # each is followed by a new plan and decided sites: a tighter bound against time
# A multiplier starts this far from a point's payment toward its next one, which counts as so many times the first at
# most. The nearer that is to where it ends, the fewer descents it takes.
_TOWARD_SECOND, _MOST_SECOND = 0.3, 3
_STALLED = 0.93  # a descent that leaves this share of the gap is the last: a tighter bound against time
_TRUST = 0.15  # how far from its start a multiplier may move in one descent: longer moves against more pairs to read
_WIDE_DESCENTS, _NARROW_TRUST = 3, _TRUST / 3  # after so many, and in the nodes, the multipliers need less room
_FEW_PAIRS = 200_000  # are so quick to read that every descent may be a wide one
_LEAST_SIZE = 0.1  # of the mean multiplier, added to each one's scale, so that those near 0 move too
_ANNEAL_TIME, _ANNEAL_STEPS_PER_SITE = 0.1, 20  # before the proof: a better plan decides more sites, and delays it

_NODE_STEPS, _NODE_PACE = 60, 0.5  # of a node's descent, short and bold: tight bounds against more nodes
_NODES_PER_CLIMB = 20  # better plans against more nodes
_ROUNDING = 1e-9  # relative: keeps a cap above the payment that it must allow
_TINY = 1e-12  # keeps the scales above 0 where nobody pays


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
    plan = _first_plan(nearest, rules, rules.start() if start is None else start, clock)
    offer(plan.is_open)
    climb(plan, rules, clock.part(_CLIMB_TIME))
    offer(plan.is_open)
    if best.proven or not prove or clock.at_least(_LEAST_BOUND_S).over:
        return

    def try_out(share: Floats) -> None:
        move_to(plan, rounded(share, rules))
        climb(plan, rules, clock)
        offer(plan.is_open)

    if (warm := clock.warm_start(len(rules.may))) is not None:
        try_out(warm)
    n_open = max(1, int((plan.is_open & rules.free).sum()))
    site_value = float(plan.paid.sum()) / n_open
    multipliers, bounding = _first_multipliers(nearest, best.sites), clock.part(_BOUND_TIME).at_least(_LEAST_BOUND_S)
    undecided, last = rules, best.bound
    wide = _WIDE_DESCENTS if len(nearest.costs) > _FEW_PAIRS else _DESCENTS
    for turn in range(_DESCENTS):
        room = last - best.value
        dual = _bound(
            nearest,
            undecided,
            multipliers,
            best,
            bounding,
            _DESCENT_STEPS,
            trust=_TRUST if turn < wide else _NARROW_TRUST,
        )
        best.tighten(dual.bound)
        multipliers, last = dual.multipliers, min(last, dual.bound)  # `best` rounds, which could hide progress
        if not clock.over:
            try_out(dual.share)
        undecided = dual.decide(undecided, best.value)
        if best.proven or bounding.over or last - best.value > _STALLED * room:
            break
    if not best.proven:
        anneal(
            plan,
            rules,
            best,
            offer,
            clock.part(_ANNEAL_TIME),
            clock.random(),
            _ANNEAL_STEPS_PER_SITE * n_open,
            site_value,
        )
    if best.proven or clock.over:
        return

    undecided, hint = dual.decide(undecided, best.value), best.sites
    # A plan in which someone pays more than the multiplier and the whole gap is worse than the best one.
    most = dual.multipliers + (dual.bound - best.value) * (1 + _ROUNDING)
    core = nearest.given(undecided).capped(np.floor(most) + 1 if best.whole else most * (1 + _ROUNDING))

    def exactly(clock: Clock) -> None:
        small = core if len(core.costs) < MAX_RUNGS else core.capped(_generous_cap(core, hint, dual))
        if len(small.costs) > _MAX_PAIRS or len(small.ladder.pair) > MAX_RUNGS:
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
        return _bound(core, node, multipliers, best, clock, steps=_NODE_STEPS, pace=_NODE_PACE, trust=_NARROW_TRUST)

    def visit(node: Rules, dual: Dual, visited: int) -> None:
        offer(rounded(dual.share, node))
        if visited % _NODES_PER_CLIMB == 0:
            try_out(dual.share)

    def leaf(is_open: Mask) -> float:
        offer(is_open)
        return core.value(is_open)

    side_by_side(best, clock, exactly, improve, repeatable=False)


def _first_multipliers(nearest: Nearest, is_open: Mask) -> Floats:
    """The best ones mostly lie between what a point pays, and what it would pay without its site."""
    paid, second = nearest.paid(is_open), nearest.costs.of_sites(is_open).nearest_few(1)[1]
    second = np.minimum(np.minimum(second, nearest.fallback), _MOST_SECOND * paid + paid.mean())
    return paid + _TOWARD_SECOND * (second - paid)


def _generous_cap(nearest: Nearest, is_open: Mask, dual: Dual) -> Floats:
    """A cap on payments that good plans hardly touch. Capping only ever flatters a plan, so bounds stay valid."""
    return _CAP_FACTOR * np.maximum(dual.multipliers, nearest.paid(is_open)) + _CAP_MARGIN * float(
        dual.multipliers.mean()
    )


def _first_plan(nearest: Nearest, rules: Rules, start: Mask, clock: Clock) -> NearestGains:
    """A greedy plan. Its gains leave out the far pairs, which no good plan uses."""
    costs, finite = nearest.costs, nearest.made_finite()
    plan = NearestGains(finite, start)
    fill(plan, rules)
    used = np.flatnonzero(plan.is_open[costs.site])
    passed = np.arange(len(used)) - np.searchsorted(costs.demand[used], costs.demand[used])
    farthest = used[passed == _OPEN_SITES_IN_SIGHT]
    if not len(farthest) or clock.over:
        return plan
    cap = np.full(costs.n_demand, np.inf)
    cap[costs.demand[farthest]] = costs.cost[farthest]
    return NearestGains(finite.capped(cap), plan.is_open)


def _bound(
    nearest: Nearest,
    rules: Rules,
    inherited: Floats | Singles,
    best: Best,
    clock: Clock,
    steps: int,
    pace: float = PACE,
    trust: float = _TRUST,
) -> Dual:
    """Lagrangian: price each point's "go to one site". Only pairs below that price can matter, so few are read."""
    costs = nearest.costs
    lowest = np.minimum(costs.least(rules.may), nearest.fallback)
    if np.isinf(lowest).any():
        return Dual(-np.inf, inherited.astype(float), np.zeros(costs.n_sites), np.zeros(costs.n_sites))
    start: Floats = np.clip(inherited, lowest, nearest.fallback)
    size = start + max(float(start.mean()), _TINY) * _LEAST_SIZE
    leeway = trust * (size + float(np.median(size)))
    floor, ceiling = np.maximum(start - leeway, lowest), np.minimum(start + leeway, nearest.fallback)
    near = costs.up_to(ceiling).of_sites(rules.may)
    # A pair below the floor earns at every price, so all of those together are one product with a matrix.
    below = near.cost <= floor.repeat(np.diff(near.starts))
    sure, band = near.where(below), near.where(~below)
    columns = reach_matrix(sure).T.tocsr()
    base = totals(sure.site, floor[sure.demand] - sure.cost, costs.n_sites)
    by_site, starts = grouped(band.site, costs.n_sites)
    demand, cost = band.demand[by_site].astype(np.intp), band.cost[by_site]
    sites = np.flatnonzero(np.diff(starts))
    del near, below, sure, band, by_site

    def relax(price: Floats) -> Relaxed:
        margin, profit = price[demand], base + columns @ (price - floor)
        margin -= cost
        np.maximum(margin, 0, out=margin)
        if len(sites):
            profit[sites] += np.add.reduceat(margin, starts[sites])
        earned, x, reduced = rules.most_profit(profit)
        picked = x.nonzero()[0]
        (always, many), (now, few) = spans(columns.indptr, picked), spans(starts, picked)
        slope = totals(columns.indices[always], x[picked].repeat(many), len(price)) - 1
        slope += totals(demand[now], x[picked].repeat(few) * (margin[now] > 0), len(price))
        return Relaxed(nearest.constant - float(price.sum()) + earned, slope, x, reduced)

    return descend(relax, start, ceiling, size, best, clock, steps, pace=pace, floor=floor)
