"""A position as one cell holds it: an angle, a pair of coordinates, or a whole geometry."""

from __future__ import annotations

import json
import math
import re
from contextlib import suppress
from itertools import accumulate
from typing import Any

from osgeo import ogr
from qgis.core import QgsGeometry

MOST_NESTED = 32
_PART = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = rf"""(-?)({_PART})\s*[°º]\s*(?:({_PART})\s*['′’]\s*)?(?:({_PART})\s*(?:["″”]|'')\s*)?([NSEW]?)"""
_PAIRS = (
    re.compile(r"(-?\d+,\d+)(?:\s*[,;/|]\s*|\s+)(-?\d+,\d+)"),
    re.compile(r"(-?\d+\.\d+|-?\d{5,})(?:\s*[,;/|]\s*|\s+)(-?\d+\.\d+|-?\d{5,})"),
)
_ANGLES = re.compile(r"(.*°.*[NS])[\s,;]*(.*°.*[EW])")
_WKT = re.compile(r"\s*(?:SRID=(\d+);\s*)?(?=[A-Z]{5,}\s*[ZM]*\s*\()", re.IGNORECASE)


class NestingError(ValueError):
    """A geometry has more than `MOST_NESTED` brackets within each other."""


def angle(cell: Any) -> float:
    """Degrees with either decimal sign, or as in 52°21'01"N; NaN for anything else."""
    text = str(cell).strip().replace("\u2212", "-")
    if found := re.fullmatch(_ANGLE, text):
        parts = (float(part.replace(",", ".")) if part else 0 for part in found.groups()[1:4])
        degrees = sum(part / 60**place for place, part in enumerate(parts))
        return -degrees if found[1] or found[5] in ("S", "W") else degrees
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan


def pair(cell: Any) -> tuple[float, float] | None:
    """The two figures of "47.1, 9.5", "(9,5 47,1)" or "47°06'N 9°30'E", as they stand."""
    text = str(cell).replace("\u2212", "-").strip("()[] ")
    for pattern in (*_PAIRS, _ANGLES):
        if found := pattern.fullmatch(text):
            return angle(found[1]), angle(found[2])
    return None


def has_hemispheres(cell: Any) -> bool:
    """Whether a pair says that its latitude comes first."""
    return _ANGLES.fullmatch(str(cell).strip("()[] ")) is not None


def shape(cell: Any) -> QgsGeometry | None:
    """WKT, also with PostGIS's SRID, or GeoJSON."""
    text = json.dumps(cell, default=str) if isinstance(cell, dict) else str(cell)
    wkt = _WKT.match(text)
    if not wkt and not (text.startswith("{") and "coordinates" in text):
        return None
    # A parser that calls itself for each bracket would crash QGIS.
    steps = (1 if bracket in "([{" else -1 for bracket in re.findall(r"[][(){}]", text))
    if max(accumulate(steps), default=0) > MOST_NESTED:
        raise NestingError
    geometry = QgsGeometry()
    with suppress(RuntimeError, AttributeError):  # GDAL's two ways to refuse it
        geometry = QgsGeometry.fromWkt(text[wkt.end() :] if wkt else ogr.CreateGeometryFromJson(text).ExportToWkt())
    return None if geometry.isEmpty() else geometry


def srid(cell: Any) -> str:
    """The EPSG code that a geometry's cell gives, or ""."""
    found = _WKT.match(str(cell))
    return (found and found[1]) or ""
