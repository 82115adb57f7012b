"""The tour search as a whole: neighbourhood search and branch and bound by turns, beside CP-SAT on the other core."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...arrays import Ints
from ..clock import Clock
from ..parallel import side_by_side
from .bound import overlap_bound
from .case import BestTour, TourCase
from .circuit import solve_circuit
from .insertion import Insertion, suits
from .order import best_order
from .vns import Vns

_FIRST_DESCENTS, _FIRST_BATCHES = 150, 40


def quick_tour(case: TourCase, best: BestTour, clock: Clock, *starts: Ints) -> list[Iterator[None]]:
    """A fixed amount of work, so the same on every run. Returns the searches, to be continued."""
    searches = [Vns(case, clock.random()).search(best, *starts)]
    _run(islice(searches[0], _FIRST_DESCENTS), best, clock)
    if suits(case) and not clock.over:
        searches.append(Insertion(case, best).search())
        _run(islice(searches[1], _FIRST_BATCHES), best, clock)
    return searches


def best_tour(case: TourCase, best: BestTour, clock: Clock, *starts: Ints) -> None:
    """Search until there is a proof or the time is up, and put the stops in their shortest order."""
    searches = quick_tour(case, best, clock.part(0.5), *starts)
    hint = best.tour

    def improve(clock: Clock) -> None:
        if len(searches) == 1 or len(case.fixed) > 60:
            best.tighten(overlap_bound(case, best, clock.part(0.15)))
        shares = (1.0, 4.0 if case.n_stops <= 9 else 0.5)
        while not clock.over and not best.settled:
            for search, share in zip(searches, shares):
                _run(search, best, clock.part(1, at_most=0.1 * share))

    if not best.settled:
        searching = clock.part(0.96) if best.is_open is not None else clock.at_least(1)
        side_by_side(best, searching, lambda clock: solve_circuit(case, best, hint, clock), improve, repeatable=False)
    if best.is_open is not None and not best.proven:
        best.offer_tour(best_order(case.legs, best.tour, clock.at_least(0.3)))


def _run(search: Iterator[None], best: BestTour, clock: Clock) -> None:
    for _ in search:
        if clock.over or best.settled:
            return
