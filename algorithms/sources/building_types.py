"""What OpenStreetMap's types and tags tell of who lives in a building."""

import re
from functools import lru_cache

import numpy as np

from ...engine.arrays import Ints, Names
from ...layers import tags
from ...layers.input_layer import InputLayer
from .storeys import read_levels

HOME, OUTBUILDING, OTHER_USE, NO_BUILDING = range(4)

OUTBUILDINGS = frozenset(
    {"garage", "garages", "carport", "shed", "roof", "greenhouse", "barn", "parking", "ruins", "outbuilding", "shelter"}
    | {"transformer_tower", "service", "storage_tank", "silo", "toilets", "kiosk", "container", "stable", "cowshed"}
    | {"greenhouse_horticulture"}
)
# Uses that take up a whole building, whether its type or another tag names them.
_OTHER_USES = frozenset(
    {"commercial", "retail", "shop", "shops", "supermarket", "mall", "department_store", "marketplace", "market"}
    | {"office", "offices", "bank", "restaurant", "hotel", "motel", "hostel", "fuel", "car_wash", "doityourself"}
    | {"industrial", "industry", "warehouse", "factory", "manufacture", "works", "workshop", "hangar", "depot"}
    | {"school", "kindergarten", "college", "university", "education", "library", "museum", "theatre", "cinema"}
    | {"hospital", "clinic", "civic", "public", "government", "townhall", "courthouse", "police", "fire_station"}
    | {"community_centre", "arts_centre", "conference_centre", "exhibition_centre", "concert_hall", "hall"}
    | {"church", "chapel", "cathedral", "mosque", "synagogue", "temple", "shrine", "religious", "place_of_worship"}
    | {"kingdom_hall", "wayside_shrine", "bell_tower", "mausoleum", "tomb", "crematorium", "castle", "public_building"}
    | {"stadium", "grandstand", "sports_hall", "sports_centre", "riding_hall", "pavilion", "swimming_pool", "gym"}
    | {"train_station", "bus_station", "station", "transportation", "terminal", "bridge", "elevator", "entrance"}
    | {"tower", "water_tower", "chimney", "substation", "electricity", "power", "data_center", "pumping_station"}
    | {"bunker", "military", "guardhouse", "gatehouse", "bicycle_parking", "boathouse", "beach_hut", "allotment_house"}
    | {"farm_auxiliary", "agricultural", "sty", "livestock", "chicken_coop", "glasshouse", "slurry_tank", "digester"}
    | {"construction", "proposed", "demolished", "collapsed", "destroyed", "abandoned", "ruin", "canopy", "tank"}
)
_DOWNSTAIRS = {"bank", "restaurant", "clinic", "kiosk", "workshop", "gym"}  # as a tag, these seldom take more
_ALSO_HOUSING = {"public", "government", "military", "university", "college", "tower"}  # in a town's own "type"
_GROUND = frozenset(
    {"forest", "wood", "water", "pond", "lake", "reservoir", "riverbank", "wetland", "park", "grass", "meadow", "scrub"}
    | {"heath", "farmland", "orchard", "vineyard", "allotments", "cemetery", "quarry", "pitch", "boundary"}
)
_HOUSING = frozenset(
    {"house", "apartments", "residential", "detached", "semidetached_house", "terrace", "dormitory", "nursing_home"}
    | {"retirement_home", "social_facility", "student_accommodation", "monastery", "apartment", "guest_house", "chalet"}
)
_MONUMENTS = {"castle", "fort", "ruins", "tower", "city_gate", "church", "monument", "memorial", "wayside_shrine"}
_SETTLEMENTS = {"city", "town", "village", "hamlet", "suburb", "quarter", "neighbourhood", "city_block", "farm"}
_USE_KEYS = ("amenity", "shop", "office", "craft", "healthcare", "tourism", "leisure", "man_made", "power", "aeroway")
_NO_USE = {"no", "vacant", "attraction", "artwork", "viewpoint", "generator"}  # the last is a solar roof
_LEVELS = ("building:levels", "levels")
_KEYS = (*tags.MAIN_KEYS, "building", "fclass", "building:use", "building:flats", "addr:housenumber", "wall", *_LEVELS)


def is_osm(layer: InputLayer) -> bool:
    """Whether a layer has OpenStreetMap's columns: its ids, its packed tags, or its types beside one of its keys."""
    if layer.find(*tags.OSM_FIELDS) is not None:
        return True
    index = layer.find("building")
    if index is None or layer.find(*tags.MAIN_KEYS, "building:use", "tags") is None:
        return False
    types = {"yes"} | _HOUSING | _OTHER_USES | OUTBUILDINGS
    return any(cell in types for cell in layer.column(index) if isinstance(cell, str))


def read_uses(layer: InputLayer) -> tuple[Ints, Names]:
    """Each feature's use, and the type or tag that tells it. A building that nothing is known of is a home."""
    osm, column = is_osm(layer), "type" if layer.find("building") is None else "building"
    rows = layer.tagged(column, *(_KEYS if osm else ["fclass"]))
    if osm:
        mapped = any("building" in tagged for tagged in rows)
        points = not layer.has_polygons
        found = [_by_tags(tagged, mapped, points) for tagged in rows]
    else:
        found = [_by_type(tagged.get(column, tagged.get("fclass", "")), column) for tagged in rows]
    return np.array([use for use, _ in found], int), np.array([word for _, word in found], object)


@lru_cache(maxsize=4096)
def _by_type(text: str, key: str = "building") -> tuple[int, str]:
    """Of a list, such as "house;retail", one type that may be a home makes it one."""
    types = [part.strip().replace(" ", "_") for part in text.split(";")]
    if all(kind in OUTBUILDINGS for kind in types):
        return OUTBUILDING, text
    if text in _GROUND or (text == "no" and key == "building"):
        return NO_BUILDING, text if text in _GROUND else "building=no"
    others = OUTBUILDINGS | (_OTHER_USES if key == "building" else _OTHER_USES - _ALSO_HOUSING)
    return (OTHER_USE if others.issuperset(types) else HOME), text


def _by_tags(tagged: dict[str, str], mapped: bool, points: bool) -> tuple[int, str]:
    """`mapped` tells that the layer's buildings have the tag `building`, so that a feature without it is none.

    Among `points`, an address stands for its building.
    """
    kind = tagged.get("building")
    if kind is None and tagged.get("fclass", "building") != "building":  # Geofabrik's other layers
        lived_in = tagged["fclass"] in _HOUSING or tagged["fclass"] in _SETTLEMENTS
        return (HOME if lived_in else NO_BUILDING), tagged["fclass"]
    if kind is None:
        key = next((key for key in tags.MAIN_KEYS if key in tagged), "")
        foreign = mapped or (key and tagged[key] not in _HOUSING and tagged[key] not in _SETTLEMENTS)
        if foreign and not (points and "addr:housenumber" in tagged):
            return NO_BUILDING, f"{key}={tagged[key]}" if key else ""
        kind = tagged.get("type", "yes")
    if tagged.get("wall") == "no":
        return OUTBUILDING, "wall=no"
    if tagged.get("historic") in _MONUMENTS and kind not in _HOUSING:
        return OTHER_USE, f"historic={tagged['historic']}"
    if tagged.get("building:use") in _HOUSING or "residential" in re.split(r"\W+", tagged.get("building:use", "")):
        return (OUTBUILDING if kind in OUTBUILDINGS else HOME), kind
    return _by_type(kind) if kind != "yes" else _untyped(tagged)


def _untyped(tagged: dict[str, str]) -> tuple[int, str]:
    """A shop or a café takes the ground floor, and leaves any others to flats."""
    uses = {key: tagged[key] for key in ("building:use", *_USE_KEYS) if tagged.get(key, "no") not in _NO_USE}
    if "building:flats" in tagged or _HOUSING.intersection(uses.values()):
        return HOME, "yes"
    upstairs = any(read_levels(tagged[key]) >= 2 for key in _LEVELS if key in tagged)
    for key, value in uses.items():
        whole = _by_type(value)[0] != HOME and (key == "building:use" or value not in _DOWNSTAIRS)
        if whole or not (upstairs or key == "building:use"):
            return OTHER_USE, f"{key}={value}"
    return HOME, "yes"
