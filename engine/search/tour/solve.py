"""The tour search as a whole: neighbourhood search and branch and bound by turns, beside CP-SAT on the other core."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...arrays import Ints
from ..clock import Clock
from ..parallel import side_by_side
from . import branch_and_cut
from .bound import overlap_bound
from .case import BestTour, TourCase
from .circuit import solve_circuit
from .insertion import Insertion, suits
from .order import best_order
from .vns import Vns

_FIRST_DESCENTS, _FIRST_BATCHES = 150, 40  # of the fixed work: more settles more cases repeatably, and delays CP-SAT
_FIRST_TIME = 0.5  # the most that it may take from the rest
_SEARCH_TIME = 0.96  # a longer search against time to order the stops
_FIRST_PLAN_S, _LEAST_ORDER_S = 1, 0.3  # for a first round, and for its order: a good answer against the time limit
_BOUND_TIME = 0.15  # for the Lagrangian bound: a smaller gap against a better round
_FEW_NODES = 60  # up to here that bound is left out where branch and bound runs
_TURN_S = 0.1  # of the neighbourhood search: less switching against fresher rounds to prune with
# Branch and bound's turn, in those turns, with few stops and with more: a proof against a better round.
_FEW_STOPS, _LONG_TURN, _SHORT_TURN = 9, 4.0, 0.5


def quick_tour(case: TourCase, best: BestTour, clock: Clock, *starts: Ints, share: float = 1.0) -> list[Iterator[None]]:
    """A fixed amount of work, so the same on every run, within a `share` of the time. Returns the searches, to be
    continued.
    """
    first = clock.part(share)
    searches = [Vns(case, clock.at_least(_FIRST_PLAN_S) if best.is_open is None else clock).search(best, *starts)]
    _run(islice(searches[0], _FIRST_DESCENTS), best, first)
    if suits(case) and not first.over:
        searches.append(Insertion(case, best).search())
        _run(islice(searches[1], _FIRST_BATCHES), best, first)
    return searches


def best_tour(case: TourCase, best: BestTour, clock: Clock, *starts: Ints) -> None:
    """Search until there is a proof or the time is up, and put the stops in their shortest order."""
    searches = quick_tour(case, best, clock, *starts, share=_FIRST_TIME)
    hint = best.tour

    def improve(clock: Clock) -> None:
        shares = [1.0, _LONG_TURN if case.n_stops <= _FEW_STOPS else _SHORT_TURN][: len(searches)]
        cuts = case.n_stops > _FEW_STOPS and best.is_open is not None and branch_and_cut.suits(case)
        if (len(searches) == 1 and not cuts) or len(case.fixed) > _FEW_NODES:
            best.tighten(overlap_bound(case, best, clock.part(_BOUND_TIME)))
        if cuts:
            searches.append(branch_and_cut.BranchAndCut(case, best, clock).search())
            shares.append(_LONG_TURN)
        while not clock.over and not best.settled:
            for search, share in zip(searches, shares):
                _run(search, best, clock.part(1, at_most=_TURN_S * share))

    if not best.settled:
        searching = clock.part(_SEARCH_TIME) if best.is_open is not None else clock.at_least(_FIRST_PLAN_S)
        side_by_side(best, searching, lambda clock: solve_circuit(case, best, hint, clock), improve, repeatable=False)
    if best.is_open is not None and not best.proven:
        best.offer_tour(best_order(case.legs, best.tour, clock.at_least(_LEAST_ORDER_S)))


def _run(search: Iterator[None], best: BestTour, clock: Clock) -> None:
    for _ in search:
        if clock.over or best.settled:
            return
