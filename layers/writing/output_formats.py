"""What each file format needs, so that all rows and values reach it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsField, QgsFields, QgsProcessingFeedback

from ... import compat
from ...i18n import tr
from ..reading.table_text import guarded
from .output_path import SHAPEFILE

WRITE_ONLY = (".sql",)
_SPREADSHEETS = (".csv", ".tsv", ".ods")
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


def fitted(
    suffix: str, fields: QgsFields, rows: Rows, parameter: str, feedback: QgsProcessingFeedback
) -> tuple[QgsFields, Rows]:
    """The fields and rows as a file with this suffix can hold them."""
    if suffix in _SPREADSHEETS:
        return _guarded_fields(fields), ([guarded(cell) for cell in row] for row in rows)
    if suffix in _NARROW:
        narrow = _narrow_fields(fields)
        return narrow, _cut_short(narrow, rows, parameter, feedback)
    return fields, rows


def _guarded_fields(fields: QgsFields) -> QgsFields:
    safe = QgsFields()
    for field in map(QgsField, fields):
        field.setName(guarded(field.name()))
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


def _cut_short(fields: QgsFields, rows: Rows, parameter: str, feedback: QgsProcessingFeedback) -> Rows:
    texts, cut = [index for index, field in enumerate(fields) if field.type() == compat.TEXT], set()
    for row in rows:
        for index in texts:
            if isinstance(row[index], str) and len(data := row[index].encode()) > _LONGEST_TEXT:
                row[index] = data[:_LONGEST_TEXT].decode(errors="ignore")
                cut.add(fields[index].name())
        yield row
    if cut:
        feedback.pushWarning(
            tr(
                "{parameter}: this format cuts long texts short (in {fields}). A GeoPackage keeps them whole.",
                parameter=parameter,
                fields=sorted(cut),
            )
        )
