"""The search, lexicographic in its aims: the exact model on one core, and annealing on the other.

Each plan here is also a plan in which people may be sent anywhere in reach. So the bound of that problem's relaxation
holds, and its sites, which share the load out evenly, are where the annealing starts.
"""

from __future__ import annotations

import threading
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Floats, Mask
from ..best import Best
from ..capacity.annealing import Annealer
from ..capacity.relaxation import Relaxation
from ..capacity.task import Allocation, Task
from ..clock import Clock
from ..cpsat import Model
from ..lagrangian import rounded
from ..parallel import side_by_side
from .duties import allocation, holds, too_few_can_open, too_little_room
from .exact import Arcs
from .walk import Walk

_TINY_ARCS = 300  # up to here CP-SAT works alone, sooner than a heuristic would help
_MAX_ARCS, _ARCS_PER_S = 30_000, 5000  # beyond these, the exact model would not get through its first LP
_FEW_ARCS = 5000  # up to here the lesser aims are solved exactly too
_MAX_GROUPED = 300_000  # pairs, beyond which no arcs are formed: a rare small model against time to sort
_REFINE_EFFORT = 1  # for an aim that needs no proof: its figure against time
_FIRST_PLAN_S = 1  # at least, while there is no plan: an answer against the time limit

_RELAXED_PAIRS = 2000  # from here on the relaxation comes first: a good start and bound against a second or so
# A large case with less time than this does without it: a plan at all against a good bound.
_RELAX_S, _RELAXED_PAIRS_PER_S = 3, 4_000_000
_SAMPLE, _SAMPLE_PER_SITE = 4000, 8  # points to cool it on, at least and for each site: speed against a true start
_COOLING_TIME, _FREEZE_TIME, _BOUND_TIME = 0.15, 0.1, 0.1  # at most: its sites and its bound against the annealing
_SPARE = 0.1  # of each capacity, kept free in those sites where all must be served: fewer faults against more sites

_SITES_IN_SIGHT, _SPARE_SITES = 6, 20  # open and further sites that a needed point looks at: speed against choice
_REPAIR_TIME, _REPAIR_STEPS = 0.8, 30  # the steps are for each open site: a plan soon against annealing, which is surer
_FIRST_SWEEPS, _LONGER = 30, 6  # of the first anneal, and each against the last: early plans against one long anneal
_MOST_SWEEPS = 40_000  # one long anneal against several
# At most, for each anneal, and where sites are thinned out after it: slow cooling against time for what follows.
_ANNEAL_TIME, _ANNEAL_TO_THIN_TIME = 0.9, 0.65
_POLISH = 0.5  # of the time that a plan took, at most, to descend from it or thin it: that plan against the next
_DROP_TIME = 0.1  # of that, to descend before thinning: the easy gains against the hard ones
_EARLIER, _LATER = 10.0, 0.01  # an aim's weight against the next and the last one, in an anneal
_STRICTLY = 1e-4  # the same in a descent, which is to keep the earlier aims' figures
_PATIENCE = 4  # sweeps without a gain that end a descent: its figure against time


class Solver:
    """Holds the best plan so far. Plans are compared aim by aim."""

    def __init__(self, task: Task, clock: Clock) -> None:
        self.task = task
        self.plan: Allocation | None = None
        self.figures: list[float] = []
        self.hopeless = too_few_can_open(task) or too_little_room(task)
        self._stage, self._best = 0, Best(clock.quiet(), np.inf, whole=False)
        self._start, self._rng, self._lock = task.rules.start(), clock.random(stream=9), threading.Lock()
        self.try_sites(self._start)

    def offer(self, plan: Allocation, on_tie: bool = False) -> None:
        """Keep a plan if it holds and is better, or with `on_tie` no worse."""
        task, figures = self.task, self.task.figures(plan)
        with self._lock:
            if self.plan is not None and not (
                not task.beats(self.figures, figures) if on_tie else task.beats(figures, self.figures)
            ):
                return
            if holds(task, plan):
                self.plan, self.figures = plan, figures
                self._best.offer(plan.is_open, figures[self._stage])

    def try_sites(self, is_open: Mask | None) -> None:
        """Keep these sites if they make a better plan. Overfull or not, the next search may start from them."""
        if is_open is not None and self.task.rules.allows(is_open := is_open & self.task.rules.may):
            self._start = is_open
            self.offer(allocation(self.task, is_open))

    def find_any(self, clock: Clock, relax: bool = False) -> bool:
        """Look for a first plan. False means that there is proven to be none."""
        best = Best(clock.quiet(), np.inf, whole=False)
        self.optimise(0, best, clock.until(lambda: self.plan is not None), relax)
        return not best.impossible

    def optimise(self, stage: int, best: Best, clock: Clock, relax: bool = True) -> None:
        """Maximise one aim while the earlier ones keep their figures."""
        self._stage, self._best = stage, best
        if self.plan is not None:
            best.offer(self.plan.is_open, self.figures[stage])
        if self.hopeless or not self.task.rules.free.any():
            best.tighten(best.value)
        if self.plan is None and relax:
            clock = clock.at_least(_FIRST_PLAN_S)
        clock = clock.until(lambda: best.settled)
        if clock.over:
            return
        arcs = self._arcs
        if arcs is not None and len(arcs) <= _TINY_ARCS:
            self._solve(arcs, clock, best)
            return
        if relax and not stage:
            self._relax(clock)
        if arcs is None or len(arcs) > min(_MAX_ARCS, _ARCS_PER_S * clock.left):
            self._anneal(clock)
        else:
            side_by_side(best, clock, lambda clock: self._solve(arcs, clock, best), self._anneal, repeatable=False)

    def refine(self, first: int, clock: Clock) -> None:
        """Improve the aims from `first` on, which need no proof: exactly where the case is small."""
        self._best = Best(clock.quiet(), np.inf, whole=False)
        if self.plan is None or clock.over or not self.task.rules.free.any():
            return
        if self._arcs is None or len(self._arcs) > _TINY_ARCS:
            self._descend(clock)
        if self._arcs is not None and len(self._arcs) <= _FEW_ARCS:
            for stage in range(first, len(self.task.aims)):
                self._stage = stage
                self._solve(self._arcs, clock, effort=_REFINE_EFFORT)

    @cached_property
    def _arcs(self) -> Arcs | None:
        return Arcs(self.task) if len(self.task.costs) <= _MAX_GROUPED else None

    def _solve(self, arcs: Arcs, clock: Clock, best: Best | None = None, effort: float = np.inf) -> None:
        if clock.over:
            return
        model, task, hint = Model(), self.task, self.plan
        x, y = arcs.add_to(model, hint)
        for aim, figure in zip(task.aims[: self._stage], task.figures(hint) if hint else ()):
            model.at_least(*arcs.terms(aim, x, y), aim.tie_with(figure))
        model.maximise(*arcs.terms(task.aims[self._stage], x, y))
        outcome = model.solve(
            clock,
            effort=effort,
            on_solution=lambda values: self.offer(allocation(task, values[x] > 0)),
            on_bound=best.tighten if best else None,
        )
        if outcome.values is not None:
            self.offer(allocation(task, outcome.values[x] > 0))
        if best:
            best.tighten(outcome.bound)

    def _relax(self, clock: Clock) -> None:
        task, aim = self.task, self.task.aims[0]
        aimed = aim.pair_value.any() or aim.site_value.any()
        if len(task.costs) < _RELAXED_PAIRS or not aimed or not task.can_fill.any() or not task.capacity.any():
            return
        if len(task.costs) > _MAX_GROUPED and clock.left < _RELAX_S + len(task.costs) / _RELAXED_PAIRS_PER_S:
            return
        size = max(_SAMPLE, _SAMPLE_PER_SITE * int(self._start.sum()))
        annealer = Annealer(Relaxation.of(task, aim, task.rules), size, clock.part(_COOLING_TIME))
        if not clock.over:
            share = annealer.freeze(clock.part(_FREEZE_TIME), self._rng, _SPARE * task.buys)
            self.try_sites(rounded(share * (share > 0.5 * task.buys), task.rules))
        for dual in annealer.bounds(clock.part(_BOUND_TIME)):
            self._best.tighten(dual.bound)

    def _anneal(self, clock: Clock) -> None:
        """First only a repair of the start, and then ever longer anneals."""
        task, sweeps = self.task, 0
        start = self.plan.is_open if self.plan and self._stage else self._start
        if clock.over or not task.rules.allows(start):
            return
        walk, values = self._walk(start, _EARLIER, _LATER, shortsighted=True)
        while not clock.over:
            if sweeps == _FIRST_SWEEPS * _LONGER and self.plan is None:
                walk, values = self._walk(start, _EARLIER, _LATER, shortsighted=False)
            left = clock.left
            walk.start(start, *values)
            walk.anneal(clock.part(_ANNEAL_TO_THIN_TIME if task.buys else _ANNEAL_TIME), sweeps)
            repairing = clock if sweeps else clock.part(_REPAIR_TIME)
            repaired = walk.repair(repairing, _REPAIR_STEPS * max(1, int(walk.is_open.sum())))
            start = walk.is_open
            repaired = repaired or walk.shed()
            polishing = clock.part(1, at_most=_POLISH * (left - clock.left))
            if task.buys and self.plan is not None:
                walk.start(self.plan.is_open, *values)
                walk.descend(polishing.part(_DROP_TIME if repaired else 1), 1)
                walk.thin(polishing)
            elif repaired:
                walk.descend(polishing, _PATIENCE)
            sweeps = min(sweeps * _LONGER, _MOST_SWEEPS) or _FIRST_SWEEPS

    def _descend(self, clock: Clock) -> None:
        if self.plan is not None:
            self._stage = 0
            walk, values = self._walk(self.plan.is_open, 1.0, _STRICTLY, shortsighted=True)
            walk.start(self.plan.is_open, *values)
            walk.descend(clock, _PATIENCE)

    def _walk(
        self, start: Mask, earlier: float, later: float, shortsighted: bool
    ) -> tuple[Walk, tuple[Floats, Floats]]:
        """A walk, and the aims blended into one value for each of its pairs and sites.

        Where everyone must be served, a `shortsighted` one serves them at one of their nearest few sites.
        """
        task, costs, n_open = self.task, self.task.costs, max(1, int(start.sum()))
        now, pairs = costs.nearest_pair(start), np.arange(len(costs))
        if shortsighted and task.backup is None and not task.buys and task.needed.any():
            sight = costs.starts[:-1] + _SITES_IN_SIGHT * costs.n_sites // n_open + _SPARE_SITES
            sight = np.where(task.needed & (now >= 0), np.maximum(sight, now + _SPARE_SITES), len(costs))
            pairs = np.flatnonzero(pairs < sight[costs.demand])
        pair_value, site_value = np.zeros(len(pairs)), np.zeros(costs.n_sites)
        for stage, aim in enumerate(task.aims):
            by_pairs = np.abs(aim.pair_value[now[now >= 0]]).sum() / n_open or np.abs(aim.pair_value).sum() / len(start)
            priced = np.abs(aim.site_value[task.rules.free & (aim.site_value != 0)])
            unit = by_pairs + (float(np.median(priced)) if len(priced) else 0.0) or 1.0
            weight = (earlier if stage < self._stage else later) ** abs(stage - self._stage) / unit
            pair_value += weight * aim.pair_value[pairs]
            site_value += weight * aim.site_value
        in_full = np.append(pairs, -1)
        walk = Walk(
            replace(task, costs=costs.at(pairs)),
            lambda plan: self.offer(Allocation(plan.is_open, in_full[plan.pair_of])),
            self._rng,
        )
        return walk, (pair_value, site_value)
