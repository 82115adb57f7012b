"""The next best plots of a plan."""

from __future__ import annotations

from dataclasses import dataclass

from .arrays import Floats, Ints
from .record import Record


@dataclass(frozen=True, eq=False)
class Swaps(Record):
    """In each, `site` shuts, or none at -1, and `other` opens.

    Attributes:
        loss: by how much the objective gets worse; NaN where no such swap was found.
        left_out: how much less weight is served.
    """

    site: Ints
    other: Ints
    loss: Floats
    left_out: Floats


@dataclass(frozen=True, eq=False)
class Alternatives(Record):
    """The `best` swaps of each new site with their `rank` from 1, and the best for `forcing` in each unchosen plot."""

    best: Swaps
    rank: Ints
    forcing: Swaps
