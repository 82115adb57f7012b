"""What state a street network is in, and what to do about it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from ..messages import InputError, Note
from .graph import Graph

_BROKEN_SHARE = 0.6
NEAR_MISS_M = 5.0
_MANY = 4  # crossings or gaps: fewer may well be bridges and walls
_MOST_BRIDGES = 0.2  # for each junction


@dataclass(frozen=True, eq=False)
class NearMisses:
    """How many places there are, the widest gap, and where the narrowest lie, in the CRS."""

    count: int
    widest_m: float
    xy: Floats

    @property
    def closed_by_m(self) -> float:
        """The TOLERANCE that closes them all."""
        return float(np.clip(np.ceil(self.widest_m - 1e-6), 1, NEAR_MISS_M))

    @property
    def places(self) -> list[str]:
        """As they can be typed into QGIS's coordinate box."""
        digits = 5 if np.abs(self.xy).max(initial=0) <= 360 else 0
        return list(dict.fromkeys(f"({x:.{digits}f},{y:.{digits}f})" for x, y in self.xy))


def check_crossings(graph: Graph, crossings: int) -> None:
    """Refuse streets whose lines cross too often for those places to be bridges."""
    junctions = np.count_nonzero(np.diff(graph.neighbours.indptr) > 2)
    if crossings >= _MANY and (crossings > _MOST_BRIDGES * junctions or _is_broken(graph)):
        error = InputError(
            "In about {n} places, lines of the streets (NETWORK) cross without a shared vertex. Set CROSSINGS to 0 if "
            "those are junctions, or to 1 if they are bridges.",
            n=crossings,
        )
        raise error.cured_by(CROSSINGS=0).cured_by(CROSSINGS=1)


def check_gaps(graph: Graph, mended: Callable[[], Graph], gaps: NearMisses) -> None:
    """Refuse streets that fall apart only because their lines stop just short of each other."""
    if gaps.count >= _MANY and _is_broken(graph) and not _is_broken(mended()):
        error = InputError(
            "The streets (NETWORK) fall into pieces, since in {n} places a line ends just short of another, as at "
            "{places}. Set TOLERANCE to {metres} m to close those gaps, or to 0.1 m if they are real.",
            n=gaps.count,
            places=gaps.places[:2],
            metres=gaps.closed_by_m,
        )
        raise error.cured_by(TOLERANCE=gaps.closed_by_m).cured_by(TOLERANCE=0.1)


def _is_broken(graph: Graph) -> bool:
    length = graph.pieces()[1]
    return bool(length.max() < _BROKEN_SHARE * length.sum())


def health(graph: Graph, loose: Mask, near_misses: NearMisses, trusted: bool) -> list[Note]:
    """A summary. Gaps and separate parts are caveats, unless the way in which the lines join is `trusted`."""
    piece, length = graph.pieces()
    share = length.max() / length.sum()
    notes = [
        Note(
            "Streets: {km} km in {pieces} connected {pieces:piece|pieces}. The largest holds {share:%} of the length.",
            km=length.sum() / 1000,
            pieces=np.count_nonzero(length),
            share=share,
        )
    ]
    if fragments := len(np.unique(piece[graph.tail[loose]])):
        notes.append(Note("{n} of the pieces {n:is a tiny loose fragment|are tiny loose fragments}.", n=fragments))
    if near_misses.count and not trusted:
        notes.append(
            Note(
                "In {n} {n:place|places} a street ends within {near} m of another without joining it, so trips go "
                "round. The narrowest: {places}. Is that a wall or a drop, or only a gap in the drawing? "
                "Set TOLERANCE to {metres} m to close them all.",
                n=near_misses.count,
                places=near_misses.places,
                near=NEAR_MISS_M,
                metres=near_misses.closed_by_m,
                caveat=True,
            )
        )
    if share < _BROKEN_SHARE:
        apart = Note(
            "The streets fall into large separate parts, with no travel between them. If they are not islands, add "
            "the missing streets, or raise TOLERANCE.",
            caveat=not trusted,
        )
        notes.append(apart)
    elif (round_trips := graph.pieces("strong")[1].max() / length.max()) < _BROKEN_SHARE:
        notes.append(
            Note(
                "One-way rules leave only {share:%} of the main network with a way there and back. "
                "Check DIRECTION_FIELD, its values and DEFAULT_DIRECTION.",
                share=round_trips,
                caveat=True,
            )
        )
    return notes
