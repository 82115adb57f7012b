"""OpenStreetMap's layers hold everything that is mapped: which features are the homes, the sites or the streets."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from ...bridge import log
from ...bridge.cures import stop
from ...engine.messages import Note
from ...i18n import tr
from ...layers import tags
from ...layers.input_layer import InputLayer
from ..travel import osm
from . import building_types, squares

LAYERS = frozenset({"points", "lines", "multipolygons"})  # as GDAL reads an .osm or .pbf file, or converts one
PARAMETERS = ("BUILDINGS", "DEMAND", "EXISTING", "NETWORK", "ROADS")  # those whose features can be told by their tags
_WASTE = ("recycling", "waste")  # how the values begin, Geofabrik's "recycling_glass" among them
_ADDRESS = "addr:housenumber"
# What nobody would choose as homes or as sites. A layer of supermarkets or of schools may well be meant.
_SCENERY_KEYS = {"natural", "highway", "barrier", "power", "waterway", "railway"}
_SCENERY = {"bench", "tree", "forest", "grass", "meadow", "farmland", "water", "post_box"}


def pick(name: str, file: Path, read: Callable[[str], InputLayer]) -> InputLayer:
    """The features that the parameter `name` asks for. `read` gives one of the file's `LAYERS`."""
    if name == "EXISTING":
        layer, what = _recycling(read), tr("recycling points (amenity=recycling)")
    elif name in ("NETWORK", "ROADS"):
        layer = _having(read("lines"), "highway", lambda tagged: tagged.get("highway"))
        layer = with_squares(layer, read("multipolygons")) if name == "NETWORK" else layer
        what = tr("streets and paths (lines tagged highway)")
    else:
        layer, what = _buildings(read, lived_in=name == "DEMAND")
    layer.name = file.name.partition(".")[0] or file.name
    if not len(layer):
        raise stop(
            "{file} has no {what}. {cure}", file=file.name, what=what, cure=refusal(name, str(file), sorted(LAYERS))
        )
    log.tell("{name}: of {file}, only the {what} are read: {n}.", name=name, file=file.name, what=what, n=len(layer))
    return layer


def with_squares(lines: InputLayer, areas: InputLayer) -> InputLayer:
    """A file's lines, and ways around and across the pedestrian squares among its `areas`."""
    paved = _having(areas, "highway", lambda tagged: tagged.get("highway") in squares.KINDS)
    if not len(paved) or paved.crs != lines.crs:
        return lines
    ways = squares.crossings(paved.geometries, lines.geometries, lines.crs.isGeographic())
    names, rows = lines.fields.names(), []
    for way_tags, count in zip(paved.tagged(*osm.TAGS, "layer"), map(len, ways)):
        cells = {**way_tags, **dict.fromkeys(tags.COLUMNS, tags.packed(way_tags))}
        rows += [[cells.get(name) for name in names]] * count
    lines.tell("{n} pedestrian {n:square|squares} of the file can be crossed.", n=len(paved))
    first = max(lines.fids, default=0) + 1
    fids, shapes = range(first, first + len(rows)), chain.from_iterable(ways)
    return replace(lines, fids=[*lines.fids, *fids], rows=lines.rows + rows, geometries=[*lines.geometries, *shapes])


def refusal(name: str, path: str, layers: list[str]) -> Note:
    return Note(
        "{name}: an OpenStreetMap file holds everything that is mapped, in the layers {layers}. Say which layer and "
        "which features are meant, such as “{path}|layername=multipolygons|subset={example}”.",
        name=name,
        layers=", ".join(layers),
        path=path,
        example="boundary='administrative'" if name in ("STUDY_AREA", "DISTRICTS", "CENSUS") else "amenity='parking'",
    )


def _buildings(read: Callable[[str], InputLayer], lived_in: bool) -> tuple[InputLayer, str]:
    # Where no outlines are drawn, buildings are points.
    layer = _having(read("multipolygons"), "building", is_building) or _having(read("points"), "building", is_building)
    if not lived_in:
        return layer, tr("buildings")
    uses, _ = building_types.read_uses(layer)
    homes = layer.only(np.flatnonzero(uses == building_types.HOME).tolist())
    if others := len(layer) - len(homes):
        log.tell("Garages, shops, schools and the like are left out: {n}.", n=others)
    return homes, tr("buildings that can be homes")


def _recycling(read: Callable[[str], InputLayer]) -> InputLayer:
    points = read("points")
    areas = read("multipolygons")
    if bins := (points.tagged("amenity") + areas.tagged("amenity")).count({"amenity": "waste_disposal"}):
        log.tell("Bins for other waste (amenity=waste_disposal) are left out: {n}.", n=bins)
    return _joined(_having(points, "amenity", is_container), _having(areas, "amenity", is_container))


def _joined(points: InputLayer, areas: InputLayer) -> InputLayer:
    """The points, with the areas as further rows. What the points have no column for goes among the tags."""
    names, packed, taken = points.fields.names(), points.find(*tags.COLUMNS), set(points.fids)
    columns = {name: areas.column(index) for index, name in enumerate(areas.fields.names())}
    for row, fid in enumerate(areas.fids):
        values = {name: cells[row] for name, cells in columns.items() if cells[row] is not None}
        if packed is not None:
            values = {**tags.unpacked(values.pop(names[packed], None)), **values}
            values[names[packed]] = tags.packed(
                {name: str(value) for name, value in values.items() if name not in names}
            )
        points.rows.append([values.get(name) for name in names])
        points.fids.append(max(taken) + 1 if fid in taken else fid)  # nodes, ways and relations are numbered apart
        taken.add(points.fids[-1])
        points.geometries.append(areas.geometries[row].centroid())
    return points


def _having(layer: InputLayer, key: str, fits: Callable[[osm.Tags], object]) -> InputLayer:
    """The features whose tag `key` fits."""
    return layer.only([row for row, tagged in enumerate(layer.tagged(key)) if fits(tagged)])


def is_building(tagged: osm.Tags) -> bool:
    return tagged.get("building", "no") != "no"


def is_container(tagged: osm.Tags) -> bool:
    """Or a recycling centre."""
    return "recycling" in tagged.get("amenity", "").split(";")


def only_sites(layer: InputLayer) -> InputLayer:
    """A raw layer less what is no collection point by its tags. One of only schools or shops is meant as it is."""
    # Our own sites carry the tags of the car parks and shops that they were chosen among.
    if not building_types.is_osm(layer) or layer.find("site_id", "materials") is not None:
        return layer
    rows = layer.tagged(*tags.MAIN_KEYS, "fclass", "building", _ADDRESS, "recycling_type")
    kinds = ["" if _is_site(tagged) else _kind_of(tagged) for tagged in rows]
    if not any(map(_is_site, rows)) and not any(map(_is_scenery, rows)):
        return layer
    return _without(layer, kinds, tr("collection point"))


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
    return _without(layer, kinds, tr("home"))


def _without(layer: InputLayer, kinds: list[str], wanted: str) -> InputLayer:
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
    return f"{key}={tagged[key]}" if key else _ADDRESS * (_ADDRESS in tagged)


def _is_scenery(tagged: dict[str, str]) -> bool:
    key, _, value = _kind_of(tagged).partition("=")
    return key in _SCENERY_KEYS or value in _SCENERY


def _is_site(tagged: dict[str, str]) -> bool:
    return "recycling_type" in tagged or tagged.get("amenity", tagged.get("fclass", "")).startswith(_WASTE)


def _is_home(tagged: dict[str, str]) -> bool:
    return is_building(tagged) or _ADDRESS in tagged or tagged.get("fclass") == "building"
