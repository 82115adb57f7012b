"""What each file format needs, so that all rows and values reach it."""

import math
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import QgsField, QgsFields

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ..input_layer import fields_of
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
        return fields_of(fields, guarded), ([guarded(cell) for cell in row] for row in rows)
    if suffix in _XML:
        return fields_of(fields, for_xml), (list(map(for_xml, row)) for row in rows)
    if suffix in _NARROW:
        return fields_of(map(_narrowed, fields)), _cut_short(fields, rows, parameter)
    return fields, rows


def for_workbook(fields: QgsFields, rows: Rows, parameter: str) -> tuple[QgsFields, Rows]:
    """Without what makes a workbook unreadable. A column of whole numbers that it would round becomes text."""
    cells = [list(map(_as_cell, row)) for row in islice(rows, SHEET_ROWS + 1)]
    if len(cells) > SHEET_ROWS:
        raise stop(
            "{name} has more than the {n} rows that a sheet holds. Choose a CSV file.", name=parameter, n=SHEET_ROWS
        )
    fitting = list(fields)
    for index, field in enumerate(fields):
        if any(isinstance(row[index], int) and abs(row[index]) >= _EXACT_BELOW for row in cells):
            fitting[index] = QgsField(field.name(), compat.TEXT)
            for row in cells:
                row[index] = None if row[index] is None else str(row[index])
    return fields_of(fitting, for_xml), iter(cells)


def _as_cell(value: Any) -> Any:
    if compat.is_null(value) or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return for_xml(value)[:_LONGEST_CELL] if isinstance(value, str) else value


def for_xml(value: Any) -> Any:
    """A text without the characters that XML has no place for; anything else as it is."""
    return _NO_XML.sub("", value) if isinstance(value, str) else value


def _narrowed(field: QgsField) -> QgsField:
    """With the width that a shapefile allows: a wider whole number would be read back as a real one."""
    widest = {compat.INTEGER: 18, compat.TEXT: _LONGEST_TEXT}.get(field.type())
    return QgsField(field.name(), field.type(), len=widest) if widest and not 0 < field.length() <= widest else field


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
