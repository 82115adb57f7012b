"""OpenStreetMap tags that are packed into one column."""

from __future__ import annotations

import contextlib
import json
import re
from typing import Any

COLUMNS = ("other_tags", "all_tags", "tags")
OSM_FIELDS = ("osm_id", "osm_way_id", "osmid", "@id", "full_id", "other_tags", "all_tags")  # that no other data has
# The keys that say what a feature is, if it is no building.
MAIN_KEYS = (
    *("amenity", "shop", "natural", "landuse", "leisure", "highway", "railway", "waterway", "aeroway", "boundary"),
    *("barrier", "power", "man_made", "tourism", "historic", "office", "craft", "healthcare", "place", "emergency"),
    "public_transport",
)
_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"')
_ESCAPE = re.compile(r"\\(.)")


def unpacked(cell: Any) -> dict[str, str]:
    """The tags in a cell, which may be GDAL's hstore text, JSON, or a map."""
    if isinstance(cell, str) and cell.startswith("{"):
        with contextlib.suppress(ValueError, RecursionError):
            cell = json.loads(cell)
    if isinstance(cell, dict):
        return {str(key): str(value) for key, value in cell.items() if value is not None}
    pairs = _PAIR.findall(cell) if isinstance(cell, str) else []
    if pairs and "\\" in cell:
        return {_ESCAPE.sub(r"\1", key): _ESCAPE.sub(r"\1", value) for key, value in pairs}
    return dict(pairs)


def packed(tags: dict[str, str]) -> str:
    """Tags as GDAL's hstore text."""
    quoted = ([re.sub(r'(["\\])', r"\\\1", text) for text in pair] for pair in tags.items())
    return ",".join(f'"{key}"=>"{value}"' for key, value in quoted)
