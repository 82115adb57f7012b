"""The values of OpenStreetMap tags: lists, speeds, weights and sizes."""

from __future__ import annotations

import math
import re
from typing import Any

from ...layers.ids import as_text
from ...layers.numbers import is_blank

_ZONES_KMH = {"urban": 50, "rural": 90, "trunk": 100, "motorway": 120, "none": 130, "living_street": 7, "walk": 7}
_ZONES_KMH |= {"de:rural": 100, "at:rural": 100, "nsl_single": 97, "nsl_dual": 113, "bicycle_road": 30}
_UNITS_KMH = {"": 1.0, "km/h": 1.0, "kmh": 1.0, "kph": 1.0, "mph": 1.609344, "knots": 1.852}
TONNES = {"": 1.0, "t": 1.0, "to": 1.0, "tn": 1.0, "ton": 1.0, "tons": 1.0, "tonne": 1.0, "tonnes": 1.0, "kg": 0.001}
TONNES |= {"st": 0.90718, "lt": 1.01605, "lb": 0.00045359, "lbs": 0.00045359, "cwt": 0.0508}
METRES = {"": 1.0, "m": 1.0, "meter": 1.0, "meters": 1.0, "metre": 1.0, "metres": 1.0, "cm": 0.01, "mm": 0.001}
METRES |= {"'": 0.3048, "ft": 0.3048, "feet": 0.3048, '"': 0.0254, "in": 0.0254, "inches": 0.0254}
_NO_LIMIT = {"none", "no", "default", "unsigned", "no_sign", "no_indications", "unlimited", "0"}
_AMOUNT = r"""(\d+(?:[.,]\d+)?)\s*([a-z'"]*)\.?\s*"""
_MARKS = str.maketrans("’′″”", "''\"\"")
_QUOTED = re.compile(r"""'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|([^\s,][^,]*)""")


def spelled(cell: Any) -> str:
    """A cell in lower case; "" if it is blank. A list is written as OSMnx writes those of the ways that it merges."""
    if isinstance(cell, (list, tuple)):
        return str([spelled(item) for item in cell]) if cell else ""
    text = as_text(cell).lower()
    return "" if text != "none" and is_blank(text) else text


def stretches(text: str) -> list[str]:
    """The values of the ways that were merged into one line: "['footway', 'steps']", or GDAL's "(2:footway,steps)"."""
    listed = re.fullmatch(r"\[(.*)\]|\(\d+:(.*)\)", text)
    if listed is None:
        return [text] if text else []
    items = ("".join(item).replace("\\", "").strip() for item in _QUOTED.findall(listed[1] or listed[2] or ""))
    return [item for item in items if item and item != "nan"]


def items(text: str) -> list[str]:
    """All values in a list of either kind: merged ways, or "a;b"."""
    return [item.strip() for stretch in stretches(text) for item in stretch.split(";") if item.strip()]


def limit(text: str, units: dict[str, float]) -> float | None:
    """A limit such as "7.5 t" or 12'6", in tonnes or metres; of a list the lowest. None if it cannot be read."""
    lowest = math.inf
    for item in items(text):
        item = item.translate(_MARKS).replace("''", '"')
        if units is TONNES:
            item = re.sub(r"(?<=\d)[,. ](?=\d{3}\s*(?:kg|lb))", "", item)
        amounts = re.findall(_AMOUNT, item) if re.fullmatch(f"(?:{_AMOUNT}){{1,2}}", item) else []
        if len(amounts) == 2 and not amounts[1][1]:
            amounts[1] = amounts[1][0], '"' if amounts[0][1] in ("'", "ft") else "?"
        if item == "below_default":  # lower than the law allows any vehicle to be
            lowest = 0
        elif item in _NO_LIMIT:
            continue
        elif amounts and all(unit in units for _, unit in amounts):
            lowest = min(lowest, sum(float(amount.replace(",", ".")) * units[unit] for amount, unit in amounts))
        else:
            return None
    return lowest


def speed_kmh(cell: Any) -> float:
    """A speed such as 50, "30 mph", "DE:urban" or "none"; of a list the lowest. 0 where it tells nothing."""
    if isinstance(cell, (int, float)):
        return float(cell) if 0 < cell < float("inf") else 0.0
    speeds = []
    for text in items(spelled(cell).replace("|", ";")):
        zone = text.rpartition(":")[2]
        if typed := re.fullmatch(r"(?:[a-z]{2}:(?:zone:?)?)?(\d+(?:[.,]\d+)?)\s*([a-z/]*)", text):
            speeds.append(float(typed[1].replace(",", ".")) * _UNITS_KMH.get(typed[2], 0.0))
        else:
            speeds.append(float(_ZONES_KMH.get(text, _ZONES_KMH.get(zone, 0))))
    return min(filter(None, speeds), default=0.0)
