"""A result's full lists as a spreadsheet: its layers, with plain headings and with positions."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ... import compat
from ...i18n import tr
from ..reading.positions import moved
from ..reading.whereabouts import wgs84
from ..styling import own_fields

_MOST_ROWS = 100_000  # of a sheet: a report that a browser still opens
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")


@dataclass(frozen=True)
class Sheet:
    """The features of `layer` that meet `condition`. The fields in `heads` come first, under those words."""

    title: str
    layer: QgsVectorLayer
    heads: dict[str, str] = field(default_factory=dict)
    condition: str = ""
    order: str = ""


def workbook(sheets: list[Sheet], transforms: QgsCoordinateTransformContext) -> bytes:
    """An .xlsx file of the sheets that have rows; nothing if none has."""
    with tempfile.TemporaryDirectory(prefix="dropsite-") as folder:
        path = Path(folder) / "lists.xlsx"
        book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
        written = [_write(book, sheet, transforms) for sheet in sheets]
        del book  # only this writes the file
        return path.read_bytes() if any(written) else b""


def _write(book: Any, sheet: Sheet, transforms: QgsCoordinateTransformContext) -> bool:
    layer, fields = sheet.layer, sheet.layer.fields()
    ours = {own_fields.named(layer, name): head for name, head in sheet.heads.items()}
    ours.pop("", None)
    hidden = {
        "fid",
        "colour",
        *(own_fields.named(layer, name) for name in ("site_no", "gain") if "label" in sheet.heads),
    }
    names = [*ours, *(name for name in fields.names() if name not in ours and name not in hidden)]
    placed = layer.isSpatial() and layer.crs().isValid()
    rows = list(islice(_rows(sheet, names, len(ours), placed, transforms), _MOST_ROWS + 1))
    if not rows:
        return False
    heads = [(ours.get(name, name), fields.field(name).isNumeric()) for name in names]
    heads[len(ours) : len(ours)] = [(tr("Latitude"), True), (tr("Longitude"), True)] * placed
    title = tr("{sheet}, first {n}", sheet=sheet.title, n=_MOST_ROWS) if len(rows) > _MOST_ROWS else sheet.title
    table = book.CreateLayer(title[:31], geom_type=ogr.wkbNone)
    for head, numeric in heads:
        table.CreateField(ogr.FieldDefn(head, ogr.OFTReal if numeric else ogr.OFTString))
    definition = table.GetLayerDefn()
    for cells in rows[:_MOST_ROWS]:
        feature = ogr.Feature(definition)
        for index, cell in enumerate(cells):
            if cell is not None:
                feature.SetField(index, cell)
        table.CreateFeature(feature)
    return True


def _rows(
    sheet: Sheet, names: list[str], position_at: int, placed: bool, transforms: QgsCoordinateTransformContext
) -> Iterator[list[Any]]:
    layer, request = sheet.layer, QgsFeatureRequest()
    if sheet.condition:
        request.setFilterExpression(sheet.condition)
    if sheet.order:
        request.addOrderBy(sheet.order)
    indices = list(map(layer.fields().indexOf, names))
    to_degrees = QgsCoordinateTransform(layer.crs(), wgs84(), transforms)
    for feature in layer.getFeatures(request):
        attributes = feature.attributes()
        cells = [_cell(attributes[index]) for index in indices]
        if placed:
            centre = feature.geometry().boundingBox().center()
            x, y = moved(to_degrees, centre.x(), centre.y())
            known = feature.hasGeometry() and x == x
            cells[position_at:position_at] = [round(y, 6), round(x, 6)] if known else [None, None]
        yield cells


def _cell(value: Any) -> float | str | None:
    if compat.is_null(value):
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return float(value) if type(value) in (int, float) else _NO_XML.sub("", str(value))
