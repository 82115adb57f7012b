"""OpenStreetMap tags that are packed into one column."""

import contextlib
import json
from typing import Any

from qgis.core import QgsHstoreUtils

COLUMNS = ("other_tags", "all_tags", "tags")
OSM_FIELDS = ("osm_id", "osm_way_id", "osmid", "@id", "full_id", "other_tags", "all_tags")  # that no other data has
# The keys that say what a feature is, if it is no building.
MAIN_KEYS = (
    *("amenity", "shop", "natural", "landuse", "leisure", "highway", "railway", "waterway", "aeroway", "boundary"),
    *("barrier", "power", "man_made", "tourism", "historic", "office", "craft", "healthcare", "place", "emergency"),
    "public_transport",
)


def unpacked(cell: Any) -> dict[str, str]:
    """The tags in a cell, which may be GDAL's hstore text, JSON, or a map."""
    if isinstance(cell, str) and cell.startswith("{"):
        with contextlib.suppress(ValueError, RecursionError):
            cell = json.loads(cell)
    if isinstance(cell, dict):
        return {str(key): str(value) for key, value in cell.items() if value is not None}
    return dict(QgsHstoreUtils.parse(cell)) if isinstance(cell, str) and '"=>' in cell.replace(" ", "") else {}


def packed(tags: dict[str, str]) -> str:
    return str(QgsHstoreUtils.build(tags))
