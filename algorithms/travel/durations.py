"""Durations that carry their own unit: "00:02:30", pandas' "0 days 00:02:30", and ISO's "PT2M30S"."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import QTime

_SECONDS = r"\d+(?:[.,]\d+)?"
_CLOCK = re.compile(rf"(?:(\d+) days?,? )?(\d+):([0-5]?\d):({_SECONDS})")
_ISO = re.compile(rf"P(?:(\d+)D)?T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:({_SECONDS})S)?")
_TWO_PARTS = re.compile(r"\d+:[0-5]\d")


def minutes_in(cell: Any) -> float | None:
    """None for anything else."""
    if isinstance(cell, QTime):
        return float(cell.msecsSinceStartOfDay() / 60_000)
    found = isinstance(cell, str) and (_CLOCK.fullmatch(cell.strip()) or _ISO.fullmatch(cell.strip()))
    if not found:
        return None
    days, hours, minutes, seconds = (float(part.replace(",", ".")) for part in found.groups("0"))
    return (days * 24 + hours) * 60 + minutes + seconds / 60


def has_two_parts(cell: Any) -> bool:
    """Whether it is like "02:30", which may be hours and minutes, or minutes and seconds."""
    return isinstance(cell, str) and _TWO_PARTS.fullmatch(cell.strip()) is not None
