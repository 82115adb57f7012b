"""Many rows into a GeoPackage at once. QGIS has made the empty table, SQLite fills it, and GDAL indexes it."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFields, QgsGeometry

from ... import compat
from .output_layer import OutputLayer, as_type

_LEAST_ROWS = 2000  # fewer are as quick feature by feature
_BATCH = 500  # rows: few enough to be freed before the garbage collector looks at them
_CACHE_KB = 100_000  # at most, to hold the index while it grows
_COUNTER = "trigger_insert_feature_count_"  # GDAL's, which would count the rows one by one
_SHAPES = (compat.POINT, compat.LINE, compat.POLYGON, compat.MULTIPOLYGON)  # whose WKB is the same in QGIS and GDAL
_LITTLE_ENDIAN, _EMPTY = 0x01, 0x10  # flags in the header of a geometry


def suits(fields: QgsFields, result: OutputLayer) -> bool:
    """Whether it is large, and has only values that SQLite takes as they are."""
    plain = all(field.type() in compat.PLAIN for field in fields)
    return len(result) >= _LEAST_ROWS and plain and len(result.inputs) <= 1 and result.wkb_type in _SHAPES


def fill(file: Path, rows: Iterator[list[Any]], result: OutputLayer, check_cancel: Callable[[], None]) -> None:
    """The `file` has one table, which is empty."""
    try:
        with closing(sqlite3.connect(file)) as package:
            query = "select table_name, column_name, srs_id from gpkg_geometry_columns"
            table, shape, srs = package.execute(query).fetchone()
            names = [
                name for _, name, *_, is_key in package.execute(f"pragma table_info({_name(table)})") if not is_key
            ]
        place = ", ".join("'{}'".format(name.replace("'", "''")) for name in (table, shape))
        _with_gdal(file, f"SELECT DisableSpatialIndex({place})")
        columns = ", ".join(map(_name, [shape, *(name for name in names if name != shape)]))
        insert = f"insert into {_name(table)} ({columns}) values ({', '.join('?' * len(names))})"  # nosec B608
        blobs = _blobs(result.geometries, result.wkb_type, srs)
        with closing(sqlite3.connect(file)) as package, package:
            counting = package.execute(
                "select name, sql from sqlite_master where name = ?", [_COUNTER + table]
            ).fetchall()
            for name, _ in counting:
                package.execute(f"drop trigger {_name(name)}")
            while batch := list(islice(rows, _BATCH)):
                check_cancel()
                package.executemany(insert, zip(islice(blobs, len(batch)), *map(compat.with_nones, zip(*batch))))
            for _, trigger in counting:
                package.execute(trigger)
                package.execute("update gpkg_ogr_contents set feature_count = ?", [len(result)])
        _with_gdal(
            file,
            f"PRAGMA cache_size = -{_CACHE_KB}",
            f"SELECT CreateSpatialIndex({place})",
            f"RECOMPUTE EXTENT ON {table}",
        )
    except (sqlite3.Error, RuntimeError) as error:
        raise OSError(str(error)) from None


def _name(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))


def _blobs(geometries: Iterable[QgsGeometry], wkb_type: Any, srs: int) -> Iterator[bytearray | None]:
    """Each is a header without an envelope, and WKB."""
    plain, empty = (bytearray(struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flag, srs)) for flag in (0, _EMPTY))
    for geometry in geometries:
        if geometry.wkbType() != wkb_type and (geometry := as_type(geometry, wkb_type)).isNull():
            yield None
        else:
            yield (empty if geometry.isEmpty() else plain) + geometry.asWkb().data()


def _with_gdal(file: Path, *statements: str) -> None:
    package = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_UPDATE)
    try:
        for statement in statements:
            if package is not None and (answer := package.ExecuteSQL(statement)) is not None:
                package.ReleaseResultSet(answer)
            if package is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise OSError(gdal.GetLastErrorMsg())
    finally:
        del package  # only this closes the file
