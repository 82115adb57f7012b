"""The search for sites that every model shares: a start, a bound and the sites that it decides, and then CP-SAT on one
core beside annealing on the other. A model supplies its figures, its relaxation, its formulation and its landscape.
"""

from __future__ import annotations

import itertools
import threading
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask
from .annealing import loading
from .best import Best
from .clock import Clock
from .cpsat import Model, Outcome, Terms
from .lagrangian import Dual, rounded
from .landscape import Landscape, Rows
from .neighbourhoods import Neighbourhoods
from .parallel import side_by_side
from .rules import Rules
from .scale import FLOAT_ERROR

if TYPE_CHECKING:
    from .annealing.annealer import Annealer

FIRST_PLAN_S = 1  # at least, while there is no plan: an answer against the time limit
_BOUND_TIME, _LEAST_BOUND_S = 0.3, 0.2  # at most and at least: more decides more sites, and delays CP-SAT
_BRIEF_ROOM, _BRIEF_EFFORT = 0.1, 0.3  # for CP-SAT alone, which spares small proofs the time that numba takes to load
_FIRST_SWEEPS, _FIRST_TIME = 200, 0.1  # of annealing before the proof: a better plan decides more sites, and delays it
_POLISH = 0.6  # of a round's time, for the neighbourhoods after it
_LONGER, _MOST_SWEEPS, _ROUND_TIME = 6, 4000, 0.65  # each round against the last, and at most: more plans against depth
_TEMPERATURES = (1, 1, 0.4, 2, 0.4)  # by turns, since none suits all towns
_MIXED = 5  # rounds in a mix
_LP_TIME, _GUIDED_TIME = 0.3, 0.2  # for the formulation's LP, and for CP-SAT on what that leaves open
_WHOLE = 0.02  # a share this near 0 or 1 is taken as settled there
_WINDOW_EFFORT = 0.15  # for each neighbourhood: larger ones against more of them
_PENALTY = 100  # times all that the aim can be worth, for missing a floor wholly: the floors first against rounding


@dataclass(frozen=True, eq=False)
class Choice:
    """The open sites. Some models' plans say more."""

    is_open: Mask


@dataclass(frozen=True, eq=False)
class Formulation:
    """A model's variables. The last row of `x` is for the sites of a `Choice`.

    Attributes:
        plan: that of a solution, where it is quick to tell. Otherwise the last solution's sites are tried.
        served: demand points, and variables that count the served who are like each. Default: all in reach are.
        bounding: no plan's figure exceeds the optimum. If not, only a lack of solutions proves anything.
    """

    x: Ints
    aim: Terms
    plan: Callable[[Ints], Choice] | None = None
    served: tuple[Ints, Ints] | None = None
    bounding: bool = True

    @classmethod
    def of_sites(cls, x: Ints, aim: Terms) -> Formulation:
        """Where the sites are all there is to a plan."""
        return cls(x, aim, lambda values: Choice(values[x] > 0))


class Floors(Protocol):
    """What the districts are owed."""

    def lacking(self, plan: Choice) -> Floats:
        """The share of each floor that a plan lacks."""

    def wanted(self, plan: Choice) -> Floats:
        """For each site, how much those floors need it."""

    def add_to(self, model: Model, form: Formulation, rules: Rules) -> tuple[Ints, tuple[Ints, Ints]]:
        """Returns each floor's slack, as `Quotas.add_to` does, and what counts as `served` in a formulation."""

    def rows(self) -> tuple[Rows, ...]:
        """For the annealer."""


class Solver(ABC):
    """Holds the best `plan` so far. Its figures are compared one after another, and `best` has that of the `stage`.

    While no plan meets the floors, `start` is the one that comes closest.
    """

    repeatable = False  # as in `side_by_side`
    eager = 1  # how many times the usual room and effort CP-SAT gets on its own, before any annealing
    anneals_first = True  # before CP-SAT starts, even where there is a plan
    reach: sparse.csr_array | None = None  # demand × sites, for a model whose neighbourhoods are searched

    def __init__(self, rules: Rules, clock: Clock, floors: Floors | None = None) -> None:
        self.rules, self.clock, self.floors = rules, clock, floors
        self.plan: Any = None
        self.start: Any = None
        self.figures: list[float] = []
        self.dual: Dual | None = None
        self.best, self.stage = Best(clock.quiet(), np.inf, whole=False), 0
        self.wants_linear = floors is not None  # where `relax` leaves too much out
        self._annealed: deque[Mask] = deque(maxlen=_MIXED)
        self._lacking, self._lock = np.inf, threading.Lock()

    @abstractmethod
    def figures_of(self, plan: Any) -> list[float] | None:
        """What a plan is worth, floors aside; None if it breaks another rule."""

    @abstractmethod
    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        """All but the floors; None if that would take more than this share of the `room` that CP-SAT has.

        Where sites are `fixed` as in the hint, it need only have the plans that are like that.
        """

    def plan_for(self, is_open: Mask, clock: Clock) -> Choice | None:
        """A plan with these sites."""
        return Choice(is_open)

    def beats(self, figures: list[float], others: list[float]) -> bool:
        """Whether a plan with `figures` is the better one."""
        return figures > others

    def follow(self, share: Floats, clock: Clock) -> None:
        """Try sites that have high shares."""
        self.try_sites(rounded(share, self.rules), clock)

    def begin(self, clock: Clock) -> None:
        """Offer a first plan and bound, however little time there is."""
        self.try_sites(self.rules.start(), clock)

    def relax(self, clock: Clock) -> Dual | None:
        """A bound that is quick to find."""
        return None

    def narrow(self, clock: Clock) -> bool:
        """Tighten the bound before CP-SAT starts, where that is worth its time. Returns whether it was."""
        return False

    def landscape(self, rules: Rules) -> Landscape | None:
        """For the annealer, floors aside; None if people do not go to the nearest site."""
        return None

    def offer(self, plan: Choice | None, on_tie: bool = False) -> bool:
        """Keep a plan if it holds and is better, or with `on_tie` no worse."""
        if plan is None or (figures := self.figures_of(plan)) is None:
            return False
        lacking = float(self.floors.lacking(plan).sum()) if self.floors else 0.0
        with self._lock:
            if lacking > self._lacking:
                return False
            if self.plan and (self.beats(self.figures, figures) if on_tie else not self.beats(figures, self.figures)):
                return False
            self.start, self._lacking = plan, lacking
            if not lacking:
                self.plan, self.figures = plan, figures
                self.best.offer(plan.is_open, figures[self.stage], on_tie=True)
        return not lacking

    def try_sites(self, is_open: Mask | None, clock: Clock | None = None) -> bool:
        """Offer a plan with these sites."""
        return is_open is not None and self.offer(self.plan_for(is_open.copy(), clock or self.clock))

    def undecided(self) -> Rules:
        """Rules that every plan keeps which is as good as the best."""
        return self.dual.decide(self.rules, self.best.value) if self.dual else self.rules

    def solve(self, best: Best, clock: Clock, stage: int = 0, effort: float | None = None) -> None:
        """Maximise one figure while the earlier ones stay, until that is settled or the time is up.

        With `effort`, CP-SAT alone does that much work, so that the answer is the same on every run, proven or not.
        """
        self.best, self.stage, self.dual = best, stage, None
        if self.plan:
            best.offer(self.plan.is_open, self.figures[stage])
        self.begin(clock)
        clock = clock if self.plan else clock.at_least(FIRST_PLAN_S)
        for step in (self._bound, self._briefly, self._first_round):
            if not best.settled and (step == self._bound or not clock.over):
                step(clock)
        if best.settled or clock.over:
            return
        rules, hint = self.undecided(), self.start
        if effort:
            self.exactly(rules, hint, clock, effort=effort)
            return
        side_by_side(best, clock, lambda part: self._prove(rules, hint, part), self.improve, repeatable=self.repeatable)

    def _bound(self, clock: Clock) -> None:
        if (warm := clock.warm_start(len(self.rules.may))) is not None:
            self.follow(warm, clock)
        if dual := self.relax(clock.part(_BOUND_TIME).at_least(_LEAST_BOUND_S)):
            self.dual = dual
            self.best.tighten(dual.bound)
            if not self.best.settled and not (self.plan and clock.over):
                self.follow(dual.share, clock)

    def _briefly(self, clock: Clock) -> None:
        room, effort = _BRIEF_ROOM * self.eager, _BRIEF_EFFORT * self.eager
        self.exactly(self.undecided(), self.start, clock.part(0.5), room, effort)

    def _first_round(self, clock: Clock) -> None:
        in_need = not (self.plan and self.plan.is_open.any())
        if (self.anneals_first or not self.plan) and (annealer := self.annealer(clock, stream=0)):
            annealer.cool(clock.part(_FIRST_TIME).at_least(FIRST_PLAN_S if in_need else 0), _FIRST_SWEEPS)

    def _prove(self, rules: Rules, hint: Choice | None, clock: Clock) -> None:
        if self.narrow(clock) | self._follow_linear(clock):
            rules, hint = self.undecided(), self.start
        while not clock.over and self.exactly(rules, hint, clock).finished and self.goes_on():
            rules, hint = self.undecided(), self.start
        self.improve(clock.until(lambda: self.best.settled), stream=2)

    def goes_on(self) -> bool:
        """Whether a finished formulation is followed by a truer one."""
        return False

    def improve(self, clock: Clock, stream: int = 1) -> None:
        """Anneal in rounds. After each, CP-SAT mixes the latest rounds' plans, and then searches neighbourhoods."""
        annealer = None if clock.over else self.annealer(clock, stream)
        neighbourhoods, usable = None, self.rules.may & ~(self.rules.must & self.rules.existing)
        if self.reach is not None and usable.any():
            neighbourhoods = Neighbourhoods(self.reach, usable, clock.random(stream))
        for turn, temperature in enumerate(itertools.cycle(_TEMPERATURES), 1):
            if clock.over or not (annealer or (neighbourhoods and self.start)):
                return
            left, sweeps = clock.left, min(_FIRST_SWEEPS * _LONGER**turn, _MOST_SWEEPS)
            if annealer:
                part = clock.part(_ROUND_TIME if neighbourhoods else 1)
                self._annealed.append(annealer.cool(part, sweeps, temperature))
            part = clock.part(1, (left - clock.left) * _POLISH if annealer else np.inf)
            if annealer and neighbourhoods and self.start:
                self._search_among((np.hstack([*self._annealed]) != self.start.is_open[:, None]).any(axis=1), part)
            while neighbourhoods and self.start and not part.over:
                wanted = self.floors.wanted(self.start) if self.floors and not self.plan else None
                sites = neighbourhoods.draw(self.start.is_open, self.dual.share if self.dual else None, wanted)
                neighbourhoods.learn(self._search_among(sites, part))

    def annealer(self, clock: Clock, stream: int, land: Landscape | None = None) -> Annealer | None:
        """At the best plan. None where loading it would take the time that is left."""
        if self.plan and not loading.is_worthwhile(clock):
            return None
        rules = self.undecided()
        if not (land := land or self.landscape(rules)):
            return None
        land = replace(land, rows=(*land.rows, *self.floors.rows())) if self.floors else land
        return loading.load()(land, rules, self.to_anneal(rules), self.take_annealed, clock.random(stream))

    def to_anneal(self, rules: Rules) -> Mask:
        """The choice that annealing starts from."""
        return self.start.is_open if self.start and rules.allows(self.start.is_open) else rules.start()

    def take_annealed(self, takes: Mask) -> None:
        """Offer a choice of the annealer's."""
        self.try_sites(takes[:, 0])

    def _search_among(self, sites: Mask, clock: Clock) -> bool:
        """With the other sites as in the best plan. Returns whether CP-SAT got to the end."""
        start, fixed = self.start, ~sites
        rules = replace(self.rules, may=self.rules.may | start.is_open)
        rules = rules.narrowed(opened=start.is_open & fixed, shut=~start.is_open & fixed)
        return self.exactly(rules, start, clock, effort=_WINDOW_EFFORT, fixed=fixed).finished

    def formulated(
        self, rules: Rules, hint: Choice | None, room: float = 1.0, fixed: Mask | None = None
    ) -> tuple[Model, Formulation, Ints] | None:
        """With the floors, and the variables that make up for what those lack."""
        model = Model()
        if (form := self.formulate(model, rules, hint, room, fixed)) is None:
            return None
        slack, served = self.floors.add_to(model, form, rules) if self.floors else (np.zeros(0, np.int64), None)
        return model, replace(form, served=served), slack

    def exactly(
        self,
        rules: Rules,
        hint: Choice | None,
        clock: Clock,
        room: float = 1.0,
        effort: float = np.inf,
        fixed: Mask | None = None,
    ) -> Outcome:
        """Offer what CP-SAT finds. Unless some sites are `fixed` as in the hint, its bound holds for all plans."""
        if clock.over or not (built := self.formulated(rules, hint, room, fixed)):
            return Outcome(None, np.inf, False)
        (model, form, slack), best = built, self.best
        variables, worth, constant = form.aim
        if fixed is not None and not self.plan:
            penalty = _PENALTY * (float(np.abs(worth) @ model.upper(variables)) or 1.0)
            model.maximise(np.append(variables, slack), np.append(worth, -penalty / model.upper(slack).clip(1)))
        else:
            model.fix(slack, 0)
            model.maximise(variables, worth, constant)
        proving = fixed is None and form.bounding
        outcome = model.solve(
            clock,
            effort=effort,
            on_solution=(lambda values: self._take(form, values, clock)) if proving and form.plan else None,
            on_bound=best.tighten if proving else None,
        )
        bound = outcome.bound
        if outcome.values is not None:
            self._take(form, outcome.values, clock, on_tie=proving or not best.settled)
            terms = worth * outcome.values[variables]
            if outcome.finished:  # the two sums differ by their rounding
                bound = terms.sum() + constant
                bound = best.value if bound <= best.value + FLOAT_ERROR * (abs(terms).sum() + abs(constant)) else bound
        if proving or (fixed is None and bound == -np.inf):
            best.tighten(bound)
        return outcome

    def _take(self, form: Formulation, values: Ints, clock: Clock, on_tie: bool = False) -> None:
        self.offer(form.plan(values) if form.plan else self.plan_for(values[form.x] > 0, clock), on_tie)

    def _follow_linear(self, clock: Clock) -> bool:
        """Where no other bound knows all the rules: that of the formulation's LP, and CP-SAT on what it leaves open."""
        if not self.wants_linear or not (built := self.formulated(self.rules, None, room=clock.left)):
            return False
        from .linear import relax

        model, form, slack = built
        model.fix(slack, 0)
        model.maximise(*form.aim)
        if not (relaxed := relax(model.program(), clock.part(_LP_TIME))):
            return False
        x, share = np.atleast_2d(form.x)[-1], relaxed.share[form.x]
        bound = relaxed.bound if form.bounding or relaxed.bound == -np.inf else np.inf
        self.dual = Dual(bound, np.zeros(0), relaxed.reduced[x], relaxed.share[x])
        self.best.tighten(bound)
        settled = np.abs(share - np.rint(share)) <= _WHOLE
        model.fix(form.x[settled], np.rint(share[settled]))
        if (values := model.solve(clock.part(_GUIDED_TIME)).values) is not None:
            self._take(form, values, clock)
        return True
