"""What the districts are owed, as the solver asks for it; and maximum coverage with that."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, Mask, fingerprints, groups, tokens, totals
from ...travel.costs import Costs
from ..capacity.task import Allocation
from ..clock import Clock
from ..covering.cover import Reach, reach_matrix
from ..covering.mclp import MostWorth
from ..covering.quotas import Quotas
from ..cpsat import Model
from ..lagrangian import Dual
from ..landscape import Rows
from ..rules import Rules
from ..solver import Choice, Formulation

_UNREACHED = 9.0  # a point with no site in reach draws a new one so many times more than others of its district


@dataclass(frozen=True, eq=False)
class Owed:
    """Unless a plan says who is served, everyone is who has an open site among `costs`."""

    quotas: Quotas
    costs: Costs

    def lacking(self, plan: Choice) -> Floats:
        pair_of = plan.pair_of if isinstance(plan, Allocation) else self.costs.nearest_pair(plan.is_open)
        return self.quotas.lacking(pair_of >= 0, plan.is_open)

    def wanted(self, plan: Choice) -> Floats:
        floors, (share, sites) = self.quotas.floors, np.split(self.lacking(plan) > 0, 2)
        waiting = floors.at(floors.of_demand, share) * (1 + _UNREACHED * (self.costs.nearest_pair(plan.is_open) < 0))
        return (self.costs.by_site(waiting) + floors.at(floors.of_site, sites)) * ~plan.is_open

    def add_to(self, model: Model, form: Formulation, rules: Rules) -> tuple[Ints, tuple[Ints, Ints]]:
        x, points = np.atleast_2d(form.x)[-1], np.arange(self.costs.n_demand)
        served = form.served or (points, Reach(self.costs, self.quotas.amount > 0, rules).add_to(model, x))
        return self.quotas.add_to(model, x, *served), served

    def rows(self) -> tuple[Rows, ...]:
        """Points of one zone that the same sites reach are one row."""
        quotas, costs = self.quotas, self.costs
        first, group = groups(fingerprints(costs.starts, tokens(costs.n_sites)[costs.site]), quotas.floors.of_demand)
        amount = totals(group, quotas.amount, len(first))
        merged = Quotas(quotas.floors.among(demand=first), amount, quotas.least)
        return merged.rows(reach_matrix(costs)[first[amount > 0]], np.flatnonzero(amount))


class MostWorthWithFloors(MostWorth):
    """Where the worth is the `plain` weight in reach, the aim and the floors share their variables.

    That weight also stands in for any other worth that is too large for CP-SAT.
    """

    def __init__(self, worth: Any, weight: Floats, plain: bool, rules: Rules, clock: Clock, owed: Owed) -> None:
        super().__init__(worth, rules, clock, owed)
        self._costs, self._weight, self._plain = owed.costs, weight, plain
        self.reach = reach_matrix(owed.costs) if plain else None

    def relax(self, clock: Clock) -> Dual | None:
        return None

    def formulate(self, model: Model, rules: Rules, hint: Any, room: float, fixed: Mask | None) -> Formulation | None:
        if not self._plain and (form := super().formulate(model, rules, hint, room, fixed)):
            return form
        if (reach := Reach(self._costs, self._weight > 0, rules)).size > room:
            return None
        x = rules.add_to(model, hint and hint.is_open)
        reached = reach.add_to(model, x)
        served = np.arange(len(reached)), reached
        return Formulation(x, (reached, self._weight, 0.0), lambda values: Choice(values[x] > 0), served, self._plain)
