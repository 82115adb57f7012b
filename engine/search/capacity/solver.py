"""The capacitated search, lexicographic in its aims: an exact model on one core, and kernel search on the other."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, Mask, Singles, mask_of, totals
from ..best import Best
from ..branch_and_bound import branch
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..lagrangian import Dual, rounded
from ..parallel import side_by_side
from ..rules import Rules
from ..scale import TOLERANCE
from . import tabu
from .assign import assign, polish, settle
from .bound import Lagrangian
from .classes import Classes
from .served import Served
from .task import Allocation, Task

SMALL_ARCS = 1500  # exact classes always do up to here
MAX_ARCS = 60_000  # beyond this, a model of all sites would not get through its first LP
_NEAREST_SITES = 5  # how many a point may choose from, in a kernel that shortens travel


class Solver:
    """Holds the best allocation so far. Allocations are compared aim by aim."""

    def __init__(self, task: Task, clock: Clock) -> None:
        self.task, self.clock = task, clock
        self.plan: Allocation | None = None
        self.figures: list[float] = []
        self._stage, self._best = 0, Best(clock.quiet(), np.inf, whole=False)
        self._share = np.zeros(task.costs.n_sites)
        self._tried: set[bytes] = set()
        self._lock = threading.RLock()

    def offer(self, plan: Allocation | None) -> bool:
        """Keep an allocation if it is better."""
        if plan is None:
            return False
        figures = self.task.figures(plan)
        with self._lock:
            if self.plan is not None and not self.task.beats(figures, self.figures):
                return False
            self.plan, self.figures = plan, figures
            if figures:
                self._best.offer(plan.is_open, figures[self._stage])
        return True

    def adopt(self, other: Solver) -> None:
        """Offer the allocation of another solver, whose task has the same demand and sites but other pairs."""
        if other.plan is not None:
            costs, site_of = self.task.costs, np.append(other.task.costs.site, -1)[other.plan.pair_of]
            used, pair_of = np.flatnonzero(costs.site == site_of[costs.demand]), np.full(costs.n_demand, -1)
            pair_of[costs.demand[used]] = used
            self.offer(Allocation(other.plan.is_open, pair_of))

    def try_sites(self, is_open: Mask | None, clock: Clock | None = None) -> bool:
        """Assign the demand to these sites, and keep that if it is better."""
        with self._lock:
            if is_open is None or is_open.tobytes() in self._tried:
                return False
            self._tried.add(is_open.tobytes())
        return self.offer(assign(self.task, is_open, (clock or self.clock).at_least(0.2 if self.plan else 2)))

    def find_any(self, clock: Clock) -> bool:
        """Look for a first allocation. False means that there is proven to be none."""
        for pooled in (True, False):
            classes = Classes.of(self.task, (), self.task.rules.may[self.task.costs.site], pooled)
            if self.plan is None and len(classes) <= 10 * MAX_ARCS:
                outcome, _ = self._solve(classes, self.task.rules, None, clock, aimed=False)
                if outcome.finished and outcome.values is None:
                    return False
        return True

    def optimise(self, stage: int, best: Best, clock: Clock, guess: Callable[[Floats], None] | None = None) -> None:
        """Maximise one aim while the earlier ones keep their figures.

        `guess` tries sites that follow the bound's shares.
        """
        task, rules = self.task, self.task.rules
        self._stage, self._best = stage, best
        if self.plan is not None:
            best.offer(self.plan.is_open, self.figures[stage])
        classes, explore = self._classes(rules), None
        if not best.settled and stage == 0 and not task.target and len(classes) > SMALL_ARCS / 3:
            rules, explore = self._narrow(best, clock, guess)
            classes = self._classes(rules)
        if best.settled:
            return

        def prove(clock: Clock) -> None:
            if not classes.bounding or len(classes) > MAX_ARCS:
                return
            outcome, _ = self._solve(classes, rules, self.plan, clock, best=best)
            best.tighten(best.value if outcome.finished and classes.exact else outcome.bound)
            if outcome.finished and not best.settled and self.plan is not None:
                self.finish(clock, rounds=20)
            exact = Classes.of(task, task.aims[: stage + 1], rules.may[task.costs.site])
            if outcome.finished and not best.settled and len(exact) <= MAX_ARCS:
                outcome, _ = self._solve(exact, rules, self.plan, clock, best=best)
                best.tighten(best.value if outcome.finished else outcome.bound)

        def improve(clock: Clock) -> None:
            if explore:
                explore(clock)
            self.search_kernels(rules, clock)

        clock = clock if self.plan is not None else clock.at_least(1)
        if len(classes) <= SMALL_ARCS / 3 and classes.bounding:
            prove(clock)
        else:
            side_by_side(best, clock, prove, improve, repeatable=False)

    def _narrow(
        self, best: Best, clock: Clock, guess: Callable[[Floats], None] | None
    ) -> tuple[Rules, Callable[[Clock], None]]:
        """Find a good plan and a Lagrangian bound. Returns the sites that are left to decide, and a search of them."""
        task, aim, rng = self.task, self.task.aims[0], clock.random(4)
        serving = self.plan is not None and not task.needed.any() and not aim.site_value.any()

        def anneal(rules: Rules, clock: Clock, sweeps: int) -> None:
            if serving and self.plan is not None and not best.proven:
                start, searched = self.plan.is_open, replace(task, rules=rules)
                for is_open in Served(searched, rules).anneal(start, rules, clock, rng, sweeps * int(start.sum())):
                    self.try_sites(is_open)

        def follow(share: Floats, rules: Rules) -> None:
            if guess:
                guess(share)
            else:
                self.try_sites(rounded(share, rules))

        rules = task.rules
        if (warm := clock.warm_start(len(rules.may))) is not None:
            follow(warm, rules)
        anneal(rules, clock.part(0.05), sweeps=20)
        lagrangian = Lagrangian(task, aim, rules, self.plan)
        dual = Dual(np.inf, lagrangian.start, self._share, self._share)
        bounding = clock.part(0.25).at_least(0.2)
        for sweeps in (0, 40, 0, 0):
            dual = lagrangian.bound(rules, dual.multipliers, best, bounding, steps=250)
            best.tighten(dual.bound)
            self._share = dual.share
            follow(dual.share, rules)
            if best.settled or bounding.over:
                break
            anneal(rules, clock.part(0.05), sweeps)
            if self.plan is not None and not ((narrower := dual.decide(rules, best.value)).may == rules.may).all():
                rules, wider = narrower, lagrangian
                lagrangian = Lagrangian(task, aim, rules, self.plan)
                dual = lagrangian.carried_over(wider, dual)

        def explore(clock: Clock) -> None:
            def bound(node: Rules, multipliers: Floats | Singles) -> Dual:
                return lagrangian.bound(node, multipliers, best, clock, steps=60, pace=0.3)

            def visit(node: Rules, dual: Dual, visited: int) -> None:
                if visited % 10 == 0:
                    follow(dual.share, node)

            def leaf(is_open: Mask) -> float:
                self.try_sites(is_open)
                return np.inf

            if serving:
                anneal(rules, clock.part(0.1), sweeps=150)
            elif self.plan is not None and tabu.suits(task):
                for plan in tabu.tabu(task, self.plan, clock.part(0.7)):
                    self.offer(plan)
            else:
                self.search_kernels(rules, clock.part(0.5))
            branch(rules, dual, best, clock, bound, visit, leaf)

        return rules, explore

    def refine(self, stage: int, clock: Clock) -> None:
        """Improve an aim that needs no proof: exactly where the case is small, else within the chosen sites."""
        self._stage, self._best = stage, Best(clock.quiet(), np.inf, whole=False)
        if len(self.task.costs) <= SMALL_ARCS and self.plan is not None:
            self._solve(self._classes(self.task.rules), self.task.rules, self.plan, clock, effort=1)

    def finish(self, clock: Clock, rounds: int) -> None:
        """Improve who goes where, with the sites as they are."""
        if self.plan is not None:
            self.offer(settle(self.task, polish(self.task, self.plan, clock, rounds)))

    def search_kernels(self, rules: Rules, clock: Clock) -> None:
        """Let CP-SAT choose among the open sites of one district and a few promising others, again and again."""
        task, rng, size = self.task, clock.random(3), 4.0
        while not clock.over and not self._best.settled and (plan := self.plan or self._first(clock)):
            window = self._kernel(plan, rules, int(size), rng)
            usable = window.may[task.costs.site]
            if task.aims[self._stage].by_pair:
                settled = window.must[task.costs.site[plan.pair_of]] & (plan.pair_of >= 0)
                usable &= ~(settled & (rng.random() < 0.8))[task.costs.demand]  # mostly, one district alone
                rank = np.concatenate([[0], usable.cumsum()])
                usable &= rank[:-1] - rank[task.costs.starts[task.costs.demand]] < _NEAREST_SITES
                usable[plan.pair_of[plan.pair_of >= 0]] = True
            outcome, improved = self._solve(self._classes(window, usable), window, plan, clock, effort=0.5)
            size = min(size + 0.4, 60) if outcome.finished else max(2, size * 0.75)
            if not improved and not (window.may ^ rules.may).any() and outcome.finished:
                self.finish(clock, rounds=5)
                size = 4

    def _first(self, clock: Clock) -> Allocation | None:
        if not self.find_any(clock):
            self._best.tighten(-np.inf)
        return self.plan

    def _kernel(self, plan: Allocation, rules: Rules, size: int, rng: np.random.Generator) -> Rules:
        costs, is_open = self.task.costs, plan.is_open
        site_of = np.append(costs.site, -1)[plan.pair_of]
        cost = np.append(costs.cost, np.inf)[plan.pair_of]
        close = (
            costs.cost <= 1.5 * cost[costs.demand] + np.median(cost[site_of >= 0])
            if (site_of >= 0).any()
            else costs.cost >= 0
        )
        demand, site = costs.demand[close], costs.site[close]

        def draw(appeal: Floats, among: Mask, count: int) -> Ints:
            keys = np.where(among, (appeal + 1e-9) / rng.exponential(size=len(among)), -1)
            return np.argsort(-keys)[: min(count, int(among.sum()))]

        freed = mask_of(draw(1.2 - self._share, is_open & rules.free, 1), costs.n_sites + 1)
        for _ in range(2):
            near = totals(site, freed[site_of][demand], costs.n_sites)
            freed[draw(near**2, is_open & rules.free & ~freed[:-1], size // 2)] = True
        near = totals(site, freed[site_of][demand], costs.n_sites)
        wanted = totals(site, (site_of < 0)[demand] * self.task.weight[demand], costs.n_sites)
        freed, shut = freed[:-1], rules.may & ~is_open
        freed[draw((near / max(near.max(), 1)) ** 2 * (self._share + 0.1), shut, 2 * size)] = True
        freed[draw(self._share + 0.05 * (wanted / max(wanted.max(), 1)) ** 2, shut & ~freed, size // 2)] = True
        return rules.narrowed(opened=is_open & ~freed, shut=~is_open & ~freed)

    def _classes(self, rules: Rules, usable: Mask | None = None) -> Classes:
        """Exact classes, unless pooled ones are far fewer."""
        task, whole = self.task, usable is None
        usable = rules.may[task.costs.site] if usable is None else usable
        aims = task.aims[: self._stage + 1]
        exact = Classes.of(task, aims, usable)
        if len(exact) <= SMALL_ARCS:
            return exact
        pooled = Classes.of(task, aims, usable, pooled=True)
        worthwhile = len(pooled) < 0.5 * len(exact) and (pooled.bounding or not whole or len(exact) > MAX_ARCS / 4)
        return pooled if worthwhile else exact

    def _solve(
        self,
        classes: Classes,
        rules: Rules,
        hint: Allocation | None,
        clock: Clock,
        *,
        aimed: bool = True,
        best: Best | None = None,
        effort: float = np.inf,
    ) -> tuple[Outcome, bool]:
        """Solve a model on `classes`, and offer what comes of it. It keeps `best` informed where that is given."""
        model, task = Model(), self.task
        x, n = classes.add_to(model, rules, hint)
        if aimed:
            for aim, figure in zip(task.aims[: self._stage], task.figures(hint) if hint else ()):
                model.at_least(*classes.terms(aim, x, n), figure - (0 if aim.whole else abs(figure) * TOLERANCE / 100))
            model.maximise(*classes.terms(task.aims[self._stage], x, n))

        def take(values: Ints) -> bool:
            return classes.exact and self.offer(classes.allocation(values[x] > 0, values[n]))

        outcome = model.solve(
            clock, effort=effort, on_solution=take if best else None, on_bound=best.tighten if best else None
        )
        if outcome.values is None:
            return outcome, False
        improved = take(outcome.values)
        return outcome, self.try_sites(outcome.values[x] > 0, clock) or improved
