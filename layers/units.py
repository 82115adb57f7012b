"""Units at the end of a column's name or of a cell: "load_t", "area (ha)", "240 l"."""

from __future__ import annotations

import re
from typing import Any

from .input_layer import InputLayer

Measure = dict[str, float]  # each unit's size, in the unit that the measure is named for

KG: Measure = {"kg": 1, "t": 1000, "tonnes": 1000, "lb": 0.45359237, "lbs": 0.45359237}
M3: Measure = {"m3": 1, "cbm": 1, **dict.fromkeys(("l", "ltr", "litres", "liters", "liter", "litre", "litros"), 0.001)}
LITRES: Measure = {unit: 1000 * size for unit, size in M3.items()}
M2: Measure = {
    "m2": 1,
    "sqm": 1,
    "qm": 1,
    "ha": 1e4,
    "km2": 1e6,
    "sqft": 0.09290304,
    "ft2": 0.09290304,
    "acres": 4046.856,
}
MINUTES: Measure = {"min": 1, "minutes": 1, "s": 1 / 60, "sec": 1 / 60, "seconds": 1 / 60, "h": 60, "hours": 60}
KMH: Measure = {"kmh": 1, "kph": 1, "mph": 1.609344}


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold().replace("²", "2").replace("³", "3").replace("^", ""))


def size_named(name: str, measure: Measure) -> float:
    """Of the unit that ends a column's name; 1 if none does."""
    return measure.get("".join(_words(name)[-1:]), 1)


def split(cell: Any, measure: Measure) -> tuple[Any, float | None]:
    """A cell less its unit, and that unit's size."""
    found = re.fullmatch(r"([\d\s.,]+?)\s*([^\W\d_].*)", cell) if isinstance(cell, str) else None
    size = measure.get("".join(_words(found[2]))) if found else None
    return (found[1], size) if found and size else (cell, None)


def field_for(layer: InputLayer, measure: Measure, *stems: str) -> str:
    """The field that is called like one of `stems`, with or without a unit; or ""."""
    named = {" ".join(_words(name)): str(name) for name in layer.fields.names()}
    spellings = (f"{stem} {unit}".strip() for stem in stems for unit in ("", *measure))
    return next((named[spelling] for spelling in spellings if spelling in named), "")
