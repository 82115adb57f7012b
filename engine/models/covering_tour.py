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

from .. import verify
from ..arrays import Floats, Ints, Mask, mask_of
from ..messages import ConflictError, InputError, NoPlanError
from ..plan import TourPlan
from ..problem import Problem, whole_number
from ..search.clock import Clock, Search
from ..search.covering.cover import Cover
from ..search.rules import Rules
from ..search.tour.case import BestTour, TourCase
from ..search.tour.islands import islands_of
from ..search.tour.order import best_order, first_order
from ..search.tour.solve import best_tour, quick_tour
from ..search.tour.widest import shortest_as_wide, widest_stops
from .limits import refuse_floors
from .stranded import left_out

# For the most coverage, where α is 0 and where it only starts the search: its proof against time for the round.
_COVERAGE_ALONE_TIME, _COVERAGE_TIME = 0.6, 0.15
_WIDEST_TIME, _LEAST_ORDER_S = 0.3, 0.2  # for that plan's round and its order: a truer scale for β against the search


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
    column than there are sites stand for a depot. `alpha` overrides `beta`. At 0, a proven plan also has the
    shortest round for its coverage.
    """
    clock = Clock.start(search)
    if not (0 <= beta <= 1 and (alpha is None or 0 <= alpha <= 1)):
        raise InputError("BETA and ALPHA must lie between 0 (coverage only) and 1 (length counts most).")
    refuse_floors(problem)
    problem = problem.but(capacity=None, too_close=(), may_close=0)
    rules = Rules.of(problem, whole_number("COUNT", count))
    legs, longest = _checked(problem, legs)
    fixed = np.append(rules.must, np.ones(len(legs) - problem.n_sites, bool))
    island = _islands(problem, legs, longest, fixed, count)
    nodes = np.flatnonzero(island >= 0)
    case = _case(problem, legs, longest, fixed, int(rules.slots) + len(legs) - problem.n_sites).among(nodes)
    rules = Rules.of_count(case.fixed, case.n_stops)

    alone = (beta if alpha is None else alpha) == 0
    covering = clock.part(_COVERAGE_ALONE_TIME if alone else _COVERAGE_TIME)
    starts, least_uncovered = widest_stops(case, rules, island[nodes], covering)
    if alpha is None and not alone:
        starts[0] = widest = _quickly_widest(case, rules, starts, least_uncovered, clock)
        alpha = alpha_for(beta, case.cover.value(mask_of(widest, len(nodes))), case.length(widest))
    case = replace(case, alpha=float(alpha or 0))

    best = _begun(case, starts, least_uncovered, clock)
    if not best.proven:
        stops = np.flatnonzero(np.isin(nodes, np.asarray(clock.search.start, np.int64)) | case.fixed)
        if case.fixed.sum() < len(stops) <= case.n_stops:
            starts.append(first_order(case.legs, stops, clock))
        best_tour(case, best, clock, *starts)
    tour, proven = _found(best), best.proven
    if proven and not case.alpha:
        tour, proven = shortest_as_wide(case, rules, tour, clock, best_tour)

    objective, length, tour = case.objective(tour), case.length(tour), nodes[tour]
    tour = np.roll(tour, -int(tour.argmax() if len(legs) > problem.n_sites else tour.argmin()))
    bound = objective if best.proven else min(objective, -best.bound + 0.0)
    plan = TourPlan.to_nearest(problem, mask_of(tour, len(legs))[: problem.n_sites], objective, bound, proven)
    plan.tour, plan.tour_length, plan.alpha = tour, length, case.alpha
    plan.undrivable = (island != island[tour[0]])[: problem.n_sites]
    plan.notes += left_out(problem, plan.undrivable)
    verify.covering_tour(plan, count, legs)
    return plan


def alpha_for(beta: float, coverage: float, length: float) -> float:
    """α for β, from the coverage and length of the plan that minds coverage alone."""
    k = coverage / (coverage + length) if coverage and length else 0.5
    return 2 * k * beta if k <= 0.5 else k * beta / (k * beta + (1 - k) * (1 - beta))


def _checked(problem: Problem, legs: ArrayLike) -> tuple[Floats, float]:
    """The legs, and the longest, which is infinite where one is missing. A full table is large, and not copied."""
    legs = np.asarray(legs, float)
    if legs.shape not in ((problem.n_sites,) * 2, (problem.n_sites + 1,) * 2) or np.fmin.reduce(legs, axis=None) < 0:
        raise InputError(
            "legs needs a row and a column for each site, and for the depot if any, with no negative length."
        )
    longest = float(legs.max())
    if np.isnan(longest) or legs.diagonal().any():
        lost, legs = np.isnan(legs).all(axis=1), np.fmin(legs, np.inf)
        np.fill_diagonal(legs, np.where(lost, np.inf, 0))
        longest = float(legs.max())
    return legs, longest


def _islands(problem: Problem, legs: Floats, longest: float, fixed: Mask, count: int) -> Ints:
    """Each node's road island; -1 where that lacks the fixed stops, or has too few candidates."""
    island = np.zeros(len(legs), int) if longest < np.inf else islands_of(legs < np.inf)
    usable = np.isfinite(legs.diagonal())
    if fixed.any():
        is_depot = np.arange(len(legs)) == problem.n_sites
        usable &= island == np.bincount(island, usable * (1 + fixed * len(legs) * (1 + len(legs) * is_depot))).argmax()
    if (cut_off := fixed & ~usable).any():
        raise ConflictError(
            "The truck cannot drive to and from these stops, which must be on the round: {ids}. Check the streets "
            "there and the truck's profile, or leave them out of EXISTING, REQUIRED or DEPOT.",
            ids=np.append(problem.site_ids.astype(str), "depot")[np.flatnonzero(cut_off)],
        )
    candidates = np.bincount(island, usable & np.append(~problem.existing, False)[: len(legs)])
    if candidates.max() < count:
        raise ConflictError(
            "COUNT is {count}, but only {n} {n:candidate is|candidates are} there for the truck to reach and leave. "
            "Lower COUNT, or add candidates.",
            count=count,
            n=int(candidates.max()),
        )
    if not count and not problem.existing.any():
        raise InputError("A round needs a stop: set COUNT to 1 or more.")
    return np.where(usable & (candidates[island] >= count), island, -1)


def _case(problem: Problem, legs: Floats, longest: float, fixed: Mask, n_stops: int) -> TourCase:
    cover = Cover.of(problem.costs.but(n_sites=len(legs)), problem.weight)
    has_gaps = longest == np.inf
    no_way = 2 * (n_stops + 1) * (float(legs.max(where=legs < np.inf, initial=0)) if has_gaps else longest) + 1
    unreached = float(problem.weight[~problem.costs.reachable].sum())
    legs = np.minimum(legs, no_way) if has_gaps else legs
    return TourCase(cover, unreached, legs, fixed, n_stops, 0.0, no_way, has_gaps)


def _begun(case: TourCase, starts: list[Ints], least_uncovered: float, clock: Clock) -> BestTour:
    best = BestTour(case, clock)
    for start in starts:
        best.offer_tour(start)
    best.tighten(-(1 - case.alpha) * least_uncovered)
    return best


def _quickly_widest(case: TourCase, rules: Rules, starts: list[Ints], least_uncovered: float, clock: Clock) -> Ints:
    """The plan for α = 0, as far as the scale of β needs it. It has to be one that can be driven."""
    brief = clock.quiet().part(_WIDEST_TIME)
    best = _begun(case, starts, least_uncovered, brief)
    if not best.proven:
        quick_tour(case, best, brief, *starts)
    if best.is_open is None:
        best_tour(case, best, clock.quiet().until(lambda: best.is_open is not None), *starts)
    tour = _found(best)
    if best.proven:
        tour, _ = shortest_as_wide(case, rules, tour, brief, quick_tour)
    return best_order(case.legs, tour, brief.at_least(_LEAST_ORDER_S))


def _found(best: BestTour) -> Ints:
    if best.impossible:
        raise ConflictError(
            "No round of {n} stops can be driven with the legs in the truck's cost table. Add the missing pairs.",
            n=best.case.n_stops,
        )
    if best.is_open is None:
        raise NoPlanError
    return best.tour
