"""Writes an invented country as an .osm.pbf file: square towns of houses on a grid of streets."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from dropsite_engine.arrays import Ints

SIDE = 160  # houses along a town, 25 m apart
_STEP, _BLOCK, _APART = 2250, 4, 1_000_000  # in 1e-7 degrees; houses between two streets; between towns
_OUTLINE = np.array([(0, 0), (1000, 0), (1000, 600), (500, 600), (500, 1000), (0, 1000)]) + 600
_STRINGS = (
    *("", "building", "yes", "highway", "residential"),
    *("boundary", "administrative", "name", "amenity", "recycling"),
)
_AT_ONCE = 8000  # things in a block of the file


def _varints(values: Any) -> tuple[bytes, Ints]:
    """Protocol Buffers' numbers, and each one's length."""
    values = np.asarray(values, np.uint64)
    digits = (values[..., None] >> np.arange(0, 42, 7, dtype=np.uint64)).astype(np.int64)
    lengths = np.maximum((digits > 0).sum(axis=-1), 1)
    place = np.arange(digits.shape[-1])
    marked = (digits & 127) | np.where(place < lengths[..., None] - 1, 128, 0)
    return marked[place < lengths[..., None]].astype(np.uint8).tobytes(), lengths


def _deltas(values: Any) -> Ints:
    steps = np.diff(values, prepend=0)
    return np.asarray((steps << 1) ^ (steps >> 63))


def _field(number: int, content: bytes) -> bytes:
    return _varints([number << 3 | 2, len(content)])[0] + content


def _blob(kind: bytes, content: bytes) -> bytes:
    blob = _varints([2 << 3, len(content)])[0] + _field(3, zlib.compress(content, 1))
    header = _field(1, kind) + _varints([3 << 3, len(blob)])[0]
    return struct.pack(">I", len(header)) + header + blob


def _block(group: bytes, name: str = "") -> bytes:
    strings = b"".join(_field(1, word.encode()) for word in (*_STRINGS, name))
    return _blob(b"OSMData", _field(1, strings) + _field(2, group))


def _nodes(ids: Ints, xy: Ints, rng: Any, tags: Sequence[int] = ()) -> bytes:
    """With the versions and times of editing that make up much of a real file."""
    blocks = []
    for start in range(0, len(ids), _AT_ONCE):
        own, count = slice(start, start + _AT_ONCE), len(ids[start : start + _AT_ONCE])
        info = _field(1, _varints(rng.integers(1, 4, count))[0])
        info += _field(2, _varints(_deltas(rng.integers(1.3e9, 1.7e9, count)))[0])
        dense = _field(1, _varints(_deltas(ids[own]))[0]) + _field(5, info)
        dense += _field(8, _varints(_deltas(xy[own, 1]))[0]) + _field(9, _varints(_deltas(xy[own, 0]))[0])
        if tags:
            dense += _field(10, _varints([*tags, 0] * count)[0])
        blocks.append(_block(_field(2, dense)))
    return b"".join(blocks)


def _ways(first_id: int, nodes: Ints, tags: dict[int, int], name: str = "") -> bytes:
    blocks = []
    for start in range(0, len(nodes), _AT_ONCE):
        refs = _deltas(nodes[start : start + _AT_ONCE])
        fixed = np.tile(
            [2 << 3 | 2, len(tags), *tags, 3 << 3 | 2, len(tags), *tags.values(), 8 << 3 | 2], (len(refs), 1)
        )
        ids = first_id + start + np.arange(len(refs))
        body = np.column_stack([np.full(len(refs), 1 << 3), ids, fixed, _varints(refs)[1].sum(axis=1), refs])
        rows = np.column_stack([np.full(len(refs), 3 << 3 | 2), _varints(body)[1].sum(axis=1), body])
        blocks.append(_block(_varints(rows)[0], name))
    return b"".join(blocks)


def _town(number: int) -> tuple[bytes, bytes]:
    """Its nodes, and its ways."""
    rng, first, streets = np.random.default_rng(number), 1 + number * 200_000, SIDE // _BLOCK + 1
    origin = np.array([100_000_000 + number % 20 * _APART, 50_000_000 + number // 20 * _APART])
    plots = np.argwhere(np.ones((SIDE, SIDE))) * _STEP
    corners = (plots[:, None] + _OUTLINE + rng.integers(0, 100, (len(plots), 6, 2))).reshape(-1, 2)
    junctions = np.argwhere(np.ones((streets, streets))) * _STEP * _BLOCK
    border = (np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * (SIDE + 2) - 1) * _STEP
    xy = origin + np.concatenate([corners, junctions, border, junctions[::37] + 300])
    houses, grid, outline, bins = np.split(first + np.arange(len(xy)), np.cumsum([len(corners), len(junctions), 4]))
    nodes = _nodes(np.concatenate([houses, grid, outline]), xy[: -len(bins)], rng)
    nodes += _nodes(bins, xy[-len(bins) :], rng, (8, 9))
    grid = grid.reshape(streets, streets)
    ways = _ways(first, houses.reshape(-1, 6)[:, [*range(6), 0]], {1: 2})
    ways += _ways(first + len(plots), np.concatenate([grid, grid.T]), {3: 4})
    ways += _ways(first + 199_999, outline[None, [*range(4), 0]], {5: 6, 7: len(_STRINGS)}, f"Town {number}")
    return nodes, ways


def write(path: Path, megabytes: float) -> int:
    """Returns how many towns it has."""
    ways: list[bytes] = []
    with path.open("wb") as file:
        file.write(_blob(b"OSMHeader", _field(4, b"OsmSchema-V0.6") + _field(4, b"DenseNodes")))
        while file.tell() + sum(map(len, ways)) < megabytes * 1e6:
            nodes, own = _town(len(ways))
            file.write(nodes)
            ways.append(own)
        file.writelines(ways)
    return len(ways)
