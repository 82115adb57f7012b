"""The maximal covering location problem (MCLP) and its expected form: the sites that make a Cover worth the most."""

from __future__ import annotations

import itertools
import queue
import time
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask, totals
from ..best import Best
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..lagrangian import Dual, Relaxed, descend, rounded
from ..local_search import anneal, climb, fill, keep_annealing, move_to
from ..parallel import side_by_side
from ..rules import Rules
from . import district_bound, gibbs, nudges
from .cooling import Cooling
from .cover import Cover, CoverGains
from .islands import Islands, at_one_price

MAX_ENTRIES = 150_000  # of a dense model; beyond this CP-SAT would not get through its first LP
_SPARSE_ROW, _MAX_SPARSE_ENTRIES = 8, 1_000_000  # with fewer sites in a mean row the LP is easier, and may be larger

# The fixed work at the start. More of it decides more sites, and delays the proof of easy cases.
_REDUCE_TIME, _LEAST_REDUCE_S = 0.3, 0.1  # at most, for the reductions: a smaller model against time to search it
_BOUND_TIME, _LEAST_BOUND_S, _BOUND_STEPS = 0.3, 0.2, 600  # for the Lagrangian bound
_FIRST_ANNEAL_TIME = 0.2  # at most, for the short anneal
_FIRST_HOT, _FIRST_COLD = 0.03, 0.003  # of an average site's value: hotter roams farther, and settles later
_FIRST_DRAWS, _EXTRA_SWEEPS, _MOST_FIRST_SWEEPS = 10_000, 10, 400  # Gibbs draws, in sweeps of the open sites
_ENTRIES_PER_SWEEP = 50  # fewer sweeps for a small cover, which CP-SAT solves sooner
_FIRST_STEPS_PER_SITE = 30  # of annealing, where the Gibbs sampler does not suit
_ISLANDS_TIME, _LEAST_ISLAND_SITES = 0.4, 400  # at most, for solving them apart; fewer sites are as quick in one model
_LARGEST_ISLAND, _MAX_ISLAND_ENTRIES = 0.5, 20_000  # of the entries, and at most: a hopeless try against a quick proof
_FAVOURITES_TIME, _FAVOURITES_EFFORT = 0.2, 0.5  # for CP-SAT on the bound's favourites
_FAVOURITE_SHARE = 0.02  # makes a site one of them: lower misses fewer, in a larger model

# While the model is too large for CP-SAT.
_REBOUND_TURNS, _REBOUND_TIME, _REBOUND_STEPS = 3, 0.15, 1000  # a tighter bound against time for mixing plans
_DISTRICTS_TIME = 0.85  # at most, for the bound by districts: its strength against time for mixing plans
_DISTRICT_ENTRIES_A_SECOND = 10_000  # that this bound gets through: a hopeless try against a wider gap
_MIXED_PLANS, _MIXED_SHARE = 6, 0.3  # the latest plans, and sites above this share: more choice against a larger model
_MIX_TIME = 0.25  # for one mix: a hard one solved against more of them
_POLL_S = 0.05  # between looks for a new plan: a prompt start against waking a thread

# The rounds of annealing on the other core.
_HEATS = ((0.03, 0.005), (0.015, 0.003), (0.04, 0.007), (0.01, 0.002))  # by turns, since no one range suits all cases
_SWEEPS, _MOST_SWEEPS = 500, 3000  # doubling from round to round: slow cooling against more rounds
_NUDGE_SWEEPS = 8  # times as many, where they are sweeps of small steps
_ROUND_TIME, _MOST_ROUND_S = 0.9, 12  # a round cools faster to end in this time: depth against more plans to mix
_MANY_SITES, _ROUND_S_A_SITE = 300, 0.04  # open ones, whose plans are too large to mix, so that one slow round is best


def most_cover(
    cover: Cover, rules: Rules, best: Best, clock: Clock, effort: float | None = None, repeatable: bool = True
) -> None:
    """Reduce; find a plan and a bound; settle the sites that the bound decides; leave the rest to CP-SAT.

    With `effort`, CP-SAT stops after that much work, so that the answer is the same on every run, proven or not.
    """
    search = _Search(cover, rules, best, clock)
    search.begin(clock)
    if best.proven or clock.over:
        return
    start = best.sites
    if effort:
        search.solve(search.undecided(), start, clock, effort=effort)
    else:
        undecided = search.undecided()
        side_by_side(
            best, clock, lambda clock: search.prove(undecided, start, clock), search.improve, repeatable=repeatable
        )


def anneal_cover(cover: Cover, rules: Rules, best: Best, clock: Clock, briefly: bool = False) -> None:
    """The same on one core, with no search for a proof. `briefly` is the fixed work at the start alone."""
    search = _Search(cover, rules, best, clock)
    search.begin(clock)
    if not (briefly or best.proven or clock.over):
        search.improve(clock)


def too_large(cover: Cover) -> bool:
    """Whether CP-SAT would not get through its first LP."""
    entries = cover.matrix.nnz
    return bool(entries > (_MAX_SPARSE_ENTRIES if entries < _SPARSE_ROW * len(cover.weight) else MAX_ENTRIES))


class _Search:
    """`cover` and `rules` are the reduced ones."""

    def __init__(self, whole: Cover, rules: Rules, best: Best, clock: Clock) -> None:
        self._allowed, self.best = rules, best
        self.cover, self.rules = whole.reduced(rules, clock.part(_REDUCE_TIME).at_least(_LEAST_REDUCE_S))
        self.dual = Dual(np.inf, np.zeros(0), np.zeros(len(rules.may)), np.zeros(len(rules.may)))
        self._site_value = 0.0
        self._found: queue.SimpleQueue[Mask] = queue.SimpleQueue()

    def offer(self, is_open: Mask, on_tie: bool = False) -> None:
        if self._allowed.allows(is_open):
            self.best.offer(is_open, self.cover.value(is_open), on_tie)

    def undecided(self) -> Rules:
        return self.dual.decide(self.rules, self.best.value)

    def begin(self, clock: Clock) -> None:
        """A fixed amount of work: greedy, the bound, its rounding, a short anneal, and CP-SAT on the islands and
        on the bound's favourites.
        """
        cover, rules, best = self.cover, self.rules, self.best
        plan = CoverGains(cover, rules.start())
        climb(plan, rules, clock)
        self.offer(plan.is_open)
        best.tighten(cover.value(rules.may))
        # No site adds more to a larger plan than it would to this one.
        best.tighten(plan.value + rules.most_profit(plan.gain * ~plan.is_open)[0])
        if best.proven:
            return
        n_open = max(1, int((plan.is_open & rules.free).sum()))
        self._site_value = (plan.value - cover.value(rules.must)) / n_open
        self._bound(clock.part(_BOUND_TIME).at_least(_LEAST_BOUND_S), steps=_BOUND_STEPS)
        for share in (clock.warm_start(len(rules.may)), self.dual.share):
            if share is not None and not best.proven and not clock.over:
                move_to(plan, rounded(share, rules))
                climb(plan, rules, clock)
                self.offer(plan.is_open)
        if best.proven or clock.over:
            return
        if gibbs.suits(cover, rules):
            sweeps = min(
                _MOST_FIRST_SWEEPS, _FIRST_DRAWS // n_open + _EXTRA_SWEEPS, cover.matrix.nnz // _ENTRIES_PER_SWEEP + 1
            )
            hot, cold = _FIRST_HOT * self._site_value, _FIRST_COLD * self._site_value
            sampler, speed = _sampler(cover, rules, clock.random())
            self.offer(sampler.anneal(best.sites, Cooling(hot, cold, speed * sweeps, clock.part(_FIRST_ANNEAL_TIME))))
        else:
            anneal(
                plan,
                rules,
                best,
                self.offer,
                clock.part(_FIRST_ANNEAL_TIME),
                clock.random(),
                _FIRST_STEPS_PER_SITE * n_open,
                self._site_value,
            )
        self._by_islands(plan, clock.part(_ISLANDS_TIME))
        promising = best.sites | (self.dual.share > _FAVOURITE_SHARE)
        if not best.proven and 2 * (promising & rules.free).sum() < self.undecided().free.sum():
            self.solve(
                rules.narrowed(shut=~promising), best.sites, clock.part(_FAVOURITES_TIME), effort=_FAVOURITES_EFFORT
            )

    def _by_islands(self, plan: CoverGains, clock: Clock) -> None:
        """Where no island is most of the town. It begins at the Lagrangian bound's price for a site."""
        rules, best = self.undecided(), self.best
        if best.proven or not rules.only_count or rules.free.sum() < _LEAST_ISLAND_SITES or rules.slots == np.inf:
            return
        core = self.cover.given(rules)
        islands = Islands.of(core, rules.free)
        if totals(islands.of_row, core.lengths, 1).max() > min(_LARGEST_ISLAND * core.matrix.nnz, _MAX_ISLAND_ENTRIES):
            return
        price = float((self.cover.columns @ self.dual.multipliers - self.dual.reduced)[rules.free].max())
        price = max(round(price), 1) if best.whole else max(price, 0)  # there, ties let the islands open just so many
        for bound, is_open in at_one_price(core, rules, islands, price, best.sites, clock):
            if is_open is not None:
                move_to(plan, is_open)
                fill(plan, rules)
                self.offer(plan.is_open)
            best.tighten(bound)
            if best.proven:
                return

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
            if turn < _REBOUND_TURNS:
                self._bound(clock.part(_REBOUND_TIME), steps=_REBOUND_STEPS)
            if turn == 0:
                self._bound_by_districts(clock.part(_DISTRICTS_TIME))
            while turn >= _REBOUND_TURNS and not clock.over and self._found.empty():
                time.sleep(_POLL_S)
            while not self._found.empty():
                pool.append(self._found.get())
            if clock.over or best.proven:
                return
            start = best.sites
            mixed = np.any([start, *pool[-_MIXED_PLANS:]], axis=0) | (self.dual.share > _MIXED_SHARE)
            self.solve(self.rules.narrowed(shut=~mixed), start, clock.part(_MIX_TIME))
            undecided, start = self.undecided(), best.sites

    def solve(self, rules: Rules, start: Mask, clock: Clock, **options: Any) -> Outcome | None:
        """Offer what CP-SAT finds under these rules; None if the model is too large to try."""
        core = self.cover.given(rules)
        if too_large(core):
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
        sampler, speed = _sampler(core, rules, clock.random(stream=1))
        for turn, (hot, cold) in enumerate(itertools.cycle(_HEATS)):
            n_open = int((start & rules.free).sum())
            if clock.over or best.proven or not n_open:
                return
            sweeps = speed * (min(_SWEEPS * 2**turn, _MOST_SWEEPS) if n_open < _MANY_SITES else _MOST_SWEEPS)
            part = clock.part(_ROUND_TIME, max(_MOST_ROUND_S, _ROUND_S_A_SITE * n_open))
            cooling = Cooling(hot * self._site_value, cold * self._site_value, sweeps, part)
            plan = CoverGains(core, sampler.anneal(start, cooling))
            climb(plan, rules, clock)
            self.offer(start := plan.is_open)
            self._found.put(start)

    def _bound(self, clock: Clock, steps: int) -> None:
        self.dual = coverage_bound(
            self.cover, self.rules, self.dual if self.dual.bound < np.inf else None, self.best, clock, steps
        )
        self.best.tighten(self.dual.bound)

    def _bound_by_districts(self, clock: Clock) -> None:
        """The Lagrangian bound's price for opening each site is kept, and so is what the rules earn by those prices."""
        cover, rules, dual = self.cover, self.rules, self.dual
        if len(cover.worth) > 1 or rules.free.sum() < district_bound.LEAST_SITES:
            return
        if cover.matrix.nnz > _DISTRICT_ENTRIES_A_SECOND * clock.left:
            return
        profit = cover.columns @ dual.multipliers
        cost = profit - dual.reduced
        earned = rules.most_profit(profit)[0] - float(np.maximum(dual.reduced, 0)[rules.free].sum())
        for most in district_bound.most_profit(cover, rules, cost, dual.multipliers, self.best.sites, clock):
            self.best.tighten(most + earned)


def _sampler(cover: Cover, rules: Rules, rng: np.random.Generator) -> tuple[gibbs.Gibbs | nudges.Nudges, int]:
    """And how many of its sweeps stand for one."""
    if nudges.suits(cover):
        return nudges.Nudges(cover, rules, rng), _NUDGE_SWEEPS
    return gibbs.Gibbs(cover, rules, rng), 1


def coverage_bound(cover: Cover, rules: Rules, last: Dual | None, best: Best, clock: Clock, steps: int) -> Dual:
    """Lagrangian: price each row's "no more levels than open sites", and pick the sites by profit alone.

    `cover` holds the free sites alone. The descent goes on from `last`.
    """
    ceiling = cover.weight * cover.worth[cover.fixed_count]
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

    return descend(relax, ceiling / 2 if last is None else last.multipliers, ceiling, ceiling, best, clock, steps)
