"""A building's storeys, as OpenStreetMap's mappers write them."""

import math
import re

import numpy as np

from ...engine.arrays import Floats, Mask, Names
from ...layers.formulas import Formula
from ...layers.input_layer import InputLayer
from ...layers.numbers import is_blank

MOST = 200  # more than any building has: a year or a height in the wrong tag
_FIELDS = ("building:levels", "building_levels", "levels", "storeys", "stories", "floors", "num_floors")
_TYPICAL, _KNOWN_ENOUGH = {"apartments": 4.0, "dormitory": 4.0, "terrace": 2.0, "residential": 2.0}, 10
_KNOWN_SHARE = 0.1  # where fewer of a kind are known, those are the tall ones that caught the eye
_NUMBER = r"\d+(?:\.\d+)?"
_ONE = re.compile(rf"(?:[~≈<>]=?|ca\.?|about)?\s*({_NUMBER})\s*(?:[+?]|floors?|levels?|stor(?:e?ys?|ies))?")
_ABOVE_GROUND = re.compile(r"(?:g|gf|p|pb|r|rdc|eg)\s*\+\s*(\d+)")  # "G+2" is the ground floor and two more


def read_levels(cell: object) -> float:
    """Such as 3, "2,5", "4+" or "G+2"; of a list or a range the highest. NaN where it tells nothing."""
    if isinstance(cell, (int, float)):
        return float(cell) if 0 <= cell <= MOST else math.nan
    text = re.sub(r"^(\d+),(5|[27]5|0)0?$", r"\1.\2", str(cell).strip().casefold())
    if above := _ABOVE_GROUND.fullmatch(text):
        return read_levels(int(above[1]) + 1)
    parts = [_ONE.fullmatch(part.strip()) for part in re.split(r"[;,|]|(?<=\d)\s*(?:[-–/]|to)", text) if part.strip()]
    numbers = [float(part[1]) for part in parts if part]
    return read_levels(max(numbers)) if numbers and len(numbers) == len(parts) else math.nan


def field_of(buildings: InputLayer) -> str:
    """The field or tag that has their storeys, or ""."""
    for index in map(buildings.lookup, _FIELDS):
        if index is not None and any(read_levels(cell) >= 0 for cell in buildings.column(index) if cell is not None):
            return str(buildings.fields[index].name())
    return ""


def completed(storeys: Floats, kind: Names, homes: Mask) -> Floats:
    """A home whose storeys are NaN gets the median of its kind, or where few of those are known, a typical figure."""
    filled = storeys.copy()
    for building in set(kind[homes]):
        alike = (kind == building) & homes
        known = storeys[alike & np.isfinite(storeys)]
        filled[alike & np.isnan(storeys)] = (
            np.median(known)
            if len(known) >= max(_KNOWN_ENOUGH, _KNOWN_SHARE * alike.sum())
            else _TYPICAL.get(building, 1.0)
        )
    return filled


def read_storeys(formula: Formula, buildings: InputLayer, homes: Mask) -> Floats:
    """Each building's storeys, `completed` where they are unknown. Only the faults of `homes` are told."""
    if not formula.reads_fields(buildings):
        return formula.amounts(buildings, blank=1)
    cells = formula.cells(buildings)
    known = {text: read_levels(text) for text in {cell for cell in cells if isinstance(cell, str)}}
    storeys = np.array([known[cell] if isinstance(cell, str) else read_levels(cell) for cell in cells])
    unknown, blank = np.isnan(storeys), np.array([is_blank(cell) for cell in cells])
    if unknown.all() and not blank.all():
        raise buildings.error(
            "“{name}” holds no storeys, but such as “{value}”. Choose another field for LEVELS.",
            name=formula.name,
            value=str(cells[blank.argmin()]),
        )
    if len(rows := np.flatnonzero(homes & unknown)):
        buildings.caveat(
            "“{name}” has no number of storeys in {features}. The usual number for the type of building is assumed.",
            name=formula.name,
            features=buildings.some(rows),
        )
    kinds = [tagged.get("building", tagged.get("type", "")) for tagged in buildings.tagged("building", "type")]
    return np.nan_to_num(completed(storeys, np.array(kinds, object), homes), nan=1)
