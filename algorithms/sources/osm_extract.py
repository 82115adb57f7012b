"""What an OpenStreetMap file holds. The engine reads it, for the import and for a file that is given as a layer."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException, QgsRectangle

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import stop
from ...engine.messages import Note
from ...engine.records.osm import OsmJob, Things
from ...layers import tags
from ...layers.input_layer import InputLayer
from ...layers.positions import from_wkb, wgs84
from ..travel import osm
from . import squares

_WORLD = QgsRectangle(-180, -90, 180, 90)
_DIVIDING = ("waterway", "railway")
_ID_FIELDS = ("osm_id", "osm_way_id")


@dataclass(frozen=True, eq=False)
class Thing:
    """A node, way or relation. Its `id` begins with n, w or r."""

    id: str
    tags: dict[str, str]
    shape: QgsGeometry


@dataclass(frozen=True)
class Keys:
    """What to read: the points, the lines and the areas that have one of these keys."""

    points: Sequence[str] = ()
    lines: Sequence[str] = ()
    areas: Sequence[str] = ()


STREET_KEYS = Keys(lines=("highway", "man_made", *_DIVIDING), areas=("highway",))


@dataclass(frozen=True, eq=False)
class Extract:
    points: list[Thing]
    lines: list[Thing]
    areas: list[Thing]
    crs: QgsCoordinateReferenceSystem = field(default_factory=wgs84)

    @cached_property
    def streets(self) -> list[Thing]:
        """The roads and paths, the ways across squares, the lines along restricted turns, and rivers and railways."""
        classed = ((one, osm.classes(one.tags)) for one in self.lines)
        streets = [one for one, roads in classed if roads and osm.ROAD_CLASSES.issuperset(roads)]
        loops = {one.id for one in streets}  # a closed street can be an area by another of its tags
        paved = [one for one in self.areas if one.tags.get("highway") in squares.KINDS and one.id not in loops]
        ways = squares.crossings([one.shape for one in paved], [one.shape for one in streets], self.crs.isGeographic())
        streets += [Thing(one.id, one.tags, line) for one, lines in zip(paved, ways) for line in lines]
        for one in self.lines if streets else ():
            if osm.is_turn_rule(one.tags):
                streets.append(one)
            elif osm.divides(one.tags):
                kind = {key: one.tags[key] for key in _DIVIDING if key in one.tags}
                streets.append(Thing(one.id, {**kind, "type": osm.DIVIDE}, one.shape))
        return streets


def is_osm_file(path: str) -> bool:
    return bool(re.search(r"(?i)\.(pbf|osm(\.(gz|bz2|xml))?)$", path))


def error(file: Path, message: str | Note, /, **values: Any) -> QgsProcessingException:
    return stop(Note.of(message, values).about(file.name))


def read(file: Path, keys: Keys, box: QgsRectangle | None = None, line_box: QgsRectangle | None = None) -> Extract:
    """What touches the `box`, in degrees. Lines need only touch the `line_box`."""
    if not file.is_file():
        raise error(file, "there is no such file.")
    if not file.stat().st_size:
        raise error(file, "the file is empty. Download it again.")
    boxes = (_WORLD if one is None else one for one in (box, box if line_box is None else line_box))
    near, far = ([one.xMinimum(), one.yMinimum(), one.xMaximum(), one.yMaximum()] for one in boxes)
    found = trip.run(OsmJob(str(file.absolute()), list(keys.points), list(keys.lines), list(keys.areas), near, far))
    if found.cut_buildings and "building" in keys.areas:
        log.caveat(
            "{n} {n:building is|buildings are} left out, because {file} has only a part of {n:its|their} outline.",
            n=found.cut_buildings,
            file=file.name,
        )
    if found.cut_lines:
        log.tell("{n} {n:way has|ways have} nodes that the file lacks, and {n:ends|end} there.", n=found.cut_lines)
    if found.faulty_turns:
        log.tell("Turn restrictions that are not used, because their ways do not meet: {n}.", n=found.faulty_turns)
    return Extract(*map(_things, (found.points, found.lines, found.areas)))


def _things(found: Things) -> list[Thing]:
    return list(map(Thing, found.ids, found.tags, map(from_wkb, found.shapes)))


def of_layers(opened: Callable[[str], InputLayer], keys: Keys) -> Extract:
    """From the layers into which GDAL has converted a file. Those have no turn restrictions."""
    wanted = {"points": keys.points, "lines": keys.lines, "multipolygons": keys.areas}
    layers = {name: opened(name) for name, used in wanted.items() if used}
    points, lines, areas = (_converted(layers[name], name, used) if used else [] for name, used in wanted.items())
    return Extract(points, lines, areas, next(iter(layers.values())).crs)


def _converted(layer: InputLayer, name: str, keys: Sequence[str]) -> list[Thing]:
    things, columns = [], {title: layer.column(index) for index, title in enumerate(layer.fields.names())}
    for row, shape in enumerate(layer.geometries):
        cells = {title: cells[row] for title, cells in columns.items() if cells[row] is not None}
        tagged = {key: value for title in tags.COLUMNS for key, value in tags.unpacked(cells.pop(title, None)).items()}
        number, way = (cells.pop(title, None) for title in _ID_FIELDS)
        tagged |= {title: str(cell) for title, cell in cells.items() if title not in ("fid", "z_order")}
        if any(key in tagged for key in keys):
            letter = "n" if name == "points" else "w" if way or name == "lines" else "r"
            things.append(Thing(f"{letter}{way or number or layer.fids[row]}", tagged, shape))
    return things


def as_layer(name: str, things: Sequence[Thing], columns: Sequence[str] = (), **more: Any) -> InputLayer:
    """With a field for each key in `columns`, and the other tags packed. Feature ids are the things' numbers."""
    types = dict.fromkeys(("osm_id", *columns, "other_tags"), compat.TEXT)
    rows = [[one.id, *map(one.tags.get, columns), _others(one, columns)] for one in things]
    layer = InputLayer.of_rows(name, types, rows, geometries=[one.shape for one in things], **more)
    numbers = [int(one.id[1:]) for one in things if one.id[1:].isdecimal()]
    if len(set(numbers)) == len(things):
        layer.fids = numbers
    return layer


def _others(thing: Thing, columns: Sequence[str]) -> Any:
    """A layer with columns may reach an output, and so needs text."""
    if not columns:
        return thing.tags
    return tags.packed({key: value for key, value in thing.tags.items() if key not in columns}) or None
