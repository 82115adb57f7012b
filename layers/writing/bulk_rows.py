"""Many rows into a GeoPackage at once. QGIS has made the empty table and its index, and SQLite fills them."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsGeometry

from ... import compat
from ...engine.arrays import Floats
from .output_layer import OutputLayer, as_type
from .packed_index import around, fill_index, quoted

_LEAST_ROWS = 2000  # fewer are as quick feature by feature
_BATCH = 500  # rows: few enough to be freed before the garbage collector looks at them
_SHAPES = (compat.POINT, compat.LINE, compat.POLYGON, compat.MULTIPOLYGON)  # whose WKB is the same in QGIS and GDAL
_LITTLE_ENDIAN, _EMPTY = 0x01, 0x10  # flags in the header of a geometry
_POINT = np.dtype([("order", "u1"), ("type", "u4"), ("xy", "f8", 2)])  # as WKB


def suits(fields: QgsFields, result: OutputLayer) -> bool:
    """Whether it is large, and has only values that SQLite takes as they are."""
    plain = all(field.type() in compat.PLAIN for field in fields)
    return len(result) >= _LEAST_ROWS and plain and len(result.inputs) <= 1 and result.wkb_type in _SHAPES


def fill(file: Path, rows: Iterator[list[Any]], result: OutputLayer, check_cancel: Callable[[], None]) -> None:
    """The `file` has one table, which is empty."""
    try:
        with closing(sqlite3.connect(file)) as package, package:
            query = "select table_name, column_name, srs_id from gpkg_geometry_columns"
            table, shape, srs = package.execute(query).fetchone()
            names = [name for _, name, *_, key in package.execute(f"pragma table_info({quoted(table)})") if not key]
            columns = ", ".join(map(quoted, [shape, *(name for name in names if name != shape)]))
            insert = f"insert into {quoted(table)} ({columns}) values ({', '.join('?' * len(names))})"  # nosec
            # GDAL's triggers would count and index the rows one by one.
            query = "select name, sql from sqlite_master where type = 'trigger' and tbl_name = ?"
            triggers = package.execute(query, [table]).fetchall()
            for name, _ in triggers:
                package.execute(f"drop trigger {quoted(name)}")
            geometries, boxes = iter(result.geometries), []
            while batch := list(islice(rows, _BATCH)):
                check_cancel()
                blobs, own = _blobs(list(islice(geometries, len(batch))), result.wkb_type, srs)
                package.executemany(insert, zip(blobs, *map(compat.with_nones, zip(*batch))))
                boxes.append(own)
            _summarise(package, f"rtree_{table}_{shape}", np.concatenate(boxes))
            for _, trigger in triggers:
                package.execute(trigger)
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def _blobs(geometries: list[QgsGeometry], wkb_type: Any, srs: int) -> tuple[list[bytearray | None], Floats]:
    """Each is a header without an envelope, and WKB. With them come their boxes: NaN where there is none."""
    plain, empty = (bytearray(struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flag, srs)) for flag in (0, _EMPTY))
    shapes = [one if one.wkbType() == wkb_type else as_type(one, wkb_type) for one in geometries]
    wkb = [shape.asWkb().data() for shape in shapes]
    if wkb_type == compat.POINT and all(wkb):
        boxes = np.frombuffer(b"".join(wkb), _POINT)["xy"].repeat(2, axis=1)
    else:
        boxes = np.array([[np.nan] * 4 if shape.isEmpty() else _box(shape) for shape in shapes])
    is_empty = np.isnan(boxes).any(axis=1).tolist()
    return [(empty if void else plain) + own if own else None for own, void in zip(wkb, is_empty)], boxes


def _box(shape: QgsGeometry) -> list[float]:
    box = shape.boundingBox()
    return [box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()]


def _summarise(package: sqlite3.Connection, tree: str, boxes: Floats) -> None:
    """The count, the extent and the spatial index."""
    package.execute("update gpkg_ogr_contents set feature_count = ?", [len(boxes)])
    placed = np.flatnonzero(np.isfinite(boxes).all(axis=1))
    if len(placed):
        extent = around(boxes[placed]).tolist()
        package.execute("update gpkg_contents set min_x = ?, max_x = ?, min_y = ?, max_y = ?", extent)
        fill_index(package, tree, placed + 1, boxes[placed])
