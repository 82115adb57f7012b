"""A position as one cell holds it: an angle, a pair of coordinates, or a whole geometry."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from itertools import accumulate
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsGeometry

_HEMISPHERES = {
    "N": r"north|nord|norte|LU|с\.?\s?ш\.?|北[緯纬]|북위",
    "S": r"south|süd|sud|sur|sul|Z|LS|ю\.?\s?ш\.?|南[緯纬]|남위",
    "E": r"east|ost|este?|L|BT|в\.?\s?д\.?|[東东][経经經]|동경",
    "W": r"west|ouest|oeste|ovest|BB|з\.?\s?д\.?|西[経经經]|서경",
}
_WORDS = re.compile(
    "|".join(f"(?<![a-zü])(?P<{letter}>{words})(?![a-zü])" for letter, words in _HEMISPHERES.items()), re.IGNORECASE
)
_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚度도", "°"),
        **dict.fromkeys("′’‘´`分분", "'"),
        **dict.fromkeys("″”“秒초", '"'),
        "\u2212": "-",
        "–": "-",
    }
)
_PART = r"\d{1,3}(?:[.,]\d+)?"
_BODY = (
    rf"""[+-]?(?:\d{{1,3}}[ :-]\d\d?(?:[ :-]{_PART}|[.,]\d+)|{_PART}(?: ?°(?: ?{_PART}(?: ?'(?: ?{_PART} ?"?)?)?)?)?)"""
)
_ANGLE = re.compile(rf"([NSEWO]?) ?({_BODY}) ?([NSEWO]?)")
_ANGLES = [
    re.compile(rf"({angle}){between}({angle})")
    for angle, between in (
        (rf"{_BODY} ?[NSEWO]", r" ?[,;/]? ?"),
        (rf"[NSEWO] ?{_BODY}", r" ?[,;/]? ?"),
        (rf"(?=[+\d.,-]+ ?°){_BODY}", r"(?: ?[;/] ?| ?, | |(?<=\D),)"),
    )
]
_POINTED, _COMMAED = r"[+-]?\d+(?:\.\d+)?", r"[+-]?\d+,\d+"
_PAIRS = [
    re.compile(rf"({_COMMAED})(?: ?[,;/|] ?| )({_COMMAED})"),
    re.compile(rf"({_POINTED})(?: ?[,;/|] ?| )({_POINTED})(?:(?: ?[,;] ?| ){_POINTED})?"),  # with a height
]
# After an address, or in a link to a map.
_WITHIN = re.compile(r"(?:[(@=]|geo:)(-?\d{1,2}\.\d{3,})(?:, ?|%2C)(-?\d{1,3}\.\d{3,})")
_KEYS = [
    re.compile(rf"""\b(?:{key})["']? ?[:=] ?["']?(-?\d+(?:\.\d+)?)""", re.IGNORECASE)
    for key in ("lon|long|longitude|lng|x", "lat|latitude|y")
]
MOST_NESTED = 32
_WKT = re.compile(
    r"\s*(?:SRID=(\d+);\s*)?(?=(?:MULTI|COMPOUND|CURVE)?(?:POINT|LINESTRING|POLYGON|CURVE|SURFACE|GEOMETRYCOLLECTION|"
    r"CIRCULARSTRING)\s*[ZM]*\s*\()",
    re.IGNORECASE,
)
_WKB = re.compile(r"(?:\\x|0x)?(0[01](?:[0-9a-f]{2}){20,})", re.IGNORECASE)
_HAS_SRID = 0x20000000  # PostGIS's flag in a geometry's type


class Pair(NamedTuple):
    """Two coordinates as they stand; but x and then y if the cell is `labelled`, with hemispheres or keys."""

    first: float
    second: float
    labelled: bool = False


class Shape(NamedTuple):
    """A geometry, and the EPSG code that the cell gives it, or 0."""

    geometry: QgsGeometry
    epsg: int = 0


def angle(cell: Any) -> float:
    """Degrees with either decimal sign, or degrees, minutes and seconds; NaN for anything else."""
    try:
        value = float(cell.replace(",", ".") if isinstance(cell, str) else cell)
    except (TypeError, ValueError):
        value = _angle(_plain(cell))[0] if isinstance(cell, str) else math.nan
    return value if math.isfinite(value) else math.nan


def hemisphere(cell: Any) -> str:
    """N, S, E or W; O, which is east in German and west in Spanish or French, and is read as west; or ""."""
    return _angle(_plain(cell))[1] if isinstance(cell, str) else ""


def says_o(cell: Any) -> bool:
    """Whether an angle or a pair has the hemisphere O."""
    if not isinstance(cell, str) or "O" not in cell.upper():
        return False
    return re.search("(?<![A-Z])O(?![A-Z])", _plain(cell)) is not None


def pair(cell: Any) -> Pair | None:
    """ "47.1, 9.5", "(9,5 47,1)", "47°06'N 9°30'E", {"lat": 47.1, "lon": 9.5} and the like."""
    if not isinstance(cell, (str, list, dict)):
        return None
    text = " ".join(str(cell).replace("\u2212", "-").split())
    bare = text.removeprefix("c(").strip("()[]{} ")
    for pattern in _PAIRS:
        if found := pattern.fullmatch(bare):
            return Pair(float(found[1].replace(",", ".")), float(found[2].replace(",", ".")))
    x, y = (key.search(text) for key in _KEYS)
    if x and y:
        return Pair(float(x[1]), float(y[1]), True)
    if found := _WITHIN.search(text):
        return Pair(float(found[1]), float(found[2]))
    bare = _plain(bare)
    if found := next(filter(None, (pattern.fullmatch(bare) for pattern in _ANGLES)), None):
        (first, one), (second, other) = _angle(found[1]), _angle(found[2])
        if not one:
            return Pair(first, second)
        if (one in "NS") != (other in "NS"):
            return Pair(second, first, True) if one in "NS" else Pair(first, second, True)
    return None


class NestingError(ValueError):
    """A geometry has more than `MOST_NESTED` brackets within each other."""


def shape(cell: Any) -> Shape | None:
    """WKT, PostGIS's EWKT or hexadecimal WKB, or GeoJSON."""
    text = json.dumps(cell, default=str) if isinstance(cell, dict) else cell
    if not isinstance(text, str):
        return None
    if found := _WKT.match(text):
        _check_nesting(text)
        made = Shape(QgsGeometry.fromWkt(text[found.end() :]), int(found[1] or 0))
    elif found := _WKB.fullmatch(text):
        made = _from_wkb(bytes.fromhex(found[1]))
    elif text.lstrip().startswith("{") and "coordinates" in text:
        _check_nesting(text)
        made = _from_geojson(text)
    else:
        return None
    return None if made.geometry.isEmpty() else made


def _check_nesting(text: str) -> None:
    """A parser that calls itself for each bracket would crash QGIS. GDAL has the same limit for WKB."""
    steps = (1 if bracket in "([{" else -1 for bracket in re.findall(r"[][(){}]", text))
    if len(text) > 2 * MOST_NESTED and max(accumulate(steps), default=0) > MOST_NESTED:
        raise NestingError


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_MARKS)).replace("''", '"').replace("\u200b", "")
    return " ".join(_WORDS.sub(lambda word: str(word.lastgroup), text).upper().split())


def _angle(text: str) -> tuple[float, str]:
    found = _ANGLE.fullmatch(text)
    if found is None or (found[1] and found[3]):
        return math.nan, ""
    letter, parts = found[1] or found[3], [float(part.replace(",", ".")) for part in re.findall(_PART, found[2])]
    if max(parts[1:], default=0) > 60 or any(part % 1 for part in parts[:-1]):
        return math.nan, ""
    value = sum(part / 60**place for place, part in enumerate(parts))
    return -value if found[2][0] == "-" or letter in ("S", "W", "O") else value, letter


def _from_wkb(wkb: bytes) -> Shape:
    order: Any = "little" if wkb[0] else "big"
    kind, epsg = int.from_bytes(wkb[1:5], order), 0
    if kind & _HAS_SRID:
        epsg, wkb = int.from_bytes(wkb[5:9], order), wkb[:1] + (kind - _HAS_SRID).to_bytes(4, order) + wkb[9:]
    return Shape(_by_gdal(ogr.CreateGeometryFromWkb, wkb), epsg)


def _from_geojson(text: str) -> Shape:
    try:
        value = json.loads(text if '"' in text else text.replace("'", '"').replace("(", "[").replace(")", "]"))
    except ValueError:
        return Shape(QgsGeometry())
    code = re.search(r"EPSG:+(\d+)", str(value.get("crs")))
    geometry = _by_gdal(ogr.CreateGeometryFromJson, json.dumps(value.get("geometry", value)))
    box = geometry.boundingBox()
    in_degrees = max(abs(box.xMinimum()), abs(box.yMinimum())) <= 180  # as the standard demands
    return Shape(geometry, int(code[1]) if code else 4326 * in_degrees)


def _by_gdal(create: Any, source: str | bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        if (made := create(source)) is not None:
            geometry.fromWkb(bytes(made.ExportToIsoWkb()))
    except RuntimeError:  # where another plugin has turned GDAL's exceptions on
        return geometry
    finally:
        gdal.PopErrorHandler()
    return geometry
