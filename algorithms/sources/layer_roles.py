"""Which of a file's layers a parameter asks for, by their names and their geometry."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from ... import compat


@dataclass(frozen=True)
class _Role:
    """A layer of one of these `kinds` (None is a table) whose name has one of the `words`, or failing that of the
    `vague` ones, which other roles share. Words are in the singular.
    """

    kinds: tuple[Any, ...]
    words: str = ""
    vague: str = ""


_PLACES, _AREAS = (compat.POINT_KIND, compat.POLYGON_KIND, None), (compat.POLYGON_KIND,)
_HOMES = _Role(_PLACES, "demand home house household building address population people resident")
_STREETS = _Role((compat.LINE_KIND,), "network street road highway edge centreline centerline")
_COSTS = _Role((None, compat.LINE_KIND), "cost matrix od")
_ROLES = {
    "DEMAND": _HOMES,
    "BUILDINGS": _HOMES,
    "CANDIDATES": _Role(_PLACES, "candidate plot parcel", "site"),
    "EXISTING": _Role(_PLACES, "existing today container recycling bin", "site"),
    "DEPOT": _Role(_PLACES, "depot"),
    "NETWORK": _STREETS,
    "ROADS": _STREETS,
    "BARRIERS": _Role((compat.LINE_KIND, compat.POLYGON_KIND), "barrier"),
    "STUDY_AREA": _Role(_AREAS, "study boundary", "area district"),
    "DISTRICTS": _Role(_AREAS, "district ward neighbourhood neighborhood"),
    "CENSUS": _Role(_AREAS, "census tract", "population district"),
    "COST_TABLE": _COSTS,
    "TOUR_COST_TABLE": _COSTS,
}
_ANY = _Role(compat.KINDS)
# Words that leave a name's meaning as it is, as in Geofabrik's "gis_osm_buildings_a_free_1".
_FILLERS = "gis osm a free point line polygon area site table layer footprint"
_TRACES = ("route_points", "track_points")  # the vertices of a GPX file's lines


def pick(parameter: str, layers: dict[str, set[Any]], file: str) -> str | None:
    """The layer that is plainly meant, or None. `layers` gives each one's kinds of geometry, and none if it is empty.

    That is the only one named for the role; or else the only one of the right kind, unless it is named for another.
    """
    role = _ROLES.get(parameter, _ANY)
    fitting = {name: _words(name) for name, kinds in layers.items() if not kinds or kinds.intersection(role.kinds)}
    telling, vague = _words(role.words), _words(role.vague)
    if len(same := [name for name, words in fitting.items() if words == _words(parameter)]) == 1:
        return same[0]
    for wanted in (telling, vague):
        named = [name for name, words in fitting.items() if words & wanted]
        if wanted is vague:
            named = [name for name in named if not _taken(fitting[name] - vague)]
        if named:  # "planned_containers" may be anything but today's
            plain = fitting[named[0]] <= telling | vague | _words(_FILLERS) | _words(file)
            return named[0] if len(named) == 1 and plain else None
    filled = [name for name in fitting if layers[name] and name not in _TRACES]
    filled = [name for name in filled if layers[name] != {None}] or filled
    return filled[0] if len(filled) == 1 and (role is _ANY or not _taken(fitting[filled[0]])) else None


def tells_of_a_role(name: str) -> bool:
    """Whether a name says what is in a layer."""
    return _taken(_words(name))


def _words(name: str) -> set[str]:
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())
    return {re.sub(r"(?<=ss)es$|(?<!s)s$", "", re.sub(r"ies$", "y", word)) for word in words}


def _taken(words: set[str]) -> bool:
    return any(words & _words(f"{role.words} {role.vague}") for role in _ROLES.values())
