"""Tables given as CSV or spreadsheet files. GDAL alone would garble Windows-1252, and cannot open UTF-16."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ... import compat
from ...i18n import tr
from . import table_text
from .formulas import numbers_of
from .input_layer import InputLayer
from .numbers import read_numbers

_TEXT, _SHEETS = (".csv", ".tsv", ".txt"), (".xlsx", ".ods")
_LONGITUDE = ("longitude", "lon", "long", "lng", "longitud", "längengrad", "bujur", "經度", "经度", "経度")
_LATITUDE = ("latitude", "lat", "latitud", "breitengrad", "lintang", "緯度", "纬度")
_X, _Y = ("x", "easting", "xcoord", "x_coord"), ("y", "northing", "ycoord", "y_coord")
_SHEET_AS_TEXT = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}


def is_table_file(source: str) -> bool:
    """Whether `source` is a file for `read_table`: no filter on it, and no more than a sheet's name."""
    path, _, options = source.partition("|")
    simple = not options or (options.startswith("layername=") and "|" not in options)
    return simple and Path(path).suffix.lower() in _TEXT + _SHEETS and Path(path).is_file()


def read_table(source: str, feedback: QgsProcessingFeedback) -> InputLayer:
    """All cells as text, and rows numbered from 1. Columns of coordinates, or one named WKT, give the geometry."""
    name, _, sheet = source.partition("|layername=")
    path = Path(name)
    layer = InputLayer(path.stem, QgsFields())
    try:
        cells = table_text.tidy(
            _sheet(path, sheet, feedback) if path.suffix.lower() in _SHEETS else _text(path, feedback)
        )
    except table_text.RaggedRowError as error:
        raise layer.error(
            tr(
                "row {row} of the file has more cells than the header, or a quote that never closes. "
                "Put quotes around cells that contain the separator.",
                row=str(error.line),
            )
        ) from None
    except (OSError, RuntimeError) as error:
        raise layer.error(tr("the file cannot be read ({why}).", why=str(error))) from None
    if cells.others:
        feedback.pushInfo(
            layer.says(tr("passing over these lines, which are no data: “{text}”.", text=" ".join(cells.others)[:200]))
        )
    for column in cells.header:
        layer.fields.append(QgsField(column, compat.TEXT))
    layer.rows = [[cell or None for cell in row] if "" in row else row for row in cells.rows]
    layer.fids = list(range(1, len(layer.rows) + 1))
    if path.with_suffix(".prj").is_file():
        layer.crs = QgsCoordinateReferenceSystem.fromWkt(path.with_suffix(".prj").read_text(errors="replace"))
    return layer


def _text(path: Path, feedback: QgsProcessingFeedback) -> list[list[str]]:
    text, encoding = table_text.decode(path.read_bytes())
    if encoding == table_text.GUESSED_ENCODING:
        feedback.pushWarning(
            tr(
                "{file} is not UTF-8, and is read as Windows-1252. If letters look wrong, save it as UTF-8.",
                file=path.name,
            )
        )
    return table_text.split(text)


def _sheet(path: Path, name: str, feedback: QgsProcessingFeedback) -> list[list[str]]:
    options = {f"OGR_{path.suffix[1:].upper()}_{key}": value for key, value in _SHEET_AS_TEXT.items()}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        sheet = book and (book.GetLayerByName(name) if name else book.GetLayer(0))
        if sheet is None:
            raise QgsProcessingException(tr("{file} has no such sheet, or is no spreadsheet.", file=path.name))
        if not name and book.GetLayerCount() > 1:
            feedback.pushInfo(tr("{file}: reading the first sheet, “{sheet}”.", file=path.name, sheet=sheet.GetName()))
        return [[row.GetFieldAsString(column) for column in range(row.GetFieldCount())] for row in sheet]
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def locate(layer: InputLayer, feedback: QgsProcessingFeedback) -> None:
    """Give a plain table the geometry that its columns hold, if they hold one."""
    if layer.geometries:
        return
    if (wkt := layer.find("wkt")) is not None:
        layer.geometries = [QgsGeometry.fromWkt(str(cell or "")) for cell in layer.column(wkt)]
        return
    for x_names, y_names in ((_LONGITUDE, _LATITUDE), (_X, _Y)):
        x, y = layer.find(*x_names), layer.find(*y_names)
        if x is None or y is None:
            continue
        if x_names is _LONGITUDE:
            layer.crs = layer.crs if layer.crs.isGeographic() else QgsCoordinateReferenceSystem("EPSG:4326")
            columns = [np.array([_degrees(cell) for cell in layer.column(index)]) for index in (x, y)]
        else:
            columns = [_coordinates(layer, index) for index in (x, y)]
        layer.geometries = [
            QgsGeometry.fromPointXY(QgsPointXY(*xy)) if math.isfinite(sum(xy)) else QgsGeometry()
            for xy in np.column_stack(columns).tolist()
        ]
        feedback.pushInfo(
            layer.says(
                tr("positions are read from “{x}” and “{y}”.", x=layer.fields[x].name(), y=layer.fields[y].name())
            )
        )
        return


def _degrees(cell: object) -> float:
    """Degrees have no thousands, so either sign is the decimal one."""
    numbers = read_numbers([cell.replace(",", ".").rstrip("°") if isinstance(cell, str) else cell])
    return math.nan if numbers.unreadable else numbers.values[0]


def _coordinates(layer: InputLayer, index: int) -> np.ndarray:
    """A broken coordinate costs its row its position, and nothing more."""
    cells = layer.column(index)
    for row in read_numbers(cells).unreadable:
        cells[row] = None
    return numbers_of(layer, cells, layer.fields[index].name())
