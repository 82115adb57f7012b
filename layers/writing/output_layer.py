"""An output layer before it is written: our own columns, and the input's attributes beside them."""

from __future__ import annotations

import dataclasses
import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, filterfalse, repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ... import compat
from ...engine.arrays import Floats, Ints, Mask
from ..input_layer import SHORT_NAME, InputLayer, fields_of
from .second_styles import Style

_RESERVED = ("fid", "geom", "geometry")  # GeoPackage's own columns


@dataclass(frozen=True)
class Column:
    """One of our own fields. None is NULL."""

    name: str
    type: Any
    values: Sequence[Any]


def reals(name: str, values: Floats | Sequence[float | None]) -> Column:
    """None, NaN and infinity become NULL."""
    figures = np.asarray(values, float)
    return Column(name, compat.REAL, _or_null(figures, np.isfinite(figures)))


def integers(name: str, values: Ints | Floats | Mask | Sequence[float | None], known: Mask | bool = True) -> Column:
    """NULL for None and NaN, and where not `known`."""
    figures = np.asarray(values, float)
    return Column(name, compat.INTEGER, _or_null(np.nan_to_num(figures).astype(np.int64), known & ~np.isnan(figures)))


def _or_null(values: Floats | Ints, known: Mask | bool) -> list[Any]:
    return list(np.where(known, values.astype(object), np.array(None)).tolist())


def texts(name: str, values: Sequence[str | None]) -> Column:
    """An empty text becomes NULL."""
    return Column(name, compat.TEXT, [text or None for text in values])


def ids(name: str, all_ids: Sequence[Any], rows: Any) -> Column:
    """The ids at `rows`, in their own type; NULL at -1."""
    values = np.array([*all_ids, None], object)[rows].tolist()
    return Column(name, compat.TEXT if isinstance(all_ids[0], str) else compat.INTEGER, values)


def columns_of(kind: type, rows: Sequence[Any], *names: str) -> list[Column]:
    """A column for each field of a `kind` of dataclass, or for those that are named."""
    types = {
        one.name: getattr(one.type, "__name__", str(one.type)).partition(" |")[0] for one in dataclasses.fields(kind)
    }
    makers: dict[str, Any] = {"str": texts, "float": reals}
    return [makers.get(types[name], integers)(name, [getattr(row, name) for row in rows]) for name in names or types]


def points(xy: Floats) -> Iterator[QgsGeometry]:
    """A point for each row, or no geometry where it has no position."""
    return (
        QgsGeometry.fromPointXY(QgsPointXY(x, y)) if math.isfinite(x + y) else QgsGeometry() for x, y in xy.tolist()
    )


def line_through(xy: Floats) -> QgsGeometry:
    """No geometry without two points."""
    return QgsGeometry(QgsLineString(*xy.T.tolist())) if len(xy) > 1 else QgsGeometry()


def feature_of(attributes: list[Any], geometry: QgsGeometry) -> QgsFeature:
    feature = QgsFeature()
    feature.setAttributes(attributes)
    feature.setGeometry(geometry)
    return feature


@dataclass
class OutputLayer:
    """`kept` gives, for each row, the input feature whose attributes it carries; `inputs` are their layers."""

    columns: list[Column]
    wkb_type: Any = compat.NO_GEOMETRY
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    geometries: Iterable[QgsGeometry] = field(default_factory=lambda: repeat(QgsGeometry()))
    inputs: Sequence[InputLayer] = ()
    kept: Iterable[tuple[InputLayer, int]] = ()
    style: Style | None = None
    other_styles: dict[str, Style] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def in_memory(self) -> QgsVectorLayer:
        """As a styled layer that belongs to no project."""
        fields, rows = self.layout()
        layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, self.wkb_type, self.crs)
        layer.setCrs(self.crs)
        layer.dataProvider().addFeatures(list(map(feature_of, rows, self.geometries)))
        if self.style and layer.isSpatial():
            self.style(layer)
        return layer

    def layout(self) -> tuple[QgsFields, Iterator[list[Any]]]:
        """The fields, and each row's attributes. An input name that clashes with one of ours is the one renamed."""
        carried, places = _joined(self.inputs)
        fields = fields_of(QgsField(column.name, column.type) for column in self.columns)
        taken = {*_RESERVED, *fields.names()}
        theirs = {carry.name().casefold() for carry in carried}
        for carry in carried:
            if carry.name().casefold() in taken:
                carry.setName(_other_name(carry.name(), taken | theirs))
            taken.add(carry.name().casefold())
            fields.append(carry)
        rows = (list(row) for row in zip(*(column.values for column in self.columns)))
        if not self.inputs:
            return fields, rows
        attributes = {layer: _carrier(layer, carried, places[layer]) for layer in self.inputs}
        return fields, (row + attributes[layer](index) for row, (layer, index) in zip(rows, self.kept))


def _joined(layers: Sequence[InputLayer]) -> tuple[list[QgsField], dict[InputLayer, list[int]]]:
    """The fields of all layers, and each layer's places among them. Namesakes share one, wide enough for both."""
    carried: list[QgsField] = []
    places: dict[InputLayer, list[int]] = {}
    for layer in layers:
        shared = {carry.name().casefold(): place for place, carry in enumerate(carried)}
        places[layer] = []
        for source in layer.own_fields():
            kind = compat.TEXT if source.type() in compat.NESTED else source.type()
            place = shared.pop(source.name().casefold(), len(carried))
            places[layer].append(place)
            if place < len(carried):
                first = carried[place]
                wider = compat.REAL if first.isNumeric() and source.isNumeric() else compat.TEXT
                carried[place] = QgsField(first.name(), kind if kind == first.type() else wider)
            elif kind == source.type():
                carried.append(QgsField(source.name(), kind, "", source.length(), source.precision()))
            else:
                carried.append(QgsField(source.name(), kind))
    return carried, places


def _carrier(layer: InputLayer, carried: list[QgsField], places: list[int]) -> Callable[[int], list[Any]]:
    """Gives a row's attributes at their `places` among the `carried` fields."""
    as_text = [place for place, one in zip(places, layer.fields) if carried[place].type() == compat.TEXT != one.type()]

    def attributes(row: int) -> list[Any]:
        cells: list[Any] = [None] * len(carried)
        for place, cell in zip(places, layer.rows[row]):
            cells[place] = cell
        for place in as_text:
            cells[place] = _as_text(cells[place])
        return cells

    return attributes


def _as_text(cell: Any) -> Any:
    """Numbers, objects and lists as JSON, and bytes in hexadecimal: all formats can hold text."""
    if isinstance(cell, (int, float, dict, list)):
        return json.dumps(cell, ensure_ascii=False, default=lambda part: None if compat.is_null(part) else str(part))
    return bytes(cell).hex() if isinstance(cell, QByteArray) else cell


def _other_name(name: str, taken: set[str]) -> str:
    suffixes = (f"_in{number}" if number > 1 else "_in" for number in count(1))
    names = (name[: SHORT_NAME - len(suffix)].rstrip("_") + suffix for suffix in suffixes)
    return next(other for other in names if other.casefold() not in taken)


def carrying(layer: InputLayer, columns: list[Column], xy: Any = None, rows: Any = None) -> OutputLayer:
    """A layer's features, or those at `rows`, with `columns` added. Mixed kinds of geometry become the points `xy`."""
    rows = range(len(layer)) if rows is None else rows
    result = OutputLayer(columns, crs=layer.crs, inputs=[layer], kept=((layer, row) for row in rows))
    types = set(map(QgsGeometry.wkbType, filterfalse(QgsGeometry.isNull, layer.geometries)))
    kinds = {QgsWkbTypes.geometryType(kind) for kind in types}
    if len(kinds) > 1 or kinds - set(compat.KINDS):
        result.wkb_type = compat.POINT
        result.geometries = points(np.full((len(rows), 2), np.nan) if xy is None else xy[list(rows)])
    elif len(types) == 1:
        result.wkb_type, result.geometries = types.pop(), (layer.geometries[row] for row in rows)
    elif types:
        result.wkb_type = QgsWkbTypes.multiType(QgsWkbTypes.flatType(QgsWkbTypes.linearType(types.pop())))
        result.geometries = (_as_type(layer.geometries[row], result.wkb_type) for row in rows)
    return result


def _as_type(geometry: QgsGeometry, wkb_type: Any) -> QgsGeometry:
    """No geometry where it cannot be one of that type."""
    return next(iter(geometry.coerceToType(wkb_type)), QgsGeometry())
