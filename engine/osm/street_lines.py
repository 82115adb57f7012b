"""Streets as lines that carry their nodes' rules and the turn restrictions.

Both become geometry, and need no ids. So they survive when the layer is copied, reprojected or edited. A gate, a
bollard or a turning place becomes a short piece of its street, and a restriction a line along the turn.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping

import numpy as np
import shapely

from ..arrays import Floats, finite_rows
from ..records.osm import NODE, PIECE_M, TURNING_PLACES
from .elements import Relation, Tags, Thing, Way

_LIMITS = ("maxheight", "maxheight:physical", "maxwidth", "maxwidth:physical", "maxweight", "maxlength", "maxaxleload")
NODE_KEYS = ("barrier", "highway", *_LIMITS)
_PAVEMENTS = ("footway", "path", "cycleway", "steps")  # their kerbs come by the thousand, and stop nobody
_METRES_A_DEGREE = 111_200


def is_mark(tags: Tags) -> bool:
    """Whether a node can matter to those who pass it."""
    return "barrier" in tags or tags.get("highway") in TURNING_PLACES or any(key in tags for key in _LIMITS)


def pieces(way: Way, marks: Mapping[int, Tags]) -> Iterator[Thing]:
    """A line for each stretch of the way that the file has, and one around each of its `marks`."""
    xy = way.xy
    for is_present, run in itertools.groupby(range(len(xy)), finite_rows(xy).tolist().__getitem__):
        if not is_present:
            continue
        places = list(run)
        stretch: list[Floats] = []
        for place in places:
            mark = marks.get(way.refs[place])
            if not mark or (mark.get("barrier") == "kerb" and way.tags.get("highway") in _PAVEMENTS):
                stretch.append(xy[place])
                continue
            before = [_toward(xy[place], xy[place - 1])] if place > places[0] else []
            after = [_toward(xy[place], xy[place + 1])] if place < places[-1] else []
            yield from _line(way, [*stretch, *before], {})
            yield from _line(way, [*before, xy[place], *after], mark)
            stretch = after
        yield from _line(way, stretch, {})


def _line(way: Way, points: list[Floats], mark: Tags) -> Iterator[Thing]:
    if len(points) > 1:
        tags = {**way.tags, **{NODE + key: value for key, value in mark.items()}}
        yield Thing(f"w{way.id}", tags, shapely.linestrings(points))


def _toward(start: Floats, end: Floats) -> Floats:
    east, north = end - start
    metres = math.hypot(east * math.cos(math.radians(start[1])), north) * _METRES_A_DEGREE
    return start + (end - start) * PIECE_M / max(metres, 3 * PIECE_M)


def turns(relation: Relation, ways: Mapping[int, Way]) -> list[Thing]:
    """A line from the middle of the last segment before the turn to that of the first one after it.

    Only `no_entry` may have several `from`, and `no_exit` several `to`. There is none if the ways do not meet.
    """
    tags = dict(relation.tags)
    if tags["type"] != "restriction" and "restriction" in tags:  # type=restriction:hgv
        tags[tags["type"]] = tags.pop("restriction")
    starts, goals = relation.refs("w", "from"), relation.refs("w", "to")
    kinds = {value.partition(" ")[0] for value in tags.values()}
    if (len(starts) > 1 and "no_entry" not in kinds) or (len(goals) > 1 and "no_exit" not in kinds):
        return []
    found = []
    for start, goal in itertools.product(starts, goals):
        for entry, before in _ends(ways[start]):
            if (via := _via(relation, ways, entry)) is None:
                continue
            for leaving, after in _ends(ways[goal]):
                points = np.array([before[1], before[0], *via[1], after[1]])
                if leaving == via[0] and finite_rows(points).all():
                    found.append(Thing(f"r{relation.id}", tags, shapely.linestrings(points)))
    return found


def _ends(way: Way) -> list[tuple[int, tuple[Floats, Floats]]]:
    """For each end, its node's id, its position, and the middle of the segment there."""
    xy = way.xy
    return [(way.refs[end], (xy[end], (xy[end] + xy[near]) / 2)) for end, near in ((0, 1), (-1, -2)) if len(xy) > 1]


def _via(relation: Relation, ways: Mapping[int, Way], node: int) -> tuple[int, list[Floats]] | None:
    """From `node` along the members `via`: the node at which they end, and the points on the way there."""
    if nodes := relation.refs("n", "via"):
        return (node, []) if nodes == [node] else None
    left, points = [ways[ref] for ref in relation.refs("w", "via")], list[Floats]()
    while way := next((way for way in left if node in way.refs[:1] + way.refs[-1:]), None):
        left.remove(way)
        step = 1 if way.refs[0] == node else -1
        node = way.refs[::step][-1]
        points += list(way.xy[::step][1:])
    return (node, points) if points and not left else None
