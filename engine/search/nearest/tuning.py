"""How hot and how harsh the annealing is, for each kind of aim. The unit is what a typical site adds to the aim."""

from __future__ import annotations

from dataclasses import dataclass

from ..capacity.task import Task


@dataclass(frozen=True)
class Tuning:
    """Higher fines leave less to repair, and lower ones let the sites move more freely.

    Attributes:
        hot, cold: the heat at the start and the end of an anneal: a wide search against a deep one.
        fine: at first and at least, for a site's worth of overload.
        flat: the share of that which any overload costs besides, however small.
        harsher: the least fines at the end of an anneal against those at its start.
    """

    hot: float
    cold: float
    fine: float
    flat: float
    harsher: float


_PRICE = Tuning(hot=0.15, cold=0.05, fine=2.0, flat=0.05, harsher=5.0)
_COVERAGE = Tuning(hot=0.03, cold=0.015, fine=1.0, flat=0.05, harsher=15.0)
_TRAVEL = Tuning(hot=0.02, cold=0.003, fine=0.3, flat=0.02, harsher=5.0)


def tuning_for(task: Task) -> Tuning:
    """By its first aim."""
    return _PRICE if task.buys else _TRAVEL if task.aims[0].by_pair else _COVERAGE
