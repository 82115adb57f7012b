"""A tour in a town where the truck cannot get to a few of today's sites. They stay open, but off the round."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .. import verify
from ..arrays import Floats, Mask
from ..messages import Note
from ..plan import Plan, TourPlan
from ..problem import Problem
from ..search.tour.islands import islands_of


def stranded(problem: Problem, legs: Floats) -> Mask:
    """The existing sites off the road island of the depot, or else of most of them.

    None if that is more than half of them: the fault is then with the depot or the streets, and the tour says so.
    """
    exists, existing = np.isfinite(legs), problem.existing
    if not existing.any() or exists.all():
        return np.zeros(problem.n_sites, bool)
    placed = exists.any(axis=1)
    island = islands_of(exists)
    home = island[-1] if len(legs) > len(existing) else np.bincount(island, existing & placed).argmax()
    off = existing & ~((island == home) & placed)[: len(existing)] & ~problem.required
    return np.asarray(off & (2 * off.sum() <= existing.sum()))


def left_out(problem: Problem, candidates: Mask) -> list[Note]:
    """A caveat, if there are any that the truck cannot get to."""
    note = Note(
        "The truck cannot reach and leave {n} {n:candidate|candidates}, which {n:is|are} left out: {ids}.",
        n=candidates.sum(),
        ids=problem.site_ids[candidates],
        caveat=True,
    )
    return [note] if candidates.any() else []


def tour_without_stranded(problem: Problem, legs: Floats, solve: Callable[[Problem], TourPlan]) -> TourPlan:
    """Whom those sites serve counts as served, whatever the round."""
    off = stranded(problem, legs)
    if not off.any():
        return solve(problem)
    weight = problem.weight * (problem.costs.nearest_pair(off) < 0)
    tour = solve(problem.but(existing=problem.existing & ~off, weight=weight))
    whole = Plan.to_nearest(problem.but(capacity=None), tour.is_open | off, tour.objective, tour.bound, tour.proven)
    verify.check_assignments(whole)
    as_candidates = left_out(problem, off)[0].template
    notes = [note for note in tour.notes if note.template != as_candidates] + left_out(problem, tour.undrivable & ~off)
    return replace(tour, problem=problem, is_open=whole.is_open, site_of=whole.site_of, cost=whole.cost, notes=notes)
