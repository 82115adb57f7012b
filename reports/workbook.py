"""A result's full lists as a spreadsheet: its layers, with plain headings and with positions."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsFeatureRequest, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .. import compat
from ..i18n import tr
from ..layers.input_layer import fields_of
from ..layers.positions import moved, wgs84
from ..layers.writing.output_formats import for_workbook


@dataclass(frozen=True)
class Sheet:
    """The features of an `output` that meet `condition`. The fields in `heads` come first, under those words."""

    title: str
    output: str
    heads: dict[str, str] = field(default_factory=dict)
    condition: str = ""
    order: str = ""


def write(
    sheets: list[Sheet], layers: Mapping[str, QgsVectorLayer], transforms: QgsCoordinateTransformContext, path: Path
) -> None:
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(made := path.with_suffix(".xlsx")))
    if book is None:
        raise OSError(gdal.GetLastErrorMsg())
    if not sum(_write(book, sheet, layers[sheet.output], transforms) for sheet in sheets if sheet.output in layers):
        book.CreateLayer(sheets[0].title[:31], geom_type=ogr.wkbNone)
    del book  # only this writes the file
    if not zipfile.is_zipfile(made):
        raise OSError(tr("it came out incomplete"))
    made.replace(path)


def _write(book: Any, sheet: Sheet, layer: QgsVectorLayer, transforms: QgsCoordinateTransformContext) -> bool:
    fields = layer.fields()
    ours = {name: head for name, head in sheet.heads.items() if name in fields.names()}
    hidden = ("fid", "colour", "site_no", "gain") if "label" in sheet.heads else ("fid", "colour")
    names = [*ours, *(name for name in fields.names() if name not in ours and name not in hidden)]
    placed = layer.isSpatial() and layer.crs().isValid()
    heads = [(ours.get(name, name), compat.REAL if fields.field(name).isNumeric() else compat.TEXT) for name in names]
    heads[len(ours) : len(ours)] = [(tr("Latitude"), compat.REAL), (tr("Longitude"), compat.REAL)] if placed else []
    columns = fields_of(QgsField(*head) for head in heads)
    columns, cleaned = for_workbook(
        columns, _rows(sheet, layer, names, len(ours) if placed else None, transforms), "SPREADSHEET"
    )
    if not (rows := list(cleaned)):
        return False
    table = book.CreateLayer(sheet.title[:31], geom_type=ogr.wkbNone)
    for column in columns:
        table.CreateField(ogr.FieldDefn(column.name(), ogr.OFTString if column.type() == compat.TEXT else ogr.OFTReal))
    definition = table.GetLayerDefn()
    for cells in rows:
        feature = ogr.Feature(definition)
        for index, cell in enumerate(cells):
            if cell is not None:
                feature.SetField(index, cell)
        table.CreateFeature(feature)
    return True


def _rows(
    sheet: Sheet,
    layer: QgsVectorLayer,
    names: list[str],
    position_at: int | None,
    transforms: QgsCoordinateTransformContext,
) -> Iterator[list[Any]]:
    request = QgsFeatureRequest()
    if sheet.condition:
        request.setFilterExpression(sheet.condition)
    if sheet.order:
        request.addOrderBy(sheet.order)
    indices = list(map(layer.fields().indexOf, names))
    to_degrees = QgsCoordinateTransform(layer.crs(), wgs84(), transforms)
    for feature in layer.getFeatures(request):
        attributes = feature.attributes()
        cells = [_cell(attributes[index]) for index in indices]
        if position_at is not None:
            centre = feature.geometry().boundingBox().center()
            x, y = moved(to_degrees, centre.x(), centre.y())
            known = feature.hasGeometry() and x == x
            cells[position_at:position_at] = [round(y, 6), round(x, 6)] if known else [None, None]
        yield cells


def _cell(value: Any) -> Any:
    if compat.is_null(value):
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return value if type(value) in (int, float) else str(value)
