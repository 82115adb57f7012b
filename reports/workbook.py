"""A result's full lists as a spreadsheet: its layers, with plain headings and with positions."""

from __future__ import annotations

import math
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .. import compat
from ..i18n import tr
from ..layers.input_layer import fields_of
from ..layers.positions import all_moved, centres, wgs84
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
    heads = [(ours.get(name, name), compat.REAL if fields.field(name).isNumeric() else compat.TEXT) for name in names]
    request = QgsFeatureRequest()
    if sheet.condition:
        request.setFilterExpression(sheet.condition)
    if sheet.order:
        request.addOrderBy(sheet.order)
    if not (features := list(layer.getFeatures(request))):
        return False
    indices = list(map(fields.indexOf, names))
    lines = [[_cell(attributes[index]) for index in indices] for attributes in map(QgsFeature.attributes, features)]
    if layer.isSpatial() and layer.crs().isValid():
        after_ours = slice(len(ours), len(ours))
        heads[after_ours] = (tr("Latitude"), compat.REAL), (tr("Longitude"), compat.REAL)
        xy = centres(list(map(QgsFeature.geometry, features)), layer.crs().isGeographic())
        degrees = all_moved(xy, QgsCoordinateTransform(layer.crs(), wgs84(), transforms))
        for line, (x, y) in zip(lines, degrees.tolist()):
            line[after_ours] = (round(y, 6), round(x, 6)) if math.isfinite(x) else (None, None)
    columns, rows = for_workbook(fields_of(QgsField(*head) for head in heads), iter(lines), "SPREADSHEET")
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


def _cell(value: Any) -> Any:
    if compat.is_null(value):
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return value if type(value) in (int, float) else str(value)
