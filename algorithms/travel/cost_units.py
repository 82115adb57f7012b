"""The units of travel costs, and how to tell a table's from its column's name, its cells or its numbers."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QTime

from ...engine.arrays import Floats
from ...engine.messages import WHOLE_FROM
from ...i18n import number, tr

UNITS = ("", "m", "km", "s", "min", "h", "mi", "ft")  # in the order of COST_UNIT
METRIC, TIMES, IMPERIAL = UNITS[1:3], UNITS[3:6], UNITS[6:]
LENGTHS = METRIC + IMPERIAL
SIZE = {"m": 1.0, "km": 1000.0, "s": 1 / 60, "min": 1.0, "h": 60.0, "mi": 1609.344, "ft": 0.3048}  # in m or min

_SPELLINGS = {
    "km": r"kms?|kil[oó]m[eè]t(er|re|ro)s?|км",
    "h": r"h|hrs?|hours?|std|stunden?|heures?|horas?|uren|uur",
    "min": r"mins?|minut(e|es|en|os|i)?|мин",
    "s": r"s|secs?|sek|second(s|es|en|i)?|sekunden?|segundos?",
    "m": r"m|m[eè]t(er|re|ro)s?",
    "mi": r"mi|miles?|mileage|meilen?|millas?|milhas?",
    "ft": r"ft|feet|ftus|usft",  # "foot" is how one travels
}
_OF_LENGTH, _OF_TIME = r"dist|length|l[aä]e?nge|entfernung|afstand", r"dur|time|dauer|zeit|tiempo|temps|tijd"
# The cost of a metre as the crow flies. A way is longer than that by up to a few times, and is gone at 3 to 80 km/h.
_PER_METRE = {
    "m": (0.9, 5),
    "km": (0.0009, 0.002),
    "s": (0.05, 2),
    "min": (0.001, 0.04),
    "h": (0.000015, 0.0006),
    "mi": (0.00056, 0.0009),
    "ft": (3.2, 8),
}
_LEAST_M = 20.0  # a shorter trip is mostly the way to the street
_MANY = 20  # so many ways are not all three times as long as the crow flies
_MOST_SPREAD = 2.5  # between the quartiles of that cost, in a table that follows the positions at all
_SECONDS = r"\d+(?:[.,]\d+)?"
_CLOCK = re.compile(rf"(?:(\d+) days?,? )?(\d+):([0-5]?\d):({_SECONDS})")
_ISO = re.compile(rf"P(?:(\d+)D)?T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:({_SECONDS})S)?")


def title(unit: str) -> str:
    return {
        "m": tr("metres"),
        "km": tr("kilometres"),
        "s": tr("seconds"),
        "min": tr("minutes"),
        "h": tr("hours"),
        "mi": tr("miles"),
        "ft": tr("feet"),
    }[unit]


def with_unit(cost: float, unit: str) -> str:
    """A cost in a sentence. The units that nobody expects are spelt out."""
    spelt = {
        "h": tr("{n} {n:hour|hours}", n=cost),
        "s": tr("{n} {n:second|seconds}", n=cost),
        "mi": tr("{n} {n:mile|miles}", n=cost),
        "ft": tr("{n} {n:foot|feet}", n=cost),
    }
    return spelt.get(unit, f"{number(cost)} {unit}".strip())


def trip_in_words(cost: float, unit: str) -> str:
    """As `with_unit`, but in whole metres unless it is very short."""
    return with_unit(round(cost) if unit == "m" and cost >= WHOLE_FROM else cost, unit)


def named_in(column: str) -> str:
    """The unit in a name such as "DURATION_H", "walkMinutes" or "time (s)"; else ""."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", column).casefold())
    for place, word in reversed(list(enumerate(words))):
        # "min_dist" is the least distance, and "time_m" is not in metres.
        if len(word) > 3 or place == len(words) - 1 or word == "km":
            for unit in _kinds(column):
                if re.fullmatch(_SPELLINGS[unit], word):
                    return unit
    return ""


def _kinds(column: str) -> tuple[str, ...]:
    length, time = (bool(re.search(stem, column, re.IGNORECASE)) for stem in (_OF_LENGTH, _OF_TIME))
    return UNITS[1:] if length == time else LENGTHS if length else TIMES


def evident(column: str, cost: Floats, straight_m: Floats) -> list[str]:
    """The units that fit a column, given each cost's distance as the crow flies. None do where it cannot be told."""
    telling = (straight_m >= _LEAST_M) & np.isfinite(cost)
    cost, straight_m = cost[telling], straight_m[telling]
    if len(cost) < 2 or (not np.ptp(cost) and np.ptp(straight_m) > _LEAST_M):
        return []
    low, usual, high = np.quantile(cost / straight_m, [0.25, 0.5, 0.75])
    if high > _MOST_SPREAD * low:
        return []
    fitting = [unit for unit in _kinds(column) if _PER_METRE[unit][0] <= usual <= _PER_METRE[unit][1]]
    return ["ft"] if "ft" in fitting and len(cost) >= _MANY and low >= _PER_METRE["ft"][0] else fitting


def metres_a_minute(speed_kmh: float) -> float:
    return speed_kmh / 0.06


def minutes_in(cell: Any) -> float | None:
    """Of "00:02:30", pandas' "0 days 00:02:30" or ISO's "PT2M30S"; None for anything else."""
    if isinstance(cell, QTime):
        return float(cell.msecsSinceStartOfDay() / 60_000)
    found = isinstance(cell, str) and (_CLOCK.fullmatch(cell.strip()) or _ISO.fullmatch(cell.strip()))
    if not found:
        return None
    days, hours, minutes, seconds = (float(part.replace(",", ".")) for part in found.groups("0"))
    return (days * 24 + hours) * 60 + minutes + seconds / 60
