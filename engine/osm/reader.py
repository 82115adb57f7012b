"""The points, lines and areas of a file.

Relations, nodes and ways each get a pass of their own, so their order in the file plays no part.
"""

from __future__ import annotations

import bz2
import gzip
import locale
import math
import struct
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np
import osmium
import shapely
from osmium.filter import IdFilter, KeyFilter

from ..messages import InputError
from ..records.osm import OsmAnswer, OsmJob, Things
from . import street_lines
from .elements import Relation, Tags, Thing, Way

_LINE_HEAD = 9  # bytes of WKB before a line's coordinates
_AREA_TYPES = ("multipolygon", "boundary")
_PACKERS: dict[bytes, tuple[str, Callable[..., Any]]] = {b"\x1f\x8b": (".gz", gzip.open), b"BZ": (".bz2", bz2.open)}
_TYPES = ("node", "way", "relation")

if sys.platform == "win32":  # libosmium gives its paths to Windows in UTF-8
    locale.setlocale(locale.LC_CTYPE, ".UTF-8")


def read(job: OsmJob, on_progress: Callable[[float], Any] = lambda share: None) -> OsmAnswer:
    reader = _Reader(job)
    relations = reader.relations()
    on_progress(0.1)
    points, marks = reader.nodes()
    on_progress(0.3)
    ways = reader.tagged_ways()
    on_progress(0.8)
    outlined = [relation for relation in relations if relation.tags["type"] in _AREA_TYPES]
    members = reader.members(outlined)

    lines = {way.id: way for way in ways if _is_line(way, job.line_keys)}
    rings = [way for way in ways if _is_area(way, job.area_keys) and _touches(way.flat, job.box)]
    areas = [Thing(f"w{way.id}", way.tags, _area_of([way])) for way in rings]
    for relation in outlined:
        present = [members[ref] for ref in relation.refs("w") if ref in members]
        if _touches([value for way in present for value in way.flat], job.box):
            outer = [members.get(ref) for ref in relation.refs("w") if ref not in relation.refs("w", "inner")]
            is_whole = all(way and way.is_whole for way in outer)
            areas.append(Thing(f"r{relation.id}", relation.tags, _area_of(present) if is_whole else None))
    streets = [piece for way in lines.values() for piece in street_lines.pieces(way, marks)]
    restrictions = [relation for relation in relations if relation.tags["type"] not in _AREA_TYPES]
    turns = [street_lines.turns(rule, lines) for rule in restrictions if lines.keys() >= set(rule.refs("w"))]
    return OsmAnswer(
        _things(points),
        _things([*streets, *(line for drawn in turns for line in drawn)]),
        _things(areas),
        cut_buildings=sum(area.shape is None and "building" in area.tags for area in areas),
        cut_lines=sum(not way.is_whole for way in lines.values()),
        faulty_turns=sum(not drawn for drawn in turns),
    )


class _Source:
    """The file, and what pyosmium does not notice in one that JOSM or Overpass wrote.

    Its format is told by its first bytes, since downloads often have no suffix.
    `unsaved` has the positions of the nodes with negative ids, which pyosmium's index does not take.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._deleted: set[str] = set()  # by an editor; ids such as w12
        self.unsaved: dict[int, tuple[float, float]] = {}
        with path.open("rb") as file:
            start = file.read(64)
        if b"OSMHeader" in start:
            self._format = "pbf"
        else:
            suffix, opened = _PACKERS.get(start[:2], ("", open))
            self._format = f"osm{suffix}"
            with opened(path, "rb") as file:
                self._survey(file)

    def objects(self, kinds: Any, *handlers: Any) -> Iterator[Any]:
        """One pass over the file, less what is deleted. Each object is valid only until the next one comes."""
        processor = osmium.FileProcessor(osmium.io.File(str(self._path), self._format), kinds)
        for handler in handlers:
            processor.with_filter(handler)
        try:
            for element in processor:
                if not self._deleted or f"{element.type_str()}{element.id}" not in self._deleted:
                    yield element
        except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
            raise self._damaged(error) from error

    def _survey(self, file: Any) -> None:
        parser, remarks = expat.ParserCreate(), list[str]()

        def root(name: str, _: dict[str, str]) -> None:
            parser.StartElementHandler = element if name == "osm" else None
            if name != "osm":
                raise expat.ExpatError

        def element(name: str, attributes: dict[str, str]) -> None:
            parser.CharacterDataHandler = remarks.append if name == "remark" else None
            if name == "nd" and "lat" in attributes:
                raise self._refused(
                    "{file} was exported with “out geom”, which leaves out the nodes with their gates and bollards. "
                    "End the Overpass query with “(._;>;); out;”, and export it again."
                )
            if name in _TYPES and (attributes.get("action") == "delete" or attributes.get("visible") == "false"):
                self._deleted.add(name[0] + attributes["id"])
            elif name == "node" and attributes["id"].startswith("-"):
                self.unsaved[int(attributes["id"])] = float(attributes["lon"]), float(attributes["lat"])

        parser.StartElementHandler = root
        try:
            parser.ParseFile(file)
        except InputError:
            raise
        except (expat.ExpatError, EOFError, OSError, KeyError, ValueError) as error:
            if parser.StartElementHandler is element or isinstance(error, EOFError):
                raise self._damaged(error) from error
            raise self._refused(
                "{file} is no OpenStreetMap file. Give an .osm or .osm.pbf file; unpack a .zip first."
            ) from error
        if "error" in (remark := " ".join("".join(remarks).split())):
            raise self._refused(
                "{file} is an incomplete download. The server wrote: “{remark}” Download it again, or a smaller area.",
                remark=remark[:200],
            )

    def _damaged(self, error: Exception) -> InputError:
        return self._refused("{file} is cut short or damaged ({why}). Download it again.", why=str(error))

    def _refused(self, template: str, **values: Any) -> InputError:
        return InputError(template, file=self._path.name, **values)


class _Reader:
    def __init__(self, job: OsmJob) -> None:
        self._job, self._source = job, _Source(Path(job.path))
        self._locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
        self._locations.ignore_errors()
        self._factory = osmium.geom.WKBFactory()

    def relations(self) -> list[Relation]:
        """Those that outline a wanted area, and the turn restrictions."""
        relations = {}
        for relation in self._source.objects(osmium.osm.RELATION, KeyFilter("type")):
            kind = relation.tags["type"]
            is_area = kind in _AREA_TYPES and any(key in relation.tags for key in self._job.area_keys)
            if is_area or (kind.startswith("restriction") and self._job.line_keys):
                members = [(member.type, member.ref, member.role) for member in relation.members]
                relations[relation.id] = Relation(relation.id, dict(relation.tags), members)
        return list(relations.values())

    def nodes(self) -> tuple[list[Thing], dict[int, Tags]]:
        """The wanted points, and the tags of the nodes that matter to those who pass them. It indexes all nodes."""
        job, points, marks = self._job, {}, {}
        keys = KeyFilter("amenity", *job.point_keys, *(street_lines.NODE_KEYS if job.line_keys else ()))
        for node in self._source.objects(osmium.osm.NODE, self._locations, keys):
            if not node.location.valid() or not _touches(xy := (node.lon, node.lat), job.line_box):
                continue
            tags = dict(node.tags)
            if street_lines.is_mark(tags):
                marks[node.id] = tags
            if any(key in tags for key in job.point_keys) and _touches(xy, job.box):
                points[node.id] = Thing(f"n{node.id}", tags, shapely.Point(xy))
        return list(points.values()), marks

    def tagged_ways(self) -> list[Way]:
        """Those with a wanted key that touch the wider box."""
        job, ways = self._job, {}
        for way in self._source.objects(osmium.osm.WAY, KeyFilter(*job.line_keys, *job.area_keys), self._locations):
            if _touches(flat := self._coordinates(way), job.line_box):
                tags = dict(way.tags)
                refs = [node.ref for node in way.nodes] if any(key in tags for key in job.line_keys) else []
                ways[way.id] = Way(way.id, tags, flat, refs, way.is_closed())
        return list(ways.values())

    def members(self, relations: Sequence[Relation]) -> dict[int, Way]:
        """The ways of these relations, wherever they lie."""
        wanted = {ref for relation in relations for ref in relation.refs("w")}
        if not wanted:
            return {}
        by_id = [IdFilter(wanted)] if min(wanted) >= 0 else []  # it takes no negative ids
        ways = self._source.objects(osmium.osm.WAY, *by_id, self._locations)
        return {way.id: Way(way.id, {}, self._coordinates(way), [], False) for way in ways if way.id in wanted}

    def _coordinates(self, way: Any) -> Sequence[float]:
        """Longitude and latitude by turns; NaN for a node that the file lacks."""
        try:
            wkb = bytes.fromhex(self._factory.create_linestring(way, osmium.geom.use_nodes.ALL))
        except (RuntimeError, osmium.InvalidLocationError):
            return [value for node in way.nodes for value in self._position(node)]
        return struct.unpack_from(f"{len(wkb) // 8 - 1}d", wkb, _LINE_HEAD)

    def _position(self, node: Any) -> tuple[float, float]:
        if node.location.valid():
            return node.lon, node.lat
        return self._source.unsaved.get(node.ref, (math.nan, math.nan))


def _touches(flat: Sequence[float], box: Sequence[float]) -> bool:
    """Whether the box around these coordinates does."""
    if math.isnan(sum(flat)):
        flat = [value for value in flat if not math.isnan(value)]
    if not flat:
        return False
    lon, lat = flat[::2], flat[1::2]
    return min(lon) <= box[2] and max(lon) >= box[0] and min(lat) <= box[3] and max(lat) >= box[1]


def _is_line(way: Way, keys: Sequence[str]) -> bool:
    return any(key in way.tags for key in keys) and not (way.is_closed and way.tags.get("area") == "yes")


def _is_area(way: Way, keys: Sequence[str]) -> bool:
    """A closed street is a loop, unless it says otherwise. A building that does not close has lost its last nodes."""
    keyed = any(key in way.tags for key in keys if key != "highway" or way.tags.get("area") == "yes")
    return keyed and way.tags.get("area") != "no" and (way.is_closed or not way.is_whole)


def _area_of(ways: Sequence[Way]) -> Any:
    """What the whole ones among these ways enclose, or None."""
    lines = [way.xy for way in ways if way.is_whole and len(way.flat) > 2]
    if len(lines) == 1 and len(lines[0]) > 3 and (lines[0][0] == lines[0][-1]).all():
        return shapely.polygons(lines[0])
    area = shapely.build_area(shapely.node(shapely.MultiLineString(lines)))
    return None if area.is_empty else area


def _things(things: Iterable[Thing]) -> Things:
    kept = [thing for thing in things if thing.shape is not None]
    shapes = shapely.to_wkb(np.array([thing.shape for thing in kept], object)).tolist()
    return Things([thing.id for thing in kept], [thing.tags for thing in kept], shapes)
