"""Which of OpenStreetMap's buildings are homes, and how many live in each."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...bridge import log
from ...engine.arrays import Floats, Mask, Names
from ...i18n import tr
from ...layers.positions import prepared, ruler
from ..travel.osm_values import METRES, limit
from . import building_types
from .osm_extract import Extract, Keys, Thing, as_layer
from .storeys import completed, read_levels

KEYS = Keys(points=("building",), areas=("building", "building:part", "landuse", "amenity", "leisure"))
PEOPLE_A_FLAT, PEOPLE_A_HOUSE = 2.2, 2.6
_STOREY_M, _SHED_M2, _HOUSE_M2, _HALL_M2 = 3.0, 25.0, 300.0, 2500.0
_HOUSE_STOREYS = 2
_HOUSES = {"house", "detached", "semidetached_house", "bungalow", "farm", "cabin", "static_caravan", "houseboat"}
_NO_HOUSING = {
    "landuse": {"industrial", "commercial", "retail", "railway", "port", "harbour", "military", "allotments", "garages"}
    | {"cemetery", "quarry", "landfill", "construction", "depot", "education", "religious", "greenhouse_horticulture"}
    | {"farmyard"},
    "amenity": {"school", "kindergarten", "college", "university", "hospital", "prison", "grave_yard", "recycling"},
    "leisure": {"park", "sports_centre", "stadium", "golf_course", "marina"},
}


def is_building(tags: dict[str, str]) -> bool:
    return tags.get("building", "no") != "no"


def buildings(extract: Extract) -> list[Thing]:
    """They are points only where none has an outline. One whose parts tell their storeys gets the mean of those."""
    outlines, dots = ([one for one in things if is_building(one.tags)] for things in (extract.areas, extract.points))
    if outlines and dots:
        log.tell("Buildings that are mapped as mere points are left out: {n}.", n=len(dots))
    parts = [one for one in extract.areas if "building:part" in one.tags and not is_building(one.tags)]
    parts = [one for one in parts if one.tags["building:part"] not in ("no", "roof") and _storeys(one.tags) > 0]
    if parts:
        around, of_building = _Areas(outlines), defaultdict(list)
        for part in parts:
            of_building[around.smallest_at(part.shape)].append(part)
        outlines = [_with_parts(one, of_building[one]) if one in of_building else one for one in outlines]
    return outlines or dots


def _with_parts(building: Thing, parts: Sequence[Thing]) -> Thing:
    """What the parts leave uncovered has the building's own storeys, or else the parts' mean."""
    footprint, covered = building.shape.area(), min(sum(one.shape.area() for one in parts), building.shape.area())
    levels = [_storeys(one.tags) for one in parts]
    lowest = [np.nan_to_num(read_levels(one.tags.get("building:min_level", ""))) for one in parts]
    floor = sum(one.shape.area() * max(top - low, 0) for one, top, low in zip(parts, levels, lowest))
    if not covered or not floor:
        return building
    of_parts, own = min(floor / covered, max(levels)), _storeys(building.tags)
    if math.isnan(own) and covered < footprint / 2:
        return building
    storeys = of_parts if math.isnan(own) else (of_parts * covered + own * (footprint - covered)) / footprint
    return replace(building, tags={**building.tags, "building:levels": f"{round(storeys, 2):g}"})


class _Areas:
    def __init__(self, things: Sequence[Thing]) -> None:
        self._things, self._index = things, QgsSpatialIndex()
        self._prepared = cache(lambda row: prepared(things[row].shape))
        for row, one in enumerate(things):
            self._index.addFeature(row, one.shape.boundingBox())

    def smallest_at(self, shape: QgsGeometry) -> Thing | None:
        """Of those that hold the middle of a shape."""
        rows = self._index.intersects(shape.boundingBox())
        middle = shape.pointOnSurface() if rows else None
        holding = (self._things[row] for row in rows if middle and self._prepared(row).intersects(middle.constGet()))
        return min(holding, key=lambda one: one.shape.area(), default=None)

    def touching(self, thing: Thing) -> bool:
        """Whether another one touches it."""
        near = (self._things[row] for row in self._index.intersects(thing.shape.boundingBox()))
        return any(other is not thing and other.shape.intersects(thing.shape) for other in near)


def _land_use(tags: dict[str, str]) -> str:
    """ "residential", a use that has no homes such as "landuse=industrial", or "" for what tells nothing."""
    if is_building(tags):
        return ""
    found = (f"{key}={tags[key]}" for key, uses in _NO_HOUSING.items() if tags.get(key) in uses)
    return next(found, "residential" if tags.get("landuse") == "residential" else "")


@dataclass(frozen=True, eq=False)
class Estimate:
    """For each building: why it is no home or "", its people, its storeys, and what the figure rests on."""

    reason: Names
    people: Floats
    storeys: Floats
    basis: Names


def estimate(extract: Extract, chosen: Sequence[Thing], context: Any, m2_a_person: float = 1.0) -> Estimate:
    """For some of its `buildings`. `context` is that of the transforms."""
    ground = ruler(extract.crs, context)
    footprint = np.array([ground.measureArea(one.shape) for one in chosen])
    kind = np.array([one.tags["building"].lower() for one in chosen], object)
    flats = np.array([_whole(one.tags.get("building:flats", "")) for one in chosen])
    told = np.array([_storeys(one.tags) for one in chosen])
    is_untyped = (kind == "yes") & (flats == 0) & np.array(["building:use" not in one.tags for one in chosen])
    zones = _Areas([one for one in extract.areas if _land_use(one.tags)])
    under = (zones.smallest_at(one.shape) if untyped else None for one, untyped in zip(chosen, is_untyped))
    land = np.array([_land_use(zone.tags) if zone else "" for zone in under], object)
    reason = _reasons(chosen, is_untyped, footprint, land, flats > 0, told)
    storeys = completed(told, kind, reason == "")

    is_small = footprint < _HOUSE_M2
    is_house = (np.isin(kind, list(_HOUSES)) & is_small) | (footprint == 0)
    neighbours = _Areas([one for one, why in zip(chosen, reason) if not why] if (land == "residential").any() else [])
    for row in np.flatnonzero(is_small & (land == "residential") & ~(told > _HOUSE_STOREYS) & (reason == "")).tolist():
        is_house[row] |= not neighbours.touching(chosen[row])
    ways = [flats > 0, is_house, np.isfinite(told)]
    by_floor = np.maximum(footprint * np.nan_to_num(storeys) / m2_a_person, 1)
    people = np.select(ways[:2], [flats * PEOPLE_A_FLAT, PEOPLE_A_HOUSE], by_floor)
    basis = np.select(ways, ["flats", "house", "storeys"], "footprint").astype(object)
    return Estimate(reason, people, storeys, basis)


def _whole(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 5 else 0


def _storeys(tags: dict[str, str]) -> float:
    if (levels := read_levels(tags.get("building:levels", ""))) >= 0:
        return max(levels, 1.0)
    height = limit(tags.get("height", ""), METRES)
    return read_levels(max(1, round(height / _STOREY_M))) if height and math.isfinite(height) else math.nan


def _reasons(
    buildings: Sequence[Thing], untyped: Mask, footprint: Floats, land: Names, has_flats: Mask, storeys: Floats
) -> Names:
    uses, _ = building_types.read_uses(as_layer("", buildings))
    reason = np.full(len(buildings), "", object)
    is_hall = (footprint > _HALL_M2) & (land != "residential") & ~(storeys >= 3)
    reason[untyped & is_hall] = tr("no type, and as large as a hall")
    is_farmhouse = (land == "landuse=farmyard") & np.array(["addr:housenumber" in one.tags for one in buildings])
    for use in set(land) - {"", "residential"}:
        reason[untyped & (land == use) & ~is_farmhouse] = tr("no type, on {use}", use=use)
    reason[untyped & (footprint > 0) & (footprint < _SHED_M2)] = tr("no type, and as small as a shed")
    reason[uses == building_types.OUTBUILDING] = tr("garage or shed")
    reason[(uses > building_types.OUTBUILDING) & ~has_flats] = tr("not residential")
    return reason
