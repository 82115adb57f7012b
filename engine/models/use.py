"""What maximum coverage counts: the weight in reach, or how much of it would use the sites."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask
from ..messages import InputError
from ..problem import Problem
from ..search.best import Best
from ..search.clock import Clock
from ..search.covering.cover import Cover
from ..search.covering.expected import Expected
from ..search.median.nearest import Nearest
from ..search.median.ties import EXACT_PAIRS
from ..search.scale import Scale
from ..travel.costs import Costs

DECAYS = ("none", "linear", "exponential")
_MAX_SPELLED_OUT = 1_500_000  # entries of a Cover for decay with availability: a chance of a proof against time


class Use:
    """`worth` is the objective over the `usable` sites, in the form that its search takes, and on `scale`.

    Weight that they cannot reach stays out, since a huge one would drown the rest in every sum.
    """

    def __init__(
        self, problem: Problem, usable: Mask, availability: float, decay: str, half_use_at: float | None
    ) -> None:
        if not 0 < availability <= 1:
            raise InputError("AVAILABILITY is a chance: more than 0, and 1 at most. Write 80 % as 0.8.")
        self.costs = problem.costs.of_sites(usable)
        share = _share(problem, self.costs, decay, half_use_at)
        self.true_weight = problem.weight * self.costs.reachable
        self.scale = Scale.for_aim(self.true_weight)
        self.weight, self.plain = self.scale.units(self.true_weight), share is None and availability == 1
        self.worth = _worth(self.costs, self.weight, availability, share)

    def best(self, clock: Clock, years: int = 1) -> Best:
        whole = self.plain and self.scale.exact
        return Best(clock, years * float(self.weight.sum()), whole, lambda value: value / self.scale.factor)


def _share(problem: Problem, costs: Costs, decay: str, half_use_at: float | None) -> Floats | None:
    """For each pair, the share of the weight that would go that far."""
    if decay not in DECAYS:
        raise InputError("DECAY must be one of: {decays}.", decays=DECAYS)
    if decay == "none":
        return None
    if np.isinf(problem.reach).any():
        raise InputError("DECAY needs a RADIUS.")
    if half_use_at is not None and not half_use_at > 0:
        raise InputError("HALF_USE_AT must be more than 0.")
    reach = problem.reach[costs.demand]
    if decay == "linear":
        return np.maximum(1 - costs.cost / reach, 0)
    return 0.5 ** (costs.cost / (half_use_at or reach / 2))


def _worth(costs: Costs, weight: Floats, availability: float, use: Floats | None) -> Cover | Nearest | Expected:
    tries = np.arange(1 if availability == 1 else max(1, np.diff(costs.starts).max()))
    chance = availability * (1 - availability) ** tries
    if use is None:
        return Cover.of(costs, weight, chance)
    earned = weight[costs.demand] * use
    most = np.append(earned, 0)[costs.starts[:-1]] * costs.reachable
    nearest = Nearest.of(costs, most[costs.demand] - earned, most, float(most.sum()))
    if availability == 1:
        return nearest
    if len(costs) <= EXACT_PAIRS or (len(costs) <= _MAX_SPELLED_OUT / 2 and nearest.ladder.entries <= _MAX_SPELLED_OUT):
        return nearest.ladder.as_cover(chance)
    return Expected(costs, earned, chance)
