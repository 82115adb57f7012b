"""Search for the sites that make a Cover worth the most."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, Mask
from .best import Best
from .clock import Clock
from .cover import Cover, CoverGains
from .cpsat import Model, side_by_side
from .lagrange import Dual, Relaxed, descend, rounded
from .rules import Rules
from .swaps import anneal, climb, keep_annealing, move_to

MAX_MODEL_ENTRIES = 3_000_000


def most_cover(whole: Cover, rules: Rules, best: Best, clock: Clock, effort: float | None = None) -> None:
    """Reduce; find a plan and a bound; settle the sites that the bound decides; leave the rest to CP-SAT.

    With `effort`, CP-SAT stops after that much work, so that the answer is the same on every run, proven or not.
    """
    allowed = rules
    cover, rules = whole.reduced(rules)

    def offer(is_open: Mask, on_tie: bool = False) -> None:
        if allowed.allows(is_open):
            best.offer(is_open, cover.value(is_open), on_tie)

    plan = CoverGains(cover, rules.start())
    climb(plan, rules, clock)
    offer(plan.is_open)
    best.tighten(cover.value(rules.may))
    best.tighten(plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0])
    if best.proven:
        return

    def try_out(share: Floats) -> None:
        move_to(plan, rounded(share, rules))
        climb(plan, rules, clock)
        offer(plan.is_open)

    n_open = max(1, int((plan.is_open & rules.free).sum()))
    site_value = (plan.value - cover.value(rules.must)) / n_open
    dual = _bound(cover, rules, best, clock.part(0.3).at_least(0.2))
    best.tighten(dual.bound)
    if not best.proven and (warm := clock.warm_start(len(rules.may))) is not None:
        try_out(warm)
    if not best.proven:
        try_out(dual.share)
        anneal(plan, rules, best, offer, clock.part(0.2), clock.random(), 30 * n_open, site_value)
    if best.proven or clock.over:
        return

    undecided = dual.decide(rules, best.value)
    core, start = cover.given(undecided), best.sites

    def prove(clock: Clock) -> None:
        if core.matrix.nnz > MAX_MODEL_ENTRIES:
            return
        model = Model()
        x = undecided.add_to(model, start)
        model.maximise(*core.add_to(model, x))
        outcome = model.solve(
            clock, effort=effort or np.inf, on_solution=lambda values: offer(values[x] > 0), on_bound=best.tighten
        )
        if outcome.values is not None:
            offer(outcome.values[x] > 0, on_tie=True)
        best.tighten(best.value if outcome.finished else outcome.bound)

    def improve(clock: Clock) -> None:
        keep_annealing(CoverGains(core, start), undecided, best, offer, clock, site_value)

    if effort:
        prove(clock)
    else:
        side_by_side(best, clock, prove, improve)


def _bound(cover: Cover, rules: Rules, best: Best, clock: Clock) -> Dual:
    """Price each row's "no more levels than open sites"; the sites are then picked by profit alone."""
    rising = np.concatenate([-cover.worth, [0]])
    settled = cover.earned(cover.head_start)
    base = cover.constant + float(cover.weight @ settled)

    def relax(price: Floats) -> Relaxed:
        profit, x, reduced = rules.most_profit(cover.columns @ price)
        if len(cover.worth) == 1:
            taken: Ints = price < cover.weight
            kept = float((cover.weight - price).sum())
        else:
            taken = np.clip(np.searchsorted(rising, -price / cover.weight) - cover.head_start, 0, cover.lengths)
            kept = float(cover.weight @ (cover.earned(cover.head_start + taken) - settled) - price @ taken)
        return Relaxed(base + kept + profit, cover.matrix @ x - taken, x, reduced)

    ceiling = cover.weight * cover.worth[cover.head_start]
    return descend(relax, ceiling / 2, ceiling, ceiling, best, clock, steps=600)
