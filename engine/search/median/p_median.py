"""The p-median and its relatives: the sites that make a Nearest worth the most."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable
from typing import Any

import numpy as np

from ...arrays import Floats, Mask, Singles, grouped, mask_of, spans, totals
from ..best import Best
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..covering.mclp import MostWorth
from ..cpsat import Model
from ..lagrangian import PACE, Dual, Relaxed, descend, rounded
from ..landscape import Landscape
from ..local_search import climb, fill
from ..rules import Rules
from ..solver import Formulation
from .nearest import MAX_RUNGS, Nearest, NearestGains

_CAP_FACTOR, _CAP_MARGIN = 1.3, 0.1  # on a point's payment, and of the mean multiplier: a tighter bound against size
_OPEN_SITES_IN_SIGHT = 3  # swaps see no farther than the next open site after these: speed against true gains

_CLIMB_TIME = 0.3  # for the first swaps: a better plan against time for the bound
_DESCENTS, _DESCENT_STEPS = 12, 150  # each is followed by a new plan and decided sites: a tighter bound against time
# A multiplier starts this far from a point's payment toward its next one, which counts as so many times the first at
# most. The nearer that is to where it ends, the fewer descents it takes.
_TOWARD_SECOND, _MOST_SECOND = 0.3, 3
_STALLED = 0.93  # a descent that leaves this share of the gap is the last: a tighter bound against time
_TRUST = 0.15  # how far from its start a multiplier may move in one descent: longer moves against more pairs to read
_WIDE_DESCENTS, _NARROW_TRUST = 3, _TRUST / 3  # after so many, and in the nodes, the multipliers need less room
_FEW_PAIRS = 200_000  # are so quick to read that every descent may be a wide one
_LEAST_SIZE = 0.1  # of the mean multiplier, added to each one's scale, so that those near 0 move too
_HOT, _COLD = 0.03, 0.002  # hotter roams farther, and settles later
_NODE_STEPS, _NODE_PACE = 60, 0.5  # of a node's descent, short and bold: tight bounds against more nodes
_NODES_PER_CLIMB = 20  # better plans against more nodes
_MULTIPLIERS_KEPT = 100_000_000  # in all waiting nodes, 4 bytes each: memory against how far the search gets
_MOST_DOUBTFUL_SHARE = 0.6  # the share that is branched on first; above a half, it leans to sites that tend to open
_ROUNDING = 1e-9  # relative: keeps a cap above the payment that it must allow
_TINY = 1e-12  # keeps the scales above 0 where nobody pays


class Median(MostWorth):
    """Swaps find a plan; a Lagrangian bound decides most sites; branch and bound and CP-SAT race for the rest.

    Where `whole` caps some payments, `value` gives a plan's true one.
    """

    anneals_first = False

    def __init__(
        self, whole: Nearest, rules: Rules, clock: Clock, value: Callable[[Mask], float] | None = None
    ) -> None:
        super().__init__(whole.given(rules), rules, clock)
        self.value = value or self.value

    def begin(self, clock: Clock) -> None:
        self.best.tighten(self.worth.value(self.rules.may))
        self.try_sites(start := self.rules.start() if self.best.is_open is None else self.best.is_open)
        self.gains = _first_plan(self.worth, self.rules, start, clock)
        self.try_sites(self.gains.is_open)
        climb(self.gains, self.rules, clock.part(_CLIMB_TIME))
        self.try_sites(self.gains.is_open)
        self.usual = float(self.gains.paid.sum()) / max(1, (self.gains.is_open & self.rules.free).sum())

    def swap(self, best: Best, clock: Clock) -> None:
        """In place of `solve`, where swaps will do."""
        self.best = best
        self.begin(clock)

    def relax(self, clock: Clock) -> Dual | None:
        nearest, best, rules, dual = self.worth, self.best, self.rules, None
        if clock.over:
            return None
        multipliers, last = _first_multipliers(nearest, best.sites), best.bound
        wide = _WIDE_DESCENTS if len(nearest.costs) > _FEW_PAIRS else _DESCENTS
        for turn in range(_DESCENTS):
            if dual:
                self.follow(dual.share, clock)
                rules = dual.decide(rules, best.value)
            room, trust = last - best.value, _TRUST if turn < wide else _NARROW_TRUST
            dual = _bound(nearest, rules, multipliers, best, clock, _DESCENT_STEPS, trust)
            best.tighten(dual.bound)
            multipliers, last = dual.multipliers, min(last, dual.bound)  # `best` rounds, which could hide progress
            if best.proven or clock.over or last - best.value > _STALLED * room:
                break
        self.rules = rules
        return dual

    def narrow(self, clock: Clock) -> bool:
        return False

    def _core(self, rules: Rules) -> Nearest:
        """A plan in which someone pays more than the multiplier and the whole gap is worse than the best one."""
        dual, best = self.dual, self.best
        most = dual.multipliers + (dual.bound - best.value) * (1 + _ROUNDING) if dual else self.worth.fallback
        return self.worth.given(rules).capped(np.floor(most) + 1 if best.whole else most * (1 + _ROUNDING))

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        core = self._core(rules)
        if self.dual and len(core.costs) >= MAX_RUNGS:
            # Good plans hardly touch this cap on payments. Capping only ever flatters a plan, so bounds stay valid.
            usual = np.maximum(self.dual.multipliers, core.paid(hint.is_open))
            core = core.capped(_CAP_FACTOR * usual + _CAP_MARGIN * float(self.dual.multipliers.mean()))
        if core.size > room:
            return None
        x = rules.add_to(model, hint.is_open)
        return Formulation.of_sites(x, core.add_to(model, x))

    def landscape(self, rules: Rules) -> Landscape:
        return self.gains.nearest.given(rules).landscape(self.usual or 1.0, _HOT, _COLD)

    def improve(self, clock: Clock, stream: int = 1) -> None:
        """The bound knows nothing of spacing, so with that, branching on it would crawl."""
        if stream == 1 and self.dual and not self.rules.spaced:
            self._branch(self.dual, clock)
        else:
            super().improve(clock, stream)

    def _branch(self, root: Dual, clock: Clock) -> None:
        """Branch and bound, best first: open or shut the site about which the bound is most in doubt."""
        best, core = self.best, self._core(rules := self.undecided())
        order, unsettled = itertools.count(1), -np.inf
        waiting: list[tuple[float, int, Rules, Floats | Singles]] = [(-root.bound, 0, rules, root.multipliers)]
        for visited in itertools.count(1):
            # Every better plan lies in an unsettled leaf, or in a waiting node. The first has the highest bound.
            best.tighten(max(-waiting[0][0] if waiting else -np.inf, unsettled))
            if not waiting or best.settled or clock.over or len(waiting) * len(root.multipliers) > _MULTIPLIERS_KEPT:
                return
            inherited, _, node, multipliers = heapq.heappop(waiting)
            if (node.must & ~node.may).any() or node.must.sum() > node.slots or -inherited < best.to_beat:
                continue
            dual = _bound(core, node, multipliers, best, clock, _NODE_STEPS, _NARROW_TRUST, _NODE_PACE)
            limit = min(dual.bound, -inherited)
            if limit < best.to_beat or limit == -np.inf:
                continue
            if not node.free.any() or node.must.sum() == node.slots:
                if node.allows(node.must):
                    self.try_sites(node.must)
                    unsettled = max(unsettled, min(limit, core.value(node.must)))
                continue
            self.try_sites(rounded(dual.share, node))
            if visited % _NODES_PER_CLIMB == 0:
                self.follow(dual.share, clock)
            kept = np.minimum(dual.multipliers, np.finfo(np.float32).max).astype(np.float32)
            for child in _children(dual.decide(node, best.to_beat), dual.share):
                heapq.heappush(waiting, (-limit, next(order), child, kept))


def _children(node: Rules, share: Floats) -> list[Rules]:
    """With the most doubtful free site open, and with it shut."""
    if not node.free.any():
        return [node]
    doubt = np.minimum(share / _MOST_DOUBTFUL_SHARE, (1 - share) / (1 - _MOST_DOUBTFUL_SHARE))
    site = mask_of(np.array([np.where(node.free, doubt, -np.inf).argmax()]), len(doubt))
    return [node.narrowed(opened=site, shut=node.clashes @ site), node.narrowed(shut=site)]


def _first_multipliers(nearest: Nearest, is_open: Mask) -> Floats:
    """The best ones mostly lie between what a point pays, and what it would pay without its site."""
    paid, second = nearest.paid(is_open), nearest.costs.of_sites(is_open).nearest_few(1)[1]
    second = np.minimum(np.minimum(second, nearest.fallback), _MOST_SECOND * paid + paid.mean())
    return paid + _TOWARD_SECOND * (second - paid)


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
    trust: float,
    pace: float = PACE,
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
        subgradient = totals(columns.indices[always], x[picked].repeat(many), len(price)) - 1
        subgradient += totals(demand[now], x[picked].repeat(few) * (margin[now] > 0), len(price))
        return Relaxed(nearest.constant - float(price.sum()) + earned, subgradient, x, reduced)

    return descend(relax, start, ceiling, size, best, clock, steps, pace=pace, floor=floor)
