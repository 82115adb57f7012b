"""How far a plan that is not proven can be from the best, measured from the side that the words mean.

A possible gain is a share of the plan's figure, and a cost's distance from the best a share of the bound. Either way
that is the smaller of the two, whereas the output GAP is a share of the larger.
"""

from __future__ import annotations

from ..engine.messages import percent
from ..i18n import tr


def figure(gap: float) -> str:
    """From GAP."""
    return percent(gap / (1 - gap)) if gap < 1 else "?"


def clause(objective: float, bound: float, gap: float) -> str:
    """To follow "but"."""
    if gap >= 1:
        return tr("it is the best that was found")
    if bound > objective:
        return tr("a better plan could gain {gap} at most", gap=figure(gap))
    return tr("it is within {gap} of the best possible", gap=figure(gap))
