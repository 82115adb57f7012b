"""The maximal covering location problem (MCLP) and its expected form: the sites that make a Cover worth the most."""

from __future__ import annotations

import itertools
import queue
import time
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..lagrangian import Dual, Relaxed, descend, rounded
from ..local_search import anneal, climb, keep_annealing, move_to
from ..parallel import side_by_side
from ..rules import Rules
from . import gibbs
from .cover import Cover, CoverGains

MAX_ENTRIES = 150_000  # of a dense model; beyond this CP-SAT would not get through its first LP
_SPARSE_ROW, _MAX_SPARSE_ENTRIES = 8, 1_000_000
_HEATS = ((0.03, 0.005), (0.015, 0.003), (0.04, 0.007), (0.01, 0.002))  # of an average site's value


def most_cover(cover: Cover, rules: Rules, best: Best, clock: Clock, effort: float | None = None) -> None:
    """Reduce; find a plan and a bound; settle the sites that the bound decides; leave the rest to CP-SAT.

    With `effort`, CP-SAT stops after that much work, so that the answer is the same on every run, proven or not.
    """
    search = _Search(cover, rules, best)
    search.begin(clock)
    if best.proven or clock.over:
        return
    start = best.sites
    if effort:
        search.solve(search.undecided(), start, clock, effort=effort)
    else:
        undecided = search.undecided()
        side_by_side(best, clock, lambda clock: search.prove(undecided, start, clock), search.improve, repeatable=True)


class _Search:
    """`cover` and `rules` are the reduced ones."""

    def __init__(self, whole: Cover, rules: Rules, best: Best) -> None:
        self._allowed, self.best = rules, best
        self.cover, self.rules = whole.reduced(rules)
        self.dual = Dual(np.inf, self._ceiling / 2, np.zeros(len(rules.may)), np.zeros(len(rules.may)))
        self._site_value = 0.0
        self._found: queue.SimpleQueue[Mask] = queue.SimpleQueue()

    @property
    def _ceiling(self) -> Floats:
        return np.asarray(self.cover.weight * self.cover.worth[self.cover.fixed_count])

    def offer(self, is_open: Mask, on_tie: bool = False) -> None:
        if self._allowed.allows(is_open):
            self.best.offer(is_open, self.cover.value(is_open), on_tie)

    def undecided(self) -> Rules:
        return self.dual.decide(self.rules, self.best.value)

    def begin(self, clock: Clock) -> None:
        """A fixed amount of work: greedy, the bound, its rounding, a short anneal, and CP-SAT on the bound's
        favourites.
        """
        cover, rules, best = self.cover, self.rules, self.best
        plan = CoverGains(cover, rules.start())
        climb(plan, rules, clock)
        self.offer(plan.is_open)
        best.tighten(cover.value(rules.may))
        best.tighten(plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0])
        if best.proven:
            return
        n_open = max(1, int((plan.is_open & rules.free).sum()))
        self._site_value = (plan.value - cover.value(rules.must)) / n_open
        self._bound(clock.part(0.3).at_least(0.2), steps=600)
        for share in (clock.warm_start(len(rules.may)), self.dual.share):
            if share is not None and not best.proven:
                move_to(plan, rounded(share, rules))
                climb(plan, rules, clock)
                self.offer(plan.is_open)
        if best.proven:
            return
        if gibbs.suits(cover, rules):
            sampler, sweeps = (
                gibbs.Gibbs(cover, rules, clock.random()),
                min(400, 10_000 // n_open + 10, cover.matrix.nnz // 50 + 1),
            )
            self.offer(
                sampler.anneal(best.sites, 0.03 * self._site_value, 0.003 * self._site_value, sweeps, clock.part(0.2))
            )
        else:
            anneal(plan, rules, best, self.offer, clock.part(0.2), clock.random(), 30 * n_open, self._site_value)
        promising = best.sites | (self.dual.share > 0.02)
        if not best.proven and 2 * (promising & rules.free).sum() < self.undecided().free.sum():
            self.solve(rules.narrowed(shut=~promising), best.sites, clock.part(0.2), effort=0.5)

    def prove(self, undecided: Rules, start: Mask, clock: Clock) -> None:
        """CP-SAT on all that is undecided.

        While that is too much: a better bound, and the best mix of annealed plans.
        """
        best, pool = self.best, [start]
        for turn in itertools.count():
            outcome = self.solve(undecided, start, clock, on_bound=best.tighten)
            if outcome is not None:
                best.tighten(best.value if outcome.finished else outcome.bound)
                return
            if turn < 3:
                self._bound(clock.part(0.15), steps=1000)
            while turn >= 3 and not clock.over and self._found.empty():
                time.sleep(0.05)
            while not self._found.empty():
                pool.append(self._found.get())
            if clock.over or best.proven:
                return
            start = best.sites
            mixed = np.any([start, *pool[-6:]], axis=0) | (self.dual.share > 0.3)
            self.solve(self.rules.narrowed(shut=~mixed), start, clock.part(0.25))
            undecided, start = self.undecided(), best.sites

    def solve(self, rules: Rules, start: Mask, clock: Clock, **options: Any) -> Outcome | None:
        """Offer what CP-SAT finds under these rules; None if the model is too large to try."""
        core = self.cover.given(rules)
        entries = core.matrix.nnz
        if entries > (_MAX_SPARSE_ENTRIES if entries < _SPARSE_ROW * len(core.weight) else MAX_ENTRIES):
            return None
        model = Model()
        x = rules.add_to(model, start)
        model.maximise(*core.add_to(model, x))
        outcome = model.solve(clock, on_solution=lambda values: self.offer(values[x] > 0), **options)
        if outcome.values is not None and "on_bound" in options:
            self.offer(outcome.values[x] > 0, on_tie=True)
        return outcome

    def improve(self, clock: Clock) -> None:
        """Anneal round after round, ever longer, each time from where the last ended."""
        rules, best = self.undecided(), self.best
        core, start = self.cover.given(rules), best.sites
        if not gibbs.suits(core, rules):
            keep_annealing(CoverGains(core, start), rules, best, self.offer, clock, self._site_value)
            return
        sampler = gibbs.Gibbs(core, rules, clock.random(1))
        for turn, (hot, cold) in enumerate(itertools.cycle(_HEATS)):
            if clock.over or best.proven or not (start & rules.free).any():
                return
            sweeps = min(500 * 2**turn, 3000)
            plan = CoverGains(
                core,
                sampler.anneal(start, hot * self._site_value, cold * self._site_value, sweeps, clock.part(0.9, 12)),
            )
            climb(plan, rules, clock)
            self.offer(start := plan.is_open)
            self._found.put(start)

    def _bound(self, clock: Clock, steps: int) -> None:
        """Lagrangian: price each row's "no more levels than open sites", and pick the sites by profit alone."""
        cover, rules = self.cover, self.rules
        rising = np.concatenate([-cover.worth, [0]])
        settled = cover.earned(cover.fixed_count)
        base = cover.constant + float(cover.weight @ settled)

        def relax(price: Floats) -> Relaxed:
            profit, x, reduced = rules.most_profit(cover.columns @ price)
            if len(cover.worth) == 1:
                taken: Ints | Mask = price < cover.weight * cover.worth[0]
                kept = float((cover.weight * cover.worth[0] - price).sum())
            else:
                taken = np.clip(np.searchsorted(rising, -price / cover.weight) - cover.fixed_count, 0, cover.lengths)
                kept = float(cover.weight @ (cover.earned(cover.fixed_count + taken) - settled) - price @ taken)
            return Relaxed(base + kept + profit, cover.reached(x) - taken, x, reduced)

        self.dual = descend(relax, self.dual.multipliers, self._ceiling, self._ceiling, self.best, clock, steps)
        self.best.tighten(self.dual.bound)
