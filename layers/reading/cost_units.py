"""The units of travel costs, and how to tell a table's from its column's name or from its numbers."""

from __future__ import annotations

import re

import numpy as np

from ...engine.arrays import Floats
from ...engine.messages import number
from ...i18n import tr

UNITS = ("", "m", "km", "s", "min", "h")  # in the order of COST_UNIT
LENGTHS, TIMES = UNITS[1:3], UNITS[3:]
SIZE = {"m": 1.0, "km": 1000.0, "s": 1 / 60, "min": 1.0, "h": 60.0}  # in metres or minutes

_SPELLINGS = {
    "km": r"kms?|kil[oó]m[eè]t(er|re|ro)s?|км",
    "h": r"h|hrs?|hours?|std|stunden?|heures?|horas?|uren|uur",
    "min": r"mins?|minut(e|es|en|os|i)?|мин",
    "s": r"s|secs?|sek|second(s|es|en|i)?|sekunden?|segundos?",
    "m": r"m|m[eè]t(er|re|ro)s?",
}
_OF_LENGTH, _OF_TIME = r"dist|length|l[aä]e?nge|entfernung|afstand", r"dur|time|dauer|zeit|tiempo|temps|tijd"
# The cost of a metre as the crow flies. A way is longer than that by up to a few times, and is gone at 3 to 80 km/h.
_PER_METRE = {"m": (0.9, 5), "km": (0.0009, 0.002), "s": (0.05, 2), "min": (0.001, 0.04), "h": (0.000015, 0.0006)}
_LEAST_M = 20.0  # a shorter trip is mostly the way to the street
_MOST_SPREAD = 2.5  # between the quartiles of that cost, in a table that follows the positions at all


def title(unit: str) -> str:
    """A unit's name."""
    return {"m": tr("metres"), "km": tr("kilometres"), "s": tr("seconds"), "min": tr("minutes"), "h": tr("hours")}[unit]


def with_unit(cost: float, unit: str) -> str:
    """A cost in a sentence. Hours and seconds are spelt out, since nobody expects them."""
    if unit == "h":
        return tr("{n} {n:hour|hours}", n=cost)
    return tr("{n} {n:second|seconds}", n=cost) if unit == "s" else f"{number(cost)} {unit}".strip()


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
    if unit := named_in(column):
        return [unit]
    telling = (straight_m >= _LEAST_M) & np.isfinite(cost)
    cost, straight_m = cost[telling], straight_m[telling]
    if len(cost) < 2 or (not np.ptp(cost) and np.ptp(straight_m) > _LEAST_M):
        return []
    low, usual, high = np.quantile(cost / straight_m, [0.25, 0.5, 0.75])
    if high > _MOST_SPREAD * low:
        return []
    return [unit for unit in _kinds(column) if _PER_METRE[unit][0] <= usual <= _PER_METRE[unit][1]]
