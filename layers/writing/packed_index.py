"""Fills an empty R-tree of SQLite from the bottom up, by sort-tile-recursive packing.

SQLite takes one box at a time, which is half the time of writing a large layer. The layout of its nodes is part of
its file format, and GDAL writes them in the same way since 3.8.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from ...engine.arrays import Floats, Ints

_HEAD_BYTES = 4  # of a node: the tree's depth, which only the root tells, and the number of cells
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1


def quoted(name: str) -> str:
    """A table's or a column's name, for SQL."""
    return '"{}"'.format(name.replace('"', '""'))


def fill_index(package: sqlite3.Connection, tree: str, ids: Ints, boxes: Floats) -> None:
    """A box is the least x, the most x, the least y and the most y. The `ids` rise."""
    nodes, leaves, parents = (quoted(f"{tree}_{part}") for part in ("node", "rowid", "parent"))
    size = package.execute(f"select length(data) from {nodes}").fetchone()[0]  # nosec
    try:
        package.execute(f"delete from {nodes}")  # nosec
    except sqlite3.DatabaseError:  # a defensive SQLite, such as Apple's, keeps these tables to itself
        package.executemany(f"insert into {quoted(tree)} values (?, ?, ?, ?, ?)", zip(ids.tolist(), *boxes.T.tolist()))  # nosec
        return
    room, rounded, used, depth = (size - _HEAD_BYTES) // _CELL.itemsize, _rounded_outwards(boxes), _ROOT, 0
    while True:
        groups = _tiles(rounded, room)
        is_root = len(groups) == 1
        numbers = np.array([_ROOT]) if is_root else used + 1 + np.arange(len(groups))
        cells, home = np.empty(len(ids), _CELL), np.empty(len(ids), np.int64)
        cells["id"], cells["box"] = ids, rounded
        for number, group in zip(numbers.tolist(), groups):
            head = np.array([depth * is_root, len(group)], ">u2").tobytes()
            data = (head + cells[group].tobytes()).ljust(size, b"\0")
            package.execute(f"insert into {nodes} values (?, ?)", (number, data))  # nosec
            home[group] = number
        homes = zip(ids.tolist(), home.tolist())
        package.executemany(f"insert into {parents if depth else leaves} values (?, ?)", homes)  # nosec
        if is_root:
            return
        ids, used, depth = numbers, used + len(groups), depth + 1
        rounded = np.array([around(rounded[group]) for group in groups])


def around(boxes: Floats) -> Floats:
    """The box that holds them all."""
    return np.where([True, False, True, False], boxes.min(axis=0), boxes.max(axis=0))


def _rounded_outwards(boxes: Floats) -> Floats:
    """To single precision, as the tree keeps them."""
    single, outwards = boxes.astype(np.float32), np.array([-1, 1, -1, 1], np.float32)
    return np.where((single - boxes) * outwards < 0, np.nextafter(single, outwards * np.inf), single).astype(float)


def _tiles(boxes: Floats, room: int) -> list[Ints]:
    """Strips from west to east, each cut from south to north into groups of at most `room`."""
    strips = np.array_split(np.argsort(boxes[:, 0] + boxes[:, 1]), math.ceil(math.sqrt(len(boxes) / room)))
    return [
        group
        for strip in strips
        for group in np.array_split(strip[np.argsort(boxes[strip, 2] + boxes[strip, 3])], math.ceil(len(strip) / room))
    ]
