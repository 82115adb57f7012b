"""The search for container plans. A plan's `is_open` is a choice as in `ContainerTask`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Floats, Mask
from ...travel.costs import Costs
from ..best import Best
from ..clock import Clock
from ..covering.cover import reach_matrix
from ..cpsat import Model
from ..landscape import Landscape, Rows
from ..rules import Rules
from ..solver import Choice, Formulation, Solver
from .bound import Relaxation
from .exact import Exact
from .task import ContainerTask

MAX_PAIRS = 25_000  # beyond this, CP-SAT would not get through its first LP
_BOUND_TIME = 0.3  # at most: a tighter bound against time for CP-SAT or for annealing
_THRIFT_EFFORT = 1  # with a budget, for the cheapest of the best plans: money against time
_HOT, _COLD = 0.1, 0.007  # hotter roams farther, and settles later
_APART, _LINKED = 0.1, 0.6  # of the moves have all streams, where only space links those and where more does
_THRIFTY = 0.25  # of the kits, those that hold most for their cost tell a stream's usual cost


class Containers(Solver):
    """Of choices that are equally good, it holds the cheapest."""

    def __init__(self, task: ContainerTask, clock: Clock) -> None:
        money = np.inf if task.budget is None else task.budget
        super().__init__(replace(task.rules, price=task.site_cost, money=money), clock)
        self._task, self._pairs = task, sum(map(len, task.costs))

    def cheapest_of_best(self, best: Best, clock: Clock) -> None:
        """As `solve`; and with a budget, a proven plan is made cheaper."""
        self.solve(best, clock)
        if best.proven and self._task.budget is not None:
            self.best, self.stage = Best(clock.quiet(), np.inf, whole=False), 1
            self.exactly(self.rules, self.plan, clock, effort=_THRIFT_EFFORT)
            best.offer(self.plan.is_open, self.figures[0], on_tie=True)

    def figures_of(self, plan: Choice) -> list[float] | None:
        return self._task.figures(plan.is_open)

    def begin(self, clock: Clock) -> None:
        self.try_sites(self._task.choice(self.to_anneal(self.rules)))

    def follow(self, share: Floats, clock: Clock) -> None:
        """Shares of sites say nothing of their streams."""

    def narrow(self, clock: Clock) -> bool:
        if not self.plan:
            self.take_annealed(self._task.may)
        Relaxation(self._task).tighten(self.best, clock.part(_BOUND_TIME))
        return True

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        if self._pairs > room * MAX_PAIRS:
            return None
        exact = Exact(self._task, model, hint and hint.is_open)
        if self.stage:
            model.at_least(*exact.aims[0], self.figures[0])
        return Formulation.of_sites(exact.choice, (*exact.aims[self.stage], 0.0))

    def to_anneal(self, rules: Rules) -> Mask:
        """With no plan yet: today's containers, and at each required site a stream, or all."""
        task = self._task
        first = task.may & (task.may.cumsum(axis=1) == 1)
        required = np.where(task.hubs[:, None], task.may, first) & (rules.must & ~rules.existing)[:, None]
        return np.asarray(self.plan.is_open[:, :-1] if self.plan else (task.core & rules.may[:, None]) | required)

    def take_annealed(self, takes: Mask) -> None:
        self.try_sites(self._task.choice(takes))

    def landscape(self, rules: Rules) -> Landscape:
        """A row is a home with a stream. With a budget, a person is worth what it usually costs to serve one."""
        task, width, n_homes = self._task, len(self._task.costs), len(self._task.weight)
        usual, kg = np.transpose([self._usual(stream) for stream in range(width)])
        usual = np.maximum(usual, usual.max() / 1000 or 1)
        reach, homes, rows = reach_matrix(_of_units(task.near)), np.arange(n_homes), []
        for stream, (amount, target) in enumerate(zip(task.amount, task.target)):
            own = reach[homes + stream * n_homes]
            everyone = target >= amount @ task.near[stream].reachable
            amounts = sparse.eye_array(n_homes, format="csr") if everyone else sparse.csr_array(amount[:, None])
            least = (amount > 0) * 1.0 * task.near[stream].reachable * (target > 0) if everyone else np.array([target])
            rows.append(Rows(own, amounts=amounts, least=least))
        stays = task.choice(np.zeros_like(task.may))[:, -1]
        every, sites = task.quotas.rows(sparse.csr_array((n_homes, 1)), homes, width)
        if task.counts_every:
            a_person = task.load.sum(axis=1) / task.catalogue.units / (task.weight.sum() or 1)
            worth = 0.0 if task.budget is None else task.weight * (usual / kg @ a_person or usual.sum())
            rows.append(replace(every, worth=worth, need=width, parts=homes[:, None] + n_homes * np.arange(width)))
        return Landscape(
            usual,
            _HOT,
            _COLD,
            (*rows, replace(sites, need=1 - stays)),
            costs=_of_units(task.costs),
            load=task.load.ravel(),
            holdings=task.catalogue.holdings(kg * task.catalogue.units),
            thrift=1.0 if task.budget is None else 1e-9,
            may=task.may,
            core=task.core | (task.hubs[:, None] & task.may),
            stays=stays,
            together=_LINKED if task.counts_every or task.site_cost.any() or rules.spaced else _APART,
        )

    def _usual(self, stream: int) -> tuple[float, float]:
        """What a site costs for a stream, and how many kg a year it then holds."""
        task, kits, (options, sites) = self._task, self._task.catalogue.kits, self._task.options[stream]
        in_reach = task.costs[stream].by_site(task.load[stream]) / task.catalogue.units
        held = np.minimum(kits.holds[options], in_reach[sites])
        if not len(held):
            return 1.0, 1.0
        cost = kits.cost[options] + task.site_cost[sites] / len(task.costs)
        thrifty = np.argsort(-held / np.maximum(cost, 1e-9))[: 1 + int(_THRIFTY * len(held))]
        return float(np.median(cost[thrifty])), float(held[thrifty].mean()) or 1.0


def _of_units(streams: list[Costs]) -> Costs:
    """All streams' pairs as one table, from a home with a stream to a site with that stream."""
    width, n_homes, n_sites = len(streams), streams[0].n_demand, streams[0].n_sites
    rows = np.concatenate([costs.demand + stream * n_homes for stream, costs in enumerate(streams)])
    units = np.concatenate([costs.site * width + stream for stream, costs in enumerate(streams)])
    return Costs(width * n_homes, width * n_sites, rows, units, np.broadcast_to(0.0, len(rows)))
