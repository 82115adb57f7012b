"""The capacitated search, lexicographic in its aims: an exact model on one core, and kernel search on the other."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, Mask, Singles
from ..best import Best
from ..branch_and_bound import branch
from ..clock import Clock
from ..cpsat import Model, Outcome
from ..lagrangian import Dual, rounded
from ..parallel import side_by_side
from ..rules import Rules
from . import tabu
from .assign import assign, polish, settle
from .bound import Lagrangian
from .classes import Classes
from .kernel import kernel, nearby_pairs
from .large import LargeSearch
from .served import Served
from .task import Allocation, Task

SMALL_ARCS = 1500  # exact classes always do up to here: real allocations against a smaller model
_TINY_ARCS = SMALL_ARCS / 3  # up to here CP-SAT works alone, sooner than a bound and a heuristic would help
MAX_ARCS = 60_000  # beyond this, a model of all sites would not get through its first LP
_MAX_FIRST_ARCS = 10 * MAX_ARCS  # for a model that only looks for any allocation: an answer against memory and time
_MAX_GROUPED = 3_000_000  # pairs, beyond which no classes are formed: a rare small model against seconds of sorting
_ANNEALED_PAIRS = 5000  # from here on annealing comes first: a good start and bound against a second or so
_ANNEAL_S = 6e-8  # for each pair, to set it up and get a first bound: with less time left it is not begun
_LP_BOUND_TIME = 0.1  # for its bound, where an exact search follows: a narrow gap early against time for a proof
_FIRST_PLAN_TIME = 0.5  # for CP-SAT to find any allocation of a large case: its verdict against more annealing
_POOLED_SIZE = 0.5  # of the exact arcs: pooled classes must be fewer, to be worth the rounding that they need
_LARGE_ARCS = MAX_ARCS / 4  # beyond this, pooled classes are taken even where they give no bound: speed against a proof

_ASSIGN_S, _FIRST_ASSIGN_S = 0.2, 1  # at least, to assign to a set of sites: an allocation against the time limit
_FIRST_PLAN_S = 1  # at least, while there is no allocation: an answer against the time limit
_PROOF_POLISH_ROUNDS = 20  # to bring an allocation up to a pooled bound: time against needing the exact model
_REFINE_EFFORT = 1  # for an aim that needs no proof: its figure against time

# Narrowing the sites down. More of it decides more sites, and delays CP-SAT.
_BOUND_TIME, _LEAST_BOUND_S, _DESCENT_STEPS = 0.25, 0.2, 250  # for the Lagrangian bound
_ANNEAL_TIME, _FIRST_SWEEPS = 0.05, 20  # for each anneal, and the steps for each open site in the first
_SWEEPS_AFTER_DESCENTS = (0, 40, 0, 0)  # one entry for each descent

# A heuristic, and then branch and bound. More for the first gives better plans, and leaves a wider gap.
_LONG_ANNEAL_TIME, _LONG_SWEEPS = 0.1, 150  # for annealing, where the aim is the weight served
_TABU_TIME, _KERNEL_TIME = 0.7, 0.5  # otherwise: for tabu search where it suits, or else for kernels
_NODE_STEPS, _NODE_PACE = 60, 0.3  # of a node's descent, short and bold: tight bounds against more nodes
_NODES_PER_TRY = 10  # better plans against more nodes

# A kernel frees about `size` open sites, and two and a half times as many shut ones.
_KERNEL_SIZE, _LEAST_KERNEL_SIZE, _MOST_KERNEL_SIZE = 4.0, 2, 60  # larger finds more, and takes longer
# Added when CP-SAT finishes, a factor when not: size against wasted tries.
_KERNEL_GROWTH, _KERNEL_SHRINKAGE = 0.4, 0.75
_KERNEL_EFFORT = 0.5  # for each: larger kernels against more of them
_KERNEL_POLISH_ROUNDS = 5  # after a kernel of all sites has gained nothing: a better assignment against time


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
            site_of = np.append(other.task.costs.site, -1)[other.plan.pair_of]
            self.offer(Allocation(other.plan.is_open, self.task.costs.pair_with(site_of)))

    def try_sites(self, is_open: Mask | None, clock: Clock | None = None) -> bool:
        """Assign the demand to these sites, and keep that if it is better."""
        with self._lock:
            if is_open is None or is_open.tobytes() in self._tried:
                return False
            self._tried.add(is_open.tobytes())
        return self.offer(
            assign(self.task, is_open, (clock or self.clock).at_least(_ASSIGN_S if self.plan else _FIRST_ASSIGN_S))
        )

    def find_any(self, clock: Clock) -> bool:
        """Look for a first allocation. False means that there is proven to be none."""
        if self.plan is None and not self.task.buys and (large := self._large(self._best, clock)):
            large.plan(clock)
        for pooled in (True, False):
            if self.plan is not None or clock.over or len(self.task.costs) > _MAX_GROUPED:
                break
            classes = Classes.of(self.task, (), self.task.rules.may[self.task.costs.site], pooled)
            if len(classes) <= _MAX_FIRST_ARCS:
                outcome, _ = self._solve(classes, self.task.rules, None, clock, aimed=False)
                if outcome.finished and outcome.values is None and classes.bounding:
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
        if best.settled or (clock.over and self.plan is not None):
            return
        classes, explore = self._classes(rules) if len(task.costs) <= _MAX_GROUPED else None, None
        small = classes is not None and classes.bounding and len(classes) <= min(SMALL_ARCS, MAX_ARCS)
        if large := None if stage or small else self._large(best, clock):
            self._share = large.begin(clock)
        if best.settled or (clock.over and self.plan is not None):
            return
        if classes is None or (large and (len(classes) > MAX_ARCS or not classes.bounding)):
            self._search_large(large, best, clock)
            return
        if large:
            large.bound(clock.part(_LP_BOUND_TIME))
        if not best.settled and stage == 0 and not task.target and len(classes) > _TINY_ARCS:
            rules, explore = self._narrow(best, clock, guess)
            classes = self._classes(rules)
        if best.settled:
            return

        def prove(clock: Clock) -> None:
            if not classes.bounding or len(classes) > MAX_ARCS:
                return
            outcome, _ = self._solve(classes, rules, self.plan, clock, best=best)
            best.tighten(best.value if outcome.finished and classes.exact and not stage else outcome.bound)
            if outcome.finished and not best.settled and self.plan is not None:
                self.finish(clock, rounds=_PROOF_POLISH_ROUNDS)
            if not outcome.finished or best.settled:
                return
            if len(exact := Classes.of(task, task.aims[: stage + 1], rules.may[task.costs.site])) <= MAX_ARCS:
                outcome, _ = self._solve(exact, rules, self.plan, clock, best=best)
                best.tighten(best.value if outcome.finished and not stage else outcome.bound)

        def improve(clock: Clock) -> None:
            if explore:
                explore(clock)
            self._search_kernels(rules, clock)

        clock = clock if self.plan is not None else clock.at_least(_FIRST_PLAN_S)
        if len(classes) <= _TINY_ARCS and classes.bounding:
            prove(clock)
        else:
            side_by_side(best, clock, prove, improve, repeatable=False)

    def _large(self, best: Best, clock: Clock) -> LargeSearch | None:
        task = self.task
        aimed = task.aims[0].pair_value.any() or task.aims[0].site_value.any()
        suits = (
            len(task.costs) > _ANNEALED_PAIRS
            and clock.left > _ANNEAL_S * len(task.costs)
            and aimed
            and task.load[task.costs.reachable].any()
        )
        return LargeSearch(task, best, self.try_sites, clock) if suits and task.rules.free.any() else None

    def _search_large(self, large: LargeSearch | None, best: Best, clock: Clock) -> None:
        def bound_and_improve(clock: Clock) -> None:
            if large:
                large.bound(clock)
                large.improve(clock, stream=7)

        def improve(clock: Clock) -> None:
            if self.plan is None:
                self._first(clock.part(_FIRST_PLAN_TIME))
            if large:
                large.improve(clock, stream=8)

        side_by_side(best, clock, bound_and_improve, improve, repeatable=False)

    def _narrow(
        self, best: Best, clock: Clock, guess: Callable[[Floats], None] | None
    ) -> tuple[Rules, Callable[[Clock], None]]:
        """Find a good plan and a Lagrangian bound. Returns the sites that are left to decide, and a search of them."""
        task, aim, rng = self.task, self.task.aims[0], clock.random(stream=4)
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
        anneal(rules, clock.part(_ANNEAL_TIME), sweeps=_FIRST_SWEEPS)
        lagrangian = Lagrangian(task, aim, rules, self.plan)
        dual = Dual(np.inf, lagrangian.start, self._share, self._share)
        bounding = clock.part(_BOUND_TIME).at_least(_LEAST_BOUND_S)
        for sweeps in _SWEEPS_AFTER_DESCENTS:
            dual = lagrangian.bound(rules, dual.multipliers, best, bounding, steps=_DESCENT_STEPS)
            best.tighten(dual.bound)
            self._share = dual.share
            follow(dual.share, rules)
            if best.settled or bounding.over:
                break
            anneal(rules, clock.part(_ANNEAL_TIME), sweeps)
            if self.plan is not None and not ((narrower := dual.decide(rules, best.value)).may == rules.may).all():
                rules, wider = narrower, lagrangian
                lagrangian = Lagrangian(task, aim, rules, self.plan)
                dual = lagrangian.carried_over(wider, dual)

        def explore(clock: Clock) -> None:
            def bound(node: Rules, multipliers: Floats | Singles) -> Dual:
                return lagrangian.bound(node, multipliers, best, clock, steps=_NODE_STEPS, pace=_NODE_PACE)

            def visit(node: Rules, dual: Dual, visited: int) -> None:
                if visited % _NODES_PER_TRY == 0:
                    follow(dual.share, node)

            def leaf(is_open: Mask) -> float:
                self.try_sites(is_open)
                return np.inf

            if serving:
                anneal(rules, clock.part(_LONG_ANNEAL_TIME), sweeps=_LONG_SWEEPS)
            elif self.plan is not None and tabu.suits(task):
                for plan in tabu.tabu(task, self.plan, clock.part(_TABU_TIME)):
                    self.offer(plan)
            else:
                self._search_kernels(rules, clock.part(_KERNEL_TIME))
            branch(rules, dual, best, clock, bound, visit, leaf)

        return rules, explore

    def refine(self, stage: int, clock: Clock) -> None:
        """Improve an aim that needs no proof: exactly where the case is small, else within the chosen sites."""
        self._stage, self._best = stage, Best(clock.quiet(), np.inf, whole=False)
        if len(self.task.costs) <= SMALL_ARCS and self.plan is not None:
            self._solve(self._classes(self.task.rules), self.task.rules, self.plan, clock, effort=_REFINE_EFFORT)

    def finish(self, clock: Clock, rounds: int) -> None:
        """Improve who goes where, with the sites as they are."""
        if self.plan is not None:
            own, pairs = self.task.among(self.plan.is_open)
            plan = settle(own, polish(own, self.plan.within(pairs), clock, rounds))
            self.offer(plan.from_within(pairs))

    def _search_kernels(self, rules: Rules, clock: Clock) -> None:
        """Let CP-SAT choose among the open sites of one district and a few promising others, again and again."""
        task, rng, size = self.task, clock.random(stream=3), _KERNEL_SIZE
        while not clock.over and not self._best.settled and (plan := self.plan or self._first(clock)):
            window = kernel(task, plan, rules, self._share, int(size), rng)
            usable = (
                nearby_pairs(task, plan, window, rng) if task.aims[self._stage].by_pair else window.may[task.costs.site]
            )
            outcome, improved = self._solve(self._classes(window, usable), window, plan, clock, effort=_KERNEL_EFFORT)
            size = (
                min(size + _KERNEL_GROWTH, _MOST_KERNEL_SIZE)
                if outcome.finished
                else max(_LEAST_KERNEL_SIZE, size * _KERNEL_SHRINKAGE)
            )
            if not improved and not (window.may ^ rules.may).any() and outcome.finished:
                self.finish(clock, rounds=_KERNEL_POLISH_ROUNDS)
                size = _KERNEL_SIZE

    def _first(self, clock: Clock) -> Allocation | None:
        if not self.find_any(clock):
            self._best.tighten(-np.inf)
        return self.plan

    def _classes(self, rules: Rules, usable: Mask | None = None) -> Classes:
        """Exact classes, unless pooled ones are far fewer."""
        task, whole = self.task, usable is None
        usable = rules.may[task.costs.site] if usable is None else usable
        aims = task.aims[: self._stage + 1]
        exact = Classes.of(task, aims, usable)
        if len(exact) <= SMALL_ARCS:
            return exact
        pooled = Classes.of(task, aims, usable, pooled=True)
        worthwhile = len(pooled) < _POOLED_SIZE * len(exact) and (
            pooled.bounding or not whole or len(exact) > _LARGE_ARCS
        )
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
                model.at_least(*classes.terms(aim, x, n), aim.tie_with(figure))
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
