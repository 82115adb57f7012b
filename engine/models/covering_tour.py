"""The covering tour: coverage against the length of the truck's round (Cubillos and Wøhlk, 2021).

    minimise    α · Σ length_jk · t_jk  +  (1 − α) · Σ_i weight_i · (1 − y_i)
    subject to  the legs t form one round through the open sites and the depot
                y_i ≤ Σ x_j over the sites j that reach i
                exactly COUNT new sites, the required ones among them; all existing sites

β sets α on the scale of the case. With k = coverage ÷ (coverage + length) of the plan for α = 0, α = 2kβ. That would
pass 1 where k > 0.5, so there α = kβ ÷ (kβ + (1 − k)(1 − β)).
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .. import verify
from ..arrays import Floats, Ints, Mask, mask_of
from ..messages import ConflictError, InputError, NoPlanError, Note
from ..plan import TourPlan
from ..problem import Problem, whole_number
from ..search.best import Best
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.covering.mclp import most_cover
from ..search.rules import Rules
from ..search.scale import Scale
from ..search.tour.case import BestTour, TourCase
from ..search.tour.order import best_order, first_order
from ..search.tour.solve import best_tour, quick_tour

# For the most coverage, where α is 0 and where it only starts the search: its proof against time for the round.
_COVERAGE_ALONE_TIME, _COVERAGE_TIME = 0.6, 0.15
_WIDEST_TIME, _LEAST_ORDER_S = 0.3, 0.2  # for that plan's round and its order: a truer scale for β against the search
_LENGTH_WORTH = 0.01  # the most that a round's length counts there, in lightest rows: too little to give one up


def covering_tour(
    problem: Problem,
    count: int,
    legs: ArrayLike,
    *,
    beta: float = 0.5,
    alpha: float | None = None,
    search: Search | None = None,
) -> TourPlan:
    """Choose exactly `count` new stops, and their order.

    `legs[j, k]` is the truck's way from site j to site k, NaN or infinity where there is none. One more row and
    column than there are sites stand for a depot. `alpha` overrides `beta`.
    """
    clock = Clock.start(search)
    if not (0 <= beta <= 1 and (alpha is None or 0 <= alpha <= 1)):
        raise InputError("BETA and ALPHA must lie between 0 (coverage only) and 1 (the shortest round).")
    problem = problem.but(capacity=None, too_close=(), may_close=0)
    rules, legs = Rules.of(problem, whole_number("COUNT", count)), _checked(problem, legs)
    fixed = np.append(rules.must, np.ones(len(legs) - problem.n_sites, bool))
    drivable = _drivable(problem, legs, fixed, count)
    nodes = np.flatnonzero(drivable)
    case = _case(problem, legs, fixed, nodes, int(rules.slots) + len(legs) - problem.n_sites)

    widest = _most_coverage(problem, rules.narrowed(shut=~drivable[: problem.n_sites]), clock, alone=0 in (alpha, beta))
    start = first_order(case.legs, np.flatnonzero(np.append(widest.sites, True)[nodes]))
    least_uncovered = max(0.0, case.total_weight - widest.verdict()[1])
    if alpha in (None, 0):
        start = _shortest_of_the_widest(case, start, clock.part(_WIDEST_TIME))
        alpha = (
            0.0
            if alpha == 0
            else alpha_for(beta, case.total_weight - case.uncovered(start), case.length(start) % case.no_way)
        )
    case = replace(case, alpha=float(alpha or 0))
    best = BestTour(case, clock)
    if case.alpha == 0:
        best.offer_tour(start)
        least_uncovered = case.uncovered(start) if widest.proven and best.is_open is not None else least_uncovered
    best.tighten(-(1 - case.alpha) * least_uncovered)
    if not best.proven:
        warm = np.append(np.asarray(clock.search.start, np.int64), np.flatnonzero(fixed))
        stops = np.flatnonzero(np.isin(nodes, warm))
        best_tour(case, best, clock, start, *[first_order(case.legs, stops)] * (0 < len(stops) <= case.n_stops))
    if best.impossible:
        raise ConflictError(
            "No round of {n} stops can be driven with the legs in the truck's cost table. Add the missing pairs.",
            n=case.n_stops,
        )
    if best.is_open is None:
        raise NoPlanError

    tour = nodes[best.tour]
    tour = np.roll(tour, -int(tour.argmax() if len(legs) > problem.n_sites else tour.argmin()))
    plan = TourPlan.to_nearest(problem, mask_of(tour, len(legs))[: problem.n_sites], *best.verdict())
    plan.tour, plan.tour_length, plan.alpha = tour, case.length(best.tour), case.alpha
    if not drivable.all():
        plan.notes.append(
            Note(
                "The truck cannot reach and leave {n} {n:candidate|candidates}, which {n:is|are} left out: {ids}.",
                n=(~drivable).sum(),
                ids=problem.site_ids[np.flatnonzero(~drivable)],
                warning=True,
            )
        )
    verify.covering_tour(plan, count, legs)
    return plan


def alpha_for(beta: float, coverage: float, length: float) -> float:
    """α for β, from the coverage and length of the plan that minds coverage alone."""
    k = coverage / (coverage + length) if coverage and length else 0.5
    return 2 * k * beta if k <= 0.5 else k * beta / (k * beta + (1 - k) * (1 - beta))


def _checked(problem: Problem, legs: ArrayLike) -> Floats:
    legs = np.array(legs, float)
    if legs.shape not in ((problem.n_sites,) * 2, (problem.n_sites + 1,) * 2) or (legs < 0).any():
        raise InputError(
            "legs needs a row and a column for each site, and for the depot if any, with no negative length."
        )
    lost = np.isnan(legs).all(axis=1)
    legs[np.isnan(legs)] = np.inf
    np.fill_diagonal(legs, np.where(lost, np.inf, 0))
    return legs


def _drivable(problem: Problem, legs: Floats, fixed: Mask, count: int) -> Mask:
    """The nodes that can be reached from each other: around the fixed stops, or else the most."""
    _, part = connected_components(sparse.csr_matrix(np.isfinite(legs)), connection="strong")
    placed = np.isfinite(legs.diagonal())
    size = np.bincount(
        part, placed + placed * fixed * len(legs) * (1 + len(legs) * (np.arange(len(legs)) == problem.n_sites))
    )
    drivable = (part == size.argmax()) & placed
    if (cut_off := fixed & ~drivable).any():
        raise ConflictError(
            "The truck cannot drive to and from these stops, which must be on the round: {ids}. Check the streets "
            "there and the truck's profile, or leave them out of EXISTING, REQUIRED or DEPOT.",
            ids=np.append(problem.site_ids.astype(str), "depot")[np.flatnonzero(cut_off)],
        )
    usable = int((drivable[: problem.n_sites] & ~problem.existing).sum())
    if usable < count:
        raise ConflictError(
            "COUNT is {count}, but only {n} {n:candidate is|candidates are} there for the truck to reach and leave. "
            "Lower COUNT, or add candidates.",
            count=count,
            n=usable,
        )
    if not count and not problem.existing.any():
        raise InputError("A round needs a stop: set COUNT to 1 or more.")
    return drivable


def _case(problem: Problem, legs: Floats, fixed: Mask, nodes: Ints, n_stops: int) -> TourCase:
    cover = Cover.of(replace(problem.costs, n_sites=len(legs)), problem.weight)
    cover = replace(cover, matrix=cover.matrix[:, nodes]).merged()
    legs = legs[nodes[:, None], nodes]
    no_way = 2 * (n_stops + 1) * float(legs[np.isfinite(legs)].max()) + 1
    return TourCase(cover, float(problem.weight.sum()), np.minimum(legs, no_way), fixed[nodes], n_stops, 0.0, no_way)


def _most_coverage(problem: Problem, rules: Rules, clock: Clock, alone: bool) -> Best:
    scale, clock = Scale.of(problem.weight), clock.quiet().part(_COVERAGE_ALONE_TIME if alone else _COVERAGE_TIME)
    weight = scale.whole(problem.weight)
    best = Best(clock, float(weight.sum()), scale.exact, lambda value: value / scale.factor)
    most_cover(Cover.of(problem.costs, weight), rules, best, clock)
    return best


def _shortest_of_the_widest(case: TourCase, start: Ints, clock: Clock) -> Ints:
    """The plan for α = 0: the most coverage, and for that a short round."""
    lightest = float(case.cover.weight.min(initial=1))
    barely = replace(case, alpha=min(0.5, _LENGTH_WORTH * lightest / case.no_way))
    best = BestTour(barely, clock.quiet())
    quick_tour(barely, best, clock, start)
    return start if best.is_open is None else best_order(case.legs, best.tour, clock.at_least(_LEAST_ORDER_S))
