"""The rows of a table file that a filter or a selection keeps. The file itself is read as it is without them."""

from __future__ import annotations

import csv
import io
import uuid

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from ... import compat
from ..formulas import Formula
from ..input_layer import InputLayer
from .table_file import TableFile

_ROW = "dropsite_row"


def filtered(whole: InputLayer, subset: str, context: QgsProcessingContext) -> InputLayer:
    """The rows for which `subset` holds: as QGIS filters a file, or else as an expression, which knows numbers."""
    rows = _by_gdal(whole, subset)
    if rows is None:
        rows = Formula(subset, "subset", context).picks(whole).nonzero()[0].tolist()
    return whole.only(rows)


def as_shown(
    whole: InputLayer, file: TableFile, gdal_ids: list[int], source: QgsProcessingFeatureSource
) -> InputLayer | None:
    """The rows that QGIS shows in `source`; None if it divides the file into other rows than we do."""
    if whole.file is None or not gdal_ids:
        return None
    if file.is_text:
        book = gdal.OpenEx(str(file.path), gdal.OF_VECTOR)
        if book is None or book.GetLayer(0).GetFeatureCount() != gdal_ids[-1]:
            return None
    shown = {feature.id() for feature in source.getFeatures(QgsFeatureRequest(), compat.UNCHECKED_GEOMETRY)}
    return whole.only([row for row, line in enumerate(whole.file.lines) if gdal_ids[line - 1] in shown])


def _by_gdal(whole: InputLayer, subset: str) -> list[int] | None:
    """Filter a tidy copy, so that the filter means what it does on any other file."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerow([_ROW, *whole.fields.names()])
    writer.writerows([row, *cells] for row, cells in enumerate(whole.rows))
    path = f"/vsimem/{uuid.uuid4().hex}/{whole.name}.csv"
    gdal.FileFromMemBuffer(path, text.getvalue().encode("utf-8-sig"))
    try:
        copy = QgsVectorLayer(path, whole.name, "ogr")
        if not (copy.isValid() and copy.setSubsetString(subset)) or _ROW not in copy.fields().names():
            return None
        return sorted(int(feature[_ROW]) for feature in copy.getFeatures())
    finally:
        gdal.Unlink(path)
