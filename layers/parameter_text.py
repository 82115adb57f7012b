"""Lists and ranges of numbers, and points, as typed into one box."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsReferencedPointXY

from ..bridge.cures import stop
from .input_layer import InputLayer

MAX_ITEMS, MOST_AMOUNT = 2000, 1e15
_NUMBER = r"(\d+\.?\d*|\.\d+)"
_ITEM = re.compile(rf"{_NUMBER}(?:(?:-|:){_NUMBER}(?::{_NUMBER})?)?")
_POINT = r"\(?\s*(-?\d+\.?\d*)\s*,\s*(-?\d+\.?\d*)\s*\)?\s*"
_POINTS = re.compile(rf"(?P<points>{_POINT}(?:;\s*{_POINT})*)(?:\[(?P<crs>.*)\])?")


def typed_points(name: str, value: Any, crs: QgsCoordinateReferenceSystem) -> InputLayer | None:
    """ "x,y; x,y [EPSG:4326]" or a point as a layer, in `crs` unless it names its own; None for anything else."""
    if isinstance(value, QgsPointXY):
        return InputLayer.of_points(
            name, value.crs() if isinstance(value, QgsReferencedPointXY) else crs, [QgsGeometry.fromPointXY(value)]
        )
    typed = _POINTS.fullmatch(value.strip()) if isinstance(value, str) else None
    stated = QgsCoordinateReferenceSystem(typed["crs"]) if typed and typed["crs"] else crs
    if typed is None or (typed["crs"] and not stated.isValid()):
        return None
    places = (QgsPointXY(float(x), float(y)) for x, y in re.findall(_POINT, typed["points"]))
    return InputLayer.of_points(name, stated, map(QgsGeometry.fromPointXY, places))


def without_per_cent(text: Any) -> Any:
    """ "80 %" as "0.8"; anything else as it is."""
    typed = re.fullmatch(rf"{_NUMBER}\s*%", text.strip().replace(",", ".")) if isinstance(text, str) else None
    return f"{float(typed[1]) / 100:.10f}".rstrip("0").rstrip(".") if typed else text


def read_years(text: str, parameter: str) -> list[float]:
    """A figure for each year, in order: "2, 2, 3", "2 2 3", "2x2, 3" or, with decimal commas, "1,5; 2"."""
    text = re.sub(r"\s*[x×*]\s*", "x", text.strip("[]() ").lower())
    _refuse_thousands(text, parameter, money=True)
    items = re.split(r"[;\s]+", text.replace(",", ".")) if ";" in text else re.split(r"[,\s]+", text)
    years: list[float] = []
    for item in filter(None, items):
        found = re.fullmatch(rf"(?:([1-9]\d?)x)?(?!0\d){_NUMBER}", item)
        if found is None or float(found[2]) > MOST_AMOUNT:
            raise stop(
                "{parameter}: “{text}” is not a list of yearly figures. Write one for each year, up to {most} and "
                "with no thousands separator: 2, 2, 3 or 5x20000.",
                most=MOST_AMOUNT,
                parameter=parameter,
                text=text,
            )
        years += [float(found[2])] * int(found[1] or 1)
    return years


def _refuse_thousands(text: str, parameter: str, money: bool) -> None:
    """ "1 500" and "12,500" may be one figure or two, and "1.500" may be 1.5. Only money has many thousands."""
    patterns = [r"\d{0,2}[.'’]", r"\d{0,2},", r"\d?\s", r"\d\d\s(?=.*[,;])"] if money else [r"[.,'’\s]"]
    found = re.search(rf"(?<![\d.,])[1-9](?:{'|'.join(patterns)})\d{{3}}(?![\d.])|(?<=,)[1-9]\.\d{{3}}(?!\d)", text)
    if found and not parameter.startswith("COUNT"):
        raise stop(
            "{parameter}: “{figure}” may or may not have a thousands separator. Write the figures without one, "
            "and with a comma and a space between them: 1500, 2500.",
            parameter=parameter,
            figure=found[0],
        )


def read_list(text: str, parameter: str, money: bool = False) -> list[float]:
    """ "1, 2, 5", "1-8" or "200-600 step 100" (also "200:600:100"), in any mix; sorted, each number once."""
    _refuse_thousands(text, parameter, money)
    text = re.sub(r"\s*(?:step|by|:|/)\s*", ":", re.sub(r"\s*(?:\.\.|to|–|-)\s*", "-", text.strip("[]() ").lower()))
    if ";" in text:  # then commas are decimal signs
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
    values: set[float] = set()
    for item in filter(None, re.split(r"[,;\s]+", text)):
        found = _ITEM.fullmatch(item) if not re.fullmatch(r"0\d+", item) else None
        first, last, step = (float(found[1]), float(found[2] or found[1]), float(found[3] or 1)) if found else (1, 0, 0)
        if not first <= last <= MOST_AMOUNT or not step or (found and found[2] and not found[3] and (last - first) % 1):
            raise stop(
                "{parameter}: “{item}” is no number or range. Write, for example: 1, 2, 5 or 1-8 or 200-600 step 100.",
                parameter=parameter,
                item=item,
            )
        steps = int((last - first) / step + 1e-9)
        if steps + len(values) >= MAX_ITEMS:
            raise stop(
                "{parameter} lists more than {limit} values. Use a larger step.", parameter=parameter, limit=MAX_ITEMS
            )
        values.update(round(first + step * index, 10) for index in range(steps + 1))
    return sorted(values)
