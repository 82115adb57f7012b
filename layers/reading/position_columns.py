"""The columns of a table that may hold its positions: those that the planner names, or by their names and content."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ... import compat
from ...engine.arrays import Floats, finite_rows
from ...i18n import tr
from . import position_names as names
from . import position_text as text
from .input_layer import InputLayer
from .number_columns import numbers_of, read_column
from .numbers import is_blank, read_numbers
from .positions import in_degree_range, like_degrees

SAMPLE = 300  # rows that stand for a layer
_GLANCE = 12  # cells that tell whether a column is worth a closer look
_LEAST_METRES = 10_000  # smaller numbers are too often something else
_COUNTRY_DEGREES, _COUNTRY_M = 3.0, 100_000.0  # how far most unnamed numbers may lie from their median
_FOUR_DECIMALS = re.compile(r"\d[.,]\d{4}")  # "52.3500" is written to ten metres, round though it is
_EPSG_IN_NAME = re.compile(r"(?:epsg|srid)\D{0,2}(\d{4,5})", re.IGNORECASE)
_EPSG_IN_CELL = re.compile(r"EPSG:+(\d{4,5})$|CRS(\d{4})RES\d", re.IGNORECASE)  # or the id of an INSPIRE grid cell


class Order(Enum):
    """What says which coordinate is x."""

    CELLS = auto()  # hemispheres or keys, or the planner
    DEGREES = auto()  # names such as longitude
    AXES = auto()  # names such as x, which is the northing in many countries; or WKT
    NOTHING = auto()


class Form(Enum):
    """How the cells are read."""

    SHAPES = auto()
    PAIRS = auto()
    ANGLES = auto()
    NUMBERS = auto()


@dataclass(frozen=True, eq=False)
class Columns:
    """One column, or two. `sample` has some rows' coordinates as they stand, which is y and then x if `y_first`.

    They are `unnamed` if only their numbers suggest a position. `epsg` is the code that the table gives, or 0.
    """

    layer: InputLayer
    indices: tuple[int, ...]
    form: Form
    sample: Floats
    order: Order
    y_first: bool = False
    unnamed: bool = False
    epsg: int = 0

    @property
    def titles(self) -> list[str]:
        """The columns' names."""
        return [self.layer.fields[index].name() for index in self.indices]

    @cached_property
    def says_o(self) -> bool:
        """Whether a hemisphere is written O."""
        angular = self.form in (Form.PAIRS, Form.ANGLES)
        return angular and any(text.says_o(cell) for index in self.indices for cell in _some(self.layer, index))

    def geometries(self, swapped: bool, mirrored: bool) -> list[QgsGeometry]:
        """Each row's. A broken cell costs its row its position, and nothing more."""
        cells = [self.layer.column(index) for index in self.indices]
        if self.form is Form.SHAPES:
            return self._shapes(cells[0], swapped)
        if self.form is Form.NUMBERS:
            xy = np.column_stack([self._numbers(own, title) for own, title in zip(cells, self.titles)])
        else:
            xy = _pairs(cells[0]) if self.form is Form.PAIRS else _angles(*cells)
        return [
            QgsGeometry.fromPointXY(QgsPointXY(x, y)) if math.isfinite(x + y) else QgsGeometry()
            for x, y in turned(xy, swapped, mirrored).tolist()
        ]

    def _numbers(self, cells: list[Any], title: str) -> Floats:
        numbers = read_column(self.layer, cells, title)
        if not numbers.unreadable and not numbers.ambiguous:
            return np.array(numbers.values)
        for row in numbers.unreadable:
            cells[row] = None
        return numbers_of(self.layer, cells, title)

    def _shapes(self, cells: list[Any], swapped: bool) -> list[QgsGeometry]:
        shapes = [text.shape(cell) or text.Shape(QgsGeometry()) for cell in cells]
        if len(codes := sorted({shape.epsg for shape in shapes} - {0})) > 1:
            raise self.layer.error(
                tr(
                    "“{name}” mixes several CRS (EPSG {codes}). Bring all rows into one.",
                    name=self.titles[0],
                    codes=list(map(str, codes)),
                )
            )
        for shape in shapes if swapped else ():
            if not shape.geometry.isNull():
                shape.geometry.get().swapXy()
        return [shape.geometry for shape in shapes]


def turned(xy: Floats, swapped: bool, mirrored: bool) -> Floats:
    """With the coordinates in the other order, and with east for west."""
    return np.asarray((xy[:, ::-1] if swapped else xy) * (-1 if mirrored else 1, 1))


def centres(geometries: list[QgsGeometry]) -> Floats:
    """About where some of these lie."""
    spread = geometries[:: len(geometries) // SAMPLE + 1]
    middles = (geometry.boundingBox().center() for geometry in spread if not geometry.isEmpty())
    return _usable(np.array([(middle.x(), middle.y()) for middle in middles]))


def typed(layer: InputLayer, wanted: str, parameter: str) -> Columns:
    """What the planner typed: "east, north", or one column, or one with its order, as in "place: lon lat"."""
    name, _, order = (wanted, "", "") if layer.find(wanted) is not None else wanted.rpartition(":")
    if layer.find(name) is not None and (not order or names.x_first(order) is not None):
        parts = [name]
    else:  # the names themselves may have spaces and commas
        cuts = ([wanted[: cut.start()], wanted[cut.end() :]] for cut in re.finditer(r"\s*[,;]\s*|\s+", wanted))
        known = (cut for cut in cuts if None not in map(layer.find, cut))
        parts = next(known, re.split("[,;]", wanted))
    indices, columns = [layer.index(part.strip(' "'), parameter) for part in parts], None
    if len(indices) == 1:
        columns = _single(layer, indices[0], True, names.x_first(order))
    elif len(indices) == 2:
        axes = [names.axis(layer.fields[index].name()) for index in indices]
        x, y = indices[::-1] if [axis and axis.number for axis in axes] == [1, 0] else indices
        columns = _double(layer, x, y, Order.AXES)
    if columns is None or not len(columns.sample):
        raise layer.error(
            tr(
                "there are no positions in “{wanted}”. Set {parameter} to two columns, for x and for y, or to one that "
                "holds both.",
                wanted=wanted,
                parameter=parameter,
            )
        )
    return columns


def recognised(layer: InputLayer) -> list[Columns]:
    """All that may be the position, the likeliest first."""
    titles = layer.fields.names()
    singles = list(filter(None, (_single(layer, index, names.is_place(name)) for index, name in enumerate(titles))))
    singles.sort(key=lambda own: (own.form is not Form.SHAPES, not names.is_place(own.titles[0])))
    found = [own for own in singles if own.indices == (layer.find("wkt"),)]
    for x_names, y_names, order in ((names.LONGITUDE, names.LATITUDE, Order.DEGREES), (names.X, names.Y, Order.AXES)):
        x, y = layer.find(*x_names), layer.find(*y_names)
        if x is not None and y is not None:
            found.append(_double(layer, x, y, order))
    found += [*singles, *_by_name(layer)]
    unique = list({own.indices: own for own in reversed(found)}.values())
    found = [own for own in found if own in unique]
    if not any(len(own.sample) and not own.unnamed for own in found):
        found += _by_content(layer)
    # In a file without a header, the first row would be lost.
    found = [own for own in found if not any(map(_is_value, own.titles))]
    return sorted(found, key=lambda own: (not len(own.sample), own.unnamed))


def _by_name(layer: InputLayer) -> Iterator[Columns]:
    titles = layer.fields.names()
    axes = [(index, axis) for index, name in enumerate(titles) if (axis := names.axis(name))]
    for degrees in (True, False):
        xs, ys = ([own for own in axes if own[1][:2] == (number, degrees)] for number in (0, 1))
        for (x, one), (y, other) in product(xs, ys):
            if (one.rest != other.rest and len(xs) * len(ys) > 1) or (not degrees and names.is_quantity(titles[x])):
                continue
            columns = _double(layer, x, y, Order.DEGREES if degrees else Order.AXES)
            xy = columns.sample
            if (degrees and (xy % 1).any()) or (_like_degrees(xy) and _is_fine(xy)) or _is_large(xy):
                yield columns


def _by_content(layer: InputLayer) -> Iterator[Columns]:
    """Neighbours among the columns of fine angles, and among those of large numbers, that lie close together."""
    angles, metres = [], []
    for index, name in enumerate(layer.fields.names()):
        cells = _some(layer, index)
        if names.is_quantity(name) or not _mostly(cells, _has_digits):
            continue
        degrees, numbers = (_finite(values) for values in (list(map(text.angle, cells)), read_numbers(cells).values))
        fine = _is_fine(degrees) or (len(degrees) and _mostly(cells, lambda cell: _FOUR_DECIMALS.search(str(cell))))
        if fine and np.median(np.abs(degrees)) <= 180 and _spread(degrees) < _COUNTRY_DEGREES:
            angles.append(index)
        elif _is_large(numbers[:, None]) and _spread(numbers) < _COUNTRY_M and not _counts_up(numbers, len(layer)):
            metres.append(index)
    for own, y_first in ((angles, True), (metres, False)):
        for first, second in zip(own, own[1:]):
            yield _double(layer, first, second, Order.NOTHING, y_first)


def _single(layer: InputLayer, index: int, named: bool, x_first: bool | None = None) -> Columns | None:
    """A column of geometries or of pairs. Unless it is `named`, pairs of plain numbers may be something else."""
    cells, name = _some(layer, index), layer.fields[index].name()
    if _mostly(cells, text.shape):
        shapes = list(filter(None, map(text.shape, cells)))
        sample = centres([shape.geometry for shape in shapes])
        epsg = max(shape.epsg for shape in shapes) or _epsg(layer, [name], sample)
        return Columns(layer, (index,), Form.SHAPES, sample, _told(x_first, Order.AXES), x_first is False, epsg=epsg)
    if not _mostly(cells, text.pair):
        return None
    xy = _usable(_pairs(cells))
    if all(pair.labelled for pair in map(text.pair, cells) if pair):
        return Columns(layer, (index,), Form.PAIRS, xy, Order.CELLS, epsg=_epsg(layer, [name], xy))
    degrees = in_degree_range(xy) or in_degree_range(xy[:, ::-1])
    # "2,5" is a pair of whole numbers too.
    if not (_is_large(xy) or (degrees and (xy % 1).any(axis=0).all())):
        return None
    said = names.x_first(name) if x_first is None else x_first
    as_in_geojson = str(next(filter(text.pair, cells))).startswith(("[", "c("))
    y_first = degrees and not as_in_geojson if said is None else not said
    order = _told(x_first, Order.NOTHING if said is None else Order.AXES)
    return Columns(layer, (index,), Form.PAIRS, xy, order, y_first, not named, _epsg(layer, [name], xy))


def _told(x_first: bool | None, otherwise: Order) -> Order:
    return otherwise if x_first is None else Order.CELLS


def _double(layer: InputLayer, first: int, second: int, order: Order, y_first: bool = False) -> Columns:
    indices, titles = (first, second), [layer.fields[index].name() for index in (first, second)]
    cells = [_some(layer, index) for index in indices]
    unnamed, form, xy = order is Order.NOTHING, Form.ANGLES, _usable(_angles(*cells))
    letters = [{text.hemisphere(cell) for cell in own[:_GLANCE]} - {""} for own in cells]
    if all(letters) and (letters[0] <= set("NS")) != (letters[1] <= set("NS")):
        return Columns(layer, indices, form, xy, Order.CELLS, letters[0] <= set("NS"))
    in_range = in_degree_range(xy) or in_degree_range(xy[:, ::-1])
    if not (in_range and (order is Order.DEGREES or _like_degrees(xy))):
        numbers = [read_column(layer, own, title) for own, title in zip(cells, titles)]
        values = _usable(np.column_stack([own.values for own in numbers]))
        if len(values) >= len(xy) / 2:
            form, xy = Form.NUMBERS, values
    return Columns(layer, indices, form, xy, order, y_first, unnamed, _epsg(layer, titles, xy))


def _epsg(layer: InputLayer, titles: list[str], xy: Floats) -> int:
    """The code of projected coordinates: in their columns' names, or the same in all rows of another column."""
    if _like_degrees(xy):
        return 0
    if found := _EPSG_IN_NAME.search(" ".join(titles)):
        return int(found[1])
    for index, name in enumerate(layer.fields.names()):
        prefix = "EPSG:" * (name.casefold() in ("epsg", "srid", "crs"))
        if first := _epsg_in(layer.rows[0][index], prefix):
            return first if {_epsg_in(cell, prefix) for cell in _some(layer, index)} <= {first, 0} else 0
    return 0


def _epsg_in(cell: Any, prefix: str) -> int:
    found = _EPSG_IN_CELL.match(f"{prefix * str(cell).isdigit()}{cell}")
    return int(found[1] or found[2]) if found else 0


def _some(layer: InputLayer, index: int) -> list[Any]:
    """A column's cells in rows from all over the table."""
    return [None if compat.is_null(row[index]) else row[index] for row in layer.rows[:: len(layer) // SAMPLE + 1]]


def _mostly(cells: list[Any], test: Callable[[Any], Any]) -> bool:
    filled = [cell for cell in cells if not is_blank(cell)]
    glance = filled[:: len(filled) // _GLANCE + 1]
    return bool(glance) and 2 * sum(bool(test(cell)) for cell in glance) >= len(glance)


def _is_value(title: str) -> bool:
    return bool(math.isfinite(text.angle(title)) or text.pair(title) or text.shape(title))


def _has_digits(cell: Any) -> bool:
    return isinstance(cell, (int, float)) or (isinstance(cell, str) and len(cell) < 40 and any(map(str.isdigit, cell)))


def _pairs(cells: list[Any]) -> Floats:
    return np.array([(text.pair(cell) or (math.nan, math.nan))[:2] for cell in cells], float).reshape(-1, 2)


def _angles(first: list[Any], second: list[Any]) -> Floats:
    return np.column_stack([list(map(text.angle, first)), list(map(text.angle, second))])


def _usable(xy: Floats) -> Floats:
    """Without the blanks, and the (0, 0) of a failed geocoding."""
    xy = xy.reshape(-1, 2)
    return xy[finite_rows(xy) & xy.any(axis=1)]


def _finite(values: list[float]) -> Floats:
    return np.array(list(filter(math.isfinite, values)))


def _spread(values: Floats) -> float:
    return float(np.median(np.abs(values - np.median(values))))


def _counts_up(sample: Floats, rows: int) -> bool:
    """As ids do."""
    return bool(len(sample) > 1 and np.median(np.abs(np.diff(sample))) == rows // SAMPLE + 1)


def _like_degrees(xy: Floats) -> bool:
    return like_degrees(xy) or like_degrees(xy[:, ::-1])


def _is_fine(values: Floats) -> bool:
    """Whether many have more than the two decimals of a price."""
    return bool(values.size and np.mean(np.abs(values * 100 - np.round(values * 100)) > 1e-6) > 0.3)


def _is_large(xy: Floats) -> bool:
    return bool(len(xy) and np.median(np.abs(xy), axis=0).min() >= _LEAST_METRES)
