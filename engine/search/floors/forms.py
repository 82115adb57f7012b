"""The models as programs that floors can be added to: where no site fills up, and where sites do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, Mask
from ...travel.costs import Costs
from ..capacity.classes import Classes
from ..capacity.task import Allocation, Task
from ..covering.quotas import Quotas
from ..covering.reach import Reach
from ..cpsat import Model
from ..nearest.duties import allocation, is_sound
from ..nearest.exact import Arcs
from ..rules import Rules

Terms = tuple[Ints, Floats, float]  # variables, their coefficients and a constant


@dataclass(frozen=True, eq=False)
class Variables:
    """Each of `served` counts the served who are like the point in `points`. `x` and `owned` are as in `Layout.of`."""

    x: Ints
    points: Ints
    served: Ints
    aim: Terms
    plan: Callable[[Ints], Allocation]
    owned: tuple[tuple[Ints, Ints], ...] = ()


class Form(ABC):
    """Its allocations use the pairs of `costs`. Unless `bounding`, the program's aim only resembles the true one."""

    costs: Costs
    bounding = True

    def allowing(self, plan: Allocation | None) -> Form:
        """With the sites of a plan, if a reduction has dropped them."""
        return self

    @abstractmethod
    def figure(self, plan: Allocation) -> float | None:
        """What a plan is worth, floors aside; None if it breaks another rule."""

    @abstractmethod
    def add_to(self, model: Model, quotas: Quotas, hint: Allocation | None) -> Variables:
        """Add all but the floors."""


@dataclass(eq=False)
class Covering(Form):
    """Everyone with an open site in reach is served.

    `aim` gets the model, x, and each point's variable for being reached. It adds the model's duties too.
    """

    costs: Costs
    rules: Rules
    matters: Mask
    value: Callable[[Mask], float | None]
    aim: Callable[[Model, Ints, Ints], Terms]
    bounding: bool = True

    def allowing(self, plan: Allocation | None) -> Form:
        return replace(self, rules=replace(self.rules, may=self.rules.may | plan.is_open)) if plan else self

    def figure(self, plan: Allocation) -> float | None:
        return self.value(plan.is_open)

    def add_to(self, model: Model, quotas: Quotas, hint: Allocation | None) -> Variables:
        x = self.rules.add_to(model, hint.is_open if hint else None)
        reached = Reach(self.costs, self.matters, self.rules).add_to(model, x)

        def plan(values: Ints) -> Allocation:
            return Allocation(values[x] > 0, self.costs.nearest_pair(values[x] > 0))

        return Variables(x, np.arange(len(reached)), reached, self.aim(model, x, reached), plan)


class Filling(Form):
    """Sites fill up. It maximises the task's aim of this `stage`, while those before keep their figures in the hint."""

    def __init__(self, task: Task, nearest: bool, stage: int = 0) -> None:
        self.costs, self._task, self._nearest, self._stage = task.costs, task, nearest, stage

    def figure(self, plan: Allocation) -> float | None:
        return self._task.figures(plan)[self._stage] if is_sound(self._task, plan, self._nearest) else None

    def add_to(self, model: Model, quotas: Quotas, hint: Allocation | None) -> Variables:
        task, aims = self._task, self._task.aims[: self._stage + 1]
        form: Arcs | Classes
        points: Ints
        owned: tuple[tuple[Ints, Ints], ...] = ()
        if self._nearest:
            form = Arcs(task)
            x, n = form.add_to(model, hint)
            served = Reach(task.costs, quotas.amount > 0, task.rules).add_to(model, x)
            points, owned = np.arange(len(served)), (form.owned(n),)
        else:
            apart = (quotas.floors.of_demand, quotas.amount, task.weight)
            form = Classes.of(task, aims, task.rules.may[task.costs.site], apart=apart)
            x, n = form.add_to(model, task.rules, hint)
            points, served = form.first[form.arc_class], n
        for aim, figure in zip(aims[:-1], task.figures(hint) if hint else ()):
            model.at_least(*form.terms(aim, x, n), aim.tie_with(figure))

        def plan(values: Ints) -> Allocation:
            is_open = values[x] > 0
            return allocation(task, is_open) if isinstance(form, Arcs) else form.allocation(is_open, values[n])

        return Variables(x, points, served, (*form.terms(aims[-1], x, n), 0.0), plan, owned)
