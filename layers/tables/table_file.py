"""Tables given as CSV or spreadsheet files. GDAL alone would garble other code pages, and cannot open UTF-16.

A file is read whole, and its filter or selection is applied afterwards.
"""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import re
import uuid
import zipfile
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import stop
from ...engine.records.preparing import EncodingJob
from ..formulas import Formula
from ..input_layer import InputLayer
from . import table_text

_TEXT, _SHEETS = (".csv", ".tsv", ".txt"), (".xlsx", ".ods")
_SHEET_AS_TEXT = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
_ADDRESS = re.compile(
    r"(?P<path>[^|]*)(?:\|layername=(?P<sheet>[^|]*)|\|layerid=0|\|geometrytype=None)*(?:\|subset=(?P<subset>.*))?",
    re.DOTALL,
)
_MOST_MB = {**dict.fromkeys(_SHEETS, 250), **dict.fromkeys(_TEXT, 1000), ".zip": 4000, ".kmz": 250}
_HEAD = 200_000  # bytes that show how a file is written
_ROW = "dropsite_row"


@dataclass(frozen=True)
class TableFile:
    path: Path
    sheet: str = ""
    subset: str = ""

    @classmethod
    def at(cls, address: str) -> TableFile | None:
        """None for any other kind of address."""
        parts = _ADDRESS.fullmatch(address)
        if parts is None or (path := Path(parts["path"])).suffix.lower() not in _TEXT + _SHEETS or not path.is_file():
            return None
        return cls(path, parts["sheet"] or "", parts["subset"] or "")

    @property
    def is_text(self) -> bool:
        return self.path.suffix.lower() in _TEXT


def check_unpacked(path: Path) -> None:
    """Refuse a table file or a zip file that is too large to be read, before anything unpacks it."""
    if (most := _MOST_MB.get(path.suffix.lower())) is None or not path.is_file():
        return
    size = path.stat().st_size
    with contextlib.suppress(zipfile.BadZipFile, OSError), zipfile.ZipFile(path) as packed:
        size = sum(part.file_size for part in packed.infolist())
    if size > most * 10**6:
        raise stop(
            "{file} holds {size} MB when it is unpacked, and the limit for such a file is {most} MB. Remove the "
            "rows and columns that are not needed, or save it as a GeoPackage.",
            file=path.name,
            size=round(size / 10**6),
            most=most,
        )


def read_table(file: TableFile, code_page: str) -> tuple[InputLayer, list[int]]:
    """The whole table: all cells as text, and rows numbered from 1. Also GDAL's feature id for each line of the file.

    Text that is not Unicode is in the code page that a .cpg file names, else in `code_page`, else in the likeliest.
    """
    layer = InputLayer(file.path.stem, QgsFields())
    try:
        rows, separator, gdal_ids = _text(layer, file.path, code_page) if file.is_text else _sheet(file)
        layer.file = cells = table_text.tidy(rows, separator)
    except table_text.RaggedRowError as error:
        raise layer.error(
            "row {row} of the file has more cells than the header, or a quote that never closes. "
            "Put quotes around cells that contain the separator.",
            row=str(error),
        ) from None
    except (OSError, RuntimeError) as error:
        raise layer.error("the file cannot be read ({why}).", why=str(error)) from None
    if cells.others:
        layer.tell("these lines are not data, and are not used: “{text}”.", text=" ".join(cells.others)[:200])
    for column in cells.header:
        layer.fields.append(QgsField(column, compat.TEXT))
    layer.rows = [[cell or None for cell in row] if "" in row else row for row in cells.rows]
    layer.fids = list(range(1, len(layer.rows) + 1))
    if (prj := file.path.with_suffix(".prj")).is_file():
        layer.crs = QgsCoordinateReferenceSystem.fromWkt(prj.read_text(errors="replace"))
    return layer, gdal_ids


def look_behind(layer: InputLayer, file: TableFile) -> None:
    """For a layer that QGIS has read from a text file: note how that writes numbers, and tell of garbled letters."""
    if "\ufffd" in repr((layer.fields.names(), layer.rows[:1000])):
        layer.caveat(
            "some letters are garbled. Choose the file's encoding in the layer's properties, or give it by its path."
        )
    with contextlib.suppress(OSError, table_text.RaggedRowError), file.path.open("rb") as stream:
        text = stream.read(_HEAD).decode("utf-8-sig", "replace")  # only digits and separators matter
        text = text if stream.tell() < _HEAD else text.rpartition("\n")[0]
        layer.file = table_text.tidy(*table_text.split(text))


def _text(layer: InputLayer, path: Path, code_page: str) -> tuple[list[list[str]], str, list[int]]:
    if (cpg := path.with_suffix(".cpg")).is_file() and not path.with_suffix(".dbf").exists():  # not a shapefile's
        code_page = encoding_named(cpg.read_text(errors="replace")) or code_page
    text = _decoded(path, code_page)
    layer.check_size(text.count("\n") - 1)
    rows, separator = table_text.split(text)
    return rows, separator, [count - 1 for count in accumulate(map(bool, rows))]


def _sheet(file: TableFile) -> tuple[list[list[str]], str, list[int]]:
    path, name = file.path, file.sheet
    options = {f"OGR_{path.suffix[1:].upper()}_{key}": value for key, value in _SHEET_AS_TEXT.items()}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        sheet = book and (book.GetLayerByName(name) if name else book.GetLayer(0))
        if sheet is None:
            raise stop("{file} has no such sheet, or is no spreadsheet.", file=path.name)
        if not name and book.GetLayerCount() > 1:
            log.tell("{file}: reading the first sheet, “{sheet}”.", file=path.name, sheet=sheet.GetName())
        rows = {row.GetFID(): list(map(row.GetFieldAsString, range(row.GetFieldCount()))) for row in sheet}
        return list(rows.values()), "", list(rows)
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def encoding_named(name: str) -> str | None:
    """Python's name for an encoding as people, QGIS or a .cpg file call it."""
    name = re.sub(r"^(?:ansi|oem|windows|win|ms|cp|ibm)?[-_ ]*(?=\d{3,5}$)", "cp", name.strip().lower())
    name = re.sub(r"^cp8859", "iso8859_", name).replace("cp65001", "utf-8")
    try:
        b"a".decode(name, "replace")
    except (LookupError, ValueError):
        return None
    return codecs.lookup(name).name


def _decoded(path: Path, stated: str) -> str:
    """The `stated` encoding overrules the one that is detected, unless the file is Unicode."""
    encoding = trip.run(EncodingJob(str(path.absolute()))).name
    if not encoding.lower().startswith(("utf", "ascii")):
        encoding = stated or encoding
        log.tell(
            "{file} is read as {encoding}. If its letters look wrong, set ENCODING.", file=path.name, encoding=encoding
        )
    return path.read_bytes().decode(encoding, "replace").removeprefix("\ufeff")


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
