"""The columns of a table that hold its positions: those that the planner names, or else by their names or content."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.arrays import Floats, finite_rows
from ..input_layer import InputLayer
from ..number_columns import numbers_of, read_column
from ..numbers import is_blank
from ..positions import in_degree_range, like_degrees, middles
from ..writing.output_layer import points
from . import position_text as text

_LONGITUDE = (
    "longitude lon long lng longitud longitudine langengrad laengengrad lengtegraad længdegrad bujur boylam "
    "dlugosc długosc долгота 經度 经度 経度 경도"
)
_LATITUDE = (
    "latitude lat latitud latitudine breitengrad breedtegraad breddegrad lintang enlem szerokosc широта 緯度 纬度 위도"
)
_X, _Y = "x easting east rechtswert ostwert", "y northing north hochwert nordwert"
_AFFIX = "(?:utm|gk|gps|geo|wgs|[ck]oord[a-z]*)?"
_X_FIRST = re.compile(r"(lon|long|longitude|lng)_?lat|\bx_?y\b")
_Y_FIRST = re.compile(r"lat(itude)?_?l[on]|\by_?x\b|geo_point")
_LEAST_METRES = 10_000  # smaller numbers are too often something else
_GLANCE = 20  # cells that tell what a column holds


@dataclass(frozen=True, eq=False)
class Columns:
    """What they hold: `shapes`, or else `xy`. Unless `is_ordered`, nothing says that x stands first in that."""

    titles: list[str]
    xy: Floats
    shapes: list[QgsGeometry] | None = None
    is_ordered: bool = True
    says_degrees: bool = False
    epsg: str = ""

    @property
    def sample(self) -> Floats:
        """Some of the positions, less blanks and the (0, 0) of a failed geocoding."""
        some = self.xy[:: 1 + len(self.xy) // 300]
        return some[finite_rows(some) & some.any(axis=1)]

    def geometries(self) -> list[QgsGeometry]:
        """Each row's. A broken cell costs its row its position, and nothing more."""
        return self.shapes or list(points(self.xy))


def typed(layer: InputLayer, wanted: str) -> Columns:
    """What the planner typed: "east, north", or one column, or one with its order, as in "place: lon lat"."""
    parameter = f"{layer.parameter}_POSITION"
    name, _, order = (wanted, "", "") if layer.find(wanted) is not None else wanted.rpartition(":")
    if (index := layer.find(name)) is not None:
        columns = _single(layer, index, order)
    else:  # the names themselves may have spaces and commas
        cuts = ([wanted[: cut.start()], wanted[cut.end() :]] for cut in re.finditer(r"\s*[,;]\s*|\s+", wanted))
        names = next((cut for cut in cuts if None not in map(layer.find, cut)), re.split("[,;]", wanted))
        indices = [layer.index(part.strip(' "'), parameter) for part in names]
        if _rest(names[0], f"{_LATITUDE} {_Y}") is not None and _rest(names[-1], f"{_LONGITUDE} {_X}") is not None:
            indices.reverse()
        columns = _double(layer, indices[0], indices[-1], False) if len(indices) == 2 else None
    if columns is None or not len(columns.sample):
        raise layer.error(
            "there are no positions in “{wanted}”. Set {parameter} to two columns, for x and for y, or to one that "
            "holds both.",
            wanted=wanted,
            parameter=parameter,
        )
    return columns


def recognised(layer: InputLayer, needs_shapes: bool) -> Columns | None:
    """A column of geometries, two that are named for the axes, or one of pairs."""
    titles = layer.fields.names()
    singles = list(filter(None, (_single(layer, index) for index in range(len(titles)))))
    shapes = [single for single in singles if single.shapes]
    if shapes and (needs_shapes or shapes[0].titles[0].casefold() == "wkt"):
        return shapes[0]
    for x_words, y_words in ((_LONGITUDE, _LATITUDE), (_X, _Y)):
        xs, ys = ({index: _rest(title, words) for index, title in enumerate(titles)} for words in (x_words, y_words))
        pairs = [(x, y) for x, y in product(xs, ys) if x != y and xs[x] == ys[y] is not None]
        for x, y in sorted(pairs, key=lambda pair: len(xs[pair[0]] or "")):
            columns = _double(layer, x, y, x_words is _LONGITUDE)
            if len(columns.sample) and (not xs[x] or _are_coordinates(columns.sample)):
                return columns
    return next(iter(shapes or [single for single in singles if _are_coordinates(single.sample)]), None)


def _plain(name: str) -> str:
    name = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).casefold())
    return "_".join(
        re.findall(r"[a-zæł]+|\d+|[^\0-\x7f\s°]+", unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", name)))
    )


def _rest(name: str, words: str) -> str | None:
    """What a name has beside one of these words; None if it has none of them."""
    found = re.search(f"(?<![a-z]){_AFFIX}({words.replace(' ', '|')}){_AFFIX}(?![a-z])", plain := _plain(name))
    return found and plain[: found.start(1)] + plain[found.end(1) :]


def _are_coordinates(xy: Floats) -> bool:
    is_large = len(xy) > 0 and np.median(np.abs(xy), axis=0).min() >= _LEAST_METRES
    return bool(is_large or like_degrees(xy) or like_degrees(xy[:, ::-1]))


def _mostly(cells: list[Any], test: Callable[[Any], Any]) -> bool:
    filled = [cell for cell in cells if not is_blank(cell)]
    glance = filled[:: 1 + len(filled) // _GLANCE]
    return bool(glance) and 2 * sum(bool(test(cell)) for cell in glance) >= len(glance)


def _single(layer: InputLayer, index: int, order: str = "") -> Columns | None:
    title, cells = layer.fields[index].name(), layer.column(index)
    if text.pair(title) or text.shape(title):  # the file has no header, and its first row would be lost
        return None
    if _mostly(cells, text.shape):
        if len(codes := sorted(set(map(text.srid, cells)) - {""})) > 1:
            raise layer.error(
                "“{name}” mixes several CRS (EPSG {codes}). Bring all rows into one.", name=title, codes=codes
            )
        shapes = [text.shape(cell) or QgsGeometry() for cell in cells]
        return Columns([title], middles(shapes), shapes, epsg="".join(codes))
    if not _mostly(cells, text.pair):
        return None
    xy, said = np.array([text.pair(cell) or (math.nan, math.nan) for cell in cells]), _plain(order or title)
    y_first = bool(_Y_FIRST.search(said)) or _mostly(cells, text.has_hemispheres)
    return Columns([title], xy[:, ::-1] if y_first else xy, None, y_first or bool(_X_FIRST.search(said)))


def _double(layer: InputLayer, x: int, y: int, says_degrees: bool) -> Columns:
    titles, cells = [layer.fields[x].name(), layer.fields[y].name()], [layer.column(x), layer.column(y)]
    xy = np.column_stack([list(map(text.angle, column)) for column in cells])
    known = xy[finite_rows(xy)]
    if not like_degrees(known) and not like_degrees(known[:, ::-1]) and not (says_degrees and in_degree_range(known)):
        xy = np.column_stack([_numbers(layer, column, title) for column, title in zip(cells, titles)])
    code = re.search(r"epsg\D{0,2}(\d{4,5})", " ".join(titles), re.IGNORECASE)
    return Columns(titles, xy, says_degrees=says_degrees, epsg=code[1] if code else "")


def _numbers(layer: InputLayer, cells: list[Any], title: str) -> Floats:
    for row in read_column(layer, cells, title).unreadable:
        cells[row] = None
    return numbers_of(layer, cells, title)
