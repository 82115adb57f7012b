"""OpenStreetMap's layers hold everything that is mapped: which features are the homes, the sites or the streets."""

from collections import Counter
from collections.abc import Callable
from itertools import compress
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingContext

from ...bridge import log
from ...bridge.cures import stop
from ...engine.messages import Note
from ...i18n import tr
from ...layers import tags
from ...layers.input_layer import InputLayer
from ..travel import osm
from . import building_types, osm_homes, osm_sites, provenance
from .osm_extract import STREET_KEYS, Extract, Keys, as_layer

LAYERS = frozenset({"points", "lines", "multipolygons"})  # as GDAL reads an .osm or .pbf file, or converts one
_STREET_PARAMETERS = ("NETWORK", "ROADS", "MAP_STREETS")
_PARAMETERS = ("BUILDINGS", "DEMAND", "EXISTING", *_STREET_PARAMETERS)  # whose features can be told by their tags
_WASTE = ("recycling", "waste")  # how the values begin, Geofabrik's "recycling_glass" among them
_ADDRESS = "addr:housenumber"
# What nobody would choose as homes or as sites. A layer of supermarkets or of schools may well be meant.
_SCENERY_KEYS = {"natural", "highway", "barrier", "power", "waterway", "railway"}
_SCENERY = {"bench", "tree", "forest", "grass", "meadow", "farmland", "water", "post_box"}


def pick(name: str, file: Path, read: Callable[[Keys], Extract], context: QgsProcessingContext) -> InputLayer:
    """The features that the parameter `name` asks for, as “Import OpenStreetMap” would find them."""
    if name not in _PARAMETERS:
        raise stop(_refusal(name, file))
    if name == "EXISTING":
        extract = read(osm_sites.KEYS)
        things, columns = osm_sites.containers(extract), ["name", "materials", "kind"]
        what = Note("public containers and recycling centres")
    elif name in _STREET_PARAMETERS:
        extract = read(STREET_KEYS)
        things, columns, what = extract.streets, ["name", "highway"], Note("streets and paths")
    else:
        extract = read(osm_homes.KEYS)
        things, columns, what = osm_homes.buildings(extract), ["name", "building", "amenity", "shop"], Note("buildings")
        if name == "DEMAND" and things:
            reasons = osm_homes.estimate(extract, things, context.transformContext()).reason
            if others := np.count_nonzero(reasons != ""):
                log.tell("Garages, shops, schools and the like are left out: {n}.", n=others)
            things, what = list(compress(things, reasons == "")), Note("buildings that can be homes")
    if not things:
        raise stop("{file} has no {what}. {cure}", file=file.name, what=what, cure=_refusal(name, file))
    layer = as_layer(file.name.partition(".")[0] or file.name, things, columns, crs=extract.crs)
    layer.place, layer.one_place_m = provenance.place_in(str(file)), osm_sites.ONE_SITE_M if name == "EXISTING" else 0
    log.tell("{name}: of {file}, only the {what} are read: {n}.", name=name, file=file.name, what=what, n=len(layer))
    return layer


def whole_streets(shown: InputLayer, read: Callable[[Keys], Extract]) -> InputLayer:
    """GDAL's layer `lines` of a file, read again with its gates, its turn restrictions and the ways across squares.

    A filter on that layer still holds.
    """
    if (index := shown.find("osm_id")) is None:
        return shown
    extract = read(STREET_KEYS)
    listed, ways = {f"w{number}" for number in shown.column(index)}, {one.id for one in extract.lines}
    things = [one for one in extract.lines if one.id in listed]
    things += [one for one in extract.streets if one.id not in ways or osm.is_turn_rule(one.tags)]
    columns = ["name", "highway", "waterway", "railway"]
    return as_layer(shown.name, things, columns, crs=extract.crs, place=shown.place, rights=shown.rights)


def _refusal(name: str, file: Path) -> Note:
    return Note(
        "{name}: an OpenStreetMap file holds everything that is mapped, in the layers {layers}. Say which layer and "
        "which features are meant, such as “{path}|layername=multipolygons|subset={example}”.",
        name=name,
        layers=", ".join(sorted(LAYERS)),
        path=str(file),
        example="boundary='administrative'" if name in ("STUDY_AREA", "DISTRICTS", "CENSUS") else "amenity='parking'",
    )


def only_sites(layer: InputLayer) -> InputLayer:
    """A raw layer less what is no collection point by its tags. One of only schools or shops is meant as it is."""
    # Our own sites carry the tags of the car parks and shops that they were chosen among.
    if not building_types.is_osm(layer) or layer.find("site_id", "materials") is not None:
        return layer
    rows = layer.tagged(*tags.MAIN_KEYS, "fclass", "building", _ADDRESS, "recycling_type")
    kinds = ["" if _is_site(tagged) else _kind_of(tagged) for tagged in rows]
    if not any(map(_is_site, rows)) and not any(map(_is_scenery, rows)):
        return layer
    return _without(layer, kinds, Note("collection point"))


def only_homes(layer: InputLayer) -> InputLayer:
    """A raw layer less what is no home by its type or its tags. One of only schools or shops is meant as it is."""
    if not building_types.is_osm(layer):
        return layer
    uses, told_by = building_types.read_uses(layer)
    is_home = uses == building_types.HOME
    rows = layer.tagged(*tags.MAIN_KEYS, "fclass", "building", _ADDRESS)
    if not is_home.any() and not any(map(_is_scenery, rows)):
        return layer
    if any(map(_is_home, rows)):  # beside buildings or addresses, a bare node is none
        is_home &= [_is_home(tagged) or bool(_kind_of(tagged)) for tagged in rows]
    kinds = ["" if home else word or tr("untagged") for home, word in zip(is_home, told_by)]
    return _without(layer, kinds, Note("home"))


def _without(layer: InputLayer, kinds: list[str], wanted: Note) -> InputLayer:
    """Less the rows that have one of these `kinds`."""
    others = Counter(filter(None, kinds))
    if not others:
        return layer
    about = {"n": sum(others.values()), "all": len(layer), "kinds": [kind for kind, _ in others.most_common()]}
    if all(kinds):
        raise layer.error(
            "none of its features is a {wanted} by its tags ({kinds}). Choose another layer.", wanted=wanted, **about
        )
    layer.caveat(
        "{n} of its {all} features {n:is|are} no {wanted} by {n:its|their} tags ({kinds}), and {n:is|are} left out.",
        wanted=wanted,
        **about,
    )
    return layer.only([row for row, kind in enumerate(kinds) if not kind])


def _kind_of(tagged: dict[str, str]) -> str:
    key = next((key for key in (*tags.MAIN_KEYS, "fclass", "building") if key in tagged), None)
    if key:
        return f"{key}={tagged[key]}"
    return _ADDRESS if _ADDRESS in tagged else ""


def _is_scenery(tagged: dict[str, str]) -> bool:
    key, _, value = _kind_of(tagged).partition("=")
    return key in _SCENERY_KEYS or value in _SCENERY


def _is_site(tagged: dict[str, str]) -> bool:
    return "recycling_type" in tagged or tagged.get("amenity", tagged.get("fclass", "")).startswith(_WASTE)


def _is_home(tagged: dict[str, str]) -> bool:
    return osm_homes.is_building(tagged) or _ADDRESS in tagged or tagged.get("fclass") == "building"
