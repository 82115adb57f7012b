"""What each file format needs, so that all rows and values reach it."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import QgsField, QgsFields

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ..input_layer import free_name
from ..tables.table_text import guarded
from .output_path import SHAPEFILE

WRITE_ONLY = (".sql",)
SHEET_ROWS = 1_048_575  # below the heads
_WITH_FORMULAS, _WORKBOOKS, _XML = (".csv", ".tsv", ".ods"), (".xlsx", ".ods"), (".gml", ".kml", ".gpx", ".xml")
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL, _EXACT_BELOW = 32_767, 10**15  # a spreadsheet keeps so many letters, and 15 digits
_NARROW = (*SHAPEFILE, ".tab", ".mif")
_LONGEST_TEXT = 254  # bytes, in those

Rows = Iterator[list[Any]]


def sink_address(path: Path) -> str:
    """QGIS writes a .dbf only as part of a shapefile, and only under a suffix in lower case."""
    return (path.with_suffix(".shp") if path.suffix.lower() in SHAPEFILE else path).as_posix()


def table_address(address: str) -> str:
    """Where a file's rows are found if they have no geometry: a shapefile is then its .dbf alone."""
    path = Path(address)
    if path.suffix == ".shp":
        return path.with_suffix(".dbf").as_posix()
    return f"{address}|layername={path.stem.lower()}" if path.suffix.lower() == ".sqlite" else address


def fitted(suffix: str, fields: QgsFields, rows: Rows, parameter: str) -> tuple[QgsFields, Rows]:
    """The fields and rows as a file with this suffix can hold them."""
    if suffix in _WORKBOOKS:
        fields, rows = for_workbook(fields, rows, parameter)
    if suffix in _WITH_FORMULAS:
        return _renamed(fields, guarded), ([guarded(cell) for cell in row] for row in rows)
    if suffix in _XML:
        return _renamed(fields, _as_xml), (list(map(_as_xml, row)) for row in rows)
    if suffix in _NARROW:
        narrow = _narrow_fields(fields)
        return narrow, _cut_short(narrow, rows, parameter)
    return fields, rows


def for_workbook(fields: QgsFields, rows: Rows, parameter: str) -> tuple[QgsFields, Rows]:
    """Without what makes a workbook unreadable. A column of whole numbers that it would round becomes text."""
    cells = [list(map(_as_cell, row)) for row in islice(rows, SHEET_ROWS + 1)]
    if len(cells) > SHEET_ROWS:
        raise stop(
            "{name} has more than the {n} rows that a sheet holds. Choose a CSV file.", name=parameter, n=SHEET_ROWS
        )
    fitting = QgsFields()
    for index, field in enumerate(_renamed(fields, _as_xml)):
        is_long = any(isinstance(row[index], int) and abs(row[index]) >= _EXACT_BELOW for row in cells)
        fitting.append(QgsField(field.name(), compat.TEXT) if is_long else field)
        for row in cells if is_long else ():
            row[index] = None if row[index] is None else str(row[index])
    return fitting, iter(cells)


def _as_cell(value: Any) -> Any:
    if compat.is_null(value) or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return _as_xml(value)[:_LONGEST_CELL] if isinstance(value, str) else value


def _as_xml(value: Any) -> Any:
    return _NO_XML.sub("", value) if isinstance(value, str) else value


def _renamed(fields: QgsFields, name_for: Callable[[str], str]) -> QgsFields:
    safe = QgsFields()
    for field in map(QgsField, fields):
        field.setName(free_name(name_for(field.name()), {name.casefold() for name in safe.names()}))
        safe.append(field)
    return safe


def _narrow_fields(fields: QgsFields) -> QgsFields:
    """With the widths that a shapefile allows: a wider whole number would be read back as a real one."""
    narrow = QgsFields()
    for field in map(QgsField, fields):
        widest = {compat.INTEGER: 18, compat.TEXT: _LONGEST_TEXT}.get(field.type())
        if widest and not 0 < field.length() <= widest:
            field.setLength(widest)
        narrow.append(field)
    return narrow


def _cut_short(fields: QgsFields, rows: Rows, parameter: str) -> Rows:
    texts, cut = [index for index, field in enumerate(fields) if field.type() == compat.TEXT], set()
    for row in rows:
        for index in texts:
            if isinstance(row[index], str) and len(data := row[index].encode()) > _LONGEST_TEXT:
                row[index] = data[:_LONGEST_TEXT].decode(errors="ignore")
                cut.add(fields[index].name())
        yield row
    if cut:
        log.caveat(
            "{parameter}: this format cuts long texts short (in {fields}). A GeoPackage keeps them whole.",
            parameter=parameter,
            fields=sorted(cut),
        )
