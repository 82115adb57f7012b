"""A loaded truck's speed on a street, by its class and its limit."""

from __future__ import annotations

from ...engine.records.osm import PIECE_M
from . import osm
from .osm_values import speed_kmh

# Means over a stretch with its bends and signals. Turns take their own time.
_BY_CLASS = {"motorway": 80, "trunk": 70, "primary": 50, "secondary": 45, "tertiary": 35, "unclassified": 25}
_BY_CLASS |= {"motorway_link": 40, "trunk_link": 35, "primary_link": 30, "secondary_link": 25, "tertiary_link": 20}
_BY_CLASS |= {"residential": 20, "road": 20, "unknown": 20, "service": 12, "living_street": 8}
_CRAWL = 10  # on a track, and on a path that is opened to trucks
_OF_THE_LIMIT = 0.8
_GATE_MINUTES = 1.0  # to open one and shut it


def kmh(tags: osm.Tags, default_kmh: float, is_given: bool) -> float:
    """The default holds where the class is not known. If it `is_given`, it holds wherever no limit is."""
    node = osm.node_of(tags)
    if node.get("barrier") in osm.GATES and node.get("access") not in ("yes", "permissive"):
        return 2 * PIECE_M / _GATE_MINUTES * 0.06
    roads = osm.ROAD_CLASSES.intersection(osm.classes(tags))
    usual = min((_BY_CLASS.get(road, _CRAWL) for road in roads), default=default_kmh)
    if limit := speed_kmh(tags.get("maxspeed:hgv")) or speed_kmh(tags.get("maxspeed")):
        return min(usual, _OF_THE_LIMIT * limit)
    return default_kmh if is_given else usual
