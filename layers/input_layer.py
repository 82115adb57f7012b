"""An input layer, read once and held in memory."""

from __future__ import annotations

import gc
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import count, islice, starmap
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSource,
)

from .. import compat
from ..bridge import log
from ..bridge.cures import Cure, stop
from ..engine.arrays import Mask
from ..engine.messages import Note
from . import tags
from .numbers import read_numbers
from .tables.table_text import Cells

MOST_ROWS = 10_000_000
SHORT_NAME = 10  # a shapefile cuts field names to this length
_FROM_TAG = "a tag"  # the comment of a field that `lookup` has added
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?")
_NO_AMOUNT = re.compile(r"(?i)id$|^(x|y|no|lat|lon|lng|latitude|longitude|wkt)$")
_BATCH = 1000  # features, between looks at Cancel
_TAGS_LISTED = 20
_FEW = 0.05
_NO_VALUE = ("", "nan", "none", "null")  # as exports write a missing tag


def are_few(bad: int, among: int) -> bool:
    """Whether so many bad rows may be left out and counted. More than that stop a run."""
    return bad <= _FEW * among


def plain_name(name: str) -> str:
    """A field name without the case, spaces and dashes that change as tables pass from hand to hand."""
    return "_".join(name.casefold().replace("-", " ").replace("\ufeff", "").split())


def free_name(name: str, taken: set[str]) -> str:
    """`name`, numbered if one of `taken`, which are in lower case, has it."""
    names = (f"{name}_{number}" if number > 1 else name for number in count(1))
    return next(other for other in names if other.casefold() not in taken)


def fields_of(fields: Iterable[QgsField], renamed: Callable[[str], str] = str) -> QgsFields:
    """A name that is taken gets a number."""
    found = QgsFields()
    for one in map(QgsField, fields):
        one.setName(free_name(renamed(one.name()), {name.casefold() for name in found.names()}))
        found.append(one)
    return found


@dataclass(eq=False)
class InputLayer:
    """Feature by feature: its id, attributes and geometry. `geometries` is empty in a plain table."""

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    fids: list[int] = field(default_factory=list)
    rows: list[list[Any]] = field(default_factory=list)
    geometries: list[QgsGeometry] = field(default_factory=list)
    parameter: str = ""  # the input that it was given as
    file: Cells | None = None  # the table file behind it, whatever its filter
    place: str = ""  # that it covers, as far as it tells
    rights: list[str] = field(default_factory=list)  # from its metadata
    decimal: str = ""  # the sign that the planner stated
    one_place_m: float = 0.0  # rows this near each other are one place, by the custom of their source

    @classmethod
    def of(cls, source: QgsProcessingFeatureSource, name: str) -> InputLayer:
        """Read a source with its filter, selection and unsaved edits. Invalid geometry is kept."""
        layer = cls(name, source.fields(), source.sourceCrs())
        layer.check_size(source.featureCount())
        spatial = source.wkbType() != compat.NO_GEOMETRY
        features = source.getFeatures(QgsFeatureRequest(), compat.UNCHECKED_GEOMETRY)
        with _without_garbage_collection():
            while batch := list(islice(features, _BATCH)):
                log.check_cancel()
                layer.fids += map(QgsFeature.id, batch)
                layer.check_size(len(layer))
                layer.rows += map(QgsFeature.attributes, batch)
                layer.geometries += map(QgsFeature.geometry, batch if spatial else ())
        return layer

    @classmethod
    def of_rows(cls, name: str, types: dict[str, Any], rows: list[list[Any]], **more: Any) -> InputLayer:
        """A layer of our own making, with a type for each field."""
        return cls(
            name, fields_of(starmap(QgsField, types.items())), fids=list(range(1, len(rows) + 1)), rows=rows, **more
        )

    @classmethod
    def of_points(cls, name: str, crs: QgsCoordinateReferenceSystem, points: Iterable[QgsGeometry]) -> InputLayer:
        shapes = list(points)
        return cls.of_rows(name, {}, [[] for _ in shapes], crs=crs, geometries=shapes)

    def __len__(self) -> int:
        return len(self.fids)

    @property
    def has_polygons(self) -> bool:
        return any(shape.type() == compat.POLYGON_KIND for shape in self.geometries)

    def check_size(self, rows: int) -> None:
        """Refuse more rows than memory is likely to hold."""
        if rows > MOST_ROWS:
            raise self.error(
                "this layer has more than {n} rows, which is the limit. Filter it, or split it.", n=MOST_ROWS
            )

    def only(self, rows: list[int]) -> InputLayer:
        return replace(
            self,
            fids=[self.fids[row] for row in rows],
            rows=[self.rows[row] for row in rows],
            geometries=[self.geometries[row] for row in rows if self.geometries],
        )

    def find(self, *names: str) -> int | None:
        """The first of these fields that exists: by exact name, else in another case, else cut to ten letters."""
        present = self.fields.names()
        plain = [plain_name(name) for name in present]
        for name in names:
            if name in present:
                return int(present.index(name))
            for spelling in (plain_name(name), plain_name(name)[:SHORT_NAME]):
                if spelling in plain:
                    return plain.index(spelling)
        return None

    def lookup(self, name: str) -> int | None:
        """As `find`, for a name that the planner typed: a tag in `other_tags` then becomes the last field."""
        index, packed = self.find(name), self.find(*tags.COLUMNS)
        whole = index is not None and plain_name(self.fields[index].name()) == plain_name(name)
        if whole or packed is None or not any(map(str.isalpha, name)):
            return index
        spelling = re.compile("[ :_-]".join(map(re.escape, re.split("[ :_-]", name))), re.IGNORECASE)
        found = [
            {} if isinstance(cell, str) and not spelling.search(cell) else tags.unpacked(cell)
            for cell in self.column(packed)
        ]
        keys = sorted(filter(spelling.fullmatch, set().union(*found)))
        if not keys:
            return index
        key = name if name in keys else keys[0]
        kind, cells = _typed([tagged.get(key) for tagged in found])
        # Other layers may share the fields and the rows, so neither is changed in place.
        self.fields = QgsFields(self.fields)
        self.fields.append(QgsField(name, kind, comment=_FROM_TAG))
        self.rows = [[*row, cell] for row, cell in zip(self.rows, cells)]
        return len(self.fields) - 1

    def own_fields(self) -> list[QgsField]:
        """The fields that outputs carry: all but those that `lookup` has added."""
        return [one for one in self.fields if one.comment() != _FROM_TAG]

    def packed_tags(self) -> Iterator[dict[str, str]]:
        """Each feature's tags in `other_tags` or the like."""
        packed = self.find(*tags.COLUMNS)
        return ({} for _ in self.rows) if packed is None else map(tags.unpacked, self.column(packed))

    def tagged(self, *keys: str) -> list[dict[str, str]]:
        """Each feature's values for these OpenStreetMap keys, in lower case: from their fields, or its packed tags."""
        wanted = set(keys)
        found = [
            {key: text.strip().lower() for key, text in row.items() if key in wanted} for row in self.packed_tags()
        ]
        for key in wanted:
            index = self.find(key, key.replace(":", "_"))
            for tagged, cell in zip(found, [] if index is None else self.column(index)):
                if cell is not None and (text := str(cell).strip().lower()) not in _NO_VALUE:
                    tagged[key] = text
        return found

    def choices(self) -> str:
        """The fields and the commonest tags, for a message."""
        keys = Counter(key for row in self.packed_tags() for key in row)
        names = [*self.fields.names(), *(key for key, _ in keys.most_common(_TAGS_LISTED))]
        return ", ".join([*dict.fromkeys(names), *(["…"] if len(keys) > _TAGS_LISTED else [])])

    def numeric_fields(self) -> list[str]:
        """Those that hold numbers and are no ids or coordinates, to offer as a cure."""
        glance = self.only(list(range(min(len(self), _BATCH))))
        names = []
        for index, name in enumerate(self.fields.names()):
            numbers = read_numbers(glance.column(index))
            if not numbers.unreadable and any(value > 0 for value in numbers.values) and not _NO_AMOUNT.search(name):
                names.append(name)
        return names

    def index(self, name: str, parameter: str) -> int:
        """The field or tag that `parameter` names, or an error that lists those there are."""
        index = self.lookup(name)
        if index is None:
            raise self.error(
                "there is no field “{name}” for {parameter}. Choose one of: {fields}.",
                name=name,
                parameter=parameter,
                fields=self.choices(),
            )
        return index

    def column(self, index: int) -> list[Any]:
        """A field's values, with None for NULL."""
        is_null = compat.is_null
        return [None if is_null(row[index]) else row[index] for row in self.rows]

    def some(self, rows: Any) -> Note:
        """Names a few features for a message: "3 features (ids 12, 40, 41)"."""
        ids = [self.fids[row] for row in rows[:10]]
        return Note("{n} {n:feature|features} ({n:id|ids} {ids})", n=len(rows), ids=ids)

    def tell(self, message: str | Note, /, **values: Any) -> None:
        log.tell(Note.of(message, values).about(self.name))

    def caveat(self, message: str | Note, /, **values: Any) -> None:
        log.caveat(Note.of(message, values).about(self.name))

    def error(self, message: str | Note, /, *cures: Cure, **values: Any) -> QgsProcessingException:
        return stop(Note.of(message, values).about(self.name), *cures)

    def refuse(self, faulty: Mask | list[bool], template: str, /, *cures: Cure, **values: Any) -> None:
        """Stop if any feature is `faulty`. The template names those as {features}."""
        if len(rows := np.flatnonzero(faulty)):
            raise self.error(template, *cures, features=self.some(rows), **values)


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Rows hold no cycles, and Python would search a million of them again and again as they come in."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _typed(cells: list[str | None]) -> tuple[Any, list[Any]]:
    """A tag's values as numbers, if all are: an expression would add the texts "2" and "1" up to "21"."""
    texts = {cell for cell in cells if cell is not None}
    if not all(map(_PLAIN_NUMBER.fullmatch, texts)):
        return compat.TEXT, cells
    kind, read = (compat.REAL, float) if any("." in text for text in texts) else (compat.INTEGER, int)
    return kind, [None if cell is None else read(cell) for cell in cells]
