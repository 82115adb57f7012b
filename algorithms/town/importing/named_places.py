"""The place that a name means, and the districts within an area."""

from __future__ import annotations

import difflib
import math
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsEllipse, QgsGeometry, QgsPoint

from .... import compat
from ....bridge import log
from ....engine.messages import Note
from ....i18n import tr
from ...sources import osm_extract
from ...sources.osm_extract import Keys, Thing

_KEYS = Keys(points=("place",), areas=("boundary", "place"))
_NAMES = ("name", "official_name", "short_name", "alt_name", "int_name", "name:en")
# How far a place that is mapped as a point is taken to reach, in metres.
_REACH = {"city": 5000, "town": 2500, "borough": 2000, "village": 1200, "suburb": 1000, "quarter": 600}
_REACH |= {"hamlet": 500, "neighbourhood": 400}
_PARTS = ("borough", "suburb", "quarter", "neighbourhood")
_MUNICIPALITY, _LISTED = 8, 40  # the usual admin_level of one; and names in a message
_ENOUGH = 0.8  # of an area, for its districts to cover
METRES_A_DEGREE = 111_320


def find(file: Path, name: str) -> Thing:
    """By any of its names, or its id such as r1234. Its shape is a polygon."""
    wanted, known = _plain(name), dict[str, int]()
    by_id = name[:1] in "nwr" and name[1:].isdigit()

    def is_meant(thing: Thing) -> bool:
        tags = thing.tags
        if "name" not in tags or not (tags.get("boundary") == "administrative" or tags.get("place") in _REACH):
            return False
        known[tags["name"]] = min(known.get(tags["name"], 99), _rank(tags))
        names = {_plain(part) for key in _NAMES for part in tags.get(key, "").split(";")}
        return thing.id == name if by_id else wanted in names

    found = osm_extract.read(file, _KEYS)
    meant = [[one for one in things if is_meant(one)] for things in (found.areas, found.points)]
    if not (things := sorted(meant[0] or meant[1], key=lambda one: _rank(one.tags))):
        raise osm_extract.error(file, _unknown(name, known))
    outlines = [one.shape.makeValid() if meant[0] else _around(one) for one in things]
    if not all(outline.intersects(outlines[0]) for outline in outlines):
        raise osm_extract.error(
            file,
            "{n} places are called “{name}”. Give one's id as PLACE: {places}.",
            n=len(things),
            name=name,
            places="; ".join(map(_told_apart, things)),
        )
    if len(things) > 1:
        others = "; ".join(map(_told_apart, things[1:]))
        log.tell(
            "“{name}” is taken to be {one}, and not {others}.", name=name, one=_told_apart(things[0]), others=others
        )
    if not meant[0]:
        log.caveat(
            "The file has no outline of “{name}”, so a circle of {metres} m around its centre is used. To use another "
            "outline, give an AREA.",
            name=name,
            metres=_reach_m(things[0]),
        )
    return Thing(things[0].id, things[0].tags, outlines[0])


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", " ".join(name.casefold().split()))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _level(tags: dict[str, str]) -> int | None:
    return int(tags["admin_level"]) if tags.get("admin_level", "").isdecimal() else None


def _rank(tags: dict[str, str]) -> int:
    """0 for what is likeliest to be a municipality."""
    if level := _level(tags):
        return abs(level - _MUNICIPALITY)
    return list(_REACH).index(tags["place"]) if tags.get("place") in _REACH else 9


def _unknown(name: str, known: dict[str, int]) -> Note:
    if not known:
        return Note("the file has no named places. Leave PLACE empty, or give an AREA or EXTENT.")
    alike = [other for other in known if _plain(name) in _plain(other)] + difflib.get_close_matches(name, known, 5)
    names = list(dict.fromkeys([*alike, *sorted(known, key=lambda other: (known[other], other))]))
    listed = ", ".join(names[:_LISTED]) + (tr(" and {n} more", n=len(names) - _LISTED) if len(names) > _LISTED else "")
    return Note("there is no place “{name}”. The file has: {places}.", name=name, places=listed)


def _told_apart(thing: Thing) -> str:
    middle, level = thing.shape.centroid().asPoint(), _level(thing.tags)
    kind = tr("level {n}", n=level) if level else thing.tags.get("place", "")
    return f"{thing.id} ({kind}, {middle.y():.3f}, {middle.x():.3f})"


def _reach_m(thing: Thing) -> int:
    return _REACH.get(thing.tags.get("place", ""), _REACH["town"])


def _around(thing: Thing) -> QgsGeometry:
    centre, north = QgsPoint(thing.shape.asPoint()), _reach_m(thing) / METRES_A_DEGREE
    return QgsGeometry(QgsEllipse(centre, north / math.cos(math.radians(centre.y())), north).toPolygon(72))


def districts(polygons: Sequence[Thing], area: QgsGeometry) -> list[Thing]:
    """Those of one kind: the largest that share most of the area out, or else those that cover most of it."""
    kinds: dict[object, list[tuple[Thing, float]]] = defaultdict(list)
    for one in polygons:
        level = _level(one.tags) if one.tags.get("boundary") == "administrative" else None
        if kind := level or (one.tags.get("place") in _PARTS and one.tags["place"]):
            shape = one.shape.makeValid()
            share = shape.intersection(area).area() / area.area() if shape.type() == compat.POLYGON_KIND else 0
            if 0.95 > share > 0.02 * min(1, shape.area() / area.area()):  # not the town itself, nor a mere neighbour
                kinds[kind].append((one, share))
    best = max(
        (areas for areas in kinds.values() if len(areas) > 1),
        key=lambda areas: (min(_ENOUGH, sum(share for _, share in areas)), -len(areas)),
        default=[],
    )
    return sorted((one for one, _ in best), key=lambda one: one.tags.get("name", ""))
