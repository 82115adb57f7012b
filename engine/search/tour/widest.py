"""The round for α = 0: the most coverage that can be driven, and for that the least length."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Ints, Mask, mask_of
from ..best import Best
from ..clock import Clock
from ..covering.cover import Cover, CoverGains
from ..covering.mclp import most_cover
from ..local_search import fill
from ..rules import Rules
from ..scale import FLOAT_ERROR, Scale
from .case import BestTour, TourCase
from .order import first_order

_ISLAND_TIME = 0.7  # for each island but the last: the likeliest one's proof against time for the others
_STARTS = 4  # islands from which the search sets out: a better chance against time
_LEAST_ORDER_S = 0.2  # for the order of a start: a short round against the time limit
_BOUND_TIME, _BOUND_STEPS = 0.2, 1000  # to rule out stops: fewer left against time to search them
_SAME_WEIGHT = 1e-13  # relative: uncovered weights that differ by less are equal


def widest_stops(case: TourCase, rules: Rules, island: Ints, clock: Clock) -> tuple[list[Ints], float]:
    """The stops that cover most on the best islands, legs aside; and a weight that every round leaves uncovered."""
    at_most = {part: case.uncovered(np.flatnonzero(island == part)) for part in np.unique(island)}
    found: list[tuple[float, Ints]] = []
    least = np.inf
    for left, part in zip(range(len(at_most), 0, -1), sorted(at_most, key=at_most.__getitem__)):
        if len(found) >= _STARTS and (clock.over or at_most[part] >= least):
            least = min(least, at_most[part])  # and no later island reaches more
            break
        own = rules.narrowed(shut=island != part)
        stops, bound = _least_uncovered(case, own, clock.quiet().part(_ISLAND_TIME if left > 1 else 1))
        found.append((case.uncovered(stops), stops))
        least = min(least, bound)
    found.sort(key=lambda one: one[0])
    return [first_order(case.legs, stops, clock.at_least(_LEAST_ORDER_S)) for _, stops in found[:_STARTS]], least


def _least_uncovered(case: TourCase, rules: Rules, clock: Clock) -> tuple[Ints, float]:
    """The value is minus the uncovered weight, so that the search's tolerance is a share of that."""
    greedy = CoverGains(case.cover, rules.must)
    fill(greedy, rules)
    stops = np.flatnonzero(greedy.is_open)
    cover, scale = _in_units(case, case.uncovered(stops))
    best = Best(clock, 0.0, scale.exact)
    best.offer(greedy.is_open, cover.value(greedy.is_open))
    if cover.weight.any():
        most_cover(cover, rules, best, clock)
    error = 0.0 if scale.exact else FLOAT_ERROR * -cover.constant
    return np.flatnonzero(best.sites), case.unreached + max(0.0, -best.bound - error) / scale.factor


def _in_units(case: TourCase, uncovered: float) -> tuple[Cover, Scale]:
    """For plans that leave no more than `uncovered`."""
    weight = case.cover.weight if Scale.of(case.cover.weight).exact else replace(case, alpha=0).stakes(uncovered)
    scale = Scale.for_aim(weight)
    weight = scale.units(weight)
    return replace(case.cover, weight=weight, constant=-float(weight.sum())).merged(), scale


def shortest_as_wide(
    case: TourCase, rules: Rules, tour: Ints, clock: Clock, search: Callable[[TourCase, BestTour, Clock, Ints], Any]
) -> tuple[Ints, bool]:
    """The shortest round that covers as much as `tour`, which none beats in that; and whether it is proven."""
    clock, uncovered = clock.quiet(), case.uncovered(tour)
    if clock.over or not case.length(tour):
        return tour, not case.length(tour)
    nodes = np.flatnonzero(_may_tie(case, rules, mask_of(tour, len(case.fixed)), uncovered, clock.part(_BOUND_TIME)))
    few, start = case.among(nodes), np.searchsorted(nodes, tour)
    few = replace(few, unreached=few.unreached - uncovered * (1 + _SAME_WEIGHT), alpha=case.slight_alpha, tied=True)
    best = BestTour(few, clock)
    best.offer_tour(start)
    search(few, best, clock, start)
    return nodes[best.tour], best.proven


def _may_tie(case: TourCase, rules: Rules, is_open: Mask, uncovered: float, clock: Clock) -> Mask:
    """Without the nodes with which a Lagrangian bound shows that no plan covers as much as this one."""
    cover, _ = _in_units(case, uncovered)
    if not len(cover.weight):
        return rules.may
    best = Best(clock, 0.0, whole=False)
    best.offer(is_open, cover.value(is_open))
    dual = cover.given(rules).bound(rules, None, best, clock, _BOUND_STEPS)
    return dual.decide(rules, best.value + _SAME_WEIGHT * cover.constant).may | is_open
