"""What OpenStreetMap tags mean for someone who walks, cycles or drives."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from .tags import unpacked

BOTH, FORWARD, BACKWARD = (True, True), (True, False), (False, True)
TAGS = (
    *("highway", "oneway", "junction", "maxspeed", "motorroad", "access", "vehicle", "motor_vehicle", "motorcar"),
    *("foot", "bicycle", "oneway:foot", "oneway:bicycle", "cycleway"),
)
_MOTORWAYS = {"motorway", "motorway_link"}
_STREETS = {
    *(f"{road}{link}" for road in ("trunk", "primary", "secondary", "tertiary") for link in ("", "_link")),
    *("unclassified", "residential", "living_street", "service", "road", "unknown", "track"),
    *(f"track_grade{grade}" for grade in range(1, 6)),
}
_PATHS = {"path", "cycleway"}
_FOOTWAYS = {"footway", "pedestrian", "steps", "bridleway", "corridor", "platform", "elevator", "crossing"}
_BUSWAYS = {"busway", "bus_guideway"}
ROAD_CLASSES = _MOTORWAYS | _STREETS | _PATHS | _FOOTWAYS | _BUSWAYS

_ALLOWED = {"yes", "designated", "permissive", "destination", "official", "delivery", "customers", "dismount"}
_FORBIDDEN = {"no", "private", "agricultural", "forestry", "use_sidepath"}
DIRECTIONS = {  # "f", "t" and "b" are Geofabrik's: from the first vertex, to it, both
    **dict.fromkeys(("yes", "true", "1", "f", "ft"), FORWARD),
    **dict.fromkeys(("-1", "reverse", "t", "tf"), BACKWARD),
    **dict.fromkeys(("no", "false", "0", "b"), BOTH),
}
_ZONES_KMH = {"urban": 50, "rural": 90, "trunk": 100, "motorway": 120, "none": 130, "living_street": 7, "walk": 7}
_ZONES_KMH |= {"de:rural": 100, "at:rural": 100, "nsl_single": 97, "nsl_dual": 113, "bicycle_road": 30}
_UNITS_KMH = {"": 1.0, "km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": 1.609344, "knots": 1.852}


@dataclass(frozen=True)
class Profile:
    """A way of getting about. `access` lists the tags that can let it in or keep it out, the most telling first."""

    speed_kmh: float
    roads: frozenset[str]
    access: tuple[str, ...]

    def may_use(self, tags: dict[str, str]) -> bool:
        """Whether the line is open to it."""
        road = tags.get("highway", "")
        for key in self.access:
            if tags.get(key) in _FORBIDDEN:
                return False
            if tags.get(key) in _ALLOWED:
                if key not in ("access", "vehicle"):  # a general "yes" does not open a footway to cars
                    return road in ROAD_CLASSES
                break
        return road in self.roads and (self is DRIVE or tags.get("motorroad") != "yes")

    def direction(self, tags: dict[str, str]) -> tuple[bool, bool]:
        """Whether it may go as the line is drawn, and against that."""
        own = tags.get(f"oneway:{self.access[0]}", "")
        if self is WALK or own in DIRECTIONS:
            return DIRECTIONS.get(own, BOTH)
        if self is CYCLE and tags.get("cycleway", "").startswith("opposite"):
            return BOTH
        implied = tags.get("junction") in ("roundabout", "circular") or tags.get("highway") == "motorway"
        return DIRECTIONS.get(tags.get("oneway", ""), FORWARD if implied else BOTH)


WALK = Profile(5.0, frozenset(_STREETS | _PATHS | _FOOTWAYS), ("foot", "access"))
CYCLE = Profile(15.0, frozenset(_STREETS | _PATHS), ("bicycle", "vehicle", "access"))
DRIVE = Profile(30.0, frozenset(_STREETS | _MOTORWAYS), ("motorcar", "motor_vehicle", "vehicle", "access"))
PROFILES = (None, WALK, CYCLE, DRIVE)


def other_tags(cell: Any) -> dict[str, str]:
    """The tags in GDAL's `other_tags` column, which QGIS hands over as text or as a map."""
    return {key: str(value).strip().lower() for key, value in unpacked(cell).items() if key in TAGS}


def speed_kmh(cell: Any) -> float:
    """A speed such as 50, "30 mph", "DE:urban" or "none"; of a list the lowest. 0 where it tells nothing."""
    if isinstance(cell, (int, float)):
        return float(cell) if 0 < cell < float("inf") else 0.0
    speeds = []
    for text in re.split(r"[;|]", str(cell or "").lower()):
        text = text.strip()
        zone = text.rpartition(":")[2]
        if typed := re.fullmatch(r"(?:[a-z]{2}:(?:zone:?)?)?(\d+(?:[.,]\d+)?)\s*([a-z/]*)", text):
            speeds.append(float(typed[1].replace(",", ".")) * _UNITS_KMH.get(typed[2], 0.0))
        else:
            speeds.append(float(_ZONES_KMH.get(text, _ZONES_KMH.get(zone, 0))))
    return min(filter(None, speeds), default=0.0)
