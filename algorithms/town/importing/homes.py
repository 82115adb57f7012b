"""Which of OpenStreetMap's buildings are homes, and how many live in each."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....engine.arrays import Floats, Names
from ....i18n import tr
from ...sources import building_types
from ...sources.osm_features import is_building
from ...sources.storeys import completed, read_levels
from ...travel.osm_values import METRES, limit
from .osm_file import Thing, as_layer

PEOPLE_A_FLAT, PEOPLE_A_HOUSE = 2.2, 2.6
_STOREY_M, _SHED_M2, _HOUSE_M2, _HALL_M2 = 3.0, 25.0, 300.0, 2500.0
_HOUSES = {"house", "detached", "semidetached_house", "bungalow", "farm", "cabin", "static_caravan", "houseboat"}
_NO_HOUSING = {
    "landuse": {"industrial", "commercial", "retail", "railway", "port", "harbour", "military", "allotments", "garages"}
    | {"cemetery", "quarry", "landfill", "construction", "depot", "education", "religious", "greenhouse_horticulture"},
    "amenity": {"school", "kindergarten", "college", "university", "hospital", "prison", "grave_yard", "recycling"},
    "leisure": {"park", "sports_centre", "stadium", "golf_course", "marina"},
}


def land_use(tags: dict[str, str]) -> str:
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


def estimate(buildings: Sequence[Thing], footprint: Floats, land: Sequence[str], m2_a_person: float) -> Estimate:
    """`land` is the use of the ground under each. A building that is mapped as a point has no `footprint`."""
    kind = np.array([one.tags["building"].lower() for one in buildings], object)
    flats = np.array([_whole(one.tags.get("building:flats", "")) for one in buildings])
    told = np.array([_storeys(one.tags) for one in buildings])
    reason = _reasons(buildings, kind, footprint, np.array(land, object), flats > 0, told)
    storeys = completed(told, kind, reason == "")
    is_house = (np.isin(kind, list(_HOUSES)) & (footprint < _HOUSE_M2)) | (footprint == 0)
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
    buildings: Sequence[Thing], kind: Names, footprint: Floats, land: Names, has_flats: Names, storeys: Floats
) -> Names:
    uses, _ = building_types.read_uses(as_layer("", buildings))
    reason = np.full(len(buildings), "", object)
    untyped = (kind == "yes") & ~has_flats & np.array([one.tags.get("building:use") is None for one in buildings])
    is_hall = (footprint > _HALL_M2) & (land != "residential") & ~(storeys >= 3)
    reason[untyped & is_hall] = tr("untyped, and as large as a hall")
    for use in set(land) - {"", "residential"}:
        reason[untyped & (land == use)] = tr("untyped, on {use}", use=use)
    reason[untyped & (footprint > 0) & (footprint < _SHED_M2)] = tr("untyped, and as small as a shed")
    reason[uses == building_types.OUTBUILDING] = tr("garage or shed")
    reason[(uses > building_types.OUTBUILDING) & ~has_flats] = tr("not residential")
    return reason
