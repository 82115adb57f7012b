"""What state a street network is in, and what to do about it."""

from typing import Any

import numpy as np

from ..arrays import Mask
from ..messages import EXAMPLES, InputError, Note
from .drawing import Drawing
from .gaps import Links, count_crossings, gaps, linked
from .graph import Graph
from .ground import Ground
from .streets import Streets

_BROKEN_SHARE = 0.6
_NEAR_MISS_M = 5.0
_MANY = 4  # crossings or gaps: fewer may well be bridges and walls
_MOST_BRIDGES = 0.2  # for each junction


def _described(near_misses: Links, drawing: Drawing, ground: Ground) -> dict[str, Any]:
    """Their number, the narrowest as they can be typed into QGIS's coordinate box, and the TOLERANCE for all."""
    xy = ground.from_plane(near_misses.foot[np.argsort(near_misses.metres, kind="stable")[:EXAMPLES]])
    digits = 5 if np.abs(xy).max(initial=0) <= 360 else 0
    places = list(dict.fromkeys(f"({x:.{digits}f},{y:.{digits}f})" for x, y in xy))
    metres = float(np.clip(np.ceil(near_misses.metres.max(initial=0) - 1e-6), 1, _NEAR_MISS_M))
    return {"n": near_misses.places(drawing.graph), "places": places, "metres": metres}


def _check_crossings(graph: Graph, crossings: int) -> None:
    """Refuse streets whose lines cross too often for those places to be bridges."""
    junctions = np.count_nonzero(np.diff(graph.neighbours.indptr) > 2)
    if crossings >= _MANY and (crossings > _MOST_BRIDGES * junctions or _is_broken(graph)):
        error = InputError(
            "In about {n} places, lines of the streets (NETWORK) cross without a shared vertex. Set CROSSINGS to 0 if "
            "those are junctions, or to 1 if they are bridges.",
            n=crossings,
        )
        raise error.cured_by(CROSSINGS=0).cured_by(CROSSINGS=1)


def _check_gaps(graph: Graph, drawing: Drawing, near_misses: Links, about: dict[str, Any]) -> None:
    """Refuse streets that fall apart only because their lines stop just short of each other."""
    if about["n"] >= _MANY and _is_broken(graph) and not _is_broken(linked(drawing, near_misses).travelled()):
        error = InputError(
            "The streets (NETWORK) fall into pieces, because in {n} places a line ends just short of another, as at "
            "{places}. Set TOLERANCE to {metres} m to close those gaps, or to 0.1 m if they are real.",
            **about | {"places": about["places"][:2]},
        )
        raise error.cured_by(TOLERANCE=about["metres"]).cured_by(TOLERANCE=0.1)


def _is_broken(graph: Graph) -> bool:
    length = graph.pieces()[1]
    return bool(length.max() < _BROKEN_SHARE * length.sum())


def health(streets: Streets, ground: Ground, drawing: Drawing, graph: Graph, loose: Mask) -> list[Note]:
    """A summary. Gaps and separate parts are caveats, unless the way in which the lines join is trusted."""
    near_misses = gaps(drawing, _NEAR_MISS_M)
    about = _described(near_misses, drawing, ground)
    if streets.crossings_join is None:
        _check_crossings(graph, count_crossings(drawing))
        if not streets.tolerance_m:
            _check_gaps(graph, drawing, near_misses, about)
    trusted = streets.noded or streets.tolerance_m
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
    if about["n"] and not trusted:
        notes.append(
            Note(
                "In {n} {n:place|places} a street ends within {near} m of another street without joining it, so trips "
                "take a detour. The narrowest gaps are: {places}. If these are only gaps in the drawing, and not "
                "walls or slopes, set TOLERANCE to {metres} m to close them all.",
                **about,
                near=_NEAR_MISS_M,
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
